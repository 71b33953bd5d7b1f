"""Workbooks that hold one document. All data is synthetic."""

import datetime
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

import checker
from checker.authoring.form_starter import starter_form
from checker.rulesets.loading import default_rulesets, load_ruleset
from checker.sources.yaml_files import parse_mapping, read_text
from tests.samples import ROOT

KINDS = [name for name, ruleset in default_rulesets().items() if not load_ruleset(ruleset).kinds[name].collection]
TESTS = ["insertion-loss-lab/after-test", "insertion-loss-lab/field-survey", "waste-water-lab/after-test"]
RULESET = """
    ruleset: rig
    title: A rig
    kinds: {rig-test: {title: Test of a rig, subject: rig}}
    fields:
      rig:
        length: {unit: mm, from: 1 mm, to: 10 m}
        share: {unit: "%"}
        day: {type: date}
        remark: {type: text}
        sealed: {type: boolean}
        finish: {choices: [matt, gloss]}
        gaps: {unit: mm, several: true}
        power: {unit: dB, reference: 1e-12 W}
        decay: {unit: s, bands: octaves 500 Hz to 1 kHz}
        velocity: {unit: dB, reference: 1e-9 m/s, bands: octaves 500 Hz to 2 kHz}
        cover: {fields: {mass: {unit: kg}}}
        runs:
          part: run
          named: true
          fields:
            rate: {unit: l/s}
            clamps: {part: clamp, fields: {mass: {unit: kg}}}
    values:
      rig:
        shown_length: {title: Length, formula: length}
        shown_share: {title: Share, formula: share}
        shown_day: {title: Day, formula: day}
        shown_remark: {title: Remark, formula: remark}
        shown_decay: {title: Decay, formula: decay}
        shown_velocity: {title: Velocity, formula: velocity}
        gap: {title: Gaps, formula: sum(one for one in gaps)}
      run:
        mass: {title: Mass, formula: sum(clamp.mass for clamp in run.clamps)}
    rules:
      - {id: short, title: The rig is short, clause: "1", level: shall, for: rig, require: length <= 1 m}
"""


def form_of(document):
    tree = parse_mapping(read_text(document), str(document), "a test")
    standard = tree.text("standard") or default_rulesets()[tree.text("kind")]
    target = document.with_suffix(".xlsx")
    target.write_bytes(starter_form(load_ruleset(standard).kinds[tree.text("kind")], standard, tree))
    return target


def without_places(data):
    if isinstance(data, dict):
        return {key: without_places(item) for key, item in data.items() if "file" not in data}
    return [without_places(item) for item in data] if isinstance(data, list) else data


def assert_same_result(run, one, other):
    reports = [run("check", path, "--all", "--format", "json").json for path in (one, other)]
    assert reports[1]["errors"] == []
    assert without_places(reports[1]) == without_places(reports[0])


@pytest.mark.parametrize("kind", KINDS)
def test_the_starter_workbook_gives_the_result_of_the_starter_document(folder, run, kind):
    assert run("init", kind, "-o", "a.yaml").status == 0
    assert run("init", kind, "-o", "a.xlsx").status == 0
    assert not (folder / "acoustilint.yaml").exists()
    assert_same_result(run, "a.yaml", "a.xlsx")


@pytest.mark.parametrize("kind", KINDS)
def test_every_field_has_a_row(folder, run, kind):
    run("init", kind, "-o", "a.xlsx")
    names = {row[0] for sheet in openpyxl.load_workbook("a.xlsx") for row in sheet.values}
    assert set(load_ruleset(default_rulesets()[kind]).kinds[kind].schema.by_name()) <= names


@pytest.mark.parametrize("name", TESTS)
def test_a_whole_test_gives_the_result_of_its_document(folder, run, name):
    shutil.copytree(ROOT / "specimens" / Path(name).parent, "lab")
    document = Path("lab", f"{Path(name).name}.yaml")
    assert_same_result(run, document, form_of(document))


