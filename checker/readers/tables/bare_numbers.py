"""The numbers of a column that have no unit, and whether they are NPS or DN."""

from contextlib import suppress
from dataclasses import replace

from checker.language.columns import Array
from checker.quantities.errors import NotationError
from checker.quantities.notation import narrowed, read_measure, without_diameter_sign
from checker.quantities.numbers import Decimals
from checker.quantities.pipe_sizes import DESIGNATIONS, as_nps
from checker.readers.tables.cells import used_codes, without_note_marks
from checker.readers.tables.project_columns import Meaning
from checker.records.grid import GridColumn, cell_text

ASSUMED = "the header does not say; the numbers can only be in"


def bare_numbers(column: GridColumn, rows: Array, decimals: Decimals) -> list[float]:
    numbers = []
    for code in used_codes(column, rows):
        cell = column.cells[code]
        if isinstance(cell, float):
            numbers.append(cell)
        elif isinstance(cell, str):
            with suppress(NotationError):
                measure = read_measure(without_diameter_sign(narrowed(without_note_marks(cell_text(cell)))), decimals)
                if measure.unit is None:
                    numbers.append(measure.number)
    return numbers


def with_designation(meaning: Meaning, column: GridColumn, rows: Array) -> Meaning:
    """Bare sizes are NPS or DN if some of them can only be the one, and none only the other."""
    certain = set()
    for number in bare_numbers(column, rows, meaning.notation.decimals):
        fitting = [name for name in DESIGNATIONS if as_nps(number, name)]
        if len(fitting) == 1:
            certain.add(fitting[0])
    if len(certain) != 1:
        return meaning
    name = certain.pop()
    return meaning._replace(notation=replace(meaning.notation, designation=name), assumption=f"{ASSUMED} {name}")
