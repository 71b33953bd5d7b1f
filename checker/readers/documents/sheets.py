"""A document that `design` has written into a workbook: a sheet of its subjects, and one with all the rest.

Each column, or each row of the basis, is a dotted path. A cell is one value, or YAML if it starts with { [ or ".
"""

from collections.abc import Iterator
from pathlib import Path

from checker.readers.context import ReadingContext
from checker.readers.documents.reader import read_documents
from checker.readers.reading import Reading
from checker.records.accounts import BASIS_HEADER, BASIS_SHEET, PROJECT_SHEET
from checker.records.grid import Grid, Unreadable, cell_text
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Mapping, Node, Scalar, Sequence
from checker.sources.wording import quoted
from checker.sources.yaml_files import parse_documents

# In the basis, this stands in the column Field where the value is the name of the sheet that lists the subjects.
SHEET_FIELD = "(sheet)"
YAML_STARTS = ("{", "[", '"', "~")


def read_document_sheets(grids: list[Grid], path: Path, context: ReadingContext, reading: Reading) -> list[Grid]:
    """Returns the sheets that are no part of a document."""
    others = {grid.sheet: grid for grid in grids}
    documents: list[Node] = []
    for grid in grids:
        if _lists_paths(grid, BASIS_SHEET):
            del others[grid.sheet]
            documents.append(_document(grid, others))
    read_documents(documents, path, context, reading)
    return list(others.values())


def project_of_sheets(grids: list[Grid]) -> Mapping | None:
    """The copy of a project's settings, which is laid out like a basis."""
    return next((_document(grid, {}) for grid in grids if _lists_paths(grid, PROJECT_SHEET)), None)


def _lists_paths(grid: Grid, name: str) -> bool:
    return (grid.sheet or "").startswith(name) and grid.height > 0 and tuple(grid.row(0)[:4]) == BASIS_HEADER


def _document(basis: Grid, others: dict[str | None, Grid]) -> Mapping:
    """The sheet of its subjects is taken out of `others`."""
    document = Mapping({}, {}, basis.location(0, 0))
    for row, filled in _rows(basis):
        section, name, field = (_text(basis, row, column) for column in range(3))
        if not section or filled[-1] != len(BASIS_HEADER) - 1:
            message = "each row needs a section and a value, and nothing beside them; write ~ for no value"
            raise input_error(message, basis.location(row, filled[-1]), code="structure")
        if field != SHEET_FIELD:
            _put(document, [step for step in (section, name, *field.split(".")) if step], _node(basis, row, 3))
        elif (sheet := others.pop(_text(basis, row, 3), None)) is not None:
            _put(document, [section], Sequence(list(_subjects(sheet)), sheet.location(0, 0)))
        else:
            message = f"the workbook has no sheet {quoted(_text(basis, row, 3))}"
            raise input_error(message, basis.location(row, 3), code="structure")
    return document


def _subjects(sheet: Grid) -> Iterator[Node]:
    paths = [_text(sheet, 0, column) for column in range(len(sheet.columns))]
    for row, filled in _rows(sheet):
        subject = Mapping({}, {}, sheet.location(row, 0))
        for column in filled:
            if not paths[column]:
                raise input_error("this column has no header", sheet.location(row, column), code="structure")
            _put(subject, paths[column].split("."), _node(sheet, row, column))
        yield subject


def _rows(grid: Grid) -> Iterator[tuple[int, list[int]]]:
    """Each filled row below the header, with its filled columns."""
    for top, left, *_ in grid.merged[:1]:
        raise input_error("give each of these merged cells its own value", grid.location(top, left), code="structure")
    for row in range(1, grid.height):
        if filled := [at for at, column in enumerate(grid.columns) if column.codes[row]]:
            yield row, filled


def _text(grid: Grid, row: int, column: int) -> str:
    cell = grid.columns[column].cells[grid.columns[column].codes[row]]
    if isinstance(cell, Unreadable):
        raise input_error(cell.reason, grid.location(row, column), code="value")
    return cell_text(cell)


def _node(grid: Grid, row: int, column: int) -> Node:
    text, where = _text(grid, row, column), grid.location(row, column)
    if not text.startswith(YAML_STARTS):
        return Scalar(text, where, plain=False)
    try:
        nodes = list(parse_documents(text, grid.file)) if text != "~" else [Scalar(text, where)]
    except InputError as error:
        raise input_error(error.problems[0].message, where, code="syntax") from None
    if len(nodes) != 1:
        raise input_error("a cell must hold one value", where, code="syntax")
    return _placed(nodes[0], where)


def _placed(node: Node, where: Location) -> Node:
    if isinstance(node, Scalar):
        return node._replace(location=where)
    if isinstance(node, Sequence):
        return Sequence([_placed(item, where) for item in node.items], where)
    values = {key: _placed(value, where) for key, value in node.values.items()}
    return Mapping(
        values, dict.fromkeys(values, where), where, tuple(key._replace(location=where) for key in node.repeated)
    )


def _put(mapping: Mapping, steps: list[str], node: Node) -> None:
    first, *rest = steps
    inner = mapping.values.get(first, Mapping({}, {}, node.location))
    if first in mapping.values and not (rest and isinstance(inner, Mapping)):
        message = f"{quoted(first)} is given at {mapping.keys[first]} too; keep one"
        raise input_error(message, node.location, code="structure")
    mapping.keys.setdefault(first, node.location)
    mapping.values[first] = inner if rest else node
    if rest and isinstance(inner, Mapping):
        _put(inner, rest, node)
