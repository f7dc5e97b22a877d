"""Which checks of a steel plate stay valid when the case exceeds a limit of scope."""

from collections.abc import Sequence
from dataclasses import replace

from ...model.analysis import PLASTIC
from ...result import Check, governing_by_id
from ..plates.edge_loads import swallowed
from .cycles import Cycled
from .scope import doubted_combinations
from .verification import Verification

_BY_EDGE_STRESSES = ("buckling", "buckling_with_bending")


def _without_doubted(verification: Verification, checks: Sequence[Check]) -> list[Check]:
    """Check stress and deflection again, in the combinations for which the analysis is valid."""
    ids, limit = {check.id for check in checks}, verification.model.case.deflection_limit
    found = []
    if (
        "plastic_limit" in ids
        and verification.ultimate
        and verification.analysed.kind not in PLASTIC
    ):
        found += [verification.plastic_limit(), verification.shear()]
    if "deflection" in ids and limit and verification.service:
        found.append(verification.deflection(limit))
    return found


def governing_checks(
    verification: Verification, checks: Sequence[Check], cycled: Cycled
) -> list[Check]:
    """The worst check of each id. A valid failure is preferred to a greater, doubtful one."""
    model, doubted = verification.model, doubted_combinations(verification)
    names = {model.combinations.names[index] for index in doubted}
    is_swallowed = bool(swallowed(model.linear.solution, model.combinations))
    is_gmnia = verification.analysed.kind == "GMNIA"

    def is_valid(check: Check) -> bool:
        if check.id in cycled.pairs:
            return doubted.isdisjoint(cycled.pairs[check.id])
        if check.id in _BY_EDGE_STRESSES and is_swallowed and not is_gmnia:
            return False  # the rules take the stresses as given, not those that enter the plate
        # The rules for buckling need only the membrane forces of the linear analysis.
        return (check.id == "buckling" and not is_gmnia) or check.combination not in names

    marked = [replace(check, valid=is_valid(check)) for check in checks]
    if any(not check.valid and not check.holds for check in marked):
        marked += _without_doubted(replace(verification, without=doubted), checks)
    failing = {check.id for check in marked if check.valid and not check.holds}
    return governing_by_id(check for check in marked if check.valid or check.id not in failing)
