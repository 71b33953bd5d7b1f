"""Each line's verdict and class, once what was picked for it has been checked."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.audit.design.choices import Choice, Picks
from checker.audit.design.classes import UNDECIDED, is_given_by_systems
from checker.audit.design.lines import BARE
from checker.audit.design.proposals import overrides, yet_to_follow
from checker.audit.design.reasons import reasons_of, unmet_of
from checker.audit.design.trials import NO_SYSTEM
from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import ERROR, FAILS, INCOMPLETE, PASSES
from checker.language.columns import Array
from checker.results.designed_batches import DesignedBatch, SystemFacts


def concluded(choice: Choice, picks: Picks, rows: Array, final: Audit) -> DesignedBatch:
    """`final` is the audit of these rows with what was picked for them."""
    lines, needed = choice.lines, choice.needs.options
    verdicts = np.where(lines.readable, INCOMPLETE, ERROR)
    final, verdicts[rows] = _judged(choice, picks, rows, final)
    unserved = rows[~picks.served[rows]]
    verdicts[unserved] = np.maximum(verdicts[unserved], _verdicts_of_unserved(choice, picks, unserved))
    places = np.full(lines.size, -1)
    places[rows] = np.arange(len(rows))
    unmet = unmet_of(choice, rows, final)
    is_sure = (verdicts == PASSES) | ((needed > BARE) & ~unmet.own_data & ~unmet.areas)
    options = np.where(picks.served | (needed < BARE), picks.options, needed)
    measures = np.full(lines.size, np.nan)
    second = np.flatnonzero(picks.runners_up != NO_SYSTEM)
    measures[second] = choice.trials.aims[choice.trial_of[second], picks.runners_up[second]]
    return DesignedBatch(
        checked=lines.checked,
        stated=lines.records,
        final=final,
        to_follow=yet_to_follow(lines, final.batch),
        places=places,
        verdicts=verdicts,
        stated_classes=_names(choice, lines.stated),
        needed_classes=_names(choice, np.where(is_sure, options, UNDECIDED)),
        picked_classes=_names(choice, picks.options),
        systems=list(_system_facts(choice)),
        system_of=picks.systems,
        runners_up=picks.runners_up,
        runner_up_measures=measures,
        reasons=dict(reasons_of(choice, picks, verdicts, unmet)),
        overrides=overrides(choice, picks, rows),
        has_open_system=lines.has_open_system,
        unchanging=[
            name for name, value in lines.plan.shows.items() if lines.dependence.is_fixed(value.name, lines.changing)
        ],
    )


def _judged(choice: Choice, picks: Picks, rows: Array, final: Audit) -> tuple[Audit, Array]:
    """The audit and its verdicts, in which an area counts only for the lines that have a class and a system."""
    summed, served = choice.lines.area_rules, picks.served[rows]
    alone = replace(final, outcomes={rule: some for rule, some in final.outcomes.items() if rule not in summed})
    # An area that fails only while some of its lines have no proposal might hold once they have.
    of_area = np.minimum(
        final.verdicts(strict=False)[final.table], np.where(choice.is_in_loud_area[rows], FAILS, INCOMPLETE)
    )
    verdicts = np.maximum(alone.verdicts(strict=False)[alone.table], np.where(served, of_area, PASSES))
    causes = (replace(cause, rows=cause.rows[_is_told(choice, picks, rows, cause)]) for cause in final.causes)
    return replace(final, causes=[cause for cause in causes if cause.rows.size]), np.minimum(verdicts, FAILS)


def _is_told(choice: Choice, picks: Picks, rows: Array, cause: Cause) -> Array:
    """Which of the cause's rows are worth a finding. That a line with no system lacks a build-up is not."""
    lines = rows[cause.table.roots(cause.rows)]
    told: Array = picks.served[lines]
    if cause.rule not in choice.lines.area_rules:
        is_of_build_up = any(is_given_by_systems(choice.lines, gap) for gap in cause.key.gaps)
        told |= (picks.systems[lines] != NO_SYSTEM) | (not is_of_build_up)
    return told


def _verdicts_of_unserved(choice: Choice, picks: Picks, rows: Array) -> Array:
    """A line fails unless more data could give it a system."""
    may_be_served = np.zeros(choice.lines.size, bool)
    may_be_served[choice.trials.rows[(choice.trials.verdicts == INCOMPLETE).any(axis=1)]] = True
    may_be_served[choice.trials.rows[choice.trials.passes.any(axis=1)]] = False
    # Where systems are lacking or faulty, it is not known whether one would serve.
    if len(choice.lines.systems) < max(1, len(choice.lines.own.inherited.presets)):
        may_be_served |= (picks.systems == NO_SYSTEM) & (choice.needs.options > BARE)
    return np.where(may_be_served[rows], INCOMPLETE, FAILS)


def _names(choice: Choice, options: Array) -> list[str | None]:
    entries = choice.lines.class_entries(np.arange(len(options)), np.maximum(options, BARE))
    return [entry.text if option >= BARE else None for entry, option in zip(entries, options.tolist(), strict=True)]


def _system_facts(choice: Choice) -> Iterator[SystemFacts]:
    tried = np.unique(choice.trials.rows)
    for at, system in enumerate(choice.lines.systems):
        unsuited = int(np.count_nonzero(~choice.lines.suits[tried, at]))
        where = system.stated.location
        yield SystemFacts(system.name, system.key, where, system.base.left_out, choice.lacks.get(at, {}), unsuited)
