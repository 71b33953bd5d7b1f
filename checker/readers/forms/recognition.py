"""Tell at little cost whether a workbook may be a form, so that a long line list is not read twice."""

from pathlib import Path

from checker.readers.forms.layout import FIRST_SHEET
from checker.sources.limits import DOCUMENT_BYTES

# Where XLSX, XLSB and ODS name their sheets. An XLS is no archive.
_MEMBERS = ("xl/workbook.xml", "xl/workbook.bin", "content.xml")


def may_be_a_form(path: Path) -> bool:
    try:
        if not path.is_file() or path.stat().st_size > DOCUMENT_BYTES:
            return False
        data = _start_of_book(path).lower()
    except Exception:  # Whatever is wrong with the file, the reader of tables reports it.
        return False
    return any(FIRST_SHEET.lower().encode(encoding) in data for encoding in ("ascii", "utf-16-le"))


def _start_of_book(path: Path) -> bytes:
    import zipfile

    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return file.read(DOCUMENT_BYTES)
        with zipfile.ZipFile(file) as archive:
            for name in (name for name in _MEMBERS if name in archive.namelist()):
                with archive.open(name) as member:
                    return member.read(DOCUMENT_BYTES)
    return b""
