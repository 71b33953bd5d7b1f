"""Time whole processes side by side, and print how they compare."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Literal, NamedTuple

MEMORY_LIMIT_MB = 1000
HEADER = """\
| Work | Wall, processor, memory | Against | Wall, processor | Wall ratio | Processor ratio | At most |
|---|---|---|---|---|---|---|"""

Command = list[str | Path]


class Timing(NamedTuple):
    """Seconds and megabytes. Processor time includes that of all threads and child processes."""

    wall: float
    processor: float
    megabytes: float


def once(command: Command) -> Timing:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"{command} ended with {process.returncode}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Timing(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def side_by_side(commands: list[Command], rounds: int, before_round: Callable[[], None] = lambda: None) -> list[Timing]:
    """The median times and the peak memory of each. They take turns, after a round that warms every cache."""
    results = []
    for _ in range(rounds + 1):
        before_round()
        results.append([once(command) for command in commands])
    timings = []
    for runs in zip(*results[1:], strict=True):
        wall, processor, megabytes = zip(*runs, strict=True)
        timings.append(Timing(statistics.median(wall), statistics.median(processor), max(megabytes)))
    return timings


def compared(
    work: str, ours: Timing, peer: str, theirs: Timing, most: float = 0, by: Literal["wall", "processor"] = "wall"
) -> bool:
    """Print a row, and say whether its ratio and its memory hold. Without `most`, only the memory counts."""
    ratios = {"wall": ours.wall / theirs.wall, "processor": ours.processor / theirs.processor}
    holds = (not most or ratios[by] <= most) and ours.megabytes < MEMORY_LIMIT_MB
    cells = (
        work,
        f"{ours.wall:.2f} s, {ours.processor:.2f} s, {ours.megabytes:.0f} MB",
        peer,
        f"{theirs.wall:.2f} s, {theirs.processor:.2f} s",
        f"{ratios['wall']:.2f}",
        f"{ratios['processor']:.2f}",
        (f"{most:g} ({by})" if most else "") + ("" if holds else " missed"),
    )
    print(f"| {' | '.join(cells)} |", flush=True)
    return holds
