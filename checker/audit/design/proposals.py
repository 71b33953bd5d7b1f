"""The lines as they would be with what was chosen, read and checked as `check` would."""

import datetime
import math
from collections.abc import Sequence

import numpy as np

from checker.audit import waivers
from checker.audit.design.choices import Choice, Picks
from checker.audit.design.lines import BARE, Lines
from checker.audit.design.trials import NO_SYSTEM, ROWS_AT_ONCE
from checker.evaluation.audits import Audit, audit
from checker.evaluation.causes import Cause
from checker.evaluation.repeats import once_for_each_subject
from checker.evaluation.unread_columns import with_unread_columns
from checker.language.columns import Array
from checker.quantities.units import FLOAT_ERROR, Unit
from checker.records.batches import Batch
from checker.records.entries import Entry
from checker.records.own_values import Base, Overrides, without
from checker.rulesets.model import Rule


def proposed(choice: Choice, picks: Picks, rows: Array) -> Batch:
    """These lines with their class and their system. A bare line keeps whatever it has."""
    lines, systems = choice.lines, picks.systems[rows]
    replaced = lines.plan.replaces
    bases = [
        *(system.base for system in lines.systems),
        *lines.present,
        *(Base(without(base.record, replaced), replaced) for base in lines.present),
    ]
    present = len(lines.systems) + lines.present_of[rows] + np.where(picks.options[rows] == BARE, 0, len(lines.present))
    used, base_of = np.unique(np.where(systems == NO_SYSTEM, present, systems), return_inverse=True)
    return lines.restated(rows, [bases[at] for at in used], base_of, overrides(choice, picks, rows))


def overrides(choice: Choice, picks: Picks, rows: Array) -> Overrides:
    """What these lines are to state beside their system: the class, and the length unless theirs is enough."""
    lines, plan = choice.lines, choice.lines.plan
    found: dict[str, Sequence[Entry | None]] = {plan.raises.path: lines.class_entries(rows, picks.options[rows])}
    needed, insulated = np.full(len(rows), np.nan), picks.systems[rows] != NO_SYSTEM
    needed[insulated] = choice.trials.lengths[choice.trial_of[rows[insulated]], picks.systems[rows[insulated]]]
    if plan.length_field and (needed > 0).any():
        unit = lines.kind.schema.fields[plan.length_field].type.unit
        found[plan.length_field] = [
            _length(lines.records.entry(plan.length_field, row), length, unit)
            for row, length in zip(rows.tolist(), needed.tolist(), strict=True)
        ]
    return found


def _length(stated: Entry, needed: float, unit: Unit) -> Entry | None:
    """Rounded up to a tenth of the unit. An inherited length may go with the present system, so it is restated."""
    if not 0 < needed < math.inf:
        return None
    if isinstance(stated.value, float) and stated.value >= needed * (1 - FLOAT_ERROR):
        return Entry(stated.value, stated.text) if stated.origin else None
    number = math.ceil(unit.from_si(needed) * (1 - FLOAT_ERROR / 2) * 10) / 10
    return Entry(unit.to_si(number), f"{number:.10g} {unit.spelling}")


def checked(lines: Lines, batch: Batch, rules: Sequence[Rule]) -> Audit:
    """A waiver counts only for a rule that no class and no system could meet instead, as on the pipe's wall."""
    fixed = {rule.id for rule in rules if not lines.is_changeable(rule)}
    accepted = [waiver for waiver in lines.checked.waivers if waiver.rule in fixed]
    found = waivers.waived(audit(batch, rules, most_rows=ROWS_AT_ONCE), accepted, datetime.date.today())
    return once_for_each_subject(with_unread_columns(found, (), strict=False))


def yet_to_follow(lines: Lines, batch: Batch) -> list[Cause]:
    """Where something that is drawn from the design, such as a piping model, is not yet known to agree with it."""
    rules = [rule for rule in lines.kind.rules if rule.id in lines.plan.followed_by]
    return once_for_each_subject(audit(batch, rules)).causes
