"""Settle which column holds a field, where a header only hints at it or several claim it."""

from dataclasses import replace

import numpy as np

from checker.quantities.errors import NotationError
from checker.readers.tables.answers import is_yes_or_no
from checker.readers.tables.bare_numbers import with_designation
from checker.readers.tables.cells import holds_value, read_cell
from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout, with_letters
from checker.readers.tables.project_columns import ALIAS, HINT, Meaning
from checker.records.entries import placeholder
from checker.records.grid import Cell, Grid, cell_text, column_letters
from checker.rulesets.model import Field
from checker.sources.wording import listed, quoted

_SAMPLED_CELLS = 200


def settled(layout: Layout, grid: Grid, context: TableContext) -> Layout:
    """Leave each field to its surest column. If several are as sure and have cells, none can be read."""
    layout = with_letters(layout, context.headers)
    likely = {at: m for at, m in layout.meanings.items() if m.is_sure or _bears_out(layout, at, grid, context)}
    meanings = {}
    for target in dict.fromkeys(meaning.target for meaning in likely.values()):
        claims = {column: meaning for column, meaning in likely.items() if meaning.target == target}
        if len(claims) > 1 and (declared := context.headers.fields.get(target)):
            claims = {at: m for at, m in claims.items() if not _is_bare_size(layout, at, grid, declared)} or claims
        surest = max(meaning.sureness for meaning in claims.values())
        rivals = [column for column, meaning in claims.items() if meaning.sureness == surest]
        rivals = [at for at in rivals if grid.columns[at].codes[layout.header_rows.stop :].any()] or rivals[:1]
        if surest == HINT:
            # The others stay in doubt, as any unread column does beside a hint.
            rivals = [at for at in rivals if claims[at].rank == min(claims[rival].rank for rival in rivals)]
        first, *others = rivals
        meanings[first] = claims[first]
        if others:
            names = listed(f"{column_letters(column)} {quoted(layout.labels[column])}" for column in (first, *others))
            way_out = f"keep one, with a line such as 'column {column_letters(others[-1])}: ignore' under 'columns'"
            fault = f"columns {names} {'both' if len(others) == 1 else 'all'} hold {target}; {way_out}"
            meanings[first] = claims[first]._replace(fault=fault)
    return replace(layout, meanings=dict(sorted(meanings.items())))


def _stated_cells(layout: Layout, position: int, grid: Grid) -> list[Cell]:
    column = grid.columns[position]
    codes = column.codes[layout.header_rows.stop :]
    sample = {*codes[codes != 0][:_SAMPLED_CELLS].tolist()}
    return [cell for code in sample if not placeholder(cell_text(cell := column.cells[code]))]


def _bears_out(layout: Layout, position: int, grid: Grid, context: TableContext) -> bool:
    """Whether a column's cells fit what its header hints at. Those of a piping "Class" or a fluid "Service" do not."""
    hint, kind = layout.meanings[position], context.kind
    if hint.target == kind.preset_field:
        return bool(context.inherited.presets)
    if hint.target == context.key_field and context.gives_key_field(
        with_presets=bool(layout.sureness_of(kind.preset_field))
    ):
        return False
    declared, stated = context.headers.fields.get(hint.target), _stated_cells(layout, position, grid)
    if declared is None or declared.field_type == "text" or not stated:
        return True
    if hint.fault or (declared.field_type != "boolean" and is_yes_or_no(stated, context)):
        return False
    if declared.vocabulary and declared.vocabulary.table.open:
        # A name that is not recognised is still one of the field's, unless the header can mean something else too.
        is_other = context.unknown_headers.possibilities(layout.labels[position]).is_other
        if not is_other and any(len(text := cell_text(cell)) > 2 and not text[0].isdigit() for cell in stated):
            return True
    if declared.field_type == "number" and declared.named_only:
        # Such a column is rare, so half of its cells are not enough: "FL" may be a floor, of 1 or 2.
        return 2 * sum(_is_read(cell, declared, hint) for cell in stated) > len(stated)
    if declared.field_type == "number" and declared.bare_from is None:
        return 2 * sum(_is_read(cell, declared, hint) for cell in stated) >= len(stated)
    return 2 * sum(holds_value(cell, declared, hint) for cell in stated) >= len(stated)


def _is_bare_size(layout: Layout, position: int, grid: Grid, declared: Field) -> bool:
    """Whether nothing says if its numbers are NPS or DN. Exports often give the size so, and again with its unit."""
    meaning, stated = layout.meanings[position], _stated_cells(layout, position, grid)
    if declared.field_type != "nominal-size" or meaning.sureness > ALIAS or meaning.notation.designation:
        return False
    meaning = with_designation(meaning, grid.columns[position], np.arange(layout.header_rows.stop, grid.height))
    return not any(_is_read(cell, declared, meaning) for cell in stated)


def _is_read(cell: Cell, declared: Field, meaning: Meaning) -> bool:
    try:
        return read_cell(cell, declared, meaning).state in ("given", "unrecognised")
    except NotationError as error:
        return error.code == "two-readings"
