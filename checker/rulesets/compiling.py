"""What every step of checking a ruleset shares: its list of problems, and how a fault gets its place."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import TypeVar

from checker.language.checking import check_expression
from checker.language.names import Names, NeedsPartError
from checker.language.syntax import ExpressionError
from checker.language.templates import check_template
from checker.language.terms import Expression, Span, Template
from checker.language.types import Type
from checker.quantities.bands import OCTAVES, THIRDS, Bands, between, read_band
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, read_unit
from checker.quantities.units import Unit
from checker.rulesets.model import Citation
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.wording import listed, quoted

T = TypeVar("T")


class PartNeededError(InputError):
    """An expression reaches into this list of parts."""

    def __init__(self, problem: Problem, path: str) -> None:
        super().__init__(problem)
        self.path = path


@dataclass(frozen=True, slots=True)
class Compiler:
    texts: dict[str, str]
    problems: list[Problem] = field(default_factory=list)
    _scalars: dict[Expression, Scalar] = field(default_factory=dict)

    @contextmanager
    def collect_errors(self) -> Iterator[None]:
        """Note a fault and go on to the next declaration, so that one run shows them all."""
        try:
            yield
        except InputError as error:
            self.problems.extend(problem for problem in error.problems if problem not in self.problems)

    def expression(self, node: Node, names: Names, wanted: Type | None = None, what: str = "") -> Expression:
        assert isinstance(node, Scalar)
        checked = self._checked(node, lambda text: check_expression(text, names, wanted, what))
        expression = checked._replace(location=node.location)
        self._scalars[expression] = node
        return expression

    def formula(self, node: Mapping, names: Names, what: str) -> Expression:
        """That of a value or a function: its `formula`, or its `cases` as one chain of if, then and else."""
        if "cases" not in node.values:
            require_keys(node, what, "formula")
            return self.expression(node.values["formula"], names)
        where, (*cases, last) = node.values["cases"].location, node.mappings("cases")
        if "formula" in node.values:
            raise input_error(f"{what} has both a 'formula' and 'cases'", where, code="ruleset")
        if {*last.values} != {"else"} or any({*case.values} != {"when", "then"} for case in cases):
            raise input_error("each case needs 'when' and 'then', and the last 'else' alone", where, code="ruleset")
        # Each piece is checked alone first, so that a fault in it gets its own place.
        for case in cases:
            self.expression(case.values["when"], names)
            self.expression(case.values["then"], names)
        self.expression(last.values["else"], names)
        chain = "".join(f"if {case.text('when')} then {case.text('then')} else " for case in cases) + last.text("else")
        try:
            return check_expression(chain, names)._replace(location=where)
        except ExpressionError as error:
            raise InputError(Problem(str(error), where, error.underline(chain), code="ruleset")) from None

    def marked(self, expression: Expression, span: Span, message: str) -> Problem:
        """A problem with this stretch of the expression underlined."""
        node = self._scalars.get(expression)
        where = self._place(node, span[0]) if node else expression.location
        return Problem(message, where, ExpressionError(message, span).underline(expression.source), code="ruleset")

    def template(self, node: Node, names: Names) -> Template:
        return self._checked(node, lambda text: check_template(text, names))

    def _checked(self, node: Node, check: Callable[[str], T]) -> T:
        assert isinstance(node, Scalar)
        try:
            return check(node.text)
        except ExpressionError as error:
            problem = Problem(
                str(error), self._place(node, error.spans[0][0]), error.underline(node.text), code="ruleset"
            )
            if isinstance(error, NeedsPartError):
                raise PartNeededError(problem, error.path) from None
            raise InputError(problem) from None
        except RecursionError:
            raise input_error(
                "the expression builds on too long a chain of others", node.location, code="ruleset"
            ) from None

    def _place(self, node: Scalar, offset: int) -> Location:
        """Where a character of a scalar stands. Folding changes only white space, so count what is not."""
        start = node.location
        lines = self.texts.get(start.file, "").splitlines()
        if start.line is None or start.column is None or start.line > len(lines):
            return start
        ahead = len("".join(node.text[:offset].split()))
        block = not node.plain and lines[start.line - 1][start.column - 1 : start.column] in ("|", ">")
        first = start.column - node.plain
        for number in range(start.line + block, len(lines) + 1):
            for column, character in enumerate(lines[number - 1]):
                if not character.isspace() and (number > start.line or column >= first):
                    if ahead == 0:
                        return start._replace(line=number, column=column + 1) if node.text[offset:].strip() else start
                    ahead -= 1
        return start


def require_keys(node: Mapping, what: str, *keys: str) -> None:
    if lacking := [key for key in keys if key not in node.values]:
        raise input_error(f"{what} needs {listed(map(quoted, lacking))}", node.location, code="ruleset")


@contextmanager
def located(node: Node) -> Iterator[None]:
    try:
        yield
    except NotationError as error:
        raise input_error(str(error), node.location, code="ruleset") from None


def unit_of(node: Mapping) -> Unit | None:
    with located(node.values.get("unit", node)):
        return read_unit(node.text("unit")) if node.text("unit") else None


def shown_in(of: Type, node: Mapping) -> Type:
    """The type of a formula, with the unit in which its declaration says to show it."""
    if not (unit := unit_of(node)):
        return of
    with located(node.values["unit"]):
        if of.base != "number":
            raise NotationError(f"the formula gives {of}, which has no unit")
        check_unit(replace(of.unit, spelling=""), unit, node.text("formula"))
    return replace(of, unit=unit)


def bands_of(node: Mapping, key: str = "bands") -> Bands:
    """The bands that "thirds 50 Hz to 5 kHz" names."""
    if key not in node.values:
        return ()
    series, _, ends = node.text(key).partition(" ")
    lowest, _, highest = map(read_band, ends.partition(" to "))
    if not (lowest and highest and (bands := between(OCTAVES if series == "octaves" else THIRDS, lowest, highest))):
        raise input_error(
            "the range must run upwards between nominal band centres", node.values[key].location, code="ruleset"
        )
    return bands


def citation_of(node: Mapping) -> Citation:
    return Citation(*(node.text(key) for key in ("standard", "cited_as", "clause", "see", "source")))


def spelt_out(node: Mapping, subject: str) -> Mapping:
    """A rule that is written with `confirm` or `provide`, with the keys that these stand for."""
    if field := node.text("confirm"):
        where = node.values["confirm"].location
        implied = {"require": f"{subject}.{field}", "unstated": "manual"}
    elif field := node.text("provide"):
        where = node.values["provide"].location
        implied = {"require": f"given({field})", "message": f"{field} is not given", "fix": f"give {field}"}
    else:
        return node
    return node.updated({key: Scalar(text, where) for key, text in implied.items() if key not in node.values})
