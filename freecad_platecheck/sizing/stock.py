"""What can be bought: plates, sheet gauges and layups, and a case made of one of them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ..engine.errors import InputError
from ..engine.model.cold_formed import Gauge
from ..files.cases.entry import Entry
from ..files.cases.layup import read_layup
from ..files.libraries import library
from ..files.units import LENGTH
from ..jobs.job import Job
from .kinds import sizing_of

ALL_LAYUPS = "All layups"
STRESS_KEYS = ("compression_x", "compression_y", "shear")
_REDUCTIONS = ("k_33", "k_44", "k_55", "k_88")


@dataclass(frozen=True)
class Stock:
    """A thickness that can be bought. For a laminate, `layup` names it in the library."""

    thickness: float
    layup: str = ""

    @property
    def name(self) -> str:
        return self.layup or f"{self.thickness:g} mm"


def series_for(kind: str) -> list[str]:
    """The series for a kind, the default first. Layups are grouped by their first word."""
    sizing = sizing_of(kind)
    if sizing.made_of == "layup":
        return [ALL_LAYUPS, *dict.fromkeys(name.split(" ")[0] for name in library("layups"))]
    return [name for name, entry in library("stock").items() if entry.get("for") == sizing.series]


def stock_for(kind: str, among: str | Sequence[Any] | None = None) -> list[Stock]:
    """The stock, thinnest first. `among` is a series, or a list of thicknesses or layups."""
    of_layups = sizing_of(kind).made_of == "layup"
    if among is None or isinstance(among, str):
        names = series_for(kind)
        series = Entry(among, "The stock").choice(names, names[0] if names else None)
        if of_layups:
            among = [n for n in library("layups") if series in (ALL_LAYUPS, n.split(" ")[0])]
        else:
            among = library("stock")[series].get("thicknesses", ())
    items = Entry(list(among or ()), "The stock").items()
    if not items:
        raise InputError("The stock is empty; list what may be used.")
    if of_layups:
        chosen = (Entry(item.choice(library("layups"))) for item in items)
        found = [Stock(read_layup(name, Entry(None)).thickness, name.value) for name in chosen]
    else:
        found = [Stock(round(item.positive(LENGTH), 6)) for item in items]
    return sorted(dict.fromkeys(found), key=lambda stock: stock.thickness)


def thickness_in(case: dict[str, Any]) -> float:
    """The thickness in a case from a document. For a profile it is that of the thinnest wall."""
    if "layers" in case:
        return sum(layer["thickness"] for layer in case["layers"])
    given = case["thickness"]
    return min(given) if isinstance(given, list) else given


def thickness_for(case: dict[str, Any], stock: Stock) -> float:
    """The thickness to write into a case. A gauge loses its coating unless the case is nominal."""
    bare = sizing_of(case["kind"]).made_of == "gauge" and not case.get("nominal")
    return round(stock.thickness - Gauge.coating if bare else float(stock.thickness), 6)


def _with_layup(case: dict[str, Any], stock: Stock) -> dict[str, Any]:
    """The case with another layup, in the same orientation and with the user's reductions."""
    stored, own = library("layups")[stock.layup], case.get("layup", {})
    new = read_layup(Entry(stock.layup), Entry(None))
    turn = case["layers"][0].get("angle", 0) - new.layers[0].angle
    layers = [
        given | {"thickness": layer.thickness, "angle": (layer.angle + turn) % 180}
        for given, layer in zip(stored["layers"], new.layers, strict=True)
    ]
    options: dict[str, Any] = {name: getattr(new, name) for name in _REDUCTIONS}
    if turn % 180:
        shear = (new.k_55, new.k_44) if turn % 90 == 0 else (min(new.k_44, new.k_55),) * 2
        options["k_44"], options["k_55"] = shear
    options = {name: min(value, own.get(name, 1.0)) for name, value in options.items()}
    options |= {n: getattr(new, n) and own.get(n, True) for n in ("coupled", "edge_glued")}
    options["board_width"] = min(new.board_width, own.get("board_width", new.board_width))
    options["offset"] = own.get("offset", 0) * stock.thickness / thickness_in(case)
    return case | {"layers": layers, "layup": options}


def _with_gauge(case: dict[str, Any], t: float) -> dict[str, Any]:
    """The case with another gauge. The centre line and the ratios of wall thicknesses are kept."""
    given, count = case["thickness"], len(case["centre_line"]) - 1
    old = given if isinstance(given, list) else [given] * count
    new = [round(wall * t / min(old), 6) for wall in old]
    radii = case.get("inner_radius", 0)
    radii = radii if isinstance(radii, list) else [radii] * (count + 1)
    bends = zip(radii[1:-1], pairwise(old), pairwise(new), strict=True)
    inner = [max(r + (min(was) - min(now)) / 2, 0) if r else 0 for r, was, now in bends]
    return case | {
        "thickness": new if isinstance(given, list) else t,
        "inner_radius": [0, *inner, 0],
    }


def made_of(case: dict[str, Any], stock: Stock) -> dict[str, Any]:
    if stock.layup:
        return _with_layup(case, stock)
    t = thickness_for(case, stock)
    if sizing_of(case["kind"]).made_of == "gauge":
        return _with_gauge(case, t)
    return case | {"thickness": t}


@dataclass(frozen=True)
class Basis:
    """The present job of a check. The first `carried` loads of a panel are stresses from its
    structure, worked out for a plate that is `modelled` thick."""

    job: Job
    carried: int = 0
    modelled: float = 0.0

    def job_with(self, stock: Stock, in_model: bool) -> Job:
        """The job with another stock.

        A thinner plate carries the same forces, so its stresses rise. In a thicker plate only the
        shear stress falls, and only if the model is changed too.
        """
        case = made_of(self.job.case, stock)
        if self.carried:
            present = max(self.modelled / self.job.case["thickness"], 1)
            rise = self.modelled / case["thickness"]
            factors = dict.fromkeys(STRESS_KEYS, max(rise, 1))
            factors |= {"shear": rise} if in_model else {}
            scaled = [
                load
                | {
                    k: (np.array(load[k]) * f / present).tolist()
                    for k, f in factors.items()
                    if k in load
                }
                for load in case["loads"][: self.carried]
            ]
            case = case | {"loads": scaled + case["loads"][self.carried :]}
        return replace(self.job, case=case)
