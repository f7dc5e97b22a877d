"""The loads of a panel, as objects of the document."""

from dataclasses import replace
from typing import Any

from ...engine.model.actions import Action
from ...engine.model.panel import PanelLoad
from ..core.fields import choice, quantity, to_case, when
from ..core.objects import ObjectType
from ..inputs.actions import ACTION_FIELDS, action_values, case_of
from ..inputs.edge_stresses import edge_stress_fields, edge_stress_keys, edge_stress_values

_KINDS = {
    "stresses": "Edge stresses",
    "forces": "Forces on the girder",
    "patch": "Patch load",
    "pressure": "Pressure",
}
_FORCES = (
    quantity("NormalForce", "N", "The axial force, positive in compression", 0, "N", key="N"),
    quantity("Moment", "M", "Positive if it compresses the edge y max", 0, "N*mm", key="M"),
    quantity("ShearForce", "V", "The web takes all of it", 0, "N", key="V"),
)
_PATCH = (
    quantity("Force", "Force", "On the edge y max, towards the panel", 1e5, "N", key="patch_force"),
    quantity("Bearing", "Bearing", "The length of stiff bearing, s_s", 200, "mm", key="bearing"),
    quantity(
        "At",
        "At x",
        "The middle of the bearing; 0 for the middle of the panel, or its end for type c",
        0,
        "mm",
        key="at",
        optional=True,
    ),
    choice(
        "PatchType",
        "Resisted",
        "How the force is resisted: EN 1993-1-5, Figure 6.1",
        {"a": "a: by shear in the web", "b": "b: by the other flange", "c": "c: at a free end"},
        key="type",
    ),
)

PANEL_LOAD = ObjectType(
    "panel_load",
    "Load",
    {
        "Load": (
            choice("Kind", "Kind", "Loads of one load case add up", _KINDS),
            *edge_stress_fields(when("Kind", "stresses")),
            *(replace(item, when=when("Kind", "forces")) for item in _FORCES),
            *(replace(item, when=when("Kind", "patch")) for item in _PATCH),
            quantity(
                "Pressure",
                "Pressure",
                "On the top face, towards it",
                0.005,
                "MPa",
                key="pressure",
                when=when("Kind", "pressure"),
            ),
        ),
        "Action": ACTION_FIELDS,
    },
)


def load_entry(load: Any) -> dict[str, Any]:
    stresses = edge_stress_keys(load) if load.Kind == "stresses" else {}
    return case_of(load) | stresses | to_case(load, PANEL_LOAD.fields)


def add_loads(check: Any, load: PanelLoad, actions: tuple[Action, ...]) -> None:
    """Add a load object for each kind of load in one entry of a case file."""
    kinds: dict[str, dict[str, Any]] = {}
    if any((*load.compression_x, *load.compression_y, load.shear)):
        kinds["stresses"] = edge_stress_values(load.compression_x, load.compression_y, load.shear)
    if load.N or load.M or load.V:
        kinds["forces"] = {item.name: getattr(load, item.key) for item in _FORCES}
    if patch := load.patch:
        values = (patch.force, patch.bearing, patch.at or 1e-6, patch.type)
        kinds["patch"] = {item.name: value for item, value in zip(_PATCH, values, strict=True)}
    if load.pressure or not kinds:
        kinds["pressure"] = {"Pressure": load.pressure}
    for kind, given in kinds.items():
        added = PANEL_LOAD.add_to(
            check, "Loads", Kind=kind, **given, **action_values(load.case, actions)
        )
        added.Label = _KINDS[kind]
