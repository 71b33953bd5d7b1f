"""Checked expressions, their types, and the tables and functions that they can use."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checker.quantities.bands import Spectrum
from checker.quantities.dimensions import name_of
from checker.quantities.units import NO_UNIT, Unit

Span = tuple[int, int]
Constant = float | bool | str | Spectrum

# "names" is a list of texts. "any" is the type of undecided(...), which has no value and so fits anywhere.
Sort = Literal["number", "boolean", "text", "names", "any"]


@dataclass(frozen=True)
class Type:
    """`unit` gives a number's dimension, and how to show it. A text with a `table` is one of that table's keys."""

    sort: Sort
    unit: Unit = NO_UNIT
    spectrum: bool = False
    table: "Table | None" = None

    def __str__(self) -> str:
        names = {"boolean": "true or false", "text": "text", "names": "a list of names", "any": "undecided"}
        return (names.get(self.sort) or name_of(self.unit.dimension)) + " in each band" * self.spectrum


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


@dataclass(frozen=True, eq=False)
class Term:
    """One operation of a checked expression. interpreter.py says what `detail` holds for each."""

    operation: str
    type: Type
    operands: tuple["Term", ...]
    detail: Any
    span: Span
    # Bounds on the work and the stack that evaluation needs, so that a ruleset cannot hang the program.
    cost: int
    depth: int

    def walk(self) -> Iterator["Term"]:
        """This term and all within it, in reading order. The bodies of the functions it calls are not entered."""
        yield self
        for operand in self.operands:
            yield from operand.walk()


class Expression(NamedTuple):
    source: str
    term: Term

    def text(self, term: Term | None = None) -> str:
        """The source of the whole, or of one term in it, on one line."""
        return " ".join((self.source[slice(*term.span)] if term else self.source).split())


class Template(NamedTuple):
    """A message: text, and terms whose values go into it."""

    pieces: tuple[str | Term, ...]

    @property
    def slots(self) -> list[Term]:
        return [piece for piece in self.pieces if isinstance(piece, Term)]


class Parameter(NamedTuple):
    name: str
    type: Type
    default: Expression | None = None
    description: str = ""


@dataclass(frozen=True, eq=False)
class Function:
    """A formula of a ruleset. One with no parameters is a constant, and is written without brackets."""

    name: str
    parameters: tuple[Parameter, ...]
    steps: tuple[tuple[str, Expression], ...]
    formula: Expression
    # Each condition of its range of validity, with what to say where it does not hold.
    validity: tuple[tuple[Expression, str], ...]
    type: Type
    title: str = ""
    reference: str = ""
    source: str = "text"
    note: str = ""
    estimate: bool = False

    @property
    def expressions(self) -> list[Expression]:
        return [*(step for _, step in self.steps), *(condition for condition, _ in self.validity), self.formula]

    @property
    def works_band_by_band(self) -> bool:
        """Whether a spectrum may stand for any of its numbers, which needs a body with no spectra of its own."""
        terms = [term for expression in self.expressions for term in expression.term.walk()]
        calls = (term.detail for term in terms if term.operation == "call")
        return not any(term.type.spectrum for term in terms) and all(call.works_band_by_band for call in calls)
