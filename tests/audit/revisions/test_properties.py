"""On any lines: another spelling, order or format changes nothing, and every real change is found."""

import csv
import tempfile
from pathlib import Path

import pytest
import xlsxwriter
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import checker

pytestmark = pytest.mark.thorough

# For each field, its possible meanings, each with the ways to write it.
SPELLINGS = {
    "class": [("none", "None"), ("A", "class A"), ("B", "b"), ("C", "ISO 15665 C")],
    "pipe.size": [("NPS 6", "DN150", '6"'), ("NPS 8", "DN 200"), ("NPS 16", "16 in")],
    "pipe.schedule": [("40", "Sch 40"), ("80", "S-80"), ("TBC", "hold")],
    "pipe.material": [("CS", "carbon steel"), ("aluminium", "aluminum")],
    "porous.thickness": [("50 mm", "5 cm", "0.05 m"), ("50.8 mm", "2 in"), ("101.6 mm", "4 in"), ("",)],
    "porous.flow_resistivity": [("45 kPa s/m2", "45000 rayl/m"), ("20 kPa·s/m²", "2e4 Ns/m4")],
    "cladding.mass_per_area": [("5 kg/m2", "5000 g/m2"), ("12 kg/m²", "12.0 kg/m^2"), ("",)],
    "seal.width": [("50 mm", "5 cm"), ("40 mm", "0.04 m"), ("none", "nil")],
}
PROJECT = "defaults: {service: hot, porous: {material: rock wool, stiffness: 0.5 MN/m3}, seal: {thickness: 3 mm}}\n"
RANKS = {"pass": 0, "incomplete": 1, "fail": 2}

meanings = {name: st.integers(0, len(options) - 1) for name, options in SPELLINGS.items()}
plants = st.lists(st.fixed_dictionaries(meanings), min_size=1, max_size=6)
edits = st.one_of([st.fixed_dictionaries({name: meaning}) for name, meaning in meanings.items()])


def save(lines, stem, random):
    """In a random format, with its rows and columns in a random order. `lines` maps ids to meanings."""
    names = random.sample(["id", *SPELLINGS], len(SPELLINGS) + 1)
    rows = [
        {"id": name} | {field: random.choice(SPELLINGS[field][meaning]) for field, meaning in line.items()}
        for name, line in random.sample(list(lines.items()), len(lines))
    ]
    cells = [names, *([row[name] for name in names] for row in rows)]
    path = stem.with_suffix(random.choice([".yaml", ".csv", ".xlsx"]))
    if path.suffix == ".yaml":
        path.write_text(yaml.safe_dump({"kind": "insulation-spec", "lines": [*map(nested, rows)]}), encoding="utf-8")
    elif path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=random.choice(",\t")).writerows(cells)
    else:
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for number, texts in enumerate(cells):
                sheet.write_row(number, 0, texts)
    return path


def nested(row):
    line = {}
    for name, text in row.items():
        group, _, key = name.rpartition(".")
        if text:
            (line.setdefault(group, {}) if group else line)[key] = text
    return line


def compared(old, new, random):
    """The comparison, and the verdicts that `check` gives each side. One line keeps both lists from being empty."""
    anchor = {"L0": dict.fromkeys(SPELLINGS, 1)}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "acoustilint.yaml").write_text(PROJECT, encoding="utf-8")
        paths = [save(anchor | lines, Path(folder, name), random) for name, lines in (("old", old), ("new", new))]
        diff = checker.diff(*paths)
        assert diff.errors == ()
        return diff, [{one.id: RANKS[one.verdict] for one in checker.check(path).subjects} for path in paths]


@settings(max_examples=20)
@given(plants, st.randoms(use_true_random=False))
def test_spelling_order_and_format_change_nothing(plant, random):
    lines = {f"L{number}": line for number, line in enumerate(plant, 1)}
    diff, _ = compared(lines, lines, random)
    assert (diff.verdict, diff.unchanged, diff.findings) == ("same", len(plant) + 1, ())


@settings(max_examples=30)
@given(plants, st.data(), st.randoms(use_true_random=False))
def test_every_change_is_found_and_nothing_worse_exits_with_0(plant, data, random):
    old = {f"L{number}": line for number, line in enumerate(plant, 1)}
    new = {name: line | data.draw(edits) | data.draw(edits) for name, line in old.items()}
    diff, (before, after) = compared(old, new, random)

    edited = {name: {field for field in SPELLINGS if old[name][field] != new[name][field]} for name in old}
    assert {line.id: set(line.fields) for line in diff.changed} == {name: some for name, some in edited.items() if some}
    lowered = {name for name in old if new[name]["class"] < old[name]["class"]}
    worse = {name for name, rank in after.items() if rank > before.get(name, RANKS["incomplete"])}
    named = {name for concern in diff.concerns if concern.severity == "worse" for name in concern.subjects}
    assert lowered | worse <= named <= {name for name, some in edited.items() if some}
    assert (diff.exit_status == 1) == bool(named)
