"""One run of the checker: find the files, read them, audit them, and apply waivers and the baseline."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.audit import errors, waivers
from checker.audit.discovery import Discovery
from checker.audit.evidence import read_with_evidence
from checker.audit.project import NO_PROJECT, Project
from checker.audit.reading import read_files
from checker.audit.settings import Projects, settings_of
from checker.evaluation.audits import Audit, audit
from checker.evaluation.repeats import once_for_each_subject
from checker.evaluation.runs import Run
from checker.evaluation.selection import Selection
from checker.evaluation.unread_columns import with_unread_columns
from checker.readers.reading import Reading
from checker.readers.registry import InputFile
from checker.records.accounts import SetAside
from checker.records.batches import Batch
from checker.rulesets.loading import all_shipped
from checker.rulesets.model import Rule
from checker.sources.trees import from_data

if TYPE_CHECKING:
    from checker.evaluation.pools import Pool


class Options(NamedTuple):
    """With `only_design_data`, the paths are changed files: check the design data that they affect, if there is any.

    The files that are `left_out` do not count towards a project's pools, as another revision of a list must not.
    """

    ruleset: str | None = None
    selection: Selection = Selection()
    strict: bool = False
    allow_incomplete: bool = False
    baseline: Path | None = None
    use_baseline: bool = True
    only_design_data: bool = False
    progress: Callable[[str], None] = lambda _: None
    left_out: tuple[Path, ...] = ()
    is_design: bool = False
    # How many rows are evaluated at a time, where memory counts for more than speed.
    most_rows: int | None = None


def run_paths(paths: Iterable[Path], options: Options) -> Run:
    whole = Reading()
    projects = Projects(options.ruleset, options.progress, whole, is_design=options.is_design)
    discovery = Discovery(projects, whole)
    if options.only_design_data:
        from checker.audit.changes import affected_by

        settings = [Path(one) for one in (options.ruleset, options.baseline) if one]
        given, folders = affected_by(paths, settings, whole)
        changed = [found.project for found in map(projects.of_folder, folders) if found]
    else:
        given, changed = [InputFile(path, named=True) for path in paths], []
    files = discovery.files(given)
    batches = read_files(files, projects, whole, discovery.whole_projects)
    return _run(batches, whole, discovery.whole_projects, options, changed)


def run_data(data: object, options: Options, name: str = "<data>") -> Run:
    """No project file applies. Files that the data names are taken from the working folder."""
    from checker.readers.documents.reader import read_documents

    whole, path = Reading(), Path(name)
    with whole.collect_errors(path):
        documents, context = [from_data(data, name)], settings_of(NO_PROJECT, options.ruleset).context
        whole = read_with_evidence(partial(read_documents, documents, path, context), path, context)
    return _run(((batch, NO_PROJECT) for batch in whole.batches), whole, [], options)


def _run(
    batches: Iterable[tuple[Batch, Project]],
    whole: Reading,
    whole_projects: list[Project],
    options: Options,
    changed: Sequence[Project] = (),
) -> Run:
    """The `changed` projects may have lost a part of a pool, even if nothing is left to read of what changed."""
    today, selection = datetime.date.today(), options.selection
    by_project: dict[Project, list[Audit]] = defaultdict(list)
    for batch, project in batches:
        with whole.collect_errors(Path(batch.file)):
            by_project[project].append(_audit(batch, project, today, options))
            whole.problems += errors.contradictions(by_project[project][-1])
    audits, unlisted, stale = list[Audit](), list[Audit](), []
    for project in dict.fromkeys([*by_project, *changed]):
        own, is_whole = by_project.get(project, []), project in whole_projects
        with whole.collect_errors(project.folder):
            may_join = not is_whole and (project in changed or any(one.batch.unread_pool_columns for one in own))
            if may_join or any(one.batch.uses_pools for one in own):
                own = _pooled(own, project, whole, today, options, is_whole=is_whole)
        if not own:
            continue
        with whole.collect_errors(project.folder):
            own = _against_baseline(own, project, whole, options)
        if project.waivers:
            known = [rule.id for rule in _every_rule(own, [waiver.rule for waiver in project.waivers])]
            disabled = [name for one in own for name in one.batch.ruleset.disabled]
            whole.problems += waivers.misnamed(project.waivers, known + disabled)
            stale += waivers.stale(project.waivers, own, today, whole=project in whole_projects)
        audits += (one for one in own if one.batch.is_listed)
        unlisted += (one for one in own if not one.batch.is_listed)
    if audits and selection != Selection():
        kinds = list(dict.fromkeys(one.batch.kind for one in audits))
        whole.problems += selection.problems(kinds, _every_rule(audits, [*selection.select, *selection.ignore]))
    if not (whole.problems or options.only_design_data):
        whole.problems += errors.nothing_checked(audits)
    files = [*whole.files, *(Path(file) for one in audits for file in one.batch.ruleset.files)]
    return Run(
        audits,
        errors.in_order(errors.with_subjects(whole.problems, audits)),
        _not_read(whole, whole_projects),
        list(dict.fromkeys(files)),
        stale,
        next((project.tree.text("title") for project in by_project), ""),
        selection,
        options.strict,
        options.allow_incomplete,
        whole.workbooks,
        unlisted,
        whole.notes,
        [(project.tree, project.file is None or project in whole_projects) for project in by_project],
    )


def _pooled(
    own: list[Audit], project: Project, whole: Reading, today: datetime.date, options: Options, *, is_whole: bool
) -> list[Audit]:
    """A pool reaches over all files of a project. A change to one of them can change the verdicts in the others."""
    from checker.audit.pooling import other_files, with_pools, without_originals

    reading, batches = Reading(), []
    if not is_whole and (project.file or options.only_design_data):
        projects = Projects(options.ruleset, options.progress, reading, is_design=options.is_design)
        files, copies = other_files(project, [one.batch for one in own], whole.set_aside, projects, reading)
        left_out = {path.resolve() for path in options.left_out}
        wanted = (file for file in files if file.path.resolve() not in left_out)
        batches = [*without_originals((batch for batch, _ in read_files(wanted, projects, reading, [])), copies)]
    if not any(batch.uses_pools for batch in (*batches, *(one.batch for one in own))):
        return own
    others = [_audit(batch, project, today, options) for batch in batches]
    reading.problems += (problem for one in others for problem in errors.contradictions(one))
    problems = [*whole.problems, *reading.problems]
    if options.only_design_data:
        whole.add(reading)
        own, others = [*own, *others], []
    whole.files += (Path(one.batch.file) for one in others)
    own, found = with_pools(own, others, problems, lambda batch, pool: _audit(batch, project, today, options, pool))
    whole.problems += found
    return own


def _audit(batch: Batch, project: Project, today: datetime.date, options: Options, pool: "Pool | None" = None) -> Audit:
    def progress(done: int) -> None:
        options.progress(f"checking {batch.file}: {done:,} of {batch.records.size:,}")

    demanded = options.selection.demanded(batch.kind)
    rules = [rule for rule in options.selection.rules(batch.kind) if _concerns(rule, batch)]
    checked = audit(batch, rules, demanded, progress, most_rows=options.most_rows)
    checked = waivers.waived(replace(checked, pool=pool), project.waivers, today)
    return once_for_each_subject(with_unread_columns(checked, demanded, strict=options.strict))


def _concerns(rule: Rule, batch: Batch) -> bool:
    """Without models, their rules have no outcome at all. Of a line that is not listed, only the model is known."""
    if batch.kind.model and rule.path[:1] == (batch.kind.model.model,):
        return batch.has_models and (batch.is_listed or rule.never_skipped)
    return batch.is_listed


def _against_baseline(audits: list[Audit], project: Project, whole: Reading, options: Options) -> list[Audit]:
    path = options.baseline or next(map(project.path, project.tree.scalars("baseline")), None)
    if path is None or not options.use_baseline:
        return audits
    from checker.audit import baseline

    known = baseline.read_baseline(path)
    whole.files.append(path)
    return [baseline.against(one, known, path) for one in audits]


def _every_rule(audits: Sequence[Audit], wanted: Sequence[str]) -> list[Rule]:
    """The rules in use and, only if a wanted id is not among them, those of every shipped ruleset too."""
    rules = [rule for ruleset in {one.batch.ruleset for one in audits} for rule in ruleset.rules]
    if {*wanted} <= {rule.id for rule in rules}:
        return rules
    return [*rules, *(rule for ruleset in all_shipped() for rule in ruleset.rules)]


def _not_read(whole: Reading, whole_projects: list[Project]) -> list[SetAside]:
    """The sheets that were set aside, and the files that nothing else has read after all. The last reason counts."""
    if not whole.set_aside:
        return []
    faulty = {problem.location.file for problem in whole.problems if problem.location}
    paths = [*whole.files, *(project.folder for project in whole_projects), *(Path(f) for f in faulty if "\0" not in f)]
    used = {path.resolve() for path in paths}
    by_place = {one.location: one for one in whole.set_aside}
    return [one for place, one in by_place.items() if place.sheet is not None or Path(place.file).resolve() not in used]
