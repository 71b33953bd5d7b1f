"""What the header of a column that is not read says about the fields that it could hold."""

from typing import NamedTuple

from checker.inputs.tables.header_units import splittings, stated_unit, tidied
from checker.inputs.tables.header_words import Words
from checker.inputs.tables.headers import LONGEST_HEADER, Headers
from checker.inputs.tables.project_columns import ALIAS, ID
from checker.quantities.units import Unit
from checker.rulesets.model import OtherColumns

_MEASUREMENTS = ("number", "count", "nominal-size", "schedule", "date")


class Possibilities(NamedTuple):
    """`targets` are fields, or the preset field, the likeliest first. The header spells out those in `named`.

    `is_other` says that the header is a known one of something else. It may still leave a few targets open.
    """

    targets: list[str]
    named: list[str]
    unit: Unit | None
    is_other: bool


class UnknownHeaders:
    def __init__(self, headers: Headers, other: OtherColumns) -> None:
        self._headers = headers
        quantities, things, labels, codes, ours = ({*map(headers.words.of, texts)} - {Words()} for texts in other)
        self._quantities, self._things, self._codes, self._ours = quantities, things, codes, ours
        self._label_words = Words().union(*labels, *codes)
        self._words_of: dict[str, Words] = {}
        for alias, targets in headers.aliases.items():
            for target in targets.keys() - {ID}:
                self._words_of[target] = self._words_of.get(target, Words()) | alias
        declared = {path: at for at, path in enumerate(headers.kind.shape.order)}
        self._targets = sorted(self._words_of, key=lambda name: declared.get(name.partition(".")[0], -1))

    def possibilities(self, header: str) -> Possibilities:
        header = tidied(header)[:LONGEST_HEADER]
        unit = stated_unit(header)
        label = next((label for label, text in splittings(header) if text), header) if unit else header
        words = Words(word for word in self._headers.words.of(label) if not word.isdigit())
        named = self._named(words)
        targets, is_other = self._left_open(words, unit)
        ranked = sorted({*named, *targets}, key=lambda name: self._rank(name, words, named))
        if unit:
            fields = self._headers.fields
            ranked = [
                name for name in ranked if name in fields and _takes(fields[name].form, fields[name].type.unit, unit)
            ]
        return Possibilities(ranked, [name for name in named if name in ranked], unit, is_other)

    def _rank(self, name: str, words: Words, named: list[str]) -> tuple[bool, int, int]:
        return name not in named, -len(words & self._words_of[name]), self._targets.index(name)

    def _named(self, words: Words) -> list[str]:
        """The targets whose alias stands in the header among other words, or that it names too briefly to be sure."""
        is_label = self._is_label(words) or _among(self._things, words) or _among(self._quantities, words)
        found = [
            target
            for alias, targets in self._headers.aliases.items()
            for target, sureness in targets.items()
            if (alias <= words and len(alias) > 1 and sureness == ALIAS) or (alias == words and not is_label)
        ]
        last_words = {name: self._headers.words.of(name.rpartition(".")[2]) for name in self._headers.fields}
        found += [name for name, last in last_words.items() if last == words and not is_label]
        return [target for target in dict.fromkeys(found) if target != ID]

    def _left_open(self, words: Words, unit: Unit | None) -> tuple[list[str], bool]:
        """The targets that the words do not rule out, and whether they name something else."""
        subjects = _among(self._quantities, words)
        if not subjects and not _among(self._ours, words):
            subjects = _among(self._things, words)
        if subjects:
            # What is another matter to one ruleset may be a field of the next.
            own = [
                name for name in self._targets if any(words >= some and some <= self._names(name) for some in subjects)
            ]
            return own, True
        if unit is None and self._is_label(words):
            return [name for name in self._targets if words <= self._names(name)], True
        targets = self._targets
        if words and all(map(self._headers.words.knows, words)):
            targets = [name for name in targets if words & self._words_of[name]] or targets
        if unit is None and _among(self._codes, words):
            targets = [name for name in targets if not self._is_measured(name) or self._last_word(name) in words]
        return targets, False

    def _names(self, name: str) -> Words:
        return self._headers.words.of(name)

    def _last_word(self, name: str) -> str:
        return name.replace("_", ".").rpartition(".")[2]

    def _is_measured(self, name: str) -> bool:
        return name in self._headers.fields and self._headers.fields[name].form in _MEASUREMENTS

    def _is_label(self, words: Words) -> bool:
        """A single letter beside a label is a part of it: "Rev A"."""
        return bool(words & self._label_words) and all(word in self._label_words or len(word) == 1 for word in words)


def _among(entries: set[Words], words: Words) -> list[Words]:
    return [entry for entry in entries if entry <= words]


def _takes(form: str, own: Unit, stated: Unit) -> bool:
    if form == "nominal-size":
        return stated.spelling in ("in", "mm")
    return form == "number" and own.dimension == stated.dimension
