"""Whatever is done to a list's headers, first cells or formatting, a failing row never passes and never vanishes."""

import csv
import tempfile
from pathlib import Path

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import checker
from checker.cli import main
from tests.samples import SOUND

# Each column's header, a cell that passes and one that fails. The project's defaults pass.
COLUMNS = {
    "Line No": ("GOOD", "BAD"),
    "NPS": (6, 6),
    "Acoustic class": ("A", "C"),
    "Insulation thickness (mm)": (50, 30),
    "Wall thickness (mm)": (7.1, 2.5),
    "Pipe material": ("carbon steel", "GRP"),
    "Cladding thickness (mm)": (0.6, 0.4),
    "Flow resistivity (kPa s/m2)": (45, 12),
}
FAULTS = [header for header, (good, bad) in COLUMNS.items() if good != bad and header != "Line No"]
REWORDINGS = [
    str,
    str.upper,
    lambda header: "",
    lambda header: header.title().replace(" ", ""),
    lambda header: header.replace(" ", "_"),
    lambda header: header.partition(" (")[0],
    lambda header: " ".join(word[:4] for word in header.split()),
    lambda header: "".join(letter for letter in header if letter not in "aeiou"),
    lambda header: f"{header} Rev B",
    lambda header: f"Proposed {header}",
    lambda header: f"{header}¹",
    lambda header: header[::-1],
    lambda header: header.replace("e", "é", 1).replace("i", "y"),
]
HEADERS = (
    st.sampled_from(REWORDINGS)
    | st.just(str)
    | st.text("qxzжλ厚度", min_size=1, max_size=6).map(lambda text: lambda _: text)
)
FIRST_CELLS = [
    "Issued",
    "Approved",
    "Checked by us",
    "Total",
    "Note 1",
    "Page 2",
    "Prepared: JS",
    "*",
    "see the note on it.",
]
FORMATS = ["plain", "note mark", "earlier value", "struck row", "unit", "merged", "hidden", "own sheet", "csv"]


def format_the_fault(sheet, column, how):
    cell = sheet.cell(3, column)
    if how == "note mark":
        cell.value = CellRichText(str(cell.value), TextBlock(InlineFont(vertAlign="superscript"), "1"))
    elif how == "earlier value":
        cell.value = CellRichText(TextBlock(InlineFont(strike=True), "10"), str(cell.value))
    elif how == "struck row":
        for each in sheet[3]:
            each.font = Font(strike=True)
    elif how == "unit" and "thickness" in sheet.title:
        cell.number_format = '0.0" mm"'
    elif how == "merged":
        sheet.merge_cells(start_row=3, end_row=3, start_column=column, end_column=column + 1)
    elif how == "hidden":
        sheet.row_dimensions[3].hidden = sheet.column_dimensions[cell.column_letter].hidden = True


@pytest.mark.thorough
@settings(max_examples=100)
@given(
    st.sampled_from(FAULTS),
    st.lists(HEADERS, min_size=len(COLUMNS), max_size=len(COLUMNS)),
    st.none() | st.sampled_from(FIRST_CELLS),
    st.sampled_from(FORMATS),
    st.booleans(),
)
def test_a_failing_row_never_passes_and_never_vanishes_unreported(fault, rewordings, first, how, keep_others):
    headers = [
        header if keep_others and header != fault else reword(header)
        for header, reword in zip(COLUMNS, rewordings, strict=True)
    ]
    good = [cells[0] for cells in COLUMNS.values()]
    bad = [cells[header in (fault, "Line No")] for header, cells in COLUMNS.items()]
    rows = [headers, good, bad] if first is None else [["Status", *headers], ["New", *good], [first, *bad]]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "acoustilint.yaml").write_text(yaml.safe_dump({"defaults": SOUND}))
        if how == "csv":
            with (path := folder / "a.csv").open("w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows(rows)
        else:
            book = openpyxl.Workbook()
            if how == "own sheet":
                for cells in (list(COLUMNS), ["OTHER", *good[1:]]):
                    book.active.append(cells)
                book.active = book.create_sheet()
            book.active.title = fault.partition(" (")[0]
            for cells in rows:
                book.active.append([cell or None for cell in cells])
            format_the_fault(book.active, list(COLUMNS).index(fault) + 1 + (first is not None), how)
            book.save(path := folder / "a.xlsx")
        result = checker.check(path)
        main(["check", str(path), "--output", str(folder / "report.txt")])
        report = (folder / "report.txt").read_text(encoding="utf-8")
    on_its_row = [subject.verdict for subject in result.subjects if subject.location.line == 3]
    assert "pass" not in on_its_row
    if not on_its_row and not result.errors:
        assert how == "struck row"
        assert "struck through" in report
