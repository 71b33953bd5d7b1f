"""Find the character that separates the cells of a text table."""

import re
from collections import Counter
from itertools import pairwise

# In order of trust: a tab is seldom part of a cell, and a comma often is.
_SEPARATORS = "\t;|,"
_SAMPLE_CHARACTERS = 100_000
_SAMPLE_ROWS = 300
_QUOTED = re.compile(r'(?<![^\n\t;|,]) *+"(?:[^"]++|"")++" *+(?![^\n\t;|,])')
_DECIMAL_COMMA = re.compile(r"(?<![^\t;|]) *+[-+−]?[0-9.]++,[0-9][^,\t;|]*+(?![^\t;|])")
_RIVALS = re.compile(r"[\t;|]")


def find_separator(text: str) -> str | None:
    """The separator that cuts the first rows most evenly, or None if the text has one column."""
    rows = _sample(text)
    # In 125;45,3 the comma is as regular as the semicolon, but it stands within a number.
    rows = [_DECIMAL_COMMA.sub("0", row) if _RIVALS.search(row) else row for row in rows]
    counts = {separator: [row.count(separator) for row in rows] for separator in _SEPARATORS}
    found = [separator for separator in _SEPARATORS if any(counts[separator])]
    likely = [one for one in found if not any(_encloses(counts[other], counts[one]) for other in found)]
    return max(likely, key=lambda separator: _evenness(counts[separator]), default=None)


def usual_count(text: str, separator: str) -> int:
    """How many separators a row of this table has."""
    return _commonest([row.count(separator) for row in _sample(text)])


def _sample(text: str) -> list[str]:
    rows = _QUOTED.sub("x", text[:_SAMPLE_CHARACTERS].replace("\r", "")).split("\n")
    return [row for row in rows if row.strip()][:_SAMPLE_ROWS]


def _commonest(counts: list[int]) -> int:
    tally = Counter(filter(None, counts))
    return max(tally, key=lambda count: (tally[count], count), default=0)


def _encloses(outer: list[int], inner: list[int]) -> bool:
    """Whether `inner` occurs only in rows that `outer` cuts evenly, and not in them all: it is then part of a cell."""
    usual = _commonest(outer)
    even = {row for row, count in enumerate(outer) if count == usual}
    return {row for row, count in enumerate(inner) if count} < even


def _evenness(counts: list[int]) -> tuple[float, int]:
    return sum(min(one, two) ** 0.5 * (1 if one == two else 0.6) for one, two in pairwise(counts)), sum(counts)
