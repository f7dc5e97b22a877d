"""Reads the section of a stiffener from a cut across its foot."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.spatial import ConvexHull

from ...engine.errors import InputError
from ...engine.model.stiffener import Wall, WalledSection
from . import polygons
from .cuts import Cut, Strip
from .junctions import TOUCHING, Plate, fillet

_MOST_WALLS = 8


@dataclass(frozen=True)
class Profile:
    """A stiffener's section. Its origin, between its feet, lies `offset` from that of the cut."""

    section: WalledSection
    offset: float
    plates: frozenset[Plate]
    doubled: bool

    @property
    def height(self) -> float:
        return max(joint.imag for joint in self.section.joints)

    @property
    def inertia(self) -> float:
        """The second moment of area about the face of the plate."""
        ends = ((w.area, w.start.imag, w.end.imag) for w in self.section.walls)
        return sum(area * (a * a + a * b + b * b) / 3 for area, a, b in ends)


def _above_the_face(strip: Strip) -> Strip | None:
    low, high = sorted((strip.start, strip.end), key=lambda end: end.imag)
    if high.imag <= TOUCHING:
        return None
    if low.imag < 0:
        low -= (high - low) * low.imag / (high - low).imag
    return replace(strip, start=low, end=high)


class _Tracer:
    """Follows the strips that are welded to each other, from one foot."""

    def __init__(self, cut: Cut, base: Plate, strips: list[Strip], length: float) -> None:
        self._cut, self._base, self._strips, self._length = cut, base, strips, length

    def _welded(self, a: Plate, b: Plate) -> bool:
        """Whether two plates are welded along the stiffener, and do not merely cross."""
        feet = self._cut.model.feet
        return any(
            foot.span[0] <= self._cut.origin @ foot.direction <= foot.span[1]
            and foot.length > self._length / 2
            for foot in (*feet.get((a, b), ()), *feet.get((b, a), ()))
        )

    def _joint(self, a: Strip, b: Strip) -> complex | None:
        sine = (b.heading / a.heading).imag
        if abs(sine) < 0.3:
            return None
        at = b.start - b.heading * ((b.start - a.start) / a.heading).imag / sine
        slack = (fillet(a.t, b.t) + max(a.t, b.t)) / abs(sine)
        near = all(-slack <= one.along(at) <= one.length + slack for one in (a, b))
        return at if near and at.imag > 0 and self._welded(a.plate, b.plate) else None

    def foot(self, strip: Strip) -> complex | None:
        low = strip.start.imag <= fillet(strip.t, self._base.main.t) + strip.t + TOUCHING
        if low and strip.heading.imag > 0.3 and (self._base, strip.plate) in self._cut.model.feet:
            return complex(
                (strip.start - strip.heading * strip.start.imag / strip.heading.imag).real
            )
        return None

    def walls(self, first: Strip) -> tuple[list[Strip], list[Wall]]:
        reached, walls = [first], []
        for strip in reached:
            stops = [] if (foot := self.foot(strip)) is None else [(foot, strip.t)]
            for other in self._strips:
                if (joint := self._joint(strip, other)) is not None:
                    stops.append((joint, other.t))
                    if other not in reached and len(reached) <= _MOST_WALLS:
                        reached.append(other)
            stops.sort(key=lambda stop: strip.along(stop[0]))
            points = [at for at, _ in stops]
            if strip.along(points[0]) > 0.75 * stops[0][1] + 1:
                points.insert(0, strip.start)
            if strip.length - strip.along(points[-1]) > 0.75 * stops[-1][1] + 1:
                points.append(strip.end)
            walls += [Wall(a, b, strip.t) for a, b in pairwise(points) if abs(b - a) > 0.01]
        return reached, walls


