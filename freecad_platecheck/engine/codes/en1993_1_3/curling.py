"""EN 1993-1-3, 5.4: a wide flange of a bent member curls towards the neutral axis."""

from typing import SupportsFloat

from ...steps import Clause, Step

CURLING = Clause("EN 1993-1-3, 5.4")
CURLED_SECTION = Clause("Lever arm of a curled flange (own rule)")

NEGLIGIBLE_CURLING = 0.05
"""The curling that may be neglected, as a fraction of the depth of the profile."""


def mean_flange_stress(sigma: float, A_eff: float, A_g: float) -> Step:
    """`sigma` acts on the effective part of the flange."""
    note = "the areas are those of the flange"
    return CURLING("sigma_a = sigma * A_eff / A_g", "MPa", note, sigma=sigma, A_eff=A_eff, A_g=A_g)


def flange_curling(sigma_a: float, E: float, b_s: float, t: float, z: float) -> Step:
    """(5.3a), in tension or compression. `sigma_a` is the flange's force over its gross area, `z`
    its distance from the neutral axis, and `b_s` half the distance between its webs, or the width
    of an outstand."""
    equation = "u = 2 * sigma_a^2 / E^2 * b_s^4 / (t^2 * z)"
    return CURLING(equation, "mm", sigma_a=abs(sigma_a), E=E, b_s=b_s, t=t, z=z)


def counted_curling(u: SupportsFloat, z: float, h: float) -> Step:
    """By how much the middle of a flange, or the tip of an outstand, loses its lever arm.

    Nothing counts up to 5 % of the depth `h`, and all from 6 %, so that results do not jump.
    (5.3a) is linear, but a flange sheds its stress as it nears the neutral axis. The divisor is
    the first Fourier term of D w'''' = E t kappa^2 (z - w), a strip on an elastic foundation.
    """
    if float(u) <= NEGLIGIBLE_CURLING * h:
        return CURLING.given("u_d", 0, "mm", "u is at most 5 % of the depth")
    equation = "u_d = min(100 * (u / h - 0.05), 1) * min(u / (1 + pi * u / (4 * z)), z)"
    return CURLED_SECTION(equation, "mm", u=u, z=z, h=h)


def curled_share(W_curled: float, W_eff: float) -> Step:
    """The factor on the moment resistance for curling."""
    note = "W_curled: with each flange bent into a parabola of height u_d"
    equation = "k_curl = min(W_curled / W_eff, 1)"
    return CURLED_SECTION(equation, "", note, W_curled=W_curled, W_eff=W_eff)
