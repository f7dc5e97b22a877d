"""Random drawings: the mesh must cover the region exactly and follow every line."""

import numpy as np
import pytest

from freecad_platecheck.engine.errors import PlateCheckError
from freecad_platecheck.engine.mechanics.mesh.drawing import draw
from freecad_platecheck.engine.mechanics.mesh.grading import cut_rings
from freecad_platecheck.engine.mechanics.mesh.mesher import Mesher
from freecad_platecheck.engine.mechanics.plate.element.elements import Elements
from freecad_platecheck.engine.model.shapes.curves import Edge, Loop, path_through
from freecad_platecheck.engine.model.shapes.region import Region


def random_drawing(seed):
    random = np.random.default_rng(seed)

    def point(reach):
        return tuple(random.uniform(-reach, reach, 2).tolist())

    count = random.integers(5, 10)
    angles = (np.arange(count) + random.uniform(-0.2, 0.2, count)) * 2 * np.pi / count
    corners = random.uniform(650, 1000, count) * np.exp(1j * angles)
    bulges = random.uniform(-0.1, 0.3, count) * random.integers(0, 2, count)
    outline = Loop.polygon(np.c_[corners.real, corners.imag, bulges].tolist())
    holes = Loop.circle(random.uniform(10, 100), (-130, 0)), Loop.rectangle(90, 60, (50, 20))
    lines = {
        "line": [Edge(point(1200), point(1200))],
        "arc": [Edge(point(700), point(700), random.uniform(-1, 1))],
        "disc": Loop.circle(random.uniform(50, 300), point(500)).edges,
        "patch": Loop.rectangle(400, 250, point(600)).edges,
    }
    return draw(Region(outline, holes), lines, {"point": point(400)})


@pytest.mark.parametrize("seed", range(25))
def test_mesh_covers_the_region_and_follows_its_lines(seed):
    drawing = random_drawing(seed)
    plain = Mesher(drawing, 600).refine(lambda at: np.full(len(at), 900))
    for mesh in (plain, cut_rings(plain, np.array([0]))):
        weights = Elements(mesh, 5).weights
        assert weights.min() > 0
        assert weights.sum() == pytest.approx(drawing.region.area, rel=1e-6)
        assert (mesh.edges[mesh.segment_edges] == np.sort(mesh.segments, axis=1)).all()
        # Euler's formula for a plane region with two holes.
        assert len(mesh.points) - len(mesh.edges) + len(mesh.triangles) == -1
        chords = abs(np.diff(mesh.points[mesh.segments]))[:, 0]
        lengths = np.bincount(mesh.pieces, chords / np.sinc(mesh.sweeps / (2 * np.pi)))
        assert lengths == pytest.approx([piece.edge.length for piece in drawing.pieces])


def awkward_drawing(random):
    """Points on a coarse grid, some a hair off it: lines overlap, touch, and leave slivers."""

    def point():
        hair = random.choice([0, 0, 1e-9, 1e-3, 0.5]) * random.uniform(-1, 1, 2)
        return tuple((250 * random.integers(0, 5, 2) + hair).tolist())

    def bulge():
        return float(random.choice([0, 0, 0, 1e-7, 0.2, -1]))

    corners = [(*point(), bulge()) for _ in range(random.integers(3, 5))]
    outline = Loop.polygon(corners) if random.random() < 0.5 else Loop.rectangle(1000, 1000, (0, 0))
    holes = [
        Loop.circle(random.choice([1, 100, 249.9]), point()) for _ in range(random.integers(2))
    ]
    paths = (path_through([(*point(), bulge()), point()], closed=False) for _ in range(3))
    lines = {f"line {number}": path for number, path in enumerate(paths) if path}
    return draw(Region(outline, tuple(holes)), lines, {"point": point()})


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(4))
def test_an_awkward_drawing_is_meshed_or_refused(seed):
    random, meshed = np.random.default_rng(seed), 0
    for _ in range(25):
        try:
            drawing = awkward_drawing(random)
            mesh = Mesher(drawing, 600).refine(lambda at: np.full(len(at), 900))
        except PlateCheckError:
            continue
        meshed += 1
        weights = Elements(mesh, 5).weights
        assert weights.min() > 0
        # Points within SNAP of each other are made one, which moves the edges by as much.
        assert weights.sum() == pytest.approx(drawing.region.area, rel=5e-3)
    assert meshed >= 3
