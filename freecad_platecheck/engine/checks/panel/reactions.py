"""The reactions of a panel: to pressure on its face, and to a patch load that passes through."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...mechanics.panel.shell.edge_reactions import EdgeForces
from ...model.panel import EDGES, Panel
from ...result import Reaction
from .basis.girder import Loaded


def pressure_reactions(
    panel: Panel, forces: Mapping[str, Mapping[int, EdgeForces]], ultimate: tuple[str, ...]
) -> list[Reaction]:
    """The reactions to pressure, positive against the load. `forces` is by combination and edge."""
    found = []
    for index, first in next(iter(forces.values()), {}).items():
        level = (0.0, panel.length, 0.0, panel.width)[index]
        runs = first.places.tolist()
        courses = np.array([forces[name][index].per_length for name in ultimate or forces])
        found.append(
            Reaction(
                f"Edge {EDGES[index]}",
                {name: float(edges[index].forces.sum()) for name, edges in forces.items()},
                ultimate,
                places=tuple((level, run, 0.0) if index < 2 else (run, level, 0.0) for run in runs),
                greatest_along=tuple(courses.max(axis=0).tolist()),
                least_along=tuple(courses.min(axis=0).tolist()),
            )
        )
    return found


def patch_reactions(loaded: Sequence[Loaded], ultimate: tuple[str, ...]) -> list[Reaction]:
    """The reactions to patch loads of type b, which pass through the web to the opposite edge."""
    forces: dict[float, dict[str, float]] = {}
    for one in loaded:
        for patch in one.patches:
            if patch.type == "b":
                here = forces.setdefault(patch.at, {other.name: 0.0 for other in loaded})
                here[one.name] += patch.force
    return [
        Reaction(
            f"Opposite the patch load at x = {at:g} mm",
            dict.fromkeys(here, 0.0),
            ultimate,
            places=((at, 0.0, 0.0),),
            in_plane={name: (0.0, force) for name, force in here.items()},
        )
        for at, here in forces.items()
    ]
