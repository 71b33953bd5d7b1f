"""Settle from the cells what a header leaves open: the decimal separator, NPS or DN, and a missing unit."""

from dataclasses import replace

from checker.language.columns import Array
from checker.quantities.numbers import Decimals, settle
from checker.quantities.pipe_sizes import SCHEDULES
from checker.readers.tables.bare_numbers import ASSUMED, bare_numbers, with_designation
from checker.readers.tables.cells import used_codes
from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout
from checker.readers.tables.project_columns import Meaning
from checker.records.grid import Grid, GridColumn
from checker.rulesets.model import Field, RecordSchema


def with_notations(grid: Grid, layout: Layout, context: TableContext, rows: Array) -> Layout:
    """The decimal separator is that of a column's own cells, else of the sheet's, else of the file's form."""
    fields = {
        at: found for at, meaning in layout.meanings.items() if (found := context.headers.fields.get(meaning.target))
    }
    texts = {
        at: _typed(grid.columns[at], rows)
        for at, declared in fields.items()
        if declared.field_type in ("number", "count")
    }
    of_sheet = settle(text for some in texts.values() for text in some)
    meanings = dict(layout.meanings)
    for at, declared in fields.items():
        candidates = (context.decimals, settle(texts.get(at, ())), of_sheet, grid.decimals)
        decimals = next(
            (found for found in candidates if found and found is not Decimals.UNSETTLED), Decimals.UNSETTLED
        )
        meaning = meanings[at]._replace(notation=replace(meanings[at].notation, decimals=decimals))
        if declared.field_type == "nominal-size" and not meaning.notation.designation:
            meaning = with_designation(meaning, grid.columns[at], rows)
        elif declared.bare_from is not None and not meaning.notation.unit and not meaning.codes:
            meaning = _with_own_unit(meaning, declared, context.kind.schema, grid.columns[at], rows)
        meanings[at] = meaning
    return replace(layout, meanings=meanings)


def _typed(column: GridColumn, rows: Array) -> list[str]:
    """The cells that someone typed, and not those that a workbook stored as numbers."""
    return [cell for code in used_codes(column, rows) if type(cell := column.cells[code]) is str]


def _with_own_unit(meaning: Meaning, declared: Field, schema: RecordSchema, column: GridColumn, rows: Array) -> Meaning:
    """Bare numbers are in the field's own unit if one of them is too large to be in inches."""
    assert declared.bare_from is not None
    numbers, unit = bare_numbers(column, rows, meaning.notation.decimals), declared.type.unit
    voiders = (schema.fields.get(voider.path) for voider in schema.voided_by.get(declared.path, ()))
    if any(other and other.field_type == "schedule" for other in voiders) and {f"{n:g}" for n in numbers} & {
        *SCHEDULES[1:]
    }:
        # A column for the wall often holds its schedule.
        return meaning
    if not numbers or unit.to_si(max(numbers)) < declared.bare_from:
        return meaning
    return meaning._replace(notation=replace(meaning.notation, unit=unit), assumption=f"{ASSUMED} {unit.spelling}")
