"""Read a table file of any kind, going by its content and not by its name."""

import re
from collections.abc import Callable, Collection
from pathlib import Path

from checker import limits
from checker.files import read_bytes
from checker.inputs.grids.decoding import decode
from checker.inputs.grids.delimited import read_delimited
from checker.inputs.grids.grid import Grid
from checker.problems import Location, refusal

_WORKBOOK_MARKS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_MARKUP = re.compile(r"\s*(<(\?xml|!doctype|html|head|meta|table|style)\b|MIME-Version:)", re.IGNORECASE)


def read_grids(
    path: Path,
    limit: int | None = None,
    progress: Callable[[int], None] | None = None,
    *,
    encoding: str = "",
    expected: Collection[str] = (),
) -> list[Grid]:
    """One grid for each sheet. `limit` lowers the limit on bytes, and `progress` is told the rows read so far."""
    where = Location(str(path))
    report = progress or (lambda rows: None)
    try:
        data = read_bytes(path, limits.TABLE_BYTES if limit is None else min(limit, limits.TABLE_BYTES))
        if data.startswith(_WORKBOOK_MARKS):
            from checker.inputs.grids.workbooks import read_workbook

            return read_workbook(data, where, report)
        text = decode(data, where)
        del data
        if _MARKUP.match(text):
            raise refusal("this is a web page or XML, not a table; open it and save it as XLSX or CSV", where)
        return [read_delimited(text, where, report)]
    except MemoryError:
        raise refusal("there is not enough memory to read the file; split it", where) from None
