"""Join pieces to a batch as the parts of its subjects. The ruleset says which field holds each fact."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.quantities.pipe_sizes import size_name
from checker.readers.models import descriptions
from checker.readers.models.lines import ModelledLines
from checker.readers.models.settings import InsulationCodes
from checker.records.batches import Batch
from checker.records.columns import UNSTATED, Cells, DistinctEntries, Fault, Records, assemble
from checker.records.entries import Entry, Notation, read_entry
from checker.records.models import Doubt, Facts
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import Field, ModelLayout, RecordSchema
from checker.sources.problems import Location, Problem

_ANSWERS = [UNSTATED, Entry(False, "no"), Entry(True, "yes")]


class SubjectModel(NamedTuple):
    """The model of one row of a batch. `elsewhere` marks those of its `pieces` that another row describes."""

    location: Location | None
    pieces: Array
    elsewhere: Array
    problems: tuple[Problem, ...] = ()
    doubt: Doubt | None = None
    on_branches: float = 0.0
    is_listed: bool = True
    fits_pattern: bool = True


NO_MODEL = SubjectModel(None, np.zeros(0, np.intp), np.zeros(0, bool))


class PartsBuilder:
    def __init__(self, lines: ModelledLines, codes: InsulationCodes) -> None:
        self._pieces, self._lengths, self._beyond, self._codes = lines.pieces, lines.lengths, lines.beyond, codes

    def with_models(self, batch: Batch, layout: ModelLayout, models: Sequence[SubjectModel]) -> Batch:
        records, schema = batch.records, batch.kind.schema.parts[layout.model]
        counts = np.array([len(model.pieces) for model in models], np.intp)
        grid_rows = None if records.grid_rows is None else np.repeat(records.grid_rows, counts)
        components = self._components(schema.parts[layout.components], models)
        components = replace(components, grid=records.grid, grid_rows=grid_rows)
        parsed = [ParsedRecord(model.location, dict(_model_entries(schema, model))) for model in models]
        own = assemble(schema, parsed, np.arange(len(models)), records.grid, records.grid_rows)
        own = _with_list(own, layout.components, components, counts)
        faults = [
            Fault(problem, np.array([row]), problem.message)
            for row, model in enumerate(models)
            for problem in model.problems
        ]
        records = _with_list(records, layout.model, own, np.ones(len(models), np.intp))
        return replace(batch, records=records, faults=[*batch.faults, *faults])

    def _components(self, schema: RecordSchema, models: Sequence[SubjectModel]) -> Records:
        rows = np.concatenate([np.zeros(0, np.intp), *(model.pieces for model in models)])
        elsewhere = np.concatenate([np.zeros(0, bool), *(model.elsewhere for model in models)])
        cells = {}
        for path, field in schema.fields.items():
            if field.from_model and rows.size:
                entries, codes = self._column(field, rows, elsewhere)
                cells[path] = Cells(DistinctEntries(field, field.name, entries), codes)
        empty = assemble(schema, [ParsedRecord()], np.zeros(len(rows), np.intp))
        return replace(empty, parsed=self._pieces, parsed_of=rows, cells=cells)

    def _column(self, field: Field, rows: Array, elsewhere: Array) -> tuple[list[Entry], Array]:
        if field.from_model == "length":
            lengths, codes = np.unique(self._lengths[rows], return_inverse=True)
            return [UNSTATED, *(Entry(length, "") for length in lengths.tolist())], codes + 1
        if field.from_model in ("beyond", "elsewhere"):
            return _ANSWERS, (elsewhere if field.from_model == "elsewhere" else self._beyond[rows]) + 1
        read, numbers = self._reader(field), {UNSTATED: 0}
        by_facts = [numbers.setdefault(read(facts) or UNSTATED, len(numbers)) for facts in self._pieces.facts]
        return list(numbers), np.array(by_facts, np.int32)[self._pieces.facts_of[rows]]

    def _reader(self, field: Field) -> Callable[[Facts], Entry | None]:
        @cache
        def material(text: str) -> Entry | None:
            return descriptions.material_in(text, field.vocabulary) if field.vocabulary else None

        readers: dict[str, Callable[[Facts], Entry | None]] = {
            "type": lambda facts: read_entry(field, facts.type, Notation()),
            "size": lambda facts: Entry(facts.size, size_name(facts.size, "NPS")) if facts.size else None,
            "schedule": lambda facts: descriptions.schedule_in(facts.description),
            "wall": lambda facts: descriptions.wall_in(facts.description, facts.size),
            "material": lambda facts: material(facts.description),
            "insulation": lambda facts: self._codes.thickness(facts.insulation),
            "as-listed": lambda facts: _ANSWERS[self._codes.is_as_listed(facts.insulation) + 1],
            "counted": lambda facts: _ANSWERS[facts.is_counted + 1],
        }
        return readers[field.from_model]


def _model_entries(schema: RecordSchema, model: SubjectModel) -> list[tuple[str, Entry]]:
    answers = {"listed": model.is_listed, "fits-pattern": model.fits_pattern, "complete": True}
    entries = []
    for path, field in schema.fields.items():
        if field.from_model == "complete" and model.doubt:
            reason, where = model.doubt
            entries.append((path, Entry(None, "", "pending", where, note=reason, waits_for=field.name)))
        elif field.from_model == "on-branches":
            entries.append((path, Entry(model.on_branches, "")))
        elif field.from_model:
            entries.append((path, _ANSWERS[answers[field.from_model] + 1]))
    return entries


def _with_list(records: Records, path: str, parts: Records, counts: Array) -> Records:
    stated = Cells(DistinctEntries(None, parts.schema.prefix, _ANSWERS), np.array([2]))
    return replace(
        records,
        cells=records.cells | {path: stated},
        parts=records.parts | {path: parts},
        counts=records.counts | {path: counts},
    )
