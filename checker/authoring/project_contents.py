"""What a project holds before it is checked: its files and what each is for, its rulesets and its kinds."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal

from checker.audit.discovery import entry_files, walk
from checker.audit.model_files import model_entries
from checker.audit.project import NO_PROJECT, Project, is_project_file, read_project
from checker.audit.settings import settings_of
from checker.authoring.sheet_previews import SheetPreview, sheet_previews
from checker.authoring.starters import flattened, starter_example
from checker.readers.context import ReadingContext
from checker.readers.registry import DOCUMENT_SUFFIXES, SUFFIXES, UNREAD_SUFFIXES, is_a_form, is_a_model
from checker.rulesets.loading import TABLE_RULESET, default_rulesets, load_for_checking
from checker.rulesets.model import Kind, Ruleset
from checker.sources import pictures
from checker.sources.problems import InputError
from checker.sources.trees import Mapping, Scalar
from checker.sources.yaml_files import parse_documents, parse_mapping, read_text

Role = Literal["project", "ruleset", "systems", "document", "table", "model", "picture", "other"]

DATA_SUFFIXES = (*SUFFIXES, *UNREAD_SUFFIXES)
# A browser saves a second download as "acoustilint (1).yaml".
_PROJECT_NAME = re.compile(r"acoustilint\b.*\.ya?ml", re.IGNORECASE)
_ONLY_IN_PROJECTS = {"files", "columns", "waivers", "id_columns", "skip_rows", "models"}


def role_of(path: Path) -> Role:
    """A file that cannot be read counts as design data, so that the check says what is wrong with it."""
    suffix = path.suffix.lower()
    if _PROJECT_NAME.fullmatch(path.name):
        return "project"
    if suffix in DOCUMENT_SUFFIXES:
        return _role_of_document(path)
    if is_a_model(path):
        return "model"
    if suffix in DATA_SUFFIXES:
        return "document" if is_a_form(path) else "table"
    return "picture" if suffix in pictures.SUFFIXES else "other"


def _role_of_document(path: Path) -> Role:
    with suppress(InputError):
        documents = list(parse_documents(read_text(path), str(path)))
        if len(documents) == 1 and isinstance(first := documents[0], Mapping):
            keys = first.values.keys() - {"format", "title", "standard", "$schema"}
            if keys & _ONLY_IN_PROJECTS and "kind" not in keys:
                return "project"
            if "ruleset" in keys:
                return "ruleset"
            if {key for key in keys if not key.startswith("x-")} == {"kind", "systems"}:
                return "systems"
    return "document"


class ProjectContents:
    """What is wrong with the project is left for the check to report. As little as possible is withheld for it."""

    def __init__(self, file: Path) -> None:
        self._project: Project = NO_PROJECT
        with suppress(InputError):
            self._project = read_project(file)
        self.is_faulty = self._project is NO_PROJECT

    @cached_property
    def files(self) -> dict[str, list[Path]]:
        """Each entry of `files`, with the files that it stands for. They are none if it is missing or out of reach."""
        return self._found(self._project.tree.scalars("files"), lambda path: not is_a_model(path))

    @cached_property
    def model_files(self) -> dict[str, list[Path]]:
        """The same for `models`."""
        return self._found(model_entries(self._project), is_a_model)

    def _found(self, entries: list[Scalar], is_meant: Callable[[Path], bool]) -> dict[str, list[Path]]:
        found: dict[str, list[Path]] = {}
        for entry in entries:
            found[entry.text] = []
            with suppress(InputError, OSError):
                for path in entry_files(self._project, entry):
                    inner = filter(is_meant, walk(path, into_projects=True)) if path.is_dir() else [path]
                    found[entry.text] += (file for file in inner if file.is_file() and not is_project_file(file))
        return found

    @property
    def supporting(self) -> set[Path]:
        """The files of its ruleset, its systems and its baseline."""
        paths = set(map(Path, self.ruleset.files))
        for name in (*self._project.tree.scalars("systems"), *self._project.tree.scalars("baseline")):
            with suppress(InputError):
                paths.add(self._project.path(name))
        return paths

    @cached_property
    def _context(self) -> ReadingContext:
        with suppress(InputError):
            context = settings_of(self._project, None).context
            context.rulesets.main_kind()
            return context
        return settings_of(NO_PROJECT, None).context

    @property
    def ruleset(self) -> Ruleset:
        return self._context.rulesets.main_kind()[0]

    @property
    def kind(self) -> Kind:
        """That of its tables, systems and defaults."""
        return self._context.rulesets.main_kind()[1]

    @property
    def usual_fields(self) -> set[str]:
        """Those that the kind's own example states."""
        return _usual_fields(self._project.tree.text("ruleset") or TABLE_RULESET, self.kind)

    @cached_property
    def kinds(self) -> dict[str, tuple[Ruleset, Kind]]:
        """Every kind of document that can be checked, with the ruleset that would check it."""
        rulesets = {name: load_for_checking(ruleset) for name, ruleset in default_rulesets().items()}
        if own := self._project.tree.text("ruleset"):
            with suppress(InputError):
                chosen = load_for_checking(own, self._project.folder)
                rulesets |= dict.fromkeys(chosen.kinds, chosen)
        return {name: (ruleset, ruleset.kinds[name]) for name, ruleset in rulesets.items()}

    @cached_property
    def worksheets(self) -> dict[str, str]:
        """Each worksheet, with the ruleset to work it by: the project's, if that has it."""
        found = dict.fromkeys(load_for_checking(TABLE_RULESET).worksheets.values, TABLE_RULESET)
        if own := self._project.tree.text("ruleset"):
            with suppress(InputError):
                found |= dict.fromkeys(load_for_checking(own, self._project.folder).worksheets.values, own)
        return found

    def kind_of(self, path: Path) -> Kind:
        """That of a file with one document. Raises InputError."""
        document = parse_mapping(read_text(path), str(path), "to be shown as a form, the file")
        return self._context.rulesets.kind_of(document)[1] if document.text("kind") else self.kind

    def sheets(self, path: Path) -> list[SheetPreview]:
        with suppress(InputError):
            return sheet_previews(path, self._context)
        return []


@lru_cache(maxsize=4)
def _usual_fields(ruleset: str, kind: Kind) -> set[str]:
    with suppress(InputError):
        return {name for name, _ in flattened(starter_example(ruleset, kind), "")}
    return set()
