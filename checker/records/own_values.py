"""What the subjects of a batch state themselves, kept so that it can be laid over other presets."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple, Protocol

from checker.language.columns import Array
from checker.records.entries import Entry
from checker.records.inheritance import Inheritance
from checker.records.parsed import ParsedRecord

if TYPE_CHECKING:
    from checker.records.batches import Batch


class Base(NamedTuple):
    """What a subject is to inherit, and the paths at which its own values are left out."""

    record: ParsedRecord
    left_out: tuple[str, ...] = ()


# For a field, the entry that each row is to state in place of its own, or None where it keeps that.
Overrides = Mapping[str, Sequence[Entry | None]]


class OwnValues(Protocol):
    @property
    def inherited(self) -> Inheritance: ...

    def preset_names(self) -> list[str]:
        """What each subject gives as the name of its preset. It may be empty, or a placeholder."""

    def groups(self, paths: Collection[str]) -> Array:
        """A number for each subject. Those with the same number state the same at these paths."""

    def restated(
        self, batch: "Batch", rows: Array, bases: Sequence[Base], base_of: Array, overrides: Overrides
    ) -> "Batch":
        """These rows of the batch, as they would be read if rows[i] inherited bases[base_of[i]]. It has no faults."""


def is_within(path: str, paths: Collection[str]) -> bool:
    """Whether the path is one of these, or lies below one."""
    return any(path == other or path.startswith(f"{other}.") for other in paths)


def without(record: ParsedRecord, paths: Collection[str]) -> ParsedRecord:
    below = tuple(f"{path}." for path in paths)
    return replace(
        record,
        values={path: entry for path, entry in record.values.items() if not f"{path}.".startswith(below)},
        parts={path: some for path, some in record.parts.items() if not f"{path}.".startswith(below)},
    )
