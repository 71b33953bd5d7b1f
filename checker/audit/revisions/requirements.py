"""Changes that relax a requirement. A check cannot see these, as it takes each requirement as it is stated."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.fields import Change
from checker.audit.revisions.meanings import GIVEN, NONE, PENDING, UNREADABLE, UNSAID, state_of, stated_pair
from checker.audit.revisions.sides import SKIPPED, WITHDRAWN, Side
from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.language.types import Constant
from checker.records.entries import Entry
from checker.results.diffs import REVIEW, WORSE
from checker.rulesets.model import Field
from checker.rulesets.strictness import HIGHER, LOWER

Order = str | tuple[str, ...]

_FATES = {UNSAID: "removed", NONE: "removed", PENDING: "now to be confirmed", UNREADABLE: "now unreadable"}


class Relaxation(NamedTuple):
    change: Change
    severity: str
    message: str
    subjects: Array


def orders_of(alignment: Alignment) -> dict[str, Order]:
    """The old ruleset has the last word, so that a revision cannot free itself by changing the ruleset."""
    return {
        path: order for kind in (*alignment.new.kinds, *alignment.old.kinds) for path, order in kind.stricter.items()
    }


def relaxations(alignment: Alignment, changes: Sequence[Change]) -> Iterator[Relaxation]:
    """Nothing was required of a subject that was skipped."""
    orders = orders_of(alignment)
    for change in changes:
        if change.field and (order := orders.get(change.stated.field)):
            severity, words = _judged(change, change.field, order)
            subjects = change.subjects[alignment.before[change.subjects] < SKIPPED] if severity else change.subjects[:0]
            for some in alignment.by_block(subjects):
                why = f" ({alignment.reason(some[0])})" if alignment.after[some[0]] == WITHDRAWN else ""
                yield Relaxation(change, severity, f"the {change.field.title} {words}{why}", some)


def _judged(change: Change, field: Field, order: Order) -> tuple[str, str]:
    """The severity of the change, and words for it. Both are empty if it relaxes nothing."""
    before, after = change.stated.before, change.stated.after
    if before.state == PENDING and after.state in (UNSAID, NONE):
        return REVIEW, "was to be confirmed, and is removed"
    asked_for_nothing = order == HIGHER and change.old.value == field.lowest
    if before.state != GIVEN or (after.state != GIVEN and asked_for_nothing):
        return "", ""
    if after.state != GIVEN:
        return WORSE, f"was {before.text}, and is {_FATES[after.state]}"
    span, step = f"from {before.text} to {after.text}", _step(field, order, change.old, change.new)
    if step is None:
        return REVIEW, f"went {span}, and the ruleset does not say which is stricter"
    return (WORSE, f"was {'raised' if order == LOWER else 'lowered'} {span}") if step < 0 else ("", "")


def is_weaker(field: Field, order: Order, old: Entry, new: Entry) -> bool:
    """Whether the old entry states a requirement, and the new one is not known to be as strict."""
    if state_of(field, old) != GIVEN:
        return False
    step = _step(field, order, old, new)
    return step is None or step < 0


def _step(field: Field, order: Order, old: Entry, new: Entry) -> float | None:
    """Positive if the new entry is stricter, negative if it is weaker, and None if the two cannot be ranked."""
    before, after = _strictness(field, order, old.value), _strictness(field, order, new.value)
    return None if before is None or after is None else after - before


def _strictness(field: Field, order: Order, value: Constant | None) -> float | None:
    if isinstance(value, float):
        return -value if order == LOWER else value
    lineage = field.type.table.lineage(value) if field.type.table and isinstance(value, str) else []
    return next((order.index(name) for name in lineage if name in order), None)


def requirement_texts(side: Side, orders: dict[str, Order], rows: Array) -> list[str]:
    """What each of these rows must meet, such as "acoustic class B, noise limit 85 dB(A)"."""
    columns = [(side.stack.fields[path], *side.stack.entries(path)) for path in orders if path in side.stack.fields]
    examples, groups = distinct_rows([codes[rows] for _, _, codes in columns], len(rows))
    texts = []
    for row in rows[examples].tolist():
        stated = ((field, stated_pair(field, entries[0], entries[codes[row]])[1]) for field, entries, codes in columns)
        texts.append(", ".join(f"{field.title} {one.text}" for field, one in stated if one.state in (GIVEN, PENDING)))
    by_row: list[str] = np.array(texts, object)[groups].tolist()
    return by_row
