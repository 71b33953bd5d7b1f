"""One sheet with a known layout to a batch of subjects."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.inputs.drafts import Draft, TableCells
from checker.inputs.grids.grid import Cell, Grid
from checker.inputs.presets import Inheritance
from checker.inputs.records import Batch, ColumnReading, assemble
from checker.inputs.tables.body import body_rows, shifted_rows, unmerged
from checker.inputs.tables.cells import cell_problems, decoded, read_column, texts_of, used_codes, with_designation
from checker.inputs.tables.headers import ID, Headers, Meaning
from checker.inputs.tables.layout import Layout
from checker.inputs.tables.rows import drafts_of, inherited_entry
from checker.language.columns import Array
from checker.problems import Problem, listed, quoted
from checker.quantities.errors import NotationError
from checker.quantities.numbers import Decimals, settle
from checker.rulesets.model import Field, Ruleset

_ANY_ID = Meaning(ID, 0)
_NOT_AN_ID = re.compile(r"\0(?:[-–—?]*|#[^\0]*[!?#]|#N/A|Err:\d+|N/A|n/a|TB[ACD]|tb[acd])\0")


class TableContext(NamedTuple):
    """What every sheet of a project is read with. `decimals` is the project's own setting, if it has one."""

    ruleset: Ruleset
    inherited: Inheritance
    headers: Headers
    decimals: Decimals | None
    ignored_sheets: tuple[str, ...]


def read_sheet(grid: Grid, layout: Layout, context: TableContext, problems: list[Problem]) -> Batch:
    kind, id_column = context.inherited.kind, layout.column_of(ID) or 0
    body, notes = body_rows(grid, layout, context.headers, problems)
    grid = unmerged(grid, layout.header_rows.stop)
    faults = list(_header_faults(grid, layout, context))
    problems += faults
    shifted = shifted_rows(grid, layout, body, problems)
    bases, base_of, reasons = _presets(grid, layout, context.inherited, body)
    wanted = _wanted(grid, layout, context, body, bases, base_of) | shifted
    wanted |= _continuations(grid, layout, body, wanted)
    rows, base_of, shifted = body[wanted], base_of[wanted], shifted[wanted]
    sound = rows[~shifted]
    if (presets := layout.column_of(kind.preset_field)) is not None:
        problems += cell_problems(grid, presets, layout.labels[presets], reasons, sound)
    layout = _with_notation(grid, layout, context, body)
    cells: dict[Field, TableCells] = {}
    for position, meaning in layout.meanings.items():
        if declared := context.headers.fields.get(meaning.target):
            cells[declared] = read = read_column(grid.columns[position], position, declared, meaning, rows)
            reasons = [entry.note if entry.state == "bad" else "" for entry in read.entries]
            problems += cell_problems(grid, position, layout.labels[position], reasons, sound)
    ids, unnamed = _ids(grid, id_column, layout.labels[id_column], rows, problems)
    drafts, draft_of = drafts_of(kind.shape, cells, bases, base_of, unnamed | bool(faults), rows)
    if shifted.any():
        # Their cells stand under the wrong headers, so nothing can be said of them.
        drafts, draft_of = [*drafts, Draft(faulty=True)], np.where(shifted, len(drafts), draft_of)
    return Batch(
        grid.file,
        context.ruleset,
        kind,
        assemble(kind.shape, drafts, draft_of, grid, rows),
        ids,
        skipped=len(body) - len(rows),
        id_column=id_column,
        header_rows=layout.header_rows,
        columns=readings(layout),
        note_rows=tuple(notes.tolist()),
    )


def _header_faults(grid: Grid, layout: Layout, context: TableContext) -> Iterator[Problem]:
    """Besides headers that cannot be read: one that seems to be for a field whose inherited value would stand in."""
    inherited = context.inherited
    givers = [inherited.defaults, *inherited.presets.values()]

    def stands_in(target: str) -> bool:
        entries = (inherited_entry(inherited.kind.shape, draft, target) for draft in givers)
        return layout.column_of(target) is None and any(entries)

    for position, label in enumerate(layout.labels):
        fault = ""
        if position in layout.meanings:
            fault = layout.meanings[position].fault
        elif targets := listed(filter(stands_in, context.headers.near_misses(label)), "or"):
            way_out = "name or 'ignore' it under 'columns'"
            fault = f"this may be {targets}, whose inherited value would be checked instead; {way_out}"
        if fault:
            yield Problem(f"{quoted(label)}: {fault}", grid.location(layout.header_rows.start, position))


def _continuations(grid: Grid, layout: Layout, rows: Array, wanted: Array) -> Array:
    """Rows with data but no id, below a row that is checked. They may be further parts of it, and are not dropped."""
    named: Array = grid.columns[layout.column_of(ID) or 0].codes[rows] != 0
    if named.all():
        return ~named
    numbers = (
        np.array([text[:1].isdigit() for text in texts_of(grid.columns[at])])[grid.columns[at].codes[rows]]
        for at in layout.meanings
    )
    above = np.maximum.accumulate(np.where(named, np.arange(len(rows)), 0))
    continuing: Array = ~named & wanted[above] & (sum(numbers, np.zeros(len(rows), int)) > 0)
    return continuing


