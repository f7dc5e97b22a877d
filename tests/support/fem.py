"""Analyses of FreeCAD FEM, solved by the real CalculiX, on meshes of boxes that need no mesher."""

from itertools import pairwise, product
from pathlib import Path

import numpy as np
from host import App, V

import ObjectsFem  # isort: skip
from feminout import importInpMesh  # isort: skip
from femtools import ccxtools  # isort: skip

_RING = ((0, 0), (2, 0), (2, 2), (0, 2))
_SIDES = ((1, 0), (2, 1), (1, 2), (0, 1))
_LAYERS = ((_RING, 0), (_RING, 2), (_SIDES, 0), (_SIDES, 2), (_RING, 1))
_BRICK = [(i, j, k) for ring, k in _LAYERS for i, j in ring]


def _mesh(parts, sizes, folder):
    """Quadratic bricks in solids or quadrilaterals on faces, each a box along the axes."""
    boxes = [part.BoundBox for part in parts]
    boxes = np.array([((b.XMin, b.YMin, b.ZMin), (b.XMax, b.YMax, b.ZMax)) for b in boxes]).round(4)
    lines = []
    for axis, size in enumerate(sizes):
        stops = pairwise(np.unique(boxes[..., axis]))
        steps = [np.linspace(a, b, int(np.ceil((b - a) / size)) + 1) for a, b in stops]
        lines.append(np.unique(np.concatenate(steps or [boxes[0, :, axis]]).round(4)))
    nodes, elements = {}, {}
    for low, high in boxes:
        own = [line[(line >= a) & (line <= b)] for line, a, b in zip(lines, low, high, strict=True)]
        for cell in product(*(list(pairwise(line)) or [(line[0],) * 2] for line in own)):
            start, size = np.array(cell)[:, 0], np.ptp(cell, axis=1)
            flat = [np.insert(at, size.argmin(), 0) for at in (*_RING, *_SIDES)]
            places = (start + size * np.array(_BRICK if size.all() else flat) / 2).round(5)
            elements[cell] = [nodes.setdefault(tuple(at), len(nodes) + 1) for at in places.tolist()]
    rows = ["*NODE", *(f"{n}, {x}, {y}, {z}" for (x, y, z), n in nodes.items())]
    rows.append(f"*ELEMENT, TYPE={'C3D20' if parts[0].Solids else 'S8'}, ELSET=Eall")
    for number, members in enumerate(elements.values(), 1):
        texts = list(map(str, (number, *members)))
        rows += [", ".join(texts[:16]) + "," * (len(texts) > 16), ", ".join(texts[16:])]
    (folder / "mesh.inp").write_text("\n".join(filter(None, rows)) + "\n")
    return importInpMesh.read(str(folder / "mesh.inp"))


def names(obj, kind, where):
    """References to the faces or edges whose bounding box meets a condition."""
    parts = enumerate(getattr(obj.Shape, f"{kind}s"), 1)
    return [(obj, tuple(f"{kind}{number}" for number, part in parts if where(part.BoundBox)))]


class Study:
    def __init__(self, obj, parts, sizes, folder):
        self.obj, self.document, self.folder = obj, obj.Document, folder
        self.analysis = ObjectsFem.makeAnalysis(self.document)
        make = getattr(ObjectsFem, "makeSolverCalculiXCcxTools", None)
        self.solver = self._add(make or ObjectsFem.makeSolverCalculixCcxTools)
        self.solver.BeamShellResultOutput3D = True
        steel = {"Name": "S355", "YoungsModulus": "210000 MPa", "PoissonRatio": "0.3"}
        self._add(ObjectsFem.makeMaterialSolid).Material = steel | {"Density": "7850 kg/m^3"}
        self.mesh = self._add(ObjectsFem.makeMeshGmsh)
        setattr(self.mesh, "Part" if hasattr(self.mesh, "Part") else "Shape", obj)
        if parts:
            self.mesh.FemMesh = _mesh(parts, sizes, folder)

    def _add(self, make):
        return self.analysis.addObject(make(self.document))[0]

    def thickness(self, value, references=()):
        shell = self._add(ObjectsFem.makeElementGeometry2D)
        shell.Thickness, shell.References = value, list(references)
        return shell

    def fix(self, references):
        self._add(ObjectsFem.makeConstraintFixed).References = references

    def push(self, references, direction, newtons):
        guide = self.document.addObject("Part::Line", "Direction")
        guide.X2, guide.Y2, guide.Z2 = direction
        guide.Visibility = False
        self.document.recompute()
        force = self._add(ObjectsFem.makeConstraintForce)
        force.References, force.Direction = references, (guide, ["Edge1"])
        force.Force = f"{newtons} N" if hasattr(force.Force, "Unit") else float(newtons)
        self.document.recompute()
        assert force.DirectionVector.isEqual(V(*direction), 1e-9)

    def press(self, references, megapascals):
        load = self._add(ObjectsFem.makeConstraintPressure)
        load.References, load.Reversed = references, False
        load.Pressure = f"{megapascals} MPa" if hasattr(load.Pressure, "Unit") else megapascals

    def solve(self, edit_deck=str):
        App.setActiveDocument(self.document.Name)
        self.document.recompute()
        tools = ccxtools.FemToolsCcx(self.analysis, self.solver)
        tools.update_objects()
        tools.setup_working_dir(str(self.folder))
        tools.setup_ccx()
        assert not tools.check_prerequisites()
        tools.purge_results()
        tools.write_inp_file()
        deck = Path(tools.inp_file_name)
        deck.write_text(edit_deck(deck.read_text()))
        assert tools.ccx_run() == 0
        tools.load_results()
