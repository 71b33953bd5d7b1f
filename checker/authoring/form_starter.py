"""A first workbook for a kind whose document is one subject, such as a laboratory test."""

import math
from io import BytesIO
from typing import Any

from checker.authoring.form_rows import FormRow, form_rows
from checker.authoring.reference import expects
from checker.readers.forms.layout import (
    FIELD,
    FILE_CHOICES,
    FILE_UNIT,
    FIRST_SHEET,
    HELP,
    ITEM,
    REMARK_MARK,
    UNIT,
    VALUE,
)
from checker.rulesets.model import Field, Kind
from checker.sources.trees import Mapping

# The columns of a sheet, by heading or by band.
Widths = dict[str | float, float]

_HEADER_ROW = 2
_LINE_HEIGHT = 14
# The most that Excel takes in the list of a cell's choices.
_LIST_CHARACTERS = 255
_BAND_WIDTH = 7.5
_PARTICULARS: Widths = {FIELD: 36, ITEM: 8, VALUE: 36, UNIT: 15, HELP: 72}
_SPECTRA: Widths = {FIELD: 36, ITEM: 8, HELP: 44, UNIT: 15, VALUE: 22}
_FOR_FILES: Widths = dict.fromkeys([*FILE_CHOICES, FILE_UNIT], 12)
_INPUT = {"bg_color": "#FFFBE6", "border": 1, "border_color": "#D0D0D0", "valign": "top"}
_FORMATS: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 14},
    "hint": {"font_color": "#555555"},
    "header": {"bold": True, "align": "left", "bg_color": "#1F3A5F", "font_color": "#FFFFFF"},
    "section": {"bold": True, "bg_color": "#DDE5EE"},
    "name": {"valign": "top", "num_format": "@"},
    "repeated name": {"valign": "top", "num_format": "@", "font_color": "#808080"},
    "help": {"valign": "top", "text_wrap": True, "font_color": "#555555", "font_size": 9},
    "guide": {"valign": "top", "text_wrap": True},
    # Cells formatted as text keep the spreadsheet from turning 3/4 into a date.
    "text": _INPUT | {"num_format": "@", "text_wrap": True},
    "number": _INPUT | {"align": "left"},
    "date": _INPUT | {"num_format": "yyyy-mm-dd", "align": "left"},
    "unused": {"bg_color": "#E8E8E8"},
}
_GUIDE = (
    "Fill in the yellow cells, save, and run: acoustilint check NAME.xlsx. The values there now are examples.",
    "A row without a value says nothing. Write TBC for a value that is still to come.",
    "A bare number has the unit of its row, which you may change. A value may also carry its own unit, as in 110 mm.",
    "Item says which part of a list a row is about, by its id or by its number. For a further part, copy the rows of"
    " one, on every sheet that has some, and give them a new item.",
    "Give a spectrum band by band, or name a meter's file under Value, from the folder of this workbook. A name such"
    " as pos*.txt stands for one file for each position.",
    "Sheet, Column and Row choose within a file, and File unit gives a unit that it lacks. Most need none.",
    "Each row of a spectrum is one position. For more positions, copy the whole row with its name.",
    "Every filled cell is read, or is an error. Start a remark with #, and your own field, column or sheet with x-.",
    f"Rows may be moved, and those that you do not need may be deleted. Keep the headings, and the name {FIRST_SHEET}.",
)


def starter_form(kind: Kind, standard: str, example: Mapping) -> bytes:
    """A sheet of single values, a sheet of spectra if the kind has any, and a guide."""
    import xlsxwriter

    rows = form_rows(kind.schema, example)
    buffer = BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(buffer, options) as book:
        formats = {name: book.add_format(properties) for name, properties in _FORMATS.items()}
        hint = "Fill in the yellow cells. The values are examples: put in your own. The sheet Guide says more."
        particulars = _Sheet(book.add_worksheet(FIRST_SHEET), formats, _PARTICULARS, kind.title, hint)
        particulars.about("kind", kind.name, "What this workbook holds. Leave it as it is.")
        particulars.about("standard", standard, "The ruleset that it is checked against.")
        particulars.about("id", example.text("id", f"{kind.schema.name}-1"), "Its name in reports.")
        particulars.fill([row for row in rows if not row.declared.bands])
        if spectra := [row for row in rows if row.declared.bands]:
            bands = sorted(
                {band for row in spectra for band in (*row.declared.bands, *row.cells) if isinstance(band, float)}
            )
            widths: Widths = {**_SPECTRA, **dict.fromkeys(bands, _BAND_WIDTH), **_FOR_FILES}
            hint = "Give the bands, in Hz, or name a file under Value. Each row is one position."
            _Sheet(book.add_worksheet("Spectra"), formats, widths, "Spectra", hint).fill(spectra)
        guide = book.add_worksheet("Guide")
        guide.set_column(0, 0, 110)
        guide.set_landscape()
        for row, text in enumerate(_GUIDE):
            guide.set_row(row, 36)
            guide.write_string(row, 0, _remark(text), formats["guide"])
    return buffer.getvalue()