def readings(layout: Layout) -> tuple[ColumnReading, ...]:
    found = []
    for position, label in enumerate(layout.labels):
        meaning = layout.meanings.get(position, Meaning("", 0))
        unit = meaning.notation.designation or (meaning.notation.unit.spelling if meaning.notation.unit else "")
        found += [ColumnReading(position, label, meaning.target, unit)] * bool(label)
    return tuple(found)


def _presets(grid: Grid, layout: Layout, inherited: Inheritance, rows: Array) -> tuple[list[Draft], Array, list[str]]:
    """What the rows can inherit, which of these each row does, and for each distinct cell what is wrong with it."""
    unknown = replace(inherited.defaults, faulty=True)
    position = layout.column_of(inherited.kind.preset_field)
    if position is None:
        return [inherited.base("") or unknown], np.zeros(len(rows), np.intp), []
    column = grid.columns[position]
    bases, reasons = [inherited.base("") or unknown], [""] * len(column.cells)
    by_code, numbers = np.zeros(len(column.cells), np.intp), {id(bases[0]): 0}
    for code in used_codes(column, rows):
        try:
            name = decoded(column.cells[code], layout.meanings[position])
            if (base := inherited.base(name)) is None:
                raise NotationError(inherited.unknown(name))
        except NotationError as error:
            base, reasons[code] = unknown, str(error)
        by_code[code] = numbers.setdefault(id(base), len(bases))
        if by_code[code] == len(bases):
            bases.append(base)
    return bases, by_code[column.codes[rows]], reasons


def _wanted(
    grid: Grid, layout: Layout, context: TableContext, rows: Array, bases: list[Draft], base_of: Array
) -> Array:
    """Which rows ask for a check: those that have or inherit the field without which a row is skipped."""
    kind = context.inherited.kind
    if not kind.skip_without:
        return np.ones(len(rows), bool)
    entries = (inherited_entry(kind.shape, base, kind.skip_without) for base in bases)
    position = layout.column_of(kind.skip_without)
    # Where the preset is what would give the field, a row with an unknown preset may well need a check.
    in_doubt = position is None or any(
        kind.skip_without in draft.values for draft in context.inherited.presets.values()
    )
    by_base = [
        (e is not None and e.state != "cleared") or (b.faulty and in_doubt) for e, b in zip(entries, bases, strict=True)
    ]
    inherits: Array = np.array(by_base)[base_of]
    if position is None:
        return inherits
    column = grid.columns[position]
    read = read_column(column, position, kind.shape.fields[kind.skip_without], layout.meanings[position], rows)
    states = np.array([entry.state for entry in read.entries])
    codes = column.codes[rows]
    wanted: Array = np.where((states == "blank")[codes], inherits, (states != "cleared")[codes])
    return wanted | bool(layout.meanings[position].fault)


def _with_notation(grid: Grid, layout: Layout, context: TableContext, rows: Array) -> Layout:
    """Settle the decimal separator by a column's own cells, else by the sheet's, else by the file's form."""
    forms = {
        at: declared.form for at, m in layout.meanings.items() if (declared := context.headers.fields.get(m.target))
    }
    texts = {
        at: [
            cell for code in used_codes(grid.columns[at], rows) if isinstance(cell := grid.columns[at].cells[code], str)
        ]
        for at, form in forms.items()
        if form in ("number", "count")
    }
    of_sheet = settle(text for some in texts.values() for text in some)
    meanings = dict(layout.meanings)
    for at, form in forms.items():
        candidates = (context.decimals, settle(texts.get(at, ())), of_sheet, grid.decimals)
        decimals = next(
            (found for found in candidates if found and found is not Decimals.UNSETTLED), Decimals.UNSETTLED
        )
        notation = replace(meanings[at].notation, decimals=decimals)
        if form == "nominal-size" and not notation.designation:
            notation = with_designation(notation, grid.columns[at], rows)
        meanings[at] = meanings[at]._replace(notation=notation)
    return replace(layout, meanings=meanings)


def _ids(grid: Grid, position: int, label: str, rows: Array, problems: list[Problem]) -> tuple[list[str], Array]:
    """Each row's id, and which rows have none."""
    column = grid.columns[position]
    codes = column.codes[rows]
    ids = [*map(texts_of(column).__getitem__, codes.tolist())]
    # Nearly every cell is an id, so one search of them all comes before a look at each.
    if grid.sheet is None and codes.all() and not _NOT_AN_ID.search("\0" + "\0".join(ids) + "\0"):
        return ids, np.zeros(len(rows), bool)
    reasons = [_why_no_id(cell) for cell in column.cells]
    problems += cell_problems(grid, position, label, reasons, rows)
    unnamed: Array = np.array([*map(bool, reasons)])[codes]
    for at in np.flatnonzero(unnamed).tolist():
        ids[at] = f"{grid.sheet or ''} row {rows[at] + 1}".strip()
    return ids, unnamed


def _why_no_id(cell: Cell) -> str:
    try:
        text = decoded(cell, _ANY_ID)
    except NotationError as error:
        return str(error)
    return "this row has no id" if _NOT_AN_ID.match(f"\0{text}\0") else ""
