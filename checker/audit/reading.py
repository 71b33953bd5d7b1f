"""Files to batches, each with the settings of its project, its evidence and its piping models."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial

from checker.audit.discovery import UNNAMED_MODEL
from checker.audit.evidence import read_with_evidence
from checker.audit.project import Project
from checker.audit.settings import Projects, Settings
from checker.readers.reading import Reading
from checker.readers.registry import SUFFIXES, UNREAD_SUFFIXES, InputFile, is_a_model, reader_for
from checker.records.accounts import SetAside
from checker.records.batches import Batch
from checker.sources.problems import Location, Problem
from checker.sources.wording import listed


def read_files(
    files: Iterable[InputFile], projects: Projects, whole: Reading, whole_projects: list[Project]
) -> Iterator[tuple[Batch, Project]]:
    """The batches of a project with models wait for one another, since a line may have rows in several."""
    waiting: dict[Settings, list[Batch]] = defaultdict(list)
    for file in files:
        if settings := projects.of_folder(file.path.parent):
            for batch, project in _read_file(file, settings, projects, whole):
                if "models" in project.tree.values:
                    waiting[settings].append(batch)
                else:
                    yield batch, project
    for project in (project for project in whole_projects if "models" in project.tree.values):
        if settings := projects.of_folder(project.folder):
            waiting.setdefault(settings, [])
    for settings, batches in waiting.items():
        from checker.audit.models import with_models

        joined = with_models(batches, settings, whole, is_whole=settings.project in whole_projects)
        yield from ((batch, settings.project) for batch in joined)


def _read_file(
    file: InputFile, settings: Settings, projects: Projects, whole: Reading
) -> Iterator[tuple[Batch, Project]]:
    path, where = file.path, Location(str(file.path))
    if is_a_model(path) and path.exists():
        if file.named:
            message = "a model is checked against a line list; name it under 'models' in acoustilint.yaml"
            whole.problems.append(
                Problem(f"{message}, which 'acoustilint init --from FOLDER' writes", where, code="usage")
            )
        else:
            whole.set_aside.append(SetAside(where, UNNAMED_MODEL))
    elif read := reader_for(path):
        reading = read_with_evidence(partial(read, file, settings.context), path, settings.context)
        if reading.own_project is not None:
            if own := projects.of_workbook(reading.own_project):
                yield from _read_file(file, own, projects, whole)
            return
        whole.add(reading)
        if reading.batches:
            whole.files.append(path)
        yield from ((batch, settings.project) for batch in reading.batches)
    elif file.named:
        message = f"the name must end in {listed(SUFFIXES, 'or')}" if path.exists() else "no such file or folder"
        whole.problems.append(Problem(message, where, code="file"))
    elif path.suffix.lower() in UNREAD_SUFFIXES:
        whole.set_aside.append(SetAside(where, "a format that is not read; save it as XLSX or CSV"))
