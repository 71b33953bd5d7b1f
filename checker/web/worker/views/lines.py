"""Step 4: the lines, filtered and a page at a time, and one of them with each rule worked out."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.results.causes import SEVERITIES, Group, severity_of
from checker.results.explanations import RuleTrace
from checker.results.marks import Mark
from checker.results.sections import Section
from checker.web.worker.snapshot import Snapshot
from checker.web.worker.views.params import number
from checker.web.worker.workspace import Workspace

PAGE = 50
_WORST_FIRST = ("error", "fail", "incomplete", "pass")
_OUTCOMES = (*SEVERITIES, "pass", "manual", "not-applicable")


class Line(NamedTuple):
    """`number` is that of its section."""

    number: int
    section: Section
    row: int

    @property
    def id(self) -> str:
        return self.section.ids[self.row]

    @property
    def verdict(self) -> str:
        return self.section.verdicts[self.row]


def lines(workspace: Workspace, params: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    found = snapshot.kept("lines", lambda: sorted(_all(snapshot), key=lambda line: _WORST_FIRST.index(line.verdict)))
    if opened := _opened(found, params):
        return {"opened": opened, "traces": _traces(opened), "marks": _marks(snapshot, opened)}
    if cause := _causes(snapshot).get(params.get("cause", "")):
        rows = {(one.section, row) for one in cause[1].causes for row in one.subject_rows()}
        found = [line for line in found if (line.number, line.row) in rows]
    if words := params.get("search", "").casefold().split():
        texts = snapshot.kept("texts", lambda: _texts(snapshot))
        found = [line for line in found if all(word in texts[line] for word in words)]
    counts = Counter(line.verdict for line in found)
    if params.get("verdict") in _WORST_FIRST:
        found = [line for line in found if line.verdict == params["verdict"]]
    start = min(number(params, "start"), max(len(found) - 1, 0)) // PAGE * PAGE
    return {
        "opened": None,
        "cause": cause[0] if cause else "",
        "counts": {verdict: counts[verdict] for verdict in _WORST_FIRST},
        "lines": [(line, _marks(snapshot, line)) for line in found[start : start + PAGE]],
        "total": len(found),
        "start": start,
        "page": PAGE,
    }


def _all(snapshot: Snapshot) -> Iterator[Line]:
    for at, section in enumerate(snapshot.details.sections):
        yield from (Line(at, section, row) for row in range(section.size))


def _opened(every: list[Line], params: dict[str, str]) -> Line | None:
    """By its id, which still leads to it when the rows have moved."""
    namesakes = [line for line in every if line.id == params["line"]] if "line" in params else []
    return next((line for line in namesakes if line.number == number(params, "in")), next(iter(namesakes), None))


def _causes(snapshot: Snapshot) -> dict[str, tuple[str, Group]]:
    """What each label of the findings stands for."""
    findings = snapshot.findings
    entries = (entry for rule in (*findings.open, *findings.known, *findings.waived) for entry in rule.entries)
    failures = {entry.label: (entry.group.first.message, entry.group) for entry in entries}
    return failures | {item.label: (item.value.text, item.group) for item in findings.missing}


def _marks(snapshot: Snapshot, line: Line) -> list[Mark]:
    return list({mark.text: mark for mark in reversed(snapshot.marks(line.section).get(line.row, []))}.values())[::-1]


def _texts(snapshot: Snapshot) -> dict[Line, str]:
    """What a search looks through: the id, and each finding with its rule."""
    texts = {}
    for line in _all(snapshot):
        marks = snapshot.marks(line.section).get(line.row, [])
        found = (f"{mark.text} {'' if mark.missing else ' '.join(mark.details[:1])}" for mark in marks)
        texts[line] = " ".join([line.id, *dict.fromkeys(found)]).casefold()
    return texts


def _traces(line: Line) -> dict[str, list[RuleTrace]]:
    """By the word that reports have for the outcome, worst first."""
    found: dict[str, list[RuleTrace]] = {outcome: [] for outcome in _OUTCOMES}
    for trace in line.section.traces(line.row):
        found[severity_of(trace.rule.level, trace.outcome, strict=False)].append(trace)
    return {outcome: traces for outcome, traces in found.items() if traces}
