"""A rule with one subject's numbers put in, and where each number came from."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import ESTIMATE_MARK
from checker.evaluation.data import data_of, extra_digits, format_gaps, format_spectrum, format_value, gaps_of
from checker.evaluation.estimates import estimated
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import OUTCOMES
from checker.evaluation.repeats import telling_rows
from checker.evaluation.subject_tables import SubjectTable
from checker.language.interpreter import Scope, evaluate
from checker.language.terms import (
    BuiltinCall,
    Call,
    Const,
    Expression,
    Given,
    HasCell,
    If,
    ListOf,
    Lookup,
    Loop,
    Member,
    Parts,
    Term,
)
from checker.language.types import Table
from checker.quantities.bands import Spectrum
from checker.records.batches import Batch
from checker.rulesets.model import Rule
from checker.sources.problems import Location


@dataclass(frozen=True, slots=True)
class Step:
    """A name with its value. It is stated at `location`, or comes from `how`, which the `steps` feed."""

    name: str
    value: str
    how: str = ""
    location: Location | None = None
    steps: tuple["Step", ...] = ()


@dataclass(frozen=True, slots=True)
class Working:
    """An expression as written, with the numbers put in, and what it comes to."""

    label: str
    written: str
    filled: str
    result: str
    steps: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class Trace:
    subject: str
    rule: Rule
    outcome: str
    message: str
    fix: str
    workings: tuple[Working, ...]


def traces(audit: Audit, subject: str, rules: list[Rule]) -> Iterator[Trace]:
    """For the subject and its parts, or for just the part if `subject` names one."""
    for rule in rules:
        table = audit.table.along(rule.path)
        rows = _rows_of(subject, table)
        if table.records.schema.from_model:
            telling = set(telling_rows(audit, rule).tolist())
            rows = (pair for pair in rows if pair[0] in telling)
        yield from (_trace(audit, rule, table, row, scope) for row, scope in rows)


def derivations(audit: Audit, subject: str, name: str) -> Iterator[tuple[str, Working]]:
    """How the derived value of this name comes about, with the id of each subject or part that has one."""
    for table in audit.table.family():
        if value := table.records.schema.values.get(name):
            yield from (
                (table.subject(row), _Tracer().working(name, value.formula, scope))
                for row, scope in _rows_of(subject, table)
            )


def _rows_of(subject: str, table: SubjectTable) -> Iterator[tuple[int, Scope]]:
    batch = table.batch
    for root in _roots_of(subject, batch):
        scope = Frame(batch.records.take(np.array([root]))).along(table.path).scope
        for at, row in enumerate(np.flatnonzero(table.roots(np.arange(table.records.size)) == root).tolist()):
            if subject in (table.subject(row), batch.ids[root], batch.shared_ids.get(root)):
                yield row, scope.take(np.array([at]))


@lru_cache(maxsize=1)
def _roots_of(subject: str, batch: Batch) -> list[int]:
    return [
        row
        for row, name in enumerate(batch.ids)
        if f"{subject}/".startswith(f"{name}/") or batch.shared_ids.get(row) == subject
    ]


def _trace(audit: Audit, rule: Rule, table: SubjectTable, row: int, scope: Scope) -> Trace:
    cause = next((cause for cause in audit.causes if cause.rule is rule and row in cause.rows), None)
    number = int(table.numbers(np.array([row]))[0])
    name = f"{table.subject(row)}, {table.records.schema.name} {number}" if number else table.subject(row)
    tracer, outcome = _Tracer(), OUTCOMES[audit.outcomes[rule][row]]
    parts = [("require", rule.require if outcome != "not-applicable" or not rule.when else None), ("when", rule.when)]
    workings = [tracer.working(label, expression, scope) for label, expression in parts if expression]
    return Trace(name, rule, outcome, cause.message if cause else "", cause.fix if cause else "", tuple(workings))


class _Tracer:
    """Spells each derived value out once: where it is met again, its value is enough."""

    def __init__(self) -> None:
        self.seen: set[tuple[int, str, int]] = set()

    def working(self, label: str, expression: Expression, scope: Scope) -> Working:
        terms = list(_outer_names(expression.term))
        numbers = [(data_of(evaluate(term, scope), term.type, 1)[0], term.type) for term in terms]
        constants = [(term.value, term.type) for term in expression.term.walk() if isinstance(term, Const)]
        extra, filled = extra_digits(numbers + constants), expression.source
        by_span = {term.span: (datum, of) for term, (datum, of) in zip(terms, numbers, strict=True) if not of.spectrum}
        for (start, end), (datum, of) in sorted(by_span.items(), reverse=True):
            text = str(datum).lower() if isinstance(datum, bool) else format_value(datum, of, extra)
            filled = filled[:start] + (f'"{text}"' if isinstance(datum, str) else text) + filled[end:]
        result = _shown(expression.term, scope, extra) + _estimate_mark(expression, label, scope)
        steps = tuple(self.steps(expression, expression.term, scope, extra))
        return Working(label, expression.text(), " ".join(filled.split()), result, steps)

    def steps(self, expression: Expression, term: Term, scope: Scope, extra: int) -> Iterator[Step]:
        firsts: dict[str, Step] = {}
        for step in self._steps(expression, term, scope, extra):
            firsts.setdefault(step.name, step)
        return iter(firsts.values())

    def _steps(self, expression: Expression, term: Term, scope: Scope, extra: int) -> Iterator[Step]:
        if isinstance(term, Member):
            yield self._member(term, scope, extra)
        elif isinstance(term, Loop):
            yield from self._loop(expression, term, scope, extra)
        elif isinstance(term, ListOf):
            item = Member(term.type, term.span, "value", "")
            each = Loop(term.type, term.span, "first", "value", Parts(term.subject, term.path), item, item)
            yield Step(expression.text(term), "", steps=tuple(self._loop(expression, each, scope, extra)))
        elif isinstance(term, If) and (taken := _branch(term, scope)):
            yield from self._steps(expression, term.condition, scope, extra)
            yield from self._steps(expression, taken, scope, extra)
        else:
            inner = [step for operand in term.operands for step in self._steps(expression, operand, scope, extra)]
            if source := _source(term):
                yield Step(expression.text(term), _shown(term, scope, extra), source, steps=tuple(inner))
            else:
                yield from inner

    def _loop(self, expression: Expression, term: Loop, scope: Scope, extra: int) -> Iterator[Step]:
        source, inside = term.source, term.operands
        if isinstance(source, Table):
            names = [inner for operand in inside for inner in operand.walk() if isinstance(inner, Member)]
            yield from (self._member(name, scope, extra) for name in names if name.subject in scope.subjects)
            yield Step(source.name, "each row in turn", source.reference)
            return
        frame, row = _bound(scope, source.subject)
        counts = frame.records.counts[source.path]
        start = int(counts[:row].sum())
        for at in range(counts[row]):
            part = (frame.part(source.path), np.array([start + at]))
            inner = Scope(1, {**scope.subjects, term.variable: part}, scope.locals)
            steps = {s.name: s for operand in inside for s in self.steps(expression, operand, inner, extra)}
            yield Step(f"{term.variable} {at + 1} of {counts[row]}", "", steps=tuple(steps.values()))

    def _member(self, term: Member, scope: Scope, extra: int) -> Step:
        (frame, row), path = _bound(scope, term.subject), term.path
        schema, value = frame.records.schema, _shown(term, scope, extra)
        name = frame.field_name(path) or f"{schema.name}.{path}" if schema.prefix else path
        entry = frame.records.entry(path, row)
        if path in schema.fields and (entry.state in ("given", "unrecognised", "bad") or path not in schema.fallbacks):
            written = "" if entry.text.strip() in ("", value) else f"written '{entry.text}'"
            how = ", ".join(filter(None, (written, entry.origin and f"from {entry.origin}")))
            if entry.stated_for is not None:
                other = schema.fields[schema.fields[path].inversely_with]
                how += f", rescaled from its {other.title} of {format_value(entry.stated_for, other.type)}"
            return Step(name, value, how, frame.records.place(entry, row))
        if (key := (id(frame), path, row)) in self.seen:
            return Step(name, value, "as above")
        self.seen.add(key)
        formula = schema.fallbacks[path] if path in schema.fields else schema.values[path].formula
        steps = tuple(self.steps(formula, formula.term, frame.scope.take(np.array([row])), extra))
        how = f"not given, so {formula.text()}" if path in schema.fields else formula.text()
        if path in frame.records.pooled and (pooling := schema.values[path].pooled):
            how = f"{pooling}, over all in its pool, of {how}"
        return Step(name, value, how, steps=steps)


def _bound(scope: Scope, name: str) -> tuple[Frame, int]:
    frame, rows = scope.subjects[name]
    assert isinstance(frame, Frame)
    return frame, 0 if rows is None else int(rows[0])


def _estimate_mark(expression: Expression, name: str, scope: Scope) -> str:
    frame, row = _bound(scope, list(scope.subjects)[-1])
    estimates = np.broadcast_to(estimated(frame, expression, name), frame.records.size)
    return ESTIMATE_MARK if estimates[row] else ""


def _branch(term: If, scope: Scope) -> Term | None:
    condition = evaluate(term.condition, scope)
    if condition.data.all():
        return term.then
    return term.otherwise if condition.false.all() else None


def _source(term: Term) -> str:
    """Where a table's cell or a function's result comes from."""
    if isinstance(term, Lookup):
        return f"the table {term.table.name}, {term.table.reference}"
    if isinstance(term, Call) and term.function.reference:
        return f"{term.function.formula.text()}, {term.function.reference}"
    if isinstance(term, BuiltinCall) and term.name.startswith("standard_"):
        return "the tables of standard pipe, ASME B36.10M and B36.19M"
    return ""


def _outer_names(term: Term) -> Iterator[Term]:
    """The terms whose values are put in: names, look-ups and calls, but nothing inside a loop."""
    if isinstance(term, Member | Lookup | Call | Given | HasCell | Loop):
        yield term
    else:
        for operand in term.operands:
            yield from _outer_names(operand)


def _shown(term: Term, scope: Scope, extra: int) -> str:
    column = evaluate(term, scope)
    datum, gaps = data_of(column, term.type, 1)[0], gaps_of(column, 0)
    text = (
        format_spectrum(datum, term.type, extra)
        if isinstance(datum, Spectrum)
        else format_value(datum, term.type, extra)
    )
    return f"{text} ({format_gaps(gaps)})" if gaps else text
