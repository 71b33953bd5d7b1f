"""The columns that are not read: why each is set aside, and how the project file would name it."""

import json
from typing import NamedTuple

from checker.language.columns import Array
from checker.readers.tables.context import TableContext
from checker.readers.tables.guesses import numbers_the_rows, with_values_spelt_out
from checker.readers.tables.layout import Layout
from checker.readers.tables.preset_cells import Bases
from checker.readers.tables.project_columns import ID, squashed
from checker.readers.tables.slips import slipped_measurements
from checker.readers.tables.unknown_headers import Possibilities
from checker.records.accounts import EMPTY, IGNORED, ColumnReading
from checker.records.grid import Grid, GridColumn, column_letters
from checker.records.parsed import TableCells
from checker.rulesets.model import Field

_LONGEST_CHANCE_RUN = 30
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
            note = IGNORED
        elif position in filters:
            note = "marks the rows to skip"
        elif not column.codes[rows].any():
            note = EMPTY if label else ""
        elif _only_counts(column, context.unknown_headers.possibilities(label), rows):
            note = "about something else"
        else:
            header = with_values_spelt_out(context.unknown_headers.possibilities(label), column, context)
            if header.by_cells and (slipped := slipped_measurements(grid, layout, context, position, rows)):
                coded = [name for name in header.coded if name not in slipped]
                header = header._replace(targets=list(dict.fromkeys([*header.targets, *slipped])), coded=coded)
            note = "about something else" if header.is_other else _why_not_read(label, layout, context)
            if header.targets:
                left_open[position] = header
        if note:
            readings.append(ColumnReading(position, label, note=note))
    return tuple(readings), left_open


def _only_counts(column: GridColumn, header: Possibilities, rows: Array) -> bool:
    """A few rows may count upwards by chance, so the header must not speak of a measurement."""
    may_be_chance = len(rows) < _LONGEST_CHANCE_RUN and bool(header.pointed or header.unit)
    return not may_be_chance and numbers_the_rows(column, rows)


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
