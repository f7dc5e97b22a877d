"""FEM as FreeCAD 1.1 and 26.3 have it, imitated: their properties are added to today's objects.

No such FreeCAD runs here. The stresses are those of the real CalculiX, the files those of VTK.
"""

import io
import re
import zipfile

import numpy as np
import pytest
from fem import Study, names
from host import App, Part, box, feature, polygon, reopened

from freecad_platecheck import scripting
from freecad_platecheck.geometry.material import material_card
from freecad_platecheck.geometry.shells import shell_thicknesses
from freecad_platecheck.geometry.stresses.vtk_files import last_grid

import ObjectsFem  # isort: skip

needs_1_0 = pytest.mark.skipif(
    App.Version()[:2] == ["0", "20"], reason="FreeCAD 0.20 cannot write out a pipeline's data"
)
STRESS = 50.0  # MPa: the force over the area of the strut


def give(obj, kind, name, value):
    if name in obj.PropertiesList:
        assert obj.removeProperty(name) or name not in obj.PropertiesList
    obj.addProperty(f"App::Property{kind}", name)
    setattr(obj, name, value)


def suppress(obj, suppressed=True):
    give(obj, "Bool", "Suppressed", suppressed)


def steel(document, name, references=()):
    made = ObjectsFem.makeMaterialSolid(document)
    made.Material, made.References = {"Name": name}, list(references)
    return made


@pytest.mark.parametrize("refers", [True, False])
def test_a_suppressed_material_does_not_count(document, refers):
    plate = box(document)
    strong = steel(document, "S460", [(plate, "Solid1")] if refers else [])
    steel(document, "S235")
    suppress(strong)
    assert material_card(plate).grade == "S235"
    strong.Suppressed = False
    assert getattr(material_card(plate), "grade", None) == ("S460" if refers else None)


def test_a_suppressed_thickness_does_not_count(document):
    sheet = feature(document, Part.makePlane(1000, 500))
    ObjectsFem.makeElementGeometry2D(document, 8)
    thick = ObjectsFem.makeElementGeometry2D(document, 25)
    thick.References = [(sheet, "Face1")]
    assert shell_thicknesses(document)(sheet.Shape.Faces[0]) == 25
    suppress(thick)
    assert shell_thicknesses(document)(sheet.Shape.Faces[0]) == 8


def strut(document, folder, stiffened=False):
    """An I of 10 mm shells, 2000 long, in uniform compression; not yet solved."""

    def face(y0, y1, z0, z1):
        return Part.Face(polygon([(0, y0, z0), (2000, y0, z0), (2000, y1, z1), (0, y1, z1)]))

    faces = [face(0, 0, 0, 600), face(-100, 100, 0, 0), face(-100, 100, 600, 600)]
    if stiffened:
        faces.append(face(0, 80, 300, 300))
    model = feature(document, faces[0].generalFuse(faces[1:])[0], "Strut")
    study = Study(model, model.Shape.Faces, (200, 100, 75), folder)
    study.thickness(10)
    study.web = study.thickness(10, names(model, "Face", lambda box: box.YLength < 0.1))
    study.fix(names(model, "Edge", lambda box: box.XMax < 0.1))
    area = model.Shape.Area / 2000 * 10
    study.push(names(model, "Edge", lambda box: box.XMin > 1999), (-1, 0, 0), STRESS * area)
    return study


def web_of(study):
    checks = scripting.panels(scripting.find_panels(study.obj))
    return max(checks, key=lambda check: scripting.case(check)["width"])


@pytest.fixture
def study(document, tmp_path):
    made = strut(document, tmp_path)
    made.solve()
    return made


def result_of(study):
    return next(obj for obj in study.analysis.Group if obj.isDerivedFrom("Fem::FemResultObject"))


def yields(web):
    return "lets the steel yield" in " ".join(scripting.result(web)["limits"])


def forget_checks(study):
    for obj in study.document.Objects:
        if "SolvedInputs" in obj.PropertiesList:
            obj.SolvedInputs = ""


def test_a_suppressed_material_does_not_outdate_the_result(study):
    web = web_of(study)
    before = scripting.result(web)["utilisation"]
    suppress(study.analysis.addObject(steel(study.document, "S460"))[0])
    assert scripting.result(web)["utilisation"] == before


