"""The workbook that a run has read, opened to write into a copy of it."""

import zlib
from pathlib import Path

from checker.reports.xlsx.book import TONES
from checker.reports.xlsx.editing.errors import CannotEditError, refusing_damage
from checker.reports.xlsx.editing.styles import Style
from checker.reports.xlsx.editing.workbook import Workbook
from checker.results.result import Result, details_of
from checker.results.sheet_layouts import WorkbookAccount
from checker.sources import limits
from checker.sources.files import read_bytes
from checker.sources.problems import InputError

_SUFFIXES = (".xlsx", ".xlsm")


def sole_workbook(result: Result) -> WorkbookAccount | None:
    """The XLSX or XLSM file that holds all the tables, or, in a run with no table, all the subjects."""
    details = details_of(result)
    files = (
        {section.file for section in details.sections if section.table}
        or {section.file for section in details.sections if section.size}
        or {problem.location.file for problem in result.errors if problem.location}
    )
    accounts = (account for account in details.workbooks if {account.file} == files)
    return next((account for account in accounts if account.file.lower().endswith(_SUFFIXES)), None)


def open_original(account: WorkbookAccount, *, macros: bool) -> Workbook:
    """Without an earlier report's marks, notes, verdicts and sheets. Raises CannotEditError."""
    try:
        data = read_bytes(Path(account.file), limits.WORKBOOK_BYTES)
    except InputError:
        raise CannotEditError("it can no longer be read") from None
    if zlib.crc32(data) != account.checksum:
        raise CannotEditError("it has changed since it was checked")
    with refusing_damage("the file"):
        workbook = Workbook(data, macros=macros)
        _remove_report(workbook, account)
    return workbook


def _remove_report(workbook: Workbook, account: WorkbookAccount) -> None:
    for name in account.report_sheets:
        workbook.remove_sheet(name)
    workbook.remove_notes()
    workbook.remove_tints()
    for name, sheet_account in account.sheets.items():
        if sheet_account.audit_columns:
            # A mark is no tint in a report that copied the rows, or after a program has dropped the named styles.
            workbook.remove_colours(name, {fill: ink for ink, fill in TONES.values()})
        for column in sheet_account.audit_columns.values():
            sheet = workbook.sheet(name)
            for row in column.rows:
                sheet.put(row, column.position, "", Style())
