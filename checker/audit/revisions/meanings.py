"""What an entry means, whatever its spelling and its unit, and how a report states it."""

import math
import re
from collections.abc import Hashable

from checker.evaluation.data import extra_digits, format_value
from checker.quantities.bands import Spectrum
from checker.quantities.pipe_sizes import size_name
from checker.quantities.units import FLOAT_ERROR
from checker.records.entries import Entry
from checker.results.diffs import Stated
from checker.results.values import plain
from checker.rulesets.model import Field

GIVEN, UNSAID, NONE, PENDING, UNREADABLE = "given", "absent", "none", "pending", "unreadable"
_WORDS = {UNSAID: "not stated", NONE: "none", PENDING: "to be confirmed"}
# A level of 0 dB that was converted may be a little off zero, where a relative tolerance is no use.
_NEAR_ZERO = 1e-12
_GRADE = re.compile(r"\d{2,}")


def state_of(field: Field | None, entry: Entry) -> str:
    """Without a field, the entry marks a group or a list. That it is given is told by what it holds."""
    if entry.says_none:
        return NONE
    if entry.state in ("given", "unrecognised"):
        return GIVEN if field else UNSAID
    return {"pending": PENDING, "bad": UNREADABLE}.get(entry.state, UNSAID)


def meaning_of(field: Field | None, entry: Entry) -> Hashable:
    """Equal for entries that mean the same, but for the float error in numbers."""
    state = state_of(field, entry)
    if field and state == NONE and field.when_none is not None:
        return field.when_none
    if state not in (GIVEN, UNREADABLE):
        return (state,)
    if entry.picture:
        return entry.picture
    if entry.span:
        return tuple(f"{end:.9g}" for end in entry.span)
    if entry.value is None or (field and field.field_type == "text"):
        return " ".join(entry.text.casefold().split())
    return entry.value


def mean_the_same(field: Field | None, old: Entry, new: Entry) -> bool:
    if any(one.waits_for and state_of(field, other) == UNSAID for one, other in ((old, new), (new, old))):
        # While a system is open, so is all that any system could state. Only what the subject did have is a change.
        return True
    before, after = meaning_of(field, old), meaning_of(field, new)
    if isinstance(before, float) and isinstance(after, float):
        return _is_close(before, after)
    if isinstance(before, Spectrum) and isinstance(after, Spectrum):
        return not _differing_bands(before, after)
    if before == after and field and is_open_choice(field) and old.state == new.state == "given":
        # The rules take 304 and 316 for one material, but they are two grades.
        grades = [set(_GRADE.findall(one.text)) for one in (old, new)]
        return grades[0] <= grades[1] or grades[1] <= grades[0]
    return before == after


def is_open_choice(field: Field) -> bool:
    """Whether it takes the trade's own names, many of which are read as one."""
    return bool(field.type.table and field.type.table.open)


def stated_pair(field: Field | None, old: Entry, new: Entry) -> tuple[Stated, Stated]:
    """Before and after. Numbers have enough digits to differ, and two spectra show only the bands that differ."""
    shown = [old.value, new.value]
    if isinstance(old.value, Spectrum) and isinstance(new.value, Spectrum):
        bands = _differing_bands(old.value, new.value)
        shown = [_in_bands(one, bands) for one in (old.value, new.value)]
    extra = extra_digits((value, field.type) for value in shown) if field else 0
    texts = [format_value(value, field.type, extra) if field else "" for value in shown]
    before, after = _stated(field, old, texts[0]), _stated(field, new, texts[1])
    return before, after


def _stated(field: Field | None, entry: Entry, text: str) -> Stated:
    state = state_of(field, entry)
    if state in _WORDS:
        return Stated(state, _WORDS[state], origin="" if state == UNSAID else entry.origin)
    if field is None or entry.value is None:
        return Stated(state, entry.text, entry.text if state == GIVEN else None, origin=entry.origin)
    if field.field_type == "nominal-size" and isinstance(entry.value, float):
        text = size_name(entry.value, "NPS")
    elif is_open_choice(field) and entry.text:
        text = entry.text
    elif entry.stated_for is not None:
        text += ", rescaled"
    return Stated(
        state, text or "no value in these bands", plain(entry.value, field.type), field.type.unit.spelling, entry.origin
    )


def _is_close(before: float, after: float) -> bool:
    both_unknown = math.isnan(before) and math.isnan(after)
    return both_unknown or math.isclose(before, after, rel_tol=FLOAT_ERROR, abs_tol=_NEAR_ZERO)


def _differing_bands(old: Spectrum, new: Spectrum) -> set[float]:
    before, after = old.as_dict(), new.as_dict()
    return {
        band
        for band in before | after
        if not (band in before and band in after and _is_close(before[band], after[band]))
    }


def _in_bands(spectrum: Spectrum, bands: set[float]) -> Spectrum:
    return Spectrum.of({band: value for band, value in spectrum.as_dict().items() if band in bands})
