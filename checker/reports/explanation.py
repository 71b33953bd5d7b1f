"""What `explain` prints."""

from collections.abc import Iterator, Sequence

from checker.reports.terminal import Style
from checker.reports.text import problem_lines
from checker.results.explanations import Explanation, RuleTrace, Step, Working
from checker.sources.wording import counted, listed

_MOST_ERRORS = 20


def explanation_text(explanation: Explanation, style: Style) -> str:
    blocks = [[style(name, "strong"), *_working(working, style)] for name, working in explanation.derivations]
    blocks += (list(_trace(trace, style)) for trace in explanation.traces)
    lines = [line for block in blocks for line in (*block, "")]
    if explanation.found and not blocks:
        lines.append(style(f"{explanation.subject} has no part that the rule is about."))
    if others := explanation.also_passes:
        lines.append(style(f"It passes {counted(len(others), 'other rule')}: {listed(others, most=40)}.", "faint"))
    return "\n".join([*lines, *problem_lines(explanation.errors[:_MOST_ERRORS], style)]).rstrip("\n") + "\n"


def _trace(trace: RuleTrace, style: Style) -> Iterator[str]:
    rule = trace.rule
    outcome = "advice" if (rule.level, trace.outcome) == ("should", "fail") else trace.outcome
    yield f"{style(trace.subject, 'strong')}  {style(outcome, outcome)}  {style(rule.title)}"
    yield f"  {style(f'{rule.reference}, {rule.level}', 'faint')}"
    yield from (f"  {style(text)}" for text in (trace.message, trace.fix and f"fix: {trace.fix}") if text)
    for working in trace.workings:
        yield ""
        yield from _working(working, style)
    if rule.note:
        yield f"\n  {style(rule.note, 'faint')}"


def _working(working: Working, style: Style) -> Iterator[str]:
    width = max(8, len(working.label) + 2)
    filled = "" if working.filled in (working.written, "true", "false") else f"{working.filled}  "
    yield f"  {working.label:<{width}}{style(working.written)}"
    yield f"  {'':<{width}}{style(filled, 'strong')}→ {style(working.result)}"
    yield from _steps(working.steps, 2, style)


def _steps(steps: Sequence[Step], depth: int, style: Style) -> Iterator[str]:
    for step in steps:
        origin = ", ".join(filter(None, (str(step.location or ""), step.how)))
        value = f" = {style(step.value, 'strong')}" if step.value else ""
        yield f"{'  ' * depth}{style(step.name)}{value}  {style(origin, 'faint')}".rstrip()
        yield from _steps(step.steps, depth + 1, style)
