"""The command line."""

import argparse
import json
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import __version__
from .dependencies import missing_packages_message
from .engine.errors import PlateCheckError
from .engine.language import ENGLISH, LANGUAGES

if TYPE_CHECKING:
    from .jobs.job import Job
    from .report.request import Options

_EXIT_STATUS = {"pass": 0, "fail": 1, "out_of_scope": 1, "error": 2}


class _ProgressLines:
    """Silent for short runs; then a line on standard error every second or so."""

    def __init__(self) -> None:
        self.subject = ""
        self._due = time.monotonic() + 1.5

    def __call__(self, share: float, stage: str) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + 1
            print(f"{self.subject}: {share:.0%} {stage}", file=sys.stderr, flush=True)


def _jobs(path: Path) -> Iterator[tuple["Job", dict[str, Any]]]:
    """The jobs to run, each with the data that its document gives to the report."""
    from . import cad_process
    from .jobs.batch import jobs_of
    from .jobs.job import Job, Remarks

    if path.suffix.lower() != ".fcstd":
        yield from ((job, {}) for job in jobs_of(path))
        return
    try:
        stored = cad_process.stored_checks(path)
    except PlateCheckError as error:
        stored = [{"name": path.stem, "kind": "", "message": str(error)}]
    for check in stored:
        if "message" in check:
            yield Job(check, refusal=check["message"]), check
        else:
            remarks = Remarks(**check["remarks"])
            yield Job(check["case"], tuple(check["notes"]), remarks=remarks), check


def _report_options(arguments: argparse.Namespace) -> "Options":
    from .presentation.display_units import UNIT_SYSTEMS
    from .report.request import Options
    from .report.web_page import require_html_name

    require_html_name(arguments.report)
    header = {
        key.strip(): text for key, _, text in (one.partition("=") for one in arguments.header)
    }
    options = Options(header, units=UNIT_SYSTEMS[arguments.units], language=arguments.language)
    if arguments.sections is None:
        return options
    return replace(options, sections=arguments.sections.replace(",", " ").split())


def _check(arguments: argparse.Namespace) -> int:
    from .files.result_json import result_to_data
    from .jobs.batch import run_all
    from .presentation.summary import summary
    from .report.request import Place, Subject

    options = _report_options(arguments) if arguments.report else None
    jobs, extras = zip(*(found for path in arguments.files for found in _jobs(path)), strict=True)
    status, collected, subjects, progress = 0, [], [], _ProgressLines()
    progress.subject = f"[1/{len(jobs)}]"
    for done, result in enumerate(run_all(jobs, progress)):
        progress.subject = f"[{done + 2}/{len(jobs)}]"
        result = replace(result, provisional=tuple(extras[done].get("provisional", ())))
        status = max(status, _EXIT_STATUS[result.verdict])
        if options:
            place = Place(**extras[done].get("place", {}))
            if len(arguments.files) > 1:  # only the checks of one document stand in one model
                place = replace(place, frame=())
            subjects.append(Subject(result, jobs[done].case, place))
        if arguments.json:
            collected.append(result_to_data(result))
        else:
            print(summary(result), end="\n\n", flush=True)
    uncovered = [part for extra in extras for part in extra.get("uncovered", ())]
    if arguments.json:
        print(json.dumps(collected, allow_nan=False))
    for part in uncovered:
        print(f"No check covers {part}", file=sys.stderr if arguments.json else sys.stdout)
    if options:
        from .report.compose import compose
        from .report.web_page import write_html

        progress.subject = arguments.report.name
        options = replace(
            options,
            header={**extras[0].get("header", {}), **options.header},
            uncovered=uncovered,
        )
        write_html(compose(subjects, options, progress), arguments.report)
    return status


def _read(arguments: argparse.Namespace) -> int:
    from . import cad_process

    cases, refusals = cad_process.recognised_cases(arguments.file, arguments.kind, arguments.object)
    for refusal in refusals:
        print(refusal, file=sys.stderr)
    print(json.dumps(cases))
    return 0 if cases else 2


def _parser() -> argparse.ArgumentParser:
    from .files.kinds import KINDS
    from .presentation.display_units import UNIT_SYSTEMS
    from .report.request import header_labels, section_titles

    parser = argparse.ArgumentParser("platecheck", description="Checks plates and profiles.")
    parser.add_argument("--version", action="version", version=f"PlateCheck {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    check = commands.add_parser(
        "check",
        help="check case files, or rerun the checks of FreeCAD documents",
        epilog="Exit status: 0 all pass, 1 some fail or are out of scope, 2 some input is bad.",
    )
    check.add_argument("files", nargs="+", type=Path, metavar="FILE", help="TOML, JSON or FCStd")
    check.add_argument("--json", action="store_true", help="print a JSON list of the results")
    report = check.add_argument_group("report")
    report.add_argument("--report", type=Path, metavar="OUT", help="also write a report, as HTML")
    report.add_argument("--sections", metavar="A,B", help=f"of {', '.join(section_titles())}")
    report.add_argument("--units", choices=list(UNIT_SYSTEMS), default="metric")
    report.add_argument("--language", choices=list(LANGUAGES), default=ENGLISH)
    report.add_argument(
        "--header",
        action="append",
        default=[],
        metavar="KEY=TEXT",
        help=f"may be repeated; the keys are {', '.join(header_labels())}",
    )
    check.set_defaults(run=_check)
    read = commands.add_parser("read", help="print the cases recognised in a CAD file, as JSON")
    read.add_argument("file", type=Path, metavar="FILE", help="FCStd, STEP or DXF")
    read.add_argument("--as", dest="kind", required=True, choices=list(KINDS))
    read.add_argument("--object", metavar="NAME", help="the name or label of one object")
    read.set_defaults(run=_read)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    if message := missing_packages_message():
        print(message, file=sys.stderr)
        return 2
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    try:
        return int(arguments.run(arguments))
    except PlateCheckError as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
