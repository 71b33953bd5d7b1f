"""A fault in a system is blamed on the lines that use it, wherever the system stands. All data here is synthetic."""

import json
import re
from io import BytesIO

import openpyxl
import pytest
import yaml

import checker
from tests.samples import SOUND

DEFAULTS = yaml.safe_dump({"defaults": SOUND})
SYSTEMS = "systems:\n  faulty: {porous: {thickness: thick}}\n"
# The last line has an error of its own, so a report that guesses from line numbers takes it for the owner of both.
LINES = "lines:\n  - {id: first, system: faulty}\n  - {id: middle}\n  - {id: last, seal: {width: wide}}\n"
KIND = "kind: insulation-spec\n"
TABLE = "Line No.,Insulation System,Seal Width (mm)\nfirst,faulty,50\nmiddle,,50\nlast,,wide\n"
PROJECTS = {
    "systems before lines": {"a.yaml": KIND + DEFAULTS + SYSTEMS + LINES},
    "systems after lines": {"a.yaml": KIND + DEFAULTS + LINES + SYSTEMS},
    "systems in the project": {"acoustilint.yaml": DEFAULTS + SYSTEMS, "a.yaml": KIND + LINES},
    "lines in a table": {"acoustilint.yaml": DEFAULTS + SYSTEMS, "a.csv": TABLE},
}


@pytest.fixture(params=PROJECTS)
def result(request, write):
    for name, text in PROJECTS[request.param].items():
        write(name, text)
    return checker.check(".")


def blamed(rows, word):
    """The ids of the rows, each a list of texts, that show the error about this word."""
    rows = [cells for cells in rows if any(f"'{word}'" in cell for cell in cells)]
    return {name for name in ("first", "middle", "last") for cells in rows if name in cells}


def test_json(result):
    errors = json.loads(checker.render(result, "json"))["errors"]
    assert [error["subjects"] for error in errors if "'thick'" in error["message"]] == [["first"]]
    assert [error["subjects"] for error in errors if "'wide'" in error["message"]] == [["last"]]


def test_html(result):
    page = checker.render(result, "html").replace("&#39;", "'")
    rows = [[text.strip() for text in re.split("<[^>]*>", row)] for row in re.findall("(?s)<tr.*?</tr>", page)]
    assert blamed(rows, "thick") == {"first"}
    assert blamed(rows, "wide") == {"last"}


def test_xlsx(result):
    book = openpyxl.load_workbook(BytesIO(checker.render(result, "xlsx")))
    rows = [[str(cell) for cell in row] for sheet in book for row in sheet.values]
    assert blamed(rows, "thick") == {"first"}
    assert blamed(rows, "wide") == {"last"}
