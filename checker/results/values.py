"""The derived values that reports show, and the data that a subject states."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from checker.evaluation.audits import frames
from checker.evaluation.data import Between, Datum, data_of, format_gaps, format_value, gaps_of
from checker.evaluation.estimates import estimated
from checker.evaluation.frames import Frame
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.interpreter import evaluate
from checker.language.terms import Expression
from checker.language.types import Type
from checker.quantities.bands import Spectrum
from checker.quantities.dimensions import LEVEL
from checker.records.entries import Entry
from checker.rulesets import model
from checker.sources.pictures import Picture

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
    shown = [value for value in table.records.schema.values.values() if value.title]
    for whole in frames(table.batch.records):
        frame = whole.along(table.path)
        rows: list[dict[str, Value]] = [{} for _ in range(frame.records.size)]
        for value in shown if rows else ():
            for row, reported in _reported(value, frame):
                rows[row][value.name] = reported
        yield from rows


def headlines(table: SubjectTable, names: tuple[str, ...], most: int) -> dict[int, dict[str, Value]]:
    """These values of the first subjects that have any of them, by row."""
    rows: dict[int, dict[str, Value]] = {}
    offset = 0
    for frame in frames(table.records):
        for name in names if len(rows) < most else ():
            for row, reported in _reported(table.records.schema.values[name], frame, most):
                rows.setdefault(offset + row, {})[name] = reported
        offset += frame.records.size
    return dict(sorted(rows.items())[:most])


def _reported(value: model.Value, frame: Frame, most: int | None = None) -> Iterator[tuple[int, Value]]:
    size = frame.records.size
    applies = evaluate(value.when.term, frame.scope).data[:, 0] if value.when else True
    rows = np.flatnonzero(np.broadcast_to(applies, size))[:most]
    if not rows.size:
        return
    column = frame.column(value.name).take(rows)
    has_reasons = any(not gap.field for gap in column.gaps)
    upper, lower = _holds(value.upper_bound, frame, rows), _holds(value.lower_bound, frame, rows)
    warned = _holds(value.warning.when if value.warning else None, frame, rows)
    estimates = np.broadcast_to(estimated(frame, value.formula, value.name), size)[rows].tolist()
    cache: dict[tuple[Datum, str], Value] = {}
    for at, (row, datum) in enumerate(zip(rows.tolist(), data_of(column, value.type, len(rows)), strict=True)):
        gaps = gaps_of(column, at) if has_reasons else []
        reason = "" if any(gap.field for gap in gaps) else format_gaps(gaps)
        if (datum, reason) not in cache:
            note, citation = "; ".join(filter(None, (reason, value.note))), value.citation
            result, unit = plain(datum, value.type), value.type.unit.spelling
            reference = str(value.reference or "")
            cache[datum, reason] = Value(
                result,
                unit,
                value.title,
                citation.clause,
                note,
                value.estimate,
                citation.source,
                reference,
                see=citation.see,
            )
        found = replace(cache[datum, reason], estimate=True) if estimates[at] else cache[datum, reason]
        if found.value is not None and (upper[at] or lower[at] or warned[at]):
            warning = value.warning.text if value.warning and warned[at] else ""
            bound = _bound(found.value, upper[at], lower[at])
            # The cause of a warning may act against the bound.
            is_in_doubt = warning and bound and isinstance(bound, str)
            found = replace(found, bound="either" if is_in_doubt else bound, warning=warning)
        if reason or found.value is not None:
            yield row, found


def _holds(condition: Expression | None, frame: Frame, rows: Array) -> list[Datum]:
    if condition is None:
        return [None] * len(rows)
    return data_of(evaluate(condition.term, frame.scope).take(rows), condition.term.type, len(rows))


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
        if count and (with_named_parts or not is_named):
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
