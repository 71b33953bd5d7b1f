"""The derived values that reports show, and the data that a subject states."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from checker.evaluation.audits import frames
from checker.evaluation.data import Between, Datum, arrays_of, data_of, format_gaps, format_value, gaps_of
from checker.evaluation.estimates import estimated
from checker.evaluation.frames import Frame
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import NO, Array, Column
from checker.language.grouping import distinct_rows
from checker.language.interpreter import evaluate
from checker.language.types import BOOLEAN, Type
from checker.quantities.bands import Spectrum
from checker.quantities.dimensions import LEVEL
from checker.records.entries import Entry
from checker.rulesets import model
from checker.sources.pictures import Picture

T = TypeVar("T")
Plain = float | bool | str | list[str] | dict[str, float] | dict[str, bool] | None

# By whether a value is an upper bound, and whether it is a lower one.
_BOUNDS = {(False, False): "", (True, False): "upper", (False, True): "lower", (True, True): "either"}


@dataclass(frozen=True, slots=True)
class Value:
    """A result in `unit`. A spectrum maps each known band to its value. `value` is None outside a formula's range.

    `bound` is "upper" if the true value may be lower, "lower" if it may be higher, and "either" if both hold.
    For a spectrum, it maps the bands that are bounds to these words.
    """

    value: Plain
    unit: str = ""
    title: str = ""
    clause: str = ""
    note: str = ""
    estimate: bool = False
    source: str = "text"
    reference: str = ""
    bound: str | dict[str, str] = ""
    warning: str = ""
    see: str = ""


@dataclass(frozen=True, slots=True)
class Statement:
    """One thing that a document states, under a name in which parts are numbered: contacts[2].mobility."""

    name: str
    title: str
    text: str
    value: Plain
    unit: str
    reference: str = ""
    picture: Picture | None = None
    # The `picture` key of its field.
    picture_role: str = ""
    confirms: bool = False


def plain(datum: Datum, of: Type) -> Plain:
    """A datum in its type's unit, rounded to remove floating-point error."""
    if isinstance(datum, Spectrum):
        by_band = {f"{band:g}": value for band, value in datum.as_dict().items()}
        return by_band if of.base == "boolean" else {band: _rounded(value, of) for band, value in by_band.items()}
    if isinstance(datum, float):
        return _rounded(datum, of)
    return list(datum) if isinstance(datum, tuple) else None if isinstance(datum, Between) else datum


def _rounded(number: float, of: Type) -> float:
    number = round(number, 9) if of.unit.dimension == LEVEL else number
    return float(f"{of.unit.from_si(number):.10g}") + 0.0


def values_of(table: SubjectTable) -> Iterator[dict[str, Value]]:
    """For each row of the table, the values that have a title, where they apply and are known."""
    return map(dict, converted_values(table, lambda name, value: (name, value)))


def converted_values(
    table: SubjectTable, convert: Callable[[str, Value], T], without_awards: Collection[int] = ()
) -> Iterator[Iterable[T]]:
    """The same, but each distinct value is converted once, however many rows have it."""
    shown = [value for value in table.records.schema.values.values() if value.title]
    unearned = np.zeros(table.records.size, bool)
    unearned[list(without_awards)] = True
    start = 0
    for whole in frames(table.batch.records):
        frame = whole.along(table.path)
        columns = []
        for value in shown if frame.records.size else ():
            distinct, codes = _reported(value, frame)
            if any(distinct):
                codes = np.where(unearned[start : start + len(codes)], 0, codes) if value.award else codes
                converted = [found and convert(value.name, found) for found in distinct]
                columns.append(map(converted.__getitem__, codes.tolist()))
        start += frame.records.size
        yield from (filter(None, row) for row in zip(*columns, strict=True)) if columns else [()] * frame.records.size


def headlines(table: SubjectTable, names: tuple[str, ...], most: int) -> dict[int, dict[str, Value]]:
    """These values of the first subjects that have any of them, by row."""
    rows: dict[int, dict[str, Value]] = {}
    offset = 0
    for frame in frames(table.records):
        for name in names if len(rows) < most else ():
            distinct, codes = _reported(table.records.schema.values[name], frame, most)
            for row in np.flatnonzero(codes).tolist():
                if reported := distinct[codes[row]]:
                    rows.setdefault(offset + row, {})[name] = reported
        offset += frame.records.size
    return dict(sorted(rows.items())[:most])


