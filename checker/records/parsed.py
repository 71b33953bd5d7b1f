"""What one subject states, before it is put into columns, and how a line is laid over its system and the defaults."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.quantities.units import FLOAT_ERROR
from checker.records.entries import Entry
from checker.rulesets.model import RecordSchema
from checker.sources.problems import Location, Problem


@dataclass(frozen=True, slots=True, eq=False)
class TableCells:
    """A table's column: row r of the grid has entries[codes[r]]."""

    entries: list[Entry]
    codes: NDArray[np.int32]


class CellReference(NamedTuple):
    """Stands for the cell of each row that a record serves. It `restates` if that cell has the inherited value."""

    cells: TableCells
    restates: bool = False


@dataclass(frozen=True, slots=True)
class PartList:
    """A list that was written as one mapping `merges` with an inherited list of one. Any other replaces it."""

    items: list["ParsedRecord"]
    merges: bool = False


@dataclass(frozen=True, slots=True)
class ParsedRecord:
    """Values by dotted path. Each group and list that is stated has an entry too, which marks its place."""

    location: Location | None = None
    values: dict[str, Entry | CellReference] = field(default_factory=dict)
    parts: dict[str, PartList] = field(default_factory=dict)
    id: str = ""
    # What is wrong with its input, or with what it inherits.
    problems: tuple[Problem, ...] = ()


def merge_records(schema: RecordSchema, base: ParsedRecord, over: ParsedRecord) -> ParsedRecord:
    values, parts = dict(base.values), dict(base.parts)
    for path, entry in over.values.items():
        if isinstance(entry, Entry) and entry.state != "given":
            _drop(path, values, parts)
    for path, voiders in schema.voided_by.items():
        if path in values and path not in over.values:
            present = (
                changed for changed, needed in voiders if not needed or needed in values or needed in over.values
            )
            if any(_changes(schema, base, over, changed) for changed in present):
                _drop(path, values, parts)
    for path, listed in over.parts.items():
        inherited = parts.get(path)
        if listed.merges and inherited and len(inherited.items) == 1:
            listed = PartList([merge_records(schema.parts[path], inherited.items[0], listed.items[0])], merges=True)
        parts[path] = listed
    return ParsedRecord(
        over.location or base.location, values | over.values, parts, over.id or base.id, base.problems + over.problems
    )


def _drop(path: str, values: dict[str, Entry | CellReference], parts: dict[str, PartList]) -> None:
    for stated in (values, parts):
        for key in [key for key in stated if key == path or key.startswith(f"{path}.")]:
            del stated[key]


def _changes(schema: RecordSchema, base: ParsedRecord, over: ParsedRecord, path: str) -> bool:
    """Whether `over` says anything at or below the path that `base` does not."""
    for list_path, part in schema.parts.items():
        if list_path in over.parts and (path == list_path or path.startswith(f"{list_path}.")):
            inner = path.removeprefix(list_path).lstrip(".")
            new, old = over.parts[list_path], base.parts.get(list_path, PartList([]))
            if len(new.items) != len(old.items):
                return True
            pairs = zip(old.items, new.items, strict=True)
            return any(
                _changes(part, a, b, inner) or (not new.merges and _changes(part, b, a, inner)) for a, b in pairs
            )
    for key, entry in over.values.items():
        if key in schema.fields:
            if (not path or key == path or key.startswith(f"{path}.")) and not _restates(entry, base.values.get(key)):
                return True
        elif (
            isinstance(entry, Entry)
            and entry.state != "given"
            and f"{path}.".startswith(f"{key}.")
            and key in base.values
        ):
            return True
    return False


def _restates(new: Entry | CellReference, old: Entry | CellReference | None) -> bool:
    if isinstance(new, CellReference):
        return new.restates
    return same_value(new, old) if isinstance(old, Entry) else old is None and new.state == "cleared"


def same_value(one: Entry, other: Entry) -> bool:
    if isinstance(one.value, float) and isinstance(other.value, float):
        return math.isclose(one.value, other.value, rel_tol=FLOAT_ERROR)
    if one.state == other.state == "unrecognised":
        return one.text.casefold().split() == other.text.casefold().split()
    return (one.state, one.value) == (other.state, other.value)
