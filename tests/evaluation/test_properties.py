"""What must hold for the whole result on any lines, however they are written."""

import csv
import json
import tempfile
from pathlib import Path

import xlsxwriter
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.evaluation import audits

# Each field's values lie on and round its limits. A number is in the first of its units.
LENGTHS = {"mm": 1, "m": 1e-3, "in": 1 / 25.4}
FIELDS = {
    "class": ["A", "B", "C", "C2"],
    "service": ["hot", "cold"],
    "pipe.material": ["CS", "316L"],
    "pipe.outside_diameter": ([168.3, 299.9, 300, 650, 1000], LENGTHS),
    "pipe.wall_thickness": ([4.2, 6.3, 12.7], LENGTHS),
    "porous.material": ["rock wool", "rock wool", "PIR"],
    "porous.thickness": ([50, 99.9, 100, 150], LENGTHS),
    "porous.stiffness": ([0.5, 1, 2], {"MN/m3": 1, "N/m3": 1e6}),
    "porous.flow_resistivity": ([24.9, 25, 50, 75, 80], {"kPa s/m2": 1, "rayl/m": 1e3}),
    "cladding.material": ["SS", "aluminium", "galvanized steel"],
    "cladding.thickness": ([0.6, 1, 1.3, 4], LENGTHS),
    "cladding.fixing": ["bands", "rivets"],
    "mass_layer.mass_per_area": ([1.8, 5.1], {"kg/m2": 1, "psf": 0.09290304 / 0.45359237}),
    "seal.thickness": ([2.9, 3, 5], LENGTHS),
    "seal.width": ([40, 50, 75], LENGTHS),
    "noise.source": ["control valve", "centrifugal pump"],
    "noise.level": ([90, 105], {"dB(A)": 1}),
    "noise.limit": ([85, 95], {"dB(A)": 1}),
}
OPTIONS = {name: spec[0] if isinstance(spec, tuple) else spec for name, spec in FIELDS.items()}
WHOLE = st.fixed_dictionaries({name: st.sampled_from(options) for name, options in OPTIONS.items()})
GAPS = st.sets(st.sampled_from([name for name in FIELDS if name != "class"]), max_size=4)
LINES = st.lists(
    st.builds(lambda line, gaps: {k: v for k, v in line.items() if k not in gaps}, WHOLE, GAPS), min_size=1, max_size=6
)


def written(name, value, choice=0):
    if isinstance(value, str):
        return value
    units = list(FIELDS[name][1].items())
    unit, factor = units[choice % len(units)]
    return f"{value * factor!r} {unit}"


def document(lines, choice=0, names=None):
    entries = []
    for name, line in zip(names or map(str, range(len(lines))), lines, strict=True):
        entry = {"id": name}
        for field, value in line.items():
            group, _, last = field.rpartition(".")
            (entry.setdefault(group, {}) if group else entry)[last] = written(field, value, choice)
        entries.append(entry)
    return {"kind": "insulation-spec", "lines": entries}


def gist(result):
    assert result.errors == ()
    findings = {(f.subject, f.rule, f.outcome, f.message, f.fix) for f in result.findings}
    return findings | {(subject.id, subject.verdict) for subject in result.subjects}


@given(LINES, st.integers(1, 2))
def test_units_do_not_matter(lines, choice):
    assert gist(checker.check_data(document(lines, choice))) == gist(checker.check_data(document(lines)))


@given(LINES, st.randoms(use_true_random=False))
def test_the_order_of_rows_does_not_matter(lines, chance):
    order = chance.sample(range(len(lines)), len(lines))
    shuffled = document([lines[at] for at in order], names=list(map(str, order)))
    assert gist(checker.check_data(shuffled)) == gist(checker.check_data(document(lines)))


@settings(max_examples=30)
@given(LINES)
def test_rows_together_give_what_each_gives_alone(lines):
    together = checker.check_data(document(lines))
    alone = [checker.check_data(document([line], names=[str(at)])) for at, line in enumerate(lines)]
    assert gist(together) == set().union(*map(gist, alone))
    assert [subject.values for subject in together.subjects] == [result.subjects[0].values for result in alone]


@settings(max_examples=20)
@given(LINES)
def test_the_size_of_a_chunk_does_not_matter(lines):
    whole, usual = checker.check_data(document(lines)), audits._CHUNK_ROWS
    audits._CHUNK_ROWS = 2
    try:
        assert checker.check_data(document(lines)) == whole
    finally:
        audits._CHUNK_ROWS = usual


@settings(max_examples=15)
@given(LINES)
def test_the_file_format_does_not_matter(lines):
    header = [
        "id",
        *(f"{name} ({next(iter(spec[1]))})" if isinstance(spec, tuple) else name for name, spec in FIELDS.items()),
    ]
    rows = [header, *([str(at), *(line.get(name, "") for name in FIELDS)] for at, line in enumerate(lines))]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "a.yaml").write_text(yaml.safe_dump(document(lines)))
        (folder / "a.json").write_text(json.dumps(document(lines)))
        with (folder / "a.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)
        european = "\n".join(
            ";".join(str(cell).replace(".", "." if isinstance(cell, str) else ",") for cell in row) for row in rows
        )
        (folder / "a.txt").write_text(european, encoding="utf-16")
        with xlsxwriter.Workbook(folder / "a.xlsx") as book:
            sheet = book.add_worksheet()
            for at, cells in enumerate(rows):
                sheet.write_row(at, 0, cells)
        gists = [gist(checker.check(path)) for path in folder.iterdir()]
    assert gists == [gist(checker.check_data(document(lines)))] * 5
