"""A spectrum as a document gives it: band by band, as one value for all bands, or as a file."""

import re
from collections.abc import Callable
from pathlib import Path

from checker.quantities.bands import OCTAVES, Spectrum, band_names, read_band, thirds_of
from checker.quantities.dimensions import LEVEL
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, read_unit
from checker.quantities.units import Unit
from checker.records.entries import Notation, check_plausible, placeholder, read_number
from checker.rulesets.model import Field
from checker.sources.files import referred_path
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar, repetitions
from checker.sources.wording import did_you_mean, quoted

_FILE_KEYS = ("file", "sheet", "column", "row", "unit")
_FILE_NAME = re.compile(r".+\.[A-Za-z][A-Za-z0-9]{1,4}")


def read_spectra(field: Field, node: Node, folder: Path, used: Callable[[Path], None]) -> list[Spectrum]:
    """One spectrum, or one for each position in a file, cut down to the field's bands."""
    try:
        if isinstance(node, Scalar) and _FILE_NAME.fullmatch(node.text.strip()):
            node = Mapping({"file": node}, {"file": node.location}, node.location)
        if isinstance(node, Mapping):
            found = _from_file(field, node, folder, used) if "file" in node.values else [_from_bands(field, node)]
        elif isinstance(node, Scalar) and field.or_single:
            found = [Spectrum(field.bands, (read_number(field, node.text, Notation()),) * len(field.bands))]
        else:
            raise NotationError("give each band with its value, as in {125: 3, 250: 8}, or the name of a file")
        return [fitted(field, spectrum) for spectrum in found]
    except NotationError as error:
        raise input_error(f"{field.name}: {error}", node.location, code="spectrum") from None


def is_pending(node: Node) -> bool:
    return isinstance(node, Scalar) and placeholder(node.text) == "pending"


def awaits_optional_band(field: Field, node: Node) -> bool:
    """Such a band may be left out, but one that is still to come must not count as left out."""
    cells = node.values.items() if isinstance(node, Mapping) else ()
    return any(is_pending(cell) and read_band(label) in field.optional_bands for label, cell in cells)


def fitted(field: Field, spectrum: Spectrum) -> Spectrum:
    """The spectrum in the field's bands. Thirds are never taken for octaves, nor octaves for thirds."""
    values = {band: value for band, value in spectrum.as_dict().items() if field.bands[0] <= band <= field.bands[-1]}
    if not values:
        raise NotationError(f"none of its bands lies between {field.bands[0]:g} and {field.bands[-1]:g} Hz")
    thirds = [band for band in spectrum.bands if band not in OCTAVES]
    lone = [
        band
        for band in values
        if band in OCTAVES and band not in field.optional_bands and not {*thirds_of(band)} & {*thirds}
    ]
    if all(band in OCTAVES for band in field.bands):
        if thirds:
            raise NotationError(f"octave bands are needed, but it has the third-octave band {band_names(thirds[:1])}")
    elif thirds and len(lone) > 1:
        raise NotationError(f"it mixes octaves with thirds: {band_names(lone)} have no thirds beside them")
    elif not thirds and len(values) > 2 and not field.or_octaves:
        raise NotationError("third-octave bands are needed, but it has octave bands")
    return Spectrum.of(values)


def _stated_unit(field: Field, node: Mapping) -> Unit | None:
    if not node.text("unit"):
        return None
    unit = read_unit(node.text("unit"))
    check_unit(unit, field.type.unit, node.text("unit"))
    return unit


def _from_bands(field: Field, node: Mapping) -> Spectrum:
    like = field.type.unit
    notation = Notation(_stated_unit(field, node) or (like if like.dimension == LEVEL else None))
    problems = list(repetitions(node))
    values: dict[float, float] = {}
    for label, cell in node.without("unit").values.items():
        band = read_band(label)
        try:
            if isinstance(cell, Scalar) and cell.null and (band is None or band < 10):
                raise NotationError(f"{quoted(label)} has no value; inside {{ }}, write decimals with a point")
            if band is None:
                raise NotationError(f"{quoted(label)} is not a nominal band centre")
            if re.match(r"L[AC]", label):
                raise NotationError(f"{quoted(label)} is a weighted level; give unweighted ones")
            if band in values or not isinstance(cell, Scalar):
                raise NotationError(f"the {band:g} Hz band needs just one value")
            if not (cell.null or placeholder(cell.text)):
                values[band] = read_number(field, cell.text, notation)
        except NotationError as error:
            advice = ", or give the spectrum a 'unit'" if error.code == "no-unit" else ""
            problems.append(Problem(f"{field.name}: {error}{advice}", node.keys[label], code="spectrum"))
            if advice:
                break
    if problems:
        raise InputError(*problems)
    return Spectrum.of(values)


def _from_file(field: Field, node: Mapping, folder: Path, used: Callable[[Path], None]) -> list[Spectrum]:
    from checker.readers.spectra import files as spectrum_files

    for key, where in node.keys.items():
        if key not in _FILE_KEYS:
            raise input_error(f"unknown key {quoted(key)}{did_you_mean(key, _FILE_KEYS)}", where, code="spectrum")
    path = referred_path(node.text("file"), folder, node.location)
    used(path)
    sheet, column, row = (node.text(key) or None for key in ("sheet", "column", "row"))
    try:
        found = spectrum_files.read_spectra(
            path, field.type.unit, sheet=sheet, column=column, row=row, unit=_stated_unit(field, node)
        )
    except InputError as error:
        raise InputError(*(_seen_from(problem, field, node.location) for problem in error.problems)) from None
    for spectrum in found:
        for band, value in spectrum.as_dict().items():
            if band in field.bands:
                check_plausible(field, value, f"the file's value at {band:g} Hz")
    return found


def _seen_from(problem: Problem, field: Field, where: Location) -> Problem:
    return Problem(f"{field.name}: {problem}", where, code="spectrum")
