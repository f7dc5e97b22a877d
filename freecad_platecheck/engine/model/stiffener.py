"""The stiffeners of a panel."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from ..errors import InputError
from .materials.steel import Steel

Side = Literal["top", "bottom", "both"]

_TOUCHING = 1e-3  # mm


@dataclass(frozen=True)
class Wall:
    """A wall's centre line. Points are `across + i height`, from the foot on the plate's face."""

    start: complex
    end: complex
    t: float

    @property
    def area(self) -> float:
        return abs(self.end - self.start) * self.t


@dataclass(frozen=True)
class WalledSection:
    """Thin walls that meet only at their ends. Those that reach height 0 stand on the plate."""

    walls: tuple[Wall, ...]
    name: str = "profile"

    def __post_init__(self) -> None:
        if any(abs(wall.end - wall.start) < _TOUCHING for wall in self.walls):
            raise InputError("A wall of the stiffener has no length.")
        if min(point.imag for point in self.joints) < -_TOUCHING:
            raise InputError("The stiffener reaches into the plate; heights start at its face.")
        reached = set(self.feet)
        for _ in self.walls:
            reached |= {end for ends in self.ends if reached & set(ends) for end in ends}
        if len(reached) < len(self.joints):
            raise InputError(
                "A wall of the stiffener is joined neither to the plate nor to another wall's end."
            )

    @classmethod
    def flat(cls, h: float, t: float) -> "WalledSection":
        return cls((Wall(0j, 1j * h, t),), f"flat {h:g} × {t:g}")

    @classmethod
    def angle(cls, h: float, b: float, t_w: float, t_f: float) -> "WalledSection":
        """Overall sizes; the toe points to greater `across`."""
        heel = 1j * (h - t_f / 2)
        return cls(
            (Wall(0j, heel, t_w), Wall(heel, heel + b - t_w / 2, t_f)),
            f"angle {h:g} × {b:g} × {t_w:g}",
        )

    @classmethod
    def tee(cls, h: float, b: float, t_w: float, t_f: float) -> "WalledSection":
        top = 1j * (h - t_f / 2)
        flange = (Wall(top, top - b / 2, t_f), Wall(top, top + b / 2, t_f))
        return cls((Wall(0j, top, t_w), *flange), f"tee {h:g} × {b:g} × {t_w:g} × {t_f:g}")

    @classmethod
    def bulb(cls, h: float, t: float) -> "WalledSection":
        """A bulb flat, as the equivalent angle of the IACS Common Structural Rules."""
        widening = 1.1 + (120 - h) ** 2 / 3000 if h <= 120 else 1.0
        return cls(
            cls.angle(h, widening * (t + h / 6.7 - 2), t, h / 9.2 - 2).walls, f"bulb {h:g} × {t:g}"
        )

    @classmethod
    def trough(cls, h: float, base: float, top: float, t: float) -> "WalledSection":
        """`base` and `top` are widths on the centre line, at the plate and away from it."""
        crest = 1j * (h - t / 2)
        corners = [complex(-base / 2), crest - top / 2, crest + top / 2, complex(base / 2)]
        walls = (Wall(a, b, t) for a, b in pairwise(corners) if a != b)
        return cls(tuple(walls), f"trough {h:g} × {base:g} × {top:g} × {t:g}")

    @cached_property
    def joints(self) -> tuple[complex, ...]:
        found: list[complex] = []
        for point in (point for wall in self.walls for point in (wall.start, wall.end)):
            if all(abs(point - known) > _TOUCHING for known in found):
                found.append(point)
        return tuple(found)

    @cached_property
    def ends(self) -> tuple[tuple[int, int], ...]:
        """The two joints of each wall."""

        def joint(point: complex) -> int:
            return min(range(len(self.joints)), key=lambda index: abs(self.joints[index] - point))

        return tuple((joint(wall.start), joint(wall.end)) for wall in self.walls)

    @cached_property
    def feet(self) -> tuple[int, ...]:
        """The joints that stand on the plate."""
        return tuple(index for index, point in enumerate(self.joints) if point.imag <= _TOUCHING)

    @property
    def closed(self) -> bool:
        return len(self.feet) > 1 or len(self.walls) >= len(self.joints)

    @property
    def area(self) -> float:
        return sum(wall.area for wall in self.walls)

    def is_tip(self, joint: int) -> bool:
        return joint not in self.feet and sum(joint in ends for ends in self.ends) == 1

    def is_outstand(self, wall: int) -> bool:
        return any(map(self.is_tip, self.ends[wall]))


@dataclass(frozen=True)
class LineSection:
    """A beam in the mid-plane, whose inertia already includes any plate that acts with it."""

    inertia: float
    area: float = 0.0
    I_t: float = 0.0

    @property
    def name(self) -> str:
        return f"I = {self.inertia:.4g} mm⁴"


@dataclass(frozen=True)
class Stiffener:
    """A stiffener over the whole panel, parallel to the axis `along`, at the coordinate `at`.

    `f_y` is its own yield strength, if its thickness makes that differ from the plate's.
    """

    along: Literal["x", "y"]
    at: float
    section: WalledSection | LineSection
    side: Side = "top"
    f_y: float | None = None

    @property
    def thickest(self) -> float:
        """The greatest thickness of its walls, or 0 for a line."""
        if isinstance(self.section, LineSection):
            return 0.0
        return max(wall.t for wall in self.section.walls)

    def steel(self, of_plate: Steel) -> Steel:
        """The stiffener's steel, which is never taken as stronger than the plate's."""
        return replace(of_plate, f_y=min(self.f_y or of_plate.f_y, of_plate.f_y))

    @property
    def signs(self) -> tuple[int, ...]:
        """The faces that it stands on: 1 for the top."""
        return {"top": (1,), "bottom": (-1,), "both": (1, -1)}[self.side]

    @property
    def feet(self) -> tuple[float, ...]:
        """The coordinates at which it is joined to the plate."""
        if isinstance(self.section, LineSection):
            return (self.at,)
        return tuple(sorted(self.at + self.section.joints[foot].real for foot in self.section.feet))

    @property
    def area(self) -> float:
        return self.section.area * (1 if isinstance(self.section, LineSection) else len(self.signs))

    @property
    def closed(self) -> bool:
        return isinstance(self.section, WalledSection) and self.section.closed

    def placed_walls(self, t: float) -> list[Wall]:
        """The walls on a plate of thickness t, as points `position + i level` from its
        mid-plane."""

        def placed(point: complex, sign: int) -> complex:
            return complex(self.at + point.real, sign * (point.imag + t / 2))

        walls = self.section.walls if isinstance(self.section, WalledSection) else ()
        return [Wall(placed(w.start, s), placed(w.end, s), w.t) for s in self.signs for w in walls]
