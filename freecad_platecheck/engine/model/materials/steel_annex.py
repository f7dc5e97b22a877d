"""A named set of national choices for steel."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ..actions import Category
from .steel import Strengths

RECOMMENDED = "EN"


@dataclass(frozen=True)
class SteelAnnex:
    """What it does not give keeps the recommended value. `factors` are named as in a case, and
    `from_memory` names those of them, or "strengths" or "psi", that no source has borne out."""

    name: str
    factors: Mapping[str, float | str]
    strengths: Strengths | None
    psi: Mapping[Category, tuple[float, float, float]]
    from_memory: Collection[str]
