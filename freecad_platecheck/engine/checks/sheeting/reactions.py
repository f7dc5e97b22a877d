"""The reactions of a sheet, per width."""

import numpy as np

from ...mechanics.continuous_beam import ContinuousBeam
from ...result import Reaction
from .arrangements import SpanLoads


def reactions(spans: tuple[float, ...], loads: SpanLoads, foot: complex) -> tuple[Reaction, ...]:
    """The reactions of each combination with all spans loaded, and in each support's worst pattern.

    `foot` is where the profile rests on a support.
    """
    combinations, by_name, ultimate = loads.combinations, {}, []
    for index, member in enumerate(combinations.members):
        [each] = loads.arrangements([index])
        forces = np.add(*ContinuousBeam(spans, each.loads).support_forces())
        for row in np.unique([0, *forces.argmax(axis=0), *forces.argmin(axis=0)]):
            by_name[each.names[row]] = forces[row]
            if member.ultimate:
                ultimate.append(each.names[row])
    return tuple(
        Reaction(
            f"Support {index + 1}",
            {name: float(forces[index]) for name, forces in by_name.items()},
            tuple(ultimate),
            "N/mm",
            ((foot.real, foot.imag, at),),
        )
        for index, at in enumerate(np.cumsum([0.0, *spans]).tolist())
    )
