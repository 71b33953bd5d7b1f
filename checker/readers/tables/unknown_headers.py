"""What the header of a column that is not read says about the fields that it could hold.

A header is put aside only if the words for other things account for it. Any sign of a field keeps that field open.
"""

import re
from typing import NamedTuple

from checker.quantities.units import Unit
from checker.readers.tables.header_units import label_and_unit, tidied
from checker.readers.tables.header_words import Words
from checker.readers.tables.headers import LONGEST_HEADER, Headers
from checker.readers.tables.project_columns import ID
from checker.readers.tables.target_words import TargetWords
from checker.rulesets.model import OtherColumns

# In "t min" it is the symbol of a thickness. In "T min" and "Rev A" it is not.
_SMALL_LETTER = re.compile(r"(?<![\w'’])[a-z](?![^\WA-Z_])")


class Possibilities(NamedTuple):
    """`targets` are fields, or the preset field, the likeliest first.

    The header spells out those that are `named`, has a word for those that are `pointed` at, and points away from
    those that are `unlikely`. `is_other` says that it is a known header of something else, which may still leave a few
    targets open, and those `by_cells` if the cells spell out their values. `is_ours` says that it has a word for what
    the fields are about, and it is `about` those that this word alone would name. In a column of yes and no, a no
    denies the fields that are `asked`. Those that are `coded` count only where a cell has a unit, or is a large number.
    """

    targets: list[str]
    named: list[str]
    pointed: list[str]
    unlikely: list[str]
    by_cells: list[str]
    about: list[str]
    asked: list[str]
    coded: list[str]
    unit: Unit | None
    is_other: bool
    is_ours: bool


