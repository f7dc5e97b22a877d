import base64
import io
import os
import re
import shutil
import struct
import subprocess
import sys
import tempfile
import tomllib
import zlib
from functools import cache
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from freecad_platecheck import __version__
from freecad_platecheck.cli import main
from freecad_platecheck.engine.steps import rounded
from freecad_platecheck.files.kinds import KINDS, check_case
from freecad_platecheck.presentation.colour_scales import GREY, OVER, UTILISATION_SCALE
from freecad_platecheck.presentation.display_units import IMPERIAL, DisplayUnits
from freecad_platecheck.presentation.patches import simplified
from freecad_platecheck.report.blocks import Figure
from freecad_platecheck.report.compose import compose
from freecad_platecheck.report.figures.raster import Raster
from freecad_platecheck.report.parts_list import parts_of
from freecad_platecheck.report.request import Options, Subject
from freecad_platecheck.report.web_page import report_html

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ("tank_wall", "girder_web", "clt_floor", "c_purlin", "perforated_sheet")
TANK = ROOT / "Resources/examples/tank_wall.toml"
PLATE = {
    "kind": "steel_plate",
    "name": "Lid",
    "outline": {"rectangle": [1016, 1524]},
    "thickness": 12.7,
    "material": "S355",
    "analysis": "LA",
    "supports": [{"on": "outline"}],
    "loads": [{"pressure": "10 kN/m^2"}],
}


def subject(case):
    return Subject(check_case(case), case)


@cache
def example(name):
    return subject(tomllib.loads((ROOT / f"Resources/examples/{name}.toml").read_text()))


def page(*subjects, **options):
    return report_html(compose(subjects, Options(**options)))


def words(html):
    """What a reader sees."""
    html = re.sub(r"<style>.*?</style>|</?(sub|sup|b|i|span|tspan)\b[^>]*>", "", html, flags=re.S)
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def pixels(text):
    """The colours of the first PNG in a text, as (row, column, 3)."""
    stream, chunks = io.BytesIO(base64.b64decode(re.search(r"base64,([^\"]+)", text)[1])[8:]), {}
    while head := stream.read(8):
        chunks[head[4:]] = stream.read(struct.unpack(">I", head[:4])[0] + 4)[:-4]
    width, height = struct.unpack(">II", chunks[b"IHDR"][:8])
    tones = np.frombuffer(zlib.decompress(chunks[b"IDAT"]), np.uint8).reshape(height, width + 1)
    return np.frombuffer(chunks[b"PLTE"], np.uint8).reshape(-1, 3)[tones[:, 1:]]


def share(image, colour):
    return (image == colour).all(axis=-1).mean()


def test_there_is_an_example_of_each_kind():
    assert {example(name).result.kind for name in EXAMPLES} == set(KINDS)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_report_holds_every_step_warning_and_assumption(name):
    result = example(name).result
    text = words(page(example(name), units=DisplayUnits({})))
    for step in (step for part in (*result.chapters, *result.checks) for step in part.steps):
        assert step.clause in text
        assert f"{rounded(step.value)} {step.unit}".strip() in text
        assert all(rounded(abs(value)) in text for value in step.inputs.values())
    for sentence in (*result.warnings, *result.assumptions, *result.unconfirmed):
        assert re.sub("[ _,]", "", sentence)[-25:-1] in re.sub("[ _,]", "", text) or "_" in sentence
    assert text.count("Utilisation = ") == len(result.checks)
    assert f"PlateCheck {__version__}" in text
    assert "Parts list" in text


