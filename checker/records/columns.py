"""Subjects in columns. Each value still knows where it came from."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array, Column, Gap, Gaps, at_bands, merged, present, with_gaps, within
from checker.language.grouping import spread
from checker.language.lookups import gather
from checker.quantities.bands import OCTAVES, Spectrum, band_names
from checker.records.entries import PENDING, Entry
from checker.records.grid import Grid
from checker.records.parsed import CellReference, ParsedRecord, TableCells
from checker.rulesets.model import Field, RecordSchema, joined
from checker.sources.limits import PARTS
from checker.sources.problems import LimitError, Location, Problem

UNSTATED = Entry(None, "", "blank")


@dataclass(frozen=True, eq=False)
class DistinctEntries:
    """The distinct entries of one field. The first stands for no entry at all."""

    field: Field | None
    name: str
    entries: list[Entry]

    @cached_property
    def states(self) -> Array:
        return np.array([entry.state for entry in self.entries])

    @cached_property
    def given(self) -> Column:
        """For each entry, whether it states anything. Of a pending one that is not known."""
        gaps = {
            Gap(self.name): self.states == "bad",
            Gap(self.name, PENDING): self.states == "pending",
        }
        stated = np.isin(self.states, ("given", "unrecognised"))[:, np.newaxis]
        return self._with_reasons(Column(stated, present({gap: mask[:, np.newaxis] for gap, mask in gaps.items()})))

    @cached_property
    def says_none(self) -> Array:
        return np.array([[entry.says_none] for entry in self.entries])

    @cached_property
    def stated_for(self) -> Array:
        return np.array([[np.nan if entry.stated_for is None else entry.stated_for] for entry in self.entries])

    @cached_property
    def column(self) -> Column:
        """A row for each entry."""
        field = self.field
        assert field
        result = gather([entry.value for entry in self.entries], field.type, np.arange(len(self.entries)))
        gaps = {
            Gap(self.name): ~np.isin(self.states, ("given", "unrecognised", "pending"))[:, np.newaxis],
            Gap(self.name, PENDING): (self.states == "pending")[:, np.newaxis],
        }
        notes = np.array([entry.note for entry in self.entries], object)[:, np.newaxis]
        distinct_notes = list(dict.fromkeys(notes[self.states == "unrecognised", 0]))
        # A column of free text, such as the fluid in each line, must not become a mask for each row.
        gaps |= {Gap(self.name, note): notes == note for note in distinct_notes[:20]}
        if len(distinct_notes) > 20:
            gaps[Gap(self.name, "the name is not recognised")] = np.isin(notes, distinct_notes[20:])
        if field.field_type == "spectrum":
            result = self._in_bands(field, result)
        result = with_lower_bound_zero(self._with_reasons(with_gaps(result, gaps, alone=True)), field)
        return self._with_spans(result) if field.or_range else result

    def _with_spans(self, column: Column) -> Column:
        spans = np.array([entry.span or (np.nan, np.nan) for entry in self.entries])
        ends = np.where(np.isnan(spans), np.hstack(np.broadcast_arrays(*column.range)), spans)
        return replace(column, bounds=(ends[:, :1], ends[:, 1:]))

    def _with_reasons(self, column: Column) -> Column:
        """A pending entry with a note waits for something other than this field."""
        waiting = [(entry.waits_for, entry.note) if entry.state == "pending" else ("", "") for entry in self.entries]
        reasons = {
            Gap(*reason): np.array([other == reason for other in waiting])[:, np.newaxis]
            for reason in sorted(set(waiting))
            if reason[1]
        }
        return with_gaps(column, reasons, alone=True)

    def _in_bands(self, field: Field, gathered: Column) -> Column:
        data = at_bands(gathered, field.bands).data if gathered.bands else np.full((1, len(field.bands)), np.nan)
        data = np.broadcast_to(data, (len(self.entries), len(field.bands)))
        left_out = np.zeros(data.shape, bool)
        gaps: Gaps = {}
        for at, entry in enumerate(self.entries):
            if isinstance(entry.value, Spectrum):
                octaves = field.or_octaves and all(band in OCTAVES for band in entry.value.bands)
                excused = [band in field.optional_bands or (octaves and band not in OCTAVES) for band in field.bands]
                left_out[at] = np.isnan(data[at]) & excused
                if (lacking := np.isnan(data[at]) & ~left_out[at]).any():
                    mask = np.zeros(data.shape, bool)
                    mask[at] = lacking
                    note = f"it has no value at {band_names(np.array(field.bands)[lacking])}"
                    gaps = merged(gaps, {Gap(self.name, note): mask})
        return Column(data, within(gaps, ~left_out), field.bands, left_out=left_out if left_out.any() else None)


class Cells(NamedTuple):
    """Row r has distinct.entries[codes[r]]. A single code stands for all rows."""

    distinct: DistinctEntries
    codes: Array

    def entry(self, row: int) -> Entry:
        entry: Entry = self.distinct.entries[self.codes[row if len(self.codes) > 1 else 0]]
        return entry


@dataclass(frozen=True, slots=True, eq=False)
class Records:
    """Row r was made from parsed[parsed_of[r]] and, in a table, from the row grid_rows[r]. Parts lie in order.

    `pooled` has the values that other subjects have a part in. Without it, each subject is alone in its pool.
    """

    schema: RecordSchema
    parsed: Sequence[ParsedRecord]
    parsed_of: Array
    cells: dict[str, Cells]
    parts: dict[str, "Records"]
    counts: dict[str, Array]
    grid: Grid | None = None
    grid_rows: Array | None = None
    pooled: dict[str, Column] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return len(self.parsed_of)

    def take(self, rows: Array) -> "Records":
        cells = {path: c if len(c.codes) == 1 else Cells(c.distinct, c.codes[rows]) for path, c in self.cells.items()}
        parts = {path: part.take(spread(self.counts[path], rows)) for path, part in self.parts.items()}
        counts = {path: count[rows] for path, count in self.counts.items()}
        grid_rows = None if self.grid_rows is None else self.grid_rows[rows]
        pooled = {name: column.take(rows) for name, column in self.pooled.items()}
        return Records(
            self.schema, self.parsed, self.parsed_of[rows], cells, parts, counts, self.grid, grid_rows, pooled
        )

    def entry(self, path: str, row: int) -> Entry:
        return self.cells[path].entry(row) if path in self.cells else UNSTATED

    def place(self, entry: Entry, row: int) -> Location | None:
        if entry.column is None and entry.location is None and self.schema.from_model:
            return self.parsed[int(self.parsed_of[row])].location
        if entry.column is None or self.grid is None or self.grid_rows is None:
            return entry.location
        return self.grid.location(int(self.grid_rows[row]), entry.column)

    def owners(self, path: str) -> Array:
        return np.repeat(np.arange(self.size), self.counts[path]) if self.parts[path].size else np.zeros(0, np.intp)

    def faults(self) -> Iterator["Fault"]:
        """The problems of the records that the rows were made from."""
        having: dict[Problem, list[int]] = defaultdict(list)
        for number, record in enumerate(self.parsed):
            for problem in dict.fromkeys(record.problems):
                having[problem].append(number)
        if having:
            counts = np.bincount(self.parsed_of, minlength=len(self.parsed))
            rows_of = np.split(np.argsort(self.parsed_of, kind="stable"), counts.cumsum()[:-1])
            for problem, numbers in having.items():
                yield Fault(problem, np.concatenate([rows_of[number] for number in numbers]), problem.message)

    def unreadable(self) -> Array:
        """Which rows have a value that could not be read."""
        unreadable = np.zeros(self.size, bool)
        for cells in self.cells.values():
            if (bad := cells.distinct.states == "bad").any():
                unreadable |= bad[cells.codes]
        for path, part in self.parts.items():
            if part.size:
                unreadable[self.owners(path)[part.unreadable()]] = True
        return unreadable


class Fault(NamedTuple):
    """A problem, and the rows that cannot be checked because of it.

    `message` is what to say of each of these rows. `column` is that of the table, if one holds the fault.
    """

    problem: Problem
    rows: Array
    message: str
    column: int | None = None


def with_lower_bound_zero(column: Column, field: Field) -> Column:
    """A missing thickness is still not negative. Its plausible range goes no further: that must decide no pass."""
    if not column.gaps or field.lowest is None or field.lowest < 0:
        return column
    low, high = column.range
    return replace(column, bounds=(np.maximum(low, 0), high))


def assemble(
    schema: RecordSchema,
    parsed: Sequence[ParsedRecord],
    parsed_of: Array,
    grid: Grid | None = None,
    grid_rows: Array | None = None,
) -> Records:
    paths = dict.fromkeys(path for record in parsed for path in record.values)
    cells = {path: _cells(schema, path, parsed, parsed_of, grid_rows) for path in paths}
    parts, counts = {}, {}
    for path, part in schema.parts.items():
        implied = [ParsedRecord()] if part.when_absent == "one" else []
        lists = [record.parts[path].items if path in record.parts else implied for record in parsed]
        lengths = np.array([len(items) for items in lists], np.intp)
        if lengths.any() and lengths[parsed_of].sum() > PARTS:
            raise LimitError(
                Problem(f"with what they inherit, the subjects are past the limit of {PARTS:,} parts", code="limit")
            )
        items = [item for some in lists for item in some]
        counts[path] = lengths[parsed_of] if items else np.broadcast_to(0, len(parsed_of))
        rows = None if grid_rows is None else np.repeat(grid_rows, counts[path]) if items else grid_rows[:0]
        parts[path] = assemble(part, items, spread(lengths, parsed_of if items else parsed_of[:0]), grid, rows)
    return Records(schema, parsed, parsed_of, cells, parts, counts, grid, grid_rows)


def _cells(
    schema: RecordSchema, path: str, parsed: Sequence[ParsedRecord], parsed_of: Array, grid_rows: Array | None
) -> Cells:
    entries = [UNSTATED]
    positions = {id(UNSTATED): 0}
    table: TableCells | None = None
    by_record = []
    for record in parsed:
        entry = record.values.get(path, UNSTATED)
        if isinstance(entry, CellReference):
            table = entry.cells
            by_record.append(-1)
            continue
        if id(entry) not in positions:
            positions[id(entry)] = len(entries)
            entries.append(entry)
        by_record.append(positions[id(entry)])
    same = len(set(by_record)) == 1
    codes = np.array(by_record[:1], np.int32) if same else np.array(by_record, np.int32)[parsed_of]
    if table is not None and grid_rows is not None:
        codes = np.where(codes < 0, table.codes.take(grid_rows) + len(entries), codes)
        entries += table.entries
        codes = codes[:1] if codes.min() == codes.max() else codes
    return Cells(DistinctEntries(schema.fields.get(path), joined(schema.prefix, path), entries), codes)
