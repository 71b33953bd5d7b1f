"""A syntax tree to a checked term: names, types and dimensions are settled here, before any data is seen."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from checker.language import typing_rules as rules
from checker.language.builtins import BUILTINS
from checker.language.calls import QUESTIONS, function_call
from checker.language.folds import FOLDS
from checker.language.names import Names, columns_of, table_cell
from checker.language.syntax import ExpressionError, Node, parse
from checker.language.terms import (
    And,
    Const,
    Contains,
    Expression,
    Fold,
    Loop,
    Member,
    Negative,
    Not,
    Or,
    Parts,
    Span,
    Term,
)
from checker.language.types import BOOLEAN, TEXT, Table, Type
from checker.language.typing_rules import expect, lifted, number_in, within_limits
from checker.quantities.bands import Spectrum, read_band
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_measure
from checker.quantities.units import NO_UNIT
from checker.sources.wording import did_you_mean, listed, quoted

_PLAIN_SPELLING = {"−": "-", "×": "*", "≤": "<=", "≥": ">="}
_LOOPS = (*FOLDS, "first", "list")


def check_expression(source: str, names: Names, wanted: Type | None = None, what: str = "") -> Expression:
    """Raises ExpressionError unless the expression is well-formed and, if a type is wanted, of that type."""
    term = _check(parse(source), names)
    return Expression(source, expect(term, wanted, what) if wanted else term)


def _check(node: Node, names: Names) -> Term:
    if node.form not in _FORMS:
        raise ExpressionError("only a function of a ruleset takes named arguments", node.span)
    return within_limits(_FORMS[node.form](node, names))


def _quantity(node: Node, names: Names) -> Term:
    try:
        measure = read_measure(node.tokens[0])
    except NotationError as error:
        advice = ""
        if re.search("[*/]", node.tokens[0]) and error.code != "misspelt-unit":
            advice = "; put spaces round an operator that follows a unit"
        raise ExpressionError(f"{error}{advice}", node.span) from None
    unit = measure.unit or NO_UNIT
    if abs(value := unit.to_si(measure.number)) == float("inf"):
        raise ExpressionError("the number is too large", node.span)
    return Const(Type("number", unit), node.span, value)


def _minus(node: Node, names: Names) -> Term:
    operand = rules.expect_number(_check(node.children[0], names), "'-'")
    if node.children[0].form == "quantity" and (number := number_in(operand)) is not None:
        # Negate the number as written, since -10 °C is not minus 283 K.
        return Const(operand.type, node.span, 2 * operand.type.unit.offset - number)
    return Negative(operand.type, node.span, operand)


def _spectrum(node: Node, names: Names) -> Term:
    values: dict[float, float] = {}
    terms: list[Term] = []
    for entry in node.children:
        band, value = read_band(entry.tokens[0]), _check(entry.children[0], names)
        if band is None or band in values:
            fault = "is given twice" if band else "is not a nominal band centre"
            raise ExpressionError(f"{quoted(entry.tokens[0])} {fault}", entry.token_spans[0])
        if (number := number_in(value)) is None:
            raise ExpressionError("a band's value must be a number written out", value.span)
        terms.append(value)
        rules.agreeing(terms[0], value, "have in one spectrum")
        values[band] = number
    return Const(replace(terms[0].type, spectrum=True), node.span, Spectrum.of(values))


def _binary(node: Node, names: Names) -> Term:
    left, right = (_check(child, names) for child in node.children)
    operator = _PLAIN_SPELLING.get(node.tokens[0], node.tokens[0])
    if operator not in ("and", "or"):
        return rules.arithmetic(operator, left, right, node.span)
    sides = [expect(side, BOOLEAN, f"each side of '{operator}'", any_shape=True) for side in (left, right)]
    return (And if operator == "and" else Or)(lifted(BOOLEAN, *sides), node.span, *sides)


def _negate(node: Node, names: Names) -> Term:
    operand = expect(_check(node.children[0], names), BOOLEAN, "what follows 'not'", any_shape=True)
    return Not(operand.type, node.span, operand)


def _comparison(node: Node, names: Names) -> Term:
    sides = pairwise(_check(child, names) for child in node.children)
    comparators = (_PLAIN_SPELLING.get(token, token) for token in node.tokens)
    result, *others = (rules.comparison(sign, *pair) for sign, pair in zip(comparators, sides, strict=True))
    for other in others:
        result = within_limits(And(lifted(BOOLEAN, result, other), node.span, result, other))
    return result


def _member(node: Node, names: Names) -> Term:
    item, options = _check(node.children[0], names), node.children[1]
    if options.form == "options":
        found = rules.membership(item, [_check(option, names) for option in options.children], node.span)
    else:
        many = expect(_check(options, names), Type("names"), "what follows 'in', unless it is in [ ],")
        found = Contains(BOOLEAN, node.span, expect(item, TEXT, "what is looked for"), many)
    return found if node.form == "member" else Not(found.type, node.span, found)


def _lookup(node: Node, names: Names) -> Term:
    name, *path = node.tokens
    if not (table := names.library.table(name)):
        advice = did_you_mean(name, names.library.names())
        raise ExpressionError(f"unknown table {quoted(name)}{advice}", node.token_spans[0])
    column, *attributes = path[0].split(".") if path else table.columns or [""]
    if not path and len(table.columns) != 1:
        raise ExpressionError(f"say which column of {name}: {listed(table.columns, 'or')}", node.span)
    return columns_of(table_cell(table, _check(node.children[0], names), column, node.span), attributes, node.span)


def _aggregate(node: Node, names: Names) -> Term:
    name, variable, source = node.tokens
    if name not in _LOOPS:
        raise ExpressionError(f"a loop goes in one of {listed(_LOOPS, 'or')}", node.token_spans[0])
    if "." in variable or variable == next(iter(names.subjects), None):
        raise ExpressionError(f"{quoted(variable)} cannot name the items of a loop", node.token_spans[1])
    items, inner = _items(source, variable, names, node.token_spans[2])
    body, *filters = (_check(child, inner) for child in node.children)
    if body.type.base == "any":
        raise ExpressionError("a loop needs a value for each item, but this never has one", body.span)
    always = Const(BOOLEAN, node.span, True)
    chosen = expect(filters[0], BOOLEAN, "a condition", any_shape=body.type.base != "text") if filters else always
    result = lifted(rules.folded(name, body), body, chosen)
    return Loop(result, node.span, name, variable, items, body, chosen)


def _items(source: str, variable: str, names: Names, span: Span) -> tuple[Parts | Table, Names]:
    for subject, path in names.readings(source):
        if part := names.subjects[subject].part(path):
            return Parts(subject, path), names.with_subject(variable, part)
    if table := names.library.table(source):
        return table, names.with_local(variable, replace(TEXT, table=table))
    raise ExpressionError(f"{quoted(source)} is neither a list of parts nor a table", span)


def _call(node: Node, names: Names) -> Term:
    name = node.tokens[0]
    if function := names.library.function(name):
        return function_call(function, node, names, _check)
    if name in QUESTIONS:
        return QUESTIONS[name](node, names, _check)
    if name not in (*BUILTINS, *FOLDS):
        advice = did_you_mean(name, [*BUILTINS, *FOLDS, *QUESTIONS, *names.library.names()])
        raise ExpressionError(f"unknown function {quoted(name)}{advice}", node.token_spans[0])
    arguments = [_check(child, names) for child in node.children]
    if name in BUILTINS and (name not in FOLDS or len(arguments) > 1):
        return rules.builtin_call(name, BUILTINS[name], arguments, node.span)
    if len(arguments) != 1 or not arguments[0].type.spectrum:
        raise ExpressionError(f"{name}() takes a spectrum, or a loop such as {name}(... for item in list)", node.span)
    return Fold(replace(rules.folded(name, arguments[0]), spectrum=False), node.span, arguments[0], name)


def _conditional(node: Node, names: Names) -> Term:
    condition, then, otherwise = (_check(child, names) for child in node.children)
    return rules.conditional(condition, then, otherwise, node.span)


def _group(node: Node, names: Names) -> Term:
    inner = _check(node.children[0], names)
    return inner if isinstance(inner, Member | Const) else replace(inner, span=node.span)


_FORMS: dict[str, Callable[[Node, Names], Term]] = {
    "quantity": _quantity,
    "text": lambda node, _: Const(TEXT, node.span, node.tokens[0][1:-1]),
    "name": lambda node, names: names.resolve(node.tokens[0], node.span),
    "group": _group,
    "minus": _minus,
    "spectrum": _spectrum,
    "binary": _binary,
    "negate": _negate,
    "comparison": _comparison,
    "member": _member,
    "non_member": _member,
    "conditional": _conditional,
    "lookup": _lookup,
    "aggregate": _aggregate,
    "call": _call,
}
