"""What a report must know of a workbook that was read, to write into a copy of it."""

from typing import NamedTuple

# The titles of the columns of verdicts and of findings. The second pair is for a table that has one of the first.
AUDIT_TITLES = (("Audit verdict", "Audit findings"), ("Acoustilint audit verdict", "Acoustilint audit findings"))


class AuditColumn(NamedTuple):
    """A column that an earlier report added, and the rows in which it has anything but its title."""

    position: int
    title: str
    rows: list[int]


class FormSheet(NamedTuple):
    """`cells` has the row and column where each field's value is missing, or else where it stands."""

    header_row: int
    cells: dict[str, tuple[int, int]]


class SheetAccount(NamedTuple):
    """`width` counts only the user's columns. `audit_columns` are keyed by the place of their title in its pair."""

    width: int
    audit_columns: dict[int, AuditColumn]
    form: FormSheet | None = None


class ReportSheet(NamedTuple):
    """A sheet that an earlier report added. `answered` has each row that the user filled in, by its columns' titles."""

    usual_name: str
    answered: list[dict[str, str]]


class WorkbookAccount(NamedTuple):
    """`checksum` is the CRC-32 of the bytes that were read. Sheets are keyed by their names."""

    file: str
    checksum: int
    sheets: dict[str, SheetAccount]
    report_sheets: dict[str, ReportSheet]
