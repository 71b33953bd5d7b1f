"""Time `diff` beside `check` on long synthetic lists. Exits with 1 if a ratio does not hold."""

import argparse
import csv
import os
import random
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import inputs
from run import Command, check, compared, side_by_side

_THICKNESS = inputs.HEADER.index("Insulation Thickness (mm)")
_MOST_TIMES_A_CHECK = 5


def revised(count: int, share: float) -> list[inputs.Row]:
    """The lines in another order, with this share of them 10 mm thinner."""
    chance, rows = random.Random(2), list(inputs.rows(count))
    for row in chance.sample(rows, int(share * count)):
        row[_THICKNESS] = float(row[_THICKNESS]) - 10
    chance.shuffle(rows)
    return rows


def write_reversed(path: Path, rows: Iterable[inputs.Row]) -> Path:
    """With the columns from right to left."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(row[::-1] for row in (inputs.HEADER, *rows))
    return path


def main(folder: Path, *, trial: bool) -> int:
    lines, rounds = (1_000, 1) if trial else (100_000, 3)
    os.environ["ACOUSTILINT_CACHE"] = str(folder / "cache")
    old = inputs.write_csv(folder / "old.csv", lines)
    shares = (0.02, 1.0)
    program = check(old)[0]
    diffs: list[Command] = [
        [program, "diff", old, write_reversed(folder / f"new-{share}.csv", revised(lines, share))] for share in shares
    ]
    checked, *timings = side_by_side([check(old), *diffs], rounds)
    print("| Work | diff | Peer | Ratio | Must be at most |\n|---|---|---|---|---|")
    held = [
        compared(f"{lines:,} lines, {share:.0%} changed", timing, "our check", checked, _MOST_TIMES_A_CHECK)
        for share, timing in zip(shares, timings, strict=True)
    ]
    return int(not trial and not all(held))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trial", action="store_true", help="only see that it runs, on small inputs")
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch), trial=parser.parse_args().trial))
