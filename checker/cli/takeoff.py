"""`acoustilint takeoff`."""

from argparse import Namespace
from functools import partial
from pathlib import Path

from checker.api import takeoffs
from checker.cli import console
from checker.cli.outputs import NOT_SAVED, deliver, destinations_of
from checker.reports.takeoff.formats import takeoff_report
from checker.reports.takeoff.text import closing_lines


def takeoff(arguments: Namespace) -> int:
    destinations = destinations_of(arguments)
    with console.Progress() as progress:
        found = takeoffs.takeoff(arguments.paths or [Path()], arguments.ruleset, progress=progress)
    unsaved = deliver(
        destinations,
        lambda destination, style: takeoff_report(destination.format, found, style),
        partial(closing_lines, found),
        [*arguments.paths, *found.inputs, Path(arguments.ruleset or "")],
    )
    console.report_problems(unsaved)
    return NOT_SAVED if unsaved else found.exit_status
