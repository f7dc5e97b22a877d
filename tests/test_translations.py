"""The French catalogue against the code, and the report in French."""

import json
import re
from xml.etree import ElementTree

import pytest
import source_texts
import translations
from english import CATALOGUE, english_in, visible_text
from host import ROOT
from PySide import QtCore

from freecad_platecheck import check, cli
from freecad_platecheck.engine.language import speaking, tr
from freecad_platecheck.engine.phrasebook import PLACE, Phrasebook, read_entries

ENTRIES = read_entries(CATALOGUE)
REMEDY = "run scripts/translations.py"


def french(text):
    with speaking("fr"):
        return tr(text).replace("\N{NO-BREAK SPACE}", " ")


def test_the_catalogue_has_the_texts_of_the_code_and_no_others():
    texts = source_texts.source_texts()
    assert [text for text in texts if not ENTRIES.get(text)] == [], f"missing: {REMEDY}"
    assert [text for text in ENTRIES if text not in texts] == [], f"stale: {REMEDY}"
    assert translations.linguist_file("fr", ENTRIES, texts) == CATALOGUE.read_text(), REMEDY


def test_translations_keep_their_places_and_their_numbers():
    def places(text):
        return sorted(re.findall(r"\{(\w+)(?::[nt])?\}", text))

    def numbers(text):
        return sorted(re.findall(r"\d+", re.sub(r"[,\s](?=000)", "", PLACE.sub("", text))))

    for source, translation in ENTRIES.items():
        assert places(translation) == places(source), source
        assert numbers(translation) == numbers(source), source


def test_every_pattern_recognises_its_own_text():
    """No looser pattern gets there first."""
    for source in filter(PLACE.search, ENTRIES):
        text = PLACE.sub(lambda place: f"7{place[1]}", source)
        expected = PLACE.sub(lambda place: f"7{place[1]}", ENTRIES[source])
        assert french(text) == expected.replace("\N{NO-BREAK SPACE}", " "), source


def test_the_compiled_file_says_what_the_source_does():
    compiled = QtCore.QTranslator()
    assert compiled.load(str(CATALOGUE.with_suffix(".qm")))
    for context in ElementTree.parse(CATALOGUE).iterfind("context"):
        name = context.findtext("name")
        for source, translation in read_entries(CATALOGUE, name).items():
            assert compiled.translate(name, source) == translation, REMEDY


def test_texts_are_found_with_each_outcome_of_their_conditions():
    code = """
def report(count, size):
    "No docstring."
    widget.setObjectName("No name")
    step = RULE("sigma_cr = k * sigma_E", "MPa", "restrained", k=4)
    return f"{count} hole{'s' * (count > 1)} of {size:g} mm. Move it."
"""
    assert set(source_texts.texts_in(source_texts.ast.parse(code))) == {
        "restrained",
        "{0} hole of {1:n} mm.",
        "{0} holes of {1:n} mm.",
        "Move it.",
    }


def test_only_marked_parts_of_a_pattern_change():
    book = Phrasebook(
        {"Steel": "Acier", "{0} is {1:n} mm thick and of {2}.": "{0} a {1} mm, en {2:t}."}, ","
    )
    assert book.translate("Steel is 2.5 mm thick and of steel.") == "Steel a 2,5 mm, en acier."
    assert book.translate("No. 1 is 10,000 mm thick and of 5.2. Unknown text.") == (
        "No. 1 a 10\N{NO-BREAK SPACE}000 mm, en 5.2. Unknown text."
    )


def test_an_unknown_sentence_stays_whole():
    for text in ("Something new and unheard of.", "Whatever happened here at last."):
        assert french(text) == text


def test_a_message_is_translated_around_the_users_names():
    assert french("Plate has no material; choose a steel grade.") == (
        "Plate n’a pas de matériau ; choisissez une nuance d’acier."
    )
    assert french(
        "Shape cannot be checked as a flat plate: the outline crosses or touches itself at (5, 4); "
        "redraw it there."
    ).startswith("Shape ne peut pas être vérifié comme une plaque plane : le contour croise")
    assert french("kind: missing; give one of snow, wind.").endswith("valeurs snow, wind.")
    message = check({"format": 1, "kind": "steel_plate", "thikness": 1})["message"]
    assert "Clé inconnue « thikness » ; vouliez-vous dire « thickness » ?" in french(message)


@pytest.mark.parametrize(
    "example", sorted(ROOT.glob("Resources/examples/*.toml")), ids=lambda p: p.stem
)
def test_the_report_of_an_example_is_all_french(example, tmp_path, capsys):
    path = tmp_path / "report.html"
    cli.main(["check", str(example), "--json", "--report", str(path), "--language", "fr"])
    (result,), markup = json.loads(capsys.readouterr().out), path.read_text()
    assert '<html lang="fr">' in markup
    assert "personne ne les a relus" in markup
    assert f"{result['utilisation']:.2f}".replace(".", ",") in markup
    assert english_in(visible_text(markup), [result["name"], "Water"]) == []


def test_results_stay_english_and_names_stay_the_users(tmp_path):
    case = (ROOT / "Resources/examples/tank_wall.toml").read_text()
    path, report = tmp_path / "case.toml", tmp_path / "report.html"
    case = case.replace('"S235"', '{ name = "Glass", f_y = 235 }')
    path.write_text(case.replace("Tank wall", "Buckling").replace("Water", "Snow"))
    with speaking("fr"):
        result = check(path)
    assert result == check(path)
    cli.main(["check", str(path), "--report", str(report), "--language=fr", "--header=client=Wind"])
    lines = visible_text(report.read_text()).splitlines()
    assert {"Buckling", "Snow", "Wind"} <= set(lines)
    assert not {"Instabilité", "Neige", "Vent", "Verre"} & set(lines)
