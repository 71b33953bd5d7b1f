"""All the audits of one run, and the verdict that they come to."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause, Waiver
from checker.evaluation.outcomes import ERROR, FAILS, INCOMPLETE, MANUAL, OUTCOMES, VERDICTS, weights
from checker.evaluation.selection import Selection
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.records.accounts import SetAside
from checker.records.workbooks import WorkbookAccount
from checker.rulesets.model import Rule, Ruleset
from checker.sources.problems import Problem
from checker.sources.trees import Mapping


class StaleWaiver(NamedTuple):
    waiver: Waiver
    why: str


@dataclass(frozen=True, eq=False)
class Run:
    """All that a result is made from. `files` are the inputs that the verdicts rest on."""

    audits: list[Audit]
    errors: list[Problem]
    set_aside: list[SetAside]
    files: list[Path]
    stale_waivers: list[StaleWaiver]
    title: str
    selection: Selection
    strict: bool
    allow_incomplete: bool
    workbooks: Sequence[WorkbookAccount] = ()
    # The audits of modelled lines that no list has. They have findings, but no subjects.
    unlisted: Sequence[Audit] = ()
    notes: Sequence[str] = ()
    # The settings of each project, and whether all its files were checked.
    projects: Sequence[tuple[Mapping, bool]] = ()

    @cached_property
    def verdicts(self) -> dict[SubjectTable, Array]:
        return {table: own for each in self.audits for table, own in each.verdicts(strict=self.strict).items()}

    @cached_property
    def counts(self) -> dict[str, int]:
        """How many subjects have each verdict. Parts are not counted."""
        each = (np.bincount(self.verdicts[one.table], minlength=len(VERDICTS)) for one in self.audits)
        return dict(zip(VERDICTS, sum(each, np.zeros(len(VERDICTS), int)).tolist(), strict=True))

    @property
    def verdict(self) -> str:
        worst = [at for at, name in enumerate(VERDICTS) if self.counts[name]]
        worst += (int(one.verdicts(strict=self.strict)[one.table].max()) for one in self.unlisted)
        return "error" if self.errors else VERDICTS[max(worst, default=0)]

    @cached_property
    def causes(self) -> list[Cause]:
        return [cause for one in (*self.audits, *self.unlisted) for cause in one.causes if cause.rule.level != "input"]

    @property
    def rulesets(self) -> list[Ruleset]:
        return list({one.batch.ruleset.id: one.batch.ruleset for one in self.audits}.values())

    @cached_property
    def checklist(self) -> list[tuple[Rule, int]]:
        """Each rule that a person must still confirm, and for how many subjects."""
        rules: dict[tuple[str, str], Rule] = {}
        numbers: dict[tuple[str, str], int] = defaultdict(int)
        for one in self.audits:
            for rule, outcomes in one.outcomes.items():
                if rule.manual and (number := _subjects_with(outcomes, one.table.along(rule.path))):
                    rules.setdefault(key := (rule.citation.standard, rule.id), rule)
                    numbers[key] += number
        return [(rule, numbers[key]) for key, rule in rules.items()]

    @property
    def exit_status(self) -> int:
        """As the verdict, except that findings which the baseline has do not count."""
        if self.errors or self.counts[VERDICTS[ERROR]]:
            return 2
        strict = self.strict
        new = (cause for cause in self.causes if not cause.known and cause.outcome != "waived")
        worst = max((weights(c.rule, strict=strict)[OUTCOMES.index(c.outcome)] for c in new), default=0)
        if worst == FAILS:
            return 1
        incomplete = worst == INCOMPLETE or (strict and self.checklist)
        return 3 if incomplete and not self.allow_incomplete else 0


def skipped_in(audits: Sequence[Audit]) -> Counter[str]:
    """How many subjects were skipped, by reason."""
    return sum((Counter(one.batch.skipped) for one in audits), Counter())


def _subjects_with(outcomes: Array, table: SubjectTable) -> int:
    if table.records.schema.named:
        return int(np.count_nonzero(outcomes == MANUAL))
    return int(np.count_nonzero(np.bincount(table.named(np.flatnonzero(outcomes == MANUAL))[1])))
