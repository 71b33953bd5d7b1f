"""The pipelines of a project, put together by line."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.quantities.pipe_sizes import outside_diameter
from checker.readers.models.geometry import lengths_of, nearest_piece, repeats_among
from checker.readers.models.keywords import GASKET, PIPE, REDUCER, SUPPORT
from checker.readers.models.runs import insulated_on_branches
from checker.readers.models.settings import InsulationCodes
from checker.readers.models.stretches import beyond_insulation
from checker.records.models import Doubt, Pieces, Pipeline

_RIVAL = "this component is modelled twice at one place, in different ways; remove the file that is out of date"


class ModelledLine(NamedTuple):
    """`pieces` are rows of the project's pieces. `name` is its id or, if the pattern gives none, its reference.

    `on_branches` is the insulated length, in metres, that is not on its longest run.
    """

    name: str
    fits_pattern: bool
    pipelines: list[Pipeline]
    pieces: Array
    doubt: Doubt | None
    on_branches: float


class ModelledLines:
    """`by_key` has each line under the folded form of its name. `repeats` counts the components that were left out."""

    def __init__(self, pipelines: Sequence[Pipeline], ids: Sequence[str], codes: InsulationCodes) -> None:
        self.pieces = pieces = Pieces(pipelines)
        self.beyond, self.repeats = np.zeros(len(pieces), bool), 0
        thicknesses = [codes.thickness(facts.insulation) for facts in pieces.facts]
        is_bare = np.array([entry is not None and entry.value == 0 for entry in thicknesses], bool)
        is_stated = np.array([bool(facts.insulation) for facts in pieces.facts], bool)
        self._is_bare, self._is_insulated = is_bare[pieces.facts_of], (is_stated & ~is_bare)[pieces.facts_of]
        self._is_pipe = pieces.of_type(PIPE)
        # A micrometre is finer than any export, and leaves far fewer distinct lengths.
        self.lengths = lengths_of(pieces).round(6)
        is_accessory = pieces.of_type(GASKET) | pieces.of_type(SUPPORT)
        self._insulated_lengths = np.where(self._is_insulated | ~(self._is_bare | is_accessory), self.lengths, 0)
        start, corner, end = pieces.paths.swapaxes(0, 1)
        self._is_branch = (start == corner).all(axis=1) & (start != end).any(axis=1) & ~pieces.of_type(REDUCER)
        by_facts = [(outside_diameter(facts.size) if facts.size else None) or np.nan for facts in pieces.facts]
        self.diameters = np.array(by_facts, float)[pieces.facts_of]

        members: dict[str, list[int]] = defaultdict(list)
        for at, (pipeline, name) in enumerate(zip(pipelines, ids, strict=True)):
            members[key_of(name or pipeline.reference)].append(at)
        starts = np.cumsum([0, *(len(one.facts) for one in pipelines)])
        self.by_key = {
            key: self._line(
                ids[own[0]], [pipelines[at] for at in own], [np.arange(starts[at], starts[at + 1]) for at in own]
            )
            for key, own in members.items()
        }

    def _line(self, name: str, pipelines: list[Pipeline], rows_of_each: list[Array]) -> ModelledLine:
        pieces, rows = self.pieces, np.concatenate(rows_of_each)
        repeats, rivals = repeats_among(pieces, rows)
        if repeats:
            rows = np.setdiff1d(rows, repeats)
            facts = (pieces.facts[code] for code in pieces.facts_of[repeats].tolist())
            self.repeats += sum(one.is_counted and one.type != SUPPORT for one in facts)
        self._give_sizes(rows)
        flags = self._is_bare[rows], self._is_insulated[rows], self._is_pipe[rows]
        self.beyond[rows] = beyond_insulation(pieces.paths[rows], *flags)
        doubts = [one.doubt for one in pipelines if one.doubt]
        doubts += (Doubt(_RIVAL, pieces.location(row)) for row in rivals[:1])
        doubt = next(iter(doubts), None)
        return ModelledLine(name or pipelines[0].reference, bool(name), pipelines, rows, doubt, self._on_branches(rows))

    def _on_branches(self, rows: Array) -> float:
        if not self._is_branch[rows].any():
            return 0.0
        return insulated_on_branches(self.pieces.paths[rows], self._insulated_lengths[rows], self._is_branch[rows])

    def _give_sizes(self, rows: Array) -> None:
        """A support need not state a bore. It then has that of the nearest piece."""
        is_sized = ~np.isnan(self.diameters[rows])
        if is_sized.any():
            for row in rows[~is_sized].tolist():
                nearest = nearest_piece(self.pieces, row, rows[is_sized])
                self.pieces.resize(row, self.pieces.facts[self.pieces.facts_of[nearest]].size)
                self.diameters[row] = self.diameters[nearest]


def key_of(name: str) -> str:
    return name.strip().casefold()
