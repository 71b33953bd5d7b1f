"""A table file to batches: which of its sheets hold subjects, and why one cannot be read."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.inputs.grids.grid import Grid
from checker.inputs.records import Batch
from checker.inputs.tables.headers import ID
from checker.inputs.tables.layout import Layout, find_layout
from checker.inputs.tables.rows import inherited_entry
from checker.inputs.tables.sheets import TableContext, read_sheet
from checker.problems import Location, Problem, listed, quoted

# The sheets that our own workbook report adds to the user's rows.
REPORT_SHEETS = ("Audit summary", "Audit findings", "Audit checklist", "Audit subjects", "Audit documents")
# A sheet that names this many fields is meant as design data, even if it cannot be read as it stands.
_FIELDS_OF_A_LIST = 3


class TableReading(NamedTuple):
    """`related` is false for a table that shows no sign of being design data."""

    batches: list[Batch]
    problems: list[Problem]
    remarks: list[str]
    related: bool


def read_table(grids: list[Grid], context: TableContext) -> TableReading:
    batches: list[Batch] = []
    problems: list[Problem] = []
    other_sheets, complaints, related = [], [], False
    for grid in grids:
        layout = None if grid.sheet in (*context.ignored_sheets, *REPORT_SHEETS) else find_layout(grid, context.headers)
        complaint = _complaint(grid, layout, context) if layout else None
        if layout and not complaint:
            batches.append(read_sheet(grid, layout, context, problems))
        elif layout and complaint and _is_a_list(layout, context):
            problems.append(complaint)
        else:
            other_sheets.append(grid.sheet or "")
            complaints += [complaint] if complaint else []
        related |= bool(layout and _is_a_list(layout, context))
    if not batches and not problems:
        what = context.inherited.kind.shape.name
        message = f"no header was recognised, so there is no {what} to check; name the columns under 'columns'"
        problems += complaints[:1] or [
            Problem(f"{message} in acoustilint.yaml", Location(grids[0].file if grids else ""))
        ]
    return TableReading(batches, problems, list(_remarks(batches, other_sheets, context)), related)


def _remarks(batches: list[Batch], other_sheets: list[str], context: TableContext) -> Iterator[str]:
    if batches and other_sheets:
        yield f"nothing was read from {listed(f'sheet {quoted(sheet)}' for sheet in other_sheets)}"
    held = {column.field for batch in batches for column in batch.columns}
    unseen = [quoted(header) for target, header in context.headers.configured_targets().items() if target not in held]
    if batches and unseen:
        yield f"the project names the column {listed(unseen)}, but the table has none"


def _is_a_list(layout: Layout, context: TableContext) -> bool:
    """Common words such as id, class and size are not enough: an unrelated table may have them all."""
    sure = [meaning.target for meaning in layout.meanings.values() if meaning.sureness > 1]
    decisive = ID in (m.target for m in layout.meanings.values()) and context.inherited.kind.skip_without in sure
    plain = not context.inherited.kind.skip_without and len(layout.meanings) > 2
    return decisive or plain or (len(sure) > 1 and len(layout.meanings) >= _FIELDS_OF_A_LIST)


def _complaint(grid: Grid, layout: Layout, context: TableContext) -> Problem | None:
    inherited, kind = context.inherited, context.inherited.kind
    needed = [ID]
    by_preset = layout.column_of(kind.preset_field) is not None or inherited.usual
    givers = [inherited.defaults, *(inherited.presets.values() if by_preset else ())]
    given = (inherited_entry(kind.shape, draft, kind.skip_without) for draft in givers)
    if kind.skip_without and not any(entry and entry.state != "cleared" for entry in given):
        needed.append(kind.skip_without)
    lacking = [target for target in needed if layout.column_of(target) is None]
    if not lacking and len(layout.meanings) > 1:
        return None
    names = [context.headers.fields[target].title if target != ID else f"{kind.shape.name} id" for target in lacking]
    unread = [quoted(label) for at, label in enumerate(layout.labels) if label and at not in layout.meanings]
    message = f"no column holds the {listed(names, 'or the') or 'data'}"
    if unread:
        message += f"; if one of {listed(unread, 'or', most=6)} does, say so under 'columns' in acoustilint.yaml"
        message += ", with the meaning of its codes" * (kind.skip_without in lacking)
    if grid.sheet is not None:
        message += "; or list the sheet under 'ignore_sheets'"
    return Problem(message, grid.location(layout.header_rows.start, 0))
