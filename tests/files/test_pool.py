import sys
import time
from pathlib import Path

import pytest

from freecad_platecheck.jobs import job_process
from freecad_platecheck.jobs.job import Job
from freecad_platecheck.jobs.pool import Pool

PLATE = {
    "kind": "steel_plate",
    "outline": {"rectangle": [1000, 1500]},
    "thickness": 10,
    "material": "S355",
    "analysis": "LA",
    "supports": [{"on": "outline"}],
    "loads": [{"pressure": 0.01}],
}
SLOW = Job(
    PLATE
    | {
        "holes": [
            {"rectangle": [90, 90], "origin": [150 + 200 * i, 150 + 200 * j]}
            for i in range(4)
            for j in range(6)
        ]
    }
)


def until(condition):
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.01)


@pytest.fixture(scope="module")
def pool():
    return Pool(2)


def busy(pool):
    """Keeps the thread and both processes at work."""
    runs = [pool.submit(SLOW) for _ in range(40)]
    until(lambda: sum(run.process is not None for run in runs) == 2)
    return runs


def test_processes_give_the_results_of_the_engine_in_order(pool):
    runs = busy(pool)
    pool.cancel(runs)
    assert all(run.finished.is_set() for run in runs)
    assert not runs[-1].packed
    jobs = [Job(PLATE | {"thickness": t}, ("a note",)) for t in (*range(8, 30), -1)]
    found = list(pool.results(jobs))
    assert [one.utilisation for one in found] == pytest.approx([j.run().utilisation for j in jobs])
    assert found[0].warnings[0] == "a note"
    assert found[-1].verdict == "error"


def test_a_process_that_dies_gives_an_error_and_the_rest_goes_on(pool):
    runs = busy(pool)
    victim = next(run for run in runs if run.process)
    victim.process.kill()
    victim.wait()
    pool.cancel(run for run in runs if run is not victim)
    assert "process ended" in victim.result.message
    assert [result.verdict for result in pool.results([Job(PLATE)] * 3)] == ["pass"] * 3


def test_inside_freecad_the_interpreter_is_found_beside_it(monkeypatch):
    monkeypatch.setattr(sys, "executable", str(Path(sys.executable).with_name("freecad")))
    assert job_process.interpreters()[0].name.startswith("python")


def test_without_a_working_interpreter_a_thread_does_it_all(monkeypatch):
    monkeypatch.setattr(job_process, "interpreters", lambda: [Path("/bin/false")])
    pool = Pool(2)
    assert {result.verdict for result in pool.results([Job(PLATE)] * 20)} == {"pass"}
    assert pool.processes == 0
