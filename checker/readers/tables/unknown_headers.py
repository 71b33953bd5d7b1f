"""What the header of a column that is not read says about the fields that it could hold."""

from typing import NamedTuple

from checker.quantities.units import Unit
from checker.readers.tables.header_units import label_and_unit, tidied
from checker.readers.tables.header_words import Words
from checker.readers.tables.headers import LONGEST_HEADER, Headers
from checker.readers.tables.project_columns import ALIAS, ID
from checker.rulesets.model import OtherColumns

_MEASUREMENTS = ("number", "count", "nominal-size", "schedule", "date")


class Possibilities(NamedTuple):
    """`targets` are fields, or the preset field, the likeliest first.

    The header spells out those that are `named`, and points away from those that are `unlikely`. `is_other` says that
    it is a known header of something else, which may still leave a few targets open.
    """

    targets: list[str]
    named: list[str]
    unlikely: list[str]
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
        declared = {path: at for at, path in enumerate(headers.kind.schema.order)}
        in_order = sorted(headers.fields, key=lambda name: declared[name.partition(".")[0]])
        self._targets = [*(name for name in self._words_of if name not in headers.fields), *in_order]
        self._last_words = {name: headers.words.of(name.rpartition(".")[2]) for name in self._targets}

    def possibilities(self, header: str) -> Possibilities:
        label, unit = label_and_unit(tidied(header)[:LONGEST_HEADER])
        words = Words(word for word in self._headers.words.of(label) if not word.isdigit())
        fitting = [name for name in self._targets if unit is None or self._takes(name, unit)]
        named = [name for name in self._named(words) if name in fitting]
        others = _among(self._quantities, words) or ([] if _among(self._ours, words) else _among(self._things, words))
        is_label = unit is None and self._is_label(words)
        unlikely = []
        if others:
            # What is another matter to one ruleset may be a field of the next.
            targets = [name for name in fitting if any(some <= self._headers.words.of(name) for some in others)]
        elif is_label:
            targets = [name for name in fitting if words == self._last_words[name]]
        else:
            likely = self._likely(words, unit, named, fitting)
            unlikely = [name for name in fitting if name not in likely and not self._is_measured(name)]
            targets = [*likely, *unlikely]
        ranked = sorted({*named, *targets}, key=lambda name: self._rank(name, words, named))
        return Possibilities(ranked, named, unlikely, unit, bool(others) or is_label)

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
        found += [name for name, last in self._last_words.items() if last == words and not is_label]
        return [target for target in dict.fromkeys(found) if target != ID]

    def _likely(self, words: Words, unit: Unit | None, named: list[str], fitting: list[str]) -> list[str]:
        """The targets that a header points at, or all if it points at none."""
        telling = words if all(map(self._headers.words.knows, words)) else Words().union(*_among(self._ours, words))
        likely = named or [name for name in fitting if telling & self._words_of[name]] or fitting
        if unit is None and _among(self._codes, words):
            return [name for name in likely if not self._is_measured(name) or self._last_words[name] <= words]
        return likely

    def _takes(self, name: str, unit: Unit) -> bool:
        declared = self._headers.fields.get(name)
        if declared and declared.field_type == "nominal-size":
            return unit.spelling in ("in", "mm")
        return bool(declared and declared.field_type == "number" and declared.type.unit.dimension == unit.dimension)

    def _is_measured(self, name: str) -> bool:
        return name in self._headers.fields and self._headers.fields[name].field_type in _MEASUREMENTS

    def _is_label(self, words: Words) -> bool:
        """A single letter beside a label is a part of it: "Rev A"."""
        return bool(words & self._label_words) and all(word in self._label_words or len(word) == 1 for word in words)


def _among(entries: set[Words], words: Words) -> list[Words]:
    return [entry for entry in entries if entry <= words]
