"""Show a number with the unit, letters or leading zeros of its spreadsheet format, and with all its digits."""

import operator
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from checker.records.grid import FormattedNumber

# The other formats that a workbook need not spell out show no unit.
BUILT_IN = {9: "0%", 10: "0.00%"}

_LONGEST_FORMAT = 1000
_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|General|(?<=[0#?.])E[-+][0#?]+|/ ?[0-9#?]+|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_PLACEHOLDERS = ("0", "#", "?", "@", "general")
_DATE_LETTERS = ("d", "m", "y", "h", "s")
_UNIT_SIGNS = "\"'″′“”’°℃℉%‰#⌀∅㎜㎝"
_CURRENCY = re.compile(r"\W*(kr|zł|Kč|DM|R\$|CHF|DKK|EUR|GBP|NOK|SEK|USD)\W*")


@dataclass(frozen=True, slots=True)
class _Section:
    """One of the parts of a format that semicolons separate."""

    condition: tuple[str, float] | None
    before: str
    after: str
    # Text within the whole number, as in 00-000, with the count of digits at its right.
    inserts: tuple[tuple[int, str], ...]
    least_digits: int
    power_of_ten: int
    shows_value: bool
    for_text: bool
    is_ordinary: bool


def is_ordinary(code: str) -> bool:
    """Whether this format adds nothing to the meaning of any value."""
    return all(section.is_ordinary for section in _sections(code))


def shown_number(value: float, code: str) -> str | float:
    sections = _sections(code)
    section = _section_for(value, sections)
    if section is None or section.is_ordinary:
        return value
    if not section.shows_value:
        return section.before.strip()
    digits = f"{Decimal(f'{abs(value):.15g}').scaleb(section.power_of_ten).normalize():f}"
    whole, point, fraction = digits.partition(".")
    whole = whole.zfill(section.least_digits)
    for count, text in section.inserts:
        whole = whole[: max(0, len(whole) - count)] + text + whole[-count:]
    before, after = section.before.lstrip(), section.after.rstrip()
    if value < 0:
        if before.startswith("(") and ")" in after:
            before, after = before[1:], "".join(after.rsplit(")", 1))
        before, after = before.lstrip("-−"), after.rstrip("-−")
        before = before if before.endswith(" -") else f"-{before}"
    return FormattedNumber(f"{before}{whole}{point}{fraction}{after}")


def shown_text(text: str, code: str) -> str:
    """Text with the unit that a format such as @" mm" adds to it."""
    for section in _sections(code):
        if section.for_text and not section.is_ordinary:
            return f"{section.before}{text}{section.after}".strip()
    return text


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section | None:
    numeric = [section for section in sections[:3] if not section.for_text] or sections
    usual = [(">=" if len(numeric) == 2 else ">", 0.0), ("<", 0.0)][: len(numeric) - 1]
    for index, section in enumerate(numeric):
        condition = section.condition or (usual[index] if index < len(usual) else None)
        if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
            return section
    return None


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_FORMAT]):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return tuple(map(_section, groups))


def _section(tokens: list[str]) -> _Section:
    conditions = [(found[1], float(found[2])) for found in map(_CONDITION.fullmatch, tokens) if found]
    is_date = any(token.lower() in _DATE_LETTERS for token in tokens)
    # Colours, currencies and padding.
    tokens = [token for token in tokens if token[0] not in "[_*"]
    places = [index for index, token in enumerate(tokens) if _is_part_of_number(token)]
    start, stop = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    if places and tokens[start - 1 : start] == ["."]:
        start -= 1
    power = 2 * tokens.count("%")
    while tokens[stop : stop + 1] in ([","], ["."]):
        stop += 1
    number = tokens[start:stop]
    whole = number[: number.index(".")] if "." in number else number
    power -= 3 * _trailing_commas(number)
    if len(whole) < len(number):
        power -= 3 * _trailing_commas(whole)
    before, after = ("".join(map(_literal, part)) for part in (tokens[:start], tokens[stop:]))
    if any(len(token) > 1 and token[0] in "/Ee" for token in number):
        whole = []  # A fraction or an exponent is written as a decimal.
    inserts = _inserts(whole)
    words = before + after + "".join(text for _, text in inserts)
    has_unit = any(sign.isalnum() or sign in _UNIT_SIGNS for sign in words) and not _CURRENCY.fullmatch(words)
    least = whole.count("0")
    ordinary = is_date or not (has_unit or power or least > 1)
    condition = conditions[0] if conditions else None
    return _Section(condition, before, after, inserts, least, power, bool(places), "@" in tokens, ordinary)


def _is_part_of_number(token: str) -> bool:
    return token.lower() in _PLACEHOLDERS or (len(token) > 1 and token[0] in "/Ee")


def _trailing_commas(tokens: list[str]) -> int:
    text = "".join(tokens)
    return len(text) - len(text.rstrip(","))


def _inserts(whole: list[str]) -> tuple[tuple[int, str], ...]:
    """From right to left, each text with the count of characters at its right. A space only groups thousands."""
    inserts, count = [], 0
    for token in reversed(whole):
        text = _literal(token)
        if _is_part_of_number(token):
            count += 1
        elif count and token != "," and text.strip() not in ("", "'"):
            inserts.append((count, text))
            count += len(text)
    return tuple(inserts)


def _literal(token: str) -> str:
    return token[1:] if token[0] == "\\" else token.strip('"')
