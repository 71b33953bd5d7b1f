"""A spectrum as it is typed on one line: a file's name, bands with their values, or just the values."""

import re
from collections.abc import Sequence
from pathlib import Path

from checker.quantities.bands import OCTAVES, Bands
from checker.sources.problems import input_error
from checker.sources.wording import quoted


def typed_spectrum(text: str, bands: Bands, notes: list[str]) -> dict[str, str]:
    """The spectrum as a document would give it. What had to be assumed is added to `notes`."""
    if re.search(r"\.[A-Za-z]\w{1,4}$|\*$", text) or (len(text) < 200 and Path(text).is_file()):
        return {"file": text}
    body = text.strip("{}[] ")
    # A comma is a decimal comma only where something else stands between the values.
    separators = r"\s*;\s*" if ";" in body else r",\s+" if re.search(r",\s", body) else ""
    if re.search("[:=]", body):
        entries = re.split(separators or r"[,\s]+(?=[\d.]+\s*k?(?:Hz)?\s*[:=])", body)
        pairs = [[part.strip() for part in re.split("[:=]", entry)] for entry in entries]
        if any(len(pair) != 2 for pair in pairs) or len({pair[0] for pair in pairs}) < len(pairs):
            raise input_error(
                f"{quoted(text)} is not a spectrum; give each band once, as in '125: -4, 250: 3'", code="spectrum"
            )
        return {pair[0]: pair[1] for pair in pairs}
    numbers = re.split(separators or (r"\s+" if " " in body else ","), re.sub(r"\s*dB\b(?!\()", "", body))
    return with_bands(numbers, bands, notes)


def with_bands(numbers: Sequence[str], bands: Bands, notes: list[str]) -> dict[str, str]:
    """Bare values are those of all the octaves, or of all the thirds. A note says which."""
    octaves = tuple(band for band in bands if band in OCTAVES)
    for name, series in (("octaves", octaves), ("thirds", bands)):
        if len(numbers) == len(series):
            notes.append(
                f"no bands were given, so the {len(series)} values were taken as the {name}"
                f" from {series[0]:g} to {series[-1]:g} Hz"
            )
            return {f"{band:g}": number for band, number in zip(series, numbers, strict=True)}
    wanted = (f"{len(s)} {name} from {s[0]:g} to {s[-1]:g} Hz" for name, s in (("octaves", octaves), ("thirds", bands)))
    raise input_error(
        f"the spectrum has {len(numbers)} values; give {' or '.join(wanted)}, or name each band", code="spectrum"
    )
