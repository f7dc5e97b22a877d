"""Bending together with column-like buckling, which has no post-buckling reserve."""

from collections.abc import Iterator, Sequence

from ...codes import en1993_1_7 as rules
from ...codes.en1993_1_5.reduced_stress import column_share
from ...mechanics.plane_stress import von_mises
from ...mechanics.plate.element.section import BENDING
from ...model.analysis import IMPERFECT, PLASTIC
from ...result import Check
from .analysis.analyses import Analysed
from .analysis.buckling import AS_COLUMN
from .analysis.model import PlateModel
from .load_factors import gives_resistance


def _bending(model: PlateModel, analysed: Analysed, index: int) -> tuple[float, float | None]:
    """The utilisation in bending: by linear analysis, and with large deflections if available."""
    case, plastic = model.case, analysed.kind in PLASTIC
    divisor = rules.MODULUS_DIVISOR["3.2" if plastic else case.stress_rule]
    resistance = case.material.f_y / case.factors.gamma_M1 * case.thickness**2 / divisor
    linear = model.linear.solution.samples[1] @ model.combinations.factors[:, index]
    first = float(von_mises(linear[..., BENDING]).max()) / resistance
    if analysed.kind == "GNA" and analysed.complete:
        large = von_mises(analysed.states(index)[..., BENDING])
        return first, float(large.max()) / resistance
    if analysed.kind == "GMNA" and gives_resistance(trace := analysed.traces[index]):
        return first, 1 / max(trace.factor, 1e-9)
    return first, None


def with_bending(
    model: PlateModel, analysed: Analysed, buckling: Sequence[Check]
) -> Iterator[Check]:
    """Check buckling with bending, unless an analysis with imperfections already covers it."""
    for check in buckling if analysed.kind not in IMPERFECT else ():
        index = model.combinations.names.index(check.combination)
        if model.alpha_cr(index) > rules.NO_BUCKLING or not model.bends(index):
            continue
        if share := 1.0 if check.clause == AS_COLUMN.reference else column_share(check.steps):
            plastic = analysed.kind in PLASTIC or model.case.stress_rule != "elastic"
            bending = _bending(model, analysed, index)
            yield rules.buckling_with_bending(check, share, *bending, plastic)
