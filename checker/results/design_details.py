"""A run of `design` to its result, and what reports need beyond the result's fields."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import skipped_in
from checker.results import overview
from checker.results.accounts import whole_account
from checker.results.design_totals import incomplete_systems, labels_of, lacking_lengths, totals_of
from checker.results.designed_batches import DesignRun
from checker.results.designed_lines import DesignSection, heading_of
from checker.results.designs import Design, DesignedLine
from checker.results.result import details_of, result_of
from checker.results.rules import RuleInfo, rule_info
from checker.results.subjects import Finding
from checker.results.values import Value
from checker.sources.wording import counted, listed

_MOST_IDS = 5
_STATUSES = {"pass": 0, "fail": 1, "error": 2, "incomplete": 3}
_COUNTED_AS = {"insulated": "to insulate", "bare": "may stay bare", "fail": "with nothing that is enough"}
_COUNTED_AS |= {"incomplete": "incomplete", "error": "with errors"}


class Remark(NamedTuple):
    """Advice that proposals do not meet, a waiver that they rest on, or an update that they call for elsewhere.

    `message` is for the first line.
    """

    severity: str
    rule: RuleInfo
    message: str
    ids: list[str]


class DesignDetails:
    """With `everything`, reports leave nothing out for the sake of size. `check` is the check of the input."""

    def __init__(self, run: DesignRun, *, everything: bool) -> None:
        self._run, self.everything, self.project = run, everything, run.project
        self.check = result_of(run.checked)
        self.title, self.inputs = details_of(self.check).title, details_of(self.check).inputs
        self.sections = [DesignSection(batch, run.minimise) for batch in run.batches]
        self.totals, self.grand_total = totals_of(self.sections)
        # By name, a value without a figure for each that lines may have.
        self.headings: dict[str, Value] = {
            name: heading_of(value) for section in self.sections for name, value in section.plan.shows.items()
        }

    @cached_property
    def summary(self) -> dict[str, int]:
        verdicts = Counter(VERDICTS[one] for section in self.sections for one in section.designed.verdicts.tolist())
        insulated = sum(int(section.insulated.sum()) for section in self.sections)
        skipped = skipped_in([section.designed.checked for section in self.sections]).total()
        counts = {"skipped": skipped, "insulated": insulated, "bare": verdicts["pass"] - insulated}
        return {name: verdicts[name] for name in VERDICTS} | counts

    @property
    def account(self) -> list[str]:
        """What was read, and what was set aside."""
        return list(whole_account(self.check.tables, self.check.set_aside))

    def reference(self, finding: Finding) -> str:
        """The standard, the clause and the id of its rule."""
        return self._rules[finding.standard, finding.rule].reference

    @cached_property
    def _rules(self) -> dict[tuple[str, str], RuleInfo]:
        rules = {cause.rule for section in self.sections for cause, _ in section.causes}
        return {(rule.citation.standard, rule.id): rule_info(rule) for rule in rules}

    @property
    def tally(self) -> str:
        """Such as "7 lines: 5 to insulate, 1 may stay bare, 1 with nothing that is enough"."""
        summary, total = self.summary, sum(self.summary[name] for name in VERDICTS)
        parts = ", ".join(f"{summary[name]:,} {words}" for name, words in _COUNTED_AS.items() if summary[name])
        text = f"{counted(total, 'line')}: {parts}" if total else "nothing was designed"
        if skipped := skipped_in([section.designed.checked for section in self.sections]):
            text += f"; {skipped.total():,} skipped ({'; '.join(skipped)})"
        return f"{text}; {counted(len(self._run.errors), 'error')} in the input" if self._run.errors else text

    def proposals(self, most: int | None) -> list[DesignedLine]:
        """The first lines that have a proposal, without their findings. If not all fit, those to insulate go first."""
        room = {"insulated": most, "bare": most and max(0, most - self.summary["insulated"])}
        found: list[DesignedLine] = []
        for section in self.sections:
            marked = {"insulated": section.insulated, "bare": section.passes & ~section.insulated}
            rows = {sort: np.flatnonzero(marks)[: room[sort]] for sort, marks in marked.items()}
            room = {sort: left and left - len(rows[sort]) for sort, left in room.items()}
            found += section.lines(np.sort(np.concatenate(list(rows.values()))), with_findings=False)
        return found

    def obstacles(self, most: int | None) -> tuple[list[tuple[DesignedLine, list[str]]], int]:
        """The first line of each group with the ids of all, failures first, and how many lines are left out."""
        groups = [obstacle for section in self.sections for obstacle in section.obstacles()]
        groups.sort(key=lambda group: -group.section.designed.verdicts[group.row])
        firsts: dict[tuple[DesignSection, int], DesignedLine] = {}
        for section in self.sections:
            rows = [group.row for group in groups[:most] if group.section is section]
            firsts |= dict(zip(((section, row) for row in rows), section.lines(np.array(rows, np.intp)), strict=True))
        shown = [(firsts[group.section, group.row], group.ids) for group in groups[:most]]
        return shown, sum(len(group.ids) for group in groups[len(shown) :])

    @cached_property
    def remarks(self) -> list[Remark]:
        """One for each rule. Advice that the data leaves open is not among them."""
        found: dict[tuple[str, str], Remark] = {}
        for section in self.sections:
            for cause, rows in section.causes:
                must_follow = cause.rule.id in section.plan.followed_by
                if (must_follow or cause.outcome != "unknown") and (rows := np.unique(rows[section.passes[rows]])).size:
                    key = cause.rule.id, "update" if must_follow else "waived" if cause.waiver else "advice"
                    if key not in found:
                        found[key] = Remark(key[1], rule_info(cause.rule), cause.message, [])
                    found[key].ids.extend(section.batch.ids[row] for row in rows.tolist())
        return [remark._replace(ids=list(dict.fromkeys(remark.ids))) for remark in found.values()]

    @property
    def awaiting_updates(self) -> set[str]:
        """The lines whose proposals call for an update elsewhere."""
        return {name for remark in self.remarks if remark.severity == "update" for name in remark.ids}

    def notes(self) -> Iterator[str]:
        run, finals = self._run, [section.designed.final for section in self.sections]
        yield from self._confirmations()
        yield from self._limit_notes()
        yield from lacking_lengths(self.sections)
        unsuited: Counter[str] = Counter()
        labels = labels_of(self.sections)
        for system in (system for section in self.sections for system in section.designed.systems):
            unsuited[labels[system.key]] += system.unsuited
        if some := [f"{name} on {counted(number, 'line')}" for name, number in unsuited.items() if number]:
            yield f"Not tried, since it would change what the line is, such as its service: {listed(some)}."
        if behind := self.awaiting_updates:
            yield f"For {counted(len(behind), 'line')}, `check` does not pass until the listed updates are made."
        if any(one.waivers for one in run.checked.audits):
            yield "A waiver counts only for a rule that no class and no system could meet instead."
        if others := Counter(one.batch.kind.name for one in run.checked.audits if not one.batch.kind.design):
            yield f"There is nothing to design in the kind {listed(others, 'or')}; `check` gives its verdict."
        yield from overview.notes(replace(run.checked, audits=finals))

    def _confirmations(self) -> Iterator[str]:
        ids: dict[RuleInfo, list[str]] = {}
        for section in self.sections:
            for rule, rows in section.to_confirm():
                ids.setdefault(rule_info(rule), []).extend(section.batch.ids[row] for row in rows.tolist())
        for info, some in ids.items():
            names = listed(some, most=len(some) if self.everything else _MOST_IDS)
            yield f"Confirm for {names}, as the data does not say: {info.title} ({info.reference})."

    def _limit_notes(self) -> Iterator[str]:
        if (limit := self._run.limit) is None:
            return
        allowed = counted(limit.most, "system")
        if not limit.is_binding:
            yield f"The limit of {allowed} costs nothing: each line has its own best."
            return
        if limit.fewest > limit.most:
            yield (
                f"No set of {allowed} serves every line: it takes at least {limit.fewest}. "
                "The set that is shown serves as many lines as can be."
            )
        counting = "each line by its length" if limit.by_length else "all lines alike, as some have no length"
        yield f"This is the set of at most {allowed} with the least {self._run.minimise}, counting {counting}."


def design_of(run: DesignRun, most: int | None, *, everything: bool) -> Design:
    details = DesignDetails(run, everything=everything)
    worst = next((name for name in VERDICTS[::-1] if details.summary[name]), "pass")
    verdict = "error" if run.errors else worst
    design = Design(
        verdict,
        _STATUSES[verdict],
        run.minimise,
        most,
        lambda: tuple(line for section in details.sections for line in section.all_lines()),
        tuple(details.totals),
        tuple(incomplete_systems(details.sections)),
        run.limit.fewest if run.limit and run.limit.fewest > run.limit.most else None,
        tuple(run.errors),
        details.summary,
        tuple(details.notes()),
        details.check.tables,
        details.check.set_aside,
        details.check.rulesets,
    )
    vars(design)["_details"] = details
    return design


def design_details(design: Design) -> DesignDetails:
    """It is kept out of the fields, so that a design stays plain data."""
    details: DesignDetails | None = vars(design).get("_details")
    if details is None:
        raise ValueError("a copy of a design cannot be rendered; render the one that `design` returned")
    return details
