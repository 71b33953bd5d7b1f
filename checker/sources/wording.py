"""Small pieces of English that messages and reports share."""

import re
from collections.abc import Iterable

_WORD = re.compile(r"(a|[a-z][a-z'-]+)([,:;]?( |$))")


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


def as_words(name: str) -> str:
    """A name or a dotted path as words."""
    return name.replace(".", " ").replace("_", " ")


def sentence(text: str) -> str:
    """With a capital, unless it starts with a field's dotted name or a symbol such as dB or αw."""
    return text[0].upper() + text[1:] if _WORD.match(text) else text
