"""Step 2: a sheet's first rows, and what each of its columns is read as."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from checker.authoring.column_mapping import Code, code_choices, codes_of, mapping_of
from checker.authoring.sheet_previews import (
    ID,
    ID_PART,
    IGNORE,
    MARKS_ROWS,
    MOST_CODES,
    ColumnPreview,
    SheetPreview,
    with_header_in,
)
from checker.authoring.unit_choices import unit_choices, unit_label
from checker.authoring.yaml_editing import as_list, as_mapping, value_at
from checker.results.marks import Mark
from checker.sources.problems import Problem
from checker.sources.wording import as_words, sentence
from checker.web.worker.views.params import number
from checker.web.worker.views.progress import doubts_by_column, waiting_in
from checker.web.worker.workspace import Workspace

_FIRST_ROWS = 5
_ROWS_WITH_ERRORS = 3
_TITLE_ROWS = 3
_SAMPLES = 4


@dataclass(frozen=True, slots=True)
class Column:
    """`doubts` are the values that are missing because of it. `unit` is the one that the project sets."""

    preview: ColumnPreview
    use: str
    title: str
    samples: list[str]
    unit: str
    units: list[tuple[str, str]]
    codes: list[Code]
    choices: tuple[tuple[str, str], ...]
    marks: dict[str, bool]
    errors: list[Problem]
    header_errors: list[Problem]
    doubts: list[str]

    @property
    def holds_up(self) -> bool:
        return bool(self.errors or self.doubts)


def columns(workspace: Workspace, params: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    sheets, project = snapshot.sheets, {} if snapshot.contents.is_faulty else workspace.data()
    errors = {sheet: snapshot.errors_of(sheet) for sheet in sheets}
    waiting = {sheet: waiting_in(snapshot, sheet) for sheet in sheets}
    values = {
        "sheets": sheets,
        "waiting": waiting,
        "project": project,
        "has_models": bool(snapshot.contents.model_files),
        "mappings": {key: mapping_of(project, key) for key in as_mapping(project.get("columns"))},
        "other_uses": [
            *((key, "a part of the id") for key in as_list(project.get(ID_PART))),
            *((key, "the mark of rows to leave out") for key in as_mapping(project.get(MARKS_ROWS))),
        ],
        "other_errors": [one for one in snapshot.result.errors[:20] if not any(one in own for own in errors.values())],
    }
    if not sheets:
        return values | {"sheet": None}
    wanted = (one for one in sheets if (one.file, one.name or "") == (params.get("file"), params.get("sheet", "")))
    likeliest = max(sheets, key=lambda one: (not one.is_ignored, waiting[one] > 0, one.is_known, one.height))
    chosen = next(wanted, likeliest)
    sheet = _with_chosen_header(chosen, params)
    uses = _uses(workspace, sheet)
    titles = {use: title for group in uses.values() for use, title in group.items()}
    doubts = doubts_by_column(snapshot, chosen)
    faulty = sorted({one.location.line - 1 for one in errors[chosen] if one.location and one.location.line})
    faulty = faulty[:_ROWS_WITH_ERRORS]
    shown = [
        _column(workspace, project, sheet, one, titles, errors[chosen], doubts.get(one.position, []), params)
        for one in sheet.columns
    ]
    return values | {
        "sheet": sheet,
        "chosen": chosen,
        "settled": {"file": chosen.file, "sheet": chosen.name or ""},
        "columns": shown,
        "uses": uses,
        "preset_field": snapshot.contents.kind.preset_field,
        "titles": titles,
        "lacking": {use: titles[use].lower() for use in sheet.lacking},
        "title_rows": sheet.titles(_TITLE_ROWS),
        "faulty_rows": faulty,
        "sheet_errors": [one for one in errors[chosen] if not any(one in column.errors for column in shown)],
        "rows": _rows(workspace, sheet, [*faulty, number(params, "row") - 1]),
    }


def _with_chosen_header(sheet: SheetPreview, params: dict[str, str]) -> SheetPreview:
    """The choice is needed only until the project names a column, by which the reader then finds the header."""
    if params.get("header") == "none" and sheet.possible_headers:
        return with_header_in(sheet, None)
    row = number(params, "header") - 1
    return with_header_in(sheet, row) if row in sheet.possible_headers else sheet


def _uses(workspace: Workspace, sheet: SheetPreview) -> dict[str, dict[str, str]]:
    """What a column can be used for, in groups. The fields that lists usually have come first in each."""
    kind = workspace.snapshot.contents.kind
    noun = sentence(as_words(kind.schema.name))
    groups: dict[str, dict[str, str]] = defaultdict(dict)
    groups[""] = {IGNORE: "Ignore this column", MARKS_ROWS: "Marks rows to leave out"}
    groups[noun] = {ID: f"{noun} id", ID_PART: f"Part of the {noun.lower()} id"}
    if kind.preset_field:
        groups[noun][kind.preset_field] = sentence(as_words(kind.preset_field))
    for name, field in sorted(sheet.fields.items(), key=lambda pair: pair[1].confirms):
        group = "Checklist" if field.confirms else sentence(as_words(name.partition(".")[0])) if "." in name else noun
        groups[group][name] = sentence(field.title)
    return groups


def _marks(workspace: Workspace, sheet: SheetPreview) -> dict[int, list[Mark]]:
    """By the row of the sheet."""
    if (section := workspace.snapshot.section_of(sheet)) is None:
        return {}
    return {(section.location(row).line or 0) - 1: marks for row, marks in workspace.snapshot.marks(section).items()}


def _column(
    workspace: Workspace,
    project: dict[str, Any],
    sheet: SheetPreview,
    column: ColumnPreview,
    titles: dict[str, str],
    errors: list[Problem],
    doubts: list[str],
    params: dict[str, str],
) -> Column:
    snapshot = workspace.snapshot
    use = column.use or (MARKS_ROWS if params.get("marks") == column.key else "")
    unit = str(mapping_of(project, column.key).get("unit") or "")
    units = unit_choices(sheet.fields[use]) if use in sheet.fields else ()
    choices = code_choices(sheet, column, snapshot.contents.kind)
    has_codes = choices or mapping_of(project, column.key).get("codes")
    sheets = [sheet, *(one for one in snapshot.sheets if (one.file, one.name) != (sheet.file, sheet.name))]
    marked = [str(cell) for cell in as_list(value_at(project, (MARKS_ROWS, column.key)))]
    cells = [*marked, *sheet.cells(column.position, MOST_CODES)] if use == MARKS_ROWS else []
    own_errors = [problem for problem in errors if _is_about(problem, sheet, column)]
    return Column(
        column,
        use,
        titles.get(use, ""),
        list(sheet.cells(column.position, _SAMPLES)),
        unit,
        [(one, unit_label(one)) for one in units],
        codes_of(project, sheets, column) if has_codes else [],
        choices,
        {cell: cell.casefold() in map(str.casefold, marked) for cell in cells},
        own_errors,
        [one for one in own_errors if one.location and (one.location.line or 0) <= sheet.header_rows.stop],
        doubts,
    )


def _is_about(problem: Problem, sheet: SheetPreview, column: ColumnPreview) -> bool:
    """What is wrong with a whole header is placed at its first cell."""
    where = problem.location
    if not where or where.column != column.position + 1:
        return False
    return column.position > 0 or (bool(column.use) and (where.line or 0) > sheet.header_rows.stop)


def _rows(workspace: Workspace, sheet: SheetPreview, wanted: list[int]) -> dict[int, dict[int, Mark]]:
    """The first rows and the wanted ones, each with the worst mark of each of its cells."""
    rows = {*sheet.filled_rows(sheet.header_rows.stop, _FIRST_ROWS), *wanted}
    marks = workspace.snapshot.kept((sheet.file, sheet.name), lambda: _marks(workspace, sheet))
    return {
        row: {mark.column: mark for mark in reversed(marks.get(row, [])) if mark.column is not None}
        for row in sorted(rows)
        if sheet.header_rows.stop <= row < sheet.height
    }
