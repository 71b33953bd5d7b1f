"""Write a synthetic workbook, and have LibreOffice save it in each format beside this file."""

import subprocess
import tempfile
from pathlib import Path

import xlsxwriter

FORMATS = ("xlsx", "xls", "ods", "html")
NUMBERS = [
    ("mm", 29.6, '0" mm"'),
    ("inches", 1.5, r"0.0\ \i\n"),
    ("DN", 150, '"DN"0'),
    ("inch mark", 6, r"0\""),
    ("per cent", 0.95, "0%"),
    ("zeros", 12, "0000"),
    ("thousands", 1234.5, '#,##0" kg"'),
    ("second section", -5, '0" mm";-0" cm"'),
    ("ordinary", 1234.567, "#,##0.00"),
]


def write(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Lines")
        struck, raised, lowered, plain = (
            book.add_format(font) for font in ({"font_strikeout": 1}, {"font_script": 1}, {"font_script": 2}, {})
        )
        texts = [
            ("replaced", struck, "50", plain, " 80"),
            ("all runs", struck, "50", struck, " mm"),
            ("note digit", "50", raised, "1"),
            ("note letter", "50", raised, "(a)"),
            ("square", "kg/m", raised, "2"),
            ("degree", "20 ", raised, "o", plain, "C"),
            ("subscript", "L", lowered, "1"),
        ]
        for row, (name, *runs) in enumerate(texts):
            sheet.write(row, 0, name)
            sheet.write_rich_string(row, 1, *runs)
        for row, (name, value, code) in enumerate(NUMBERS, len(texts)):
            sheet.write(row, 0, name)
            sheet.write(row, 1, value, book.add_format({"num_format": code}))
        sheet.write_row(16, 0, ["struck row", 50, 50], struck)
        sheet.write_row(17, 0, ["same values", 50, "DN150"])
        sheet.write(18, 0, "merged")
        sheet.merge_range(18, 1, 19, 2, "both", plain)
        sheet.write(20, 0, "struck column")
        sheet.set_column(3, 3, None, struck)
        sheet.write_column(0, 3, ["old"] * 21)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        write(source := Path(folder, "habits.xlsx"))
        for kind in FORMATS:
            profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
            command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", Path(__file__).parent]
            subprocess.run([*command, source], check=True)
