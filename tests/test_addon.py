"""The manifest, and installation by FreeCAD's own Addon Manager."""

import datetime
import json
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from xml.etree import ElementTree

import pytest
import release
from host import ROOT, App

import freecad_platecheck
from freecad_platecheck.cad_process import find_freecad

MANIFEST = ElementTree.parse(ROOT / "package.xml").getroot()


def tags(element):
    return [child.tag.partition("}")[2] for child in element]


def test_the_manifest_has_each_required_element_once():
    assert MANIFEST.tag == "{https://wiki.freecad.org/Package_Metadata}package"
    assert MANIFEST.get("format") == "1"
    for name in ("name", "version", "date", "description", "maintainer", "license", "icon"):
        assert tags(MANIFEST).count(name) == 1, name
        assert MANIFEST.findtext(f"{{*}}{name}").strip(), name
    assert re.fullmatch(r"[^@\s]+@[^@\s]+\.\w+", MANIFEST.find("{*}maintainer").get("email"))
    assert datetime.date.fromisoformat(MANIFEST.findtext("{*}date"))
    assert MANIFEST.find("{*}url[@type='repository']").get("branch") == "main"
    assert MANIFEST.findtext("{*}url[@type='readme']").endswith("/raw/main/README.md")


def test_the_manifest_declares_one_workbench_for_every_freecad_from_0_20():
    (workbench,) = MANIFEST.find("{*}content")
    assert tags(workbench) == ["classname", "subdirectory"]  # the schema allows no more
    metadata = App.Metadata(str(ROOT / "package.xml"))
    assert metadata.Content["workbench"][0].Classname == "PlateCheckWorkbench"
    assert workbench.findtext("{*}subdirectory") == "./"
    assert MANIFEST.findtext("{*}freecadmin") == "0.20.2"
    assert "freecadmax" not in tags(MANIFEST)


def test_the_manifest_agrees_with_the_package():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert MANIFEST.findtext("{*}version") == freecad_platecheck.__version__
    licence = MANIFEST.find("{*}license")
    assert licence.text == project["license"] == "LGPL-2.1-or-later"
    assert "Version 2.1, February 1999" in (ROOT / licence.get("file")).read_text()
    needed = {element.text for element in MANIFEST.findall("{*}depend[@type='python']")}
    assert needed == {re.match(r"\w+", one)[0] for one in project["dependencies"]}
    allowed = Path("/usr/share/freecad/Mod/AddonManager/ALLOWED_PYTHON_PACKAGES.txt")
    assert needed <= set(allowed.read_text().split())


def test_icons_are_plain_svg_files():
    icons = [*(ROOT / "Resources/icons").iterdir()]
    assert ROOT / MANIFEST.findtext("{*}icon") in icons
    for icon in icons:
        assert ElementTree.parse(icon).getroot().tag == "{http://www.w3.org/2000/svg}svg"


def test_qt_comes_only_through_freecads_wrapper():
    for path in (ROOT / "freecad_platecheck").rglob("*.py"):
        assert not re.search(r"(from|import) (PySide\d|PyQt)|QtWidgets", path.read_text()), path


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return release.repository(tmp_path_factory.mktemp("release"))


def freecad(program, home, **variables):
    script = release.PROGRAMS / program
    return release.run(
        find_freecad(), script, cwd=home, FREECAD_USER_HOME=home, HOME=home, **variables
    )


def install_and_check(source, home):
    """Returns the folder of the addon."""
    said = freecad("install_addon.py", home, ADDON=source)
    assert f"Installed {freecad_platecheck.__version__}" in said
    (home / "case.json").write_text(json.dumps(release.SQUARE_PLATE))
    freecad("check_without_gui.py", home)
    answer, addon = json.loads((home / "answer.json").read_text()), home / "Mod/PlateCheck"
    assert Path(answer["package"]).is_relative_to(addon)
    assert answer["result"]["probes"][0]["w"] == release.DEFLECTION
    return addon


def test_the_addon_manager_installs_it_from_a_git_url(repository, tmp_path):
    assert (install_and_check(repository.as_uri(), tmp_path) / ".git").is_dir()


def test_the_addon_manager_installs_it_from_a_zip_and_the_workbench_opens(repository, tmp_path):
    # A git host puts all into one folder; FreeCAD 1.0 expects it to be named after the URL.
    archive = tmp_path / "PlateCheck.zip"
    options = (f"--prefix={archive.name}-main/", f"--output={archive}")
    release.run("git", "archive", *options, "main", cwd=repository)
    addon = install_and_check(archive, tmp_path)
    assert {path.name for path in addon.glob("*.py")} == {"Init.py", "InitGui.py"}
    assert {path.parts[len(addon.parts)] for path in addon.glob("*/**/*.py")} == {
        "freecad_platecheck"
    }
    (addon / "scripts").mkdir()  # the session opens the addon that it lies in
    shutil.copy(ROOT / "scripts/gui_session.py", addon / "scripts")
    session = (addon / "scripts/gui_session.py", release.PROGRAMS / "check_in_gui.py")
    release.run(sys.executable, *session, tmp_path / "gui.json", cwd=tmp_path)
    answer = json.loads((tmp_path / "gui.json").read_text())
    assert Path(answer["icon"]).is_relative_to(addon)
    assert (answer["verdict"], answer["coloured"]) == ("pass", True)
    assert set(answer["icons"]) == {True}


def test_the_command_line_says_what_to_install_without_scipy():
    script = "import runpy, sys; sys.modules['scipy'] = None\n"
    script += "runpy.run_module('freecad_platecheck', run_name='__main__')"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 2
    assert "python3-scipy" in done.stderr


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"
