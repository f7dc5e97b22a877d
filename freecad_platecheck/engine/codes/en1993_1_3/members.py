"""EN 1993-1-3, 6.2 and 6.3: buckling of members."""

from typing import SupportsFloat

from ...model.section import BucklingCurve, MomentDiagram
from ...steps import Clause, Step
from ..en1993_1_1 import IMPERFECTION, column_curve

FLEXURAL = Clause("EN 1993-1-3, 6.2.2")
TORSIONAL = Clause("EN 1993-1-3, 6.2.3")
LATERAL = Clause("EN 1993-1-3, 6.2.4")
INTERACTION = Clause("EN 1993-1-3, 6.2.5")
TENSION_INTERACTION = Clause("EN 1993-1-3, 6.3")
BEAM_ELEMENTS = Clause("thin-walled beam elements")
_CURVE_BY_SHAPE = Clause("EN 1993-1-3, Table 6.3 (shapes)", confirmed=False)
_ELASTIC = Clause("elastic theory")

# 6.2.4(2) excludes a "significant" turn of the principal axes without giving a number. Common
# lipped sections turn by up to 3°, and slender plain channels and angles by over 10°.
NOTABLE_TURN, GREATEST_TURN = 5.0, 10.0

# C_1 and C_2 of the three-factor formula, for forks at both ends.
_FACTORS: dict[MomentDiagram, tuple[float, float]] = {
    "uniform": (1.0, 0.0),
    "distributed": (1.127, 0.454),
    "point": (1.348, 0.63),
    "linear": (1.75, 0.0),
}


def flexural_force(axis: str, E: float, inertia: float, length: float) -> Step:
    return _ELASTIC(f"N_cr_{axis} = pi^2 * E * I / L^2", "N", E=E, I=inertia, L=length)


def torsional_force(E: float, G: float, I_t: float, I_w: float, i_0: float, L_T: float) -> Step:
    equation = "N_cr_T = (G * I_t + pi^2 * E * I_w / L_T^2) / i_0^2"
    return TORSIONAL(equation, "N", E=E, G=G, I_t=I_t, I_w=I_w, i_0=i_0, L_T=L_T)


def critical_moment(
    diagram: MomentDiagram,
    N_z: SupportsFloat,
    N_T: SupportsFloat,
    i_0: float,
    z_g: float,
    z_j: float,
    gradient: bool = True,
) -> Step:
    """M_cr by the three-factor formula.

    z_g is the height of a destabilising load over the shear centre. z_j is positive if the
    compressed side is the stiffer one; that gain counts only under a uniform moment. The gain from
    the moment `gradient` holds only without braces.
    """
    C_1, C_2 = _FACTORS[diagram]
    if diagram != "uniform":
        z_j = min(z_j, 0)
        # With a weak compressed side, a moment gradient gains far less than C_1.
        C_1 = C_1 if gradient and z_j > -0.1 * i_0 else 1.0
    return _ELASTIC(
        "M_cr = C_1 * N_z * (sqrt(i_0^2 * N_T / N_z + (C_2 * z_g - z_j)^2) - (C_2 * z_g - z_j))",
        "N·mm",
        "N_z, N_T: critical forces for sideways bending and for torsion",
        C_1=C_1,
        C_2=C_2,
        N_z=N_z,
        N_T=N_T,
        i_0=i_0,
        z_g=z_g,
        z_j=z_j,
    )


def curve_by_shape(lipped_channel: bool) -> tuple[BucklingCurve, Step]:
    curve: BucklingCurve = "b" if lipped_channel else "c"
    return curve, _CURVE_BY_SHAPE.given("alpha", IMPERFECTION[curve], note=f"curve {curve}")


def _reduction(clause: Clause, slenderness: Step, curve: BucklingCurve) -> tuple[Step, ...]:
    alpha, note = IMPERFECTION[curve], f"curve {curve}"
    Phi, chi = column_curve(clause, slenderness, alpha, symbols=("lambda_r", "chi"), note=note)
    return slenderness, Phi, chi


def buckling_force(
    A_eff: float, f_yb: float, N_cr: float, curve: BucklingCurve, gamma_M1: float
) -> tuple[Step, ...]:
    known = {"A_eff": A_eff, "f_yb": f_yb, "N_cr": N_cr, "gamma_M1": gamma_M1}
    steps = _reduction(FLEXURAL, FLEXURAL("lambda_r = sqrt(A_eff * f_yb / N_cr)", **known), curve)
    return (*steps, FLEXURAL("N_b_Rd = chi * A_eff * f_yb / gamma_M1", "N", chi=steps[-1], **known))


def buckling_moment(W_eff: float, f_yb: float, M_cr: float, gamma_M1: float) -> tuple[Step, ...]:
    known = {"W_eff": W_eff, "f_yb": f_yb, "M_cr": M_cr, "gamma_M1": gamma_M1}
    steps = _reduction(LATERAL, LATERAL("lambda_r = sqrt(W_eff * f_yb / M_cr)", **known), "b")
    return (
        *steps,
        LATERAL("M_b_Rd = chi * W_eff * f_yb / gamma_M1", "N·mm", chi=steps[-1], **known),
    )


def turned_axes(angle: float) -> str:
    return (
        f"Local buckling turns the principal axes by {angle:.1f}°; the rule for lateral-torsional "
        "buckling holds only for a small angle (EN 1993-1-3, 6.2.4(2))."
    )


def interaction(N_Ed: float, N_b_Rd: SupportsFloat, bending: float) -> Step:
    """`bending` is the sum of M_Ed / M_b,Rd about both axes."""
    return INTERACTION(
        "eta = (N_Ed / N_b_Rd)^0.8 + eta_M^0.8", N_Ed=N_Ed, N_b_Rd=N_b_Rd, eta_M=bending
    )


def tension_interaction(N_Ed: float, N_t_Rd: SupportsFloat, bending: float) -> Step:
    """(6.36), in which a tie resists N_t,Rd because it does not buckle."""
    return TENSION_INTERACTION(
        "eta = (N_Ed / N_t_Rd)^0.8 + eta_M^0.8", N_Ed=N_Ed, N_t_Rd=N_t_Rd, eta_M=bending
    )
