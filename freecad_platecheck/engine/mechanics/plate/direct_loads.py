"""The loads that stand so close to a support that they reach it without shearing the plate."""

import numpy as np

from ...model.plate import LineLoad, Load, PatchForce, Plate, PointForce, Pressure
from ...model.shapes.curves import as_complex

# In thicknesses from the support's line: wholly within the first a load goes straight into it,
# and not at all once it reaches the second. EN 1995-1-1, 6.1.7(3) allows one from its edge.
_REACH = (0.75, 1.0)


def direct_share(load: Load, plate: Plate, thickness: float) -> float:
    """The fraction of a load that goes straight into a support. It is zero unless the load
    presses on the top face, close to a rigid support."""
    if not isinstance(load, PointForce | LineLoad | Pressure | PatchForce) or load.value <= 0:
        return 0.0
    if isinstance(load, PointForce):
        points = np.array([load.at])
    elif edges := load.path if isinstance(load, LineLoad) else load.over and load.over.edges:
        points = np.concatenate([edge.points(np.linspace(0, 1, 17)) for edge in edges])
    else:
        return 0.0
    rigid = [support for support in plate.supports if support.k_w is None]
    reaches = [edge.nearest(points)[1].max() for support in rigid for edge in support.path]
    reaches += [abs(as_complex(points) - complex(*one.point)).max() for one in rigid if one.point]
    return float(np.interp(min(reaches, default=np.inf) / thickness, _REACH, (1, 0)))
