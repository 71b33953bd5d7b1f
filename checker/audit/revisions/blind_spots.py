"""Ways in which a revision could get worse unseen, because less is read, matched or checked than before."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from pathlib import Path

import numpy as np

from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.concerns import concern
from checker.audit.revisions.fields import Change
from checker.audit.revisions.matching import coded, fingerprints, serial_place, whole_fingerprints, words_of
from checker.audit.revisions.requirements import is_weaker, orders_of
from checker.audit.revisions.sides import ABSENT, SKIPPED, WITHDRAWN, Side
from checker.evaluation.audits import Audit
from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.records.accounts import COLUMN_OF_A_REPORT, LOCK_FILE, SHEET_OF_A_REPORT, SetAside
from checker.results.diffs import REVIEW, WORSE, Concern
from checker.rulesets.model import Ruleset
from checker.sources.files import read_bytes
from checker.sources.limits import TABLE_BYTES
from checker.sources.problems import Location
from checker.sources.wording import as_words, listed, quoted

# Of an id, no more than this many words are looked at for a likeness.
_MOST_WORDS = 12
# A stem that more added lines share tells little, and to try them all would take very long.
_MOST_SUCCESSORS = 20


def blind_spots(alignment: Alignment, changes: Sequence[Change]) -> Iterator[Concern]:
    gone = np.flatnonzero((alignment.after == ABSENT) & (alignment.before < SKIPPED))
    added = np.flatnonzero(alignment.before == ABSENT)
    if gone.size:
        yield from _lost_sources(alignment, gone)
    if gone.size and added.size:
        yield from _weaker_under_another_id(alignment, gone, added)
    if added.size:
        yield from _repeated_ids(alignment, added)
    if changes:
        yield from _lost_columns(alignment, changes)
    yield from _other_rules(alignment)


def _lost_sources(alignment: Alignment, gone: Array) -> Iterator[Concern]:
    """Subjects that may be missing only because their file or sheet is."""
    old, new = alignment.old, alignment.new
    earlier = _unread_places(old)
    fresh = {place: one for place, one in _unread_places(new).items() if place not in earlier}
    for some in alignment.by_block(gone):
        block = old.block(alignment.old_rows[some[0]])
        grid = block.table.records.grid
        source = Location(block.table.batch.file, sheet=grid.sheet if grid else None)
        file, sheet = _place(old, source)
        if unread := fresh.get((file, sheet)) or fresh.get((file, None)):
            yield from concern(alignment, WORSE, "not-read", f"no longer checked, as {_not_read(unread)}", some)
        elif fresh:
            message = f"removed, or only not found: {listed(map(_not_read, fresh.values()), most=3)}"
            yield from concern(alignment, REVIEW, "not-read", message, some)
        elif len(some) == len(block.statuses) and len(old.run.audits) > 1:
            yield from concern(alignment, REVIEW, "not-read", f"removed, with all that was checked in {source}", some)


def _unread_places(side: Side) -> dict[tuple[str, str | None], SetAside]:
    """The files and sheets that were set aside, and could hold subjects."""
    harmless = (COLUMN_OF_A_REPORT, SHEET_OF_A_REPORT, LOCK_FILE)
    return {_place(side, one.location): one for one in side.run.set_aside if one.reason not in harmless}


def _place(side: Side, where: Location) -> tuple[str, str | None]:
    return side.file_key(where.file), where.sheet


def _not_read(one: SetAside) -> str:
    return f"{one.location} is not read ({one.reason})"


def _weaker_under_another_id(alignment: Alignment, gone: Array, added: Array) -> Iterator[Concern]:
    """Many ids hold a size or an insulation code, and so change with it: 6"-PG-1001-C becomes 6"-PG-1001-A."""
    old, new = alignment.old, alignment.new
    columns = [
        (old.stack.fields[path], order, *old.stack.entries(path), *new.stack.entries(path))
        for path, order in orders_of(alignment).items()
        if path in old.stack.fields
    ]
    # For each stem, one added subject with each set of requirements.
    by_stem: dict[Hashable, dict[Hashable, int]] = defaultdict(dict)
    for subject in added.tolist() if columns else ():
        row = alignment.new_rows[subject]
        words, required = words_of(new.written_ids[row]), tuple(codes[row] for *_, codes in columns)
        # An id may also gain a remark, as in "L-5 deleted in revision C".
        beginnings = (words[:length] for length in range(1, min(len(words), _MOST_WORDS)))
        for stem in (*_stems(new.written_ids[row]), *beginnings):
            if len(by_stem[stem]) < _MOST_SUCCESSORS:
                by_stem[stem].setdefault(required, subject)
    suspects: dict[str, dict[int, int]] = defaultdict(dict)
    for before in alignment.old_rows[gone].tolist() if by_stem else ():
        for subject in {one for stem in _stems(old.written_ids[before]) for one in by_stem.get(stem, {}).values()}:
            after = alignment.new_rows[subject]
            for field, order, olds, old_codes, news, new_codes in columns:
                if is_weaker(field, order, olds[old_codes[before]], news[new_codes[after]]):
                    suspects[field.title][subject] = before
    for title, some in suspects.items():
        names = listed((old.ids[some[subject]] for subject in sorted(some)), most=5)
        message = f"may be the removed {names} under another id, with the {title} relaxed or removed"
        yield from concern(alignment, REVIEW, "id", message, np.array(sorted(some)))


def _stems(name: str) -> list[tuple[str, ...]]:
    """Ids share a stem if they differ in one word that is not the serial number, or have it beside the same word."""
    words, serial = words_of(name), serial_place(name)
    if serial is None:
        return [words]
    start = max(serial - 1, 0)
    less_one = (words[:at] + words[at + 1 :] for at in range(min(len(words), _MOST_WORDS)) if at != serial)
    return [words, words[start : start + 2], *less_one]


def _repeated_ids(alignment: Alignment, added: Array) -> Iterator[Concern]:
    """A second row with the id and the size of an earlier one, but other values, may be meant to replace it."""
    new, rows = alignment.new, alignment.new_rows[added]
    if len(set(new.written_ids)) == len(new.written_ids):
        return
    kept = alignment.new_rows[alignment.in_both & (alignment.after != WITHDRAWN)]
    _, ids = coded((), new.written_ids)
    places = distinct_rows([ids, fingerprints(new.stack, alignment.kind.rows_differ_in)[:-1]], len(ids))[1]
    copies = distinct_rows([ids, whole_fingerprints(new.stack)[:-1]], len(ids))[1]
    repeats = added[np.isin(places[rows], places[kept]) & ~np.isin(copies[rows], copies[kept])]
    message = f"added with the id of a {as_words(alignment.kind.schema.name)} that is still listed, but other values"
    yield from concern(alignment, REVIEW, "id", message, repeats)


def _lost_columns(alignment: Alignment, changes: Sequence[Change]) -> Iterator[Concern]:
    """A column that is gone or is no longer recognised lets its rows fall back on the defaults."""
    changed: dict[str, Array] = defaultdict(lambda: np.zeros(alignment.size, bool))
    for change in changes:
        changed[change.stated.field][change.subjects] = changed[alignment.kind.preset_field][change.subjects] = True
    for was, now, some in _checked_in_both(alignment):
        before, after = was.batch.columns, now.batch.columns
        read, known = {column.field for column in after}, {column.header for column in before if not column.field}
        unread = [quoted(one.header) for one in after if not one.field and one.header and one.header not in known]
        for column in before if after else ():
            if column.field and column.field not in read:
                message = f"no column gives {column.field} any more; it was {quoted(column.header)}"
                message += f", and {listed(unread, most=3)} {'are' if unread[1:] else 'is'} not read" if unread else ""
                yield from concern(alignment, REVIEW, "column", message, some[changed[column.field][some]])


def _other_rules(alignment: Alignment) -> Iterator[Concern]:
    """Verdicts that come from different rules, or from fewer stages, cannot be set against each other."""
    found: dict[str, list[Array]] = defaultdict(list)
    for before, after, some in _checked_in_both(alignment):
        was, now = before.batch.ruleset, after.batch.ruleset
        if was.id != now.id:
            found[f"checked against {now.id}, and no longer against {was.id}"].append(some)
        elif was.files != now.files and _texts(was) != _texts(now):
            found[f"the files of the ruleset {now.id} differ between the revisions"].append(some)
        if stages := [stage for stage in before.stages if stage not in after.stages]:
            found[f"no longer checked at the stage {listed(stages)}"].append(some)
    for message, parts in found.items():
        yield from concern(alignment, REVIEW, "rules", message, np.sort(np.concatenate(parts)))


def _checked_in_both(alignment: Alignment) -> Iterator[tuple[Audit, Audit, Array]]:
    """Those subjects, by the old and the new document or sheet that they stand in."""
    for some in alignment.by_block(np.flatnonzero(alignment.in_both)):
        before, after = (
            alignment.old.block(alignment.old_rows[some[0]]),
            alignment.new.block(alignment.new_rows[some[0]]),
        )
        if before.audit and after.audit:
            yield before.audit, after.audit, some


def _texts(ruleset: Ruleset) -> list[list[bytes]]:
    return [read_bytes(Path(file), TABLE_BYTES).splitlines() for file in ruleset.files]
