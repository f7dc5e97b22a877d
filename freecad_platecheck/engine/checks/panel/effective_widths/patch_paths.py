"""Splits patch loads between the stiffeners under them and the web, and groups close ones."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....arrays import Array
from ....model.panel import PanelCase, Patch
from ..basis.girder import Loaded


def spread(case: PanelCase, patch: Patch) -> float:
    """s_e of 3.2.3: the bearing, and 45° through the flange on either side."""
    return patch.bearing + 2 * (case.flanges[1].thickness if case.flanges else 0)


def _shares(case: PanelCase, patch: Patch) -> tuple[list[float], Array]:
    """The x of each transverse or end stiffener, and the fraction of the force that it takes.

    A stiffener under the middle half of the loaded length takes all of it; one at the edge takes
    none. It takes at most the force on a length h_w, the longest stiff bearing (6.3(1)).
    """
    places = [one.at for one in case.panel.running("y")]
    places += [0.0] if case.end_stiffener else []
    s_e = spread(case, patch)
    shares = np.clip(2 - 4 * abs(np.array(places) - patch.at) / s_e, 0, 1)
    shares *= min(case.panel.width / patch.bearing, 1)
    return places, shares / max(shares.sum(), 1)


def borne_at(case: PanelCase, patches: Sequence[Patch], x: float) -> float:
    """The force that pushes on the stiffener at this x."""
    force = 0.0
    for patch in patches:
        places, shares = _shares(case, patch)
        force += max(patch.force, 0) * float(shares[places.index(x)])
    return force


def with_least_shear(case: PanelCase, loaded: Loaded) -> Loaded:
    """Raises the shear to half of any type a force on a stiffener, as equilibrium requires."""
    panel, sheared = case.panel, [patch for patch in loaded.patches if patch.type == "a"]
    force = max((borne_at(case, sheared, one.at) for one in panel.running("y")), default=0.0)
    tau = force / (2 * panel.width * panel.thickness)
    if tau <= abs(loaded.stress.tau) * (1 + 1e-9):
        return loaded
    return replace(loaded, stress=replace(loaded.stress, tau=tau))


def on_web(case: PanelCase, patches: Sequence[Patch], bay: tuple[float, float]) -> list[Patch]:
    """The parts of the patch loads that act on the web of this bay, not on stiffeners."""
    first = bay[0] if bay[0] > 0 else -math.inf
    last = bay[1] if bay[1] < case.panel.length else math.inf
    found = []
    for patch in patches:
        s_e, left = spread(case, patch), 1 - float(_shares(case, patch)[1].sum())
        outside = max(first - patch.at + s_e / 2, 0), max(patch.at + s_e / 2 - last, 0)
        inside = 1 - sum(outside) / s_e
        if min(left, inside) > 1e-9:
            force, at = patch.force * left * inside, patch.at + (outside[0] - outside[1]) / 2
            found.append(Patch(force, patch.bearing * inside, at, patch.type))
    return found


def groups(patches: Sequence[Patch], h_w: float) -> Iterator[Patch]:
    """Joins each group of close forces into one patch that spans their distance (6.3(2)).

    A force counts in full up to h_w from the first of the group, and not at all beyond 2 h_w.
    """
    ordered = sorted((one for one in patches if one.force > 0), key=lambda one: one.at)
    for row in (ordered, ordered[::-1]):
        for index, first in enumerate(row):
            force, bearing, types = first.force, first.bearing, [first.type]
            for other in row[index + 1 :]:
                distance = abs(other.at - first.at)
                if distance >= 2 * h_w:
                    break
                force += other.force * min(2 - distance / h_w, 1)
                bearing = min(bearing, other.bearing)
                types += [other.type] if distance <= h_w else []
                way = math.copysign(1, other.at - first.at)
                at = first.at + way * min(distance, h_w) / 2
                whole = Patch(force, max(distance, bearing) if distance <= h_w else h_w, at)
                yield from (replace(whole, type=kind) for kind in dict.fromkeys(types))
