"""`acoustilint design`."""

from argparse import Namespace
from functools import partial
from pathlib import Path

from checker.api import designs
from checker.cli import console
from checker.cli.outputs import NOT_SAVED, Destination, deliver, destinations_of, workbook_for
from checker.reports.design.formats import design_report
from checker.reports.design.text import closing_lines
from checker.reports.terminal import Style
from checker.results.design_details import design_details
from checker.results.designs import Design


def design(arguments: Namespace) -> int:
    destinations = destinations_of(arguments)
    with console.Progress() as progress:
        found = designs.design(
            arguments.paths or [Path()],
            arguments.ruleset,
            minimise=arguments.minimise,
            max_systems=arguments.max_systems,
            all_lines=arguments.all,
            progress=progress,
        )
    inputs = [*arguments.paths, *design_details(found).inputs, Path(arguments.ruleset or "")]
    unsaved = deliver(destinations, partial(_report, found), partial(closing_lines, found), inputs)
    console.report_problems(unsaved)
    for name, file in destinations if not unsaved else ():
        if name == "xlsx" and file and (doubt := designs.doubt_about_workbook(found, file, arguments.ruleset)):
            console.complain(f"{file}: {doubt}")
    return NOT_SAVED if unsaved else found.exit_status


def _report(found: Design, destination: Destination, style: Style) -> str | bytes:
    if destination.format != "xlsx" or destination.file is None:
        return design_report(destination.format, found, style)
    from checker.reports.design.workbook import xlsx_report

    return workbook_for(destination.file, partial(xlsx_report, found))
