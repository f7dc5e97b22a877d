"""The same results under each of FreeCAD's unit schemas, and with a decimal comma."""

import driver
import FreeCADGui as Gui
import pytest
from full_cases import FULL
from host import App
from PySide import QtCore, QtGui
from states import state

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.document.plates.layup import LAYERS
from freecad_platecheck.gui.dialogs.combinations import CombinationsDialog
from freecad_platecheck.gui.dialogs.layer_table import LayerTable
from freecad_platecheck.gui.display import display_units
from freecad_platecheck.gui.widgets.editors import editor_for

SCHEMAS = App.Units.listSchemas()
LOCALES = ("en_US", "fr_FR", "de_DE")
# What is typed, and its value in the unit of the field; the inch is 25.4 mm.
TYPED = {
    "mm": {"1234.5 mm": 1234.5, "0.0075 m": 7.5, "1.125 in": 28.575, "0.713 mm": 0.713}
    | {"2*0.3 m": 600, "1' 2\"": 355.6, "0": 0},
    "MPa": {"3.215 kPa": 0.003215, "-142.5 MPa": -142.5, "1.5 kN/m^2": 0.0015},
    "N": {"12.345 kN": 12345, "1500 N": 1500},
    "deg": {"22.5 deg": 22.5},
    "": {"1.125": 1.125, "1250": 1250, "0.001": 0.001},
}


@pytest.fixture
def settings():
    schema, locale, window = App.Units.getSchema(), QtCore.QLocale(), Gui.getMainWindow()

    def choose(schema, locale):
        App.Units.setSchema(schema)
        QtCore.QLocale.setDefault(QtCore.QLocale(locale))
        window.setLocale(QtCore.QLocale())

    yield choose
    choose(schema, locale)


def leave(box):
    QtCore.QCoreApplication.sendEvent(box, QtGui.QFocusEvent(QtCore.QEvent.FocusOut))


def enter(box):
    QtCore.QCoreApplication.sendEvent(box, QtGui.QFocusEvent(QtCore.QEvent.FocusIn))


def boxes(widget):
    found = [widget, *widget.findChildren(QtGui.QAbstractSpinBox)]
    return [one for one in found if one.inherits("QAbstractSpinBox")]


def typed(obj, item, text, before=3.14159):
    """The value that the editor of a field gives for these keys."""
    values = [before]
    editor = editor_for(obj, item, values.append)
    editor.show(before)
    (box,) = boxes(editor.widget)
    enter(box)
    box.selectAll()
    for character in text:
        key = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, character)
        QtCore.QCoreApplication.sendEvent(box, key)
    leave(box)
    enter(box)
    leave(box)
    return values[-1]


@pytest.fixture
def fields(document):
    """One of each unit."""
    found = {}
    for kind in catalogue.TYPES.values():
        obj = kind.create(document)
        for item in kind.fields:
            if item.form in ("quantity", "number"):
                found.setdefault((item.unit, "Pressure" in item.name), (obj, item))
    return list(found.values())


@pytest.mark.parametrize("locale", LOCALES)
def test_what_is_typed_arrives_whole_in_every_schema(fields, settings, locale):
    misread = []
    for schema, name in enumerate(SCHEMAS):
        settings(schema, locale)
        for obj, item in fields:
            texts = TYPED.get(item.unit, {})
            if item.unit:  # a bare number is in the unit of the results
                unit = "N/mm²" if "Pressure" in item.name else item.unit
                spelled = unit.replace("*", "·").translate(str.maketrans("234", "²³⁴", "^"))
                size = display_units().convert(spelled)[1]
                texts = texts | {"1.125": 1.125 * size, "1250": 1250 * size}
            for text, expected in texts.items():
                value = typed(obj, item, text.replace(".", QtCore.QLocale().decimalPoint()))
                if value != pytest.approx(expected, rel=1e-9):
                    misread.append((name, item.name, text, value))
    assert not misread


