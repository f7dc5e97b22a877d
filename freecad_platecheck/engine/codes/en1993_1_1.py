"""EN 1993-1-1:2005, 6.3.1.2: the column curves, which the other parts of EN 1993 refer to."""

from typing import SupportsFloat

from ..steps import Clause, Step

IMPERFECTION = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
"""The imperfection factor alpha of each buckling curve, from Table 6.1."""


def column_curve(
    clause: Clause,
    slenderness: SupportsFloat,
    alpha: float,
    *,
    symbols: tuple[str, str],
    plateau: float = 0.2,
    note: str = "",
) -> tuple[Step, Step]:
    """Phi and the reduction factor of equation (6.49), as steps of the clause that uses them.

    `symbols` are that clause's names for the slenderness and for the reduction factor. Up to the
    slenderness `plateau`, there is no reduction.
    """
    lambda_, chi = symbols
    known = {"alpha": alpha, lambda_: slenderness}
    equation = f"Phi = 0.5 * (1 + alpha * ({lambda_} - {plateau}) + {lambda_}^2)"
    Phi = clause(equation, "", note, **known)
    return Phi, clause(f"{chi} = min(1 / (Phi + sqrt(Phi^2 - {lambda_}^2)), 1)", Phi=Phi, **known)
