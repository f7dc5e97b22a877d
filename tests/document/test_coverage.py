"""What is checked plus what is named equals what is shown."""

import random

import pytest
from host import ROOT, TURNED, App, Part, V, feature, padded
from structures import block, fused, girder

from freecad_platecheck import scripting
from freecad_platecheck.document.results import coverage, runs
from freecad_platecheck.document.results.coverage import uncovered_in_document
from freecad_platecheck.document.tools import cad_files

TANK = [
    block(0, 3000, 0, 2000, 0, 8),
    *(block(0, 3000, y, y + 8, 8, 1500) for y in (0, 1992)),
    *(block(x, x + 8, 8, 1992, 8, 1500) for x in (0, 2992)),
]


@pytest.fixture(autouse=True)
def no_analysis():
    with runs.postponed():
        yield


def names(document):
    document.recompute()
    return [part.name for part in uncovered_in_document(document)]


def face_at(obj, point):
    near = Part.Vertex(obj.Placement.multVec(V(*point)))
    return f"Face{[f.distToShape(near)[0] < 1e-6 for f in obj.Shape.Faces].index(True) + 1}"


def add_bolt(host, link):
    """A scripted feature that links to its host, as bolts and windows do."""
    made = host.Document.addObject("Part::FeaturePython", "Bolt")
    made.addProperty("App::PropertyLink", link)
    setattr(made, link, host)
    made.Shape = Part.makeCylinder(8, 60, host.Shape.BoundBox.Center + V(0, 0, 300))


class RandomModel:
    """Each plate has a thickness of its own. `shown` lists those of the plates that show."""

    def __init__(self, document, seed):
        self.document, self.random = document, random.Random(seed)
        self.shown, self.bolts, self._count = [], 0, 0
        ways = [getattr(self, name) for name in dir(self) if name.startswith("add_")]
        for way in self.random.sample(ways, 6):
            way()
        document.recompute()

    def plate(self, copies=1):
        self._count += 1
        t, z = 5 + self._count, 1000 * self._count
        self.shown += [t] * copies
        return feature(self.document, block(0, 900, 0, 600, z, z + t))

    def new(self, kind):
        return self.document.addObject(kind, "Made")

    def link(self, target):
        made = self.new("App::Link")
        made.LinkedObject, made.Placement.Base = target, V(0, 5000, 0)
        return made

    def add_hidden(self):
        self.plate(0).Visibility = False

    def add_viewed(self):
        import Draft

        Draft.make_shape2dview(self.plate())

    def add_bolted(self):
        add_bolt(self.plate(), self.random.choice(["Base", "baseObject", "Host"]))
        self.bolts += 1

    def add_mirrored(self):
        mirror = self.new("Part::Mirroring")
        mirror.Source, mirror.Normal, mirror.Base = self.plate(2), V(1, 0, 0), V(-500, 0, 0)

    def add_sectioned(self):
        section = self.new("Part::Section")
        section.Base, section.Tool = self.plate(), self.plate()

    def add_array(self):
        array = self.link(original := self.plate(2))
        original.Visibility = False
        array.ShowElement, array.ElementCount = self.random.random() < 0.5, 3
        places = [App.Placement(V(2000 * n, 0, 0), App.Rotation()) for n in range(3)]
        array.PlacementList = places
        for element, placement in zip(array.ElementList, places, strict=False):
            element.Placement = placement
        array.setElementVisible("1", False)

    def add_folders(self):
        inner = self.plate()
        for _ in range(self.random.randint(2, 3)):
            (outer := self.new("App::DocumentObjectGroup")).addObject(inner)
            inner = outer
        if self.random.random() < 0.5:
            self.new("App::Part").addObject(inner)

    def add_linked_part(self):
        part, visible = self.new("App::Part"), self.random.random() < 0.5
        part.addObject(self.plate(2 if visible else 1))
        self.link(part)
        part.Visibility = visible

    def add_link_group(self):
        self.new("App::LinkGroup").setLink([self.plate(), self.plate()])

    def add_compound(self):
        self.new("Part::Compound").Links = [self.plate(), self.plate()]

    def add_original_of_a_hidden_compound(self):
        compound = self.new("Part::Compound")
        compound.Links, compound.Visibility = [self.plate()], False

    def add_storey(self):
        import Arch

        Arch.makeSite([Arch.makeBuilding([Arch.makeFloor([self.plate()])])])


