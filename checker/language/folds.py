"""Many values to one: over the bands of a spectrum, or over the items of a loop."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from checker.language.arithmetic import divide, rising
from checker.language.columns import YES, Array, Column, Gap, aligned, constant, merged, present, with_gaps, within
from checker.language.logic import both, choose, either, negate
from checker.quantities.bands import Bands

EMPTY = Gap(note="there is nothing to work it out from")
ALWAYS = Column(YES)
# Over items, these would be wrong, not just narrower, if one item's band were passed over.
_NEED_EVERY_ITEM = ("sum", "mean", "energy_sum", "energy_mean")


class Axis(Protocol):
    """What a fold runs along."""

    def reduce(self, operation: np.ufunc, array: Array, identity: float | bool) -> Array: ...

    def bands(self, of: Column) -> Bands:
        """The bands that the result has."""


@dataclass(frozen=True, slots=True)
class OverBands:
    count: int

    def reduce(self, operation: np.ufunc, array: Array, identity: float | bool) -> Array:
        whole = np.broadcast_to(array, (len(array), self.count or 1))
        reduced: Array = operation.reduce(whole, axis=1, keepdims=True, initial=identity)
        return reduced

    def bands(self, of: Column) -> Bands:
        return ()


class OverItems(NamedTuple):
    """Items lie in order of their owners, each of which has `counts` of them."""

    counts: Array

    def reduce(self, operation: np.ufunc, array: Array, identity: float | bool) -> Array:
        if (self.counts == 1).all():
            return array
        if not self.counts.any():
            return np.full((1, array.shape[1]), identity, array.dtype)
        result = np.full((len(self.counts), array.shape[1]), identity, array.dtype)
        filled, whole = self.counts > 0, np.broadcast_to(array, (int(self.counts.sum()), array.shape[1]))
        result[filled] = operation.reduceat(whole, (self.counts.cumsum() - self.counts)[filled], axis=0)
        return result

    def bands(self, of: Column) -> Bands:
        return of.bands


def fold(name: str, values: Column, chosen: Column, axis: Axis) -> Column:
    """Fold the values for which `chosen` holds. Bands that are left out are passed over."""
    values, chosen = aligned((values, chosen))
    values = replace(values, bands=values.bands or chosen.bands)
    omissions = [column.left_out for column in (values, chosen) if column.left_out is not None]
    if not omissions:
        return FOLDS[name](values, chosen, axis)
    omitted = omissions[0] | omissions[-1]
    counted = both(replace(chosen, left_out=None), Column(~omitted))
    result = FOLDS[name](replace(values, left_out=None), counted, axis)
    if not result.bands:
        return result
    dropped = axis.reduce(np.logical_and, omitted, True) & axis.reduce(np.logical_or, YES, False)
    if name in _NEED_EVERY_ITEM and values.left_out is not None:
        dropped = dropped | axis.reduce(np.logical_or, values.left_out & ~chosen.false, False)
    return replace(result, left_out=dropped, gaps=within(result.gaps, ~dropped))


def _reduced(operation: np.ufunc, identity: float | bool, column: Column, axis: Axis) -> Column:
    gaps = present({gap: axis.reduce(np.logical_or, mask, False) for gap, mask in column.gaps.items()})
    return Column(axis.reduce(operation, column.data, identity), gaps, axis.bands(column))


def _any(values: Column, chosen: Column, axis: Axis) -> Column:
    result = _reduced(np.logical_or, False, both(chosen, values), axis)
    return replace(result, gaps=within(result.gaps, ~result.data))


def _all(values: Column, chosen: Column, axis: Axis) -> Column:
    return negate(_any(negate(either(negate(chosen), values)), ALWAYS, axis))


def _numbers(operation: np.ufunc, identity: float, values: Column, chosen: Column, axis: Axis) -> Column:
    terms = choose(chosen, values, constant(identity))
    result = _reduced(operation, identity, terms, axis)
    if result.gaps:
        low, high = (axis.reduce(operation, bound, identity) for bound in terms.range)
        result = replace(result, bounds=(low, high))
    return result


def _sum(values: Column, chosen: Column, axis: Axis) -> Column:
    return _numbers(np.add, 0.0, values, chosen, axis)


def _count(values: Column, chosen: Column, axis: Axis) -> Column:
    return _sum(constant(1.0), both(chosen, values), axis)


def _of_some(result: Column, chosen: Column, axis: Axis) -> Column:
    """A result that means nothing where no item counts."""
    some = _any(ALWAYS, chosen, axis)
    return with_gaps(with_gaps(result, some.gaps), {EMPTY: some.false}, alone=True)


def _mean(values: Column, chosen: Column, axis: Axis) -> Column:
    return _of_some(divide(_sum(values, chosen, axis), _count(ALWAYS, chosen, axis)), chosen, axis)


def _least(values: Column, chosen: Column, axis: Axis) -> Column:
    return _of_some(_numbers(np.minimum, np.inf, values, chosen, axis), chosen, axis)


def _most(values: Column, chosen: Column, axis: Axis) -> Column:
    return _of_some(_numbers(np.maximum, -np.inf, values, chosen, axis), chosen, axis)


def to_energy(level: Column) -> Column:
    return rising(lambda decibels: 10 ** (decibels / 10), level)


def to_level(energy: Column) -> Column:
    return rising(lambda ratio: 10 * np.log10(ratio), energy)


def _energy_sum(values: Column, chosen: Column, axis: Axis) -> Column:
    return _of_some(to_level(_sum(to_energy(values), chosen, axis)), chosen, axis)


def _energy_mean(values: Column, chosen: Column, axis: Axis) -> Column:
    return to_level(_mean(to_energy(values), chosen, axis))


FOLDS: dict[str, Callable[[Column, Column, Axis], Column]] = {
    "all": _all,
    "any": _any,
    "count": _count,
    "sum": _sum,
    "mean": _mean,
    "min": _least,
    "max": _most,
    "energy_sum": _energy_sum,
    "energy_mean": _energy_mean,
}


def first(values: Column, chosen: Column, axis: OverItems) -> Column:
    """The value of the first item that is chosen. It is unknown if an earlier item may be."""
    values, chosen = aligned((values, chosen))
    total = int(axis.counts.sum())
    order = np.arange(total)[:, np.newaxis]
    found = axis.reduce(np.minimum, np.where(chosen.false, total, order), total)

    def pick(array: Array) -> Array:
        if len(array) <= 1:
            return array if len(array) else np.zeros((1, array.shape[1]), array.dtype)
        return np.take_along_axis(array, np.minimum(found, total - 1), axis=0)

    result = replace(values.mapped(pick), bands=values.bands or chosen.bands)
    return with_gaps(with_gaps(result, chosen.mapped(pick).gaps), {EMPTY: found == total}, alone=True)


def names(values: Column, chosen: Column, axis: OverItems) -> Column:
    """The distinct texts of the chosen items."""
    gaps = _reduced(np.logical_or, False, Column(YES, merged(chosen.gaps, within(values.gaps, ~chosen.false))), axis)
    marks = (values.data == np.arange(len(values.labels))) & chosen.data
    patterns, codes = np.unique(axis.reduce(np.logical_or, marks, False), axis=0, return_inverse=True)
    labels = tuple(tuple(values.labels[at] for at in np.flatnonzero(pattern)) for pattern in patterns)
    return Column(codes.reshape(-1, 1), gaps.gaps, labels=labels)
