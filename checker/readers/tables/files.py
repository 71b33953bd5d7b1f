"""The sheets of a table file to batches: which hold subjects, and why each other is set aside or is an error."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.readers.tables.cells import used_codes
from checker.readers.tables.context import TableContext, companions
from checker.readers.tables.header_search import find_layout
from checker.readers.tables.layout import Layout
from checker.readers.tables.passed_over import (
    adds_to,
    first_row_of_data,
    is_headed_as_a_list,
    lists_in_columns,
    unknown_figures_of,
)
from checker.readers.tables.project_columns import ID
from checker.readers.tables.repeats import told_apart
from checker.readers.tables.sheets import Sheet, absent_columns, read_sheet
from checker.records.accounts import SetAside
from checker.records.batches import Batch
from checker.records.entries import placeholder
from checker.records.grid import Grid, cell_text
from checker.sources.problems import Location, Problem
from checker.sources.wording import did_you_mean, listed, quoted


class TableReading(NamedTuple):
    """`related` is false for a table that shows no sign of being design data."""

    batches: list[Batch]
    problems: list[Problem]
    set_aside: list[SetAside]
    related: bool


def read_table(grids: list[Grid], context: TableContext) -> TableReading:
    sheets: list[Sheet] = []
    problems: list[Problem] = []
    set_aside, others, related = [], [], False
    layouts, context = find_layouts(grids, context)
    for grid in (grid for grid in grids if grid.columns):
        where = Location(grid.file, sheet=grid.sheet)
        if grid.sheet in context.ignored_sheets:
            set_aside.append(SetAside(where, "listed under 'ignore_sheets'"))
            continue
        layout = layouts[id(grid)]
        complaint = _complaint(grid, layout, context) if layout else None
        is_a_list = layout is not None and is_headed_as_a_list(grid, layout, context)
        related |= is_a_list
        if layout and not complaint:
            sheets.append(read_sheet(grid, layout, context, problems))
        elif complaint and is_a_list:
            problems.append(complaint)
        else:
            others.append((grid, layout, complaint))
    passed_over = []
    for grid, layout, complaint in others:
        if problem := _unread_subjects(grid, layout, complaint, sheets, context, is_related=bool(sheets) or related):
            problems.append(problem)
            related = True
        else:
            passed_over.append(SetAside(Location(grid.file, sheet=grid.sheet), no_list_of(context.kind.schema.name)))
    if sheets or related:
        set_aside += passed_over
    elif not problems:
        problems.append(next((complaint for _, _, complaint in others if complaint), _no_header(grids, context)))
    problems += _absent_filters(sheets, context)
    return TableReading(told_apart(sheets, problems), problems, set_aside, related)


def find_layouts(grids: list[Grid], context: TableContext) -> tuple[dict[int, Layout | None], TableContext]:
    """Each sheet's header. A filled column in one sheet may show that further columns are meant in all of them."""
    read = [grid for grid in grids if grid.columns and grid.sheet not in context.ignored_sheets]
    layouts = {id(grid): find_layout(grid, context) for grid in read}
    wider = context.with_fields_in_use(name for grid in read for name in _stated(grid, layouts[id(grid)], context))
    return (layouts, context) if wider is context else find_layouts(grids, wider)


def _stated(grid: Grid, layout: Layout | None, context: TableContext) -> Iterator[str]:
    """The fields that bring others into use, and of which a sheet that is read says anything."""
    if layout is None:
        return
    for at, meaning in layout.meanings.items():
        if meaning.target in companions(context.kind) and not _complaint(grid, layout, context):
            column, rows = grid.columns[at], np.arange(layout.header_rows.stop, grid.height)
            texts = (cell_text(column.cells[code]) for code in used_codes(column, rows))
            if any(placeholder(text) not in ("blank", "cleared") for text in texts):
                yield meaning.target


