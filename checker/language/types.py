"""The types of values, and the tables that a choice can be a key of."""

from dataclasses import dataclass, field
from typing import Literal

from checker.quantities.bands import Spectrum
from checker.quantities.dimensions import name_of
from checker.quantities.units import NO_UNIT, Unit

Constant = float | bool | str | Spectrum

# "names" is a list of texts. "any" is the type of undecided(...), which has no value and so fits anywhere.
BaseType = Literal["number", "boolean", "text", "names", "any"]


@dataclass(frozen=True)
class Type:
    """`unit` gives a number's dimension, and how to show it. A text with a `table` is one of that table's keys."""

    base: BaseType
    unit: Unit = NO_UNIT
    spectrum: bool = False
    table: "Table | None" = None

    def __str__(self) -> str:
        names = {"boolean": "true or false", "text": "text", "names": "a list of names", "any": "undecided"}
        single = names.get(self.base) or name_of(self.unit.dimension)
        return f"{single} in each band" if self.spectrum else single


BOOLEAN = Type("boolean")
NUMBER = Type("number")
TEXT = Type("text")


@dataclass(frozen=True, eq=False)
class Table:
    """Rows by key. A row that `is_a` kind of another has the cells of that one too, unless it gives its own."""

    name: str
    columns: dict[str, Type]
    rows: dict[str, dict[str, Constant]]
    is_a: dict[str, str] = field(default_factory=dict)
    title: str = ""
    reference: str = ""
    # An open table lists what is known, such as materials: a text that is not in it is unknown, not an error.
    open: bool = False

    def lineage(self, key: str) -> list[str]:
        """The key, and each more general one that it is a kind of."""
        keys = [key]
        while keys[-1] in self.is_a:
            keys.append(self.is_a[keys[-1]])
        return keys

    def cell(self, key: str, column: str) -> Constant | None:
        rows = (self.rows.get(name, {}) for name in self.lineage(key))
        return next((row[column] for row in rows if column in row), None)
