"""Build the columns of a sheet from calamine's values and from what it omits."""

import datetime
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.readers.grids.columns import distinct, stripped
from checker.readers.grids.workbooks.appearance import Style, struck_cell, styled_cell
from checker.readers.grids.workbooks.omissions import (
    Omissions,
    StrikeRule,
    StyledCells,
    date_cell,
    error_cell,
    time_cell,
)
from checker.records.grid import Cell, GridColumn


def sheet_columns(values: list[Any], filled: int, omissions: Omissions, height: int, width: int) -> list[GridColumn]:
    """`values` are the columns as the native reader sends them, and they end at row `filled`."""
    codes = np.zeros((width, height), np.int32)
    cells: list[list[Cell]] = [[""] for _ in range(width)]
    for column, last_codes, found in values:
        codes[column, filled - len(last_codes) : filled] = last_codes
        cells[column] = list(map(_cell, found))
    columns = [GridColumn(codes[column], cells[column]) for column in range(width)]
    changed = _overwrite(columns, omissions.cells)
    # A rule tests the stored value, so it comes before the styles.
    struck = _struck_by_rules(omissions.strike_rules, columns, values, height)
    changed |= _apply_styles(columns, omissions.styled, height)
    changed |= _overwrite(columns, omissions.rich)
    for column, rows in struck.items():
        own = columns[column]
        used, inverse = np.unique(own.codes[rows], return_inverse=True)
        own.codes[rows] = len(own.cells) + inverse
        own.cells.extend([struck_cell(own.cells[code]) for code in used.tolist()])
    for column in changed | struck.keys():
        # A value that was overwritten must not linger among the column's cells.
        is_used = np.bincount(codes[column], minlength=len(cells[column])).tolist()
        cells[column] = [cell if uses else "" for cell, uses in zip(cells[column], is_used, strict=True)]
    return [distinct(codes[column], cells[column]) for column in range(width)]


def _overwrite(columns: list[GridColumn], replacements: dict[tuple[int, int], Cell]) -> set[int]:
    changed = set()
    for (row, column), cell in replacements.items():
        if column < len(columns) and row < len(columns[column].codes):
            codes, cells = columns[column]
            if cells[-1] is not cell:
                cells.append(cell)
            codes[row] = len(cells) - 1
            changed.add(column)
    return changed


def _apply_styles(columns: list[GridColumn], styled: list[StyledCells], height: int) -> set[int]:
    if not styled:
        return set()
    numbers: dict[Style, int] = {Style(): 0}
    style_of = np.zeros((len(columns), height), np.int32)
    for style, listed, span in styled:
        rows = np.array(listed, np.int64)
        style_of[span.start : span.stop, rows[rows < height]] = numbers.setdefault(style, len(numbers))
    styles = list(numbers)
    changed = np.flatnonzero(style_of.any(axis=1)).tolist()
    for column in changed:
        codes, cells = columns[column]
        rows = np.flatnonzero(style_of[column])
        # Each pair of a value and a style is worked out once.
        pairs, inverse = np.unique(
            codes[rows].astype(np.int64) * len(styles) + style_of[column, rows], return_inverse=True
        )
        codes[rows] = len(cells) + inverse
        cells.extend([styled_cell(cells[pair // len(styles)], styles[pair % len(styles)]) for pair in pairs.tolist()])
    return set(changed)


def _struck_by_rules(
    rules: list[StrikeRule], columns: list[GridColumn], values: list[Any], height: int
) -> dict[int, NDArray[np.bool_]]:
    """Which rows are struck, by column."""
    struck: dict[int, NDArray[np.bool_]] = {}
    # Not stripped, as a spreadsheet does not take "Deleted " for "Deleted".
    stored = {column: found for column, _, found in values}
    matches: dict[tuple[int, str], NDArray[np.intp]] = {}
    for rule in rules:
        column, text = rule.tested_column, rule.text.lower()
        if column not in stored:
            continue
        if (column, text) not in matches:
            equal = [code for code, one in enumerate(stored[column]) if isinstance(one, str) and one.lower() == text]
            matches[column, text] = np.flatnonzero(np.isin(columns[column].codes, equal))
        rows = matches[column, text] - rule.rows_below
        rows = rows[(rows >= rule.rows.start) & (rows < min(rule.rows.stop, height))]
        if rows.size:
            for index in range(rule.columns.start, min(rule.columns.stop, len(columns))):
                struck.setdefault(index, np.zeros(height, np.bool_))[rows] = True
    return struck


def _cell(value: str | float | datetime.date | datetime.time | datetime.timedelta) -> Cell:
    if isinstance(value, str):
        return stripped(value)
    if isinstance(value, datetime.date):
        return date_cell(value)
    if isinstance(value, datetime.time):
        return time_cell(value.hour * 3600 + value.minute * 60 + value.second)
    if isinstance(value, datetime.timedelta):
        return time_cell(value.total_seconds())
    return float(value) if math.isfinite(value) else error_cell("#NUM!")
