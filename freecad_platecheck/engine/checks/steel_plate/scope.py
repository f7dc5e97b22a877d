"""The limits, warnings and assumptions of a steel plate's check."""

from ...codes import en1993_1_7 as rules
from ...mechanics.nonlinear.limits import GREATEST_ROTATION, SECOND_ORDER
from ...model.analysis import ANALYSIS_NAMES, IMPERFECT, PLASTIC
from ...steps import rounded
from ..plates.edge_loads import swallowed
from ..plates.plate_loads import unloaded
from .analysis.buckling import share_beyond_linear_theory
from .analysis.paths import too_turned, why_short
from .load_factors import gives_resistance
from .verification import Verification

_THIN = 0.1  # thickness over the shorter side, up to which shear deformation is negligible


def _deflection(verification: Verification, index: int) -> float:
    return float(verification.amplifiers.get(index, 1)) * verification.deflections[index].value


def _beyond_linear_theory(verification: Verification, index: int) -> str | None:
    model, w = verification.model, _deflection(verification, index)
    return rules.limit_of_linear_theory(w, model.case.thickness, model.described(index))


def _limit_of(verification: Verification, index: int) -> str | None:
    model, analysed = verification.model, verification.analysed
    loads, alpha_cr = model.described(index), model.alpha_cr(index)
    one = analysed.traces[index] if analysed.traces else None
    if one and analysed.runs[index].to_limit:
        if not gives_resistance(one):
            return why_short(one, loads)
        if not one.arrived:
            return None
    elif one and not one.arrived and (analysed.kind in PLASTIC or not analysed.complete):
        failed = any(gives_resistance(other) and not other.arrived for other in analysed.to_limit)
        return None if failed else why_short(one, loads)
    if analysed.kind not in ("LA", "MNA"):
        turned = analysed.complete and analysed.rotations[index] > GREATEST_ROTATION
        return too_turned(f"under {loads}") if turned else None
    if alpha_cr <= (1 if analysed.kind == "LA" else SECOND_ORDER) and model.bends(index):
        return (
            f"Under {loads} the buckling factor is {rounded(alpha_cr, 3)}, so that {analysed.kind} "
            "misses how compression amplifies the bending. Allow large deflections."
        )
    if model.edition.is_prestandard:
        return _beyond_linear_theory(verification, index)
    share = share_beyond_linear_theory(model, index)
    return rules.in_plane_limit(share, loads) if share else None


def doubted_combinations(verification: Verification) -> frozenset[int]:
    """The combinations in which the analysis may overstate stress and deflection.

    A small-deflection analysis ignores membrane action, so a failure may be false. If it only
    ignores the amplification by compression, the true values are greater, and a failure stands.
    """
    is_small = verification.analysed.kind in ("LA", "MNA")
    return frozenset(
        index
        for index in range(len(verification.model.combinations.members))
        if (verification.analysed.failure or _limit_of(verification, index))
        and (not is_small or _beyond_linear_theory(verification, index))
    )


def limits(verification: Verification) -> list[str]:
    """The limits of scope. If several combinations exceed one, the most deflected is named."""
    model, deflections = verification.model, verification.deflections
    order = sorted(range(len(deflections)), key=lambda index: -deflections[index].value)
    reasons = (_limit_of(verification, index) for index in order)
    found = [verification.analysed.failure or next(filter(None, reasons), None)]
    found += swallowed(model.linear.solution, model.combinations)
    if not model.combinations.ultimate:
        found.append("No combination is persistent or accidental, so strength is unchecked.")
    found += unloaded(model.linear.solution, model.combinations)
    return list(filter(None, found))


def warnings(verification: Verification) -> list[str]:
    model, analysed = verification.model, verification.analysed
    case, region = model.case, model.case.plate.region
    thin = case.plate.theory == "kirchhoff"
    ultimate = analysed.to_limit
    found = {
        "With no serviceability combination, deflection is taken at design loads.": (
            case.deflection_limit and not model.combinations.service
        ),
        "The plate is thicker than a tenth of its width: use the Mindlin theory.": (
            thin and case.thickness > _THIN * region.shorter_side
        ),
        "At a hole narrower than ten times the thickness, the Kirchhoff theory gives too low "
        "a peak stress: use the Mindlin theory if that peak matters.": (
            thin and any(hole.size < case.thickness / _THIN for hole in region.holes)
        ),
        "gamma_M0 is below 1, which raises the resistance: it divides f_y.": (
            case.factors.gamma_M0 < 1
        ),
        "No load compresses the plate, so it has no buckling mode and no imperfection.": (
            analysed.kind in IMPERFECT and not analysed.imperfections
        ),
        "The plate does not carry its loads; values and maps are those at the greatest load.": any(
            gives_resistance(one) and not one.arrived for one in ultimate
        ),
        "A point force or point support acts over about the thickness in a plastic analysis, and "
        "the load factor depends on that. Give its real bearing area.": (
            ultimate and model.layout.drawing.marks
        ),
        "The plate snaps through before it yields; the path goes on beyond that peak.": any(
            one.snaps for one in ultimate
        ),
        "The plate yields under its loads, and keeps a permanent set.": any(
            one.arrived and one.shown.face_strains.any() for one in ultimate
        ),
        "The load still rises where the theory ends, so the load factor is a lower bound. Set a "
        "tolerable deflection if the plate must stop sooner.": any(
            one.arrived and one.ending == "rotation" for one in ultimate
        ),
    }
    notes = [*analysed.notes, *model.combinations.warnings]
    if analysed.kind == "LA" and not model.edition.is_prestandard:
        deflections = [_deflection(verification, i) for i in range(len(model.modes))]
        if (w := max(deflections)) >= case.thickness:
            notes.append(rules.membrane_action_left_out(w, model.described(deflections.index(w))))
    return [*notes, *(text for text, applies in found.items() if applies)]


def assumptions(verification: Verification) -> list[str]:
    case, kind = verification.model.case, verification.analysed.kind
    is_prestandard = verification.model.edition.is_prestandard
    slope = (
        f"hardens with a slope of {case.hardening:g} MPa" if case.hardening else "does not harden"
    )
    found = {
        f"{ANALYSIS_NAMES[kind]} ({kind}).": True,
        "The user holds it to LA, as ENV 1993-1-7, 3.2.3.1(6) asks for bridges.": (
            case.analysis == "LA" and is_prestandard
        ),
        "Each combination is solved on its own; all its loads grow together, and keep their "
        "direction.": kind != "LA",
        f"The steel yields by von Mises, and {slope}.": kind in PLASTIC,
        "The imperfection has the shape of the first buckling mode, with the worse sign.": bool(
            verification.analysed.imperfections
        ),
        "Buckling follows EN 1993-1-5:2006 in place of its pre-standard.": (
            is_prestandard and kind != "GMNIA" and any(verification.model.modes)
        ),
        "Supports hold both ways, so corners do not lift.": True,
    }
    return [text for text, applies in found.items() if applies]
