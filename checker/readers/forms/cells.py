"""One row of a form to the node that a document would have for it."""

import re

from checker.quantities.bands import band_names
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_measure
from checker.quantities.numbers import Decimals
from checker.quantities.references import read_reference
from checker.readers.forms.layout import (
    CHOICE_SEPARATOR,
    FILE_CHOICES,
    FILE_UNIT,
    REFERENCE_WORD,
    UNIT,
    VALUE,
    unit_text,
)
from checker.readers.forms.rows import Filled, Row
from checker.readers.spectra.notations import is_file_name
from checker.records.grid import FormattedNumber, Struck, Unreadable
from checker.rulesets.model import Field
from checker.sources.problems import InputError, input_error
from checker.sources.trees import Mapping, Node, Scalar, Sequence
from checker.sources.wording import quoted

_ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:.]+)?")
_FOR_FILES = (*FILE_CHOICES, FILE_UNIT)


def states_something(row: Row) -> bool:
    return bool(row.bands) or any(heading in row.cells for heading in (VALUE, *_FOR_FILES))


def text_of(filled: Filled, *, dates: bool = False) -> str:
    """Raises InputError for a cell that holds an error, is struck through, or holds a date where none belongs."""
    cell = filled.cell
    if not isinstance(cell, Unreadable):
        return filled.text
    if dates and not isinstance(cell, Struck) and _ISO_DATE.fullmatch(cell.shown):
        return cell.shown.replace("T", " ")
    raise input_error(cell.reason, filled.location, code="value")


def node_of(row: Row, field: Field | None) -> Node:
    """`field` is None for a row that is about the document, or about a group or a list as a whole."""
    value = row.cells.get(VALUE)
    is_spectrum = field is not None and field.field_type == "spectrum"
    if row.bands and not is_spectrum:
        raise _error(row, f"it takes no bands; give its value in the column {VALUE}", next(iter(row.bands.values())))
    if row.bands and value:
        raise _error(row, "give either the bands, or a file or one value; not both", value)
    if field and is_spectrum and value and is_file_name(text_of(value)):
        return _file(row, field, value)
    if extra := next((row.cells[heading] for heading in _FOR_FILES if heading in row.cells), None):
        raise _error(row, f"this cell is about a file of spectra, but the column {VALUE} names none", extra)
    if field and row.bands:
        return _bands(row, field)
    assert value
    return _single(row, field, value)


def _single(row: Row, field: Field | None, value: Filled) -> Scalar:
    unit, reference = _unit_and_reference(row.cells.get(UNIT))
    if field is None or field.field_type not in ("number", "count", "spectrum"):
        if unit:
            raise _error(row, f"it takes no unit here; give all of it in the column {VALUE}", row.cells[UNIT])
        # Only in a field for dates is a date surely not a mangled 3/4.
        return _scalar(text_of(value, dates=field is not None and field.field_type == "date"), value)
    if reference and not _is_own_reference(reference, field):
        raise _error(row, f"one value is not converted; give it in {unit_text(field)}", row.cells[UNIT])
    text = _number(row, value)
    return _scalar(f"{text} {unit}" if unit and _is_bare(text) else text, value)


def _bands(row: Row, field: Field) -> Mapping:
    values: dict[str, Node] = {}
    for band, filled in row.bands.items():
        if not field.bands[0] <= band <= field.bands[-1]:
            span = f"{field.bands[0]:g} to {field.bands[-1]:g} Hz"
            raise _error(row, f"it takes {span}, and so no value at {band_names([band])}; clear this cell", filled)
        values[f"{band:g}"] = _scalar(_number(row, filled), filled)
    return _mapping(values | _unit_keys(row.cells.get(UNIT)), row)


def _file(row: Row, field: Field, value: Filled) -> Node:
    # The unit that the form came with must not overrule the file's own header.
    unit = row.cells.get(UNIT)
    if unit and text_of(unit) != unit_text(field):
        advice = f"put back {quoted(unit_text(field))}, and give the file's unit in the column {FILE_UNIT}"
        raise _error(row, f"this unit is for values in the row; {advice}", unit)
    values: dict[str, Node] = {"file": _scalar(text_of(value), value)}
    for heading, key in FILE_CHOICES.items():
        if filled := row.cells.get(heading):
            names = text_of(filled).split(CHOICE_SEPARATOR)
            values[key] = Sequence([_scalar(name.strip(), filled) for name in names], filled.location)
    return _mapping(values | _unit_keys(row.cells.get(FILE_UNIT)), row)


def _unit_keys(filled: Filled | None) -> dict[str, Node]:
    pairs = zip(("unit", "reference"), _unit_and_reference(filled), strict=True)
    return {key: _scalar(text, filled) for key, text in pairs if text and filled}


def _unit_and_reference(filled: Filled | None) -> tuple[str, str]:
    unit, _, reference = text_of(filled).partition(REFERENCE_WORD) if filled else ("", "", "")
    return unit.strip(), reference.strip()


def _is_own_reference(text: str, field: Field) -> bool:
    try:
        stated = read_reference(text)
    except NotationError:
        return False
    own = field.reference
    return own is not None and stated.quantity == own.quantity and abs(stated.offset_to(own)) < 1e-6


def _number(row: Row, filled: Filled) -> str:
    """In a document a point is a decimal point. In a cell of text, 1.500 may also be fifteen hundred."""
    text = text_of(filled)
    if isinstance(filled.cell, str) and not isinstance(filled.cell, FormattedNumber):
        try:
            read_measure(text, Decimals.UNSETTLED)
        except NotationError as error:
            if error.code == "two-readings":
                raise _error(row, str(error), filled) from None
    return text


def _is_bare(text: str) -> bool:
    try:
        return read_measure(text).unit is None
    except NotationError:
        return False


def _scalar(text: str, filled: Filled) -> Scalar:
    return Scalar(text, filled.location, plain=False)


def _mapping(values: dict[str, Node], row: Row) -> Mapping:
    return Mapping(values, {key: node.location for key, node in values.items()}, row.location)


def _error(row: Row, message: str, filled: Filled) -> InputError:
    return input_error(f"{row.name.text}: {message}", filled.location, code="value")
