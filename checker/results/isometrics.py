"""The model of each subject that has a finding, with the components at fault, for a report to draw."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.subject_tables import SubjectTable
from checker.records.models import Pieces
from checker.results.causes import SEVERITIES, CauseInfo
from checker.results.sections import Section
from checker.sources.problems import Location


class DrawnPiece(NamedTuple):
    """`path` is its start, corner and end, each as east, north and up in metres."""

    type: str
    path: list[list[float]]
    is_bare: bool
    is_counted: bool


class DrawnFinding(NamedTuple):
    """`pieces` are the positions of those at fault. A finding on the subject as a whole has none."""

    cause: CauseInfo
    location: Location
    pieces: list[int]


class Isometric(NamedTuple):
    id: str
    verdict: str
    files: list[str]
    pieces: list[DrawnPiece]
    findings: list[DrawnFinding]


class _Candidate(NamedTuple):
    section: Section
    components: SubjectTable
    row: int
    causes: list[tuple[Cause, CauseInfo]]


class Isometrics:
    """Subjects are in the order of their gravest finding."""

    def __init__(self, audits: Sequence[Audit], sections: Sequence[Section]) -> None:
        found = [one for audit, section in zip(audits, sections, strict=True) for one in _candidates(audit, section)]
        self._candidates = sorted(found, key=lambda one: SEVERITIES.index(one.causes[0][1].severity))
        self.total = len(found)

    def first(self, most: int | None) -> list[Isometric]:
        return [_isometric(*candidate) for candidate in self._candidates[:most]]


def _candidates(audit: Audit, section: Section) -> Iterator[_Candidate]:
    if not (layout := audit.batch.kind.model) or not audit.batch.has_models:
        return
    components = audit.table.along((layout.model, layout.components))
    # A model that a document states by hand has no points.
    if not isinstance(components.records.parsed, Pieces):
        return
    causes = zip((cause for cause in audit.causes if cause.rule.level != "input"), section.causes, strict=True)
    by_row: dict[int, list[tuple[Cause, CauseInfo]]] = defaultdict(list)
    for cause, info in sorted(causes, key=lambda pair: SEVERITIES.index(pair[1].severity)):
        for row in dict.fromkeys(info.subject_rows()):
            by_row[row].append((cause, info))
    counts = np.bincount(components.roots(np.arange(components.records.size)), minlength=section.size)
    yield from (_Candidate(section, components, row, by_row[row]) for row in sorted(by_row) if counts[row])


def _isometric(section: Section, table: SubjectTable, row: int, causes: list[tuple[Cause, CauseInfo]]) -> Isometric:
    pieces, layout = table.records.parsed, table.batch.kind.model
    assert isinstance(pieces, Pieces)
    assert layout
    rows = range(*np.searchsorted(table.owners, [row, row + 1]).tolist())
    numbers = table.records.parsed_of[rows.start : rows.stop].tolist()
    drawn = []
    for at, number in zip(rows, numbers, strict=True):
        facts, is_bare = (
            pieces.facts[pieces.facts_of[number]],
            table.records.entry(layout.fields["insulation"].path, at).value == 0,
        )
        drawn.append(DrawnPiece(facts.type, pieces.paths[number].tolist(), is_bare, facts.is_counted))
    places = [pieces.location(number) for number in numbers]
    findings = [_finding(cause, info, row, table, rows, places) for cause, info in causes]
    files = list(dict.fromkeys(place.file for place in places))
    return Isometric(section.ids[row], section.verdicts[row], files, drawn, findings)


def _finding(
    cause: Cause, info: CauseInfo, row: int, components: SubjectTable, rows: range, places: list[Location]
) -> DrawnFinding:
    own = cause.rows[cause.table.roots(cause.rows) == row][:1]
    (where,) = replace(cause, rows=own).locations()
    # Where a value of the list is missing, no component is to blame.
    if cause.table is components and cause.all_rows is not None and where in places:
        start, stop = np.searchsorted(cause.all_rows, [rows.start, rows.stop]).tolist()
        return DrawnFinding(info, where, (cause.all_rows[start:stop] - rows.start).tolist())
    return DrawnFinding(info, where, [at for at, place in enumerate(places) if place == where])
