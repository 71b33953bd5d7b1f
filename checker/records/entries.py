"""One value as a user gave it, typed by its field's declaration."""

import datetime
import re
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from checker.language.types import Constant
from checker.quantities.dimensions import TEMPERATURE
from checker.quantities.display import digits_to_tell_apart, show
from checker.quantities.errors import NotationError
from checker.quantities.notation import narrowed, read_measure, read_quantity, with_degree_sign, without_diameter_sign
from checker.quantities.numbers import Decimals
from checker.quantities.pipe_sizes import read_schedule, read_size
from checker.quantities.units import FLOAT_ERROR, Unit
from checker.rulesets.model import Field
from checker.sources.pictures import Picture
from checker.sources.problems import Location
from checker.sources.wording import did_you_mean, listed, quoted

# blank         nothing is said here, so an inherited value stands
# cleared       there is none, whatever would be inherited
# pending       there is or may be one, but it is not known yet
# unrecognised  a name that an open table does not have, or a word or a range in place of a number
# bad           it could not be read, and an error says why
State = Literal["given", "blank", "cleared", "pending", "unrecognised", "bad"]

PENDING = "it is still to be confirmed"

_NOT_APPLICABLE = re.compile(r"n\s?[/.]?\s?a\.?|not applicable", re.IGNORECASE)
_BETWEEN_DATES = re.compile(r"\s+(?:to|until|-)\s+|\s*[/–—]\s*")
_DIGIT = re.compile(r"\d")
_RANGE = re.compile(r"(.*?[\dCFK])\s*(?:to|\.{2,3}|[-–—~/…])\s*([-+−]?\d.*)", re.IGNORECASE)
_PLACEHOLDERS: dict[State, re.Pattern[str]] = {
    "blank": re.compile(rf"[-–—_.\s]*|{_NOT_APPLICABLE.pattern}", re.IGNORECASE),
    "cleared": re.compile(r"none|nil|no|not required|n/r", re.IGNORECASE),
    "pending": re.compile(r"\?+|t\.?b\.?[acd]\.?|hold( ?\d+)?|later|unknown|pending", re.IGNORECASE),
}
_TRUTHS = dict.fromkeys(("true", "yes", "y", "1", "✓"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "none", "nil"), False
)


class Remark(NamedTuple):
    """What was chosen, averaged, converted or left out in reading a field, perhaps from a `file`."""

    field: str
    file: str
    text: str


class Entry(NamedTuple):
    """A table's entry serves every row that has its text, so it knows its `column` rather than its location.

    `origin` names the system or the defaults that it is inherited from. `note` says why it is unrecognised.
    A pending entry with a note `waits_for` another field, or for a file.
    An inherited number is `stated_for` that value of the field that it goes inversely with, if that has changed.
    A range has its ends in `span`.
    """

    value: Constant | None
    text: str
    state: State = "given"
    location: Location | None = None
    column: int | None = None
    origin: str = ""
    note: str = ""
    waits_for: str = ""
    remarks: tuple[Remark, ...] = ()
    stated_for: float | None = None
    picture: Picture | None = None
    span: tuple[float, float] | None = None

    @property
    def says_none(self) -> bool:
        """Whether it is a word such as "none", which is a fact. An empty value or "N/A" is only not stated."""
        is_word = self.state == "cleared" or (self.state == "given" and self.value == self.text.strip())
        return is_word and placeholder(self.text) == "cleared"


@dataclass(frozen=True, slots=True)
class Notation:
    """How bare numbers are read: the unit or the size designation that a header gives, and the decimal separator."""

    unit: Unit | None = None
    designation: str | None = None
    decimals: Decimals = Decimals.DOCUMENT


def placeholder(text: str) -> State | None:
    return next((state for state, pattern in _PLACEHOLDERS.items() if pattern.fullmatch(text.strip())), None)


