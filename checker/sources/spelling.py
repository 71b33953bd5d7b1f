"""How oddly a text is spelled. Under the wrong code page, words mix scripts, cases, rare letters and signs."""

import re
from functools import cache
from itertools import pairwise

_WESTERN = (
    "äöüßé",  # German, Finnish
    "àâçéèêëîïôùûüœ",  # French
    "áéíóúüñ",  # Spanish
    "áàâãçéêíóôõú",  # Portuguese
    "àèéìòù",  # Italian
    "æøåéäö",  # Danish, Norwegian, Swedish
    "ëïéèöü",  # Dutch
)
_CENTRAL = (
    "ąćęłńóśźż",  # Polish
    "áčďéěíňóřšťúůýž",  # Czech
    "áäčďéíĺľňóôŕšťúýž",  # Slovak
    "áéíóöőúüű",  # Hungarian
    "ăâîşţ",  # Romanian
    "čćđšž",  # Croatian, Slovene
)
_TURKISH = ("çğıİöşüâ",)
_CYRILLIC = ("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя")
_GREEK = ("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ",)
# The letters of each language that is written in a code page. Of two that do equally well, the earlier is commoner.
ALPHABETS: dict[str, tuple[str, ...]] = {
    "cp1252": _WESTERN,
    "cp850": _WESTERN,
    "cp1250": _CENTRAL,
    "cp1254": _TURKISH,
    "cp1251": _CYRILLIC,
    "cp1253": _GREEK,
    "cp949": ("",),
    "gb18030": ("",),
    "cp932": ("",),
    "cp950": ("",),
    "cp437": _WESTERN,
    "cp852": _CENTRAL,
    "cp857": _TURKISH,
    "cp866": _CYRILLIC,
    "cp737": _GREEK,
    "koi8-r": _CYRILLIC,
}
# Each national standard puts its punctuation and its common characters in these ranges of codes.
_COMMON_CODES = {
    "cp949": ("euc_kr", ((0xA1A1, 0xA3FE), (0xA7A1, 0xA7EF), (0xB0A1, 0xC8FE))),
    "gb18030": ("gb2312", ((0xA1A1, 0xA3FE), (0xB0A1, 0xD7FE))),
    "cp932": ("cp932", ((0x8140, 0x8396), (0x8740, 0x879C), (0x889F, 0x9872))),
    "cp950": ("cp950", ((0xA140, 0xA2FE), (0xA440, 0xC67E))),
}
_LETTER = r"[^\W\d_²³¹¼½¾ºªµ]"
_WORD = re.compile(f"{_LETTER}+")
# Signs in the places where engineers write them.
_USUAL_SIGN = re.compile(
    rf"(?<=[mMtnsмμ0-9)])[²³](?!{_LETTER})|(?<=[0-9])¹|(?<!{_LETTER})[¼½¾](?!{_LETTER})|(?<!{_LETTER})[µμ](?=[mP])"
    rf"|(?<!{_LETTER})[°º](?!{_LETTER}{{2}})|(?<=[Nn])[°º]|(?<=[sam0-9 ])[·×](?![^\x00-\x7f])|[–—’\xa0№℃℉㎜㎡]"
    rf"|(?<!{_LETTER})[ØøΦφФ±≤≥§€£](?!{_LETTER})|(?<=mm)[Øø]"
    r"|(?<![^ (])[«»“„‘](?=[\w!-~])|(?<=\w)[»”“…®™](?!\w)|(?<=[a-z])«(?!\w)"
)
# These are m², m³ and Pa·s from DOS, read in a Windows code page.
_MISREAD_UNIT = re.compile(r"\b(?:[cm]?m|ft)[üýı]\b|\bk?Paús\b")
_CYRILLIC_OR_GREEK = re.compile("[\u0370-\u04ff]")
_VOWEL = re.compile("[аеёиоуыэюяіїєαεηιουωάέήίόύώ]")
_MISSPELLED = re.compile(
    r"^[ъыь]|[аеиоуыэюя][ъыь]|[бвгджзклмнпрстфхцчшщ]й"  # Cyrillic
    r"|ς.|[άέήίόύώ].*[άέήίόύώ]"  # Greek
    r"|^[ßąęńůěğ]|õ(?!e)|ã(?![eos]|$)|ý.{0,3}ý"  # Latin
)


def oddness(text: str, encoding: str) -> float:
    """The share of the characters beyond ASCII that are out of place, in the language that suits them best."""
    total = _foreign(text) or 1
    text = _USUAL_SIGN.sub(" ", _MISREAD_UNIT.sub("\ufffd", text))
    if encoding in _COMMON_CODES:
        return _odd_ideographs(text, encoding) / total
    words = [word for word in _WORD.findall(text) if not word.isascii()]
    odd = _foreign(_WORD.sub("", text)) + sum(_foreign(word) for word in words if not _is_well_formed(word))
    letters = [letter for word in words if _is_well_formed(word) for letter in word if not letter.isascii()]
    strays = min(len([one for one in letters if one not in _both_cases(own)]) for own in ALPHABETS[encoding])
    return (odd + strays / 2) / total


@cache
def _both_cases(alphabet: str) -> str:
    return alphabet + alphabet.upper()


def _foreign(text: str) -> int:
    return len(text) - len(text.encode("ascii", "ignore"))


def _is_well_formed(word: str) -> bool:
    # A capital may follow a small letter only if both are ASCII, as in DämmDicke.
    for one, two in pairwise(word.replace("ß", "")):
        if one.islower() and two.isupper() and not (one + two).isascii():
            return False
    if _MISSPELLED.search(word.lower()):
        return False
    if _CYRILLIC_OR_GREEK.search(word):
        is_cased = word.islower() or word.isupper() or word.istitle() or len(word) <= 3
        return _foreign(word) == len(word) and is_cased and (len(word) <= 3 or bool(_VOWEL.search(word.lower())))
    return word in ("à", "é", "å", "è") or (_foreign(word) < len(word) and not re.search(r"[^\x00-\x7f]{5}", word))


def _odd_ideographs(text: str, encoding: str) -> float:
    odd = 0.0
    for found in re.finditer(r"([A-Za-z]?)([^\x00-\x7f]+)(?=([a-z]?))", text):
        before, run, after = found.groups()
        # An accented letter and the letter after it often make one valid character.
        if len(run) == 1 and (before.islower() or after):
            odd += 1
        else:
            odd += len([character for character in run if not _is_common(character, encoding)])
    return odd


def _is_common(character: str, encoding: str) -> bool:
    standard, ranges = _COMMON_CODES[encoding]
    code = int.from_bytes(character.encode(standard, "ignore"))
    return any(first <= code <= last for first, last in ranges)
