"""The reactions that follow from the forces of a section, which has no supports of its own."""

import math

from ...model.section import SectionCase
from ...result import Reaction

_END_SHEAR = {"distributed": 4, "point": 2}  # over M / L, for a single span


def reactions(case: SectionCase, centroid: complex) -> tuple[Reaction, ...]:
    """The reactions along z of a single span, with the sign of M_y, and the local force F."""
    member, found = case.member, []
    names = tuple(dict.fromkeys(forces.name for forces in case.forces))

    def by_name(sizes: list[float]) -> dict[str, float]:
        """The forces by name. If several sets have one name, the greatest force is kept."""
        pairs = sorted(zip(case.forces, sizes, strict=True), key=lambda pair: abs(pair[1]))
        return dict.fromkeys(names, 0.0) | {forces.name: size for forces, size in pairs}

    bent = any(one.M_y for one in case.forces)
    signs_known = all(one.M_y or not one.V_z for one in case.forces)
    if member and member.diagram in _END_SHEAR and bent and signs_known:
        per_moment = _END_SHEAR[member.diagram] / member.length
        sizes = [
            math.copysign(max(abs(one.V_z), per_moment * abs(one.M_y)), one.M_y)
            for one in case.forces
        ]
        for number, at in enumerate((0.0, member.length), 1):
            place = (centroid.real, centroid.imag, at)
            found.append(Reaction(f"Support {number}", by_name(sizes), names, places=(place,)))
    if any(one.F for one in case.forces):
        found.append(Reaction("Bearing of F", by_name([abs(one.F) for one in case.forces]), names))
    return tuple(found)
