"""acoustilint.yaml: a project's files, ruleset, shared values, column names and waivers."""

import datetime
import os
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from checker.evaluation.causes import Waiver
from checker.rulesets.validation import read_schema, violations
from checker.sources.cache import cached
from checker.sources.files import referred_path
from checker.sources.paths import absolute_path
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Mapping, Scalar
from checker.sources.wording import quoted
from checker.sources.yaml_files import parse_documents, read_text

PROJECT_FILES = ("acoustilint.yaml", "acoustilint.yml")
SCHEMA_FILE = Path(__file__).with_name("project.schema.yaml")


@dataclass(frozen=True, slots=True, eq=False)
class Project:
    """`tree` is the validated file. A folder with no project file has NO_PROJECT."""

    file: Path | None
    tree: Mapping
    waivers: tuple[Waiver, ...] = ()

    @property
    def folder(self) -> Path:
        return self.file.parent if self.file else Path()

    def path(self, name: Scalar) -> Path:
        return referred_path(name.text, self.folder, name.location)


NO_PROJECT = Project(None, Mapping({}, {}, Location("")))


def is_project_file(path: Path) -> bool:
    return path.name.lower() in PROJECT_FILES


def own_project_file(folder: Path) -> Path | None:
    """In any letter case, as Windows would find it."""
    for name in PROJECT_FILES:
        if os.path.lexists(folder / name):
            return folder / name
    with suppress(OSError, ValueError), os.scandir(folder) as entries:
        if names := sorted(entry.name for entry in entries if entry.name.lower() in PROJECT_FILES):
            return folder / names[0]
    return None


def find_project_file(folder: Path) -> Path | None:
    """The nearest one in the folder or above it, by a path as relative as the folder's."""
    absolute = absolute_path(folder)
    for steps, above in enumerate((absolute, *absolute.parents)):
        if file := own_project_file(above):
            return Path(os.path.normpath(folder.joinpath(*[".."] * steps, file.name)))
    return None


def read_project(file: Path) -> Project:
    return parse_project(read_text(file) if not file.is_file() or file.stat().st_size else "", file)


# The page reads the same text several times for each change.
@lru_cache(maxsize=2)
def parse_project(text: str, file: Path) -> Project:
    documents = list(parse_documents(text, str(file))) or [Mapping({}, {}, Location(str(file), 1, 1))]
    tree = documents[0]
    if len(documents) > 1 or not isinstance(tree, Mapping):
        raise input_error(
            "the project file must be one mapping of keys to values", Location(str(file), 1, 1), code="project"
        )
    content = [str(file).encode(), text.encode(), SCHEMA_FILE.read_bytes()]
    if problems := cached("project", content, lambda: violations(tree, read_schema(SCHEMA_FILE)), is_users=True):
        raise InputError(*dict.fromkeys(problems))
    return Project(file, tree, tuple(map(_waiver, tree.mappings("waivers"))))


def _waiver(node: Mapping) -> Waiver:
    try:
        until = datetime.date.fromisoformat(node.text("until")) if "until" in node.values else None
    except ValueError:
        message = f"{quoted(node.text('until'))} is not a date written as 2027-03-31"
        raise input_error(message, node.values["until"].location, code="project") from None
    return Waiver(node.text("rule"), node.texts("subjects"), node.text("reason"), until, node.location)
