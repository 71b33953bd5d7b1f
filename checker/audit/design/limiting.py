"""--max-systems: keep the whole plant to the best few systems."""

from collections.abc import Hashable, Sequence

import numpy as np

from checker.audit.design.choices import Choice
from checker.audit.design.lines import BARE
from checker.audit.design.proposals import checked, proposed
from checker.audit.design.trials import figures_of
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import PASSES
from checker.language.columns import Array
from checker.results.designed_batches import SystemLimit


def limit_systems(choices: Sequence[Choice], most: int) -> SystemLimit:
    """Each line counts by its length if all have one, and else all count alike."""
    numbers: dict[Hashable, int] = {}
    columns = [[numbers.setdefault(one.key, len(numbers)) for one in choice.lines.systems] for choice in choices]
    found = [_costs(choice, own, len(numbers)) for choice, own in zip(choices, columns, strict=True)]
    costs, lengths, best = (np.concatenate(arrays) for arrays in zip(*found, strict=True))
    by_length = bool(np.isfinite(lengths).all())
    chosen, fewest = np.isin(np.arange(len(numbers)), best), 0
    if is_binding := bool(chosen.sum() > most):
        # SciPy takes long to import.
        from checker.audit.design.system_sets import best_set

        weights = np.maximum(lengths, np.finfo(float).eps)[:, np.newaxis] if by_length else 1
        chosen, fewest = best_set(costs * weights, most)
    for choice, own in zip(choices, columns, strict=True):
        choice.permitted = chosen[own]
    return SystemLimit(most, is_binding, fewest, by_length)


def _costs(choice: Choice, columns: list[int], width: int) -> tuple[Array, Array, Array]:
    """For each line that needs a system: what each would cost it, its length, and which is its best."""
    lines, picks, trials = choice.lines, choice.picks(), choice.trials
    rows = np.flatnonzero(picks.served)
    batch = proposed(choice, picks, rows)
    # A line that fails whatever it is given has no say in the set.
    alone = checked(lines, batch, [rule for rule in lines.rules if rule not in lines.area_rules])
    choice.limited[rows] = alone.verdicts(strict=False)[alone.table] == PASSES
    counts = choice.limited[rows] & (picks.options[rows] > BARE)
    lengths = figures_of(Frame(batch.records), lines.plan.length)[counts] if rows.size else np.zeros(0)
    numbers, costs = choice.trial_of[rows[counts]], np.full((len(lengths), width), np.inf)
    costs[:, columns] = np.where(trials.passes[numbers], trials.aims[numbers], np.inf)
    return costs, lengths, np.array(columns, np.intp)[picks.systems[rows[counts]]]
