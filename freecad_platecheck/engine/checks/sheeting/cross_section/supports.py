"""What the webs of a sheet resist in shear and on a support, per width."""

import math
from dataclasses import replace

from ....codes.en1993_1_3 import perforations, sheeting, webs
from ....codes.en1993_1_3.sheeting_stiffeners import SHALLOW, basic_web_strip
from ....model.shapes.walls import Plane
from ....steps import Clause, Step
from .layout import HOGGING, Layout
from .stiffening import Division, divided, offsets
from .webs import stiffener_inertia

_PERFORATED_SHEAR = Clause("Shear of a perforated web (own rule)")
_ALPHA_END, _ALPHA_INNER, END_BEARING = 0.075, 0.15, 10.0


def _weighted(trails: list[tuple[float, tuple[Step, ...]]]) -> tuple[Step, ...]:
    """The steps with and without shallow folds, and the weighted mean of their results."""
    if len(trails) == 1:
        return trails[0][1]
    last, known, terms = trails[0][1][-1], dict[str, float](), []
    for number, (weight, steps) in enumerate(trails, 1):
        known |= {f"k_{number}": weight, f"{last.symbol}_{number}": steps[-1].value}
        terms.append(f"k_{number} * {last.symbol}_{number}")
    note = "with and without the shallow folds"
    mean = SHALLOW(f"{last.symbol} = {' + '.join(terms)}", last.unit, note, **known)
    return (*(step for _, steps in trails for step in steps), mean)


class SheetWeb:
    """One web. `limits` always apply, and `crippling_limits` only where a support presses on it."""

    def __init__(self, layout: Layout, plane: Plane) -> None:
        self._layout, self._plane = layout, plane
        chord, walls = plane.chord(layout.profile), plane.walls
        self.web = webs.Web(
            h_w=abs(chord.imag),
            s_w=layout.slant(plane),
            t=min(layout.profile.thicknesses[wall] for wall in walls),
            # A re-entrant web counts with its acute angle, which is the safer one.
            phi=math.degrees(math.atan2(abs(chord.imag), abs(chord.real))),
            r=max(layout.pitch.chain.radii[vertex] for vertex in (walls.start, walls.stop)),
        )
        self.limits = sheeting.web_limits(self.web)
        self._divisions: dict[Division, float] = {}
        """The weight of each choice of counted folds. The first choice counts the most folds."""
        for weight, counted in layout.stiffenings:
            division = divided(plane, counted)
            self._divisions[division] = self._divisions.get(division, 0.0) + weight
        folds = next(iter(self._divisions)).stiffeners
        if len(folds) > 2:
            self.limits.append("A web has more than two stiffeners (EN 1993-1-3, 5.5.3.4.3).")
        self.crippling_limits = sheeting.crippling_limits(self.web)
        self._thinning = self._crippling_thickness()
        self.t_c = self._thinning[0].value if self._thinning else self.web.t
        self._folding: tuple[Step, ...] = ()
        if folds:
            factors = [(weight, *self._fold_factor(one)) for one, weight in self._divisions.items()]
            self._folding = _weighted([(weight, steps) for weight, steps, _ in factors])
            self.crippling_limits += factors[0][2]

    def _crippling_thickness(self) -> tuple[Step, ...]:
        holes, bands = self._layout.holes, self._layout.bands[self._plane]
        if not holes or not bands:
            return ()
        banded = sum(end - start for start, end in bands)
        s_per = max(holes.width or banded, banded if holes.between else 0)
        return (perforations.crippling_thickness(self.web.t, holes, s_per, self.web.s_w),)

    def _fold_factor(self, division: Division) -> tuple[tuple[Step, ...], list[str]]:
        """Steps that end with kappa_a_s, and the limits of that rule."""
        if not division.stiffeners:
            return (sheeting.STIFFENED_WEB.given("kappa_a_s", 1, note="without folds"),), []
        layout, plane, profile = self._layout, self._plane, self._layout.profile
        first = plane.walls.start
        of_vertices = offsets(profile, first, plane.walls.stop)
        folds = [vertex for walls in division.stiffeners for vertex in (*walls, walls[-1] + 1)]
        trough = next(f for f in layout.beside(plane) if f in layout.flanges_at(HOGGING))
        b_d = sum(abs(profile.chords[wall]) for wall in trough.walls)
        s_p = layout.developed(division.flats[0 if plane.chord(profile).imag > 0 else -1])
        of_folds = [of_vertices[vertex - first] for vertex in folds]
        return sheeting.fold_factor(self.web.t, of_folds, b_d, s_p, self.t_c)

    def _shear_of(self, division: Division, web: webs.Web) -> tuple[Step, ...]:
        layout = self._layout
        steel, gamma_M0 = layout.sheet.material, layout.sheet.factors.gamma_M0
        if division.stiffeners:
            widths = [layout.developed(flat) for flat in division.flats]
            s_0 = basic_web_strip(steel.E, web.t, gamma_M0, layout.f_yd).value
            strip = min(s_0, 0.4 * min(widths))
            I_s = sum(
                stiffener_inertia(layout, division, one, strip) for one in division.stiffeners
            )
            web = replace(web, s_d=layout.developed(self._plane.walls), s_p=max(widths), I_s=I_s)
        return webs.shear_resistance(web, steel, gamma_M0)

    def _per_width(self) -> dict[str, float]:
        return {"n": len(self._layout.webs), "pitch": self._layout.pitch.width}

    def shear(self) -> tuple[Step, ...]:
        """Steps that end with V_Rd of a sheet whose webs are all like this one."""
        layout, plane = self._layout, self._plane
        web = replace(self.web, t=layout.t_b(plane.walls))
        trails = [(weight, self._shear_of(one, web)) for one, weight in self._divisions.items()]
        steps = list(_weighted(trails))
        if layout.bands[plane]:
            t_a, equation = (
                self.web.t * layout.share_a,
                "V_b_Rd = V_b_Rd * min(t_a_eff / t_b_eff, 1)",
            )
            steps.append(
                _PERFORATED_SHEAR(equation, "N", V_b_Rd=steps[-1], t_a_eff=t_a, t_b_eff=web.t)
            )
        total = Clause("EN 1993-1-3, 6.1.5")(
            "V_Rd = n * V_b_Rd * sin(phi) / pitch",
            "N/mm",
            "n webs in a pitch",
            V_b_Rd=steps[-1],
            phi=web.phi,
            **self._per_width(),
        )
        return (*steps, total)

    def crippling(self, l_a: Step | None) -> tuple[Step, ...]:
        """Steps that end with R_Rd of a sheet of such webs. `l_a` is None at an end support."""
        sheet = self._layout.sheet
        alpha, length = (_ALPHA_INNER, l_a.value) if l_a else (_ALPHA_END, END_BEARING)
        R_w_Rd = webs.crippling_of_several_webs(
            replace(self.web, t=self.t_c), sheet.material, sheet.factors.gamma_M1, alpha, length
        )
        total = Clause("EN 1993-1-3, 6.1.7.3")(
            f"R_Rd = n * {'kappa_a_s * ' if self._folding else ''}max(R_w_Rd, 0) / pitch",
            "N/mm",
            "n webs in a pitch",
            R_w_Rd=R_w_Rd,
            kappa_a_s=self._folding[-1] if self._folding else 1,
            **self._per_width(),
        )
        return (*([l_a] if l_a else []), *self._thinning, *self._folding, R_w_Rd, total)
