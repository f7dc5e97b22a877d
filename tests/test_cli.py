import json
import subprocess
import sys
from itertools import pairwise

import pytest
from host import ROOT, Part, V, box

from freecad_platecheck import scripting

EXAMPLE = ROOT / "Resources/examples/tank_wall.toml"


def platecheck(*arguments):
    command = [sys.executable, "-m", "freecad_platecheck", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


def variant(folder, old, new):
    path = folder / "variant.toml"
    path.write_text(EXAMPLE.read_text().replace(old, new))
    return path


def test_a_passing_case_prints_its_table():
    done = platecheck("check", EXAMPLE)
    assert done.returncode == 0
    assert "Tank wall: Pass" in done.stdout
    assert "EN 1993-1-7, 6.2.1" in done.stdout


def test_a_failing_case_exits_with_1(tmp_path):
    assert (
        platecheck("check", variant(tmp_path, "deflection = 8", "deflection = 1")).returncode == 1
    )


def test_bad_cases_do_not_stop_the_others(tmp_path):
    done = platecheck(
        "check", variant(tmp_path, "thickness", "thikness"), "none.toml", EXAMPLE, "--json"
    )
    results = json.loads(done.stdout)
    assert done.returncode == 2
    assert [result["verdict"] for result in results] == ["error", "error", "pass"]
    assert 'did you mean "thickness"' in results[0]["message"]


def test_the_checks_of_a_document_are_run_again(document, tmp_path):
    expected = scripting.result(scripting.add_check("steel_plate", box(document)))
    document.Plate.Length = 1000  # touched, so it has to be recomputed on opening
    document.saveAs(str(tmp_path / "model.FCStd"))
    (result,) = json.loads(platecheck("check", tmp_path / "model.FCStd", "--json").stdout)
    assert result["utilisation"] == pytest.approx(expected["utilisation"])


def test_read_lists_the_plates_of_a_document_and_says_why_others_are_none(document, tmp_path):
    document.addObject("App::Part", "Container").addObject(box(document))
    box(document, 100, 100, 100, "Cube")
    document.saveAs(str(tmp_path / "model.FCStd"))
    done = platecheck("read", tmp_path / "model.FCStd", "--as", "steel_plate")
    assert [(case["name"], case["thickness"]) for case in json.loads(done.stdout)] == [
        ("Plate", 10)
    ]
    assert "Cube cannot be checked" in done.stderr
    assert (
        platecheck(
            "read", tmp_path / "model.FCStd", "--as", "steel_plate", "--object", "Cube"
        ).returncode
        == 2
    )


def test_read_takes_step(tmp_path):
    Part.makeCylinder(400, 8, V(5, 5, 0)).exportStep(str(tmp_path / "disc.step"))
    (case,) = json.loads(platecheck("read", tmp_path / "disc.step", "--as", "steel_plate").stdout)
    assert (case["outline"]["circle"], case["thickness"]) == (400, 8)


def test_read_takes_the_loose_lines_of_a_dxf_file(tmp_path):
    corners = [(0, 0), (900, 0), (900, 500), (0, 500), (0, 0)]
    lines = [
        f"0\nLINE\n8\n0\n10\n{a}\n20\n{b}\n30\n0\n11\n{c}\n21\n{d}\n31\n0\n"
        for (a, b), (c, d) in pairwise(corners)
    ]
    (tmp_path / "plate.dxf").write_text(
        f"0\nSECTION\n2\nENTITIES\n{''.join(lines)}0\nENDSEC\n0\nEOF\n"
    )
    (case,) = json.loads(platecheck("read", tmp_path / "plate.dxf", "--as", "steel_plate").stdout)
    assert case["outline"] == {"rectangle": [900, 500]}


def test_a_damaged_document_gets_a_message(tmp_path):
    (tmp_path / "broken.FCStd").write_text("no archive")
    done = platecheck("check", tmp_path / "broken.FCStd")
    assert done.returncode == 2
    assert "broken.FCStd" in done.stdout
    assert "Traceback" not in done.stderr
