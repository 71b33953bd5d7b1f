"""A sheet's header, and what each of its columns claims to hold."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import islice

from checker.readers.tables.headers import Headers
from checker.readers.tables.project_columns import ALIAS, BY_HEADER, BY_LETTER, HINT, ID, IGNORE, Meaning
from checker.records.grid import Cell, Grid, Struck, cell_text

SEARCHED_ROWS = 60
TALLEST_HEADER = 3
_MOST_MERGES = 2000


@dataclass(frozen=True, slots=True)
class Layout:
    """`labels` has each column's header. `meanings` has the columns that are read, by position.

    `id_parts` are the project's `id_columns`, if the sheet has them all. `ignored` are those that the project ignores.
    """

    header_rows: range
    labels: list[str]
    meanings: dict[int, Meaning]
    id_parts: tuple[int, ...] = ()
    ignored: frozenset[int] = field(default_factory=frozenset)

    def column_of(self, target: str) -> int | None:
        return next((column for column, meaning in self.meanings.items() if meaning.target == target), None)

    def sureness_of(self, target: str) -> int:
        return max((meaning.sureness for meaning in self.meanings.values() if meaning.target == target), default=0)

    @property
    def id_columns(self) -> tuple[int, ...]:
        position = self.column_of(ID)
        return self.id_parts or (() if position is None else (position,))

    @property
    def is_whole(self) -> bool:
        """Whether it has an id and enough else not to be a title that happens to hold such a word."""
        sure = sum(meaning.sureness > HINT for meaning in self.meanings.values()) + len(self.id_parts)
        return bool(self.id_columns) and (sure > 1 or len(self.meanings) > 3)

    @property
    def score(self) -> tuple[int, int]:
        with_unit = sum(bool(m.notation.unit or m.notation.designation or m.fault) for m in self.meanings.values())
        return len({meaning.target for meaning in self.meanings.values()}) + len(self.id_parts), with_unit


def filled_rows(grid: Grid, most: int = SEARCHED_ROWS) -> list[int]:
    """The first rows that are not blank."""
    rows = (row for row in range(min(grid.height, 20 * most)) if any(column.codes[row] for column in grid.columns))
    return list(islice(rows, most))


def best_header(grid: Grid, headers: Headers, tops: Iterable[int]) -> Layout | None:
    """Of overlapping runs of up to three rows, the one that names most is the header, and of equals the shortest."""
    best: Layout | None = None
    for top in tops:
        if best and best.is_whole and top >= best.header_rows.stop:
            break
        for height in range(1, min(TALLEST_HEADER, grid.height - top) + 1):
            layout = read_header(grid, range(top, top + height), headers)
            if best and best.is_whole and not layout.score[0]:
                break
            if layout.score[0] and (best is None or _merit(layout, grid) > _merit(best, grid)):
                best = layout
    return best


def _merit(layout: Layout, grid: Grid) -> tuple[tuple[int, int], bool, int]:
    """A header does not end within a cell that is merged downwards."""
    rows = layout.header_rows
    cut = any(top in rows and bottom >= rows.stop for top, _, bottom, _ in grid.merged[:_MOST_MERGES])
    return layout.score, not cut, -len(rows)


def read_header(grid: Grid, rows: range, headers: Headers) -> Layout:
    own = [[_header_text(cell) for cell in grid.row(row)] for row in rows]
    for top, left, _, right in grid.merged:
        if top in rows and left < len(grid.columns):
            line = own[top - rows.start]
            line[left : right + 1] = [line[left]] * len(line[left : right + 1])
    labels, meanings, ignored = [], {}, set()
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
        if meaning and meaning.target == IGNORE:
            ignored.add(column)
        elif meaning:
            meanings[column] = meaning
    parts = [named.by_header(labels) for named in headers.project.id_columns]
    id_parts = tuple(found[0] for found in parts) if all(parts) else ()
    return Layout(rows, labels, meanings, id_parts, frozenset(ignored))


def _header_text(cell: Cell) -> str:
    return "" if isinstance(cell, Struck) else cell_text(cell)


def _under_unknown_group(meaning: Meaning | None) -> Meaning | None:
    """A name that is not known above it makes a header less sure: "Class" under "Piping" is no hint at all."""
    if meaning is None or meaning.sureness == BY_HEADER:
        return meaning
    return meaning._replace(sureness=HINT) if meaning.sureness == ALIAS else None


def with_letters(layout: Layout, headers: Headers) -> Layout:
    """With what the project says of columns by their letters."""
    meanings, ignored = dict(layout.meanings), set(layout.ignored)
    for mapped in headers.project.mapped:
        if mapped.column.letters and not mapped.column.by_header(layout.labels):
            for at in mapped.column.positions(layout.labels):
                meanings.pop(at, None)
                ignored.discard(at)
                if mapped.meaning.target == IGNORE:
                    ignored.add(at)
                else:
                    meanings[at] = headers.under_header(mapped.meaning._replace(sureness=BY_LETTER), layout.labels[at])
    parts = [named.positions(layout.labels) for named in headers.project.id_columns]
    id_parts = tuple(found[0] for found in parts) if all(parts) else ()
    if id_parts:
        meanings = {at: meaning for at, meaning in meanings.items() if meaning.target != ID}
    return replace(layout, meanings=meanings, id_parts=id_parts, ignored=frozenset(ignored))
