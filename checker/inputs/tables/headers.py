"""What a header means: its field, by the ruleset's aliases or the project's `columns`, and its unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.inputs.entries import Notation, placeholder
from checker.inputs.tables.header_units import is_unit, notation_of, same_notation, splittings, unit_parts
from checker.problems import InputError, Problem, did_you_mean, quoted
from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.rulesets.model import Field, Kind, Ruleset
from checker.rulesets.vocabulary import words
from checker.trees import Mapping

ID, IGNORE = "id", "ignore"
# Where several columns claim a field, the surest has it. An alias that ends in ? is only a hint.
HINT, ALIAS, CONFIGURED = 1, 2, 3

_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_LONGEST_HEADER = 120


class Meaning(NamedTuple):
    """`target` is a field's name, the id, the preset field or IGNORE. With a `fault` the column cannot be read."""

    target: str
    sureness: int
    notation: Notation = Notation()
    codes: dict[str, str] | None = None
    fault: str = ""


def table_fields(kind: Kind) -> dict[str, Field]:
    """The fields that one cell can hold, by name."""
    return {
        declared.name: declared
        for chain in kind.shape.chains()
        for declared in chain[-1].fields.values()
        if len(chain) <= 2 and declared.path and not declared.evidence and declared.form != "spectrum"
    }


