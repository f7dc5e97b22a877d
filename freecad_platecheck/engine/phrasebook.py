"""Looks texts up in a Qt Linguist file, without Qt.

A source with numbered places is a pattern. In it, {0:n} marks a number. In its translation, {0:t}
asks for that part to be translated in turn; any other part, such as a user's name, is kept.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache, cached_property, lru_cache, partial
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

CONTEXT = "PlateCheck"
PLACE = re.compile(r"\{(\d+)(?::([nt]))?\}")

_PACKAGE = Path(__file__).resolve().parents[1]
_FOLDERS = (_PACKAGE / "translations", _PACKAGE.parent / "Resources/translations")  # wheel, addon
_SENTENCE_END = re.compile(r"(?<=[.!?]) +")
_TRIMMINGS = re.compile(r"([\s,;]*)(.*?)((?: \[[^][]*\]| \([A-Z]+\))?[\s.…:]*)", re.DOTALL)
_NUMBER = r"([-+]?(?:[\d.,]+(?:e[-+]?\d+)?|inf|nan)%?)"
_WORD = re.compile(r"\b[A-Za-z][a-z]{2,}\b")
_JOINTS = re.compile("([,;] | and | or )")
_LOOSE = 12  # a pattern with fewer letters restricts its parts, or it would match anything
_MOST_JOINTS = 6
_LONGEST = 800  # characters of a sentence


def read_entries(path: Path, context: str = CONTEXT) -> dict[str, str]:
    """The translations in a Qt Linguist file, by source. An unfinished one is empty."""
    messages = ElementTree.parse(path).iterfind(f"context[name='{context}']/message")
    return {
        message.findtext("source", ""): ""
        if message.find("translation[@type]") is not None
        else message.findtext("translation", "")
        for message in messages
    }


def _folded(text: str) -> str:
    return re.sub("[_-]", " ", text.lower())


def _cased_like(model: str, text: str) -> str:
    """The text with the case of the model's first letter. Abbreviations keep their capitals."""
    if not model[:1].islower():
        return text[:1].upper() + text[1:]
    return text[0].lower() + text[1:] if re.match(r"\w[a-zà-ÿ’']", text) else text


class _Pattern:
    def __init__(self, source: str, translation: str) -> None:
        parts = PLACE.split(source)
        self._words, self.translation = parts[::3], translation
        self.is_number = [kind == "n" for kind in parts[2::3]]
        self.own = {int(number) for number, kind in PLACE.findall(translation) if kind == "t"}
        self.weight, self.clue = sum(map(len, self._words)), max(self._words, key=len)
        self.loose = self.weight < _LOOSE

    def _place(self, number: int) -> str:
        """The regular expression for one place. A place at an end must not match the text around
        it."""
        if self.is_number[number]:
            return _NUMBER
        if number == 0 and not self._words[0]:
            phrase = "|[a-z]{3} [a-z]{2}" if self.loose and 0 not in self.own else ""
            return f"((?:(?!: {phrase}).)*?)"
        if number in self.own:
            return "(.*?)"
        if self.loose:  # a name, then, and not half a sentence
            return "((?:(?!;|(?: [a-z]+){5}).)*?)"
        return "([^;]*?)" if number == len(self.is_number) - 1 and not self._words[-1] else "(.*?)"

    @cached_property
    def expression(self) -> re.Pattern[str]:
        places = [*map(self._place, range(len(self.is_number))), ""]
        pieces = zip(map(re.escape, self._words), places, strict=True)
        return re.compile("".join(words + place for words, place in pieces))


