"""Opens CAD files for the command line. This runs inside FreeCAD; see `cad_process`."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import FreeCAD as App
import Part

from ...engine.errors import InputError
from ...files import dxf
from ...files.case_file import FORMAT
from ...geometry.shown import finished_shapes, shown_meshes
from ...geometry.source import Source
from .. import catalogue
from ..results import runs, supplied
from ..results.coverage import MESH, uncovered_in_document
from .reporting import header_of, place_of


def _drawing(path: Path, notes: list[str]) -> Any:
    """Import a drawing, and gather its loose edges into one object."""
    import Import

    text, more = dxf.prepared(path.read_bytes())
    notes += [f"{path.stem}: {note}" for note in more]
    # Layers would need the Draft workbench. This process never saves its settings.
    settings = App.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft")
    settings.SetBool("dxfUseDraftVisGroups", False)
    settings.SetFloat("dxfScaling", 1.0)
    loose = App.newDocument()
    with TemporaryDirectory() as folder:
        (copy := Path(folder, "drawing.dxf")).write_bytes(text)
        Import.readDXF(str(copy), loose.Name)
    drawing = Part.Compound([source.shape for source in finished_shapes(loose)])
    document = App.newDocument()
    Part.show(drawing).Label = path.stem
    return document


def _open(path: Path, notes: list[str]) -> Any:
    """Open a CAD file, and add what was assumed to `notes`."""
    suffix = path.suffix.lower()
    if suffix not in (".fcstd", ".step", ".stp", ".dxf"):
        raise InputError(f"{path.name} is not a FreeCAD, STEP or DXF file.")
    try:
        if suffix == ".fcstd":
            return App.openDocument(str(path))
        if suffix == ".dxf":
            return _drawing(path, notes)
        import Import

        document = App.newDocument()
        Import.insert(str(path), document.Name)
    except (OSError, RuntimeError, ValueError, App.Base.FreeCADError) as error:
        raise InputError(f"FreeCAD cannot open {path.name}: {error}.") from error
    return document


def _stored(path: Path) -> list[dict[str, Any]]:
    document = _open(path, [])
    found: list[dict[str, Any]] = []
    if catalogue.too_new(document):
        raise InputError(f"{path.name} was saved by a newer PlateCheck; update this one.")
    catalogue.revive(document)
    for check in catalogue.checks_in(document):
        if runs.awaits_recompute(check):
            document.recompute(check.OutListRecursive)
        try:
            reading = runs.read(check)
            found.append({"case": reading.case, "notes": reading.notes})
            found[-1]["remarks"] = vars(reading.remarks)
            found[-1]["provisional"] = list(map(supplied.name_of, supplied.unconfirmed(check)))
            found[-1]["place"] = vars(place_of(check, reading.frame, reading.depth))
        except InputError as error:
            kind = catalogue.check_type(check).tag
            found.append({"name": check.Label, "kind": kind, "message": str(error)})
    if not found:
        raise InputError(f"{path.name} holds no check; 'platecheck read' lists what it could hold.")
    found[0] |= {
        "header": header_of(document),
        "uncovered": list(map(str, uncovered_in_document(document))),
    }
    return found


def _names(source: Source) -> tuple[str, ...]:
    return source.leaf.Name, source.label, source.top.Name, source.top.Label


def _recognised(path: Path, kind: str, name: str | None) -> dict[str, Any]:
    refusals: list[str] = []
    document = _open(path, refusals)
    sources = finished_shapes(document)
    if name:
        sources = [source for source in sources if name in _names(source)]
        sources = sources or [Source(o) for o in document.Objects if name in (o.Name, o.Label)]
    if not sources:
        raise InputError(
            f"{path.name} holds no " + (f'object named "{name}".' if name else "shape.")
        )
    cases = []
    if not name:
        refusals += [f"{mesh.Label}: {MESH}" for mesh in shown_meshes(document)]
    for source in sources:
        try:
            found = catalogue.CHECK_TYPES[kind].recognise(source)
        except InputError as error:
            refusals.append(str(error))
            continue
        except Part.OCCError as error:
            refusals.append(f"FreeCAD cannot work on the shape of {source.name}: {error}.")
            continue
        for number, keys in enumerate(found, 1):
            label = f"{source.name} {number}" if len(found) > 1 else source.name
            refusals += [f"{label}: {note}" for note in keys.pop("notes", ())]
            if keys:
                cases.append({"format": FORMAT, "kind": kind, "name": label} | keys)
    return {"cases": cases, "refusals": refusals}


def serve(folder: Path) -> None:
    """Answer request.json with answer.json."""
    request = json.loads((folder / "request.json").read_text(encoding="utf-8"))
    path, answer = Path(request["path"]), {}
    try:
        if "kind" in request:
            answer = _recognised(path, request["kind"], request["object"])
        else:
            answer = {"checks": _stored(path)}
    except InputError as error:
        answer = {"error": str(error)}
    (folder / "answer.json").write_text(json.dumps(answer), encoding="utf-8")
