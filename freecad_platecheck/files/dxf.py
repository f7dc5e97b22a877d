"""Prepares a DXF drawing so that FreeCAD's importer reads all of it, and at its true size."""

_UNITS, _SYSTEM = b"$INSUNITS", b"$MEASUREMENT"
_INCHES = "The drawing names no unit and is marked as imperial, so it is read in inches."


def prepared(drawing: bytes) -> tuple[bytes, list[str]]:
    """The corrected drawing, and notes for the user. Anything but a text DXF is returned
    unchanged."""
    lines = drawing.rstrip().splitlines()
    groups = list(zip(lines[::2], lines[1::2], strict=False))
    if not all(code.strip().lstrip(b"-").isdigit() for code, _ in groups[1:]):
        return drawing, []
    names = enumerate(groups[:-1], 1)
    header = {name.strip(): at for at, (code, name) in names if code.strip() == b"9"}

    def value_of(name: bytes) -> bytes | None:
        return groups[header[name]][1].strip() if name in header else None

    notes = []
    if value_of(_SYSTEM) == b"0":
        if value_of(_UNITS) in (None, b"0"):
            notes.append(_INCHES)
        else:
            # It only picks hatch and line patterns, but FreeCAD 0.20 scales by it as well.
            groups[header[_SYSTEM]] = (b" 70", b"1")
    written: list[bytes] = []
    for code, value in groups:
        # FreeCAD 0.20 takes a last value of 0 for the start of an entity, and loses the next one.
        if code.strip() == b"0" and written and written[-1].strip() == b"0":
            written += [b"999", b"end"]
        written += [code, value]
    return b"\n".join([*written, b""]), notes
