"""The unit in a header: "Thk (mm)", "Stiffness, 10^6 N/m3", "Size NPS"."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from checker.quantities.dimensions import TEMPERATURE
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, narrowed, read_measure, read_unit, with_degree_sign
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.quantities.pressures import is_marked, split_pressure
from checker.quantities.units import Unit, is_named
from checker.records.entries import Notation
from checker.rulesets.model import Field
from checker.sources.wording import quoted

_BRACKET = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
# Raised digits after a bracket or a word. After a short name or a number they are an exponent: kg/m², 10⁶.
_NOTE_MARK = re.compile(r"(?:(?<=[)\]\s.])|(?<=[^\W\d]{3}))[⁰¹²³⁴⁵⁶⁷⁸⁹]+⁾?")
_JOINED_UNIT = re.compile(r"(.{2,}?)(mm|inch(?:es)?|(?-i:(?<=[a-z])In))", re.IGNORECASE)
_MAY_BE_A_WORD = re.compile(r"[a-ln-z]|(?-i:M)|min|ins|sec|ms|mn|ns|sn|pa|pas|dm|hr|mil", re.IGNORECASE)
_REMARK = re.compile(
    r"\s*((see )?notes? ?[\d,& ]*|\d{1,2}|\*+|-*|y(es)? ?/ ?no?|min\.?|nom\.?|nominal)\s*", re.IGNORECASE
)


def tidied(header: str) -> str:
    """On one line, in ordinary characters, and without its note marks."""
    return " ".join(_NOTE_MARK.sub("", narrowed(header).replace("【", "[").replace("】", "]")).split())


def without_brackets(header: str, is_remark: Callable[[str], object]) -> str:
    return _BRACKET.sub(lambda found: " " if is_remark(found[1] or found[2] or "") else found[0], header)


def splittings(header: str) -> Iterator[tuple[str, str]]:
    """Each way to take a header apart into a label and a unit."""
    plain = without_brackets(header, _REMARK.fullmatch)
    yield plain, ""
    brackets = list(_BRACKET.finditer(plain))
    for bracket in brackets:
        yield f"{plain[: bracket.start()]} {plain[bracket.end() :]}", (bracket[1] or bracket[2] or "").strip()
    if len(units := [found[1] or found[2] or "" for found in brackets]) > 1 and all(map(is_unit, units)):
        yield _BRACKET.sub(" ", plain), "/".join(units)
    for gap in re.finditer(r"[\s,_/]+(in\s+(?=\S))?", plain):
        if gap.start() and may_be_unit(tail := plain[gap.end() :].strip()):
            yield plain[: gap.start()], tail
    if joined := _JOINED_UNIT.fullmatch(plain):
        yield joined[1], joined[2]


def label_and_unit(header: str) -> tuple[str, Unit | None]:
    """Of a header of unknown meaning. What could as well be a word or a symbol, as in "Wall min", is no unit."""
    for label, text in splittings(header):
        # In "Thickness at 20 °C" the unit is that of the number.
        if text and not _MAY_BE_A_WORD.fullmatch(text) and not re.search(rf"\d\d ?(\w+/)?{re.escape(text)}$", header):
            with suppress(NotationError):
                unit = _scaled_unit(text)
                # "Design (barg)" is known by its words, which `other_columns` has.
                if not is_marked(unit):
                    return label, unit
    return without_brackets(header, _REMARK.fullmatch), None


def may_be_unit(text: str) -> bool:
    """A quick look, which spares the parser every header's last words."""
    if (pressure := split_pressure(text)) and not pressure[0]:
        return True
    names = re.findall(r"[^\W\d_²³⁴]+", text)
    marks = re.fullmatch(r"(?![(\[/])(?:\D|(?<=[^\s(])\d|1(?=0\D))+", text)
    return bool(marks) and all(
        name.upper() in (*DESIGNATIONS, "OR", "PER", "X", "A") or is_named(name) for name in names
    )


def unit_parts(unit: str) -> list[str]:
    return [part.strip() for part in re.split(r"/|,|\bor\b", unit) if part.strip()]


def is_unit(text: str) -> bool:
    try:
        return all(part.upper() in DESIGNATIONS or _scaled_unit(part) for part in unit_parts(text))
    except NotationError:
        return False


def names_a_unit(text: str) -> bool:
    """Whether any of its words is one."""
    return any(is_named(name) or name.upper() in DESIGNATIONS for name in re.findall(r"[^\W\d_]+", text))


def has_dimension_of(declared: Field, text: str) -> bool:
    """Of a text that is a unit, or several."""
    if declared.field_type != "number":
        return True
    with suppress(NotationError):
        return declared.type.unit.dimension in [_scaled_unit(part).dimension for part in (text, *unit_parts(text)[:1])]
    return True


def _scaled_unit(text: str) -> Unit:
    """A unit, or a unit times a power of ten: 10^6 N/m3."""
    if not (power := re.match(r"\s*[x×*]?\s*(?=10[\^*⁰¹²³⁴⁵⁶⁷⁸⁹⁻])", text)):
        return read_unit(text)
    measure = read_measure(f"1 × {text[power.end() :]}")
    if measure.unit is None:
        raise NotationError(f"{quoted(text)} is not a unit")
    return replace(measure.unit, spelling=text, factor=measure.unit.factor * measure.number)


def notation_of(declared: Field, text: str) -> Notation:
    parts = unit_parts(text)
    if declared.field_type == "nominal-size":
        names = {"in": "NPS", "mm": "DN"}
        found = {p.upper() if p.upper() in DESIGNATIONS else names.get(_scaled_unit(p).spelling) for p in parts}
        if len(found) > 1 or None in found:
            raise NotationError(f"{quoted(text)} does not say whether the sizes are NPS or DN")
        return Notation(designation=found.pop())
    like = declared.type.unit
    if like.dimension == TEMPERATURE:
        text = with_degree_sign(text)
    if len(parts) > 1 and is_unit(text) and all(_scaled_unit(part).dimension == like.dimension for part in parts):
        raise NotationError(f"{quoted(text)} names two units")
    unit = _scaled_unit(text)
    check_unit(unit, like, text)
    return Notation(unit)


def same_notation(one: Notation, other: Notation) -> bool:
    factors = [notation.unit.factor if notation.unit else 0 for notation in (one, other)]
    offsets = {notation.unit.offset if notation.unit else 0 for notation in (one, other)}
    return one.designation == other.designation and math.isclose(*factors) and len(offsets) == 1


def is_written_as(notation: Notation, declared: Field, text: str) -> bool:
    try:
        return same_notation(notation, notation_of(declared, text))
    except NotationError:
        return False
