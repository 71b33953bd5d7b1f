"""The schedule, the wall and the material in the free text that describes a pipe."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import outside_diameter, read_schedule
from checker.records.entries import Entry
from checker.rulesets.vocabulary import Vocabulary
from checker.sources.wording import listed

_NUMBER = r"(\d{1,4}(?:[.,]\d{1,3})?)"
_SCHEDULE = re.compile(
    r"(?<![A-Z0-9.])(?:(?:SCHEDULE|SCHED|SCH)[\s.:=_-]{0,3}([0-9]+ ?S?|STD|XX?S)|S[-/]([0-9]{1,3}S?|STD|XX?S)"
    r"|S?((?:5|10|40|80)S)|S(10|20|30|40|60|80|100|120|140|160)|(STD|XX?[SH]))(?![A-Z0-9]|[.,][0-9] ?MM|\.[0-9])"
)
_UNIT = r"(MM|INCH\b|IN\b|\")"
_WALL_WORD = r"(?:WT|W\.T\.|THK|THICK|THICKNESS|WALL)"
_DIAMETER_BY_WALL = re.compile(rf"(?<![\d.]){_NUMBER} ?{_UNIT}? ?(?:OD|NB)? ?[X×] ?{_NUMBER}(?!\d| ?/) ?{_UNIT}?")
_WALL = re.compile(
    rf"\b(?:{_WALL_WORD}|S|T)[ .:=]{{0,3}}{_NUMBER} ?{_UNIT}|(?<![\d.]){_NUMBER} ?{_UNIT} ?{_WALL_WORD}\b"
)
_WALL_WITHOUT_UNIT = re.compile(r"\b(?:THK|THICKNESS|WALL|[ST] ?=)[ .:=]{0,3}\d|\d ?(?:THK|WALL)\b")
# As in "Pipe, 8 inch, 3.76 mm, A790".
_MILLIMETRES_ALONE = re.compile(r"[,;] *(\d{1,2}\.\d{1,3}) ?MM *(?=[,;]|$)")
# What covers a pipe has a thickness too.
_NOT_OF_THE_WALL = re.compile(r"\b(?:INSULATION|LINING|COATING) (?:THK|THICKNESS)[ .:=]{0,3}[\d.,]+ ?(?:MM)?")
_MILLIMETRE, _INCH = 0.001, 0.0254
_WORD = re.compile(r"[^\W_]+(?:\.\d+)*")
_LONGEST_NAME = 4
# In the description of a pipe this means "plain ends", and not polyethylene.
_PLAIN_ENDS = "PE"


def schedule_in(text: str) -> Entry | None:
    names, schedules = ["".join(found) for found in _SCHEDULE.findall(text.upper())], []
    for name in names:
        with suppress(NotationError):
            schedules.append(read_schedule(name))
    if len(schedules) < len(names):
        return Entry(None, text, "unrecognised", note=f"the schedule {listed(dict.fromkeys(names))} is not known")
    # "Sch 40 STD" names one wall twice, and its number is the more exact.
    numbered = [schedule for schedule in schedules if schedule[0].isdigit()]
    return _only(numbered or schedules, text, "schedules")


def wall_in(text: str, size: float | None) -> Entry | None:
    """Such as "WT 6.3 mm", or "168,3x7,1" where the first number is about the pipe's diameter."""
    upper, diameter = _NOT_OF_THE_WALL.sub("", text.upper()), outside_diameter(size) if size else None
    walls = [_metres(a or b, unit_a or unit_b) for a, unit_a, b, unit_b in _WALL.findall(upper)]
    walls += _walls_after_diameter(upper, size, diameter) if size and diameter else ()
    if walls or _SCHEDULE.search(upper):
        return _only(walls, text, "wall thicknesses")
    if _WALL_WITHOUT_UNIT.search(upper):
        return Entry(None, text, "unrecognised", note="the wall in the description of the pipe has no unit")
    alone = (_metres(number, "MM") for number in _MILLIMETRES_ALONE.findall(upper))
    return _only([wall for wall in alone if diameter and wall < diameter / 3], text, "wall thicknesses")


def _walls_after_diameter(text: str, size: float, diameter: float) -> Iterator[float]:
    """After inches, a wall has decimals, or "6 x 4" would be one. Without a unit it is in inches if it is below 1."""
    for first, _, second, unit in _DIAMETER_BY_WALL.findall(text):
        across = _number(first)
        if abs(across * _MILLIMETRE - diameter) < 0.2 * diameter:
            wall = _metres(second, unit or "MM")
        elif (across == size or abs(across * _INCH - diameter) < _MILLIMETRE) and not second.isdigit():
            wall = _metres(second, unit or ("IN" if _number(second) < 1 else "MM"))
        else:
            continue
        if wall < diameter / 2:
            yield wall


def _metres(number: str, unit: str) -> float:
    return _number(number) * (_MILLIMETRE if unit == "MM" else _INCH)


def material_in(text: str, vocabulary: Vocabulary) -> Entry | None:
    """The most particular material that it names. Words that are not known are passed over."""
    words, found, at = [word for word in _WORD.findall(text) if word.upper() != _PLAIN_ENDS], [], 0
    while at < len(words):
        for length in range(_LONGEST_NAME, 0, -1):
            if key := _recognised(vocabulary, " ".join(words[at : at + length])):
                found.append(key)
                break
        at += length
    general = {other for key in found for other in vocabulary.table.lineage(key) if other != key}
    return _only([key for key in found if key not in general], text, "materials")


@lru_cache(maxsize=10_000)
def _recognised(vocabulary: Vocabulary, name: str) -> str | None:
    """Descriptions that differ, as in a length, still share most of their words."""
    return vocabulary.recognise(name)


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _only(values: Sequence[str | float], text: str, plural: str) -> Entry | None:
    if len(set(values)) > 1:
        return Entry(None, text, "unrecognised", note=f"the description of the pipe names several {plural}")
    return Entry(values[0], text) if values else None
