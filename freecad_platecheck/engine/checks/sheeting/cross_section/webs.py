"""The effective parts of a web in bending, with up to two stiffeners."""

from collections.abc import Collection, Iterable

from ....codes.en1993_1_3 import sheeting_stiffeners as rules
from ....codes.en1993_1_3.stiffeners import distortional_reduction
from ....mechanics.thin_walled.centre_line import Zone
from ....mechanics.thin_walled.properties import properties
from ....model.shapes.walls import Plane
from .layout import Layout
from .local_buckling import lost_within
from .stiffening import Division, Walls, divided
from .stress import Stress


def stiffener_inertia(
    layout: Layout, web: Division, walls: Walls, strip: float, lost: Iterable[Zone] = ()
) -> float:
    """I_s with a strip of each neighbouring flat, about the axis parallel to those flats."""
    index, points = web.stiffeners.index(walls), layout.profile.points
    flats = web.flats[index : index + 2]
    before, after = (min(strip, layout.developed(flat)) for flat in flats)
    chords = [points[flat[-1] + 1] - points[flat[0]] for flat in flats]
    strips = layout.part(layout.with_strips(walls, before, after), lost)
    return properties(strips).inertia_along(sum(chord / abs(chord) for chord in chords))


class BentWeb:
    """A web under a bending stress. `sigma_cr_sa` is None unless a stiffener is compressed, and
    `beta_s` is that stiffener's stress over the flange's. Call `reduce` next."""

    def __init__(
        self, layout: Layout, plane: Plane, counted: Collection[Walls], stress: Stress
    ) -> None:
        self._layout, self._stress = layout, stress
        self._division = web = divided(plane, counted)
        self._order = 1 if stress.sense * plane.chord(layout.profile).imag < 0 else -1
        """The slice step that orders the web's walls from the compressed flange."""
        self._flats, self._folds = web.flats[:: self._order], web.stiffeners[:: self._order]
        self._within, self.steps = lost_within(layout, self._folds, stress)
        self.zones = list(self._within)
        self._strips = [self._strips_of(index, flat) for index, flat in enumerate(self._flats)]
        self.beta_s, self.sigma_cr_sa = 0.0, None
        if self._folds:
            ends = (self._folds[0][0], self._folds[0][-1] + 1)
            self.beta_s = stress.at(sum(map(layout.level, ends)) / 2) / stress.sigma_com
        if self.beta_s > 0:
            beside = (self._strips[0][1], self._strips[1][0])[:: self._order]
            self._stretch = layout.with_strips(self._folds[0], *beside)
            self._t = layout.t_b([*self._flats[0], *self._folds[0], *self._flats[1]])
            self.sigma_cr_sa = self._critical_stress()

    def _strips_of(self, index: int, flat: Walls) -> tuple[float, float]:
        """The effective widths at the more and the less compressed end of a flat."""
        layout, stress = self._layout, self._stress
        ends = (layout.line.point(station).imag for station in layout.stretch(flat))
        near, far = sorted(map(stress.depth, ends))
        if near >= stress.e_c:
            return 0.0, 0.0
        b_p = layout.developed(flat)
        s = b_p if far <= stress.e_c else b_p * (stress.e_c - near) / (far - near)
        E, gamma_M0 = layout.sheet.material.E, layout.sheet.factors.gamma_M0
        s_0 = rules.basic_web_strip(
            E, layout.t_b(flat), gamma_M0, stress.sigma_com, layout.iterate_web_strips
        )
        h_1, h_2 = near if index else 0.0, min(far, stress.e_c)
        note = f"flat {index + 1} from the compressed flange"
        first, second = rules.web_strips(s_0.value, s, h_1, h_2, stress.e_c, note)
        self.steps += [s_0, first, second]
        self.zones.append(layout.lost(flat, *(first.value, second.value + b_p - s)[:: self._order]))
        return first.value, second.value

    def _critical_stress(self) -> float:
        layout = self._layout
        A_sa = properties(layout.part(self._stretch, self._within)).A
        I_s = stiffener_inertia(
            layout, self._division, self._folds[0], self._strips[0][0], self._within
        )
        widths = [layout.developed(self._flats[0])]
        for fold, flat in zip(self._folds, self._flats[1:], strict=True):
            widths += [layout.developed(fold), layout.developed(flat)]
        self.steps += [
            rules.WEB.given("A_sa", A_sa, "mm²"),
            rules.WEB.given("I_s", I_s, "mm⁴"),
            rules.WEB.given("beta_s", self.beta_s, note="stress at the stiffener over σ_com"),
            *rules.web_stiffener(layout.sheet.material.E, self._t, A_sa, I_s, widths),
        ]
        return self.steps[-1].value

    def reduce(self, sigma_cr: float) -> None:
        lambda_d, chi_d = distortional_reduction(self._layout.sheet.material.f_y, sigma_cr)
        t_red = rules.web_stiffener_thickness(self._t, chi_d, self.beta_s)
        self.steps += [lambda_d, chi_d, t_red]
        if t_red.value < self._t:
            self.zones.append(Zone(*self._stretch, t_red.value / self._t, "thinned"))
