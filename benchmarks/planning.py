"""A synthetic plant for the benchmark of `design`: varied lines, and systems to choose from."""

import csv
import json
import random
from collections.abc import Iterator
from pathlib import Path

HEADER = (
    *("Line No.", "Acoustic Class", "Insulation System", "OD (mm)", "WT (mm)", "Pipe Material", "Service"),
    *("Operating Temp (°C)", "Noise Source", "Noise Level (dB(A))", "Noise Limit (dB(A))", "Field Margin (dB)"),
)

_PIPES = (
    *((60.3, 5.54), (88.9, 5.49), (114.3, 6.02), (168.3, 7.11), (219.1, 8.18), (273.1, 9.27), (323.9, 9.53)),
    *((406.4, 9.53), (508.0, 12.7), (610.0, 12.7), (762.0, 15.88), (914.0, 19.05)),
)
_SOURCES = ("control valve", "centrifugal compressor", "centrifugal pump")
_TESTED_LOSS = {"125": -3, "250": 5, "500": 15, "1000": 26, "2000": 36, "4000": 41, "8000": 44}


def rows(count: int, systems: int) -> Iterator[list[str | float]]:
    """A third state only a class, a third only their noise, and a third both. A few are too loud for any class."""
    chance = random.Random(15665)
    for number in range(count):
        stated = ["", ""] if number % 3 == 1 else [chance.choice("ABC"), f"S{chance.randrange(systems):02}"]
        row: list[str | float] = [f"{10 + number % 80}-PG-{number:07}", *stated, *chance.choice(_PIPES)]
        row += [chance.choice(("carbon steel", "A106 B", "316L")), "ambient", chance.randint(10, 320)]
        noise = chance.choice(_SOURCES), chance.randint(780, 1020) / 10, chance.choice((83, 85)), chance.randint(0, 3)
        yield [*row, *(noise if number % 3 else ("", "", "", ""))]


def system(number: int) -> dict[str, object]:
    """Every fifth has a test, and every seventh a mass layer."""
    chance = random.Random(number)
    thickness = chance.choice((50, 60, 80, 100, 100, 110, 120))
    porous = {
        "material": chance.choice(("rock wool", "glass wool")),
        "thickness": f"{thickness} mm",
        "stiffness": f"{chance.randint(60, 95) / thickness:.2f} MN/m3",
        "flow_resistivity": f"{chance.randint(28, 70)} kPa s/m2",
        "density": f"{chance.randint(60, 130)} kg/m3",
        "max_temperature": f"{chance.choice((250, 450, 640))} °C",
    }
    sheet = chance.choice(("stainless steel", "stainless steel", "galvanized steel", "aluminium"))
    layers: dict[str, object] = {
        "porous": porous,
        "cladding": {"material": sheet, "thickness": f"{chance.randint(6, 15) / 10} mm"},
    }
    if number % 7 == 0:
        layers["mass_layer"] = {"material": "loaded vinyl", "mass_per_area": f"{chance.randint(3, 8)} kg/m2"}
    if number % 5 == 0:
        diameter = f"{chance.choice((168.3, 323.9, 762))} mm"
        layers["tested"] = {"outside_diameter": diameter, "insertion_loss": _TESTED_LOSS, "build_up": dict(layers)}
    return layers | {"cost": chance.randint(80, 300)}


def write_plant(folder: Path, lines: int = 10_000, systems: int = 50) -> Path:
    """A project for both `check` and `design`, each of which exits with 1 on it. Returns the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "lines.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([HEADER, *rows(lines, systems)])
    project = {
        "files": ["lines.csv"],
        "defaults": {"seal": {"thickness": "3 mm", "width": "50 mm"}},
        "systems": {f"S{number:02}": system(number) for number in range(systems)},
    }
    (folder / "acoustilint.yaml").write_text(json.dumps(project, indent=1, ensure_ascii=False), encoding="utf-8")
    return folder
