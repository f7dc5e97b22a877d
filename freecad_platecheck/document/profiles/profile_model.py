"""The profile that a check of a section or of sheeting stands on."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

import FreeCAD as App
import Part

from ...engine.errors import InputError
from ...engine.model.cold_formed import ColdFormed, Gauge
from ...engine.model.shapes.pitch import classify_pitch
from ...engine.model.shapes.profile import Profile
from ...engine.model.shapes.walls import Role, classify
from ...geometry.edges import wire_of
from ...geometry.profiles.reader import ProfileReading, is_loose_face, read_profiles
from ...geometry.source import Source
from ..core.fields import Field, assign, choice, quantity, to_case
from ..core.objects import CheckType, source_of
from ..inputs import steel

WALLS = Field(
    "Walls", "Walls", "The role of each wall, where you overrode what was recognised", "data", []
)
_WHICH = Field(
    "Which",
    "Which",
    "The number of the profile in its object, and how many there are",
    "data",
    [1, 1],
)
_LOOSE_FACES = Field(
    "LooseFaces", "Loose faces", "Whether faces beside the object's solids are read", "data", False
)
WALL_THICKNESSES = Field(
    "WallThicknesses", "Thicknesses", "Of each wall of a line, if they differ", "data", []
)
_OPEN_LINE = Field(
    "OpenLine", "Open line", "Whether the model is a line without thickness", "flag", False
)
PROFILE_DATA = (WALLS, _WHICH, _LOOSE_FACES, WALL_THICKNESSES, _OPEN_LINE)


UPRIGHT = App.Placement(App.Vector(), App.Rotation(App.Vector(1, 0, 0), 90))
"""Stands a drawing up, so that its member lies level."""


def _on_line(obj: Any) -> bool:
    return bool(obj.OpenLine)


def _nominal(obj: Any) -> bool:
    return bool(obj.Nominal)


_THICKNESS = quantity(
    "Thickness",
    "Thickness",
    "The thickness of the sheet that the profile is folded from",
    2,
    "mm",
    when=_on_line,
)
PROFILE_FIELDS = (
    choice(
        "Line",
        "The line is",
        "Left and right are seen from the line's end of least y",
        {
            "centre": "The centre line",
            "left": "A face, sheet to its left",
            "right": "A face, sheet to its right",
        },
        when=_on_line,
    ),
    _THICKNESS,
    Field("Nominal", "Thickness is nominal", "Deduct coating and tolerance (3.2.4)", "flag", True),
    quantity(
        "Coating",
        "Coating",
        "Both faces together; 0.04 mm for Z275",
        Gauge.coating,
        "mm",
        key="nominal.coating",
        when=_nominal,
    ),
    Field(
        "Tolerance",
        "Tolerance %",
        "How much thinner than nominal the sheet may be",
        "number",
        Gauge.tolerance,
        key="nominal.tolerance",
        when=_nominal,
    ),
    *steel.STEEL_FIELDS,
)
METHOD_FIELDS = (
    choice(
        "Corners",
        "Corners",
        "Sharp corners ignore the radii of the bends",
        {"rounded": "Rounded", "sharp": "Sharp"},
        key="corners",
    ),
    choice(
        "BelowYield",
        "Below yield",
        "How walls that do not reach the yield strength gain width",
        {"4.4(4)": "EN 1993-1-5, 4.4(4)", "annex_E": "EN 1993-1-5, Annex E"},
        key="below_yield",
    ),
)
RESISTANCE_FACTORS = steel.STEEL_FACTORS


def _one_or_all(values: tuple[float, ...]) -> Any:
    return values[0] if len(set(values)) == 1 else list(values)


def _geometry_keys(profile: Profile, with_thickness: bool = True) -> dict[str, Any]:
    keys = {"centre_line": list(map(list, profile.vertices)), "inner_radius": list(profile.radii)}
    return keys | ({"thickness": _one_or_all(profile.thicknesses)} if with_thickness else {})


def recognise(source: Source, sheet: bool) -> list[dict[str, Any]]:
    """The profiles in a source, as cases. An open line gives the radii of the line itself."""
    found = []
    for reading in read_profiles(source, sheet=sheet, hems=False):
        profile, notes = reading.profile, list(reading.notes)
        keys = _geometry_keys(profile, reading.measured) | steel.known_material(source)
        if not reading.measured:
            keys["inner_radius"] = list(profile.middle_radii)
            notes.append("It is a line: add the thickness, and take half of it off each radius.")
        found.append(keys | {"notes": notes})
    return found


def add_checks(
    kind: CheckType, source: Source, sheet: bool, thickness: float, element: str = ""
) -> list[tuple[Any, ProfileReading]]:
    """Add a check for each profile of a source, or only for the one that was picked."""
    loose = is_loose_face(source, element)
    readings = read_profiles(
        source, sheet=sheet, thickness=thickness, hems=False, element=element, of_loose_faces=loose
    )
    checks = []
    for number, reading in enumerate(readings, 1):
        if not reading.picked:
            continue
        check = kind.create_for(
            source,
            Which=[number, len(readings)],
            LooseFaces=loose,
            OpenLine=not reading.measured,
            Thickness=min(reading.profile.thicknesses),
            Grade=steel.first_grade(source, "S320GD"),
        )
        check.setEditorMode("OpenLine", 2)
        checks.append((check, reading))
    return checks


def profile_of(check: Any, sheet: bool) -> ProfileReading:
    source, (number, count) = source_of(check), _WHICH.get(check)
    thickness = _THICKNESS.get(check)
    if check.OpenLine and thickness <= 0:
        raise InputError("The thickness must be greater than zero.")
    read = partial(
        read_profiles,
        source,
        sheet=sheet,
        line=check.Line,
        thickness=thickness,
        of_loose_faces=_LOOSE_FACES.get(check),
    )
    readings = read(hems=False)
    if len(readings) != count or readings[number - 1].measured == check.OpenLine:
        raise InputError(f"{source.label} no longer holds the profiles it had; make a new check.")
    reading, thicknesses = readings[number - 1], WALL_THICKNESSES.get(check)
    walls = len(WALLS.get(check) or thicknesses)
    if walls > len(reading.profile.chords):  # the user gave a hem a role or a thickness
        reading = read(hems=True)[number - 1]
    if not thicknesses:
        return reading
    profile = reading.profile
    _require_each_wall(thicknesses, profile, "thicknesses")
    halves = [0, *(min(pair) / 2 for pair in pairwise(thicknesses)), 0]
    radii = tuple(max(r - half, 0) for r, half in zip(profile.middle_radii, halves, strict=True))
    own = Profile(profile.vertices, radii, tuple(thicknesses))
    note = f"The check has its own thicknesses; the model's is {min(profile.thicknesses):g} mm."
    return replace(
        reading, profile=own, notes=(*reading.notes, note) if reading.measured else reading.notes
    )


def _require_each_wall(values: list[Any], profile: Profile, noun: str) -> None:
    if len(values) != len(profile.chords):
        raise InputError(
            f"The profile now has {len(profile.chords)} walls, but {noun} were set for "
            f"{len(values)}; reset them under Walls."
        )


def recognised_roles(profile: Profile, sheet: bool) -> tuple[Role, ...]:
    return classify_pitch(profile) if sheet else classify(profile, periodic=False)


def reset_walls(check: Any) -> None:
    assign(check, PROFILE_DATA, Walls=[], WallThicknesses=[])


def profile_keys(
    check: Any, reading: ProfileReading, fields: tuple[Field, ...]
) -> tuple[dict[str, Any], tuple[str, ...]]:
    """The keys of a case, with all that `fields` give, and the notes that go with them."""
    material, notes = steel.steel_of(check, source_of(check))
    keys = _geometry_keys(reading.profile) | {"material": material} | to_case(check, fields)
    if roles := WALLS.get(check):
        _require_each_wall(roles, reading.profile, "roles")
        keys["walls"] = roles
    return keys, (*reading.notes, *notes)


def build_check(kind: CheckType, document: Any, name: str, given: ColdFormed, sheet: bool) -> Any:
    """The centre line of a case, and a check on it."""
    profile = given.drawn
    line = document.addObject("Part::Feature", "Profile")
    line.Shape, line.Label = Part.Compound([wire_of(profile.path)]), name or "Profile"
    line.Placement = UPRIGHT
    gauge = given.gauge or Gauge()
    source, thickness = Source(line), min(profile.thicknesses)
    ((check, unhemmed),) = add_checks(kind, source, sheet, thickness)
    (reading,) = read_profiles(source, sheet=sheet, thickness=thickness)
    hemmed = len(reading.profile.chords) > len(unhemmed.profile.chords)
    assign(
        check,
        kind.fields,
        Nominal=bool(given.gauge),
        Coating=gauge.coating,
        Tolerance=gauge.tolerance,
        Corners=given.corners,
        BelowYield=given.below_yield,
        **vars(given.factors),
        **steel.steel_values(given.material),
    )
    # The reader may trace the line from its other end.
    middles = [(a + b) / 2 for a, b in pairwise(profile.points)]
    read = [(a + b) / 2 for a, b in pairwise(reading.profile.points)]
    order = [min(range(len(middles)), key=lambda wall: abs(middles[wall] - at)) for at in read]
    if len(set(profile.thicknesses)) > 1:
        WALL_THICKNESSES.set(check, [profile.thicknesses[wall] for wall in order])
    if hemmed or given.roles != recognised_roles(profile, sheet):
        WALLS.set(check, [given.roles[wall] for wall in order])
    return check
