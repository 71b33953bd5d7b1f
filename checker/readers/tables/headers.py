"""What a header means: its field, by the ruleset's aliases or the project's `columns`, and its unit."""

from collections.abc import Iterator

from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.readers.tables.header_units import (
    has_dimension_of,
    is_unit,
    names_a_unit,
    notation_of,
    same_notation,
    splittings,
    tidied,
    unit_parts,
    without_brackets,
)
from checker.readers.tables.header_words import HeaderWords, Words
from checker.readers.tables.project_columns import ALIAS, HINT, ID, Meaning, read_project_columns, squashed
from checker.records.entries import Notation
from checker.rulesets.model import Field, Kind, Ruleset
from checker.rulesets.vocabulary import words
from checker.sources.trees import Mapping

LONGEST_HEADER = 120


def table_fields(kind: Kind) -> dict[str, Field]:
    """The fields that one cell can hold, by name."""
    return {
        declared.name: declared
        for chain in kind.schema.chains()
        for declared in chain[-1].fields.values()
        if len(chain) <= 2
        and not chain[-1].from_model
        and declared.path
        and not (declared.evidence or declared.is_mark or declared.documents_only)
        and declared.field_type != "spectrum"
    }


class Headers:
    """`aliases` has, for the words of each alias, the targets that it names and how surely.

    A field that is `read_with` others is known by its aliases only if one of those is `in_use`.
    """

    def __init__(self, ruleset: Ruleset, kind: Kind, project: Mapping, in_use: frozenset[str] = frozenset()) -> None:
        self.kind, self.fields, self.in_use = kind, table_fields(kind), in_use
        self.project = read_project_columns(project, kind, self.fields)
        aliases = list(self._aliases())
        other = ruleset.other_columns
        others = (
            text for texts in other._replace(joints=(), symbols=(), affirmations=(), denials=()) for text in texts
        )
        self.words = HeaderWords(ruleset.abbreviations, (alias for _, alias in aliases), others)
        self.aliases: dict[Words, dict[str, Meaning]] = {}
        for rank, (target, alias) in enumerate(aliases):
            targets = self.aliases.setdefault(self.words.of(alias), {})
            sureness = HINT if alias.endswith("?") else ALIAS
            if target not in targets or targets[target].sureness < sureness:
                targets[target] = Meaning(target, sureness, rank=rank)
        self._with_unsure_word = {self.words.of(alias) for _, alias in aliases if self.words.has_unsure(alias)}
        self._remarks = Words().union(*map(self.words.of, other.remarks))
        self._mapped = {squashed(tidied(one.column.name)): one.meaning for one in self.project.mapped}
        self._seen: dict[str, Meaning | None] = {}

    def meaning(self, header: str) -> Meaning | None:
        if header not in self._seen:
            text = tidied(header)
            self._seen[header] = (
                (self._by_project(text) or self._by_alias(text)) if len(text) <= LONGEST_HEADER else None
            )
        return self._seen[header]

    def under_header(self, mapped: Meaning, header: str, *, whole: bool = True) -> Meaning:
        """A meaning that the project gives, with the header's unit. The project named the `whole` header or a part."""
        stated = next((unit for _, unit in splittings(tidied(header)) if unit), "")
        own = self._with_unit(mapped._replace(notation=Notation()), header, stated, strict=False) or mapped
        if mapped.notation == Notation() or (own.fault and not whole):
            return own
        if not own.fault and own.notation != Notation() and not same_notation(own.notation, mapped.notation):
            return mapped._replace(fault="its unit is not the one that 'columns' sets; correct one of them")
        return mapped

    def _aliases(self) -> Iterator[tuple[str, str]]:
        yield from ((ID, alias) for alias in (*self.kind.id_aliases, "id?", f"{self.kind.schema.name}?"))
        if preset := self.kind.preset_field:
            yield from ((preset, alias) for alias in (*self.kind.preset_aliases, f"{preset}?"))
        for name, declared in self.fields.items():
            yield from ((name, alias) for alias in declared.always_aliases)
            if declared.read_with and self.in_use.isdisjoint(declared.read_with):
                continue
            yield from ((name, alias) for alias in declared.aliases)
            yield from ((name, f"{own}?" if len(words(own)) == 1 else own) for own in (name, declared.title))

    def _by_project(self, header: str) -> Meaning | None:
        for label in [header, *(label for label, _ in splittings(header))]:
            if found := self._mapped.get(squashed(label)):
                return self.under_header(found, header, whole=label == header)
        return None

    def _by_alias(self, header: str) -> Meaning | None:
        faulty = None
        written, header = header, without_brackets(header, self._is_remark).strip()
        for label, written_unit in splittings(header):
            unit = self._spelt_unit(written_unit)
            for known in sorted(self.aliases.get(self.words.of(label), {}).values(), key=self._precedence):
                meaning = self._with_unit(known, header, unit, strict=True)
                if meaning is None or self._is_ruled_out(meaning, label, unit):
                    continue
                if header != written and not meaning.is_sure:
                    continue
                if not meaning.fault:
                    return meaning
                faulty = faulty or meaning
        return faulty

    def _precedence(self, meaning: Meaning) -> tuple[bool, int]:
        declared = self.fields.get(meaning.target)
        return declared is not None and declared.yields_headers, -meaning.sureness

    def _spelt_unit(self, text: str) -> str:
        """The ruleset's abbreviations translate a unit too: "Zoll"."""
        spelt = " ".join(self.words.of(text))
        return spelt if text.rstrip(".").isalpha() and not is_unit(text) and is_unit(spelt) else text

    def _is_remark(self, text: str) -> bool:
        said = {word for word in self.words.of(text) if not word.isdigit()}
        return bool(said) and said <= self._remarks and not names_a_unit(text)

    def _is_ruled_out(self, meaning: Meaning, label: str, unit: str) -> bool:
        """Such a column is not read, and may still be in doubt: "Wt (kg)", "Isolation valve", "Thickness (valves)"."""
        declared = self.fields.get(meaning.target)
        if declared and declared.field_type == "boolean":
            # Cells of yes and no cannot show which meaning of a word is meant.
            return self.words.has_unsure(label) and self.words.of(label) not in self._with_unsure_word
        if declared and declared.vocabulary and not declared.vocabulary.table.open:
            # Nor can a few letters.
            return self.words.is_unsure_alone(label)
        if not meaning.fault or declared is None:
            return False
        if is_unit(unit):
            return self.words.has_unsure(label) and not has_dimension_of(declared, unit)
        return all(self.words.knows(word) or word.isdigit() for word in self.words.of(unit)) and not names_a_unit(unit)

    def _with_unit(self, meaning: Meaning, header: str, unit: str, *, strict: bool) -> Meaning | None:
        """None if what was taken for a unit shows that the header is about something else."""
        declared = self.fields.get(meaning.target)
        if declared and declared.field_type == "nominal-size":
            named = [name for name in DESIGNATIONS if name.lower() in self.words.of(header)]
            unit = "/".join(dict.fromkeys([*named, *unit_parts(unit)]))
        if not unit:
            return meaning
        if declared is None or declared.field_type not in ("number", "nominal-size"):
            return (
                None if strict and not (declared and declared.field_type == "schedule" and is_unit(unit)) else meaning
            )
        try:
            return meaning._replace(notation=notation_of(declared, unit))
        except NotationError as error:
            if is_unit(unit) or header.endswith((f"({unit})", f"[{unit}]")):
                return meaning._replace(fault=f"put one unit in the header, or set it under 'columns', since {error}")
            return None if strict else meaning
