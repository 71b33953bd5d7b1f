"""The text of a PCF file to its records. Attributes are usually indented, but not always, so keywords decide first."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from checker.readers.models import keywords

NOTHING = ("", "UNDEFINED")


class Attribute(NamedTuple):
    keyword: str
    value: str
    line: int


class Record(NamedTuple):
    """`attributes` has only those that are read, in their order. Before the first record stands one with no keyword."""

    keyword: str
    value: str
    line: int
    attributes: list[Attribute]

    def values(self, *wanted: str) -> list[str]:
        """The distinct values of these attributes, without those that say nothing."""
        found = [value for keyword, value, _ in self.attributes if keyword in wanted and value.upper() not in NOTHING]
        return found if len(found) < 2 else list(dict.fromkeys(found))


class _Line(NamedTuple):
    keyword: str
    value: str
    indent: int


def records_of(lines: list[str]) -> Iterator[Record]:
    """An unknown keyword that may be an attribute is given as a record without any, and interrupts nothing."""
    record, indent, awaits_reference = Record("", "", 1, []), 0, False
    for number, text in enumerate(lines, 1):
        if not (words := text.split(None, 1)):
            continue
        keyword = words[0].upper()
        if keyword in keywords.READ_ATTRIBUTES:
            record.attributes.append(Attribute(keyword, words[1].rstrip() if len(words) > 1 else "", number))
            continue
        # A keyword that stands alone at the margin, above indented lines, is a record whatever its name.
        if _is_passed_over(keyword) and not (text.rstrip() == words[0] and _heads_others(keyword, lines, number)):
            awaits_reference = awaits_reference and keyword != "CONNECTION-REFERENCE"
            continue
        if text in keywords.COMPONENTS:
            yield record
            record, indent, awaits_reference = Record(keyword, "", number, []), 0, False
            continue
        line = _parsed(text)
        is_plain = keyword in keywords.COMPONENTS and not line.indent
        if is_plain or _starts_record(line, record, indent, _following(lines, number), awaits=awaits_reference):
            yield record
            record, indent = Record(keyword, line.value, number, []), line.indent
            awaits_reference = keyword == keywords.CONNECTION
        elif keyword in (keywords.CONNECTION, keywords.PIPELINE):
            awaits_reference = keyword == keywords.CONNECTION
        elif line.indent <= indent and record.keyword != keywords.MATERIALS and not is_known(keyword):
            yield Record(keyword, line.value, number, [])
    yield record


@lru_cache(maxsize=1000)
def is_known(keyword: str) -> bool:
    """Whether it is the keyword of a record."""
    if keyword in keywords.COMPONENTS or keyword in keywords.WITHOUT_INSULATION:
        return True
    return keyword in ("", keywords.PIPELINE, keywords.MATERIALS) or bool(keywords.INFORMATION.fullmatch(keyword))


@lru_cache(maxsize=1000)
def _is_passed_over(keyword: str) -> bool:
    """A comment, or an attribute that is known but not read."""
    return keyword.startswith("!") or (not is_known(keyword) and bool(keywords.OTHER_ATTRIBUTES.fullmatch(keyword)))


def is_attribute(keyword: str) -> bool:
    return keyword in keywords.READ_ATTRIBUTES or (_is_passed_over(keyword) and not keyword.startswith("!"))


def _heads_others(keyword: str, lines: list[str], number: int) -> bool:
    return not keyword.startswith("!") and _following(lines, number).indent > 0


def _parsed(text: str) -> _Line:
    keyword, *value = text.split(None, 1)
    return _Line(keyword.upper(), "".join(value).rstrip(), len(text) - len(text.lstrip()))


def _following(lines: list[str], number: int) -> _Line:
    for at in range(number, len(lines)):
        if lines[at].strip():
            return _parsed(lines[at])
    return _Line("", "", 0)


def _starts_record(line: _Line, current: Record, indent: int, following: _Line, *, awaits: bool) -> bool:
    """`awaits` says that a connection has not yet named the neighbouring pipeline."""
    is_deeper, heads_others = line.indent > indent, following.indent > line.indent
    if line.keyword == keywords.PIPELINE:
        # The same keyword names the neighbour at a connection, and some exporters repeat it on each component.
        if current.keyword in ("", "ISOGEN-FILES") or heads_others:
            return True
        return not is_deeper and (not awaits or bool(keywords.PIPELINE_ATTRIBUTES.fullmatch(following.keyword)))
    if line.keyword in keywords.COMPONENTS or line.keyword in keywords.WITHOUT_INSULATION:
        return not is_deeper or heads_others or (not line.value and following.keyword in (keywords.END, keywords.PLACE))
    if current.keyword == keywords.MATERIALS:
        return not is_deeper and (is_known(line.keyword) or following.keyword == keywords.END)
    if heads_others:
        return not is_deeper or (not line.value and not is_known(line.keyword))
    # Without indentation, a message may stand amid the attributes of a component.
    return not (is_deeper or line.value or line.keyword.startswith("MESSAGE"))
