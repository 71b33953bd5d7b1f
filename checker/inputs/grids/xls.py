"""Find the errors and the formulas with no value in an XLS workbook: BIFF records within a compound file."""

import struct
from collections.abc import Iterator, Sequence

from checker.inputs.grids.grid import Cell
from checker.inputs.grids.omissions import UNCALCULATED, Omissions, damaged, error_cell, locked, not_a_workbook
from checker.problems import Location

_FORMULA, _END, _PASSWORD, _AUTHOR, _SHEET, _BOOLEAN_OR_ERROR, _BEGIN = 0x06, 0x0A, 0x2F, 0x5C, 0x85, 0x205, 0x809
_WANTED = frozenset((_FORMULA, _PASSWORD, _SHEET, _AUTHOR, _BOOLEAN_OR_ERROR, _BEGIN, _END))
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_ERROR_RESULT, _EMPTY_RESULT = 2, 3
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_SECTOR = 64


def find_omissions(data: bytes, where: Location) -> dict[str, Omissions]:
    stream = _workbook_stream(data, where)
    unicode_names = stream[4:6] == b"\x00\x06"
    starts, calculated = {}, True
    for kind, record in _records(stream, 0, len(stream)):
        if kind == _PASSWORD:
            raise locked(where)
        if kind == _AUTHOR and unicode_names:
            # xlwt stores the empty string for every formula. It alone leaves out the length of the author's name.
            calculated = record[1:2] in (b"", b"\0")
        if kind == _SHEET:
            wide = unicode_names and record[7] & 1
            name = record[7 + unicode_names :].decode("utf-16-le" if wide else "latin-1", "replace")
            starts[int.from_bytes(record[:4], "little")] = name[: record[6]]
    order = sorted(starts)
    spans = zip(order, [*order[1:], len(stream)], strict=True)
    records = {starts[start]: _records(stream, start, end) for start, end in spans}
    return {name: Omissions(_unreadable_cells(own, calculated)) for name, own in records.items()}


def _unreadable_cells(records: Iterator[tuple[int, bytes]], calculated: bool) -> dict[tuple[int, int], Cell]:
    cells: dict[tuple[int, int], Cell] = {}
    for kind, record in records:
        result = record[6] if kind == _FORMULA and record[12:14] == b"\xff\xff" else None
        if kind == _BOOLEAN_OR_ERROR and record[7]:
            cell = error_cell(_ERRORS.get(record[6], ""))
        elif result == _ERROR_RESULT:
            cell = error_cell(_ERRORS.get(record[8], ""))
        elif result == _EMPTY_RESULT and not calculated:
            cell = UNCALCULATED
        else:
            continue
        cells[struct.unpack_from("<HH", record)] = cell
    return cells


def _records(stream: bytes, offset: int, end: int) -> Iterator[tuple[int, bytes]]:
    """The records of interest from one beginning to its end, without those of the charts within."""
    header = struct.Struct("<HH").unpack_from
    depth = 0
    while offset < end:
        kind, size = header(stream, offset)
        offset += 4 + size
        if kind in _WANTED:
            depth += (kind == _BEGIN) - (kind == _END)
            if depth <= 0:
                return
            if depth == 1:
                yield kind, stream[offset - size : offset]
        elif not kind and not size:
            break
    raise EOFError


def _workbook_stream(data: bytes, where: Location) -> bytes:
    shift, directory, cutoff, small_table, more = struct.unpack_from("<30xH16xI4xII4xI", data)
    if shift not in (9, 12):
        raise damaged(where)
    size = 1 << shift
    body = data[size:]
    # The header lists the first sectors of the allocation table, and a chain of sectors lists the rest.
    listed = list(_numbers(data[76:512]))
    while more < _LAST_SECTOR and len(listed) * size < len(data):
        *further, more = _numbers(body[more * size : (more + 1) * size])
        listed += further
    table = _numbers(b"".join(body[sector * size : (sector + 1) * size] for sector in listed[: len(data) // size]))
    listing = _chain(body, size, table, directory)
    entries = list(struct.iter_unpack("<64sH50xII4x", listing[: len(listing) // 128 * 128]))
    streams = {name[: length - 2].decode("utf-16-le", "replace").lower(): at for name, length, *at in entries[::-1]}
    if "encryptedpackage" in streams:
        raise locked(where)
    if not (found := streams.get("workbook") or streams.get("book")):
        raise not_a_workbook(where)
    start, length = found
    if length < cutoff:
        small_sectors = _chain(body, size, table, entries[0][2])
        return _chain(small_sectors, _SMALL_SECTOR, _numbers(_chain(body, size, table, small_table)), start)[:length]
    return _chain(body, size, table, start)[:length]


def _numbers(data: bytes) -> Sequence[int]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)


def _chain(body: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    pieces = []
    while sector < _LAST_SECTOR:
        pieces.append(body[sector * size : (sector + 1) * size])
        sector = table[sector]
        if len(pieces) > len(body) // size + 1:
            raise ValueError("the sectors run in a circle")
    return b"".join(pieces)
