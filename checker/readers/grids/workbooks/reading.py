"""Workbooks to grids: the values from calamine, and what it omits from our own look at the file."""

import contextlib
import os
import pickle
import struct
import subprocess
import sys
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.readers.grids.columns import check_size, trimmed
from checker.readers.grids.workbooks import archives, native, ods, xlsb, xlsx
from checker.readers.grids.workbooks.empty_tabs import without_empty_tabs
from checker.readers.grids.workbooks.omissions import Omissions, damaged, locked, too_large
from checker.readers.grids.workbooks.overlay import sheet_columns
from checker.readers.grids.workbooks.packages import Package
from checker.records.grid import Grid
from checker.sources import limits
from checker.sources.problems import InputError, Location, input_error
from checker.sources.processes import NO_INTERPRETER, NO_WINDOW, interpreter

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
        raise too_large(where)
    with _refusing_damage(where):
        archive = archives.open_archive(data, where) if data.startswith(b"PK") else None
        package = Package(archive, where) if archive and "content.xml" not in archive.namelist() else None
        mended = without_empty_tabs(archive, package, where) if archive and package else None
    size = archives.expanded_size(archive) if archive else len(data)
    # Calamine reads in its process while this one looks for what it will omit.
    with _native_reader(mended or data, size, where) as messages:
        with _refusing_damage(where):
            omitted = _find_omissions(data, archive, package, where)
        checksum = zlib.crc32(data)
        return [replace(grid, checksum=checksum) for grid in _grids(messages, omitted, where, progress)]


def _find_omissions(
    data: bytes, archive: zipfile.ZipFile | None, package: Package | None, where: Location
) -> dict[str, Omissions]:
    if archive is None:
        from checker.readers.grids.workbooks import xls

        return xls.find_omissions(data, where)
    if package is None:
        return ods.find_omissions(archive, where)
    if package.book.endswith(".bin"):
        return xlsb.find_omissions(package, where)
    return xlsx.find_omissions(package, where)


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
    # The reader finds calamine where we would, but never in the folder being checked.
    folders = [folder for folder in sys.path if folder and Path(folder) != Path.cwd()]
    seconds = 3 + size // _SLOWEST_BYTES_PER_SECOND
    if not (python := interpreter()):
        raise _cannot_start(NO_INTERPRETER, where)
    command = [python, "-P", native.__file__, str(memory), str(seconds), *folders]
    environment = os.environ | {"PYTHONPATH": "", "RUST_BACKTRACE": "0"}
    try:
        process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=environment,
            creationflags=NO_WINDOW,
        )
    except OSError as error:
        raise _cannot_start(str(error.strerror), where) from None
    assert process.stdin
    with process:
        try:
            with contextlib.suppress(OSError), process.stdin:
                process.stdin.write(data)
            yield _messages(process, where)
        finally:
            process.kill()


def _cannot_start(reason: str, where: Location) -> InputError:
    advice = "use the acoustilint command of an ordinary Python, or save the table as CSV"
    return input_error(f"cannot start the workbook reader: {reason}; {advice}", where, code="file")


def _messages(process: "subprocess.Popen[bytes]", where: Location) -> Iterator[Message]:
    assert process.stdout
    # A site's own start-up code may print something first.
    if not any(line.endswith(native.READY) for line in process.stdout):
        raise _cannot_start("its Python stopped, or could not import python-calamine", where)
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
                columns = sheet_columns(values, filled_height, omissions, height, width)
                ranges = tuple(merged or omissions.merged)
                grids.append(trimmed(Grid(file.file, name, height, columns, merged=ranges, hidden=hidden)))
            case ("end",) if grids:
                return grids
            case ("end",):
                raise input_error("the workbook has no sheet of cells", file, code="file")
            case _:
                raise (locked if message == ("locked",) else damaged)(file)
    advice = "delete any stray cells far from the data (Ctrl+End finds the last), or save the table as CSV"
    raise input_error(f"the workbook is too large to lay out, or is damaged; {advice}", where, code="limit")
