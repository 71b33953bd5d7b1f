"""Find a sheet's header among its titles, and tell the rows of data from the rest."""

from dataclasses import dataclass, replace

import numpy as np

from checker.inputs.grids.grid import Grid, GridColumn, cell_text, column_letters
from checker.inputs.tables.headers import ALIAS, CONFIGURED, HINT, IGNORE, Headers, Meaning
from checker.language.columns import Array
from checker.problems import Problem, listed, quoted

_SEARCHED_ROWS = 60
_TALLEST_HEADER = 3
_LEAST_WORDS_OF_A_NOTE = 3


@dataclass(frozen=True, slots=True)
class Layout:
    """`labels` has each column's header. `meanings` has the columns that are read, by position."""

    header_rows: range
    labels: list[str]
    meanings: dict[int, Meaning]

    def column_of(self, target: str) -> int | None:
        return next((column for column, meaning in self.meanings.items() if meaning.target == target), None)

    @property
    def score(self) -> tuple[int, int]:
        with_unit = sum(bool(m.notation.unit or m.notation.designation or m.fault) for m in self.meanings.values())
        return len({meaning.target for meaning in self.meanings.values()}), with_unit


def find_layout(grid: Grid, headers: Headers) -> Layout | None:
    """The header is the run of up to three rows that names the most fields: the first and the shortest such run."""
    best: Layout | None = None
    filled = (row for row in range(min(grid.height, 20 * _SEARCHED_ROWS)) if any(c.codes[row] for c in grid.columns))
    for seen, top in enumerate(filled):
        if seen >= _SEARCHED_ROWS or (best and best.score[0] > 3 and top > best.header_rows.stop):
            break
        for height in range(1, min(_TALLEST_HEADER, grid.height - top) + 1):
            layout = _read_header(grid, range(top, top + height), headers)
            if best and best.score[0] > 3 and not layout.meanings:
                break
            if layout.meanings and (best is None or layout.score > best.score):
                best = layout
    return best and _settled(best)


def likely_header(grid: Grid, headers: Headers) -> Layout | None:
    """Where few headers are recognised: the first of the rows with the most cells of text."""
    rows = range(min(grid.height, _SEARCHED_ROWS))
    words = [sum(isinstance(cell, str) and cell[:1].isalpha() for cell in grid.row(row)) for row in rows]
    top = words.index(max(words)) if max(words, default=0) > 1 else None
    return None if top is None else _settled(_read_header(grid, range(top, top + 1), headers))


def _read_header(grid: Grid, rows: range, headers: Headers) -> Layout:
    texts = [[cell_text(cell) for cell in grid.row(row)] for row in rows]
    own = [list(line) for line in texts]
    for top, left, _, right in grid.merged:
        if top in rows and left < len(grid.columns):
            line = own[top - rows.start]
            line[left : right + 1] = [line[left]] * len(line[left : right + 1])
    labels, meanings = [], {}
    group = ""
    for column in range(len(grid.columns)):
        stack = [line[column] for line in own]
        below = " ".join(stack[1:]).strip()
        # Text files lose their merged cells, so a group's name may reach over the blanks to its right.
        group = stack[0] or (group if below else "")
        label = " ".join(" ".join(stack).split())
        meaning = headers.meaning(f"{group} {below}") if group and not stack[0] else None
        if meaning:
            label = " ".join(f"{group} {below}".split())
        elif label and not (meaning := headers.meaning(label)) and stack[0] and below:
            meaning = _under_unknown_group(headers.meaning(below))
        labels.append(label)
        if meaning and meaning.target != IGNORE:
            meanings[column] = meaning
    return Layout(rows, labels, meanings)


def _under_unknown_group(meaning: Meaning | None) -> Meaning | None:
    """A name that is not known above it makes a header less sure: "Class" under "Piping" is no hint at all."""
    if meaning is None or meaning.sureness == CONFIGURED:
        return meaning
    return meaning._replace(sureness=HINT) if meaning.sureness == ALIAS else None


def _settled(layout: Layout) -> Layout:
    """Leave each field to its surest column. If several are as sure, none can be read."""
    meanings = {}
    for target in dict.fromkeys(meaning.target for meaning in layout.meanings.values()):
        claims = {column: meaning for column, meaning in layout.meanings.items() if meaning.target == target}
        surest = max(meaning.sureness for meaning in claims.values())
        first, *others = (column for column, meaning in claims.items() if meaning.sureness == surest)
        meanings[first] = claims[first]
        if others:
            names = listed(f"{column_letters(column)} {quoted(layout.labels[column])}" for column in (first, *others))
            fault = f"columns {names} {'both' if len(others) == 1 else 'all'} hold {target}"
            meanings[first] = claims[first]._replace(fault=f"{fault}; set all but one to 'ignore' under 'columns'")
    return replace(layout, meanings=dict(sorted(meanings.items())))


def body_rows(grid: Grid, layout: Layout, problems: list[Problem]) -> tuple[Array, Array]:
    """The rows of data, and the rows that are only a note. Blank rows and repeated titles and headers are neither."""
    filled = sum((column.codes != 0 for column in grid.columns), np.zeros(grid.height, np.int32))
    body = filled > 0
    body[: layout.header_rows.stop] = False
    _pass_over_repeated_headers(grid, layout, body, problems)
    notes = [
        row
        for row in np.flatnonzero(body & (filled == 1)).tolist()
        if len("".join(map(cell_text, grid.row(row))).split()) >= _LEAST_WORDS_OF_A_NOTE
    ]
    if len(layout.meanings) == 1:
        notes = []
    body[notes] = False
    return np.flatnonzero(body), np.array(notes, np.intp)


def _pass_over_repeated_headers(grid: Grid, layout: Layout, body: Array, problems: list[Problem]) -> None:
    top = layout.header_rows.start
    marked = [column.codes for column in grid.columns if column.codes[top]]
    likeness = sum((codes == codes[top] for codes in marked), np.zeros(grid.height, np.int32))
    starts = np.flatnonzero(body & (likeness >= max(min(2, len(marked)), len(marked) // 3)))
    for offset, row in enumerate(layout.header_rows):
        repeats = np.minimum(starts + offset, grid.height - 1)
        same = _same_as(grid, repeats, row)
        if not same.all():
            first = int(starts[~same][0])
            message = "this header differs from the first one, so the rows from here on are not read"
            problems.append(
                Problem(f"{message}; give each table a sheet or a file of its own", grid.location(first, 0))
            )
            body[first:] = False
        body[repeats] = False
    for offset in range(1, top + 1):
        titles = starts[starts >= offset] - offset
        body[titles[_same_as(grid, titles, top - offset)]] = False


def _same_as(grid: Grid, rows: Array, model: int) -> Array:
    same: Array = np.logical_and.reduce([column.codes[rows] == column.codes[model] for column in grid.columns])
    return same


def unmerged(grid: Grid, below: int) -> Grid:
    """The grid with each cell that is merged downwards, from this row on, repeated in the rows that it covers."""
    codes: dict[int, Array] = {}
    for top, left, bottom, right in grid.merged:
        if below <= top < min(bottom, grid.height) and left == right < len(grid.columns):
            if left not in codes:
                codes[left] = grid.columns[left].codes.copy()
            codes[left][top : bottom + 1] = codes[left][top]
    columns = [GridColumn(codes[at], column.cells) if at in codes else column for at, column in enumerate(grid.columns)]
    return replace(grid, columns=columns)
