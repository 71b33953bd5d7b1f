"""The findings of an audit, in order, made one at a time."""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import repeat, starmap
from operator import itemgetter
from typing import NamedTuple, TypeVar

import numpy as np

from checker.evaluation.audits import Audit, frames
from checker.evaluation.causes import ESTIMATE_MARK, Cause
from checker.evaluation.estimates import estimated
from checker.evaluation.outcomes import MANUAL, NOT_APPLICABLE, OUTCOMES, PASS
from checker.evaluation.repeats import telling_rows
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.results.subjects import Finding
from checker.rulesets.model import Rule
from checker.sources.problems import Location

T = TypeVar("T")
# What a finding shares with others, its subject's id, its own place and its subject's.
FindingRow = tuple[T, str, Location, Location]

# Places are worked out for this many findings of a cause at a time, which bounds memory.
_BLOCK = 4096


def findings_of(audit: Audit, *, all_outcomes: bool = False) -> list[Finding]:
    """In the order of the subjects, and for each in the order of the rules."""
    return [_placed(*row) for row in finding_rows(audit, lambda like: like, all_outcomes=all_outcomes)]


def findings_of_cause(cause: Cause, most: int | None = None) -> Iterator[Finding]:
    like, table = _finding_of(cause), cause.table
    for row, where in zip(cause.rows[:most].tolist(), cause.locations(most), strict=True):
        yield _placed(_with_listed_location(like, cause, row), table.subject(row), where, table.location(row))


def finding_rows(audit: Audit, convert: Callable[[Finding], T], *, all_outcomes: bool) -> Iterator[FindingRow[T]]:
    """Findings one at a time. Those that differ only in their subject and their places are converted once."""
    order = {rule: at for at, rule in enumerate(audit.outcomes)}
    groups = [
        _Alike(cause.rule, _finding_of(cause), cause.table, np.sort(cause.rows), cause)
        for cause in audit.causes
        if cause.rule.level != "input"
    ]
    groups += _other_outcomes(audit) if all_outcomes else ()

    def each(number: int, group: _Alike) -> Iterator[tuple[int, int, int, int, FindingRow[T]]]:
        like, table, rank = convert(group.like), group.table, order[group.rule]
        in_model = group.cause if table.records.schema.from_model else None
        for start in range(0, len(group.rows), _BLOCK):
            rows = group.rows[start : start + _BLOCK]
            places = group.cause.locations_of(rows) if group.cause else repeat(None)
            for root, row, place in zip(table.roots(rows).tolist(), rows.tolist(), places, strict=False):
                where = table.location(row)
                if in_model:
                    like = convert(_with_listed_location(group.like, in_model, row))
                yield root, rank, row, number, (like, table.subject(row), place or where, where)

    return map(itemgetter(-1), heapq.merge(*starmap(each, enumerate(groups))))


class _Alike(NamedTuple):
    """Findings that are all `like` one of them. The rows are in rising order."""

    rule: Rule
    like: Finding
    table: SubjectTable
    rows: Array
    cause: Cause | None = None


def _other_outcomes(audit: Audit) -> Iterator[_Alike]:
    """The outcomes that have no cause, and a rule about parts for each subject that has none of them."""
    for rule, outcomes in audit.outcomes.items():
        if rule.level == "input":
            continue
        table = audit.table.along(rule.path)
        shown = np.ones(len(outcomes), bool)
        if table.records.schema.from_model:
            shown = np.isin(np.arange(len(outcomes)), telling_rows(audit, rule))
        estimates = _estimated_passes(rule, outcomes, audit) & shown
        shown &= ~estimates
        found = [(table, outcome, (outcomes == outcome) & shown) for outcome in (NOT_APPLICABLE, PASS, MANUAL)]
        if (rows := np.flatnonzero(estimates)).size:
            like = _finding(rule, table, int(rows[0]), OUTCOMES[PASS], rule.title + ESTIMATE_MARK)
            yield _Alike(rule, replace(like, estimate=True), table, rows)
        if table.outer:
            without_parts = np.ones(audit.batch.records.size, bool)
            without_parts[table.roots(np.arange(table.records.size))] = False
            found.append((audit.table, NOT_APPLICABLE, without_parts))
        for about, outcome, marks in found:
            if (rows := np.flatnonzero(marks).astype(np.int32)).size:
                yield _Alike(rule, _finding(rule, about, int(rows[0]), OUTCOMES[outcome], rule.title), about, rows)


def _estimated_passes(rule: Rule, outcomes: Array, audit: Audit) -> Array:
    passes: Array = outcomes == PASS
    if passes.any():
        parts = [frame.along(rule.path) for frame in frames(audit.batch.records)]
        passes &= np.concatenate([np.broadcast_to(estimated(one, rule.require), one.records.size) for one in parts])
    return passes


def _finding(rule: Rule, table: SubjectTable, row: int, outcome: str, message: str) -> Finding:
    citation, where = rule.citation, table.location(row)
    names = (table.subject(row), rule.id, citation.standard, citation.clause, rule.level)
    return Finding(*names, outcome, message, where, where, citation.source)


def _finding_of(cause: Cause) -> Finding:
    return replace(
        _finding(cause.rule, cause.table, int(cause.rows[0]), cause.outcome, cause.message),
        missing=cause.missing,
        margin=cause.margin,
        fix=cause.fix or None,
        changes=next((remedy.changes for remedy in cause.remedies if remedy.changes), None),
        waiver=cause.waiver.reason if cause.waiver else None,
        baselined=cause.known,
        estimate=cause.key.estimate,
    )


def _with_listed_location(like: Finding, cause: Cause, row: int) -> Finding:
    return replace(like, listed_location=where) if (where := cause.listed_location(row)) else like


def _placed(like: Finding, subject: str, location: Location, subject_location: Location) -> Finding:
    return replace(like, subject=subject, location=location, subject_location=subject_location)
