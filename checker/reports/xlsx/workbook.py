"""Put the workbook together: the summary, the user's rows, the findings and the checklist."""

from pathlib import PurePath
from typing import NamedTuple

from checker.reports.provenance import shortener
from checker.reports.xlsx.book import Book, new_workbook, sheet_name
from checker.reports.xlsx.editing.errors import CannotEditError, refusing_damage
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.findings import Copies, write_checklist, write_findings
from checker.reports.xlsx.marking import Marker
from checker.reports.xlsx.originals import open_original, sole_workbook
from checker.reports.xlsx.results import write_results
from checker.reports.xlsx.rows import write_rows
from checker.reports.xlsx.stated import write_documents, write_subjects
from checker.reports.xlsx.summary import write_summary
from checker.results.accounts import AUDIT_SHEETS
from checker.results.result import Result, details_of
from checker.results.sheet_layouts import WorkbookAccount

_SUMMARY, _FINDINGS, _CHECKLIST, _SUBJECTS, _DOCUMENTS, _RESULTS = AUDIT_SHEETS


class XlsxReport(NamedTuple):
    """`remarks` say what was left out of the user's workbook, and why. The summary has them too."""

    content: bytes
    remarks: list[str]


def xlsx_report(result: Result, *, macros: bool = False) -> XlsxReport:
    """The user's own workbook where there is one, and else a new one. With `macros`, it is an XLSM."""
    remarks = []
    if account := sole_workbook(result):
        try:
            with refusing_damage("the file"):
                return _marked(result, account, macros=macros)
        except CannotEditError as error:
            name = PurePath(account.file).name
            remarks.append(f"This is a new workbook with the values of {name}, which could not be marked: {error}.")
    return _new(result, remarks, macros=macros)


def _marked(result: Result, account: WorkbookAccount, *, macros: bool) -> XlsxReport:
    details, workbook = details_of(result), open_original(account, macros=macros)
    book, taken = Book(details.title, shortener(details), workbook), {name.casefold() for name in workbook.sheet_names}
    names = {usual: sheet_name(usual, taken) for usual in AUDIT_SHEETS}
    # A macro may know a sheet by its position.
    summary = book.sheet(names[_SUMMARY], landscape=False, first=not workbook.has_macros)
    Marker(book, workbook, account).mark(result)
    return _finished(book, result, summary, names, {(account.file, name): name for name in account.sheets})


def _new(result: Result, remarks: list[str], *, macros: bool) -> XlsxReport:
    details = details_of(result)
    book = Book(details.title, shortener(details), new_workbook(details.title, macros=macros))
    book.remarks += remarks
    summary, taken = book.sheet(_SUMMARY, landscape=False), {name.casefold() for name in AUDIT_SHEETS}
    copies: dict[tuple[str, str | None], str] = {}
    for section in details.sections:
        if section.table:
            sheet = section.table.location.sheet
            copies[section.file, sheet] = name = sheet_name(sheet or PurePath(section.file).stem, taken)
            write_rows(book, name, section)
    return _finished(book, result, summary, {name: name for name in AUDIT_SHEETS}, copies)


def _finished(book: Book, result: Result, summary: NewSheet, names: dict[str, str], copies: Copies) -> XlsxReport:
    """`names` has the name that each of our sheets takes, by its usual one."""
    details = details_of(result)
    documents = [section for section in details.sections if not section.table and section.size]
    if lists := [section for section in documents if section.is_list]:
        write_subjects(book, names[_SUBJECTS], lists)
    if singles := [section for section in documents if not section.is_list]:
        write_documents(book, names[_DOCUMENTS], singles)
    write_results(book, names[_RESULTS], details.laboratory_reports(None))
    write_findings(book, names[_FINDINGS], result, copies, _answered(result, _FINDINGS))
    write_checklist(book, names[_CHECKLIST], result, _answered(result, _CHECKLIST))
    # Last, since it says what the other sheets had no room for.
    write_summary(book, summary, result, copies)
    return XlsxReport(book.finished(), book.remarks)


def _answered(result: Result, usual_name: str) -> list[dict[str, str]]:
    sheets = (sheet for account in details_of(result).workbooks for sheet in account.report_sheets.values())
    return [row for sheet in sheets if sheet.usual_name == usual_name for row in sheet.answered]
