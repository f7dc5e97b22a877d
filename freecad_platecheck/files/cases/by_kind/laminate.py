"""Cases of the kind `laminate`."""

from typing import Any, get_args

from ....engine.model import laminate as model
from ....engine.model.actions import Duration
from ...libraries import library
from ...units import LENGTH
from ..entry import Entry
from ..layup import read_layup
from ..loading import ACTION_FACTORS, LOADING_KEYS, read_loading
from ..plate import PLATE_KEYS, read_plate, read_probes
from ..timber_choices import deflection_ratios, read_choices, usual_ratios

_OWN_FACTORS = {"k_mod": (0.01, 3), "gamma_M": (0.5, 10), "k_def": (0, 10), "k_sys": (0.5, 1.2)}
_KEYS = (
    *("format", "kind", "name", "layers", "layup", "standard", "annex", "service_class", "nds"),
    *("factors", "load_duration", "span_by_span", "bending_rule", "equivalent_stress"),
    *("deflection", "vibration", "averaging_regions"),
)


def _deflections(entry: Entry, usual: dict[str, float]) -> model.DeflectionLimits:
    keys = entry.table("ratios", "length", "cantilever", "plane", "camber")
    ratios = {name: n for name, n in (usual | deflection_ratios(keys["ratios"])).items() if n}
    length: Any = keys["length"].value
    if not length or (isinstance(length, str) and length.strip()[:1].isalpha()):
        length = keys["length"].choice(get_args(model.ReferenceLength), "span")
    else:
        length = keys["length"].positive(LENGTH)
    plane: Any
    if keys["plane"].is_list:
        plane = tuple(point.point() for point in keys["plane"].items(3))
    else:
        plane = keys["plane"].choice(get_args(model.ReferencePlane), "undeformed")
    camber = keys["camber"].within(0, dimension=LENGTH, default=0.0)
    return model.DeflectionLimits(ratios, length, keys["cantilever"].flag(False), plane, camber)


def _nds(entry: Entry) -> model.NdsConditions:
    keys = entry.table("method", "wet", "C_M", "temperature")
    if keys["wet"].flag(False) and not keys["C_M"]:
        keys["C_M"].expected("the maker's factor for wet service")
    method: Any = keys["method"].choice(("ASD", "LRFD"), "ASD")
    C_M = keys["C_M"].within(0.1, 1) if keys["C_M"] else None
    return model.NdsConditions(method, C_M, keys["temperature"].within(-100, 150, default=100.0))


def _vibration(entry: Entry) -> model.Vibration | None:
    if not entry or isinstance(entry.value, bool):
        return model.Vibration() if entry.value else None
    keys = entry.table("a", "b", "zeta", "weight_included")
    return model.Vibration(
        keys["a"].positive() if keys["a"] else None,
        keys["b"].within(1, 1e3) if keys["b"] else None,
        keys["zeta"].within(1e-3, 0.1) if keys["zeta"] else None,
        keys["weight_included"].flag(False),
    )


def read(entry: Entry) -> model.LaminateCase:
    keys = entry.table(*_KEYS, *PLATE_KEYS, *LOADING_KEYS)
    factors = keys["factors"].table(*_OWN_FACTORS, *ACTION_FACTORS)
    layup = read_layup(keys["layers"], keys["layup"])
    plate = read_plate(keys, "mindlin", layup.thickness)
    if not 1e-5 * plate.region.size <= layup.thickness <= plate.region.size:
        keys["layers"].refuse(
            f"{layup.thickness:g} mm does not suit a plate {plate.region.size:g} mm long; "
            "check the units"
        )
    standard: Any = keys["standard"].choice(get_args(model.Standard), "EN 1995-1-1")
    annex = standard if standard == "DIN 1052" else keys["annex"].choice(library("annexes"), "EN")
    if annex == "DIN 1052" and standard == "EN 1995-1-1":
        keys["annex"].refuse('DIN 1052 is a "standard" of its own')
    service_class = keys["service_class"].whole(1, 3) if keys["service_class"] else 1
    national, ratios = read_choices(annex, service_class)
    loading = read_loading(keys, factors)
    return model.LaminateCase(
        keys["name"].text(""),
        plate,
        layup,
        standard,
        national,
        _deflections(keys["deflection"], usual_ratios(standard, ratios, loading)),
        loading,
        service_class,
        {
            name: factors[name].within(*bounds)
            for name, bounds in _OWN_FACTORS.items()
            if factors[name]
        },
        _nds(keys["nds"]),
        keys["load_duration"].choice(get_args(Duration), "permanent"),
        keys["span_by_span"].flag(True),
        keys["bending_rule"].choice(
            get_args(model.BendingRule), "total" if standard == "NDS 2015" else "split"
        ),
        keys["equivalent_stress"].choice(get_args(model.EquivalentStress), "von_mises"),
        _vibration(keys["vibration"]),
        read_probes(keys["probes"], len(layup.layers)),
    )
