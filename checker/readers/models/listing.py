"""Which rows of the line lists each modelled line belongs to, and which lines may lack some of their model."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from checker.language.columns import Array
from checker.quantities.pipe_sizes import outside_diameter
from checker.readers.models.line_ids import mentions, tokens_of
from checker.readers.models.lines import ModelledLine, ModelledLines, key_of
from checker.readers.models.parts import NO_MODEL, SubjectModel
from checker.readers.registry import is_a_model
from checker.records.batches import Batch
from checker.records.columns import Records
from checker.records.models import Doubt
from checker.rulesets.model import Kind
from checker.sources.problems import Location, Problem

_UNREAD = "a model could not be read, and it may be this line's"
_STRAY = "a pipeline seems to be this line's, but 'line_id' does not give the line's id from its reference"
# A diameter may be rounded to the millimetre.
_SAME_DIAMETER = 0.0005


class Listing:
    """The lines of a project, by the folded form of their ids. A line may have a row for each of its sizes."""

    def __init__(self, batches: Iterable[Batch]) -> None:
        self._batches = list(batches)
        self._rows: dict[str, list[tuple[Batch, int]]] = defaultdict(list)
        # The diameters of the rows that ask for no insulation.
        self._skipped: dict[str, list[float]] = defaultdict(list)
        for batch in self._batches:
            for row, name in enumerate(batch.ids):
                key = key_of(batch.shared_ids.get(row, name))
                if batch.records.entry(batch.kind.skip_without, row).says_none:
                    self._skipped[key].append(_diameter(batch.kind, batch.records, row))
                else:
                    self._rows[key].append((batch, row))
            for some in (some for some in batch.read_skipped() if not some.withdrawn):
                for row, name in enumerate(some.ids):
                    self._skipped[key_of(name)].append(_diameter(batch.kind, some.records, row))

    def has(self, key: str) -> bool:
        return key in self._rows or key in self._skipped

    def doubts(self, strays: Sequence[ModelledLine], unread: Sequence[Problem]) -> dict[str, Doubt]:
        """The lines to which something may belong that was given to no line, or could not be read.

        A file that could not be read belongs to the lines that its name mentions, or else to any line.
        """
        by_tokens: dict[tuple[str, ...], list[str]] = defaultdict(list)
        for key in (*self._rows, *self._skipped) if strays or unread else ():
            by_tokens[tokens_of(key)].append(key)

        def mentioned(text: str) -> list[str]:
            return [key for tokens in mentions(text) for key in by_tokens.get(tokens, ())]

        doubts: dict[str, Doubt] = {}
        for pipeline in (pipeline for line in strays for pipeline in line.pipelines):
            doubts |= dict.fromkeys(mentioned(pipeline.reference), Doubt(_STRAY, pipeline.location))
        of_any_line = []
        for where, may_be_several in _unread_places(strays, unread):
            path = Path(where.file if where else "")
            if is_a_model(path) and not may_be_several and (owners := mentioned(path.stem)):
                doubts |= dict.fromkeys(owners, Doubt(_UNREAD, where))
            else:
                of_any_line.append(Doubt(_UNREAD, where))
        return dict.fromkeys(self._rows, of_any_line[0]) | doubts if of_any_line else doubts

    def models(self, lines: ModelledLines, doubts: dict[str, Doubt]) -> dict[Batch, list[SubjectModel]]:
        models = {batch: [NO_MODEL] * batch.records.size for batch in self._batches}
        for key, rows in self._rows.items():
            if (line := lines.by_key.get(key)) is None:
                own = [NO_MODEL._replace(doubt=doubts.get(key))] * len(rows)
            else:
                problems = tuple(problem for pipeline in line.pipelines for problem in pipeline.problems)
                doubt = Doubt(_UNREAD, problems[0].location) if problems else line.doubt or doubts.get(key)
                diameters = [_diameter(batch.kind, batch.records, row) for batch, row in rows]
                own = [
                    SubjectModel(line.pipelines[0].location, line.pieces, elsewhere, problems, doubt, line.on_branches)
                    for elsewhere in _elsewhere(diameters, self._skipped.get(key, []), lines.diameters[line.pieces])
                ]
            for (batch, row), model in zip(rows, own, strict=True):
                models[batch][row] = model
        return models


def _unread_places(strays: Sequence[ModelledLine], unread: Sequence[Problem]) -> Iterator[tuple[Location | None, bool]]:
    """Each with whether its file has text before the fault, which may be of other lines than its name mentions."""
    yield from ((one.location, bool(one.location and (one.location.line or 0) > 1)) for one in unread)
    # A file may be cut in the middle of a reference, which then names no line.
    for pipeline in (pipeline for line in strays for pipeline in line.pipelines if not pipeline.facts):
        yield from ((one.location, False) for one in pipeline.problems if one.code == "syntax")


def _diameter(kind: Kind, records: Records, row: int) -> float:
    """By the fields that tell the rows of one line apart. NaN if the row states none."""
    for path in kind.rows_differ_in:
        if isinstance(value := records.entry(path, row).value, float):
            is_size = kind.schema.fields[path].field_type == "nominal-size"
            return (outside_diameter(value) or np.nan) if is_size else value
    return np.nan


def _elsewhere(of_rows: Sequence[float], of_skipped: Sequence[float], of_pieces: Array) -> Array:
    """For each row of a line, the pieces that are nearer in size to another row. In doubt, a piece is the row's own.

    A row that asks for no check takes only the pieces of just its size.
    """
    distances = np.abs(np.array(of_rows)[:, np.newaxis] - of_pieces)
    is_skipped = (np.abs(np.array(of_skipped)[:, np.newaxis] - of_pieces) <= _SAME_DIAMETER).any(axis=0)
    elsewhere: Array = (distances > np.fmin.reduce(distances, axis=0)) | (is_skipped & (distances > _SAME_DIAMETER))
    return elsewhere
