"""What the subjects of a document state themselves."""

from collections.abc import Collection, Hashable, Sequence
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.records.batches import Batch
from checker.records.columns import assemble
from checker.records.entries import Entry
from checker.records.inheritance import Inheritance
from checker.records.merging import merge_records
from checker.records.own_values import Base, Overrides, without
from checker.records.parsed import ParsedRecord
from checker.sources.trees import Mapping, Node


class Member(NamedTuple):
    """One subject of a list: its node, and what it states itself."""

    node: Node
    own: ParsedRecord


class DocumentValues(NamedTuple):
    """`members` are the rows of the batch."""

    document: Mapping
    inherited: Inheritance
    members: Sequence[Member]

    def preset_names(self) -> list[str]:
        key = self.inherited.kind.preset_field
        return [one.node.text(key) if isinstance(one.node, Mapping) else "" for one in self.members]

    def groups(self, paths: Collection[str]) -> Array:
        below = tuple(f"{path}." for path in paths)
        numbers: dict[Hashable, int] = {}
        return np.array([numbers.setdefault(_stated(one.own, below), len(numbers)) for one in self.members], np.intp)

    def restated(self, batch: Batch, rows: Array, bases: Sequence[Base], base_of: Array, overrides: Overrides) -> Batch:
        schema, parsed = batch.kind.schema, []
        for at, (row, number) in enumerate(zip(rows.tolist(), base_of.tolist(), strict=True)):
            own = without(self.members[row].own, bases[number].left_out)
            own.values.update({path: entry for path, entries in overrides.items() if (entry := entries[at])})
            parsed.append(merge_records(schema, bases[number].record, own))
        records = assemble(schema, parsed, np.arange(len(parsed)))
        return Batch(batch.file, batch.ruleset, batch.kind, records, [batch.ids[row] for row in rows.tolist()])


def _stated(own: ParsedRecord, below: tuple[str, ...]) -> Hashable:
    """Lists of parts are not compared: a subject that has one stands alone."""
    if any(f"{path}.".startswith(below) for path in own.parts):
        return id(own)
    return tuple(
        (path, entry.state, entry.text, entry.value)
        for path, entry in own.values.items()
        if isinstance(entry, Entry) and f"{path}.".startswith(below)
    )
