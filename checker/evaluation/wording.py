"""What a failure says: its message, its margin and what would mend it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.evaluation.data import Between, Datum, extra_digits, format_value
from checker.language.columns import Column
from checker.language.interpreter import Scope, evaluate
from checker.language.terms import Template, Term
from checker.quantities.display import show
from checker.quantities.units import Unit
from checker.rulesets.model import Limit, Rule

_FAULTS = {">=": "is below", ">": "is not above", "<=": "is above", "<": "is not below", "==": "is not"}
_AIMS = {">=": "at least ", ">": "at least ", "<=": "at most ", "<": "at most ", "==": ""}

Figures = dict[Term, Datum]


@dataclass(frozen=True, slots=True)
class Margin:
    """How far a value is inside its limit, so negative for a failure. All three numbers are in `unit`."""

    value: float
    actual: float
    limit: float
    unit: str


class Remedy(NamedTuple):
    """One way to mend a failure. `changes` maps each field to the value to give it, where that can be said."""

    text: str
    changes: dict[str, str]


def figures(rule: Rule, scope: Scope) -> dict[Term, Column]:
    """Everything that the wording of this rule's failures shows or depends on."""
    terms = [term for limit in rule.limits for term in (limit.comparison, limit.actual, limit.limit)]
    columns = {term: evaluate(term, scope) for term in (*terms, *(rule.message.slots if rule.message else ()))}
    for fix in rule.fixes:
        columns |= {term: evaluate(term, scope) for term in (fix.when, fix.to) if term}
        inner = replace(scope, locals={"value": columns[fix.to]}) if fix.to else scope
        columns |= {term: evaluate(term, inner) for term in fix.text.slots}
    return columns


def message(rule: Rule, known: Figures) -> str:
    if rule.message:
        return _filled(rule.message, known)
    sentences = []
    for limit in _broken(rule, known):
        data = [(known[term], term.type) for term in (limit.actual, limit.limit)]
        actual, bound = (format_value(datum, of, extra_digits(data)) for datum, of in data)
        sentences.append(f"{limit.label} {actual} {_FAULTS[limit.comparator]} {bound}")
    return "; ".join(sentences) or f"not met: {rule.title}"


def margin(rule: Rule, known: Figures) -> Margin | None:
    """That of the first limit that is broken. Of a number that is only bounded, the kindest value counts."""
    for limit in _broken(rule, known):
        at_least = limit.comparator.startswith(">")
        actual, bound = _end(known[limit.actual], high=at_least), _end(known[limit.limit], high=not at_least)
        if actual is not None and bound is not None:
            unit = limit.actual.type.unit
            numbers = (-abs(actual - bound) / unit.factor, unit.from_si(actual), unit.from_si(bound))
            value, shown, allowed = (float(f"{number:.10g}") + 0.0 for number in numbers)
            return Margin(value, shown, allowed, unit.spelling)
    return None


def remedies(rule: Rule, known: Figures) -> Iterator[Remedy]:
    for fix in rule.fixes:
        needed = [known[term] for term in (fix.to, *fix.text.slots) if term]
        if (not fix.when or known[fix.when]) and not any(d is None or isinstance(d, Between) for d in needed):
            changes = {fix.field: _as_input(known[fix.to], fix.to.type.unit)} if fix.field and fix.to else {}
            yield Remedy(_filled(fix.text, known), changes)
    if not rule.fixes:
        targets = [(limit, _target(limit, known)) for limit in _broken(rule, known)]
        aims = [(limit, target, limit.actual.type.unit) for limit, target in targets if target is not None]
        if aims:
            texts = (f"make {x.field or x.label} {_AIMS[x.comparator]}{show(to, unit, 3)}" for x, to, unit in aims)
            yield Remedy(" and ".join(texts), {x.field: _as_input(to, unit) for x, to, unit in aims if x.field})


def _broken(rule: Rule, known: Figures) -> list[Limit]:
    return [limit for limit in rule.limits if known[limit.comparison] is False]


def _end(datum: Datum, *, high: bool) -> float | None:
    number = (datum.high if high else datum.low) if isinstance(datum, Between) else datum
    return number if isinstance(number, float) and math.isfinite(number) else None


def _target(limit: Limit, known: Figures) -> float | None:
    """The nearest number of three figures that meets the limit."""
    rising, unit = limit.comparator.startswith(">"), limit.actual.type.unit
    if (bound := _end(known[limit.limit], high=rising)) is None or limit.comparator == "==":
        return bound
    number = unit.from_si(bound) * (1 if rising else -1)
    step = 1.0 if limit.whole or not number else 10.0 ** (math.floor(math.log10(abs(number))) - 2)
    steps = math.ceil(number / step - 1e-7) if "=" in limit.comparator else math.floor(number / step + 1e-7) + 1
    return unit.to_si(steps * step * (1 if rising else -1))


def _as_input(datum: Datum, unit: Unit) -> str:
    if isinstance(datum, float):
        return f"{unit.from_si(datum):.12g} {unit.spelling}".strip()
    return str(datum).lower() if isinstance(datum, bool) else str(datum)


def _filled(template: Template, known: Figures) -> str:
    extra = extra_digits((known[term], term.type) for term in template.slots)
    return "".join(p if isinstance(p, str) else format_value(known[p], p.type, extra) for p in template.pieces)
