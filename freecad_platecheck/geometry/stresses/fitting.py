"""Fits sampled membrane stresses to the linear distributions that the rules use."""

from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...engine.mechanics.plane_stress import von_mises
from .states import Pair, worst_sections

GREATEST_MISFIT = 0.1
_NEAR_AN_END = 16  # sections


@dataclass(frozen=True)
class Fit:
    """`misfit` is the greatest departure from the fit, over the greatest stress, both as von Mises
    stresses. Beyond GREATEST_MISFIT, the lines are moved out to enclose the samples.

    `direct` lists the alternatives of sigma_x and sigma_y.
    """

    direct: list[tuple[Pair, Pair]]
    shear: float
    misfit: float


def _line(shares: Array, values: Array) -> Array:
    """The values at 0 and 1 of the best straight line, for each column."""
    return np.asarray(np.linalg.lstsq(np.c_[1 - shares, shares], values, rcond=None)[0])


def _to_the_ends(xs: Array, values: Array) -> Array:
    """Samples keep clear of the ends, where a moment is often greatest."""
    count = min(max(len(xs) * 2 // 3, 2), _NEAR_AN_END)
    first, last = _line(xs[:count], values[:count])[0], _line(xs[-count:], values[-count:])[1]
    return np.array([first, *values, last])


def _to_the_sides(ys: Array, values: Array) -> Array:
    """With a column for each long edge, where the stress under a patch load is greatest."""
    first, last = _line(ys[:2], values[:, :2].T)[0], _line(ys[-2:], values[:, -2:].T)[1]
    return np.c_[first, values, last]


def _greatest_mean(shears: Array) -> float:
    """Shear buckles a stretch of panel, so the noise of single sections is averaged out."""
    count = min(len(shears), _NEAR_AN_END // 2)
    return float(np.convolve(shears, np.full(count, 1 / count), "valid").max())


def fit(xs: Array, ys: Array, stress: Array) -> Fit:
    """Of sigma_x, sigma_y and tau on a grid, (x, y, 3), at shares of the length and width."""
    sections = _line(ys, stress[..., 0].T).T
    across = _line(xs, stress[..., 1].mean(axis=1))
    # The mean of a parabola through the samples, which stop short of the edges.
    parabolas = np.polynomial.polynomial.polyfit(ys, abs(stress[..., 2]).T, 2)
    shears = np.array([1, 1 / 2, 1 / 3]) @ parabolas
    misses = np.stack(
        [
            stress[..., 0] - sections @ np.array([1 - ys, ys]),
            stress[..., 1] - (np.c_[1 - xs, xs] @ across)[:, None],
            abs(stress[..., 2]) - shears[:, None],
        ],
        axis=-1,
    )
    peak = von_mises(stress).max() or 1
    misfit = float(von_mises(misses).max() / peak)
    sign = np.sign(stress[shears.argmax(), :, 2].mean()) or 1
    sections, shear = _to_the_ends(xs, sections), _greatest_mean(shears)
    acrosses = [across]
    if misfit > GREATEST_MISFIT:
        padded = np.pad(misses[..., 0], ((1, 1), (0, 0)), mode="edge")
        pressed = sections + padded.max(axis=1, keepdims=True)
        stretched = sections + padded.min(axis=1, keepdims=True)
        sigma_y, slight = _to_the_sides(ys, stress[..., 1]), GREATEST_MISFIT * peak
        # Tension matters only for yield: where it is the greater, or meets compression across it.
        least = slight if sigma_y.max() > slight else abs(pressed).max()
        sections = np.r_[pressed, stretched[-stretched.min(axis=1) > least]]
        beyond = sigma_y - (np.c_[1 - xs, xs] @ across)[:, None]
        acrosses = [across + beyond.max()]
        if -sigma_y.min() > slight:
            acrosses.append(across + beyond.min())
        shear = max(shear, abs(stress[..., 2]).max())
    pairs = [(one, (float(a), float(b))) for one in worst_sections(sections) for a, b in acrosses]
    return Fit(pairs, float(sign * shear), misfit)
