"""Evaluate a checked term for all subjects together. One subject is a column of length one."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Protocol

import numpy as np

from checker.language import arithmetic, folds, logic, lookups
from checker.language.builtins import BUILTINS
from checker.language.columns import NO, Array, Column, Gap, Gaps, aligned, combined, constant, nothing, with_gaps
from checker.language.grouping import spread
from checker.language.terms import Function, Term
from checker.limits import LOOP_ITEMS
from checker.problems import Problem, TooMuchError
from checker.quantities.dimensions import LEVEL


class Frame(Protocol):
    """The data of many subjects, or of many parts, of one kind."""

    def column(self, path: str) -> Column: ...

    def given(self, path: str) -> Column: ...

    def items(self, path: str) -> "Items": ...

    def field_name(self, path: str) -> str:
        """What a finding calls the field at this path, or nothing if it is a derived value."""


class Items(NamedTuple):
    """The parts of each subject, in order. Where there are `gaps`, the list itself is missing."""

    frame: Frame
    counts: Array
    gaps: Gaps


@dataclass(frozen=True, slots=True)
class Scope:
    """Each subject's name is bound to a frame and to which of its rows are meant; None means each in turn."""

    size: int = 1
    subjects: Mapping[str, tuple[Frame, Array | None]] = field(default_factory=dict)
    locals: Mapping[str, Column] = field(default_factory=dict)

    def take(self, rows: Array) -> "Scope":
        subjects = {name: (frame, rows if at is None else at[rows]) for name, (frame, at) in self.subjects.items()}
        return Scope(len(rows), subjects, {name: column.take(rows) for name, column in self.locals.items()})


def evaluate(term: Term, scope: Scope) -> Column:
    # Unknown numbers are NaN and bounds may be infinite. Each operation deals with both, so NumPy need not warn.
    with np.errstate(all="ignore"):
        return _value(term, scope)


def _value(term: Term, scope: Scope) -> Column:
    return _OPERATIONS[term.operation](term, scope)


def _operands(term: Term, scope: Scope) -> list[Column]:
    return [_value(operand, scope) for operand in term.operands]


def _member(term: Term, scope: Scope) -> Column:
    name, path = term.detail
    frame, rows = scope.subjects[name]
    return (frame.column(path) if term.operation == "member" else frame.given(path)).take(rows)


def _and(term: Term, scope: Scope) -> Column:
    left = _value(term.operands[0], scope)
    settled = not term.type.spectrum and left.false.all()
    return left if settled else logic.both(left, _value(term.operands[1], scope))


def _or(term: Term, scope: Scope) -> Column:
    left = _value(term.operands[0], scope)
    settled = not term.type.spectrum and left.data.all()
    return left if settled else logic.either(left, _value(term.operands[1], scope))


def _if(term: Term, scope: Scope) -> Column:
    test, then, otherwise = term.operands
    condition = _value(test, scope)
    if not condition.bands:
        for branch, taken in ((then, condition.data), (otherwise, condition.false)):
            if taken.all() and (branch.type.spectrum == term.type.spectrum or branch.operation == "undecided"):
                return _value(branch, scope)
    return logic.choose(condition, _value(then, scope), _value(otherwise, scope))


def _compare(term: Term, scope: Scope) -> Column:
    left, right = _operands(term, scope)
    return logic.compare(term.detail, left, right, levels=term.operands[0].type.unit.dimension == LEVEL)


def _lookup(term: Term, scope: Scope) -> Column:
    (table, name), key = term.detail, term.operands[0]
    named = scope.subjects[key.detail[0]][0].field_name(key.detail[1]) if key.operation == "member" else ""
    closed = bool(named) and not table.open and key.type.table is table
    return lookups.look_up(table, name, _value(key, scope), named, closed=closed)


def _has_cell(term: Term, scope: Scope) -> Column:
    table, name = term.detail
    having = [key for key in table.rows if table.cell(key, name) is not None]
    return logic.among(_value(term.operands[0], scope), having)


