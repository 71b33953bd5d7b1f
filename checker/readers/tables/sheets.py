"""One sheet with a known layout to a batch of subjects."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.body import Body, shifted_rows
from checker.readers.tables.cells import cell_faults, read_column
from checker.readers.tables.context import TableContext
from checker.readers.tables.ids import read_ids
from checker.readers.tables.layout import Layout
from checker.readers.tables.notations import with_notations
from checker.readers.tables.open_columns import OpenColumn
from checker.readers.tables.own_values import RowValues
from checker.readers.tables.preset_cells import read_presets
from checker.readers.tables.project_columns import BY_HEADER, HINT, ID, IGNORE
from checker.readers.tables.rows import parse_rows
from checker.readers.tables.skipped_rows import read_skipped_rows
from checker.readers.tables.skipping import wanted_rows, with_none_stated
from checker.readers.tables.slips import misplaced_keys
from checker.readers.tables.unread import SheetValues, sort_columns
from checker.records.accounts import TableAccount, lacking
from checker.records.batches import Batch
from checker.records.columns import Fault, assemble
from checker.records.grid import Grid, column_letters
from checker.records.parsed import ParsedRecord, TableCells
from checker.rulesets.model import Field
from checker.sources.problems import Problem
from checker.sources.wording import did_you_mean, quoted


class Sheet(NamedTuple):
    batch: Batch
    values: SheetValues


def read_sheet(grid: Grid, layout: Layout, context: TableContext, problems: list[Problem]) -> Sheet:
    kind, body = context.kind, Body(grid, layout, context, problems)
    grid, rows = body.grid, body.rows
    # The rows of a fault are those of the grid until the batch is made.
    faults = [
        Fault(one, rows, one.message)
        for one in (*_header_problems(grid, layout), *absent_columns(grid, layout, context))
    ]
    layout = with_notations(grid, layout, context, rows)
    readings, left_open = sort_columns(grid, layout, context, rows)
    presets = layout.column_of(kind.preset_field)
    bases = read_presets(grid, presets, None if presets is None else layout.meanings[presets], context.inherited, rows)

    shifted = shifted_rows(grid, layout, context, rows, faults)
    wanted, without_key = wanted_rows(grid, layout, context, rows, bases, left_open)
    bases = with_none_stated(bases, context.key_field, rows[without_key])
    wanted = wanted | shifted
    shifted |= misplaced_keys(grid, layout, context, rows, wanted, faults)
    wanted |= shifted
    if not wanted.all():
        body.take_out(lacking(kind.schema.fields[context.key_field].title), rows[~wanted], skipped=True)
    rows, shifted = rows[wanted], shifted[wanted]

    if presets is not None:
        faults += cell_faults(grid, presets, _name(layout, presets), bases.reasons, rows[~shifted])
    cells: dict[Field, TableCells] = {}
    for position, meaning in layout.meanings.items():
        if declared := context.headers.fields.get(meaning.target):
            cells[declared] = read = read_column(grid.columns[position], position, declared, meaning, rows)
            reasons = [entry.note if entry.state == "bad" else "" for entry in read.entries]
            faults += cell_faults(grid, position, _name(layout, position), reasons, rows[~shifted])
    ids = read_ids(grid, layout, rows, faults)
    parsed, parsed_of = parse_rows(kind.schema, cells, bases.parsed, bases.of_row[rows], rows)
    if shifted.any():
        # Their cells stand under the wrong headers, so nothing can be said of them.
        parsed, parsed_of = [*parsed, ParsedRecord()], np.where(shifted, len(parsed), parsed_of)

    values = SheetValues(grid, layout, context, cells, bases, rows)
    records = assemble(kind.schema, parsed, parsed_of, grid, rows)
    problems += dict.fromkeys(fault.problem for fault in faults)
    batch = Batch(
        grid.file,
        context.ruleset,
        kind,
        records,
        ids,
        skipped={some.reason: len(some.rows) for some in body.set_aside if some.skipped},
        account=TableAccount(layout.header_rows, layout.id_columns[0], readings, tuple(body.set_aside)),
        faults=[*_in_batch(faults, rows, grid.height), *records.faults()],
        unread_columns=[OpenColumn(values, position, header) for position, header in left_open.items()],
        own_values=RowValues(values),
        read_skipped=partial(read_skipped_rows, values, body.set_aside),
        declared=context.inherited.pools,
    )
    return Sheet(batch, values)


def _in_batch(faults: list[Fault], rows: Array, height: int) -> Iterator[Fault]:
    """The faults with the batch's rows in place of the grid's."""
    if faults:
        numbers = np.full(height, -1)
        numbers[rows] = np.arange(len(rows))
        for fault in faults:
            own = numbers[fault.rows]
            yield fault._replace(rows=own[own >= 0])


def _name(layout: Layout, position: int) -> str:
    return layout.labels[position] or f"column {column_letters(position)}"


def _header_problems(grid: Grid, layout: Layout) -> Iterator[Problem]:
    for position, meaning in layout.meanings.items():
        if meaning.fault:
            where = grid.location(layout.header_rows.start, position)
            yield Problem(f"{quoted(_name(layout, position))}: {meaning.fault}", where, code="table")


def absent_columns(grid: Grid, layout: Layout, context: TableContext) -> Iterator[Problem]:
    """A column that the project maps must be there, unless it maps another to the same field, and that one is."""
    project, where = context.headers.project, grid.location(layout.header_rows.start, 0)
    unread = [label for at, label in enumerate(layout.labels) if label and at not in layout.meanings]
    told = set()
    for named, meaning, optional in project.mapped:
        target = meaning.target
        is_held = layout.sureness_of(target) >= BY_HEADER or (target == ID and layout.id_columns)
        if not (is_held or optional or target == IGNORE or target in told):
            told.add(target)
            advice = did_you_mean(named.name, unread) or "; map this sheet's column too, or add 'optional: true'"
            yield Problem(
                f"the project maps {quoted(named.name)} to {target}, but there is no such column{advice}",
                where,
                code="table",
            )
    if not layout.id_parts and layout.sureness_of(ID) <= HINT:
        for named in project.id_columns:
            if not named.positions(layout.labels):
                advice = did_you_mean(named.name, unread)
                yield Problem(
                    f"'id_columns' names {quoted(named.name)}, but there is no such column{advice}", where, code="table"
                )
