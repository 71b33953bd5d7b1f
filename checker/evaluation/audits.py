"""All the rules over one batch: outcomes, causes and verdicts."""

import gc
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from checker.evaluation.causes import Cause, GroupKey, Waiver, failures, unknowns
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import ERROR, FAIL, UNKNOWN, evaluate_rule, weights
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import NO, YES, Array, Column
from checker.language.interpreter import evaluate
from checker.records.batches import Batch
from checker.records.columns import Records
from checker.rulesets.model import Kind, Rule

if TYPE_CHECKING:
    from checker.evaluation.pools import Pool

# Rows are evaluated this many at a time, which bounds memory however long the list is.
_CHUNK_ROWS = 2**17


@dataclass(frozen=True, slots=True, eq=False)
class Audit:
    """`outcomes` has an array for each rule, with a place for each row of the rule's level.

    `unread` marks the subjects whose input is faulty. `stages` are those that any subject has reached.
    `pool` has the pools of its project, if it uses any.
    """

    table: SubjectTable
    outcomes: dict[Rule, Array]
    causes: list[Cause]
    unread: Array
    stages: tuple[str, ...]
    pool: "Pool | None" = None
    # Those that are in force for it, used or not.
    waivers: tuple[Waiver, ...] = ()

    @property
    def batch(self) -> Batch:
        return self.table.batch

    def verdicts(self, *, strict: bool) -> dict[SubjectTable, Array]:
        """The verdict of each subject and each part. A part's counts towards its owner's."""
        verdicts = {table: np.zeros(table.records.size, np.int8) for table in self.table.family()}
        for rule, outcomes in self.outcomes.items():
            weight, outcomes = weights(rule, strict=strict), outcomes[:1] if outcomes.strides == (0,) else outcomes
            if weight[: outcomes.max(initial=0) + 1].any():
                own = verdicts[self.table.along(rule.path)]
                np.maximum(own, weight.take(outcomes), out=own)
        for table, own in reversed(verdicts.items()):
            if table.outer and (rows := np.flatnonzero(own)).size:
                np.maximum.at(verdicts[table.outer], table.owners[rows], own[rows])
        for table, own in verdicts.items():
            if self.unread.any():
                own[self.unread[table.roots(np.arange(len(own)))]] = ERROR
        return verdicts


def frames(records: Records, most_rows: int | None = None) -> Iterator[Frame]:
    step = most_rows or _CHUNK_ROWS
    if records.size <= step:
        if records.size:
            yield Frame(records)
        return
    for start in range(0, records.size, step):
        # A frame and its scope refer to each other, and the command line turns off the search for such cycles.
        if not gc.isenabled():
            gc.collect()
        yield Frame(records.take(np.arange(start, min(start + step, records.size))))


def audit(
    batch: Batch,
    rules: Sequence[Rule],
    demanded: Sequence[str] = (),
    progress: Callable[[int], None] = lambda _: None,
    *,
    most_rows: int | None = None,
) -> Audit:
    """`demanded` stages are checked whether or not a document has reached them."""
    root = SubjectTable(batch, batch.records)
    unread = batch.faulty()
    chunks: dict[Rule, list[Array]] = {rule: [] for rule in rules}
    found: dict[Rule, dict[GroupKey, list[Array]]] = {rule: defaultdict(list) for rule in rules}
    offsets: dict[tuple[str, ...], int] = defaultdict(int)
    reached: set[str] = set()
    for frame in frames(batch.records, most_rows):
        stages = stages_of(batch.kind, frame, demanded)
        reached |= {name for name, column in stages.items() if column.data.any()}
        exempt = frame.is_none(batch.kind.skip_without).data if batch.kind.skip_without else NO
        for rule in rules:
            part, table, offset = frame.along(rule.path), root.along(rule.path), offsets[rule.path]
            if not part.records.size:
                continue
            in_stage = stages[rule.stage]
            if not rule.never_skipped and exempt.any():
                in_stage = Column(in_stage.data & ~exempt)
            evaluated = evaluate_rule(rule, part, in_stage.take(part.scope.subjects[batch.kind.schema.name][1]))
            outcomes = np.broadcast_to(evaluated.outcomes, part.records.size)
            chunks[rule].append(outcomes)
            if evaluated.outcomes.max() < UNKNOWN:
                continue
            groups: list[tuple[GroupKey, Array]] = []
            if (rows := np.flatnonzero(outcomes == FAIL)).size:
                groups += failures(rule, part, rows, table, offset)
            rows = np.flatnonzero(outcomes == UNKNOWN)
            # What is unknown about a subject with an error is most likely the value that could not be read.
            if rule.level != "input" and (rows := rows[~unread[table.roots(rows + offset)]]).size:
                groups += unknowns(evaluated, rows, table, offset)
            for key, members in groups:
                found[rule][key].append(members)
        for path in {rule.path for rule in rules} | {()}:
            offsets[path] += frame.along(path).records.size
        progress(offsets[()])
    causes = [
        Cause(rule, root.along(rule.path), key, np.concatenate(members))
        for rule in rules
        for key, members in found[rule].items()
    ]
    joined = {rule: _joined(some) for rule, some in chunks.items()}
    return Audit(root, joined, causes, unread, tuple(name for name in batch.kind.stages if name in reached))


def stages_of(kind: Kind, frame: Frame, demanded: Sequence[str]) -> dict[str, Column]:
    """Which subjects have reached each stage. One that may have is taken to have."""
    tests = {name: None if name in demanded else evaluate(test.term, frame.scope) for name, test in kind.stages.items()}
    return {name: Column(YES if test is None else ~test.false) for name, test in tests.items()}


def _joined(chunks: list[Array]) -> Array:
    if chunks and all(chunk.strides == (0,) and chunk[0] == chunks[0][0] for chunk in chunks):
        return np.broadcast_to(chunks[0][0], sum(map(len, chunks)))
    return np.concatenate(chunks) if chunks else np.zeros(0, np.int8)


def unmet_at_every_stage(batch: Batch, rules: Sequence[Rule]) -> list[Rule]:
    """Those of these rules that fail or are unknown, even at a stage that the subjects have not reached."""
    return list(dict.fromkeys(cause.rule for cause in audit(batch, rules, list(batch.kind.stages)).causes))


def stages_reached(batch: Batch, demanded: Sequence[str]) -> tuple[str, ...]:
    return audit(batch, [], demanded).stages
