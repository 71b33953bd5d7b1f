"""The entries of a comparison's report: each line, and each cause once."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.fields import Change
from checker.audit.revisions.findings import Development
from checker.audit.revisions.meanings import UNSAID
from checker.audit.revisions.requirements import orders_of, requirement_texts
from checker.audit.revisions.sides import STATUSES, WITHDRAWN, Side
from checker.language.columns import Array
from checker.language.grouping import distinct_rows, split
from checker.results.diffs import ChangedLine, FieldChange, FindingChange, InheritedChange, LoneLine, OwnChange


def changed_subjects(alignment: Alignment, changes: Sequence[Change]) -> Array:
    """Those with a field or a verdict that is not as it was."""
    is_changed = alignment.in_both & (alignment.before != alignment.after)
    for change in changes:
        is_changed[change.subjects] = True
    return np.flatnonzero(is_changed)


def changed_lines(alignment: Alignment, changes: Sequence[Change], subjects: Array) -> list[ChangedLine]:
    lines: dict[int, ChangedLine] = {}
    for stated, some in _alike(alignment, changes, subjects):
        fields = tuple(dict.fromkeys(change.field for change in stated))
        before, after, reason = _fate(alignment, some[0])
        rows = (alignment.old_rows[some].tolist(), alignment.new_rows[some].tolist())
        for subject, name, old, new in zip(some.tolist(), alignment.ids(some), *rows, strict=True):
            places = alignment.new.location(new), alignment.old.location(old)
            lines[subject] = ChangedLine(name, fields, before, after, stated, *places, reason)
    return [lines[subject] for subject in subjects.tolist()]


def own_changes(alignment: Alignment, changes: Sequence[Change], subjects: Array) -> Iterator[OwnChange]:
    """A subject that only inherits its changes is among them if its verdict has changed."""
    for stated, some in _alike(alignment, [one for one in changes if not _origins(one.stated)], subjects):
        before, after, reason = _fate(alignment, some[0])
        if stated or before != after:
            yield OwnChange(stated, before, after, alignment.ids(some), alignment.location(some[0]), reason)


def inherited_changes(alignment: Alignment, changes: Sequence[Change]) -> Iterator[InheritedChange]:
    """Changes within one system or the defaults come first, and then those of a move from one to another."""
    inherited = [(one, _origins(one.stated), one.subjects.tobytes()) for one in changes if _origins(one.stated)]
    # A value that only one of two systems has belongs to the move between them.
    moves: dict[Hashable, tuple[str, ...]] = {
        ((origin,), whom): origins for _, origins, whom in inherited if origins[1:] for origin in origins
    }
    grouped: dict[tuple[tuple[str, ...], bytes], list[Change]] = defaultdict(list)
    for change, origins, whom in inherited:
        is_one_sided = UNSAID in (change.stated.before.state, change.stated.after.state)
        grouped[moves.get((origins, whom), origins) if is_one_sided else origins, whom].append(change)
    for (origins, _), some in sorted(grouped.items(), key=lambda item: len(item[0][0])):
        first, stated = some[0], tuple(one.stated for one in some)
        where = first.old.location if first.stated.after.state == UNSAID else first.new.location
        if origins[1:] or where is None:
            where = alignment.location(first.subjects[0])
        yield InheritedChange(" in place of ".join(origins), stated, alignment.ids(first.subjects), where)


def lone_lines(alignment: Alignment, side: Side, rows: Array) -> list[LoneLine]:
    requirements = requirement_texts(side, orders_of(alignment), rows)
    return [
        LoneLine(side.ids[row], STATUSES[status], text, side.location(row))
        for row, status, text in zip(rows.tolist(), side.statuses[rows].tolist(), requirements, strict=True)
    ]


def renamed_ids(alignment: Alignment) -> list[tuple[str, str]]:
    old, new, both = alignment.old.written_ids, alignment.new.written_ids, alignment.in_both
    rows = zip(alignment.old_rows[both].tolist(), alignment.new_rows[both].tolist(), strict=True)
    return list(dict.fromkeys((old[before], new[after]) for before, after in rows if old[before] != new[after]))


def finding_changes(alignment: Alignment, found: Sequence[Development]) -> Iterator[FindingChange]:
    grouped: dict[Hashable, list[Development]] = defaultdict(list)
    for one in found:
        causes = [cause for cause in (one.old, one.new) if cause]
        is_missing_data = all(cause.outcome == "unknown" for cause in causes)
        said = [cause and (cause.outcome, cause.message, cause.waiver) for cause in (one.old, one.new)]
        grouped[one.state, *said, *([] if is_missing_data else [one.cause.rule.id, one.outcome])].append(one)
    for some in grouped.values():
        # Missing data matters as much as the gravest rule that needs it.
        first = min(some, key=lambda one: (one.cause.rule.level != "shall", one.subjects[0]))
        old, new, rule = first.old, first.new, first.cause.rule
        subjects = np.unique(np.concatenate([one.subjects for one in some]))
        yield FindingChange(
            first.state,
            tuple(dict.fromkeys(one.cause.rule.id for one in (first, *some))),
            str(rule.citation),
            rule.level,
            old.outcome if old else None,
            first.outcome,
            old.message if old else "",
            new.message if new else "",
            alignment.ids(np.concatenate([first.subjects[:1], subjects[subjects != first.subjects[0]]])),
            first.location(alignment),
            new.fix if new else "",
            new.waiver.reason if new and new.waiver else "",
        )


def _origins(change: FieldChange) -> tuple[str, ...]:
    """Where the new value and the old one come from, or nothing if either is the subject's own."""
    origins = tuple(dict.fromkeys(one.origin for one in (change.after, change.before) if one.state != UNSAID))
    return origins if all(origins) else ()


def _fate(alignment: Alignment, subject: int) -> tuple[str, str, str]:
    return STATUSES[alignment.before[subject]], STATUSES[alignment.after[subject]], alignment.reason(subject)


def _alike(
    alignment: Alignment, changes: Sequence[Change], subjects: Array
) -> Iterator[tuple[tuple[FieldChange, ...], Array]]:
    """These subjects in groups that have the same changes and verdicts, and are skipped for the same reason."""
    group_of, lists = np.zeros(alignment.size, np.intp), [tuple[FieldChange, ...]()]
    for change in changes:
        earlier, inverse = np.unique(group_of[change.subjects], return_inverse=True)
        group_of[change.subjects] = inverse + len(lists)
        lists += [(*lists[group], change.stated) for group in earlier.tolist()]
    blocks = np.where(alignment.after == WITHDRAWN, alignment.new.stack.table_of[alignment.new_rows], 0)
    keys = [array[subjects] for array in (group_of, alignment.before, alignment.after, blocks)]
    for some in split(subjects, distinct_rows(keys, len(subjects))[1]):
        yield lists[group_of[some[0]]], some
