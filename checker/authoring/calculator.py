"""Evaluate an expression that names no subject."""

from dataclasses import dataclass, replace

from checker.evaluation.data import Datum, data_of, format_gaps, format_value, gaps_of
from checker.language.checking import check_expression
from checker.language.interpreter import Scope, evaluate
from checker.language.names import Library, Names
from checker.language.syntax import ExpressionError
from checker.language.terms import Call, Function
from checker.language.types import Type
from checker.quantities.dimensions import name_of
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_unit
from checker.results.values import Value, plain
from checker.sources.problems import InputError, Location, Problem, input_error


@dataclass(frozen=True, slots=True)
class Calculation:
    """`note` says why a spectrum lacks some bands. `functions` are the ruleset functions that were called."""

    datum: Datum
    type: Type
    note: str
    functions: tuple[Function, ...]

    @property
    def value(self) -> Value:
        estimate = any(function.estimate for function in self.functions)
        return Value(plain(self.datum, self.type), self.type.unit.spelling, "Value", note=self.note, estimate=estimate)

    @property
    def text(self) -> str:
        return str(self.datum).lower() if isinstance(self.datum, bool) else format_value(self.datum, self.type, 1)


def calculate(source: str, library: Library, unit: str | None = None) -> Calculation:
    """Raises InputError if the expression is faulty or has no value."""
    try:
        term = check_expression(source, Names(library)).term
        of = term.type
        if unit is not None:
            if of.base != "number":
                raise NotationError(f"the result is {of}, which has no unit")
            wanted = read_unit(unit)
            if wanted.dimension != of.unit.dimension:
                asked = f"{name_of(wanted.dimension)}, such as {wanted.spelling}"
                raise NotationError(f"the result is {name_of(of.unit.dimension)}, not {asked}")
            of = replace(of, unit=wanted)
    except ExpressionError as error:
        where = Location("<expression>", 1, error.spans[0][0] + 1)
        raise InputError(Problem(str(error), where, error.underline(source), code="usage")) from None
    except NotationError as error:
        raise input_error(f"--to: {error}", code="usage") from None
    column = evaluate(term, Scope())
    datum, reasons = data_of(column, of, 1)[0], format_gaps(gaps_of(column, 0))
    if datum is None or (reasons and not column.bands):
        raise input_error(reasons or "every band is left out, so there is no value", code="usage")
    called = dict.fromkeys(
        inner.function for inner in term.walk() if isinstance(inner, Call) and inner.function.reference
    )
    return Calculation(datum, of, reasons, tuple(called))