def test_steel_yields_only_with_the_flag_and_an_unsuppressed_nonlinear_material(study):
    web = web_of(study)
    study.solver.MaterialNonlinearity = "nonlinear"
    assert yields(web)
    give(study.solver, "Bool", "MaterialNonlinearity", True)
    assert not yields(web)
    material = study.document.MaterialSolid
    plastic = study.document.addObject("App::FeaturePython", "MaterialMechanicalNonlinear")
    give(material, "Link", "Nonlinear", plastic)
    give(plastic, "Float", "Hardening", 1.0)
    forget_checks(study)
    assert yields(web)
    plastic.Hardening = 2.0
    assert "older than its loads" in scripting.result(web)["message"]
    study.solver.MaterialNonlinearity = False
    forget_checks(study)
    assert not yields(web)
    study.solver.MaterialNonlinearity = True
    suppress(plastic)
    forget_checks(study)
    assert not yields(web)


def test_plastic_strain_in_the_result_tells_whatever_the_solver_says(study):
    result = result_of(study)
    result.Peeq = [0.002] + [0.0] * (len(result.NodeNumbers) - 1)
    assert yields(web_of(study))


def remove_results(study, kind):
    for obj in study.analysis.Group:
        if obj.isDerivedFrom(kind):
            study.document.removeObject(obj.Name)


def write_grid(path, points, arrays):
    def rows(name, values):
        numbers = " ".join(map(str, np.ravel(values)))
        size = f'NumberOfComponents="{np.shape(values)[1]}" format="ascii"'
        return f'<DataArray type="Float64" Name="{name}" {size}>{numbers}</DataArray>'

    cells = "".join(
        f'<DataArray type="Int32" Name="{name}" format="ascii">{value}</DataArray>'
        for name, value in (("connectivity", 0), ("offsets", 1), ("types", 1))
    )
    path.write_text(
        '<VTKFile type="UnstructuredGrid" version="0.1"><UnstructuredGrid>'
        f'<Piece NumberOfPoints="{len(points)}" NumberOfCells="1">'
        f"<PointData>{''.join(rows(*item) for item in arrays.items())}</PointData>"
        f"<Points>{rows('Points', points)}</Points><Cells>{cells}</Cells>"
        "</Piece></UnstructuredGrid></VTKFile>"
    )
    return str(path)


def as_pipeline(study, displaced=False, **more):
    """What femsolver.calculix.calculixtools makes: mm and MPa, linked from the solver."""
    result = result_of(study)
    places = result.Mesh.FemMesh.Nodes
    points = np.array([places[number] for number in result.NodeNumbers])
    moved = np.array(result.DisplacementVectors)
    order = ("XX", "YY", "ZZ", "XY", "YZ", "XZ")
    stress = np.array([getattr(result, f"NodeStress{name}") for name in order]).T
    arrays = {"Stress": stress, "Displacement": moved}
    arrays |= {name: np.full((len(points), 1), value) for name, value in more.items()}
    remove_results(study, "Fem::FemPostPipeline")
    pipeline = study.document.addObject("Fem::FemPostPipeline", "SolverCalculiXResult")
    at = points + moved if displaced else points
    pipeline.read(write_grid(study.folder / "result.vtu", at, arrays))
    study.analysis.addObject(pipeline)
    give(study.solver, "LinkList", "Results", [pipeline])
    give(study.solver, "Bool", "DisplaceMesh", displaced)
    return pipeline


def direct_and_shear(check):
    loads = scripting.case(check)["loads"]
    return np.array([[*one["compression_x"], *one["compression_y"], one["shear"]] for one in loads])


@needs_1_0
@pytest.mark.parametrize("form", ["own", "displaced", "legacy", "legacy in metres"])
def test_a_pipeline_alone_gives_the_stresses_of_the_result_object(document, tmp_path, form):
    study = strut(document, tmp_path)
    study.push(names(study.obj, "Edge", lambda box: box.XMin > 1999), (0, 0, -1), 1e5)
    study.solve()
    web = web_of(study)
    expected, name = direct_and_shear(web), web.Name
    assert abs(expected[0, -1]) > 10
    if form.startswith("legacy"):
        remove_results(study, "Fem::FemPostPipeline")
        pipeline = ObjectsFem.makePostVtkResult(document, result_of(study))
        study.analysis.addObject(pipeline)
        pipeline.scale(0.001 if form == "legacy in metres" else 1)
    else:
        as_pipeline(study, displaced=form == "displaced")
        assert "two solvers" in scripting.result(web)["message"]
    remove_results(study, "Fem::FemResultObject")
    assert direct_and_shear(web) == pytest.approx(expected, abs=0.2)
    document.recompute()
    document = reopened(document, tmp_path)
    assert direct_and_shear(document.getObject(name)) == pytest.approx(expected, abs=0.2)
    document.ConstraintForce.Force = document.ConstraintForce.Force * 2
    assert "older than its loads" in scripting.result(document.getObject(name))["message"]


