"""The types of analysis of EN 1993-1-7, Table 5.1, and what they need."""

from dataclasses import dataclass
from typing import Literal

Analysis = Literal["auto", "LA", "GNA", "MNA", "GMNA", "GNIA", "GMNIA"]
ImperfectionRule = Literal["b/250", "annex_c", "3.4"]
""""b/250" means the usual rule of the edition, which is a/200 in that of 2007."""
EditionName = Literal["ENV 1999", "EN 2007"]

ANALYSIS_NAMES = {
    "LA": "Linear elastic analysis",
    "GNA": "Elastic analysis with large deflections",
    "MNA": "Plastic analysis with small deflections",
    "GMNA": "Plastic analysis with large deflections",
    "GNIA": "Elastic analysis with large deflections and imperfections",
    "GMNIA": "Plastic analysis with large deflections and imperfections",
}
PLASTIC = ("MNA", "GMNA", "GMNIA")
IMPERFECT = ("GNIA", "GMNIA")


@dataclass(frozen=True)
class Imperfection:
    """An `amplitude` takes the place of the rule."""

    rule: ImperfectionRule = "b/250"
    amplitude: float | None = None
