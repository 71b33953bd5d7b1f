"""Read spectra from the tables that people and meters write.

A document may point at any file, so no message from here shows the file's text: only places, bands and level names.
"""

from pathlib import Path

from checker.quantities.bands import Spectrum
from checker.quantities.units import Unit
from checker.readers.grids.reading import read_grids
from checker.readers.grids.text.decoding import decode
from checker.readers.spectra.choice import named, positions
from checker.readers.spectra.series import Series, find_series
from checker.readers.spectra.spaced import read_spaced
from checker.readers.spectra.values import decimals_of, read_values
from checker.records.grid import Grid
from checker.sources.files import read_bytes
from checker.sources.limits import SPECTRUM_FILE_BYTES
from checker.sources.problems import Location, input_error
from checker.sources.wording import counted, listed, quoted


def read_spectra(
    path: Path,
    like: Unit,
    *,
    sheet: str | None = None,
    column: str | None = None,
    row: str | None = None,
    unit: Unit | None = None,
) -> list[Spectrum]:
    """One spectrum in SI units for each measuring position, with every nominal band that the file has a value for.

    `sheet` is a name or a number from 1. `column` and `row` are a label, or a letter or number. `unit` is that of
    bare numbers, whatever the header says.
    """
    where = Location(str(path))
    grids = read_grids(path, SPECTRUM_FILE_BYTES)
    found = _all_series(path, grids if sheet is None else [_sheet(grids, sheet, where)], where)
    series = found
    for kind, name in (("column", column), ("row", row)):
        if name is not None:
            series = named(series, kind, name, where)
    sheets = {one.axis.view.grid.sheet for one in series}
    if len(sheets) > 1:
        numbers = listed(str(number) for number, grid in enumerate(grids, 1) if grid.sheet in sheets)
        raise input_error(
            f"sheets {numbers} each have spectra; choose one with 'sheet:', by name or number", where, code="spectrum"
        )
    series = positions(series, like, chosen=column is not None or row is not None)
    decimals = decimals_of([one for one in found if one.axis.view.grid.sheet in sheets])
    return [read_values(one, like, unit, decimals) for one in series]


def _sheet(grids: list[Grid], name: str, where: Location) -> Grid:
    if grids[0].sheet is None:
        raise input_error("a text file has no sheets; leave 'sheet:' out", where, code="spectrum")
    by_name = {str(number): grid for number, grid in enumerate(grids, 1)}
    by_name |= {(grid.sheet or "").strip().casefold(): grid for grid in grids}
    if (found := by_name.get(name.strip().casefold())) is None:
        raise input_error(
            f"there is no sheet {quoted(name)}; the workbook has {counted(len(grids), 'sheet')}", where, code="spectrum"
        )
    return found


def _all_series(path: Path, grids: list[Grid], where: Location) -> list[Series]:
    series = [one for grid in grids if not grid.hidden for one in find_series(grid)]
    series = series or [one for grid in grids if grid.hidden for one in find_series(grid)]
    if not series and grids[0].sheet is None:
        series = find_series(read_spaced(decode(read_bytes(path, SPECTRUM_FILE_BYTES), where), where))
    if not series:
        layout = "put bands such as 125, 250 and 500 Hz down a column with the values to their right, or across a row"
        raise input_error(f"no spectrum was found; {layout}", where, code="spectrum")
    return series
