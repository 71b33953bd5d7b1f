"""What is typed into a form's field, as a document would say it, and back again."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from checker.quantities.bands import Bands
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.readers.spectra.notations import is_file_name
from checker.readers.spectra.typed import typed_spectrum
from checker.records.entries import placeholder
from checker.sources.problems import InputError

SPECTRUM_KEYS = ("unit", "reference")
FILE_KEYS = ("sheet", "column", "row", *SPECTRUM_KEYS)

_AS_IN_LISTS = str.maketrans("²³·", "23 ")
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,/ ¼½¾-]*[\d¼½¾]([eE][-+]?\d+)?")


def with_unit(text: str, unit: str) -> str | None:
    """Text that is more than a number is left for the reader to judge."""
    if not (unit and _BARE_NUMBER.fullmatch(text := text.strip())):
        return text.strip() or None
    return f"{unit} {text}" if unit in DESIGNATIONS else f"{text} {unit}"


def without_unit(text: str, units: Sequence[str]) -> tuple[str, str]:
    """The unit is empty where the text is not a number in one of these."""
    plain = text.translate(_AS_IN_LISTS)
    for unit in units:
        number = (plain.removeprefix(unit) if unit in DESIGNATIONS else plain.removesuffix(unit)).strip()
        if unit in plain and number in text and _BARE_NUMBER.fullmatch(number):
            return number, unit
    return text, "" if text else units[0]


def spectrum_value(text: str, details: Mapping[str, str], bands: Bands, single: str = "") -> Any:
    """From a file's name, bands with their values, or a row of values that was pasted from a spreadsheet.

    `single` is the unit of one bare number, where one value may stand for all bands.
    """
    text = " ".join(text.split()) if not is_file_name(text) else text.strip()
    given = {key: _one_or_more(details[key]) for key in FILE_KEYS if details.get(key, "").strip()}
    if is_file_name(text):
        return {"file": text, **given} if given else text
    with suppress(InputError):
        return typed_spectrum(text, bands, []) | {key: given[key] for key in SPECTRUM_KEYS if key in given}
    return text if " " in text else with_unit(text, single)


def _one_or_more(text: str) -> str | list[str]:
    first, *others = (part.strip() for part in text.split(";"))
    return [first, *others] if others else first


def names_a_file(value: Any) -> bool:
    return "file" in value if isinstance(value, dict) else isinstance(value, str) and is_file_name(value)


def spectrum_text(value: Any) -> str:
    if not isinstance(value, dict):
        return "; ".join(map(str, value)) if isinstance(value, list) else value or ""
    if "file" in value:
        return spectrum_text(value["file"])
    return "; ".join(f"{band}: {level or ''}" for band, level in value.items() if band not in SPECTRUM_KEYS)


def spectrum_fault(value: Any, bands: Bands) -> str:
    """Why typed text was not taken for a spectrum. The reader of documents, which sees only text, cannot say."""
    if isinstance(value, str) and not (is_file_name(value) or placeholder(value)):
        try:
            typed_spectrum(value, bands, [])
        except InputError as error:
            return str(error)
    return ""
