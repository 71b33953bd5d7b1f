"""What a project file says of one column, and how that changes when a user chooses from a list."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from checker.authoring.field_forms import choices_of
from checker.authoring.sheet_previews import ID_PART, MARKS_ROWS, MOST_CODES, ColumnPreview, SheetPreview
from checker.authoring.yaml_editing import as_list, as_mapping, value_at, with_value
from checker.readers.tables.project_columns import squashed
from checker.records.entries import placeholder
from checker.rulesets.model import Kind

Project = dict[str, Any]


class Code(NamedTuple):
    """A distinct cell. `meaning` is what the project makes of it, and is empty if it is read as it stands.

    `understood` is what it is then taken for, if anything.
    """

    text: str
    rows: int
    meaning: str
    understood: str


def mapping_of(project: Project, key: str) -> dict[str, Any]:
    """The column's entry in its long form."""
    entry = value_at(project, ("columns", key))
    return {"field": entry} if isinstance(entry, str) else as_mapping(entry)


def _with_mapping(project: Project, key: str, entry: Mapping[str, Any]) -> Project:
    entry = {name: value for name, value in entry.items() if value}
    return as_mapping(with_value(project, ("columns", key), entry if len(entry) > 1 else entry.get("field")))


def with_use(project: Project, key: str, use: str, unit: str = "") -> Project:
    """An empty `use` leaves the column to the header's own meaning."""
    parts = [name for name in as_list(project.get(ID_PART)) if name != key]
    if use == ID_PART:
        parts.append(key)
    project = as_mapping(with_value(project, (ID_PART,), parts or None))
    project = as_mapping(with_value(project, (MARKS_ROWS, key), None))
    if use in ("", ID_PART, MARKS_ROWS):
        return _with_mapping(project, key, {})
    return _with_mapping(project, key, {"field": use, "unit": unit})


def with_setting(project: Project, key: str, use: str, name: str, value: str) -> Project:
    """With another `unit` or `optional`. A column that was known only by its header gets an entry."""
    return _with_mapping(project, key, mapping_of(project, key) | {"field": use, name: value})


def code_choices(sheet: SheetPreview, column: ColumnPreview, kind: Kind) -> tuple[tuple[str, str], ...]:
    """What a code in this column can stand for."""
    if column.use and column.use == kind.preset_field:
        return tuple((name, name) for name in sheet.presets)
    return choices_of(sheet.fields[column.use]) if column.use in sheet.fields else ()


def codes_of(project: Project, sheets: Sequence[SheetPreview], column: ColumnPreview) -> list[Code]:
    """The cells of this column in all the sheets that have it. There are none if they are too many to be codes."""
    stated = as_mapping(mapping_of(project, column.key).get("codes"))
    meanings = {squashed(code): "none" if meaning is None else str(meaning) for code, meaning in stated.items()}
    codes: dict[str, Code] = {}
    for sheet in sheets:
        for same in (other for other in sheet.columns if other.key == column.key):
            for text, rows in sheet.cells(same.position, MOST_CODES + 1).items():
                meaning = meanings.get(squashed(text), "")
                is_listed = bool(meaning or not stated or placeholder(text))
                understood = sheet.understood(column.use, meaning or text) if is_listed else ""
                first = codes.get(text.casefold(), Code(text, 0, "" if meaning == text else meaning, understood))
                codes[text.casefold()] = first._replace(rows=first.rows + rows)
    return list(codes.values()) if len(codes) <= MOST_CODES else []


def with_codes(project: Project, key: str, use: str, meanings: Mapping[str, str]) -> Project:
    """Once a column has codes, any other cell is an error. So a cell with no meaning of its own stands for itself."""
    entry, shown = mapping_of(project, key), set(map(squashed, meanings))
    codes = {code: one for code, one in as_mapping(entry.get("codes")).items() if squashed(code) not in shown}
    if codes or any(meanings.values()):
        codes |= {text: one or text for text, one in meanings.items() if one or not placeholder(text)}
    return _with_mapping(project, key, entry | {"field": use, "codes": codes})
