"""The rows of a form to the tree that the same document has in YAML."""

from dataclasses import dataclass, field

from checker.readers.documents.subjects import ENVELOPE
from checker.readers.forms.cells import node_of, states_something, text_of
from checker.readers.forms.layout import ITEM, ITEM_SEPARATOR, OWN_PREFIX, UNIT, VALUE, Place, places
from checker.readers.forms.rows import Row
from checker.readers.spectra.band_values import TIME
from checker.rulesets.model import RecordSchema
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar, Sequence
from checker.sources.wording import as_words, did_you_mean, quoted

_ABOUT_THE_DOCUMENT = {key: Place((), key, None) for key in (*ENVELOPE, "id")}


@dataclass(slots=True)
class _Branch:
    """What the rows say under one key: values, or further keys, or the items of a list."""

    location: Location
    values: list[Node] = field(default_factory=list)
    keys: dict[str, "_Branch"] = field(default_factory=dict)
    items: dict[str, "_Branch"] = field(default_factory=dict)
    part: RecordSchema | None = None


def envelope_of(rows: list[Row], where: Location, problems: list[Problem]) -> Mapping:
    """The kind, the standard and the like, which say how the other rows are to be read."""
    own = [row for row in rows if row.name.text in _ABOUT_THE_DOCUMENT]
    return _tree(own, _ABOUT_THE_DOCUMENT, where, problems)


def document_of(rows: list[Row], schema: RecordSchema, where: Location, problems: list[Problem]) -> Mapping:
    return _tree(rows, places(schema) | _ABOUT_THE_DOCUMENT, where, problems)


def _tree(rows: list[Row], known: dict[str, Place], where: Location, problems: list[Problem]) -> Mapping:
    root = _Branch(where)
    for row in rows:
        try:
            if states_something(row):
                _add(root, row, known)
            else:
                _refuse_a_value_out_of_place(row, known)
        except InputError as error:
            problems += error.problems
    return _mapping(root, problems)


def _refuse_a_value_out_of_place(row: Row, known: dict[str, Place]) -> None:
    """A row without a value says nothing, unless the value was typed into the column beside."""
    place = known.get(row.name.text)
    if place:
        _items(row, place, required=False)
    if place and place.field and place.field.field_type not in ("number", "spectrum") and (unit := row.cells.get(UNIT)):
        message = f"{row.name.text} takes no unit; move this to the column {VALUE}"
        raise input_error(message, unit.location, code="structure")


def _add(root: _Branch, row: Row, known: dict[str, Place]) -> None:
    name = text_of(row.name)
    if name.startswith(OWN_PREFIX):
        return
    if (place := known.get(name)) is None:
        message = f"unknown field {quoted(name)}{did_you_mean(name, known)}"
        raise input_error(message, row.name.location, code="structure")
    items, node = _items(row, place, required=True), node_of(row, place.field)
    branch = root
    for (path, part), item in zip(place.lists, items, strict=True):
        branch = _below(branch, path, row)
        branch.part = part
        branch = branch.items.setdefault(item, _Branch(row.cells[ITEM].location))
    branch = _below(branch, place.path, row)
    if branch.values and not _takes_several_rows(place):
        message = f"{name} is repeated; it is first given at {_cell(branch.values[0].location)}"
        raise input_error(message, row.location, code="structure")
    branch.values.append(node)


def _takes_several_rows(place: Place) -> bool:
    """Reverberation times are given for each position, and are averaged."""
    declared = place.field
    return place.several or bool(declared and declared.bands and declared.type.unit.dimension == TIME)


def _below(branch: _Branch, path: str, row: Row) -> _Branch:
    for key in path.split("."):
        branch = branch.keys.setdefault(key, _Branch(row.location))
    return branch


def _items(row: Row, place: Place, *, required: bool) -> list[str]:
    """The id or the number of the part in each list on the way to the field."""
    filled, name = row.cells.get(ITEM), row.name.text
    if filled and not place.lists:
        message = f"{name} belongs to no list, so it takes no item; its value goes in the column {VALUE}"
        raise input_error(message, filled.location, code="structure")
    if not (place.lists and required):
        return []
    items = [item.strip() for item in text_of(filled).rsplit(ITEM_SEPARATOR, len(place.lists) - 1)] if filled else []
    is_valid = len(items) == len(place.lists) and all(
        item if part.named else item.isascii() and item.isdecimal() and len(item) < 6
        for (_, part), item in zip(place.lists, items, strict=True)
    )
    if not is_valid:
        wanted = f", then {ITEM_SEPARATOR} and ".join(
            f"the {'id' if part.named else 'number'} of the {as_words(part.name)}" for _, part in place.lists
        )
        where = filled.location if filled else row.name.location
        raise input_error(f"{name}: the column {ITEM} must give {wanted}", where, code="structure")
    return [item if part.named else str(int(item)) for (_, part), item in zip(place.lists, items, strict=True)]


def _mapping(branch: _Branch, problems: list[Problem]) -> Mapping:
    values = {key: _node(key, inner, problems) for key, inner in branch.keys.items()}
    return Mapping(values, {key: inner.location for key, inner in branch.keys.items()}, branch.location)


def _node(key: str, branch: _Branch, problems: list[Problem]) -> Node:
    if branch.values and (inner := [*branch.keys.values(), *branch.items.values()]):
        message = f"{key} is given as a whole here, and in detail at {_cell(inner[0].location)}; give one or the other"
        problems.append(Problem(message, branch.values[0].location, code="structure"))
    if branch.part:
        return _list(branch, branch.part, problems)
    if branch.keys:
        return _mapping(branch, problems)
    return branch.values[0] if len(branch.values) == 1 else Sequence(branch.values, branch.location)


def _list(branch: _Branch, part: RecordSchema, problems: list[Problem]) -> Sequence:
    if part.named:
        named: list[Node] = [
            _mapping(item, problems).updated({"id": Scalar(name, item.location, plain=False)})
            for name, item in branch.items.items()
        ]
        return Sequence(named, branch.location)
    numbers = sorted(branch.items, key=int)
    for expected, number in enumerate(numbers, 1):
        if int(number) != expected:
            message = (
                f"{as_words(part.name)} {expected} has no value; number the items 1, 2, 3 and so on, without a gap"
            )
            problems.append(Problem(message, branch.items[number].location, code="structure"))
            break
    return Sequence([_mapping(branch.items[number], problems) for number in numbers], branch.location)


def _cell(location: Location) -> str:
    return f"{location.sheet}!{location.cell}"
