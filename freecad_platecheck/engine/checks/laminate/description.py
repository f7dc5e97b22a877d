"""The tables and values that describe the layup in a result."""

from collections import Counter

from ...mechanics.laminate.stiffness import LayupStiffness
from ...model.materials.layup import Layup
from ...result import Chapter, Table
from ...steps import Clause

_STIFFNESS = Clause("RF-LAMINATE, 2.4")


def stiffness_values(stiffness: LayupStiffness) -> dict[str, float]:
    """The upper triangle of the stiffness matrix, without the shear couplings, which are zero."""
    pairs = ((i, j) for i in range(8) for j in range(i, 8) if (i in (3, 4)) == (j in (3, 4)))
    return {f"D_{i + 1}{j + 1}": float(stiffness.matrix[i, j]) + 0.0 for i, j in pairs}


def stiffness_chapter(stiffness: LayupStiffness) -> Chapter:
    def unit(name: str) -> str:
        return ("N/mm", "N", "N·mm")[sum(digit in "123" for digit in name[2:])]

    values = stiffness_values(stiffness).items()
    return Chapter(
        "Stiffness", tuple(_STIFFNESS.given(name, v, unit(name)) for name, v in values if v)
    )


def layer_table(layup: Layup) -> Table:
    rows = (
        (
            number,
            one.material.name,
            one.thickness,
            one.angle,
            one.material.E_x,
            one.material.E_y,
            one.material.G_yz,
        )
        for number, one in enumerate(layup.layers, 1)
    )
    return Table(
        "Layers",
        ("Layer", "Material", "t [mm]", "β [°]", "E_x [MPa]", "E_y [MPa]", "G_yz [MPa]"),
        tuple(rows),
    )


def parts_list(layup: Layup, area: float) -> Table:
    """The quantities of material, with identical layers in one row."""
    area /= 1e6
    counts = Counter(
        (one.material.name, one.thickness, one.material.density) for one in layup.layers
    )
    rows: list[tuple[str | float | None, ...]] = [
        (
            name,
            t,
            count,
            area,
            None,
            count * t * area / 1e3,
            count * t * area / 1e3 * density if density else None,
        )
        for (name, t, density), count in counts.items()
    ]
    mass = layup.mass * 1e9 * area if layup.mass else None
    rows.append(
        (
            "Total",
            layup.thickness,
            len(layup.layers),
            area,
            2 * area,
            layup.thickness * area / 1e3,
            mass,
        )
    )
    columns = (
        "Material",
        "t [mm]",
        "Layers",
        "Area [m²]",
        "Surface [m²]",
        "Volume [m³]",
        "Mass [kg]",
    )
    return Table("Parts list", columns, tuple(rows))
