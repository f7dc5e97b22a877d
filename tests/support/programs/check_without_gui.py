"""Run by freecadcmd: builds and checks case.json, and writes answer.json."""

import json
from pathlib import Path

import FreeCAD as App

from freecad_platecheck import scripting


def main():
    document = App.newDocument()
    scripting.import_case(document, "case.json")
    (check,) = (obj for obj in document.Objects if hasattr(obj, "Verdict"))
    answer = {"package": scripting.__file__, "result": scripting.result(check)}
    Path("answer.json").write_text(json.dumps(answer))


if not __package__:  # freecadcmd imports it by its bare name, a document by its whole path
    main()
