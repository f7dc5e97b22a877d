"""A result says which ways to fail it covers."""

import ast
import re
from importlib import import_module
from pathlib import Path

import pytest
from full_cases import PITCH, C
from laminates import stack

from freecad_platecheck.engine import checks
from freecad_platecheck.files.kinds import KINDS, check_case

ENGINE = Path(checks.__file__).parents[1]
STEEL = {"thickness": 10, "material": "S355"}
SLAB = {"supports": [{"on": "outline"}], "loads": [{"pressure": 0.002}]}
CASES = {
    "steel_plate": STEEL | SLAB | {"outline": {"rectangle": [1000, 1000]}},
    "laminate": SLAB | {"outline": {"rectangle": [3000, 3000]}, "layers": stack()},
    "panel": STEEL | {"length": 1000, "width": 800, "loads": [{"compression_x": 50}]},
    "section": {"centre_line": C, "thickness": 2, "material": "S350GD", "forces": [{"N": 1e4}]},
    "sheeting": {"centre_line": PITCH, "thickness": 0.8, "material": "S320GD", "spans": [2000]}
    | {"loads": [{"pressure": 0.001}]},
}
GIRDER = {"flange": {"width": 200, "thickness": 20}, "loads": [{"M": 1e8, "V": 1e5}]}
LINE = {"along": "x", "at": 400, "section": {"A": 1000, "I": 1e6}}
ROOF = {"loads": [{"pressure": 0.001, "case": "S"}], "actions": {"S": "snow"}}
WALKED = ROOF | {"actions": {"S": "imposed_A"}}
BEAM = {"forces": [{"M_y": 1e6, "V_z": 2e3}]}
# The kind and what is changed, then modes that are checked, not applicable, and not checked.
EXPECTED = [
    ("steel_plate", {}, "yield shear", "plate_buckling", "deflection vibration fatigue fire"),
    ("steel_plate", {"limits": {"deflection": 5}}, "deflection", "uplift", "connections"),
    ("laminate", {}, "bending shear", "punching wrinkling", "vibration fire bearing"),
    ("laminate", ROOF, "deflection", "vibration", "connections"),
    ("laminate", WALKED | {"vibration": True}, "vibration", "", "fire"),
    ("panel", {}, "yield plate_buckling", "deflection stiffeners flanges", "member_buckling"),
    ("panel", {"loads": [{"compression_x": -50}]}, "yield", "plate_buckling member_buckling", ""),
    ("panel", GIRDER, "flanges", "end_post patch_load", "member_buckling deflection vibration"),
    ("panel", {"from_structure": True}, "yield", "flanges", "member_buckling deflection vibration"),
    (
        "panel",
        GIRDER | {"method": "effective_width", "end_post": "rigid"},
        "flanges",
        "",
        "end_post",
    ),
    ("panel", {"stiffeners": [LINE]}, "stiffeners", "", "stiffener_twisting"),
    ("panel", {"loads": [{"pressure": 0.002}]}, "bending", "member_buckling", "deflection"),
    ("section", {}, "cross_section", "shear deflection torsion", "member_buckling"),
    ("section", {"forces": [{"N": -1e4}]}, "cross_section", "member_buckling", "connections"),
    ("section", {"forces": [{"M_y": 1e6}]}, "", "", "shear web_crippling member_buckling"),
    ("section", BEAM | {"member": {"length": 2000}}, "shear member_buckling", "", "torsion"),
    ("section", BEAM | {"restrained": True}, "shear", "member_buckling torsion", "deflection"),
    ("sheeting", {}, "bending shear web_crippling", "uplift net_section", "deflection"),
    ("sheeting", ROOF | {"limits": {"span_ratio": 200}}, "deflection", "vibration", "fire"),
    ("sheeting", {"loads": [{"pressure": -0.001}]}, "bending", "web_crippling", "uplift"),
    ("sheeting", {"thickness": 0.4}, "", "", "bending shear web_crippling"),
]


def modes_of(kind):
    return import_module(f"{checks.__name__}.{kind}.failure_modes").MODES


@pytest.mark.parametrize(("kind", "changes", "checked", "idle", "open_"), EXPECTED)
def test_each_mode_is_marked_by_the_checks_in_the_result(kind, changes, checked, idle, open_):
    result = check_case({"kind": kind} | CASES[kind] | changes)
    assert not result.message
    status = {mode.id: mode.status for mode in result.failure_modes}
    for ids, wanted in ((checked, "checked"), (idle, "not_applicable"), (open_, "not_checked")):
        assert {id: status[id] for id in ids.split()} == dict.fromkeys(ids.split(), wanted)
    present = {check.id for check in result.checks}
    for mode, found in zip(modes_of(kind), result.failure_modes, strict=True):
        assert bool(found.reason) == (found.status == "not_checked")
        assert found.status != "checked" or present & {*mode.checks, *mode.shared}
        assert found.status != "not_applicable" or not present & set(mode.checks)
    assert present <= {id for mode in modes_of(kind) for id in mode.checks}


@pytest.mark.parametrize("kind", KINDS)
def test_every_check_named_in_the_source_belongs_to_a_mode(kind):
    named = {
        node.args[0].value
        for path in (ENGINE / "checks" / kind).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and ast.unparse(node.func) in ("Check", "Check.between", "add", "self._check")
        and node.args
        and isinstance(node.args[0], ast.Constant)
    }
    assert named
    assert named <= {id for mode in modes_of(kind) for id in mode.checks}


@pytest.mark.parametrize("kind", KINDS)
def test_the_manual_lists_the_modes(kind):
    page = (Path(__file__).parents[2] / "docs" / "failure_modes.md").read_text(encoding="utf-8")
    part = page.split(f"## {kind.replace('_', ' ').capitalize()}\n")[1].split("\n## ")[0]
    assert sorted(re.findall(r"`(\w+)`", part)) == sorted(mode.id for mode in modes_of(kind))
