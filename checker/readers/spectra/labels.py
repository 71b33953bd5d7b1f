"""What the words round a series of band values say: which level, which weighting, which unit, which position."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.quantities.dimensions import Dimension
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_unit
from checker.quantities.units import DECIBEL, Unit

_LEVEL = re.compile(
    r"(?<![a-z])L(?:[pw]|f(?=[FSI]?(?:eq|max|min)))?[ ,_]?(?P<weighting>[ACZ]|lin)?,?(?P<time>[FSI])?[ ,_]?"
    r"(?P<measure>eq|max|min|peak|pk|E|[0-9]{1,2}(?:\.[0-9])?%?)?(?:[,_]?d?T)?(?![a-z0-9])",
    re.IGNORECASE,
)
_MEASURE_WORD = re.compile(r"\b(max|min|peak)(?:imum)?\b", re.IGNORECASE)
_WEIGHTED = re.compile(
    r"(?<![a-z])dB ?[(\[]?(?P<a>[ACZ]|lin)(?![a-z])|(?<![a-z])(?P<b>[ACZ])[-‑– _]?(?:weight|wt|bewert|gewog)"
    r"|(?P<c>unweighted|unbewertet|\blinear\b)",
    re.IGNORECASE,
)
SETTING = re.compile(
    r"(?:weight(?:ing)?|bewertung|pond[ée]ration|\bfilter|\bnetwork)\W{1,6}(?P<a>[ACZ]|lin)(?!\w| ?[/,&+] ?[ACZ]\b)",
    re.IGNORECASE,
)
_MARK = re.compile(r"[(\[]([ACZ])[)\]]")
_DECIBELS = re.compile(r"(?:\bin |/ ?)?(?<![a-z])dB(?: ?\(?(?:[ACZ]|lin|SPL)\b\)?)?(?: re\b[^)\]]*)?", re.IGNORECASE)
_BRACKETED = re.compile(r"\[([^\[\]]+)\]|\(((?:[^()]|\([^()]*\))+)\)")
_UNIT_TAIL = re.compile(r"(?:\bin |/|,| )\s*(\S.*)")
_POSITION = re.compile(
    r"(?<![a-z])(?:(?:pos(?:ition)?|mic(?:rophone)?|mikrofon|messpunkt|point|pt|mp|channel|ch)"
    r"(?:\W*(?:no\W*)?_?[0-9]{1,3}|\W+[a-z])|(?:p|m|lp)[ _#.-]?[0-9]{1,2})(?![a-z0-9])|^#?[0-9]{1,3}$",
    re.IGNORECASE,
)
_SUMMARY = re.compile(r"\b(mean|average|avg|mittel(wert)?|std|stdev|deviation)\b", re.IGNORECASE)
_BANDWIDTH = re.compile(r"(?<![0-9/])1/[13](?![0-9/])(?: oct(?:ave)?s?\b)?|(?<=[a-z])_(?:O|TO)\b", re.IGNORECASE)
_DECAY = re.compile(r"(?<![a-z0-9:])(?:EDT|T ?(?:10|15|20|30)|Topt|T60M)(?![a-z0-9])", re.IGNORECASE)
_EXPOSURE = re.compile(r"\bSEL\b")
_LETTER = re.compile(r"(?<![^\W_])[AC](?![^\W_])")
_PLACEHOLDER = re.compile(r"[-–—−_.,?*/ ]*|n[./]? ?[ad]\.?|tb[acd]|none", re.IGNORECASE)
_PERCENTILES = ("10", "50", "90", "95", "99")


@dataclass(frozen=True, slots=True)
class Label:
    """`level` is a name that we put together, such as LZFmax, so a message may show it."""

    level: str
    weighting: str
    equivalent: bool
    position: str
    # The words that are left: what tells "bare" from "insulated".
    subject: str
    # The part of the decay that a reverberation time is taken from, such as T20.
    decay: str

    @property
    def summary(self) -> bool:
        return not self.position and bool(_SUMMARY.search(self.subject))


def read_label(parts: Sequence[str], shared: Sequence[str]) -> Label:
    """The meaning of a series' own header cells, and of those that it shares with its whole table."""
    own = " ".join(parts)
    plain = _BANDWIDTH.sub(" ", own)
    text = " ".join([own, *shared])
    levels = [found for found in _LEVEL.finditer(text) if _names_level(found)]
    measures = [(found["measure"] or "").lower() for found in levels] + _MEASURE_WORD.findall(own.lower())
    measures += _EXPOSURE.findall(own)
    decay = _DECAY.search(own)
    weightings = [*_weightings(text), *_MARK.findall(text), *(found["weighting"] or "" for found in levels)]
    rest = _LEVEL.sub(lambda found: " " if _names_level(found) else found[0], _DECIBELS.sub(" ", plain))
    rest = _DECAY.sub(" ", _BRACKETED.sub(_unless_unit, rest))
    rest = " ".join(re.findall(r"[^\W_]+", rest)).casefold()
    return Label(
        level=_level_name(levels[0]) if levels else "",
        weighting=strictest(weightings),
        equivalent=set(measures) <= {"", "eq"},
        position=" ".join(_POSITION.findall(rest)),
        subject=" ".join(_POSITION.sub(" ", rest).split()),
        decay=decay[0].upper().replace(" ", "").replace("OPT", "opt") if decay else "",
    )


