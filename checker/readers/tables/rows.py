"""A table's rows to parsed records. Rows that state the same fields over the same preset share one record."""

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.records.entries import Entry
from checker.records.merging import merge_records, restates
from checker.records.parsed import CellReference, ParsedRecord, PartList, TableCells
from checker.rulesets.model import Field, RecordSchema

_BLANK, _STATES, _RESTATES, _PENDING = range(4)
_MARK = Entry(True, "")


def parse_rows(
    schema: RecordSchema,
    cells: dict[Field, TableCells],
    bases: list[ParsedRecord],
    base_of: Array,
    rows: Array,
) -> tuple[list[ParsedRecord], Array]:
    """The records, and which of them each row has."""
    roles = {declared: _roles(schema, declared, column, bases, base_of, rows) for declared, column in cells.items()}
    examples, parsed_of = distinct_rows([base_of, *roles.values()], len(rows))
    parsed = []
    for row in examples.tolist():
        own = ParsedRecord()
        for declared, column in cells.items():
            if role := roles[declared][row]:
                _put(schema, own, declared.name, CellReference(column, bool(role == _RESTATES), bool(role == _PENDING)))
        parsed.append(merge_records(schema, bases[base_of[row]], own))
    return parsed, parsed_of


def _roles(
    schema: RecordSchema, declared: Field, cells: TableCells, bases: list[ParsedRecord], base_of: Array, rows: Array
) -> Array:
    """For each row, whether its cell is blank, states something new, or only restates what the row inherits."""
    codes = cells.codes.take(rows)
    inherited = [inherited_entry(schema, base, declared.name) for base in bases]
    if not any(inherited):
        by_entry: Array = np.array([_role(declared, entry, None) for entry in cells.entries], np.int8).take(codes)
        return by_entry
    examples, pair_of = distinct_rows([base_of, codes], len(rows))
    pairs = ((cells.entries[codes[row]], inherited[base_of[row]]) for row in examples.tolist())
    by_pair: Array = np.array([_role(declared, entry, old) for entry, old in pairs], np.int8)[pair_of]
    return by_pair


def _role(declared: Field, entry: Entry, inherited: Entry | None) -> int:
    if entry.state == "cleared" and inherited is None:
        # In a group, it would make the group count as stated.
        is_fact = entry.says_none and (declared.when_none is not None or "." not in declared.name)
        return _STATES if is_fact else _BLANK
    if entry.state in ("blank", "pending"):
        return _BLANK if entry.state == "blank" else _PENDING
    return _RESTATES if inherited and restates(declared, entry, inherited) else _STATES


def inherited_entry(schema: RecordSchema, base: ParsedRecord, name: str) -> Entry | None:
    if path := _list_of(schema, name):
        items = base.parts[path].items if path in base.parts else []
        return inherited_entry(schema.parts[path], items[0], name.removeprefix(f"{path}.")) if len(items) == 1 else None
    entry = base.values.get(name)
    return entry if isinstance(entry, Entry) else None


def inherits(schema: RecordSchema, base: ParsedRecord, name: str) -> bool:
    """Whether the base gives this field a value, in any of its parts."""
    if path := _list_of(schema, name):
        items = base.parts[path].items if path in base.parts else []
        return any(inherits(schema.parts[path], item, name.removeprefix(f"{path}.")) for item in items)
    entry = base.values.get(name)
    return isinstance(entry, Entry) and entry.state != "cleared"


def _list_of(schema: RecordSchema, name: str) -> str | None:
    return next((path for path in schema.parts if name.startswith(f"{path}.")), None)


def _put(schema: RecordSchema, record: ParsedRecord, name: str, reference: CellReference) -> None:
    path = _list_of(schema, name)
    steps = (path or name).split(".")
    record.values.update({".".join(steps[:length]): _MARK for length in range(1, len(steps))})
    if path:
        record.values[path] = _MARK
        item = record.parts.setdefault(path, PartList([ParsedRecord()], merges=True)).items[0]
        _put(schema.parts[path], item, name.removeprefix(f"{path}."), reference)
    else:
        record.values[name] = reference
