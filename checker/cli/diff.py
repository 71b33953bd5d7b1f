"""`acoustilint diff`."""

from argparse import Namespace
from pathlib import Path

from checker.api import revisions
from checker.cli import console
from checker.cli.outputs import NOT_SAVED, deliver, destinations_of
from checker.reports.diff.formats import diff_report
from checker.reports.diff.text import closing_lines


def diff(arguments: Namespace) -> int:
    destinations = destinations_of(arguments)
    with console.Progress() as progress:
        found = revisions.diff(
            arguments.old,
            arguments.new,
            arguments.ruleset,
            strict=arguments.strict,
            all_changes=arguments.all,
            progress=progress,
        )
    unsaved = deliver(
        destinations,
        lambda destination, style: diff_report(destination.format, found, style),
        lambda style: closing_lines(found, style),
        [arguments.old, arguments.new, *found.old.inputs, *found.new.inputs, Path(arguments.ruleset or "")],
    )
    console.report_problems(unsaved)
    return NOT_SAVED if unsaved else found.exit_status
