"""A run's errors: those that only the audit finds, whose they are, and their order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from checker.evaluation.audits import Audit
from checker.evaluation.runs import skipped_in
from checker.sources.problems import Problem
from checker.sources.wording import counted, listed

_SUBJECTS_NAMED = 4


def contradictions(checked: Audit) -> Iterator[Problem]:
    """The failures of rules whose level is `input`."""
    for cause in checked.causes:
        if cause.rule.level == "input":
            message, names = cause.message, cause.subjects()
            if len(names) > 1:
                message += f" ({listed(names[:_SUBJECTS_NAMED])}{' and more' if names[_SUBJECTS_NAMED:] else ''})"
            yield Problem(message, cause.locations(1)[0], code="contradiction", subjects=tuple(dict.fromkeys(names)))


def nothing_checked(audits: Sequence[Audit]) -> list[Problem]:
    if any(one.batch.records.size for one in audits):
        return []
    reason = "no design data was found"
    if skipped := skipped_in(audits):
        number = counted(skipped.total(), audits[0].batch.kind.schema.name)
        reason = f"of {number}, each is skipped ({listed(skipped, 'or')})"
    return [Problem(f"nothing was checked: {reason}", code="nothing-checked")]


def with_subjects(problems: Iterable[Problem], audits: Sequence[Audit]) -> list[Problem]:
    """Each problem once, with the ids of the subjects that cannot be checked because of it."""
    subjects: dict[Problem, list[str]] = defaultdict(list)
    for problem in problems:
        subjects[problem] += problem.subjects
    for batch in (one.batch for one in audits):
        for fault in batch.faults:
            subjects[fault.problem] += (batch.ids[row] for row in fault.rows.tolist())
    return [replace(problem, subjects=tuple(dict.fromkeys(names))) for problem, names in subjects.items()]


def in_order(problems: list[Problem]) -> list[Problem]:
    """By file, in the order in which the files were read, and then by place."""
    files = {file: at for at, file in enumerate(dict.fromkeys(p.location and p.location.file for p in problems))}

    def place(problem: Problem) -> tuple[int, str, int, int]:
        at = problem.location
        return (files[at and at.file], at.sheet or "", at.line or 0, at.column or 0) if at else (len(files), "", 0, 0)

    return sorted(problems, key=place)
