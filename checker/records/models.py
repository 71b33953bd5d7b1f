"""What a piping model says, before and after it is joined to the subjects."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, overload

import numpy as np

from checker.language.columns import Array
from checker.records.parsed import ParsedRecord
from checker.sources.problems import Location, Problem

# These stand for an insulation code where a component says only that it has no insulation, or that it has some.
BARE, INSULATED = "OFF", "ON"


class Facts(NamedTuple):
    """What a piece of a component is. A component has a piece for each bore, of which only the first `is_counted`.

    `size` is an NPS number. `insulation` is a code, or is empty if the component states none.
    """

    type: str
    size: float | None
    description: str
    insulation: str
    is_counted: bool


class Doubt(NamedTuple):
    """Why a subject's model may not be all that it seems."""

    reason: str
    location: Location | None


class FileEnd(NamedTuple):
    """How a file ends, which may show that it is cut short."""

    location: Location
    has_line_break: bool
    is_in_component: bool
    is_in_pipe_description: bool


@dataclass(frozen=True, slots=True, eq=False)
class Pipeline:
    """Piece i has facts[i], stands on lines[i] of the file, and has the start, corner and end paths[i], in metres.

    `unknown_records` pairs a keyword with a line. `continuations` counts the neighbours' components that it shows.
    Only the last pipeline of a file has its `end`.
    """

    reference: str
    location: Location
    facts: list[Facts]
    lines: Array
    paths: Array
    problems: tuple[Problem, ...]
    doubt: Doubt | None
    unknown_records: tuple[tuple[str, int], ...]
    continuations: int
    has_materials: bool
    has_item_codes: bool
    end: FileEnd | None = None

    @property
    def lacks_table(self) -> bool:
        """Whether it is read without fault, but names items that no table describes."""
        return self.has_item_codes and not (self.has_materials or self.problems)


class Pieces(Sequence[ParsedRecord]):
    """The pieces of many pipelines, in columns. As a record, each gives only its place."""

    def __init__(self, pipelines: Sequence[Pipeline]) -> None:
        self._numbers = numbers = dict[Facts, int]()
        codes = [numbers.setdefault(facts, len(numbers)) for one in pipelines for facts in one.facts]
        self.facts, self.facts_of = list(numbers), np.array(codes, np.int32)
        self.files = [one.location.file for one in pipelines]
        sizes = np.array([len(one.facts) for one in pipelines], np.intp)
        self.file_of = np.repeat(np.arange(len(pipelines), dtype=np.int32), sizes)
        self.lines = np.concatenate([np.zeros(0, np.int32), *(one.lines for one in pipelines)])
        self.paths = np.concatenate([np.zeros((0, 3, 3)), *(one.paths for one in pipelines)])

    def __len__(self) -> int:
        return len(self.lines)

    @overload
    def __getitem__(self, at: int) -> ParsedRecord: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[ParsedRecord]: ...
    def __getitem__(self, at: int | slice) -> ParsedRecord | Sequence[ParsedRecord]:
        if isinstance(at, slice):
            return [self[one] for one in range(len(self))[at]]
        return ParsedRecord(self.location(at))

    def location(self, at: int) -> Location:
        return Location(self.files[self.file_of[at]], int(self.lines[at]))

    def resize(self, at: int, size: float | None) -> None:
        facts = self.facts[self.facts_of[at]]._replace(size=size)
        if facts not in self._numbers:
            self._numbers[facts] = len(self.facts)
            self.facts.append(facts)
        self.facts_of[at] = self._numbers[facts]

    def of_type(self, name: str) -> Array:
        found: Array = np.array([facts.type == name for facts in self.facts], bool)[self.facts_of]
        return found
