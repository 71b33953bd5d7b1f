"""A document with the proposals filled in, as the rows of two sheets that are read back as that document."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.readers.documents.own_values import DocumentValues
from checker.readers.documents.sheets import SHEET_FIELD, YAML_STARTS
from checker.records.own_values import is_within
from checker.results.designed_lines import DesignSection
from checker.sources.trees import Mapping, Node, Scalar, Sequence

# A section, a name, a field and its value.
BasisRow = tuple[str, str, str, str]

_NAME = re.compile(r"[A-Za-z][\w -]*", re.ASCII)
_PLAIN = re.compile(r"-?\w([\w ./%-]*[\w%])?")


class FilledLine(NamedTuple):
    """`row` is its row in the section, or None if it is skipped. The cells at the `changed` paths are proposals."""

    row: int | None
    cells: dict[str, str]
    changed: set[str]


class FilledDocument(NamedTuple):
    columns: list[str]
    lines: list[FilledLine]
    basis: list[BasisRow]


def filled_document(section: DesignSection, sheet: str) -> FilledDocument:
    """`sheet` is the name of the sheet that is to list the subjects."""
    own, kind = section.batch.own_values, section.batch.kind
    assert isinstance(own, DocumentValues)
    rows = {id(member.node): row for row, member in enumerate(own.members)}
    lines = [_filled(section, rows.get(id(node)), node) for node in own.document.items(kind.collection)]
    paths = dict.fromkeys(["id", section.plan.raises.path, kind.preset_field, *(p for one in lines for p in one.cells)])
    groups = list(dict.fromkeys(path.partition(".")[0] for path in paths))
    columns = sorted(paths, key=lambda path: groups.index(path.partition(".")[0]))
    basis = [*basis_rows(own.document.without(kind.collection)), (kind.collection, "", SHEET_FIELD, sheet)]
    return FilledDocument(columns, lines, basis)


def _filled(section: DesignSection, row: int | None, node: Node) -> FilledLine:
    assert isinstance(node, Mapping)
    # A key of the user's own may have a dot, which would make a path of its header.
    cells = dict(cell for key, inner in node.values.items() for cell in _flattened(inner, key.replace(".", "_")))
    designed = section.designed
    if row is None or not section.passes[row]:
        return FilledLine(row, cells, set())
    new = {path: entry.text for path, some in designed.overrides.items() if (entry := some[designed.places[row]])}
    left_out: tuple[str, ...] = ()
    if (name := section.proposed_system(row)) is not None:
        new[section.batch.kind.preset_field] = _cell(Scalar(name, node.location, plain=False))
        left_out = section.replaced_paths(row)
    kept = {path: text for path, text in cells.items() if not is_within(path, left_out)}
    # A group that is said to be empty cannot have a member as well.
    kept = {path: text for path, text in kept.items() if not any(other.startswith(f"{path}.") for other in new)}
    return FilledLine(row, kept | new, {path for path, text in new.items() if cells.get(path) != text})


def basis_rows(document: Mapping) -> Iterator[BasisRow]:
    for section, node in document.values.items():
        if section.startswith("x-"):
            continue
        is_named = section != "defaults" and isinstance(node, Mapping) and node.values
        for name, inner in node.values.items() if is_named and isinstance(node, Mapping) else [("", node)]:
            # A cell is text, so a column's settings, which may be true or false, stay together as YAML.
            cells = [("", _cell(inner))] if section == "columns" else _flattened(inner, "")
            yield from ((section, name, path, text) for path, text in cells)


def _flattened(node: Node, path: str) -> Iterator[tuple[str, str]]:
    """A mapping of fields has a cell for each. A spectrum or a list stands in one cell."""
    if isinstance(node, Mapping) and node.values and all(map(_NAME.fullmatch, node.values)):
        for key, inner in node.values.items():
            yield from _flattened(inner, f"{path}.{key}" if path else key)
    else:
        yield path, _cell(node)


def _cell(node: Node) -> str:
    if isinstance(node, Scalar) and not node.null:
        text = node.text
        if text and text == text.strip() and text.isprintable() and not text.startswith(YAML_STARTS):
            return text
        return json.dumps(text)
    return _yaml(node)


def _yaml(node: Node) -> str:
    if isinstance(node, Sequence):
        return f"[{', '.join(map(_yaml, node.items))}]"
    if isinstance(node, Mapping):
        return f"{{{', '.join(f'{_quoted(key)}: {_yaml(inner)}' for key, inner in node.values.items())}}}"
    return "~" if node.null else _quoted(node.text)


def _quoted(text: str) -> str:
    is_plain = _PLAIN.fullmatch(text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())
