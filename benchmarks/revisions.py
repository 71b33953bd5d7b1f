"""A later revision of a synthetic list, for the benchmark of `diff`."""

import csv
import random
from pathlib import Path

import inputs

_THICKNESS = inputs.HEADER.index("Insulation Thickness (mm)")


def revised(count: int, share: float) -> list[inputs.Row]:
    """The lines in another order, with this share of them 10 mm thinner."""
    chance, rows = random.Random(2), list(inputs.rows(count))
    for row in chance.sample(rows, int(share * count)):
        row[_THICKNESS] = float(row[_THICKNESS]) - 10
    chance.shuffle(rows)
    return rows


def write_revision(path: Path, count: int, share: float) -> Path:
    """With the columns from right to left."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(row[::-1] for row in (inputs.HEADER, *revised(count, share)))
    return path
