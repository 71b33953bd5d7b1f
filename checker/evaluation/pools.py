"""Values that are folded over all subjects that name the same pool, whichever file or chunk they stand in.

Each subject's share is held as the least and the most that it can be, so a missing share counts only where it matters.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.evaluation import pool_names
from checker.evaluation.audits import frames
from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column, Gap, Gaps, constant, merged, present
from checker.language.interpreter import evaluate
from checker.language.logic import choose
from checker.quantities.display import show
from checker.records.batches import Batch
from checker.records.columns import Records, assemble
from checker.rulesets.model import Kind, Pooling, Value
from checker.sources.wording import listed, quoted

# The pool of a subject that is in none, and of one that may be in any.
OUTSIDE, STRAY = -1, -2
# Each fold's operation, and the share that changes nothing. Levels are added as energies, and truth is 1.
_FOLDS: dict[str, tuple[np.ufunc, float]] = {
    "energy_sum": (np.add, 0.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "any": (np.maximum, 0.0),
}
_NAMED_SUBJECTS = 3
# Each reason costs a mask over all rows, so further ones share a general reason.
_MOST_REASONS = 20


class Members(NamedTuple):
    """The subjects of one batch. The `faulty` ones have an error, which may hide the pool of the `lost` ones."""

    batch: Batch
    faulty: Array
    lost: Array


@dataclass(frozen=True, eq=False)
class Pool:
    """All pools of one project. Its arrays have a place for each declaration, and then for each subject of each batch.

    `shares` has the least and the most for each pooled value. `reasons` says, by `reason_of`, why a subject is a stray.
    `unseen` says why there may be subjects that nobody has read.
    """

    pooling: Pooling
    names: list[str]
    starts: dict[Batch, int]
    ids: list[str]
    pool_of: Array
    reasons: list[Gap]
    reason_of: Array
    faulty: Array
    shares: dict[str, Array]
    unseen: str

    def numbers(self, batch: Batch) -> Array:
        """For each subject, the place of its pool in `names`, or -1."""
        return np.maximum(self.pool_of[self.starts[batch] :][: batch.records.size], OUTSIDE)

    def replaced(self, batch: Batch, rows: Array, records: Records) -> "Pool":
        """The pools as they would be if these records stood in these rows."""
        places, shares = self.starts[batch] + rows, {name: share.copy() for name, share in self.shares.items()}
        _put_shares(shares, places, records, self.pool_of, self.faulty)
        return replace(self, shares=shares)

    def with_rows(self, batch: Batch, rows: Array, records: Records) -> Records:
        return self.replaced(batch, rows, records).fill(batch, rows, records)

    def fill(self, batch: Batch, rows: Array, records: Records) -> Records:
        """The records of these rows, with their pooled values."""
        places = self.starts[batch] + rows
        pools = self.pool_of[places]
        outside = {Gap(self.pooling.by): (pools == OUTSIDE)[:, np.newaxis]}
        outside = present(merged(outside, _gaps(self.reasons, self.reason_of[places])))
        # Those outside take the last place of each total, which is unknown.
        own = np.maximum(pools, OUTSIDE)
        columns = {value.name: self._total(value, batch.kind).take(own) for value in _pooled_values(records)}
        return replace(records, pooled={name: replace(c, gaps=merged(c.gaps, outside)) for name, c in columns.items()})

    @cached_property
    def _rows(self) -> list[Array]:
        """The places of each pool's members."""
        order = np.argsort(self.pool_of, kind="stable")
        return np.split(order, np.searchsorted(self.pool_of[order], np.arange(len(self.names))))[1:]

    def _total(self, value: Value, kind: Kind) -> Column:
        """A row for each pool, and one more."""
        if value.pooled not in _FOLDS:
            texts = self.names if value.pooled == "name" else [self._largest(rows, kind) for rows in self._rows]
            return Column(np.arange(len(texts) + 1)[:, np.newaxis], labels=(*texts, ""))
        (operation, neutral), share, inside = _FOLDS[value.pooled], self.shares[value.name], self.pool_of >= 0
        low, high = np.full((2, len(self.names) + 1), neutral)
        operation.at(low, self.pool_of[inside], share[inside, 0])
        operation.at(high, self.pool_of[inside], share[inside, 1])
        if value.pooled == "energy_sum":
            high += np.inf if self.unseen else share[self.pool_of == STRAY, 1].sum()
            with np.errstate(divide="ignore"):
                low, high = 10 * np.log10(low), 10 * np.log10(high)
        is_open = (low != high) | ~np.isfinite(low)
        is_open[-1] = False
        reason_of = np.where(is_open, np.minimum(is_open.cumsum() - 1, _MOST_REASONS), -1)
        reasons = [self._why_open(value, pool) for pool in np.flatnonzero(is_open)[:_MOST_REASONS].tolist()]
        reasons.append(f"{_called(value)} is not known for all that may be in its {self.pooling.noun}")
        gaps = _gaps([Gap(note=reason) for reason in reasons], reason_of)
        is_open[-1], low[-1], high[-1] = True, -np.inf, np.inf
        if value.pooled == "any":
            return Column((low > 0)[:, np.newaxis], gaps)
        bounds = low[:, np.newaxis], high[:, np.newaxis]
        return Column(np.where(is_open, np.nan, low)[:, np.newaxis], gaps, bounds=bounds)

    def _why_open(self, value: Value, pool: int) -> str:
        share, rows, noun = self.shares[value.name], self._rows[pool], self.pooling.noun
        if (lacking := rows[share[rows, 0] != share[rows, 1]]).size:
            return f"in the {noun} {quoted(self.names[pool])}, {_called(value)} is not known for {self._some(lacking)}"
        if value.pooled == "energy_sum" and (strays := np.flatnonzero(self.pool_of == STRAY)).size:
            return f"{self._some(strays)} may be in the same {noun}"
        return self.unseen or f"nothing in the {noun} {quoted(self.names[pool])} gives {_called(value)}"

    def _some(self, places: Array) -> str:
        more = [f"{len(places) - _NAMED_SUBJECTS:,} more"] if len(places) > _NAMED_SUBJECTS else []
        return listed([*(self.ids[place] for place in places[:_NAMED_SUBJECTS].tolist()), *more])

    def _largest(self, rows: Array, kind: Kind) -> str:
        value = kind.schema.values[self.pooling.total]
        energies = self.shares[value.name][rows, 0]
        top = [at for at in np.argsort(-energies, kind="stable")[:_NAMED_SUBJECTS].tolist() if energies[at] > 0]
        texts = [f"{self.ids[rows[at]]} with {show(10 * np.log10(energies[at]), value.type.unit)}" for at in top]
        return listed(texts) or "none"


