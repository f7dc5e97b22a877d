"""The check of profiled sheeting, as an object of the document."""

from typing import Any

from ...engine.errors import InputError
from ...engine.model.sheeting import Perforation, SheetingCase
from ...files.kinds import read_case
from ...geometry.source import Source
from ..core.fields import assign
from ..core.objects import CheckType, OwnSupports, Reading
from ..inputs import loading
from ..inputs.actions import action_values, actions_of, case_of
from . import profile_model
from .profile_check import OWN_THICKNESS, profile_claim
from .sheeting_inputs import GROUPS, SHEET_LOAD, SPANS

_USUAL_SPAN = 3000.0


def _add(source: Source, element: str) -> Any:
    added = profile_model.add_checks(SHEETING, source, sheet=True, thickness=0.75, element=element)
    for check, reading in added:
        check.Span1 = 0 if reading.length else _USUAL_SPAN
        assign(check, SHEETING.fields, Stiffness="effective")
        SHEETING.add_usual_loads(check, Category="snow", LoadCase="S")
    return added[0][0]


def _load_entry(load: Any) -> dict[str, Any]:
    size = SHEET_LOAD["Pressure" if load.Kind == "pressure" else "WeightFactor"].get(load)
    return case_of(load) | {load.Kind: size}


def _spans(check: Any, length: float) -> list[float]:
    """The spans. An empty one equals the first; if that is empty too, they share the length
    left."""
    typed = ([item.get(check) for item in SPANS] + [0] * check.Spans)[: check.Spans]
    first = typed[0] or (length - sum(typed)) / typed.count(0)
    if first <= 0:
        raise InputError("The solid leaves no length for the first span; type that too.")
    return [span or first for span in typed]


def _read(check: Any) -> Reading:
    reading = profile_model.profile_of(check, sheet=True)
    case, notes = profile_model.profile_keys(check, reading, SHEETING.fields)
    if "perforation" in case:
        case["perforation"]["pattern"] = check.Pattern
    if check.Spans > 0:
        case["spans"] = _spans(check, reading.length)
        if reading.length > 1.01 * (total := sum(case["spans"])):
            notes += (
                f"The spans add up to {total:g} mm, but the solid is {reading.length:g} mm long.",
            )
        case |= {"loads": list(map(_load_entry, check.Loads)), "actions": actions_of(check.Loads)}
    length = sum(case.get("spans", ())) or reading.length
    repeats, (first_y, _, last_y, _) = reading.repeats, reading.profile.bounds
    if len(repeats) == 1 and not reading.length:  # one drawn rib stands for a whole sheet
        repeats = tuple(repeats[0] + (last_y - first_y) * number for number in range(5))
    return Reading(loading.with_further_keys(check, case), reading.frame, notes, length, repeats)


def _perforation_values(given: Perforation) -> dict[str, Any]:
    return {
        "Pattern": given.pattern,
        "Diameter": given.diameter,
        "Spacing": given.spacing,
        "Zone": given.zone,
        "PerforatedWidth": given.width or 0,
        "Banded": bool(given.between),
        "Band": given.between or (0, 0),
        "ThicknessRule": given.t_b_rule,
    }


def _build(document: Any, data: dict[str, Any]) -> Any:
    case: SheetingCase = read_case(data)[1]
    check = profile_model.build_check(SHEETING, document, case.name, case.sheet, sheet=True)
    values = loading.loading_values(case.loading)
    if case.table_spans:
        values["FurtherKeys"]["load_span"] = {"spans": case.table_spans}
    values |= {
        "Spans": len(case.spans),
        "Bearing": case.bearing or 0,
        "SupportType": case.support_type,
        "SpanRatio": case.span_ratio or 0,
        "IterateWebStrips": case.iterate_web_strips,
        "Stiffness": case.stiffness,
    }
    values |= {item.name: span for item, span in zip(SPANS, case.spans, strict=False)}
    assign(
        check,
        SHEETING.fields,
        **values,
        **(_perforation_values(case.perforation) if case.perforation else {}),
    )
    for load in case.loads:
        size = (
            {"Kind": "self_weight", "WeightFactor": load.self_weight}
            if load.self_weight
            else {"Pressure": load.pressure}
        )
        SHEET_LOAD.add_to(check, "Loads", **size, **action_values(load.case, case.loading.actions))
    return check


SHEETING = CheckType(
    "sheeting",
    "Sheeting",
    GROUPS,
    parts={"Loads": SHEET_LOAD},
    add=_add,
    read=_read,
    recognise=lambda source: profile_model.recognise(source, sheet=True),
    build=_build,
    claim=lambda check, parts: profile_claim(check, parts, sheet=True),
    key_values=("w_max", "I_eff", "M_c_Rd", "R_w_Rd_end", "R_w_Rd_inner"),
    preferences=("Actions", "ColdFormed", "Steel"),
    own_thickness=OWN_THICKNESS,
    own_supports=OwnSupports("Spans", "Spans and supports"),
)
