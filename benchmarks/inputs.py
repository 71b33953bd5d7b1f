"""Synthetic line lists for the benchmark. The same seed gives the same lines."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path

HEADER = (
    *("Line No.", "Acoustic Class", "OD (mm)", "WT (mm)", "Pipe Material", "Service", "Insulation Material"),
    *("Insulation Thickness (mm)", "Stiffness (MN/m3)", "Flow Resistivity (kPa s/m2)", "Cladding Material"),
    *("Cladding Mass (kg/m2)", "Seal Thickness (mm)", "Seal Width (mm)"),
)
FAILING_SHARE = 0.02

_PIPES = ((60.3, 5.54), (88.9, 5.49), (114.3, 6.02), (168.3, 7.11), (219.1, 8.18), (273.1, 9.27), (323.9, 9.53))
_LARGE_PIPES = ((406.4, 9.53), (508.0, 12.7), (610.0, 12.7), (762.0, 15.88), (914.0, 19.05))
# For each of the eight limits, a column and a value that breaks it in any class.
_FAULTS = ((2, 1016.0), (3, 3.91), (7, 40), (8, 2.4), (9, 18), (11, 2.7), (12, 2), (13, 40))

Row = list[str | float]


def rows(count: int, failing_share: float = FAILING_SHARE) -> Iterator[Row]:
    chance = random.Random(15665)
    for number in range(count):
        letter, (diameter, wall) = chance.choice("ABC"), chance.choice(_PIPES + _LARGE_PIPES)
        row: Row = [f"{10 + number % 80}-PG-{number:07}", letter, diameter, wall]
        row += [chance.choice(("carbon steel", "A106 B", "316L")), "hot", chance.choice(("rock wool", "glass wool"))]
        row += [chance.choice((50, 60, 80) if letter == "A" else (100, 110, 120)), chance.randint(40, 80) / 100]
        row += [chance.randint(25, 75), "stainless steel", chance.randint(100, 140) / 10]
        row += [chance.choice((3, 4, 5)), chance.choice((50, 60, 75))]
        if chance.random() < failing_share:
            column, value = chance.choice(_FAULTS)
            row[column] = value
        yield row


def write_csv(path: Path, count: int) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER)
        writer.writerows(rows(count))
    return path


def write_workbook(path: Path, count: int) -> Path:
    return _saved(path, rows(count))


def write_faulty_workbook(path: Path, count: int) -> Path:
    """No line states its flow resistivity, and half of them have another fault."""
    return _saved(path, ([*row[:9], "", *row[10:]] for row in rows(count, 0.5)))


def _saved(path: Path, lines: Iterator[Row]) -> Path:
    import xlsxwriter

    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Lines")
        sheet.write_row(0, 0, HEADER)
        for number, row in enumerate(lines, 1):
            sheet.write_row(number, 0, row)
    return path


def write_yaml(path: Path, count: int) -> Path:
    """`count` pipe lines, each of which states all its values."""
    entry = """\
  - id: {}
    class: {}
    pipe: {{outside_diameter: {} mm, wall_thickness: {} mm, material: {}}}
    service: {}
    porous: {{material: {}, thickness: {} mm, stiffness: {} MN/m3, flow_resistivity: {} kPa s/m2}}
    cladding: {{material: {}, mass_per_area: {} kg/m2}}
    seal: {{thickness: {} mm, width: {} mm}}
"""
    path.write_text("kind: insulation-spec\nlines:\n" + "".join(entry.format(*row) for row in rows(count)))
    return path
