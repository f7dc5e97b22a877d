"""A value of a case, which knows where it stands."""

import json
import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from numbers import Real
from typing import Any, NoReturn, TypeVar

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Point
from ..units import LENGTH, RATIO, Dimension, quantity

T = TypeVar("T")

_LARGEST, _SMALLEST = 1e15, 1e-9
_MOST_ITEMS = 10000
_MOST_LETTERS = 2000
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
# A FreeCAD document with a control character in a label cannot be opened again.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\xa0\ud800-\udfff\ufffe\uffff]")


def tidy(text: str) -> str:
    """Normalise a text, so that names which look the same compare equal."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", text)).strip()


def hint(word: str, known: Iterable[str]) -> str:
    names = {name.lower(): name for name in known}
    nearest = get_close_matches(word[:60].lower(), names, n=1)
    if nearest:
        return f'did you mean "{names[nearest[0]]}"?'
    return "expected one of " + ", ".join(names.values())


def spelled(word: str, known: Collection[str]) -> str | None:
    """The known word that matches this one, ignoring letter case."""
    if word in known:
        return word
    plain = unicodedata.normalize("NFKC", word).strip().lower()
    matches = [name for name in known if name.lower() == plain]
    return matches[0] if len(matches) == 1 else None


@dataclass(frozen=True)
class Entry:
    """A value of a case, with its location for messages. It is false if the key is absent."""

    value: Any
    where: str = ""

    def __bool__(self) -> bool:
        return self.value is not None

    def refuse(self, problem: str) -> NoReturn:
        text = f"{self.where}: {problem}" if self.where else problem[0].upper() + problem[1:]
        raise InputError(text if text.endswith((".", "?")) else text + ".")

    def expected(self, what: str) -> NoReturn:
        if self.value is None:
            self.refuse(f"missing; give {what}")
        self.refuse(
            f"expected {what}, not {json.dumps(self.value, default=str, skipkeys=True)[:60]}"
        )

    def _child(self, key: str, value: Any) -> "Entry":
        return Entry(value, f"{self.where}.{key}" if self.where else key)

    def mapping(self) -> dict[str, "Entry"]:
        """A table with keys of the user's choosing."""
        if self and not isinstance(self.value, Mapping):
            self.expected("a table")
        entries = {}
        for key, value in (self.value or {}).items():
            if (name := tidy(str(key))) in entries:
                self.refuse(f'the key "{name}" stands twice')
            entries[name] = self._child(name, value)
        return entries

    def peek(self, key: str) -> "Entry":
        """One key of a table, leaving the others unexamined."""
        found = (entry for name, entry in self.mapping().items() if spelled(name, [key]))
        return next(found, self._child(key, None))

    def table(self, *keys: str) -> dict[str, "Entry"]:
        """An entry for each of these keys. Any other key is an error."""
        entries = {key: self._child(key, None) for key in keys}
        for name, entry in self.mapping().items():
            key = spelled(name, keys)
            if key is None:
                self.refuse(f'unknown key "{name}"; {hint(name, keys)}')
            if entries[key]:
                self.refuse(f'the key "{key}" stands twice')
            entries[key] = entry
        return entries

    def variant(self, keys: Iterable[str], others: Iterable[str]) -> str:
        """The one of these keys that the table has. The `others` may be present too."""
        keys = list(keys)
        entries = self.table(*dict.fromkeys([*keys, *others]))
        present = [key for key in keys if entries[key]]
        if len(present) != 1:
            self.refuse("give exactly one of " + ", ".join(keys))
        return present[0]

    @property
    def is_list(self) -> bool:
        return isinstance(self.value, list | tuple)

    @property
    def is_text(self) -> bool:
        return isinstance(self.value, str)

    def items(self, *lengths: int) -> list["Entry"]:
        """A list, counted from 1 in messages. A lone table stands for a list of one."""
        if not lengths and isinstance(self.value, Mapping):
            return [self]
        if not lengths and not self:
            return []
        if not self.is_list or (lengths and len(self.value) not in lengths):
            self.expected(
                f"a list of {' or '.join(map(str, lengths))} values" if lengths else "a list"
            )
        if len(self.value) > _MOST_ITEMS:
            self.refuse(f"{len(self.value)} items; the limit is {_MOST_ITEMS}")
        return [Entry(item, f"{self.where}[{n}]") for n, item in enumerate(self.value, 1)]

    def number(self, dimension: Dimension = RATIO, default: float | None = None) -> float:
        if not self and default is not None:
            return default
        if self.is_text:
            try:
                value = quantity(self.value, dimension)
            except InputError as error:
                self.refuse(str(error))
        elif isinstance(self.value, Real) and not isinstance(self.value, bool):
            value = self.value  # type: ignore[assignment]
        else:
            self.expected(dimension.noun)
        if not abs(value) < _LARGEST:
            self.expected("a finite number of ordinary size")
        return float(value)

    def positive(self, dimension: Dimension = RATIO, default: float | None = None) -> float:
        value = self.number(dimension, default)
        if value < _SMALLEST:
            self.refuse(f"must be greater than zero, not {value:g}")
        return value

    def optional(self, dimension: Dimension = RATIO) -> float | None:
        """A positive number, if there is one."""
        return self.positive(dimension) if self else None

    def within(
        self,
        least: float,
        most: float = math.inf,
        dimension: Dimension = RATIO,
        default: float | None = None,
    ) -> float:
        value = self.number(dimension, default)
        if not least <= value <= most:
            bounds = f"at least {least:g}" if most == math.inf else f"from {least:g} to {most:g}"
            self.refuse(f"must be {bounds}, not {value:g}")
        return value

    def whole(self, least: int, most: int) -> int:
        value = self.within(least, most)
        if not value.is_integer():
            self.expected("a whole number")
        return int(value)

    def pair(self, dimension: Dimension) -> tuple[float, float]:
        first, second = self.items(2)
        return first.number(dimension), second.number(dimension)

    def point(self, default: Point | None = None) -> Point:
        return default if default and not self else self.pair(LENGTH)

    def text(self, default: str | None = None) -> str:
        if not self and default is not None:
            return default
        if isinstance(self.value, bool) or not isinstance(self.value, str | int | float):
            self.expected("text")
        if len(text := tidy(str(self.value))) > _MOST_LETTERS:
            self.refuse(f"{len(text)} characters; the limit is {_MOST_LETTERS}")
        return text

    def flag(self, default: bool) -> bool:
        if self.is_text and (word := spelled(self.value, _FLAGS)):
            return _FLAGS[word]
        if self and not isinstance(self.value, bool):
            self.expected("true or false")
        return self.value if self else default

    def choice(self, options: Iterable[T], default: T | None = None) -> T:
        named = {str(option): option for option in options}
        if not self:
            return default if default is not None else self.expected("one of " + ", ".join(named))
        word = spelled(self.text(), named)
        if word is None:
            self.refuse(f'unknown value "{self.value}"; {hint(self.text(), named)}')
        return named[word]
