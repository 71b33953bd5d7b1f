"""What calamine leaves out of a sheet: errors and formulas with no value, which it reads as empty, and all styles."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from checker.readers.grids.workbooks.appearance import Style
from checker.records.grid import Cell, Unreadable
from checker.sources import limits
from checker.sources.problems import InputError, Location, input_error

UNCALCULATED = Unreadable(
    "=…", "the cell holds a formula with no stored value; open the workbook, recalculate and save it"
)

_ERROR_NAME = re.compile(r"#(N/A|[A-Z_/0]{3,12}[!?])|Err:[0-9]{3}")
_RETYPE = "format the cell as text and type it again"


class StyledCells(NamedTuple):
    """The cells where these rows and columns cross have a style that is not plain."""

    style: Style
    rows: Sequence[int]
    columns: range


class StrikeRule(NamedTuple):
    """Each of these rows is struck in these columns if the cell `rows_below` it in `tested_column` holds the text."""

    rows: range
    columns: range
    rows_below: int
    tested_column: int
    text: str


@dataclass(frozen=True, slots=True)
class Omissions:
    """Cells by row and column, and merged ranges as a grid has them."""

    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    styled: list[StyledCells] = field(default_factory=list)
    # Cells of text in several fonts. Their style is already applied.
    rich: dict[tuple[int, int], Cell] = field(default_factory=dict)
    strike_rules: list[StrikeRule] = field(default_factory=list)


def is_error_name(text: str) -> bool:
    return bool(_ERROR_NAME.fullmatch(text))


@lru_cache(maxsize=64)
def error_cell(name: str) -> Unreadable:
    if is_error_name(name):
        return Unreadable(name, f"the cell holds the error {name}; mend the formula")
    return Unreadable("#ERROR", "the cell holds an error; mend the formula")


def date_cell(date: datetime.date) -> Unreadable:
    shown = date.isoformat().removesuffix("T00:00:00")
    cause = "the spreadsheet may have turned a value such as 3/4 into it"
    return Unreadable(shown, f"the cell holds a date ({shown}): {cause}; {_RETYPE}")


def time_cell(seconds: float) -> Unreadable:
    minutes, second = divmod(round(abs(seconds)), 60)
    sign = "-" if seconds < 0 else ""
    shown = f"{sign}{minutes // 60:02}:{minutes % 60:02}:{second:02}"
    cause = "the spreadsheet may have turned a value such as 1:2 into it"
    return Unreadable(shown, f"the cell holds a time ({shown}): {cause}; {_RETYPE}")


def damaged(where: Location) -> InputError:
    return input_error(
        "the workbook is damaged or cut short; get a new copy, or open it and save it again", where, code="file"
    )


def too_large(where: Location) -> InputError:
    most = limits.WORKBOOK_BYTES // limits.MEGABYTE
    return input_error(
        f"the workbook is larger than the limit of {most} MB; save the table as CSV", where, code="limit"
    )


def locked(where: Location) -> InputError:
    return input_error("the workbook is encrypted; save a copy without a password", where, code="file")


def not_a_workbook(where: Location) -> InputError:
    return input_error(
        "this is not an XLSX, XLSB, XLS or ODS workbook; save the table as one of those, or as CSV", where, code="file"
    )


def coded_error_cell(code: int) -> Unreadable:
    """The error that has this number in an XLS or XLSB workbook."""
    names = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
    return error_cell(names.get(code, ""))
