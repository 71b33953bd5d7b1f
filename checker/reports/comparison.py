"""What `classify`, `select` and other worksheets print."""

from collections.abc import Iterator
from dataclasses import replace

from checker.reports import json_report
from checker.reports.terminal import Style
from checker.reports.text import problem_lines
from checker.reports.value_tables import notes, side_by_side, value_lines
from checker.results.comparisons import Comparison
from checker.results.values import Value


def comparison_json(comparison: Comparison) -> str:
    if comparison.errors:
        return json_report.errors_report(comparison.errors)
    classes = [
        {"id": option, "values": {name: json_report.value(value) for name, value in values.items()}}
        for option, values in comparison.classes.items()
    ]
    values = {name: json_report.value(value) for name, value in comparison.values.items()}
    document = {"format": 1, "standard": comparison.standard, "values": values, "classes": classes}
    return json_report.dumped(document | {"notes": comparison.notes, "errors": []})


def comparison_text(comparison: Comparison, style: Style) -> str:
    lines = problem_lines(comparison.errors, style) if comparison.errors else _lines(comparison, style)
    return "\n".join(lines).rstrip("\n") + "\n"


def _lines(comparison: Comparison, style: Style) -> Iterator[str]:
    yield style(comparison.cited_as, "strong")
    columns = list(comparison.classes.values())
    single_values = [
        {name: value for name, value in values.items() if not isinstance(value.value, dict)} for values in columns
    ]
    headings = [""] * len(columns) if _first_row_names_the_options(single_values) else list(comparison.classes)
    yield from side_by_side(headings, single_values, style)
    yield from notes((value for values in single_values for value in values.values()), style)
    yield ""
    spectra = [
        replace(value, title=f"{option}: {value.title[0].lower()}{value.title[1:]}")
        for option, values in comparison.classes.items()
        for value in values.values()
        if isinstance(value.value, dict)
    ]
    yield from value_lines([*comparison.values.values(), *spectra], style)
    yield from notes(comparison.values.values(), style)
    yield from (f"  {style('note', 'advice')}  {style(remark)}" for remark in comparison.notes)


def _first_row_names_the_options(columns: list[dict[str, Value]]) -> bool:
    """As the designations A1, B1 and C1 do. The columns then need no headings."""
    first_row = [next((value.value for value in column.values()), None) for column in columns]
    return len({cell for cell in first_row if isinstance(cell, str)}) == len(columns)
