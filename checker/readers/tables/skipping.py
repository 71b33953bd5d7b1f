"""Which rows ask for no check, because they lack the fields without which a row is skipped."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.readers.tables.answers import says_one_of
from checker.readers.tables.body import struck_cells
from checker.readers.tables.cells import read_column, texts_of
from checker.readers.tables.context import TableContext
from checker.readers.tables.guesses import guess
from checker.readers.tables.ids import has_id
from checker.readers.tables.layout import Layout
from checker.readers.tables.preset_cells import Bases
from checker.readers.tables.project_columns import HINT
from checker.readers.tables.rows import inherits
from checker.readers.tables.unknown_headers import Possibilities
from checker.records.entries import Entry, placeholder
from checker.records.grid import Grid, Struck, cell_text


class Wanted(NamedTuple):
    """The rows to check. Those of them that are `without_key` have none of the key field, but other data to check."""

    rows: Array
    without_key: Array


def wanted_rows(
    grid: Grid, layout: Layout, context: TableContext, rows: Array, bases: Bases, left_open: dict[int, Possibilities]
) -> Wanted:
    """Those that have or inherit the key field or one of `skip_unless`, and those of which that is in doubt."""
    kind = context.kind
    if not context.key_field:
        return Wanted(np.ones(len(rows), bool), np.zeros(len(rows), bool))
    declared, position = kind.schema.fields[context.key_field], layout.column_of(context.key_field)
    # Where the preset is what would give the field, a row with an unknown preset may well need a check.
    by_preset = position is None or any(declared.name in record.values for record in context.inherited.presets.values())
    by_base = [
        inherits(kind.schema, base, declared.name) or (bool(base.problems) and by_preset) for base in bases.parsed
    ]
    wanted: Array = np.array(by_base)[bases.of_row[rows]]
    if by_preset and any(bases.reasons):
        wanted |= np.array([*map(bool, bases.reasons)])[
            grid.columns[layout.column_of(kind.preset_field) or 0].codes[rows]
        ]
    if position is not None:
        read = read_column(grid.columns[position], position, declared, layout.meanings[position], rows)
        states, codes = np.array([entry.state for entry in read.entries]), read.codes[rows]
        wanted = np.where((states == "blank")[codes], wanted, (states != "cleared")[codes])
        wanted |= bool(layout.meanings[position].fault)
        # What is struck through may have been meant to be replaced. A line that needs no check says "none".
        wanted |= struck_cells(grid.columns[position])[rows]
    if wanted.all():
        return Wanted(wanted, ~wanted)
    other_data = _with_other_data(grid, layout, context, rows, bases)
    for at, header in left_open.items():
        wanted |= _may_have_key(grid, at, header, layout, context, rows)
        other_data |= _may_hold(
            grid, at, header, [name for name in header.named if name in kind.skip_unless], context, rows
        )
    wanted |= _continuations(grid, layout, rows, wanted | other_data) | _siblings(grid, layout, position, rows, wanted)
    if context.is_design and kind.design:
        is_open = np.ones(len(rows), bool) if position is None else (states == "blank")[codes]
        other_data |= is_open & _stating(grid, layout, kind.design.hinted_by, rows)
        # Once one row of a subject is given the key field, a check asks its other rows for it too.
        wanted |= is_open & ~other_data & _shares_id(grid, layout, rows, other_data)
    return Wanted(wanted | other_data, other_data & ~wanted)


def with_none_stated(bases: Bases, key_field: str, rows: Array) -> Bases:
    """The bases with which these rows say that they have none of the key field."""
    if not rows.size:
        return bases
    none = {key_field: Entry(None, "none", "cleared")}
    of_row = bases.of_row.copy()
    of_row[rows] += len(bases.parsed)
    return bases._replace(
        parsed=[*bases.parsed, *(replace(one, values=one.values | none) for one in bases.parsed)], of_row=of_row
    )


def _with_other_data(grid: Grid, layout: Layout, context: TableContext, rows: Array, bases: Bases) -> Array:
    """The rows that state or inherit a field for which even a subject without the key field is checked."""
    kind, stating = context.kind, _stating(grid, layout, context.kind.skip_unless, rows)
    for name in kind.skip_unless:
        stating |= np.array([inherits(kind.schema, base, name) for base in bases.parsed])[bases.of_row[rows]]
    return stating


def _stating(grid: Grid, layout: Layout, names: tuple[str, ...], rows: Array) -> Array:
    """The rows whose own cells state any of these fields."""
    stating = np.zeros(len(rows), bool)
    for column in (grid.columns[at] for name in names if (at := layout.column_of(name)) is not None):
        says = [
            not isinstance(cell, Struck) and placeholder(cell_text(cell)) not in ("blank", "cleared")
            for cell in column.cells
        ]
        stating |= np.array(says)[column.codes[rows]]
    return stating


def _may_hold(
    grid: Grid, position: int, header: Possibilities, names: list[str], context: TableContext, rows: Array
) -> Array:
    """The rows for which this unread column may hold one of these fields."""
    column = grid.columns[position]
    by_cell = np.zeros(len(column.cells), bool)
    for name in names:
        if other := guess(grid, position, context.headers.fields[name], header, rows):
            by_cell |= np.array([entry.state == "given" for entry in other.cells.entries])
    return np.asarray(by_cell[column.codes[rows]])


def _may_have_key(
    grid: Grid, position: int, header: Possibilities, layout: Layout, context: TableContext, rows: Array
) -> Array:
    """The rows for which this unread column may hold the key field, or says yes to it."""
    column, key = grid.columns[position], context.key_field
    is_possible = key in (*header.named, *header.about) or (key in header.targets and layout.sureness_of(key) <= HINT)
    in_doubt = _may_hold(grid, position, header, [key] if is_possible else [], context, rows)
    if key in header.asked and (own := layout.column_of(key)) is not None:
        says_yes = says_one_of(column, context.ruleset.other_columns.affirmations)[column.codes[rows]]
        in_doubt |= says_yes & (grid.columns[own].codes[rows] == 0)
    return in_doubt


def _siblings(grid: Grid, layout: Layout, key_column: int | None, rows: Array, wanted: Array) -> Array:
    """Rows that leave the key field empty, although another row with their id is checked."""
    if key_column is None:
        return np.zeros(len(rows), bool)
    return np.asarray(_shares_id(grid, layout, rows, wanted) & (grid.columns[key_column].codes[rows] == 0))


def _shares_id(grid: Grid, layout: Layout, rows: Array, marked: Array) -> Array:
    """Rows that have the id of a marked one."""
    _, subject_of = distinct_rows([grid.columns[at].codes[rows] for at in layout.id_columns], len(rows))
    is_marked = np.zeros(len(rows), bool)
    is_marked[subject_of[marked]] = True
    return np.asarray(is_marked[subject_of] & has_id(grid, layout, rows))


def _continuations(grid: Grid, layout: Layout, rows: Array, wanted: Array) -> Array:
    """Rows with data but no id, below a row that is checked. They may be further parts of it, and are not dropped."""
    named = has_id(grid, layout, rows)
    if named.all():
        return ~named
    has_number = np.zeros(len(rows), bool)
    for at in layout.meanings:
        column = grid.columns[at]
        has_number |= np.array([text[:1].isdigit() for text in texts_of(column)])[column.codes[rows]]
    above = np.maximum.accumulate(np.where(named, np.arange(len(rows)), 0))
    continuing: Array = ~named & wanted[above] & has_number
    return continuing
