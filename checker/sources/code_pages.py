"""Choose the code page of text that declares none and is not UTF-8.

charset-normalizer is made for prose. A line list has a few foreign words among numbers and codes, so it is given
only those words, and only the code pages under which they are spelled as words can be.
"""

import re
from collections.abc import Collection

from checker.sources.spelling import ALPHABETS, oddness

# In no code page is one of these separators the second byte of a character.
_WORD = re.compile(rb'[^\x00-\x20",;]+')
_HIGH = re.compile(rb"[\x80-\xff]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_STRETCH = 100_000
_MOST_STRETCHES = 20
_MOST_WORDS = 400
_LONGEST_WORD = 500
_CLOSE_ODDNESS = 0.02
_WESTERN = ("cp1252", "cp850")


def likely_encoding(data: bytes, expected: Collection[str]) -> str:
    """The code page of most of the text, or utf-8. A damaged file may have bytes that do not fit it."""
    stretches = _stretches(data)
    words = dict.fromkeys(word for one in stretches for word in _WORD.findall(one) if not word.isascii())
    sample = b" ".join([word for word in words if len(word) <= _LONGEST_WORD][:_MOST_WORDS])
    sequences = _UTF8_SEQUENCE.findall(sample)
    if len(sequences) > 1 and sum(map(len, sequences)) > 0.8 * len(_HIGH.findall(sample)):
        return "utf-8"
    # A byte that does not fit only counts against a code page. Otherwise one damaged character would leave
    # the whole file to a code page that accepts any byte.
    scores = {name: oddness(sample.decode(name, "replace"), name) for name in ALPHABETS}
    if wanted := {_squeezed(text) for text in expected if not text.isascii()}:
        texts = {name: _squeezed(b"\n".join(stretches).decode(name, "replace")) for name in scores}
        found = {name: len([one for one in wanted if one in text]) for name, text in texts.items()}
        # Among the code pages that show as many of the texts, spelling still decides.
        scores = {name: score - 10 * found[name] for name, score in scores.items()}
    best = min(scores.values())
    close = [name for name, score in scores.items() if score <= best + _CLOSE_ODDNESS]
    return _best_of([name for name in close if _fits(data, name)] or close, sample)


def _best_of(names: list[str], sample: bytes) -> str:
    if names[0] in _WESTERN or len({sample.decode(name, "replace") for name in names}) == 1:
        return names[0]
    from charset_normalizer import from_bytes

    def rank(name: str) -> tuple[bool, float]:
        found = from_bytes(sample, cp_isolation=[name], threshold=1.0, preemptive_behaviour=False).best()
        return (found is None, round(found.chaos - found.coherence, 1) if found else 0)

    return min(names, key=rank)


def _stretches(data: bytes) -> list[bytes]:
    """Whole lines from where the text is not ASCII."""
    stretches: list[bytes] = []
    end = 0
    while len(stretches) < _MOST_STRETCHES and (high := _HIGH.search(data, end)):
        start = max(end, data.rfind(b"\n", end, high.start()), high.start() - _STRETCH)
        stop = high.start() + _STRETCH
        word = _WORD.match(data, stop, stop + _LONGEST_WORD)
        end = word.end() if word else stop
        stretches.append(data[start:end])
    return stretches


def _fits(data: bytes, name: str) -> bool:
    try:
        data.decode(name)
    except UnicodeDecodeError:
        return False
    return True


def _squeezed(text: str) -> str:
    # By way of upper case, so that the Turkish dotless i equals its capital.
    return "".join(text.upper().casefold().replace("\u0307", "").split())
