"""What a file says that its decibels are relative to, and the step from there to a field's own reference."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from checker.quantities.errors import NotationError
from checker.quantities.references import Reference, read_reference
from checker.readers.spectra.axes import View, find_axes, places_of
from checker.readers.spectra.series import Series
from checker.records.grid import Grid, cell_text
from checker.sources.problems import Location, input_error

_LEAD = re.compile(
    r"(?:(?P<sure>dB\S{0,4}[ ,(\[]*(?:re[fl]?(?![a-z])\.?|/|relative to|bez(?:ogen|\.)? auf|r[ée]f\.?)|\b0 ?dB ?=)"
    r"|\bre[fl]?(?![a-z])\.?|\b(?:reference|bezugs\w+)(?: [a-z]+){0,2}|\brelative to"
    r"|\b[pvawf]_?(?:0|₀|ref) ?=|dB ?[(\[])"
    r"[ :=(\[]*(?:[a-z]_?(?:0|₀|ref) ?= ?)?(?=[0-9])",
    re.IGNORECASE,
)
_MENTION = re.compile(r"dB|\bre[fl]?(?![a-z])|reference|relative to|bezugs|(0|₀|ref) ?=", re.IGNORECASE)
# The sensitivity of a transducer, a bandwidth or a slope is not the reference of a level.
_NOT_A_LEVEL = re.compile(r"[0-9.,]+ ?(m?V ?/|k?Hz|/[0-9]|oct)", re.IGNORECASE)
_TINY_NUMBER = re.compile(r"[0-9.,]+ ?(e[-−]|[x×*·] ?10)|10 ?\^? ?[-−⁻]", re.IGNORECASE)
# An accelerometer measures velocity levels too.
_ACCELERATION = re.compile(
    r"acc[eé]l(?![eé]rom)|beschleunigung(?!saufn|ssens)|(?<!/)(?<!/\()m/s(?:\^?2|²)", re.IGNORECASE
)
_WITHOUT_A_NUMBER = re.compile(r"dB\S{0,4}[ ,(\[]*re[fl]?\.? ?(?:[µμumnp]?(?:g|Pa|W|N|m/s\S*))(?![a-z])", re.IGNORECASE)
_QUANTITIES = {
    "acceleration": re.compile(rf"(?i:{_ACCELERATION.pattern})|(?<![A-Za-z])L_?a(?![A-Za-z])"),
    "velocity": re.compile(r"(?i:velocity|schnelle|vitesse)|(?<![A-Za-z])L_?v(?![A-Za-z])"),
    "displacement": re.compile(r"(?i:displacement)"),
    "force": re.compile(r"(?i:\bforce\b)"),
    "power": re.compile(r"(?i:sound power|schallleistung)|(?<![A-Za-z])L_?[wW](?![a-z])"),
    "sound pressure": re.compile(r"(?i:sound pressure|schalldruck)"),
}
_UNIT_OF_A_LEVEL = re.compile(r"m/s|m ?s-1|in/s|Pa\b|[ 0-9pµμu][WN]\b|^[WN]$")
_WAY_OUT = "add 'reference:' with its value and unit"


class Stated(NamedTuple):
    """A reference of None stands for one that could not be read."""

    reference: Reference | None
    location: Location


def stated_reference(
    series: Series, grids: Sequence[Grid], wanted: Reference, given: Reference | None
) -> Reference | None:
    """The reference of a series: that of its header, else the one `given` in the document, else one in the file.

    Raises InputError if it is of another quantity than the one `wanted`, or is not plain.
    """
    header = [*series.parts, *series.shared]
    own = [Stated(found, series.location) for found in _references(" ".join(header), in_header=True)]
    own = own or [Stated(found, series.location) for found in _unannounced(" ".join(header))]
    if given:
        if any(found and not same(found, given) for found, _ in own):
            message = f"the header of {series.place} states another reference than {given}; leave 'reference:' out"
            raise input_error(message, series.location, code="spectrum")
        return given
    grid = series.axis.view.grid
    if not own:
        _refuse_another_quantity(series, wanted)
    found = own or list(_round_the_table(grid, series.headers))
    # What another sheet with spectra says is about those.
    others = ((other, list(_round_the_table(other, ()))) for other in grids if other is not grid)
    found = found or [one for other, some in others if some and not find_axes(other) for one in some]
    if found:
        return _the_one(found, wanted)
    _refuse_what_may_be_a_reference(series, wanted)
    return None


def _refuse_another_quantity(series: Series, wanted: Reference) -> None:
    """Go by the words of the header. Of the text round the table, only a mention of acceleration counts."""
    grid, header = series.axis.view.grid, (*series.parts, *series.shared)
    named = [quantity for quantity, words in _QUANTITIES.items() if any(map(words.search, header))]
    where, place = series.location, f"the header of {series.place}"
    if not named and (mentions := sorted({*places_of(grid, _ACCELERATION)} - series.headers)):
        words = _QUANTITIES.get(wanted.quantity)
        if not (words and {*places_of(grid, words)} - series.headers):
            named, where, place = ["acceleration"], grid.location(*mentions[0]), "the text round the table"
    if named and wanted.quantity not in named:
        message = f"{place} names {named[0]}, but levels of {wanted.quantity} are needed"
        raise input_error(f"{message}; if that is what they are, {_WAY_OUT}", where, code="spectrum")


def _refuse_what_may_be_a_reference(series: Series, wanted: Reference) -> None:
    """Such as 5e-8 m/s after words that are not known."""
    grid = series.axis.view.grid
    view = View(grid, down=False)
    for row, column in sorted({*places_of(grid, _UNIT_OF_A_LEVEL)} - series.headers):
        text = " ".join(cell_text(view.cell(row, at)) for at in (column - 1, column))
        if any(found.quantity == wanted.quantity and not same(found, wanted) for found in _unannounced(text)):
            message = f"this may be the reference of the decibels; {_WAY_OUT} to say what that is"
            raise input_error(message, grid.location(row, column), code="spectrum")


def same(one: Reference, other: Reference) -> bool:
    return one.quantity == other.quantity and math.isclose(one.value, other.value)


def _the_one(found: list[Stated], wanted: Reference) -> Reference:
    fitting: list[Reference] = []
    for reference, where in found:
        if reference is None:
            raise input_error(f"the reference of the decibels cannot be read; {_WAY_OUT}", where, code="spectrum")
        if reference.quantity == wanted.quantity:
            if fitting and not same(fitting[0], reference):
                message = f"the file states two references for {wanted.quantity}; {_WAY_OUT}"
                raise input_error(message, where, code="spectrum")
            fitting.append(reference)
    if not fitting:
        other, where = found[0]
        assert other
        message = f"the levels are of {other.quantity} (re {other}), but levels of {wanted.quantity} are needed"
        raise input_error(f"{message}; export those", where, code="spectrum")
    return fitting[0]


def _round_the_table(grid: Grid, headers: Iterable[tuple[int, int]]) -> Iterator[Stated]:
    view = View(grid, down=False)
    for row, column in sorted({*places_of(grid, _MENTION)} - {*headers}):
        # A setting may have its value and its unit in the next cells.
        cells = [cell_text(view.cell(row, at)) for at in range(column, column + 3) if (row, at) not in headers]
        for reference in _references(" ".join(cells), in_header=False, start_before=len(cells[0])):
            yield Stated(reference, grid.location(row, column))


def _references(text: str, *, in_header: bool, start_before: int = 2000) -> Iterator[Reference | None]:
    if (bare := _WITHOUT_A_NUMBER.search(text[:2000])) and bare.start() < start_before:
        yield None
    for lead in _LEAD.finditer(text[:2000]):
        rest = text[lead.end() : lead.end() + 40]
        if lead.start() >= start_before or _NOT_A_LEVEL.match(rest):
            continue
        reference = _leading_reference(rest)
        # Outside a header, "reference distance 1 m" and "ref. 12" are about something else.
        if reference and (
            lead["sure"] or reference.value < 1e-3 or (in_header and reference.quantity != "displacement")
        ):
            yield reference
        elif not reference and (
            lead["sure"] or _TINY_NUMBER.match(rest) or (in_header and lead[0].strip().lower() == "re")
        ):
            yield None


def _unannounced(text: str) -> Iterator[Reference]:
    """The values in the text that are as small as references are."""
    for start in re.finditer(r"(?<![\w.,^*×·+−-])(?<![x×*·] )(?<!\^\()[0-9]", text[:2000]):
        found = _leading_reference(text[start.start() : start.start() + 40])
        if found and found.value < 1e-4 and found.quantity not in ("displacement", "voltage"):
            yield found


def _leading_reference(text: str) -> Reference | None:
    """The longest run of words at the start that is a reference."""
    text = re.sub(r"\((-[0-9]+)\)|[(\[](?=[^\W\d])", r"\1", text.replace("(", " (")).replace("^ ", "^")
    for end in reversed([found.start() for found in re.finditer(r"[\s)\];,.]|$", text)]):
        with suppress(NotationError):
            return read_reference(text[:end])
    return None
