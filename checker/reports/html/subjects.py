"""The list of subjects, worst first, each with what was found."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import Run
from checker.language.columns import Gap
from checker.problems import listed
from checker.reports.faults import faults_of
from checker.reports.grouping import STANDINGS, sentence, standing
from checker.reports.html.findings import Findings
from checker.rulesets.model import spoken

_MOST_ROWS = 100_000
# With more findings than this, a row gives only the rule of a finding that has an entry of its own.
_MOST_MESSAGES = 30_000


@dataclass(frozen=True, slots=True)
class Remark:
    standing: str
    label: str
    text: str
    rule: str = ""


@dataclass(frozen=True, slots=True)
class Row:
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


def listing_of(run: Run, findings: Findings) -> Listing:
    kinds = list(dict.fromkeys(audit.batch.kind for audit in run.audits))
    nouns = {spoken(kind.shape.name) for kind in kinds}
    categories = dict.fromkeys(kind.shape.fields[kind.skip_without].title for kind in kinds if kind.skip_without)
    brief = sum(len(cause.rows) for cause in run.causes if cause.outcome != "unknown") > _MOST_MESSAGES
    rows: list[Row] = []
    for audit, chosen, source in zip(run.audits, _worst_rows(run), _sources(run), strict=True):
        rows += _rows(audit, chosen, source, run, findings, brief=brief)
    rows.sort(key=lambda row: (-VERDICTS.index(row.verdict), not row.remarks))
    noun = nouns.pop() if len(nouns) == 1 else "item"
    return Listing(noun, listed(categories, "or"), rows, sum(run.counts.values()))


def _worst_rows(run: Run) -> Iterator[list[int]]:
    """For each audit, those of its rows that the list has room for."""
    verdicts = np.concatenate([np.zeros(0, np.int8), *(run.verdicts[audit.level] for audit in run.audits)])
    kept = np.zeros(len(verdicts), bool)
    kept[np.argsort(-verdicts, kind="stable")[:_MOST_ROWS]] = True
    for audit in run.audits:
        own, kept = np.split(kept, [audit.batch.records.size])
        yield np.flatnonzero(own).tolist()


def _rows(audit: Audit, chosen: list[int], source: str, run: Run, findings: Findings, *, brief: bool) -> Iterator[Row]:
    remarks: dict[int, dict[Remark, None]] = defaultdict(dict)
    gaps: dict[int, dict[Gap, None]] = defaultdict(dict)
    for row, faults in faults_of(audit, run).items():
        remarks[row] = dict.fromkeys(Remark("error", "", fault.message) for fault in faults)
    for cause in sorted(audit.causes, key=lambda cause: STANDINGS.index(standing(cause, run))):
        rows = cause.level.roots(cause.rows).tolist()
        if cause.circumstances.gaps:
            for row in rows:
                gaps[row].update(dict.fromkeys(cause.circumstances.gaps))
        elif cause.rule.level != "input":
            label = findings.labels.get(cause, "")
            text = "" if brief and label else sentence(cause.message)
            remark = Remark(standing(cause, run), label, text, cause.rule.id)
            for row in rows:
                remarks[row][remark] = None
    batch, verdicts = audit.batch, run.verdicts[audit.level].tolist()
    for row in chosen:
        entry = batch.records.entry(batch.kind.skip_without, row)
        category = entry.value if isinstance(entry.value, str) else entry.text
        labels = {gap: findings.labels.get(gap, "") for gap in gaps.get(row, ())}
        missing = [(gap.field, label) for gap, label in labels.items() if gap.field]
        undecided = [Remark("unknown", label, sentence(gap.note)) for gap, label in labels.items() if not gap.field]
        line = batch.location(row).line
        place = ", ".join(filter(None, (source, f"{'row' if batch.records.grid else 'line'} {line}" * bool(line))))
        yield Row(
            batch.ids[row], category, VERDICTS[verdicts[row]], [*remarks.get(row, ()), *undecided], missing, place
        )


def _sources(run: Run) -> list[str]:
    """For each audit, as little of its file and sheet as tells it from the others."""
    files = {audit.batch.file: PurePath(audit.batch.file).name for audit in run.audits}
    namesakes = Counter(files.values())
    sheets = Counter(audit.batch.file for audit in run.audits if audit.batch.records.grid)
    sources = []
    for audit in run.audits:
        file, grid = audit.batch.file, audit.batch.records.grid
        name = "" if len(files) == 1 else files[file] if namesakes[files[file]] == 1 else file
        sources.append(", ".join(filter(None, (name, grid.sheet if grid and sheets[file] > 1 else ""))))
    return sources
