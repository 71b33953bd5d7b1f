"""A first workbook for a kind whose subjects are the rows of a table."""

from io import BytesIO

from checker.authoring.reference import expects
from checker.authoring.starters import flattened
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_quantity
from checker.readers.tables.headers import table_fields
from checker.rulesets.model import Field, Kind
from checker.sources.trees import Mapping


def starter_table(kind: Kind, example: Mapping) -> bytes:
    """A sheet with the example's fields as its columns, and a sheet that lists all the fields there are."""
    import xlsxwriter

    fields = table_fields(kind)
    stated = {name: text for name, text in flattened(example, "") if name in fields}
    buffer = BytesIO()
    with xlsxwriter.Workbook(
        buffer, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    ) as book:
        head = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#DDE5EE", "bottom": 1})
        # Cells formatted as text keep the spreadsheet from turning 3/4 into a date.
        as_text = book.add_format({"num_format": "@"})
        sheet = book.add_worksheet(kind.collection.capitalize()[:31])
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, 48)
        sheet.set_column(0, 0, 18, as_text)
        sheet.write_string(0, 0, _capital(next(iter(kind.id_aliases), "id").rstrip("?")), head)
        sheet.write_string(1, 0, example.text("id", f"{kind.schema.name}-1"))
        for column, (name, text) in enumerate(stated.items(), 1):
            field = fields[name]
            sheet.set_column(column, column, 16, None if field.field_type == "number" else as_text)
            sheet.write_string(0, column, _header(field), head)
            sheet.write(1, column, _in_column_unit(field, text))
            if field.type.table and len(", ".join(keys := list(field.type.table.rows))) < 255:
                sheet.data_validation(
                    1, column, 9999, column, {"validate": "list", "source": keys, "show_error": False}
                )
        guide = book.add_worksheet("Further columns")
        guide.set_column(0, 1, 42)
        guide.set_column(2, 2, 100)
        guide.write_row(0, 0, ["To add a column, use this header", "Takes", "Meaning"], head)
        for row, field in enumerate((field for name, field in fields.items() if name not in stated), 1):
            guide.write_row(row, 0, [f"“{_header(field)}”", expects(field), field.description])
    return buffer.getvalue()


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def _header(field: Field) -> str:
    name = next(
        (alias for alias in field.aliases if "?" not in alias and " " in alias and field.field_type != "choice"),
        field.title,
    )
    unit = field.type.unit.spelling
    return f"{_capital(name)} ({unit})" if unit else _capital(name)


def _in_column_unit(field: Field, text: str) -> str | float:
    try:
        return (
            round(field.type.unit.from_si(read_quantity(text, field.type.unit)), 9)
            if field.field_type == "number"
            else text
        )
    except NotationError:
        return text
