"""The workbook report, read back by openpyxl and by the checker itself. All data here is synthetic."""

import csv
import datetime
from pathlib import Path

import openpyxl
import pytest
import yaml

import checker
from checker.cli import main
from checker.reports.xlsx import book
from checker.reports.xlsx.book import sheet_name

DEFAULTS = """\
defaults:
  service: hot
  pipe: {material: carbon steel, size: NPS 6, schedule: STD}
  porous: {material: rock wool, thickness: 100 mm, stiffness: 0.8 MN/m3}
  seal: {thickness: 3 mm, width: 50 mm}
  cladding: {material: stainless steel}
"""
# Table 5 asks 7.8 kg/m2 of class C1.
SYSTEMS = """\
kind: insulation-spec
systems:
  light: {cladding: {material: stainless steel, mass_per_area: 7 kg/m2}}
"""
HEADER = [
    "Line number",
    "Acoustic class",
    "Insulation system",
    "Cladding mass per area (kg/m2)",
    "Flow resistivity (kPa s/m2)",
    "Area",
]
ROWS = [
    ["Unit 10"],
    [],
    [],
    HEADER,
    ["good", "C", None, 11.5, 45, "007"],
    ["thin", "C", None, 7, 45, "north"],
    ["inherits", "C", "light", None, 45],
    [],
    ["open", "C", None, 11, None],
    ["typo-1", "C", None, "heavy", 45],
    ["typo-2", "C", None, "heavy", 45],
    ["water", None, None, None, None, "south"],
    ["Note: all masses are nominal."],
    HEADER,
    ["lost-1", "C", "lihgt", 11, 45],
    ["lost-2", "C", "lihgt", 11, 45],
]
NAMES = ["=1+1", "<img src=x>", "</script>", "<r><t>x</t></r>", "two\nlines", "red\x1b[31m", "@SUM(A1)", "_x0041_"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "acoustilint.yaml").write_text(DEFAULTS + "systems: [systems.yaml]\n")
    (tmp_path / "systems.yaml").write_text(SYSTEMS)
    return tmp_path


def table(path: Path, rows, delimiter=",") -> Path:
    if path.suffix == ".xlsx":
        workbook = openpyxl.Workbook()
        workbook.active.title = "lines"
        for row in rows:
            workbook.active.append(row)
        workbook.save(path)
    else:
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def report(*sources: Path, name: str = "audit.xlsx") -> Path:
    target = sources[0].parent / name
    assert main(["check", *map(str, sources), "--output", str(target)]) < 4
    return target


def verdicts(path: Path) -> list[tuple[str, str]]:
    return [(subject.id, subject.verdict) for subject in checker.check(path).subjects]


def notes(sheet) -> dict[str, str]:
    return {cell.coordinate: cell.comment.text for row in sheet for cell in row if cell.comment}


@pytest.mark.parametrize("name", ["lines.csv", "lines.xlsx"])
def test_rows_keep_their_places_and_gain_a_verdict(folder, name):
    workbook = openpyxl.load_workbook(report(table(folder / name, ROWS)))
    assert workbook.sheetnames == ["Audit summary", "lines", "Audit findings", "Audit checklist"]
    sheet = workbook["lines"]
    assert [list(row[:6]) for row in sheet.values] == [[*row, *[None] * (6 - len(row))] for row in ROWS]
    assert [cell.value or "" for cell in sheet["G"]] == [
        *("", "", "", "Audit verdict", "pass", "fail", "fail", "", "incomplete", "error", "error", "skipped", ""),
        *("Audit verdict", "error", "error"),
    ]
    assert sheet["H6"].value == "Cladding mass 7 kg/m² is below 7.8 kg/m² for class C1"


def test_copied_rows_are_laid_out_to_scroll_filter_and_print(folder):
    sheet = openpyxl.load_workbook(report(table(folder / "lines.csv", ROWS)))["lines"]
    assert sheet.freeze_panes == "B5"
    assert sheet.auto_filter.ref == "A4:H16"
    assert sheet.print_title_rows == "$4:$4"


def test_offending_cells_are_coloured_and_annotated(folder):
    sheet = openpyxl.load_workbook(report(table(folder / "lines.csv", ROWS)))["lines"]
    found = notes(sheet)
    assert list(found) == ["D6", "C7", "E9", "D10", "D11", "C15", "C16"]
    assert all(text in found["D6"] for text in ("FAIL", "9.2.2", "Fix: "))
    assert "inherited from systems.yaml:3" in found["C7"]
    assert "missing porous.flow_resistivity" in found["E9"]
    assert "did you mean 'light'" in found["C16"]
    assert len({sheet[cell].fill.fgColor.rgb for cell in ("D5", "D6", "E9", "D10")}) == 4


def test_findings_have_a_row_each_and_link_to_their_cell(folder):
    sheet = openpyxl.load_workbook(report(table(folder / "lines.csv", ROWS)))["Audit findings"]
    titles = [cell.value for cell in sheet[1]]
    thin = next(dict(zip(titles, row, strict=True)) for row in sheet if row[0].value == "thin")
    assert [thin[title].value for title in ("Outcome", "Margin", "Unit", "Clause")] == ["fail", -0.8, "kg/m²", "9.2.2"]
    assert thin["Place"].hyperlink.location == "lines!D6"
    assert [cell.value for cell in sheet["B"][1:]] == ["error", "error", "fail", "fail", "incomplete"]


