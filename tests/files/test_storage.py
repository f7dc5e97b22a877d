"""Cases and results come back as they were written."""

import base64
import json

import numpy as np
import pytest
from plates import plate, solved

from freecad_platecheck.files.case_file import read_case_file, write_case_file
from freecad_platecheck.files.result_store import pack, unpack
from freecad_platecheck.jobs.batch import jobs_of, run_all
from freecad_platecheck.presentation.summary import ratio


@pytest.fixture(scope="module")
def result():
    loads = [{"force": 900, "at": [300, 400], "case": "Q"}, {"self_weight": True, "case": "G"}]
    actions = {"G": "permanent", "Q": "imposed_A"}
    return solved((1, 2), loads=loads, actions=actions, material="S355", limits={"deflection": 4})


def test_packed_result_keeps_its_checks_and_maps(result):
    restored = unpack(pack(result))
    assert restored == result
    assert restored.maps.markers == result.maps.markers
    assert np.array_equal(restored.maps.triangles, result.maps.triangles)
    for quantity in result.maps.quantities:
        assert np.array_equal(restored.maps.values(quantity.key), result.maps.values(quantity.key))


def test_damage_gives_no_result_rather_than_another_one(result):
    data = base64.b64decode(pack(result))
    assert unpack("") is None
    for position in [*range(0, 400, 7), *range(len(data) - 400, len(data), 2)]:
        damaged = bytearray(data)
        damaged[position] ^= 0x55
        assert unpack(base64.b64encode(damaged).decode()) in (None, result)


@pytest.mark.parametrize("suffix", [".toml", ".json"])
def test_case_file_round_trip(tmp_path, suffix):
    case = plate(*[(n, 1e-7) for n in range(9)], name='Wand "Süd"\n\x7f', actions={"a b": "wind"})
    write_case_file(tmp_path / f"case{suffix}", case)
    assert read_case_file(tmp_path / f"case{suffix}") == [case]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "case.toml").write_bytes('name = "Süd"\r\n'.encode(encoding))
    assert read_case_file(tmp_path / "case.toml") == [{"name": "Süd"}]


@pytest.mark.parametrize(
    ("text", "words"), [("", "no case"), ("a =", "TOML"), ('{"a": 1, "a": 2}', "twice")]
)
def test_bad_files(tmp_path, text, words):
    (tmp_path / "case.toml").write_text(text)
    assert words in next(run_all(jobs_of(tmp_path / "case.toml"))).message


def test_one_bad_case_does_not_stop_the_others(tmp_path):
    (tmp_path / "cases.json").write_text(json.dumps([7, plate()]))
    results = run_all(jobs_of(tmp_path / "cases.json"))
    assert [result.verdict for result in results] == ["error", "pass"]


def test_a_failure_never_reads_as_one():
    assert [ratio(1.0), ratio(1.001)] == ["1.00", "1.01"]
