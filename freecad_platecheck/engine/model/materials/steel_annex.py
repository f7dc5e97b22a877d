"""A named set of national choices for steel."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ..actions import Category
from .steel import Strengths

RECOMMENDED = "EN"


@dataclass(frozen=True)
class SteelAnnex:
    """A value that the annex does not give keeps its recommended value. `factors` are named as in a
    case. `from_memory` names the factors, or "strengths" or "psi", that no source confirms."""

    name: str
    factors: Mapping[str, float | str]
    strengths: Strengths | None
    psi: Mapping[Category, tuple[float, float, float]]
    from_memory: Collection[str]
