"""What a header means: its field, by the ruleset's aliases or the project's `columns`, and its unit."""

from collections.abc import Iterator

from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.readers.tables.header_units import is_unit, notation_of, same_notation, splittings, tidied, unit_parts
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
        and declared.path
        and not (declared.evidence or declared.is_mark)
        and declared.field_type != "spectrum"
    }


class Headers:
    """`aliases` has, for the words of each alias, the targets that it names and how surely."""

    def __init__(self, ruleset: Ruleset, kind: Kind, project: Mapping) -> None:
        self.kind, self.fields = kind, table_fields(kind)
        self.project = read_project_columns(project, kind, self.fields)
        aliases = list(self._aliases())
        others = (text for texts in ruleset.other_columns for text in texts)
        self.words = HeaderWords(ruleset.abbreviations, (alias for _, alias in aliases), others)
        self.aliases: dict[Words, dict[str, int]] = {}
        for target, alias in aliases:
            targets = self.aliases.setdefault(self.words.of(alias), {})
            targets[target] = max(targets.get(target, HINT), HINT if alias.endswith("?") else ALIAS)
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
            yield from ((name, alias) for alias in declared.aliases)
            yield from ((name, f"{own}?" if len(words(own)) == 1 else own) for own in (name, declared.title))

    def _by_project(self, header: str) -> Meaning | None:
        for label in [header, *(label for label, _ in splittings(header))]:
            if found := self._mapped.get(squashed(label)):
                return self.under_header(found, header, whole=label == header)
        return None

    def _by_alias(self, header: str) -> Meaning | None:
        faulty = None
        for label, unit in splittings(header):
            for known in sorted(self.aliases.get(self.words.of(label), {}).items(), key=lambda pair: -pair[1]):
                meaning = self._with_unit(Meaning(*known), header, unit, strict=True)
                if meaning and not meaning.fault:
                    return meaning
                faulty = faulty or meaning
        return faulty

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
