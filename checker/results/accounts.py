"""Which files, columns and rows were read and which were set aside, in words that every format shares."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from checker.records import accounts
from checker.records.accounts import REPORT_SHEETS
from checker.records.batches import Batch
from checker.records.grid import column_letters
from checker.sources.problems import Location
from checker.sources.wording import counted, listed

# The sheets that the workbook report adds. The readers know them, and so never take them for data.
AUDIT_SHEETS = REPORT_SHEETS
DESIGN_SHEETS = accounts.DESIGN_SHEETS
BASIS_SHEET, BASIS_HEADER = accounts.BASIS_SHEET, accounts.BASIS_HEADER
_MOST_RANGES = 12


@dataclass(frozen=True, slots=True)
class TableColumn:
    """`column` is its letter. If it was not read, `field` is None and `note` says why."""

    column: str
    header: str
    field: str | None
    unit: str | None
    note: str

    @property
    def name(self) -> str:
        return f"{self.column} {self.header}".strip()


@dataclass(frozen=True, slots=True)
class TableRows:
    """Rows that were not checked, as the user numbers them. They are `skipped` if they hold subjects."""

    reason: str
    skipped: bool
    rows: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Table:
    """How one sheet was read. The `line` of its `location` is its header's row, or None if it has no header."""

    location: Location
    columns: tuple[TableColumn, ...]
    checked: int
    skipped: int
    set_aside: tuple[TableRows, ...]
    encoding: str


@dataclass(frozen=True, slots=True)
class SetAside:
    """A file or a sheet that was not read."""

    location: Location
    reason: str


def table_of(batch: Batch) -> Table | None:
    grid, account = batch.records.grid, batch.account
    if not (grid and account):
        return None
    return Table(
        Location(batch.file, account.header_rows.start + 1 if account.header_rows else None, sheet=grid.sheet),
        tuple(
            TableColumn(column_letters(c.position), c.header, c.field or None, c.unit or None, c.note)
            for c in account.columns
        ),
        batch.records.size,
        sum(batch.skipped.values()),
        tuple(TableRows(some.reason, some.skipped, tuple(row + 1 for row in some.rows)) for some in account.set_aside),
        grid.encoding,
    )


def table_heading(table: Table) -> str:
    facts = [f"header in row {table.location.line}" if table.location.line else "no header"]
    if table.encoding:
        facts.append(f"read as {table.encoding}")
    return f"{table.location._replace(line=None)}: {', '.join(facts)}"


def columns_set_aside(table: Table) -> Iterator[str]:
    by_reason: dict[str, list[str]] = {}
    for column in table.columns:
        if not column.field:
            by_reason.setdefault(column.note, []).append(column.name)
    for reason, names in by_reason.items():
        yield f"{counted(len(names), 'column')} not read ({reason}): {listed(names, most=100)}"


def rows_set_aside(table: Table) -> Iterator[str]:
    for some in table.set_aside:
        verb = "skipped" if some.skipped else "set aside"
        yield f"{counted(len(some.rows), 'row')} {verb} ({some.reason}): {_row_ranges(some.rows)}"


def _row_ranges(rows: Sequence[int]) -> str:
    """Such as "3 to 7, 9 and 12"."""
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0])]
    texts = []
    for run in runs[:_MOST_RANGES]:
        texts += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else [str(row) for row in run]
    if rest := sum(map(len, runs[_MOST_RANGES:])):
        texts.append(f"{rest:,} more")
    return listed(texts, most=len(texts))


def files_set_aside(files: Iterable[SetAside], most: int = 30) -> Iterator[str]:
    by_reason: dict[str, list[str]] = {}
    for file in files:
        by_reason.setdefault(file.reason, []).append(str(file.location))
    for reason, places in by_reason.items():
        yield f"Not read ({reason}): {listed(places, most=most)}"


def whole_account(tables: Iterable[Table], files: Iterable[SetAside]) -> Iterator[str]:
    """A sentence for each table, for the output formats that have no section for tables."""
    for table in tables:
        read = listed((f"{column.name} as {column.field}" for column in table.columns if column.field), most=100)
        checked = f"{counted(table.checked, 'row')} checked, reading {read}"
        yield "; ".join([table_heading(table), checked, *columns_set_aside(table), *rows_set_aside(table)]) + "."
    yield from (f"{text}." for text in files_set_aside(files))
