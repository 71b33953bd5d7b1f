"""Evaluate a checked term for all subjects together. One subject is a column of length one."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Protocol

import numpy as np

from checker.language import arithmetic, folds, logic, lookups, terms
from checker.language.builtins import BUILTINS
from checker.language.columns import NO, Array, Column, Gap, Gaps, aligned, combined, constant, nothing, with_gaps
from checker.language.grouping import spread
from checker.language.terms import Term
from checker.language.types import Table
from checker.quantities.dimensions import LEVEL
from checker.sources.limits import LOOP_ITEMS
from checker.sources.problems import LimitError, Problem


class Frame(Protocol):
    """The data of many subjects, or of many parts, of one kind."""

    def column(self, path: str) -> Column: ...

    def given(self, path: str) -> Column: ...

    def is_none(self, path: str) -> Column: ...

    def positions(self) -> Column: ...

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
    """Each subject's name is bound to a frame and to which of its rows are meant; None means each in turn.

    A function's parameter that is a list is bound to the list's owner, and has the list's path in `lists`.
    """

    size: int = 1
    subjects: Mapping[str, tuple[Frame, Array | None]] = field(default_factory=dict)
    locals: Mapping[str, Column] = field(default_factory=dict)
    lists: Mapping[str, str] = field(default_factory=dict)

    def take(self, rows: Array) -> "Scope":
        subjects = {name: (frame, rows if at is None else at[rows]) for name, (frame, at) in self.subjects.items()}
        return Scope(len(rows), subjects, {name: column.take(rows) for name, column in self.locals.items()}, self.lists)


def evaluate(term: Term, scope: Scope) -> Column:
    # Unknown numbers are NaN and bounds may be infinite. Each operation deals with both, so NumPy need not warn.
    with np.errstate(all="ignore"):
        return _value(term, scope)


def _value(term: Term, scope: Scope) -> Column:
    match term:
        case terms.Member():
            frame, rows = scope.subjects[term.subject]
            return frame.column(term.path).take(rows)
        case terms.Position():
            frame, rows = scope.subjects[term.subject]
            return frame.positions().take(rows)
        case terms.IsNone():
            frame, rows = scope.subjects[term.subject]
            return frame.is_none(term.path).take(rows)
        case terms.Given():
            frame, rows = scope.subjects[term.subject]
            return frame.given(term.path).take(rows)
        case terms.Const():
            return constant(term.value)
        case terms.Local():
            return scope.locals[term.name]
        case terms.Undecided():
            return nothing(term.type, Gap(term.field, term.reason, from_formula=True))
        case terms.And():
            left = _value(term.left, scope)
            is_settled = not term.type.spectrum and left.false.all()
            return left if is_settled else logic.both(left, _value(term.right, scope))
        case terms.Or():
            left = _value(term.left, scope)
            is_settled = not term.type.spectrum and left.data.all()
            return left if is_settled else logic.either(left, _value(term.right, scope))
        case terms.Not():
            return logic.negate(_value(term.operand, scope))
        case terms.If():
            return _if(term, scope)
        case terms.Compare():
            levels = term.left.type.unit.dimension == LEVEL
            return logic.compare(term.operator, _value(term.left, scope), _value(term.right, scope), levels=levels)
        case terms.Among():
            return logic.among(_value(term.operand, scope), term.keys)
        case terms.Arithmetic():
            return _ARITHMETIC[term.operator](*_operands(term, scope))
        case terms.Negative():
            return arithmetic.negative(_value(term.operand, scope))
        case terms.Join():
            return lookups.joined(*_operands(term, scope))
        case terms.Contains():
            return lookups.contained(*_operands(term, scope))
        case terms.Lookup():
            return _lookup(term, scope)
        case terms.HasCell():
            having = [key for key in term.table.rows if term.table.cell(key, term.column) is not None]
            return logic.among(_value(term.operand, scope), having)
        case terms.BuiltinCall():
            return BUILTINS[term.name].run(*_operands(term, scope))
        case terms.Call():
            return _call(term, scope)
        case terms.Fold():
            values = _value(term.operand, scope)
            return folds.fold(term.name, values, folds.ALWAYS, folds.OverBands(len(values.bands)))
        case terms.Loop():
            return _loop(term, scope)
    raise TypeError(f"there is no way to evaluate a {type(term).__name__}")


def _operands(term: Term, scope: Scope) -> list[Column]:
    return [_value(operand, scope) for operand in term.operands]


def _if(term: terms.If, scope: Scope) -> Column:
    condition = _value(term.condition, scope)
    if not condition.bands:
        for branch, taken in ((term.then, condition.data), (term.otherwise, condition.false)):
            if taken.all() and (branch.type.spectrum == term.type.spectrum or isinstance(branch, terms.Undecided)):
                return _value(branch, scope)
    return logic.choose(condition, _value(term.then, scope), _value(term.otherwise, scope))


def _lookup(term: terms.Lookup, scope: Scope) -> Column:
    key, table = term.operand, term.table
    named = scope.subjects[key.subject][0].field_name(key.path) if isinstance(key, terms.Member) else ""
    closed = bool(named) and not table.open and key.type.table is table
    return lookups.look_up(table, term.column, _value(key, scope), named, closed=closed)


def _call(term: terms.Call, scope: Scope) -> Column:
    function = term.function
    passed = {parameter.name: operand for parameter, operand in zip(function.parameters, term.operands, strict=True)}
    lists = {name: operand for name, operand in passed.items() if isinstance(operand, terms.ListOf)}
    known = {name: _value(operand, scope) for name, operand in passed.items() if name not in lists}
    arguments = list(known.values())
    inner = Scope(
        scope.size if lists else max((argument.shape[0] for argument in arguments), default=1),
        {name: scope.subjects[one.subject] for name, one in lists.items()},
        known,
        {name: one.path or scope.lists[one.subject] for name, one in lists.items()},
    )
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


def _loop(term: terms.Loop, scope: Scope) -> Column:
    if isinstance(term.source, Table):
        inner, counts, gaps = _over_rows(term.source, term.variable, scope)
    else:
        inner, counts, gaps = _over_parts(term.source, term.variable, scope)
    axis = folds.OverItems(counts)
    chosen = _value(term.condition, inner) if inner.size else constant(False)
    if term.condition.type.spectrum or not chosen.false.all():
        values = _value(term.body, inner)
    else:
        values = nothing(term.body.type, folds.EMPTY)
    special = {"first": folds.first, "list": folds.names}.get(term.fold)
    result = special(values, chosen, axis) if special else folds.fold(term.fold, values, chosen, axis)
    return with_gaps(result, gaps, alone=True)


def _over_parts(source: terms.Parts, variable: str, scope: Scope) -> tuple[Scope, Array, Gaps]:
    frame, rows = scope.subjects[source.subject]
    items = frame.items(source.path or scope.lists[source.subject])
    counts = items.counts if rows is None else items.counts[rows]
    owners = _owners(counts)
    inner = scope if len(owners) == scope.size and counts.all() else scope.take(owners)
    at = None if rows is None else spread(items.counts, rows)
    gaps = Column(NO, items.gaps).take(rows).gaps
    return replace(inner, subjects={**inner.subjects, variable: (items.frame, at)}), counts, gaps


def _over_rows(table: Table, variable: str, scope: Scope) -> tuple[Scope, Array, Gaps]:
    labels = tuple(table.rows)
    counts = np.full(scope.size, len(labels))
    inner = scope.take(_owners(counts))
    keys = Column(np.tile(np.arange(len(labels)), scope.size)[:, np.newaxis], labels=labels)
    return replace(inner, locals={**inner.locals, variable: keys}), counts, {}


def _owners(counts: Array) -> Array:
    if (total := counts.sum()) > LOOP_ITEMS:
        raise LimitError(Problem(f"a loop of the ruleset runs past the limit of {LOOP_ITEMS:,} items", code="limit"))
    return np.repeat(np.arange(len(counts)), counts) if total else np.zeros(0, np.intp)


_ARITHMETIC = {
    "+": arithmetic.add,
    "-": arithmetic.subtract,
    "*": arithmetic.multiply,
    "/": arithmetic.divide,
    "^": arithmetic.power,
}
