"""Workbooks to grids: the values from calamine, and what it omits from our own look at the file."""

import contextlib
import datetime
import math
import os
import pickle
import struct
import subprocess
import sys
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from checker import limits
from checker.inputs.grids import archives, native, ods, xls, xlsx
from checker.inputs.grids.columns import check_size, distinct, stripped, trimmed
from checker.inputs.grids.grid import Cell, Grid, GridColumn
from checker.inputs.grids.omissions import Omissions, damaged, date_cell, error_cell, locked, time_cell
from checker.problems import Location, refusal

# What zipfile, the XML parser and struct raise at a file that is not as its format says.
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError, OverflowError)
_DAMAGE_WITHIN = (LookupError, RuntimeError, SyntaxError, ValueError)
# Several times slower than calamine on a slow machine: only a file that sends it round in circles takes so long.
_SLOWEST_BYTES_PER_SECOND = 2 * limits.MEGABYTE
_BYTES_PER_CELL = 85
_BYTES_PER_BYTE = 30

Message = tuple[Any, ...]


def read_workbook(data: bytes, where: Location, progress: Callable[[int], None]) -> list[Grid]:
    if len(data) > limits.WORKBOOK_BYTES:
        most = limits.WORKBOOK_BYTES // limits.MEGABYTE
        raise refusal(f"the workbook is larger than the limit of {most} MB; save the table as CSV", where)
    with _refusing_damage(where):
        archive = archives.open_archive(data, where) if data.startswith(b"PK") else None
    size = archives.expanded_size(archive) if archive else len(data)
    # Calamine reads in its process while this one looks for what it will omit.
    with _native_reader(data, size, where) as messages:
        with _refusing_damage(where):
            if archive is None:
                omitted = xls.find_omissions(data, where)
            else:
                omitted = (ods if "content.xml" in archive.namelist() else xlsx).find_omissions(archive, where)
        return _grids(messages, omitted, where, progress)


@contextlib.contextmanager
def _refusing_damage(where: Location) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, *_DAMAGE_WITHIN):
        raise damaged(where) from None


@contextlib.contextmanager
def _native_reader(data: bytes, size: int, where: Location) -> Iterator[Iterator[Message]]:
    # Filling memory takes time, so a small file gets only what the most cells allowed would need if they were empty.
    memory = min(limits.WORKBOOK_CELLS * _BYTES_PER_CELL + size * _BYTES_PER_BYTE, limits.WORKBOOK_READER_BYTES)
    command = [sys.executable, "-P", native.__file__, str(memory), str(3 + size // _SLOWEST_BYTES_PER_SECOND)]
    # The reader finds calamine where we would, but never in the folder being checked.
    folders = os.pathsep.join(folder for folder in sys.path if folder and Path(folder) != Path.cwd())
    environment = os.environ | {"PYTHONPATH": folders, "RUST_BACKTRACE": "0"}
    pipe = subprocess.PIPE
    try:
        process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)
    except OSError as error:
        raise refusal(f"cannot start the workbook reader: {error.strerror}; save the table as CSV", where) from None
    assert process.stdin
    with process:
        try:
            with contextlib.suppress(OSError), process.stdin:
                process.stdin.write(data)
            yield _messages(process)
        finally:
            process.kill()


def _messages(process: "subprocess.Popen[bytes]") -> Iterator[Message]:
    assert process.stdout
    with contextlib.suppress(EOFError, pickle.UnpicklingError):
        while True:
            yield pickle.load(process.stdout)


def _grids(
    messages: Iterator[Message], omitted: dict[str, Omissions], file: Location, progress: Callable[[int], None]
) -> list[Grid]:
    grids: list[Grid] = []
    where, rows, cells = file, 0, 0
    for message in messages:
        match message:
            case ("sheet", name, hidden):
                where, omissions = file._replace(sheet=name), omitted.get(name, Omissions())
            case ("size", filled_height, filled_width):
                height = max(filled_height, max((row + 1 for row, _ in omissions.cells), default=0))
                width = max(filled_width, max((column + 1 for _, column in omissions.cells), default=0))
                check_size(height, width, limits.WORKBOOK_CELLS, where)
                cells += height * width
                if cells > limits.WORKBOOK_CELLS:
                    raise archives.too_many_cells(file)
            case ("rows", count):
                rows += count
                progress(rows)
            case ("cells", values, merged):
                columns = _columns(values, filled_height, omissions, height, width)
                ranges = tuple(merged or omissions.merged)
                grids.append(trimmed(Grid(file.file, name, height, columns, merged=ranges, hidden=hidden)))
            case ("end",) if grids:
                return grids
            case ("end",):
                raise refusal("the workbook has no sheet of cells", file)
            case _:
                raise (locked if message == ("locked",) else damaged)(file)
    advice = "delete any stray cells far from the data (Ctrl+End finds the last), or save the table as CSV"
    raise refusal(f"the workbook is too large to lay out, or is damaged; {advice}", where)


def _columns(values: list[Any], filled: int, omissions: Omissions, height: int, width: int) -> list[GridColumn]:
    codes = np.zeros((width, height), np.int32)
    cells: list[list[Cell]] = [[""] for _ in range(width)]
    for column, last_codes, found in values:
        codes[column, filled - len(last_codes) : filled] = last_codes
        cells[column] = list(map(_cell, found))
    for (row, column), cell in omissions.cells.items():
        if cells[column][-1] is not cell:
            cells[column].append(cell)
        codes[column, row] = len(cells[column]) - 1
    for column in {column for _, column in omissions.cells}:
        # A value that was overwritten must not linger among the column's cells.
        used = set(np.unique(codes[column]).tolist())
        cells[column] = [cell if code in used else "" for code, cell in enumerate(cells[column])]
    return [distinct(codes[column], cells[column]) for column in range(width)]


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
