"""Case files on disk: TOML or JSON, to and from plain data."""

import json
import re
import tomllib
from collections.abc import Mapping
from datetime import date, time
from pathlib import Path
from typing import Any

from ..engine.errors import InputError
from .cases.entry import Entry, tidy
from .cases.sizes import require_bounded
from .text import read_text, without_fence, write_text

FORMAT = 1
MOST_CASES, MOST_TOML = 10_000, 1_000_000

_SLIPS = (
    ("[“”„«»‘’]", "use straight quotes"),
    (r"^//|^/\*", "JSON has no comments, and those of TOML begin with #"),
    (r"[=:] *[-+]?\d+,\d|\d,0\d", 'write 1.5 or "1,5" for a decimal, and 1000 without a comma'),
    (";", "part the values by commas"),
    (r"\b(True|False|TRUE|FALSE)\b", "write true and false in small letters"),
    (r"[=:\[,] *[-+]?[\d.]+ *[A-DF-Za-df-z°]", 'put a number and its unit in quotes: "10 mm"'),
    (r"[=:] *(?!true|false|null)[A-Za-z]", "put text in quotes"),
    (r"^[\]}],?$", "look for a comma too many or too few before it"),
)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise ValueError(f'the key "{key}" stands twice')
        table[key] = value
    return table


def _parsed(text: str, is_json: bool) -> Any:
    return json.loads(text, object_pairs_hook=_without_repeats) if is_json else tomllib.loads(text)


def _advice(text: str, error: Exception) -> str:
    """Quote the line with the error, and name its likely cause."""
    lines, number = text.split("\n"), re.search(r"line (\d+)", str(error))
    line = lines[int(number[1]) - 1].strip() if number and int(number[1]) <= len(lines) else ""
    if not 0 < len(line) <= 200:
        return ""
    bare = re.sub(r'"[^"]*"', '""', line).partition("#")[0]
    remedy = next((remedy for slip, remedy in _SLIPS if re.search(slip, bare)), "")
    return f" The line reads: {tidy(line)}" + (f" ({remedy})." if remedy else "")


def _data(path: Path) -> Any:
    text = without_fence(read_text(path))
    if not text.strip():
        return []
    is_json = path.suffix.lower() == ".json" or bool(re.match(r"\s*(\[\s*)?\{", text))
    if not is_json and len(text) > MOST_TOML:
        raise InputError(
            f"{path.name} is larger than the limit of {MOST_TOML // 10**6} MB for TOML; use JSON."
        )
    try:
        try:
            return _parsed(text, is_json)
        except ValueError:
            return _parsed(re.sub("[\u00a0\u2009\u202f]", " ", text), is_json)
    except RecursionError as error:
        raise InputError(f"{path.name} is nested too deeply to be a case file.") from error
    except ValueError as error:
        language = "JSON" if is_json else "TOML"
        raise InputError(
            f"{path.name} is not valid {language}: {error}.{_advice(text, error)}"
        ) from error


def _dates_as_text(value: Any) -> Any:
    """Turn the dates that TOML parsed back into text, since a case holds plain data only."""
    if isinstance(value, dict):
        return {key: _dates_as_text(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [*map(_dates_as_text, value)]
    return value.isoformat() if isinstance(value, date | time) else value


def read_case_file(path: Path) -> list[Any]:
    """The cases of a file: one, or a JSON list of them. Unnamed ones take the file's name."""
    data = _data(path)
    cases = data if isinstance(data, list) else [data]
    if not any(cases):
        raise InputError(f"{path.name} holds no case.")
    if len(cases) > MOST_CASES:
        raise InputError(f"{path.name} holds {len(cases)} cases; the limit is {MOST_CASES}.")
    for case in cases:
        require_bounded(Entry(case, path.name))
        if isinstance(case, dict) and all(key.strip().lower() != "name" for key in case):
            case["name"] = tidy(path.stem)
    return [*map(_dates_as_text, cases)]


def _toml_key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _toml(key)


def _toml(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{_toml_key(k)} = {_toml(v)}" for k, v in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_toml, value)) + "]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def write_case_file(path: Path, case: Mapping[str, Any]) -> None:
    """Write JSON if the name ends in .json, and TOML otherwise."""
    if path.suffix.lower() == ".json":
        write_text(path, json.dumps(case, indent=2, ensure_ascii=False) + "\n")
        return
    lines = []
    for key, value in case.items():
        text = _toml(value)
        if isinstance(value, list) and len(text) > 80:
            text = "[\n" + "".join(f"  {_toml(item)},\n" for item in value) + "]"
        lines.append(f"{_toml_key(key)} = {text}\n")
    write_text(path, "".join(lines))
