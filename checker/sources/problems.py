"""Places in files, and what is wrong at them."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

# docs/output.md says what each means.
Code = Literal[
    "file",
    "limit",
    "syntax",
    "structure",
    "value",
    "id",
    "table",
    "spectrum",
    "contradiction",
    "evidence",
    "project",
    "ruleset",
    "usage",
    "nothing-checked",
]


class Location(NamedTuple):
    """A place in a file, counted from 1. In a table, `line` is the row as the user sees it."""

    file: str
    line: int | None = None
    column: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            place = f"{self.file}[{self.sheet}]"
            if self.cell:
                return f"{place}!{self.cell}"
            return f"{place}:{self.line}" if self.line else place
        if self.cell and self.line is None:
            return f"{self.file}:{self.cell}"
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)


@dataclass(frozen=True, slots=True)
class Problem:
    """Input that cannot be used. `excerpt` shows an expression with the spot underlined.

    `code` is its kind, for programs. `subjects` are the ids of those that have the verdict `error` because of it.
    """

    message: str
    location: Location | None = None
    excerpt: str = ""
    code: Code = field(default="structure", compare=False)
    subjects: tuple[str, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else self.message


class InputError(Exception):
    """Raised where reading cannot go on."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


class LimitError(InputError):
    """A file is past a limit, so even what was read of it is not checked."""


def input_error(message: str, location: Location | None = None, *, code: Code) -> InputError:
    return InputError(Problem(message, location, code=code))
