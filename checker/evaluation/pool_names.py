"""Which names of pools are the same, and which may be slips of the pen."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection
from itertools import groupby

from checker.rulesets.model import Pooling
from checker.sources.wording import did_you_mean, quoted

# A shorter word is a label, as in "Train A" or "Hall NE", and one letter then makes another name.
_SHORTEST_WORD = 4
# A longer text is no name, and comparing all of it would be slow.
_LONGEST_NAME = 80
# Of the names with the same numbers and initials, only the commonest are compared word by word, for the same reason.
_MOST_COMPARED = 30
_SEPARATORS = re.compile(r"[,;/&+\n]|\band\b", re.IGNORECASE)


def folded(name: str) -> str:
    """Case, accents, spaces and punctuation do not count, except between two numbers: 1-11 is not 11-1."""
    return _joined(_words(name)) or name


def _joined(words: list[str]) -> str:
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))


def _words(name: str) -> list[str]:
    letters = (letter for letter in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(letter))
    return re.findall(r"\d+|[^\W\d_]+", "".join(letters))


def doubts(names: dict[str, str], uses: Counter[str], declared: Collection[str], pooling: Pooling) -> dict[str, str]:
    """Why each doubtful name is so, by its folded form. `names` has how each is first written."""
    section = pooling.section
    if declared:
        known = [names[key] for key in declared]
        return {
            key: f"{quoted(name)} is not declared under '{section}'{did_you_mean(name, known)}"
            for key, name in names.items()
            if key not in declared
        }
    found: dict[str, str] = {}
    commoner: dict[str, str] = {}
    by_outline: dict[tuple[str, ...], list[tuple[list[str], str]]] = defaultdict(list)
    for key, _ in uses.most_common():
        name, way_out = names[key], f"correct it, or declare both under '{section}'"
        forms, words = _with_a_letter_dropped(name), _telling_words(name, pooling.noun)
        similar = by_outline[_outline(words)]
        slips = (commoner[form] for form in forms if form in commoner)
        variants = (other for theirs, other in similar[:_MOST_COMPARED] if _are_variants(words, theirs))
        pieces = (names[piece] for piece in map(folded, _SEPARATORS.split(name)) if piece != key and piece in names)
        if other := next(slips, None) or next(variants, None):
            found[key] = f"{quoted(name)} is almost the same as {quoted(other)}; {way_out}"
        elif other := next(pieces, None):
            found[key] = f"{quoted(name)} seems to name {quoted(other)} among others; {way_out}"
        else:
            commoner |= dict.fromkeys(forms, name)
            similar.append((words, name))
    return found


def _telling_words(name: str, noun: str) -> list[str]:
    """The numbers in their order, then the words by their initials. "Area 01" says no more than "1"."""
    words = [word for word in _words(name[:_LONGEST_NAME]) if word not in (noun, "the")]
    numbers = [word.lstrip("0") or "0" for word in words if word.isdigit()]
    return numbers + sorted((word for word in words if not word.isdigit()), key=lambda word: word[0])


def _outline(words: list[str]) -> tuple[str, ...]:
    return tuple(word if word.isdigit() else word[0] for word in words)


def _are_variants(words: list[str], others: list[str]) -> bool:
    """For two names of one outline."""
    return all(_is_variant(*sorted(pair, key=len)) for pair in zip(words, others, strict=True))


def _is_variant(shorter: str, longer: str) -> bool:
    """Whether it is the same word, an abbreviation, or the word with a slip or with other vowels."""
    if len(longer) < _SHORTEST_WORD:
        return shorter == longer
    letters = iter(longer)
    is_abbreviation = all(letter in letters for letter in shorter)
    is_slip = not set(_with_a_letter_dropped(shorter)).isdisjoint(_with_a_letter_dropped(longer))
    return is_abbreviation or is_slip or _consonants(shorter) == _consonants(longer)


def _consonants(word: str) -> list[str]:
    return [letter for letter, _ in groupby(word) if letter not in "aeiouy"]


def _with_a_letter_dropped(name: str) -> list[str]:
    """Two names share one of these forms if a letter is added, lost, changed or swapped, or an O stands for a 0."""
    words = _words(name[:_LONGEST_NAME])
    variants = [words]
    for at, word in enumerate(words):
        if len(word) >= _SHORTEST_WORD and word.isalpha():
            shorter = (word[:cut] + word[cut + 1 :] for cut in range(len(word)))
            variants += ([*words[:at], one, *words[at + 1 :]] for one in shorter)
    return [_joined(variant).replace("o", "0") for variant in variants]