def test_a_line_can_cite_a_workbook(folder, run):
    shutil.copytree(ROOT / "specimens" / "insertion-loss-lab", "lab")
    form_of(Path("lab/after-test.yaml"))
    lines = Path("lab/specification.yaml")
    lines.write_text(lines.read_text(encoding="utf-8").replace("after-test.yaml", "after-test.xlsx"), encoding="utf-8")
    assert run("check", lines).status == 0
    lines.write_text(lines.read_text(encoding="utf-8").replace("5 kg/m2", "4 kg/m2"), encoding="utf-8")
    assert "the line's mass layer is lighter" in run("check", lines).out


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_a_workbook_that_libreoffice_has_saved(folder, run, tmp_path_factory, suffix):
    shutil.copytree(ROOT / "specimens/waste-water-lab", "lab")
    form = form_of(Path("lab/after-test.yaml")).rename("after-test.xlsx")
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'libreoffice').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", "lab", str(form)]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    assert_same_result(run, "lab/after-test.yaml", f"lab/after-test.{suffix}")


class Form:
    """The starter of the rig, to fill in as a user would."""

    def __init__(self):
        self.book = openpyxl.load_workbook("rig.xlsx")
        self.set("length", Value=500)

    def cell(self, name, heading, number=0):
        rows = [row for sheet in self.book for row in sheet.iter_rows() if row[0].value == name]
        headings = [cell.value for cell in rows[number][0].parent[3]]
        return rows[number][headings.index(heading)]

    def set(self, name, bands=None, number=0, **cells):
        for heading, value in ({key.replace("_", " "): one for key, one in cells.items()} | (bands or {})).items():
            self.cell(name, heading, number).value = value

    def add(self, *row, sheet="Particulars"):
        self.book[sheet].append(row)

    def check(self):
        self.book.save("rig.xlsx")
        return checker.check("rig.xlsx")

    def values(self, subject=0):
        result = self.check()
        assert result.errors == ()
        return {name: value.value for name, value in result.subjects[subject].values.items()}

    def error(self):
        result = self.check()
        assert [subject.verdict for subject in result.subjects][:1] in ([], ["error"])
        (error,) = result.errors
        return error


@pytest.fixture
def form(write, run):
    assert run("init", "rig-test", "--ruleset", write("rules.yaml", RULESET), "-o", "rig.xlsx").err == ""
    return Form()


def test_units_choices_and_help_are_in_the_workbook(form):
    assert form.cell("length", "Unit").value == "mm"
    assert form.cell("velocity", "Unit").value == "dB re 1e-9 m/s"
    assert form.cell("length", "Help").value == "# (from 1 mm to 10000 mm)"
    lists = {one.formula1: str(one.sqref) for one in form.book["Particulars"].data_validations.dataValidation}
    assert lists['"matt,gloss"'] == form.cell("finish", "Value").coordinate
    assert lists['"yes,no"'] == form.cell("sealed", "Value").coordinate


@pytest.mark.parametrize(
    ("value", "unit"), [(450, "mm"), (45, "cm"), ("45 cm", "mm"), ("0,45", "m"), ("450 mm", None), ("450", "mm")]
)
def test_a_bare_number_has_the_unit_of_its_row(form, value, unit):
    form.set("length", Value=value, Unit=unit)
    assert form.values()["shown_length"] == pytest.approx(450)


def test_percentages_dates_and_text(form):
    form.set("share", Value=0.06)
    form.cell("share", "Value").number_format = "0%"
    form.set("day", Value=datetime.date(2025, 3, 18))
    form.set("remark", Value="null")
    values = form.values()
    assert values["shown_share"] == pytest.approx(6)
    assert values["shown_day"] == "2025-03-18"
    assert values["shown_remark"] == "null"


def test_a_finding_is_at_its_cell(form):
    form.set("length", Value=1200)
    (finding,) = form.check().findings
    assert finding.outcome == "fail"
    assert str(finding.location) == f"rig.xlsx[Particulars]!{form.cell('length', 'Value').coordinate}"


