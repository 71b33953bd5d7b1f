"""Add the sections of lines up: by line, by size, by system and in all."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from checker.audit.takeoff.lines import LineFigures, SectionFigures, figures_of
from checker.evaluation.outcomes import ERROR
from checker.evaluation.runs import Run, skipped_in
from checker.language.columns import Array
from checker.quantities.display import display_unit
from checker.records.models import Pieces
from checker.results.result import details_of, result_of
from checker.results.takeoffs import Quantities, Takeoff, TakeoffLine
from checker.results.values import Value
from checker.rulesets.model import TakeoffPlan
from checker.sources.problems import Problem
from checker.sources.wording import as_words, counted, listed, sentence

NO_SYSTEM = "no system"
_LENGTHS = ("straight_length", "centreline_length", "insulated_length")

# A section, and whether its line may have more than is known.
_Term = tuple[SectionFigures, bool]


def takeoff_of(run: Run) -> Takeoff:
    audits = [one for one in run.audits if one.batch.kind.takeoff and one.batch.records.size]
    plan = audits[0].batch.kind.takeoff if audits else None
    errors, taken, lines = list(run.errors), dict[Pieces, Array](), list[LineFigures]()
    for one in audits:
        own = one.batch.kind.takeoff
        assert own
        assert plan
        if ([*own.per_length], [*own.counts]) == ([*plan.per_length], [*plan.counts]):
            lines += figures_of(one.batch, own, run.verdicts[one.table] == ERROR, taken)
        else:
            errors.append(
                Problem(f"the ruleset of {one.batch.file} has other quantities; take it off on its own", code="usage")
            )
    if not (lines or errors):
        errors.append(Problem("there is nothing to take off: no line asks for insulation", code="nothing-checked"))
    by_system: dict[str, list[_Term]] = defaultdict(list)
    for line in lines:
        by_system[line.system or NO_SYSTEM] += _terms(line)
    every_term, result = [term for line in lines for term in _terms(line)], result_of(run)
    summary = {source: sum(line.source == source for line in lines) for source in ("model", "list", "none")}
    skipped = skipped_in(audits).total() + sum(one.batch.records.size for one in audits) - len(lines)
    return Takeoff(
        tuple(_line(line, plan) for line in lines),
        _grouped(every_term, lambda section: section.size, plan),
        tuple(
            Quantities(name, *_added(some, plan), _by_section(some, plan)) for name, some in sorted(by_system.items())
        ),
        Quantities("total", *_added(every_term, plan)),
        tuple(errors),
        (*run.notes, *_unlisted(run)),
        summary | {"skipped": skipped},
        result.tables,
        result.set_aside,
        result.rulesets,
        tuple(details_of(result).inputs),
    )


def _terms(line: LineFigures) -> list[_Term]:
    return [(section, line.is_short) for section in line.sections]


def _line(line: LineFigures, plan: TakeoffPlan | None) -> TakeoffLine:
    terms = _terms(line)
    return TakeoffLine(
        line.id, *_added(terms, plan), _by_section(terms, plan), line.system, line.source, line.location, line.notes
    )


def _by_section(terms: Sequence[_Term], plan: TakeoffPlan | None) -> tuple[Quantities, ...]:
    return _grouped(terms, lambda section: f"{section.size}, {section.thickness}", plan)


def _grouped(
    terms: Sequence[_Term], name_of: Callable[[SectionFigures], str], plan: TakeoffPlan | None
) -> tuple[Quantities, ...]:
    """The largest size first."""
    groups: dict[str, list[_Term]] = defaultdict(list)
    for term in sorted(terms, key=lambda term: term[0].rank):
        groups[name_of(term[0])].append(term)
    return tuple(Quantities(name, *_added(some, plan)) for name, some in groups.items())


def _added(terms: Sequence[_Term], plan: TakeoffPlan | None) -> tuple[dict[str, Value], dict[str, int | None]]:
    if plan is None:
        return {}, {}
    units = dict.fromkeys(_LENGTHS, display_unit("m")) | {name: one.unit for name, one in plan.per_length.items()}
    is_short = any(short for _, short in terms)
    values: dict[str, Value] = {}
    counts: dict[str, int | None] = {}
    for at, name in enumerate((*units, *plan.counts)):
        known = [section.figures[at] for section, _ in terms if not math.isnan(section.figures[at])]
        total, is_partial = math.fsum(known), len(known) < len(terms)
        # A sum of nothing but zeros and unknowns says nothing.
        is_known = not is_partial or (total > 0 if name in units else bool(known))
        if name not in units:
            counts[name] = round(total) if is_known else None
            continue
        number = round(units[name].from_si(total), 4) if is_known else None
        bound = "lower" if is_known and (is_partial or is_short) else ""
        values[name] = Value(number, units[name].spelling, sentence(as_words(name)), bound=bound)
    return values, counts


def _unlisted(run: Run) -> Iterator[str]:
    if names := [name for one in run.unlisted for name in one.batch.ids]:
        yield f"Left out, as modelled but not listed, {counted(len(names), 'line')}: {listed(names)}."
