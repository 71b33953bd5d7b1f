"""Compare cells by type too, as a formatted number equals the same plain text."""

from checker.readers.grids.reading import read_grids


def typed(cells):
    return [(type(cell).__name__, cell) for cell in cells]


def rows(grid):
    return [grid.row(index) for index in range(grid.height)]


def read(folder, content, **options):
    path = folder / "list.xls"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_grids(path, **options)
