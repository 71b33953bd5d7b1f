"""The words, units and sorts of value by which a header can point at the fields of a table."""

from collections.abc import Iterable

from checker.quantities.units import Unit
from checker.readers.tables.header_words import Words
from checker.readers.tables.headers import Headers
from checker.readers.tables.project_columns import ID

_MEASUREMENTS = ("number", "count", "nominal-size", "schedule", "date")
# An inch is a usual unit for what is kept in millimetres. A metre and a micrometre are not.
_WIDEST_UNIT_RATIO = 30


class TargetWords:
    """A target is a field's name, or the preset field."""

    def __init__(self, headers: Headers) -> None:
        self._headers, self._fields = headers, headers.fields
        self._words: dict[str, Words] = {}
        for alias, targets in headers.aliases.items():
            for target in targets.keys() - {ID}:
                self._words[target] = self._words.get(target, Words()) | alias
        declared = {path: at for at, path in enumerate(headers.kind.schema.order)}
        in_order = sorted(self._fields, key=lambda name: declared[name.partition(".")[0]])
        every = [*(name for name in self._words if name not in self._fields), *filter(self._words.get, in_order)]
        self._places = {name: at for at, name in enumerate(every)}
        self._names = [name for name in every if not self.is_named_only(name)]
        self._last_words = {name: headers.words.of(name.rpartition(".")[2]) for name in every}
        self._own_words = {name: headers.words.of(name) for name in self._names}
        self._units = {name: field.type.unit for name, field in self._fields.items() if field.field_type == "number"}

    def words_of(self, name: str) -> Words:
        """Those of all its aliases."""
        return self._words[name]

    def last_words(self, name: str) -> Words:
        return self._last_words[name]

    def ending_in(self, words: Words) -> list[str]:
        """A field that lies deeper, such as a layer of a tested specimen, is not meant by its last word alone."""
        return [name for name in self._names if self._last_words[name] == words and name.count(".") < 2]

    def is_called(self, name: str, entries: list[Words], words: Words) -> bool:
        """Whether its own name has one of these entries, or, if there are none, ends in these words."""
        return any(entry <= self._own_words[name] for entry in entries) if entries else words == self._last_words[name]

    def ranked(self, names: Iterable[str], words: Words, named: list[str]) -> list[str]:
        return sorted(names, key=lambda name: (name not in named, -len(words & self._words[name]), self._places[name]))

    def beside(self, names: list[str], others: list[str]) -> list[str]:
        """Those that are in the same group of fields as one of the others."""
        groups = {other.partition(".")[0] for other in others}
        return [name for name in names if name.partition(".")[0] in groups]

    def is_measured(self, name: str) -> bool:
        return name in self._fields and self._fields[name].field_type in _MEASUREMENTS

    def is_group(self, words: Words) -> bool:
        """Whether they name a group of fields, as "pipe" does."""
        return any(words == self._headers.words.of(group) for group in self._headers.kind.schema.groups)

    def is_given_bare(self, name: str) -> bool:
        return name in self._fields and self._fields[name].bare_from is not None

    def is_named_only(self, name: str) -> bool:
        return name in self._fields and self._fields[name].named_only

    def is_boolean(self, name: str) -> bool:
        return name in self._fields and self._fields[name].field_type == "boolean"

    def is_choice(self, name: str) -> bool:
        return name not in self._fields or self._fields[name].field_type == "choice"

    def without_rivals(self, names: list[str], chosen: list[str]) -> list[str]:
        """Without those that take their values from the same table as a chosen one."""
        taken = {self._fields[name].vocabulary for name in chosen if name in self._fields} - {None}
        return [name for name in names if name not in self._fields or self._fields[name].vocabulary not in taken]

    def known_by_their_values(self, words: Words) -> list[str]:
        """The usual columns of names such as materials. Of several with the same names, a header's word picks one."""
        names = [
            name
            for name, field in self._fields.items()
            if field.aliases and not field.named_only and field.vocabulary and field.vocabulary.table.open
        ]
        chosen = [name for name in names if words & self._own_words[name]]
        presets = [name for name in self._names if name not in self._fields]
        return [*presets, *chosen, *self.without_rivals(names, chosen)]

    def taking(self, unit: Unit | None) -> list[str]:
        return [name for name in self._names if self.can_be_in(name, unit)]

    def can_be_in(self, name: str, unit: Unit | None) -> bool:
        return name in self._places and (unit is None or self._takes(name, unit))

    def only_one_in(self, unit: Unit | None) -> str | None:
        """The field, if lists usually have it and no other can be in this unit."""
        names = self.taking(unit) if unit else []
        return names[0] if len(names) == 1 and self._fields[names[0]].aliases else None

    def is_usual_unit(self, unit: Unit | None) -> bool:
        """Whether it is near the unit of a field that lists give as bare numbers, or that is looked up."""
        return unit is not None and any(
            own.dimension == unit.dimension and 1 / _WIDEST_UNIT_RATIO < unit.factor / own.factor < _WIDEST_UNIT_RATIO
            for name, own in self._units.items()
            if (self.is_given_bare(name) or name in self._headers.kind.schema.fallbacks)
            and not self._fields[name].named_only
        )

    def _takes(self, name: str, unit: Unit) -> bool:
        if name in self._fields and self._fields[name].field_type == "nominal-size":
            return unit.spelling in ("in", "mm")
        return name in self._units and self._units[name].dimension == unit.dimension