@pytest.mark.parametrize("value", ["TBC", None])
def test_a_value_that_is_not_there_is_no_pass(form, value):
    form.set("length", Value=value)
    assert form.check().verdict == "incomplete"


def test_several_values_and_parts_within_parts(form):
    form.set("gaps", Value=1)
    form.set("gaps", number=2, Value=2)
    form.add("runs.clamps.mass", "1 l/s/2", 3, "kg")
    form.add("runs.clamps.mass", "1 l/s/1", 4, "kg")
    assert form.values()["gap"] == pytest.approx(3)
    assert form.check().subjects[1].id == "rig-1/1 l/s"
    assert form.values(1)["mass"] == pytest.approx(7)


def test_times_of_several_positions_are_averaged(form):
    form.set("decay", {500: 1, 1000: 2})
    form.add("decay", None, None, "ms", None, 2000, 4000, sheet="Spectra")
    assert form.values()["shown_decay"] == pytest.approx({"500": 1.5, "1000": 3})


def test_another_reference_is_converted(form):
    form.set("velocity", {500: 26, 1000: 26, 2000: 26}, Unit="dB re 1e-8 m/s")
    assert form.values()["shown_velocity"]["1000"] == pytest.approx(46)


def test_the_unit_of_a_row_does_not_overrule_that_of_a_file(form, write):
    write("t.csv", "Hz,T [ms]\n500,1500\n1000,1200\n")
    write("v.csv", "dB re 1e-8 m/s\nHz,wall,clamp\n500,26,1\n1000,26,1\n2000,26,1\n")
    form.set("decay", Value="t.csv")
    form.set("velocity", Value="v.csv", Column="wall")
    assert form.values()["shown_decay"]["500"] == pytest.approx(1.5)
    assert form.values()["shown_velocity"]["500"] == pytest.approx(46)
    write("t.csv", "Hz,near,far\n500,1,2\n1000,1,2\n")
    form.set("decay", File_unit="s", Column="near; far")
    assert form.values()["shown_decay"]["500"] == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("name", "cells", "at", "message"),
    [
        ("length", {"Value": "long"}, "Value", "length: 'long' is not a number"),
        ("length", {"Value": 20, "Unit": "m"}, "Value", "'20 m' is not plausible"),
        ("length", {"Unit": None}, "Value", "'500' has no unit"),
        ("length", {"Value": "1.500"}, "Value", "can be read as 1500 or as 1.5"),
        ("length", {"Value": "#REF!"}, "Value", "the cell holds the error #REF!"),
        ("length", {"Value": "=1+1"}, "Value", "a formula with no stored value"),
        ("length", {"Value": datetime.date(2025, 3, 4)}, "Value", "the cell holds a date"),
        ("length", {"Field": "lenght"}, "Field", "unknown field 'lenght'; did you mean 'length'?"),
        ("length", {"Field": None}, "Value", "this row names no field"),
        ("length", {"Field": "# length"}, "Value", "this row names no field"),
        ("share", {"Help": 7}, "Help", "this cell is not read; move it to the column Value"),
        ("share", {"Unit": 7}, "Unit", "this is the column Unit; move the value"),
        ("share", {"Item": 7}, "Item", "share belongs to no list"),
        ("sealed", {"Unit": "no"}, "Unit", "sealed takes no unit"),
        ("finish", {"Value": "rough"}, "Value", "'rough' is not one of matt or gloss"),
        ("power", {"Value": 0, "Unit": "dB re 1 W"}, "Unit", "one value is not converted"),
        ("runs.rate", {"Value": 1, "Item": None}, "Field", "the column Item must give the id of the run"),
        ("runs.clamps.mass", {"Value": 1, "Item": "a"}, "Item", "then / and the number of the clamp"),
        ("runs.clamps.mass", {"Value": 1, "Item": "a/2"}, "Item", "clamp 1 has no value"),
        ("decay", {500: 1, 1000: "x"}, 1000, "decay: 'x' is not a number"),
        ("decay", {500: 1, 2000: 1}, 2000, "it takes 500 to 1000 Hz, and so no value at 2000 Hz"),
        ("decay", {500: 1, "Value": "t.csv"}, "Value", "not both"),
        ("decay", {500: 1, "Row": 3}, "Row", "this cell is about a file of spectra"),
        ("decay", {"Value": "t.csv"}, "Value", "no such file"),
        ("decay", {"Value": "t.csv", "Unit": "ms"}, "Unit", "give the file's unit in the column File unit"),
        ("velocity", {500: 1, "Unit": "dB re 1e-6 m/s2"}, 500, "a reference of acceleration, not of velocity"),
        ("velocity", {500: 1, "Unit": "dB(A)"}, 500, "is A-weighted"),
        ("kind", {"Value": "rig-tset"}, "Value", "did you mean 'rig-test'?"),
    ],
)
def test_an_error_is_at_its_cell(form, name, cells, at, message):
    places = {heading: form.cell(name, heading) for heading in (*cells, at)}
    for heading, value in cells.items():
        places[heading].value = value
    error = form.error()
    assert message in error.message
    assert error.location.sheet == places[at].parent.title
    assert error.location.cell == places[at].coordinate


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([("length", None, 600, "mm")], "length is repeated; it is first given at Particulars!C8"),
        ([("cover", None, "none"), ("cover.mass", None, 1, "kg")], "cover is given as a whole here, and in detail"),
        ([(None, None, None, None, None, None, None, 3)], "this cell is not read"),
        ([("decay", None, "1 s")], "give each band with its value"),
    ],
)
def test_rows_that_cannot_be_read(form, rows, message):
    for row in rows:
        form.add(*row)
    assert message in form.error().message


