"""Check two revisions, and set them against each other."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from checker.audit.project import find_project_file, is_project_file
from checker.audit.revisions import entries
from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.blind_spots import blind_spots
from checker.audit.revisions.concerns import concerns_of_subjects
from checker.audit.revisions.derived import derived_changes
from checker.audit.revisions.fields import field_changes, synonyms
from checker.audit.revisions.findings import Edits, cause_pairs, developments
from checker.audit.revisions.meanings import NONE, UNSAID
from checker.audit.revisions.models import model_cause_pairs, model_concerns
from checker.audit.revisions.requirements import relaxations
from checker.audit.revisions.sides import ABSENT, SKIPPED, Side
from checker.audit.running import Options, run_paths
from checker.evaluation.runs import Run, skipped_in
from checker.results import accounts, overview
from checker.results.details import Details
from checker.results.diffs import FINDING_STATES, REVIEW, WORSE, ChangedLine, Concern, Diff, Revision
from checker.sources.problems import Location, Problem
from checker.sources.wording import as_words, listed, quoted

_MOST_SYNONYMS = 30


class _KindChanges:
    """All that changed among the subjects of one kind."""

    def __init__(self, old: Side, new: Side, *, same_baseline: bool) -> None:
        self.alignment = alignment = Alignment(old, new)
        self.changes = [*field_changes(alignment), *derived_changes(alignment)]
        self.subjects = entries.changed_subjects(alignment, self.changes)
        relaxed = list(relaxations(alignment, self.changes))
        weaker = {one.change.stated for one in relaxed}
        edits = Edits([], [])
        for change in self.changes:
            is_loss = change.stated.after.state in (UNSAID, NONE) or change.stated in weaker
            (edits.losses if is_loss else edits.others).append(change)
        self.developments = [
            one
            for pairs in chain(cause_pairs(alignment), model_cause_pairs(alignment))
            for one in developments(alignment, pairs, edits, same_baseline=same_baseline)
        ]
        self.concerns = [
            *concerns_of_subjects(alignment, relaxed, self.developments, strict=new.run.strict),
            *blind_spots(alignment, self.changes),
            *model_concerns(alignment),
        ]
        self.added = entries.lone_lines(alignment, new, alignment.new_rows[alignment.before == ABSENT])
        self.removed = entries.lone_lines(alignment, old, alignment.old_rows[alignment.after == ABSENT])
        self.unchanged = int(np.count_nonzero(alignment.in_both)) - len(self.subjects)
        self.was_compared = bool((alignment.in_both & (np.minimum(alignment.before, alignment.after) < SKIPPED)).any())

    def changed_lines(self) -> list[ChangedLine]:
        return entries.changed_lines(self.alignment, self.changes, self.subjects)


def compare_paths(old_path: Path, new_path: Path, options: Options, *, all_changes: bool = False) -> Diff:
    old = run_paths([old_path], options._replace(left_out=(new_path,)))
    new = run_paths([new_path], options._replace(left_out=(old_path,)))
    errors = tuple(dict.fromkeys([*_errors(old_path, old, new), *_errors(new_path, new, old)]))
    # Against a revision that could not be read at all, every subject would seem to be added or removed.
    each = list(_by_kind(old, old_path, new, new_path)) if old.audits and new.audits else []
    nouns = {as_words(one.alignment.kind.schema.name) for one in each}
    noun = nouns.pop() if len(nouns) == 1 else "subject"
    concerns = [concern for one in each for concern in one.concerns]
    if not (errors or any(one.was_compared for one in each)):
        concerns.append(Concern(REVIEW, "nothing-compared", f"no {noun} that is checked stands in both revisions"))
    findings = (found for one in each for found in entries.finding_changes(one.alignment, one.developments))
    own = (change for one in each for change in entries.own_changes(one.alignment, one.changes, one.subjects))
    return Diff(
        title=overview.title_of(new if new.audits else old),
        old=_revision(old_path, old),
        new=_revision(new_path, new),
        changed=lambda: tuple(line for one in each for line in one.changed_lines()),
        changed_count=sum(len(one.subjects) for one in each),
        unchanged=sum(one.unchanged for one in each),
        added_lines=tuple(line for one in each for line in one.added),
        removed_lines=tuple(line for one in each for line in one.removed),
        renamed=tuple(pair for one in each for pair in entries.renamed_ids(one.alignment)),
        inherited=tuple(cause for one in each for cause in entries.inherited_changes(one.alignment, one.changes)),
        # Changed verdicts come first, and skipped subjects last.
        own=tuple(sorted(own, key=lambda one: (one.before == one.after, one.before == one.after == "skipped"))),
        findings=tuple(sorted(findings, key=lambda one: (FINDING_STATES.index(one.state), one.level != "shall"))),
        concerns=tuple(sorted(concerns, key=lambda one: one.severity != WORSE)),
        errors=errors,
        notes=tuple(_notes(new, each, has_errors=bool(errors))),
        noun=noun,
        all_changes=all_changes,
    )


def _by_kind(old: Run, old_path: Path, new: Run, new_path: Path) -> Iterator[_KindChanges]:
    old_path, new_path = (path.parent if is_project_file(path) else path for path in (old_path, new_path))
    # Two files of one project have one baseline, which names only one of them.
    same_baseline = _project_of(old_path) == _project_of(new_path)
    for kind in dict.fromkeys(audit.batch.kind.name for run in (new, old) for audit in run.audits):
        yield _KindChanges(Side(old, old_path, kind), Side(new, new_path, kind), same_baseline=same_baseline)


def _errors(path: Path, run: Run, other: Run) -> Iterator[Problem]:
    """One revision may skip all its subjects: an early one has no classes yet, and a late one may have lost them."""
    for problem in run.errors:
        if problem.code != "nothing-checked":
            yield problem
        elif not (skipped_in(run.audits) and any(other.counts.values())):
            yield replace(problem, location=problem.location or Location(str(path)))


def _project_of(path: Path) -> Path | None:
    file = find_project_file(path if path.is_dir() else path.parent)
    return file and file.resolve()


def _revision(path: Path, run: Run) -> Revision:
    tables = filter(None, (accounts.table_of(audit.batch) for audit in run.audits))
    not_read = [
        f"{table.location._replace(line=None)}: {text}"
        for table in tables
        for text in (*accounts.columns_set_aside(table), *accounts.rows_set_aside(table))
    ]
    return Revision(
        str(path),
        overview.tally(run),
        tuple(ruleset.cited_as for ruleset in run.rulesets),
        tuple(Details(run, everything=False).inputs),
        (*not_read, *accounts.files_set_aside(accounts.SetAside(*one) for one in run.set_aside)),
    )


def _notes(new: Run, each: Sequence[_KindChanges], *, has_errors: bool) -> Iterator[str]:
    if names := dict.fromkeys(pair for one in each for pair in synonyms(one.alignment)):
        pairs = (f"{quoted(before)} → {quoted(after)}" for before, after in names)
        yield f"These names changed, but are read as the same: {listed(pairs, most=_MOST_SYNONYMS)}."
    if any(audit.batch.has_models for audit in new.audits):
        yield "Piping models are compared by their findings, and not component by component."
    if has_errors and each:
        yield "What could not be read may be listed as added, removed or changed."
    if new.strict:
        yield "The check was strict: recommendations and the checklist count as requirements."
    yield from overview.notes(new)
