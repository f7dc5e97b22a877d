"""Draws profiles as users do, from a centre line whose every number is known."""

import cmath
import math
from itertools import pairwise

from host import Part, V, feature

from freecad_platecheck.engine.model.shapes.curves import Edge
from freecad_platecheck.engine.model.shapes.profile import Profile
from freecad_platecheck.geometry.edges import wire_of
from freecad_platecheck.geometry.profiles.reader import read_profiles
from freecad_platecheck.geometry.source import Source

LIPPED_C = [(65, 20), (65, 0), (0, 0), (0, 200), (65, 200), (65, 180)]


def folded(vertices, radius=3.0, thickness=2.0):
    walls = len(vertices) - 1
    return Profile(tuple(vertices), (0, *[radius] * (walls - 1), 0), (thickness,) * walls)


def _pair(at):
    return at.real, at.imag


def traced(profile, side=0):
    """The edges of the left face (1), the centre line (0) or the right face (-1)."""
    headings = [chord / abs(chord) for chord in profile.chords]
    offsets = [side * 0.5j * t * h for t, h in zip(profile.thicknesses, headings, strict=True)]
    at, edges = profile.points[0] + offsets[0], []
    for wall, (before, after) in enumerate(pairwise(headings)):
        turn, inner = profile.turns[wall + 1], profile.radii[wall + 1]
        along = ((offsets[wall + 1] - offsets[wall]) / after).imag / (before / after).imag
        corner = profile.points[wall + 1] + offsets[wall] + before * along
        half = min(profile.thicknesses[wall : wall + 2]) / 2
        radius = inner + half * (1 - side * math.copysign(1, turn)) if inner else 0
        setback = radius * math.tan(abs(turn) / 2)
        start, end = corner - before * setback, corner + after * setback
        edges += [Edge(_pair(at), _pair(start)), Edge(_pair(start), _pair(end), math.tan(turn / 4))]
        at = end
    edges.append(Edge(_pair(at), _pair(profile.points[-1] + offsets[-1])))
    return [edge for edge in edges if abs(edge.chord) > 1e-6]


def outline(profile, cap_bulge=0.0):
    right, left = traced(profile, -1), [edge.reversed() for edge in reversed(traced(profile, 1))]
    return [
        *right,
        Edge(right[-1].end, left[0].start, cap_bulge),
        *left,
        Edge(left[-1].end, right[0].start, cap_bulge),
    ]


def loose(edges):
    return Part.Compound([wire_of((edge,)).Edges[0] for edge in edges])


def face(profile):
    return Part.Face(wire_of(outline(profile)))


def member(profile, length=1000):
    return face(profile).extrude(V(0, 0, length))


def read_all(document, shape, sheet=False, **options):
    return read_profiles(Source(feature(document, shape, "Rail")), sheet=sheet, **options)


def read(document, shape, sheet=False, **options):
    (reading,) = read_all(document, shape, sheet, **options)
    return reading


def miss(found, expected):
    """The greatest difference in any number, whichever way the two are traced."""
    if len(found.vertices) != len(expected.vertices):
        return math.inf
    return min(
        max(
            abs(a - b)
            for name in ("points", "radii", "thicknesses")
            for a, b in zip(getattr(found, name), getattr(expected, name)[::step], strict=True)
        )
        for step in (1, -1)
    )


def random_profile(random):
    """It wanders within 85° of one direction, so it cannot touch itself."""
    thickness, direction = random.uniform(0.5, 5), random.uniform(0, math.tau)
    count, slopes = random.randint(2, 9), [random.uniform(-1.2, 1.2)]
    while len(slopes) < count:
        slope = random.uniform(-1.2, 1.2)
        if 0.15 < abs(slope - slopes[-1]) < 2.2:
            slopes.append(slope)
    sharp = random.random() < 0.3
    radii = [0, *(0 if sharp else random.uniform(0.3, 3) * thickness for _ in slopes[1:]), 0]
    walls = [thickness * (random.choice([1, 1.3, 1.6]) if sharp else 1) for _ in slopes]
    turns = [0, *(b - a for a, b in pairwise(slopes)), 0]
    setbacks = [
        (r + thickness * (1.6 if sharp else 0.5)) * math.tan(abs(turn) / 2)
        for r, turn in zip(radii, turns, strict=True)
    ]
    points = [complex(random.uniform(-500, 500), random.uniform(-500, 500))]
    for wall, slope in enumerate(slopes):
        flat = random.uniform(5, 60) * thickness
        if 0 < wall < count - 1 and not sharp and turns[wall] * turns[wall + 1] < 0:
            flat *= random.random() < 0.7
        points.append(
            points[-1] + cmath.rect(flat + sum(setbacks[wall : wall + 2]), direction + slope)
        )
    return Profile(tuple(map(_pair, points)), tuple(radii), tuple(walls))


def untidy(edges, random):
    """Split, some twice over, with tiny gaps, in any order and direction."""
    pieces = []
    for edge in edges:
        share = random.uniform(0.3, 0.7)
        middle = edge.point(share)
        halves = [
            Edge(edge.start, middle, math.tan(edge.sweep * share / 4)),
            Edge(middle, edge.end, math.tan(edge.sweep * (1 - share) / 4)),
        ]
        pieces += random.choice([[edge], [edge, edge], halves, [edge, *halves]])
    random.shuffle(pieces)
    pieces = [random.choice([piece, piece.reversed()]) for piece in pieces]
    return [
        piece
        if piece.bulge
        else Edge(piece.start, piece.point(1 - random.uniform(0, 0.005) / piece.length))
        for piece in pieces
    ]