def _unread_subjects(
    grid: Grid,
    layout: Layout | None,
    complaint: Problem | None,
    sheets: list[Sheet],
    context: TableContext,
    *,
    is_related: bool,
) -> Problem | None:
    """The error for a sheet that is not headed as a list, but could change a verdict all the same."""
    what = context.kind.schema.name
    leave_out = "list the sheet under 'ignore_sheets'" if grid.sheet is not None else "leave the file out with 'files'"
    if where := lists_in_columns(grid, context):
        message = f"the {what}s seem to stand in columns here; give each a row, or {leave_out}"
        return Problem(message, where, code="table")
    ids = {name for sheet in sheets for name in sheet.batch.ids}
    if layout and sheets and adds_to(grid, layout, ids, context):
        return complaint
    if sheets and (where := unknown_figures_of(grid, ids, context)):
        message = f"this column has figures for {what}s that another sheet lists, under a header that is not known"
        return Problem(f"{message}; move it to that list, or {leave_out}", where, code="table")
    if where := first_row_of_data(grid, [sheet.values.layout for sheet in sheets], context, is_related=is_related):
        if complaint and layout and layout.score[0] > 1 and not is_related:
            return complaint
        message = f"this row looks like a {what}, but the sheet has no header that is known"
        return Problem(f"{message}; name its columns under 'columns', or {leave_out}", where, code="table")
    return None


def _no_header(grids: list[Grid], context: TableContext) -> Problem:
    message = f"no header was recognised, so there is no {context.kind.schema.name} to check"
    way_out = "name the columns under 'columns' in acoustilint.yaml"
    return Problem(f"{message}; {way_out}", Location(grids[0].file if grids else ""), code="table")


def no_list_of(what: str) -> str:
    return f"no list of {what}s was found in it"


def _absent_filters(sheets: list[Sheet], context: TableContext) -> Iterator[Problem]:
    labels = [sheet.values.layout.labels for sheet in sheets]
    for named, _ in context.headers.project.skip_rows if sheets else ():
        if not any(map(named.positions, labels)):
            advice = did_you_mean(named.name, (label for some in labels for label in some))
            message = f"'skip_rows' names {quoted(named.name)}, but there is no such column{advice}"
            yield Problem(message, Location(sheets[0].batch.file), code="table")


def _complaint(grid: Grid, layout: Layout, context: TableContext) -> Problem | None:
    """Why a sheet with this header cannot be read at all."""
    kind, where = context.kind, grid.location(layout.header_rows.start, 0)
    lacking = [] if layout.id_columns else [ID]
    is_given = context.gives_key_field(with_presets=layout.column_of(kind.preset_field) is not None)
    is_chosen = context.is_design and any(layout.column_of(name) is not None for name in kind.skip_unless)
    if context.key_field and layout.column_of(context.key_field) is None and not (is_given or is_chosen):
        lacking.append(context.key_field)
    if not lacking and any(meaning.target != ID for meaning in layout.meanings.values()):
        return None
    if ID in lacking and context.headers.project.id_columns:
        return next(absent_columns(grid, layout, context), None) or Problem(
            "no column holds the id", where, code="table"
        )
    names = [context.headers.fields[target].title if target != ID else f"{kind.schema.name} id" for target in lacking]
    unread = [label for at, label in enumerate(layout.labels) if label and at not in layout.meanings]
    # The columns that are known to be about something else are the last to be meant.
    unread.sort(key=lambda label: context.unknown_headers.possibilities(label).is_other)
    message = f"no column holds the {listed(names, 'or the') or 'data'}"
    if unread:
        message += (
            f"; if one of {listed(map(quoted, unread), 'or', most=6)} does, say so under 'columns' in acoustilint.yaml"
        )
        if context.key_field in lacking:
            message += ", with the meaning of its codes"
        if ID in lacking:
            message += ", or under 'id_columns' if the id is in parts"
    elif lacking:
        message += f"; add one, or move the data into the list of {kind.schema.name}s"
    if grid.sheet is not None:
        message += "; or list the sheet under 'ignore_sheets'"
    elif not unread:
        message += "; or leave the file out with 'files'"
    return Problem(message, where, code="table")
