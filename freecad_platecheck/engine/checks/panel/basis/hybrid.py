"""A hybrid girder, whose web yields before its stronger flanges do (EN 1993-1-5, 4.3(6))."""

import math
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from ....arrays import Array
from ....codes.en1993_1_5 import webs
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel, PanelCase
from ....steps import Step
from .girder import Part, flange_parts

_SLICES = 40


def is_hybrid(case: PanelCase) -> bool:
    return any(flange.f_y > case.panel.material.f_y for flange in case.flanges or ())


def _flange_strengths(case: PanelCase) -> list[Step]:
    return [webs.hybrid_strength(one.f_y, case.panel.material.f_y) for one in case.flanges or ()]


def strained_as_flange(case: PanelCase, bay: Panel, stress: StressField) -> Panel:
    """The bay with the f_y of the compressed flange, which is used for its effective widths."""
    levels = (y for _, y, _ in flange_parts(case))
    strengths = zip(_flange_strengths(case), levels, strict=True)
    f_y = max([bay.material.f_y, *(f_yf.value for f_yf, y in strengths if stress.along(y) > 0)])
    return replace(bay, material=replace(bay.material, f_y=f_y))


def hybrid_utilisation(
    case: PanelCase, web: list[Part], flanges: list[Part], N: float, M: float, centroid: float
) -> tuple[Step, ...]:
    """N and M about the `centroid` grow together until a flange yields. The last step is eta_1."""
    strengths = _flange_strengths(case)
    limits = np.array([one.value for one in strengths])
    f_yw = case.panel.material.f_y
    areas, ys, heights = np.array(web).T[..., None]
    ys = ys + heights * ((np.arange(_SLICES) + 0.5) / _SLICES - 0.5)
    flange_areas, (low, high), _ = np.array(flanges).T
    # Each force is shared out to the levels of the two flanges, as on a beam between them.
    upper = (ys - low) / (high - low)
    push = (M + N * (centroid - low)) / (high - low)
    acting = complex(N - push, push)

    def resisted(angle: float) -> complex:
        """The forces resisted at the two flange levels. The angle sets the ratio of their
        strains."""
        stresses: Array = np.array([math.cos(angle), math.sin(angle)])
        stresses /= (abs(stresses) / limits).max()
        in_web = np.clip(stresses[0] + (stresses[1] - stresses[0]) * upper, -f_yw, f_yw)
        forces = in_web * areas / _SLICES
        shared = complex((forces * (1 - upper)).sum(), (forces * upper).sum())
        return shared + complex(*(stresses * flange_areas))

    # Forces do positive work on their strains, so the two differ by less than a right angle.
    start = float(np.angle(acting))
    angle = brentq(
        lambda a: np.angle(resisted(a) / acting), start - math.pi / 2, start + math.pi / 2
    )
    factor = abs(resisted(angle)) / abs(acting) / case.factors.gamma_M0
    bending = abs(M) > abs(N) * (high - low) / 2
    return *strengths, *webs.hybrid_utilisation(N, M, factor, bending)