class Phrasebook:
    def __init__(self, entries: Mapping[str, str], decimal_point: str) -> None:
        self._exact = {source: text for source, text in entries.items() if text}
        for source in [source for source in self._exact if source.startswith(", ")]:
            self._exact.setdefault(source[2:], self._exact[source][2:])
        self._folded = {_folded(source): text for source, text in self._exact.items()}
        patterns = (_Pattern(*entry) for entry in self._exact.items() if PLACE.search(entry[0]))
        self._patterns = sorted(patterns, key=lambda pattern: -pattern.weight)
        self._signs = str.maketrans({".": decimal_point, ",": "\N{NO-BREAK SPACE}"})
        self.translate = lru_cache(8192)(self._text)
        self._sentence = lru_cache(8192)(self._one_sentence)

    def _text(self, text: str) -> str:
        if text in self._exact:
            return self._exact[text]
        if text.startswith(" "):
            return " " + self.translate(text.lstrip())
        if "\n" in text:
            return "\n".join(map(self.translate, text.split("\n")))
        if not re.search("[A-Za-z]{2}", text):
            return text
        sentences, done = _SENTENCE_END.split(text), []
        while sentences:
            # An abbreviation or a name may hold a full stop, so longer runs are tried too.
            runs = (" ".join(sentences[: n + 1]) for n in range(min(len(sentences), 6)))
            found = ((n, said) for n, run in enumerate(runs, 1) if (said := self._sentence(run)))
            count, said = next(found, (1, ""))
            done.append(said or sentences[0])
            del sentences[:count]
        return " ".join(done)

    def _one_sentence(self, text: str) -> str:
        """The translation of one sentence, or an empty string if it is unknown."""
        if len(text) > _LONGEST:
            return ""
        trimmed = _TRIMMINGS.fullmatch(text)
        assert trimmed is not None
        before, core, after = trimmed.groups()
        forms = {text: ("", ""), text.removesuffix("."): ("", "." if text.endswith(".") else "")}
        forms.setdefault(core, (before, after))
        likely = (one for one in self._patterns if one.clue[1:-1] in text)
        look_ups: list[Callable[[str], str]] = [partial(self._by_pattern, one) for one in likely]
        for look_up in (self._fixed, *look_ups):
            for form, (head, tail) in forms.items():
                if said := look_up(form):
                    return head + said + tail
            if not after and (said := look_up(text + ".")):  # a sentence within another
                return said.removesuffix(".")
        subject, colon, rest = text.partition(": ")  # the name of an object, or a key of a case
        if rest and (said := self._sentence(rest)):
            return subject + colon + said
        said = self._listed(core)
        return said and before + said + after

    def _listed(self, text: str) -> str:
        """Translates a list of phrases that are all known. Unknown text may follow a semicolon."""
        for joint in islice(_JOINTS.finditer(text), _MOST_JOINTS):
            first, rest = self._item(text[: joint.start()]), text[joint.end() :]
            if first and (rest := self._item(rest) or (rest if joint[0] == "; " else "")):
                word = joint[0].strip()
                return first + joint[0].replace(word, self._exact.get(word, word)) + rest
        return ""

    def _item(self, text: str) -> str:
        return self._sentence(text) if _WORD.search(text) else text

    def _fixed(self, text: str) -> str:
        if text in self._exact:
            return self._exact[text]
        said = self._folded.get(_folded(text), "") if len(text) > 2 else ""  # "in" is also a unit
        return _cased_like(text, said)

    def _by_pattern(self, pattern: _Pattern, text: str) -> str:
        if found := pattern.expression.fullmatch(text):
            return self._filled(pattern, found.groups())
        # A sentence may have been made into a clause, or the other way round.
        if not pattern.loose and (
            found := pattern.expression.fullmatch(text[:1].swapcase() + text[1:])
        ):
            return _cased_like(text, self._filled(pattern, found.groups()))
        return ""

    def _filled(self, pattern: _Pattern, parts: tuple[str, ...]) -> str:
        def fill(place: re.Match[str]) -> str:
            part = parts[number := int(place[1])]
            if pattern.is_number[number]:
                return part.translate(self._signs)
            if number in pattern.own:
                return self.translate(part)
            # Such as "the design loads", which stands in for the name of a combination.
            return self._exact.get(part, part) if part.startswith("the ") else part

        if pattern.loose and not all(self._item(parts[n] or " ") for n in pattern.own):
            return ""
        return PLACE.sub(fill, pattern.translation)


@cache
def phrasebook(code: str, decimal_point: str) -> Phrasebook:
    paths = (folder / f"PlateCheck_{code}.ts" for folder in _FOLDERS)
    path = next(filter(Path.is_file, paths), None)
    return Phrasebook(read_entries(path) if path else {}, decimal_point)
