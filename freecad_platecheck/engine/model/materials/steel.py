"""Steel, and the library of its grades."""

import json
import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, Literal

from ...errors import InputError

Strengths = Literal["table", "product"]
"""Where a grade's strengths come from: the tables of EN 1993, or its product standard."""


@dataclass(frozen=True)
class Steel:
    """`source` says where the strengths come from; they are not `confirmed` if from memory."""

    name: str
    f_y: float
    E: float = 210000.0
    nu: float = 0.3
    density: float | None = None
    f_u: float | None = None
    source: str = "input"
    strengths: Strengths = "table"
    confirmed: bool = True

    @property
    def G(self) -> float:
        return self.E / (2 * (1 + self.nu))

    def at_thickness(self, thickness: float) -> "Steel":
        """The same steel in a part of another thickness. The user's own values stay as they are."""
        if self.source == "input":
            return self
        return steel_grade(self.name, thickness, self.strengths)


@dataclass(frozen=True)
class SteelFactors:
    """Partial factors on resistance, with the recommended values as defaults."""

    gamma_M0: float = 1.0
    gamma_M1: float = 1.0


@cache
def _grades() -> dict[str, Any]:
    text = (Path(__file__).parents[1] / "data" / "steel_grades.json").read_text(encoding="utf-8")
    return dict(json.loads(text))


def grade_names() -> list[str]:
    return list(_grades())


def grade_named(name: str) -> str | None:
    """The library's name for a designation such as "s355 J2+N", if it has one."""
    compact = name.upper().replace(" ", "")
    # Qualities and coatings leave the strength as it is. Other suffixes, such as MC, do not.
    suffix = r"(J[R02]|K2|[NM]L?|(?<=[NM])L|QL?1?)?(G[1-4])?W?(\+\w+)*"
    matching = (grade for grade in _grades() if re.fullmatch(grade + suffix, compact))
    return max(matching, key=len, default=None)


def steel_grade(
    name: str, thickness: float, strengths: Strengths = "table", cold_formed: bool = False
) -> Steel:
    """A library grade, with the strengths that hold at this thickness.

    Beyond the thicknesses of EN 1993's table, the product standard gives them.
    """
    grade = grade_named(name)
    if grade is None:
        nearest = get_close_matches(name.upper(), grade_names(), n=1)
        hint = f'did you mean "{nearest[0]}"?' if nearest else f"known: {', '.join(_grades())}."
        raise InputError(f'Unknown steel grade "{name}"; {hint}')
    entry = _grades()[grade]
    if strengths == "product" or thickness > entry["up_to"][-1]:
        entry = entry.get("product", entry)
    for limit, f_y, f_u in zip(entry["up_to"], entry["f_y"], entry["f_u"], strict=True):
        if thickness <= limit:
            source = f"{entry['standard']}, t ≤ {limit} mm"
            if cold_formed and "f_u_cold_formed" in entry and limit == entry["up_to"][0]:
                source, f_u = "EN 1993-1-3:2006, Table 3.1a", entry["f_u_cold_formed"]
            return Steel(
                grade,
                f_y,
                density=7850.0,
                f_u=f_u,
                source=source,
                strengths=strengths,
                confirmed=limit <= entry.get("from_memory_over", limit),
            )
    raise InputError(
        f"{grade} has no yield strength for t = {thickness:g} mm, only up to "
        f"{entry['up_to'][-1]} mm; give the material's f_y yourself."
    )
