"""A rule and a ruleset as reports cite them."""

from dataclasses import dataclass
from functools import lru_cache

from checker.rulesets.model import Rule, Ruleset

SOURCES = {
    "earlier-edition": "carried over from the earlier edition",
    "secondary": "figures from a secondary source",
    "restored": "formula restored from its context",
}


@dataclass(frozen=True, slots=True)
class RuleInfo:
    """`citation` is the standard, the clause and the table in one text. `requirement` is the rule's expression."""

    id: str
    title: str
    level: str
    standard: str
    cited_as: str
    clause: str
    see: str
    citation: str
    source: str
    note: str
    requirement: str

    @property
    def source_note(self) -> str:
        """Where the figures come from, if that is not the text itself."""
        return SOURCES.get(self.source, "")

    @property
    def reference(self) -> str:
        return ", ".join(filter(None, (f"{self.citation} ({self.id})", self.source_note)))


@dataclass(frozen=True, slots=True)
class RulesetInfo:
    """A user's ruleset `supplements` others. `changes` says in words what it changes in them."""

    id: str
    title: str
    changes: tuple[str, ...]
    cited_as: str
    supplements: tuple[str, ...]


@lru_cache(maxsize=4096)
def rule_info(rule: Rule) -> RuleInfo:
    cited = rule.citation
    where = (cited.standard, cited.cited_as, cited.clause, cited.see, str(cited), cited.source)
    return RuleInfo(rule.id, rule.title, rule.level, *where, rule.note, rule.require.text())


def ruleset_info(ruleset: Ruleset) -> RulesetInfo:
    return RulesetInfo(ruleset.id, ruleset.title, ruleset.changes, ruleset.cited_as, ruleset.supplements)


def clause_order(clause: str) -> list[tuple[int, str]]:
    """A key that sorts 9.2 before 10.1, and the annexes last."""
    return [(int(step), "") if step.isdecimal() else (10**6, step) for step in clause.replace("-", ".").split(".")]


def in_clause_order(checklist: list[tuple[RuleInfo, int]]) -> list[tuple[RuleInfo, int]]:
    """The checklist sorted by standard, and then by clause."""
    return sorted(checklist, key=lambda item: (item[0].cited_as, clause_order(item[0].clause)))
