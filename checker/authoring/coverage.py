"""The ledger that accounts for every requirement of a standard, and whether it agrees with the rules."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.rulesets.model import Ruleset
from checker.sources.problems import Location, Problem
from checker.sources.trees import Mapping
from checker.sources.wording import did_you_mean, quoted


@dataclass(frozen=True, slots=True)
class LedgerEntry:
    """`by` maps each name that covers the item to what it is: a rule, a checklist item, a function and so on."""

    clause: str
    item: str
    by: dict[str, str]
    not_covered: str
    location: Location

    @property
    def status(self) -> str:
        if not self.by:
            return "not covered"
        sorts = ", ".join(dict.fromkeys(self.by.values()))
        return f"{sorts}, in part" if self.not_covered else sorts


def ledger(ruleset: Ruleset, tree: Mapping) -> list[LedgerEntry]:
    """`tree` is the ruleset's declarations."""
    sorts = _sorts(ruleset)
    return [
        LedgerEntry(
            entry.text("clause"),
            entry.text("item"),
            {name: sorts.get(name, "") for name in entry.texts("by") if name not in ruleset.disabled},
            entry.text("not_covered")
            or ("its rule is turned off" if {*entry.texts("by")} & {*ruleset.disabled} else ""),
            entry.location,
        )
        for entry in tree.mappings("coverage")
    ]


def _sorts(ruleset: Ruleset) -> dict[str, str]:
    sorts: dict[str, str] = {}
    for kind in ruleset.kinds.values():
        sorts |= dict.fromkeys(kind.schema.by_name(), "field")
        sorts |= {name: "result" for *_, schema in kind.schema.chains() for name in schema.values}
    sorts |= dict.fromkeys(ruleset.tables, "table") | dict.fromkeys(ruleset.functions, "function")
    return sorts | {rule.id: "checklist" if rule.manual else "rule" for rule in ruleset.rules}


def disagreements(ruleset: Ruleset, tree: Mapping, files: set[str]) -> Iterator[Problem]:
    """Names in the ledger that do not exist, and what these files declare but it lacks under that clause."""
    entries = ledger(ruleset, tree)
    for entry in entries:
        if not (entry.by or entry.not_covered):
            yield Problem("the entry needs 'by' or 'not_covered'", entry.location, code="ruleset")
        for name in (name for name, sort in entry.by.items() if not sort):
            yield Problem(
                f"the ledger names an unknown {quoted(name)}{did_you_mean(name, _sorts(ruleset))}",
                entry.location,
                code="ruleset",
            )
    listed = {(entry.clause, name) for entry in entries for name in entry.by}
    for section in ("rules", "functions", "tables"):
        for name, node in tree.mapping(section).sections():
            counts = name not in ruleset.disabled and (section != "tables" or node.flag("normative"))
            if (
                counts
                and (clause := node.text("clause"))
                and (clause, name) not in listed
                and node.location.file in files
            ):
                yield Problem(
                    f"the ledger has no entry for {name} under clause {clause}", node.location, code="ruleset"
                )
