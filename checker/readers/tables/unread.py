"""The columns that are not read: why each is set aside, and what the rows would be if it held a field."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.readers.tables.context import TableContext
from checker.readers.tables.guesses import guess, numbers_the_rows
from checker.readers.tables.layout import Layout
from checker.readers.tables.preset_cells import Bases, read_presets
from checker.readers.tables.project_columns import HINT, ID, Meaning, squashed
from checker.readers.tables.rows import inherits, parse_rows
from checker.readers.tables.unknown_headers import Possibilities
from checker.records.accounts import ColumnReading
from checker.records.columns import Trial, assemble
from checker.records.grid import Grid, cell_text, column_letters
from checker.records.parsed import TableCells
from checker.rulesets.model import Field
from checker.sources.wording import quoted

_PLAIN_KEY = frozenset(" ./()_-")


class SheetValues(NamedTuple):
    """What was read of a sheet. `rows` are the rows of the grid that are subjects."""

    grid: Grid
    layout: Layout
    context: TableContext
    cells: dict[Field, TableCells]
    bases: Bases
    rows: Array


def sort_columns(
    grid: Grid, layout: Layout, context: TableContext, rows: Array
) -> tuple[tuple[ColumnReading, ...], dict[int, Possibilities]]:
    """What became of each column that has a header or cells, and what each that is left open could hold."""
    filters = {at for named, _ in context.headers.project.skip_rows for at in named.positions(layout.labels)}
    readings, left_open = [], {}
    for position, label in enumerate(layout.labels):
        column, note = grid.columns[position], ""
        if meaning := layout.meanings.get(position):
            unit = meaning.notation.designation or (meaning.notation.unit.spelling if meaning.notation.unit else "")
            readings.append(ColumnReading(position, label, meaning.target, unit, meaning.assumption))
            continue
        if position in layout.id_parts:
            readings.append(ColumnReading(position, label, ID))
            continue
        if position in layout.ignored:
            note = "ignored by the project"
        elif position in filters:
            note = "marks the rows to skip"
        elif not column.codes[rows].any():
            note = "empty" if label else ""
        elif numbers_the_rows(column, rows):
            note = "about something else"
        else:
            header = context.unknown_headers.possibilities(label)
            note = "about something else" if header.is_other else _why_not_read(label, layout, context)
            if header.targets:
                left_open[position] = header
        if note:
            readings.append(ColumnReading(position, label, note=note))
    return tuple(readings), left_open


def _why_not_read(label: str, layout: Layout, context: TableContext) -> str:
    if not label:
        return "no header"
    if (meaning := context.headers.meaning(label)) is None:
        return "not recognised"
    holder = layout.column_of(meaning.target)
    return (
        f"not surely {meaning.target}" if holder is None else f"column {column_letters(holder)} holds {meaning.target}"
    )


def project_key(labels: list[str], position: int) -> str:
    """How the project file names a column: by its header, unless it has none or shares it."""
    label = labels[position]
    if not label or sum(squashed(other) == squashed(label) for other in labels) > 1:
        return f"column {column_letters(position)}"
    is_plain = label[0].isalpha() and all(letter.isalnum() or letter in _PLAIN_KEY for letter in label)
    return label if is_plain else json.dumps(label, ensure_ascii=not label.isprintable())


def project_meaning(target: str, unit: str, *, optional: bool = False) -> str:
    """What the project file says of a column that holds this."""
    members = [f"field: {target}"]
    if unit:
        members.append(f"unit: {unit if unit[0].isalpha() else json.dumps(unit, ensure_ascii=False)}")
    if optional:
        members.append("optional: true")
    return f"{{{', '.join(members)}}}" if unit or optional else target


@dataclass(frozen=True, slots=True, eq=False)
class OpenColumn:
    """An unread column whose header leaves it open that it holds a field."""

    sheet: SheetValues
    position: int
    header: Possibilities

    def trials(self, rows: Array) -> Iterator[Trial]:
        filled = rows[self.sheet.grid.columns[self.position].codes[self.sheet.rows[rows]] != 0]
        for target in self.header.targets:
            declared = self.sheet.context.headers.fields.get(target)
            own = filled[self._is_unstated(target, self.sheet.rows[filled])]
            if trial := self._as_field(declared, own) if declared else self._as_preset(target, own):
                yield trial

    def advice(self, field: str) -> str:
        grid, layout, context, *_ = self.sheet
        declared, label = context.headers.fields.get(field), layout.labels[self.position]
        read = declared and guess(grid, self.position, declared, self.header, self.sheet.rows)
        key = project_key(layout.labels, self.position)
        column = f"column {column_letters(self.position)} {quoted(label) if label else '(no header)'}"
        lines = f"`{key}: {project_meaning(field, read.unit if read else '')}` or `{key}: ignore`"
        doubt = f"{column} is not read, but may hold this or another value that changes the verdict"
        return f"{doubt}; under 'columns' in acoustilint.yaml, write {lines}"

    def _is_unstated(self, target: str, grid_rows: Array) -> Array:
        """Which rows have no cell for the target, or have one only in a column that is itself a guess."""
        grid, layout, context, cells, *_ = self.sheet
        position = layout.column_of(target)
        if position is None or layout.sureness_of(target) == HINT:
            return np.ones(len(grid_rows), bool)
        codes = grid.columns[position].codes[grid_rows]
        if target not in context.headers.fields:
            return np.asarray(codes == 0)
        entries = cells[context.headers.fields[target]].entries
        return np.asarray(np.array([entry.state == "blank" for entry in entries])[codes])

    def _as_field(self, declared: Field, rows: Array) -> Trial | None:
        grid, layout, context, cells, bases, grid_rows = self.sheet
        schema, name = context.kind.schema, declared.name
        is_inherited = np.array([inherits(schema, base, name) for base in bases.parsed])[bases.of_row[grid_rows[rows]]]
        stands_in = is_inherited | (name in schema.fallbacks) | (layout.sureness_of(name) == HINT)
        is_named = name in self.header.named
        if not (rows.size and (is_named or stands_in.any())):
            return None
        if (read := guess(grid, self.position, declared, self.header, grid_rows)) is None:
            return None
        states = np.array([entry.state for entry in read.cells.entries])[read.cells.codes[grid_rows[rows]]]
        # Where nothing is inherited, a cell that is no value of the field takes nothing away.
        differs = np.where(is_inherited, states != "blank", (states == "given") & (stands_in | is_named))
        return self._trial(name, rows[differs], cells | {declared: read.cells}, bases)

    def _as_preset(self, target: str, rows: Array) -> Trial | None:
        grid, _, context, cells, _, grid_rows = self.sheet
        column, presets = grid.columns[self.position], context.inherited.presets
        if not presets:
            return None
        rows = rows[np.array([cell_text(cell) in presets for cell in column.cells])[column.codes[grid_rows[rows]]]]
        bases = read_presets(grid, self.position, Meaning(target, HINT), context.inherited, grid_rows[rows])
        return self._trial(target, rows, cells, bases)

    def _trial(self, target: str, rows: Array, cells: dict[Field, TableCells], bases: Bases) -> Trial | None:
        """Rows that read alike are tried once."""
        if not rows.size:
            return None
        schema, grid_rows = self.sheet.context.kind.schema, self.sheet.rows[rows]
        keys = [bases.of_row[grid_rows], *(column.codes[grid_rows] for column in cells.values())]
        examples, record_of = distinct_rows(keys, len(rows))
        tried = grid_rows[examples]
        parsed, parsed_of = parse_rows(schema, cells, bases.parsed, bases.of_row[tried], tried)
        return Trial(target, rows, assemble(schema, parsed, parsed_of, self.sheet.grid, tried), record_of)
