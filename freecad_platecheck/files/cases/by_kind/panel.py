"""Cases of the kind `panel`."""

from dataclasses import replace
from typing import get_args

from ....engine.model import panel as model
from ....engine.model.actions import DESIGN
from ....engine.model.analysis import EditionName, Imperfection, ImperfectionRule
from ....engine.model.steel_plate import StressRule
from ....engine.model.stiffener import Stiffener
from ...units import FORCE, LENGTH, MOMENT, ROTATIONAL_SPRING, STRESS
from ..entry import Entry
from ..loading import ACTION_FACTORS, LOADING_KEYS, read_loading
from ..plate import read_probes
from ..steel import STEEL_FACTORS, read_steel, read_steel_factors
from ..stiffener import read_stiffener

MOST_STIFFENERS = 60
PANEL_KEYS = ("length", "width", "thickness", "material", "edges", "stiffeners")
_PATCH_KEYS = ("patch_force", "bearing", "type", "at")
_KEYS = (
    *("format", "kind", "name", "loads", "factors", "flange", "flange_y_min", "method"),
    *("critical_stress", "twisting", "twisting_at_design_stress", "out_of_scope", "from_structure"),
    *("end_post", "curves", "closed_torsion", "biaxial_product", "shear_lag", "sizing"),
    *("pressure_model", "analysis", "imperfection", "stress_rule", "limits", "probes"),
    *("edition", "end_stiffener", "post", "rigid_stiffeners"),
)


def _edge(entry: Entry) -> model.PanelEdge:
    if entry.is_text or not entry:
        return model.PanelEdge(entry.choice(get_args(model.EdgeHold), "simple"))
    return model.PanelEdge(
        "simple", entry.table("k_phi")["k_phi"].within(0, dimension=ROTATIONAL_SPRING)
    )


def _with_own_steel(stiffener: Stiffener, material: Entry, plate_thickness: float) -> Stiffener:
    if stiffener.thickest <= plate_thickness:
        return stiffener
    return replace(stiffener, f_y=read_steel(material, stiffener.thickest).f_y)


def read_panel(keys: dict[str, Entry]) -> model.Panel:
    length, width, thickness = (
        keys[name].positive(LENGTH) for name in ("length", "width", "thickness")
    )
    if not 2e-4 * width <= thickness <= 0.5 * min(length, width):
        keys["thickness"].refuse(
            f"{thickness:g} mm does not suit a panel {width:g} mm wide; check the units"
        )
    if length > 1e5 * thickness:
        keys["length"].refuse(f"{length:g} mm is over 100000 times the thickness; check the units")
    items = keys["stiffeners"].items()
    if len(items) > MOST_STIFFENERS:
        keys["stiffeners"].refuse(f"there are {len(items)}; the limit is {MOST_STIFFENERS}")
    edges = tuple(map(_edge, keys["edges"].table(*model.EDGES).values()))
    return model.Panel(
        length,
        width,
        thickness,
        read_steel(keys["material"], thickness),
        edges,
        tuple(_with_own_steel(read_stiffener(item), keys["material"], thickness) for item in items),
    )


def _linear(entry: Entry) -> tuple[float, float]:
    return entry.pair(STRESS) if entry.is_list else (entry.number(STRESS, 0.0),) * 2


def _patch(keys: dict[str, Entry], length: float) -> model.Patch | None:
    if not any(keys[key] for key in _PATCH_KEYS):
        return None
    kind: model.PatchType = keys["type"].choice(get_args(model.PatchType), "a")
    bearing = keys["bearing"].within(1, length, LENGTH)
    at = keys["at"].within(0, length, LENGTH, bearing / 2 if kind == "c" else length / 2)
    return model.Patch(keys["patch_force"].number(FORCE), bearing, at, kind)


def read_panel_load(entry: Entry, length: float) -> model.PanelLoad:
    keys = entry.table(
        "case", "compression_x", "compression_y", "shear", "N", "M", "V", "pressure", *_PATCH_KEYS
    )
    return model.PanelLoad(
        _linear(keys["compression_x"]),
        _linear(keys["compression_y"]),
        keys["shear"].number(STRESS, 0.0),
        keys["N"].number(FORCE, 0.0),
        keys["M"].number(MOMENT, 0.0),
        keys["V"].number(FORCE, 0.0),
        _patch(keys, length),
        keys["pressure"].number(STRESS, 0.0),
        keys["case"].text(DESIGN),
    )


def _flange(entry: Entry, material: Entry) -> model.Flange:
    keys = entry.table("width", "thickness", "f_y")
    thickness = keys["thickness"].positive(LENGTH)
    f_y = (
        keys["f_y"].within(1, 2000, STRESS) if keys["f_y"] else read_steel(material, thickness).f_y
    )
    return model.Flange(keys["width"].positive(LENGTH), thickness, f_y)


