"""The words of a header, spelt out: "InsulThk", "INS_THK" and "Dämmdicke" are all "insulation thickness"."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from checker.rulesets.vocabulary import words

Words = frozenset[str]

_SHORTEST_CUT = 4
_SHORTEST_PIECE = 3
_SHORTEST_ENDING = 5
_LONGEST_WORD = 40
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_DOTTED_LETTER = re.compile(r"\b([A-Za-z])\.(?=[A-Za-z]\b)")
_ELISION = re.compile(r"\b[ld]['’](?=\w)", re.IGNORECASE)
_NUMBER_SIGN = re.compile(r"\bn\s?°", re.IGNORECASE)
_MARKS = ("*", ":", "&", "?")
# German, Dutch and Norwegian put these between the parts of a compound.
_LINKS = ("", "s", "n")


class HeaderWords:
    """`own` are the texts that name fields. `others` are those that name anything else."""

    def __init__(self, abbreviations: Mapping[str, str], own: Iterable[str], others: Iterable[str]) -> None:
        self._spelt = {word: [word] for text in (*own, *abbreviations.values()) for word in _split(text)}
        for short, long in abbreviations.items():
            self._spelt["".join(words(short))] = list(_split(long))
        self._unsure = {"".join(words(short)) for short, long in abbreviations.items() if long.endswith("?")}
        self._own = set(self._spelt)
        for text in others:
            for word in _split(text):
                self._spelt.setdefault(word, [word])
        self._seen: dict[str, list[str]] = {}

    def of(self, text: str) -> Words:
        return frozenset(spelt for word in _split(text) for spelt in self._spell(word))

    def sure_of(self, text: str) -> Words:
        """Without the words that have another meaning too."""
        return frozenset(spelt for word in _split(text) if word not in self._unsure for spelt in self._spell(word))

    def knows(self, word: str) -> bool:
        return word in self._spelt

    def has_unsure(self, text: str) -> bool:
        """Whether one of its words has another meaning too, as "WT" has."""
        return not self._unsure.isdisjoint(_split(text))

    def is_unsure_alone(self, text: str) -> bool:
        return self._unsure.issuperset(_split(text))

    def _spell(self, word: str) -> list[str]:
        if word in self._spelt:
            return self._spelt[word]
        if word not in self._seen:
            found = None
            if word.isalpha() and len(word) <= _LONGEST_WORD:
                found = self._singular(word) or self._completed(word) or self._pieces(word) or self._ending(word)
            self._seen[word] = found or [word]
        return self._seen[word]

    def _singular(self, word: str) -> list[str] | None:
        for ending in ("s", "es", "en"):
            if word.endswith(ending) and len(stem := word.removesuffix(ending)) > 2 and stem in self._spelt:
                return self._spelt[stem]
        return None

    def _pieces(self, word: str) -> list[str] | None:
        """The known words that are run together in it, as few as can be."""
        # For each position, the fewest pieces that make up the rest of the word.
        best: dict[int, list[str]] = {len(word): []}
        for start in reversed(range(len(word) - 1)):
            ways = [
                [word[start:end], *best[end + len(link)]]
                for end in range(start + 2, len(word) + 1)
                if self._is_piece(word[start:end], is_first=not start)
                for link in (_LINKS if end - start > _SHORTEST_PIECE else [""])
                if word.startswith(link, end) and end + len(link) in best
            ]
            if ways:
                best[start] = min(ways, key=lambda way: (len(way), not self._own.issuperset(way)))
        pieces = best.get(0, [])
        # Almost any word can be put together from pieces of two letters.
        if len(word) < 4 or sum(len(piece) < _SHORTEST_PIECE for piece in pieces) > 1:
            return None
        return [spelt for piece in pieces for spelt in self._spelt[piece]]

    def _is_piece(self, text: str, *, is_first: bool) -> bool:
        """A filler or any word of two letters may only lead: "DESTEMP", "OPPRES"."""
        if is_first:
            return text in self._spelt
        return bool(self._spelt.get(text)) and (len(text) >= _SHORTEST_PIECE or text in self._own)

    def _completed(self, word: str) -> list[str] | None:
        """The word that this is the start of, unless it could be one of ours and also another."""
        if len(word) < _SHORTEST_CUT:
            return None
        longer = [known for known in self._spelt if known.startswith(word)]
        meanings = {tuple(self._spelt[known]) for known in longer}
        if len(meanings) == 1 or (longer and not self._own.intersection(longer)):
            return self._spelt[longer[0]]
        # "Insulat" goes on as its abbreviation "insul" does.
        shorter = (self._spelt.get(word[:end]) for end in range(_SHORTEST_CUT, len(word)))
        return next((spelt for spelt in shorter if spelt and tuple(spelt) in meanings), None)

    def _ending(self, word: str) -> list[str] | None:
        """A compound is what its last part says, even if its first is not known: "Berechnungsdruck"."""
        for start in range(_SHORTEST_CUT, len(word) - _SHORTEST_ENDING + 1):
            if word[start:] in self._spelt:
                return [word[:start], *self._spelt[word[start:]]]
        return None


@lru_cache(maxsize=4096)
def _split(text: str) -> tuple[str, ...]:
    if text.isascii() and text.islower() and text.replace(" ", "").isalpha():
        return tuple(text.split())
    plain = _NUMBER_SIGN.sub("no ", _ELISION.sub("", text.replace("_", " ")))
    plain = _DOTTED_LETTER.sub(r"\1", re.sub("['’]", "", plain))
    return tuple(word for word in words(_CAMEL_CASE.sub(" ", plain)) if word not in _MARKS)
