"""Undoable steps. FreeCAD 1.1 has one open transaction in all, and 26.3 one for each document."""

from typing import Any

import FreeCAD as App


def is_per_document(document: Any) -> bool:
    return hasattr(document, "getBookedTransactionID")


def is_open(document: Any) -> bool:
    if is_per_document(document):
        return bool(document.getBookedTransactionID())
    return bool(App.getActiveTransaction())


def begin(document: Any, name: str) -> None:
    """The transaction outlasts the running command; whoever finishes the work ends it."""
    if is_per_document(document):
        document.openTransaction(name)
    else:
        App.setActiveTransaction(name, True)


def end(document: Any, abort: bool = False) -> None:
    if not is_per_document(document):
        App.closeActiveTransaction(abort)
    elif abort:
        document.abortTransaction()
    else:
        document.commitTransaction()
