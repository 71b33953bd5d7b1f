"""The class that each line needs, whatever system is to give it."""

from typing import NamedTuple

import numpy as np

from checker.audit.design.dependence import top
from checker.audit.design.judging import unmet_rules
from checker.audit.design.lines import BARE, IN_DOUBT, Lines
from checker.audit.design.trial_frames import TrialFrames
from checker.evaluation.data import gaps_of
from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column, Gap
from checker.records.entries import PENDING
from checker.rulesets.model import Rule

# What stands in place of an option where no class is enough, and where the data leaves that open.
NOT_ENOUGH, UNDECIDED = -1, -2


class Needs(NamedTuple):
    """`options` has what each line needs, and `allowed` whether each line may be given each option.

    `gaps` says why a line's need is undecided. `hints` has the option that such a line's other data asks for.
    """

    options: Array
    allowed: Array
    gaps: dict[int, list[Gap]]
    hints: dict[int, int]


def needs_of(lines: Lines) -> Needs:
    """The stated class if it is enough, else the lowest higher one that is. A stated class is never lowered."""
    needs = Needs(
        np.where(lines.readable, NOT_ENOUGH, UNDECIDED), np.zeros((lines.size, len(lines.options)), bool), {}, {}
    )
    has_target = lines.frame.column(lines.plan.chosen_for.name)
    aimless = lines.readable & (lines.stated < BARE) & ~_holds(has_target, lines.size)
    for row in np.flatnonzero(aimless).tolist():
        needs.options[row], needs.gaps[row] = UNDECIDED, gaps_of(has_target, row) or [Gap(lines.plan.raises.name)]
    may_rise = needs.options == NOT_ENOUGH
    for option in range(len(lines.options)):
        if (rows := np.flatnonzero(may_rise & (lines.stated <= option))).size:
            may_rise[_try_option(lines, rows, option, needs)] = False
    for row in np.flatnonzero(lines.readable & (lines.stated == IN_DOUBT)).tolist():
        if needs.options[row] >= BARE:
            needs.hints[row] = int(needs.options[row])
        is_pending = lines.records.entry(lines.plan.raises.path, row).state == "pending"
        needs.options[row], needs.gaps[row] = UNDECIDED, [Gap(lines.plan.raises.name, PENDING if is_pending else "")]
    return needs


def _try_option(lines: Lines, rows: Array, option: int, needs: Needs) -> Array:
    """Note what this option does for these lines. Returns those that can have no other."""
    frame = TrialFrames(lines, rows, np.full(len(rows), option)).without_system()
    usable = frame.column(lines.plan.only.name) if option != BARE else Column(np.ones((1, 1), bool))
    unusable = np.broadcast_to(usable.false[:, 0], len(rows))
    # A stated class that does not fit the pipe is a slip to report, and not one to mend by choosing another.
    is_slip = unusable & (lines.stated[rows] == option)
    needs.allowed[rows, option] = ~unusable | is_slip
    is_open = (needs.options[rows] == NOT_ENOUGH) & ~unusable
    fails, gaps = _shortcomings(lines, frame) if is_open.any() else (unusable, {})
    gaps |= {gap: np.broadcast_to(mask[:, 0], len(rows)) for gap, mask in usable.gaps.items()}
    needs.options[rows[(is_open & ~fails) | is_slip]] = option
    for gap, mask in gaps.items():
        for row in rows[mask & is_open & ~fails].tolist():
            needs.options[row] = UNDECIDED
            needs.gaps.setdefault(row, []).append(gap)
    slips: Array = rows[is_slip]
    return slips


def _shortcomings(lines: Lines, frame: Frame) -> tuple[Array, dict[Gap, Array]]:
    """Where the class is not enough, and what the line itself lacks for that to be known."""
    fails, gaps = np.zeros(frame.records.size, bool), dict[Gap, Array]()
    for unmet in unmet_rules(lines.kind, [rule for rule in lines.deciding_rules if _asks_of_class(lines, rule)], frame):
        fails |= unmet.fails
        waits_for_system = np.zeros_like(fails)
        for gap, mask in unmet.gaps.items():
            waits_for_system |= mask & is_given_by_systems(lines, gap)
        gaps |= {gap: (mask & ~waits_for_system) | gaps.get(gap, False) for gap, mask in unmet.gaps.items()}
    return fails, gaps


def _asks_of_class(lines: Lines, rule: Rule) -> bool:
    """A rule that only applies to some classes asks something of the system, unless it applies to bare lines too."""
    rests_on = lines.dependence.of_rule(rule) if rule.never_skipped else lines.dependence.of_requirement(rule)
    return not rule.path and lines.plan.raises.path in rests_on


def is_given_by_systems(lines: Lines, gap: Gap) -> bool:
    return top(gap.field) in lines.varied and top(gap.field) not in map(top, lines.plan.keeps)


def _holds(column: Column, size: int) -> Array:
    return np.broadcast_to(column.data[:, 0], size)