@pytest.mark.parametrize(
    ("name", "delimiter", "rows"),
    [
        ("lines.csv", ",", ROWS),
        ("lines.xlsx", ",", ROWS),
        ("lines.csv", ",", [HEADER, ["a", "C", None, "7.500", 45], ["b", "C", None, "8.500", 45]]),
        ("lines.csv", ";", [HEADER, ["a", "C", None, "7,5", 45], ["b", "C", None, "8,500 kg/m2", 45]]),
        ("lines.xlsx", ",", [HEADER, [datetime.date(2024, 3, 4), "C", None, 11, 45], ["b", "C", None, "=1+1", 45]]),
    ],
)
def test_checking_the_report_gives_the_same_verdicts(folder, name, delimiter, rows):
    source = table(folder / name, rows, delimiter)
    assert len(verdicts(source)) > 1
    assert verdicts(report(source)) == verdicts(source)


def test_a_report_of_a_mended_report_replaces_its_verdicts(folder):
    workbook = openpyxl.load_workbook(first := report(table(folder / "lines.csv", ROWS)))
    workbook["lines"]["D6"] = 9
    workbook.save(first)
    sheet = openpyxl.load_workbook(report(first, name="again.xlsx"))["lines"]
    assert sheet.max_column == 8
    assert sheet["G6"].value == "pass"
    assert sheet["H6"].value is None


def test_merged_cells_stay_merged(folder):
    source = table(folder / "lines.xlsx", [["Unit 10"], HEADER, ["a", "C", None, 7, 45], ["b", None, None, None, 45]])
    workbook = openpyxl.load_workbook(source)
    for cells in ("A1:F1", "B3:B4", "D3:D4"):
        workbook.active.merge_cells(cells)
    workbook.save(source)
    sheet = openpyxl.load_workbook(target := report(source))["lines"]
    assert {str(cells) for cells in sheet.merged_cells.ranges} == {"A1:F1", "B3:B4", "D3:D4"}
    assert verdicts(target) == [("a", "fail"), ("b", "fail")]


def test_names_stay_text(folder):
    source = table(folder / "lines.csv", [HEADER, *([name, "C", None, 7, 45] for name in NAMES)])
    document = {"kind": "insulation-spec", "lines": [{"id": name, "class": "C", "system": "light"} for name in NAMES]}
    (folder / "more.yaml").write_text(yaml.safe_dump(document))
    workbook = openpyxl.load_workbook(target := report(source, folder / "more.yaml"))
    assert not any(cell.data_type == "f" for sheet in workbook for row in sheet for cell in row)
    for name in ("lines", "Audit subjects", "Audit findings"):
        assert {*NAMES[:4]} <= {cell.value for cell in workbook[name]["A"]}
    assert [name for name, _ in verdicts(target)] == NAMES


def test_documents_show_what_they_state(folder):
    (folder / "spec.yaml").write_text("kind: insulation-spec\nlines: [{id: L-1, class: C, system: light}]\n")
    (folder / "test.yaml").write_text("kind: insertion-loss-test\nid: T-1\nroom: {volume: 200 m3}\n")
    workbook = openpyxl.load_workbook(report(folder / "spec.yaml", folder / "test.yaml"))
    line = {title.value: cell for title, cell in zip(*workbook["Audit subjects"].rows, strict=True)}
    assert [line[title].value for title in ("Subject", "Verdict", "Cladding mass per area")] == [
        "L-1",
        "fail",
        "7 kg/m²",
    ]
    assert "is below 7.8 kg/m²" in line["Cladding mass per area"].comment.text
    assert "missing" in line["Porous flow resistivity"].comment.text
    assert ("T-1", "incomplete", "room.volume", "200 m³", None) in workbook["Audit documents"].values


def test_is_the_same_from_run_to_run_and_names_no_folder(folder):
    source = table(folder / "lines.csv", ROWS)
    assert report(source).read_bytes() == report(source, name="again.xlsx").read_bytes()
    workbook = openpyxl.load_workbook(folder / "audit.xlsx")
    assert workbook.properties.created.year == 2000
    assert not any(str(folder) in str(value) for sheet in workbook for row in sheet.values for value in row)


def test_notes_are_capped_and_the_summary_says_so(folder):
    rows = [[f"L-{at}", "C", None, 7, 45] for at in range(book.MOST_NOTES + 2)]
    workbook = openpyxl.load_workbook(report(table(folder / "lines.csv", [HEADER, *rows])), read_only=True)
    texts = [value for row in workbook["Audit summary"].values for value in row]
    workbook.close()
    assert "Of 5,002 coloured cells, only the first 5,000 have a note." in texts


def test_a_wide_table_prints_over_several_pages_with_its_ids(folder):
    source = table(folder / "lines.csv", [[*HEADER, *(f"Own {at}" for at in range(30))], ["a", "C", None, 7, 45]])
    sheet = openpyxl.load_workbook(report(source))["lines"]
    assert sheet.page_setup.fitToWidth == 2
    assert sheet.print_title_cols == "$A:$A"


def test_a_table_too_long_for_a_sheet_is_refused(folder, monkeypatch, capsys):
    monkeypatch.setattr("checker.reports.xlsx.rows.MOST_ROWS", 5)
    assert main(["check", str(table(folder / "lines.csv", ROWS)), "--output", str(folder / "audit.xlsx")]) == 2
    assert "a sheet holds at most 5 rows; split the table" in "".join(capsys.readouterr())
    assert not (folder / "audit.xlsx").exists()


def test_sheet_names_follow_the_rules_of_excel():
    taken = {"audit summary"}
    wanted = ["Lines", "LINES", "AUDIT summary", "a/b:[c]?", "'", "History", "x" * 40, "x" * 41]
    assert [sheet_name(name, taken) for name in wanted] == [
        *("Lines", "LINES (2)", "AUDIT summary (2)", "a_b__c__", "Sheet", "History (2)"),
        *("x" * 31, "x" * 27 + " (2)"),
    ]
