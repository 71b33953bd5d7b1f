"""The subjects of two revisions side by side, and within them their parts."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.audit.revisions.matching import match_subjects, owners_in, pair_up
from checker.audit.revisions.sides import SKIPPED, WITHDRAWN, Side, Stack
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.grouping import distinct_rows, split
from checker.rulesets.model import joined
from checker.sources.problems import Location


@dataclass(frozen=True, eq=False)
class Pairs:
    """Pair p is row old_rows[p] of `old` and row new_rows[p] of `new`. One of the two may be -1, for no row.

    It is, or is a part of, subject subjects[p], and is called labels[label_of[p]] there, such as porous[2].
    """

    old: Stack
    new: Stack
    old_rows: Array
    new_rows: Array
    subjects: Array
    labels: list[str]
    label_of: Array

    def family(self) -> Iterator["Pairs"]:
        yield self
        for key in dict.fromkeys(key for table in (*self.new.tables, *self.old.tables) for key in table.inner):
            old, new = self.old.inner(key), self.new.inner(key)
            if old.size or new.size:
                yield from _parts(self, key, old, new).family()


class Alignment:
    """The subjects of one kind, numbered: those of the new revision in their order, and then the removed ones."""

    def __init__(self, old: Side, new: Side) -> None:
        self.old, self.new = old, new
        self.kind = [*new.kinds, *old.kinds][0]
        old_rows, new_rows = _with_unpaired(match_subjects(old, new), old.stack.size)
        before, after = old.statuses[old_rows], new.statuses[new_rows]
        # A withdrawn row counts only opposite one that is checked. Otherwise it is as if it were not there.
        old_rows[(before == WITHDRAWN) & (after >= SKIPPED)] = -1
        new_rows[(after == WITHDRAWN) & (before >= SKIPPED)] = -1
        kept = (old_rows >= 0) | (new_rows >= 0)
        self.old_rows, self.new_rows = old_rows[kept], new_rows[kept]
        self.before, self.after = old.statuses[self.old_rows], new.statuses[self.new_rows]
        self.size = len(self.old_rows)
        self.in_both = (self.old_rows >= 0) & (self.new_rows >= 0)
        whole = Pairs(
            old.stack, new.stack, self.old_rows, self.new_rows, np.arange(self.size), [""], np.zeros(self.size, np.intp)
        )
        self.family = list(whole.family())

    def ids(self, subjects: Array) -> tuple[str, ...]:
        """As the new revision has them, if it does."""
        old, new = self.old.ids, self.new.ids
        rows = zip(self.old_rows[subjects].tolist(), self.new_rows[subjects].tolist(), strict=True)
        return tuple(new[after] if after >= 0 else old[before] for before, after in rows)

    def location(self, subject: int) -> Location:
        row = self.new_rows[subject]
        return self.new.location(row) if row >= 0 else self.old.location(self.old_rows[subject])

    def by_block(self, subjects: Array) -> list[Array]:
        """These subjects in groups that share their old block and their new one."""
        blocks = [self.old.stack.table_of[self.old_rows[subjects]], self.new.stack.table_of[self.new_rows[subjects]]]
        return split(subjects, distinct_rows(blocks, len(subjects))[1])

    def reason(self, subject: int) -> str:
        """Why the new revision skips it, if it does."""
        return self.new.block(self.new_rows[subject]).reason


def _with_unpaired(old_of: Array, old_size: int) -> tuple[Array, Array]:
    """The old and the new row of each pair, given the old row of each new one."""
    is_paired = np.zeros(old_size + 1, bool)
    is_paired[old_of] = True
    gone = np.flatnonzero(~is_paired[:-1])
    return np.concatenate([old_of, gone]), np.concatenate([np.arange(len(old_of)), np.full(len(gone), -1)])


def _parts(outer: Pairs, key: str, old: Stack, new: Stack) -> Pairs:
    """Parts are matched by their ids, or else by their places in the list."""
    names: dict[str, int] = {}
    owners, own_names = [], []
    for stack, above, rows in ((old, outer.old, outer.old_rows), (new, outer.new, outer.new_rows)):
        pair_of = np.full(above.size + 1, -1)
        pair_of[rows] = np.arange(len(rows))
        pair_of[-1] = -1
        owners.append(pair_of[owners_in(above, stack)])
        own_names.append(stack.joined(lambda table: _name_codes(table, names), -1))
    left, right = pair_up([(owners[0][:-1], owners[1][:-1]), (own_names[0][:-1], own_names[1][:-1])])
    old_of = np.full(new.size, -1)
    old_of[right] = left
    old_rows, new_rows = _with_unpaired(old_of, old.size)
    owner = np.maximum(owners[0][old_rows], owners[1][new_rows])
    kept = owner >= 0
    old_rows, new_rows, owner = old_rows[kept], new_rows[kept], owner[kept]
    name_of, suffixes = np.maximum(own_names[0][old_rows], own_names[1][new_rows]), list(names)
    examples, label_of = distinct_rows([outer.label_of[owner], name_of], len(owner))
    labels = [joined(outer.labels[outer.label_of[owner[at]]], key + suffixes[name_of[at]]) for at in examples.tolist()]
    return Pairs(old, new, old_rows, new_rows, outer.subjects[owner], labels, label_of)


def _name_codes(table: SubjectTable, names: dict[str, int]) -> Array:
    """Numbers what follows each part's key in its label: its id or its place in brackets, or nothing for the first."""
    records = table.records
    places = np.arange(records.size) - table.starts[table.owners] + 1
    examples, groups = distinct_rows([places, records.parsed_of] if records.schema.named else [places], records.size)
    codes = []
    for row in examples.tolist():
        name = records.parsed[records.parsed_of[row]].id if records.schema.named else ""
        suffix = f"[{name or places[row]}]" if name or places[row] > 1 else ""
        codes.append(names.setdefault(suffix, len(names)))
    by_row: Array = np.array(codes, np.intp)[groups]
    return by_row
