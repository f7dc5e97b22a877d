"""The cross-section of a panel or its girder, and the stresses that a combination causes in it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....mechanics.panel.stress_field import PatchField, StressField
from ....model.panel import PanelCase, Patch

Part = tuple[float, float, float]
"""A part of a cross-section: its area, the y of its centre, and its height along y."""


@dataclass(frozen=True)
class Section:
    """A cross-section of the panel, or of its girder, for direct stress along x."""

    area: float
    centroid: float
    inertia: float

    @classmethod
    def of(cls, parts: Sequence[Part]) -> "Section":
        areas, ys, heights = np.array(parts).T
        centroid = areas @ ys / areas.sum()
        return cls(
            float(areas.sum()),
            float(centroid),
            float(areas @ ((ys - centroid) ** 2 + heights**2 / 12)),
        )

    def edge_stresses(self, N: float, M: float, y_N: float, width: float) -> tuple[float, float]:
        """The stresses at y = 0 and y = `width`, under M and a force N that acts at `y_N`."""
        slope = (M + N * (y_N - self.centroid)) / self.inertia
        low, high = (N / self.area + slope * (y - self.centroid) for y in (0, width))
        return low, high


def scaled(parts: list[Part], factor: float) -> list[Part]:
    """The parts with their areas times a factor."""
    return [(area * factor, y, height) for area, y, height in parts]


def flange_parts(case: PanelCase) -> list[Part]:
    if not case.flanges:
        return []
    lower, upper = case.flanges
    return [
        (lower.area, -lower.thickness / 2, lower.thickness),
        (upper.area, case.panel.width + upper.thickness / 2, upper.thickness),
    ]


def web_parts(case: PanelCase) -> list[Part]:
    panel = case.panel
    web = (panel.width * panel.thickness, panel.width / 2, panel.width)
    return [web, *((one.area, one.at, 0.0) for one in panel.running("x"))]


def gross_section(case: PanelCase) -> Section:
    return Section.of([*web_parts(case), *flange_parts(case)])


def resultants(case: PanelCase, stress: StressField) -> tuple[float, float, float]:
    """N and M of the gross section, and the y of its centroid."""
    gross = gross_section(case)
    slope = (stress.sigma_x[1] - stress.sigma_x[0]) / stress.width
    return float(stress.along(gross.centroid)) * gross.area, slope * gross.inertia, gross.centroid


@dataclass(frozen=True)
class Loaded:
    """The stresses and loads on the panel in one combination."""

    name: str
    stress: StressField
    patches: tuple[Patch, ...]
    pressure: float

    @property
    def is_zero(self) -> bool:
        stress = self.stress
        return not any((*stress.sigma_x, *stress.sigma_y, stress.tau, self.pressure, self.patches))


def _patch_field(case: PanelCase, patch: Patch) -> PatchField:
    """The stress field of a patch load, which the flange spreads at 45°."""
    panel = case.panel
    half = patch.bearing / 2 + (case.flanges[1].thickness if case.flanges else 0)
    start, end = max(patch.at - half, 0), min(patch.at + half, panel.length)
    stress = patch.force / (panel.thickness * (end - start))
    return PatchField(panel.length, panel.width, stress, start, end, through=patch.type != "a")


def loaded(case: PanelCase, name: str, factors: dict[str, float]) -> Loaded:
    panel, section = case.panel, gross_section(case)
    arms = np.array([0, panel.width]) - section.centroid
    sigma_x, sigma_y, tau, pressure = np.zeros(2), np.zeros(2), 0.0, 0.0
    forces: dict[Patch, float] = {}
    for load in case.loads:
        factor = factors[load.case]
        sigma_x += factor * (
            load.N / section.area + load.M * arms / section.inertia + np.array(load.compression_x)
        )
        sigma_y += factor * np.array(load.compression_y)
        tau += factor * (load.shear + load.V / (panel.width * panel.thickness))
        pressure += factor * load.pressure
        if load.patch:  # forces in one place are one force
            place = replace(load.patch, force=0.0)
            forces[place] = forces.get(place, 0) + factor * load.patch.force
    patches = tuple(replace(place, force=force) for place, force in forces.items() if force)
    fields = tuple(_patch_field(case, patch) for patch in patches)
    # Rounding keeps loads that cancel from leaving a trace of compression.
    along, across = ((round(float(a), 9), round(float(b), 9)) for a, b in (sigma_x, sigma_y))
    stress = StressField(panel.length, panel.width, along, across, tau, fields)
    return Loaded(name, stress, patches, pressure)
