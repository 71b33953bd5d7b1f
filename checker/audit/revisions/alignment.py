"""The subjects of two revisions side by side, and within them their parts."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.audit.revisions.matching import match_subjects, owners_in, pair_up, whole_fingerprints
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
    A part's owner is the pair owners[p] of the level above.
    """

    old: Stack
    new: Stack
    old_rows: Array
    new_rows: Array
    owners: Array
    subjects: Array
    labels: list[str]
    label_of: Array

    def family(self) -> Iterator["Pairs"]:
        """Without the parts of a piping model, which have nothing by which to match them."""
        yield self
        for key in dict.fromkeys([*self.new.lists(from_model=False), *self.old.lists(from_model=False)]):
            old, new = self.old.inner(key), self.new.inner(key)
            if old.size or new.size:
                yield from _parts(self, key, old, new).family()


class Alignment:
    """The subjects of one kind, numbered: those of the new revision in their order, and then the removed ones."""

    def __init__(self, old: Side, new: Side) -> None:
        self.old, self.new = old, new
        self.kind = [*new.kinds, *old.kinds][0]
        old_rows, new_rows = _with_unpaired(match_subjects(old, new), old.stack.size)
        order = np.concatenate([new.reading_order(), np.arange(new.stack.size, len(new_rows))])
        old_rows, new_rows = old_rows[order], new_rows[order]
        before, after = old.statuses[old_rows], new.statuses[new_rows]
        # A withdrawn row counts only opposite one that is checked. Otherwise it is as if it were not there.
        old_rows[(before == WITHDRAWN) & (after >= SKIPPED)] = -1
        new_rows[(after == WITHDRAWN) & (before >= SKIPPED)] = -1
        kept = (old_rows >= 0) | (new_rows >= 0)
        self.old_rows, self.new_rows = old_rows[kept], new_rows[kept]
        self.before, self.after = old.statuses[self.old_rows], new.statuses[self.new_rows]
        self.size = len(self.old_rows)
        self.in_both = (self.old_rows >= 0) & (self.new_rows >= 0)
        each = np.arange(self.size)
        whole = Pairs(old.stack, new.stack, self.old_rows, self.new_rows, each, each, [""], np.zeros_like(each))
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
    names: dict[str, int] = {}
    old_owners, new_owners = _owners(outer.old, outer.old_rows, old), _owners(outer.new, outer.new_rows, new)
    old_names, new_names = (stack.joined(lambda table: _name_codes(table, names), -1) for stack in (old, new))
    owners = old_owners[:-1], new_owners[:-1]
    old_of = np.full(new.size, -1)
    left, right = pair_up([owners, (old_names[:-1], new_names[:-1])])
    old_of[right] = left
    if len(names) > 1 and old.size and new.size and not new.tables[0].records.schema.named:
        old_of = _with_moves(old_of, old, new, owners)
    old_rows, new_rows = _with_unpaired(old_of, old.size)
    owner = np.where(new_rows >= 0, new_owners[new_rows], old_owners[old_rows])
    old_rows, new_rows, owner = old_rows[owner >= 0], new_rows[owner >= 0], owner[owner >= 0]
    name_of, suffixes = np.where(new_rows >= 0, new_names[new_rows], old_names[old_rows]), list(names)
    examples, label_of = distinct_rows([outer.label_of[owner], name_of], len(owner))
    labels = [joined(outer.labels[outer.label_of[owner[at]]], key + suffixes[name_of[at]]) for at in examples.tolist()]
    return Pairs(old, new, old_rows, new_rows, owner, outer.subjects[owner], labels, label_of)


def _owners(outer: Stack, outer_rows: Array, parts: Stack) -> Array:
    """For each part, the pair that its owner is in, or -1."""
    pair_of = np.full(outer.size + 1, -1)
    pair_of[outer_rows[outer_rows >= 0]] = np.flatnonzero(outer_rows >= 0)
    owners: Array = pair_of[owners_in(outer, parts)]
    return owners


def _with_moves(old_of: Array, old: Stack, new: Stack, owners: tuple[Array, Array]) -> Array:
    """Parts without ids go by place, unless their list has only been reordered, or only gained or lost parts."""
    left, right = pair_up([owners, (whole_fingerprints(old)[:-1], whole_fingerprints(new)[:-1])])
    size = int(max(owners[0].max(), owners[1].max())) + 2
    before, after, same = (np.bincount(some + 1, minlength=size) for some in (*owners, owners[1][right]))
    by_values = np.full(new.size, -1)
    by_values[right] = left
    return np.where((same == np.minimum(before, after))[owners[1] + 1], by_values, old_of)


def places_of(table: SubjectTable) -> Array:
    """Each part's place in its list, from 1."""
    places: Array = np.arange(table.records.size) - table.starts[table.owners] + 1
    return places


def _name_codes(table: SubjectTable, names: dict[str, int]) -> Array:
    """Numbers what follows each part's key in its label: its id or its place in brackets, or nothing for the first."""
    records = table.records
    places = places_of(table)
    examples, groups = distinct_rows([places, records.parsed_of] if records.schema.named else [places], records.size)
    codes = []
    for row in examples.tolist():
        name = records.parsed[records.parsed_of[row]].id if records.schema.named else ""
        suffix = f"[{name or places[row]}]" if name or places[row] > 1 else ""
        codes.append(names.setdefault(suffix, len(names)))
    by_row: Array = np.array(codes, np.intp)[groups]
    return by_row
