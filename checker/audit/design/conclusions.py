"""What is said of each line, once its proposal has been checked."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.audit.design.choices import AIM, NO_TRIAL, Choice, Picks
from checker.audit.design.classes import NOT_ENOUGH, UNDECIDED, is_given_by_systems
from checker.audit.design.lines import BARE, Lines
from checker.audit.design.proposals import overrides, yet_to_follow
from checker.audit.design.trials import NO_SYSTEM
from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.data import format_gaps, gaps_of
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import ERROR, FAILS, INCOMPLETE, PASSES, weights
from checker.language.columns import Array, Gap
from checker.results.designed_batches import DesignedBatch, Reason, SystemFacts

_LACKS_DATA = "its own data is incomplete"


class Unmet(NamedTuple):
    """The lines whose own data is lacking, the others whose area is not known to hold, and all with an unmet rule."""

    own_data: Array
    areas: Array
    is_any: Array


def concluded(choice: Choice, picks: Picks, rows: Array, final: Audit) -> DesignedBatch:
    """`final` is the audit of these rows with what was picked for them."""
    lines, needed = choice.lines, choice.needs.options
    verdicts = np.where(lines.readable, INCOMPLETE, ERROR)
    final, verdicts[rows] = _judged(choice, picks, rows, final)
    unserved = rows[~picks.served[rows]]
    verdicts[unserved] = np.maximum(verdicts[unserved], _verdicts_of_unserved(choice, picks, unserved))
    places = np.full(lines.size, -1)
    places[rows] = np.arange(len(rows))
    unmet = _unmet(lines, rows, final)
    is_sure = (verdicts == PASSES) | ((needed > BARE) & ~unmet.own_data & ~unmet.areas)
    options = np.where(picks.served | (needed < BARE), picks.options, needed)
    measures = np.full(lines.size, np.nan)
    second = np.flatnonzero(picks.runners_up != NO_SYSTEM)
    measures[second] = choice.trials.measures[choice.trial_of[second], picks.runners_up[second], AIM]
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
        reasons=dict(_reasons(choice, picks, verdicts, unmet, places, Frame(final.batch.records))),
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


def _unmet(lines: Lines, rows: Array, final: Audit) -> Unmet:
    unmet = Unmet(*np.zeros((3, lines.size), bool))
    for cause in final.causes:
        if cause.outcome != "waived" and weights(cause.rule, strict=False).any():
            own = (gap.column >= 0 or (gap.field and not is_given_by_systems(lines, gap)) for gap in cause.key.gaps)
            affected = rows[cause.table.roots(cause.rows)]
            unmet.own_data[affected] |= any(own)
            unmet.areas[affected] |= cause.rule in lines.area_rules
            unmet.is_any[affected] = True
    return unmet._replace(areas=unmet.areas & ~unmet.own_data)


def _names(choice: Choice, options: Array) -> list[str | None]:
    entries = choice.lines.class_entries(np.arange(len(options)), np.maximum(options, BARE))
    return [entry.text if option >= BARE else None for entry, option in zip(entries, options.tolist(), strict=True)]


def _system_facts(choice: Choice) -> Iterator[SystemFacts]:
    tried = np.unique(choice.trials.rows)
    for at, system in enumerate(choice.lines.systems):
        unsuited = int(np.count_nonzero(~choice.lines.suits[tried, at]))
        where = system.stated.location
        yield SystemFacts(system.name, system.key, where, system.base.left_out, choice.lacks.get(at, {}), unsuited)


def _reasons(
    choice: Choice, picks: Picks, verdicts: Array, unmet: Unmet, places: Array, final: Frame
) -> Iterator[tuple[int, Reason]]:
    lines, needs = choice.lines, choice.needs
    word = lines.plan.raises.name
    is_changed = (lines.stated >= BARE) & (picks.options != lines.stated)
    is_notable = (verdicts != PASSES) | is_changed | (picks.options != needs.options)
    for row in np.flatnonzero(is_notable).tolist():
        gaps: list[Gap] = []
        if not lines.readable[row]:
            text = "its input has an error"
        elif needs.options[row] == UNDECIDED:
            gaps = list(dict.fromkeys(needs.gaps[row]))
            hint = f"; its other data asks for {word} {lines.options[needs.hints[row]]}" if row in needs.hints else ""
            text = f"{format_gaps(gaps)}{hint}"
        elif verdicts[row] == PASSES:
            text = _why_another_class(choice, picks, row)
        elif picks.served[row]:
            text = _why_not_passed(lines, int(verdicts[row]), is_for_area=bool(unmet.areas[row]))
        else:
            if picks.systems[row] != NO_SYSTEM and verdicts[row] == INCOMPLETE:
                gaps = gaps_of(final.column(choice.measured[AIM].name), places[row])
            text = _why_no_system(choice, picks, row, int(verdicts[row]))
            text = _LACKS_DATA if unmet.own_data[row] and verdicts[row] == INCOMPLETE else text
            if gaps and not unmet.is_any[row]:
                text = (
                    f"the {choice.aim} is not known of any {lines.kind.preset_field} that passes: {format_gaps(gaps)}"
                )
        yield row, Reason(text, tuple(dict.fromkeys(gap.field for gap in gaps if gap.field)))


def _why_not_passed(lines: Lines, verdict: int, *, is_for_area: bool) -> str:
    """For a line that has a class and a system that would do."""
    if is_for_area and lines.kind.pooling:
        area = lines.kind.pooling.noun
        return (
            f"no {lines.plan.raises.name} is enough for its {area}"
            if verdict == FAILS
            else f"its {area} is not known to hold"
        )
    return "it fails whatever it is given" if verdict == FAILS else _LACKS_DATA


def _why_another_class(choice: Choice, picks: Picks, row: int) -> str:
    lines, needed = choice.lines, choice.needs.options[row]
    word, system = lines.plan.raises.name, lines.kind.preset_field
    if choice.raised_for_area[row] and lines.kind.pooling:
        return f"the {word} is raised for the sake of its {lines.kind.pooling.noun}"
    if needed == NOT_ENOUGH:
        return f"no {word} is enough by itself, but this {system} is"
    if needed != picks.options[row]:
        return f"{word} {lines.options[needed]} would be enough, but no {system} passes with it"
    return f"the stated {word} is not enough"


def _why_no_system(choice: Choice, picks: Picks, row: int, verdict: int) -> str:
    lines, trial = choice.lines, choice.trial_of[row]
    word, system = lines.plan.raises.name, lines.kind.preset_field
    if trial != NO_TRIAL and choice.trials.passes[trial].any():
        return f"no {system} passes among those that --max-systems leaves"
    if choice.needs.options[row] == NOT_ENOUGH:
        return f"no {word} is enough" if verdict == FAILS else f"no {word} is known to be enough"
    if not lines.systems:
        return f"there are no {lines.kind.presets} to choose from"
    if picks.systems[row] == NO_SYSTEM:
        return f"no {system} is for such a {lines.kind.schema.name}"
    return f"no {system} passes" if verdict == FAILS else f"no {system} is known to pass"
