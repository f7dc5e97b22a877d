"""The two editions of part 1-7 of Eurocode 3: where each rule stands, and where they differ."""

from dataclasses import dataclass

from ..model.analysis import EditionName
from ..steps import Clause


@dataclass(frozen=True, kw_only=True)
class Edition:
    """The clauses and limits of one edition.

    Up to `free_cycles` need no fatigue check. Linear theory ends at the utilisation
    `linear_in_plane_share` in the plane or, if that is None, at a deflection equal to the
    thickness.
    """

    name: EditionName
    free_cycles: int
    linear_in_plane_share: float | None
    plastic_limit: Clause
    load_factor: Clause
    deflection: Clause
    vibration: Clause
    stress_range: Clause
    strain: Clause
    buckling: Clause
    fatigue: Clause
    imperfection: Clause
    elastic_stress: Clause
    plastic_stress: Clause
    equivalent_beam: Clause
    effective_area: Clause
    beam_column: Clause
    member_shear: Clause

    @property
    def is_prestandard(self) -> bool:
        return self.name == "ENV 1999"


ENV_1999 = Edition(
    name="ENV 1999",
    free_cycles=10_000,  # 5.5.1(2)
    linear_in_plane_share=None,  # 3.2.3.1(4)
    plastic_limit=Clause("ENV 1993-1-7, 5.2.1"),
    load_factor=Clause("ENV 1993-1-7, 5.2.2"),
    deflection=Clause("ENV 1993-1-7, 4.2.1"),
    vibration=Clause("ENV 1993-1-7, 4.2.2"),
    stress_range=Clause("ENV 1993-1-7, 5.3.1"),
    strain=Clause("ENV 1993-1-7, 5.3.2"),
    buckling=Clause("ENV 1993-1-7, 5.4.2"),
    fatigue=Clause("ENV 1993-1-7, 5.5"),
    imperfection=Clause("ENV 1993-1-7, 3.2.3.3"),
    elastic_stress=Clause("ENV 1993-1-7, 3.2.3.3 (3.3)"),
    plastic_stress=Clause("ENV 1993-1-7, 3.2.3.2 (3.2)"),
    equivalent_beam=Clause("ENV 1993-1-7, 3.2.3.4(4) and 5.2.3.1"),
    effective_area=Clause("ENV 1993-1-7, 3.2.3.4 (3.5), with EN 1993-1-5"),
    beam_column=Clause("ENV 1993-1-7, 5.2.3 and 5.4.3, with EN 1993-1-1, 6.3.3"),
    member_shear=Clause("ENV 1993-1-7, 5.2.3.2, with EN 1993-1-1, 6.2.6 and 6.2.8"),
)
EN_2007 = Edition(
    name="EN 2007",
    free_cycles=0,  # section 7
    linear_in_plane_share=0.1,  # 5.2.3.1(3)
    plastic_limit=Clause("EN 1993-1-7, 6.2.1"),
    load_factor=Clause("EN 1993-1-7, 6.2.2"),
    deflection=Clause("EN 1993-1-7, 8.2"),
    vibration=Clause("EN 1993-1-7, 8.3"),
    stress_range=Clause("EN 1993-1-7, 6.3.1"),
    strain=Clause("EN 1993-1-7, 6.3.2"),
    buckling=Clause("EN 1993-1-7, 6.4.2"),
    fatigue=Clause("EN 1993-1-7, 7"),
    imperfection=Clause("EN 1993-1-7, 5.2.3.3"),
    elastic_stress=Clause("EN 1993-1-7, 5.2.3.3(2)"),
    plastic_stress=Clause("EN 1993-1-7, 5.2.3.2(3)"),
    equivalent_beam=Clause("EN 1993-1-7, 5.2.3.4.2 and 6.2.3.1"),
    effective_area=Clause("EN 1993-1-7, 5.2.3.4.3 (5.5), with EN 1993-1-5"),
    beam_column=Clause("EN 1993-1-7, 6.2.3 and 6.4.3, with EN 1993-1-1, 6.3.3"),
    member_shear=Clause("EN 1993-1-7, 6.2.3.2, with EN 1993-1-1, 6.2.6 and 6.2.8"),
)
EDITIONS = {edition.name: edition for edition in (ENV_1999, EN_2007)}
