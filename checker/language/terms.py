"""A checked expression as a tree of typed terms, and the functions that it can call."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.language.types import Constant, Table, Type
from checker.sources.problems import Location

Span = tuple[int, int]

# A loop over parts is reckoned at this many, since their number is not known until the data is read.
_TYPICAL_PARTS = 10


@dataclass(frozen=True, eq=False, repr=False)
class Term:
    """One operation. `span` is its stretch of the expression's text."""

    type: Type
    span: Span

    @property
    def operands(self) -> tuple["Term", ...]:
        return ()

    @cached_property
    def cost(self) -> int:
        """A bound on the work that evaluation needs, so that a ruleset cannot hang the program."""
        return 1 + sum(operand.cost for operand in self.operands)

    @cached_property
    def depth(self) -> int:
        """A bound on the stack that evaluation needs."""
        return 1 + max((operand.depth for operand in self.operands), default=0)

    def walk(self) -> Iterator["Term"]:
        """This term and all within it, in reading order. The bodies of the functions it calls are not entered."""
        yield self
        for operand in self.operands:
            yield from operand.walk()


@dataclass(frozen=True, eq=False, repr=False)
class Const(Term):
    value: Constant


@dataclass(frozen=True, eq=False, repr=False)
class Undecided(Term):
    """No value, for this reason. `field` is the one to give, if there is one."""

    reason: str
    field: str


@dataclass(frozen=True, eq=False, repr=False)
class Local(Term):
    """A function's parameter, a `where` step, or the key of a loop over a table."""

    name: str


@dataclass(frozen=True, eq=False, repr=False)
class Member(Term):
    """A field or a derived value of a subject or a part. `formula_depth` is that of the formula behind it."""

    subject: str
    path: str
    formula_depth: int = 0

    @cached_property
    def depth(self) -> int:
        return 1 + self.formula_depth


@dataclass(frozen=True, eq=False, repr=False)
class Given(Term):
    """Whether a field, a group or a list is stated."""

    subject: str
    path: str


class IsNone(Given):
    """Whether it is stated that there is none."""


@dataclass(frozen=True, eq=False, repr=False)
class Position(Term):
    """The number of a part in its list, from 1."""

    subject: str


@dataclass(frozen=True, eq=False, repr=False)
class ListOf(Term):
    """A list of values that is passed to a function. Its type is that of each item."""

    subject: str
    path: str


@dataclass(frozen=True, eq=False, repr=False)
class Unary(Term):
    operand: Term

    @property
    def operands(self) -> tuple[Term, ...]:
        return (self.operand,)


class Negative(Unary):
    pass


class Not(Unary):
    pass


@dataclass(frozen=True, eq=False, repr=False)
class Among(Unary):
    """Whether a choice is one of these keys."""

    keys: tuple[str, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Cell(Unary):
    """The cell of a table whose key is the operand."""

    table: Table
    column: str


class Lookup(Cell):
    pass


class HasCell(Cell):
    pass


@dataclass(frozen=True, eq=False, repr=False)
class Fold(Unary):
    """A fold, such as `min`, over the bands of a spectrum."""

    name: str


@dataclass(frozen=True, eq=False, repr=False)
class Binary(Term):
    left: Term
    right: Term

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.left, self.right


class And(Binary):
    pass


class Or(Binary):
    pass


class Join(Binary):
    """Two texts, one after the other."""


class Contains(Binary):
    """Whether the text on the left is in the list of names on the right."""


@dataclass(frozen=True, eq=False, repr=False)
class Arithmetic(Binary):
    operator: str


@dataclass(frozen=True, eq=False, repr=False)
class Compare(Binary):
    operator: str


@dataclass(frozen=True, eq=False, repr=False)
class If(Term):
    condition: Term
    then: Term
    otherwise: Term

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.condition, self.then, self.otherwise


@dataclass(frozen=True, eq=False, repr=False)
class BuiltinCall(Term):
    name: str
    arguments: tuple[Term, ...]

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False, repr=False)
class Call(Term):
    """A call of a ruleset's function."""

    function: "Function"
    arguments: tuple[Term, ...]

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.arguments

    @cached_property
    def cost(self) -> int:
        return 1 + sum(term.cost for term in self._evaluated())

    @cached_property
    def depth(self) -> int:
        return 1 + max(term.depth for term in self._evaluated())

    def _evaluated(self) -> list[Term]:
        return [*self.arguments, *(expression.term for expression in self.function.expressions)]


class Parts(NamedTuple):
    """A list of parts of a subject."""

    subject: str
    path: str


@dataclass(frozen=True, eq=False, repr=False)
class Loop(Term):
    """A fold of `body` over the parts, or the keys of a table, for which `condition` holds."""

    fold: str
    variable: str
    source: Parts | Table
    body: Term
    condition: Term

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.body, self.condition

    @cached_property
    def cost(self) -> int:
        length = len(self.source.rows) if isinstance(self.source, Table) else _TYPICAL_PARTS
        return 2 + (self.body.cost + self.condition.cost) * (length + 1)


class Expression(NamedTuple):
    source: str
    term: Term
    # Where a ruleset declares it.
    location: Location | None = None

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
    is_list: bool = False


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
        calls = (term.function for term in terms if isinstance(term, Call))
        return not any(term.type.spectrum for term in terms) and all(call.works_band_by_band for call in calls)
