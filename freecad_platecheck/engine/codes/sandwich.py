"""The stress at which a face of a sandwich wrinkles, with an allowance for its waviness."""

from ..steps import Clause, Step

WRINKLING = Clause("Face wrinkling after Hoff and Mautner", confirmed=False)


def wrinkling_on_foam(E_f: float, E_c: float, G_c: float) -> Step:
    note = "the face's modulus in bending; the core's through its thickness and in shear"
    return WRINKLING(
        "f_w = 0.5 * (E_f * E_c * G_c)^(1 / 3)", "MPa", note, E_f=E_f, E_c=E_c, G_c=G_c
    )


def wrinkling_on_cells(E_f: float, E_c: float, t_f: float, t_c: float) -> Step:
    equation, note = "f_w = 0.33 * sqrt(E_f * E_c * t_f / t_c)", "on a honeycomb"
    return WRINKLING(equation, "MPa", note, E_f=E_f, E_c=E_c, t_f=t_f, t_c=t_c)
