"""`acoustilint classify` and `acoustilint select`, which work the ruleset's worksheets of those names."""

import re
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from checker.cli import console
from checker.evaluation.worksheets import Worked, Worksheet
from checker.problems import quoted, refusal
from checker.quantities.bands import OCTAVES, Bands
from checker.quantities.dimensions import LEVEL
from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import outside_diameter, read_size
from checker.reports import json_report
from checker.reports.terminal import Style
from checker.reports.value_tables import notes, side_by_side, value_lines
from checker.rulesets.loading import TABLE_RULESET

_STATUS = {True: 0, False: 1, None: 3}
_NUMBER = r"[-+−]?\d+(?:[.,]\d+)?"


def classify(arguments: Namespace) -> int:
    size = arguments.size or (arguments.diameter if re.search("NPS|DN", arguments.diameter, re.IGNORECASE) else None)
    try:
        arguments.diameter = f"{outside_diameter(read_size(size))} m" if size else arguments.diameter
    except NotationError as error:
        raise refusal(f"--size: {error}") from None
    return _work("classify", arguments)


def select(arguments: Namespace) -> int:
    if arguments.level and not arguments.source:
        raise refusal("--level needs --source, which gives the shape of the spectrum")
    return _work("select", arguments)


def _work(name: str, arguments: Namespace) -> int:
    sheet = Worksheet(name, arguments.ruleset or TABLE_RULESET)
    given: dict[str, object] = {}
    for flag in sheet.flags:
        text, field = getattr(arguments, flag.replace("-", "_"), None), sheet.field(flag)
        if text and field.form == "spectrum":
            given[flag] = _spectrum(" ".join(word.strip() for word in text), field.bands, arguments)
        elif text:
            # On the command line a bare level can only be in decibels.
            given[flag] = f"{text} dB" if field.type.unit.dimension == LEVEL and re.fullmatch(_NUMBER, text) else text
    worked = sheet.work(given)
    if arguments.format == "json":
        classes = [
            {"id": option, "values": {n: json_report.value(v) for n, v in values.items()}}
            for option, values in worked.compared.items()
        ]
        conclusions = {name: json_report.value(value) for name, value in worked.conclusions.items()}
        document = {"format": 1, "standard": sheet.ruleset.id, "values": conclusions, "classes": classes}
        console.write(json_report.dumped(document | {"notes": worked.remarks, "errors": []}))
    else:
        console.write_lines(_lines(worked, console.style()))
    return _STATUS[worked.succeeds]


def _spectrum(text: str, bands: Bands, arguments: Namespace) -> dict[str, str]:
    """A spectrum from the command line, as a document would give it."""
    if re.search(r"\.[A-Za-z]\w{1,4}$", text) or (len(text) < 200 and Path(text).is_file()):
        choices = {key: value for key in ("sheet", "column", "row") if (value := getattr(arguments, key))}
        return {"file": text, **choices}
    body = text.strip("{}[] ")
    # A comma is a decimal comma only where something else stands between the values.
    separators = r"\s*;\s*" if ";" in body else r",\s+" if re.search(r",\s", body) else ""
    if re.search("[:=]", body):
        entries = re.split(separators or r"[,\s]+(?=[\d.]+\s*k?(?:Hz)?\s*[:=])", body)
        pairs = [[part.strip() for part in re.split("[:=]", entry)] for entry in entries]
        if any(len(pair) != 2 for pair in pairs) or len({pair[0] for pair in pairs}) < len(pairs):
            raise refusal(f"{quoted(text)} is not a spectrum; give each band once, as in '125: -4, 250: 3'")
        return {band: value for band, value in pairs}  # noqa: C416
    numbers = re.split(separators or (r"\s+" if " " in body else ","), re.sub(r"\s*dB\b(?!\()", "", body))
    octaves = tuple(band for band in bands if band in OCTAVES)
    for series in (octaves, bands):
        if len(numbers) == len(series):
            return {f"{band:g}": number for band, number in zip(series, numbers, strict=True)}
    wanted = (f"{len(s)} {name} from {s[0]:g} to {s[-1]:g} Hz" for name, s in (("octaves", octaves), ("thirds", bands)))
    raise refusal(f"the spectrum has {len(numbers)} values; give {' or '.join(wanted)}, or name each band")


def _lines(worked: Worked, style: Style) -> Iterator[str]:
    yield style(worked.standard, "strong")
    columns = list(worked.compared.values())
    singles = [{name: v for name, v in values.items() if not isinstance(v.value, dict)} for values in columns]
    yield from side_by_side([""] * len(columns), singles, style)
    yield from notes((value for values in singles for value in values.values()), style)
    yield ""
    spectra = [
        replace(value, title=f"{option}: {value.title[0].lower()}{value.title[1:]}")
        for option, values in worked.compared.items()
        for value in values.values()
        if isinstance(value.value, dict)
    ]
    yield from value_lines([*worked.conclusions.values(), *spectra], style)
    yield from notes(worked.conclusions.values(), style)
    yield from (f"  {style('note', 'advice')}  {style(remark)}" for remark in worked.remarks)
