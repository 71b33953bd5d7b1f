"""Rows that seem to lack a value only because it stands in the wrong column."""

from collections.abc import Iterator

import numpy as np

from checker.language.columns import Array
from checker.quantities.numbers import Decimals
from checker.readers.tables.bare_numbers import bare_numbers
from checker.readers.tables.cells import cell_faults, holds_value, texts_of, used_codes
from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout
from checker.readers.tables.project_columns import HINT, Meaning
from checker.records.columns import Fault
from checker.records.grid import Grid, cell_text, column_letters
from checker.rulesets.model import Field
from checker.sources.wording import quoted

_LONGEST_CODE = 3
# More rows than this share of a list are a habit of the column, and no slip.
_MOST_SLIPS, _MOST_SLIPS_SHARE = 3, 0.02


def misplaced_keys(
    grid: Grid, layout: Layout, context: TableContext, rows: Array, wanted: Array, faults: list[Fault]
) -> Array:
    """Which rows, that would be skipped, have a value of the key field where none belongs."""
    misplaced, key = np.zeros(len(rows), bool), context.headers.fields.get(context.key_field)
    if wanted.all() or not (key and key.vocabulary):
        return misplaced
    suspects = [*_among_measurements(grid, layout, context, key, rows[~wanted])]
    suspects += _beside_the_key(grid, layout, key, rows, wanted)
    for position, codes, among in suspects:
        column, reasons = grid.columns[position], [""] * len(grid.columns[position].cells)
        for code in codes:
            doubt = f"{quoted(cell_text(column.cells[code]))} looks like the {key.title}"
            reasons[code] = f"{doubt}, so the row's cells may have slipped; move them, or write none as its {key.title}"
        label = layout.labels[position] or f"column {column_letters(position)}"
        faults += cell_faults(grid, position, label, reasons, among)
        misplaced |= np.isin(rows, among[np.isin(column.codes[among], codes)])
    return misplaced


def _among_measurements(
    grid: Grid, layout: Layout, context: TableContext, key: Field, skipped: Array
) -> Iterator[tuple[int, list[int], Array]]:
    as_key = Meaning(key.name, HINT)
    for position, meaning in layout.meanings.items():
        declared, column = context.headers.fields.get(meaning.target), grid.columns[position]
        if declared and declared.field_type in ("number", "nominal-size", "schedule"):
            codes = [code for code in used_codes(column, skipped) if holds_value(column.cells[code], key, as_key)]
            if codes := [code for code in codes if not holds_value(column.cells[code], declared, meaning)]:
                yield position, codes, skipped


def _beside_the_key(
    grid: Grid, layout: Layout, key: Field, rows: Array, wanted: Array
) -> Iterator[tuple[int, list[int], Array]]:
    """In the next column, unless that has such codes anyway, as a revision or an insulation type has."""
    if (own := layout.column_of(key.name)) is None or key.vocabulary is None:
        return
    empty = rows[~wanted & (grid.columns[own].codes[rows] == 0)]
    for position in {own - 1, own + 1}.intersection(range(len(grid.columns))) - {*layout.id_columns, *layout.ignored}:
        column = grid.columns[position]
        codes = [code for code in used_codes(column, empty) if column.cells[code] in key.vocabulary.table.rows]
        if position in layout.meanings or not codes:
            continue
        slipped = np.isin(rows, empty[np.isin(column.codes[empty], codes)])
        if 0 < np.count_nonzero(slipped) <= max(_MOST_SLIPS, _MOST_SLIPS_SHARE * len(rows)):
            others = (cell_text(column.cells[code]) for code in used_codes(column, rows[~slipped]))
            if not any(len(text) <= _LONGEST_CODE and text[0].isalpha() for text in others):
                yield position, codes, empty


def slipped_measurements(grid: Grid, layout: Layout, context: TableContext, position: int, rows: Array) -> list[str]:
    """The fields beside this column, if it has a number only in rows that leave them empty: a remark that says 30."""
    column, found = grid.columns[position], []
    for beside in {position - 1, position + 1}.intersection(layout.meanings):
        declared = context.headers.fields.get(layout.meanings[beside].target)
        is_empty = grid.columns[beside].codes[rows] == 0
        if declared is None or declared.bare_from is None or not column.codes[rows[is_empty]].any():
            continue
        if not any(cell_text(column.cells[code])[0].isdigit() for code in used_codes(column, rows[is_empty])):
            continue
        has_number = np.array([text.replace(".", "").isdecimal() for text in texts_of(column)])[column.codes[rows]]
        if has_number[is_empty].any() and not has_number[~is_empty].any():
            # A revision is a number too, but a small one.
            numbers = bare_numbers(column, rows[has_number], Decimals.POINT)
            if declared.type.unit.to_si(max(numbers, default=0)) >= declared.bare_from:
                found.append(declared.name)
    return found
