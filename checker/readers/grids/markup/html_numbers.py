"""Put back the digits that a spreadsheet rounded away when it saved a number in a web page."""

import math
import re
from decimal import Decimal

from checker.records.grid import FormattedNumber

_ONE_NUMBER = re.compile(r"([^0-9]*+)([0-9]{1,30}+(?:[.,' ][0-9]{1,30}+){0,10}+)([^0-9]*+)")
_NO_UNIT = re.compile(r"[-−+()$€£¥ ]*")


def exact_number(shown: str, stored: str) -> str | float:
    """The text stays as it is unless it shows one number, and that is the stored one, rounded."""
    try:
        value = float(stored or shown)
    except ValueError:
        return shown
    found = _ONE_NUMBER.fullmatch(shown)
    if not found or not math.isfinite(value):
        return shown
    before, number, after = found.groups()
    exact = Decimal(f"{abs(value):.15g}")
    if "%" in after and _rounds_to(exact * 100, number):
        exact *= 100
    elif not _rounds_to(exact, number):
        return shown
    whole = re.split("[^0-9]", number)[0]
    least_digits = len(whole) if whole.startswith("0") else 1
    if least_digits == 1 and _NO_UNIT.fullmatch(before + after):
        return value
    whole, point, fraction = f"{exact.normalize():f}".partition(".")
    sign = "-" if value < 0 and not set(before) & set("-−") else ""
    return FormattedNumber(f"{sign}{before}{whole.zfill(least_digits)}{point}{fraction}{after}")


def _rounds_to(exact: Decimal, number: str) -> bool:
    """The last separator may be a decimal sign, or may group thousands."""
    groups = re.split("[^0-9]", number)
    digits = Decimal("".join(groups))
    places = {0, len(groups[-1]) if len(groups) > 1 else 0}
    return any(abs(exact.scaleb(count) - digits) <= Decimal("0.5") for count in places)
