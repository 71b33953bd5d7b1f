"""The fields that changed, found column by column. Only distinct pairs of entries are looked at one by one."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.audit.revisions.alignment import Alignment, Pairs, places_of
from checker.audit.revisions.matching import words_of
from checker.audit.revisions.meanings import (
    GIVEN,
    PENDING,
    UNSAID,
    is_open_choice,
    mean_the_same,
    state_of,
    stated_pair,
)
from checker.audit.revisions.sides import WITHDRAWN, Stack
from checker.language.columns import Array
from checker.language.grouping import distinct_rows, split
from checker.quantities.units import FLOAT_ERROR
from checker.records.columns import UNSTATED
from checker.records.entries import Entry
from checker.results.diffs import FieldChange, Stated
from checker.rulesets.model import Field, RecordSchema, joined


class Change(NamedTuple):
    """One change that all these `subjects` have. `old` and `new` are the entries of the first."""

    stated: FieldChange
    field: Field | None
    old: Entry
    new: Entry
    subjects: Array


class _Compared(NamedTuple):
    """One field of all pairs. Pair p has old[old_codes[p]] and new[new_codes[p]]."""

    old: list[Entry]
    old_codes: Array
    new: list[Entry]
    new_codes: Array
    differs: Array


def field_changes(alignment: Alignment) -> list[Change]:
    """In the ruleset's order of the fields."""
    is_read = alignment.in_both & (alignment.before != WITHDRAWN) & (alignment.after != WITHDRAWN)
    found: dict[FieldChange, list[Change]] = defaultdict(list)
    for pairs in alignment.family:
        told = np.zeros(len(pairs.subjects), bool)
        for path in _paths(pairs):
            field = pairs.new.fields.get(path) or pairs.old.fields.get(path)
            # All that is known of a withdrawn row is that it has none of the key field.
            is_key = pairs is alignment.family[0] and path == alignment.kind.skip_without
            compared = _compared(pairs, path, field, (alignment.in_both if is_key else is_read)[pairs.subjects])
            if field and field.name in alignment.kind.stricter:
                compared = _without_restated(compared, field, (alignment.before == alignment.after)[pairs.subjects])
            told |= compared.differs
            for change in _changes(pairs, path, field, compared):
                found[change.stated].append(change)
        if pairs is not alignment.family[0]:
            for change in _list_changes(pairs, is_read[pairs.subjects] & ~told):
                found[change.stated].append(change)
    return [some[0]._replace(subjects=np.unique(np.concatenate([c.subjects for c in some]))) for some in found.values()]


def synonyms(alignment: Alignment) -> Iterator[tuple[str, str]]:
    """Old and new names that are read as one thing, such as PIR and PUR. They are noted, but are no change."""
    for pairs in alignment.family:
        for path, field in pairs.new.fields.items():
            if is_open_choice(field):
                (old, old_codes), (new, new_codes) = pairs.old.entries(path), pairs.new.entries(path)
                before, after = old_codes[pairs.old_rows], new_codes[pairs.new_rows]
                for at in distinct_rows([before, after], len(before))[0].tolist():
                    was, now = old[before[at]], new[after[at]]
                    is_renamed = was.state == now.state == "given" and words_of(was.text) != words_of(now.text)
                    if is_renamed and mean_the_same(field, was, now):
                        yield was.text, now.text


def _paths(pairs: Pairs) -> list[str]:
    """The fields, groups and lists that either revision states, or that their group's "none" speaks for."""
    tables = [*pairs.new.tables, *pairs.old.tables]
    stated = {path for table in tables for path in table.records.cells}
    schemas = dict.fromkeys(table.records.schema for table in tables)
    paths = dict.fromkeys(path for schema in schemas for path in schema.order or schema.fields)
    with_none = {path for schema in schemas for path, field in schema.fields.items() if field.when_none is not None}
    return [path for path in paths if path in stated or (path in with_none and path.rpartition(".")[0] in stated)]


def _compared(pairs: Pairs, path: str, field: Field | None, wanted: Array) -> _Compared:
    (old, old_codes), (new, new_codes) = (_entries(stack, path, field) for stack in (pairs.old, pairs.new))
    old_codes, new_codes = old_codes[pairs.old_rows], new_codes[pairs.new_rows]
    rows, differs = np.flatnonzero(wanted), np.zeros(len(wanted), bool)
    examples, groups = distinct_rows([old_codes[rows], new_codes[rows]], len(rows))
    distinct = zip(old_codes[rows[examples]].tolist(), new_codes[rows[examples]].tolist(), strict=True)
    differs[rows] = np.array([not mean_the_same(field, old[a], new[b]) for a, b in distinct], bool)[groups]
    compared = _Compared(old, old_codes, new, new_codes, differs)
    if field and field.inversely_with:
        return _with_rescaling(compared, pairs, field, wanted)
    if field and field.field_type == "number" and differs.any() and _has_fallback(pairs, path):
        # To write down what was worked out before, such as the diameter of a standard pipe, changes nothing.
        return compared._replace(differs=differs & ~are_close(*_numbers(pairs, path)))
    return compared


