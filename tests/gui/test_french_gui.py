"""One tour of the whole interface in French, which also looks for missing tooltips."""

import os

import driver
import FreeCADGui as Gui
import pytest
import tour
from english import english_in, visible_text
from host import box
from PySide import QtCore, QtGui

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.files.libraries import library

INPUTS = (
    *(QtGui.QPushButton, QtGui.QCheckBox, QtGui.QComboBox),
    *(QtGui.QLineEdit, QtGui.QAbstractSpinBox, QtGui.QTableWidget),
)


@pytest.fixture
def french():
    Gui.setLocale("French")
    driver.pause()
    yield
    Gui.setLocale("English")
    driver.pause()


def texts_of(widget):
    yield widget.toolTip()
    yield widget.windowTitle()
    if isinstance(widget, QtGui.QLabel | QtGui.QAbstractButton):
        yield widget.text()
    elif isinstance(widget, QtGui.QGroupBox):
        yield widget.title()
    elif isinstance(widget, QtGui.QTextBrowser):
        yield widget.toPlainText()
    elif isinstance(widget, QtGui.QTabBar):
        yield from map(widget.tabText, range(widget.count()))
    elif isinstance(widget, QtGui.QComboBox):
        yield from map(widget.itemText, range(widget.count()))
    elif isinstance(widget, QtGui.QListWidget):
        yield from (widget.item(row).text() for row in range(widget.count()))
    elif isinstance(widget, QtGui.QTableView | QtGui.QTreeView):
        model, whole = widget.model(), QtCore.QModelIndex()
        for column in range(model.columnCount(whole)):
            yield str(model.headerData(column, QtCore.Qt.Horizontal, QtCore.Qt.DisplayRole) or "")
            rows = range(min(model.rowCount(whole), 30))
            yield from (str(model.index(row, column).data() or "") for row in rows)


def is_explained(widget, window):
    while widget is not window and not widget.toolTip():
        widget = widget.parentWidget()
        if isinstance(widget, QtGui.QDialogButtonBox):  # OK and Cancel are Qt's own
            return True
    return len(widget.toolTip().split()) >= 4


def is_clipped(widget):
    if isinstance(widget, QtGui.QLabel) and widget.wordWrap():
        return widget.heightForWidth(widget.width()) > widget.height()
    whole = (QtGui.QLabel, QtGui.QPushButton, QtGui.QCheckBox, QtGui.QTabBar)
    shown = widget.visibleRegion().boundingRect().width()
    return isinstance(widget, whole) and 0 < shown < widget.sizeHint().width() - 2


def test_every_window_is_french_whole_and_explained(document, french):
    english, unexplained, clipped = set(), set(), set()
    for number, window in enumerate(tour.windows(document)):
        widgets = [window, *window.findChildren(QtGui.QWidget)]
        checks = catalogue.checks_in(document)
        names = [*library("layups"), *library("materials"), "Unnamed", "English", "AT", ".Height"]
        names += ["BE", "NO"]  # countries
        names += ["ft, in", "density", "category", "solid timber"]  # units, and keys of materials
        names += [check.Label for check in checks if getattr(check, "Structure", None)]
        texts = [visible_text(text) for widget in widgets for text in texts_of(widget)]
        texts += [text for check in checks for text in check.ViewObject.Proxy.picture.caption]
        english.update(english_in("\n".join(texts), names))
        for widget in widgets:
            name = (type(widget).__name__, widget.objectName(), *list(texts_of(widget))[2:3])
            if isinstance(widget, INPUTS) and not is_explained(widget, window):
                unexplained.add(name)
            if widget.isVisible() and is_clipped(widget):
                clipped.add(name)
        if folder := os.environ.get("PLATECHECK_SCREENSHOTS"):
            driver.screenshot(f"{folder}/french_{number:02}.png")
    faults = {"English": english, "no tooltip": unexplained, "clipped": clipped}
    assert not any(faults.values()), str(faults)


def test_the_tour_would_notice_a_clipped_label_or_a_missing_tooltip():
    window = QtGui.QWidget()
    label = QtGui.QLabel("Longueur de flambement", window)
    label.setFixedWidth(40)
    window.show()
    driver.pause()
    assert is_clipped(label)
    assert not is_explained(QtGui.QLineEdit(window), window)
    window.close()


def test_the_menu_follows_the_language_there_and_back(french):
    def texts():
        actions = Gui.getMainWindow().findChildren(QtGui.QAction)
        ours = [action for action in actions if action.objectName().startswith("PlateCheck_")]
        assert len(ours) > 20
        return [text for action in ours for text in (action.text(), action.statusTip())]

    assert "Vérifier une plaque en acier" in texts()
    assert english_in("\n".join(texts())) == []
    Gui.setLocale("English")
    driver.pause()
    assert "Check steel plate" in texts()


def test_a_document_made_in_french_stores_english(document, french):
    check = driver.start("SteelPlate", box(document))
    assert driver.widget("Verdict").text().startswith("Satisfait")
    assert (check.Verdict, check.Governing) == ("pass", "Plastic limit")
    assert scripting.result(check)["checks"][0]["title"] == "Plastic limit"


def test_every_field_has_a_tip_that_says_more_than_its_label():
    fields = [item for kind in catalogue.TYPES.values() for item in kind.fields]
    assert [item.name for item in fields if len(item.tip.split()) < 5] == []
