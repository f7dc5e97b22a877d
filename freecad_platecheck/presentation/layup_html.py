"""The stiffness matrices of a layup as HTML."""

from ..engine.arrays import Array
from ..engine.language import tr
from ..engine.mechanics.laminate.stiffness import LayupStiffness
from ..engine.mechanics.plate.element.section import BENDING, MEMBRANE, SHEAR
from ..engine.steps import rounded


def _matrix(title: str, values: Array) -> str:
    least = 1e-9 * abs(values).max()
    cells = (
        "".join(
            f'<td align="right" width="33%">{rounded(v if abs(v) > least else 0, 5)}</td>'
            for v in row
        )
        for row in values
    )
    rows = "".join(f"<tr>{row}</tr>" for row in cells)
    return f'<b>{tr(title)}</b><table width="100%">{rows}</table>'


def matrices_html(stiffness: LayupStiffness, layer: int) -> str:
    """The stiffness matrices of the whole layup, and then the matrix of one layer."""
    D = stiffness.matrix
    return "<br>".join(
        (
            _matrix("Bending D<sub>11</sub> to D<sub>33</sub> [kN·m]", D[BENDING, BENDING] / 1e6),
            _matrix(
                "Shear D<sub>44</sub> to D<sub>55</sub> [kN/m], before its lower bound",
                D[SHEAR, SHEAR],
            ),
            _matrix("Membrane D<sub>66</sub> to D<sub>88</sub> [kN/m]", D[MEMBRANE, MEMBRANE]),
            _matrix("Coupling D<sub>16</sub> to D<sub>38</sub> [kN]", D[BENDING, MEMBRANE] / 1e3),
            _matrix(f"Layer {layer + 1} in the plate's axes [MPa]", stiffness.in_axes()[layer]),
        )
    )
