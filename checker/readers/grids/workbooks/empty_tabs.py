"""Excel lists the macro modules of an old workbook as sheets that have no part. Calamine refuses such a workbook."""

import io
import re
import shutil
from zipfile import ZIP_DEFLATED, ZipFile

from checker.readers.grids.workbooks.omissions import damaged
from checker.readers.grids.workbooks.packages import Package
from checker.sources.problems import Location

_EMPTY_TAB = re.compile(
    rb"""<((?:[\w.-]{1,40}:)?sheet)\s[^<>]{0,999}?:id\s*=\s*(?:""|'')[^<>]{0,999}?(?:/>|>\s*</\1\s*>)"""
)


def without_empty_tabs(archive: ZipFile, package: Package, where: Location) -> bytes | None:
    """A copy of the workbook that does not list them, or None if it has none."""
    book, removed = _EMPTY_TAB.subn(b"", package.read(package.book))
    if not removed:
        return None
    # Cells that no sheet claims may be those of one that has lost its link.
    if package.links_to("worksheet") - {tab.get("id") for tab in package.tree(package.book).iter("sheet")}:
        raise damaged(where)
    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=1) as copy:
        for name in dict.fromkeys(archive.namelist()):
            with archive.open(name) as source, copy.open(name, "w") as target:
                shutil.copyfileobj(io.BytesIO(book) if name == package.stored_name(package.book) else source, target)
    return content.getvalue()
