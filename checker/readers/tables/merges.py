"""Give a value to the cells that a merged cell covers."""

from dataclasses import replace

from checker.readers.tables.layout import Layout
from checker.records.entries import placeholder
from checker.records.grid import Cell, Grid, GridColumn, Unreadable, cell_text, column_letters
from checker.sources.wording import quoted


def unmerged(grid: Grid, layout: Layout) -> Grid:
    """A cell that is merged downwards holds for each of its rows. One that is merged sideways fills no other field."""
    columns, copied = list(grid.columns), set[int]()
    read = {*layout.meanings, *layout.id_columns}
    numbers: dict[tuple[int, Cell], int] = {}

    def own_copy(position: int) -> GridColumn:
        if position not in copied:
            copied.add(position)
            columns[position] = GridColumn(columns[position].codes.copy(), list(columns[position].cells))
        return columns[position]

    for top, left, bottom, right in grid.merged:
        if not (layout.header_rows.stop <= top < grid.height and left < len(columns)):
            continue
        if not (code := grid.columns[left].codes[top]):
            continue
        if bottom > top:
            own_copy(left).codes[top : bottom + 1] = code
        for position in read.intersection(range(left + 1, min(right + 1, len(columns)))):
            column, cell = own_copy(position), _covering(grid.columns[left].cells[code], left, position, layout)
            if (position, cell) not in numbers:
                numbers[position, cell] = len(column.cells)
                column.cells.append(cell)
            column.codes[top : bottom + 1] = numbers[position, cell]
    return replace(grid, columns=columns)


def _covering(cell: Cell, origin: int, position: int, layout: Layout) -> Cell:
    """What a cell says for another column that it is merged over."""
    text = cell_text(cell)
    if isinstance(cell, Unreadable) or placeholder(text) or layout.labels[origin] == layout.labels[position]:
        return cell
    reason = f"the cell is merged with {quoted(text)} in column {column_letters(origin)}; give it a value of its own"
    return Unreadable(text, reason)
