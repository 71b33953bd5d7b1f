"""Delimited text to a grid, a chunk of rows at a time."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from checker.quantities.numbers import Decimals
from checker.readers.grids.columns import ColumnCoder, check_size, long_cell, trimmed
from checker.readers.grids.text.separators import find_separator, usual_count
from checker.readers.grids.text.splitting import Coded, split_columns
from checker.records.grid import Grid
from checker.sources import limits
from checker.sources.problems import InputError, Location, input_error

# Small enough for a chunk's cells to stay in the processor's cache while they are coded.
_CHUNK_CHARACTERS = 500_000
_ROW_CHARACTERS = 2_000_000
_DECLARATION = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?:\r?\n|\Z)', re.IGNORECASE)
# Decoded text has no NUL, so it can separate any cells, or stand for "no separator".
_NUL = "\0"
_QUOTE_WITHIN_CELL = re.compile(r'"(?:[^\0\n"]|(?<=[^\0\n"]"))')

Columns = Sequence[Coded]


@dataclass(frozen=True, slots=True)
class _Form:
    separator: str
    per_row: int
    where: Location

    def at(self, row: int) -> Location:
        return self.where._replace(line=row + 1)


def read_delimited(text: str, where: Location, progress: Callable[[int], None]) -> Grid:
    """A line may end as on Windows. Changing that would copy the text, so the return is stripped off the last cell."""
    if declared := _DECLARATION.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared else find_separator(text) or _NUL
    form = _Form(separator, usual_count(text, separator), where)
    # Known before any work is done, so that a table far too long is refused at once.
    lines = text.count("\n") + (not text.endswith("\n"))
    check_size(lines, form.per_row + 1 if form.per_row < limits.COLUMNS else 1, limits.TABLE_CELLS, where)
    coders: list[ColumnCoder] = []
    height = 0
    for columns in _chunks(text, form):
        check_size(lines, len(columns), limits.TABLE_CELLS, where)
        coders += [ColumnCoder() for _ in columns[len(coders) :]]
        for coder, (cells, codes) in zip(coders, columns, strict=False):
            coder.add(height, cells, codes)
        height += _height(columns)
        progress(height)
    decimals = Decimals.POINT if separator == "," else Decimals.UNSETTLED
    return trimmed(Grid(where.file, None, height, [coder.finish(height) for coder in coders], decimals))


def _chunks(text: str, form: _Form) -> Iterator[Columns]:
    start = height = 0
    stop = len(text) - text.endswith("\n") - text.endswith("\r\n")
    unfinished: list[str] = []
    while start < stop:
        end = text.find("\n", start + _CHUNK_CHARACTERS, stop)
        end = stop if end < 0 else end
        if end - max(start, text.rfind("\n", start, end)) > _ROW_CHARACTERS:
            row = height + text.count("\n", start, end)
            raise input_error(
                f"the row is longer than the limit of {_ROW_CHARACTERS:,} characters", form.at(row), code="limit"
            )
        chunk, start = text[start:end], end + 1
        if not unfinished and not _has_quoted_cell(chunk, form.separator):
            columns = _split(chunk, form, height)
        elif not unfinished and (unquoted := _unquoted(chunk.replace("\r", ""), form.separator)) is not None:
            columns = _split(unquoted, replace(form, separator=_NUL), height)
        else:
            rows, unfinished = _quoted_rows(unfinished + chunk.replace("\r", "").split("\n"), form, height)
            columns = _transposed(rows, form, height)
        if columns:
            yield columns
            height += _height(columns)
    if unfinished:
        raise _unclosed(form.at(height))


def _height(columns: Columns) -> int:
    cells, codes = columns[0]
    return len(cells if codes is None else codes)


def _has_quoted_cell(chunk: str, separator: str) -> bool:
    """A quote within a cell, as in 6"-PG-1014, is an inch mark and needs no parser."""
    return '"' in chunk and (chunk[0] == '"' or any(f'{before}"' in chunk for before in (separator, "\n", " ")))


def _unquoted(chunk: str, separator: str) -> str | None:
    """The chunk with its quotes resolved and NUL between its cells, if all are whole cells on one line."""
    parts = chunk.split('"')
    outside = '"'.join(parts[::2]).replace(separator, _NUL)
    if len(parts) % 2 == 0 or "\n" in "".join(parts[1::2]) or _QUOTE_WITHIN_CELL.search(outside):
        return None
    first, *between, last = outside.split('"')
    # Nothing between two quoted stretches is a doubled quote.
    parts[::2] = [first, *[part or '"' for part in between], last]
    return "".join(parts)


def _split(chunk: str, form: _Form, first: int) -> Columns:
    columns = split_columns(chunk, form.separator, limits.COLUMNS)
    return columns or _transposed([line.split(form.separator) for line in chunk.split("\n")], form, first)


def _transposed(rows: list[list[str]], form: _Form, first: int) -> Columns:
    if not rows:
        return []
    if max(map(len, rows)) > limits.COLUMNS:
        # Formatting alone makes a spreadsheet write thousands of empty cells.
        for index, row in enumerate(rows):
            if "".join(row[limits.COLUMNS :]).strip():
                check_size(1, len(row), limits.TABLE_CELLS, form.at(first + index))
            del row[limits.COLUMNS :]
    return [(cells, None) for cells in zip_longest(*rows, fillvalue="")] or [([""] * len(rows), None)]


def _quoted_rows(lines: list[str], form: _Form, first: int) -> tuple[list[list[str]], list[str]]:
    """The whole rows in these lines, and the lines of a last row whose quote is still open."""
    try:
        rows = list(csv.reader([*lines, ""], delimiter=form.separator, skipinitialspace=True))
        if len(rows) > len(lines):
            return rows[:-1], []
    except csv.Error:
        pass  # The slower reading below finds the row.
    reader = csv.reader([*(f"{line}\n" for line in lines), ""], delimiter=form.separator, skipinitialspace=True)
    rows, done = [], 0
    try:
        for row in reader:
            if reader.line_num > len(lines):
                break
            if reader.line_num > done + 1 and _swallows_rows(lines[done : reader.line_num], row, form):
                raise _unclosed(form.at(first + len(rows)))
            rows.append(row)
            done = reader.line_num
    except csv.Error:
        raise (_unclosed if reader.line_num > done + 1 else long_cell)(form.at(first + len(rows))) from None
    return rows, lines[done:]


def _swallows_rows(lines: list[str], row: list[str], form: _Form) -> bool:
    """Whether a quote that runs over these lines was ended only by chance, by an inch mark or another cell's quote."""
    separator = re.escape(form.separator)
    cell = rf'(?> *"(?:[^"]++|"")*+" *(?={separator}|\Z)|[^{separator}\n]*+)'
    if not re.fullmatch(rf"{cell}(?:{separator}{cell})*+", "\n".join(lines)):
        return True
    # Well formed, but it starts and ends in a full row, and its separators are not those of prose.
    full = all(line.count(form.separator) >= max(form.per_row, 1) for line in (lines[0], lines[-1]))
    return full and any("\n" in text and re.search(f"{separator}(?![ \n])", text) for text in row)


def _unclosed(where: Location) -> InputError:
    return input_error(
        'a cell in this row opens a quote (") and does not close it; close the quote or remove it', where, code="file"
    )
