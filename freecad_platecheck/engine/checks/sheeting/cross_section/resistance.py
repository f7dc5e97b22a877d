"""The resistances of a sheet, which do not depend on its spans and loads."""

from collections.abc import Iterable
from functools import cached_property

from ....codes.en1993_1_3 import sheeting as rules
from ....codes.en1993_1_3.webs import effective_bearing
from ....mechanics.thin_walled.properties import Properties, plastic_modulus
from ....model.sheeting import SheetingCase
from ....steps import Step
from .bending import effective_section
from .curling import Curling
from .layout import SENSES, Layout
from .stiffness import Stiffness
from .supports import END_BEARING, SheetWeb


def _weakest(trails: Iterable[tuple[Step, ...]]) -> tuple[Step, ...]:
    """The steps of the weakest web. Unequal webs do not share a load by their strength."""
    return min(trails, key=lambda steps: steps[-1].value)


class Resistance:
    """Forces and moments are per width, and section properties per pitch. Dictionaries are keyed by
    the sense of bending. The last of any steps is the resistance."""

    def __init__(
        self, case: SheetingCase, layout: Layout, gross: Properties, stiffness: Stiffness
    ) -> None:
        self.layout, self.gross, self.bearing = layout, gross, case.bearing or END_BEARING
        self._support_type = case.support_type
        self.stiffness = stiffness
        self.webs = [SheetWeb(layout, plane) for plane in layout.webs]
        self.sections = {s: effective_section(layout, s, gross.centroid.imag) for s in SENSES}
        f_yb, gamma_M0 = layout.sheet.material.f_y, layout.sheet.factors.gamma_M0
        self.moments = {
            sense: rules.moment_resistance(
                section.properties.I_y, section.v, layout.pitch.width, f_yb, gamma_M0
            )
            for sense, section in self.sections.items()
        }
        self.curling = {sense: Curling(layout, section) for sense, section in self.sections.items()}
        self.shear = _weakest(web.shear() for web in self.webs)
        self.end_support = _weakest(web.crippling(None) for web in self.webs)
        self._inner_supports: dict[float, tuple[Step, ...]] = {}
        self.b_0 = max(layout.developed(flange.walls) for flange in layout.flanges) / 2
        self.crippling_limits = [limit for web in self.webs for limit in web.crippling_limits]

    def inner_support(self, beta_V: float) -> tuple[Step, ...]:
        """`beta_V` is the difference of the shears on its two sides over their sum."""
        if beta_V not in self._inner_supports:
            s_s, steps = self.bearing, []
            if self._support_type == "cold_formed":
                steps.append(rules.cold_formed_bearing(s_s))
                s_s = steps[0].value
            l_a = effective_bearing(s_s, 1 + beta_V, 1 - beta_V)
            crippling = _weakest(web.crippling(l_a) for web in self.webs)
            self._inner_supports[beta_V] = (*steps, *crippling)
        return self._inner_supports[beta_V]

    def proportion_limits(self) -> list[str]:
        profile, limits = self.layout.profile, [limit for web in self.webs for limit in web.limits]
        for flange in self.layout.flanges:
            t = min(profile.thicknesses[wall] for wall in flange.walls)
            limits += rules.flange_limits(abs(flange.chord(profile)) + t, t)
        return limits

    @cached_property
    def plastic_moment(self) -> float:
        layout = self.layout
        strips = layout.strips(layout.hole_zones(layout.share_b))
        return plastic_modulus(strips, 1j) * layout.f_yd / layout.pitch.width

    @cached_property
    def flange_moments(self) -> dict[int, float]:
        """M_f,Rd, the moment resistance of the effective flanges alone."""
        layout = self.layout

        def area(sense: int, side: int) -> float:
            zones = self.sections[sense].zones
            parts = [
                layout.line.strips(zones, *layout.stretch(f.walls)) for f in layout.flanges_at(side)
            ]
            return sum(float(abs(part.ends - part.starts) @ part.thicknesses) for part in parts)

        per_area = layout.h_w * layout.f_yd / layout.pitch.width
        return {sense: min(area(sense, side) for side in SENSES) * per_area for sense in SENSES}
