"""Read a project's piping models, and give each subject its own."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from checker.audit.discovery import entry_files
from checker.audit.model_files import model_entries, models_below
from checker.audit.settings import Settings
from checker.readers.models.cuts import compared_with_others
from checker.readers.models.line_ids import ids_by_pattern
from checker.readers.models.lines import ModelledLine, ModelledLines
from checker.readers.models.listing import Listing
from checker.readers.models.notes import notes_on
from checker.readers.models.parts import NO_MODEL, PartsBuilder
from checker.readers.models.settings import InsulationCodes
from checker.readers.reading import Reading
from checker.readers.registry import MODEL_SUFFIXES, InputFile, Reader, is_a_model, reader_for
from checker.records.batches import Batch
from checker.records.columns import assemble
from checker.records.models import Pipeline
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import ModelLayout
from checker.sources.limits import MODEL_COMPONENTS
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.trees import Mapping
from checker.sources.wording import listed, quoted


def with_models(batches: list[Batch], settings: Settings, whole: Reading, *, is_whole: bool) -> list[Batch]:
    """The batches of a project with their models. If they are all that it has, a further one has the unlisted lines."""
    ruleset, kind = settings.context.rulesets.main_kind()
    declared = settings.project.tree.mapping("models")
    if not kind.model:
        message = f"{ruleset.id} has no rules for models of the kind {kind.name}"
        whole.problems.append(Problem(message, declared.location, code="project"))
        return batches
    own = {at: batch for at, batch in enumerate(batches) if batch.kind.name == kind.name and batch.kind.model}
    if not own:
        if is_whole and not whole.problems:
            message = "no line list is read with this project file, so its models were not checked"
            whole.problems.append(Problem(message, settings.project.tree.keys["models"], code="project"))
        return batches

    reading = _read(settings)
    pipelines, ids = _with_ids(reading, declared)
    codes = InsulationCodes(declared.mapping("insulation_codes"), kind.model.fields["insulation"], whole.problems)
    lines = ModelledLines(pipelines, ids, codes)
    whole.add(reading)
    whole.problems += (problem for pipeline in reading.pipelines for problem in pipeline.problems)
    whole.notes += notes_on(pipelines, lines.repeats) if pipelines else ()

    listing = Listing(own.values())
    strays = [line for key, line in lines.by_key.items() if not listing.has(key)]
    models = listing.models(lines, listing.doubts(strays, reading.problems))

    builder, joined = PartsBuilder(lines, codes), list(batches)
    for at, batch in own.items():
        assert batch.kind.model
        whole.problems += _stated_by_hand(batch, batch.kind.model)
        joined[at] = builder.with_models(batch, batch.kind.model, models[batch])
    if is_whole and strays:
        empty = Batch(str(settings.project.file), ruleset, kind, assemble(kind.schema, [], np.zeros(0, np.intp)), [])
        joined.append(_unlisted(strays, empty, kind.model, builder))
    return joined


def _read(settings: Settings) -> Reading:
    """Its problems are those that belong to no known pipeline."""
    reading, project, pieces = Reading(), settings.project, 0
    found: dict[Path, Path] = {}
    for entry in model_entries(project):
        with reading.collect_errors(project.folder):
            paths = [file for path in entry_files(project, entry) for file in _files_at(path)]
            if not paths:
                raise input_error(f"there is no PCF file in {quoted(entry.text)}", entry.location, code="project")
            found |= {path.resolve(): path for path in paths}
    for number, path in enumerate(found.values()):
        settings.context.progress(f"reading models: {number:,} of {len(found):,}")
        before = len(reading.pipelines)
        with reading.collect_errors(path):
            _reader_of(path)(InputFile(path, named=True), settings.context, reading)
            reading.files.append(path)
        if (pieces := pieces + sum(len(one.facts) for one in reading.pipelines[before:])) > MODEL_COMPONENTS:
            message = f"the models are past the limit of {MODEL_COMPONENTS:,} components"
            return Reading(problems=[Problem(message, project.tree.keys["models"], code="limit")])
    reading.pipelines = compared_with_others(reading.pipelines)
    return reading


def _reader_of(path: Path) -> Reader:
    if is_a_model(path) and (read := reader_for(path)):
        return read
    ending = f"the name of a model must end in {listed(MODEL_SUFFIXES, 'or')}"
    raise input_error(ending if path.exists() else "no such file or folder", Location(str(path)), code="file")


def _files_at(path: Path) -> list[Path]:
    return list(models_below(path)) if path.is_dir() else [path]


def _with_ids(reading: Reading, declared: Mapping) -> tuple[list[Pipeline], list[str]]:
    """If the pattern is at fault, no pipeline can be used."""
    references = [pipeline.reference for pipeline in reading.pipelines]
    if not (patterns := declared.scalars("line_id")):
        return reading.pipelines, references
    try:
        ids = ids_by_pattern(patterns[0], references)
        if references and not any(ids):
            message = f"the pattern 'line_id' matches no pipeline's reference, such as {quoted(references[0])}"
            raise input_error(message, patterns[0].location, code="project")
    except InputError as error:
        reading.problems += error.problems
        return [], []
    return reading.pipelines, ids


def _stated_by_hand(batch: Batch, layout: ModelLayout) -> Iterator[Problem]:
    for record in batch.records.parts[layout.model].parsed[:1]:
        message = f"{layout.model} comes from the files under 'models' in this project; give one or the other"
        yield Problem(message, record.location, code="structure")


def _unlisted(strays: list[ModelledLine], empty: Batch, layout: ModelLayout, builder: PartsBuilder) -> Batch:
    places = [line.pipelines[0].location for line in strays]
    records = assemble(empty.kind.schema, [*map(ParsedRecord, places)], np.arange(len(places)))
    batch = replace(empty, records=records, ids=[line.name for line in strays], is_listed=False)
    models = [
        NO_MODEL._replace(location=place, is_listed=False, fits_pattern=line.fits_pattern)
        for line, place in zip(strays, places, strict=True)
    ]
    return builder.with_models(batch, layout, models)