@needs_1_0
def test_a_pipeline_with_plastic_strain_or_without_data_is_no_pass(study):
    pipeline = as_pipeline(study, PE=0.001)
    remove_results(study, "Fem::FemResultObject")
    web = web_of(study)
    assert "lets the steel yield" in scripting.result(web)["limits"][0]
    study.document.recompute()
    pipeline.read(write_grid(study.folder / "bare.vtu", np.eye(3), {"T": np.ones((3, 1))}))
    assert "no stresses" in scripting.result(web)["message"]


def test_an_empty_pipeline_is_refused(study):
    remove_results(study, "Fem::FemPostPipeline")
    web = web_of(study)
    remove_results(study, "Fem::FemResultObject")
    study.analysis.addObject(study.document.addObject("Fem::FemPostPipeline"))
    assert "solve it again" in scripting.result(web)["message"]


def test_a_pipeline_without_points_is_refused(study, tmp_path):
    name = web_of(study).Name
    pipeline = as_pipeline(study)
    remove_results(study, "Fem::FemResultObject")
    pipeline.read(write_grid(tmp_path / "none.vtu", np.zeros((0, 3)), {}))
    assert scripting.result(study.document.getObject(name))["verdict"] == "error"
    document = reopened(study.document, tmp_path)
    assert scripting.result(document.getObject(name))["verdict"] == "error"


@needs_1_0
def test_the_last_frame_counts_in_the_archive_of_freecad_1_1(document, tmp_path):
    """Its layout is that of PropertyPostDataObject::SaveDocFile."""

    def packed(members):
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, data in members.items():
                archive.writestr(name, data)
        return content.getvalue()

    members, pipeline = {}, document.addObject("Fem::FemPostPipeline")
    for frame in (10, 9):
        stress = {"Stress": np.full((3, 6), frame)}
        pipeline.read(write_grid(tmp_path / "frame.vtu", np.eye(3), stress))
        pipeline.writeVTK(str(tmp_path / "binary.vtu"))
        members[f"/datafile/datafile_{frame}.vtu"] = (tmp_path / "binary.vtu").read_bytes()
    frames = "".join(f'<DataSet file="datafile/datafile_{n}.vtu"/>' for n in (9, 10))
    members["/datafile.vtm"] = f"<VTKFile><Frames>{frames}</Frames></VTKFile>"
    grid = last_grid(packed({"Persistence.xml": "", "Data.zip": packed(members)}))
    assert grid.arrays["Stress"].tolist() == [[10] * 6] * 3
    assert grid.points.tolist() == np.eye(3).tolist()


def solve_with_offset(study, offset):
    def edit(deck):
        pattern = rf"(\*SHELL SECTION, ELSET=\w*{study.web.Name}\w*,.*)"
        deck, count = re.subn(pattern, rf"\1, OFFSET={offset}", deck)
        assert count == 1
        return deck

    give(study.web, "Float", "Offset", offset)
    study.solve(edit)


@pytest.mark.parametrize("offset", [0.5, -0.5, 0.3])
def test_an_offset_shell_is_read_where_it_lies(document, tmp_path, offset):
    study = strut(document, tmp_path)
    solve_with_offset(study, offset)
    web = web_of(study)
    assert direct_and_shear(web)[:, :2].max() == pytest.approx(STRESS, rel=0.1)
    study.web.Thickness = 5
    forget_checks(study)
    assert "older than the geometry" in scripting.result(web)["message"]


def test_an_offset_under_stiffeners_is_out_of_scope(document, tmp_path):
    study = strut(document, tmp_path, stiffened=True)
    solve_with_offset(study, 0.5)
    assert "set the Offset to 0" in " ".join(scripting.result(web_of(study))["limits"])
