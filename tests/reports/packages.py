"""A contractor's synthetic workbook, and a check of what makes Excel offer to repair a package."""

import io
import posixpath
import re
import struct
import zlib
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter

from tests.samples import HEADER, row

LINES = "xl/worksheets/sheet2.xml"
# The table has its header in row 3, and ends at column M. Class A needs 50 mm, so G5 fails. I6 is missing.
ROWS = [row("L-1"), row("L-2", thickness="40"), row("L-3", resistivity=""), row("L-4", thickness="30")]
VERDICTS = {"L-1": "pass", "L-2": "fail", "L-3": "incomplete", "L-4": "fail"}
# From the schema of ECMA-376, part 1.
ORDERS = {
    "worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection "
    "protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr "
    "conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks "
    "colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF picture "
    "oleObjects controls webPublishItems tableParts extLst",
    "workbook": "fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups "
    "externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches extLst",
    "styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
}


def picture() -> io.BytesIO:
    def chunk(content):
        return struct.pack(">I", len(content) - 4) + content + struct.pack(">I", zlib.crc32(content))

    size = struct.pack(">IIBBBBB", 60, 30, 8, 0, 0, 0, 0)
    chunks = (b"IHDR" + size, b"IDAT" + zlib.compress((b"\0" + b"\x80" * 60) * 30), b"IEND")
    return io.BytesIO(b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, chunks)))


def contractors_workbook(path="list.xlsx", change=lambda book, sheet: None) -> Path:
    with xlsxwriter.Workbook(str(path)) as book:
        cover, sheet = book.add_worksheet("Cover"), book.add_worksheet("Lines")
        cover.write("A1", "Unit 10", book.add_format({"font_size": 20}))
        cover.write_formula("A2", "=COUNTA(Lines!A4:A7)", None, 4)
        cover.insert_image("C1", "logo.png", {"image_data": picture()})
        chart = book.add_chart({"type": "column"})
        chart.add_series({"values": "=Lines!$G$4:$G$7"})
        cover.insert_chart("A6", chart)
        sheet.merge_range("A1:M1", "Insulation schedule", book.add_format({"bold": True}))
        sheet.write_row("A3", HEADER.split(","), book.add_format({"bold": True, "bg_color": "#CCCCCC"}))
        own = {"font_name": "Courier New", "italic": True, "border": 2, "num_format": "0.0", "bg_color": "#FFFF00"}
        for at, cells in enumerate(ROWS, 3):
            for column, text in enumerate(cells.split(",")):
                sheet.write(at, column, int(text) if text.isdigit() else text)
        sheet.write("G5", 40, book.add_format(own))
        sheet.write_formula("G7", "=G4-20", None, 30)
        sheet.set_column("A:M", 17)
        sheet.set_row(3, 30)
        sheet.freeze_panes(3, 1)
        sheet.print_area("A1:M7")
        sheet.repeat_rows(2)
        sheet.set_landscape()
        sheet.data_validation("B4:B7", {"validate": "list", "source": ["A", "B", "C"]})
        sheet.conditional_format("C4:C7", {"type": "data_bar"})
        book.define_name("Thicknesses", "=Lines!$G$4:$G$7")
        change(book, sheet)
    return Path(path)


def parts_of(path) -> dict[str, bytes]:
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, change) -> Path:
    """`change` edits the parts in place."""
    change(parts := parts_of(path))
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return Path(path)


def substitute(parts, name, pattern, new):
    parts[name], number = re.subn(pattern, new, parts[name], flags=re.DOTALL)
    assert number


def attach(parts, owner, name, link_type, content_type, content=b"<a/>"):
    """Add a part, with a link from `owner`."""
    links = posixpath.join(posixpath.dirname(owner), "_rels", f"{posixpath.basename(owner)}.rels")
    link = f'<Relationship Id="own{len(parts)}" Type="{link_type}" Target="/{name}"/></Relationships>'
    substitute(parts, links, b"</Relationships>", link.encode())
    entry = f'<Override PartName="/{name}" ContentType="{content_type}"/></Types>'
    substitute(parts, "[Content_Types].xml", b"</Types>", entry.encode())
    parts[name] = content


def local(element):
    return element.tag.rpartition("}")[2]


def assert_sound(path):
    parts = parts_of(path)
    trees = {name: ElementTree.fromstring(parts[name]) for name in parts if name.endswith((".xml", ".rels", ".vml"))}
    types = trees["[Content_Types].xml"]
    overrides = [entry.get("PartName")[1:] for entry in types if local(entry) == "Override"]
    assert len(set(overrides)) == len(overrides)
    assert set(overrides) <= set(parts)
    assert {name.rpartition(".")[2] for name in set(parts) - set(overrides)} <= {e.get("Extension") for e in types}
    linked = set()
    for name in (name for name in trees if name.endswith(".rels")):
        folder = posixpath.dirname(posixpath.dirname(name))
        targets = (link.get("Target") for link in trees[name] if link.get("TargetMode") != "External")
        linked |= {posixpath.normpath(posixpath.join("/", folder, target))[1:] for target in targets}
    assert linked == {name for name in parts if not name.endswith((".rels", "].xml"))}
    styles = trees["xl/styles.xml"]
    assert all(int(one.get("count", len(one))) == len(one) for one in styles if local(one) != "tableStyles")
    for name, tree in trees.items():
        if order := ORDERS.get(local(tree), "").split():
            places = [order.index(local(child)) for child in tree if local(child) != "AlternateContent"]
            assert places == sorted(places)
        if local(tree) == "worksheet":
            _assert_sound_sheet(
                tree, len(styles.find("{*}cellXfs")), trees.get(name.replace("s/", "s/_rels/") + ".rels")
            )
    shapes = [one for name in parts if name.endswith(".vml") for one in re.findall(rb'id="(_x0000_s\d+)', parts[name])]
    assert len(set(shapes)) == len(shapes)
    notes = sum(len(tree.findall("*/{*}comment")) for tree in trees.values())
    assert notes == sum(content.count(b'ObjectType="Note"') for content in parts.values())


def _assert_sound_sheet(sheet, styles, links):
    cells = sheet.findall("*/*/{*}c[@r]")
    places = [
        (int(number), len(letters), letters)
        for letters, number in (re.split(r"(?<=\D)(?=\d)", c.get("r")) for c in cells)
    ]
    assert places == sorted(set(places))
    assert all(int(cell.get("s", 0)) < styles for cell in cells)
    runs = [(int(one.get("min")), int(one.get("max"))) for one in sheet.findall("*/{*}col")]
    assert all(before[1] < after[0] for before, after in pairwise(runs))
    used = {value for one in sheet.iter() for key, value in one.items() if key.endswith("relationships}id")}
    assert used <= {link.get("Id") for link in ([] if links is None else links)}
