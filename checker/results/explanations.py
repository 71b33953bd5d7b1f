"""A subject's rules with the numbers put in."""

from dataclasses import dataclass

from checker.evaluation.audits import Audit
from checker.evaluation.runs import Run
from checker.evaluation.selection import matches, unmatched
from checker.evaluation.tracing import Step, Trace, Working, derivations, traces
from checker.results.rules import RuleInfo, rule_info
from checker.sources.problems import Problem
from checker.sources.wording import did_you_mean, quoted

__all__ = ["Explanation", "RuleTrace", "Step", "Working", "explanation_of", "traces_of"]

_IDS_SEARCHED = 5000


@dataclass(frozen=True, slots=True)
class RuleTrace:
    """One rule for one subject or part. `workings` are its `require` and its `when`, with the numbers put in."""

    subject: str
    rule: RuleInfo
    outcome: str
    message: str
    fix: str
    workings: tuple[Working, ...]


@dataclass(frozen=True, slots=True)
class Explanation:
    """`derivations` pairs an id with the working of a derived value. `also_passes` has the ids of the other rules.

    It is not `found` if there is no such subject or rule; the last of the `errors` then says so.
    """

    subject: str
    traces: tuple[RuleTrace, ...] = ()
    derivations: tuple[tuple[str, Working], ...] = ()
    also_passes: tuple[str, ...] = ()
    errors: tuple[Problem, ...] = ()
    found: bool = True

    @property
    def exit_status(self) -> int:
        return 2 if self.errors else 0


def explanation_of(run: Run, source: str, subject: str, selector: str | None) -> Explanation:
    """`selector` is a rule, a clause or a derived value. Without it, the rules that are not met are explained."""
    errors, subject = tuple(run.errors), _with_inch_marks(subject, run)
    if values := [found for audit in run.audits for found in derivations(audit, subject, selector or "")]:
        return Explanation(subject, derivations=tuple(values), errors=errors)
    rules = {audit: [rule for rule in audit.outcomes if rule.level != "input"] for audit in run.audits}
    all_rules = [rule for some in rules.values() for rule in some]
    if selector and all_rules and not any(matches(selector, rule) for rule in all_rules):
        return Explanation(subject, errors=(unmatched(selector, all_rules),), found=False)
    found = [trace for audit, some in rules.items() for trace in traces(audit, subject, some)]
    if not found:
        advice = did_you_mean(subject, (name for audit in run.audits for name in audit.batch.ids[:_IDS_SEARCHED]))
        not_found = Problem(f"no subject {quoted(subject)} was checked in {source}{advice}", code="usage")
        return Explanation(subject, errors=(*errors, not_found), found=False)
    passed = [trace for trace in found if trace.outcome == "pass"]
    unmet = [trace for trace in found if trace.outcome in ("fail", "unknown", "waived")]
    wanted = [trace for trace in found if matches(selector, trace.rule)] if selector else unmet or passed
    return Explanation(
        subject,
        tuple(map(_rule_trace, wanted)),
        also_passes=tuple(dict.fromkeys(trace.rule.id for trace in passed)) if unmet and not selector else (),
        errors=errors,
    )


def traces_of(audit: Audit, subject: str) -> list[RuleTrace]:
    """Every rule, whatever its outcome."""
    rules = [rule for rule in audit.outcomes if rule.level != "input"]
    return [_rule_trace(trace) for trace in traces(audit, subject, rules)]


def _rule_trace(trace: Trace) -> RuleTrace:
    return RuleTrace(trace.subject, rule_info(trace.rule), trace.outcome, trace.message, trace.fix, trace.workings)


def _with_inch_marks(subject: str, run: Run) -> str:
    """No quoting gets the " of 6"-PG-1014 through every shell, so it may be left out where only one id fits."""
    ids = {name for audit in run.audits for name in audit.batch.ids}
    for typed in (subject, subject.rpartition("/")[0]):
        if typed in ids:
            break
        fitting = [name for name in ids if name.replace('"', "") == typed]
        if len(fitting) == 1:
            return fitting[0] + subject.removeprefix(typed)
    return subject
