"""The spectra that a document gives for a field, to that field's entries."""

from collections.abc import Callable
from pathlib import Path

from checker.quantities.bands import OCTAVES, Spectrum, band_names, thirds_of
from checker.quantities.errors import NotationError
from checker.readers.spectra.band_values import TIME, BandValues, bands_that_some_lack, mean
from checker.readers.spectra.notations import SpectrumReader
from checker.records.entries import Entry, placeholder
from checker.rulesets.model import Field
from checker.sources.problems import InputError, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar

_MOST_PROBLEMS = 5


def read_spectra(field: Field, node: Node, used: Callable[[Path], None], *, several: bool) -> list[Entry]:
    """An entry for each position if the field takes `several`, and else one for their mean."""
    if isinstance(node, Scalar) and placeholder(node.text) == "pending":
        return [Entry(None, "", "pending", node.location)]
    reader = SpectrumReader(field, Path(node.location.file).parent, used)
    text = node.text if isinstance(node, Scalar) else node.text("file") if isinstance(node, Mapping) else ""
    try:
        found = reader.read(node)
        _refuse_faults_in_required_bands(field, found)
        if len(found) > 1 and not several:
            found = [_mean(found, reader)]
        entries = [_entry(spectrum, reader) for spectrum in found]
    except NotationError as error:
        raise input_error(f"{field.name}: {error}", node.location, code="spectrum") from None
    remarks = tuple(reader.remarks)
    return [
        entry._replace(text=text if entry.state == "given" else "", location=node.location, remarks=remarks)
        for entry in entries
    ]


def _required_bands(field: Field) -> list[float]:
    return [band for band in field.bands if band not in field.optional_bands]


def _refuse_faults_in_required_bands(field: Field, spectra: list[BandValues]) -> None:
    excused = field.optional_bands if _required_bands(field) else ()
    faults = [fault for one in spectra for band, fault in one.faults.items() if band not in excused]
    if faults:
        raise InputError(
            *(Problem(f"{field.name}: {one.message}", one.location, code="spectrum") for one in faults[:_MOST_PROBLEMS])
        )


def _mean(spectra: list[BandValues], reader: SpectrumReader) -> BandValues:
    """Only levels and times have a mean that is plainly right. That of an insertion loss, for one, is not."""
    field = reader.declared
    if not field.reference and field.type.unit.dimension != TIME:
        raise NotationError(
            f"there are {len(spectra)} spectra, and this field takes one and no mean; choose one with 'column' or 'row'"
        )
    if len({all(band in OCTAVES for band in fitted(field, Spectrum.of(one.values)).bands) for one in spectra}) > 1:
        raise NotationError("some of its spectra are in octaves and some in thirds; give all in the same bands")
    reader.remark(f"the {'energy' if field.reference else 'arithmetic'} mean of {len(spectra)} positions was taken")
    if lacking := [band for band in bands_that_some_lack(spectra) if band in field.bands]:
        reader.remark(f"not every position has a value at {band_names(lacking)}, so there is no mean there")
    return mean(spectra, of_levels=bool(field.reference))


def _entry(spectrum: BandValues, reader: SpectrumReader) -> Entry:
    """By now, only optional bands have faults.

    One above the required bands is left out, since that is where measurements give out. Any other could be the band
    that decides, and so could one that is still to come.
    """
    field = reader.declared
    value = fitted(field, Spectrum.of(spectrum.values))
    waiting = sorted(spectrum.blank & {*field.optional_bands}) if field.named_bands_count else []
    for band, fault in sorted(spectrum.faults.items()):
        if band > _required_bands(field)[-1] and not field.named_bands_count:
            reader.remark(f"the optional {band:g} Hz band cannot be used, and is left out ({fault.message})")
        else:
            reader.remark(f"the optional {band:g} Hz band cannot be used; correct or remove it ({fault.message})")
            waiting.append(band)
    if waiting:
        return Entry(
            None, "", "pending", note=f"its value at {band_names(waiting)} cannot be used", waits_for=field.name
        )
    if spectrum.pending & {*field.optional_bands}:
        return Entry(None, "", "pending")
    return Entry(value, "")


def fitted(field: Field, spectrum: Spectrum) -> Spectrum:
    """The spectrum in the field's bands. Thirds are never taken for octaves, nor octaves for thirds."""
    values = {band: value for band, value in spectrum.as_dict().items() if field.bands[0] <= band <= field.bands[-1]}
    if not spectrum.bands:
        raise NotationError("it has no value in any band")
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
