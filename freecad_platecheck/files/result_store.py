"""A whole result, maps included, packed as text for a document property."""

import base64
import io
import json
import re
import zipfile
import zlib
from dataclasses import replace

import numpy as np

from ..engine.result import Result
from .kinds import MAPS
from .result_json import result_from_data, result_to_data

_DAMAGE = (
    ValueError,
    LookupError,
    TypeError,
    EOFError,
    OSError,
    RuntimeError,
    zipfile.BadZipFile,
    zlib.error,
)


def pack(result: Result, key: str = "") -> str:
    """Base64 of a ZIP with result.json, maps.json and an .npy file for each array.

    Its comment is the `key` of the job that gave the result.
    """
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.comment = key.encode()
        archive.writestr("result.json", json.dumps(result_to_data(result)))
        if result.maps:
            plain = {}
            for key, value in result.maps.record().items():
                if isinstance(value, np.ndarray):
                    with archive.open(f"{key}.npy", "w") as file:
                        np.save(file, value, allow_pickle=False)
                else:
                    plain[key] = value
            archive.writestr("maps.json", json.dumps({"tag": result.maps.tag, "record": plain}))
    return base64.b64encode(buffer.getvalue()).decode("ascii")


def unpack(
    text: str, with_maps: bool = True, unwanted: re.Pattern[str] | None = None
) -> Result | None:
    """None if the text is damaged; the check then simply runs again.

    Arrays whose names match `unwanted` are left out.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(base64.b64decode(text))) as archive:
            result = result_from_data(json.loads(archive.read("result.json")))
            if not with_maps or "maps.json" not in archive.namelist():
                return result
            maps = json.loads(archive.read("maps.json"))
            arrays = {
                name.removesuffix(".npy"): np.load(io.BytesIO(archive.read(name)))
                for name in archive.namelist()
                if name.endswith(".npy") and not (unwanted and unwanted.match(name))
            }
        return replace(result, maps=MAPS[maps["tag"]](maps["record"] | arrays))
    except _DAMAGE:
        return None


def is_packed_for(text: str, key: str) -> bool:
    """Whether the result belongs to this job. The key is at the end, so only that is decoded."""
    try:
        return bool(key) and base64.b64decode(text[-4 * len(key) :]).endswith(key.encode())
    except ValueError:
        return False


def is_intact(text: str) -> bool:
    """Verify the checksums of the ZIP, which is quicker than unpacking the maps."""
    try:
        with zipfile.ZipFile(io.BytesIO(base64.b64decode(text))) as archive:
            return archive.testzip() is None
    except _DAMAGE:
        return False
