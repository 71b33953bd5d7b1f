"""The forms in which a document gives one spectrum or several: band by band, as one value, or as files."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.quantities.bands import OCTAVES, read_band
from checker.quantities.dimensions import LEVEL
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, read_unit
from checker.quantities.references import Reference, read_reference
from checker.quantities.units import Unit
from checker.readers.spectra.band_values import BandValues, converted
from checker.readers.spectra.patterns import named_files
from checker.records.entries import Notation, Remark, check_plausible, placeholder, read_number
from checker.rulesets.model import Field
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar, Sequence, repetitions
from checker.sources.wording import did_you_mean, listed, quoted

_FILE_KEYS = ("file", "sheet", "column", "row", "unit", "reference")
_FILE_NAME = re.compile(r".+\.[A-Za-z][A-Za-z0-9]{1,4}|.*[\w.-]\*")


def is_file_name(text: str) -> bool:
    return bool(_FILE_NAME.fullmatch(text.strip()))


@dataclass(frozen=True, slots=True)
class SpectrumReader:
    """Reads the spectra of one field. It tells `used` of each file, and collects `remarks` for the report."""

    declared: Field
    folder: Path
    used: Callable[[Path], None]
    remarks: list[Remark] = field(default_factory=list)

    def read(self, node: Node) -> list[BandValues]:
        """Raises NotationError or InputError, except for faults that are those of single bands."""
        if isinstance(node, Scalar) and is_file_name(node.text):
            node = Mapping({"file": node}, {"file": node.location}, node.location)
        if isinstance(node, Mapping):
            return self._from_files(node) if "file" in node.values else [self._from_bands(node)]
        if isinstance(node, Scalar) and self.declared.or_single:
            return [BandValues(dict.fromkeys(self.declared.bands, read_number(self.declared, node.text, Notation())))]
        if isinstance(node, Sequence) and node.items and all(map(_is_a_spectrum, node.items)):
            return [spectrum for item in node.items for spectrum in self.read(item)]
        raise NotationError("give each band with its value, as in {125: 3, 250: 8}, or the name of a file")

    def remark(self, text: str, file: Path | str = "") -> None:
        self.remarks.append(Remark(self.declared.name, str(file), text))

    def _unit(self, node: Mapping) -> Unit | None:
        if not (text := _one(node, "unit")):
            return None
        unit = read_unit(text)
        check_unit(unit, self.declared.type.unit, text)
        return unit

    def _reference(self, node: Mapping) -> Reference | None:
        if not (text := _one(node, "reference")):
            return None
        stated, wanted = read_reference(text), self.declared.reference
        if wanted is None:
            raise NotationError("this field has no reference of its own to convert to; leave 'reference' out")
        if stated.quantity != wanted.quantity:
            raise NotationError(f"{quoted(text)} is a reference of {stated.quantity}, not of {wanted.quantity}")
        return stated

    def _from_bands(self, node: Mapping) -> BandValues:
        declared, like, reference = self.declared, self.declared.type.unit, self._reference(node)
        notation = Notation(self._unit(node) or (like if like.dimension == LEVEL else None))
        # The plausible range is that of levels with the field's own reference.
        unbounded = replace(declared, lowest=None, highest=None)
        offset = reference.offset_to(declared.reference) if reference and declared.reference else 0.0
        problems = list(repetitions(node))
        values: dict[float, float] = {}
        faults: dict[float, Problem] = {}
        seen: set[float] = set()
        pending, blank = set[float](), set[float]()
        for label, cell in node.without("unit", "reference").values.items():
            try:
                band = _band(label, cell, seen)
            except NotationError as error:
                problems.append(self._problem(str(error), node.keys[label]))
                continue
            assert isinstance(cell, Scalar)
            if cell.null or placeholder(cell.text):
                (pending if placeholder(cell.text) == "pending" else blank).add(band)
                continue
            seen.add(band)
            try:
                number = read_number(unbounded if offset else declared, cell.text, notation)
                check_plausible(declared, number + offset, quoted(cell.text))
                values[band] = number
            except NotationError as error:
                if error.code == "no-unit":
                    problems.append(self._problem(f"{error}, or give the spectrum a 'unit'", node.keys[label]))
                    break
                faults[band] = Problem(str(error), node.keys[label], code="spectrum")
                if band not in declared.optional_bands:
                    problems.append(self._problem(str(error), node.keys[label]))
        if problems:
            raise InputError(*problems)
        spectrum, remarks = BandValues(values, faults, frozenset(pending), frozenset(blank)), list[str]()
        if reference and declared.reference:
            spectrum = converted(spectrum, reference, declared.reference, remarks)
        for text in remarks:
            self.remark(text)
        return spectrum

    def _from_files(self, node: Mapping) -> list[BandValues]:
        from checker.readers.spectra.files import Request, read_spectra

        for key, where in node.keys.items():
            if key not in _FILE_KEYS:
                raise input_error(f"unknown key {quoted(key)}{did_you_mean(key, _FILE_KEYS)}", where, code="spectrum")
        if problems := list(repetitions(node)):
            raise InputError(*problems)
        declared, name = self.declared, _one(node, "file")
        request = Request(
            declared.type.unit,
            declared.reference,
            octaves=all(band in OCTAVES for band in declared.bands),
            sheets=_names(node, "sheet"),
            columns=_names(node, "column"),
            rows=_names(node, "row"),
            unit=self._unit(node),
            reference=self._reference(node),
        )
        paths = named_files(name, self.folder, node.location)
        by_file: dict[Path, list[BandValues]] = {}
        for path in paths:
            self.used(path)
        for path in paths:
            try:
                found = read_spectra(path, request)
            except InputError as error:
                raise InputError(*(self._problem(str(one), node.location) for one in error.problems)) from None
            for text in found.remarks:
                self.remark(text, path)
            by_file[path] = [self._checked(spectrum, path, node.location) for spectrum in found.spectra]
            if twin := next((other for other in by_file if other != path and by_file[other] == by_file[path]), None):
                self.remark(f"{twin.name} and {path.name} hold the same values; each counts as a position")
        if len(paths) > 1 or paths[0].name != Path(name.replace("\\", "/")).name:
            self.remark(f"{quoted(name)} stands for {listed((path.name for path in paths), most=len(paths))}")
        return [spectrum for spectra in by_file.values() for spectrum in spectra]

    def _checked(self, spectrum: BandValues, path: Path, where: Location) -> BandValues:
        """With a fault for each value that is not plausible, and each fault seen from the document."""
        bands = self.declared.bands
        faults = {
            band: Problem(str(problem), where, code="spectrum")
            for band, problem in spectrum.faults.items()
            if bands[0] <= band <= bands[-1]
        }
        for band in (band for band in spectrum.values if band in bands):
            try:
                check_plausible(self.declared, spectrum.values[band], f"the file's value at {band:g} Hz")
            except NotationError as error:
                faults[band] = Problem(f"{path}: {error}", where, code="spectrum")
        values = {band: value for band, value in spectrum.values.items() if band not in faults}
        return replace(spectrum, values=values, faults=faults)

    def _problem(self, message: str, where: Location) -> Problem:
        return Problem(f"{self.declared.name}: {message}", where, code="spectrum")


def _is_a_spectrum(node: Node) -> bool:
    return isinstance(node, Mapping) or (isinstance(node, Scalar) and is_file_name(node.text))


def _band(label: str, cell: Node, seen: set[float]) -> float:
    band = read_band(label)
    if isinstance(cell, Scalar) and cell.null and (band is None or band < 10):
        raise NotationError(f"{quoted(label)} has no value; inside {{ }}, write decimals with a point")
    if band is None:
        raise NotationError(f"{quoted(label)} is not a nominal band centre")
    if re.match(r"L[AC]", label):
        raise NotationError(f"{quoted(label)} is a weighted level; give unweighted ones")
    if band in seen or not isinstance(cell, Scalar):
        raise NotationError(f"the {band:g} Hz band needs just one value")
    return band


def _one(node: Mapping, key: str) -> str:
    if not isinstance(node.values.get(key), Scalar | None):
        raise NotationError(f"{quoted(key)} takes one value, not a list or a mapping")
    return node.text(key)


def _names(node: Mapping, key: str) -> tuple[str, ...]:
    names = tuple(text.strip() for text in node.texts(key) if text.strip())
    if len(names) < len(node.items(key)) and not isinstance(node.values[key], Scalar):
        raise NotationError(f"{quoted(key)} takes one name, or a list of names")
    return names
