"""The sections of each line: all of it that has one size and one thickness of insulation."""

from typing import NamedTuple

import numpy as np

from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column
from checker.language.grouping import distinct_rows
from checker.records.batches import Batch
from checker.records.models import Pieces
from checker.rulesets.model import Field, ModelLayout, TakeoffPlan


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
    """For each line: whether it has a model, components that state no insulation, and an earlier row for them."""

    sections: Sections
    is_modelled: Array
    has_unstated: Array
    is_repeated: Array


def numbers(column: Column, size: int) -> Array:
    return np.broadcast_to(column.data[:, 0], size)


def stated_sections(rows: Array, lengths: Array, listed: Array, plan: TakeoffPlan) -> Sections:
    """One for each of these lines, which have no model: straight pipe of its own size and thickness."""
    size, counts = np.full(len(rows), np.nan), np.full((len(rows), len(plan.counts)), np.nan)
    return Sections(rows, size, listed[rows], np.ones(len(rows), bool), lengths[rows], lengths[rows], counts)


def measured(batch: Batch, plan: TakeoffPlan, listed: Array, taken: dict[Pieces, Array]) -> Measured:
    """`listed` is each line's own thickness. `taken` marks the pieces that an earlier row has counted."""
    layout, lines = batch.kind.model, batch.records.size
    frame = Frame(batch.records).along((layout.model, layout.components)) if layout else None
    if not (layout and frame and frame.records.size):
        nowhere = np.zeros(lines, bool)
        return Measured(stated_sections(np.zeros(0, np.intp), listed, listed, plan), nowhere, nowhere, nowhere)
    owners = batch.records.owners(layout.model)[batch.records.parts[layout.model].owners(layout.components)]
    own = np.flatnonzero(~_fact(frame, layout, "elsewhere"))
    rows = _not_yet_counted(frame, own, taken)
    row, size, length = owners[rows], _fact(frame, layout, "size")[rows], _fact(frame, layout, "length")[rows]
    types = np.array(frame.column(layout.fields["type"].path).labels)[_fact(frame, layout, "type")[rows]]
    is_counted = (_fact(frame, layout, "counted") | is_unstated(frame, layout.fields["counted"]))[rows]

    is_blank, is_accessory = is_unstated(frame, layout.fields["insulation"])[rows], np.isin(types, plan.accessories)
    is_assumed = is_blank & ~is_accessory & ~_fact(frame, layout, "as-listed")[rows]
    like = _stands_with(row, size, is_blank & is_accessory)
    thickness = np.where(is_blank, listed[row], _fact(frame, layout, "insulation")[rows])[like]
    is_as_listed = is_blank[like]
    firsts, groups = distinct_rows([row, size, thickness, is_as_listed & np.isnan(thickness)], len(rows))

    def added(weights: Array) -> Array:
        return np.bincount(groups, weights, len(firsts))

    counts = np.array([added(np.isin(types, some) & is_counted) for some in plan.counts.values()])
    sections = Sections(
        row[firsts],
        size[firsts],
        thickness[firsts],
        is_as_listed[firsts],
        added(np.where(np.isin(types, plan.straight), length, 0)),
        added(length),
        counts.reshape(len(plan.counts), len(firsts)).T,
    )
    return Measured(
        sections,
        is_modelled=np.bincount(owners, minlength=lines) > 0,
        has_unstated=np.bincount(row[is_assumed], minlength=lines) > 0,
        is_repeated=np.bincount(owners[own], minlength=lines) > np.bincount(row, minlength=lines),
    )


def is_unstated(frame: Frame, field: Field) -> Array:
    return np.broadcast_to(frame.given(field.path).false[:, 0], frame.records.size)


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
