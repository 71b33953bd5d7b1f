"""The peer: zen-engine on the eight numeric limits alone. Prints the id of each line that fails.

One expression, compiled once, is the quickest form found. An expression that is parsed for each row, a decision graph
and eight separate expressions are all slower.
"""

import csv
import sys
from pathlib import Path

import zen

_NUMBERS = {"od": 2, "wall": 3, "thickness": 7, "stiffness": 8, "resistivity": 9, "mass": 11, "seal": 12, "width": 13}
_LIMITS = {
    "diameter": "od < 1000",
    "wall": "wall >= (od < 300 ? 4.2 : 6.3)",
    "thickness": "thickness >= (letter == 'A' ? 50 : 100)",
    "stiffness": "stiffness <= (letter == 'A' ? 2 : 1)",
    "resistivity": "resistivity >= 25 and resistivity <= 75",
    "mass": "mass >= (letter == 'A' ? 4.5 : letter == 'B' ? 6 : od < 300 ? 7.8 : 10)",
    "seal": "seal >= 3",
    "width": "width >= 50",
}


def main(path: Path) -> None:
    source = f"[{', '.join(_LIMITS.values())}]"
    evaluate = zen.compile_expression(source).evaluate
    with path.open(newline="", encoding="utf-8") as file:
        rows = csv.reader(file)
        next(rows)
        for row in rows:
            line = {"letter": row[1], **{name: float(row[column]) for name, column in _NUMBERS.items()}}
            if not all(evaluate(line)):
                print(row[0])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
