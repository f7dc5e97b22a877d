"""Puts the stresses of a structure into the case of one of its panels."""

from dataclasses import replace
from typing import Any

from ...engine.errors import InputError
from ...engine.maps import ENVELOPE
from ...engine.model.actions import DESIGN
from ...geometry.stresses.fitting import GREATEST_MISFIT
from ...geometry.stresses.forces import force_lines
from ...geometry.stresses.girder import ACROSS, POINT_FORCE
from ...geometry.stresses.states import State, Stresses
from ...geometry.structures.finder import Found
from ...geometry.structures.junctions import Plate
from ...jobs.job import Remarks
from .structure import STRUCTURE
from .survey import Survey

_NO_LOAD = "It has no load yet; give its structure forces or FEM results, or add a load to it."
_SOURCES = {
    "table": "The stresses follow from N, M and V by beam theory, on the gross section, without "
    "torsion or shear lag. The greatest shear acts together with the worst direct stress.",
    "fem": "The stresses are membrane stresses from FreeCAD FEM, times {factor:g}. They miss a "
    "linear distribution by {misfit:.0%} of the greatest.",
}


def _loads(state: State, scale: float) -> list[dict[str, Any]]:
    def tidy(value: float) -> float:
        return round(float(value) * scale, 3) + 0.0

    load = {
        "case": state.name,
        "compression_x": list(map(tidy, state.along)),
        "compression_y": list(map(tidy, state.across)),
        "shear": tidy(state.shear),
    } | ({"pressure": float(f"{state.pressure:.6g}")} if state.pressure else {})
    patches = (
        {"patch_force": round(p.force), "bearing": round(p.bearing, 1), "at": round(p.at, 3)}
        | {"case": state.name, "type": p.type}
        for p in state.patches
    )
    return [load, *patches]


def _for_stiffener(
    found: Found, states: list[State], case: dict[str, Any], notes: list[str]
) -> list[State]:
    """Choose the method and the loads for the check of a transverse stiffener.

    A stiffener must be rigid if it has neighbours, whose checks assume that. It must also be rigid
    under a force of the structure, since the bearing on the bare web is unknown.
    """
    bent = any(
        max(state.across) > GREATEST_MISFIT * state.peak or state.pressure for state in states
    ) or any(load.get("pressure") or any(load.get("compression_y", ())) for load in case["loads"])
    bears = any(state.patches for state in states)
    patched = bears or any(load.get("patch_force") for load in case["loads"])
    if bent:
        case["method"] = "reduced_stress"
    elif patched and case["method"] == "effective_width":
        case["method"] = "auto"  # effective widths need a flange under the force
    rigid = (found.neighbours or bears) and case["method"] != "reduced_stress"
    case["rigid_stiffeners"] = rigid or case.get("rigid_stiffeners", False)
    if rigid or case["method"] == "effective_width":
        return [replace(state, across=(0.0, 0.0)) for state in states]
    if found.neighbours and not case["rigid_stiffeners"]:
        notes.append(
            "By reduced stress it may count as flexible, while the next stiffeners count as rigid."
        )
    return states


def _shown(found: Found) -> tuple[float, ...]:
    """The range of x that a stiffener's check colours. The adjacent panels have their own maps."""
    transverse = [one for one in found.bay.reading.stiffeners if one.along == "y"]
    walls = [wall for one in transverse for wall in one.placed_walls(found.bay.piece.t)]
    if found.stiffener is None or not walls:
        return ()
    xs, t = [end.real for w in walls for end in (w.start, w.end)], max(w.t for w in walls)
    margin = t + 1e-3 * found.bay.reading.length
    return min(xs) - margin, max(xs) + margin


def _thin_flanges(
    check: Any, survey: Survey, found: Found, thinned: dict[Plate, float], case: dict[str, Any]
) -> None:
    """Thin both flanges by the ratio of the most thinned plate that touches this one."""
    own, feet = found.bay.layout.plate, survey.finding.model.feet
    touching = (share for one, share in thinned.items() if (one, own) in feet or (own, one) in feet)
    share = min(touching, default=1.0)
    for key in ("flange", "flange_y_min") if check.Flanges == "model" else ():
        if key in case:
            case[key]["thickness"] = round(share * case[key]["thickness"], 4)


def _is_loaded(structure: Any, states: list[State]) -> bool:
    """Whether the structure has any load. If so, FEM gives some stress in every panel."""
    if structure.Stresses == "table":
        return any(line.forces.any() for line in force_lines(STRUCTURE["Forces"].get(structure)))
    return any(state.peak or state.pressure for state in states)


def loaded_case(
    check: Any, survey: Survey, found: Found, case: dict[str, Any]
) -> tuple[dict[str, Any], list[str], Remarks]:
    structure, own = check.Structure, case["loads"]
    stresses = survey.stresses(structure, found) if check.StructureStresses else Stresses()
    states, notes, assumptions = stresses.states, list(stresses.notes), []
    patched = any("patch_force" in load for load in own)
    limits = [
        limit
        for limit in dict.fromkeys(stresses.limits)
        if not (own and limit == ACROSS) and not (patched and limit.startswith(POINT_FORCE))
    ]
    if found.stiffener is not None:
        states = _for_stiffener(found, states, case, notes)
        assumptions.append("This is the check of a stiffener, with the panel on either side of it.")
    if stresses.post:
        case["post"] = dict(vars(stresses.post))
    if thinned := survey.thinned_beside(structure, found):
        _thin_flanges(check, survey, found, thinned, case)
        if states and structure.Stresses == "fem":
            notes.append(
                "Other plates are checked thinner than in the FEM model, which would raise these "
                "stresses. Change the model, and solve it again."
            )
    if not found.bay.piece.measured:
        notes.append(f"Its face has no thickness of its own; {case['thickness']:g} mm is taken.")
    if states:
        if case["actions"] or case.get("combinations"):
            raise InputError(
                "The stresses of the structure are design values, so this panel's own loads must "
                "be design values too, without combinations."
            )
        reserved = (DESIGN, ENVELOPE)
        states = [replace(s, name=f"{s.name} forces") if s.name in reserved else s for s in states]
        # A plate that is typed thinner than it is modelled has to carry the same forces.
        scale = max(found.bay.piece.t / case["thickness"], 1.0)
        case["loads"] = [load for state in states for load in _loads(state, scale)] + own
        case["combinations"] = [{"name": s.name, "factors": {s.name: 1}} for s in states]
        case["from_structure"] = _is_loaded(structure, states)
        source = _SOURCES[structure.Stresses]
        assumptions.append(source.format(factor=structure.Factor, misfit=stresses.misfit or 0))
        assumptions += dict.fromkeys(stresses.basis)
    elif not own:
        case["loads"], limits = [{"shear": 0}], limits or [_NO_LOAD]
    assumptions.append("The plates on its edges are taken to hold them straight.")
    if leftovers := survey.finding.leftovers:
        names = "; ".join(one.name for one in leftovers[:5]) + ("; …" if len(leftovers) > 5 else "")
        assumptions.append(f"No check covers {len(leftovers)} of the structure's parts: {names}.")
    if limits:
        case["out_of_scope"] = [*case.get("out_of_scope", ()), *limits]
    return case, notes, Remarks(tuple(assumptions), _shown(found))
