"""Why a line has no proposal, or has another class than one would expect."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.audit.design.choices import NO_TRIAL, Choice, Picks
from checker.audit.design.classes import NOT_ENOUGH, UNDECIDED, is_given_by_systems
from checker.audit.design.lines import BARE
from checker.audit.design.trials import NO_SYSTEM
from checker.evaluation.audits import Audit
from checker.evaluation.data import format_gaps, gaps_of
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import FAILS, INCOMPLETE, PASSES, weights
from checker.language.columns import Array, Gap
from checker.results.designed_batches import Reason


class Unmet(NamedTuple):
    """The lines whose own data is lacking, the others whose area is not known to hold, and all with an unmet rule.

    `aim_gaps` says, by line, why what is minimised is not known.
    """

    own_data: Array
    areas: Array
    any_rule: Array
    aim_gaps: dict[int, list[Gap]]


def unmet_of(choice: Choice, rows: Array, final: Audit) -> Unmet:
    """`final` is the audit of these rows."""
    lines = choice.lines
    own_data, areas, any_rule = np.zeros((3, lines.size), bool)
    unmet = Unmet(own_data, areas, any_rule, {})
    if rows.size and (aims := Frame(final.batch.records).column(choice.measures.aims[0].name)).gaps:
        unknown = np.flatnonzero(np.broadcast_to(aims.unknown[:, 0], len(rows)))
        unmet.aim_gaps.update((int(rows[at]), gaps_of(aims, at)) for at in unknown.tolist())
    for cause in final.causes:
        if cause.outcome != "waived" and weights(cause.rule, strict=False).any():
            own = (gap.column >= 0 or (gap.field and not is_given_by_systems(lines, gap)) for gap in cause.key.gaps)
            affected = rows[cause.table.roots(cause.rows)]
            unmet.own_data[affected] |= any(own)
            unmet.areas[affected] |= cause.rule in lines.area_rules
            unmet.any_rule[affected] = True
    return unmet._replace(areas=unmet.areas & ~unmet.own_data)


def reasons_of(choice: Choice, picks: Picks, verdicts: Array, unmet: Unmet) -> Iterator[tuple[int, Reason]]:
    is_changed = (choice.lines.stated >= BARE) & (picks.options != choice.lines.stated)
    for row in np.flatnonzero((verdicts != PASSES) | is_changed | (picks.options != choice.needs.options)).tolist():
        yield row, _reason(choice, picks, row, int(verdicts[row]), unmet)


def _reason(choice: Choice, picks: Picks, row: int, verdict: int, unmet: Unmet) -> Reason:
    lines, needs = choice.lines, choice.needs
    if not lines.readable[row]:
        return Reason("its input has an error")
    if needs.options[row] == UNDECIDED:
        gaps, word = list(dict.fromkeys(needs.gaps[row])), lines.plan.raises.name
        hint = f"; its other data asks for {word} {lines.options[needs.hints[row]]}" if row in needs.hints else ""
        return _lacking(f"{format_gaps(gaps)}{hint}", gaps)
    if verdict == PASSES:
        return Reason(_why_another_class(choice, picks, row))
    if verdict == INCOMPLETE and unmet.own_data[row]:
        return Reason("its own data is incomplete")
    if picks.served[row] and unmet.areas[row] and lines.kind.pooling:
        area = lines.kind.pooling.noun
        return Reason(f"nothing is enough for its {area}" if verdict == FAILS else f"its {area} is not known to hold")
    if picks.served[row]:
        return Reason("it fails whatever it is given" if verdict == FAILS else "it is not known to pass")
    gaps = unmet.aim_gaps.get(row, []) if verdict == INCOMPLETE and picks.systems[row] != NO_SYSTEM else []
    if gaps and not unmet.any_rule[row]:
        system = lines.kind.preset_field
        return _lacking(f"the {choice.aim} is not known of any {system} that passes: {format_gaps(gaps)}", gaps)
    return _lacking(_why_no_system(choice, picks, row, verdict), gaps)


def _lacking(message: str, gaps: Sequence[Gap]) -> Reason:
    return Reason(message, tuple(dict.fromkeys(gap.field for gap in gaps if gap.field)))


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
