"""Whose a row is, and which value in which file a finding points at."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from checker.language.columns import Array, Gap
from checker.records.batches import Batch
from checker.records.columns import UNSTATED, Records
from checker.records.entries import Entry
from checker.rulesets.model import Rule
from checker.sources.problems import Location


def _suspects(rule: Rule) -> Iterator[tuple[str, Callable[[Entry], bool]]]:
    """Where to look for the value at fault, in order: a stated "none", the subject's own values, inherited ones."""
    names = (*rule.at, *rule.rests_on)
    for name in filter(None, (names[0].rpartition(".")[0], names[0]) if names else ()):
        yield name, lambda entry: entry.says_none
    yield from ((name, lambda entry: entry.state == "given" and not entry.origin) for name in rule.at)
    yield from ((name, lambda entry: entry.state == "given") for name in names)


class SubjectTable:
    """The subjects of a batch, or all the parts of one list within them."""

    def __init__(self, batch: Batch, records: Records, outer: "SubjectTable | None" = None, key: str = "") -> None:
        self.batch, self.records, self.outer, self.key = batch, records, outer, key
        self.path: tuple[str, ...] = (*outer.path, key) if outer else ()
        self.inner = {path: SubjectTable(batch, part, self, path) for path, part in records.parts.items()}

    def family(self) -> Iterator["SubjectTable"]:
        yield self
        for table in self.inner.values():
            yield from table.family()

    def along(self, path: tuple[str, ...]) -> "SubjectTable":
        return self.inner[path[0]].along(path[1:]) if path else self

    @cached_property
    def owners(self) -> Array:
        assert self.outer
        return self.outer.records.owners(self.key)

    @cached_property
    def starts(self) -> Array:
        """For each owner, the row of its first part."""
        assert self.outer
        counts = self.outer.records.counts[self.key]
        starts: Array = counts.cumsum() - counts
        return starts

    def roots(self, rows: Array) -> Array:
        return self.outer.roots(self.owners[rows]) if self.outer else rows

    def named(self, rows: Array) -> tuple["SubjectTable", Array]:
        """The rows themselves if they have ids, else those of the nearest owners that do."""
        return self.outer.named(self.owners[rows]) if self.outer and not self.records.schema.named else (self, rows)

    def numbers(self, rows: Array) -> Array:
        """Each unnamed part's number in its list, or 0 where it needs none to be told from the others."""
        if self.outer is None or self.records.schema.named or self.records.schema.from_model:
            return np.zeros(len(rows), np.intp)
        owners = self.owners[rows]
        return np.where(self.outer.records.counts[self.key][owners] > 1, rows - self.starts[owners] + 1, 0)

    def subject(self, row: int) -> str:
        """The id of the subject, or of the nearest part that has one."""
        if self.outer is None:
            return self.batch.ids[row]
        owner = self.owners[row]
        if not self.records.schema.named:
            return self.outer.subject(owner)
        own = self.records.parsed[self.records.parsed_of[row]].id
        return f"{self.outer.subject(owner)}/{own or row - self.starts[owner] + 1}"

    def location(self, row: int) -> Location:
        if self.outer is None:
            return self.batch.location(row)
        own = self.records.parsed[self.records.parsed_of[row]].location
        return own if own and self.records.schema.named else self.outer.location(self.owners[row])

    def entries(self, name: str, rows: Array) -> tuple[list[Entry], Array]:
        """A field's distinct entries, and which each row has: its own, its owner's, or its first part's."""
        path = name.removeprefix(self.records.schema.prefix).lstrip(".")
        if not f"{name}.".startswith(f"{self.records.schema.prefix}.".lstrip(".")):
            assert self.outer
            return self.outer.entries(name, self.owners[rows])
        for key, table in self.inner.items():
            if (
                f"{path}.".startswith(f"{key}.")
                and table.records.size
                and (path != key or table.records.schema.shorthand == "")
            ):
                entries, codes = table.entries(name, np.minimum(table.starts[rows], table.records.size - 1))
                return entries, np.where(self.records.counts[key][rows] > 0, codes, 0)
        if (cells := self.records.cells.get(path)) is None:
            return [UNSTATED], np.zeros(len(rows), np.intp)
        return cells.distinct.entries, cells.codes[rows if len(cells.codes) > 1 else np.zeros_like(rows)]

    def blamed(self, rule: Rule, rows: Array) -> tuple[list[Entry], Array]:
        """The entries that failures of this rule point at, and which of them each row's does."""
        found, which = [UNSTATED], np.zeros(len(rows), np.intp)
        for name, fits_entry in _suspects(rule):
            entries, codes = self.entries(name, rows)
            used, places = np.unique(codes, return_inverse=True)
            stated = [entries[code] for code in used.tolist()]
            fits = np.array([fits_entry(entry) for entry in stated])
            which = np.where((which == 0) & fits[places], places + len(found), which)
            found += stated
            if which.all():
                break
        return found, which

    def place_of(self, entry: Entry, row: int) -> Location:
        return self.records.place(entry, row) or self.location(row)

    def listed_place(self, rule: Rule, row: int) -> Location:
        """For a part of a model: where its subject gives the first value under `at` that is not the model's."""
        assert self.batch.kind.model
        for name in (name for name in rule.at if not name.startswith(f"{self.batch.kind.model.model}.")):
            entries, codes = self.entries(name, np.array([row]))
            if entries[codes[0]].state == "given":
                return self.place_of(entries[codes[0]], row)
        return self.location(row)

    def place_of_gaps(self, gaps: tuple[Gap, ...], row: int) -> Location:
        return self.places_of_gaps(gaps, np.array([row]))[0]

    def places_of_gaps(self, gaps: tuple[Gap, ...], rows: Array) -> list[Location]:
        """For each row, the placeholder or the empty cell where a missing value belongs, or else the subject."""
        numbers: list[int] = rows.tolist()
        places: list[Location | None] = [None] * len(numbers)
        for gap in gaps:
            if gap.column >= 0:
                cell = Entry(None, "", column=gap.column)
                return [place or self.place_of(cell, row) for place, row in zip(places, numbers, strict=True)]
            if gap.field and not all(places):
                entries, codes = self.entries(gap.field, rows)
                column = next((c.position for c in self.batch.columns if c.field == gap.field), None)
                empty = Entry(None, "", column=column)
                is_an_owners = self.records.schema.from_model and column is None and not self._has(gap.field)
                for at, code in enumerate(codes.tolist()):
                    entry = entries[code] if code else empty
                    if not places[at] and (entry.location or not is_an_owners):
                        places[at] = self.records.place(entry, numbers[at])
        return [place or self.location(row) for place, row in zip(places, numbers, strict=True)]

    def _has(self, name: str) -> bool:
        """Whether the field is one of its own, and not one of an owner."""
        return name.startswith(f"{self.records.schema.prefix}.")