def pool_of(members: Sequence[Members], unseen: str = "") -> Pool:
    """The members are all of one kind, which has `pooling`."""
    kind = members[0].batch.kind
    assert kind.pooling
    pooling = kind.pooling
    declarations = list({id(one): one for some in members for one in some.batch.declared}.values())
    tables = [assemble(kind.schema, declarations, np.arange(len(declarations))), *(m.batch.records for m in members)]
    starts = np.cumsum([0, *(records.size for records in tables)]).tolist()
    no_declaration = np.zeros(len(declarations), bool)
    faulty = np.concatenate([no_declaration, *(one.faulty for one in members)])
    lost = np.concatenate([no_declaration, *(one.lost for one in members)])
    names, pools, reasons, reason_of = _memberships(tables, lost, pooling)
    shares = {}
    for value in (value for records in tables for value in _pooled_values(records) if value.pooled in _FOLDS):
        shares[value.name] = np.full((starts[-1], 2), _FOLDS[value.pooled][1])
    for records, start in zip(tables, starts, strict=False):
        _put_shares(shares, start + np.arange(records.size), records, pools, faulty)
    for value in _pooled_values(tables[0]):
        if value.pooled == "energy_sum":
            shares[value.name][: len(declarations)] = 0
    ids = [*(f"its entry under '{pooling.section}'" for _ in declarations), *(i for m in members for i in m.batch.ids)]
    by_batch = {one.batch: start for one, start in zip(members, starts[1:], strict=False)}
    return Pool(pooling, names, by_batch, ids, pools, reasons, reason_of, faulty, shares, unseen)


