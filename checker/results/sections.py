"""The subjects of one document or one sheet, with all that was found about them."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import Run
from checker.results.accounts import Table, table_of
from checker.results.awards import FAILED
from checker.results.causes import CauseInfo
from checker.results.findings import FindingRow, finding_rows, findings_of
from checker.results.marks import Mark, MarkedValue, errors_of, marked_values, marks_of
from checker.results.subjects import (
    Finding,
    Subject,
    SubjectRow,
    subject_rows,
    subjects_of,
)
from checker.results.values import Value, headlines
from checker.sources.problems import Location
from checker.sources.wording import as_words

if TYPE_CHECKING:
    from checker.results.derived import SubjectValues
    from checker.results.explanations import RuleTrace
    from checker.results.sheet_copies import SheetCopy
    from checker.results.sheet_layouts import SheetLayout

T = TypeVar("T")


class Section:
    """Its subjects are known by their row, from 0. `is_list` is false for a document that is one subject.

    `category` is the title of the kind's `skip_without` field, such as the acoustic class, if it has one.
    """

    def __init__(self, audit: Audit, number: int, run: Run) -> None:
        self._audit, self._number, self._run = audit, number, run
        batch, kind = audit.batch, audit.batch.kind
        self.file, self.ids, self.size = batch.file, batch.ids, batch.records.size
        self.kind, self.standard = kind.name, batch.ruleset.id
        self.noun, self.is_list, self.headline = as_words(kind.schema.name), bool(kind.collection), kind.headline
        self.category = kind.schema.fields[kind.skip_without].title if kind.skip_without else ""

    @cached_property
    def table(self) -> Table | None:
        return table_of(self._audit.batch)

    @cached_property
    def verdicts(self) -> list[str]:
        return [VERDICTS[verdict] for verdict in self._run.verdicts[self._audit.table].tolist()]

    @cached_property
    def causes(self) -> list[CauseInfo]:
        """Rules of the level `input` are left out, because their failures are reported as errors."""
        causes = (cause for cause in self._audit.causes if cause.rule.level != "input")
        return [
            CauseInfo(cause, self._number, strict=self._run.strict, has_failed=self._has_failed(cause))
            for cause in causes
        ]

    def _has_failed(self, cause: Cause) -> bool:
        """It is looked up only where it changes the wording."""
        if not cause.rule.if_failed:
            return False
        return any(self.verdicts[row] in FAILED for row in cause.table.roots(cause.rows).tolist())

    @property
    def field_names(self) -> list[str]:
        return list(self._audit.batch.kind.schema.by_name())

    def location(self, row: int) -> Location:
        return self._audit.batch.location(row)

    def lines(self) -> list[int | None]:
        """Each subject's line in its file, or its row in its sheet."""
        rows = self._audit.batch.records.grid_rows
        return [self.location(row).line for row in range(self.size)] if rows is None else (rows + 1).tolist()

    def category_of(self, row: int) -> str:
        return self._categories[row]

    @cached_property
    def _categories(self) -> list[str]:
        entries, codes = self._audit.table.entries(self._audit.batch.kind.skip_without, np.arange(self.size))
        texts = [entry.value if isinstance(entry.value, str) else entry.text for entry in entries]
        return [*map(texts.__getitem__, codes.tolist())]

    def subjects(self, *, with_values: bool = True) -> Iterator[Subject]:
        return subjects_of(self._audit, self._run, with_values=with_values)

    def findings(self, *, all_outcomes: bool = False) -> list[Finding]:
        return findings_of(self._audit, all_outcomes=all_outcomes)

    def subject_rows(self, convert: Callable[[str, Value], T]) -> Iterator[SubjectRow[T]]:
        return subject_rows(self._audit, self._run, convert)

    def finding_rows(self, convert: Callable[[Finding], T], *, all_outcomes: bool) -> Iterator[FindingRow[T]]:
        return finding_rows(self._audit, convert, all_outcomes=all_outcomes)

    def headline_values(self, most: int) -> dict[int, dict[str, Value]]:
        """The headline values of the first `most` subjects that have any, by row."""
        return headlines(self._audit.table, self.headline, most)

    def errors(self) -> dict[int, list[Mark]]:
        return errors_of(self._audit)

    def marks(self) -> dict[int, list[Mark]]:
        return marks_of(self._audit, strict=self._run.strict)

    def marked_values(self, row: int, marks: list[Mark]) -> list[MarkedValue]:
        return marked_values(self._audit, row, marks)

    def values(self, row: int) -> "SubjectValues":
        from checker.results.derived import subject_values

        return subject_values(self._audit, row, self._run)

    def traces(self, row: int) -> list["RuleTrace"]:
        from checker.results.explanations import traces_of

        return traces_of(self._audit, self.ids[row])

    def sheet_layout(self) -> "SheetLayout":
        from checker.results.sheet_layouts import sheet_layout

        return sheet_layout(self._audit.batch)

    def sheet_copy(self) -> "SheetCopy":
        from checker.results.sheet_copies import sheet_copy

        return sheet_copy(self._audit.table)
