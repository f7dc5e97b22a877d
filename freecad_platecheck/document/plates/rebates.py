"""Whether a support bears on a rebate, which the plate's analysis leaves out."""

from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.model.plate import Support
from ...engine.model.shapes.curves import place
from ...files.cases.entry import Entry
from ...files.cases.plate import PLATE_KEYS, read_plate
from ...geometry.plates.relief import Rebate
from .plate_model import PlateModel


def _bears_on(support: Support, rebate: Rebate) -> bool:
    """A line that only ends at a rebate, as at the corner of a panel, does not bear on it."""
    if support.point:
        return _all_near(np.array([support.point]), rebate)
    gaps = np.min([edge.nearest(rebate.points)[1] for edge in support.path], axis=0)
    reach = 1.01 * rebate.width
    # At the corner of a panel, the points of the rebate's ends lie close to the other edges.
    centred = rebate.points - rebate.points.mean(axis=0)
    along = centred @ np.linalg.svd(centred, full_matrices=False)[2][0]
    inner = (along > along.min() + 2 * reach) & (along < along.max() - 2 * reach)
    beside = bool((gaps[inner if inner.any() else slice(None)] <= reach).any())
    shares = np.linspace(0, 1, 9)
    return beside or any(_all_near(e.points(shares), rebate) for e in support.path)


def _all_near(points: Array, rebate: Rebate) -> bool:
    """Whether all points lie at the rebate, allowing for the spacing of its sample points."""
    gaps = np.linalg.norm(points[:, None] - rebate.points, axis=2).min(axis=1)
    return bool(gaps.max() <= 1.01 * rebate.width + np.ptp(rebate.points, axis=0).max() / 50)


def _steel_carries(support: Support, rebate: Rebate, plate: PlateModel) -> bool:
    """Whether the steel left at a rebate is stressed no more than the span.

    On a hinged edge with the reaction R, a rebate of width a has the moment R a. The span L has at
    least R L / 8.
    """
    if support.point or support.type == "clamped" or support.k_phi:
        return False
    on_outline = all(
        min(side.nearest([edge.point(0.5)])[1][0] for side in plate.region.outline.edges)
        <= 1.01 * rebate.width
        for edge in support.path
    )
    weakening = ((plate.thickness or 0) / rebate.left) ** 2
    return on_outline and 8 * rebate.width * weakening <= plate.region.shorter_side


def bearing_rebates(case: dict[str, Any], plate: PlateModel, steel: bool) -> tuple[str, ...]:
    """Reasons why a case is out of scope. Timber may split at any notch that bears."""
    if not plate.rebates:
        return ()
    keys = {key: Entry(None if key == "loads" else case.get(key), key) for key in PLATE_KEYS}
    supports = read_plate(keys, "kirchhoff", 1.0).supports
    return tuple(
        f"A support bears on the rebate near {place(rebate.points.mean(axis=0))}, where only "
        f"{rebate.left:.4g} mm is left, and there is no rule for such a notch. If that edge is "
        "only a joint, support the other edges alone."
        for rebate in plate.rebates
        if any(
            _bears_on(support, rebate) and not (steel and _steel_carries(support, rebate, plate))
            for support in supports
        )
    )
