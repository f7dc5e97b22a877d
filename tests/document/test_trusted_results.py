"""A stored result is believed only if this engine made it for this case."""

import shutil
from dataclasses import replace

import pytest
from host import ROOT, App

from freecad_platecheck import scripting
from freecad_platecheck.document.results import runs
from freecad_platecheck.files import fingerprint, libraries
from freecad_platecheck.files.result_store import pack, unpack
from freecad_platecheck.jobs import job


def plate(document, pressure):
    box = document.addObject("Part::Box", "Plate")
    box.Length, box.Width, box.Height = 1000, 1000, 10
    check = scripting.add_check("steel_plate", box, Analysis="LA")
    scripting.update(check.Loads[1], Pressure=pressure)
    return check


def reopened(document, tmp_path):
    document.saveCopy(str(tmp_path / "job.FCStd"))
    return App.openDocument(str(tmp_path / "job.FCStd"))


@pytest.fixture
def pair(document):
    # Timoshenko, table 8: sigma = 6 * 0.0479 q a² / t², which is 287 MPa at 0.1 MPa.
    checks = plate(document, 0.001), plate(document, 0.07)
    scripting.check_all(document)
    assert checks[0].Verdict == "pass" != checks[1].Verdict
    return checks


def test_one_checks_result_does_not_stand_in_another(document, pair, tmp_path):
    light, heavy = pair
    verdict, heavy.Result, heavy.Verdict = heavy.Verdict, light.Result, "pass"
    assert reopened(document, tmp_path).getObject(heavy.Name).Verdict == "stale"
    assert runs.pending_job(heavy) is not None
    assert scripting.result(heavy)["verdict"] == verdict


@pytest.mark.parametrize("ask", ["check_all", "result", "report"])
def test_a_result_that_was_only_read_from_a_file_is_computed_again(document, pair, tmp_path, ask):
    light, heavy = pair
    verdict = heavy.Verdict
    heavy.Result = pack(replace(unpack(light.Result), name=heavy.Label), heavy.ResultKey)
    heavy.Verdict = "pass"
    opened = reopened(document, tmp_path)
    forged = opened.getObject(heavy.Name)
    if ask == "check_all":
        assert [scripting.check_all(opened)["run"] for _ in range(2)] == [2, 0]
    elif ask == "result":
        scripting.result(forged)
    else:
        scripting.write_report(forged, tmp_path / "job.html", sections=())
    assert forged.Verdict == verdict


def test_the_result_of_another_engine_is_stale_as_its_file_opens(document, tmp_path, monkeypatch):
    with monkeypatch.context() as older:
        older.setattr(job, "ENGINE", "0123456789ab")
        check = plate(document, 0.001)
        assert scripting.result(check)["verdict"] == "pass"
    check = reopened(document, tmp_path).getObject(check.Name)
    assert check.Verdict == "stale"
    assert check.w_max.Value != check.w_max.Value  # NaN, so that no expression goes on with it


@pytest.mark.parametrize("name", ["engine/codes/en1990.py", "engine/model/data/materials.json"])
def test_the_fingerprint_follows_rules_and_data_but_not_line_ends(tmp_path, name):
    package = shutil.copytree(ROOT / "freecad_platecheck", tmp_path / "package")
    path, files = package / name, fingerprint.engine_files(package)
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert fingerprint.digest_of(files) == fingerprint.ENGINE
    path.write_bytes(path.read_bytes().replace(b"1", b"2", 1))
    assert fingerprint.digest_of(files) != fingerprint.ENGINE


def test_an_edit_of_the_users_library_makes_a_result_stale(document):
    box = document.addObject("Part::Box", "Floor")
    box.Length, box.Width, box.Height = 2000, 1000, 100
    check = scripting.add_check("laminate", box)
    before = scripting.result(check)["utilisation"]
    assert runs.pending_job(check) is None
    libraries.save_to_library("annexes", "Ours", libraries.library("annexes")["EN"])
    assert runs.pending_job(check) is not None
    assert scripting.result(check)["utilisation"] == pytest.approx(before)
