"""The derived values that reports show, and the data that a subject states."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.evaluation.audits import frames
from checker.evaluation.data import Between, Datum, data_of, gaps_of, worded, worded_gaps
from checker.evaluation.frames import Frame
from checker.evaluation.places import Level
from checker.inputs.records import Records
from checker.language.interpreter import evaluate
from checker.language.terms import Type
from checker.quantities.bands import Spectrum
from checker.quantities.dimensions import LEVEL
from checker.rulesets import model

Plain = float | bool | str | list[str] | dict[str, float] | dict[str, bool] | None


@dataclass(frozen=True, slots=True)
class Value:
    """A result in `unit`. A spectrum maps each known band to its value. `value` is None outside a formula's range."""

    value: Plain
    unit: str = ""
    title: str = ""
    clause: str = ""
    note: str = ""
    estimate: bool = False
    source: str = "text"


@dataclass(frozen=True, slots=True)
class Statement:
    """One thing that a document states, under a name in which parts are numbered: contacts[2].mobility."""

    name: str
    title: str
    text: str
    value: Plain
    unit: str


def plain(datum: Datum, of: Type) -> Plain:
    """A datum in its type's unit, without float dust."""
    if isinstance(datum, Spectrum):
        by_band = {f"{band:g}": value for band, value in datum.as_dict().items()}
        return by_band if of.sort == "boolean" else {band: _tidy(value, of) for band, value in by_band.items()}
    if isinstance(datum, float):
        return _tidy(datum, of)
    return list(datum) if isinstance(datum, tuple) else None if isinstance(datum, Between) else datum


def _tidy(number: float, of: Type) -> float:
    number = round(number, 9) if of.unit.dimension == LEVEL else number
    return float(f"{of.unit.from_si(number):.10g}") + 0.0


def values_of(level: Level) -> Iterator[dict[str, Value]]:
    """For each row of the level, the values that have a title, where they apply and are known."""
    shown = [value for value in level.records.shape.values.values() if value.title]
    for whole in frames(level.batch.records):
        frame = whole.along(level.path)
        rows: list[dict[str, Value]] = [{} for _ in range(frame.records.size)]
        for value in shown * bool(rows):
            for row, reported in _reported(value, frame):
                rows[row][value.name] = reported
        yield from rows


def headlines(level: Level, names: tuple[str, ...], most: int) -> dict[int, dict[str, Value]]:
    """These values of the first subjects that have any of them, by row."""
    rows: dict[int, dict[str, Value]] = {}
    offset = 0
    for frame in frames(level.records):
        for name in names * (len(rows) < most):
            for row, reported in _reported(level.records.shape.values[name], frame, most):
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
    made: dict[tuple[Datum, str], Value] = {}
    for at, (row, datum) in enumerate(zip(rows.tolist(), data_of(column, value.type, len(rows)), strict=True)):
        gaps = gaps_of(column, at) if has_reasons else []
        reason = "" if any(gap.field for gap in gaps) else worded_gaps(gaps)
        if (datum, reason) not in made:
            note, citation = "; ".join(filter(None, (reason, value.note))), value.citation
            result, unit = plain(datum, value.type), value.type.unit.spelling
            made[datum, reason] = Value(
                result, unit, value.title, citation.clause, note, value.estimate, citation.source
            )
        if reason or made[datum, reason].value is not None:
            yield row, made[datum, reason]


def statements_of(records: Records, row: int, prefix: str = "") -> Iterator[Statement]:
    """What one row states or inherits, in the ruleset's order. Named parts are subjects of their own."""
    for path, field in records.shape.fields.items():
        if (entry := records.entry(path, row)).state in ("given", "unrecognised"):
            typed = field.form in ("number", "boolean") or (field.form == "spectrum" and not entry.text)
            text = worded(entry.value, field.type) if typed else entry.text
            name = f"{prefix}.{path}".strip(".")
            yield Statement(name, field.title, text, plain(entry.value, field.type), field.type.unit.spelling)
    for path, part in records.parts.items():
        start, count = int(records.counts[path][:row].sum()), int(records.counts[path][row])
        for at in range(count * (not part.shape.named)):
            yield from statements_of(part, start + at, f"{prefix}.{path}".strip(".") + f"[{at + 1}]" * (count > 1))
