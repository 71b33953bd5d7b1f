"""What a test's document states, arranged for reading."""

import re
from dataclasses import dataclass

from checker.reports.html.bands import BandTable, band_tables
from checker.reports.html.pictures import Attachment, attachments_of, picture_text
from checker.reports.phrases import stated_text, with_reference
from checker.results.laboratory import Stated
from checker.results.values import Statement, Value
from checker.sources.wording import as_words, sentence

_GENERAL = "General"
_CHECKLIST = "Checklist, as answered"


@dataclass(frozen=True, slots=True)
class Particulars:
    """`groups` has labels and texts under each heading. `spectra` are the tables of each part that states any."""

    groups: dict[str, list[tuple[str, str]]]
    spectra: list[tuple[str, BandTable]]
    attachments: list[Attachment]


def particulars_of(stated: list[Stated]) -> Particulars:
    groups: dict[str, list[tuple[str, str]]] = {_GENERAL: []}
    spectra: list[tuple[str, BandTable]] = []
    attachments, captioned = attachments_of(stated)
    for own in stated:
        part, prefix = own.part, own.prefix
        statements = [one for one in own.statements if one.name not in captioned]
        tabled = [one for one in statements if isinstance(one.value, dict) and len({*one.value.values()}) > 1]
        for statement in statements:
            step, dot, _ = statement.name.partition(".")
            if statement not in tabled:
                heading = part or (_words(step) if dot else _CHECKLIST if statement.confirms else _GENERAL)
                group = step if dot else ""
                label = _label(statement, prefix if part else group)
                text = picture_text(statement, attachments) or with_reference(
                    stated_text(statement), statement.reference
                )
                groups.setdefault(sentence(heading), []).append((sentence(label), text))
        # A group that holds all the spectra is named once, in the caption, and not over each column.
        steps = {one.name.partition(".")[0] if "." in one.name else "" for one in tabled}
        shared = prefix if part else steps.pop() if len(steps) == 1 else ""
        values = {
            one.name: Value(one.value, one.unit, sentence(_label(one, shared)), reference=one.reference)
            for one in tabled
        }
        spectra += ((part or _words(shared), table) for table in band_tables(values, {}))
    return Particulars({heading: rows for heading, rows in groups.items() if rows}, spectra, attachments)


def _words(name: str) -> str:
    return " ".join(re.sub(r"[.\[\]]", " ", as_words(name)).split())


def _label(statement: Statement, heading: str) -> str:
    """Its title, with the numbers of the parts that it is in, and without what the heading says already."""
    if statement.title == _words(re.sub(r"\[\d+\]", "", statement.name)):
        return _words(statement.name.removeprefix(heading))
    numbers = re.findall(r"\[(\d+)\]", statement.name.removeprefix(heading))
    return " ".join([statement.title, *numbers])