def read_entry(field: Field, text: str, notation: Notation) -> Entry:
    """Raises NotationError if the text is not a value of this field."""
    if field.field_type != "text":
        text = narrowed(text)
    if field.vocabulary and (key := field.vocabulary.recognise(text)) is not None:
        return Entry(key, text)
    if field.field_type == "boolean" and text.strip().lower() in _TRUTHS:
        return Entry(_TRUTHS[text.strip().lower()], text)
    if field.field_type == "text" and field.may_not_apply and _NOT_APPLICABLE.fullmatch(text.strip()):
        return Entry("none", "none")
    if not text[:1].isdigit() and (state := placeholder(text)) and (field.field_type != "text" or state != "cleared"):
        return Entry(None, text, state)
    if field.vocabulary:
        rows = field.vocabulary.table.rows
        if field.vocabulary.table.open:
            return Entry(None, text, "unrecognised", note=f"{quoted(text)} is not recognised{did_you_mean(text, rows)}")
        raise NotationError(f"{quoted(text)} is not one of {listed(rows, 'or', most=20)}")
    if field.or_words and text.strip(" .").casefold() in field.or_words:
        return Entry(None, text, "unrecognised", note=f"{quoted(text)} is no figure; give one, or a code for it")
    if field.or_range and (ends := _RANGE.fullmatch(text.strip())):
        note = "it is a range, and the answer depends on where in it the value lies"
        return Entry(None, text, "unrecognised", note=note, span=_span(field, ends[1], ends[2], notation))
    return Entry(_value(field, text, notation), text)


def _span(field: Field, first: str, last: str, notation: Notation) -> tuple[float, float]:
    """In "20 to 80 °C" the unit serves both ends."""
    unit = read_measure(_as_typed(field, last), notation.decimals).unit or notation.unit
    low, high = sorted(read_number(field, end, replace(notation, unit=unit)) for end in (first, last))
    return low, high


def _as_typed(field: Field, text: str) -> str:
    """With the spellings that only this sort of field can have."""
    if "diameter" in field.name:
        return without_diameter_sign(text)
    return with_degree_sign(text) if field.type.unit.dimension == TEMPERATURE and _DIGIT.search(text) else text


def _value(field: Field, text: str, notation: Notation) -> Constant:
    match field.field_type:
        case "boolean":
            raise NotationError(f"{quoted(text)} is neither yes nor no")
        case "text":
            return text.strip()
        case "date":
            return _date(text)
        case "schedule":
            return read_schedule(text)
        case "nominal-size":
            return read_size(text, notation.designation, notation.decimals)
    return read_number(field, text, notation)


def read_number(field: Field, text: str, notation: Notation) -> float:
    text = _as_typed(field, text)
    number = read_quantity(text, field.type.unit, notation.unit, notation.decimals)
    if field.field_type == "count" and number % 1:
        raise NotationError(f"{quoted(text)} is not a whole number")
    # Where a field is in per cent, a bare 1 could be a hundredth or the whole.
    if field.type.unit.spelling == "%" and number >= 1 and not (notation.unit or read_measure(text).unit):
        raise NotationError(f"{quoted(text)} has no unit; write '{text.strip()} %', or a fraction below 1", "no-unit")
    check_plausible(field, number, quoted(text))
    return number


def check_plausible(field: Field, number: float, shown: str) -> None:
    slack = FLOAT_ERROR * abs(number)
    low = field.lowest is not None and (
        number <= field.lowest if field.lowest_excluded else number < field.lowest - slack
    )
    high = field.highest is not None and number > field.highest + slack
    if (limit := field.lowest if low else field.highest if high else None) is not None:
        unit = field.type.unit
        must = "at most" if high else "above" if field.lowest_excluded else "at least"
        bound = show(limit, unit, digits_to_tell_apart([(limit, unit)]))
        raise NotationError(
            f"{shown} is not plausible: it must be {must} {bound}; check the value and its unit", "implausible"
        )


def _date(text: str) -> str:
    """One date, or the first and the last of a span."""
    try:
        days = [datetime.datetime.fromisoformat(one).date() for one in _BETWEEN_DATES.split(text.strip(), maxsplit=1)]
    except ValueError:
        raise NotationError(f"{quoted(text)} is not a date written as 2025-03-31 or 2025-03-31 14:30") from None
    if days[0] > days[-1]:
        raise NotationError(f"{quoted(text)} ends before it begins")
    return text.strip()
