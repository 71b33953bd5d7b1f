"""Read files into batches, each with its project's settings and its ruleset."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from checker.inputs import discovery
from checker.inputs.accounts import SetAside
from checker.inputs.discovery import Candidate
from checker.inputs.documents import read_document
from checker.inputs.drafting import Drafter, Prover
from checker.inputs.project import NO_PROJECT, PROJECT_FILES, Project, find_project_file, read_project
from checker.inputs.records import Batch
from checker.inputs.settings import Settings
from checker.problems import InputError, Location, Problem, TooMuchError, listed, quoted, refusal
from checker.rulesets.loading import default_rulesets
from checker.trees import Mapping, Node
from checker.yaml_files import parse_documents, read_text

_MOST_REPEATED_IDS = 200


@dataclass(slots=True)
class Reader:
    """Goes on after a fault, which it notes in `problems`. `files` collects every file that a verdict rests on."""

    ruleset: str | None = None
    prover: Callable[[Settings], Prover] | None = None
    progress: Callable[[str], None] = lambda _: None
    problems: list[Problem] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    whole_projects: list[Project] = field(default_factory=list)
    _settings: dict[Path | None, Settings | None] = field(default_factory=dict)
    _listings: dict[Path, set[Path]] = field(default_factory=dict)

    @contextmanager
    def going_on(self, path: Path) -> Iterator[None]:
        try:
            yield
        except TooMuchError as error:
            self.problems += (replace(each, location=each.location or Location(str(path))) for each in error.problems)
        except InputError as error:
            self.problems += error.problems
        except OSError as error:
            self.problems.append(Problem(f"cannot read this: {error.strerror}", Location(str(error.filename or path))))

    def candidates(self, paths: Iterable[Path], *, named: bool = True) -> list[Candidate]:
        """The files that these paths stand for, each once."""
        found: dict[Path, Candidate] = {}
        for path in paths:
            with self.going_on(path):
                if "\0" in str(path):
                    raise refusal("this is not the name of a file", Location(str(path)))
                for candidate in self._expand(path, named=named):
                    if candidate.named or candidate.path.resolve() not in found:
                        found[candidate.path.resolve()] = candidate
        return list(found.values())

    def _expand(self, path: Path, *, named: bool) -> Iterator[Candidate]:
        if path.name in PROJECT_FILES and path.is_file():
            path = path.parent
        if not path.is_dir():
            yield Candidate(path, named or self._is_listed(path))
            return
        inner: Iterable[Path] = ()
        if discovery.own_project_file(path):
            if not (settings := self.settings(path)) or settings.project in self.whole_projects:
                return
            self.whole_projects.append(settings.project)
            inner = list(discovery.listed_files(settings.project))
        for file in inner or ():
            yield from (self._walk(path) if file.resolve() == path.resolve() else self._expand(file, named=True))
        if not inner:
            yield from self._walk(path)
            return
        for file in discovery.walk(path):
            if file.is_dir():
                self.set_aside.append(SetAside(Location(str(file)), "a project of its own, not listed under 'files'"))
            elif file.suffix.lower() not in discovery.DOCUMENT_SUFFIXES:
                self.set_aside.append(SetAside(Location(str(file)), "not listed under 'files'"))

    def not_read(self) -> list[SetAside]:
        """The sheets that were set aside, and the files that nothing else has read after all."""
        used = {
            path.resolve()
            for path in (
                *self.files,
                *(Path(p.location.file) for p in self.problems if p.location and "\0" not in p.location.file),
            )
        }
        used |= {project.folder.resolve() for project in self.whole_projects}
        firsts: dict[Location, SetAside] = {}
        for one in reversed(self.set_aside):
            if one.location.sheet is not None or Path(one.location.file).resolve() not in used:
                firsts.setdefault(one.location, one)
        return list(reversed(firsts.values()))

    def _is_listed(self, path: Path) -> bool:
        """Whether its project's `files` names it, which makes it design data whatever it looks like."""
        if (file := find_project_file(path.parent)) and file not in self._listings:
            self._listings[file] = set()
            with suppress(InputError):
                self._listings[file] = {listed.resolve() for listed in discovery.listed_files(read_project(file))}
        return file is not None and path.resolve() in self._listings[file]

    def _walk(self, folder: Path) -> Iterator[Candidate]:
        for file in discovery.walk(folder):
            yield from self._expand(file, named=False)

    def settings(self, folder: Path) -> Settings | None:
        """Those of the folder's project, or None if its project file or its ruleset is faulty."""
        file = find_project_file(folder)
        key = file and file.resolve()
        if key not in self._settings:
            self._settings[key] = None
            with self.going_on(folder):
                self._settings[key] = self.settings_of(read_project(file) if file else NO_PROJECT)
        return self._settings[key]

    def settings_of(self, project: Project) -> Settings:
        return Settings(project, self.ruleset, Drafter(self.problems, self.files), self.prover)

    def read(self, candidate: Candidate) -> list[tuple[Batch, Project]]:
        path, batches = candidate.path, list[Batch]()
        if not (settings := self.settings(path.parent)):
            return []
        with self.going_on(path):
            if path.suffix.lower() in discovery.DOCUMENT_SUFFIXES:
                self._read_documents(candidate, settings, batches)
                batches = self.with_repeated_ids(batches)
            elif path.suffix.lower() in discovery.TABLE_SUFFIXES:
                batches += self._read_table(candidate, settings)
            elif candidate.named:
                types = listed(discovery.DOCUMENT_SUFFIXES + discovery.TABLE_SUFFIXES, "or")
                message = f"the name must end in {types}" if path.exists() else "no such file or folder"
                raise refusal(message, Location(str(path)))
            elif path.suffix.lower() in discovery.OTHER_TABLE_SUFFIXES:
                self.set_aside.append(
                    SetAside(Location(str(path)), "a format that is not read; save it as XLSX or CSV")
                )
        if batches:
            self.files.append(path)
        return [(batch, settings.project) for batch in batches]

    def _read_documents(self, candidate: Candidate, settings: Settings, batches: list[Batch]) -> None:
        path = candidate.path
        if not (candidate.named or settings.is_design_document(path)):
            return
        documents: list[Node] = []
        try:
            documents += parse_documents(read_text(path), str(path))
        except TooMuchError:
            raise
        except InputError as error:
            self.problems += error.problems
        else:
            self.problems += [Problem("the file holds no document", Location(str(path)))] * (not documents)
        for document in documents:
            with self.going_on(path):
                batches.append(self.batch_of(document, settings))

    def batch_of(self, document: Node, settings: Settings) -> Batch:
        if not isinstance(document, Mapping) or not document.text("kind"):
            if isinstance(document, Mapping) and "ruleset" in document.values:
                raise refusal("this is a ruleset, not design data; pass it with --ruleset", document.location)
            raise refusal(f"the document needs a 'kind': one of {listed(default_rulesets(), 'or')}", document.location)
        ruleset, kind = settings.kind_of(document)
        return read_document(document, ruleset, settings.inheritance(kind), settings.drafter)

    def _read_table(self, candidate: Candidate, settings: Settings) -> list[Batch]:
        from checker.inputs.grids.reading import read_grids
        from checker.inputs.tables.files import REPORT_SHEETS, no_list_of, read_table

        path, context = candidate.path, settings.table_context()

        def set_aside(reason: str) -> list[Batch]:
            self.set_aside.append(SetAside(Location(str(path)), reason))
            return []

        try:
            grids = read_grids(
                path,
                progress=lambda rows: self.progress(f"reading {path}: {rows:,} rows"),
                encoding=context.encoding,
                expected=context.headers.project.texts,
            )
        except InputError as error:
            # A workbook that cannot be opened may be a line list. Text that is not a table is not one.
            if candidate.named or (path.suffix.lower() != ".txt" and path.is_file() and path.stat().st_size):
                raise
            return set_aside(error.problems[0].message.partition(";")[0])
        if not candidate.named and any(grid.sheet in REPORT_SHEETS for grid in grids):
            return set_aside("a report; name it to have it checked")
        table = read_table(grids, context)
        if not (candidate.named or table.related):
            return set_aside(no_list_of(context.kind.shape.name))
        self.problems += table.problems
        self.set_aside += table.set_aside
        if table.batches and not table.problems and not any(b.records.size or b.skipped for b in table.batches):
            self.problems.append(Problem("the table has a header but no rows", Location(str(path))))
        return table.batches

    def with_repeated_ids(self, batches: list[Batch]) -> list[Batch]:
        """Mark each subject whose id stands earlier in the same file."""
        if len(set().union(*(batch.ids for batch in batches))) == sum(len(batch.ids) for batch in batches):
            return batches
        counts = Counter(name for batch in batches for name in batch.ids)
        firsts: dict[str, Location] = {}
        marked, noted = [], 0
        for batch in batches:
            repeated = []
            for row in (row for row, name in enumerate(batch.ids) if counts[name] > 1):
                name = batch.ids[row]
                if name not in firsts:
                    firsts[name] = batch.location(row)
                    continue
                repeated.append(row)
                if (noted := noted + 1) <= _MOST_REPEATED_IDS:
                    message = f"the id {quoted(name)} is repeated; it first stands at {firsts[name]}"
                    self.problems.append(Problem(message, batch.location(row)))
            marked.append(replace(batch, repeated=np.array(repeated, np.intp)))
        if noted > _MOST_REPEATED_IDS:
            message = f"{noted - _MOST_REPEATED_IDS:,} more ids are repeated"
            self.problems.append(Problem(message, Location(batches[0].file)))
        return marked
