"""What one subject states, before it is put into columns."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.quantities.units import FLOAT_ERROR
from checker.records.entries import Entry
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
    is_pending: bool = False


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


def moved(record: ParsedRecord, source: str, target: str) -> ParsedRecord:
    """What the record states at the path `source` and within it, at the path `target`."""
    within = (path for path in (*record.values, *record.parts) if f"{path}.".startswith(f"{source}."))
    paths = {path: target + path.removeprefix(source) for path in within}
    values = {paths[path]: entry for path, entry in record.values.items() if path in paths}
    return ParsedRecord(
        values=values, parts={paths[path]: some for path, some in record.parts.items() if path in paths}
    )


def same_value(one: Entry, other: Entry) -> bool:
    if isinstance(one.value, float) and isinstance(other.value, float):
        return math.isclose(one.value, other.value, rel_tol=FLOAT_ERROR)
    if one.state == other.state == "unrecognised":
        return one.text.casefold().split() == other.text.casefold().split()
    return (one.state, one.value) == (other.state, other.value)
