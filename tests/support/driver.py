"""Works the real GUI as a user would: commands, widgets, keys and clicks."""

import time

import FreeCADGui as Gui
import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

from freecad_platecheck.gui.background.idle import IDLE
from freecad_platecheck.gui.background.worker import WORKER


def pause(seconds=0.12):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QtCore.QCoreApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005)


def wait_until(condition, seconds=40):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "the GUI never got there"
        pause(0.02)


def settle():
    pause()
    wait_until(lambda: WORKER.progress is None and not IDLE)
    pause()


def prepare_window():
    window = Gui.getMainWindow()
    Gui.activateWorkbench("PlateCheckWorkbench")
    window.showNormal()
    pause()
    window.findChild(QtGui.QDockWidget, "Python console").hide()
    window.setGeometry(0, 0, 1400, 900)
    pause()


def view():
    return Gui.ActiveDocument.ActiveView


def look(direction="viewIsometric"):
    view().setAnimationEnabled(False)
    getattr(view(), direction)()
    pause(0.1)
    view().fitAll()
    pause(0.1)


def zoom_to(point, height):
    camera = view().getCameraNode()
    back = np.array(tuple(view().getViewDirection())) * camera.focalDistance.getValue()
    camera.position, camera.height = tuple(np.array(point) - back), height
    pause()


def select(obj, *subnames):
    Gui.Selection.clearSelection()
    for subname in subnames or [""]:
        Gui.Selection.addSelection(obj.Document.Name, obj.Name, subname)


def run(command):
    Gui.runCommand(f"PlateCheck_{command}")
    settle()


def answer_soon(text):
    """Types into the file or input dialog that is about to open, and confirms it."""

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        line = dialog.findChild(QtGui.QLineEdit, "fileNameEdit")
        (line or dialog.findChild(QtGui.QLineEdit)).setText(str(text))
        dialog.accept()

    QtCore.QTimer.singleShot(500, answer)


def run_with_file(command, path):
    answer_soon(path)
    run(command)


def start(command, obj, *subnames):
    """Select, press the toolbar button, and return the new check."""
    select(obj, *subnames)
    run(command)
    return [other for other in obj.Document.Objects if hasattr(other, "Verdict")][-1]


def panel():
    return Gui.getMainWindow().findChild(QtGui.QWidget, "PlateCheckPanel")


def widget(name, parent=None):
    found = [w for w in (parent or panel()).findChildren(QtGui.QWidget, name) if w.isVisible()]
    assert len(found) == 1, f"{len(found)} visible widgets are named {name}"
    return found[0]


def tab(title):
    tabs = panel().findChild(QtGui.QTabWidget)
    tabs.setCurrentIndex([tabs.tabText(i) for i in range(tabs.count())].index(title))
    pause(0.05)


def press(name, parent=None):
    widget(name, parent).click()
    settle()


def choose(name, value, parent=None):
    combo = widget(name, parent)
    assert combo.findData(value) >= 0, f"{name} does not offer {value}"
    combo.setCurrentIndex(combo.findData(value))
    settle()


def choose_row(row):
    next(w for w in panel().findChildren(QtGui.QListWidget) if w.isVisible()).setCurrentRow(row)
    pause(0.05)


def type_in(name, *texts, parent=None):
    """One text for each box of the field."""
    field = widget(name, parent)
    for line, text in zip(field.findChildren(QtGui.QLineEdit) or [field], texts, strict=True):
        box = line if line is field else line.parent()
        box.setFocus()
        line.selectAll()
        for character in text:
            key = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, character)
            QtCore.QCoreApplication.sendEvent(box, key)
        QtCore.QCoreApplication.sendEvent(box, QtGui.QFocusEvent(QtCore.QEvent.FocusOut))
        settle()


def shown(field):
    """The numbers of a field and its unit, as the user reads them."""
    parts = [*field.findChildren(QtGui.QLineEdit), *field.findChildren(QtGui.QLabel)]
    return " ".join(part.text() for part in parts)


