"""What a document says first: its title, what the verdict means, and the main causes."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.evaluation.data import worded_gaps
from checker.evaluation.runs import Run
from checker.language.columns import Gap
from checker.problems import counted, listed
from checker.reports.grouping import Group, by_cause, by_gap, by_rule, sentence, standing
from checker.reports.phrases import qualifications
from checker.rulesets.model import Rule

_MAIN_CAUSES = 6
_MEANINGS = {
    "pass": "Every requirement of {} that was checked against the data is met{}.",
    "fail": "Not every requirement of {} is met.",
    "incomplete": "No requirement of {} fails, but some cannot be decided from the data.",
    "error": "Some of the input could not be used, so there is no verdict on the whole.",
}


@dataclass(frozen=True, slots=True)
class MainCause:
    """A rule that fails, told by its commonest cause, or else a field that is missing."""

    standing: str
    text: str
    detail: str
    group: Group
    gap: Gap | None = None


def title_of(run: Run) -> str:
    kinds = dict.fromkeys(audit.batch.kind.title for audit in run.audits)
    subjects = kinds if len(kinds) == 1 else dict.fromkeys(ruleset.title for ruleset in run.rulesets)
    return run.title or "; ".join(subjects) or "Design data"


def verdict_of(run: Run) -> tuple[str, str]:
    """The verdict and what it means. A run that checked nothing has passed nothing."""
    if not run.audits and not run.errors:
        return "none", "No design data was found, so nothing was checked."
    standards = listed(dict.fromkeys(ruleset.cited_as for ruleset in run.rulesets))
    return run.verdict, _MEANINGS[run.verdict].format(standards, " or waived" * any(c.waiver for c in run.causes))


def reservations(run: Run) -> Iterator[str]:
    yield from qualifications(run)
    if run.options.strict:
        yield "The check was strict: recommendations and the checklist count as requirements."
    if run.checklist:
        yield f"{counted(len(run.checklist), 'checklist item')} cannot be told from the data and must be confirmed."
    if waived := sum(len(cause.rows) for cause in run.causes if cause.waiver):
        yield f"Waivers cover {counted(waived, 'finding')}."
    if known := sum(len(cause.rows) for cause in run.causes if cause.known):
        yield f"The baseline holds {counted(known, 'finding')}. The verdict still counts what it holds."


def main_causes(run: Run) -> list[MainCause]:
    """What the verdict rests on most: failed rules and missing fields, by how many subjects each touches."""
    failed, lacking = [], []
    for group in by_rule(cause for cause in run.causes if standing(cause, run) == "fail"):
        commonest, *others = by_cause(group.causes)
        origin = commonest.first.circumstances.origin
        details = [str(group.first.rule.citation), f"from {origin}" * bool(origin and not others)]
        text = sentence(commonest.first.message) + f" (and {counted(len(others), 'similar finding')})" * bool(others)
        details += ["in the baseline"] * all(cause.known for cause in group.causes)
        failed.append(MainCause("fail", text, " · ".join(filter(None, details)), group))
    for gap, group in by_gap(cause for cause in run.causes if standing(cause, run) == "incomplete").items():
        lacking.append(
            MainCause("incomplete", sentence(worded_gaps([gap])), f"Needed for {clauses(group)}", group, gap)
        )
    # However many rules fail, the field that most subjects lack keeps a place.
    return [*failed[: _MAIN_CAUSES - bool(lacking)], *lacking][:_MAIN_CAUSES]


def checklist_of(run: Run) -> list[tuple[Rule, int]]:
    """In the order of the clauses, as someone with the standard in hand would go through it."""

    def order(item: tuple[Rule, int]) -> tuple[str, list[str]]:
        citation = item[0].citation
        return citation.cited_as, [step.zfill(4) if step.isdigit() else step for step in citation.clause.split(".")]

    return sorted(run.checklist, key=order)


def clauses(group: Group) -> str:
    """The clauses of its rules, under the name of each standard."""
    by_standard: dict[str, dict[str, None]] = {}
    for cause in group.causes:
        by_standard.setdefault(cause.rule.citation.cited_as, {})[cause.rule.citation.clause] = None
    return "; ".join(f"{standard}, {listed(some, most=6)}" for standard, some in by_standard.items())
