"""Read spectra from the tables that people and meters write.

A document may point at any file, so no message from here shows the file's text: only places, bands and level names.
"""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from checker.quantities.bands import band_names
from checker.quantities.dimensions import LEVEL
from checker.quantities.references import Reference
from checker.quantities.units import Unit
from checker.readers.grids.reading import read_grids
from checker.readers.grids.text.decoding import decode
from checker.readers.spectra import meters
from checker.readers.spectra.band_values import TIME, BandValues, bands_that_some_lack, converted, mean
from checker.readers.spectra.choice import named, places, positions
from checker.readers.spectra.references import stated_reference
from checker.readers.spectra.rew import is_rew, read_rew
from checker.readers.spectra.series import Logs, Series, find_series
from checker.readers.spectra.spaced import read_spaced
from checker.readers.spectra.values import decimals_of, read_values
from checker.readers.spectra.weightings import FileWeightings
from checker.records.grid import Grid
from checker.sources.files import read_bytes
from checker.sources.limits import SPECTRUM_FILE_BYTES
from checker.sources.problems import Location, input_error
from checker.sources.wording import counted, listed, quoted

# In place of a row or a column: all those of a log, whatever gaps it has.
_ALL = "all"


class Request(NamedTuple):
    """What a field needs from a file, and what the document says about the file.

    Each sheet is a name or a number from 1. Each column and row is a label, or a letter or number. `unit` is that of
    bare numbers, whatever the header says.
    """

    like: Unit
    wanted_reference: Reference | None = None
    octaves: bool = False
    sheets: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    rows: tuple[str, ...] = ()
    unit: Unit | None = None
    reference: Reference | None = None


class FileSpectra(NamedTuple):
    """One spectrum for each measuring position. `remarks` say what was chosen, averaged or converted."""

    spectra: list[BandValues]
    remarks: list[str]


class _Choice(NamedTuple):
    """The series that were `taken`, among all those `found` on their sheet."""

    taken: list[Series]
    found: list[Series]
    is_ours: bool


def read_spectra(path: Path, request: Request) -> FileSpectra:
    """The spectra in SI units, with every nominal band that the file has a value for."""
    file = _SpectrumFile(path)
    names = product(request.sheets or [None], request.columns or [None], request.rows or [None])
    spectra, remarks, seen = [], [], set()
    for sheet, column, row in names:
        choice = file.choose(request, sheet, column, row)
        if choice.is_ours:
            remarks.append(file.what_was_taken(choice, request.like))
        for series in choice.taken:
            if series.location in seen:
                raise input_error(f"{series.place} is named twice; name it once", file.where, code="spectrum")
            seen.add(series.location)
            spectrum = _one_spectrum(series, choice.found, request, remarks)
            spectra.append(_converted(spectrum, series, file.grids, request, remarks))
    return FileSpectra(spectra, list(dict.fromkeys([*remarks, *meters.warnings(file.grids)])))


def _one_spectrum(series: Series, found: list[Series], request: Request, remarks: list[str]) -> BandValues:
    lines = read_values(series, request.like, request.unit, decimals_of(found))
    if not series.log:
        return lines[0]
    of_levels = request.like.dimension == LEVEL
    if not of_levels and request.like.dimension != TIME:
        message = f"only levels and times are averaged; choose one of {series.place} with '{series.kind}:'"
        raise input_error(message, series.location, code="spectrum")
    weights = series.log.durations if of_levels else None
    how = "each weighted by its duration" if weights else "each counting alike"
    how += ", whatever its marker or flag" if series.log.flagged else ""
    remarks.append(
        f"the {'energy' if of_levels else 'arithmetic'} mean of the log in {places([series])} was taken,"
        f" of {counted(len(lines), series.kind)}, {how}"
    )
    if lacking := bands_that_some_lack(lines):
        remarks.append(f"the log has gaps at {band_names(lacking)}, so it has no mean there")
    return mean(lines, of_levels=of_levels, weights=weights)


def _converted(
    spectrum: BandValues, series: Series, grids: list[Grid], request: Request, remarks: list[str]
) -> BandValues:
    if not (wanted := request.wanted_reference):
        return spectrum
    stated = stated_reference(series, grids, wanted, request.reference)
    return converted(spectrum, stated, wanted, remarks) if stated else spectrum


