"""All that follows from a tab's files as they are at one moment. Each part is worked out when a screen needs it."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar, cast

from checker.api.checking import check
from checker.authoring.project_contents import ProjectContents, Role, role_of
from checker.authoring.sheet_previews import SheetPreview
from checker.reports.html.findings import Findings, findings_of
from checker.results.details import Details
from checker.results.marks import Mark
from checker.results.result import Result, details_of
from checker.results.sections import Section
from checker.sources.problems import Problem, input_error

T = TypeVar("T")

PROJECT_FILE = "acoustilint.yaml"


class Snapshot:
    def __init__(self, progress: Callable[[str], None]) -> None:
        self._progress = progress
        self._kept: dict[object, Any] = {}

    @cached_property
    def contents(self) -> ProjectContents:
        return ProjectContents(Path(PROJECT_FILE))

    @cached_property
    def checked(self) -> dict[str, Role]:
        """The files that the project lists."""
        return {path.as_posix(): role_of(path) for paths in self.contents.files.values() for path in paths}

    @property
    def tables(self) -> list[str]:
        return [name for name, role in self.checked.items() if role == "table"]

    @property
    def models(self) -> list[Path]:
        return [path for paths in self.contents.model_files.values() for path in paths]

    @property
    def has_verdict(self) -> bool:
        """A project that lists no files would stand for its whole folder, which is not what the page shows."""
        return bool(self.contents.files or self.contents.is_faulty)

    def require_verdict(self) -> None:
        if not self.has_verdict:
            raise input_error("there is no file to check", code="nothing-checked")

    @cached_property
    def result(self) -> Result:
        self.require_verdict()
        return check(Path(), progress=self._progress)

    @property
    def details(self) -> Details:
        return details_of(self.result)

    @cached_property
    def inputs(self) -> set[str]:
        """All the files that the verdict rests on."""
        return {path.as_posix() for path in self.details.inputs} if self.has_verdict else set()

    @cached_property
    def findings(self) -> Findings:
        return findings_of(self.details)

    @cached_property
    def sheets(self) -> list[SheetPreview]:
        return [sheet for name in self.tables for sheet in self.contents.sheets(Path(name))]

    def section_of(self, sheet: SheetPreview) -> Section | None:
        sections = (one for one in self.details.sections if one.file == sheet.file)
        return next((one for one in sections if one.table and one.table.location.sheet == sheet.name), None)

    def errors_of(self, sheet: SheetPreview) -> list[Problem]:
        """An error about a whole file stands with each of its sheets."""
        return [
            problem
            for problem in self.result.errors
            if (where := problem.location) and where.file == sheet.file and where.sheet in (sheet.name, None)
        ]

    def marks(self, section: Section) -> dict[int, list[Mark]]:
        return self.kept(section, section.marks)

    def kept(self, key: object, work_out: Callable[[], T]) -> T:
        if key not in self._kept:
            self._kept[key] = work_out()
        return cast(T, self._kept[key])
