"""Send a command's reports where --format and --output say: to files, and one at most to standard output."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from checker.cli import console
from checker.cli.saving import refuse_inputs, save
from checker.reports.formats import FORMATS, Report
from checker.reports.terminal import Style
from checker.sources.problems import InputError, Problem, input_error
from checker.sources.wording import listed, quoted

NOT_SAVED = 2


class Destination(NamedTuple):
    """No file means standard output."""

    format: str
    file: Path | None


def destinations_of(arguments: Namespace, *, any_suffix_is_text: bool = False) -> list[Destination]:
    """Pair formats with files: in order if there are as many of each, else by the files' suffixes."""
    formats: list[str] = arguments.format or []
    files: list[Path] = arguments.output
    by_suffix = {suffix: name for name, suffixes in FORMATS.items() for suffix in suffixes}
    for file in () if formats or any_suffix_is_text else files:
        if file.suffix and file.suffix.lower() not in by_suffix:
            offered = listed([FORMATS[name][0] for name in arguments.formats], "or")
            raise input_error(f"{quoted(file.name)} must end in {offered}, or have a --format", code="usage")
    pairs: list[tuple[str, Path | None]]
    meant = [by_suffix.get(file.suffix.lower(), "text") for file in files]
    if len(formats) == len(files) and sorted(formats) != sorted(meant):
        pairs = list(zip(formats, files, strict=True))
    else:
        if formats and (unasked := [name for name in meant if name not in formats]):
            raise input_error(
                f"give one --output for each --format: no --format asks for {listed(unasked)}", code="usage"
            )
        pairs = [*zip(meant, files, strict=True), *((name, None) for name in formats if name not in meant)]
    found = [Destination(name, None if str(file) == "-" else file) for name, file in pairs]
    _refuse_impossible(found, arguments.formats)
    return found or [Destination("text", None)]


def _refuse_impossible(destinations: Sequence[Destination], offered: Sequence[str]) -> None:
    if unoffered := [name for name, _ in destinations if name not in offered]:
        raise input_error(f"this command writes {listed(offered, 'or')}, not {unoffered[0]}", code="usage")
    if len(shown := [name for name, file in destinations if file is None]) > 1:
        raise input_error(
            f"{listed(shown)} cannot all go to standard output; give each but one an --output", code="usage"
        )
    files = [file.resolve() for _, file in destinations if file]
    if len(set(files)) < len(files):
        raise input_error("two formats cannot go to one file", code="usage")
    if shown == ["xlsx"]:
        raise input_error("a workbook needs a file; add --output report.xlsx", code="usage")


def deliver(
    destinations: Sequence[Destination],
    report: Callable[[Destination, Style], Report],
    closing_lines: Callable[[Style], Sequence[str]],
    inputs: Sequence[Path],
) -> list[Problem]:
    """Write each report, and return why any could not be saved. That costs neither the others nor the verdict.

    If all go to files, the `closing_lines` are printed, so that the verdict is seen. No file replaces one of `inputs`.
    """
    for file in filter(None, (one.file for one in destinations)):
        refuse_inputs(file, inputs)
    saved: list[str] = []
    unsaved: list[Problem] = []
    for destination in destinations:
        if destination.file:
            try:
                save(destination.file, report(destination, Style(colour=False)))
                saved.append(str(destination.file))
            except InputError as error:
                unsaved += error.problems
    style = console.style()
    if shown := next((one for one in destinations if one.file is None), None):
        _show(report(shown, style), is_for_people=shown.format == "text")
    else:
        *problems, verdict = closing_lines(style)
        console.write_lines([*problems, *([style(f"Wrote {listed(saved)}.")] if saved else []), verdict])
    return unsaved


def workbook_for(file: Path, write: Callable[..., tuple[bytes, list[str]]]) -> bytes:
    """Only an .xlsm file keeps its macros. What was left out of the user's workbook is said on standard error."""
    content, remarks = write(macros=file.suffix.lower() == ".xlsm")
    for remark in remarks:
        console.complain(f"{file}: {remark}")
    return content


def _show(report: Report, *, is_for_people: bool) -> None:
    """Text for people follows the console's encoding. The other formats are UTF-8 whatever the console is."""
    for piece in [report] if isinstance(report, str | bytes) else report:
        console.write(piece if is_for_people or isinstance(piece, bytes) else piece.encode(errors="backslashreplace"))
