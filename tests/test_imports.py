"""Opening a document imports whichever module of an addon it names, so none may act on import."""

import ast
import json
import os
import subprocess
import sys

from release import ROOT

from freecad_platecheck.cad_process import find_freecad

FOLDERS = ("freecad_platecheck", "scripts", "tests")
MODULES = [*ROOT.glob("*.py"), *(path for name in FOLDERS for path in (ROOT / name).rglob("*.py"))]
GUARDS = {
    "__name__ == '__main__'",
    "__name__ == 'PySide'",
    "not __package__",
    "'FreeCAD' not in sys.modules",
    "'PlateCheckWorkbench' not in FreeCADGui.listWorkbenches()",
}
HARMLESS = {"App.addDocumentObserver(_Closings())"}  # forgets what was drawn for closed documents

IMPORT_ALL = """
import importlib, json, os, sys
import FreeCAD, matplotlib.font_manager, pytest, scipy.linalg
sys.dont_write_bytecode = True
sys.path[:0] = json.loads(os.environ["FOLDERS"])
answer, acts, loaded = open(os.environ["ANSWER"], "w"), [], []
EVENTS = ("subprocess.Popen", "os.system", "os.mkdir", "os.remove", "os.rename", "os.chdir")

def watch(event, arguments):
    if event in EVENTS or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)):
        acts.append(f"{name}: {event} {arguments[0]}")

sys.addaudithook(watch)
for name in json.loads(os.environ["MODULES"]):
    print(name, file=sys.__stderr__, flush=True)  # the last one is to blame if FreeCAD ends
    try:
        importlib.import_module(name)
        loaded.append(name)
    except SystemExit:
        acts.append(f"{name}: exit")
    except Exception:  # such as those that need the window; FreeCAD only reports it
        pass
    for document in FreeCAD.listDocuments():
        acts.append(f"{name}: new document")
        FreeCAD.closeDocument(document)
json.dump({"acts": acts, "loaded": loaded}, answer)
answer.close()
os._exit(0)
"""


def calls_on_import(node):
    """Calls that are made for what they do, and not for their value."""
    if isinstance(node, ast.FunctionDef):
        return
    if isinstance(node, ast.If) and ast.unparse(node.test) in GUARDS:
        return
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
        yield ast.unparse(node)
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.stmt | ast.ExceptHandler):
            yield from calls_on_import(child)


def test_no_module_runs_a_command_outside_a_guard():
    found = [
        f"{path.relative_to(ROOT)}: {call}"
        for path in MODULES
        for call in calls_on_import(ast.parse(path.read_text()))
        if call not in HARMLESS
    ]
    assert not found


def test_freecad_imports_each_module_without_a_write_a_process_or_an_exit(tmp_path):
    names = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in MODULES]
    (tmp_path / "import_all.py").write_text(IMPORT_ALL)
    variables = {
        "FOLDERS": json.dumps([str(ROOT), str(ROOT / "tests/support")]),
        "MODULES": json.dumps([name.removesuffix(".__init__") for name in names]),
        "ANSWER": str(tmp_path / "acts.json"),
        "FREECAD_USER_HOME": str(tmp_path),
        "PATH": "/usr/bin:/bin",
    }
    command = [find_freecad(), tmp_path / "import_all.py"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | variables, stdin=subprocess.DEVNULL)
    answer = json.loads((tmp_path / "acts.json").read_text())
    assert answer["acts"] == []
    programs = ("tests.support.programs.install_addon", "tests.support.programs.check_without_gui")
    assert {"freecad_platecheck.__main__", *programs} <= set(answer["loaded"])


def test_a_job_loads_no_compiled_module_that_its_process_lacks():
    """On Windows that hangs while another thread waits for input (numpy's issue 24290)."""
    script = """
import pathlib, sys
import freecad_platecheck.jobs.job_process
from freecad_platecheck.jobs.batch import jobs_of
jobs = [job for path in pathlib.Path("Resources/examples").glob("*.toml") for job in jobs_of(path)]
before = set(sys.modules)
for job in jobs:
    job.run_packed(lambda *progress: None)
late = [sys.modules[name] for name in set(sys.modules) - before]
print(len(jobs), *(m.__name__ for m in late if str(getattr(m, "__file__", "")).endswith(".so")))
"""
    count, *late = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT).split()
    assert int(count) >= 5
    assert late == []
