"""Tell a time log, whose rows are one measurement, from a list of measurements that each have a time."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from checker.quantities.errors import NotationError
from checker.quantities.notation import read_measure
from checker.quantities.numbers import Decimals
from checker.readers.spectra.axes import Axis, is_number
from checker.readers.spectra.band_values import TIME
from checker.readers.spectra.labels import is_placeholder, stated_unit
from checker.records.grid import Unreadable, cell_text

_DAY = 86_400
# Two rows are evenly spaced whatever their times, so they must also be this close.
_LONGEST_STEP_OF_TWO = 60
_CLOCK = re.compile(
    r"(?<![0-9:])([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:[.,][0-9]+)?))?(?: ?([ap])\.?m\b\.?)?", re.IGNORECASE
)
_DATE = re.compile(r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}|[0-9]{1,2}[ -][A-Za-z]{3,9}[ -][0-9]{2,4}")
_STAMP = re.compile(rf"(?:{_DATE.pattern})?[T, ]*(?:{_CLOCK.pattern})?", re.IGNORECASE)
_DURATION = re.compile(r"(run |measurement |mess)?(duration|dauer|durée)\b.*|run time", re.IGNORECASE)
_ELAPSED = re.compile(r"(elapsed )?(time|zeit)( ?[(\[]m?s[)\]])?", re.IGNORECASE)
_FLAG = re.compile(r"markers?|flags?|status|record type|pause|(oba )?(ovld|overload)", re.IGNORECASE)
_PLACE = re.compile(r"\b(pos|mic|point|channel|ch\b|location|room|run( no)?\W*$|test|specimen)", re.IGNORECASE)
_WHOLE_PERIOD = re.compile(r"whole\slog\speriod", re.IGNORECASE)


class Log(NamedTuple):
    """Without `durations`, all lines count alike. `flagged` says that they differ in a marker or a flag."""

    lines: tuple[int, ...]
    durations: tuple[float, ...] | None
    flagged: bool


def is_whole_period(axis: Axis, line: int) -> bool:
    """Whether the meter says that this line is its own result for the log above it."""
    return any(_WHOLE_PERIOD.search(cell_text(axis.view.cell(line - 1, step))) for step in range(min(axis.first, 3)))


def is_stamp(text: str) -> bool:
    return bool(_STAMP.fullmatch(text))


def find_log(axis: Axis, lines: Sequence[int], band_steps: Collection[int], *, with_gaps: bool) -> Log | None:
    """The lines as a log, if only their times tell them apart, and each follows the last without a gap."""
    if len(lines) < 2:
        return None
    view, flagged = axis.view, False
    clock: list[float] | None = None
    durations: list[float] | None = None
    dates = [""] * len(lines)
    for step in (step for step in range(view.steps) if step not in band_steps):
        heading, cells = cell_text(view.cell(axis.line, step)), [view.cell(line, step) for line in lines]
        texts = list(map(cell_text, cells))
        distinct = set(texts)
        if _DURATION.fullmatch(heading):
            if (durations := _durations(heading, texts)) is None:
                return None
        elif _FLAG.fullmatch(heading):
            flagged |= len(distinct) > 1
        elif "" not in distinct and all(map(is_stamp, distinct)):
            if clock is None:
                dates = [
                    found[0] if (found := _DATE.match(text)) else old for text, old in zip(texts, dates, strict=True)
                ]
                clock = list(map(_seconds, texts)) if any(map(_CLOCK.search, distinct)) else None
        elif clock is None and _ELAPSED.fullmatch(heading) and not any(isinstance(c, Unreadable) for c in cells):
            clock = _durations(heading, texts)
        elif len(distinct) > 1 and (_PLACE.search(heading) or not all(map(_says_nothing, distinct))):
            return None
    if with_gaps:
        is_log = clock is not None or durations is not None
    else:
        is_log = clock is not None and _is_unbroken(clock, dates, durations)
    return Log(tuple(lines), tuple(durations) if durations else None, flagged) if is_log else None


def _says_nothing(text: str) -> bool:
    return is_number(text) or is_placeholder(text) or is_stamp(text)


def _seconds(text: str) -> float:
    """The time of day. A workbook shows midnight as the date alone."""
    if not (found := _CLOCK.search(text)):
        return 0.0
    hour = int(found[1]) % 12 + (12 if found[4].lower() == "p" else 0) if found[4] else int(found[1])
    return hour * 3600 + int(found[2]) * 60 + float((found[3] or "0").replace(",", "."))


def _durations(heading: str, texts: Sequence[str]) -> list[float] | None:
    """In seconds, or None if any is not a duration."""
    stated = stated_unit([heading], TIME)
    bare = stated.factor if stated else 60.0 if re.search(r"\bmin\b", heading) else 1.0
    seconds = []
    for text in texts:
        if _CLOCK.fullmatch(text):
            seconds.append(_seconds(text))
            continue
        try:
            number, unit = read_measure(text, Decimals.COMMA if "," in text else Decimals.POINT)
        except NotationError:
            return None
        if number < 0 or (unit and unit.dimension != TIME):
            return None
        seconds.append(number * (unit.factor if unit else bare))
    return seconds if any(seconds) else None


def _is_unbroken(clock: list[float], dates: list[str], durations: list[float] | None) -> bool:
    for (earlier, later), (day, next_day) in zip(pairwise(clock), pairwise(dates), strict=True):
        if day != next_day and later >= earlier:
            return False
    steps = [(later - earlier) % _DAY for earlier, later in pairwise(clock)]
    if durations:
        # A meter stamps each row with its start, or with its end.
        return any(
            all(abs(step - length) <= 1 for step, length in zip(steps, lengths, strict=True))
            for lengths in (durations[:-1], durations[1:])
        )
    if set(steps) == {0, 1}:
        return True  # Several rows a second, by a clock that shows whole seconds.
    usual = median(steps)
    # Short steps look uneven where times are cut to hundredths of a second.
    even = all(abs(step - usual) <= max(0.02 * usual, 0.011) for step in steps)
    return even and usual > 0 and (len(steps) > 1 or usual <= _LONGEST_STEP_OF_TWO)
