"""What a reader gives back."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.language.types import Constant
from checker.records.accounts import SetAside
from checker.records.batches import Batch
from checker.records.parsed import ParsedRecord
from checker.records.workbooks import WorkbookAccount
from checker.rulesets.model import Evidence
from checker.sources.problems import InputError, LimitError, Location, Problem
from checker.sources.trees import Mapping

if TYPE_CHECKING:
    from checker.records.models import Pipeline

# What a cited document proves, by field: a value, a whole group, or None where that is unknown.
# Or else why it proves nothing.
Proof = dict[str, Constant | ParsedRecord | None] | Problem
Proofs = dict[tuple[Path, str], Proof]


class CitedFile(NamedTuple):
    """A document that another names as its evidence."""

    path: Path
    evidence: Evidence

    @property
    def key(self) -> tuple[Path, str]:
        """Its key in Proofs."""
        return self.path.resolve(), self.evidence.kind


@dataclass(slots=True)
class Reading:
    """A reader goes on after a fault, and notes it in `problems`. `files` are all that its batches rest on.

    A reader never checks anything. It lists `unchecked_evidence`, and is called again once that has been checked.
    """

    batches: list[Batch] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    unchecked_evidence: list[CitedFile] = field(default_factory=list)
    workbooks: list[WorkbookAccount] = field(default_factory=list)
    pipelines: list["Pipeline"] = field(default_factory=list)
    # What every report must say of how the input was read.
    notes: list[str] = field(default_factory=list)
    # The settings that a workbook outside any project has brought along. It must be read again with them.
    own_project: Mapping | None = None

    def add(self, other: "Reading") -> None:
        """Take in all but its batches and pipelines."""
        self.problems += other.problems
        self.files += other.files
        self.set_aside += other.set_aside
        self.notes += other.notes
        self.unchecked_evidence += other.unchecked_evidence
        self.workbooks += other.workbooks

    @contextmanager
    def collect_errors(self, path: Path) -> Iterator[None]:
        try:
            yield
        except LimitError as error:
            self.problems += (replace(each, location=each.location or Location(str(path))) for each in error.problems)
        except InputError as error:
            self.problems += error.problems
        except OSError as error:
            where = Location(str(error.filename or path))
            self.problems.append(Problem(f"cannot read this: {error.strerror}", where, code="file"))
