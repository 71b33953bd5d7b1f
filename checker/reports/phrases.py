"""Wording that several formats share."""

from collections.abc import Iterator

from checker.evaluation.audits import Audit
from checker.evaluation.reported import Plain, Value
from checker.evaluation.runs import Run, skipped_in
from checker.problems import counted, listed
from checker.quantities.dimensions import LEVEL, PLAIN
from checker.quantities.display import show_number, with_symbol
from checker.quantities.units import Unit
from checker.rulesets.model import Rule, spoken

SOURCES = {
    "earlier-edition": "carried over from the earlier edition",
    "secondary": "figures from a secondary source",
    "restored": "formula restored from its context",
}


def reference(rule: Rule) -> str:
    """The clause and the id, and where the figures come from if that is not the text itself."""
    source = SOURCES.get(rule.citation.source)
    return f"{rule.citation} ({rule.id})" + (f", {source}" if source else "")


def severity(level: str, outcome: str, *, strict: bool = False) -> str:
    """What a finding is called: a recommendation that is not met is advice, unless the run is strict."""
    return "advice" if (level, outcome, strict) == ("should", "fail", False) else outcome


def unit_of(spelling: str) -> Unit:
    """Enough of a unit to show a number that is already in it."""
    return Unit(spelling, LEVEL if spelling in ("dB", "dB(A)") else PLAIN)


def cell(value: Plain, unit: str) -> str:
    """A single value without its unit. Levels keep their tenth, so that columns line up."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        if unit_of(unit).dimension == LEVEL:
            return f"{value:.2g}" if 0 < abs(value) < 0.05 and value < 0 else f"{round(value, 1) + 0.0:.1f}"
        return f"{value:.2e}" if 0 < abs(value) < 0.01 else show_number(value, unit_of(unit))
    return (", ".join(value) or "none") if isinstance(value, list) else "–" if value is None else str(value)


def shown(value: Value) -> str:
    text = cell(value.value, value.unit)
    return with_symbol(text, unit_of(value.unit)) if isinstance(value.value, float) else text


def tally(run: Run) -> str:
    """How many subjects there are and how they fare: "31 lines: 24 pass, 5 fail, 2 incomplete"."""
    sizes: dict[str, int] = {}
    for audit in run.audits:
        noun = spoken(audit.batch.kind.shape.name)
        sizes[noun] = sizes.get(noun, 0) + audit.batch.records.size
    words = {"pass": "pass", "fail": "fail", "incomplete": "incomplete", "error": "with errors"}
    fares = ", ".join(f"{run.counts[verdict]:,} {word}" for verdict, word in words.items() if run.counts[verdict])
    subjects = listed(counted(size, noun) for noun, size in sizes.items() if size)
    text = f"{subjects}: {fares}" if fares else "nothing was checked"
    if skipped := skipped_in(run.audits):
        reasons = skipped if len(skipped) == 1 else (f"{reason}: {number:,}" for reason, number in skipped.items())
        text += f"; {skipped.total():,} skipped ({'; '.join(reasons)})"
    return f"{text}; {counted(len(run.errors), 'error')} in the input" if run.errors else text


def qualifications(run: Run) -> Iterator[str]:
    """What a reader must know to weigh the verdict: stages, changed or unchecked rules, and the rulesets' notes."""
    by_kind: dict[str, list[Audit]] = {}
    for audit in run.audits:
        by_kind.setdefault(audit.batch.kind.name, []).append(audit)
    for kind, audits in by_kind.items():
        reached = {stage: sum(stage in audit.stages for audit in audits) for stage in audits[0].batch.kind.stages}
        if len(reached) > 1:
            done = (stage + f" ({n} of {len(audits)})" * (n < len(audits)) for stage, n in reached.items() if n)
            rest = listed((stage for stage, n in reached.items() if not n), "or")
            yield f"Stages checked{f' for {kind}' * (len(by_kind) > 1)}: {listed(done)}{f'; not {rest}' * bool(rest)}."
    selection = run.options.selection
    if selection.select:
        yield f"Only these rules were checked: {listed(selection.select)}."
    if selection.ignore:
        yield f"These rules were not checked: {listed(selection.ignore)}."
    for ruleset in run.rulesets:
        yield from (f"{change}." for change in ruleset.changes)
    notes = [note for audit in run.audits for note in (*audit.batch.ruleset.notes, *audit.batch.kind.notes)]
    yield from dict.fromkeys(notes)
