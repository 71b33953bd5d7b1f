"""Which names of pools are the same, and which may be slips of the pen."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection

from checker.sources.wording import did_you_mean, quoted

# A shorter word is a label, as in "Train A" or "Hall NE", and one letter then makes another name.
_SHORTEST_WORD = 4
# A longer text is no name, and comparing all of it would be slow.
_LONGEST_NAME = 80


def folded(name: str) -> str:
    """Case, accents, spaces and punctuation do not count, except between two numbers: 1-11 is not 11-1."""
    return _joined(_words(name)) or name


def _joined(words: list[str]) -> str:
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))


def _words(name: str) -> list[str]:
    letters = (letter for letter in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(letter))
    return re.findall(r"\d+|[^\W\d_]+", "".join(letters))


def doubts(names: dict[str, str], uses: Counter[str], declared: Collection[str], section: str) -> dict[str, str]:
    """Why each doubtful name is so, by its folded form. `names` has how each is first written."""
    if declared:
        known = [names[key] for key in declared]
        return {
            key: f"{quoted(name)} is not declared under '{section}'{did_you_mean(name, known)}"
            for key, name in names.items()
            if key not in declared
        }
    found: dict[str, str] = {}
    commoner: dict[str, str] = {}
    for key, _ in uses.most_common():
        forms = _with_a_letter_dropped(names[key])
        if other := next((commoner[form] for form in forms if form in commoner), None):
            way_out = f"correct it, or declare both under '{section}'"
            found[key] = f"{quoted(names[key])} is almost the same as {quoted(other)}; {way_out}"
        else:
            commoner |= dict.fromkeys(forms, names[key])
    return found


def _with_a_letter_dropped(name: str) -> list[str]:
    """Two names share one of these forms if a letter is added, lost, changed or swapped, or an O stands for a 0."""
    words = _words(name[:_LONGEST_NAME])
    variants = [words]
    for at, word in enumerate(words):
        if len(word) >= _SHORTEST_WORD and word.isalpha():
            shorter = (word[:cut] + word[cut + 1 :] for cut in range(len(word)))
            variants += ([*words[:at], one, *words[at + 1 :]] for one in shorter)
    return [_joined(variant).replace("o", "0") for variant in variants]
