"""Which types go together, and the terms that result."""

from collections.abc import Sequence
from dataclasses import replace

from checker.language.builtins import Accepts, Builtin
from checker.language.syntax import ExpressionError
from checker.language.terms import Among, Arithmetic, BuiltinCall, Compare, Const, If, Join, Not, Or, Span, Term
from checker.language.types import BOOLEAN, NUMBER, Table, Type
from checker.quantities import dimensions
from checker.quantities.bands import THIRDS, Spectrum
from checker.quantities.dimensions import FREQUENCY, LEVEL, PLAIN
from checker.quantities.units import DECIBEL, NO_UNIT, coherent
from checker.sources.limits import EVALUATION_DEPTH, EXPRESSION_COST
from checker.sources.wording import counted, did_you_mean, quoted


def within_limits(term: Term) -> Term:
    if term.cost > EXPRESSION_COST or term.depth > EVALUATION_DEPTH:
        raise ExpressionError(
            "with all that it uses, the expression is past the limit of work or of nesting", term.span
        )
    return term


def number_in(term: Term) -> float | None:
    """The number, if the term is one that is written out."""
    return term.value if isinstance(term, Const) and isinstance(term.value, float) else None


def lifted(of: Type, *operands: Term) -> Type:
    """The type, as a spectrum if any operand is one."""
    return replace(of, spectrum=any(operand.type.spectrum for operand in operands))


def fitted(term: Term, wanted: Type) -> Term | None:
    """The term as a value of the wanted sort and dimension, if it is one."""
    if term.type.base == "any":
        return replace(term, type=replace(wanted, spectrum=False))
    is_spectrum = isinstance(term, Const) and isinstance(term.value, Spectrum)
    if is_spectrum and term.type.unit is NO_UNIT and wanted.unit.dimension == LEVEL:
        return replace(term, type=replace(term.type, unit=DECIBEL))
    return term if (term.type.base, term.type.unit.dimension) == (wanted.base, wanted.unit.dimension) else None


def expect(term: Term, wanted: Type, what: str, *, any_shape: bool = False) -> Term:
    """The term, which must be of the wanted type. With `any_shape` it may be one value or a spectrum."""
    result = fitted(term, wanted)
    if result and (any_shape or result.type.spectrum == wanted.spectrum or term.type.base == "any"):
        if wanted.table and isinstance(result, Const):
            known_key(result, wanted.table)
        return result
    advice = _unit_advice(term, wanted)
    if result and result.type.spectrum and wanted.base == "boolean":
        advice = "; use all(...) or any(...)"
    raise ExpressionError(f"{what} must be {wanted}, but this is {term.type}{advice}", term.span)


def expect_number(term: Term, what: str) -> Term:
    if term.type.base != "number":
        raise ExpressionError(f"{what} needs a number, but this is {term.type}", term.span)
    return term


def agreeing(left: Term, right: Term, verb: str) -> tuple[Term, Term]:
    """Two terms that must have one sort and one dimension."""
    if left.type.base != "any" and (other := fitted(right, left.type)):
        return left, other
    if right.type.base != "any" and (other := fitted(left, right.type)):
        return other, right
    advice = _unit_advice(left, right.type) or _unit_advice(right, left.type)
    raise ExpressionError(f"cannot {verb} {left.type} and {right.type}{advice}", left.span, right.span)


def known_key(text: Const, table: Table) -> None:
    if (key := str(text.value)) not in table.rows:
        raise ExpressionError(f"{quoted(key)} is not in {table.name}{did_you_mean(key, table.rows)}", text.span)


def _unit_advice(term: Term, wanted: Type) -> str:
    number = number_in(term)
    if number is None or term.type != NUMBER or not wanted.unit.spelling:
        return ""
    return f"; give the number a unit, as in {number:g} {wanted.unit.spelling}"


def arithmetic(operator: str, left: Term, right: Term, span: Span) -> Term:
    if operator == "+" and left.type.base == right.type.base == "text":
        return Join(Type("text"), span, left, right)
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
        if one.dimension == PLAIN:
            unit = NO_UNIT
        elif (exponent := number_in(right)) is None:
            raise ExpressionError(f"a power of {left.type} needs a number written out as its exponent", right.span)
        else:
            unit = coherent(dimensions.power(one.dimension, exponent))
    elif two.dimension == PLAIN and one.dimension != PLAIN:
        unit = one
    elif operator == "*" and one.dimension == PLAIN != two.dimension:
        unit = two
    else:
        divisor = dimensions.power(two.dimension, 1 if operator == "*" else -1)
        unit = coherent(dimensions.product(one.dimension, divisor))
    return Arithmetic(lifted(Type("number", unit), left, right), span, left, right, operator)


def comparison(comparator: str, left: Term, right: Term) -> Term:
    span = (left.span[0], right.span[1])
    left, right = agreeing(left, right, "compare")
    if left.type.base != "number" and (comparator not in ("==", "!=") or left.type.base == "names"):
        raise ExpressionError(f"'{comparator}' cannot compare {left.type}", left.span, right.span)
    for choice, text in ((left, right), (right, left)):
        if choice.type.table and isinstance(text, Const):
            found = membership(choice, [text], span)
            return found if comparator == "==" else Not(BOOLEAN, span, found)
    return Compare(lifted(BOOLEAN, left, right), span, left, right, comparator)


def membership(item: Term, options: Sequence[Term], span: Span) -> Term:
    """A choice matches a key of its table, and every more particular kind of that key."""
    written = [option for option in options if isinstance(option, Const)]
    if (table := item.type.table) and len(written) == len(options):
        for option in written:
            expect(option, item.type, "an option")
        wanted = {option.value for option in written}
        return Among(BOOLEAN, span, item, tuple(key for key in table.rows if wanted & {*table.lineage(key)}))
    found, *others = (comparison("==", item, option) for option in options)
    for other in others:
        found = within_limits(Or(found.type, span, found, other))
    return found


def conditional(condition: Term, then: Term, otherwise: Term, span: Span) -> Term:
    condition = expect(condition, BOOLEAN, "a condition", any_shape=True)
    then, otherwise = agreeing(then, otherwise, "choose between")
    result = lifted(then.type, condition, then, otherwise)
    if result.spectrum and result.base in ("text", "names"):
        raise ExpressionError("text cannot differ from band to band; use all(...) or any(...)", condition.span)
    table = then.type.table if then.type.table is otherwise.type.table else None
    return If(replace(result, table=table), span, condition, then, otherwise)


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
    return BuiltinCall(lifted(result, *checked) if builtin.elementwise else result, span, name, tuple(checked))


def _argument(argument: Term, accepted: Accepts, earlier: list[Term], builtin: Builtin) -> Term:
    what = f"this argument of {builtin.signature}"
    if accepted == "number":
        return expect_number(argument, builtin.signature)
    if accepted == "same":
        return expect(argument, replace(earlier[0].type, spectrum=False), what, any_shape=True)
    if accepted == "spectrum":
        return expect(argument, replace(argument.type, spectrum=True), what)
    if accepted == "band":
        if argument.type.unit.dimension != FREQUENCY or number_in(argument) not in THIRDS:
            raise ExpressionError(f"{what} must be a band centre written out, such as 125 Hz", argument.span)
        return argument
    return expect(argument, accepted, what, any_shape=builtin.elementwise)