def test_it_needs_no_other_file_and_its_figures_are_well_formed():
    report = compose(list(map(example, EXAMPLES)), Options())
    html = report_html(report)
    targets = re.findall(r'(?:href|src)="([^"]*)"', html)
    assert all(target.startswith(("#", "data:image/png")) for target in targets)
    assert all(f'id="{target[1:]}"' in html for target in targets if target[0] == "#")
    figures = [block for block in report.blocks if isinstance(block, Figure)]
    for figure in figures:
        ElementTree.fromstring(figure.svg)
        assert not re.search(r"\b(nan|inf)\b", re.sub(r"base64,[^\"]+", "", figure.svg))
    captions = " ".join(figure.caption for figure in figures)
    for wanted in (
        "Plan of",
        "The panel",
        "The layup",
        "through the thickness",
        "Effective sections",
        "Signature curve",
        "Spans",
        "Mode 1",
    ):
        assert wanted in captions


def test_a_step_shows_its_formula_its_numbers_and_its_result():
    # W = t² / 6: 12.7² / 6 = 26.88.
    assert "W = t2 / 6 = 12.72 / 6 26.88 mm³/mm" in words(page(subject(PLATE)))


def test_units_are_converted_in_figures_tables_and_parts():
    text = words(page(subject(PLATE), units=IMPERIAL))
    # 40 × 60 × 0.5 in; 10 kPa is 208.85 psf; 7850 kg/m³ gives 154.37 kg, which is 340.3 lb.
    for wanted in (" 40 ", "rectangle 40 × 60 in", "208.85 psf", "340.3", "w [in]"):
        assert wanted in text
    assert "[mm]" not in text


def test_a_decimal_comma_does_not_blur_the_arguments_of_a_formula():
    text = words(page(example("perforated_sheet"), units=DisplayUnits({}, ",")))
    assert "min(1,45 − 0,05" in text
    assert "; 0,95 + 35000" in text


def test_warnings_and_verdicts_cannot_be_left_out():
    text = words(page(example("c_purlin"), sections=()))
    assert example("c_purlin").result.warnings[0] in text
    assert "Lateral-torsional buckling" in text
    assert "Left out of this report: Inputs;" in text
    assert "Reference" not in text


def test_out_of_scope_shows_no_pass_and_a_grey_map():
    html = page(subject(PLATE | {"thickness": 3, "loads": [{"pressure": "2 kN/m^2"}]}))
    assert "Out of scope" in words(html)
    assert not re.search(r"\bPass\b", words(html))
    assert share(pixels(html), GREY) > 0.9


def test_a_failure_and_an_error_are_told_on_the_front_page():
    failing = subject(PLATE | {"limits": {"deflection": 0.1}})
    html = page(
        failing, subject(PLATE | {"thikness": 3}), subject(PLATE), Subject(check_case(3), 3)
    )
    assert "Fail. 4 checks: 1 passed, 1 failed, 2 in error." in words(html)
    assert 'did you mean "thickness"' in words(html)
    assert share(pixels(html), OVER) > 0.3


def test_names_stay_text():
    name = "<b>x_1</b> & <script>=1+1 {0}"
    named = {"name": name, "loads": [{"case": name, "pressure": 0.01}], "actions": {name: "snow"}}
    layers = [{"thickness": 99, "material": {"base": "C24", "name": name}}]
    timber = {key: PLATE[key] for key in ("outline", "supports")} | {
        "kind": "laminate",
        "layers": layers,
    }
    subjects = [subject(PLATE | named), subject(timber | named)]
    assert "error" not in {one.result.verdict for one in subjects}
    html = page(*subjects, header={"project": name, "date": name})
    assert "<script" not in html
    assert "<b>x_1" not in html
    assert f"Project {name}" in words(html)


def test_every_kind_of_support_load_and_probe_is_listed():
    case = PLATE | {
        "outline": {"polygon": [[0, 0], [1500, 0, 0.3], [1500, 900], [0, 1100]]},
        "supports": [{"on": "x_min", "type": "clamped"}, {"on": {"point": [1400, 450]}}],
        "loads": [
            {"force": "2 kN", "over": {"circle": 100, "centre": [600, 500]}},
            {"line_load": "1.5 kN/m", "line": [[300, 100], [300, 900]]},
            {"self_weight": True},
        ],
        "probes": [{"at": [700, 500]}],
    }
    text = words(page(subject(case)))
    for wanted in (
        "arc R",
        "S2 hinged (1400, 450)",
        "2 kN circle Ø 200 mm",
        "1.5 kN/m (300, 100) – (300, 900)",
        "Self-weight",
        "Probe at (700, 500)",
    ):
        assert wanted in text


