"""A design as a workbook: the user's lists with the proposals filled in, and sheets that sum them up."""

import textwrap
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from checker.reports import provenance
from checker.reports.design import lists, tables
from checker.reports.phrases import cell
from checker.reports.value_tables import by_band
from checker.reports.xlsx.book import Book, new_workbook, sheet_name
from checker.reports.xlsx.editing.errors import CannotEditError, refusing_damage
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.originals import open_original
from checker.reports.xlsx.workbook import XlsxReport
from checker.results.accounts import DESIGN_SHEETS
from checker.results.design_details import design_details
from checker.results.designs import Design
from checker.results.filled_documents import basis_rows
from checker.results.result import details_of
from checker.results.sheet_layouts import WorkbookAccount
from checker.results.values import Value
from checker.sources.problems import Location, input_error
from checker.sources.version import __version__
from checker.sources.wording import counted, sentence

_SUMMARY, _PROPOSALS, _BANDS, _PROJECT = DESIGN_SHEETS
_ERRORS = 20
_LINE_CHARACTERS = 100

Cell = str | float


def xlsx_report(design: Design, *, macros: bool = False) -> XlsxReport:
    """The user's own workbook if it holds all the lines, and else a new one. Raises InputError."""
    _refuse_faulty_documents(design)
    details, remarks = design_details(design), []
    shorten = provenance.shortener(details_of(details.check))
    if account := _sole_workbook(design):
        try:
            with refusing_damage("the file"):
                workbook = open_original(account, macros=macros)
                book = Book(details.title, shorten, workbook)
                for section in details.sections:
                    if section.is_a_table:
                        lists.fill_in_place(book, workbook, section, account.sheets[section.sheet or ""].width)
                return _finished(book, design, {name.casefold() for name in workbook.sheet_names})
        except CannotEditError as error:
            name = PurePath(account.file).name
            remarks.append(f"This is a new workbook with the values of {name}, which could not be filled in: {error}.")
    book = Book(details.title, shorten, new_workbook(details.title, macros=macros))
    book.remarks += remarks
    taken = {name.casefold() for name in DESIGN_SHEETS}
    for section in (section for section in details.sections if section.has_lines):
        (lists.write_copy if section.is_a_table else lists.write_document)(book, section, taken)
    return _finished(book, design, set())


def _refuse_faulty_documents(design: Design) -> None:
    """What is wrong in a document, such as a repeated key, might not survive the copy, which could then pass."""
    details = design_details(design)
    documents = {section.batch.file for section in details.sections if not section.is_a_table}
    for problem in design.errors:
        if not details.sections or (problem.location and problem.location.file in documents):
            where = Location(problem.location.file) if problem.location else None
            raise input_error("no workbook is written while this input has errors", where, code="file")


def _sole_workbook(design: Design) -> WorkbookAccount | None:
    details = design_details(design)
    sections = [section for section in details.sections if section.has_lines]
    files = {section.batch.file if section.is_a_table else "" for section in sections}
    accounts = (account for account in details_of(details.check).workbooks if files == {account.file})
    return next((account for account in accounts if account.file.lower().endswith((".xlsx", ".xlsm"))), None)


def _finished(book: Book, design: Design, taken: set[str]) -> XlsxReport:
    summary = book.sheet(sheet_name(_SUMMARY, taken), landscape=False)
    _write_proposals(book, book.sheet(sheet_name(_PROPOSALS, taken)), design)
    if spectra := tables.spectra_of(design.lines):
        _write_bands(book, book.sheet(sheet_name(_BANDS, taken)), spectra)
    project = design_details(design).project
    # A workbook that is filled in place may have brought its settings along, and then keeps that sheet.
    if project and (project.location.sheet or "").casefold() not in taken:
        lists.write_basis(book, sheet_name(_PROJECT, taken), basis_rows(project))
    _write_summary(book, summary, design)
    return XlsxReport(book.finished(), book.remarks)


def _number(value: Value | None) -> Cell:
    """Rounded as in the text. A bound stays text, so that nobody takes it for the figure."""
    if value and isinstance(value.value, float) and not value.bound:
        return float(cell(value.value, value.unit))
    return tables.figure(value) if value else ""


def _put_row(book: Book, sheet: NewSheet, row: int, cells: Sequence[Cell], roles: str = "ruled") -> None:
    for column, value in enumerate(cells):
        book.put(sheet, row, column, book.own(value) if isinstance(value, str) else value, roles)


