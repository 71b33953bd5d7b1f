"""The cells of a series to a spectrum. No message shows a cell's own text."""

import math
import re
from functools import lru_cache

from checker.quantities.bands import read_band
from checker.quantities.dimensions import LEVEL, PLAIN, coherent_unit, name_of
from checker.quantities.errors import NotationError
from checker.quantities.notation import Measure, read_measure
from checker.quantities.numbers import Decimals, settle
from checker.quantities.units import Unit, coherent
from checker.readers.spectra.axes import Axis, is_number
from checker.readers.spectra.band_values import BandValues
from checker.readers.spectra.labels import is_placeholder, stated_unit
from checker.readers.spectra.series import Series
from checker.records.entries import placeholder
from checker.records.grid import Cell, Unreadable, cell_text
from checker.sources.problems import Problem, input_error

# What Larson Davis meters write where they have no data.
_NO_DATA = -99.94
_LINES_FOR_DECIMALS = 50


def decimals_of(series: list[Series]) -> Decimals:
    """The decimal separator that the values show, or else the bands, or else the form of the file."""
    axis = series[0].axis
    values = [cell for one in series for line in one.lines[:_LINES_FOR_DECIMALS] for cell in one.cells(line).values()]
    for cells in (values, [axis.view.cell(axis.line, step) for step in axis.bands]):
        if (settled := settle(cell for cell in cells if isinstance(cell, str))) is not Decimals.UNSETTLED:
            return settled
    return axis.view.grid.decimals


def read_values(series: Series, like: Unit, unit: Unit | None, decimals: Decimals) -> list[BandValues]:
    """One spectrum, or one for each line of a log."""
    _check_bands(series.axis)
    unit = unit or stated_unit(series.parts, like.dimension) or stated_unit(series.shared, like.dimension)
    if unit is None and like.dimension in (LEVEL, PLAIN):
        unit = coherent(like.dimension)
    return [_read_line(series, line, like, unit, decimals) for line in series.lines]


def _read_line(series: Series, line: int, like: Unit, unit: Unit | None, decimals: Decimals) -> BandValues:
    values, faults, pending = {}, {}, set()
    for step, cell in series.cells(line).items():
        band = series.axis.bands[step]
        if isinstance(cell, str) and is_placeholder(cell):
            if placeholder(cell) == "pending":
                pending.add(band)
            continue
        try:
            measure = _measure(cell, decimals)
            if (own := measure.unit or unit) is None:
                advice = f"add 'unit: {like.spelling or coherent_unit(like.dimension)}', or give it in the header"
                where = series.axis.view.location(line, step)
                raise input_error(f"the values in {series.place} have no unit; {advice}", where, code="spectrum")
            if abs(measure.number - _NO_DATA) > 1e-4:
                values[band] = _to_si(measure.number, own, like)
        except NotationError as error:
            where = series.axis.view.location(line, step)
            faults[band] = Problem(f"at {band:g} Hz, {error}", where, code="spectrum")
    blank = {series.axis.bands[step] for step in series.cells(line)} - {*values, *faults, *pending}
    return BandValues(values, faults, frozenset(pending), frozenset(blank))


def _check_bands(axis: Axis) -> None:
    seen = set()
    for step in range(axis.first, axis.last + 1):
        cell, where = axis.view.cell(axis.line, step), axis.view.location(axis.line, step)
        if step in axis.bands:
            if axis.bands[step] in seen:
                raise input_error(f"the {axis.bands[step]:g} Hz band is given twice; keep one", where, code="spectrum")
            seen.add(axis.bands[step])
        elif isinstance(cell, Unreadable):
            raise input_error(_reason(cell), where, code="spectrum")
        elif is_number(cell) and not read_band(cell_text(cell)):
            raise input_error(
                "this is not the centre of an octave or one-third-octave band; correct it", where, code="spectrum"
            )


@lru_cache(maxsize=4096)
def _measure(cell: Cell, decimals: Decimals) -> Measure:
    if isinstance(cell, Unreadable):
        raise NotationError(_reason(cell))
    if isinstance(cell, float):
        return Measure(cell, None)
    try:
        return read_measure(cell, decimals)
    except NotationError:
        if re.fullmatch(r"-?[0-9]{1,3}[.,][0-9]{3}", cell):
            message = "the separator may mark decimals or thousands; write one digit more or fewer after it"
        else:
            message = "the cell is not a number; correct it, or leave it empty"
        raise NotationError(message) from None


def _reason(cell: Unreadable) -> str:
    """The reason, without the date or time that it quotes."""
    return cell.reason.replace(f" ({cell.shown})", "")


def _to_si(number: float, unit: Unit, like: Unit) -> float:
    if unit.dimension != like.dimension:
        raise NotationError(f"the value is {name_of(unit.dimension)}, not {name_of(like.dimension)}")
    if unit.a_weighted and not like.a_weighted:
        raise NotationError("the level is A-weighted; export the unweighted levels (LZeq)")
    if not math.isfinite(value := unit.to_si(number)):
        raise NotationError("the number is too large")
    return value