def test_masses_follow_from_the_sizes():
    # Worked out: (1500 · 1000 − π · 120²) · 10 mm³ at 7850 kg/m³, and 10.4 · 3.5 · 0.22 m³ at 420.
    for name, mass in (("tank_wall", 114.2), ("clt_floor", 3363.4)):
        parts = parts_of(example(name))
        assert sum(part.mass * count for part, count in parts.items()) == pytest.approx(mass, 1e-3)


def test_the_bands_of_a_map_lie_where_the_values_say():
    raster = Raster(120, 40, UTILISATION_SCALE)
    corners = np.array([(-0.5, -1, 0), (119.5, -1, 0), (119.5, 41, 0), (-0.5, 41, 0)])
    raster.paint(corners, np.array([(0, 1, 2), (0, 2, 3)]), np.array([0, 1.2, 1.2, 0]))
    expected = np.repeat([*UTILISATION_SCALE.bands, OVER, OVER], 10, axis=0)
    assert (pixels(raster.data_uri()) == expected).all()


def test_the_lighter_mesh_of_a_panel_keeps_the_area_of_each_value():
    def areas(nodes, triangles, values):
        a, b, c = nodes.astype(float)[triangles.T]
        sizes, own = np.linalg.norm(np.cross(b - a, c - a), axis=1), values[triangles[:, 0]]
        return {value: sizes[own == value].sum() for value in set(own)}

    maps = example("girder_web").result.maps
    mesh = (maps.nodes, maps.triangles, maps.values("utilisation"))
    assert len(simplified(*mesh)[1]) < len(maps.triangles) / 50
    assert areas(*simplified(*mesh)) == pytest.approx(areas(*mesh), rel=1e-4)


def platecheck(*arguments, start="", **more):
    script = f"import sys; {start}from freecad_platecheck.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", script, "check", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, **({"cwd": ROOT} | more))


def test_the_command_line_writes_it_without_freecad_or_qt(tmp_path):
    absent = "sys.modules.update(dict.fromkeys(['FreeCAD', 'PySide', 'PySide2', 'matplotlib'])); "
    options = (
        "--sections",
        "inputs,maps",
        "--units",
        "imperial",
        "--header",
        "client=Müller = Söhne",
    )
    done = platecheck(TANK, "--report", tmp_path / "r.html", *options, start=absent)
    assert done.returncode == 0
    text = words((tmp_path / "r.html").read_text(encoding="utf-8"))
    assert "Client Müller = Söhne" in text
    assert "psi" in text
    assert "Utilisation =" not in text


def test_a_read_only_place_gets_a_message():
    """Root may write anywhere, so it hands a copy of the program to a user without rights."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copytree(ROOT / "freecad_platecheck", folder / "freecad_platecheck")
        shutil.copy(TANK, folder)
        folder.chmod(0o555)
        user = {"user": 65534} if os.geteuid() == 0 else {}
        done = platecheck(TANK.name, "--report", "r.html", cwd=folder, **user)
        folder.chmod(0o700)
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].startswith(
        "Cannot write r.html: Permission denied. It is read-only"
    )
    assert "Tank wall: Pass" in done.stdout


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["r.pdf"], "PDF needs FreeCAD"),
        (["case.toml"], "no name for a report"),
        (["r.html", "--sections", "map"], 'no section "map"'),
        (["r.html", "--header", "auther=A"], 'no header field "auther"'),
        (["nowhere/r.html"], "No such file"),
    ],
)
def test_bad_options_get_a_message(options, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["check", str(TANK), "--report", *options]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
