"""How much of a line's insulation is on branches. Sound that goes along the run is not damped by them."""

import heapq
import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.readers.models.joints import Place, joints_of


class _Step(NamedTuple):
    """To the next place. `length` only serves to choose the shorter way round a loop."""

    to: Place
    length: float
    insulated: float


def insulated_on_branches(paths: Array, insulated: Array, is_branch: Array) -> float:
    """What is not on the run with the most insulation. `insulated` has the length of each piece, or 0 if it is bare.

    Parts that do not hang together are taken to follow one another, as a sheet may be missing between them.
    """
    steps = _steps(paths, insulated, is_branch)
    on_runs, seen = 0.0, set[Place]()
    for place in steps:
        if place not in seen:
            # The place that is farthest from any other is an end of the longest run.
            reached = _insulated_from(place, steps)
            on_runs += max(_insulated_from(max(reached, key=reached.__getitem__), steps).values())
            seen.update(reached)
    return max(round(float(insulated.sum()) - on_runs, 6), 0.0)


def _steps(paths: Array, insulated: Array, is_branch: Array) -> dict[Place, list[_Step]]:
    joints = joints_of(paths)
    olets: dict[int, list[Place]] = defaultdict(list)
    for row in np.flatnonzero(is_branch).tolist():
        if (carrier := _carrier(paths, row)) is not None:
            olets[carrier].append(joints[row][0])
    steps: dict[Place, list[_Step]] = defaultdict(list)
    for row, ((start, corner, end), own) in enumerate(zip(joints, insulated.tolist(), strict=True)):
        between = sorted([corner, *olets[row]], key=lambda place: math.dist(start, place)) if row in olets else [corner]
        ways = [(one, other, math.dist(one, other)) for one, other in pairwise([start, *between, end]) if one != other]
        whole = sum(length for _, _, length in ways)
        for one, other, length in ways:
            steps[one].append(_Step(other, length, own * length / whole))
            steps[other].append(_Step(one, length, own * length / whole))
    return steps


def _carrier(paths: Array, branch: int) -> int | None:
    """The piece on whose centreline the branch starts."""
    foot, starts, ends = paths[branch, 0], paths[:, 0], paths[:, 2]
    chords = np.linalg.norm(ends - starts, axis=1)
    detours = np.linalg.norm(starts - foot, axis=1) + np.linalg.norm(ends - foot, axis=1) - chords
    detours[(chords == 0) | (starts == foot).all(axis=1)] = np.inf
    return int(detours.argmin()) if detours.min() < chords[branch] else None


def _insulated_from(start: Place, steps: dict[Place, list[_Step]]) -> dict[Place, float]:
    """The insulated length on the shortest way to each place that can be reached."""
    reached: dict[Place, float] = {}
    waiting = [(0.0, 0.0, start)]
    while waiting:
        length, insulated, place = heapq.heappop(waiting)
        if place not in reached:
            reached[place] = insulated
            for step in steps[place]:
                if step.to not in reached:
                    heapq.heappush(waiting, (length + step.length, insulated + step.insulated, step.to))
    return reached
