"""Recognise a table's keys as the trade writes them: "ASTM A312 TP316L" is austenitic stainless steel."""

import re
import unicodedata
from dataclasses import dataclass

from checker.language.types import Table

_WORD = re.compile(r"[^\W\d_]+|\d+|[^\s\w,./()-]")
_BETWEEN_WORDS = re.compile(r"(?<!\d) | (?!\d)")
_MOST_WORDS = 16


def words(text: str) -> list[str]:
    """Runs of letters, runs of digits and odd marks, without case or accents."""
    if text.isascii():
        return _WORD.findall(text.lower())
    folded = unicodedata.normalize("NFKD", text.casefold())
    return _WORD.findall("".join(letter for letter in folded if not unicodedata.combining(letter)))


def spelling(parts: list[str]) -> str:
    """The words run together. Numbers stay apart, so that 3.5 is not 35."""
    return _BETWEEN_WORDS.sub("", " ".join(parts))


@dataclass(frozen=True, slots=True, eq=False)
class Vocabulary:
    """`spellings` maps words run together to the key they mean, or to "" for filler."""

    table: Table
    spellings: dict[str, str]

    def recognise(self, text: str) -> str | None:
        """The most particular key that the text names. Every word must be known, and all must agree."""
        parts = words(text)
        keys = self._keys(parts) if len(parts) <= _MOST_WORDS else None
        if not keys:
            return None
        best = max(keys, key=lambda key: len(self.table.lineage(key)))
        return best if keys <= {*self.table.lineage(best)} else None

    def _keys(self, parts: list[str]) -> set[str] | None:
        if not parts:
            return set()
        for length in range(len(parts), 0, -1):
            key = self.spellings.get(spelling(parts[:length]))
            if key is not None and (rest := self._keys(parts[length:])) is not None:
                return rest | {key} - {""}
        return None