class UnknownHeaders:
    def __init__(self, headers: Headers, other: OtherColumns) -> None:
        def entries(texts: tuple[str, ...]) -> set[Words]:
            return {*map(headers.words.of, texts)} - {Words()}

        self._headers, self._targets = headers, TargetWords(headers)
        self._quantities, self._things = entries(other.quantities), entries(other.things)
        self._topics, self._ours = entries(other.topics), entries(other.ours)
        self._properties = Words().union(*entries(other.properties))
        self._code_words = Words().union(*entries(other.codes))
        self._label_words = self._code_words.union(*entries(other.labels))
        self._symbols = {_symbol(text) for symbol in other.symbols for text in (symbol, symbol.upper())}
        self._symbols |= {_symbol(re.sub(r"^[^(]+", lambda name: name[0].upper(), text)) for text in other.symbols}
        self._joint = re.compile(
            "|".join([r"[/&+@(]", *(rf"\b{re.escape(word)}\b" for word in other.joints)]), re.IGNORECASE
        )
        self._answers = Words().union(*entries((*other.affirmations, *other.denials)))
        self._seen: dict[str, Possibilities] = {}

    def possibilities(self, header: str) -> Possibilities:
        if header not in self._seen:
            self._seen[header] = self._possibilities(tidied(header)[:LONGEST_HEADER])
        return self._seen[header]

    def _possibilities(self, header: str) -> Possibilities:
        label, unit = label_and_unit(header)
        whole = self._headers.words.of(label)
        words = Words(word for word in whole if not word.isdigit())
        fitting = self._targets.taking(unit)
        # The diameter in "Inside diameter" is accounted for, and is no sign of a field.
        free = whole.difference(*_among(self._quantities | self._things, words))
        # Beside a valve, "isolation" has its English meaning.
        telling = free & self._headers.words.sure_of(label) if _among(self._things, words) else free
        is_ours = bool(_among(self._ours, telling))
        others = self._other_matters(label, words, free, unit, is_ours=is_ours)
        is_label = unit is None and not is_ours and self._is_label(label, words)
        is_other = bool(others) or is_label or _symbol(header) in self._symbols
        named = [
            name for name in self._named(label, whole, free, is_other=is_other) if self._targets.can_be_in(name, unit)
        ]
        pointed, unlikely, by_cells = named, [], []
        if is_other:
            # What is another matter to one ruleset may be a field of the next.
            targets = [name for name in fitting if self._targets.is_called(name, others, words)]
            if is_ours:
                targets += [name for name in self._sharing(free, fitting) if self._targets.is_choice(name)]
            if not (unit or _among(self._quantities | self._things, words)):
                by_cells = self._targets.known_by_their_values(words)
        else:
            pointed = self._pointed(whole, unit, named, fitting)
            likely = pointed or self._without_measurements(fitting, words, unit)
            unlikely = [name for name in fitting if name not in likely and not self._targets.is_measured(name)]
            if words - self._code_words <= self._properties:
                unlikely = self._targets.without_rivals(unlikely, pointed)
            targets = [*likely, *unlikely]
        ours = _among(self._ours, telling)
        coded = []
        if unit is None and words & self._code_words and not is_other:
            beside = self._sharing(Words().union(*ours), fitting)
            coded = [name for name in beside if self._targets.is_given_bare(name) and name not in targets]
        elif unit is None and is_other and not _among(self._quantities | self._things, words):
            # A remark or a description that is nothing but a measurement may be one of ours.
            coded = [name for name in fitting if self._targets.is_given_bare(name) and name not in targets]
        ranked = self._targets.ranked({*named, *targets, *coded}, words, named)
        return Possibilities(
            targets=ranked,
            named=named,
            pointed=[name for name in ranked if name in pointed],
            unlikely=unlikely,
            by_cells=by_cells,
            about=[name for word in ours for name in self._headers.aliases.get(word, ()) if name in ranked],
            asked=list(self._headers.aliases.get(words - self._answers, ())) if is_ours else [],
            coded=coded,
            unit=unit,
            is_other=is_other,
            is_ours=is_ours,
        )

    def _other_matters(self, label: str, words: Words, free: Words, unit: Unit | None, *, is_ours: bool) -> list[Words]:
        """The entries of the vocabulary that the header is about. There are none if it may be about a field."""
        if self._targets.only_one_in(unit):
            return []
        if (things := _among(self._things, words)) and not is_ours and not self._lists_a_field(label):
            return [*things, *_among(self._quantities, words)]
        is_usual_unit = self._targets.is_usual_unit(unit)
        if free & self._properties and (unit is None or is_usual_unit):
            return []
        if quantities := _among(self._quantities, words):
            return [] if is_ours and is_usual_unit else quantities
        return [] if is_ours or is_usual_unit else _among(self._topics, words)

    def _lists_a_field(self, label: str) -> bool:
        """Whether it joins several matters, of which one may be a field: "Paint / thk", "Pipe and valve thickness"."""
        parts = [*map(self._headers.words.of, self._joint.split(label))]
        has_property = any(part & self._properties for part in parts)
        return len(parts) > 1 and any(
            part & self._properties or _among(self._ours, part) or (has_property and self._targets.is_group(part))
            for part in parts
            if not _among(self._things | self._quantities, part)
        )

    def _named(self, label: str, whole: Words, free: Words, *, is_other: bool) -> list[str]:
        """The targets whose alias stands in the header among other words, or that it names too briefly to be sure."""
        is_plain = not is_other and not self._headers.words.is_unsure_alone(label)
        found = [
            target
            for alias, targets in self._headers.aliases.items()
            for target, claim in targets.items()
            if (alias == whole and (is_plain or len(alias) > 1 or self._targets.is_named_only(target)))
            or (len(alias) > 1 and alias <= whole and alias & free and (claim.is_sure or not is_other))
        ]
        if is_plain:
            found += self._targets.ending_in(Words(word for word in whole if not word.isdigit()))
        if self._headers.words.has_unsure(label):
            found = [target for target in found if not self._targets.is_boolean(target)]
        return [target for target in dict.fromkeys(found) if target != ID]

    def _pointed(self, whole: Words, unit: Unit | None, named: list[str], fitting: list[str]) -> list[str]:
        """The targets for which the header has a word or a unit."""
        words = Words(word for word in whole if not word.isdigit())
        properties, ours = words & self._properties, Words().union(*_among(self._ours, whole))
        with_property = self._sharing(properties, fitting)
        if only := self._targets.only_one_in(unit):
            return [only]
        if named and ours:
            # "Schedule or thickness" names the schedule, and leaves a thickness beside it to be explained.
            rest = self._sharing(properties.difference(*map(self._targets.last_words, named)), fitting)
            described = self._sharing(ours, fitting) if words & self._code_words else []
            return [*named, *(self._targets.beside(rest, named) or rest), *filter(self._targets.is_choice, described)]
        if named:
            # In "Pipe covering thickness" it is not the pipe that is thick.
            return named if whole in self._headers.aliases else [*named, *with_property]
        if words - self._code_words == properties and (usual := self._headers.aliases.get(properties)):
            return [name for name in usual if name in fitting]
        if all(map(self._headers.words.knows, words)) and not (properties or ours):
            return self._without_measurements(self._sharing(words & self._code_words, fitting), words, unit)
        if ours and properties:
            return self._sharing(ours, with_property) or self._sharing(ours | properties, fitting)
        return with_property or self._without_measurements(self._sharing(ours, fitting), words, unit)

    def _sharing(self, words: Words, names: list[str]) -> list[str]:
        return [name for name in names if words & self._targets.words_of(name)]

    def _without_measurements(self, names: list[str], words: Words, unit: Unit | None) -> list[str]:
        """Those that a column of codes could hold, if the header says that it is one."""
        if unit or not words & self._code_words:
            return names
        return [
            name for name in names if not self._targets.is_measured(name) or self._targets.last_words(name) <= words
        ]

    def _is_label(self, label: str, words: Words) -> bool:
        """A capital letter beside a label is a part of it: "Rev A", "Design T"."""
        letters = {word for word in words if len(word) == 1} - {*_SMALL_LETTER.findall(label)}
        return bool(words & self._label_words) and words <= self._label_words | letters


def _symbol(text: str) -> str:
    return re.sub(r"[\s._()\[\]]", "", text)


def _among(entries: set[Words], words: Words) -> list[Words]:
    return [entry for entry in entries if entry <= words]