class _Sheet:
    def __init__(self, sheet: Any, formats: dict[str, Any], widths: Widths, title: str, hint: str) -> None:
        self._sheet, self._formats, self._widths = sheet, formats, widths
        self._columns = {heading: at for at, heading in enumerate(widths)}
        self._row = _HEADER_ROW
        sheet.write_string(0, 0, _remark(title), formats["title"])
        sheet.write_string(1, 0, _remark(hint), formats["hint"])
        for heading, at in self._columns.items():
            sheet.set_column(at, at, widths[heading])
            sheet.write(_HEADER_ROW, at, heading, formats["header"])
        sheet.freeze_panes(_HEADER_ROW + 1, 2)
        sheet.repeat_rows(_HEADER_ROW)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)

    def about(self, key: str, value: str, help_text: str) -> None:
        self._row += 1
        self._write(FIELD, key, "name")
        self._write(VALUE, value, "text")
        self._write(HELP, _remark(help_text), "help")

    def fill(self, rows: list[FormRow]) -> None:
        section = ""
        for row in rows:
            if row.section != section:
                section = row.section
                self._row += 1
                for heading in self._columns:
                    self._write(heading, _remark(section) if heading == FIELD else "", "section")
            self._row += 1
            self._field(row)

    def _field(self, row: FormRow) -> None:
        declared = row.declared
        self._write(FIELD, declared.name, "name" if row.is_first else "repeated name")
        self._write(ITEM, row.item, "name")
        self._write(UNIT, row.cells[UNIT], "name")
        self._write(VALUE, row.cells.get(VALUE, ""), _format_of(declared))
        for heading in (heading for heading in self._columns if heading not in _PARTICULARS):
            style = "text" if isinstance(heading, str) else "number" if heading in declared.bands else "unused"
            self._write(heading, row.cells.get(heading, ""), style)
        if row.is_first:
            help_text = _remark(_help(row))
            self._write(HELP, help_text, "help")
            # A row of text is left to grow with what is typed into it.
            if declared.field_type != "text":
                lines = math.ceil(len(help_text) / (1.15 * self._widths[HELP]))
                self._sheet.set_row(self._row, _LINE_HEIGHT * lines + 2)
        if choices := _choices(declared):
            at = self._columns[VALUE]
            # The check decides what is valid: TBC and other spellings are too.
            validation = {"validate": "list", "source": choices, "show_error": False}
            self._sheet.data_validation(self._row, at, self._row, at, validation)

    def _write(self, heading: str | float, value: str | float, style: str) -> None:
        place = self._row, self._columns[heading]
        if isinstance(value, str) and value:
            self._sheet.write_string(*place, value, self._formats[style])
        else:
            self._sheet.write(*place, value, self._formats[style])


def _format_of(declared: Field) -> str:
    if declared.field_type in ("number", "count", "spectrum"):
        return "number"
    return "date" if declared.field_type == "date" else "text"


def _choices(declared: Field) -> list[str]:
    if declared.field_type == "boolean":
        return ["yes", "no"]
    table = declared.type.table
    keys = [key for key in table.rows if table.open or key not in table.is_a] if table else []
    fits = len(",".join(keys)) <= _LIST_CHARACTERS and not any(mark in key for key in keys for mark in ',"')
    return keys if fits else []


def _help(row: FormRow) -> str:
    declared = row.declared
    description = declared.description.removeprefix("Checklist: ") if declared.confirms else declared.description
    if declared.confirms or declared.field_type == "text":
        return description or declared.title
    return f"{description} ({expects(declared)})".strip()


def _remark(text: str) -> str:
    return f"{REMARK_MARK} {text}"
