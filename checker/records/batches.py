"""The subjects of one document or one sheet, with what was skipped or not read beside them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from checker.language.columns import Array
from checker.records.accounts import EMPTY, IGNORED, ColumnReading, TableAccount
from checker.records.columns import Fault, Records
from checker.records.own_values import OwnValues
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import Kind, Ruleset
from checker.sources.problems import Location


class Skipped(NamedTuple):
    """Subjects that are not checked, for one reason. Of those that are `withdrawn`, only the ids are read."""

    reason: str
    ids: Sequence[str]
    records: Records
    withdrawn: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Batch:
    """The subjects of one document or one sheet. `skipped` counts those that ask for no check, by reason."""

    file: str
    ruleset: Ruleset
    kind: Kind
    records: Records
    ids: Sequence[str]
    skipped: dict[str, int] = field(default_factory=dict)
    account: TableAccount | None = None
    unread_columns: Sequence["UnreadColumn"] = ()
    faults: Sequence[Fault] = ()
    # False for the modelled lines that no list has. They get advice, but are not subjects and have no verdict.
    is_listed: bool = True
    # Where several rows have one id, each has a longer one in `ids`. This has the id that they share, by row.
    shared_ids: dict[int, str] = field(default_factory=dict)
    own_values: OwnValues | None = None
    # A check has no use for the skipped subjects, so they are read only on demand.
    read_skipped: Callable[[], Iterable[Skipped]] = tuple
    # The pools that its document or its project declares.
    declared: tuple[ParsedRecord, ...] = ()

    @property
    def uses_pools(self) -> bool:
        pooling = self.kind.pooling
        return pooling is not None and (bool(self.declared) or pooling.by in self.records.cells)

    @property
    def unread_pool_columns(self) -> list[ColumnReading]:
        """Those that would name each subject's pool, if the file or the project file showed that pools are meant."""
        pooling = self.kind.pooling
        if pooling is None or any(column.field == pooling.by for column in self.columns):
            return []
        aliases = {alias.removesuffix("?").casefold() for alias in self.kind.schema.fields[pooling.by].aliases}
        unread = (column for column in self.columns if not column.field and column.note not in (IGNORED, EMPTY))
        return [column for column in unread if column.header.casefold().rstrip(".") in aliases]

    def location(self, row: int) -> Location:
        records = self.records
        if records.grid is not None and records.grid_rows is not None and self.account:
            return records.grid.location(int(records.grid_rows[row]), self.account.id_column)
        return records.parsed[records.parsed_of[row]].location or Location(self.file)

    def faulty(self) -> Array:
        """Which rows have input that could not be used."""
        faulty = self.records.unreadable()
        for fault in self.faults:
            faulty[fault.rows] = True
        return faulty

    @property
    def has_models(self) -> bool:
        return bool(self.kind.model and self.records.parts[self.kind.model.model].size)

    @property
    def columns(self) -> tuple[ColumnReading, ...]:
        return self.account.columns if self.account else ()


class Trial(NamedTuple):
    """Some rows of a batch as they would be if an unread column held `field`. Row rows[i] is record record_of[i]."""

    field: str
    rows: Array
    records: Records
    record_of: Array


class UnreadColumn(Protocol):
    """A table's column that was not read, but may hold a field."""

    @property
    def position(self) -> int: ...

    def trials(self, rows: Array) -> Iterator[Trial]:
        """One for each field that it could hold for any of these rows, the likeliest first."""

    def advice(self, field: str) -> str:
        """What to write in the project file to map it to this field, or to ignore it."""
