"""Cases of the kind `sheeting`."""

from dataclasses import replace
from typing import get_args

from ....engine.model.actions import DESIGN
from ....engine.model.cold_formed import ColdFormed
from ....engine.model.shapes.pitch import classify_pitch
from ....engine.model.sheeting import (
    Pattern,
    PerforatedZone,
    Perforation,
    SheetingCase,
    SheetLoad,
    StiffnessRule,
    SupportType,
    ThicknessRule,
)
from ...units import LENGTH, STRESS
from ..entry import Entry
from ..loading import ACTION_FACTORS, LOADING_KEYS, read_loading
from ..profile import PROFILE_KEYS, read_cold_formed, read_profile
from ..steel import STEEL_FACTORS

MOST_SPANS, MOST_TABLE_ROWS = 10, 100


def _sheet(keys: dict[str, Entry], factors: dict[str, Entry]) -> ColdFormed:
    # Roles are found on the endless sheet, where a pitch may well begin inside a groove.
    roles = classify_pitch(*read_profile(keys))
    sheet = read_cold_formed(keys | {"walls": Entry(None)}, factors, periodic=True)
    return replace(sheet, roles=roles)


def _perforation(entry: Entry) -> Perforation | None:
    if not entry:
        return None
    keys = entry.table("pattern", "diameter", "spacing", "zone", "width", "between", "t_b_rule")
    diameter, spacing = keys["diameter"].positive(LENGTH), keys["spacing"].positive(LENGTH)
    if diameter >= spacing:
        keys["spacing"].refuse("must exceed the diameter; it is measured between hole centres")
    between = None
    if keys["between"]:
        lower, upper = sorted(keys["between"].pair(LENGTH))
        between = (lower, upper)
    return Perforation(
        keys["pattern"].choice(get_args(Pattern)),
        diameter,
        spacing,
        keys["zone"].choice(get_args(PerforatedZone), "web"),
        keys["width"].optional(LENGTH),
        between,
        keys["t_b_rule"].choice(get_args(ThicknessRule), "thinner"),
    )


def _load(entry: Entry) -> SheetLoad:
    variant = entry.variant(("pressure", "self_weight"), ("case",))
    keys = entry.table(variant, "case")
    case, size = keys["case"].text(DESIGN), keys[variant]
    if variant == "pressure":
        return SheetLoad(pressure=size.number(STRESS), case=case)
    factor = float(size.value) if isinstance(size.value, bool) else size.number()
    return SheetLoad(self_weight=factor, case=case)


def _spans(entry: Entry, most: int) -> tuple[float, ...]:
    items = entry.items()
    if len(items) > most:
        entry.refuse(f"{len(items)} spans; the limit is {most}")
    # The range catches spans typed in metres.
    return tuple(item.within(100, 50000, LENGTH) for item in items)


def read(entry: Entry) -> SheetingCase:
    own = ("factors", "perforation", "spans", "loads", "limits", "bearing", "load_span")
    choices = ("support_type", "iterate_web_strips", "stiffness")
    keys = entry.table("format", "kind", "name", *own, *choices, *PROFILE_KEYS, *LOADING_KEYS)
    factors = keys["factors"].table(*STEEL_FACTORS, *ACTION_FACTORS)
    spans = _spans(keys["spans"], MOST_SPANS)
    loads = tuple(_load(item) for item in keys["loads"].items())
    if loads and not spans:
        keys["spans"].refuse("missing; the loads need at least one span, such as [3000]")
    bearing = keys["bearing"].optional(LENGTH)
    if bearing and len(spans) > 1 and bearing >= min(spans):
        keys["bearing"].refuse(f"{bearing:g} mm is as long as a span")
    rows = keys["load_span"].table("spans")["spans"]
    return SheetingCase(
        keys["name"].text(""),
        _sheet(keys, factors),
        _perforation(keys["perforation"]),
        spans,
        loads,
        read_loading(keys, factors),
        keys["limits"].table("span_ratio")["span_ratio"].optional(),
        bearing,
        _spans(rows, MOST_TABLE_ROWS) if rows else None,
        support_type=keys["support_type"].choice(get_args(SupportType), "flat"),
        iterate_web_strips=keys["iterate_web_strips"].flag(False),
        stiffness=keys["stiffness"].choice(get_args(StiffnessRule), "interpolated"),
    )
