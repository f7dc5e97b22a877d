"""Checks of case files, where one bad case does not stop the others."""

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..engine.errors import InputError
from ..engine.progress import Progress, silent
from ..engine.result import Result
from ..files.case_file import read_case_file
from ..files.kinds import check_case
from ..files.result_json import result_to_data
from .job import Job
from .pool import POOL


def jobs_of(path: Path) -> list[Job]:
    try:
        return [Job(case) for case in read_case_file(path)]
    except InputError as error:
        return [Job({"name": path.stem}, refusal=str(error))]


def run_all(jobs: Sequence[Job], progress: Progress = silent) -> Iterator[Result]:
    """Run the jobs on all cores, and give their results in order."""
    return POOL.results(jobs, progress) if len(jobs) > 1 else (job.run(progress) for job in jobs)


def check_one(case: Mapping[str, Any] | str | os.PathLike[str]) -> dict[str, Any]:
    if not isinstance(case, str | os.PathLike):
        return result_to_data(check_case(case))
    job, *others = jobs_of(Path(case))
    if others:
        job = Job(
            {"name": Path(case).stem}, refusal="The file holds several cases; pass each alone."
        )
    return result_to_data(job.run())
