"""Windows, Flatpak, Snap and old Pythons, imitated on Linux: none of them runs here."""

import ast
import sys
import tempfile
import tomllib
from xml.etree import ElementTree

import numpy as np
import pytest
from host import ROOT, App, box
from scipy.sparse import block_diag, issparse

from freecad_platecheck import cad_process, dependencies
from freecad_platecheck.engine.errors import PlateCheckError
from freecad_platecheck.engine.mechanics.panel.shell import bases
from freecad_platecheck.jobs import pool


def program(path, text=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("platform", "name"), [("win32", "FreeCADCmd.exe"), ("linux", "freecadcmd")]
)
def test_freecad_is_never_taken_from_the_current_folder(tmp_path, monkeypatch, platform, name):
    for planted in (name, "freecadcmd.bat", "freecad.cmd", f"bin/{name}"):
        program(tmp_path / planted)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PLATECHECK_FREECAD", raising=False)
    monkeypatch.setenv("PATH", f":.:bin:{tmp_path / 'installed'}")
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(PlateCheckError, match="not found"):
        cad_process.find_freecad()
    installed = program(tmp_path / "installed" / name)
    assert cad_process.find_freecad() == installed


@pytest.fixture
def model(document, tmp_path):
    box(document)
    document.saveAs(str(tmp_path / "plate.FCStd"))
    return tmp_path / "plate.FCStd"


def test_a_snap_gets_the_script_and_the_package_in_its_own_folder(model, tmp_path, monkeypatch):
    real, common = cad_process.find_freecad(), tmp_path / "snap/freecad/common"
    confined = f'case "$1" in {common}/*) ! grep -q "{ROOT}/freecad" "$1" && exec {real} "$1"; esac'
    (tmp_path / "freecad.cmd").symlink_to(program(tmp_path / "bin/snap", confined))
    monkeypatch.setenv("PLATECHECK_FREECAD", str(tmp_path / "freecad.cmd"))
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PATH", "/usr/bin:/bin")
    (case,), _ = cad_process.recognised_cases(model, "steel_plate", None)
    assert "10" in str(case)
    assert not any(common.iterdir())


def test_an_accent_in_the_temporary_folder_stays_off_the_command_line(model, tmp_path, monkeypatch):
    only_ascii = f'case "$1" in *é*) exit 1; esac; exec {cad_process.find_freecad()} "$1"'
    monkeypatch.setenv("PLATECHECK_FREECAD", str(program(tmp_path / "wrapper", only_ascii)))
    monkeypatch.setenv("PATH", "/usr/bin:/bin")
    (tmp_path / "André").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "André"))
    assert len(cad_process.recognised_cases(model, "steel_plate", None)[0]) == 1


@pytest.mark.parametrize("variable", ["FLATPAK_ID", "SNAP", "APPIMAGE"])
def test_a_bundle_without_scipy_is_told_the_folder_that_it_reads(monkeypatch, variable):
    monkeypatch.setitem(sys.modules, "scipy", None)
    monkeypatch.setenv(variable, "freecad")
    message = dependencies.missing_packages_message()
    folder = f"{App.getUserAppDataDir()}AdditionalPythonPackages/py3{sys.version_info.minor}"
    assert f'--target="{folder}" scipy' in message
    assert "apt" not in message.split()


def test_an_old_python_is_refused_in_words_that_it_can_run(monkeypatch):
    for name in ("InitGui.py", "freecad_platecheck/__init__.py", dependencies.__file__):
        ast.parse((ROOT / name).read_text(), feature_version=(3, 8))
    assert dependencies.old_python_message() == ""
    monkeypatch.setattr(sys, "version_info", (3, 8, 10))
    assert "needs Python 3.11 or later" in dependencies.old_python_message()


def test_the_manifest_asks_for_the_python_that_pip_asks_for():
    least = ElementTree.parse(ROOT / "package.xml").findtext("{*}pythonmin")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert project["requires-python"] == f">={least}"


@pytest.mark.parametrize(("gigabytes", "size"), [(0, 32), (0.5, 1), (8, 8), (128, 32)])
def test_the_memory_limits_the_number_of_processes(monkeypatch, gigabytes, size):
    assert pool.memory() > 2**28
    monkeypatch.setattr(pool, "cores", lambda: 32)
    monkeypatch.setattr(pool, "memory", lambda: int(gigabytes * 2**30))
    assert pool.usual_size() == size


def test_only_sparse_blocks_go_to_block_diag(monkeypatch):
    """scipy 1.18 warns of dense ones."""

    def strict(blocks, form):
        assert all(map(issparse, blocks))
        return block_diag(blocks, form)

    monkeypatch.setattr(bases, "block_diag", strict)
    basis = bases.Basis(is_c1=False, degree=3, lengths=np.array([1.0, 2.0]))
    assert basis.expressing(basis).toarray() == pytest.approx(np.eye(2 * basis.count))
