"""Tell a web page, a web archive or an XML workbook by its content, and read it."""

import email
import re
from collections.abc import Callable, Collection
from dataclasses import replace

from checker.readers.grids.markup.html_tables import HtmlReader
from checker.readers.grids.markup.xml_2003 import read_xml_2003
from checker.readers.grids.text.decoding import decode_with_name, with_line_feeds
from checker.readers.grids.workbooks.omissions import damaged, too_large
from checker.records.grid import Grid
from checker.sources import limits
from checker.sources.problems import Location, input_error

_XML_WORKBOOK = re.compile(r"<(\w+:)?Workbook\s[^<>]*urn:schemas-microsoft-com:office:spreadsheet|<(\w+:)?Workbook>")
_PAGE = re.compile(r"<(html|table|body)[\s>]", re.IGNORECASE)
_HEAD_CHARACTERS = 10_000


def read_markup(text: str, where: Location, progress: Callable[[int], None]) -> list[Grid]:
    if len(text) > limits.WORKBOOK_BYTES:
        raise too_large(where)
    head = text[:_HEAD_CHARACTERS]
    if _XML_WORKBOOK.search(head):
        return read_xml_2003(text, where, progress)
    if head.lstrip().startswith("<?xml") and not _PAGE.search(head):
        raise input_error("this is XML, but not a workbook; open it and save it as XLSX or CSV", where, code="file")
    reader = HtmlReader(where, progress)
    reader.read_page(with_line_feeds(text))
    return reader.grids()


def read_web_archive(
    data: bytes, where: Location, progress: Callable[[int], None], encoding: str, expected: Collection[str]
) -> list[Grid]:
    """MHTML, which Excel calls a single file web page."""
    if len(data) > limits.WORKBOOK_BYTES:
        raise too_large(where)
    try:
        parts = list(email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf").lstrip()).walk())
    except RecursionError:
        raise damaged(where) from None
    reader, used = HtmlReader(where, progress), ""
    for part in sorted(parts, key=lambda part: part.get_content_type() != "text/css"):
        content = part.get_payload(decode=True)
        if part.defects:
            raise damaged(where)
        # Excel draws the tabs of the sheets as one more table.
        if not isinstance(content, bytes) or not content.strip() or "tabstrip" in str(part["Content-Location"]):
            continue
        if part.get_content_type() == "text/css":
            reader.styles.add(content.decode("latin-1"))
        elif part.get_content_type() == "text/html":
            text, name = decode_with_name(content, where, encoding, expected, part.get_content_charset(""))
            reader.read_page(text)
            used = used or name
    return [replace(grid, encoding=used) for grid in reader.grids()]
