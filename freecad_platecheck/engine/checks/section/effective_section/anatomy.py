"""How the walls of a section hold each other, and EN 1993-1-3's limits on their proportions."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ....errors import InputError
from ....model.shapes.profile import Profile
from ....model.shapes.walls import INTERMEDIATE, Plane, Role, planes_of, without_hems

_SLACK = 1.002  # for dimensions that were rounded


@dataclass(frozen=True)
class FreeEdge:
    """One end of the section.

    `folds` are the walls that stiffen `flange`, from it outwards; without any it is an outstand.
    `ignored` folds are too small or too flat to count. `web` is the plane that holds the flange.
    """

    at_start: bool
    flange: Plane
    web: Plane
    folds: tuple[int, ...] = ()
    ignored: tuple[int, ...] = ()


def _ramp(value: float, nothing: float, whole: float) -> float:
    return min(max((value - nothing) / (whole - nothing), 0.0), 1.0)


class Anatomy:
    """The planes, edges and stiffeners of a section.

    `shares` maps the walls of each brim and intermediate stiffener to its weight, from 0 to 1.
    Stiffeners with a weight below `least_share` are ignored, and so are hems.
    """

    def __init__(self, profile: Profile, roles: Sequence[Role], least_share: float = 1e-9) -> None:
        self.profile, self.roles, self.least_share = profile, roles, least_share
        self._kept = kept = without_hems(profile)
        named = [role if wall in kept else "hem" for wall, role in enumerate(roles)]
        self.planes = [plane for plane in planes_of(named) if plane.flats[0] in kept]
        self.shares: dict[tuple[int, ...], float] = {}
        if len(self.planes) < 2:
            raise InputError("The profile is one flat strip; a section needs at least one bend.")
        self.edges = (self._edge(self.planes, True), self._edge(self.planes[::-1], False))
        for plane in self.planes:
            if all(plane != edge.flange for edge in self.edges):
                self.shares |= self._stiffener_shares(plane)
        placed = {wall for edge in self.edges for wall in (*edge.folds, *edge.ignored)}
        for wall, role in enumerate(roles):
            if role in ("lip", "return") and wall not in placed:
                raise InputError(
                    f"Wall {wall + 1} cannot be a {role}: it is not at a flange's free edge."
                )

    def role(self, plane: Plane) -> Role:
        return self.roles[plane.flats[0]]

    def width(self, plane: Plane) -> float:
        """The overall width of a plane, measured over the outer faces."""
        first, last = plane.flats[0], plane.flats[-1]
        extra = sum(
            self.profile.outer_width(w) - abs(self.profile.chords[w]) for w in (first, last)
        )
        return abs(plane.chord(self.profile)) + extra / 2

    def thickness(self, plane: Plane) -> float:
        return min(self.profile.thicknesses[wall] for wall in plane.flats)

    def angle(self, first: Plane, second: Plane) -> float:
        """The angle by which the section turns between two planes, in degrees."""
        return abs(
            math.degrees(cmath.phase(second.chord(self.profile) / first.chord(self.profile)))
        )

    def _depth(self, stiffener: tuple[int, ...]) -> float:
        flat, points = self.profile.chords[stiffener[0] - 1], self.profile.points
        offsets = (points[wall + 1] - points[stiffener[0]] for wall in stiffener)
        return max(abs((offset / flat).imag) for offset in offsets) * abs(flat)

    def depth_share(self, stiffener: tuple[int, ...]) -> float:
        """A stiffener's weight by its depth. The spring model alone would credit a depth of
        zero."""
        return _ramp(self._depth(stiffener) / self.profile.thicknesses[stiffener[0]], 1, 2)

    def _stiffener_shares(self, plane: Plane) -> dict[tuple[int, ...], float]:
        """The weights of a plane's stiffeners. 5.5.3.3(1) is for equal ones, so small ones lose."""
        sizes = {
            walls: math.sqrt(self._depth(walls) * sum(abs(self.profile.chords[w]) for w in walls))
            for walls in plane.stiffeners
        }
        return {
            walls: min(self.depth_share(walls), _ramp(size / max(*sizes.values(), 1e-9), 0.7, 0.9))
            for walls, size in sizes.items()
        }

    def counted_stiffeners(self, plane: Plane) -> list[tuple[int, ...]]:
        return [one for one in plane.stiffeners if self.shares.get(one, 0) >= self.least_share]

    def fold_size(self, fold: Plane, holder: Plane) -> float:
        """The size c or d of an edge fold, perpendicular to the wall that holds it (5.2(2), Note
        2)."""
        chord = abs(fold.chord(self.profile))
        return self.width(fold) - chord * (1 - math.sin(math.radians(self.angle(holder, fold))))

    def _edge(self, inwards: Sequence[Plane], at_start: bool) -> FreeEdge:
        roles = [self.role(plane) for plane in inwards]
        count = 2 if roles[:2] == ["return", "lip"] else int(roles[0] == "lip")
        # The brim of a hat holds its web no more rigidly than a lip would.
        is_brim = (
            not count
            and len(inwards) >= 5
            and not inwards[0].stiffeners
            and self.width(inwards[0]) <= 0.6 * self.width(inwards[1])
        )
        count = 1 if is_brim else count
        if len(inwards) < count + 2 or roles[count] in ("lip", "return"):
            raise InputError("An edge fold needs a flange, and a further wall that holds it.")
        flange, web, folds = inwards[count], inwards[count + 1], inwards[:count][::-1]
        counted = 0
        for fold, holder, least in zip(folds, (flange, *folds), (0.2, 0.1), strict=False):
            size = self.fold_size(fold, holder) * _SLACK / self.width(flange)
            large_enough = size >= least
            if is_brim and (roles[1] == "web" or self.width(flange) > self.width(web)):
                # A brim is a flange, not a lip, so its weight falls gradually with its size.
                self.shares[fold.flats] = _ramp(size, least / 2, least)
                large_enough = self.shares[fold.flats] >= self.least_share
            if abs(self.angle(holder, fold) - 90) > 45.5 or not large_enough:
                break
            counted += 1
        walls = tuple(wall for fold in folds for wall in fold.walls)
        hem = range(self._kept.start) if at_start else range(self._kept.stop, len(self.roles))
        return FreeEdge(at_start, flange, web, walls[:counted], (*walls[counted:], *hem))

    @property
    def main_planes(self) -> list[Plane]:
        """The flanges and webs."""
        return [plane for plane in self.planes if self.role(plane) in ("flange", "web")]

    def is_outstand(self, plane: Plane) -> bool:
        return any(
            (plane == edge.flange and not edge.folds) or plane.flats == edge.folds[-1:]
            for edge in self.edges
        )

    @property
    def is_lipped_channel(self) -> bool:
        turns = [
            turn for turn in self.profile.turns[self._kept.start + 1 : self._kept.stop] if turn
        ]
        one_way = min(turns) * max(turns) > 0
        return one_way and len(self.main_planes) == 3 and all(edge.folds for edge in self.edges)

    def limits(self) -> list[str]:
        """The limits of scope of 5.2 and 5.5.3 that the section exceeds."""
        profile, found = self.profile, []

        def at_most(wall: int, symbol: str, value: float, most: float) -> None:
            if value > most * _SLACK:
                found.append(
                    f"Wall {wall + 1}: {symbol} = {value:.3g} exceeds {most:.3g} "
                    "(EN 1993-1-3, 5.2)."
                )

        most = {plane: 50.0 if self.is_outstand(plane) else 500.0 for plane in self.main_planes}
        for edge in self.edges:
            if edge.folds and self.roles[edge.folds[0]] == "lip":
                most[edge.flange] = 30.0 + 30 * len(edge.folds)
                bounds = [("c", 0.6, 40 + 10 * len(edge.folds)), ("d", 0.3, 50)]
                for wall, (name, share, slender) in zip(edge.folds, bounds, strict=False):
                    width = profile.outer_width(wall)
                    if name == "c":
                        width = self.fold_size(Plane((wall,), ()), edge.flange)
                    at_most(wall, f"{name}/b", width / self.width(edge.flange), share)
                    at_most(wall, f"{name}/t", width / profile.thicknesses[wall], slender)
        for plane, limit in most.items():
            at_most(plane.flats[0], "b/t", self.width(plane) / self.thickness(plane), limit)
            if len(plane.stiffeners) > 2:
                found.append(
                    f"Wall {plane.flats[0] + 1} has over two stiffeners (EN 1993-1-3, 5.5.3.3)."
                )
        for first, second in pairwise(self.main_planes):
            if (angle := self.angle(first, second)) < 44.5:
                found.append(
                    f"Walls {first.flats[-1] + 1} and {second.flats[0] + 1} meet at only "
                    f"{angle:.0f}°; below 45° they do not hold each other (EN 1993-1-3, 5.2)."
                )
        return found

    def warnings(self) -> list[str]:
        found = [
            f"Wall {wall + 1} is too short or too flat to stiffen its flange, and does not count "
            "in compression (EN 1993-1-3, 5.2)."
            for edge in self.edges
            for wall in edge.ignored
        ]
        found += [
            f"The stiffener at wall {walls[0] + 1} is small, or smaller than its neighbour, so "
            f"only {100 * share:.0f} % of its effect counts."
            for walls, share in self.shares.items()
            if share < 0.995 and (share or self.roles[walls[0]] in INTERMEDIATE)
        ]
        return found + [
            f"The stiffener in wall {edge.flange.flats[0] + 1} is ignored beside a free edge."
            for edge in self.edges
            if edge.flange.stiffeners
        ]