def focus(target):
    """The virtual screen has no window manager to make a window active."""
    QtGui.QApplication.setActiveWindow(target.window())
    target.setFocus()


def hit(key, text="", modifier=QtCore.Qt.NoModifier):
    """Presses a key, which goes to whatever has the focus."""
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        if target := QtGui.QApplication.focusWidget():
            QtCore.QCoreApplication.sendEvent(target, QtGui.QKeyEvent(kind, key, modifier, text))


def write(text):
    for character in text:
        hit(ord(character.upper()), character)


def click(target, pixel, double=False):
    left, none, event = QtCore.Qt.LeftButton, QtCore.Qt.NoModifier, QtCore.QEvent
    presses = [event.MouseButtonPress, event.MouseButtonDblClick][: 1 + double]
    for press in presses:
        for kind, held in ((press, left), (event.MouseButtonRelease, QtCore.Qt.NoButton)):
            mouse = QtGui.QMouseEvent(kind, QtCore.QPointF(pixel), left, held, none)
            QtCore.QCoreApplication.sendEvent(target, mouse)


def turn_wheel(target, notches):
    at, qt = QtCore.QPointF(target.rect().center()), QtCore.Qt
    turn = (QtCore.QPoint(), QtCore.QPoint(0, 120 * notches))
    wheel = QtGui.QWheelEvent(at, at, *turn, qt.NoButton, qt.NoModifier, qt.NoScrollPhase, False)
    QtCore.QCoreApplication.sendEvent(target, wheel)


def nothing_is_cut_off():
    """Visits every tab, and ends on the last."""
    tabs, whole = panel().findChild(QtGui.QTabWidget), []
    for index in range(tabs.count()):
        tab(tabs.tabText(index))
        whole.append(panel().visibleRegion().boundingRect().width() == panel().width())
    return all(whole) and tabs.tabBar().sizeHint().width() <= tabs.width()


def show_each(name):
    """Chooses every entry of a list in turn, and returns how many there are."""
    combo = widget(name)
    for index in range(combo.count()):
        combo.setCurrentIndex(index)
        pause(0.05)
    return combo.count()


def unfold(key):
    """Clicks a row of the table of checks, and returns the table's text."""
    steps = panel().findChild(QtGui.QTextBrowser)
    steps.anchorClicked.emit(QtCore.QUrl(f"#{key}"))
    return steps.toPlainText()


def close_panel(answer="Ok", settled=True):
    which = getattr(QtGui.QDialogButtonBox, answer)
    boxes = Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    next(box for box in boxes if box.isVisible() and box.button(which)).button(which).click()
    if settled:
        settle()


def dismiss_message():
    (box,) = (b for b in Gui.getMainWindow().findChildren(QtGui.QMessageBox) if b.isVisible())
    text = box.text()
    box.close()
    pause(0.05)
    return text


def _on_screen(point):
    """The widget of the 3D view, and where a point of the model lies in it."""
    area = Gui.getMainWindow().findChild(QtGui.QMdiArea).activeSubWindow()
    viewport = area.findChild(QtGui.QGraphicsView).viewport()
    width, height = viewport.width(), viewport.height()
    volume = view().getCameraNode().getViewVolume(width / height)
    x, y, _ = volume.projectToScreen(coin.SbVec3f(*point)).getValue()
    return viewport, QtCore.QPoint(round(x * width), round((1 - y) * height))


def click_at(point):
    viewport, pixel = _on_screen(point)
    click(viewport, pixel)
    pause()


def screenshot(path=None):
    """The whole window; `grab` on the window itself would leave the 3D view blank."""
    pause(0.2)
    shot = QtGui.QGuiApplication.primaryScreen().grabWindow(0)
    if path:
        assert shot.save(str(path))
    return shot.toImage()


def colour_at(point):
    """The colour on the screen at a point of the model."""
    viewport, pixel = _on_screen(point)
    at = viewport.mapToGlobal(pixel)
    return np.array(screenshot().pixelColor(at).getRgb()[:3])
