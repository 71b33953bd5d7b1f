"""Evaluate an expression that names no subject."""

from dataclasses import dataclass, replace

from checker.evaluation.data import Datum, data_of, gaps_of, worded_gaps
from checker.language.checking import check_expression
from checker.language.interpreter import Scope, evaluate
from checker.language.names import Library, Names
from checker.language.syntax import ExpressionError
from checker.language.terms import Function, Type
from checker.problems import InputError, Location, Problem, refusal
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, read_unit


@dataclass(frozen=True, slots=True)
class Calculation:
    """`note` says why a spectrum lacks some bands. `functions` are the ruleset functions that were called."""

    datum: Datum
    type: Type
    note: str
    functions: tuple[Function, ...]


def calculate(source: str, library: Library, unit: str | None = None) -> Calculation:
    """Raises InputError if the expression is faulty or has no value."""
    try:
        term = check_expression(source, Names(library)).term
        of = term.type
        if unit is not None:
            if of.sort != "number":
                raise NotationError(f"the result is {of}, which has no unit")
            check_unit(replace(of.unit, spelling=""), read_unit(unit), "the result")
            of = replace(of, unit=read_unit(unit))
    except ExpressionError as error:
        where = Location("<expression>", 1, error.spans[0][0] + 1)
        raise InputError(Problem(str(error), where, error.underline(source))) from None
    except NotationError as error:
        raise refusal(f"--to: {error}".replace("'the result'", "the result")) from None
    column = evaluate(term, Scope())
    datum, reasons = data_of(column, of, 1)[0], worded_gaps(gaps_of(column, 0))
    if datum is None or (reasons and not column.bands):
        raise refusal(reasons or "every band is left out, so there is no value")
    called = dict.fromkeys(
        inner.detail for inner in term.walk() if inner.operation == "call" and inner.detail.reference
    )
    return Calculation(datum, of, reasons, tuple(called))
