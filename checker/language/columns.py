"""The value of an expression for many subjects at once, with what is missing from it and why."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.language.types import Constant, Type
from checker.quantities.bands import Bands, Spectrum, band_names

Array = NDArray[Any]

YES, NO = np.ones((1, 1), bool), np.zeros((1, 1), bool)


class Gap(NamedTuple):
    """Why a value is not known: a `field` is missing, or, as the `note` says, something else stands in the way."""

    field: str = ""
    note: str = ""
    # Other fields that would do as well.
    alternative: str = ""
    # Whether a formula gave this reason with undecided(). It then holds only where that branch is surely taken.
    from_formula: bool = False
    # The position of the table column that would settle the matter, or -1.
    column: int = -1


Gaps = dict[Gap, Array]


@dataclass(frozen=True, slots=True, eq=False)
class Column:
    """Every array has a row for each subject and a column for each band, or one of either that stands for all.

    Where any of the `gaps` is true the value is unknown: a number is then NaN and may still have `bounds`, and a
    truth value is false. Text is held as positions in `labels`. A band that is `left_out` is not unknown: it has no
    part in sums and tests, like a band that was not measured and need not be.
    """

    data: Array
    gaps: Gaps = field(default_factory=dict)
    bands: Bands = ()
    labels: tuple[Any, ...] = ()
    left_out: Array | None = None
    bounds: tuple[Array, Array] | None = None

    @property
    def unknown(self) -> Array:
        return reduce(np.logical_or, self.gaps.values()) if self.gaps else NO

    @property
    def false(self) -> Array:
        """Where a truth value is known to be false."""
        false: Array = ~(self.data | self.unknown) if self.gaps else ~self.data
        return false if self.left_out is None else false & ~self.left_out

    @property
    def range(self) -> tuple[Array, Array]:
        """The least and the most that a number can be."""
        if self.bounds or not self.gaps:
            return self.bounds or (self.data, self.data)
        unknown = self.unknown
        return np.where(unknown, -np.inf, self.data), np.where(unknown, np.inf, self.data)

    @property
    def shape(self) -> tuple[int, ...]:
        arrays = [self.data, *self.gaps.values(), *(self.bounds or ())]
        if self.left_out is not None:
            arrays.append(self.left_out)
        return np.broadcast_shapes((1, len(self.bands) or 1), *(array.shape for array in arrays))

    def mapped(self, change: Any) -> "Column":
        """The column with the same rearrangement made to each of its arrays."""
        return replace(
            self,
            data=change(self.data),
            gaps=present({gap: change(mask) for gap, mask in self.gaps.items()}),
            left_out=None if self.left_out is None else change(self.left_out),
            bounds=self.bounds and (change(self.bounds[0]), change(self.bounds[1])),
        )

    def take(self, rows: Array | None) -> "Column":
        return (
            self if rows is None else self.mapped(lambda array: array if len(array) == 1 else array.take(rows, axis=0))
        )


def constant(value: Constant) -> Column:
    if isinstance(value, Spectrum):
        return Column(np.array([value.values]), bands=value.bands)
    if isinstance(value, str):
        return Column(np.zeros((1, 1), np.intp), labels=(value,))
    return Column(np.array([[value]]))


def nothing(of: Type, gap: Gap) -> Column:
    """A value of this type that is unknown for every subject."""
    if of.base in ("text", "names"):
        return Column(np.zeros((1, 1), np.intp), {gap: YES}, labels=("" if of.base == "text" else (),))
    return Column(NO if of.base == "boolean" else np.full((1, 1), np.nan), {gap: YES})


def present(gaps: Gaps) -> Gaps:
    return {gap: mask for gap, mask in gaps.items() if mask.any()}


def merged(*all_gaps: Gaps) -> Gaps:
    result: Gaps = {}
    for gaps in all_gaps:
        for gap, mask in gaps.items():
            result[gap] = result[gap] | mask if gap in result else mask
    return result


def within(gaps: Gaps, where: Array) -> Gaps:
    """The gaps, kept only where they matter."""
    return present({gap: mask & where for gap, mask in gaps.items()}) if gaps and where.any() else {}


def combined(data: Array, operands: Sequence[Column], gaps: Gaps | None = None) -> Column:
    """The result of an operation on aligned operands. It has all their gaps, unless the caller knows better."""
    if gaps is None:
        gaps = merged(*(operand.gaps for operand in operands))
    omissions = [operand.left_out for operand in operands if operand.left_out is not None]
    left_out = reduce(np.logical_or, omissions) if omissions else None
    bands = next((operand.bands for operand in operands if operand.bands), ())
    return Column(data, gaps if left_out is None else within(gaps, ~left_out), bands, left_out=left_out)


def with_gaps(column: Column, gaps: Gaps, *, alone: bool = False) -> Column:
    """The column made unknown where these gaps are. If `alone`, they are the only reason given there."""
    if not (gaps := present(gaps)):
        return column
    lost = reduce(np.logical_or, gaps.values())
    data = column.data if column.labels else np.where(lost, np.nan if is_number(column) else False, column.data)
    bounds = column.bounds and (np.where(lost, -np.inf, column.bounds[0]), np.where(lost, np.inf, column.bounds[1]))
    left_out = None if column.left_out is None else column.left_out & ~lost
    kept = within(column.gaps, ~lost) if alone else column.gaps
    return replace(column, data=data, gaps=merged(kept, gaps), bounds=bounds, left_out=left_out)


def in_any_band(mask: Array) -> Array:
    found: Array = np.logical_or.reduce(mask, axis=1, keepdims=True)
    return found


def is_number(column: Column) -> bool:
    return column.data.dtype.kind == "f"


def at_bands(column: Column, bands: Bands) -> Column:
    """The spectrum in just these bands, matched by frequency. One that it lacks is unknown."""
    if not column.bands or column.bands == bands:
        return column
    positions = [column.bands.index(band) if band in column.bands else 0 for band in bands]
    picked = replace(column.mapped(lambda array: array if array.shape[1] == 1 else array[:, positions]), bands=bands)
    lacking = [band for band in bands if band not in column.bands]
    if not lacking:
        return picked
    gap = Gap(note=f"the spectrum has no value at {band_names(lacking)}")
    return with_gaps(picked, {gap: np.isin(bands, lacking)[np.newaxis]}, alone=True)


def aligned(columns: Iterable[Column]) -> list[Column]:
    """The columns with the same bands in the same places."""
    columns = list(columns)
    bands = tuple(sorted({band for column in columns for band in column.bands}))
    return [at_bands(column, bands) for column in columns]


def same_labels(left: Column, right: Column) -> tuple[Column, Column]:
    """Two text columns that number their texts alike."""
    positions = {label: at for at, label in enumerate(dict.fromkeys((*left.labels, *right.labels)))}
    labels = tuple(positions)
    one, two = (
        replace(side, data=np.array([positions[label] for label in side.labels])[side.data], labels=labels)
        for side in (left, right)
    )
    return one, two
