"""The project that holds for each folder, and what its files are read with."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from checker.audit.project import NO_PROJECT, Project, find_project_file, read_project
from checker.readers.context import ReadingContext
from checker.readers.reading import Reading
from checker.rulesets.choice import RulesetChoice
from checker.sources.trees import Mapping


class Settings(NamedTuple):
    project: Project
    context: ReadingContext


def settings_of(
    project: Project, ruleset: str | None, progress: Callable[[str], None] = lambda _: None, *, is_design: bool = False
) -> Settings:
    """`ruleset` is the one that the command line names. Raises InputError if it, or the project's, is faulty."""
    return Settings(project, ReadingContext(project.tree, RulesetChoice(ruleset, project.tree), progress, is_design))


class Projects:
    """Reads each project file once. What is wrong with it joins the reading."""

    def __init__(
        self, ruleset: str | None, progress: Callable[[str], None], reading: Reading, *, is_design: bool = False
    ) -> None:
        self._ruleset, self._progress, self._reading, self._is_design = ruleset, progress, reading, is_design
        self._settings: dict[Path | None, Settings | None] = {}
        self._files: dict[Path, Path | None] = {}

    def file_for(self, folder: Path) -> Path | None:
        """The project file that holds for a folder."""
        if folder not in self._files:
            self._files[folder] = find_project_file(folder)
        return self._files[folder]

    def of_folder(self, folder: Path) -> Settings | None:
        """None if the folder's project file or its ruleset is faulty."""
        file = self.file_for(folder)
        key = file and file.resolve()
        if key not in self._settings:
            self._settings[key] = None
            with self._reading.collect_errors(folder):
                project = read_project(file) if file else NO_PROJECT
                self._settings[key] = settings_of(project, self._ruleset, self._progress, is_design=self._is_design)
                if file:
                    self._reading.files.append(file)
        return self._settings[key]

    def of_workbook(self, tree: Mapping) -> Settings | None:
        """From the settings that a workbook has brought along. None if they or their ruleset are faulty."""
        from checker.audit.design.project_copies import project_of_copy

        with self._reading.collect_errors(Path(tree.location.file)):
            settings = settings_of(project_of_copy(tree), self._ruleset, self._progress, is_design=self._is_design)
            name, sheet = Path(tree.location.file).name, tree.location.sheet
            self._reading.notes.append(f"{name} has no project file, so its sheet '{sheet}' stands in for one.")
            return settings
        return None
