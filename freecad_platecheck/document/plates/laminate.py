"""The check of a laminated plate, as an object of the document."""

from typing import Any

from ...engine.errors import InputError
from ...engine.model.laminate import LaminateCase
from ...engine.model.shapes.curves import place
from ...files.cases.entry import Entry
from ...files.kinds import read_case
from ...files.libraries import library
from ...geometry.source import Source
from ...jobs.job import Remarks
from ..core.fields import to_case
from ..core.objects import CheckType, Reading
from ..inputs import loading
from . import layup, plate_model
from .laminate_inputs import GROUPS, PLANE_POINTS, deflection_values
from .plate_check import LAMINATE_PARTS, build_supports_and_loads, plate_keys, plate_notes
from .plate_claim import plate_claim
from .rebates import bearing_rebates


def _require_all_layers(plate: plate_model.PlateModel) -> None:
    """Refuse a recess in a laminate, since it cuts the outer layer, which carries the most."""
    if plate.thinned_at:
        raise InputError(
            f"{plate.source.label}: the recess near {place(plate.thinned_at)} cuts into the outer "
            "layer; model it as a hole, or check a plate without that layer."
        )


def _add(source: Source, element: str) -> Any:
    plate, chosen = plate_model.choose_plate(source, element)
    _require_all_layers(plate)
    check = LAMINATE.create_for(source, Limit_characteristic=300, Limit_final=250, **chosen)
    check.BendingRule = "total"
    check.Floor_a = check.Floor_b = check.Floor_zeta = 0.0
    check.Layup = layup.fitting_layup(check.Document, plate.thickness)
    LAMINATE.add_part(check, "Supports")
    LAMINATE.add_usual_loads(check, Pressure=0.002)
    return check


def _read(check: Any) -> Reading:
    plate = plate_model.plate_of(check)
    _require_all_layers(plate)
    if check.Layup not in layup.layups_in(check.Document):
        raise InputError("The plate has no layup; choose one.")
    thickness, notes = layup.thickness_of(check.Layup), [*plate.notes, *plate_notes(check, plate)]
    if plate.thickness and abs(thickness - plate.thickness) > 0.5:
        notes.append(
            f"The layup is {thickness:g} mm thick, but the solid {plate.thickness:g} mm; "
            "the layup counts."
        )
    case = (
        layup.layup_keys(check.Layup) | plate_keys(check, plate) | to_case(check, LAMINATE.fields)
    )
    own_length, points = (
        LAMINATE["OwnLength"].get(check),
        [item.get(check) for item in PLANE_POINTS],
    )
    case["deflection"] = case.get("deflection", {}) | {
        "length": own_length if check.ReferenceLength == "own" else check.ReferenceLength,
        "plane": points if check.ReferencePlane == "points" else check.ReferencePlane,
    }
    case = loading.with_further_keys(check, case)
    remarks = Remarks(
        out_of_scope=bearing_rebates(case, plate, steel=False), weakening=plate.weakening
    )
    return Reading(case, plate.frame, tuple(notes), plate.thickness or 0, remarks=remarks)


def _build(document: Any, data: dict[str, Any]) -> Any:
    case: LaminateCase = read_case(data)[1]
    entry = Entry(data)
    source = plate_model.build_plate(document, case.name, case.plate.region, case.layup.thickness)
    check = LAMINATE.create_for(
        source,
        Axes=plate_model.own_axes(source),
        Standard=case.standard,
        Annex=entry.peek("annex").choice(library("annexes"), "EN").replace("DIN 1052", "EN"),
        ServiceClass=str(case.service_class),
        NdsMethod=case.nds.method,
        C_M=case.nds.C_M or 0,
        Temperature=case.nds.temperature,
        OwnLimits=bool(entry.peek("deflection").peek("ratios")),
        Theory=case.plate.theory,
        BendingRule=case.bending_rule,
        EquivalentStress=case.equivalent_stress,
        LoadDuration=case.load_duration,
        SpanBySpan=case.span_by_span,
        **case.own_factors,
        **deflection_values(case),
        **loading.loading_values(case.loading, case.probes),
    )
    check.Layup = layup.new_layup(document, entry.peek("layers").value, entry.peek("layup").value)
    build_supports_and_loads(check, case.plate, case.loading)
    return check


def _recognise(source: Source) -> list[dict[str, Any]]:
    """The plates in a source. Their thickness becomes a note, since the layers decide it."""
    found = [plate.geometry_keys() for plate in plate_model.plates_in(source)]
    for keys in found:
        if "thickness" in keys:
            layers = f"Its layers should add up to {keys.pop('thickness'):g} mm."
            keys["notes"] = [layers, *keys.get("notes", ())]
    return found


LAMINATE = CheckType(
    "laminate",
    "Laminate",
    GROUPS,
    {"Layup": "App::PropertyLinkGlobal"},
    parts=LAMINATE_PARTS,
    add=_add,
    read=_read,
    recognise=_recognise,
    build=_build,
    claim=plate_claim,
    key_values=("w_max", "f_1", "utilisation_stress"),
    preferences=("Actions", "Timber"),
    own_thickness=None,
)
