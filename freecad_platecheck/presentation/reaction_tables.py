"""Support reactions as tables, curves and labels."""

from collections.abc import Sequence

import numpy as np

from ..engine.arrays import Array
from ..engine.language import tr
from ..engine.result import Curve, Reaction, Table
from .display_units import DisplayUnits

_NOISE = 1e-4  # of the greatest value; a smaller negative one is rounding, not uplift


def _name(reaction: Reaction) -> str:
    return reaction.name if reaction.named_by_user else tr(reaction.name)


def _least_is_negative(values: Sequence[float]) -> bool:
    return min(values, default=0) < -max(_NOISE * max(map(abs, values), default=0), 1e-6)


def lifts(reaction: Reaction) -> bool:
    """Whether the support as a whole has to hold the part down."""
    return _least_is_negative((reaction.least, reaction.greatest))


def _remark(reaction: Reaction) -> str:
    if lifts(reaction):
        return "Uplift"
    along = (*reaction.least_along, *reaction.greatest_along)
    return "Local uplift" if _least_is_negative(along) else ""


def reaction_range(reaction: Reaction, units: DisplayUnits) -> str:
    """The least and the greatest ultimate total, and what acts in the plane."""
    least, greatest = (_cleaned(force, reaction) for force in (reaction.least, reaction.greatest))
    text = units.text(greatest, reaction.unit, 3)
    if units.text(least, reaction.unit, 3) != text:
        low = units.number(least, reaction.unit, 3)
        text = tr("{least} to {greatest}").format(least=low, greatest=text)
    if remark := _remark(reaction):
        text += f", {tr(remark).lower()}"
    if force := _greatest_in_plane(reaction):
        inside = tr("{force} in the plane").format(force=units.text(force, reaction.unit, 3))
        text = f"{text}; {inside}" if least or greatest else inside
    return text


def _cleaned(force: float, reaction: Reaction) -> float:
    forces = (*reaction.totals.values(), *(f for pair in reaction.in_plane.values() for f in pair))
    return force if abs(force) > max(1e-7 * max(map(abs, forces), default=0), 1e-6) else 0.0


def _greatest_in_plane(reaction: Reaction) -> float:
    forces = (float(np.hypot(*reaction.in_plane.get(name, (0, 0)))) for name in reaction.ultimate)
    return _cleaned(max(forces, default=0.0), reaction)


def _extremes(reactions: Sequence[Reaction]) -> Table:
    def row(one: Reaction) -> tuple[str | float, ...]:
        forces = (_cleaned(one.greatest, one), _cleaned(one.least, one))
        in_plane = (_greatest_in_plane(one),) if loaded_in_plane else ()
        return (_name(one), *forces, *in_plane, _remark(one))

    unit, loaded_in_plane = reactions[0].unit, any(map(_greatest_in_plane, reactions))
    in_plane = (f"In the plane [{unit}]",) if loaded_in_plane else ()
    columns = ("Name", f"Greatest [{unit}]", f"Least [{unit}]", *in_plane, "Remark")
    return Table("Support reactions, ultimate", columns, tuple(map(row, reactions)))


def _by_combination(reactions: Sequence[Reaction]) -> Table:
    def row(one: Reaction, name: str) -> tuple[str | float, ...]:
        forces = (one.totals[name], *(one.in_plane.get(name, (0.0, 0.0)) if in_plane else ()))
        total, *others = (_cleaned(force, one) for force in forces)
        return (_name(one), name, total, *others, "Uplift" if total < 0 else "")

    unit = reactions[0].unit
    in_plane = (f"R_x [{unit}]", f"R_y [{unit}]") if any(map(_greatest_in_plane, reactions)) else ()
    rows = tuple(row(one, name) for one in reactions for name in one.totals)
    columns = ("Name", "Combination", f"R [{unit}]", *in_plane, "Remark")
    return Table("Support reactions by combination", columns, rows)


def distances_along(reaction: Reaction) -> Array:
    steps = np.linalg.norm(np.diff(reaction.places, axis=0), axis=1)
    return np.r_[0, np.cumsum(steps)]


def _courses(reactions: Sequence[Reaction]) -> Table:
    rows = tuple(
        (_name(one), round(float(distance), 1), round(x, 1), round(y, 1), greatest, least)
        for one in reactions
        if one.greatest_along
        for distance, (x, y, _), greatest, least in zip(
            distances_along(one), one.places, one.greatest_along, one.least_along, strict=True
        )
    )
    columns = ("Name", "s [mm]", "x [mm]", "y [mm]", "Greatest [N/mm]", "Least [N/mm]")
    return Table("Support reactions along their lines", columns, rows)


def reaction_tables(reactions: Sequence[Reaction], with_courses: bool = True) -> list[Table]:
    if not reactions:
        return []
    totals = [_extremes(reactions), _by_combination(reactions)]
    return [*totals, _courses(reactions)] if with_courses else totals


def reaction_curves(reactions: Sequence[Reaction]) -> list[Curve]:
    """The greatest force along each line, and the least too where it lifts and differs."""
    curves = []
    for one in (one for one in reactions if any(one.greatest_along) or any(one.least_along)):
        courses = [(tr("Greatest reaction along {name}"), one.greatest_along)]
        if _remark(one) and one.least_along != one.greatest_along:
            courses.append((tr("Least reaction along {name}"), one.least_along))
        distances = tuple(distances_along(one).tolist())
        curves += [
            Curve(title.format(name=_name(one)), "s [mm]", "r [N/mm]", distances, course)
            for title, course in courses
        ]
    return curves
