"""Read a table file of any kind, going by its content and not by its name."""

import re
from collections.abc import Callable, Collection
from contextvars import ContextVar
from dataclasses import replace
from pathlib import Path

from checker.readers.grids.memory import ask_for_large_pages
from checker.readers.grids.text.decoding import decode_with_name, with_line_feeds
from checker.readers.grids.text.delimited import read_delimited
from checker.records.grid import Grid
from checker.sources import limits
from checker.sources.files import read_bytes
from checker.sources.problems import Location, input_error

_WORKBOOK_MARKS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_FIRST_TAGS = r"doctype|html|head|meta|title|link|style|script|body|table|div|span|p|br|h[1-6]|center|font|b|form"
_MARKUP = re.compile(rf"\s*<(\?xml|!--|!?({_FIRST_TAGS}|(\w+:)?workbook)[\s/>])", re.IGNORECASE)
_WEB_ARCHIVE = re.compile(rb"(\xef\xbb\xbf)?\s*+([\w-]++:[^\n]*+\n){0,10}?MIME-Version:", re.IGNORECASE)

# The page checks the same workbooks after every change, so it keeps their bytes and their grids.
KEPT_GRIDS: ContextVar[dict[Path, tuple[bytes, list[Grid]]] | None] = ContextVar("kept_grids", default=None)


def read_grids(
    path: Path,
    limit: int | None = None,
    progress: Callable[[int], None] | None = None,
    *,
    encoding: str = "",
    expected: Collection[str] = (),
) -> list[Grid]:
    """One grid for each sheet. `limit` lowers the limit on bytes, and `progress` is told the rows read so far.

    For text that is not Unicode, `encoding` names the code page. Without it, one that shows `expected` texts wins.
    """
    where = Location(str(path))
    report = progress or (lambda rows: None)
    ask_for_large_pages()
    try:
        data = read_bytes(path, limits.TABLE_BYTES if limit is None else min(limit, limits.TABLE_BYTES))
        if data.startswith(_WORKBOOK_MARKS):
            from checker.readers.grids.workbooks.reading import read_workbook

            if (kept := KEPT_GRIDS.get()) is None:
                return read_workbook(data, where, report)
            if path not in kept or kept[path][0] != data:
                kept[path] = data, read_workbook(data, where, report)
            return kept[path][1]
        if _WEB_ARCHIVE.match(data):
            from checker.readers.grids.markup.reading import read_web_archive

            return read_web_archive(data, where, report, encoding, expected)
        text, used = decode_with_name(data, where, encoding, expected)
        del data
        if _MARKUP.match(text):
            from checker.readers.grids.markup.reading import read_markup

            grids = read_markup(with_line_feeds(text), where, report)
        else:
            grids = [read_delimited(text, where, report)]
        return [replace(grid, encoding=used) for grid in grids]
    except MemoryError:
        raise input_error("there is not enough memory to read the file; split it", where, code="limit") from None
