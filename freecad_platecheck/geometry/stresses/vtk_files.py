"""Reads the points and their values from VTK's XML files, as a FEM pipeline stores them.

Not every FreeCAD has VTK's Python modules.
"""

import io
import zipfile
import zlib
from base64 import b64decode
from dataclasses import dataclass
from pathlib import PurePosixPath
from xml.etree import ElementTree

import numpy as np

from ...engine.arrays import Array

UNREADABLE = (ValueError, LookupError, zlib.error, zipfile.BadZipFile, ElementTree.ParseError)


@dataclass(frozen=True)
class Grid:
    """Points and their values, one row each. `time_info` says what the frames count, if known."""

    points: Array
    arrays: dict[str, Array]
    time_info: str


def _dtype(root: ElementTree.Element, name: str) -> np.dtype[np.generic]:
    big_endian = root.get("byte_order") == "BigEndian"
    return np.dtype(name.lower()).newbyteorder(">" if big_endian else "<")


def _content(root: ElementTree.Element, array: ElementTree.Element) -> bytes:
    text = (array.text or "").strip()
    if array.get("format") != "binary":
        raise ValueError(array.get("format"))
    word = _dtype(root, root.get("header_type", "UInt32"))
    if not root.get("compressor"):
        return b64decode(text)[word.itemsize :]
    # The header is encoded by itself: the number of blocks, two sizes, and each packed size.
    blocks = int(np.frombuffer(b64decode(text[:12]), word, 1)[0])
    end = 4 * -(-(3 + blocks) * word.itemsize // 3)
    sizes = np.frombuffer(b64decode(text[:end]), word)[3:]
    packed = io.BytesIO(b64decode(text[end:]))
    return b"".join(zlib.decompress(packed.read(int(size))) for size in sizes)


def _numbers(root: ElementTree.Element, array: ElementTree.Element) -> Array:
    values = np.frombuffer(_content(root, array), _dtype(root, array.attrib["type"]))
    return values.astype(float).reshape(-1, int(array.get("NumberOfComponents", 1)))


def read_grid(text: bytes) -> Grid | None:
    if not text:
        return None
    root = ElementTree.fromstring(text)
    (points,) = root.findall(".//Points/DataArray")
    arrays = {
        array.attrib["Name"]: _numbers(root, array)
        for array in root.iterfind(".//PointData/DataArray")
        if array.attrib["type"].startswith("Float")
    }
    info = root.find(".//FieldData/*[@Name='TimeInfo']")
    said = "" if info is None else _content(root, info).partition(b"\0")[0].decode()
    return Grid(_numbers(root, points), arrays, said)


def names_a_grid(archive: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(archive)) as held:
        return any(name.endswith(".vtu") for name in held.namelist())


def last_grid(archive: bytes) -> Grid | None:
    """The last grid in a ZIP file, which holds one grid or another ZIP file with frames."""
    with zipfile.ZipFile(io.BytesIO(archive)) as held:
        members = {PurePosixPath(name.replace("\\", "/")): name for name in held.namelist()}
        by_suffix = {path.suffix: name for path, name in members.items()}
        if ".zip" in by_suffix:
            return last_grid(held.read(by_suffix[".zip"]))
        if ".vtm" in by_suffix:
            frames = ElementTree.fromstring(held.read(by_suffix[".vtm"])).findall(".//*[@file]")
            by_name = {path.name: name for path, name in members.items()}
            return read_grid(held.read(by_name[PurePosixPath(frames[-1].attrib["file"]).name]))
        return read_grid(held.read(by_suffix[".vtu"])) if ".vtu" in by_suffix else None
