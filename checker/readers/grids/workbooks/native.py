"""The program that runs calamine, in a process of its own.

Calamine lays a sheet out in full before it can be asked its size, and aborts the process when memory runs out. No
look at a file beforehand rules that out, so it runs here under a cap. This file is run by its path and imports
nothing of ours, to start quickly. It reads a workbook from standard input, writes the line READY once it
has calamine, and then writes pickled messages:

    ("sheet", name, hidden), ("size", height, width), ("rows", count)..., ("cells", columns, merged)

for each sheet, then ("end",); or ("locked",) or ("damaged",) at any point. Silence means it was too large.
"""

import contextlib
import gc
import io
import pickle
import sys
from array import array
from collections import defaultdict
from itertools import count, islice
from typing import Any

READY = b"the workbook reader is ready\n"
_CHUNK_CELLS = 20_000


def main(memory: int, seconds: int, folders: list[str]) -> None:
    """`folders` are searched for calamine. An embedded Python would ignore them in PYTHONPATH."""
    gc.disable()
    sys.path[:0] = folders
    data = sys.stdin.buffer.read()
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    sys.stdout.buffer.write(READY)
    sys.stdout.buffer.flush()
    _cap(memory, seconds)
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for index, about in enumerate(workbook.sheets_metadata):
            if about.typ == SheetTypeEnum.WorkSheet:
                _send("sheet", about.name, about.visible != SheetVisibleEnum.Visible)
                _send_cells(workbook.get_sheet_by_index(index))
        _send("end")
    except PasswordError:
        _send("locked")
    except MemoryError:
        raise
    except BaseException as error:  # A panic in Rust is not an Exception.
        # Calamine has a limit on cells too. Of an ODS beyond it, it says only that it cannot detect the format.
        # An XLSX is not laid out until a sheet is asked for, so there those words mean damage.
        may_be_large = "detect" in str(error) and b"[Content_Types].xml" not in data
        if "limit" not in str(error) and not may_be_large:
            _send("damaged")


def _cap(memory: int, seconds: int) -> None:
    if sys.platform != "win32":
        import resource

        for kind, most in ((resource.RLIMIT_AS, memory), (resource.RLIMIT_CPU, seconds), (resource.RLIMIT_CORE, 0)):
            # This fails where the user's own cap is already lower.
            with contextlib.suppress(ValueError, OSError):
                resource.setrlimit(kind, (most, most))


def _send_cells(sheet: Any) -> None:
    """Each column is sent as its index, the codes of its last rows, and its distinct values."""
    height, width = (sheet.end[0] + 1, sheet.end[1] + 1) if sheet.end else (0, 0)
    _send("size", height, width)
    columns: list[tuple[int, array[int], defaultdict[object, int]]] = [
        (index, array("i"), defaultdict(count(1).__next__, {"": 0})) for index in range(width - sheet.width, width)
    ]
    rows = sheet.iter_rows() if width else iter(())
    while chunk := list(islice(rows, 1 + _CHUNK_CELLS // (width or 1))):
        for (_, codes, numbers), cells in zip(columns, zip(*chunk, strict=True), strict=True):
            # As a key, True is the same as 1.
            if bool in set(map(type, cells)):
                cells = tuple(str(cell).upper() if isinstance(cell, bool) else cell for cell in cells)
            codes.fromlist(list(map(numbers.__getitem__, cells)))
        _send("rows", len(chunk))
    merged = [(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
    _send("cells", [(index, codes, list(numbers)) for index, codes, numbers in columns], merged)


def _send(*message: object) -> None:
    pickle.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3:])
