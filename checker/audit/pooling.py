"""Gather the pools of a project from all its files, whichever of them the run was asked to check."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from checker.audit.discovery import Discovery
from checker.audit.project import Project
from checker.audit.settings import Projects
from checker.evaluation.audits import Audit
from checker.evaluation.outcomes import ERROR
from checker.evaluation.pools import OUTSIDE, Members, Pool, pool_of
from checker.readers.reading import Reading
from checker.readers.registry import InputFile
from checker.records.accounts import DESIGN_SHEETS, REPORT_SHEETS, SetAside
from checker.records.batches import Batch
from checker.sources.problems import Problem
from checker.sources.wording import quoted

# Faults of these sorts leave it clear which pool a subject names.
_LOCAL_FAULTS = ("value", "id")


def other_files(
    project: Project, checked: Sequence[Batch], set_aside: Sequence[SetAside], projects: Projects, reading: Reading
) -> tuple[list[InputFile], list[Batch]]:
    """The project's files that are not being checked, and the checked batches that a check of it would not read.

    Without a project file, the working folder stands for the project.
    """
    home, files = project.file and project.file.resolve(), {}
    for file in Discovery(projects, reading).files([InputFile(project.folder, named=False)]):
        theirs = projects.file_for(file.path.parent)
        if (theirs and theirs.resolve()) == home:
            files[file.path.resolve()] = file
    reports = {one.location.file for one in set_aside if one.location.sheet in REPORT_SHEETS + DESIGN_SHEETS}
    places = {batch: Path(batch.file).resolve() for batch in checked}
    copies = [
        batch
        for batch, path in places.items()
        if path not in files or (batch.file in reports and not files[path].named)
    ]
    return [file for path, file in files.items() if path not in places.values()], copies


def without_originals(batches: Iterable[Batch], copies: Sequence[Batch]) -> Iterator[Batch]:
    """A marked-up list or a proposal stands in for the list that it was made from, or each line would count twice."""
    copied = {name for copy in copies for name in copy.ids}
    for batch in batches:
        if not (copied and batch.ids and copied.issuperset(batch.ids)):
            yield batch


def with_pools(
    checked: Sequence[Audit],
    others: Sequence[Audit],
    problems: Sequence[Problem],
    check: Callable[[Batch, Pool], Audit],
) -> tuple[list[Audit], list[Problem]]:
    """The audits that were `checked`, made again with their pooled values, and what is wrong with the pools.

    The `others` count towards the pools too. `problems` are those that reading either of them met.
    """
    by_kind: dict[str, list[Audit]] = defaultdict(list)
    for one in (*checked, *others):
        if one.batch.kind.pooling:
            by_kind[one.batch.kind.name].append(one)
    again: dict[Audit, Audit] = {}
    found: list[Problem] = []
    for audits in by_kind.values():
        batches = [one.batch for one in audits]
        unread = [problem for batch in batches for problem in _unread_names(batch)]
        pool = pool_of([*map(_members, audits)], _unseen([*problems, *unread], [*checked, *others]))
        found += unread or _unused(pool, batches)
        filled = {}
        for one in audits:
            if one in checked and one.batch.uses_pools:
                records = pool.fill(one.batch, np.arange(one.batch.records.size), one.batch.records)
                filled[one] = replace(one.batch, records=records)
        pool = replace(pool, starts={filled.get(one, one.batch): pool.starts[one.batch] for one in audits})
        again |= {one: check(batch, pool) for one, batch in filled.items()}
    return [again.get(one, one) for one in checked], found


def _members(checked: Audit) -> Members:
    batch = checked.batch
    lost = np.zeros(batch.records.size, bool)
    for fault in batch.faults:
        lost[fault.rows] |= fault.problem.code not in _LOCAL_FAULTS
    return Members(batch, checked.verdicts(strict=False)[checked.table] == ERROR, lost)


def _unseen(problems: Sequence[Problem], audits: Sequence[Audit]) -> str:
    """An error that belongs to no subject may have kept some from being read."""
    placed = {fault.problem for one in audits for fault in one.batch.faults}
    for problem in problems:
        if problem not in placed and not problem.subjects:
            where = problem.location.file if problem.location else "the input"
            return f"the sum may lack something, as {where} has an error"
    return ""


def _unread_names(batch: Batch) -> Iterator[Problem]:
    """A column with a common header is not read unless its own file or the project file shows that pools are meant."""
    pooling, grid = batch.kind.pooling, batch.records.grid
    for column in batch.unread_pool_columns:
        assert pooling
        assert grid
        assert batch.account
        way_out = f"write `{column.header}: {pooling.by}` or `{column.header}: ignore` under 'columns'"
        yield Problem(
            f"another file has {pooling.section}, but the column {quoted(column.header)} is not read; {way_out}"
            " in acoustilint.yaml",
            grid.location(batch.account.header_rows.start, column.position),
            code="table",
        )


def _unused(pool: Pool, batches: Sequence[Batch]) -> list[Problem]:
    """If no subject names any pool, the column for it was most likely not recognised."""
    declared = next((one for batch in batches for one in batch.declared), None)
    if declared is None or (pool.pool_of[min(pool.starts.values()) :] != OUTSIDE).any():
        return []
    pooling, noun = pool.pooling, batches[0].kind.schema.name
    message = f"no {noun} names any of these {pooling.section}; give {pooling.by}, or map its column under 'columns'"
    return [Problem(message, declared.location, code="structure")]