def _end_stiffener(entry: Entry, material: Entry) -> model.EndStiffener | None:
    keys = entry.table("width", "thickness", "spacing", "overhang")
    if not entry:
        return None
    width, thickness = keys["width"].positive(LENGTH), keys["thickness"].positive(LENGTH)
    if width <= thickness:
        keys["width"].refuse("the width of each flat must exceed its thickness")
    spacing, overhang = (
        keys[key].within(0, dimension=LENGTH, default=0.0) for key in ("spacing", "overhang")
    )
    if 0 < spacing <= thickness:
        keys["spacing"].refuse("it is taken between centres, so it must exceed the thickness")
    f_y = read_steel(material, thickness).f_y
    return model.EndStiffener(width, thickness, f_y, spacing, overhang)


def _post(entry: Entry) -> model.Post | None:
    keys = entry.table("height", "web_thickness", "both_sides")
    if not entry:
        return None
    height, web = keys["height"].positive(LENGTH), keys["web_thickness"].positive(LENGTH)
    return model.Post(height, web, keys["both_sides"].flag(True))


def _sizing(entry: Entry) -> model.Sizing | None:
    if not entry or isinstance(entry.value, bool):
        return model.Sizing() if entry.value else None
    keys = entry.table("alpha_cr", "transverse_ratio")
    return model.Sizing(
        keys["alpha_cr"].optional(), keys["transverse_ratio"].within(0.01, 100, default=1.0)
    )


def _shear_lag(entry: Entry) -> model.ShearLag | None:
    keys = entry.table("length", "zone")
    zone: model.ShearLagZone = keys["zone"].choice(get_args(model.ShearLagZone), "sagging")
    return model.ShearLag(keys["length"].positive(LENGTH), zone) if entry else None


def _imperfection(entry: Entry) -> Imperfection:
    keys = entry.table("amplitude", "rule")
    if keys["amplitude"] and keys["rule"]:
        entry.refuse("give the amplitude or the rule, not both")
    rules: tuple[ImperfectionRule, ...] = ("b/250", "annex_c")
    return Imperfection(keys["rule"].choice(rules, "b/250"), keys["amplitude"].optional(LENGTH))


def read(entry: Entry) -> model.PanelCase:
    keys = entry.table(*_KEYS, *PANEL_KEYS, *LOADING_KEYS)
    factors, panel = (
        keys["factors"].table(*STEEL_FACTORS, *ACTION_FACTORS, "eta", "theta"),
        read_panel(keys),
    )
    analysis: model.PanelAnalysis = keys["analysis"].choice(get_args(model.PanelAnalysis), "auto")
    pressure_model: model.PressureModel = keys["pressure_model"].choice(
        get_args(model.PressureModel), "together"
    )
    if pressure_model == "simplified" and analysis not in ("auto", "LA"):
        keys["analysis"].refuse(f"the simplified model is linear, and has no {analysis}")
    method: model.Method = keys["method"].choice(get_args(model.Method), "reduced_stress")
    from_structure = keys["from_structure"].flag(False)
    # In files without `rigid_stiffeners`, this method meant that the stiffener has to be rigid.
    in_a_row = from_structure and method == "effective_width" and bool(panel.running("y"))
    flanges = None
    if keys["flange"] or keys["flange_y_min"]:
        lower, upper = (
            _flange(one, keys["material"])
            for one in (keys["flange_y_min"] or keys["flange"], keys["flange"])
        )
        flanges = (lower, upper)
    return model.PanelCase(
        keys["name"].text(""),
        panel,
        tuple(read_panel_load(item, panel.length) for item in keys["loads"].items()),
        read_loading(keys, factors),
        read_steel_factors(factors),
        flanges,
        method,
        keys["critical_stress"].choice(get_args(model.CriticalStress), "numerical"),
        keys["end_post"].choice(get_args(model.EndPost), "non_rigid"),
        keys["curves"].choice(get_args(model.Curves), "4.4"),
        factors["eta"].within(1, 1.2) if factors["eta"] else None,
        keys["closed_torsion"].flag(False),
        keys["biaxial_product"].flag(True),
        _shear_lag(keys["shear_lag"]),
        _sizing(keys["sizing"]),
        pressure_model,
        analysis,
        _imperfection(keys["imperfection"]),
        keys["stress_rule"].choice(get_args(StressRule), "elastic"),
        keys["limits"].table("deflection")["deflection"].optional(LENGTH),
        read_probes(keys["probes"], layers=1),
        keys["twisting_at_design_stress"].flag(False),
        tuple(reason.text() for reason in keys["out_of_scope"].items()),
        from_structure,
        edition=keys["edition"].choice(get_args(EditionName), "ENV 1999"),
        twisting=keys["twisting"].choice(get_args(model.Twisting), "analysis"),
        theta=factors["theta"].within(1, 20, default=6.0),
        end_stiffener=_end_stiffener(keys["end_stiffener"], keys["material"]),
        post=_post(keys["post"]),
        rigid_stiffeners=keys["rigid_stiffeners"].flag(in_a_row),
    )
