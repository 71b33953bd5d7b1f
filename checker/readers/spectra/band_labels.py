"""The band in a header cell, and the words before and after it: "1/3 LZeq 100", "Lfeq 100 Hz (1/3) [dB]"."""

import re
from functools import lru_cache
from typing import NamedTuple

from checker.quantities.bands import nominal, read_band
from checker.readers.spectra.labels import names_a_result
from checker.records.grid import Cell

_LONGEST = 80
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_WITH_EXPONENT = re.compile(rf"{_NUMBER}e\+?0*[0-4]", re.IGNORECASE)
_UNIT_SUFFIX = re.compile(r"\s*[(\[](?:dB.*|Hz[)\]])$", re.IGNORECASE)
# The digits of a name such as L10 or L1 are not the start of the band.
_LEVEL_PREFIX = re.compile(r"L[a-z]*+(?![0-9.]+%?[ _][0-9])", re.IGNORECASE)
_IN_HERTZ = re.compile(rf"(?<![0-9.,/]){_NUMBER}[ _]?(?:k[0-9]*)?[ _]?hz(?![a-z])", re.IGNORECASE)
_AT_AN_END = re.compile(rf"(?<=[ _]){_NUMBER} ?(?:k[0-9]*)?$|^{_NUMBER} ?(?:k[0-9]*)?(?=[ _])", re.IGNORECASE)


class BandLabel(NamedTuple):
    """Bands belong together if they have the same `name`. `words` is the name with the unit."""

    band: float
    name: str
    words: str
    in_hertz: bool


@lru_cache(maxsize=4096)
def read_band_label(cell: Cell) -> BandLabel | None:
    text = f"{cell:.15g}" if isinstance(cell, float) else cell
    if not isinstance(text, str) or len(text) > _LONGEST:
        return None
    # Cirrus may mark its thirds as in 125Hz3.
    body = re.sub(r"(?<=Hz)3$", "", _UNIT_SUFFIX.sub("", text))
    band, name = _band_and_name(body)
    if band is None:
        return None
    unit = text[len(body) :] if "db" in text[len(body) :].lower() else ""
    name = " ".join(name.strip(" _-:,@").split())
    return BandLabel(band, name, f"{name} {unit.strip()}".strip(), "hz" in body.lower())


def _band_and_name(text: str) -> tuple[float | None, str]:
    if _WITH_EXPONENT.fullmatch(text):
        return nominal(float(text.replace(",", "."))), ""
    prefix = _LEVEL_PREFIX.match(text)
    if (prefix or text[:1].isdigit()) and (band := read_band(text)):
        return band, prefix[0] if prefix else ""
    in_hertz = list(_IN_HERTZ.finditer(text))
    found = in_hertz or list(_AT_AN_END.finditer(text))
    if len(found) != 1:
        return None, ""
    name = f"{text[: found[0].start()].rstrip('_')} {text[found[0].end() :].lstrip('_')}"
    if not (in_hertz or names_a_result(name)):
        return None, ""
    return read_band(found[0][0].replace("_", " ")), name
