"""The list of subjects, worst first, each with what was found."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath
from typing import NamedTuple

from checker.reports.html.findings import Findings
from checker.results.causes import MissingValue, gravest_first
from checker.results.details import Details
from checker.results.sections import Section
from checker.sources.wording import listed, sentence

_WORST_FIRST = ("error", "fail", "incomplete", "pass")
_MOST_ROWS = 100_000
# With more findings than this, a row gives only the rule of a finding that has an entry of its own.
_MOST_MESSAGES = 30_000


@dataclass(frozen=True, slots=True)
class Remark:
    severity: str
    label: str
    text: str
    rule: str = ""


class Row(NamedTuple):
    """`missing` pairs each missing field with its label."""

    id: str
    category: str
    verdict: str
    remarks: list[Remark]
    missing: list[tuple[str, str]]
    place: str


@dataclass(frozen=True, slots=True)
class Listing:
    """`category` is the title of the field that makes a row worth checking, where the kind has one."""

    noun: str
    category: str
    rows: list[Row]
    total: int


def listing_of(details: Details, findings: Findings) -> Listing:
    sections = details.sections
    nouns = {section.noun for section in sections}
    categories = dict.fromkeys(section.category for section in sections if section.category)
    brief = sum(cause.size for cause in details.causes if cause.outcome != "unknown") > _MOST_MESSAGES
    rows: list[Row] = []
    for section, chosen, source in zip(sections, _worst_rows(details), _sources(sections), strict=True):
        rows += _rows(section, chosen, source, findings, brief=brief)
    rows.sort(key=lambda row: (_WORST_FIRST.index(row.verdict), not row.remarks))
    noun = nouns.pop() if len(nouns) == 1 else "item"
    return Listing(noun, listed(categories, "or"), rows, sum(details.counts.values()))


def _worst_rows(details: Details) -> Iterator[list[int]]:
    """For each section, those of its rows that the list has room for."""
    room, left = {}, _MOST_ROWS
    for verdict in _WORST_FIRST:
        room[verdict] = min(left, details.counts[verdict])
        left -= room[verdict]
    for section in details.sections:
        chosen = []
        for row, verdict in enumerate(section.verdicts):
            if room[verdict]:
                room[verdict] -= 1
                chosen.append(row)
        yield chosen


def _rows(section: Section, chosen: list[int], source: str, findings: Findings, *, brief: bool) -> Iterator[Row]:
    remarks: dict[int, dict[Remark, None]] = defaultdict(dict)
    lacking: dict[int, dict[MissingValue, None]] = defaultdict(dict)
    for row, errors in section.errors().items():
        remarks[row] = dict.fromkeys(Remark("error", "", error.text) for error in errors)
    for cause in gravest_first(section.causes):
        if cause.missing:
            for row in cause.subject_rows():
                lacking[row].update(dict.fromkeys(cause.missing))
        else:
            label = findings.labels.get(cause, "")
            remark = Remark(cause.severity, label, "" if brief and label else sentence(cause.message), cause.rule.id)
            for row in cause.subject_rows():
                remarks[row][remark] = None
    lines = section.lines()
    before_line = f"{source}{', ' if source else ''}{'row' if section.table else 'line'} "
    for row in chosen:
        own, missing = list(remarks.get(row, ())), []
        for value in lacking.get(row, ()):
            label = findings.labels.get(value, "")
            if value.field:
                missing.append((value.field, label))
            else:
                own.append(Remark("unknown", label, sentence(value.note)))
        place = f"{before_line}{lines[row]}" if lines[row] else source
        yield Row(section.ids[row], section.category_of(row), section.verdicts[row], own, missing, place)


def _sources(sections: list[Section]) -> list[str]:
    """For each section, as little of its file and sheet as tells it from the others."""
    files = {section.file: PurePath(section.file).name for section in sections}
    namesakes = Counter(files.values())
    sheets = Counter(section.file for section in sections if section.table)
    sources = []
    for section in sections:
        file, sheet = section.file, section.table.location.sheet if section.table else None
        name = files[file] if namesakes[files[file]] == 1 else file
        sources.append(", ".join(filter(None, (name if len(files) > 1 else "", sheet if sheets[file] > 1 else ""))))
    return sources
