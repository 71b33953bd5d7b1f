"""The lengths of pieces, and which of them stand at one place."""

import numpy as np

from checker.language.columns import Array
from checker.readers.models.keywords import BEND, GASKET, SUPPORT
from checker.records.models import Pieces

# In radians. A bend that turns by less is straight, and one that lacks less of a half turn has no corner.
_LEAST_ANGLE = 1e-3


def lengths_of(pieces: Pieces) -> Array:
    """Along the centreline, in metres. A bend is an arc between its two tangents, which meet at its corner."""
    before, after = pieces.paths[:, 1] - pieces.paths[:, 0], pieces.paths[:, 2] - pieces.paths[:, 1]
    one, other = np.linalg.norm(before, axis=1), np.linalg.norm(after, axis=1)
    lengths: Array = one + other
    bends = np.flatnonzero(pieces.of_type(BEND) & (one * other > 0))
    angles = np.arccos(np.clip((before[bends] * after[bends]).sum(axis=1) / (one * other)[bends], -1, 1))
    is_arc = (angles > _LEAST_ANGLE) & (angles < np.pi - _LEAST_ANGLE)
    lengths[bends[is_arc]] *= angles[is_arc] / 2 / np.tan(angles[is_arc] / 2)
    return lengths


def in_millimetres(paths: Array) -> Array:
    """Points that round to the same millimetre are one place."""
    rounded: Array = np.rint(paths * 1000).astype(np.int64)
    return rounded


def repeats_among(pieces: Pieces, rows: Array) -> tuple[list[int], list[int]]:
    """Of these pieces, those that only repeat an earlier one, and those that stand in its place but differ from it.

    Several supports at one place are one. Two flanges without length, as those of spools that meet, are two.
    """
    firsts: dict[object, int] = {}
    repeats, rivals = list[int](), list[int]()
    places = in_millimetres(pieces.paths[rows][:, ::2]).tolist()
    for row, code, (start, end) in zip(rows.tolist(), pieces.facts_of[rows].tolist(), places, strict=True):
        facts = pieces.facts[code]
        key = (facts.type, *start, *end) if start < end else (facts.type, *end, *start)
        if (first := firsts.setdefault(key, row)) == row:
            continue
        other = pieces.facts[pieces.facts_of[first]]
        if facts.type in (SUPPORT, GASKET):
            repeats.append(row)
        elif start != end or pieces.file_of[first] != pieces.file_of[row]:
            (repeats if facts == other else rivals).append(row)
    return repeats, rivals


def nearest_piece(pieces: Pieces, row: int, sized: Array) -> int:
    """Of the `sized` pieces, the one whose centreline passes closest to this piece."""
    point, starts, ways = pieces.paths[row, 0], pieces.paths[sized, 0], pieces.paths[sized, 2] - pieces.paths[sized, 0]
    along = np.clip(((point - starts) * ways).sum(axis=1) / np.maximum((ways * ways).sum(axis=1), 1e-12), 0, 1)
    return int(sized[np.linalg.norm(starts + along[:, np.newaxis] * ways - point, axis=1).argmin()])
