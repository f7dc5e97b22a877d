"""The reader's language. Results are made and stored in English, and translated where shown."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

ENGLISH = "en"
LANGUAGES = {ENGLISH: "English", "fr": "Français"}
DECIMAL_POINTS = {ENGLISH: ".", "fr": ","}

_chosen = ContextVar("language", default="")
_usual: Callable[[], str] = ENGLISH.lower


def follow(setting: Callable[[], str]) -> None:
    """From now on, ask `setting` for the language, wherever `speaking` does not name one."""
    global _usual
    _usual = setting


def current_language() -> str:
    code = _chosen.get() or _usual()
    return code if code in LANGUAGES else ENGLISH


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _chosen.set(code)
    try:
        yield
    finally:
        _chosen.reset(token)


def tr(text: str) -> str:
    """One of the program's own texts in the reader's language; never give it a user's text.

    {Named} places are filled in after this call. A text that already holds its numbers and names,
    such as a warning, is recognised by its pattern. What is unknown stays English.
    """
    code = current_language()
    if code == ENGLISH or not text:
        return text
    from .phrasebook import phrasebook  # here, since FreeCAD imports this module as it starts

    return phrasebook(code, DECIMAL_POINTS[code]).translate(text)
