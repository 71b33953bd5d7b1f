"""Tell the encoding of text that declares none and is not UTF-8."""

import re

_HIGH = re.compile(rb"[\x80-\xff]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_CYRILLIC_WORD = re.compile(rb"(?<![A-Za-z])[\xc0-\xff]{2,}(?![A-Za-z])")
# Each sign is ordinary text in its own code page and nonsense in the others. The first wins a tie.
_SIGNS = {
    # m², m³, °, ½, and accents that Central Europe does not use.
    "cp1252": re.compile(rb"[mt][\xb2\xb3](?![a-z])|\xb0|[0-9] ?[\xbc-\xbe]|[a-z][\xe0\xe5]"),
    # m², m³, °C, 1½, and ü é ä ö within a word.
    "cp850": re.compile(
        rb"(?:\b[cm]?m|ft)[\xfc\xfd](?![A-Za-z])|\xf8 ?[CF]\b|[0-9][\xab\xac]|[A-Za-z][\x81\x82\x84\x94][a-z\xe1]"
    ),
    # ł, ą, ż, ś, ź, š, ž and ť within a word.
    "cp1250": re.compile(
        rb"[A-Za-z][\xb3\xb9\xbf\xa3\xa5][A-Za-z\xb9\xea\xf3]|[a-z][\x9a\x9d\x9e\x9f]|[\x9c\xb3]\xe6|\x9cc"
    ),
}


def likely_encoding(sample: bytes) -> str:
    high = len(_HIGH.findall(sample))
    if sum(map(len, _UTF8_SEQUENCE.findall(sample))) > high * 0.7:
        return "utf-8"
    if sum(map(len, _CYRILLIC_WORD.findall(sample))) > high * 0.6:
        return "cp1251"
    return max(_SIGNS, key=lambda encoding: len(_SIGNS[encoding].findall(sample)))
