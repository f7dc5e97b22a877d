"""The check of a panel, as an object of the document."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.model.actions import DESIGN
from ...engine.model.panel import Panel, PanelCase
from ...engine.model.stiffener import LineSection
from ...files.cases.stiffener import stiffener_data
from ...files.kinds import read_case
from ...geometry.parts import Mark, area_of
from ...geometry.source import Source
from ...geometry.structures.builder import panel_solids
from ...geometry.structures.panel import Bay, PanelReading, edge_ribs
from ...geometry.structures.picked import face_data, kept_face
from ...geometry.structures.reader import USUAL_THICKNESS, read_bay, read_panel
from ..core.fields import Field, assign, to_case
from ..core.objects import (
    FURTHER_SOURCES,
    CheckType,
    Claim,
    OwnSupports,
    OwnThickness,
    Reading,
    source_of,
    sources_of,
)
from ..inputs import loading, steel
from ..inputs.actions import actions_of
from ..structures.structure import PLACE
from ..structures.structure_loads import loaded_case
from ..structures.survey import found_for
from .panel_inputs import AXES, EDGE_NAMES, GROUPS, NEW_CHECK, values_of
from .panel_loads import PANEL_LOAD, add_loads, load_entry
from .stiffeners import STIFFENER, line_values, stiffener_entry

_FLANGE_KEYS = ("flange_y_min", "flange")
_USUAL_STRESS = 100.0
_PICKED_FACE = Field("PickedFace", "Picked face", "The face that it was picked by", "data", {})
_X, _Y = App.Vector(1, 0, 0), App.Vector(0, 1, 0)


def _geometry_keys(reading: PanelReading, with_flanges: bool = True) -> dict[str, Any]:
    keys: dict[str, Any] = {"length": reading.length, "width": reading.width}
    keys |= {"thickness": reading.thickness} if reading.thickness else {}
    keys["stiffeners"] = list(map(stiffener_data, reading.stiffeners))
    if with_flanges and reading.flanges:
        for key, (width, thickness) in zip(_FLANGE_KEYS, reading.flanges, strict=True):
            keys[key] = {"width": width, "thickness": thickness}
    return keys


def _own_axes(reading: PanelReading, source: Source) -> Array:
    turn = source.placement.Rotation.inverted().multiply(reading.frame.Rotation)
    return np.array([tuple(turn.multVec(axis)) for axis in (_X, _Y)]).round(6)


def _create(sources: Sequence[Source], element: str = "") -> Any:
    picked = face_data(sources[0], element) if element.startswith("Face") else {}
    reading = read_panel(sources, face=sources[0].element(element) if picked else None)
    return PANEL.create_for(
        *sources,
        PickedFace=picked,
        Thickness=0 if reading.thickness else USUAL_THICKNESS,
        Grade=steel.first_grade(sources[0]),
        Axes=_own_axes(reading, sources[0]).tolist(),
    )


def bay_of(check: Any, turned: bool = False, thickness: float = USUAL_THICKNESS) -> Bay:
    """The panel of a check that belongs to no structure."""
    sources, picked = sources_of(check), _PICKED_FACE.get(check)
    face = kept_face(sources[0], picked) if picked else None
    return read_bay(sources, turned=turned, thickness=thickness, face=face)


def _with_kept_axes(check: Any, sources: Sequence[Source], typed: float) -> PanelReading:
    """Read the panel in its stored axes, so that loads and edges stay put when it is resized."""
    reading, kept = bay_of(check, check.Turned, typed).reading, AXES.get(check)
    if not kept:
        return reading
    if (abs(_own_axes(reading, sources[0])[0] @ kept[0]) > 0.7) == check.Turned:
        reading = bay_of(check, not check.Turned, typed).reading
    if not check.Turned and (_own_axes(reading, sources[0]) * kept).sum(axis=1).min() < 0.7:
        note = (
            "Its axes point another way than when the check was made; see to its loads and edges."
        )
        return replace(reading, notes=(*reading.notes, note))
    return reading


def _add_together(sources: Sequence[Source], element: str = "") -> Any:
    check = _create(sources, element)
    assign(check, PANEL.fields, **NEW_CHECK)
    stresses = {"CompressionXAtYMin": _USUAL_STRESS, "CompressionXAtYMax": _USUAL_STRESS}
    PANEL.add_part(check, "Loads", Category=DESIGN, **stresses).Label = tr("Edge stresses")
    return check


def _case(check: Any, reading: PanelReading, thickness: float, material: Any) -> dict[str, Any]:
    case = _geometry_keys(reading, check.Flanges == "model") | to_case(check, PANEL.fields)
    case["thickness"] = thickness
    case["stiffeners"] += [
        stiffener_entry(one, reading.length, reading.width) for one in check.Stiffeners
    ]
    holds = {edge: getattr(check, f"Edge{name}") for edge, name in EDGE_NAMES.items()}
    case["edges"] = holds | case.get("edges", {})
    case |= {"material": material, "loads": list(map(load_entry, check.Loads))}
    case["actions"] = actions_of(check.Loads)
    return loading.with_further_keys(check, case)


def _read_in_structure(check: Any, typed: float) -> Reading:
    survey, found, notes = found_for(check)
    reading, modelled = found.bay.reading, round(found.bay.piece.t, 4)
    own = survey.model_steel(found) if check.Grade == "model" else None
    material, assumed = own or steel.steel_of(check, source_of(check))
    case, more, remarks = loaded_case(
        check, survey, found, _case(check, reading, typed or modelled, material)
    )
    notes = (*reading.notes, *found.notes, *notes, *assumed, *more)
    return Reading(case, reading.frame, notes, modelled, remarks=remarks)


def _read(check: Any) -> Reading:
    typed = PANEL["Thickness"].get(check)
    if PLACE.get(check):
        return _read_in_structure(check, typed)
    sources = sources_of(check)
    reading = _with_kept_axes(check, sources, typed)
    for load in check.Loads if reading.tapered else ():
        if load.Kind in ("forces", "patch"):  # the enclosing rectangle would understate them
            raise InputError(
                f"{load.Label}: {sources[0].label} is no rectangle, so forces cannot be turned "
                "into its stresses; give its greatest edge stresses instead."
            )
    material, notes = steel.steel_of(check, sources[0])
    if not (thickness := typed or reading.thickness):
        raise InputError(f"{sources[0].label} has no thickness of its own; type one.")
    case = _case(check, reading, thickness, material)
    return Reading(case, reading.frame, (*reading.notes, *notes), reading.thickness or 0.0)


def _recognise(source: Source) -> list[dict[str, Any]]:
    reading = read_panel([source])
    return [_geometry_keys(reading) | steel.known_material(source) | {"notes": reading.notes}]


def _reads_turned(source: Source, drawn: Panel) -> bool:
    turned = abs(read_panel([source]).frame.Rotation.multVec(_X).x) < 0.5
    read = read_panel([source], turned=turned)
    sizes = (read.length - drawn.length, read.width - drawn.width)
    if max(map(abs, sizes)) > 0.01 or len(read.stiffeners) != len(drawn.stiffeners):
        raise InputError(
            f"{source.label} cannot be drawn so that it reads back the same: a stiffener is too "
            "stocky, or too near an edge. Check the case file from the command line instead."
        )
    return turned


def _build(document: Any, data: dict[str, Any]) -> Any:
    case: PanelCase = read_case(data)[1]
    lines = {s: s.section for s in case.panel.stiffeners if isinstance(s.section, LineSection)}
    drawn = replace(
        case.panel, stiffeners=tuple(s for s in case.panel.stiffeners if s not in lines)
    )
    model = document.addObject("Part::Feature", "Panel")
    model.Shape, model.Label = (
        Part.Compound(panel_solids(drawn, case.flanges)),
        case.name or "Panel",
    )
    check = _create([Source(model)])
    values = values_of(case)
    values["Turned"] = _reads_turned(Source(model), drawn)
    for key, flange in zip(_FLANGE_KEYS, case.flanges or (), strict=False):
        if "f_y" in data.get(key, data.get("flange", {})):
            values["FurtherKeys"][key] = {"f_y": flange.f_y}
    if case.from_structure:
        values["FurtherKeys"] |= {"from_structure": True}
        if case.panel.running("y") and not case.rigid_stiffeners:
            values["FurtherKeys"]["rigid_stiffeners"] = False
    if case.post:
        values["FurtherKeys"]["post"] = vars(case.post)
    if case.out_of_scope:
        values["FurtherKeys"]["out_of_scope"] = case.out_of_scope
    assign(check, PANEL.fields, **values)
    for stiffener, section in lines.items():
        PANEL.add_part(check, "Stiffeners", **line_values(stiffener, section))
    for load in case.loads:
        add_loads(check, load, case.loading.actions)
    return check


def _claim(check: Any, parts: dict[Mark, Any]) -> Claim:
    """A check covers its plate and stiffeners, and the flanges that it takes from the model."""
    bay = bay_of(check, thickness=check.Thickness.Value)
    layout, model, plates = bay.layout, bay.layout.model, set(bay.plates)
    if bay.reading.flanges and check.Flanges == "model":
        ribs = (rib for upper in (False, True) for rib in edge_ribs(layout, bay.box, "x", upper))
        plates |= {rib.foot.plate for rib in ribs}
    pieces = (piece for plate in (layout.plate, *plates) for piece in plate.pieces)
    return Claim(set(), set(parts), [area_of(model, piece) for piece in pieces])


PANEL = CheckType(
    "panel",
    "Panel",
    GROUPS | {"Model": (*GROUPS["Model"], _PICKED_FACE)},
    FURTHER_SOURCES | {"Structure": "App::PropertyLinkGlobal"},
    parts={"Stiffeners": STIFFENER, "Loads": PANEL_LOAD},
    add=lambda source, element: _add_together([source], element),
    add_together=_add_together,
    read=_read,
    recognise=_recognise,
    build=_build,
    claim=_claim,
    key_values=("alpha_cr", "I_required", "V_bw_Rd", "F_Rd"),
    preferences=("Actions", "Plated", "Steel"),
    own_thickness=OwnThickness(lambda check: bool(check.Thickness.Value)),
    own_supports=OwnSupports("Edges", "Edge supports"),
)
