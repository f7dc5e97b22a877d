"""The page under Edit > Preferences. FreeCAD makes one each time that its dialog opens."""

from typing import Any

from PySide import QtGui

from ..dependencies import missing_packages_message
from ..engine.language import tr


class PreferencePage:
    def __init__(self, parent: Any = None) -> None:
        self._complete = not missing_packages_message()
        if self._complete:
            from .whole_job.preferences_form import PreferencesForm

            self.form = PreferencesForm()
        else:
            self.form = QtGui.QLabel(tr(missing_packages_message()), wordWrap=True)
        self.form.setWindowTitle(tr("General"))

    def loadSettings(self) -> None:
        if self._complete:
            self.form.load()

    def saveSettings(self) -> None:
        if self._complete:
            from .scene.stage import redraw_all

            self.form.save()
            redraw_all()
