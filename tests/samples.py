"""Synthetic inputs that several test files start from."""

from pathlib import Path

import openpyxl
import yaml

import checker

ROOT = Path(__file__).parent.parent
SPECIMENS = ROOT / "specimens"

# A class A line that meets Table 5.
SOUND = {
    "class": "A",
    "service": "hot",
    "pipe": {"size": "NPS 6", "schedule": "40", "material": "carbon steel"},
    "porous": {
        "material": "rock wool",
        "thickness": "50 mm",
        "stiffness": "1.5 MN/m3",
        "flow_resistivity": "45 kPa s/m2",
    },
    "cladding": {"material": "stainless steel", "thickness": "0.6 mm"},
    "seal": {"thickness": "3 mm", "width": "50 mm"},
}
HEADER = (
    "Line No.,Acoustic Class,Size (NPS),Schedule,Pipe Material,Insulation Material,Insulation Thickness (mm),"
    "Stiffness (MN/m3),Flow Resistivity (kPa s/m2),Cladding Material,Cladding Thickness (mm),Seal Thickness (mm),"
    "Seal Width (mm)"
)
_CELLS = {"class": "A", "size": "6", "schedule": "40", "pipe": "CS", "material": "rock wool", "thickness": "50"}
_CELLS |= {"stiffness": "1.5", "resistivity": "45", "cladding": "SS", "sheet": "0.6", "seal": "3", "width": "50"}


def row(name, **cells):
    """The sound line as a row under HEADER. `letter` is its class."""
    cells["class"] = cells.pop("letter", "A")
    return ",".join([name, *(_CELLS | cells).values()])


def table(*rows):
    return "\n".join([HEADER, *rows]) + "\n"


def save_workbook(name, **sheets):
    """Each sheet is its rows, as lists or as text with commas, and its merged ranges."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, (rows, merged) in sheets.items():
        sheet = book.create_sheet(title)
        for cells in rows:
            sheet.append([cell or None for cell in cells.split(",")] if isinstance(cells, str) else cells)
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(name)
    return name


def spec(*lines, **sections):
    """A document whose lines are the sound one, but for what each states."""
    numbered = [{"id": f"L{number}", **line} for number, line in enumerate(lines, 1)]
    return {"kind": "insulation-spec", "defaults": SOUND, **sections, "lines": numbered}


def spec_text(*lines, **sections):
    return yaml.safe_dump(spec(*lines, **sections), sort_keys=False, allow_unicode=True)


def checked(*lines, **sections):
    return checker.check_data(spec(*lines, **sections))


def verdicts(result):
    return {subject.id: subject.verdict for subject in result.subjects}


def failed(result):
    return [finding.rule for finding in result.findings if (finding.outcome, finding.level) == ("fail", "shall")]


def missing(result):
    return sorted({field for finding in result.findings if finding.level == "shall" for field in finding.missing})


def errors(result):
    return [str(problem) for problem in result.errors]


def changes(diff):
    """For each changed line, each field's text before and after."""
    return {line.id: {one.name: (one.before.text, one.after.text) for one in line.changes} for line in diff.changed}


def concerns(diff):
    return [(concern.severity, concern.message, *concern.subjects) for concern in diff.concerns]