def _reported(value: model.Value, frame: Frame, most: int | None = None) -> tuple[list[Value | None], Array]:
    """The distinct results, and which of them each row has. The first is None, for the rows that it is not about."""
    codes = np.zeros(frame.records.size, np.intp)
    applies = evaluate(value.when.term, frame.scope).data[:, 0] if value.when else True
    rows = np.flatnonzero(np.broadcast_to(applies, len(codes)))[:most]
    if not rows.size:
        return [None], codes
    conditions = (value.upper_bound, value.lower_bound, value.warning.when if value.warning else None)
    columns = [
        frame.column(value.name),
        *(evaluate(one.term, frame.scope) if one else Column(NO) for one in conditions),
        Column(estimated(frame, value.formula, value.name).reshape(-1, 1)),
    ]
    columns = [column.take(rows) for column in columns]
    keys = [array for column in columns for array in (*arrays_of(column), column.left_out) if array is not None]
    examples, groups = distinct_rows(keys, len(rows))
    codes[rows] = groups + 1
    column, *flags = (column.take(examples) for column in columns)
    upper, lower, warned, estimates = (data_of(flag, BOOLEAN, len(examples)) for flag in flags)
    has_reasons = any(not gap.field for gap in column.gaps)
    distinct: list[Value | None] = [None]
    for at, datum in enumerate(data_of(column, value.type, len(examples))):
        gaps = gaps_of(column, at) if has_reasons else []
        reason = "" if any(gap.field for gap in gaps) else format_gaps(gaps)
        found = _value_of(value, datum, reason, is_estimate=bool(estimates[at]))
        if found.value is not None and (upper[at] or lower[at] or warned[at]):
            warning = value.warning.text if value.warning and warned[at] else ""
            bound = _bound(found.value, upper[at], lower[at])
            # The cause of a warning may act against the bound.
            is_in_doubt = warning and bound and isinstance(bound, str)
            found = replace(found, bound="either" if is_in_doubt else bound, warning=warning)
        distinct.append(found if reason or found.value is not None else None)
    return distinct, codes


def _value_of(value: model.Value, datum: Datum, reason: str, *, is_estimate: bool) -> Value:
    """`reason` says why the datum is unknown, where no missing field is the cause."""
    return Value(
        plain(datum, value.type),
        value.type.unit.spelling,
        value.title,
        value.citation.clause,
        "; ".join(filter(None, (reason, value.note))),
        value.estimate or is_estimate,
        value.citation.source,
        str(value.reference or ""),
        see=value.citation.see,
    )


def _bound(value: Plain, upper: Datum, lower: Datum) -> str | dict[str, str]:
    if not isinstance(value, dict):
        return _BOUNDS[bool(upper), bool(lower)]
    each = {band: _BOUNDS[_holds_at(upper, band), _holds_at(lower, band)] for band in value}
    return {band: word for band, word in each.items() if word} or ""


def _holds_at(condition: Datum, band: str) -> bool:
    return bool(condition.as_dict().get(float(band)) if isinstance(condition, Spectrum) else condition)


def stated_entries(
    table: SubjectTable, row: int, prefix: str = "", *, with_named_parts: bool = False
) -> Iterator[tuple[str, model.Field, Entry]]:
    """Each field of one row and of its parts, in the ruleset's order, under a name such as contacts[2].mobility."""
    records = table.records
    for path, field in records.schema.fields.items():
        yield model.joined(prefix, path), field, records.entry(path, row)
    for path, inner in sorted(table.inner.items(), key=lambda pair: pair[1].records.schema.named):
        count, is_named = int(records.counts[path][row]), inner.records.schema.named
        if count and (with_named_parts or not is_named) and not inner.records.schema.from_model:
            for number, at in enumerate(range(inner.starts[row], inner.starts[row] + count), 1):
                label = inner.subject(at).rpartition("/")[2] if is_named else str(number)
                name = model.joined(prefix, f"{path}[{label}]" if is_named or count > 1 else path)
                yield from stated_entries(inner, at, name, with_named_parts=with_named_parts)


def statement_of(name: str, field: model.Field, entry: Entry) -> Statement | None:
    if entry.state not in ("given", "unrecognised"):
        return None
    is_typed = field.field_type in ("number", "boolean") or (field.field_type == "spectrum" and not entry.text)
    text = format_value(entry.value, field.type) if is_typed else entry.text
    value, unit = plain(entry.value, field.type), field.type.unit.spelling
    return Statement(
        name, field.title, text, value, unit, str(field.reference or ""), entry.picture, field.picture, field.confirms
    )


def statements_of(table: SubjectTable, row: int, prefix: str = "") -> list[Statement]:
    """What one row states or inherits. Named parts are subjects of their own."""
    return list(filter(None, (statement_of(*found) for found in stated_entries(table, row, prefix))))
