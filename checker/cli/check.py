"""`acoustilint check`."""

from argparse import Namespace
from pathlib import Path

from checker.api import checking
from checker.api.rendering import render
from checker.cli import console
from checker.cli.saving import refuse_inputs, save
from checker.reports.formats import FORMATS
from checker.results.result import Result, details_of
from checker.sources.problems import InputError, Problem, input_error
from checker.sources.wording import counted, listed

_NOT_SAVED = 2


def check(arguments: Namespace) -> int:
    destinations = _destinations(arguments.format or [], arguments.output)
    progress = console.Progress()
    try:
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
    finally:
        progress.clear()
    for target in filter(None, (*(target for _, target in destinations), arguments.write_baseline)):
        refuse_inputs(target, [*arguments.paths, *details_of(result).inputs, Path(arguments.ruleset or "")])
    unsaved = _deliver(result, destinations)
    status = result.exit_status
    if arguments.write_baseline:
        try:
            status = _write_baseline(result, arguments.write_baseline)
        except InputError as error:
            unsaved += error.problems
    console.report_problems(unsaved)
    return _NOT_SAVED if unsaved else status


def _destinations(formats: list[str], outputs: list[Path]) -> list[tuple[str, Path | None]]:
    """Pair formats with files: in order if there are as many of each, else by the files' suffixes."""
    by_suffix = {suffix: name for name, suffixes in FORMATS.items() for suffix in suffixes}
    pairs: list[tuple[str, Path | None]]
    meant = [by_suffix.get(output.suffix.lower(), "text") for output in outputs]
    if len(formats) == len(outputs) and sorted(formats) != sorted(meant):
        pairs = list(zip(formats, outputs, strict=True))
    else:
        if formats and (unasked := [name for name in meant if name not in formats]):
            raise input_error(
                f"give one --output for each --format: no --format asks for {listed(unasked)}", code="usage"
            )
        pairs = [*zip(meant, outputs, strict=True), *((name, None) for name in formats if name not in meant)]
    pairs = [(name, None if str(target) == "-" else target) for name, target in pairs] or [("text", None)]
    if len(shown := [name for name, target in pairs if target is None]) > 1:
        raise input_error(
            f"{listed(shown)} cannot all go to standard output; give each but one an --output", code="usage"
        )
    if len({output.resolve() for output in outputs}) < len(outputs):
        raise input_error("two formats cannot go to one file", code="usage")
    if shown == ["xlsx"]:
        raise input_error("a workbook needs a file; add --output report.xlsx", code="usage")
    return pairs


def _deliver(result: Result, destinations: list[tuple[str, Path | None]]) -> list[Problem]:
    """A file that cannot be saved costs neither the other outputs nor the verdict. Returns why each could not."""
    style = console.style()
    saved: list[str] = []
    unsaved: list[Problem] = []
    for name, target in destinations:
        if target:
            try:
                save(target, render(result, name))
                saved.append(str(target))
            except InputError as error:
                unsaved += error.problems
    for name in (name for name, target in destinations if target is None):
        output = render(result, name, colour=style.colour)
        # Only the text is for people. The other formats are UTF-8 whatever the console is.
        console.write(
            output if name == "text" or isinstance(output, bytes) else output.encode(errors="backslashreplace")
        )
    if all(target for _, target in destinations):
        from checker.reports.text import problem_lines, verdict_line

        wrote = [style(f"Wrote {listed(saved)}.")] if saved else []
        console.write_lines([*problem_lines(result.errors[:10], style), *wrote, verdict_line(result, style)])
    return unsaved


def _write_baseline(result: Result, target: Path) -> int:
    from checker.audit.baseline import baseline_text

    if result.errors:
        console.complain("no baseline was written, as the input has errors")
        return result.exit_status
    save(target, baseline_text(result, target))
    number = sum(cause.size for cause in details_of(result).causes if not cause.waiver)
    console.complain(f"wrote {counted(number, 'finding')} to {target}")
    return 0
