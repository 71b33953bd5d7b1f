"""What became of each file, sheet, column and row: it was read, or set aside for a reason."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.sources.problems import Location

# The sheets that our own workbook report adds to the user's rows.
REPORT_SHEETS = (
    "Audit summary",
    "Audit findings",
    "Audit checklist",
    "Audit subjects",
    "Audit documents",
    "Audit single numbers",
)

IGNORED, EMPTY = "ignored by the project", "empty"
# Those that `design` adds. The last has a copy of the project's settings.
PROJECT_SHEET = "Design project"
DESIGN_SHEETS = ("Design summary", "Design proposals", "Design octave bands", PROJECT_SHEET)
# The first sheet of the workbook that `takeoff` writes.
TAKEOFF_SHEET = "Take-off summary"
# A workbook holds a document as a sheet of its subjects, and this sheet with all the rest.
BASIS_SHEET = "Design basis"
BASIS_HEADER = ("Section", "Name", "Field", "Value")


class ColumnReading(NamedTuple):
    """One column of a table. If it was not read, `field` is empty and `note` says why."""

    position: int
    header: str
    field: str = ""
    unit: str = ""
    note: str = ""


class RowsSetAside(NamedTuple):
    """Rows of a grid, counted from 0. Those that are `skipped` are subjects that ask for no check."""

    reason: str
    rows: Sequence[int]
    skipped: bool = False


class TableAccount(NamedTuple):
    """Every filled row of the sheet is in its header, is a subject, or is among `set_aside`."""

    header_rows: range
    id_column: int
    columns: tuple[ColumnReading, ...]
    set_aside: tuple[RowsSetAside, ...]


# Reasons to set aside what can hold no subjects.
LOCK_FILE = "Excel's lock file for an open workbook"
SHEET_OF_A_REPORT = "part of a report"
COLUMN_OF_A_REPORT = "a column of a report"


class SetAside(NamedTuple):
    """A file or a sheet that was not read."""

    location: Location
    reason: str


def lacking(title: str) -> str:
    """The reason to skip a subject that lacks the field with this title."""
    return f"no {title}"
