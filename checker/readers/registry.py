"""The reader of each sort of file. A new format is a module with a `read` function, and a line here."""

import re
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from checker.readers.context import ReadingContext
from checker.readers.forms.recognition import may_be_a_form
from checker.readers.reading import Reading

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
MODEL_SUFFIXES = (".pcf",)

# Each module is imported only when one of its files is met.
_READERS = {
    "checker.readers.documents.reader": DOCUMENT_SUFFIXES,
    "checker.readers.tables.reader": (".csv", ".tsv", ".txt", ".tab", *WORKBOOK_SUFFIXES),
    "checker.readers.models.reader": MODEL_SUFFIXES,
}
SUFFIXES = tuple(suffix for suffixes in _READERS.values() for suffix in suffixes)
# Tables that no reader takes. One in a checked folder is reported as set aside.
_TABLE_SUFFIXES = (".numbers", ".fods", ".xltx", ".xltm", ".xlt", ".ots", ".dbf", ".mdb", ".accdb", ".parquet", ".prn")
# A file with one of these names may be a table or anything else, such as one of our own reports.
_PAGE_SUFFIXES = (".htm", ".html")
_DOUBTFUL_SUFFIXES = (*_PAGE_SUFFIXES, ".mht", ".mhtml", ".xml", ".dat", ".asc", ".psv", ".lst")
UNREAD_SUFFIXES = (*_TABLE_SUFFIXES, *_DOUBTFUL_SUFFIXES)
_OWN_REPORT = re.compile(rb'<meta name="generator" content="acoustilint|<testsuites\b')
_SNIFFED_BYTES = 1_000_000


class InputFile(NamedTuple):
    """A file that was `named` must be design data. One that was only found in a folder need not be."""

    path: Path
    named: bool


# Adds what it finds in the file to the reading. It may raise InputError.
Reader = Callable[[InputFile, ReadingContext, Reading], None]


def is_a_form(path: Path) -> bool:
    """Whether it looks like a workbook that holds one document, such as a laboratory's test."""
    return path.suffix.lower() in WORKBOOK_SUFFIXES and may_be_a_form(path)


def is_a_model(path: Path) -> bool:
    """Whether it holds parts of subjects that other files list."""
    return path.suffix.lower() in MODEL_SUFFIXES


def reader_for(path: Path) -> Reader | None:
    if is_a_form(path):
        return _reader_in("checker.readers.forms.reader")
    for module, suffixes in _READERS.items():
        if path.suffix.lower() in suffixes:
            return _reader_in(module)
    return None


def may_be_data(path: Path) -> bool:
    """Whether a file that is found in a folder is to be read, or reported as a table that is not."""
    suffix = path.suffix.lower()
    if suffix not in _DOUBTFUL_SUFFIXES:
        return suffix in SUFFIXES + UNREAD_SUFFIXES
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            start = file.read(_SNIFFED_BYTES)
    except OSError:
        return True
    # Without its zero bytes, UTF-16 reads as ASCII.
    start = start.replace(b"\0", b"")
    return not _OWN_REPORT.search(start) and (suffix not in _PAGE_SUFFIXES or b"<table" in start.lower())


def _reader_in(module: str) -> Reader:
    read: Reader = import_module(module).read
    return read
