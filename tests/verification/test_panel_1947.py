"""The tables of Milosavljevitch (IABSE 1947) come from a series cut off after three terms.

His web has a stiffener a quarter of its depth below the compressed edge, and two across it at the
thirds. The data hold each printed value beside that of an independent 30 x 30 series.
"""

import csv
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from scipy.linalg import eigh
from scipy.optimize import brentq

from freecad_platecheck.engine.mechanics.panel.buckling import buckle
from freecad_platecheck.engine.mechanics.panel.stress_field import StressField
from freecad_platecheck.engine.model.materials.steel import Steel
from freecad_platecheck.engine.model.panel import Panel
from freecad_platecheck.engine.model.stiffener import LineSection, Stiffener

with (Path(__file__).parent / "data" / "milosavljevitch_1947.csv").open() as file:
    ROWS = [
        {key: value if key == "table" else float(value or "inf") for key, value in row.items()}
        for row in csv.DictReader(file)
    ]
THREE_TERMS = [(1, 1), (1, 2), (2, 1)]


def series_k1(alpha, gamma, rho, eta, terms):
    """The least root of the paper's equation 8a. Its gamma is 2 E I / (D b)."""
    m, n = np.array(terms, dtype=float).T
    (m, k), (n, r) = ((one[:, None], one) for one in (m, n))
    across = sum(np.sin(m * np.pi * c) * np.sin(k * np.pi * c) for c in (1 / 3, 2 / 3))
    stiffness = (
        (m == k) * (n == r) * (m**2 + (n * alpha) ** 2) ** 2
        + (n == r) * gamma / rho * alpha**3 * n**4 * across
        + (m == k) * gamma * m**4 * np.sin(n * np.pi / 4) * np.sin(r * np.pi / 4)
    )
    odd_m, odd_n = (m + k) % 2, (n + r) % 2
    gap_m, gap_n = np.where(odd_m, m**2 - k**2, 1), np.where(odd_n, n**2 - r**2, 1)
    bending = (m == k) * odd_n * 16 * (m * alpha) ** 2 * n * r / gap_n**2
    shear = odd_m * odd_n * 32 * alpha**3 * m * n * k * r / (gap_m * gap_n) / eta
    return np.pi**2 / eigh(bending + shear, stiffness, eigvals_only=True)[-1]


def three_term_value(row):
    def k1(gamma):
        return series_k1(row["alpha"], gamma, row["rho"], row["eta"], THREE_TERMS)

    if row["table"] == "III":
        return brentq(lambda gamma: k1(gamma) - row["k1"], 0, 50)
    return k1(row["gamma"])


def test_three_terms_give_the_printed_tables_but_for_four_misprints():
    misprints = [
        (row["table"], row["alpha"], row["printed"])
        for row in ROWS
        if abs(three_term_value(row) - row["printed"]) > (0.015 if row["table"] == "III" else 1.2)
    ]
    assert len(ROWS) == 311
    assert misprints == [("III", 1.7, 0.47), ("VI", 1.4, 50), ("VII", 1.4, 65), ("IX", 1.2, 139)]


@pytest.mark.parametrize("row", ROWS[75::29], ids=lambda row: f"{row['table']} {row['alpha']}")
def test_the_same_equation_with_more_terms_gives_our_lower_factor(row):
    b, t, a = 3000, 10, 3000 * row["alpha"]
    inertia, sigma_E = row["gamma"] * b * t**3 / 10.92 / 2, np.pi**2 * 210000 / 10.92 * (t / b) ** 2
    across = (Stiffener("y", a * c, LineSection(inertia / row["rho"])) for c in (1 / 3, 2 / 3))
    along = Stiffener("x", b / 4, LineSection(inertia))
    panel = Panel(a, b, t, Steel("", 355), stiffeners=(along, *across))
    ours = buckle(panel, StressField(a, b, (sigma_E, -sigma_E), tau=sigma_E / row["eta"])).factor
    terms = list(product(range(1, 17), repeat=2))
    series = series_k1(row["alpha"], row["gamma"], row["rho"], row["eta"], terms)
    assert ours == pytest.approx(series, rel=0.005)
    assert ours == pytest.approx(row["converged"], rel=0.005)
    assert 1.4 < row["printed"] / ours < 4.05
