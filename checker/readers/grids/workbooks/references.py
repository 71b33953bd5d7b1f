"""Cell references such as B12."""

import re
from functools import cache

_REFERENCE = re.compile(rb"\$?([A-Za-z]{1,7})\$?([1-9][0-9]{0,9})")


def place(reference: bytes) -> tuple[int, int]:
    """The row and the column, from 0."""
    found = _REFERENCE.fullmatch(reference)
    if not found:
        raise ValueError("not a cell reference")
    return int(found[2]) - 1, column_number(found[1].upper()) - 1


@cache
def column_number(letters: bytes) -> int:
    return column_number(letters[:-1]) * 26 + letters[-1] - ord("A") + 1 if letters else 0
