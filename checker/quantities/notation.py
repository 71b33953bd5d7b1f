"""Read a quantity as people type it. The grammar is grammars/quantity.lark; pint never sees a user's text."""

import math
import re
from contextlib import suppress
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.quantities.dimensions import PLAIN, name_of
from checker.quantities.errors import NotationError
from checker.quantities.numbers import Decimals, read_decimal, read_fraction
from checker.quantities.pressures import check_marks, split_pressure
from checker.quantities.units import NO_UNIT, Unit, compose
from checker.sources.limits import QUANTITY_CHARACTERS
from checker.sources.resources import GRAMMARS
from checker.sources.wording import quoted

if TYPE_CHECKING:
    from lark import Lark

# How far "2 in (50 mm)" may disagree with itself: the trade rounds 1/8 in to 3 mm.
_ROUNDED_CONVERSION = 0.06
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
# The plainest forms are split here, since starting the parser takes as long as checking a small file.
# A property test holds these patterns to the grammar.
_FACTORS = r"(?!per\b)[A-Za-z]{1,12}[234²³⁴]?(?:[ ·](?!per\b)[A-Za-z]{1,12}[234²³⁴]?){0,3}"
_PLAIN_UNIT = re.compile(rf'({_FACTORS}|%|"|°C|dB\(A\))(?:/({_FACTORS})|/\(({_FACTORS})\))?')
_PLAIN_MEASURE = re.compile(r"(-?)([0-9]{1,9}(?:[.,][0-9]{1,9})?(?:e-?[0-9]{1,2})?)(?: {0,2}([^ 0-9.,eExX].*))?")
_FEET_AND_INCHES = re.compile(r"""([0-9]{1,3})\s*['′’]\s*-?\s*([0-9][0-9 /.-]*|[0-9]*\s?[¼½¾⅛⅜⅝⅞])\s*(?:["″”]|'')""")
# East Asian keyboards type these for the ASCII characters, and for mm, cm and kg.
_NARROWED = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_NARROWED |= str.maketrans({"\u3000": " ", "㎜": "mm", "㎝": "cm", "㎏": "kg", "㎡": "m2", "㎥": "m3"})
_DIAMETER_SIGN = re.compile(r"^\s*[Øø⌀∅Φφ]\s*|\s*[Øø⌀∅Φφ]\s*$")
_DEGREES = re.compile(r"(?<![a-z°º˚])(?:deg(?:rees?)?\.? ?|[o°º˚] ?)?([CF])\s*$", re.IGNORECASE)
_EXPONENT = re.compile(r"(.+?)(?:(?:\^|\*\*)?(-?[0-9])|\.)?")


class Measure(NamedTuple):
    """A number as it was written, and its unit if it had one."""

    number: float
    unit: Unit | None


def read_measure(text: str, decimals: Decimals = Decimals.DOCUMENT) -> Measure:
    """The number and unit in `text`. Of "1 in (25 mm)" the first counts, once the two are seen to agree."""
    if (plain := _PLAIN_MEASURE.fullmatch(text)) and (not plain[3] or _PLAIN_UNIT.fullmatch(plain[3])):
        number = read_decimal(plain[2], decimals)
        return Measure(-number if plain[1] else number, read_unit(plain[3]) if plain[3] else None)
    if both := _FEET_AND_INCHES.fullmatch(text.strip()):
        return Measure(12 * int(both[1]) + parse_measure(both[2], decimals).number, read_unit("in"))
    if (
        (pressure := split_pressure(text))
        and pressure[0]
        and (bare := read_measure(pressure[0], decimals)).unit is None
    ):
        return bare._replace(unit=pressure[1])
    return parse_measure(text, decimals)


def narrowed(text: str) -> str:
    """The text with ordinary characters for full-width ones."""
    return text if text.isascii() else text.translate(_NARROWED)


def with_degree_sign(text: str) -> str:
    """Of a temperature or its unit. Elsewhere a C or an F alone may mean anything."""
    return _DEGREES.sub(lambda found: f"°{found[1].upper()}", text)


def without_diameter_sign(text: str) -> str:
    return text if text.isascii() else _DIAMETER_SIGN.sub("", text)


def parse_measure(text: str, decimals: Decimals) -> Measure:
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
        raise NotationError(
            f"{quoted(text)} has no unit; write for example '{text.strip()} {like.spelling}'", "no-unit"
        )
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
    check_marks(unit, like, text)


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    if (pressure := split_pressure(text)) and not pressure[0]:
        return pressure[1]
    if plain := _PLAIN_UNIT.fullmatch(text.lstrip(" ")):
        return _composed([re.split("[ ·]", product) for product in plain.groups() if product])
    return parse_unit(text)


def parse_unit(text: str) -> Unit:
    return _unit(_parse(text, "unit"))


def _parse(text: str, start: str) -> Any:
    if len(text) > QUANTITY_CHARACTERS:
        raise NotationError(f"{quoted(text)} is too long to be a {start}")
    # No quantity starts with a letter, and headers are tried as values often.
    if not (start == "quantity" and text[:1].isalpha()):
        from lark import UnexpectedInput

        with suppress(UnexpectedInput):
            return _parser().parse(" ".join(text.split()), start=start)
    wanted = "one number with its unit" if re.search("[0-9]", text) else "a number"
    raise NotationError(f"{quoted(text)} is not {'a unit' if start == 'unit' else wanted}")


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
    return _composed([[factor.children[0] for factor in product.children] for product in tree.children])


def _composed(products: list[list[str]]) -> Unit:
    """The first product, divided by each of the others."""
    factors = []
    for position, product in enumerate(products):
        for factor in product:
            parts = _EXPONENT.fullmatch(factor.translate(_LOWERED))
            assert parts
            factors.append((parts[1], int(parts[2] or 1) * (-1 if position else 1)))
    return compose(factors)
