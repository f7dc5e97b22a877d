"""Installation with pip, away from the checkout. scripts/test_packaging provides the tools."""

import json
import shutil
import sys
import zipfile

import pytest
import release
from release import ROOT

from freecad_platecheck import __version__

OFFLINE = ("--no-index", "--no-cache-dir", "--find-links", ROOT / "build/tools/wheels")
PIP = (sys.executable, "-m", "pip", "--isolated", "--disable-pip-version-check")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return release.repository(tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="module")
def wheel(repository):
    release.run(*PIP, "wheel", *OFFLINE, "--no-deps", repository, cwd=repository.parent)
    (made,) = repository.parent.glob("*.whl")
    return made


def installed(requirement, folder):
    """Runs the command from a new environment, which has only the system's numpy and scipy."""
    bare = ("--without-pip", "--system-site-packages")
    release.run(sys.executable, "-m", "venv", *bare, "env", cwd=folder)
    release.run(*PIP, "--python", "env/bin/python", "install", *OFFLINE, requirement, cwd=folder)
    (folder / "case.json").write_text(json.dumps(release.SQUARE_PLATE))
    return lambda *arguments: release.run(folder / "env/bin/platecheck", *arguments, cwd=folder)


def test_the_wheel_holds_the_whole_package_and_nothing_beside_it(repository, wheel):
    held = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    package = release.run("git", "ls-files", "freecad_platecheck", cwd=repository).split()
    assert held == {*package, "freecad_platecheck/translations/PlateCheck_fr.ts"}


def test_the_wheel_checks_examples_and_reports_in_french(wheel, tmp_path):
    platecheck = installed(wheel, tmp_path)
    assert __version__ in platecheck("--version")
    # Between them they need the libraries of steel and timber.
    names = ("clt_floor.toml", "c_purlin.toml")
    examples = [shutil.copy(ROOT / "Resources/examples" / name, tmp_path) for name in names]
    options = ("--json", "--report", "report.html", "--language", "fr")
    first, *others = json.loads(platecheck("check", "case.json", *examples, *options))
    assert first["probes"][0]["w"] == release.DEFLECTION
    assert [result["verdict"] for result in others] == ["pass"] * len(examples)
    assert "Note de calcul" in (tmp_path / "report.html").read_text()


def test_pip_installs_it_from_the_archive_that_a_git_host_offers(repository, tmp_path):
    archive = tmp_path / "PlateCheck.zip"
    options = ("--prefix=PlateCheck-main/", f"--output={archive}")
    release.run("git", "archive", *options, "main", cwd=repository)
    (result,) = json.loads(installed(archive, tmp_path)("check", "case.json", "--json"))
    assert result["probes"][0]["w"] == release.DEFLECTION


def test_pip_installs_it_from_a_git_url(repository, tmp_path):
    platecheck = installed(f"git+{repository.as_uri()}@main", tmp_path)
    (result,) = json.loads(platecheck("check", "case.json", "--json"))
    assert result["probes"][0]["w"] == release.DEFLECTION
