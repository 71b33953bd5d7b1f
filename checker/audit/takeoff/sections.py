"""The sections of each line: all of it that has one size and one thickness of insulation."""

from typing import NamedTuple

import numpy as np

from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column
from checker.language.grouping import distinct_rows
from checker.records.columns import Batch
from checker.records.models import Pieces
from checker.rulesets.model import ModelLayout, TakeoffPlan


class Sections(NamedTuple):
    """Each array has a place for each section. Lengths are in metres, and what is not known is NaN.

    `size` is an NPS number, or NaN for the line's own. Where it `is_as_listed`, the thickness is the line's own.
    """

    row: Array
    size: Array
    thickness: Array
    is_as_listed: Array
    straight: Array
    centreline: Array
    counts: Array


class Measured(NamedTuple):
    """For each row, whether it `is_modelled`, the length that states no insulation, and whether it `is_repeated`."""

    sections: Sections
    is_modelled: Array
    unstated_length: Array
    is_repeated: Array


def numbers(column: Column, size: int) -> Array:
    return np.broadcast_to(column.data[:, 0], size)


def measured(batch: Batch, plan: TakeoffPlan, listed: Array, taken: dict[Pieces, Array]) -> Measured:
    """`listed` is each line's own thickness. `taken` marks the pieces that an earlier row has counted."""
    layout, lines = batch.kind.model, batch.records.size
    frame = Frame(batch.records).along((layout.model, layout.components)) if layout else None
    if not (layout and frame and frame.records.size):
        nothing = Sections(np.zeros(0, np.intp), *np.zeros((2, 0)), np.zeros(0, bool), *np.zeros((2, 0)), np.zeros((0, len(plan.counts))))
        return Measured(nothing, np.zeros(lines, bool), np.zeros(lines), np.zeros(lines, bool))
    models = batch.records.parts[layout.model]
    owners = batch.records.owners(layout.model)[models.owners(layout.components)]
    own = np.flatnonzero(~_fact(frame, layout, "elsewhere"))
    rows = _not_yet_counted(frame, own, taken)
    row, size, length = owners[rows], _fact(frame, layout, "size")[rows], _fact(frame, layout, "length")[rows]
    types = np.array(frame.column(layout.fields["type"].path).labels)[_fact(frame, layout, "type")[rows]]

    path = layout.fields["insulation"].path
    is_blank = np.broadcast_to(frame.given(path).false[:, 0], frame.records.size)[rows]
    thickness = np.where(is_blank, listed[row], _fact(frame, layout, "insulation")[rows])
    like = _stands_with(row, size, is_blank & np.isin(types, plan.follow_neighbour))
    is_unstated = is_blank & ~_fact(frame, layout, "as-listed")[rows] & ~np.isin(types, plan.follow_neighbour)
    thickness, is_blank = thickness[like], is_blank[like]

    firsts, groups = distinct_rows([row, size, np.nan_to_num(thickness, nan=-1), is_blank & np.isnan(thickness)], len(rows))
    is_counted = _fact(frame, layout, "counted")[rows] | frame.given(layout.fields["counted"].path).false[0, 0]

    def added(weights: Array) -> Array:
        return np.bincount(groups, weights, len(firsts))

    counts = np.array([added(np.isin(types, some) & is_counted) for some in plan.counts.values()])
    sections = Sections(
        row[firsts],
        size[firsts],
        thickness[firsts],
        is_blank[firsts],
        added(np.where(np.isin(types, plan.straight), length, 0)),
        added(length),
        counts.reshape(len(plan.counts), len(firsts)).T,
    )
    is_modelled = np.bincount(owners, minlength=lines) > 0
    is_repeated = np.bincount(owners[own], minlength=lines) > np.bincount(row, minlength=lines)
    return Measured(sections, is_modelled, np.bincount(row, np.where(is_unstated, length, 0), lines), is_repeated)


def _fact(frame: Frame, layout: ModelLayout, name: str) -> Array:
    return numbers(frame.column(layout.fields[name].path), frame.records.size)


def _not_yet_counted(frame: Frame, rows: Array, taken: dict[Pieces, Array]) -> Array:
    """A line may be listed twice, but is built once."""
    if not isinstance(pieces := frame.records.parsed, Pieces):
        return rows
    is_taken = taken.setdefault(pieces, np.zeros(len(pieces), bool))
    numbered, firsts = np.unique(frame.records.parsed_of[rows], return_index=True)
    fresh = np.sort(firsts[~is_taken[numbered]])
    is_taken[numbered] = True
    return np.asarray(rows[fresh])


def _stands_with(row: Array, size: Array, follows: Array) -> Array:
    """For each piece, itself or, if it `follows`, the last one before it of its line and size that does not."""
    order = np.lexsort((size, row))
    leaders = order[np.maximum.accumulate(np.where(follows[order], 0, np.arange(len(order))))] if len(order) else order
    like = np.arange(len(order))
    like[order] = np.where((row[leaders] == row[order]) & (size[leaders] == size[order]), leaders, order)
    return like
