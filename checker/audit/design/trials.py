"""Every system on lines that have been given a class."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from checker.audit.design.classes import is_given_by_systems
from checker.audit.design.judging import judge
from checker.audit.design.lines import Lines
from checker.audit.design.trial_frames import TrialFrames
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import ERROR, INCOMPLETE, PASSES
from checker.language.columns import Array, Gap
from checker.rulesets.model import Value

NO_SYSTEM = -1
# The verdict of a system that is not for the line, which is worse than that of any that is.
UNSUITED = ERROR
# Measures that differ by float error alone are equal.
_DECIMALS = 9
# So many lines are worked on at a time, which bounds memory however long the list is.
ROWS_AT_ONCE = 2**14

# For each system, by its place, each thing that it lacks and whether that matters for each line.
Lacks = dict[int, dict[Gap, Array]]


class Measures(NamedTuple):
    """The values that systems are ranked by, in that order; the length that is needed; what a line adds to its area."""

    aims: Sequence[Value]
    length: Value
    share: Value


class Trials(NamedTuple):
    """Trial t gives the line rows[t] the class options[t]. Figures are in SI units, and NaN where they are unknown."""

    rows: Array
    options: Array
    # These have a column for each system. `order` has the systems from the best down.
    verdicts: Array
    order: Array
    aims: Array
    lengths: Array
    shares: Array
    # The best system that passes, or else the one that misses by least, with its verdict and how far it is from a pass.
    nearest: Array
    shortfall: Array

    @property
    def passes(self) -> Array:
        passes: Array = self.verdicts == PASSES
        return passes


def joined(pieces: Iterable[Trials]) -> Trials:
    return Trials(*map(np.concatenate, zip(*pieces, strict=True)))


def try_systems(lines: Lines, rows: Array, options: Array, measures: Measures, lacks: Lacks) -> Trials:
    """A system does not pass without the first of the aims. What each lacks is added to `lacks`."""
    pieces = (slice(start, start + ROWS_AT_ONCE) for start in range(0, max(len(rows), 1), ROWS_AT_ONCE))
    return joined(_try_piece(lines, rows[piece], options[piece], measures, lacks) for piece in pieces)


def _try_piece(lines: Lines, rows: Array, options: Array, measures: Measures, lacks: Lacks) -> Trials:
    shape, values = (len(rows), len(lines.systems)), (*measures.aims, measures.length, measures.share)
    verdicts, (failures, miss, unknowns) = np.full(shape, UNSUITED, np.int8), np.zeros((3, *shape), np.float32)
    figures, frames = np.full((len(values), *shape), np.nan), TrialFrames(lines, rows, options)
    for at, system in enumerate(lines.systems):
        if not (suits := lines.suits[rows, at]).any():
            continue
        frame = frames.with_system(system)
        own, failures[:, at], miss[:, at], gaps = judge(lines.kind, lines.deciding_rules, frame)
        figures[:, :, at] = [figures_of(frame, value) for value in values]
        own[(own == PASSES) & np.isnan(figures[0, :, at])] = INCOMPLETE
        verdicts[suits, at] = own[suits]
        unmeasured = [(gap, mask[:, 0]) for gap, mask in frame.column(measures.aims[0].name).gaps.items()]
        for gap, mask in (*gaps.items(), *unmeasured):
            unknowns[:, at] += mask
            matters = mask & (verdicts[:, at] == INCOMPLETE)
            if matters.any() and (not gap.field or is_given_by_systems(lines, gap)):
                lacks.setdefault(at, {}).setdefault(gap, np.zeros(lines.size, bool))[rows[matters]] = True
    *aims, lengths, shares = figures
    order = np.lexsort(aims[::-1], axis=1).astype(np.min_scalar_type(-len(lines.systems) - 1))
    nearest, shortfall = _nearest(order, [verdicts, failures, miss, unknowns])
    # Copies let go of the other figures.
    return Trials(rows, options, verdicts, order, aims[0].copy(), lengths.copy(), shares.copy(), nearest, shortfall)


def _nearest(order: Array, keys: list[Array]) -> tuple[Array, Array]:
    """For each trial, the system with the lowest keys, of which the first counts most, and those keys."""
    if not order.shape[1]:
        return np.full(len(order), NO_SYSTEM), np.zeros((len(order), len(keys)))
    nearest = np.lexsort([order.argsort(axis=1), *reversed(keys)], axis=1)[:, 0]
    shortfall = np.column_stack([key[np.arange(len(order)), nearest] for key in keys])
    return np.where(shortfall[:, 0] == UNSUITED, NO_SYSTEM, nearest), shortfall


def figures_of(frame: Frame, value: Value) -> Array:
    return np.broadcast_to(frame.column(value.name).data[:, 0], frame.records.size).round(_DECIMALS)


def best_two(order: Array, eligible: Array) -> tuple[Array, Array]:
    """The first and the second in each row of the order that are eligible, or NO_SYSTEM."""
    places = np.take_along_axis(eligible, order, axis=1).cumsum(axis=1, dtype=order.dtype)
    padded = np.column_stack([order, np.full(len(order), NO_SYSTEM, order.dtype)])
    first, second = (padded[np.arange(len(order)), (places < wanted).sum(axis=1)] for wanted in (1, 2))
    return first, second