def _write_proposals(book: Book, sheet: NewSheet, design: Design) -> None:
    details = design_details(design)
    names = tables.single_names(details, design.lines)
    columns = [("Line", 22), ("Verdict", 12), ("Class", 8), ("Stated class", 9), ("System", 16), ("Runner-up", 26)]
    columns += [*((tables.heading(details.headings[name]), 12) for name in names), ("Estimate", 11), ("Remarks", 70)]
    book.table(sheet, columns, frozen=1)
    sheet.autofilter(0, 0, len(design.lines), len(columns) - 1)
    for row, line in enumerate(design.lines, 1):
        runner_up = tables.runner_up_text(line) if line.runner_up else ""
        texts = (line.id, "", line.needed_class or "", line.stated_class or "", line.system or "", runner_up)
        figures = (_number(line.values.get(name)) for name in names)
        _put_row(book, sheet, row, [*texts, *figures, "yes" if line.estimate else ""])
        book.put(
            sheet, row, 1, line.verdict, "ruled faint" if line.verdict == "skipped" else f"ruled bold {line.verdict}"
        )
        book.put(sheet, row, len(columns) - 1, book.own(sentence(tables.why_text(line))), "ruled wrap")


def _write_bands(book: Book, sheet: NewSheet, spectra: list[tuple[str, Value]]) -> None:
    bands = tables.bands_of(spectra)
    book.table(
        sheet, [("Line", 22), ("Spectrum", 42), *((f"{band} Hz", 9) for band in bands), ("Estimate", 11)], frozen=1
    )
    sheet.autofilter(0, 0, len(spectra), len(bands) + 2)
    for row, (name, value) in enumerate(spectra, 1):
        levels = (round(by_band(value)[band], 1) if band in by_band(value) else "" for band in bands)
        _put_row(book, sheet, row, [name, tables.spectrum_title(value), *levels, "yes" if value.estimate else ""])


def _write_summary(book: Book, sheet: NewSheet, design: Design) -> None:
    details = design_details(design)
    totals = tables.totals_table(details)
    for column in range(len(totals.header)):
        book.widen(sheet, column, 14 if column else 26)
    book.put(sheet, 0, 0, "Design proposal", "faint")
    sheet.put_cells(1, (), height=24)
    book.put(sheet, 1, 0, book.own(details.title), "title")
    book.put(sheet, 3, 0, sentence(design.verdict), f"title {design.verdict}")
    book.put(sheet, 4, 0, book.own(f"{sentence(details.tally)}."), "bold")
    row = 6
    if design.totals:
        _put_row(book, sheet, row, totals.header, "header")
        for total in (*design.totals, details.grand_total):
            row += 1
            sums = (_number(total.values.get(name)) for name in details.grand_total.values)
            _put_row(
                book, sheet, row, [total.system or "All", total.lines, *sums], "ruled" if total.system else "ruled bold"
            )
        row += 2
    sentences = (*(totals.notes if design.totals else ()), *_sentences(book, design))
    lines = (
        line for text in sentences for line in textwrap.wrap(book.own(text), _LINE_CHARACTERS, subsequent_indent="    ")
    )
    for at, line in enumerate(lines, row):
        book.put(sheet, at, 0, line)


def _sentences(book: Book, design: Design) -> Iterator[str]:
    details = design_details(design)
    yield f"Each line has the system with the least {design.minimise}. The cells that were filled in are green."
    if details.project:
        yield f"The sheet {_PROJECT} has the project's settings and systems. It counts where there is no project file."
    if any(line.estimate for line in design.lines):
        yield "Where the column Estimate says yes, the result rests on an estimate of the noise, as do its totals."
    yield from (f"The system {one.system} was not chosen: {one.message}." for one in design.incomplete_systems)
    yield from (
        f"{sentence(one.severity)}, {counted(len(one.ids), 'line')}: {one.rule.title} ({one.rule.reference})."
        for one in details.remarks
    )
    yield from (f"Error at {problem.location or 'the input'}: {problem.message}" for problem in design.errors[:_ERRORS])
    if len(design.errors) > _ERRORS:
        yield f"... and {counted(len(design.errors) - _ERRORS, 'more error')}."
    yield from (*design.notes, *book.remarks, *details.account)
    yield f"Made by acoustilint {__version__}, against {' and '.join(one.cited_as for one in design.rulesets)}."
