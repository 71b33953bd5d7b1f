"""A comparison in the terminal: what changed, then the reasons for the verdict, and the verdict last."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from checker.reports.diff.phrases import TONES, finding_facts, finding_tone, meaning, reference, state_word, with_origin
from checker.reports.terminal import Style
from checker.reports.text import problem_lines
from checker.results.diffs import Concern, Diff, FindingChange, InheritedChange, LoneLine, OwnChange
from checker.sources.problems import Location
from checker.sources.wording import counted

T = TypeVar("T")

# The most that the report shows without --all. It counts what it leaves out.
_MOST_ENTRIES = 40
_MOST_ERRORS = 100
_MOST_OTHER_SUBJECTS = 5
_CLOSING_ENTRIES = 10


def diff_text(diff: Diff, style: Style) -> str:
    writer = _Writer(diff, style, _MOST_ENTRIES)
    sides = (("Old", diff.old), ("New", diff.new))
    not_read = dict.fromkeys(f"{text}." for _, side in sides for text in side.not_read)
    blocks = [
        [f"{style(name, 'strong')}  {style(side.path)}  {style(side.summary, 'faint')}" for name, side in sides],
        writer.section("Inherited changes", diff.inherited, writer.inherited),
        writer.section("Changed", diff.own, writer.own),
        writer.section("Added", diff.added_lines, writer.lone),
        writer.section("Removed", diff.removed_lines, writer.lone),
        writer.section("Ids that are written differently", diff.renamed, lambda ids: [f"  {style(' → '.join(ids))}"]),
        writer.section("Findings", diff.findings, writer.finding),
        [style(text, "faint") for text in (*not_read, *diff.notes)],
        writer.section("Reasons for the verdict", diff.concerns, writer.concern),
        _Writer(diff, style, _MOST_ERRORS).section("", diff.errors, lambda problem: problem_lines([problem], style)),
        [_verdict_line(diff, style)],
    ]
    return "\n\n".join("\n".join(lines) for lines in blocks if lines) + "\n"


def closing_lines(diff: Diff, style: Style) -> list[str]:
    """What the terminal shows when every report goes to a file."""
    writer = _Writer(diff, style, _CLOSING_ENTRIES)
    errors = problem_lines(diff.errors[:_CLOSING_ENTRIES], style)
    return [*writer.section("", diff.concerns, writer.concern), *errors, _verdict_line(diff, style)]


def _verdict_line(diff: Diff, style: Style) -> str:
    return f"{style(diff.verdict.upper(), TONES[diff.verdict])}. {style(meaning(diff))} {style(diff.summary)}"


class _Writer:
    def __init__(self, diff: Diff, style: Style, most: int) -> None:
        self._noun, self._style = diff.noun, style
        self._most = None if diff.all_changes else most
        self._most_others = None if diff.all_changes else _MOST_OTHER_SUBJECTS

    def section(self, heading: str, items: Sequence[T], lines_of: Callable[[T], Iterable[str]]) -> list[str]:
        shown = items[: self._most]
        lines = [line for item in shown for line in lines_of(item)]
        if len(items) > len(shown):
            lines.append(self._style(f"... and {len(items) - len(shown):,} more; --all shows them", "faint"))
        return [self._style(heading, "strong"), *lines] if heading and lines else lines

    def inherited(self, cause: InheritedChange) -> Iterator[str]:
        style = self._style
        heading = f"{cause.origin}, on {counted(len(cause.subjects), self._noun)}"
        yield f"{self._place(cause.location)}{style(heading, 'strong')}"
        yield from (style(f"  {one.name}: {one.before.text} → {one.after.text}") for one in cause.changes)
        yield from self._names("on", cause.subjects)

    def own(self, change: OwnChange) -> Iterator[str]:
        style = self._style
        verdicts = " → ".join(style(word, word) for word in dict.fromkeys((change.before, change.after)))
        reason = style(f" ({change.reason})") if change.reason and change.before != change.after else ""
        yield f"{self._place(change.location)}{self._subjects(change.subjects)}  {verdicts}{reason}"
        for one in change.changes:
            yield style(f"  {one.name}: {with_origin(one.before)} → {with_origin(one.after)}")
        if not change.changes:
            yield style("  no value of its own has changed", "faint")
        yield from self._names("also", change.subjects[1:])

    def lone(self, line: LoneLine) -> Iterator[str]:
        style = self._style
        words = (
            style(line.location),
            style(line.id, "strong"),
            style(line.verdict, line.verdict),
            style(line.requirements),
        )
        yield "  ".join(filter(None, words))

    def finding(self, finding: FindingChange) -> Iterator[str]:
        style = self._style
        word, message = (
            style(state_word(finding), finding_tone(finding)),
            style(finding.message or f"was: {finding.old_message}"),
        )
        yield f"{self._place(finding.location)}{word}  {self._subjects(finding.subjects)}  {message}"
        yield f"  {style(reference(finding), 'faint')}"
        yield from (style(f"  {label}: {text}") for label, text in finding_facts(finding))
        yield from self._names("also", finding.subjects[1:])

    def concern(self, concern: Concern) -> Iterator[str]:
        word = self._style(concern.severity, TONES[concern.severity])
        words = (word, self._subjects(concern.subjects), self._style(concern.message))
        yield self._place(concern.location) + "  ".join(filter(None, words))
        yield from self._names("also", concern.subjects[1:])

    def _place(self, location: Location | None) -> str:
        return f"{self._style(location)}  " if location else ""

    def _subjects(self, names: Sequence[str]) -> str:
        more = f" and {len(names) - 1:,} more" if len(names) > 1 else ""
        return self._style(names[0] + more, "strong") if names else ""

    def _names(self, label: str, names: Sequence[str]) -> Iterator[str]:
        if shown := names[: self._most_others]:
            yield self._style(f"  {label}: {', '.join(shown)}{', ...' if len(names) > len(shown) else ''}")
