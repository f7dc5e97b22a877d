"""The support reactions of a plate, for each combination."""

import numpy as np

from ...arrays import Array
from ...mechanics.plate.reactions import support_forces
from ...mechanics.plate.solution import Solution
from ...result import Reaction
from ..loading import Combinations

_NOISE = 1e-6  # a force below this share of the greatest is rounding error, and no uplift


def _cleaned(forces: Array, greatest: float) -> Array:
    return np.where(abs(forces) > _NOISE * greatest, forces, 0.0)


def plate_reactions(
    solution: Solution, combinations: Combinations, linear: bool = True
) -> tuple[Reaction, ...]:
    """The reactions. The columns of the solution are load cases if `linear`, else combinations."""
    plate, names, ultimate = solution.system.layout.plate, combinations.names, combinations.ultimate
    factors = combinations.factors
    found = support_forces(solution, np.eye(len(factors)) if linear else factors)
    combined = factors if linear else np.eye(len(names))
    greatest = max(abs(np.c_[one.total, one.in_plane].T @ combined).max() for one in found)
    given_names, reactions = dict(enumerate(plate.support_names)), []
    for index, one in enumerate(found):
        totals = _cleaned(one.total @ combined, greatest)
        along = _cleaned(one.along @ combined[:, ultimate], greatest / plate.region.size)
        pushes = _cleaned(np.stack([one.in_plane.real, one.in_plane.imag]) @ combined, greatest)
        in_plane = {name: (x, y) for name, (x, y) in zip(names, pushes.T.tolist(), strict=True)}
        reactions.append(
            Reaction(
                given_names.get(index) or f"Support {index + 1}",
                dict(zip(names, totals.tolist(), strict=True)),
                tuple(names[which] for which in ultimate),
                places=tuple((at.real, at.imag, 0.0) for at in one.places.tolist()),
                greatest_along=tuple(along.max(axis=1).tolist()) if ultimate else (),
                least_along=tuple(along.min(axis=1).tolist()) if ultimate else (),
                in_plane=in_plane if pushes.any() else {},
                named_by_user=bool(given_names.get(index)),
            )
        )
    return tuple(reactions)
