"""Places in files, and what is wrong at them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Location(NamedTuple):
    """A place in a file, counted from 1. In a table, `line` is the row as the user sees it."""

    file: str
    line: int | None = None
    column: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            return f"{self.file}[{self.sheet}]" + (f"!{self.cell}" if self.cell else f":{self.line}" * bool(self.line))
        if self.cell and self.line is None:
            return f"{self.file}:{self.cell}"
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)


@dataclass(frozen=True, slots=True)
class Problem:
    """Input that cannot be used. `excerpt` shows an expression with the spot underlined."""

    message: str
    location: Location | None = None
    excerpt: str = ""

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else self.message


class InputError(Exception):
    """Raised where reading cannot go on."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


class TooMuchError(InputError):
    """A file is past a limit, so even what was read of it is not checked."""


def refusal(message: str, location: Location | None = None) -> InputError:
    return InputError(Problem(message, location))


def quoted(text: str, most: int = 60) -> str:
    """A user's text as a message shows it: in quotes, and cut short if it is long."""
    return f"'{text}'" if len(text) <= most else f"'{text[:most]}…'"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The tail of a message that offers the nearest known word, or nothing if none is near."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(word[:80].casefold(), by_folded, n=1, cutoff=0.7)
    return f"; did you mean '{by_folded[nearest[0]]}'?" if nearest else ""


def listed(words: Iterable[str], conjunction: str = "and", most: int = 12) -> str:
    """Words as a sentence lists them: "a, b and c"."""
    items = list(words)
    if len(items) > most:
        return f"{', '.join(items[:most])} and {len(items) - most:,} more"
    return f" {conjunction} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