def weighting_of_note(note: str) -> str:
    """The weighting that a line of text round a table speaks of, in words or by the name of a level."""
    return weighting_in_sentence(note) if _MARK.search(note) else read_label([], [note]).weighting


def weighting_in_sentence(text: str) -> str:
    return strictest(_weightings(text))


def weighting_letter(words: str) -> str:
    """The A or C that stands alone among the words round a band, as in "125 Hz A"."""
    return strictest(_LETTER.findall(_POSITION.sub(" ", words)))


def is_placeholder(text: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(text))


def names_a_result(text: str) -> bool:
    """Whether these words beside a bare number make it a band."""
    marks = (_BANDWIDTH, _DECAY, _MEASURE_WORD)
    return is_level(text) or any(mark.search(text.replace("_", " ")) for mark in marks)


def is_level(text: str) -> bool:
    return any(map(_names_level, _LEVEL.finditer(text)))


def without_unit(text: str) -> str:
    return " ".join(_BRACKETED.sub(" ", _DECIBELS.sub(" ", text)).strip(" [()]").split())


def stated_unit(parts: Sequence[str], wanted: Dimension) -> Unit | None:
    """The unit in a header: of any dimension if it is in brackets, else only of the one wanted."""
    for part in parts:
        if _DECIBELS.search(part):
            return DECIBEL
        bracketed = [_unit(square or curved) for square, curved in _BRACKETED.findall(part)]
        tail = _UNIT_TAIL.search(part)
        loose = [_unit(text) for text in (part, part.rpartition(" in ")[2], tail[1] if tail else "")]
        fitting = [unit for unit in bracketed + loose if unit and unit.dimension == wanted]
        if found := next(filter(None, fitting + bracketed), None):
            return found
    return None


def _unit(text: str) -> Unit | None:
    if not text or len(text) > 20 or text in ("A", "C", "Z", "F", "S", "I", "min") or text.lower().endswith("hz"):
        return None
    try:
        return read_unit(text)
    except NotationError:
        return None


def _unless_unit(found: re.Match[str]) -> str:
    return " " if _unit(found[1] or found[2]) else found[0]


def _names_level(found: re.Match[str]) -> bool:
    weighting, time, measure = found.group("weighting", "time", "measure")
    if measure and measure[0].isdigit():
        # L1 and L2 are positions or rooms, but L90 is a percentile.
        return bool(weighting or time) or measure in _PERCENTILES or measure.endswith("%")
    if measure and len(measure) > 1:
        return True
    # The short names are also words (la, le, las), unless they are in capitals.
    return bool(weighting or measure) and found[0][0] == "L" and (weighting or measure)[0].isupper()


def _level_name(found: re.Match[str]) -> str:
    measure = (found["measure"] or "").lower()
    measure = "N" if measure[:1].isdigit() else "E" if measure == "e" else measure
    return f"L{strictest([found['weighting'] or ''])}{(found['time'] or '').upper()}{measure}"


def _weightings(text: str) -> list[str]:
    found = [found["a"] or found["b"] or "Z" for found in _WEIGHTED.finditer(text)]
    return found + [setting["a"] for setting in SETTING.finditer(text)]


def strictest(weightings: Iterable[str]) -> str:
    letters = {weighting.upper().replace("LIN", "Z") for weighting in weightings}
    return next((letter for letter in "ACZ" if letter in letters), "")
