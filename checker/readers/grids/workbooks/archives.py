"""Open the zip archive of an XLSX or ODS workbook, refusing one that expands too far."""

import copy
import io
import re
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from checker.readers.grids.workbooks.omissions import damaged, locked, not_a_workbook
from checker.sources import limits
from checker.sources.problems import InputError, Location, input_error

_MOST_PARTS = 20_000
_BLOCK = 1 << 20
_ATTRIBUTE = re.compile(rb"""\s([\w:-]++)\s*=\s*(?:"([^"]*+)"|'([^']*+)')""")


def open_archive(data: bytes, where: Location) -> ZipFile:
    """The archive, once each part is seen to expand to no more than it declares."""
    # Counted in the bytes, because listing a million parts already takes too long.
    if data.count(b"PK\x01\x02") > _MOST_PARTS:
        raise input_error(
            f"the workbook has more than the limit of {_MOST_PARTS:,} parts; save the table as CSV", where, code="limit"
        )
    archive = ZipFile(io.BytesIO(data))
    if expanded_size(archive) > limits.WORKBOOK_EXPANDED_BYTES:
        most = limits.WORKBOOK_EXPANDED_BYTES // limits.MEGABYTE
        raise input_error(
            f"the workbook expands to more than the limit of {most} MB; save the table as CSV", where, code="limit"
        )
    for part in archive.infolist():
        if part.flag_bits & 1:
            raise locked(where)
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise not_a_workbook(where)
        if _outgrows_its_size(archive, part):
            raise damaged(where)
    return archive


def _outgrows_its_size(archive: ZipFile, part: ZipInfo) -> bool:
    # zipfile stops at the declared size, but calamine reads on.
    unbounded = copy.copy(part)
    unbounded.file_size += 2 * _BLOCK
    size = 0
    with archive.open(unbounded) as stream:
        while size <= part.file_size and (block := stream.read(_BLOCK)):
            size += len(block)
    return size > part.file_size


def expanded_size(archive: ZipFile) -> int:
    return sum(part.file_size for part in archive.infolist())


def attributes(tag: bytes) -> dict[bytes, bytes]:
    """The attributes within an XML tag, still escaped."""
    return {name: double or single for name, double, single in _ATTRIBUTE.findall(tag)}


def too_many_cells(where: Location) -> InputError:
    most = limits.WORKBOOK_CELLS
    return input_error(
        f"the workbook is larger than the limit of {most:,} cells; save the table as CSV", where, code="limit"
    )
