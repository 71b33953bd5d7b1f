"""`acoustilint check`."""

from argparse import Namespace
from functools import partial
from pathlib import Path

from checker.api import checking
from checker.cli import console
from checker.cli.outputs import NOT_SAVED, Destination, deliver, destinations_of, workbook_for
from checker.cli.saving import refuse_inputs, save
from checker.reports.formats import Report, report
from checker.reports.terminal import Style
from checker.results.result import Result, details_of
from checker.sources.problems import InputError
from checker.sources.wording import counted


def check(arguments: Namespace) -> int:
    destinations = destinations_of(arguments, any_suffix_is_text=True)
    with console.Progress() as progress:
        result = checking.check(
            arguments.paths or ([] if arguments.changed else [Path()]),
            arguments.ruleset,
            select=arguments.select,
            ignore=arguments.ignore,
            stage=arguments.stage,
            strict=arguments.strict,
            all_outcomes=arguments.all,
            allow_incomplete=arguments.allow_incomplete,
            baseline=False if arguments.write_baseline else arguments.baseline,
            changed=arguments.changed,
            progress=progress,
        )
    inputs = [*arguments.paths, *details_of(result).inputs, Path(arguments.ruleset or "")]
    if arguments.write_baseline:
        refuse_inputs(arguments.write_baseline, inputs)
    unsaved = deliver(
        destinations,
        partial(_report, result),
        partial(_closing_lines, result),
        inputs,
    )
    status = result.exit_status
    if arguments.write_baseline:
        try:
            status = _write_baseline(result, arguments.write_baseline)
        except InputError as error:
            unsaved += error.problems
    console.report_problems(unsaved)
    return NOT_SAVED if unsaved else status


def _report(result: Result, destination: Destination, style: Style) -> Report:
    if destination.format != "xlsx" or destination.file is None:
        return report(destination.format, result, style)
    from checker.reports.xlsx.workbook import xlsx_report

    return workbook_for(destination.file, partial(xlsx_report, result))


def _closing_lines(result: Result, style: Style) -> list[str]:
    from checker.reports.text import problem_lines, verdict_line

    return [*problem_lines(result.errors[:10], style), verdict_line(result, style)]


def _write_baseline(result: Result, target: Path) -> int:
    from checker.audit.baseline import baseline_text

    if result.errors:
        console.complain("no baseline was written, as the input has errors")
        return result.exit_status
    save(target, baseline_text(result, target))
    number = sum(cause.size for cause in details_of(result).causes if not cause.waiver)
    console.complain(f"wrote {counted(number, 'finding')} to {target}")
    return 0
