"""Which rules and stages a run checks."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from checker.rulesets.model import Kind, Rule
from checker.sources.problems import Problem
from checker.sources.wording import did_you_mean, listed, quoted


class Selection(NamedTuple):
    """A selector is a rule's id, a pattern of ids, or a clause, which takes in its subclauses."""

    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    stage: str | None = None

    def rules(self, kind: Kind) -> list[Rule]:
        return [rule for rule in kind.rules if rule.level == "input" or self._wants(rule)]

    def _wants(self, rule: Rule) -> bool:
        chosen = not self.select or any(matches(selector, rule) for selector in self.select)
        return chosen and not any(matches(selector, rule) for selector in self.ignore)

    def demanded(self, kind: Kind) -> list[str]:
        """The stage that is asked for, and those before it."""
        stages = list(kind.stages)
        return stages[: stages.index(self.stage) + 1] if self.stage in stages else []

    def problems(self, kinds: Sequence[Kind], every_rule: Sequence[Rule]) -> Iterator[Problem]:
        for selector in (*self.select, *self.ignore):
            if not any(matches(selector, rule) for rule in every_rule):
                yield unmatched(selector, every_rule)
        stages = dict.fromkeys(stage for kind in kinds for stage in kind.stages)
        if self.stage and self.stage not in stages:
            yield Problem(f"unknown stage {quoted(self.stage)}; these documents have {listed(stages)}", code="usage")
        for kind in kinds:
            if (self.select or self.ignore) and all(rule.level == "input" for rule in self.rules(kind)):
                yield Problem(f"no selected rule applies to the kind {kind.name}, so it was not checked", code="usage")


def matches(selector: str, rule: Rule) -> bool:
    return fnmatchcase(rule.id, selector) or f"{rule.citation.clause}.".startswith(f"{selector}.")


def unmatched(selector: str, rules: Sequence[Rule]) -> Problem:
    advice = did_you_mean(selector, (rule.id for rule in rules))
    return Problem(f"no rule or clause matches {quoted(selector)}{advice}", code="usage")
