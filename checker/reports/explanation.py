"""What `explain` prints."""

from collections.abc import Iterator, Sequence

from checker.evaluation.tracing import Step, Trace, Working
from checker.reports.phrases import reference, severity
from checker.reports.terminal import Style


def explanation(traces: Sequence[Trace], style: Style) -> str:
    return "\n\n".join("\n".join(_trace(trace, style)) for trace in traces) + "\n"


def _trace(trace: Trace, style: Style) -> Iterator[str]:
    rule = trace.rule
    outcome = severity(rule.level, trace.outcome)
    yield f"{style(trace.subject, 'strong')}  {style(outcome, outcome)}  {style(rule.title)}"
    yield f"  {style(f'{reference(rule)}, {rule.level}', 'faint')}"
    yield from (f"  {style(text)}" for text in (trace.message, trace.fix and f"fix: {trace.fix}") if text)
    for working in trace.workings:
        yield ""
        yield from _working(working, style)
    if rule.note:
        yield f"\n  {style(rule.note, 'faint')}"


def derivation(subject: str, working: Working, style: Style) -> str:
    return "\n".join([style(subject, "strong"), *_working(working, style), ""])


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
