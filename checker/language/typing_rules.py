"""Which types go together, and the terms that result."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from checker.language.builtins import Accepts, Builtin
from checker.language.syntax import ExpressionError
from checker.language.terms import BOOLEAN, NUMBER, Span, Term, Type
from checker.limits import EVALUATION_DEPTH, EXPRESSION_COST
from checker.problems import counted, did_you_mean, quoted
from checker.quantities import dimensions
from checker.quantities.bands import THIRDS, Spectrum
from checker.quantities.dimensions import FREQUENCY, LEVEL, PLAIN
from checker.quantities.units import DECIBEL, NO_UNIT, coherent


def make(
    operation: str, of: Type, operands: Sequence[Term], detail: Any, span: Span, *, cost: int = 0, depth: int = 0
) -> Term:
    """A term. `cost` and `depth` are those of whatever it evaluates besides its operands."""
    cost += 1 + sum(operand.cost for operand in operands)
    depth = 1 + max([depth, *(operand.depth for operand in operands)])
    if cost > EXPRESSION_COST or depth > EVALUATION_DEPTH:
        raise ExpressionError("with all that it uses, the expression is past the limit of work or of nesting", span)
    return Term(operation, of, tuple(operands), detail, span, cost, depth)


def lifted(of: Type, *operands: Term) -> Type:
    """The type, as a spectrum if any operand is one."""
    return replace(of, spectrum=any(operand.type.spectrum for operand in operands))


def fitted(term: Term, wanted: Type) -> Term | None:
    """The term as a value of the wanted sort and dimension, if it is one."""
    if term.type.sort == "any":
        return replace(term, type=replace(wanted, spectrum=False))
    if isinstance(term.detail, Spectrum) and term.type.unit is NO_UNIT and wanted.unit.dimension == LEVEL:
        return replace(term, type=replace(term.type, unit=DECIBEL))
    return term if (term.type.sort, term.type.unit.dimension) == (wanted.sort, wanted.unit.dimension) else None


def expect(term: Term, wanted: Type, what: str, *, any_shape: bool = False) -> Term:
    """The term, which must be of the wanted type. With `any_shape` it may be one value or a spectrum."""
    result = fitted(term, wanted)
    if result and (any_shape or result.type.spectrum == wanted.spectrum or term.type.sort == "any"):
        if wanted.table and result.operation == "constant":
            known_key(result, wanted)
        return result
    advice = _unit_advice(term, wanted)
    if result and result.type.spectrum and wanted.sort == "boolean":
        advice = "; use all(...) or any(...)"
    raise ExpressionError(f"{what} must be {wanted}, but this is {term.type}{advice}", term.span)


def expect_number(term: Term, what: str) -> Term:
    if term.type.sort != "number":
        raise ExpressionError(f"{what} needs a number, but this is {term.type}", term.span)
    return term


def agreeing(left: Term, right: Term, verb: str) -> tuple[Term, Term]:
    """Two terms that must have one sort and one dimension."""
    if left.type.sort != "any" and (other := fitted(right, left.type)):
        return left, other
    if right.type.sort != "any" and (other := fitted(left, right.type)):
        return other, right
    advice = _unit_advice(left, right.type) or _unit_advice(right, left.type)
    raise ExpressionError(f"cannot {verb} {left.type} and {right.type}{advice}", left.span, right.span)


def known_key(text: Term, of: Type) -> None:
    assert of.table
    if text.detail not in of.table.rows:
        advice = did_you_mean(text.detail, of.table.rows)
        raise ExpressionError(f"{quoted(text.detail)} is not in {of.table.name}{advice}", text.span)


def _unit_advice(term: Term, wanted: Type) -> str:
    bare = term.operation == "constant" and term.type == NUMBER and wanted.unit.spelling
    return f"; give the number a unit, as in {term.detail:g} {wanted.unit.spelling}" if bare else ""


def arithmetic(operator: str, left: Term, right: Term, span: Span) -> Term:
    if operator == "+" and left.type.sort == right.type.sort == "text":
        return make("join", Type("text"), (left, right), None, span)
    for operand in (left, right):
        expect_number(operand, f"'{operator}'")
    one, two = left.type.unit, right.type.unit
    if operator in "+-":
        left, right = agreeing(left, right, "add" if operator == "+" else "subtract")
        unit = left.type.unit
        if operator == "-" and (unit.offset or (one.a_weighted and two.a_weighted)):
            unit = coherent(unit.dimension)
    elif operator == "^":
        expect(right, NUMBER, "an exponent", any_shape=True)
        if one.dimension != PLAIN and not (right.operation == "constant" and isinstance(right.detail, float)):
            raise ExpressionError(f"a power of {left.type} needs a number written out as its exponent", right.span)
        unit = NO_UNIT if one.dimension == PLAIN else coherent(dimensions.power(one.dimension, right.detail))
    elif two.dimension == PLAIN and one.dimension != PLAIN:
        unit = one
    elif operator == "*" and one.dimension == PLAIN != two.dimension:
        unit = two
    else:
        divisor = dimensions.power(two.dimension, 1 if operator == "*" else -1)
        unit = coherent(dimensions.product(one.dimension, divisor))
    return make("arithmetic", lifted(Type("number", unit), left, right), (left, right), operator, span)


def comparison(comparator: str, left: Term, right: Term) -> Term:
    span = (left.span[0], right.span[1])
    left, right = agreeing(left, right, "compare")
    if left.type.sort != "number" and (comparator not in ("==", "!=") or left.type.sort == "names"):
        raise ExpressionError(f"'{comparator}' cannot compare {left.type}", left.span, right.span)
    for choice, text in ((left, right), (right, left)):
        if choice.type.table and text.operation == "constant":
            found = membership(choice, [text], span)
            return found if comparator == "==" else make("not", BOOLEAN, (found,), None, span)
    return make("compare", lifted(BOOLEAN, left, right), (left, right), comparator, span)


def membership(item: Term, options: Sequence[Term], span: Span) -> Term:
    """A choice matches a key of its table, and every more particular kind of that key."""
    if (table := item.type.table) and all(option.operation == "constant" for option in options):
        wanted = {expect(option, item.type, "an option").detail for option in options}
        return make("among", BOOLEAN, (item,), [key for key in table.rows if wanted & {*table.lineage(key)}], span)
    found, *others = (comparison("==", item, option) for option in options)
    for other in others:
        found = make("or", found.type, (found, other), None, span)
    return found


def conditional(condition: Term, then: Term, otherwise: Term, span: Span) -> Term:
    condition = expect(condition, BOOLEAN, "a condition", any_shape=True)
    then, otherwise = agreeing(then, otherwise, "choose between")
    result = lifted(then.type, condition, then, otherwise)
    if result.spectrum and result.sort in ("text", "names"):
        raise ExpressionError("text cannot differ from band to band; use all(...) or any(...)", condition.span)
    table = then.type.table if then.type.table is otherwise.type.table else None
    return make("if", replace(result, table=table), (condition, then, otherwise), None, span)


def folded(name: str, values: Term) -> Type:
    """The type of one value that a fold makes of many."""
    if name in ("all", "any", "count"):
        expect(values, BOOLEAN, f"what {name}() looks at", any_shape=True)
        return NUMBER if name == "count" else BOOLEAN
    if name == "list":
        expect(values, Type("text"), "what list() collects")
        return Type("names")
    if name.startswith("energy"):
        return expect(values, Type("number", DECIBEL), f"what {name}() adds", any_shape=True).type
    return values.type if name == "first" else expect_number(values, f"{name}()").type


def builtin_call(name: str, builtin: Builtin, arguments: Sequence[Term], span: Span) -> Term:
    accepts = list(builtin.accepts)
    if builtin.more:
        accepts += accepts[-1:] * (len(arguments) - len(accepts))
    if len(arguments) != len(accepts):
        raise ExpressionError(f"{builtin.signature} takes {counted(len(accepts), 'argument')}", span)
    checked: list[Term] = []
    for argument, accepted in zip(arguments, accepts, strict=True):
        checked.append(_argument(argument, accepted, checked, builtin))
    result = builtin.gives(checked[0].type) if callable(builtin.gives) else builtin.gives
    return make("builtin", lifted(result, *checked) if builtin.elementwise else result, checked, name, span)


def _argument(argument: Term, accepted: Accepts, earlier: list[Term], builtin: Builtin) -> Term:
    what = f"this argument of {builtin.signature}"
    if accepted == "number":
        return expect_number(argument, builtin.signature)
    if accepted == "same":
        return expect(argument, replace(earlier[0].type, spectrum=False), what, any_shape=True)
    if accepted == "spectrum":
        return expect(argument, replace(argument.type, spectrum=True), what)
    if accepted == "band":
        if (
            argument.operation != "constant"
            or argument.type.unit.dimension != FREQUENCY
            or argument.detail not in THIRDS
        ):
            raise ExpressionError(f"{what} must be a band centre written out, such as 125 Hz", argument.span)
        return argument
    return expect(argument, accepted, what, any_shape=builtin.elementwise)
