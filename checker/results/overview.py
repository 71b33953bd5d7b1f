"""What a report says first: its title, what the verdict means, what qualifies it, and the main causes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.evaluation.audits import Audit
from checker.evaluation.runs import Run, skipped_in
from checker.results.causes import CauseInfo, Group, MissingValue, by_cause, by_rule, commonest_missing
from checker.results.remarks import reading_notes
from checker.sources.wording import as_words, counted, listed, sentence

_MAIN_CAUSES = 6
_MEANINGS = {
    "pass": "Every requirement of {} that was checked against the data is met{}.",
    "fail": "Not every requirement of {} is met.",
    "incomplete": "No requirement of {} fails, but some cannot be decided from the data.",
    "error": "Some of the input could not be used, so there is no verdict on the whole.",
}
_COUNTED_AS = {"pass": "pass", "fail": "fail", "incomplete": "incomplete", "error": "with errors"}


@dataclass(frozen=True, slots=True)
class MainCause:
    """A failed rule, described by its most common cause, or a missing value."""

    severity: str
    text: str
    detail: str
    group: Group
    missing: MissingValue | None = None


def title_of(run: Run) -> str:
    kinds = dict.fromkeys(audit.batch.kind.title for audit in run.audits)
    subjects = kinds if len(kinds) == 1 else dict.fromkeys(ruleset.title for ruleset in run.rulesets)
    return run.title or "; ".join(subjects) or "Design data"


def meaning_of(run: Run) -> str:
    if not run.audits and not run.errors:
        return "No design data was found, so nothing was checked."
    standards = listed(dict.fromkeys(ruleset.cited_as for ruleset in run.rulesets))
    return _MEANINGS[run.verdict].format(standards, " or waived" if any(cause.waiver for cause in run.causes) else "")


def tally(run: Run) -> str:
    """How many subjects have each verdict: "31 lines: 24 pass, 5 fail, 2 incomplete"."""
    sizes: dict[str, int] = {}
    for audit in run.audits:
        noun = as_words(audit.batch.kind.schema.name)
        sizes[noun] = sizes.get(noun, 0) + audit.batch.records.size
    verdicts = ", ".join(f"{run.counts[name]:,} {word}" for name, word in _COUNTED_AS.items() if run.counts[name])
    subjects = listed(counted(size, noun) for noun, size in sizes.items() if size)
    text = f"{subjects}: {verdicts}" if verdicts else "nothing was checked"
    if skipped := skipped_in(run.audits):
        reasons = skipped if len(skipped) == 1 else (f"{reason}: {number:,}" for reason, number in skipped.items())
        text += f"; {skipped.total():,} skipped ({'; '.join(reasons)})"
    return f"{text}; {counted(len(run.errors), 'error')} in the input" if run.errors else text


def notes(run: Run) -> Iterator[str]:
    """What a reader must know to weigh the verdict: stages, changed or unchecked rules, and the rulesets' notes."""
    by_kind: dict[str, list[Audit]] = {}
    for audit in run.audits:
        by_kind.setdefault(audit.batch.kind.name, []).append(audit)
    for kind, audits in by_kind.items():
        if len(audits[0].batch.kind.stages) > 1:
            yield f"Stages checked{f' for {kind}' if len(by_kind) > 1 else ''}: {_stages(audits)}."
    if run.selection.select:
        yield f"Only these rules were checked: {listed(run.selection.select)}."
    if run.selection.ignore:
        yield f"These rules were not checked: {listed(run.selection.ignore)}."
    for ruleset in run.rulesets:
        yield from (f"{change}." for change in ruleset.changes)
        yield from (f"Warning: in {ruleset.id}, at {one.location}, {one.message}." for one in ruleset.warnings)
    yield from _caveats(run)
    yield from reading_notes(run.audits)
    yield from run.notes
    yield from dict.fromkeys(note for one in run.audits for note in (*one.batch.ruleset.notes, *one.batch.kind.notes))


def _caveats(run: Run) -> Iterator[str]:
    subjects: Counter[tuple[str, str]] = Counter()
    for audit in run.audits:
        for rule in (rule for rule in audit.outcomes if rule.caveat):
            causes = (cause for cause in audit.causes if cause.rule is rule and cause.outcome != "unknown")
            rows = {row for cause in causes for row in cause.table.roots(cause.rows).tolist()}
            subjects[as_words(audit.batch.kind.schema.name), rule.caveat] += len(rows)
    return (f"For {counted(number, noun)}, {text}." for (noun, text), number in subjects.items() if number)


def _stages(audits: list[Audit]) -> str:
    reached = {stage: sum(stage in audit.stages for audit in audits) for stage in audits[0].batch.kind.stages}
    done = listed(stage if n == len(audits) else f"{stage} ({n} of {len(audits)})" for stage, n in reached.items() if n)
    rest = listed((stage for stage, n in reached.items() if not n), "or")
    return f"{done}; not {rest}" if rest else done


def reservations(run: Run) -> Iterator[str]:
    """The notes, and the other limits on the verdict that an HTML or XLSX report must state."""
    yield from notes(run)
    if run.strict:
        yield "The check was strict: recommendations and the checklist count as requirements."
    if run.checklist:
        yield f"{counted(len(run.checklist), 'checklist item')} cannot be told from the data and must be confirmed."
    if waived := sum(len(cause.rows) for cause in run.causes if cause.waiver):
        yield f"Waivers cover {counted(waived, 'finding')}."
    if known := sum(len(cause.rows) for cause in run.causes if cause.known):
        yield f"The baseline holds {counted(known, 'finding')}. The verdict still counts what it holds."


def main_causes(causes: Sequence[CauseInfo]) -> list[MainCause]:
    """The failed rules and the missing values that affect the most subjects."""
    failed = [_failure(group) for group in by_rule(cause for cause in causes if cause.severity == "fail")]
    lacking = [
        MainCause("incomplete", sentence(missing.text), f"Needed for {group.clauses}", group, missing)
        for missing, group in commonest_missing(cause for cause in causes if cause.severity == "incomplete").items()
    ]
    # The most common missing value is always listed, however many rules fail.
    return [*failed[: _MAIN_CAUSES - 1 if lacking else _MAIN_CAUSES], *lacking][:_MAIN_CAUSES]


def _failure(group: Group) -> MainCause:
    commonest, *others = by_cause(group.causes)
    text, details = sentence(commonest.first.message), [group.first.rule.citation]
    if others:
        text += f" (and {counted(len(others), 'similar finding')})"
    elif commonest.first.origin:
        details.append(f"from {commonest.first.origin}")
    if all(cause.known for cause in group.causes):
        details.append("in the baseline")
    return MainCause("fail", text, " · ".join(details), group)
