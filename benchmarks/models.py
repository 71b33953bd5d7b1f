"""Synthetic projects with piping models for the benchmark. The same seed gives the same files."""

import random
from collections.abc import Iterator
from pathlib import Path

COMPONENTS = 100
THIN_SHARE = 0.02

_PROJECT = """\
files: [lines.csv]
models:
  files: [iso]
  line_id: 'U1-(PG-\\d+)-\\d+'
  insulation_codes: {AC100: 100 mm, AC50: 50 mm}
defaults:
  service: ambient
  porous: {material: rock wool, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2, density: 100 kg/m3}
  cladding: {material: stainless steel, thickness: 1.3 mm}
  seal: {thickness: 3 mm, width: 50 mm}
"""
_HEAD = "ISOGEN-FILES ISOGEN.FLS\nUNITS-BORE MM\nUNITS-CO-ORDS MM\nUNITS-WEIGHT KGS\n"
_SEQUENCE = ("PIPE", "ELBOW", "PIPE", "SUPPORT", "FLANGE", "VALVE", "FLANGE", "PIPE", "ELBOW", "SUPPORT")
_MATERIALS = "MATERIALS\n" + "".join(
    f"ITEM-CODE {keyword}-1\n    DESCRIPTION {keyword.title()}, ASTM A106 Gr.B, S-40\n"
    for keyword in sorted({*_SEQUENCE})
)


def write_models(folder: Path, files: int) -> set[str]:
    """Write a project with this many PCF files, each one line of 100 components. Returns the ids of those that fail."""
    chance, rows, failing = random.Random(15665), list[str](), set[str]()
    (folder / "iso").mkdir(parents=True)
    for number in range(files):
        name, bore, is_thin = f"PG-{number:05}", chance.choice((100, 150, 200, 300)), chance.random() < THIN_SHARE
        rows.append(f"{name},{bore},40,A106 B,{chance.choice('BC')},100\n")
        failing |= {name} if is_thin else set()
        components = "".join(_components(chance, bore, is_thin=is_thin))
        text = f"{_HEAD}PIPELINE-REFERENCE U1-{name}-01\n    INSULATION-SPEC AC100\n{components}{_MATERIALS}"
        (folder / "iso" / f"U1-{name}-01.pcf").write_text(text)
    header = "Line No,DN,Schedule,Pipe material,Acoustic class,Insulation thickness (mm)\n"
    (folder / "lines.csv").write_text(header + "".join(rows))
    (folder / "acoustilint.yaml").write_text(_PROJECT)
    return failing


def _components(chance: random.Random, bore: int, *, is_thin: bool) -> Iterator[str]:
    place, axis = [chance.uniform(0, 500_000) for _ in range(3)], 0

    def advance(length: float) -> str:
        place[axis] += length
        return " ".join(f"{coordinate:.3f}" for coordinate in place)

    for number in range(COMPONENTS):
        keyword, start = _SEQUENCE[number % len(_SEQUENCE)], advance(0)
        yield f"{keyword}\n    COMPONENT-IDENTIFIER {number + 1}\n    ITEM-CODE {keyword}-1\n"
        if keyword == "SUPPORT":
            yield f"    CO-ORDS {start} {bore}\n    SKEY 01HG\n"
            continue
        if keyword == "ELBOW":
            yield f"    CENTRE-POINT {advance(1.5 * bore)}\n"
            axis = (axis + chance.choice((1, 2))) % 3
        end = advance(chance.uniform(500, 6000) if keyword == "PIPE" else 1.5 * bore)
        yield f"    END-POINT {start} {bore}\n    END-POINT {end} {bore}\n"
        yield f"    INSULATION-SPEC {'AC50' if is_thin and number == 2 else 'AC100'}\n    INSULATION ON\n"
