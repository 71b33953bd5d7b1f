"""The rows of a form, from a kind's field declarations and an example of it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.quantities.bands import read_band
from checker.readers.forms import layout
from checker.readers.spectra.notations import is_file_name
from checker.rulesets.model import Field, RecordSchema
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.wording import as_words, sentence

# Enough for the microphone positions of one measurement.
_ROWS_FOR_SEVERAL_SPECTRA = 6
_ROWS_FOR_SEVERAL_VALUES = 3
_NUMBER_AND_UNIT = re.compile(
    r"(-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?)(?: ([^\W\d][^()]*(?:\([A-Za-z ]+\))?|[%°].?))?"
)

# By heading, or by band.
Cells = dict[str | float, str | float]


@dataclass(frozen=True, slots=True)
class FormRow:
    """One value of a field. `section` is the heading that it stands under."""

    section: str
    declared: Field
    item: str
    several: bool = False
    is_first: bool = True
    cells: Cells = field(default_factory=dict)


def form_rows(schema: RecordSchema, example: Mapping) -> list[FormRow]:
    """The subject's own fields first, then its groups and lists, then its checklist."""
    rows = list(_rows(schema, "", example, (), "General"))
    sections = list(dict.fromkeys(["General", *(row.section for row in rows)]))
    return sorted(rows, key=lambda row: (row.declared.confirms and not row.item, sections.index(row.section)))


def _rows(
    schema: RecordSchema, group: str, example: Mapping, items: tuple[str, ...], section: str
) -> Iterator[FormRow]:
    item = layout.ITEM_SEPARATOR.join(items)
    for path in (path for path in dict.fromkeys(schema.order) if path.rpartition(".")[0] == group):
        key, part = path.rpartition(".")[2], schema.parts.get(path)
        if declared := schema.fields.get(path):
            own = "Checklist: yes or no for each" if declared.confirms and not items else section
            yield from _field_rows(declared, example.items(key), own, item, several=False)
        elif part and part.shorthand == "":
            yield from _field_rows(part.fields[""], example.items(key), section, item, several=True)
        elif part:
            for number, node in enumerate(example.items(key) or [example.mapping(key)], 1):
                case = node if isinstance(node, Mapping) else Mapping({part.shorthand or "": node}, {}, node.location)
                name = case.text("id", str(number)) if part.named else str(number)
                label = layout.ITEM_SEPARATOR.join((*items, name))
                heading = _heading(f"{as_words(part.name)} {label}", part.description if number == 1 else "")
                yield from _rows(part, "", case, (*items, name), heading)
        else:
            title = f"{as_words(schema.name)} {item}, {as_words(path)}" if item else as_words(path)
            heading = _heading(title, schema.groups[path])
            yield from _rows(schema, path, example.mapping(key), items, heading)


def _heading(title: str, description: str) -> str:
    return f"{sentence(title)}. {description}" if description else sentence(title)


def _field_rows(declared: Field, nodes: list[Node], section: str, item: str, *, several: bool) -> Iterator[FormRow]:
    least = _ROWS_FOR_SEVERAL_SPECTRA if declared.bands else _ROWS_FOR_SEVERAL_VALUES
    each = [_cells(declared, node) for node in nodes]
    # A file brings its own positions.
    if several and not (declared.bands and any(layout.VALUE in cells for cells in each)):
        each += [{}] * (least - len(each))
    unit: Cells = {layout.UNIT: layout.unit_text(declared)}
    for number, cells in enumerate(each or [{}]):
        yield FormRow(section, declared, item, several, number == 0, unit | cells)


def _cells(declared: Field, node: Node) -> Cells:
    if isinstance(node, Scalar):
        is_quantity = declared.field_type in ("number", "count", "spectrum") and not is_file_name(node.text)
        if is_quantity and (found := _NUMBER_AND_UNIT.fullmatch(node.text.strip())):
            return {layout.VALUE: float(found[1])} | _unit(declared, found[2] or "", "")
        words = {"true": "yes", "false": "no"} if declared.field_type == "boolean" else {}
        return {layout.VALUE: words.get(node.text, node.text)}
    if not isinstance(node, Mapping):
        return {}
    if "file" in node.values:
        cells: Cells = {layout.VALUE: node.text("file")}
        for heading, key in layout.FILE_CHOICES.items():
            cells[heading] = f"{layout.CHOICE_SEPARATOR} ".join(node.texts(key))
        unit = node.text("unit", "dB" if node.text("reference") else "")
        return cells | {layout.FILE_UNIT: layout.REFERENCE_WORD.join(filter(None, (unit, node.text("reference"))))}
    bands: Cells = {band: _number(node.text(label)) for label in node.values if (band := read_band(label))}
    return bands | _unit(declared, node.text("unit", declared.type.unit.spelling), node.text("reference"))


def _unit(declared: Field, unit: str, reference: str) -> Cells:
    """The cell under Unit, if the example's unit is not the field's own."""
    if unit == declared.type.unit.spelling and not reference:
        return {}
    return {layout.UNIT: layout.REFERENCE_WORD.join(filter(None, (unit, reference)))}


def _number(text: str) -> str | float:
    found = _NUMBER_AND_UNIT.fullmatch(text)
    return float(text) if found and not found[2] else text
