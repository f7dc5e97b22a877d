"""The last place that was clicked on a colour map, for whoever wants to show more about it."""

from dataclasses import dataclass

from PySide import QtCore


@dataclass(frozen=True)
class Reading:
    """What was showing, and the nearest node of the maps."""

    quantity: str
    combination: str
    node: int


class _Clicks(QtCore.QObject):
    on_map = QtCore.Signal(object, object)
    """With the address of the check, and the place in the frame of its maps."""


CLICKS = _Clicks()
