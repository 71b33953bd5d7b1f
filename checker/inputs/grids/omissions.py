"""What calamine leaves out of a sheet. It reads errors and formulas with no value as empty, which would hide them."""

import datetime
import re
from dataclasses import dataclass, field
from functools import lru_cache

from checker.inputs.grids.grid import Cell, Unreadable
from checker.problems import InputError, Location, refusal

UNCALCULATED = Unreadable(
    "=…", "the cell holds a formula with no stored value; open the workbook, recalculate and save it"
)

_ERROR_NAME = re.compile(r"#(N/A|[A-Z_/0]{3,12}[!?])|Err:[0-9]{3}")
_RETYPE = "format the cell as text and type it again"


@dataclass(frozen=True, slots=True)
class Omissions:
    """Cells by row and column, and merged ranges as a grid has them."""

    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)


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
    shown = f"{'-' * (seconds < 0)}{minutes // 60:02}:{minutes % 60:02}:{second:02}"
    cause = "the spreadsheet may have turned a value such as 1:2 into it"
    return Unreadable(shown, f"the cell holds a time ({shown}): {cause}; {_RETYPE}")


def damaged(where: Location) -> InputError:
    return refusal("the workbook is damaged or cut short; get a new copy, or open it and save it again", where)


def locked(where: Location) -> InputError:
    return refusal("the workbook is encrypted; save a copy without a password", where)


def not_a_workbook(where: Location) -> InputError:
    return refusal("this is not an XLSX, XLS or ODS workbook; save the table as one of those, or as CSV", where)
