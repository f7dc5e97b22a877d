"""Finds and checks 20 and 200 stiffened panels in the real GUI, each under other stresses.

A girder also has a check for each transverse stiffener, and a deck one for each web below it.

    python3 scripts/gui_session.py tests/benchmarks/whole_model.py

The exit status is 1 if a target is missed.
"""

import sys
import time
from collections import Counter
from itertools import pairwise
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore

if not __package__:  # not when a document imports it
    sys.path.append(str(Path(__file__).resolve().parents[1] / "support"))

import driver
from host import Part, feature
from structures import deck, girder

from freecad_platecheck import scripting

MOST_SECONDS, MOST_GROWTH, LONGEST_PAUSE = 30, 12, 1.0


def girder_of(count):
    return girder([40 + 1500 * n for n in range(count + 1)], flat=1100)


def deck_of(count):
    return deck(count // 2, 2) if count < 100 else deck(count // 10, 10)


def load(checks):
    for number, check in enumerate(checks):
        share = 1 + number / len(checks)
        stresses = {"CompressionXAtYMin": 40 / share, "CompressionXAtYMax": 40 * share}
        scripting.add_load(check, Category="design", ShearStress=15 * share, **stresses)
        if number % 50 == 49:
            QtCore.QCoreApplication.processEvents()


def measure(solids, count):
    """From Find panels to the last colour: the seconds, and the longest wait for the window."""
    document = App.newDocument()
    model = feature(document, Part.Compound(solids(count)))
    driver.look()
    driver.select(model)
    ticks, clock = [time.monotonic()], QtCore.QTimer()
    clock.timeout.connect(lambda: ticks.append(time.monotonic()))
    clock.start(10)
    Gui.runCommand("PlateCheck_FindPanels")
    found = time.monotonic() - ticks[0]
    driver.pause(0.05)
    checks = scripting.panels(document.Structure)
    load(checks)
    driver.close_panel(settled=False)
    Gui.runCommand("PlateCheck_Run")
    driver.wait_until(lambda: driver.WORKER.progress is None and not driver.IDLE, 240)
    ticks.append(time.monotonic())
    clock.stop()
    verdicts = Counter(check.Verdict for check in checks)
    assert verdicts["pass"] + verdicts["fail"] == len(checks), verdicts
    seconds, pause = ticks[-1] - ticks[0], max(b - a for a, b in pairwise(ticks))
    print(
        f"{solids.__name__} {count} stiffened panels, {len(checks)} checks: {seconds:.1f} s, of "
        f"which {found:.1f} s to find them; longest pause {pause:.2f} s",
        flush=True,
    )
    App.closeDocument(document.Name)
    return seconds, pause


def main(arguments):
    driver.prepare_window()
    measure(deck_of, 2)  # loads the modules, and starts the processes
    missed = False
    for solids in (girder_of, deck_of):
        (few, _), (many, pause) = measure(solids, 20), measure(solids, 200)
        print(f"Ten times the panels take {many / few:.1f} times as long.")
        missed |= many > MOST_SECONDS or many / few > MOST_GROWTH or pause > LONGEST_PAUSE
    return int(missed)