def _call(term: Term, scope: Scope) -> Column:
    function: Function = term.detail
    arguments = _operands(term, scope)
    known = {parameter.name: argument for parameter, argument in zip(function.parameters, arguments, strict=True)}
    inner = Scope(max((argument.shape[0] for argument in arguments), default=1), locals=known)
    for name, step in function.steps:
        known[name] = _value(step.term, inner)
    result = _value(function.formula.term, inner)
    if term.type.spectrum and not function.type.spectrum:
        # It was given spectra for numbers, so its result has their bands even where it did not need their values.
        alike = aligned((result, *arguments))
        result = replace(combined(alike[0].data, alike, alike[0].gaps), bounds=alike[0].bounds)
    for condition, reason in reversed(function.validity):
        result, valid = aligned((result, _value(condition.term, inner)))
        result = with_gaps(result, valid.gaps)
        result = with_gaps(result, {Gap(note=f"outside its range: {reason}"): valid.false}, alone=True)
    return result


def _fold(term: Term, scope: Scope) -> Column:
    values = _value(term.operands[0], scope)
    return folds.fold(term.detail, values, folds.ALWAYS, folds.OverBands(len(values.bands)))


def _loop(term: Term, scope: Scope) -> Column:
    name, variable = term.detail
    source, body, condition = term.operands
    inner, counts, gaps = (_over_parts if source.operation == "parts" else _over_rows)(source, variable, scope)
    axis = folds.OverItems(counts)
    chosen = _value(condition, inner) if inner.size else constant(False)
    if condition.type.spectrum or not chosen.false.all():
        values = _value(body, inner)
    else:
        values = nothing(body.type, folds.EMPTY)
    special = {"first": folds.first, "list": folds.names}.get(name)
    result = special(values, chosen, axis) if special else folds.fold(name, values, chosen, axis)
    return with_gaps(result, gaps, alone=True)


def _over_parts(source: Term, variable: str, scope: Scope) -> tuple[Scope, Array, Gaps]:
    name, path = source.detail
    frame, rows = scope.subjects[name]
    items = frame.items(path)
    counts = items.counts if rows is None else items.counts[rows]
    owners = _owners(counts)
    inner = scope if len(owners) == scope.size and counts.all() else scope.take(owners)
    at = None if rows is None else spread(items.counts, rows)
    gaps = Column(NO, items.gaps).take(rows).gaps
    return replace(inner, subjects={**inner.subjects, variable: (items.frame, at)}), counts, gaps


def _over_rows(source: Term, variable: str, scope: Scope) -> tuple[Scope, Array, Gaps]:
    labels = tuple(source.detail.rows)
    counts = np.full(scope.size, len(labels))
    inner = scope.take(_owners(counts))
    keys = Column(np.tile(np.arange(len(labels)), scope.size)[:, np.newaxis], labels=labels)
    return replace(inner, locals={**inner.locals, variable: keys}), counts, {}


def _owners(counts: Array) -> Array:
    if (total := counts.sum()) > LOOP_ITEMS:
        raise TooMuchError(Problem(f"a loop of the ruleset runs past the limit of {LOOP_ITEMS:,} items"))
    return np.repeat(np.arange(len(counts)), counts) if total else np.zeros(0, np.intp)


_ARITHMETIC = {
    "+": arithmetic.add,
    "-": arithmetic.subtract,
    "*": arithmetic.multiply,
    "/": arithmetic.divide,
    "^": arithmetic.power,
}

# Each operation, with what its term's `detail` holds.
_OPERATIONS: dict[str, Callable[[Term, Scope], Column]] = {
    "constant": lambda term, _: constant(term.detail),  # the value
    "undecided": lambda term, _: nothing(term.type, term.detail),  # the gap
    "local": lambda term, scope: scope.locals[term.detail],  # the name
    "member": _member,  # the subject's name and the path
    "given": _member,  # likewise
    "arithmetic": lambda term, scope: _ARITHMETIC[term.detail](*_operands(term, scope)),  # the operator
    "negative": lambda term, scope: arithmetic.negative(*_operands(term, scope)),
    "join": lambda term, scope: lookups.joined(*_operands(term, scope)),
    "compare": _compare,  # the comparator
    "among": lambda term, scope: logic.among(_value(term.operands[0], scope), term.detail),  # the texts
    "contains": lambda term, scope: lookups.contained(*_operands(term, scope)),
    "not": lambda term, scope: logic.negate(*_operands(term, scope)),
    "and": _and,
    "or": _or,
    "if": _if,
    "lookup": _lookup,  # the table and the column
    "has_cell": _has_cell,  # likewise
    "builtin": lambda term, scope: BUILTINS[term.detail].run(*_operands(term, scope)),  # the name
    "call": _call,  # the function
    "fold": _fold,  # the name
    "loop": _loop,  # the fold's name and the variable
}