def _with_head(cut: Cut, web: Wall, others: list[Strip]) -> tuple[list[Wall], bool]:
    """A bulb, or any head without parallel faces, becomes a flange of its width and area."""
    x, h = web.end.real, web.end.imag
    apart = (abs(end.real - x) / 2 for strip in others for end in (strip.start, strip.end))
    side = min([h, *apart])
    points = cut.corners((x - side, x + side, h - 0.1, 1.5 * h + web.t))
    if len(points) < 3 or (np.ptp(points, axis=0) < (1.3 * web.t, 0.3 * web.t)).any():
        return [web], False
    points = np.r_[points, [(x - web.t / 2, h), (x + web.t / 2, h)]]
    hull = (points[ConvexHull(points.round(3), qhull_options="QJ").vertices] @ (1, 1j)).tolist()
    left, right, low, high = polygons.bounds(hull)
    fan = [(hull[0], *pair) for pair in pairwise(hull[1:])]
    area = polygons.area(hull)
    if not 0.2 * web.t < area / (right - left) < 0.3 * h:
        return [web], False
    top = complex(x, sum(polygons.area(one) * sum(one).imag / 3 for one in fan) / area)
    tips = [complex(tip, top.imag) for tip in (left, right) if abs(tip - x) > web.t / 2 + 1]
    flange = [Wall(top, tip, area / (right - left)) for tip in tips]
    return [replace(web, end=top), *flange], area < 0.98 * (right - left) * (high - low)


def _name(walls: list[Wall], feet: list[complex], bulb: bool) -> str:
    def sized(shape: str, *sizes: float) -> str:
        return f"{shape} " + " × ".join(f"{round(size, 1):g}" for size in sizes)

    web = next(wall for wall in walls if min(wall.start.imag, wall.end.imag) < 1e-3)
    level = [wall for wall in walls if abs((wall.end - wall.start).imag) < 0.1]
    width = sum(abs(wall.end - wall.start) for wall in level)
    height = max(max(w.start.imag, w.end.imag) + w.t / 2 * (w in level) for w in walls)
    shape = (len(feet), len(walls), len(level))
    if shape == (1, 1, 0) or bulb:
        return sized("bulb" if bulb else "flat", height, web.t)
    if shape == (1, 2, 1):
        return sized("angle", height, width + web.t / 2, web.t)
    if shape == (1, 3, 2):
        return sized("tee", height, width, web.t, level[0].t)
    if shape in ((2, 2, 0), (2, 3, 1)):
        return sized("trough", height, abs(feet[1] - feet[0]), width, web.t)
    return "profile"


def _tidied(wall: Wall, offset: float) -> Wall:
    """Round a wall and order its ends, so that it is the same however it was drawn."""
    ends = ((at.imag, at.real - offset) for at in (wall.start, wall.end))
    (v0, u0), (v1, u1) = sorted((round(v, 4) + 0.0, round(u, 4) + 0.0) for v, u in ends)
    return Wall(complex(u0, v0), complex(u1, v1), round(wall.t, 4))


def profile_at(
    cut: Cut, base: Plate, standing: Plate, length: float, size: float
) -> Profile | None:
    """The section of the stiffener that stands on `base` at the cut's origin.

    The cut's imaginary axis points away from the plate. Returns None if the section is larger than
    `size`, or is no stiffener of this `length`.
    """
    found = (strip for strip in cut.strips((-size, size, 0, size)) if strip.plate is not base)
    strips = list(filter(None, map(_above_the_face, found)))
    tracer = _Tracer(cut, base, strips, length)
    own = [one for one in strips if one.plate is standing and tracer.foot(one) is not None]
    if not own or own[0].end.imag >= size:
        return None
    (reached, walls), bulb = tracer.walls(own[0]), False
    ends = [end for wall in walls for end in (wall.start, wall.end)]
    if (
        not walls
        or len(reached) > _MOST_WALLS
        or max(max(abs(e.real), e.imag) for e in ends) >= size
    ):
        return None
    if len(walls) == 1:
        walls, bulb = _with_head(cut, walls[0], [one for one in strips if one not in reached])
    feet = sorted((end for end in ends if end.imag < 1e-3), key=lambda end: end.real)
    offset = (feet[0].real + feet[-1].real) / 2

    walls = [_tidied(wall, offset) for wall in walls]
    walls.sort(key=lambda w: (w.start.imag, w.start.real, w.end.imag, w.end.real))
    try:
        section = WalledSection(tuple(walls), _name(walls, feet, bulb))
    except InputError:
        return None
    plates = frozenset(strip.plate for strip in reached)
    return Profile(section, offset, plates, any(strip.doubled for strip in reached))