def _memberships(tables: list[Records], lost: Array, pooling: Pooling) -> tuple[list[str], Array, list[Gap], Array]:
    """The pools' names, each subject's pool, and the reasons for which some are strays. The first table declares."""
    keys: dict[str, int] = {}
    names: dict[str, str] = {}
    key_of, undecided = [], []
    for records in tables:
        frame = Frame(records)
        column, is_named = frame.column(pooling.by), frame.given(pooling.by).data & ~frame.is_none(pooling.by).data
        codes = np.broadcast_to(np.where(is_named, column.data, -1)[:, 0], records.size)
        numbers = np.full(len(column.labels) + 1, OUTSIDE)
        for code in np.unique(codes[codes >= 0]).tolist():
            names.setdefault(key := pool_names.folded(column.labels[code]), column.labels[code])
            numbers[code] = keys.setdefault(key, len(keys))
        key_of.append(numbers[codes])
        undecided.append(np.broadcast_to(frame.given(pooling.by).unknown[:, 0], records.size))
    pools, in_order = np.concatenate(key_of), list(keys)
    uses = Counter(dict(zip(keys, np.bincount(pools[pools >= 0], minlength=len(keys)).tolist(), strict=True)))
    declared = dict.fromkeys(in_order[number] for number in key_of[0].tolist() if number >= 0)
    doubts = pool_names.doubts(names, uses, declared, pooling)
    notes = [*list(doubts.values())[:_MOST_REASONS], f"the name is not declared under '{pooling.section}'"]
    by_key = np.full(len(keys) + 1, -1)
    by_key[[keys[key] for key in doubts]] = np.minimum(np.arange(len(doubts)), len(notes) - 1)
    reason_of = np.where(np.concatenate(undecided) | (lost & (pools == OUTSIDE)), len(notes), by_key[pools])
    reasons = [*(Gap(pooling.by, note) for note in notes), Gap(pooling.by)]
    return list(names.values()), np.where(reason_of >= 0, STRAY, pools), reasons, reason_of


def _put_shares(shares: dict[str, Array], places: Array, records: Records, pools: Array, faulty: Array) -> None:
    rows = np.flatnonzero(pools[places] != OUTSIDE)
    places, done = places[rows], 0
    for frame in frames(replace(records, pooled={}).take(rows)):
        own = places[done : done + frame.records.size]
        done += len(own)
        for name, share in shares.items():
            if (value := records.schema.values.get(name)) and value.pooled:
                share[own] = _share(value, frame)
                if value.pooled == "energy_sum":
                    share[own[faulty[own]]] = 0, np.inf
            else:
                # Another ruleset of the project has this value, so these subjects cannot say.
                share[own] = 0, np.inf


def _share(value: Value, frame: Frame) -> Array:
    column = frame.column(value.name)
    with np.errstate(all="ignore"):
        if value.pooled == "any":
            low, high = column.data * 1.0, ~column.false * 1.0
        else:
            if value.among:
                neutral = constant(np.inf if value.pooled == "min" else -np.inf)
                column = choose(evaluate(value.among.term, frame.scope), column, neutral)
            low, high = (10 ** (end / 10) for end in column.range) if value.pooled == "energy_sum" else column.range
    return np.hstack(np.broadcast_arrays(low, high))


def _pooled_values(records: Records) -> list[Value]:
    return [value for value in records.schema.values.values() if value.pooled]


def _called(value: Value) -> str:
    return value.note or value.name


def _gaps(reasons: Sequence[Gap], reason_of: Array) -> Gaps:
    return present(merged(*({reason: (reason_of == at)[:, np.newaxis]} for at, reason in enumerate(reasons))))
