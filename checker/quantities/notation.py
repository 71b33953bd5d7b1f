"""Read a quantity as people type it. The grammar is grammars/quantity.lark; pint never sees a user's text."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from checker.limits import QUANTITY_CHARACTERS
from checker.problems import quoted
from checker.quantities.dimensions import PLAIN, name_of
from checker.quantities.errors import NotationError
from checker.quantities.numbers import Decimals, read_decimal, read_fraction
from checker.quantities.units import NO_UNIT, Unit, compose
from checker.resources import GRAMMARS

if TYPE_CHECKING:
    from lark import Lark

# How far "2 in (50 mm)" may disagree with itself: the trade rounds 1/8 in to 3 mm.
_ROUNDED_CONVERSION = 0.06
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_BARE_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]{1,2})?")
_EXPONENT = re.compile(r"(.+?)(?:(?:\^|\*\*)?(-?[0-9])|\.)?")


@dataclass(frozen=True, slots=True)
class Measure:
    """A number as it was written, and its unit if it had one."""

    number: float
    unit: Unit | None


def read_measure(text: str, decimals: Decimals = Decimals.DOCUMENT) -> Measure:
    """The number and unit in `text`. Of "1 in (25 mm)" the first counts, once the two are seen to agree."""
    if len(text) < 20 and _BARE_NUMBER.fullmatch(text):
        return Measure(float(text), None)
    first, *others = (_measure(tree, decimals) for tree in _parse(text, "quantity").children)
    for other in others:
        if first.unit is None or other.unit is None or first.unit.dimension != other.unit.dimension:
            raise NotationError(f"{quoted(text)} holds two values; give one")
        one, two = first.unit.to_si(first.number), other.unit.to_si(other.number)
        if not math.isclose(one, two, rel_tol=_ROUNDED_CONVERSION):
            raise NotationError(f"the two values in {quoted(text)} disagree; give one")
    return first


def read_quantity(text: str, like: Unit, assumed: Unit | None = None, decimals: Decimals = Decimals.DOCUMENT) -> float:
    """The SI value of `text`, which must have the dimension of `like`. A bare number takes the `assumed` unit."""
    return to_si(read_measure(text, decimals), text, like, assumed)


def to_si(measure: Measure, text: str, like: Unit, assumed: Unit | None = None) -> float:
    """The SI value of a measure that was written as `text`."""
    unit = measure.unit or assumed or NO_UNIT
    if unit is NO_UNIT and like.dimension != PLAIN:
        raise NotationError(f"{quoted(text)} has no unit; write for example '{text.strip()} {like.spelling}'")
    check_unit(unit, like, text)
    value = unit.to_si(measure.number)
    if not math.isfinite(value):
        raise NotationError(f"{quoted(text)} is too large a number")
    return value


def check_unit(unit: Unit, like: Unit, text: str) -> None:
    """Refuse a unit that cannot stand where `like` is expected."""
    if unit.dimension != like.dimension:
        example = f", such as {like.spelling}" if like.spelling else ""
        raise NotationError(f"{quoted(text)} is {name_of(unit.dimension)}, not {name_of(like.dimension)}{example}")
    if unit.a_weighted and not like.a_weighted:
        raise NotationError(f"{quoted(text)} is A-weighted, but an unweighted level in dB is needed")


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    return _unit(_parse(text, "unit"))


def _parse(text: str, start: str) -> Any:
    from lark import UnexpectedInput

    if len(text) > QUANTITY_CHARACTERS:
        raise NotationError(f"{quoted(text)} is too long to be a {start}")
    try:
        return _parser().parse(" ".join(text.split()), start=start)
    except UnexpectedInput:
        wanted = "one number with its unit" if re.search("[0-9]", text) else "a number"
        raise NotationError(f"{quoted(text)} is not {'a unit' if start == 'unit' else wanted}") from None


@cache
def _parser() -> "Lark":
    from lark import Lark

    return Lark((GRAMMARS / "quantity.lark").read_text(encoding="utf-8"), parser="lalr", start=["quantity", "unit"])


def _measure(tree: Any, decimals: Decimals) -> Measure:
    parts = list(tree.children)
    sign = -1 if isinstance(parts[0], str) and parts.pop(0) != "+" else 1
    digits, *scale = parts[0].children
    if parts[0].data == "fraction":
        number = read_fraction(digits)
    else:
        number = read_decimal(digits, decimals)
        if scale:
            exponent = re.sub(r"^.\s*10[\s^*]*", "", scale[0]).translate(_LOWERED)
            number = read_decimal(f"1e{exponent}", decimals) * number
    return Measure(sign * number, _unit(parts[1]) if len(parts) > 1 else None)


def _unit(tree: Any) -> Unit:
    factors = []
    for position, product in enumerate(tree.children):
        for factor in product.children:
            parts = _EXPONENT.fullmatch(factor.children[0].translate(_LOWERED))
            assert parts
            factors.append((parts[1], int(parts[2] or 1) * (-1 if position else 1)))
    return compose(factors)
