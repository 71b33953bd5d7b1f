"""The reasons for the exit status that lie in verdicts, requirements and findings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.findings import Development
from checker.audit.revisions.requirements import Relaxation
from checker.audit.revisions.sides import ABSENT, SKIPPED, STATUSES
from checker.evaluation.outcomes import ERROR, FAILS, INCOMPLETE, PASSES
from checker.language.columns import Array
from checker.results.diffs import REVIEW, WORSE, Concern

# By the state of a finding and its new outcome: the severity, and what to say of its rule.
_OF_FINDINGS = {
    ("new", "fail"): (WORSE, "the rule {} now fails too"),
    ("worse", "fail"): (WORSE, "the failure of {} is worse"),
    ("different", "fail"): (REVIEW, "the rule {} fails in another way, which may be worse"),
    ("baselined", "fail"): (REVIEW, "the failure of {} is now in the baseline"),
    ("waived", "waived"): (REVIEW, "a failure of {} is now waived"),
    ("worse", "waived"): (REVIEW, "a waived failure of {} is worse"),
    ("different", "waived"): (REVIEW, "a waived failure of {} is different, and may be worse"),
    ("new", "unknown"): (REVIEW, "more data is missing"),
    ("different", "unknown"): (REVIEW, "more data is missing"),
    ("baselined", "unknown"): (REVIEW, "missing data is now in the baseline"),
}
_HIDDEN = "the rule {} failed, and is not shown to be mended"
_HIDDEN_UNKNOWN = "data that was missing is no longer asked for, as other data was taken away"


def concern(alignment: Alignment, severity: str, code: str, message: str, subjects: Array) -> Iterator[Concern]:
    """One, if there are any subjects."""
    if len(subjects):
        yield Concern(severity, code, message, alignment.ids(subjects), alignment.location(subjects[0]))


def concerns_of_subjects(
    alignment: Alignment, relaxed: Sequence[Relaxation], found: Sequence[Development], *, strict: bool
) -> Iterator[Concern]:
    """A subject whose verdict or requirement is a concern already is not named again for each of its findings."""
    told = np.zeros(alignment.size, bool)
    by_message: dict[tuple[str, str], list[Array]] = defaultdict(list)
    for one in relaxed:
        by_message[one.severity, one.message].append(one.subjects)
    for (severity, message), some in by_message.items():
        subjects = np.unique(np.concatenate(some))
        told[subjects] = True
        yield from concern(alignment, severity, "requirement", message, subjects)
    yield from _no_longer_checked(alignment, told)
    is_worse = np.zeros(alignment.size, bool)
    for severity, code, message, subjects in _of_verdicts(alignment):
        told[subjects] = True
        is_worse[subjects] = severity == WORSE
        yield from concern(alignment, severity, code, message, subjects)
    yield from _of_findings(alignment, found, told | (alignment.after >= SKIPPED), is_worse, strict=strict)


def _no_longer_checked(alignment: Alignment, told: Array) -> Iterator[Concern]:
    subjects = np.flatnonzero(alignment.in_both & (alignment.before < SKIPPED) & (alignment.after >= SKIPPED) & ~told)
    for some in alignment.by_block(subjects):
        yield from concern(alignment, REVIEW, "skipped", f"no longer checked ({alignment.reason(some[0])})", some)


def _of_verdicts(alignment: Alignment) -> Iterator[tuple[str, str, str, Array]]:
    before, after = alignment.before, alignment.after
    for old, new in ((PASSES, FAILS), (INCOMPLETE, FAILS), (PASSES, INCOMPLETE)):
        message = f"the verdict went from {STATUSES[old]} to {STATUSES[new]}"
        yield WORSE, "verdict", message, np.flatnonzero((before == old) & (after == new))
    now_unreadable = (before < ERROR) & (after == ERROR)
    yield WORSE, "verdict", "the input can no longer be used", np.flatnonzero(now_unreadable)
    was_skipped = (before >= SKIPPED) & (before != ABSENT)
    yield WORSE, "new-line", "new, and fails", np.flatnonzero((before == ABSENT) & (after == FAILS))
    yield REVIEW, "new-line", "new, and incomplete", np.flatnonzero((before == ABSENT) & (after == INCOMPLETE))
    yield WORSE, "new-line", "was skipped, and now fails", np.flatnonzero(was_skipped & (after == FAILS))
    yield REVIEW, "new-line", "was skipped, and is now incomplete", np.flatnonzero(was_skipped & (after == INCOMPLETE))


def _of_findings(
    alignment: Alignment, found: Sequence[Development], told: Array, is_worse: Array, *, strict: bool
) -> Iterator[Concern]:
    grouped: dict[tuple[str, str, str], list[Array]] = defaultdict(list)
    for one in found:
        if not (strict or any(cause and cause.rule.level == "shall" for cause in (one.old, one.new))):
            continue
        if one.state == "hidden":
            severity, words = REVIEW, _HIDDEN_UNKNOWN if one.old and one.old.outcome == "unknown" else _HIDDEN
        elif one.new and (one.state, one.new.outcome) in _OF_FINDINGS:
            severity, words = _OF_FINDINGS[one.state, one.new.outcome]
        else:
            continue
        code = "finding" if one.state in ("new", "worse", "different") else one.state
        # What is worse is never left to a concern that only asks for review.
        left_out = is_worse if severity == WORSE else told
        grouped[severity, code, words.format(one.cause.rule.id)].append(one.subjects[~left_out[one.subjects]])
    for (severity, code, message), some in grouped.items():
        yield from concern(alignment, severity, code, message, np.unique(np.concatenate(some)))
