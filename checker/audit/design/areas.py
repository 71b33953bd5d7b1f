"""Lines that add up against one limit. Where the sum is too high, the loudest get a higher class."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.audit.design.choices import NO_TRIAL, Choice, Picks
from checker.audit.design.lines import BARE
from checker.audit.design.proposals import proposed
from checker.audit.design.trial_frames import TrialFrames
from checker.audit.design.trials import NO_SYSTEM, figures_of
from checker.evaluation.audits import audit
from checker.evaluation.outcomes import FAILS
from checker.evaluation.pools import Pool
from checker.language.columns import Array
from checker.records.batches import Batch

# A project's areas, and the number of one among them.
Area = tuple[Pool, int]


class Step(NamedTuple):
    """One line goes from one trial to another."""

    choice: Choice
    row: int
    before: int
    after: int


def with_sums(
    choices: Sequence[Choice], picks: Sequence[Picks], rows: Sequence[Array], *, with_nearest: bool = False
) -> list[Batch]:
    """These rows of each batch with what was picked, and with the sums of their areas.

    A line that has no proposal counts as it is stated or, `with_nearest`, with what comes nearest.
    """
    batches = [proposed(*each) for each in zip(choices, picks, rows, strict=True)]
    pools = {pool: pool for choice in choices if (pool := choice.lines.checked.pool)}
    for choice, pick, own, batch in zip(choices, picks, rows, batches, strict=True):
        if (pool := choice.lines.checked.pool) and (new := np.flatnonzero(pick.served[own] | with_nearest)).size:
            pools[pool] = pools[pool].replaced(choice.lines.batch, own[new], batch.records.take(new))
    for at, (choice, own) in enumerate(zip(choices, rows, strict=True)):
        if (pool := choice.lines.checked.pool) and own.size:
            batches[at] = replace(batches[at], records=pools[pool].fill(choice.lines.batch, own, batches[at].records))
    return batches


def raise_for_areas(choices: Sequence[Choice]) -> None:
    """Take as few of each area's steps as make it hold. If all are too few, they are what comes nearest."""
    choices = [choice for choice in choices if choice.lines.checked.pool]
    if failing := _failing(choices):
        _take_fewest_steps(choices, failing)
        failing = _failing(choices)
    for choice in choices:
        rows, areas = _members(choice, choice.picks())
        choice.is_in_loud_area[rows] = [area in failing for area in areas]


def _take_fewest_steps(choices: Sequence[Choice], failing: set[Area]) -> None:
    steps = _steps(choices, failing)
    # Each step lowers the sum, so the number that is needed can be found by halving.
    too_few, enough = dict.fromkeys(steps, 0), {area: len(some) for area, some in steps.items()}
    while any(enough[area] - too_few[area] > 1 for area in steps):
        middle = {area: (too_few[area] + enough[area] + 1) // 2 for area in steps}
        _take(steps, middle)
        failing = _failing(choices)
        for area in (area for area in steps if middle[area] < enough[area]):
            (too_few if area in failing else enough)[area] = middle[area]
    _take(steps, enough)
    for area, some in steps.items():
        for step in some[: enough[area]]:
            step.choice.raised_for_area[step.row] = True


def _take(steps: dict[Area, list[Step]], numbers: dict[Area, int]) -> None:
    for area, some in steps.items():
        for step in reversed(some):
            step.choice.trial_of[step.row] = step.before
        for step in some[: numbers[area]]:
            step.choice.trial_of[step.row] = step.after


def _members(choice: Choice, picks: Picks) -> tuple[Array, list[Area]]:
    """The lines that have been given a class and name an area, and their areas."""
    pool = choice.lines.checked.pool
    assert pool
    numbers = pool.numbers(choice.lines.batch)
    rows = np.flatnonzero((picks.options >= BARE) & (numbers >= 0))
    return rows, [(pool, number) for number in numbers[rows].tolist()]


def _failing(choices: Sequence[Choice]) -> set[Area]:
    picks = [choice.picks() for choice in choices]
    members = [_members(*each) for each in zip(choices, picks, strict=True)]
    batches = with_sums(choices, picks, [rows for rows, _ in members], with_nearest=True)
    failing: set[Area] = set()
    for choice, (_, areas), batch in zip(choices, members, batches, strict=True):
        summed = audit(batch, choice.lines.area_rules)
        failing.update(
            areas[at] for at in np.flatnonzero(summed.verdicts(strict=False)[summed.table] == FAILS).tolist()
        )
    return failing


def _steps(choices: Sequence[Choice], failing: set[Area]) -> dict[Area, list[Step]]:
    """For each area, every step that lowers its sum, always that of the loudest line first."""
    ladders: dict[Area, list[list[tuple[float, Step]]]] = defaultdict(list)
    for choice in choices:
        picks = choice.picks()
        rows, areas = _members(choice, picks)
        area_of = {row: area for row, area in zip(rows.tolist(), areas, strict=True) if area in failing}
        if rising := [row for row in area_of if picks.served[row] and choice.limited[row]]:
            for row, ladder in zip(rising, _ladders(choice, picks, np.array(rising)), strict=True):
                ladders[area_of[row]].append(ladder)
    return {
        area: [step for _, step in heapq.merge(*some, key=lambda rung: rung[0], reverse=True)]
        for area, some in ladders.items()
    }


def _ladders(choice: Choice, picks: Picks, rows: Array) -> Iterator[list[tuple[float, Step]]]:
    """For each line, its steps to higher classes that make it quieter, each with its level before the step."""
    choice.try_other_classes(np.isin(np.arange(choice.lines.size), rows))
    trials = choice.trials
    numbers = np.flatnonzero(np.isin(trials.rows, rows))
    systems = choice.best_of(numbers)[0]
    levels, of_line = {}, defaultdict(list)
    for number, system in zip(numbers.tolist(), systems.tolist(), strict=True):
        if system != NO_SYSTEM:
            levels[number] = float(trials.shares[number, system])
            of_line[int(trials.rows[number])].append(number)
    bare = TrialFrames(choice.lines, rows, np.full(len(rows), BARE)).without_system()
    for row, bare_level in zip(rows.tolist(), figures_of(bare, choice.measures.share).tolist(), strict=True):
        present, ladder = int(choice.trial_of[row]), []
        level = bare_level if present == NO_TRIAL else levels[present]
        for number in sorted(of_line[row], key=lambda number: int(trials.options[number])):
            if trials.options[number] > picks.options[row] and levels[number] < level:
                ladder.append((level, Step(choice, row, present, number)))
                present, level = number, levels[number]
        yield ladder