@pytest.mark.parametrize("seed", range(6))
def test_what_is_checked_and_what_is_named_is_all_that_is_shown(document, seed):
    model = RandomModel(document, seed)
    assert len(names(document)) == len(model.shown) + model.bolts
    checks = scripting.panels(scripting.find_panels(document))
    assert sorted(runs.read(check).case["thickness"] for check in checks) == sorted(model.shown)
    assert len(names(document)) == model.bolts
    removed = model.random.sample(checks, 2)
    for check in removed:
        scripting.remove(check)
    assert len(names(document)) == model.bolts + len(removed)


@pytest.mark.parametrize("seed", range(3))
def test_reading_a_file_gives_a_case_or_a_note_for_all_that_is_shown(document, seed, monkeypatch):
    model = RandomModel(document, seed)
    monkeypatch.setattr(cad_files, "_open", lambda path, notes: document)
    read = cad_files._recognised(None, "steel_plate", None)
    thicknesses = [round(case.get("thickness", 0)) for case in read["cases"]]
    assert all(thicknesses.count(t) >= model.shown.count(t) for t in model.shown)
    assert sum(note.startswith("Bolt") for note in read["refusals"]) == model.bolts


@pytest.mark.parametrize("kind", ["steel_plate", "panel"])
@pytest.mark.parametrize("drawn", ["objects", "compound", "fused"])
def test_two_checks_leave_three_plates_of_a_tank(document, drawn, kind):
    if drawn == "objects":
        picks = [(obj, "") for obj in [feature(document, solid) for solid in TANK][1:3]]
    else:
        tank = feature(document, fused(TANK) if drawn == "fused" else Part.Compound(TANK))
        tank.Placement = TURNED
        picks = [(tank, face_at(tank, (1500, y, 700))) for y in (0, 2000)]
    checks = [scripting.add_check(kind, *pick) for pick in picks]
    assert len(names(document)) == 3
    scripting.remove(checks[0])
    assert len(names(document)) == 4


def test_a_loose_face_beside_a_checked_solid_is_named(document):
    shapes = [block(0, 900, 0, 600, 0, 10), Part.makePlane(500, 500, V(0, 0, 400))]
    scripting.add_check("steel_plate", feature(document, Part.Compound(shapes)), "Face6")
    assert names(document) == ["Shape at (250, 250, 400)"]


def test_a_plate_that_lies_on_a_checked_one_is_named(document):
    shapes = [block(0, 900, 0, 600, 0, 10), block(100, 800, 100, 500, 10, 14)]
    scripting.add_check("steel_plate", feature(document, Part.Compound(shapes)), "Face5")
    assert len(names(document)) == 1


def test_the_list_follows_what_is_shown_and_how_it_is_named(document):
    plate = feature(document, TANK[0])
    assert names(document) == ["Shape"]
    plate.Label = "Floor"
    assert names(document) == ["Floor"]
    plate.Visibility = False
    assert names(document) == []


def test_the_list_is_kept_while_results_come_in(document, monkeypatch):
    check = scripting.add_check("steel_plate", feature(document, TANK[0]))
    assert names(document) == []
    monkeypatch.setattr(coverage, "shown_with_faces", None)
    check.Verdict, check.Utilisation = "pass", 0.5
    assert uncovered_in_document(document) == []


@pytest.mark.parametrize("name", ["c_purlin", "clt_floor", "girder_web", "perforated_sheet"])
def test_an_example_covers_its_own_model(document, name):
    scripting.import_case(document, ROOT / "Resources" / "examples" / f"{name}.toml")
    assert names(document) == []


def test_a_section_covers_only_its_own_solid(document):
    channel = block(0, 3000, 0, 75, 0, 200).cut(block(0, 3000, 2, 75, 2, 198))
    pair = feature(document, Part.Compound([channel, channel.translated(V(0, 500, 0))]))
    first = scripting.add_check("section", pair)
    assert names(document) == []
    scripting.remove(first)
    assert len(names(document)) == 1


def test_a_plate_that_a_structure_leaves_over_may_have_its_own_check(document):
    disc = feature(document, Part.makeCylinder(400, 10, V(0, 3000, 0)))
    feature(document, TANK[0])
    scripting.find_panels(document)
    assert len(names(document)) == 1
    scripting.add_check("steel_plate", disc)
    assert names(document) == []


def test_the_tool_of_a_cut_counts_when_it_is_shown_again(document):
    cut = document.addObject("Part::Cut", "Notched")
    cut.Base, cut.Tool = feature(document, TANK[0]), feature(document, TANK[1], "Wall")
    assert names(document) == ["Notched"]
    cut.Base.Visibility = False
    assert names(document) == ["Notched", "Wall"]


