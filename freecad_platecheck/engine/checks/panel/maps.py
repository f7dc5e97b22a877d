"""The colour maps of a panel."""

import numpy as np

from ...arrays import Array
from ...maps import UTILISATION, Quantity
from ...mechanics.panel.buckling import Buckling
from ...mechanics.panel.shell.shape import face_stress
from ...model.panel import PanelCase
from ..stored_maps import StoredMaps
from .basis import surfaces as drawing
from .basis.girder import Loaded
from .pressure.check import Pressed, Situation
from .pressure.readings import STRESS_NAMES, on_surface
from .pressure.shell_checks import bending_share

_EDGE_STRESSES = (
    ("sigma_x", "Compression σ_x"),
    ("sigma_y", "Compression σ_y"),
    ("tau", "Shear τ"),
)
_TITLES = (
    *("Membrane stress σ_mx", "Membrane stress σ_my", "Membrane shear τ_mxy"),
    *("Bending stress σ_bx", "Bending stress σ_by", "Twisting stress τ_bxy"),
)


def _edge_stresses(surface: drawing.Surface, one: Loaded) -> Array:
    x, y = surface.points[..., 0], surface.points[..., 1]
    if surface.stiffener is None:
        return one.stress.at(x[:, 0], y[0])
    zero = np.zeros_like(x)
    if surface.stiffener.along == "x":
        return np.array([one.stress.along(y), zero, zero])
    return np.array([zero, one.stress.across(x), zero])


def _add_modes(maps: StoredMaps, surfaces: list[drawing.Surface], modes: Buckling) -> None:
    shapes = drawing.displacements(surfaces, modes.model, modes.shapes)
    for number, (factor, shape) in enumerate(zip(modes.factors, shapes, strict=True)):
        sizes = shape[np.arange(len(shape)), abs(shape).argmax(axis=1)]
        peak = sizes[abs(sizes).argmax()]
        title = f"Mode {number + 1}, {modes.kind(number)}: α_cr = {factor:.3g}"
        maps.add(
            Quantity(f"mode_{number + 1}", title, by_combination=False), sizes / peak, shape / peak
        )


def panel_maps(
    case: PanelCase, situations: list[Situation], modes: Buckling | None, pressed: Pressed
) -> StoredMaps:
    """The maps of a panel. Those of pressure are left out unless every analysis converged."""
    panel, names = case.panel, [one.loaded.name for one in situations]
    surfaces = drawing.surfaces_of(panel)
    maps = StoredMaps.empty(*drawing.skins(surfaces, max(panel.length, panel.width)), names)
    ratios = np.array([drawing.utilisations(surfaces, one.findings) for one in situations])
    solved = {
        name: drawing.on_skins([on_surface(shape, surface) for surface in surfaces]).T
        for name, (shape, _) in pressed.shapes.items()
    }
    for row, one in zip(ratios, situations, strict=True):
        if (found := solved.get(one.loaded.name)) is not None:
            stress = (
                face_stress(found[:6], bending_share(case)) / pressed.shapes[one.loaded.name][1]
            )
            sag = abs(found[8]) / (case.deflection_limit or np.inf)
            row[:] = np.max([row, stress * one.strength, sag * one.deflection], axis=0)
    maps.add(Quantity(UTILISATION, "Utilisation"), ratios)
    if len(solved) == len(names):
        fields = np.stack([solved[name] for name in names], axis=1)
        maps.add(Quantity("w", "Deflection w", "mm"), -fields[8], np.moveaxis(fields[6:], 0, -1))
        maps.add(Quantity("sigma_eq", "Von Mises stress σ_eq", "MPa"), face_stress(fields[:6]))
        for key, title, values in zip(STRESS_NAMES, _TITLES, fields[:6], strict=True):
            maps.add(Quantity(key, title, "MPa"), values)
    if modes:
        _add_modes(maps, surfaces, modes)
    given = [[_edge_stresses(surface, one.loaded) for surface in surfaces] for one in situations]
    for index, (key, title) in enumerate(_EDGE_STRESSES):
        values = np.array([drawing.on_skins([s[index] for s in field]) for field in given])
        maps.add(Quantity(key, title, "MPa"), values)
    return maps
