"""The finite-strip analyses of a section: their curves, modes and critical stresses."""

from functools import cached_property
from typing import Any

import numpy as np

from ....arrays import Array
from ....codes.en1993_1_3.stiffeners import distortional_reduction
from ....mechanics.thin_walled.signature import FiniteStrips, Signature
from ....result import Curve
from ....steps import rounded
from ...profile_maps import mode_record
from .effective import Critical, Effective, EffectiveSections

_LOADINGS = {0j: ("N", "compression"), 1j: ("My", "bending about y")}


class StripAnalysis:
    """The finite-strip results of a section, as stresses at the most compressed centre line."""

    def __init__(self, sections: EffectiveSections) -> None:
        self._sections, self._found = sections, dict[complex, Signature]()

    @cached_property
    def _strips(self) -> FiniteStrips:
        anatomy, steel = self._sections.anatomy, self._sections.sheet.material
        return FiniteStrips(anatomy.profile, anatomy.roles, steel.E, steel.nu)

    def signature(self, upwards: complex) -> Signature:
        if upwards not in self._found:
            centroid = self._sections.gross.centroid
            e_c = self._sections.fibres(upwards, centroid)[0]

            def stress(points: Array) -> Array:
                return (
                    ((points - centroid) / upwards).real / e_c if upwards else np.ones(len(points))
                )

            self._found[upwards] = self._strips.signature(stress)
        return self._found[upwards]

    def critical(self, upwards: complex) -> Critical:
        found = self.signature(upwards)
        modes = filter(None, (found.distortional, found.distortional_estimate))
        distortional = min((mode.factor for mode in modes), default=None)
        return Critical(found.local.factor if found.local else None, distortional)

    def _modes(self) -> list[tuple[str, str, str, Any]]:
        return [
            (name, suffix, words, mode)
            for upwards, (suffix, words) in _LOADINGS.items()
            for name in ("local", "distortional")
            if (mode := getattr(self.signature(upwards), name))
        ]

    def values(self) -> dict[str, float]:
        return {f"sigma_cr_{name}_{suffix}": mode.factor for name, suffix, _, mode in self._modes()}

    def mode_records(self) -> dict[str, Any]:
        return {
            f"{name.capitalize()} mode, {words}": mode_record(
                self._strips.nodes, mode.shape, mode.length
            )
            for name, _, words, mode in self._modes()
        }

    def curves(self) -> tuple[Curve, ...]:
        curves = []
        for upwards, (suffix, words) in _LOADINGS.items():
            found = self.signature(upwards)
            marks = tuple(
                (name, m.length, m.factor) for name, s, _, m in self._modes() if s == suffix
            )
            axes = ("Half-wavelength [mm]", "σ_cr [MPa]")
            points = (tuple(found.lengths.tolist()), tuple(found.factors.tolist()))
            curves.append(Curve(f"Signature curve, {words}", *axes, *points, True, marks))
        return tuple(curves)

    def distortion_ratio(self, found: Effective) -> float | None:
        """chi_d by finite strips over chi_d by the spring model, if a stiffener is compressed."""
        by_strips = self.critical(found.upwards).distortional if found.sigma_cr_s else None
        if not (by_strips and found.sigma_cr_s):
            return None
        f_y = self._sections.sheet.material.f_y
        strips, springs = (distortional_reduction(f_y, s)[1] for s in (by_strips, found.sigma_cr_s))
        return strips.value / springs.value

    def warnings(self, effective: dict[complex, Effective]) -> list[str]:
        """Warns if the curve has no distortional minimum, or a lower one than the spring model."""
        found, f_y = [], self._sections.sheet.material.f_y
        for upwards, (_, words) in _LOADINGS.items():
            mode, by_springs = self.signature(upwards).distortional, effective[upwards].sigma_cr_s
            if mode is None:
                if by_springs:
                    found.append(
                        f"In {words} the signature curve has no distinct distortional minimum."
                    )
                continue
            chi_d = distortional_reduction(f_y, by_springs)[1].value if by_springs else 1
            if distortional_reduction(f_y, mode.factor)[1].value < 0.93 * chi_d:
                assumed = f"{rounded(by_springs, 3)} MPa" if by_springs else "none"
                found.append(
                    f"In {words}, finite strips give a distortional stress of "
                    f"{rounded(mode.factor, 3)} MPa, and the spring model {assumed}."
                )
        return found
