"""Every system on lines that have been given a class."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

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

# For each system, by its place, each thing that it lacks and the lines for which that matters.
Lacks = dict[int, dict[Gap, set[int]]]


@dataclass(frozen=True, slots=True, eq=False)
class Trials:
    """Trial t gives the line rows[t] the class options[t]. The other arrays have a row for it, and a column a system.

    `measures` has the values that were asked for along its last axis, in SI units. One that is unknown is NaN.
    """

    rows: Array
    options: Array
    verdicts: Array
    failures: Array
    miss: Array
    measures: Array

    def joined(self, other: "Trials") -> "Trials":
        return Trials(*(np.concatenate([getattr(self, one.name), getattr(other, one.name)]) for one in fields(self)))

    @property
    def passes(self) -> Array:
        passes: Array = self.verdicts == PASSES
        return passes


def try_systems(lines: Lines, rows: Array, options: Array, measured: Sequence[Value], lacks: Lacks) -> Trials:
    """A system does not pass without the first of the `measured` values. What each lacks is added to `lacks`."""
    shape = (len(rows), len(lines.systems))
    trials = Trials(
        rows,
        options,
        np.full(shape, UNSUITED, np.int8),
        np.zeros(shape, np.int16),
        np.zeros(shape, np.float32),
        np.full((*shape, len(measured)), np.nan),
    )
    frames = TrialFrames(lines, rows, options)
    for at, system in enumerate(lines.systems):
        if not (suits := lines.suits[rows, at]).any():
            continue
        frame = frames.with_system(system)
        verdicts, trials.failures[:, at], trials.miss[:, at], gaps = judge(lines.kind, lines.deciding_rules, frame)
        trials.measures[:, at] = measures_of(frame, measured)
        verdicts[(verdicts == PASSES) & np.isnan(trials.measures[:, at, 0])] = INCOMPLETE
        trials.verdicts[suits, at] = verdicts[suits]
        unmeasured = [(gap, mask[:, 0]) for gap, mask in frame.column(measured[0].name).gaps.items()]
        for gap, mask in (*gaps.items(), *unmeasured):
            matters = mask & (trials.verdicts[:, at] == INCOMPLETE)
            if matters.any() and (not gap.field or is_given_by_systems(lines, gap)):
                lacks.setdefault(at, {}).setdefault(gap, set()).update(rows[matters].tolist())
    return trials


def measures_of(frame: Frame, measured: Sequence[Value]) -> Array:
    columns = [np.broadcast_to(frame.column(value.name).data[:, 0], frame.records.size) for value in measured]
    return np.stack(columns, axis=1).round(_DECIMALS)


def ranking(trials: Trials, aims: int) -> Array:
    """For each trial, the systems from the best down: by the first `aims` measures, then as they are declared."""
    return np.lexsort([trials.measures[:, :, at] for at in reversed(range(aims))], axis=1)


def best_two(order: Array, eligible: Array) -> tuple[Array, Array]:
    """The first and the second in each row of the order that are eligible, or NO_SYSTEM."""
    places = np.take_along_axis(eligible, order, axis=1).cumsum(axis=1)
    padded = np.column_stack([order, np.full(len(order), NO_SYSTEM)])
    first, second = (padded[np.arange(len(order)), (places < wanted).sum(axis=1)] for wanted in (1, 2))
    return first, second