def test_a_value_that_is_struck_through(form):
    form.cell("length", "Value").font = Font(strike=True)
    assert "struck through" in form.error().message


def test_a_heading_that_is_not_known(form):
    form.book["Spectra"]["Z3"] = "LAeq 125"
    assert "'LAeq 125' is neither a heading of the form nor a band" in form.error().message


def test_a_hidden_sheet_is_read_too(form):
    sheet = form.book.create_sheet("More")
    sheet.append(["raw", 1])
    sheet.sheet_state = "hidden"
    assert str(form.error()).startswith("rig.xlsx[More]!A1: the sheet has no header row with Field and Value")


def test_what_is_the_users_own(form):
    form.book.create_sheet("x-raw").append(["raw", 1])
    form.add("x-order", None, 4711)
    form.add("# A remark")
    form.book["Particulars"]["G3"], form.book["Particulars"]["G8"] = "x-checked by", "AB"
    result = form.check()
    assert result.verdict == "pass"
    assert [(one.location.sheet, one.reason) for one in result.set_aside] == [("x-raw", "a sheet of your own")]


def test_a_form_without_its_kind(form):
    form.set("kind", Value=None)
    assert form.error().message == "the form needs a row 'kind' with its value"


def test_a_form_is_found_in_a_folder(form, folder):
    form.check()
    assert [subject.id for subject in checker.check(folder).subjects] == ["rig-1"]


def test_a_line_list_may_have_a_sheet_of_the_same_name(folder, run):
    run("init", "insulation-spec", "-o", "list.xlsx")
    book = openpyxl.load_workbook("list.xlsx")
    book.worksheets[0].title = "Particulars"
    book.save("list.xlsx")
    assert checker.check("list.xlsx").verdict == "pass"


@pytest.mark.parametrize("suffix", ["html", "xlsx", "sarif", "xml", "txt"])
def test_reports_of_a_form(form, run, suffix):
    form.set("length", Value=1200)
    form.check()
    assert run("check", "rig.xlsx", "--output", f"report.{suffix}").status == 1
