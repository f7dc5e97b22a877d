"""Which of a document's checks has the one legend, and how much the others draw."""

from dataclasses import dataclass
from typing import Any

import FreeCAD as App
from PySide import QtCore

from ...document.results import overview
from ...engine.language import tr
from ...engine.maps import UTILISATION
from ...presentation.summary import VERDICTS, rated, reservations, worst_verdict
from ..background.idle import IDLE

_FEW = 8  # checks; the symbols and labels of more would hide the colours


@dataclass(frozen=True)
class Role:
    """How much one check draws, and whether it has the legend (`leads`).

    `whole` is the caption and the verdict, if the legend is that of the whole model.
    """

    leads: bool = False
    coloured: bool = True
    detailed: bool = False
    whole: tuple[tuple[str, str, str], str] | None = None


def _whole_caption(checks: list[Any]) -> tuple[tuple[str, str, str], str]:
    """The caption for all checks. It says "whole model" only if every visible part has one."""
    uncovered, worst = overview.uncovered_by(checks), max(checks, key=overview.severity)
    standing = worst_verdict(set(map(overview.standing_of, checks)), uncovered)
    words = tr(VERDICTS[standing])
    if worst.Verdict in ("pass", "fail"):
        words = rated(words, worst.Utilisation, worst.Label[:60])
    tally = overview.in_words(checks)
    if any(check.Verdict not in ("pass", "fail") for check in checks):
        tally += tr(" Grey has no verdict.")
    remarks = "\n".join([tally, *reservations(overview.not_checked_in(checks), ())])
    return (tr("Part of the model" if uncovered else "Whole model"), words, remarks), standing


class Stage:
    """Gives each picture of a document its `Role`. Pictures are keyed by their check's name."""

    def __init__(self) -> None:
        self.pictures: dict[str, Any] = {}
        self._leader, self._whole, self._due = "", False, False

    def lead(self, name: str) -> None:
        self._leader, self._whole = name, False
        self.cast_soon(at_once=True)

    def show_whole(self) -> None:
        self._leader, self._whole = "", True
        self.cast_soon(at_once=True)

    def cast_soon(self, at_once: bool = False) -> None:
        """Schedule the choice of roles. It visits every check, so a large model waits longer."""
        if at_once or len(self.pictures) <= _FEW:
            IDLE.add(self, self._cast, first=True)
        elif not self._due:
            self._due = True
            QtCore.QTimer.singleShot(4 * len(self.pictures), lambda: self.cast_soon(at_once=True))

    @staticmethod
    def _is_more_than_one(checks: dict[str, Any]) -> bool:
        """Whether the model is more than one check: it has several, or some uncovered part."""
        return len(checks) > 1 or bool(overview.uncovered_by(list(checks.values())))

    def _cast(self) -> None:
        self._due = False
        found = {name: picture.check for name, picture in self.pictures.items()}
        checks = {name: check for name, check in found.items() if check}
        visible = [name for name, check in checks.items() if check.ViewObject.Visibility]
        few, leader, whole = len(checks) <= _FEW, self._leader, None
        if leader not in visible:
            leader = next(iter(visible), "")
            if leader and (self._whole or not few) and self._is_more_than_one(checks):
                judged = [name for name in visible if checks[name].Verdict in ("pass", "fail")]
                leader = max(judged, key=lambda name: checks[name].Utilisation, default=leader)
                whole = _whole_caption(list(checks.values()))
        coloured = bool(whole) or not leader or checks[leader].ViewObject.Quantity == UTILISATION
        others = Role(False, coloured, few and not whole)
        for name in checks:
            role = Role(True, True, not whole, whole) if name == leader else others
            if role != self.pictures[name].role:
                self.pictures[name].role = role
                self.pictures[name].redraw_soon()


_stages: dict[str, Stage] = {}


def stage_of(document: Any) -> Stage:
    return _stages.setdefault(document.Name, Stage())


def redraw_all() -> None:
    for stage in _stages.values():
        for picture in stage.pictures.values():
            picture.redraw_soon()


class _Closings:
    def slotDeletedDocument(self, document: Any) -> None:
        _stages.pop(document.Name, None)


App.addDocumentObserver(_Closings())
