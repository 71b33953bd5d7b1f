"""The class and the system that each line of a batch has for now. Areas and --max-systems may yet change them."""

from typing import NamedTuple

import numpy as np

from checker.audit.design.classes import NOT_ENOUGH, UNDECIDED, needs_of
from checker.audit.design.lines import BARE, Lines
from checker.audit.design.trials import NO_SYSTEM, Lacks, Measures, Trials, best_two, joined, try_systems
from checker.language.columns import Array

NO_TRIAL = -1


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
        self.measures = Measures(aims, plan.length_needed, share)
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
        # A stated class that is enough is kept, even if no system gives it.
        unserved = (needed > BARE) & (needed != self.lines.stated)
        unserved[self.trials.rows[self.trials.passes.any(axis=1)]] = False
        self.try_other_classes(unserved)

    def try_other_classes(self, marked: Array) -> None:
        wanted = self.needs.allowed & marked[:, np.newaxis] & ~self._tried
        if wanted[:, BARE + 1 :].any():
            self.trials = joined([self.trials, self._run(wanted)])

    def _run(self, wanted: Array) -> Trials:
        self._tried |= wanted
        rows, options = np.nonzero(wanted)
        return try_systems(self.lines, rows[options > BARE], options[options > BARE], self.measures, self.lacks)

    def _first_passing(self) -> Array:
        """Each line's first trial in which a system passes, or else the one that comes nearest."""
        trials, trial_of = self.trials, np.full(self.lines.size, NO_TRIAL)
        verdicts, failures, miss, _ = trials.shortfall.T
        is_other = trials.options != self.needs.options[trials.rows]
        # The lowest class that passes is the answer. With no system to try, the highest comes nearest.
        by_class = np.where(trials.nearest == NO_SYSTEM, -trials.options, trials.options)
        order = np.lexsort([by_class, miss, failures, is_other, verdicts])
        rows, firsts = np.unique(trials.rows[order], return_index=True)
        trial_of[rows] = order[firsts]
        return trial_of

    def best_of(self, numbers: Array) -> tuple[Array, Array]:
        """The best system in each of these trials, and the runner-up."""
        may_have = self.permitted | ~self.limited[self.trials.rows[numbers], np.newaxis]
        return best_two(self.trials.order[numbers], self.trials.passes[numbers] & may_have)

    def picks(self) -> Picks:
        rows = np.flatnonzero(self.trial_of != NO_TRIAL)
        options = np.where(self.needs.options == UNDECIDED, UNDECIDED, BARE)
        systems, runners_up = np.full((2, self.lines.size), NO_SYSTEM)
        options[rows] = self.trials.options[self.trial_of[rows]]
        systems[rows], runners_up[rows] = self.best_of(self.trial_of[rows])
        served = np.where(self.trial_of == NO_TRIAL, self.needs.options == BARE, systems != NO_SYSTEM)
        unserved = rows[~served[rows]]
        systems[unserved] = self.trials.nearest[self.trial_of[unserved]]
        return Picks(served, options, systems, runners_up)
