"""Find a sheet's header among its titles."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import islice

from checker.inputs.grids.grid import Grid, cell_text, column_letters
from checker.inputs.tables.headers import ALIAS, CONFIGURED, HINT, ID, IGNORE, Headers, Meaning
from checker.problems import listed, quoted

_SEARCHED_ROWS = 60
_TALLEST_HEADER = 3
_SAMPLED_CELLS = 200


@dataclass(frozen=True, slots=True)
class Layout:
    """`labels` has each column's header. `meanings` has the columns that are read, by position."""

    header_rows: range
    labels: list[str]
    meanings: dict[int, Meaning]

    def column_of(self, target: str) -> int | None:
        return next((column for column, meaning in self.meanings.items() if meaning.target == target), None)

    @property
    def is_whole(self) -> bool:
        """Whether it has an id and enough else not to be a title that happens to hold such a word."""
        sure = sum(meaning.sureness > HINT for meaning in self.meanings.values())
        return self.column_of(ID) is not None and (sure > 1 or len(self.meanings) > 3)

    @property
    def score(self) -> tuple[int, int]:
        with_unit = sum(bool(m.notation.unit or m.notation.designation or m.fault) for m in self.meanings.values())
        return len({meaning.target for meaning in self.meanings.values()}), with_unit


def find_layout(grid: Grid, headers: Headers) -> Layout | None:
    """The first header that names an id and more, or else the one that names most."""
    filled = (row for row in range(min(grid.height, 20 * _SEARCHED_ROWS)) if any(c.codes[row] for c in grid.columns))
    return best_header(grid, headers, islice(filled, _SEARCHED_ROWS))


def best_header(grid: Grid, headers: Headers, tops: Iterable[int]) -> Layout | None:
    """Of overlapping runs of up to three rows, the one that names most is the header, and of equals the shortest."""
    best: Layout | None = None
    for top in tops:
        if best and best.is_whole and top >= best.header_rows.stop:
            break
        for height in range(1, min(_TALLEST_HEADER, grid.height - top) + 1):
            layout = _read_header(grid, range(top, top + height), headers)
            if best and best.is_whole and not layout.meanings:
                break
            if layout.meanings and (best is None or (layout.score, -height) > (best.score, -len(best.header_rows))):
                best = layout
    return best and _settled(best, grid, headers)


def likely_header(grid: Grid, headers: Headers) -> Layout | None:
    """Where few headers are recognised: the first of the rows with the most cells of text."""
    rows = range(min(grid.height, _SEARCHED_ROWS))
    words = [sum(isinstance(cell, str) and cell[:1].isalpha() for cell in grid.row(row)) for row in rows]
    top = words.index(max(words)) if max(words, default=0) > 1 else None
    return None if top is None else _settled(_read_header(grid, range(top, top + 1), headers), grid, headers)


def _read_header(grid: Grid, rows: range, headers: Headers) -> Layout:
    own = [[cell_text(cell) for cell in grid.row(row)] for row in rows]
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


def _settled(layout: Layout, grid: Grid, headers: Headers) -> Layout:
    """Leave each field to its surest column. If several are as sure and have cells, none can be read."""

    def sample(column: int) -> list[str]:
        codes = grid.columns[column].codes[layout.header_rows.stop :][:_SAMPLED_CELLS]
        return [cell_text(grid.columns[column].cells[code]) for code in {*codes.tolist()} - {0}]

    likely = {at: m for at, m in layout.meanings.items() if m.sureness > HINT or headers.bears_out(m, sample(at))}
    meanings = {}
    for target in dict.fromkeys(meaning.target for meaning in likely.values()):
        claims = {column: meaning for column, meaning in likely.items() if meaning.target == target}
        surest = max(meaning.sureness for meaning in claims.values())
        rivals = [column for column, meaning in claims.items() if meaning.sureness == surest]
        if len(rivals) > 1 and len({layout.labels[column] for column in rivals}) == 1:
            # A header that is merged over several columns has its cells in one of them.
            rivals = [at for at in rivals if grid.columns[at].codes[layout.header_rows.stop :].any()] or rivals[:1]
        first, *others = rivals
        meanings[first] = claims[first]
        if others:
            names = listed(f"{column_letters(column)} {quoted(layout.labels[column])}" for column in (first, *others))
            fault = f"columns {names} {'both' if len(others) == 1 else 'all'} hold {target}"
            meanings[first] = claims[first]._replace(fault=f"{fault}; set all but one to 'ignore' under 'columns'")
    return replace(layout, meanings=dict(sorted(meanings.items())))
