"""The check of a steel plate, as an object of the document."""

from typing import Any

from ...engine.model.steel_plate import SteelPlateCase
from ...files.kinds import read_case
from ...geometry.source import Source
from ...jobs.job import Remarks
from ..core.fields import to_case
from ..core.objects import CheckType, OwnThickness, Reading
from ..inputs import loading, steel
from . import plate_model
from .plate_check import PLATE_PARTS, build_supports_and_loads, plate_keys, plate_notes
from .plate_claim import plate_claim
from .plies import loose_plies
from .rebates import bearing_rebates
from .steel_plate_inputs import (
    CURRENT_EDITION,
    GROUPS,
    USUAL_THICKNESS,
    analysis_values,
    keys_without_fields,
)


def _add(source: Source, element: str) -> Any:
    plate, chosen = plate_model.choose_plate(source, element)
    check = STEEL_PLATE.create_for(
        source,
        **chosen,
        Grade=steel.first_grade(source),
        Edition=CURRENT_EDITION,
        OwnThickness=plate.thickness is None,
        Thickness=plate.thickness or USUAL_THICKNESS,
    )
    STEEL_PLATE.add_part(check, "Supports")
    STEEL_PLATE.add_usual_loads(check)
    return check


def _read(check: Any) -> Reading:
    plate = plate_model.plate_of(check)
    material, notes = steel.steel_of(check, plate.source)
    notes += (*plate.notes, *plate_notes(check, plate))
    own = STEEL_PLATE["Thickness"].get(check)
    thickness = own if check.OwnThickness else plate.thickness or 0.0
    if plate.thickness and thickness != plate.thickness:
        notes += (f"The check uses t = {own:g} mm, but the solid is {plate.thickness:g} mm thick.",)
    case = {"thickness": thickness, "material": material, **plate_keys(check, plate)}
    case |= loading.merged(to_case(check, STEEL_PLATE.fields), keys_without_fields(check))
    case = loading.with_further_keys(check, case)
    limits = (*bearing_rebates(case, plate, steel=True), *loose_plies(plate, thickness))
    remarks = Remarks(out_of_scope=limits, weakening=plate.weakening)
    return Reading(case, plate.frame, notes, plate.thickness or 0, remarks=remarks)


def _recognise(source: Source) -> list[dict[str, Any]]:
    material = steel.known_material(source)
    return [plate.geometry_keys() | material for plate in plate_model.plates_in(source)]


def _build(document: Any, data: dict[str, Any]) -> Any:
    case: SteelPlateCase = read_case(data)[1]
    source = plate_model.build_plate(document, case.name, case.plate.region, case.thickness)
    values = loading.loading_values(case.loading, case.probes)
    if case.cycles and case.cycles.fatigue_between:
        values["FurtherKeys"]["cycles"] = {"fatigue_between": case.cycles.fatigue_between}
    check = STEEL_PLATE.create_for(
        source,
        Axes=plate_model.own_axes(source),
        Thickness=case.thickness,
        DeflectionLimit=case.deflection_limit or 0,
        FrequencyLimit=case.frequency_limit or 0,
        gamma_M0=case.factors.gamma_M0,
        gamma_M1=case.factors.gamma_M1,
        **analysis_values(case),
        **steel.steel_values(case.material),
        **values,
    )
    build_supports_and_loads(check, case.plate, case.loading)
    return check


STEEL_PLATE = CheckType(
    "steel_plate",
    "Steel plate",
    GROUPS,
    parts=PLATE_PARTS,
    add=_add,
    read=_read,
    recognise=_recognise,
    build=_build,
    claim=plate_claim,
    key_values=("w_max", "sigma_eq_max", "f_1", "alpha_cr", "load_factor"),
    preferences=("Actions", "Plated", "Steel"),
    own_thickness=OwnThickness(
        lambda check: check.OwnThickness, lambda check, case: {"OwnThickness": True}
    ),
)
