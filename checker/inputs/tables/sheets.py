"""One sheet with a known layout to a batch of subjects."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.inputs.accounts import TableAccount
from checker.inputs.drafts import Draft, TableCells
from checker.inputs.grids.grid import Grid, column_letters
from checker.inputs.records import Batch, assemble
from checker.inputs.tables.body import Body, shifted_rows
from checker.inputs.tables.cells import cell_problems, read_column
from checker.inputs.tables.context import TableContext
from checker.inputs.tables.ids import read_ids
from checker.inputs.tables.layout import Layout
from checker.inputs.tables.notations import with_notations
from checker.inputs.tables.preset_cells import read_presets
from checker.inputs.tables.project_columns import BY_HEADER, HINT, ID, IGNORE
from checker.inputs.tables.rows import drafts_of
from checker.inputs.tables.skipping import misplaced_keys, reasons_to_skip, wanted_rows
from checker.inputs.tables.unread import OpenColumn, SheetValues, sort_columns
from checker.problems import Problem, did_you_mean, quoted
from checker.rulesets.model import Field


class Sheet(NamedTuple):
    batch: Batch
    values: SheetValues


def read_sheet(grid: Grid, layout: Layout, context: TableContext, problems: list[Problem]) -> Sheet:
    kind, body = context.kind, Body(grid, layout, context, problems)
    grid, rows = body.grid, body.rows
    header_faults = [*_header_faults(grid, layout), *absent_columns(grid, layout, context)]
    problems += header_faults
    layout = with_notations(grid, layout, context, rows)
    readings, left_open = sort_columns(grid, layout, context, rows)
    presets = layout.column_of(kind.preset_field)
    bases = read_presets(grid, presets, None if presets is None else layout.meanings[presets], context.inherited, rows)

    shifted = shifted_rows(grid, layout, rows, problems)
    wanted = wanted_rows(grid, layout, context, rows, bases, left_open) | shifted
    shifted[~wanted] = misplaced_keys(grid, layout, context, rows[~wanted], problems)
    wanted |= shifted
    for reason, skipped in reasons_to_skip(grid, layout, context, rows, wanted):
        body.take_out(reason, skipped, skipped=True)
    rows, shifted = rows[wanted], shifted[wanted]

    if presets is not None:
        problems += cell_problems(grid, presets, _name(layout, presets), bases.reasons, rows[~shifted])
    cells: dict[Field, TableCells] = {}
    for position, meaning in layout.meanings.items():
        if declared := context.headers.fields.get(meaning.target):
            cells[declared] = read = read_column(grid.columns[position], position, declared, meaning, rows)
            reasons = [entry.note if entry.state == "bad" else "" for entry in read.entries]
            problems += cell_problems(grid, position, _name(layout, position), reasons, rows[~shifted])
    ids, unnamed = read_ids(grid, layout, rows, problems)
    faulty = unnamed | bool(header_faults)
    drafts, draft_of = drafts_of(kind.shape, cells, bases.drafts, bases.of_row[rows], faulty, rows)
    if shifted.any():
        # Their cells stand under the wrong headers, so nothing can be said of them.
        drafts, draft_of = [*drafts, Draft(faulty=True)], np.where(shifted, len(drafts), draft_of)

    values = SheetValues(grid, layout, context, cells, bases, rows)
    batch = Batch(
        grid.file,
        context.ruleset,
        kind,
        assemble(kind.shape, drafts, draft_of, grid, rows),
        ids,
        skipped={some.reason: len(some.rows) for some in body.set_aside if some.skipped},
        table=TableAccount(layout.header_rows, layout.id_columns[0], readings, tuple(body.set_aside)),
        unread_columns=[OpenColumn(values, position, header) for position, header in left_open.items()],
    )
    return Sheet(batch, values)


def _name(layout: Layout, position: int) -> str:
    return layout.labels[position] or f"column {column_letters(position)}"


def _header_faults(grid: Grid, layout: Layout) -> Iterator[Problem]:
    for position, meaning in layout.meanings.items():
        if meaning.fault:
            where = grid.location(layout.header_rows.start, position)
            yield Problem(f"{quoted(_name(layout, position))}: {meaning.fault}", where)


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
                f"the project maps {quoted(named.name)} to {target}, but there is no such column{advice}", where
            )
    if not layout.id_parts and layout.sureness_of(ID) <= HINT:
        for named in project.id_columns:
            if not named.positions(layout.labels):
                advice = did_you_mean(named.name, unread)
                yield Problem(f"'id_columns' names {quoted(named.name)}, but there is no such column{advice}", where)
