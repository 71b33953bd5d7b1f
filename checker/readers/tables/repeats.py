"""Rows that share an id: a line often has one for each size. Only rows that contradict each other are an error."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.quantities.display import show
from checker.quantities.pipe_sizes import size_name
from checker.readers.tables.ids import are_all_new
from checker.readers.tables.sheets import Sheet
from checker.records.batches import Batch
from checker.records.columns import Fault
from checker.records.entries import Entry
from checker.records.parsed import same_value
from checker.rulesets.model import Field
from checker.sources.problems import Location, Problem
from checker.sources.wording import listed, quoted

_MOST_CONTRADICTIONS = 200

# A sheet's number in the file, and a row of its batch.
Member = tuple[int, int]


def told_apart(sheets: list[Sheet], problems: list[Problem]) -> list[Batch]:
    """The batches of a file, with an id of its own for each row, such as "L-1 (NPS 6)"."""
    batches = [sheet.batch for sheet in sheets]
    if not _share_an_id(sheets):
        return batches
    counts = Counter(name for batch in batches for name in batch.ids)
    groups: dict[str, list[Member]] = defaultdict(list)
    for number, batch in enumerate(batches):
        for row, name in enumerate(batch.ids):
            if counts[name] > 1:
                groups[name].append((number, row))
    ids, shared = [list(batch.ids) for batch in batches], [dict[int, str]() for _ in batches]
    faults = [list(batch.faults) for batch in batches]
    found: list[Problem] = []
    too_many = Problem("further ids have rows that contradict each other", Location(batches[0].file), code="id")
    for name, members in groups.items():
        by_size: dict[tuple[object, ...], list[Member]] = defaultdict(list)
        for number, row in members:
            by_size[tuple(entry.value for _, entry in _sizes(batches[number], row))].append((number, row))
        for alike in by_size.values():
            size = _size_text(sheets[alike[0][0]], alike[0][1]) if len(by_size) > 1 else ""
            contradiction = next(_contradictions(name, alike, sheets), None)
            if contradiction:
                found.append(contradiction if len(found) < _MOST_CONTRADICTIONS else too_many)
            for count, (number, row) in enumerate(alike):
                ids[number][row], shared[number][row] = _free_name(name, size, count, counts), name
                if contradiction:
                    faults[number].append(Fault(found[-1], np.array([row]), contradiction.message))
    problems += dict.fromkeys(found)
    return [replace(batch, ids=ids[at], shared_ids=shared[at], faults=faults[at]) for at, batch in enumerate(batches)]


def _share_an_id(sheets: list[Sheet]) -> bool:
    if len(sheets) == 1 and not sheets[0].batch.faults:
        values = sheets[0].values
        if are_all_new(values.grid, values.layout, values.rows):
            return False
    return len(set().union(*(sheet.batch.ids for sheet in sheets))) < sum(len(sheet.batch.ids) for sheet in sheets)


def _free_name(name: str, size: str, count: int, taken: Counter[str]) -> str:
    """`count` rows with this id and size come before it. The name is added to those that are `taken`."""
    if not size and not count:
        return name
    while True:
        details = ", ".join(filter(None, (size, f"no. {count + 1}" if count else "")))
        if (longer := f"{name} ({details})") not in taken:
            taken[longer] = 1
            return longer
        count += 1


def _sizes(batch: Batch, row: int) -> list[tuple[Field, Entry]]:
    return [(batch.kind.schema.fields[path], batch.records.entry(path, row)) for path in batch.kind.rows_differ_in]


def _size_text(sheet: Sheet, row: int) -> str:
    texts = []
    for declared, entry in _sizes(sheet.batch, row):
        if isinstance(entry.value, float) and declared.field_type == "nominal-size":
            unit = next((column.unit for column in sheet.batch.columns if column.position == entry.column), "")
            texts.append(size_name(entry.value, "DN" if unit == "DN" or "DN" in entry.text.upper() else "NPS"))
        elif entry.value is not None:
            texts.append(show(entry.value, declared.type.unit) if isinstance(entry.value, float) else str(entry.value))
    return texts[0] if texts else ""


def _contradictions(name: str, alike: list[Member], sheets: list[Sheet]) -> Iterator[Problem]:
    firsts: dict[str, tuple[Entry, Location]] = {}
    for number, row in alike if len(alike) > 1 else ():
        for target, entry, where in _stated(sheets[number], row):
            first, place = firsts.setdefault(target, (entry, where))
            if not same_value(first, entry):
                kind = sheets[number].batch.kind
                apart = listed((kind.schema.fields[path].title for path in kind.rows_differ_in[:1]), "or")
                same = f"the same id and {apart}" if apart else "the same id"
                message = (
                    f"{quoted(name)} has {quoted(entry.text)} here, but {quoted(first.text)} at {place}, for {same}"
                )
                yield Problem(
                    f"{message}; correct one, or add a column that tells them apart to 'id_columns'", where, code="id"
                )


def _stated(sheet: Sheet, row: int) -> Iterator[tuple[str, Entry, Location]]:
    """What the row's own cells say."""
    grid, layout, context, cells, bases, rows = sheet.values
    at = int(rows[row])
    for declared, column in cells.items():
        entry = column.entries[column.codes[at]]
        if entry.state in ("given", "unrecognised", "cleared") and entry.column is not None:
            yield declared.name, entry, grid.location(at, entry.column)
    if (position := layout.column_of(context.kind.preset_field)) is not None:
        base = bases.parsed[bases.of_row[at]]
        for preset in context.inherited.presets:
            if grid.columns[position].codes[at] and context.inherited.base(preset) is base:
                yield context.kind.preset_field, Entry(preset, preset), grid.location(at, position)
