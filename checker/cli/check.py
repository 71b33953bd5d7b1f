"""`acoustilint check`."""

from argparse import Namespace
from pathlib import Path

from checker.cli import console
from checker.cli.saving import refuse_inputs, save
from checker.evaluation.runs import Options, Run, run_paths
from checker.evaluation.selection import Selection
from checker.problems import counted, listed, refusal
from checker.reports.formats import FORMATS, render
from checker.reports.terminal import Style


def check(arguments: Namespace) -> int:
    destinations = _destinations(arguments.format or [], arguments.output)
    paths, progress = arguments.paths or [Path()], console.Progress()
    if arguments.changed:
        from checker.inputs.changes import affected_by

        paths = affected_by(arguments.paths, arguments.ruleset)
    options = Options(
        ruleset=arguments.ruleset,
        selection=Selection(tuple(arguments.select), tuple(arguments.ignore), arguments.stage),
        strict=arguments.strict,
        allow_incomplete=arguments.allow_incomplete,
        baseline=arguments.baseline,
        use_baseline=arguments.write_baseline is None,
        only_design_data=arguments.changed,
        progress=progress,
    )
    try:
        run = run_paths(paths, options)
    finally:
        progress.clear()
    faulty = [Path(problem.location.file) for problem in run.errors if problem.location]
    for target in filter(None, (*(target for _, target in destinations), arguments.write_baseline)):
        refuse_inputs(target, [*paths, *run.files, *faulty, Path(arguments.ruleset or "")])
    _deliver(run, destinations, everything=arguments.all)
    return _write_baseline(run, arguments.write_baseline) if arguments.write_baseline else run.exit_status


def _destinations(formats: list[str], outputs: list[Path]) -> list[tuple[str, Path | None]]:
    """Pair formats with files: in order if there are as many of each, else by the files' suffixes."""
    by_suffix = {suffix: name for name, suffixes in FORMATS.items() for suffix in suffixes}
    pairs: list[tuple[str, Path | None]]
    meant = [by_suffix.get(output.suffix.lower(), "text") for output in outputs]
    if len(formats) == len(outputs) and sorted(formats) != sorted(meant):
        pairs = list(zip(formats, outputs, strict=True))
    else:
        if formats and (unasked := [name for name in meant if name not in formats]):
            raise refusal(f"give one --output for each --format: no --format asks for {listed(unasked)}")
        pairs = [*zip(meant, outputs, strict=True), *((name, None) for name in formats if name not in meant)]
    pairs = [(name, None if str(target) == "-" else target) for name, target in pairs] or [("text", None)]
    if len(shown := [name for name, target in pairs if target is None]) > 1:
        raise refusal(f"{listed(shown)} cannot all go to standard output; give each but one an --output")
    if len({output.resolve() for output in outputs}) < len(outputs):
        raise refusal("two formats cannot go to one file")
    if shown == ["xlsx"]:
        raise refusal("a workbook needs a file; add --output report.xlsx")
    return pairs


def _deliver(run: Run, destinations: list[tuple[str, Path | None]], *, everything: bool) -> None:
    for name, target in destinations:
        if target:
            save(target, render(name, run, Style(), everything=everything))
    for name in (name for name, target in destinations if target is None):
        output = render(name, run, console.style(), everything=everything)
        # Only the text is for people. The other formats are UTF-8 whatever the console is.
        console.write(
            output if name == "text" or isinstance(output, bytes) else output.encode(errors="backslashreplace")
        )
    if all(target for _, target in destinations):
        from checker.reports.text import problem_lines, summary

        style = console.style()
        wrote = style(f"Wrote {listed(str(target) for _, target in destinations)}.")
        console.write_lines([*problem_lines(run.errors[:10], style), wrote, *[*summary(run, style)][-1:]])


def _write_baseline(run: Run, target: Path) -> int:
    from checker.evaluation.baseline import baseline_text

    if run.errors:
        console.complain("no baseline was written, as the input has errors")
        return run.exit_status
    save(target, baseline_text(run.audits, target))
    number = sum(len(cause.rows) for cause in run.causes if not cause.waiver)
    console.complain(f"wrote {counted(number, 'finding')} to {target}")
    return 0
