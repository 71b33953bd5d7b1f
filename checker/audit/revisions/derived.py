"""Changes in derived values that stand for data from outside a subject, such as the limit of its area."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.fields import Change, are_close
from checker.audit.revisions.meanings import stated_pair
from checker.audit.revisions.sides import SKIPPED
from checker.evaluation.frames import Frame
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.grouping import distinct_rows, split
from checker.language.interpreter import evaluate
from checker.records.columns import UNSTATED
from checker.records.entries import Entry
from checker.results.diffs import FieldChange
from checker.rulesets.dependencies import bindings_along, reached
from checker.rulesets.model import Field, Kind, Value
from checker.sources.wording import as_words


def derived_changes(alignment: Alignment) -> Iterator[Change]:
    kind = alignment.kind
    checked = (alignment.before < SKIPPED) & (alignment.after < SKIPPED)
    for value in _watched(kind):
        before = alignment.old.stack.joined(partial(_numbers, value.name), np.nan)[alignment.old_rows]
        after = alignment.new.stack.joined(partial(_numbers, value.name), np.nan)[alignment.new_rows]
        subjects = np.flatnonzero(checked & ~are_close(before, after) & ~(np.isnan(before) & np.isnan(after)))
        field = Field(value.name, value.name, as_words(value.name), "number", value.type)
        is_pooled = kind.pooling and any(kind.schema.values[name].pooled for name in _behind(value, kind))
        origin = f"the {kind.pooling.noun}" if kind.pooling and is_pooled else ""
        for some in split(subjects, distinct_rows([before[subjects], after[subjects]], len(subjects))[1]):
            old, new = (_entry(float(numbers[some[0]]), origin) for numbers in (before, after))
            yield Change(FieldChange(value.name, value.name, *stated_pair(field, old, new)), field, old, new, some)


def _watched(kind: Kind) -> list[Value]:
    """Those that state a requirement, and any other figure that a pool takes from one of its members."""
    values = kind.schema.values
    required = [values[name] for name in kind.stricter if name in values]
    covered = {name for value in required for name in _behind(value, kind)}
    return required + [one for one in values.values() if one.pooled in ("min", "max") and one.name not in covered]


def _behind(value: Value, kind: Kind) -> list[str]:
    """Its own name, and those of the subject's values that it rests on."""
    schema = kind.schema
    found = reached(value.formula.term, schema, bindings_along(schema, ()))
    return [value.name, *(path for owner, path in found if owner is schema and path in schema.values)]


def _numbers(name: str, table: SubjectTable) -> Array:
    """NaN where the value does not apply or is not known."""
    frame, value = Frame(table.records), table.records.schema.values.get(name)
    if value is None or (value.pooled and name not in table.records.pooled):
        return np.full(1, np.nan)
    applies = evaluate(value.when.term, frame.scope).data if value.when else np.ones((1, 1), bool)
    if not applies.any():
        return np.full(1, np.nan)
    column = frame.column(name)
    return np.where(applies & ~column.unknown, column.data, np.nan)[:, 0]


def _entry(number: float, origin: str) -> Entry:
    return UNSTATED if np.isnan(number) else Entry(number, "", origin=origin)
