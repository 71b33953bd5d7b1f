"""The reader of each sort of file. A new format is a module with a `read` function, and a line here."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from checker.readers.context import ReadingContext
from checker.readers.reading import Reading

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")

# Each module is imported only when one of its files is met.
_READERS = {
    "checker.readers.documents.reader": DOCUMENT_SUFFIXES,
    "checker.readers.tables.reader": (".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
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
    for module, suffixes in _READERS.items():
        if path.suffix.lower() in suffixes:
            read: Reader = import_module(module).read
            return read
    return None
