"""Check a call of a ruleset's function, and the calls that ask about a name instead of taking its value."""

from collections.abc import Callable
from dataclasses import replace

from checker.language.names import Names
from checker.language.syntax import ExpressionError, Node
from checker.language.terms import (
    Call,
    Function,
    Given,
    HasCell,
    IsNone,
    ListOf,
    Lookup,
    Member,
    Parameter,
    Position,
    Term,
    Undecided,
)
from checker.language.types import BOOLEAN, NUMBER, Type
from checker.language.typing_rules import expect
from checker.sources.wording import did_you_mean, quoted

Check = Callable[[Node, Names], Term]


def function_call(function: Function, node: Node, names: Names, check: Check) -> Term:
    order = [parameter.name for parameter in function.parameters]
    signature = f"{function.name}({', '.join(order)})"
    passed: dict[str, Node] = {}
    for position, child in enumerate(node.children):
        if child.form != "keyword" and (position >= len(order) or order[position] in passed):
            raise ExpressionError(f"this is one argument too many for {signature}", child.span)
        name, argument = (child.tokens[0], child.children[0]) if child.form == "keyword" else (order[position], child)
        if name not in order or name in passed:
            fault = "is given twice" if name in passed else f"is not in {signature}{did_you_mean(name, order)}"
            raise ExpressionError(f"{quoted(name)} {fault}", child.span)
        passed[name] = argument
    arguments, band_by_band = [], False
    for parameter in function.parameters:
        if parameter.name in passed and parameter.is_list:
            arguments.append(_list_argument(passed[parameter.name], parameter, names))
            continue
        if parameter.name in passed:
            term = check(passed[parameter.name], names)
        elif parameter.default:
            default = Function(parameter.name, (), (), parameter.default, (), parameter.default.term.type)
            term = Call(default.type, (node.span[1], node.span[1]), default, ())
        else:
            raise ExpressionError(f"{signature} needs {quoted(parameter.name)}", node.span)
        lifts = term.type.spectrum and not parameter.type.spectrum and function.works_band_by_band
        arguments.append(expect(term, parameter.type, quoted(parameter.name), any_shape=lifts))
        band_by_band |= lifts
    if band_by_band and function.type.base in ("text", "names"):
        raise ExpressionError("text cannot differ from band to band", node.span)
    result = replace(function.type, spectrum=True) if band_by_band else function.type
    return Call(result, node.span, function, tuple(arguments))


def _list_argument(node: Node, parameter: Parameter, names: Names) -> Term:
    for subject, path in names.readings(node.tokens[0]) if node.form == "name" else ():
        if (part := names.subjects[subject].part(path)) and (item := part.member("")):
            return expect(
                ListOf(item[0], node.span, subject, path), parameter.type, f"each of {quoted(parameter.name)}"
            )
    raise ExpressionError(f"{quoted(parameter.name)} must be a field that takes several values", node.span)


def _stated(node: Node, names: Names) -> tuple[str, str] | None:
    """The subject and the path of the field, the group or the list that the node names."""
    readings = names.readings(node.tokens[0]) if node.form == "name" else ()
    return next(((subject, path) for subject, path in readings if names.subjects[subject].declares(path)), None)


def _forms(node: Node) -> list[str]:
    return [child.form for child in node.children]


def _given(node: Node, names: Names, check: Check) -> Term:
    if _forms(node) not in (["name"], ["lookup"]):
        raise ExpressionError("given() takes one field, or one cell of a table", node.span)
    if found := _stated(node.children[0], names):
        return Given(BOOLEAN, node.span, *found)
    term = check(node.children[0], names)
    if not isinstance(term, Lookup):
        raise ExpressionError("given() takes a field or a cell of a table, not a derived value", node.children[0].span)
    return HasCell(BOOLEAN, node.span, term.operand, term.table, term.column)


def _is_none(node: Node, names: Names, check: Check) -> Term:
    if _forms(node) == ["name"]:
        if found := _stated(node.children[0], names):
            return IsNone(BOOLEAN, node.span, *found)
        check(node.children[0], names)
    raise ExpressionError("is_none() takes one field, group or list", node.span)


def _undecided(node: Node, names: Names, check: Check) -> Term:
    if _forms(node) not in (["text"], ["text", "name"]):
        raise ExpressionError("undecided() takes its reason in quotes, then perhaps the field to give", node.span)
    reason, *wanted = node.children
    terms = [_given(node._replace(children=(field,)), names, check) for field in wanted]
    fields = [names.subjects[term.subject].full_name(term.path) for term in terms if isinstance(term, Given)]
    return Undecided(Type("any"), node.span, reason.tokens[0][1:-1], "".join(fields))


def _position(node: Node, names: Names, _: Check) -> Term:
    if _forms(node) != ["name"] or node.children[0].tokens[0] not in list(names.subjects)[1:]:
        raise ExpressionError("position() takes a part, or the item of a loop over a list", node.span)
    return Position(NUMBER, node.span, node.children[0].tokens[0])


def _meets(node: Node, names: Names, _: Check) -> Term:
    if _forms(node) != ["text"]:
        raise ExpressionError("meets() takes a rule's id in quotes", node.span)
    rule = node.children[0].tokens[0][1:-1]
    for subject, members in reversed(list(names.subjects.items())):
        if (path := members.requirement(rule)) and (found := members.member(path)):
            return Member(BOOLEAN, node.span, subject, path, found[1])
    raise ExpressionError(f"there is no rule {quoted(rule)} for what is in reach here", node.children[0].span)


QUESTIONS: dict[str, Callable[[Node, Names, Check], Term]] = {
    "given": _given,
    "is_none": _is_none,
    "undecided": _undecided,
    "position": _position,
    "meets": _meets,
}
