"""Digits to a number, where the point and the comma can each mean two things."""

import math
import re
import unicodedata
from collections.abc import Iterable
from enum import Enum

from checker.quantities.errors import NotationError
from checker.sources.wording import quoted

_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*")
_LEADING_NUMBER = re.compile(r"\s*[-+−]?([0-9][0-9 ]*[.,][0-9.,]*[0-9])(?![0-9.,/])")


class Decimals(Enum):
    """What is known about a file's decimal separator. It matters only for numbers such as 25,000 and 1.500."""

    POINT = "."
    COMMA = ","
    UNSETTLED = ""
    # YAML and JSON: a point is a decimal point, and a comma settles nothing.
    DOCUMENT = "document"


def settle(texts: Iterable[str]) -> Decimals:
    """The separator that these cells show beyond doubt, if they all show the same one."""
    seen = set()
    for text in texts:
        if (found := _LEADING_NUMBER.match(text)) and not _GROUPED.fullmatch(digits := found[1]):
            mark = max(".,", key=digits.rfind)
            if digits.count(mark) == 1:
                seen.add(mark)
    return Decimals(seen.pop()) if len(seen) == 1 else Decimals.UNSETTLED


def read_decimal(written: str, decimals: Decimals) -> float:
    """Digits with separators and an optional exponent, such as 1.234,5 or 2e6."""
    mantissa, _, exponent = written.lower().replace("−", "-").partition("e")
    digits = re.sub(r"[ '’]", "", mantissa)
    if digits == mantissa and (grouped := _GROUPED.fullmatch(digits)):
        digits = _without_grouping(digits, grouped[1], decimals)
    elif "." in digits and "," in digits:
        mark = max(".,", key=digits.rfind)
        whole, _, tail = digits.rpartition(mark)
        if mark in whole or not _GROUPED.fullmatch(whole) or (decimals is Decimals.DOCUMENT and mark == ","):
            raise NotationError(f"{quoted(written)} is not a number")
        digits = f"{re.sub('[.,]', '', whole)}.{tail}"
    try:
        number = float(f"{digits.replace(',', '.')}e{exponent or 0}")
    except ValueError:
        raise NotationError(f"{quoted(written)} is not one number") from None
    if not math.isfinite(number):
        raise NotationError(f"{quoted(written)} is too large a number")
    return number


def _without_grouping(digits: str, mark: str, decimals: Decimals) -> str:
    whole = digits.replace(mark, "")
    if mark == decimals.value or (mark == "." and decimals is Decimals.DOCUMENT):
        return digits
    if digits.count(mark) > 1 or decimals in (Decimals.POINT, Decimals.COMMA):
        return whole
    small = digits.replace(",", ".").rstrip("0").rstrip(".")
    clear = f"{small}0" if _GROUPED.fullmatch(small) else small
    raise NotationError(
        f"{quoted(digits)} can be read as {whole} or as {small}; write {whole} or {clear}", "two-readings"
    )


def read_fraction(written: str) -> float:
    """A fraction as inches are written: 3/4, 1 1/2, 1-1/2 or 1½."""
    parts = [int(part) for part in re.findall("[0-9]+", written)]
    if not written[-1].isascii():
        return sum(parts) + unicodedata.numeric(written[-1])
    *whole, above, below = parts
    if _is_inch_fraction(above, below):
        return sum(whole) + above / below
    if not whole and above > 10 and _is_inch_fraction(above % 10, below):
        meant = f"{above // 10} {above % 10}/{below}"
        raise NotationError(f"{quoted(written)} looks like {meant} without its space; write {meant} or a decimal")
    raise NotationError(f"{quoted(written)} looks like several values; give one, and give each its own row")


def _is_inch_fraction(above: int, below: int) -> bool:
    return below in (2, 4, 8, 16, 32, 64) and above < below and above % 2 == 1
