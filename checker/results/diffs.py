"""How two revisions differ: what the Python API returns, and all that a report of it is made from."""

from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from checker.results.result import Lazy
from checker.results.values import Plain
from checker.sources.problems import Location, Problem
from checker.sources.wording import counted

WORSE, REVIEW = "worse", "review"
EXIT_STATUSES = {"same": 0, "changed": 0, REVIEW: 3, WORSE: 1, "error": 2}
# What can become of a finding, the gravest first. docs/revisions.md says what each means.
FINDING_STATES = ("new", "worse", "hidden", "waived", "baselined", "different", "better", "resolved")


@dataclass(frozen=True, slots=True)
class Stated:
    """What one revision says of a field. `origin` is the system or the defaults that it is inherited from.

    `state` is "given", "absent", "none", "pending" or "unreadable". `value` is in `unit`, and None unless it is given.
    """

    state: str
    text: str
    value: Plain = field(default=None, hash=False)
    unit: str = ""
    origin: str = ""


@dataclass(frozen=True, slots=True)
class FieldChange:
    """`name` is the `field` with the part that it belongs to, such as porous[2].thickness."""

    field: str
    name: str
    before: Stated
    after: Stated


@dataclass(frozen=True, slots=True)
class ChangedLine:
    """`before` and `after` are its verdicts, or "skipped". `reason` says why it is skipped now, if it is."""

    id: str
    fields: tuple[str, ...]
    before: str
    after: str
    changes: tuple[FieldChange, ...]
    location: Location
    old_location: Location
    reason: str = ""


@dataclass(frozen=True, slots=True)
class LoneLine:
    """A line that only one revision has. `requirements` is what it must meet, such as "acoustic class B"."""

    id: str
    verdict: str
    requirements: str
    location: Location


@dataclass(frozen=True, slots=True)
class InheritedChange:
    """Changes that reach all these subjects from a system or the defaults."""

    origin: str
    changes: tuple[FieldChange, ...]
    subjects: tuple[str, ...]
    location: Location


@dataclass(frozen=True, slots=True)
class OwnChange:
    """Subjects whose own values and verdicts changed in the same way. `location` is that of the first."""

    changes: tuple[FieldChange, ...]
    before: str
    after: str
    subjects: tuple[str, ...]
    location: Location
    reason: str = ""


@dataclass(frozen=True, slots=True)
class FindingChange:
    """What became of one finding of all these subjects. `before` and `after` are outcomes, or None where there is none.

    Missing data is one entry, however many `rules` need it.
    """

    state: str
    rules: tuple[str, ...]
    citation: str
    level: str
    before: str | None
    after: str | None
    old_message: str
    message: str
    subjects: tuple[str, ...]
    location: Location
    fix: str = ""
    waiver: str = ""


@dataclass(frozen=True, slots=True)
class Concern:
    """A reason for the exit status. Its `severity` is "worse" or "review", and its `code` is its kind, for programs."""

    severity: str
    code: str
    message: str
    subjects: tuple[str, ...] = ()
    location: Location | None = None


@dataclass(frozen=True, slots=True)
class Revision:
    """One side, as `check` sees it. `not_read` names each file, sheet, column and row that was set aside."""

    path: str
    summary: str
    standards: tuple[str, ...]
    inputs: tuple[Path, ...]
    not_read: tuple[str, ...]


@dataclass(frozen=True)
class Diff:
    """What changed from one revision to the next. `changed` is built when it is first read.

    `inherited` and `own` hold the same changes as `changed`, with each cause once. `renamed` pairs old and new ids.
    """

    title: str
    old: Revision
    new: Revision
    changed: Lazy[tuple[ChangedLine, ...]] = Lazy()  # noqa: RUF009 (a descriptor, not a default)
    changed_count: int = 0
    unchanged: int = 0
    added_lines: tuple[LoneLine, ...] = ()
    removed_lines: tuple[LoneLine, ...] = ()
    renamed: tuple[tuple[str, str], ...] = ()
    inherited: tuple[InheritedChange, ...] = ()
    own: tuple[OwnChange, ...] = ()
    findings: tuple[FindingChange, ...] = ()
    concerns: tuple[Concern, ...] = ()
    errors: tuple[Problem, ...] = ()
    notes: tuple[str, ...] = ()
    # What its subjects are called, such as "line".
    noun: str = "subject"
    # Whether text and HTML leave nothing out for the sake of size.
    all_changes: bool = False

    @property
    def verdict(self) -> str:
        """One of "same", "changed", "review", "worse" and "error"."""
        if self.errors:
            return "error"
        if self.concerns:
            return WORSE if any(concern.severity == WORSE for concern in self.concerns) else REVIEW
        differs = self.changed_count or self.added_lines or self.removed_lines or self.findings
        return "changed" if differs else "same"

    @property
    def summary(self) -> str:
        """Such as "6 lines: 1 added, 1 removed, 3 changed, 1 unchanged."."""
        numbers = {word: number for word, number in self.counts.items() if number}
        each = ", ".join(f"{number:,} {word}" for word, number in numbers.items())
        text = f"{counted(sum(numbers.values()), self.noun)}: {each}" if numbers else "Nothing was compared"
        return f"{text}; {counted(len(self.errors), 'error')} in the input." if self.errors else f"{text}."

    @property
    def counts(self) -> dict[str, int]:
        lone = {"added": len(self.added_lines), "removed": len(self.removed_lines)}
        return lone | {"changed": self.changed_count, "unchanged": self.unchanged}

    @property
    def exit_status(self) -> int:
        return EXIT_STATUSES[self.verdict]

    @property
    def added(self) -> tuple[str, ...]:
        return tuple(line.id for line in self.added_lines)

    @property
    def removed(self) -> tuple[str, ...]:
        return tuple(line.id for line in self.removed_lines)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(getattr(self, one.name) for one in fields(self))
