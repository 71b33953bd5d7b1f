"""The report for programs. Keys may be added to it, but none changes."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from functools import lru_cache
from itertools import chain, islice, starmap
from json.encoder import encode_basestring_ascii as _text
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.results.accounts import Table
from checker.results.result import Result, details_of
from checker.results.sections import Section
from checker.results.subjects import Finding
from checker.results.values import Value
from checker.sources.problems import Location, Problem
from checker.sources.version import __version__

if TYPE_CHECKING:
    from checker.results.takeoffs import Takeoff

FORMAT = 1

_LINES_A_PIECE = 2000
_encoded = json.JSONEncoder(allow_nan=False).encode


def json_report(result: Result) -> Iterator[str]:
    """In pieces, with one subject or finding to a line, so that a long report can be searched and compared."""
    details = details_of(result)
    heads = {"format": FORMAT, "version": __version__, "verdict": result.verdict, "summary": result.summary}
    short_lists: dict[str, Iterable[Any]] = {
        "checklist": map(asdict, result.checklist),
        "errors": map(problem, result.errors),
        "stale_waivers": (
            {"rule": one.rule, "subjects": one.subjects, "message": one.message, "location": location(one.location)}
            for one in result.stale_waivers
        ),
        **basis(result),
        "notes": result.notes,
    }
    lists = {
        "subjects": chain.from_iterable(map(_subjects, details.sections)),
        "findings": chain.from_iterable(
            _findings(one, all_outcomes=details.everything) for one in details.sections_with_findings
        ),
        **{key: map(_encoded, items) for key, items in short_lists.items()},
    }
    return in_pieces(heads, lists)


def in_pieces(heads: Mapping[str, object], lists: Mapping[str, Iterator[str]]) -> Iterator[str]:
    """One object: the heads, and then each list with one of its encoded items to a line."""
    yield "{\n" + ",\n".join(f' "{key}": {_encoded(value)}' for key, value in heads.items())
    for key, lines in lists.items():
        yield f',\n "{key}": '
        yield from _list_in_pieces(lines)
    yield "\n}\n"


def _list_in_pieces(lines: Iterator[str]) -> Iterator[str]:
    opening = "["
    while some := list(islice(lines, _LINES_A_PIECE)):
        yield f"{opening}\n  " + ",\n  ".join(some)
        opening = ","
    yield "[]" if opening == "[" else "\n ]"


def basis(result: "Result | Takeoff") -> dict[str, Iterable[Any]]:
    """What was read and set aside, and by which rulesets."""
    return {
        "tables": map(_table, result.tables),
        "set_aside": ({"location": location(one.location), "reason": one.reason} for one in result.set_aside),
        "rulesets": ({"id": one.id, "title": one.title, "changes": one.changes} for one in result.rulesets),
    }


def dumped(document: object) -> str:
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def location(place: Location | None) -> dict[str, Any] | None:
    if place is None:
        return None
    result = {"file": _portable(place.file), "line": place.line, "column": place.column}
    return result | {key: text for key, text in (("sheet", place.sheet), ("cell", place.cell)) if text is not None}


@lru_cache(maxsize=64)
def _portable(file: str) -> str:
    return Path(file).as_posix() if "\\" in file else file


def errors_report(problems: Iterable[Problem]) -> str:
    return dumped({"errors": [problem(one) for one in problems]})


def problem(fault: Problem) -> dict[str, Any]:
    known = {"message": fault.message, "location": location(fault.location), "code": fault.code}
    return known | _stated(subjects=fault.subjects, excerpt=fault.excerpt)


def value(result: Value) -> dict[str, Any]:
    source = "" if result.source == "text" else result.source
    return {"value": result.value, "unit": result.unit} | _stated(
        note=result.note,
        estimate=result.estimate,
        source=source,
        reference=result.reference,
        bound=result.bound,
        warning=result.warning,
    )


def _stated(**members: object) -> dict[str, Any]:
    return {key: member for key, member in members.items() if member}


def _subjects(section: Section) -> Iterator[str]:
    """A line is put together from parts that are encoded once, since encoding each line would be slow."""
    shared = _members({"kind": section.kind, "standard": section.standard})
    for name, verdict, where, values, parent in section.subject_rows(lambda key, one: _members({key: value(one)})):
        start = f'{{"id": {_text(name)}, "verdict": "{verdict}", {shared}, "location": {_location_text(where)}'
        end = f', "parent": {_text(parent)}' if parent else ""
        yield f'{start}, "values": {{{", ".join(values)}}}{end}}}'


def _findings(section: Section, *, all_outcomes: bool) -> Iterator[str]:
    return starmap(_finding_text, section.finding_rows(_shared, all_outcomes=all_outcomes))


def encoded_finding(finding: Finding) -> str:
    return _finding_text(_shared(finding), finding.subject, finding.location, finding.subject_location)


def _finding_text(shared: tuple[str, str], subject: str, place: Location, subject_place: Location) -> str:
    before, after = shared
    places = f'"location": {_location_text(place)}, "subject_location": {_location_text(subject_place)}'
    return f'{{"subject": {_text(subject)}, {before}, {places}{after}}}'


def _shared(finding: Finding) -> tuple[str, str]:
    """The members that stand before a finding's places, and those after them."""
    names = ("rule", "standard", "clause", "level", "outcome", "message", "missing", "source")
    margin = finding.margin and {name: getattr(finding.margin, name) for name in ("value", "actual", "limit", "unit")}
    extras = _stated(
        listed_location=location(finding.listed_location),
        margin=margin,
        fix=finding.fix,
        changes=finding.changes,
        waiver=finding.waiver,
        baselined=finding.baselined,
        estimate=finding.estimate,
    )
    return _members({name: getattr(finding, name) for name in names}), f", {_members(extras)}" if extras else ""


def _members(mapping: dict[str, Any]) -> str:
    return _encoded(mapping)[1:-1]


def _location_text(place: Location) -> str:
    file, line, column, sheet, cell = place
    if line is None or column is None or cell is None:
        return _encoded(location(place))
    in_sheet = "" if sheet is None else f'"sheet": {_text(sheet)}, '
    return f'{{"file": {_text(_portable(file))}, "line": {line}, "column": {column}, {in_sheet}"cell": {_text(cell)}}}'


def _table(table: Table) -> dict[str, Any]:
    columns = [
        {"column": one.column, "header": one.header, "field": one.field, "unit": one.unit} | _stated(note=one.note)
        for one in table.columns
    ]
    return {
        "location": location(table.location),
        "columns": columns,
        "checked": table.checked,
        "skipped": table.skipped,
        "set_aside": [{"reason": some.reason, "skipped": some.skipped, "rows": some.rows} for some in table.set_aside],
    } | _stated(encoding=table.encoding)
