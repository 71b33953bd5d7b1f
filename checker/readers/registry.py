"""The reader of each sort of file. A new format is a module with a `read` function, and a line here."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from checker.readers.context import ReadingContext
from checker.readers.forms.recognition import may_be_a_form
from checker.readers.reading import Reading

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")

# Each module is imported only when one of its files is met.
_READERS = {
    "checker.readers.documents.reader": DOCUMENT_SUFFIXES,
    "checker.readers.tables.reader": (".csv", ".tsv", ".txt", ".tab", *WORKBOOK_SUFFIXES),
}
SUFFIXES = tuple(suffix for suffixes in _READERS.values() for suffix in suffixes)
# Tables that no reader takes. One in a checked folder is reported as set aside.
UNREAD_SUFFIXES = (".numbers", ".fods", ".xltx", ".xltm", ".xlt", ".ots", ".dbf", ".mdb", ".accdb", ".parquet", ".prn")


class InputFile(NamedTuple):
    """A file that was `named` must be design data. One that was only found in a folder need not be."""

    path: Path
    named: bool


# Adds what it finds in the file to the reading. It may raise InputError.
Reader = Callable[[InputFile, ReadingContext, Reading], None]


def reader_for(path: Path) -> Reader | None:
    if path.suffix.lower() in WORKBOOK_SUFFIXES and may_be_a_form(path):
        return _reader_in("checker.readers.forms.reader")
    for module, suffixes in _READERS.items():
        if path.suffix.lower() in suffixes:
            return _reader_in(module)
    return None


def _reader_in(module: str) -> Reader:
    read: Reader = import_module(module).read
    return read
