"""The user's lists with the proposals filled in: in their own workbook, or as a copy."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePath

from checker.reports.design.tables import why_text
from checker.reports.xlsx.book import TONES, Book, sheet_name
from checker.reports.xlsx.editing.errors import CannotEditError
from checker.reports.xlsx.editing.ranges import Range, cell_name
from checker.reports.xlsx.editing.user_sheets import UserSheet
from checker.reports.xlsx.editing.workbook import Workbook
from checker.reports.xlsx.rows import lay_out
from checker.results.accounts import BASIS_HEADER, BASIS_SHEET
from checker.results.designed_lines import DesignSection
from checker.results.designs import DesignedLine
from checker.results.filled_documents import BasisRow, filled_document
from checker.results.filled_tables import NewCells, filled_table
from checker.results.sheet_layouts import SheetLayout

# The tone of a cell that holds a proposal.
_PROPOSED = "pass"
_ADDED_WIDTH = 16
_NARROWEST, _WIDEST = 9, 40


def fill_in_place(book: Book, workbook: Workbook, section: DesignSection, width: int) -> None:
    """`width` is the number of the user's columns."""
    layout, filled, merged = section.sheet_layout(), filled_table(section), section.sheet_copy().merged
    sheet = workbook.sheet(section.sheet or "")
    for column, cells in filled.changed.items():
        for row, value in _shown_cells(merged, column, cells):
            _put(book, sheet, row, column, value)
    if filled.changed:
        workbook.recalculate_on_opening()
    if filled.added:
        _add_columns(book, sheet, layout, filled.added, width)
    for row, line in _unresolved(section, layout).items():
        place = sheet.shown_cell(row, layout.id_column)
        sheet.tint(*place, TONES[line.verdict][1])
        book.note(sheet, *place, _note(line))


def _put(book: Book, sheet: UserSheet, row: int, column: int, value: str | float) -> None:
    """In a style of ours, since the cell's own may strike the value through, or show another unit after it."""
    sheet.put(row, column, value, book.style_of(value, "ruled"))
    sheet.tint(row, column, TONES[_PROPOSED][1])


def _shown_cells(
    merged: tuple[tuple[int, int, int, int], ...], column: int, cells: NewCells
) -> Iterator[tuple[int, str | float]]:
    """A merged cell can be changed only if all its rows get the same."""
    covered: set[int] = set()
    for top, left, bottom, right in merged:
        if left <= column <= right and any(row in cells for row in range(top, bottom + 1)):
            if left != right or len({cells.get(row) for row in range(top, bottom + 1)}) > 1:
                raise CannotEditError(f"the merged cell {cell_name(top, left)} would need more than one value")
            covered.update(range(top + 1, bottom + 1))
    return ((row, value) for row, value in cells.items() if row not in covered)


def _add_columns(book: Book, sheet: UserSheet, layout: SheetLayout, added: Mapping[str, NewCells], width: int) -> None:
    header = layout.header_rows
    title_row = min(sheet.filter_rows() & set(header) & set(layout.headers), default=header.start + layout.fullest)
    first = sheet.free_columns(len(added), width, range(min(layout.headers, default=0), layout.height))
    for column, (title, cells) in enumerate(added.items(), first):
        sheet.widen(column, _ADDED_WIDTH)
        for row, place in layout.headers.items():
            sheet.put(row, column, title if place == title_row - header.start else "", book.format("header"))
        for row, value in cells.items():
            _put(book, sheet, row, column, value)
    if not sheet.extend_filters(title_row, dict(enumerate(added, first)), layout.id_column):
        raise CannotEditError(f"the table on the sheet {sheet.name} cannot take in further columns")


def write_copy(book: Book, section: DesignSection, taken: set[str]) -> None:
    """Each cell in its place. A merged cell below the header is written out in each of its rows."""
    layout, copy, filled = section.sheet_layout(), section.sheet_copy(), filled_table(section)
    added = dict(enumerate(filled.added, len(copy.codes)))
    changed = filled.changed | {column: filled.added[title] for column, title in added.items()}
    sheet = book.sheet(sheet_name(section.sheet or PurePath(section.batch.file).stem, taken))
    lay_out(book, sheet, copy, layout, dict.fromkeys(added, _ADDED_WIDTH))
    kept = (one for one in copy.merged if one[2] < layout.header_rows.stop or not _has_subject(one, layout))
    sheet.merge([Range(*one) for one in kept if one[3] < len(copy.codes)])
    unresolved = _unresolved(section, layout)
    for row in range(layout.height):
        base = (
            "own-header"
            if row in layout.headers
            else "ruled"
            if row in layout.subjects or row in layout.skipped
            else ""
        )
        for column in range(len(copy.codes) + len(added)):
            value, role = copy.cells[column][copy.codes[column][row]] if column not in added else ("", "")
            if column in added and row in layout.headers:
                value, role = added[column] if layout.headers[row] == layout.fullest else "", "header"
            elif row in changed.get(column, ()):
                value, role = changed[column][row], _PROPOSED
            elif column == layout.id_column and row in unresolved:
                role = f"{role} {unresolved[row].verdict}"
                book.note(sheet, row, column, _note(unresolved[row]))
            if value != "" or base:
                book.put(sheet, row, column, value, f"{base} {role}")


def _has_subject(merged: tuple[int, int, int, int], layout: SheetLayout) -> bool:
    return any(row in layout.subjects for row in range(merged[0], merged[2] + 1))


def write_document(book: Book, section: DesignSection, taken: set[str]) -> None:
    name = sheet_name(section.sheet or PurePath(section.batch.file).stem, taken)
    filled, sheet, unresolved = filled_document(section, name), book.sheet(name), section.unresolved()
    widths = (
        max(len(path) + 3, *(len(line.cells.get(path, "")) + 1 for line in filled.lines)) for path in filled.columns
    )
    book.table(
        sheet, [(p, min(max(w, _NARROWEST), _WIDEST)) for p, w in zip(filled.columns, widths, strict=True)], frozen=1
    )
    sheet.autofilter(0, 0, len(filled.lines), len(filled.columns) - 1)
    for row, line in enumerate(filled.lines, 1):
        for column, path in enumerate(filled.columns):
            tone = _PROPOSED if path in line.changed else ""
            if column == 0 and line.row in unresolved:
                tone = unresolved[line.row].verdict
                book.note(sheet, row, column, _note(unresolved[line.row]))
            book.put(sheet, row, column, line.cells.get(path, ""), f"ruled {tone}")
    write_basis(book, sheet_name(BASIS_SHEET, taken), filled.basis)


def write_basis(book: Book, name: str, rows: Iterable[BasisRow]) -> None:
    basis = book.sheet(name)
    book.table(basis, list(zip(BASIS_HEADER, (12, 20, 30, 70), strict=True)))
    for row, texts in enumerate(rows, 1):
        for column, text in enumerate(texts):
            book.put(basis, row, column, text, "ruled wrap")


def _unresolved(section: DesignSection, layout: SheetLayout) -> dict[int, DesignedLine]:
    """The lines that have no proposal, by their rows in the sheet."""
    lines = section.unresolved()
    return {row: lines[at] for row, at in layout.subjects.items() if at in lines}


def _note(line: DesignedLine) -> list[str]:
    return ["No proposal, so this row is as it was:", why_text(line)]