class Headers:
    def __init__(self, ruleset: Ruleset, kind: Kind, configured: Mapping, *, has_presets: bool) -> None:
        self.kind, self._has_presets = kind, has_presets
        self.fields = table_fields(kind)
        self._expansions = {short.casefold(): words(long) for short, long in ruleset.abbreviations.items()}
        self._known: dict[tuple[str, ...], dict[str, int]] = {}
        for target, alias in self._aliases():
            targets = self._known.setdefault(self._key(alias.rstrip("?")), {})
            targets[target] = max(targets.get(target, HINT), HINT if alias.endswith("?") else ALIAS)
        self._by_header = {header: self._configure(header, configured) for header in configured.values}
        self._configured = {_squashed(header): meaning for header, meaning in self._by_header.items()}
        self._seen: dict[str, Meaning | None] = {}

    def meaning(self, header: str) -> Meaning | None:
        if header not in self._seen:
            self._seen[header] = self._work_out(_tidied(header)) if len(header) <= _LONGEST_HEADER else None
        return self._seen[header]

    def bears_out(self, hint: Meaning, cells: list[str]) -> bool:
        """Whether a column's cells fit what its header hints at. Those of a piping "Class" do not."""
        if hint.target == self.kind.preset_field:
            return self._has_presets
        vocabulary = self.fields[hint.target].vocabulary if hint.target in self.fields else None
        stated = [cell for cell in cells if not placeholder(cell)]
        return not vocabulary or vocabulary.table.open or not stated or any(map(vocabulary.recognise, stated))

    def near_misses(self, header: str) -> list[str]:
        """The fields that an unread header names with further words, with too few, or by a project's misspelling."""
        if not header or len(header) > _LONGEST_HEADER or self.meaning(header):
            return []
        own, labels = {*self._key(header)}, {self._key(label) for label, _ in splittings(header)}
        keys = [key for key, found in self._known.items() if len(key) > 1 and {*key} < own and ALIAS in found.values()]
        wordier = [*self._known[max(keys, key=len)]][:1] if keys else []
        numbers = (name for name, declared in self.fields.items() if declared.form == "number")
        barer = [name for name in numbers if self._key(name.rpartition(".")[2]) in labels]
        misspelt = [target for target, named in self.configured_targets().items() if did_you_mean(header, [named])]
        return list(dict.fromkeys([*wordier, *barer, *misspelt]))

    def configured_targets(self) -> dict[str, str]:
        """Each field that the project gives a column, with that column's header."""
        return {meaning.target: header for header, meaning in self._by_header.items() if meaning.target != IGNORE}

    def _aliases(self) -> Iterator[tuple[str, str]]:
        yield from ((ID, alias) for alias in (*self.kind.id_aliases, "id?", f"{self.kind.shape.name}?"))
        if preset := self.kind.preset_field:
            yield from ((preset, alias) for alias in (*self.kind.preset_aliases, f"{preset}?"))
        for name, declared in self.fields.items():
            yield from ((name, alias) for alias in declared.aliases)
            yield from ((name, own + "?" * (len(words(own)) == 1)) for own in (name, declared.title))

    def _key(self, text: str) -> tuple[str, ...]:
        """The words of a header, spelt out and in no particular order."""
        undotted = re.sub(r"\b([A-Za-z])\.(?=[A-Za-z]\b)", r"\1", re.sub("['’]", "", text).replace("_", " "))
        spelt = (self._expansions.get(word, [word]) for word in words(undotted) if word not in ("*", ":"))
        return tuple(sorted({word for some in spelt for word in some}))

    def _work_out(self, header: str) -> Meaning | None:
        readings = list(splittings(header))
        for label, _ in [(header, ""), *readings]:
            if found := self._configured.get(_squashed(label)):
                stated = next((unit for _, unit in readings if unit), "")
                own = self._with_unit(found._replace(notation=Notation()), header, stated, strict=False) or found
                if found.notation == Notation() or (label != header and own.fault):
                    return own
                if not own.fault and own.notation != Notation() and not same_notation(own.notation, found.notation):
                    return found._replace(fault="its unit is not the one that 'columns' sets; correct one of them")
                return found
        faulty = None
        for label, unit in readings:
            for known in sorted(self._known.get(self._key(label), {}).items(), key=lambda pair: -pair[1]):
                meaning = self._with_unit(Meaning(*known), header, unit, strict=True)
                if meaning and not meaning.fault:
                    return meaning
                faulty = faulty or meaning
        return faulty

    def _with_unit(self, meaning: Meaning, header: str, unit: str, *, strict: bool) -> Meaning | None:
        """None if what was taken for a unit shows that the header is about something else."""
        declared = self.fields.get(meaning.target)
        if declared and declared.form == "nominal-size":
            unit = "/".join(
                dict.fromkeys([*(w.upper() for w in words(header) if w.upper() in DESIGNATIONS), *unit_parts(unit)])
            )
        if not unit:
            return meaning
        if declared is None or declared.form not in ("number", "nominal-size"):
            return None if strict and not (declared and declared.form == "schedule" and is_unit(unit)) else meaning
        try:
            return meaning._replace(notation=notation_of(declared, unit))
        except NotationError as error:
            if is_unit(unit) or header.endswith((f"({unit})", f"[{unit}]")):
                return meaning._replace(fault=f"put one unit in the header, or set it under 'columns', since {error}")
            return None if strict else meaning

    def _configure(self, header: str, configured: Mapping) -> Meaning:
        node, where = configured.mapping(header), configured.values[header].location
        target = configured.text(header) or node.text("field")
        known = [ID, IGNORE, self.kind.preset_field, *self.fields]
        if target not in known:
            raise InputError(Problem(f"unknown field {quoted(target)}{did_you_mean(target, known)}", where))
        notation = Notation()
        if node.text("unit"):
            try:
                if target not in self.fields:
                    raise NotationError(f"{target} has no unit")
                notation = notation_of(self.fields[target], node.text("unit"))
            except NotationError as error:
                raise InputError(Problem(str(error), node.values["unit"].location)) from None
        listed = node.mapping("codes")
        codes = {code.strip().casefold(): listed.text(code, "none") for code in listed.values}
        return Meaning(target, CONFIGURED, notation, codes or None)


def _tidied(header: str) -> str:
    return " ".join(header.translate(_WIDE_BRACKETS).split())


def _squashed(header: str) -> str:
    return _tidied(header).casefold().replace(" ", "")
