"""One run of the checker: read the inputs, audit them, and apply waivers and the baseline."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.evaluation import waivers
from checker.evaluation.audits import Audit, audit
from checker.evaluation.causes import Cause
from checker.evaluation.evidence import prover
from checker.evaluation.outcomes import ERROR, FAILS, INCOMPLETE, MANUAL, OUTCOMES, VERDICTS, weights
from checker.evaluation.places import Level
from checker.evaluation.selection import Selection
from checker.evaluation.unread_columns import with_unread_columns
from checker.evaluation.waivers import StaleWaiver
from checker.inputs.accounts import SetAside
from checker.inputs.project import NO_PROJECT, Project
from checker.inputs.reading import Reader
from checker.inputs.records import Batch
from checker.language.columns import Array
from checker.problems import Problem, counted, listed
from checker.rulesets.loading import all_shipped
from checker.rulesets.model import Rule, Ruleset
from checker.trees import from_data


class Options(NamedTuple):
    """With `only_design_data`, files are passed over unless they are design data, and then none is no fault."""

    ruleset: str | None = None
    selection: Selection = Selection()
    strict: bool = False
    allow_incomplete: bool = False
    baseline: Path | None = None
    use_baseline: bool = True
    only_design_data: bool = False
    progress: Callable[[str], None] = lambda _: None


@dataclass(frozen=True, eq=False)
class Run:
    """All that reports are made from. `files` are the inputs that the verdicts rest on."""

    audits: list[Audit]
    errors: list[Problem]
    set_aside: list[SetAside]
    files: list[Path]
    stale_waivers: list[StaleWaiver]
    options: Options
    title: str = ""

    @cached_property
    def verdicts(self) -> dict[Level, Array]:
        return {level: own for each in self.audits for level, own in each.verdicts(strict=self.options.strict).items()}

    @cached_property
    def counts(self) -> dict[str, int]:
        """How many subjects have each verdict. Parts are not counted."""
        each = (np.bincount(self.verdicts[one.level], minlength=len(VERDICTS)) for one in self.audits)
        return dict(zip(VERDICTS, sum(each, np.zeros(len(VERDICTS), int)).tolist(), strict=True))

    @property
    def verdict(self) -> str:
        return "error" if self.errors else next((name for name in VERDICTS[::-1] if self.counts[name]), "pass")

    @cached_property
    def causes(self) -> list[Cause]:
        return [cause for one in self.audits for cause in one.causes if cause.rule.level != "input"]

    @property
    def rulesets(self) -> list[Ruleset]:
        return list({one.batch.ruleset.id: one.batch.ruleset for one in self.audits}.values())

    @cached_property
    def checklist(self) -> list[tuple[Rule, int]]:
        """Each rule that a person must still confirm, and for how many subjects."""
        rules: dict[tuple[str, str], Rule] = {}
        numbers: dict[tuple[str, str], int] = defaultdict(int)
        for one in self.audits:
            for rule, outcomes in one.outcomes.items():
                if rule.manual and (number := _subjects_with(outcomes, one.level.along(rule.path))):
                    rules.setdefault(key := (rule.citation.standard, rule.id), rule)
                    numbers[key] += number
        return [(rule, numbers[key]) for key, rule in rules.items()]

    @property
    def exit_status(self) -> int:
        """As the verdict, except that findings which the baseline has do not count."""
        if self.errors or self.counts[VERDICTS[ERROR]]:
            return 2
        strict = self.options.strict
        new = (cause for cause in self.causes if not cause.known and cause.outcome != "waived")
        worst = max((weights(c.rule, strict=strict)[OUTCOMES.index(c.outcome)] for c in new), default=0)
        if worst == FAILS:
            return 1
        incomplete = worst == INCOMPLETE or (strict and self.checklist)
        return 3 if incomplete and not self.options.allow_incomplete else 0


def skipped_in(audits: Sequence[Audit]) -> Counter[str]:
    """How many subjects were skipped, by reason."""
    return sum((Counter(one.batch.skipped) for one in audits), Counter())


def _subjects_with(outcomes: Array, level: Level) -> int:
    if level.records.shape.named:
        return int(np.count_nonzero(outcomes == MANUAL))
    return int(np.count_nonzero(np.bincount(level.named(np.flatnonzero(outcomes == MANUAL))[1])))


def run_paths(paths: Iterable[Path], options: Options) -> Run:
    reader = Reader(options.ruleset, prover, options.progress)
    candidates = reader.candidates(paths, named=not options.only_design_data)
    return _run((pair for candidate in candidates for pair in reader.read(candidate)), reader, options)


def run_data(data: object, options: Options, name: str = "<data>") -> Run:
    """No project file applies. Files that the data names are taken from the working folder."""
    reader, batches = Reader(options.ruleset, prover), []
    with reader.going_on(Path(name)):
        batches.append(reader.batch_of(from_data(data, name), reader.settings_of(NO_PROJECT)))
    return _run(((batch, NO_PROJECT) for batch in reader.with_repeated_ids(batches)), reader, options)


def _run(batches: Iterable[tuple[Batch, Project]], reader: Reader, options: Options) -> Run:
    today, selection = datetime.date.today(), options.selection
    by_project: dict[Project, list[Audit]] = defaultdict(list)
    for batch, project in batches:

        def progress(done: int, batch: Batch = batch) -> None:
            options.progress(f"checking {batch.file}: {done:,} of {batch.records.size:,}")

        with reader.going_on(Path(batch.file)):
            checked = audit(batch, selection.rules(batch.kind), selection.demanded(batch.kind), progress)
            reader.problems += _contradictions(checked)
            checked = waivers.waived(checked, project.waivers, today)
            by_project[project].append(
                with_unread_columns(checked, selection.demanded(batch.kind), strict=options.strict)
            )
    audits, stale = [], []
    for project, own in by_project.items():
        with reader.going_on(project.folder):
            own = _against_baseline(own, project, reader, options)
        if project.waivers:
            known = [rule.id for rule in _every_rule(own, [waiver.rule for waiver in project.waivers])]
            disabled = [name for one in own for name in one.batch.ruleset.disabled]
            reader.problems += waivers.misnamed(project.waivers, known + disabled)
            stale += waivers.stale(project.waivers, own, today, whole=project in reader.whole_projects)
        audits += own
    if audits and selection != Selection():
        kinds = list(dict.fromkeys(one.batch.kind for one in audits))
        reader.problems += selection.problems(kinds, _every_rule(audits, [*selection.select, *selection.ignore]))
    reader.problems += _nothing_checked(audits, options) if not reader.problems else []
    files = [*reader.files, *(Path(file) for one in audits for file in one.batch.ruleset.files)]
    title = next((project.tree.text("title") for project in by_project), "")
    errors = _in_order(reader.problems)
    return Run(audits, errors, reader.not_read(), list(dict.fromkeys(files)), stale, options, title)


def _against_baseline(audits: list[Audit], project: Project, reader: Reader, options: Options) -> list[Audit]:
    path = options.baseline or next(map(project.path, project.tree.scalars("baseline")), None)
    if path is None or not options.use_baseline:
        return audits
    from checker.evaluation import baseline

    known = baseline.read_baseline(path)
    reader.files.append(path)
    return [baseline.against(one, known, path) for one in audits]


def _every_rule(audits: Sequence[Audit], wanted: Sequence[str]) -> list[Rule]:
    """The rules in use and, only if a wanted id is not among them, those of every shipped ruleset too."""
    rules = [rule for ruleset in {one.batch.ruleset for one in audits} for rule in ruleset.rules]
    if {*wanted} <= {rule.id for rule in rules}:
        return rules
    return [*rules, *(rule for ruleset in all_shipped() for rule in ruleset.rules)]


def _contradictions(checked: Audit) -> Iterator[Problem]:
    for cause in checked.causes:
        if cause.rule.level == "input":
            also = f" ({listed(cause.subjects(4))}{' and more' * (len(cause.rows) > 4)})"
            yield Problem(cause.message + also * (len(cause.rows) > 1), cause.locations(1)[0])


def _nothing_checked(audits: Sequence[Audit], options: Options) -> list[Problem]:
    if options.only_design_data or any(one.batch.records.size for one in audits):
        return []
    if skipped := skipped_in(audits):
        number = counted(sum(skipped.values()), audits[0].batch.kind.shape.name)
        return [Problem(f"nothing was checked: of {number}, each is skipped ({listed(skipped, 'or')})")]
    return [Problem("nothing was checked: no design data was found")]


def _in_order(problems: list[Problem]) -> list[Problem]:
    files = {file: at for at, file in enumerate(dict.fromkeys(p.location and p.location.file for p in problems))}

    def place(problem: Problem) -> tuple[int, str, int, int]:
        at = problem.location
        return (files[at and at.file], at.sheet or "", at.line or 0, at.column or 0) if at else (len(files), "", 0, 0)

    return sorted(dict.fromkeys(problems), key=place)
