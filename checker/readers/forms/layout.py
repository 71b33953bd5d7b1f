"""The names and marks that the writer and the reader of a form agree on."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.rulesets.model import Field, RecordSchema, joined

# A workbook is a form if it has a sheet with this name.
FIRST_SHEET = "Particulars"

FIELD, ITEM, HELP, VALUE, UNIT = "Field", "Item", "Help", "Value", "Unit"
FILE_UNIT = "File unit"
# The columns that say how to read a file, with the keys that a document has for them.
FILE_CHOICES = {"Sheet": "sheet", "Column": "column", "Row": "row"}
HEADINGS = (FIELD, ITEM, HELP, VALUE, UNIT, *FILE_CHOICES, FILE_UNIT)

REMARK_MARK = "#"
OWN_PREFIX = "x-"
ITEM_SEPARATOR = "/"
CHOICE_SEPARATOR = ";"
REFERENCE_WORD = " re "


class Place(NamedTuple):
    """Where a dotted name leads: through `lists` of parts, each by its path, to a `path` within the last.

    `field` is None for a group or a list as a whole.
    """

    lists: tuple[tuple[str, RecordSchema], ...]
    path: str
    field: Field | None
    several: bool = False


def places(schema: RecordSchema) -> dict[str, Place]:
    """Every field, group and list of a kind, by the name that findings give it."""
    return dict(_places(schema, ()))


def _places(schema: RecordSchema, lists: tuple[tuple[str, RecordSchema], ...]) -> Iterator[tuple[str, Place]]:
    for path in dict.fromkeys(schema.order):
        part = schema.parts.get(path)
        if part and part.shorthand == "":
            yield joined(schema.prefix, path), Place(lists, path, part.fields[""], several=True)
            continue
        yield joined(schema.prefix, path), Place(lists, path, schema.fields.get(path))
        if part:
            yield from _places(part, (*lists, (path, part)))


def unit_text(field: Field) -> str:
    """What stands under Unit when the form is written."""
    unit = field.type.unit.symbol if field.field_type in ("number", "spectrum") else ""
    return f"{unit}{REFERENCE_WORD}{field.reference}" if field.reference else unit
