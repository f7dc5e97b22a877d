"""The effective parts of a compressed flange, with any number of stiffeners."""

from collections.abc import Collection
from dataclasses import replace

from ....codes.en1993_1_3 import sheeting_stiffeners as rules
from ....codes.en1993_1_3.stiffeners import distortional_reduction
from ....codes.en1993_1_5 import effective_widths
from ....mechanics.thin_walled.centre_line import Zone
from ....mechanics.thin_walled.properties import properties
from ....model.shapes.walls import Plane
from .layout import Layout
from .local_buckling import compressed_wall, lost_within
from .stiffening import Division, Walls, divided
from .stress import Stress

_UNEVEN = 0.05
"""The relative difference up to which two widths count as equal."""


def _is_even(layout: Layout, division: Division) -> bool:
    widths = [layout.developed(flat) for flat in division.flats]
    grooves = [layout.developed(walls) for walls in division.stiffeners]
    pairs = [(widths[0], widths[-1]), *zip(grooves, grooves[::-1], strict=True)]
    if len(grooves) > 2:
        pairs += [(min(widths[1:-1]), max(widths[1:-1])), (min(grooves), max(grooves))]
    return all(abs(a - b) <= _UNEVEN * max(a, b) for a, b in pairs)


class Flange:
    """A flange with its `counted` stiffeners. Nothing here depends on the stress."""

    def __init__(self, layout: Layout, plane: Plane, counted: Collection[Walls]) -> None:
        self.layout, self.plane = layout, plane
        division, self.limits = divided(plane, counted), list[str]()
        if not _is_even(layout, division):
            if any(0 < layout.shares[walls] < 1 for walls in plane.stiffeners):
                division = divided(plane, ())  # shallow grooves that no rule covers are ignored
            else:
                self.limits.append(
                    "A compressed flange has stiffeners that are unequal or unevenly placed; "
                    "EN 1993-1-3, 5.5.3.4.2 covers symmetric flanges."
                )
        self.flats, self.stiffeners = division.flats, division.stiffeners
        self.widths = [layout.developed(flat) for flat in self.flats]
        self.t = layout.t_b(plane.flats)
        # A web thinner than the flange restrains it only as much as a longer one would.
        t = layout.profile.thicknesses
        self.s_w = max(
            layout.slant(web)
            * max(min(t[i] for i in plane.flats) / min(t[i] for i in web.walls), 1) ** 3
            for web in layout.beside(plane)
        )

    def inertia(self, index: int, lost: list[Zone]) -> float:
        """I_s of a stiffener, without the ineffective parts of its own walls."""
        layout = self.layout
        flats = zip(self.flats[index:], self.widths[index : index + 2], strict=False)
        before, after = (min(15 * layout.t_b(flat), b_p / 2) for flat, b_p in flats)
        strips = layout.part(layout.with_strips(self.stiffeners[index], before, after), lost)
        # With three or more, the plate's own bending has a term of its own and must vanish here.
        scale = 1e-3 if len(self.stiffeners) > 2 else 1.0
        return properties(replace(strips, thicknesses=strips.thicknesses * scale)).I_y / scale


