"""Which rows ask for no check, because they lack the field without which a row is skipped."""

from collections.abc import Iterator

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.readers.tables.body import struck_cells
from checker.readers.tables.cells import cell_faults, holds_value, read_column, texts_of, used_codes
from checker.readers.tables.context import TableContext
from checker.readers.tables.guesses import guess
from checker.readers.tables.ids import has_id
from checker.readers.tables.layout import Layout
from checker.readers.tables.preset_cells import Bases
from checker.readers.tables.project_columns import HINT, Meaning
from checker.readers.tables.rows import inherits
from checker.readers.tables.unknown_headers import Possibilities
from checker.records.accounts import lacking
from checker.records.columns import Fault
from checker.records.grid import Grid, cell_text
from checker.sources.wording import quoted


def wanted_rows(
    grid: Grid, layout: Layout, context: TableContext, rows: Array, bases: Bases, left_open: dict[int, Possibilities]
) -> Array:
    """Those that have or inherit the field, and those of which that is in doubt."""
    kind = context.kind
    if not kind.skip_without:
        return np.ones(len(rows), bool)
    declared, position = kind.schema.fields[kind.skip_without], layout.column_of(kind.skip_without)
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
    if wanted.all():
        return wanted
    for at, header in left_open.items():
        is_possible = declared.name in (header.named if layout.sureness_of(declared.name) > HINT else header.targets)
        if is_possible and (other := guess(grid, at, declared, header, rows)):
            wanted |= np.array([entry.state == "given" for entry in other.cells.entries])[other.cells.codes[rows]]
    return wanted | _continuations(grid, layout, rows, wanted)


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


def misplaced_keys(grid: Grid, layout: Layout, context: TableContext, rows: Array, faults: list[Fault]) -> Array:
    """Which of these rows, that would be skipped, have the field's value in a column of measurements."""
    misplaced, key = np.zeros(len(rows), bool), context.headers.fields.get(context.kind.skip_without)
    if not (rows.size and key and key.vocabulary):
        return misplaced
    for position, meaning in layout.meanings.items():
        declared = context.headers.fields.get(meaning.target)
        if declared is None or declared.field_type not in ("number", "nominal-size", "schedule"):
            continue
        column, reasons = grid.columns[position], [""] * len(grid.columns[position].cells)
        for code in used_codes(column, rows):
            cell = column.cells[code]
            if holds_value(cell, key, Meaning(key.name, HINT)) and not holds_value(cell, declared, meaning):
                reasons[code] = (
                    f"{quoted(cell_text(cell))} looks like the {key.title}, so the row's cells may have slipped"
                )
        faults += cell_faults(grid, position, layout.labels[position], reasons, rows)
        misplaced |= np.array([*map(bool, reasons)])[column.codes[rows]]
    return misplaced


def reasons_to_skip(
    grid: Grid, layout: Layout, context: TableContext, rows: Array, wanted: Array
) -> Iterator[tuple[str, Array]]:
    """The rows that are not wanted, under each reason. The first reason that has a row is its own."""
    if wanted.all():
        return
    kind, skipped = context.kind, rows[~wanted]
    title = kind.schema.fields[kind.skip_without].title
    if (position := layout.column_of(kind.skip_without)) is not None:
        column = grid.columns[position]
        yield f"the {title} is struck through", skipped[struck_cells(column)[skipped]]
        _, subject_of = distinct_rows([grid.columns[at].codes[rows] for at in layout.id_columns], len(rows))
        has_sibling = np.isin(subject_of, subject_of[wanted]) & has_id(grid, layout, rows) & (column.codes[rows] == 0)
        yield f"{lacking(title)}, although another row of the {kind.schema.name} has one", rows[has_sibling & ~wanted]
    yield lacking(title), skipped