@pytest.mark.parametrize(
    ("locale", "text", "expected"),
    [
        ("de_DE", "1.5", 1.5),
        ("de_DE", "1.500,5 mm", 1500.5),
        ("fr_FR", "1 500,5", 1500.5),
        ("en_US", "1,5", 1.5),
        *((locale, text, None) for locale, text in (("de_DE", "1.500"), ("en_US", "1,500 mm"))),
        *(("en_US", text, None) for text in ("5 kN", "wide", "1e999", "1/0")),
    ],
)
def test_the_other_decimal_sign_is_read_unless_it_is_ambiguous(
    fields, settings, locale, text, expected
):
    settings(0, locale)
    obj, item = next(field for field in fields if field[1].unit == "mm")
    assert typed(obj, item, text, before=7) == (expected or 7)


@pytest.mark.parametrize("locale", LOCALES)
def test_the_cells_of_tables_follow_the_locale(document, settings, locale):
    settings(0, locale)
    text, edits, refusals = QtCore.QLocale().toString(1.125), [], []
    (check,) = scripting.import_case(document, FULL["laminate"])
    table = LayerTable(edits.append, refusals.append)
    table.show_layers(LAYERS.get(check.Layup))
    table.item(0, 1).setText(text)
    table.item(0, 3).setText("11,000" if locale == "en_US" else "11.000")
    assert [layers[0]["thickness"] for layers in edits] == [1.125]
    assert len(refusals) == 1
    scripting.update(check, Combinations=[{"name": "A", "factors": {"G": 1.125}}])
    dialog = CombinationsDialog(check, lambda: None)
    assert dialog.table.item(0, 2).text() == text
    dialog.table.item(0, 3).setText(text)
    dialog.accept()
    assert scripting.case(check)["combinations"][0]["factors"] == {"G": 1.125, "Q": 1.125}


def test_no_force_is_shown_in_the_unit_of_a_bare_one(fields):
    values, (obj, item) = [], next(field for field in fields if field[1].unit == "N")
    editor = editor_for(obj, item, values.append)
    editor.show(0)
    editor.widget.show()
    driver.pause(0.05)
    editor.widget.close()
    assert (driver.shown(editor.widget), values) == ("0 [kN]", [])
    assert typed(obj, item, "0 kN", before=0) == 0
    assert typed(obj, item, "0.5 kN", before=0) == 500


def test_the_arrow_keys_still_step(fields):
    values, (obj, item) = [], next(field for field in fields if field[1].unit == "mm")
    editor = editor_for(obj, item, values.append)
    editor.show(7)
    (box,) = boxes(editor.widget)
    box.stepUp()
    leave(box)
    assert values == [8]


@pytest.mark.parametrize("kind", FULL)
def test_going_through_a_panel_changes_nothing_in_any_schema(document, settings, kind):
    (check,) = scripting.import_case(document, FULL[kind])
    driver.run("Run")
    before = state(document)
    for schema in range(len(SCHEMAS)):
        settings(schema, LOCALES[schema % 3])
        check.ViewObject.doubleClicked()
        driver.wait_until(driver.panel)
        driver.pause(0.02)
        assert f"{check.Utilisation:.2f}" in driver.widget("Verdict").text().replace(",", ".")
        assert boxes(driver.panel())
        for box in boxes(driver.panel()):
            enter(box)
            leave(box)
        driver.close_panel()
        assert state(document) == before, SCHEMAS[schema]


@pytest.mark.parametrize(("schema", "locale"), [(1, "de_DE"), (3, "fr_FR"), (5, "de_DE")])
def test_models_are_built_and_read_alike(document, settings, schema, locale):
    def cases(document):
        checks = [one for case in FULL.values() for one in scripting.import_case(document, case)]
        sketch = scripting.add_profile(document, "C", height=200.125)
        return [*map(scripting.case, [*checks, scripting.add_check("section", sketch)])]

    expected, other = cases(document), App.newDocument()
    settings(schema, locale)
    assert cases(other) == expected
