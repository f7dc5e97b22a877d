"""Stores what this release saves, for the tests of all later ones. Run it once for each format:

    python3 scripts/gui_session.py scripts/store_fixtures.py [FOLDER]

Use the oldest FreeCAD that is supported. A folder that holds fixtures is never written again.
"""

import json
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
if not __package__:  # not when a document imports it
    sys.path.append(str(ROOT / "tests/support"))

import driver  # noqa: E402
from full_cases import FULL  # noqa: E402
from host import App, Part, feature, name_at, padded  # noqa: E402
from states import state  # noqa: E402
from structures import girder  # noqa: E402

from freecad_platecheck import scripting  # noqa: E402
from freecad_platecheck.files.case_file import FORMAT  # noqa: E402


def _picked(document):
    """A pad with a support on a picked edge, and a limit that is an expression."""
    body, _, pad = padded(document, [(0, 0), (900, 0), (900, 600), (0, 600)])
    check = scripting.add_check("steel_plate", body)
    check.setExpression("DeflectionLimit", "Pad.Length / 2")
    support = scripting.add_support(check, Type="clamped")
    scripting.pick(support, [(body, f"Pad.{name_at(pad, 'Edge', (450, 0, 10))}")])


def _structure(document):
    rows = [{"combination": "ULS", "x": x, "N": 0, "M": 2e5 * x, "V": 2e5} for x in (0, 2060)]
    model = feature(document, Part.Compound(girder([60, 2000])), "Girder")
    structure = scripting.find_panels(model, Stresses="table", Forces=rows)
    for check in scripting.panels(structure)[2:]:  # to keep the file small
        scripting.remove(check)


def main(arguments):
    folder = Path(arguments[0]) if arguments else ROOT / f"tests/fixtures/format_{FORMAT}"
    if any(folder.glob("*")):
        print(f"{folder} already holds fixtures.")
        return 1
    folder.mkdir(parents=True, exist_ok=True)
    driver.prepare_window()
    App.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("SaveThumbnail", False)
    for name in (*FULL, "picked", "structure"):
        document = App.newDocument(name)
        if name in FULL:
            (check,) = scripting.import_case(document, FULL[name] | {"name": f"Stored {name}"})
            scripting.export_case(check, folder / f"{name}.toml")
        else:
            (_picked if name == "picked" else _structure)(document)
        driver.run("Run")
        document.saveCopy(str(folder / f"{name}.FCStd"))
        (folder / f"{name}.json").write_text(json.dumps(state(document)) + "\n")
        App.closeDocument(document.Name)
    return 0
