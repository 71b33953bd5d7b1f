"""The account of what was read and what was set aside, in words that every format shares."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.evaluation.runs import Run
from checker.inputs.accounts import ColumnReading, TableAccount
from checker.inputs.grids.grid import column_letters
from checker.inputs.records import Batch
from checker.problems import Location, counted, listed


def row_ranges(rows: Sequence[int], most: int = 12) -> str:
    """Rows as the user numbers them: "3 to 7, 9 and 12"."""
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0])]
    texts = []
    for run in runs[:most]:
        texts += [f"{run[0] + 1} to {run[-1] + 1}"] if len(run) > 2 else [str(row + 1) for row in run]
    rest = sum(map(len, runs[most:]))
    return listed([*texts, f"{rest:,} more"] if rest else texts, most=len(texts) + 1)


def table_heading(batch: Batch) -> str:
    grid, table = batch.records.grid, batch.table
    assert grid
    assert table
    facts = [f"header in row {table.header_rows.start + 1}" if table.header_rows else "no header"]
    if grid.encoding:
        facts.append(f"read as {grid.encoding}")
    return f"{Location(batch.file, sheet=grid.sheet)}: {', '.join(facts)}"


def column_name(column: ColumnReading) -> str:
    return f"{column_letters(column.position)} {column.header}".strip()


def columns_set_aside(table: TableAccount) -> Iterator[str]:
    by_reason: dict[str, list[str]] = {}
    for column in table.columns:
        if not column.field:
            by_reason.setdefault(column.note, []).append(column_name(column))
    for reason, names in by_reason.items():
        yield f"{counted(len(names), 'column')} not read ({reason}): {listed(names, most=100)}"


def rows_set_aside(table: TableAccount) -> Iterator[str]:
    for reason, rows, skipped in table.set_aside:
        yield f"{counted(len(rows), 'row')} {'skipped' if skipped else 'set aside'} ({reason}): {row_ranges(rows)}"


def files_set_aside(run: Run, most: int = 30) -> Iterator[str]:
    by_reason: dict[str, list[str]] = {}
    for location, reason in run.set_aside:
        by_reason.setdefault(reason, []).append(str(location))
    for reason, places in by_reason.items():
        yield f"Not read ({reason}): {listed(places, most=most)}"


def whole_account(run: Run) -> Iterator[str]:
    """A sentence for each table, for the formats that have no place of their own for it."""
    for batch in (audit.batch for audit in run.audits):
        if table := batch.table:
            read = listed((f"{column_name(c)} as {c.field}" for c in table.columns if c.field), most=100)
            checked = f"{counted(batch.records.size, 'row')} checked, reading {read}"
            yield "; ".join([table_heading(batch), checked, *columns_set_aside(table), *rows_set_aside(table)]) + "."
    yield from (f"{text}." for text in files_set_aside(run))