def test_a_selected_part_gives_the_shapes_in_its_folders_once(document):
    part, folder = (document.addObject(f"App::{kind}") for kind in ("Part", "DocumentObjectGroup"))
    folder.addObject(feature(document, TANK[0]))
    part.addObject(folder)
    part.Placement = TURNED
    (check,) = scripting.panels(scripting.find_panels(part))
    assert runs.read(check).frame.Base.isEqual(TURNED.multVec(V(0, 0, 4)), 1e-6)
    assert names(document) == []


def test_a_face_that_marks_a_load_is_no_part_but_a_wall_that_carries_the_plate_is(document):
    check = scripting.add_check("steel_plate", feature(document, TANK[0]))
    patch = feature(document, Part.makePlane(200, 200, V(500, 500, 8)), "Patch")
    wall = feature(document, Part.makePlane(900, 900, V(0, 1000, 0), V(0, 1, 0)), "Wall")
    scripting.pick(scripting.add_load(check), [(patch, "Face1")])
    scripting.pick(scripting.add_support(check), [(wall, "Edge1")])
    assert names(document) == ["Wall"]


@pytest.mark.parametrize("kind", ["TechDraw::DrawViewPart", "PartDesign::SubShapeBinder", "fem"])
def test_a_plate_that_a_drawing_a_binder_or_an_analysis_uses_stays(document, kind):
    plate = feature(document, TANK[0], "Floor")
    if kind == "fem":
        document.addObject("Fem::ConstraintFixed", "Fixed").References = [(plate, "Face1")]
    elif kind.startswith("TechDraw"):
        document.addObject(kind, "View").Source = [plate]
    else:
        document.addObject(kind, "Binder").Support = [(plate, "Edge1")]
    assert names(document) == ["Floor"]


def test_a_body_and_a_draft_array_count_without_what_they_were_made_from(document):
    import Draft

    body = padded(document, [(0, 0), (900, 0), (900, 600), (0, 600)])[0]
    body.newObject("PartDesign::Plane", "Datum")
    assert names(document) == ["Body"]
    Draft.make_ortho_array2d(body, V(2000, 0, 0), V(0, 2000, 0), 2, 1, use_link=True)
    assert [name.partition(" at")[0] for name in names(document)] == ["Array"] * 2


def test_a_mesh_is_named(document):
    import Mesh

    document.addObject("Mesh::Feature", "Scan").Mesh = Mesh.createBox(900, 600, 10)
    assert names(document) == ["Scan"]


def triangulated(solid):
    shell = Part.Shape()
    shell.makeShapeFromMesh(solid.tessellate(1), 0.01)
    return Part.makeSolid(shell)


@pytest.mark.parametrize(
    "change",
    [
        triangulated,
        lambda plate: plate.makeFillet(2, plate.Edges),
        lambda plate: plate.cut(Part.makeCone(4, 16, 12, V(300, 300, 0))),
        lambda plate: plate.cut(Part.makeCylinder(6, 12, V(300, 300, 0))).cut(
            Part.makeCylinder(10, 8, V(300, 300, 4))
        ),
    ],
    ids=["triangles", "rounded", "countersunk", "counterbored"],
)
def test_a_plate_with_details_is_a_panel(document, change):
    feature(document, change(block(0, 1000, 0, 600, 0, 12)))
    (check,) = scripting.panels(scripting.find_panels(document))
    case = runs.read(check).case
    assert [case["length"], case["width"]] == pytest.approx([1000, 600], abs=4.01)
    assert (case["thickness"], names(document)) == (12, [])


def test_odd_solids_do_not_refuse_the_rest(document):
    trough = [block(x, x + 6, 0, 600, 6, 101) for x in (-31, 25)]
    trough += [block(x, x + 40, 5, 11, 6, 61) for x in (-71, 31)]
    odd = [fused([block(-75, 75, 0, 600, 0, 6), *trough]), Part.makeTorus(300, 20)]
    for number, solid in enumerate([Part.Compound(girder([60, 2940])), *odd]):
        feature(document, solid.translated(V(0, 3000 * number, 0)))
    broken = document.addObject("Part::Box", "Broken")
    document.recompute()
    broken.Placement.Base, broken.Length = V(0, -3000, 0), 0
    assert len(scripting.panels(scripting.find_panels(document))) >= 5
    assert "Broken" in names(document)
