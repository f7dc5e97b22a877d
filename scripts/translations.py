"""Brings Resources/translations into step with the texts in the package.

    translations.py [FILLED.json]

It keeps what is translated, drops what is gone, and compiles the .qm files. What is left to
translate is printed as JSON, and the exit status is then 1. Fill that in and name it in a second
run, or edit the context PlateCheck with Qt Linguist; the other contexts are made from that one.
"""

import ast
import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
if not __package__:  # not when a document imports it
    sys.path += [str(ROOT), str(ROOT / "scripts")]

from source_texts import modules, property_tips, source_texts, texts_in  # noqa: E402

from freecad_platecheck.engine.language import DECIMAL_POINTS, ENGLISH, LANGUAGES  # noqa: E402
from freecad_platecheck.engine.phrasebook import CONTEXT, Phrasebook, read_entries  # noqa: E402
from freecad_platecheck.gui.commands.examples import EXAMPLES  # noqa: E402

FOLDER = ROOT / "Resources/translations"
FOREIGN = [code for code in LANGUAGES if code != ENGLISH]


def freecad_contexts() -> dict[str, list[str]]:
    """What FreeCAD translates by itself, under the names by which it looks."""
    parsed, contexts = dict(modules()), {"App::Property": property_tips()}
    contexts["Workbench"] = list(texts_in(parsed["gui/workbench.py"]))
    for node in parsed["gui/commands/registry.py"].body:
        if isinstance(node, ast.Assign) and node.targets[0].id == "_COMMANDS":
            for name, command in zip(node.value.keys, node.value.values, strict=True):
                contexts[f"PlateCheck_{name.value}"] = [text.value for text in command.args[1:3]]
        elif getattr(node, "name", "") == "register_examples":
            tip, report_tip = list(texts_in(node))[:2]
            for kind, (_, title) in EXAMPLES.items():
                contexts[f"PlateCheck_Example_{kind}"] = [title, tip]
                contexts[f"PlateCheck_Example_{kind}_Report"] = [f"Report: {title}", report_tip]
    return contexts


def linguist_file(code: str, entries: dict[str, str], files: dict[str, str]) -> str:
    book = Phrasebook(entries, DECIMAL_POINTS[code])
    contexts = {CONTEXT: {text: entries.get(text, "") for text in files}}
    for name, texts in freecad_contexts().items():
        contexts[name] = {text: book.translate(text) for text in texts}
    add, root = ElementTree.SubElement, ElementTree.Element("TS", version="2.1", language=code)
    for name, translations in contexts.items():
        add(context := add(root, "context"), "name").text = name
        for source, translation in translations.items():
            message = add(context, "message")
            if name == CONTEXT:
                add(message, "location", filename=f"../../freecad_platecheck/{files[source]}")
            add(message, "source").text = source
            state = {} if translation else {"type": "unfinished"}
            add(message, "translation", state).text = translation
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    return head + ElementTree.tostring(root, "unicode") + "\n"


def main(arguments: list[str]) -> int:
    filled = json.loads(Path(arguments[0]).read_text(encoding="utf-8")) if arguments else {}
    files, missing = source_texts(), {}
    subprocess.run([ROOT / "scripts/install_tools"], check=True, stdout=sys.stderr)
    for code in FOREIGN:
        path = FOLDER / f"PlateCheck_{code}.ts"
        entries = (read_entries(path) if path.exists() else {}) | filled.get(code, {})
        path.write_text(linguist_file(code, entries, files), encoding="utf-8")
        subprocess.run([ROOT / "build/tools/bin/pyside6-lrelease", "-silent", path], check=True)
        if left := {text: "" for text in files if not entries.get(text)}:
            missing[code] = left
    print(json.dumps(missing, ensure_ascii=False, indent=1))
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
