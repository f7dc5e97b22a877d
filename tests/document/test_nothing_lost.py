"""Checks of all five kinds outlast copying, a FreeCAD without the addon, and a newer format."""

import json
import subprocess
import sys
import zipfile

import pytest
from full_cases import FULL
from host import App, Part, feature, reopened
from states import inputs, state
from structures import girder

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.document.results import runs
from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.files.case_file import write_case_file


@pytest.fixture(params=FULL)
def check(request, document):
    (made,) = scripting.import_case(document, FULL[request.param])
    assert scripting.result(made)["verdict"] in ("pass", "fail")
    return made


def raise_the_load(check):
    if check.PlateCheckType == "section":
        scripting.update(check, M_y=2 * inputs(check)["M_y"])
        return
    load = check.Loads[-1]
    fields = catalogue.type_of(load).fields
    sizes = (one for one in fields if one.form == "quantity" and one.unit.startswith(("N", "MPa")))
    scripting.update(load, **{one.name: 200 * one.get(load) for one in sizes if one.when(load)})


def utilisation(check):
    return scripting.result(check)["utilisation"]


@pytest.mark.parametrize("elsewhere", [False, True], ids=["here", "into another document"])
def test_a_copy_with_its_model_has_the_same_result_and_a_life_of_its_own(check, elsewhere):
    first, target = check.Utilisation, App.newDocument() if elsewhere else check.Document
    copy = target.copyObject(check, True)
    assert not set(copy.OutListRecursive) & set(check.OutListRecursive)
    assert utilisation(copy) == pytest.approx(first)
    raise_the_load(copy)
    assert utilisation(copy) > 1.05 * first
    assert utilisation(check) == first


def test_a_copy_alone_shares_the_model_and_the_loads_and_outlives_the_original(check):
    first, copy = check.Utilisation, check.Document.copyObject(check, False)
    assert copy.Source == check.Source
    scripting.remove(check)
    assert utilisation(copy) == pytest.approx(first)


def test_a_copy_that_has_lost_its_model_has_no_verdict(check):
    copy = App.newDocument().copyObject(check, False)
    copy.Document.recompute()
    assert copy.Verdict in ("stale", "error")
    assert scripting.result(copy)["verdict"] == "error"


def test_a_copy_of_a_panel_of_a_structure_keeps_its_place(document):
    structure = scripting.find_panels(feature(document, Part.Compound(girder([60, 2000]))))
    panel = scripting.panels(structure)[0]
    scripting.add_load(panel, ShearStress=30)
    first = utilisation(panel)
    for with_model in (False, True):
        assert utilisation(document.copyObject(panel, with_model)) == pytest.approx(first)


def test_a_name_with_control_characters_does_not_spoil_the_document(document, tmp_path):
    for case in FULL.values():
        text = json.dumps(case | {"name": "A\x1b\0B"}).replace('"Q"', '"Q\\u0001"')
        scripting.import_case(document, json.loads(text))
    with runs.postponed():
        document.recompute()
    before = state(document)
    assert state(reopened(document, tmp_path)) == before


WITHOUT_ADDON = """
import sys
sys.path += ["/usr/lib/freecad/lib"]
import FreeCAD as App
document = App.openDocument(sys.argv[1])
assert document.SteelPlate.Proxy is None
document.addObject("App::DocumentObjectGroup", "Colleague")
document.recompute()
document.save()
"""


def test_saved_by_a_freecad_without_the_addon(document, tmp_path):
    for case in FULL.values():
        scripting.import_case(document, case)
    scripting.check_all(document)
    before, path = state(document), tmp_path / "job.FCStd"
    document.saveAs(str(path))
    App.closeDocument(document.Name)
    command = [sys.executable, "-c", WITHOUT_ADDON, path]
    subprocess.run(command, env={"HOME": str(tmp_path)}, cwd=tmp_path, check=True)
    assert b"freecad_platecheck" not in zipfile.ZipFile(path).read("Document.xml")
    document = App.openDocument(str(path))
    document.removeObject("Colleague")
    assert state(document) == before
    assert scripting.check_all(document)["run"] == 5  # stored results are not believed
    for check in catalogue.checks_in(document):
        first = check.Utilisation
        raise_the_load(check)
        document.recompute()
        assert check.Utilisation != first


def test_a_newer_document_is_refused_and_saved_again_as_it_was(check, tmp_path):
    document = check.Document
    for obj in [obj for obj in document.Objects if catalogue.type_of(obj)]:
        obj.Format = 2
    check.addProperty("App::PropertyString", "Novelty").Novelty = "kept"
    check.removeProperty("Depth")
    name, result = check.Name, check.Result
    scripting.import_case(document, FULL["section"])
    document = reopened(document, tmp_path)
    newer = document.getObject(name)
    newer.touch()
    document.recompute()
    for action in (
        lambda: scripting.result(newer),
        lambda: scripting.export_case(newer, tmp_path / "case.toml"),
        lambda: scripting.check_all(document),
        lambda: scripting.write_report(document, tmp_path / "report.html"),
    ):
        with pytest.raises(InputError, match="newer"):
            action()
    newer = reopened(document, tmp_path).getObject(name)
    assert (newer.Format, newer.Novelty, newer.Result) == (2, "kept", result)
    assert "Depth" not in newer.PropertiesList


def test_a_newer_case_file_is_refused_and_nothing_of_it_is_built(document, tmp_path):
    path = tmp_path / "cases.json"
    write_case_file(path, [FULL["section"], FULL["panel"] | {"format": 2, "novelty": 1}])
    before = path.read_bytes()
    with pytest.raises(InputError, match="newer"):
        scripting.import_case(document, path)
    assert (document.Objects, path.read_bytes()) == ([], before)
