"""One revision's subjects of one kind, from all its files, as one table. Skipped subjects are among them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import Run
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.records.columns import UNSTATED, Records
from checker.records.entries import Entry
from checker.rulesets.model import Field, Kind
from checker.sources.paths import relative_path
from checker.sources.problems import Location

# A subject's status is its verdict, or one of these. A withdrawn row is struck through, marked as deleted or set aside.
SKIPPED, WITHDRAWN, ABSENT = range(len(VERDICTS), len(VERDICTS) + 3)
STATUSES = (*VERDICTS, "skipped", "skipped", "absent")


class Block(NamedTuple):
    """Subjects of the document or sheet numbered `source`: the checked ones, or those skipped for one `reason`."""

    source: int
    table: SubjectTable
    statuses: Array
    audit: Audit | None = None
    reason: str = ""


class Stack:
    """Tables of subjects, or of one sort of part, end to end.

    Its arrays have one more place than it has rows. Row -1, which stands for no row, reads that place.
    """

    def __init__(self, tables: Sequence[SubjectTable]) -> None:
        self.tables = tables
        sizes = np.array([table.records.size for table in tables], np.intp)
        self.size = int(sizes.sum())
        self.starts = dict(zip(tables, (sizes.cumsum() - sizes).tolist(), strict=True))
        self.table_of = np.append(np.repeat(np.arange(len(tables)), sizes), -1)

    def joined(self, column_of: Callable[[SubjectTable], Array], missing: float) -> Array:
        """Each table's column, which may be one value for all its rows."""
        columns = (np.broadcast_to(column_of(table), table.records.size) for table in self.tables)
        return np.concatenate([*columns, np.array([missing])])

    def lists(self, *, from_model: bool) -> list[str]:
        """The keys of its lists of parts: those that come from a piping model, or the others."""
        inner = (pair for table in self.tables for pair in table.inner.items())
        return list(dict.fromkeys(key for key, one in inner if one.records.schema.from_model == from_model))

    def inner(self, key: str) -> "Stack":
        return Stack(
            [table.inner[key] for table in self.tables if key in table.inner and table.inner[key].records.size]
        )

    @cached_property
    def fields(self) -> dict[str, Field]:
        schemas = dict.fromkeys(table.records.schema for table in self.tables)
        return {path: field for schema in schemas for path, field in schema.fields.items()}

    def entries(self, path: str) -> tuple[list[Entry], Array]:
        """A field's entries, and which of them each row has."""
        entries = [UNSTATED]

        def codes_of(table: SubjectTable) -> Array:
            own, codes = _entries(table.records, path)
            entries.extend(own)
            return codes + (len(entries) - len(own))

        return entries, self.joined(codes_of, 0)

    def numbers(self, path: str) -> Array:
        """A field as the rules see it, worked out or rescaled where need be. NaN is unknown."""

        def numbers_of(table: SubjectTable) -> Array:
            if path not in table.records.schema.fields:
                return np.full(1, np.nan)
            column = Frame(table.batch.records).along(table.path).column(path)
            return np.where(column.unknown, np.nan, column.data)[:, 0]

        return self.joined(numbers_of, np.nan)


class Side:
    """`root` is the file or the folder that was given for the revision."""

    def __init__(self, run: Run, root: Path, kind: str) -> None:
        audits = [audit for audit in run.audits if audit.batch.kind.name == kind]
        blocks = [Block(at, audit.table, run.verdicts[audit.table], audit) for at, audit in enumerate(audits)]
        blocks += (block for at, audit in enumerate(audits) for block in _skipped_blocks(at, audit))
        # Where an id stands twice the earlier row is matched first, and so a withdrawn one comes last.
        self.blocks = sorted((block for block in blocks if len(block.statuses)), key=_is_withdrawn)
        self.run, self._root = run, root
        self.kinds: list[Kind] = list(dict.fromkeys(audit.batch.kind for audit in audits))
        self.stack = Stack([block.table for block in self.blocks])
        self.statuses = np.concatenate([*(block.statuses for block in self.blocks), np.array([ABSENT])])
        self.ids = [name for block in self.blocks for name in block.table.batch.ids]
        # The ids as they are written: rows that share one have longer ones in `ids`.
        self.written_ids = list(self.ids)
        for table, start in self.stack.starts.items():
            for row, name in table.batch.shared_ids.items():
                self.written_ids[start + row] = name

    def block(self, row: int) -> Block:
        block: Block = self.blocks[self.stack.table_of[row]]
        return block

    def location(self, row: int) -> Location:
        table = self.block(row).table
        return table.location(row - self.stack.starts[table])

    def reading_order(self) -> Array:
        """Its rows as they stand in the files, with the skipped ones among the others."""
        lines = self.stack.joined(lambda table: _lines(table.records), 0)[:-1]
        return np.lexsort((lines, np.array([block.source for block in self.blocks], np.intp)[self.stack.table_of[:-1]]))

    def file_key(self, file: str) -> str:
        """What a file is called in both revisions: its path within the folder, whatever its format."""
        if not self._root.is_dir():
            return ""
        return relative_path(file, self._root).as_posix().removesuffix(Path(file).suffix)


def _lines(records: Records) -> Array:
    if records.grid_rows is not None:
        return records.grid_rows
    return np.array([(record.location and record.location.line) or 0 for record in records.parsed])[records.parsed_of]


def _is_withdrawn(block: Block) -> bool:
    return bool(block.statuses[0] == WITHDRAWN)


def _skipped_blocks(source: int, audit: Audit) -> Iterator[Block]:
    for skipped in audit.batch.read_skipped():
        batch = replace(audit.batch, records=skipped.records, ids=skipped.ids, shared_ids={}, faults=())
        statuses = np.full(len(skipped.ids), WITHDRAWN if skipped.withdrawn else SKIPPED)
        yield Block(source, SubjectTable(batch, batch.records), statuses, reason=skipped.reason)


def _entries(records: Records, path: str) -> tuple[list[Entry], Array]:
    """A table says "none" of a field where a document says it of the field's group. Both come out the same here."""
    cells, field = records.cells.get(path), records.schema.fields.get(path)
    entries, codes = (cells.distinct.entries, cells.codes) if cells else ([UNSTATED], np.zeros(1, np.intp))
    group = records.cells.get(path.rpartition(".")[0]) if field and field.when_none is not None else None
    if group is None or not group.distinct.says_none.any():
        return entries, codes
    is_none = group.distinct.says_none[group.codes, 0]
    return [*entries, *group.distinct.entries], np.where(is_none, group.codes + len(entries), codes)
