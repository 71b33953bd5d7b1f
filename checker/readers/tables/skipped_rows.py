"""Read the rows that a check leaves out. What is wrong in them is no error, and is kept as text."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.cells import read_column, texts_of
from checker.readers.tables.ids import has_id
from checker.readers.tables.rows import parse_rows
from checker.readers.tables.skipping import with_none_stated
from checker.readers.tables.unread import SheetValues
from checker.records.accounts import RowsSetAside, lacking
from checker.records.batches import Skipped
from checker.records.columns import assemble
from checker.records.entries import Entry
from checker.records.parsed import ParsedRecord


def read_skipped_rows(values: SheetValues, set_aside: Sequence[RowsSetAside]) -> Iterator[Skipped]:
    """Those that have an id. Any that is left out for more than its lack of the key field is withdrawn."""
    grid, layout, schema, key = values.grid, values.layout, values.context.kind.schema, values.context.key_field
    for some in set_aside:
        rows = np.array(some.rows, np.intp)
        if not (rows := rows[has_id(grid, layout, rows)]).size:
            continue
        withdrawn = not key or some.reason != lacking(schema.fields[key].title)
        if withdrawn:
            parsed = [ParsedRecord(values={key: Entry(None, "none", "cleared")} if key else {})]
            parsed_of = np.zeros(len(rows), np.intp)
        else:
            parsed, parsed_of = _parsed(values, rows)
        yield Skipped(some.reason, _ids(values, rows), assemble(schema, parsed, parsed_of, grid, rows), withdrawn)


def _parsed(values: SheetValues, rows: Array) -> tuple[list[ParsedRecord], Array]:
    grid, context = values.grid, values.context
    cells = {
        declared: read_column(grid.columns[position], position, declared, meaning, rows)
        for position, meaning in values.layout.meanings.items()
        if (declared := context.headers.fields.get(meaning.target)) and declared.name != context.key_field
    }
    bases = with_none_stated(values.bases, context.key_field, rows)
    return parse_rows(context.kind.schema, cells, bases.parsed, bases.of_row[rows], rows)


def _ids(values: SheetValues, rows: Array) -> list[str]:
    """As they are written, struck through or not."""
    columns = [values.grid.columns[position] for position in values.layout.id_columns]
    parts = [map(texts_of(column).__getitem__, column.codes[rows].tolist()) for column in columns]
    return ["-".join(filter(None, own)) for own in zip(*parts, strict=True)]
