"""The true centre line of a profile, with its bends, cut into short straight strips."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...arrays import Array
from ...model.shapes.profile import Profile

State = Literal["effective", "thinned", "perforated", "lost"]
STATES: tuple[State, ...] = ("effective", "thinned", "perforated", "lost")


@dataclass(frozen=True)
class Zone:
    """A stretch between two stations that keeps only a share of its thickness."""

    start: float
    end: float
    share: float = 0.0
    state: State = "lost"


@dataclass(frozen=True)
class Strips:
    """In order along the line. Points are y + iz; `states` index STATES."""

    starts: Array
    ends: Array
    thicknesses: Array
    states: Array
    walls: Array


class CentreLine:
    """A station is the developed length from the first end. A wall reaches to mid-bend."""

    def __init__(self, profile: Profile, arc_step: float = math.radians(7.6)) -> None:
        self.profile = profile
        points, middles = [profile.points[0]], [0]
        for vertex in range(1, len(profile.chords)):
            turn, radius = profile.turns[vertex], profile.middle_radii[vertex]
            heading = profile.chords[vertex - 1] / abs(profile.chords[vertex - 1])
            half = math.ceil(abs(turn) / 2 / arc_step) if radius else 0
            inwards = 1j * heading * math.copysign(radius, turn)
            centre = profile.points[vertex] - heading * profile.setbacks[vertex] + inwards
            middles.append(len(points) + half)
            points += list(centre - inwards * np.exp(1j * np.linspace(0, turn, 2 * half + 1)))
        self.points = np.array([*points, profile.points[-1]])
        self.stations = np.r_[0, abs(np.diff(self.points)).cumsum()]
        self.wall_ends = self.stations[[*middles, -1]]
        """The station of each vertex: the middle of its bend."""
        self._middles = [*middles, len(points)]

    def station(self, wall: int, distance: float) -> float:
        """The station of the point at a distance along a wall's notional width b_p."""
        first, last = self._middles[wall : wall + 2]
        chord = self.profile.chords[wall]
        along = ((self.points[first : last + 1] - self.points[first]) * abs(chord) / chord).real
        return float(np.interp(distance, along, self.stations[first : last + 1]))

    def point(self, station: float) -> complex:
        return complex(np.interp(station, self.stations, self.points))

    def strips(
        self, zones: Iterable[Zone] = (), start: float = 0.0, end: float = math.inf
    ) -> Strips:
        """The strips of the line, or of a part of it. The factors of overlapping zones multiply."""
        zones, end = [zone for zone in zones if zone.end > zone.start], min(end, self.stations[-1])
        cuts = [start, end, *(limit for zone in zones for limit in (zone.start, zone.end))]
        stations = np.unique(np.concatenate([self.stations, cuts]).clip(start, end))
        stations = stations[np.concatenate([[True], np.diff(stations) > 1e-9])]
        middles = (stations[1:] + stations[:-1]) / 2
        walls = np.searchsorted(self.wall_ends[1:-1], middles)
        thicknesses, states = np.array(self.profile.thicknesses)[walls], np.zeros_like(walls)
        for zone in zones:
            inside = slice(*np.searchsorted(middles, (zone.start, zone.end)))
            thicknesses[inside] *= zone.share
            states[inside] = np.maximum(states[inside], STATES.index(zone.state))
        points = np.interp(stations, self.stations, self.points)
        return Strips(points[:-1], points[1:], thicknesses, states, walls)
