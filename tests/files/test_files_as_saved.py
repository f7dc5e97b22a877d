"""Case files as people type and save them give the case of the clean file, or name the cause."""

import json
import re
import subprocess
import sys
import tomllib
import unicodedata
from pathlib import Path

import pytest
from full_cases import FULL

from freecad_platecheck import check
from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.files.case_file import read_case_file
from freecad_platecheck.files.kinds import read_case
from freecad_platecheck.files.text import write_text
from freecad_platecheck.jobs.batch import jobs_of, run_all

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted((ROOT / "Resources/examples").glob("*.toml"))
NAME = "Größe été"


def outside_quotes(pattern, replacement, text):
    parts = text.split('"')
    parts[::2] = [re.sub(pattern, replacement, part) for part in parts[::2]]
    return '"'.join(parts)


def numbers_as_text(text):
    return outside_quotes(
        r"(?<![\w.])-?\d+(\.\d+)?",
        lambda n: '"' + n[0].replace(".", ",") + "000" * bool(n[1]) + '"',
        text,
    )


SAVED = {
    **{
        encoding: lambda text, encoding=encoding: text.replace("\n", "\r\n").encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "old Mac line ends": lambda text: text.replace("\n", "\r"),
    "accents apart": lambda text: unicodedata.normalize("NFD", text),
    "empty lines": lambda text: "\n \n" + text.replace("\n", " \n\n"),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "code fence": lambda text: f"```toml\n{text}\n```\n",
    "capitals": lambda text: re.sub(r"\b(?!true|false)[a-z_]{5,}\b", lambda w: w[0].upper(), text),
    "decimal commas": numbers_as_text,
}


def model(path, text):
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_case(*read_case_file(path))


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_the_case_is_that_of_the_clean_file(tmp_path, example, way):
    toml = re.sub(r"(?m)^#.*\n", "", example.read_text(encoding="utf-8"))
    toml = re.sub(r'(?m)^name = ".*"', f'name = "{NAME}"', toml).replace("Water", "Q")
    as_json = json.dumps(tomllib.loads(toml), indent=1, ensure_ascii=False)
    clean = model(tmp_path / "clean.toml", toml)
    assert clean[1].name == NAME
    assert model(tmp_path / "a.TOML", SAVED[way](toml)) == clean
    assert model(tmp_path / "a.json", SAVED[way](as_json)) == clean
    assert model(tmp_path / "json.txt", SAVED[way](f"[{as_json}]")) == clean


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('thickness = "1,000 mm"', "ambiguous: write 1000 or 1.000"),
        ("thickness = 1,5", 'thickness = 1,5 (write 1.5 or "1,5"'),
        ("thickness = [1,000, 2]", "1000 without a comma"),
        ("thickness = 1.5 mm", "its unit in quotes"),
        ("thickness = [1; 2]", "by commas"),
        ("material = S355", "text in quotes"),
        ("material = “S355”", "straight quotes"),
        ("restrained = True", "small letters"),
        ('thickness = "10² mm"', "not a number"),
        ("thickness = 1\nTHICKNESS = 2", "stands twice"),
        ('name = "Стенка"'.encode("cp1251"), "unknown encoding in line 3"),
        ('name = "腹板"'.encode("gbk"), "unknown encoding in line 3"),
        ('name = "é '.encode() + b'\xe9"', "unknown encoding in line 3"),
        (b"\0\0", "not a text file"),
    ],
)
def test_what_cannot_be_read_names_its_cause(tmp_path, text, words):
    head = b'kind = "section"\ncentre_line = [[0, 50], [0, 0], [50, 0]]\n'
    (tmp_path / "a.toml").write_bytes(head + (text if isinstance(text, bytes) else text.encode()))
    assert words in check(tmp_path / "a.toml")["message"]


def test_a_workbook_or_a_folder_is_named_as_such(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(b"PK\x03\x04\x14\0")
    assert "workbook" in check(tmp_path / "a.xlsx")["message"]
    assert "Cannot read" in check(tmp_path)["message"]


def test_load_cases_that_look_alike_are_one():
    loads = [{"pressure": 0.001, "case": "Fu\u0308llung "}]
    case = read_case(FULL["sheeting"] | {"loads": loads, "actions": {"Füllung": "snow"}})[1]
    assert case.loads[0].case == case.loading.actions[0].case == "Füllung"


def test_yes_and_no_may_be_text():
    for word, meaning in {"Yes": True, "TRUE": True, "false": False, " no": False}.items():
        assert read_case(FULL["section"] | {"restrained": word})[1].restrained is meaning


def test_a_date_is_taken_for_a_name(tmp_path):
    text = re.sub('name = ".*"', "name = 2026-03-01", EXAMPLES[0].read_text(encoding="utf-8"))
    (tmp_path / "a.toml").write_text(text, encoding="utf-8")
    assert next(run_all(jobs_of(tmp_path / "a.toml"))).name == "2026-03-01"


def test_a_write_that_fails_half_way_leaves_the_earlier_file(tmp_path):
    write_text(tmp_path / "report.html", "signed")
    script = (
        "import pathlib, resource, sys; from freecad_platecheck.files.text import write_text\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))\n"
        "write_text(pathlib.Path(sys.argv[1]), 'x' * 50000)"
    )
    command = [sys.executable, "-c", script, tmp_path / "report.html"]
    assert b"Cannot write" in subprocess.run(command, cwd=ROOT, capture_output=True).stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [
        ("report.html", "signed")
    ]


def test_writing_again_keeps_links_and_permissions(tmp_path):
    (tmp_path / "a").touch(0o640)
    (tmp_path / "link").symlink_to(tmp_path / "a")
    write_text(tmp_path / "link", "new")
    assert ((tmp_path / "a").read_text(), (tmp_path / "a").stat().st_mode & 0o777) == ("new", 0o640)
    with pytest.raises(InputError, match="Cannot write"):
        write_text(tmp_path, "a folder")