class _SpectrumFile:
    def __init__(self, path: Path) -> None:
        self.where = Location(str(path))
        self._path = path
        self.grids = _grids(path, self.where)
        self._weightings = FileWeightings(self.grids)

    def choose(self, request: Request, sheet: str | None, column: str | None, row: str | None) -> _Choice:
        names = [(kind, name) for kind, name in (("column", column), ("row", row)) if name is not None]
        series, found = self._named(sheet, names)
        offered = series
        series = meters.results(series) or (series if names else [])
        if not series:
            message = f"the file has no result, only what a meter saves beside one, in {places(offered)}"
            raise input_error(
                f"{message}; if one is meant, name it with '{offered[0].kind}:'", self.where, code="spectrum"
            )
        sheets = {one.axis.view.grid.sheet for one in series}
        if len(sheets) > 1:
            numbers = listed(str(number) for number, grid in enumerate(self.grids, 1) if grid.sheet in sheets)
            advice = "choose one with 'sheet:', by name or number, or list those that are positions"
            raise input_error(f"sheets {numbers} each have spectra; {advice}", self.where, code="spectrum")
        taken = positions(series, request.like, chosen=bool(names), octaves=request.octaves)
        hid_sheets = sheet is None and len(meters.result_sheets(self.grids)) < len(self.grids)
        is_ours = len(taken) < len(offered) or (not names and (hid_sheets or any(one.sums_up for one in taken)))
        return _Choice(taken, [one for one in found if one.axis.view.grid.sheet in sheets], is_ours)

    def what_was_taken(self, choice: _Choice, like: Unit) -> str:
        first = choice.taken[0]
        text = places(choice.taken)
        if len(self.grids) > 1:
            text += f" of sheet {quoted(first.axis.view.grid.sheet or '')}"
        text += " were taken" if len(choice.taken) > 1 or first.log else " was taken"
        if len({one.axis.in_octaves for one in choice.found}) > 1:
            text += ", in octaves" if first.axis.in_octaves else ", in thirds"
        if first.sums_up:
            text += ": the meter's own result for the whole log"
        if like.dimension == LEVEL and not first.weighting:
            text += "; the file states no weighting for it, so it counts as unweighted"
        return text

    def _named(self, sheet: str | None, names: list[tuple[str, str]]) -> tuple[list[Series], list[Series]]:
        """The series that the names fit, and all those that they were sought among."""
        found: list[Series] = []
        lacking = ""
        for grids, logs, own_names in self._ways_to_look(sheet, names):
            series = candidates = self._series(grids, logs)
            for kind, name in own_names:
                if series and not (series := named(series, kind, name, self.where)):
                    lacking = lacking or f"no {kind} {quoted(name)} holds a spectrum"
            if logs == "with gaps":
                series = [one for one in series if one.log]
            if series:
                return series, candidates
            found = found or candidates
        if not found:
            layout = (
                "put bands such as 125, 250 and 500 Hz down a column with the values to their right, or across a row"
            )
            raise input_error(f"no spectrum was found; {layout}", self.where, code="spectrum")
        raise input_error(f"{lacking}; the file has {places(found)}", self.where, code="spectrum")

    def _ways_to_look(
        self, sheet: str | None, names: list[tuple[str, str]]
    ) -> Iterator[tuple[list[Grid], Logs, list[tuple[str, str]]]]:
        """First among the meter's results. A name may also mean one line of a log, or a sheet of details."""
        likely = meters.result_sheets(self.grids) if sheet is None else [self._sheet(sheet)]
        yield likely, "unbroken", names
        if names:
            others = [(kind, name) for kind, name in names if name.strip().casefold() != _ALL]
            if len(others) < len(names):
                yield likely, "with gaps", others
            yield likely, "none", names
            if sheet is None and len(likely) < len(self.grids):
                yield self.grids, "none", names

    def _series(self, grids: list[Grid], logs: Logs) -> list[Series]:
        for hidden in (False, True):
            own = [grid for grid in grids if grid.hidden == hidden]
            if series := [one for grid in own for one in find_series(grid, self._weightings, logs)]:
                return series
        if grids[0].sheet is None:
            text = decode(read_bytes(self._path, SPECTRUM_FILE_BYTES), self.where)
            return find_series(read_spaced(text, self.where), self._weightings, logs)
        return []

    def _sheet(self, name: str) -> Grid:
        if self.grids[0].sheet is None:
            raise input_error("a text file has no sheets; leave 'sheet:' out", self.where, code="spectrum")
        wanted = name.strip().casefold()
        by_name = {str(number): grid for number, grid in enumerate(self.grids, 1)}
        by_name |= {(grid.sheet or "").strip().casefold(): grid for grid in self.grids}
        if wanted in by_name:
            return by_name[wanted]
        found = [grid for grid in meters.result_sheets(self.grids) if meters.measurement_name(grid) == wanted]
        if len(found) > 1:
            message = f"{len(found)} measurements are called {quoted(name)}; give the number of the sheet"
            raise input_error(message, self.where, code="spectrum")
        if not found:
            message = f"there is no sheet {quoted(name)}; the workbook has {counted(len(self.grids), 'sheet')}"
            raise input_error(message, self.where, code="spectrum")
        return found[0]


def _grids(path: Path, where: Location) -> list[Grid]:
    data = read_bytes(path, SPECTRUM_FILE_BYTES)
    if re.search(rb"(?i)format\W{1,2}is\W{1,2}freq", data[:20_000].replace(b"\0", b"")) and data[:2] != b"\xd0\xcf":
        text = decode(data, where)
        if is_rew(text):
            return [read_rew(text, where)]
    return read_grids(path, SPECTRUM_FILE_BYTES)
