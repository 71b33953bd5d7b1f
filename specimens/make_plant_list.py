"""Write specimens/plant-list/line-list.xlsx, a synthetic list with the habits of real ones. It needs openpyxl."""

import random
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.worksheet import Worksheet

ROWS = 1500
GROUPS = {"A": "Identity", "I": "Pipe", "P": "Process", "Y": "Testing", "AD": "Protection", "AK": "Notes"}
HEADERS = (
    *("Status", "Rev", "Unit", "Fluid", "Seq", "P&ID No.", "From", "To"),
    *("SizeNPS", "Sch", "MAIN_MAT", "Class", "Rating", "Corr. Allow. (mm)", "Length (m)"),
    *("Phase", "Service", "Oper. Press. (barg)", "Oper. Temp. (°C)", "Design Press. (barg)", "Design Temp. (°C)"),
    *("Flow rate (kg/h)", "Fluid density (kg/m3)", "Velocity (m/s)"),
    *("Test Press. (barg)", "Test Medium", "NDT (%)", "PWHT", "PED Cat."),
    *("Paint Code", "Paint DFT (µm)", "Tracing", "Acoustic Class", "INS_THK_MM", "INS_THK_MM", "Jacket Thk"),
    *("BOP Elevation (mm)", "Sheet No.", "Qty", "Remarks"),
)
STATUS, SEQUENCE, SIZE, THICKNESS, JACKET = 1, 5, 9, 34, 36
SIZES = (3, 4, 6, 8, 10, 12, 16, 20, 24)
# What Table 5 asks of each class: the insulation, and stainless steel that is heavy enough on any pipe.
BUILD_UPS = {"A": (50, 0.6), "B": (100, 0.8), "C": (100, 1.3)}


def ordinary_row(chance: random.Random, number: int, letter: str) -> list[object]:
    pressure, temperature = chance.randint(4, 120), chance.randint(20, 240)
    thickness, jacket = BUILD_UPS.get(letter, (chance.choice((None, 30, 40)), None))
    return [
        *(chance.choice(("Issued", "Approved", "Checked", "New")), chance.choice("ABC"), 10 + number // 300 * 10),
        *(chance.choice(("PG", "FG", "HS", "FL")), number, f"PID-{100 + number // 20}"),
        *(f"V-{chance.randint(100, 140)}", f"K-{chance.randint(200, 220)}"),
        *(chance.choice(SIZES), "XS", chance.choice(("A106 B", "316L", "LTCS")), chance.choice(("A1", "B2", "C1"))),
        *(chance.choice((150, 300, 600)), chance.choice((0, 1.5, 3)), chance.randint(2, 90)),
        *(chance.choice(("Gas", "Liquid", "Two-phase")), chance.choice(("Process gas", "Fuel gas", "Steam"))),
        *(pressure, temperature, pressure + 10, temperature + 30),
        *(chance.randint(500, 90_000), chance.randint(5, 900), chance.randint(2, 40)),
        *(round(1.43 * (pressure + 10)), "Water", chance.choice((5, 10, 100)), chance.choice("YN"), "II"),
        *(chance.choice((1, 2, 6)), chance.choice((150, 280)), chance.choice("YN"), letter or None, thickness),
        *(chance.choice((None, 30, 40)), jacket),
        *(chance.randint(600, 14_000), chance.randint(1, 9), 1, chance.choice((None, None, "See note 1"))),
    ]


def add_habit(sheet: Worksheet, row: int, number: int) -> None:
    """Each habit is on a class B row whose number ends in 07. Only those with 80 mm or 50 mm at last are faults."""
    thickness = sheet.cell(row, THICKNESS)
    match number // 100:
        case 0 | 8:
            thickness.value = 80
        case 1:
            sheet.cell(row, STATUS, "Deleted")
            thickness.value = 30
        case 2 | 9:
            thickness.value = 30
            for cell in sheet[row]:
                cell.font = Font(strike=True)
        case 3:
            thickness.value = CellRichText("50", TextBlock(InlineFont(vertAlign="superscript"), "1"))
        case 4:
            thickness.value = CellRichText(TextBlock(InlineFont(strike=True), "80"), " 100")
        case 5:
            thickness.value, thickness.number_format = 4, '0" in"'
        case 6:
            sheet.cell(row, SIZE, "Ø150 mm")
        case 7:
            thickness.value = "TBC"
        case 10:
            thickness.value = "0' - 4\""
        case 11:
            thickness.value = "１００"
        case 12:
            sheet.cell(row, STATUS, "DELETED")


def fill(sheet: Worksheet) -> None:
    sheet.append(["Line list of a synthetic gas plant, revision D"])
    sheet.append([])
    sheet.append(GROUPS)
    sheet.append(HEADERS)
    for cell in (*sheet[3], *sheet[4]):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5EE")
        cell.alignment = Alignment(wrap_text=True, vertical="top")
    chance, number, rows = random.Random(15665), 0, 0
    while rows < ROWS:
        number += 1
        letter = "B" if number % 100 == 7 else chance.choice(("", "", "A", "B", "C"))
        cells = ordinary_row(chance, number, letter)
        # A line has a row for each of its sizes.
        sizes = (8, 6) if number % 100 in (20, 50) else (cells[SIZE - 1],)
        for size in sizes[: ROWS - rows]:
            cells[SIZE - 1] = size
            sheet.append(cells)
            rows += 1
            sheet.cell(4 + rows, SEQUENCE).number_format = "0000"
            sheet.cell(4 + rows, JACKET).number_format = '0.0" mm"'
        if number % 100 == 7:
            add_habit(sheet, 4 + rows, number)
    sheet.append([])
    sheet.append(["Note 1: the thickness was agreed at the design review."])
    sheet.merge_cells(start_row=sheet.max_row, end_row=sheet.max_row, start_column=1, end_column=len(HEADERS))
    sheet.append(["Prepared by:", "Piping"])
    sheet.freeze_panes = "F5"


def main() -> None:
    book = Workbook()
    book.properties.creator = "acoustilint"
    cover = book.worksheets[0]
    cover.title = "Cover"
    for cells in (["Line list (synthetic)"], [], ["Rev", "Date", "Description"], ["C", "2026-03-02", "For review"]):
        cover.append(cells)
    fill(book.create_sheet("Lines"))
    book.save(Path(__file__).parent / "plant-list" / "line-list.xlsx")


if __name__ == "__main__":
    main()
