"""The class and the system that each line of a batch has for now. Areas and --max-systems may yet change them."""

from typing import NamedTuple

import numpy as np

from checker.audit.design.classes import NOT_ENOUGH, UNDECIDED, needs_of
from checker.audit.design.lines import BARE, Lines
from checker.audit.design.trials import NO_SYSTEM, UNSUITED, Lacks, Trials, best_two, ranking, try_systems
from checker.language.columns import Array

NO_TRIAL = -1
# Places among a trial's measures: what is minimised, the length that is needed, and what the line adds to its area.
AIM, LENGTH, SHARE = 0, -2, -1


class Picks(NamedTuple):
    """For each line. One that is not `served` has the class and the system that come nearest, if any does."""

    served: Array
    options: Array
    systems: Array
    runners_up: Array


class Choice:
    """`trial_of` has the trial that each line follows. Lines that are `limited` get only `permitted` systems."""

    def __init__(self, lines: Lines, aim: str) -> None:
        self.lines, self.aim, plan = lines, aim, lines.plan
        share = lines.kind.schema.values[lines.kind.pooling.ranked_by] if lines.kind.pooling else plan.length
        aims = [plan.minimise[aim], *(value for name, value in plan.minimise.items() if name != aim)]
        self.measured = [*aims, plan.length_needed, share]
        self.needs, self.lacks = needs_of(lines), Lacks()
        self.permitted, self.limited = np.ones(len(lines.systems), bool), np.ones(lines.size, bool)
        self.raised_for_area, self.is_in_loud_area = np.zeros((2, lines.size), bool)
        self._try_needed_classes()
        self.trial_of = self._first_passing()

    def _try_needed_classes(self) -> None:
        """A test may prove more than its class promises, and classes do not nest. So others are tried if need be."""
        needed, allowed = self.needs.options, self.needs.allowed
        wanted = allowed & ((needed == NOT_ENOUGH)[:, np.newaxis] | (needed[:, np.newaxis] == range(allowed.shape[1])))
        self._tried = np.zeros_like(allowed)
        self.trials = self._run(wanted)
        self.order = ranking(self.trials, len(self.lines.plan.minimise))
        # A stated class that is enough is kept, even if no system gives it.
        unserved = (needed > BARE) & (needed != self.lines.stated)
        unserved[self.trials.rows[self.trials.passes.any(axis=1)]] = False
        self.try_other_classes(unserved)

    def try_other_classes(self, marked: Array) -> None:
        wanted = self.needs.allowed & marked[:, np.newaxis] & ~self._tried
        if wanted[:, BARE + 1 :].any():
            self.trials = self.trials.joined(self._run(wanted))
            self.order = ranking(self.trials, len(self.lines.plan.minimise))

    def _run(self, wanted: Array) -> Trials:
        self._tried |= wanted
        rows, options = np.nonzero(wanted)
        return try_systems(self.lines, rows[options > BARE], options[options > BARE], self.measured, self.lacks)

    def _first_passing(self) -> Array:
        """Each line's first trial in which a system passes, or else the one that comes nearest."""
        trials, trial_of = self.trials, np.full(self.lines.size, NO_TRIAL)
        numbers = np.arange(len(trials.rows))
        # With no system to try, the highest class comes nearest.
        order = numbers[::-1]
        if self.lines.systems:
            nearest = numbers, self._nearest(numbers)
            is_other = trials.options != self.needs.options[trials.rows]
            order = np.lexsort([trials.miss[nearest], trials.failures[nearest], is_other, trials.verdicts[nearest]])
        rows, firsts = np.unique(trials.rows[order], return_index=True)
        trial_of[rows] = order[firsts]
        return trial_of

    def _nearest(self, numbers: Array) -> Array:
        """For each of these trials, the best system that passes, or else the one that misses by least."""
        trials, places = self.trials, self.order[numbers].argsort(axis=1)
        keys = [places, trials.miss[numbers], trials.failures[numbers], trials.verdicts[numbers]]
        nearest: Array = np.lexsort(keys, axis=1)[:, 0]
        return nearest

    def best_of(self, numbers: Array) -> tuple[Array, Array]:
        """The best system in each of these trials, and the runner-up."""
        may_have = self.permitted | ~self.limited[self.trials.rows[numbers], np.newaxis]
        return best_two(self.order[numbers], self.trials.passes[numbers] & may_have)

    def picks(self) -> Picks:
        rows = np.flatnonzero(self.trial_of != NO_TRIAL)
        options = np.where(self.needs.options == UNDECIDED, UNDECIDED, BARE)
        systems, runners_up = np.full((2, self.lines.size), NO_SYSTEM)
        options[rows] = self.trials.options[self.trial_of[rows]]
        systems[rows], runners_up[rows] = self.best_of(self.trial_of[rows])
        served = np.where(self.trial_of == NO_TRIAL, self.needs.options == BARE, systems != NO_SYSTEM)
        if self.lines.systems and (rows := rows[~served[rows]]).size:
            nearest = self._nearest(self.trial_of[rows])
            systems[rows] = np.where(self.trials.verdicts[self.trial_of[rows], nearest] == UNSUITED, NO_SYSTEM, nearest)
        return Picks(served, options, systems, runners_up)
