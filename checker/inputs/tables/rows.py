"""A table's rows to drafts. Rows that state the same fields over the same preset share one draft."""

import numpy as np

from checker.inputs.drafts import CellReference, Draft, PartList, TableCells, overlaid, same_value
from checker.inputs.entries import Entry
from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.rulesets.model import Field, Shape

_BLANK, _STATES, _RESTATES = range(3)
_MARK = Entry(True, "")


def drafts_of(
    shape: Shape, cells: dict[Field, TableCells], bases: list[Draft], base_of: Array, faulty: Array, rows: Array
) -> tuple[list[Draft], Array]:
    """The drafts, and which of them each row has."""
    roles = {declared: _roles(shape, declared, column, bases, base_of, rows) for declared, column in cells.items()}
    examples, draft_of = distinct_rows([base_of, faulty, *roles.values()], len(rows))
    drafts = []
    for row in examples.tolist():
        own = Draft(faulty=bool(faulty[row]))
        for declared, column in cells.items():
            if role := roles[declared][row]:
                _put(shape, own, declared.name, CellReference(column, restates=bool(role == _RESTATES)))
        drafts.append(overlaid(shape, bases[base_of[row]], own))
    return drafts, draft_of


def _roles(shape: Shape, declared: Field, cells: TableCells, bases: list[Draft], base_of: Array, rows: Array) -> Array:
    """For each row, whether its cell is blank, states something new, or only restates what the row inherits."""
    codes = cells.codes[rows]
    inherited = [inherited_entry(shape, base, declared.name) for base in bases]
    if not any(inherited):
        silent = [entry.state in ("blank", "cleared") for entry in cells.entries]
        by_entry: Array = np.where(silent, _BLANK, _STATES).astype(np.int8)[codes]
        return by_entry
    examples, pair_of = distinct_rows([base_of, codes], len(rows))
    pairs = ((cells.entries[codes[row]], inherited[base_of[row]]) for row in examples.tolist())
    by_pair: Array = np.array([_role(entry, old) for entry, old in pairs], np.int8)[pair_of]
    return by_pair


def _role(entry: Entry, inherited: Entry | None) -> int:
    if entry.state == "blank" or (entry.state == "cleared" and inherited is None):
        return _BLANK
    return _RESTATES if inherited and same_value(entry, inherited) else _STATES


def inherited_entry(shape: Shape, base: Draft, name: str) -> Entry | None:
    if path := _list_of(shape, name):
        items = base.parts[path].items if path in base.parts else []
        return inherited_entry(shape.parts[path], items[0], name.removeprefix(f"{path}.")) if len(items) == 1 else None
    entry = base.values.get(name)
    return entry if isinstance(entry, Entry) else None


def inherits(shape: Shape, base: Draft, name: str) -> bool:
    """Whether the base gives this field a value, in any of its parts."""
    if path := _list_of(shape, name):
        items = base.parts[path].items if path in base.parts else []
        return any(inherits(shape.parts[path], item, name.removeprefix(f"{path}.")) for item in items)
    entry = base.values.get(name)
    return isinstance(entry, Entry) and entry.state != "cleared"


def _list_of(shape: Shape, name: str) -> str | None:
    return next((path for path in shape.parts if name.startswith(f"{path}.")), None)


def _put(shape: Shape, draft: Draft, name: str, reference: CellReference) -> None:
    path = _list_of(shape, name)
    steps = (path or name).split(".")
    draft.values.update({".".join(steps[:length]): _MARK for length in range(1, len(steps))})
    if path:
        draft.values[path] = _MARK
        item = draft.parts.setdefault(path, PartList([Draft()], merges=True)).items[0]
        _put(shape.parts[path], item, name.removeprefix(f"{path}."), reference)
    else:
        draft.values[name] = reference
