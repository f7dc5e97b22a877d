"""Reads text files in whichever encoding they were saved, and writes them whole or not at all."""

import codecs
import errno
import locale
import os
import re
import shutil
from contextlib import suppress
from pathlib import Path

from ..engine.errors import InputError

MOST_BYTES = 20_000_000

_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
# Bytes that are unlikely in Western text: three accents in a row, or a UTF-8 pair.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{3}|[\xc2\xc3][\x80-\xbf]")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def _encodings(data: bytes) -> list[str]:
    """The encodings to try. A file does not name its code page, so only two are assumed."""
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return [encoding]
    if b"\0" in data[:2]:
        return ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    own = locale.getencoding()
    windows = [own] if own.startswith("cp") and own != "cp1252" else []
    return ["utf-8", *windows, *([] if _NOT_WESTERN.search(data) else ["cp1252"])]


def _decoded(data: bytes, name: str) -> str:
    if data.startswith(_WORKBOOKS):
        raise InputError(f"{name} is a workbook or an archive, not text; save it as CSV or text.")
    lines = []
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            lines.append(data.count(b"\n", 0, error.start) + 1)
            continue
        if "\0" in text:
            raise InputError(f"{name} is not a text file; save it as UTF-8.")
        return text
    raise InputError(
        f"{name} has letters of an unknown encoding in line {lines[0]}; save it as UTF-8."
    )


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    if len(data) > MOST_BYTES:
        raise InputError(f"{path.name} is larger than the limit of {MOST_BYTES // 10**6} MB.")
    return _decoded(data, path.name).replace("\r\n", "\n").replace("\r", "\n")


def without_fence(text: str) -> str:
    """Remove a Markdown code fence that was pasted with the text, and keep the line numbers."""
    return re.sub(r"(?m)^```\w* *$", "", text)


def write_text(path: Path, text: str, newline: str | None = None) -> None:
    """Write a file. If that fails half way, as on a full disk, the earlier file is kept."""

    def write(place: Path) -> None:
        place.write_text(text, encoding="utf-8", errors="replace", newline=newline)

    try:
        target = Path(os.path.realpath(path))
        if not (target.is_file() and os.access(target.parent, os.W_OK)):
            write(path)
            return
        target.open("ab").close()  # raises if it is read-only, which replacing would not
        draft = target.with_name(f".platecheck-{os.getpid()}.tmp")
        try:
            write(draft)
            with suppress(OSError):
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(path, error) from error


def unwritable(path: Path, error: OSError) -> InputError:
    locked = isinstance(error, PermissionError) or error.errno == errno.EROFS
    remedy = " It is read-only, or open in another program; choose another place." if locked else ""
    return InputError(f"Cannot write {path}: {error.strerror}.{remedy}")