def _entries(stack: Stack, path: str, field: Field | None) -> tuple[list[Entry], Array]:
    entries, codes = stack.entries(path)
    if field is None and any(
        one.when_none is not None for name, one in stack.fields.items() if name.rpartition(".")[0] == path
    ):
        # That the group is "none" is told by these fields.
        entries = [entry if state_of(None, entry) == PENDING else entries[0] for entry in entries]
    return entries, codes


def _has_fallback(pairs: Pairs, path: str) -> bool:
    return any(path in table.records.schema.fallbacks for table in pairs.new.tables)


def _numbers(pairs: Pairs, path: str) -> tuple[Array, Array]:
    return pairs.old.numbers(path)[pairs.old_rows], pairs.new.numbers(path)[pairs.new_rows]


def are_close(before: Array, after: Array) -> Array:
    return np.isclose(before, after, rtol=FLOAT_ERROR, atol=0)


def _with_rescaling(compared: _Compared, pairs: Pairs, field: Field, wanted: Array) -> _Compared:
    """An inherited number that is rescaled counts as the rules see it, unless it only follows the other field."""
    if all(entry.stated_for is None for entry in (*compared.old, *compared.new)):
        return compared
    before, after = _numbers(pairs, field.path)
    follows = ~compared.differs & ~are_close(*_numbers(pairs, field.inversely_with))
    is_known = wanted & np.isfinite(before) & np.isfinite(after)
    differs = np.where(is_known, ~are_close(before, after) & ~follows, compared.differs)
    old, new = _rescaled(compared.old, compared.old_codes, before), _rescaled(compared.new, compared.new_codes, after)
    return _Compared(*old, *new, differs)


def _rescaled(entries: list[Entry], codes: Array, numbers: Array) -> tuple[list[Entry], Array]:
    is_known = np.isfinite(numbers)
    examples, groups = distinct_rows([codes, np.where(is_known, numbers, 0)], len(codes))
    rescaled = [
        entries[codes[at]]._replace(value=float(numbers[at]))
        if is_known[at] and entries[codes[at]].stated_for
        else entries[codes[at]]._replace(stated_for=None)
        for at in examples.tolist()
    ]
    return rescaled, groups


def _without_restated(compared: _Compared, field: Field, same_verdict: Array) -> _Compared:
    """A requirement may be written in more or less detail, as a class is with or without its size group.

    Where the verdict changed, that detail may be the reason, and so it is shown.
    """
    if (table := field.type.table) is None:
        return compared
    rows, differs = np.flatnonzero(compared.differs & same_verdict), compared.differs.copy()
    for members in split(rows, distinct_rows([compared.old_codes[rows], compared.new_codes[rows]], len(rows))[1]):
        old, new = (
            compared.old[compared.old_codes[members[0]]].value,
            compared.new[compared.new_codes[members[0]]].value,
        )
        if isinstance(old, str) and isinstance(new, str) and (old in table.lineage(new) or new in table.lineage(old)):
            differs[members] = False
    return compared._replace(differs=differs)


def _changes(pairs: Pairs, path: str, field: Field | None, compared: _Compared) -> Iterator[Change]:
    rows = np.flatnonzero(compared.differs)
    keys = [compared.old_codes[rows], compared.new_codes[rows], pairs.label_of[rows]]
    for members in split(rows, distinct_rows(keys, len(rows))[1]):
        first = members[0]
        old, new = compared.old[compared.old_codes[first]], compared.new[compared.new_codes[first]]
        name = joined(pairs.labels[pairs.label_of[first]], path)
        stated = FieldChange(joined(_schema(pairs).prefix, path), name, *stated_pair(field, old, new))
        yield Change(stated, field, old, new, pairs.subjects[members])


def _list_changes(pairs: Pairs, untold: Array) -> Iterator[Change]:
    """Parts that came or went although they state nothing, and parts without ids that changed their order."""
    before, after = pairs.old.joined(places_of, 0)[pairs.old_rows], pairs.new.joined(places_of, 0)[pairs.new_rows]
    is_paired = (before > 0) & (after > 0)
    overtakes = np.zeros(len(before), bool)
    if not _schema(pairs).named:
        paired = np.flatnonzero(is_paired)
        overtakes[paired[1:]] = (np.diff(before[paired]) < 0) & (np.diff(pairs.owners[paired]) == 0)
    rows = np.flatnonzero(untold & (overtakes | ~is_paired))
    for members in split(rows, distinct_rows([before[rows], after[rows], pairs.label_of[rows]], len(rows))[1]):
        first = members[0]
        old, new = (
            Stated(GIVEN, f"no. {place} in the list", float(place)) if place else Stated(UNSAID, "not listed")
            for place in (before[first], after[first])
        )
        stated = FieldChange(_schema(pairs).prefix, pairs.labels[pairs.label_of[first]], old, new)
        yield Change(stated, None, UNSTATED, UNSTATED, pairs.subjects[members])


def _schema(pairs: Pairs) -> RecordSchema:
    return (pairs.new.tables or pairs.old.tables)[0].records.schema
