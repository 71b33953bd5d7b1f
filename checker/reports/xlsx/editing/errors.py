"""Why a workbook cannot be changed safely."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile


class CannotEditError(Exception):
    """Its text is the reason, for the user, such as "it is a shared workbook"."""


@contextmanager
def refusing_damage(what: str) -> Iterator[None]:
    try:
        yield
    except (BadZipFile, zlib.error, EOFError, ExpatError, LookupError, RecursionError, ValueError) as error:
        raise CannotEditError(f"{what} is damaged, or is not written as the XLSX format asks") from error
