"""Which subject of the new revision is which of the old one."""

import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache

import numpy as np

from checker.audit.revisions.meanings import meaning_of
from checker.audit.revisions.sides import Side, Stack
from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.records.columns import UNSTATED

_WORD = re.compile(r"[^\W\d_]+|\d+")
# Small enough that a float holds the sum of thousands exactly.
_HASHES = 2**36

# A column in which rows that may be the same subject are equal.
Trait = Callable[[Side], Array]


def words_of(name: str) -> tuple[str, ...]:
    """An id without its case, its punctuation and its leading zeros: 6"-PG-0101 is 6, pg, 101."""
    return tuple(word.lstrip("0") or "0" for word in _written_words(name))


def serial_place(name: str) -> int | None:
    """Which of an id's words is its serial number: the last of those with the most digits, leading zeros included."""
    numbers = [(len(word), at) for at, word in enumerate(_written_words(name)) if word.isdecimal()]
    return max(numbers)[1] if numbers else None


def _written_words(name: str) -> list[str]:
    return _WORD.findall(unicodedata.normalize("NFKC", name).casefold())


def match_subjects(old: Side, new: Side) -> Array:
    """For each new row, the old row that it is, or -1."""
    old_of = np.full(new.stack.size, -1)
    if old.stack.size == new.stack.size == 1 and not new.kinds[0].collection:
        # Such a document may take its id from the name of its file.
        return np.zeros(1, np.intp)
    file, size, values = cache(_files), cache(_sizes), cache(_values)
    # Rows with one id are told apart by as much as they have in common.
    attempts: list[tuple[Trait, ...]] = [(file, values), (file, size), (values,), (size,), (file,), ()]
    for spelling in (str, words_of):
        old_rows, new_rows = np.setdiff1d(np.arange(old.stack.size), old_of), np.flatnonzero(old_of < 0)
        old_ids, new_ids = coded(
            map(spelling, _ids(old, old_rows)) if new_rows.size else (),
            map(spelling, _ids(new, new_rows)) if old_rows.size else (),
        )
        for traits in (None, *attempts):
            if not np.isin(old_ids, new_ids).any():
                break
            keys = [(old_ids, new_ids), *((trait(old)[old_rows], trait(new)[new_rows]) for trait in traits or ())]
            left, right = pair_up(keys, unique_only=traits is None)
            old_of[new_rows[right]] = old_rows[left]
            old_rows, old_ids = np.delete(old_rows, left), np.delete(old_ids, left)
            new_rows, new_ids = np.delete(new_rows, right), np.delete(new_ids, right)
    return old_of


def coded(old: Iterable[Hashable], new: Iterable[Hashable]) -> tuple[Array, Array]:
    """A number for each item, the same for equal items."""
    numbers: dict[Hashable, int] = {}
    before, after = (np.array([numbers.setdefault(one, len(numbers)) for one in some], np.intp) for some in (old, new))
    return before, after


def pair_up(keys: Sequence[tuple[Array, Array]], *, unique_only: bool = False) -> tuple[Array, Array]:
    """The old and the new positions that are equal in all keys. Where several are, the first goes with the first."""
    split, size = len(keys[0][0]), len(keys[0][0]) + len(keys[0][1])
    groups = distinct_rows((np.concatenate(pair) for pair in keys), size)[1]
    old, new = groups[:split], groups[split:]
    _, left, right = np.intersect1d(
        old * size + _turns(old), new * size + _turns(new), assume_unique=True, return_indices=True
    )
    if unique_only:
        alone = np.bincount(groups)[old[left]] == 2
        return left[alone], right[alone]
    return left, right


def _turns(groups: Array) -> Array:
    """For each row, how many of its group come before it."""
    order, counts = np.argsort(groups, kind="stable"), np.bincount(groups)
    turns = np.empty(len(groups), np.intp)
    turns[order] = np.arange(len(groups)) - np.repeat(counts.cumsum() - counts, counts)
    return turns


def _ids(side: Side, rows: Array) -> Iterable[str]:
    return map(side.written_ids.__getitem__, rows.tolist())


def _files(side: Side) -> Array:
    return side.stack.joined(lambda table: np.array(float(hash(side.file_key(table.batch.file)) % _HASHES)), 0)


def _sizes(side: Side) -> Array:
    return fingerprints(side.stack, {path for kind in side.kinds for path in kind.rows_differ_in})


def _values(side: Side) -> Array:
    return whole_fingerprints(side.stack)


def whole_fingerprints(stack: Stack) -> Array:
    """Of all fields, those of parts included."""
    total = fingerprints(stack, {path for table in stack.tables for path in table.records.cells})
    for key in stack.lists(from_model=False):
        if (parts := stack.inner(key)).size:
            np.add.at(total, owners_in(stack, parts), whole_fingerprints(parts))
    return total


def fingerprints(stack: Stack, paths: Iterable[str]) -> Array:
    """A number for each row that is the same where these fields mean the same. It only guides the matching."""
    total = np.zeros(stack.size + 1)
    for path in paths:
        if field := stack.fields.get(path):
            entries, codes = stack.entries(path)
            unsaid, meanings = meaning_of(field, UNSTATED), (meaning_of(field, entry) for entry in entries)
            rounded = (f"{one:.8g}" if isinstance(one, float) else one for one in meanings)
            total += np.array([0 if one == unsaid else hash((field.name, one)) % _HASHES for one in rounded])[codes]
    return total


def owners_in(outer: Stack, parts: Stack) -> Array:
    """For each part, the row of its owner."""
    return parts.joined(lambda table: table.owners + outer.starts[table.outer or table], -1)
