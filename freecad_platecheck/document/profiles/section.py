"""The check of a cold-formed section, as an object of the document."""

from dataclasses import asdict
from typing import Any

from ...engine.errors import InputError
from ...engine.model.section import SectionCase
from ...files.kinds import read_case
from ...geometry.source import Source
from ..core.fields import assign
from ..core.objects import CheckType, OwnSupports, Reading
from . import profile_model
from .profile_check import OWN_THICKNESS, profile_claim
from .section_inputs import FORCES, GROUPS, MORE_FORCES


def _add(source: Source, element: str) -> Any:
    added = profile_model.add_checks(SECTION, source, sheet=False, thickness=2.0, element=element)
    for check, reading in added:
        check.Member = bool(reading.length)
    return added[0][0]


def _read(check: Any) -> Reading:
    reading = profile_model.profile_of(check, sheet=False)
    case, notes = profile_model.profile_keys(check, reading, SECTION.fields)
    case["forces"] = [case["forces"], *MORE_FORCES.get(check)]
    length = reading.length
    if check.Member:
        length = case["member"]["length"] = SECTION["Length"].get(check) or reading.length
        if not length:
            raise InputError("The profile has no length of its own; give the member's length.")
        case["member"] |= {} if check.Curve == "auto" else {"curve": check.Curve}
    return Reading(case, reading.frame, notes, length)


def _build(document: Any, data: dict[str, Any]) -> Any:
    case: SectionCase = read_case(data)[1]
    check = profile_model.build_check(SECTION, document, case.name, case.sheet, sheet=False)
    values: dict[str, Any] = {
        "Restrained": case.restrained,
        "HeldFlange": case.held_flange,
        "OnCleats": case.on_cleats,
        "Iterate": case.sheet.iterate_stiffeners,
        "CriticalStress": case.critical_stress,
        "Forming": case.forming,
    }
    if case.forces:
        # The set with a local force comes first, since its fields hold the bearing.
        first, *others = sorted(case.forces, key=lambda forces: not forces.F)
        values |= {item.name: getattr(first, item.key.removeprefix("forces.")) for item in FORCES}
        values["MoreForces"] = [asdict(forces) for forces in others]
    if bearing := case.bearing:
        values |= {
            "Bearing": bearing.length,
            "EndDistance": bearing.end_distance,
            "Opposed": bearing.opposed,
            "WebHeld": bearing.web_held,
        }
    if member := case.member:
        values |= {"Member": True, "Length": member.length, "Curve": member.curve or "auto"}
        values |= {"Diagram": member.diagram, "LoadLevel": member.load_level}
        lengths = {
            "LengthY": member.length_y,
            "LengthZ": member.length_z,
            "LengthT": member.length_T,
        }
        values |= {name: length for name, length in lengths.items() if length != member.length}
    assign(check, SECTION.fields, **values)
    return check


SECTION = CheckType(
    "section",
    "Cold-formed section",
    GROUPS,
    add=_add,
    read=_read,
    recognise=lambda source: profile_model.recognise(source, sheet=False),
    build=_build,
    claim=lambda check, parts: profile_claim(check, parts, sheet=False),
    key_values=("A_eff", "I_eff_y", "N_c_Rd", "N_b_Rd", "V_z_Rd", "M_cy_Rd", "M_b_Rd"),
    preferences=("ColdFormed", "Steel"),
    own_thickness=OWN_THICKNESS,
    own_supports=OwnSupports("Member", "Supports of the member"),
)