class CompressedFlange:
    """A flange under a stress. `sigma_cr_s` is None without stiffeners. Call `reduce` next."""

    def __init__(self, flange: Flange, stress: Stress) -> None:
        self._flange, self._layout, self._stress = flange, flange.layout, stress
        self._within, self.steps = lost_within(self._layout, flange.stiffeners, stress)
        self.zones = list(self._within)
        self._halves = [self._half_width(flat) for flat in flange.flats]
        self._stretches = [
            self._layout.with_strips(walls, *self._halves[index : index + 2])
            for index, walls in enumerate(flange.stiffeners)
        ]
        self._struts = [properties(self._layout.part(one, self._within)) for one in self._stretches]
        self.sigma_cr_s = self._critical_stress() if self._struts else None

    def _wall(self, b_p: float, t: float) -> effective_widths.Wall:
        return compressed_wall(self._layout, b_p, t, self._stress.sigma_com)

    def _half_width(self, flat: Walls) -> float:
        b_p = self._layout.developed(flat)
        width = effective_widths.internal_wall(self._wall(b_p, self._layout.t_b(flat)))
        self.steps += width.steps
        self.zones.append(self._layout.lost(flat, width.lost[0], width.lost[0]))
        return width.lost[0]

    def _critical_stress(self) -> float:
        flange, layout = self._flange, self._layout
        E, t, stiffeners = layout.sheet.material.E, flange.t, flange.stiffeners
        inertias = [flange.inertia(index, self._within) for index in range(len(stiffeners))]
        b_e = layout.developed(flange.plane.walls)
        if len(stiffeners) > 2:
            b_0 = abs(flange.plane.chord(layout.profile))
            self.steps.append(rules.many_flange_stiffeners(E, t, sum(inertias), b_0, b_e))
            return self.steps[-1].value
        # If widths or stiffeners are unequal, the worse value of each is taken.
        A_s, I_s = max(strut.A for strut in self._struts), min(inertias)
        b_p, points = max(flange.widths[0], flange.widths[-1]), layout.profile.points
        b_r = max(abs(points[walls[-1] + 1] - points[walls[0]]) for walls in stiffeners)
        self.steps += [rules.FLANGE.given("A_s", A_s, "mm²"), rules.FLANGE.given("I_s", I_s, "mm⁴")]
        if len(stiffeners) == 1:
            b_s = layout.developed(stiffeners[0])
            self.steps += rules.one_flange_stiffener(E, t, A_s, I_s, b_p, b_s, flange.s_w, b_r)
            return self.steps[-1].value
        if b_r > b_p:
            self.steps.append(wider := rules.beside_wide_groove(b_p, b_r))
            b_p, b_e = wider.value, b_e + 2 * (wider.value - b_p)
        b_1 = min(b_p + b_r / 2, b_e / 2)
        self.steps += rules.two_flange_stiffeners(E, t, A_s, I_s, b_1, b_e, flange.s_w)
        return self.steps[-1].value

    def reduce(self, sigma_cr: float, in_service: bool) -> None:
        """Thins the stiffeners for a critical stress, which those of the webs may have lowered."""
        if len(self._struts) > 2:
            self._thin_as_a_whole(sigma_cr)
        elif not in_service:
            t, f_yd = self._flange.t, self._layout.f_yd
            lambda_d, chi_d = distortional_reduction(self._layout.sheet.material.f_y, sigma_cr)
            self.steps += [lambda_d, chi_d]
            for stretch, strut in zip(self._stretches, self._struts, strict=True):
                sigma = self._stress.at(strut.centroid.imag)
                if sigma > 0:
                    self.steps.append(rules.flange_stiffener_thickness(t, chi_d, f_yd, sigma))
                    self._thin(stretch, self.steps[-1].value / t)

    def _thin_as_a_whole(self, sigma_cr: float) -> None:
        layout, walls = self._layout, self._flange.plane.walls
        b_e = layout.developed(walls)
        wall = replace(self._wall(b_e, self._flange.t), below_yield="annex_E", sigma_cr=sigma_cr)
        lambda_p = effective_widths.slenderness(wall, 4)
        *before, rho = effective_widths.reduction(lambda_p.value, wall, outstand=False)
        b_lost = sum(self._flange.widths) - 2 * sum(self._halves)
        b_lost += sum(zone.end - zone.start for zone in self._within)
        equation = "t_red = t * min(rho * b_e / (b_e - b_lost), 1)"
        note = "b_lost: what the flats have already lost"
        t_red = rules.MANY(equation, "mm", note, t=wall.t, rho=rho, b_e=b_e, b_lost=b_lost)
        self.steps += [lambda_p, *before, rho, t_red]
        self._thin(layout.stretch(walls), t_red.value / wall.t)

    def _thin(self, stretch: tuple[float, float], share: float) -> None:
        if share < 1:
            self.zones.append(Zone(*stretch, share, "thinned"))
