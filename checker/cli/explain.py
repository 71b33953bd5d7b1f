"""`acoustilint explain`."""

from argparse import Namespace

from checker.cli import console
from checker.evaluation.runs import Options, run_paths
from checker.evaluation.selection import names, unmatched
from checker.evaluation.tracing import derivations, traces
from checker.problems import InputError, Problem, counted, did_you_mean, listed, quoted
from checker.reports.explanation import derivation, explanation
from checker.reports.text import problem_lines


def explain(arguments: Namespace) -> int:
    run = run_paths([arguments.file], Options(arguments.ruleset, use_baseline=False))
    subject, selector, style = arguments.subject, arguments.rule, console.style()
    rules = {audit: [rule for rule in audit.outcomes if rule.level != "input"] for audit in run.audits}
    every = [rule for some in rules.values() for rule in some]
    if values := [found for audit in run.audits for found in derivations(audit, subject, selector or "")]:
        console.write_lines([*(derivation(*found, style) for found in values), *problem_lines(run.errors[:20], style)])
        return 2 if run.errors else 0
    if selector and every and not any(names(selector, rule) for rule in every):
        raise InputError(unmatched(selector, every))
    found = [trace for audit, some in rules.items() for trace in traces(audit, subject, some)]
    if not found:
        advice = did_you_mean(subject, (name for audit in run.audits for name in audit.batch.ids[:5000]))
        raise InputError(*run.errors, Problem(f"no subject {quoted(subject)} was checked in {arguments.file}{advice}"))
    passed = [trace for trace in found if trace.outcome == "pass"]
    if selector:
        wanted = [trace for trace in found if names(selector, trace.rule)]
    else:
        wanted = [trace for trace in found if trace.outcome in ("fail", "unknown", "waived")] or passed
    lines = [explanation(wanted, style) if wanted else style(f"{subject} has no part that the rule is about.")]
    if not selector and passed and wanted is not passed:
        ids = dict.fromkeys(trace.rule.id for trace in passed)
        lines.append(style(f"It passes {counted(len(ids), 'other rule')}: {listed(ids, most=40)}.", "faint"))
    console.write_lines([*lines, *problem_lines(run.errors[:20], style)])
    return 2 if run.errors else 0
