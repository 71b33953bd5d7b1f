"""What must be written into a user's table for it to state the proposals."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

import numpy as np

from checker.quantities.errors import NotationError
from checker.readers.tables.cells import decoded, read_cell
from checker.readers.tables.own_values import RowValues
from checker.readers.tables.project_columns import Meaning, squashed
from checker.readers.tables.rows import inherited_entry
from checker.readers.tables.unread import SheetValues
from checker.records.entries import Entry
from checker.records.grid import column_letters
from checker.records.own_values import is_within
from checker.records.parsed import same_value
from checker.results.designed_lines import DesignSection
from checker.rulesets.model import Field
from checker.sources.problems import InputError, input_error
from checker.sources.wording import quoted, sentence

_MOST_DECIMALS = 4

# The new cells of one column, by their rows in the sheet. An empty text clears a cell.
NewCells = dict[int, str | float]


@dataclass(frozen=True, slots=True)
class FilledTable:
    """`changed` goes by the position of one of the user's columns, and `added` by the title of a new one."""

    changed: dict[int, NewCells]
    added: dict[str, NewCells]


def filled_table(section: DesignSection) -> FilledTable:
    """Raises InputError if a proposal cannot be written so that it is read back."""
    own, designed = section.batch.own_values, section.designed
    assert isinstance(own, RowValues)
    sheet, rows = own.sheet, np.flatnonzero(section.passes).tolist()
    systems = ((row, section.proposed_system(row)) for row in rows)
    wanted: dict[str, dict[int, Entry | None]] = {
        section.plan.raises.path: {},
        sheet.context.kind.preset_field: {row: Entry(name, name) for row, name in systems if name is not None},
    }
    for path, entries in designed.overrides.items():
        wanted[path] = {row: entry for row in rows if (entry := entries[designed.places[row]])}
    needed = set(wanted)
    for field in sheet.cells:
        if replaced := dict(_of_systems(section, field)):
            wanted[field.name] = replaced
    filled = FilledTable({}, {})
    for target, some in wanted.items():
        if some:
            _fill(filled, sheet, target, some, is_needed=target in needed)
    return filled


def _of_systems(section: DesignSection, field: Field) -> Iterator[tuple[int, Entry | None]]:
    """A cell that would override the proposed system gets that system's own value, if one cell can hold it."""
    designed, own, schema = section.designed, section.batch.own_values, section.batch.kind.schema
    assert own
    for number, system in enumerate(designed.systems):
        if is_within(field.name, system.replaces) and (base := own.inherited.base(system.name)):
            # A test of the line's own would set aside that of the system.
            entry = None if is_within(field.name, schema.copies) else inherited_entry(schema, base, field.name)
            rows = np.flatnonzero(section.insulated & (designed.system_of == number)).tolist()
            yield from ((row, entry if entry and entry.state == "given" else None) for row in rows)


def _fill(
    filled: FilledTable, sheet: SheetValues, target: str, entries: dict[int, Entry | None], *, is_needed: bool
) -> None:
    """An entry that `is_needed` must be written. For any other, an empty cell will do."""
    field, position = sheet.context.headers.fields.get(target), sheet.layout.column_of(target)
    title, meaning = _new_column(sheet, target) if position is None else ("", sheet.layout.meanings[position])
    column = None if position is None else sheet.grid.columns[position]
    codes = [cell for cell in column.cells if isinstance(cell, str | float)] if column and meaning.codes else []

    @cache
    def cell_for(entry: Entry) -> str | float:
        found = next((cell for cell in _spellings(entry, meaning, codes) if _says(cell, entry, field, meaning)), "")
        if found == "" and is_needed:
            raise _not_written(sheet, position, target, entry)
        return found

    says = cache(lambda code, entry: column is not None and _says(column.cells[code], entry, field, meaning))
    cells: NewCells = {}
    for row, entry in entries.items():
        at = int(sheet.rows[row])
        code = int(column.codes[at]) if column else 0
        if not (code and entry and says(code, entry)) and ((cell := cell_for(entry) if entry else "") != "" or code):
            cells[at] = cell
    if position is None:
        filled.added[title] = cells
    elif cells:
        filled.changed[position] = cells


def _spellings(entry: Entry, meaning: Meaning, used_codes: list[str | float]) -> Iterator[str | float]:
    """The ways to write an entry in a column, the most natural first."""
    if meaning.codes:
        yield from (*used_codes, *(code.upper() for code in meaning.codes))
    # Where the unit was only concluded from the cells, other numbers might lead to another conclusion.
    if isinstance(entry.value, float) and meaning.notation.unit and not meaning.assumption:
        number = float(f"{meaning.notation.unit.from_si(entry.value):.12g}")
        # "100 mm" reads better than 3.93700787402 in a column of inches.
        yield from (number,) if number == round(number, _MOST_DECIMALS) else (entry.text, number)
    yield entry.text
    if isinstance(entry.value, float):
        yield entry.text.replace(".", ",")


def _says(cell: object, entry: Entry, field: Field | None, meaning: Meaning) -> bool:
    """Whether the cell is read as this entry. Without a field, it is the name of a system."""
    with suppress(NotationError):
        if isinstance(cell, str | float) and cell != "":
            return same_value(read_cell(cell, field, meaning), entry) if field else decoded(cell, meaning) == entry.text
    return False


def _new_column(sheet: SheetValues, target: str) -> tuple[str, Meaning]:
    """A title that is surely read as the target, and that no column has."""
    headers, kind = sheet.context.headers, sheet.context.kind
    field, taken = headers.fields.get(target), {*map(squashed, sheet.layout.labels)}
    unit = f" ({field.type.unit.spelling})" if field and field.type.unit.spelling else ""
    for alias in (*field.aliases, field.name) if field else kind.preset_aliases:
        title = f"{sentence(alias)}{unit}"
        meaning = headers.meaning(title)
        if meaning and meaning.target == target and meaning.is_sure and squashed(title) not in taken:
            return title, meaning
    message = f"the proposal needs a column for {target}; add one, and name it under 'columns' in acoustilint.yaml"
    raise input_error(message, sheet.grid.location(sheet.layout.header_rows.start, 0), code="table")


def _not_written(sheet: SheetValues, position: int | None, target: str, entry: Entry) -> InputError:
    name = f"column {column_letters(position)}" if position is not None else "a new column"
    message = f"the {target} {quoted(entry.text)} cannot be written into {name}"
    way_out = "give it a code under 'columns' in acoustilint.yaml"
    return input_error(
        f"{message}; {way_out}", sheet.grid.location(sheet.layout.header_rows.start, position or 0), code="table"
    )
