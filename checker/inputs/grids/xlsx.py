"""Find the errors and the formulas with no value in an XLSX workbook, by a byte search that skips all other cells."""

import posixpath
import re
from functools import cache
from xml.etree import ElementTree
from zipfile import ZipFile

from checker import limits
from checker.inputs.grids.archives import attributes, too_many_cells
from checker.inputs.grids.grid import Cell
from checker.inputs.grids.omissions import UNCALCULATED, Omissions, damaged, error_cell, not_a_workbook
from checker.problems import Location

_INDEX_BYTES = 20 * limits.MEGABYTE
_SHEET_DATA = re.compile(rb"<(\w{1,40}:|)sheetData[\s>]")
_REFERENCE = re.compile(rb"\$?([A-Za-z]{1,7})\$?([1-9][0-9]{0,9})")


def find_omissions(archive: ZipFile, where: Location) -> dict[str, Omissions]:
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def elements(part: str, name: str) -> list[dict[str, str]]:
        if part.lower() not in parts or not part.endswith((".xml", ".rels")):
            raise not_a_workbook(where)
        if archive.getinfo(parts[part.lower()]).file_size > _INDEX_BYTES:
            raise damaged(where)
        found = ElementTree.fromstring(archive.read(parts[part.lower()])).iterfind(f".//{{*}}{name}")
        return [{key.rpartition("}")[2]: value for key, value in element.items()} for element in found]

    book = "xl/workbook.xml"
    if book not in parts:
        roots = [link["Target"] for link in elements("_rels/.rels", "Relationship") if "workbook" in link["Target"]]
        book = roots[0].lstrip("/") if roots else book
    sheets = elements(book, "sheet")
    folder, name = posixpath.split(book)
    links = elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    targets = {link["Id"]: posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/") for link in links}
    # Programs that cannot calculate store 0 for every formula, and ask the spreadsheet to calculate on opening.
    stale = any(setting.get("fullCalcOnLoad") in ("1", "true") for setting in elements(book, "calcPr"))
    found, seen, cells = {}, set(), 0
    for sheet in sheets:
        if not sheet.get("id"):
            continue
        target = targets[sheet["id"]].lower()
        if target in seen:
            raise damaged(where)
        seen.add(target)
        xml = archive.read(parts.get(target) or parts[target.removeprefix("xl/")])
        if start := _SHEET_DATA.search(xml):
            cells += xml.count(b"</%bc>" % start[1])
            if cells > limits.WORKBOOK_CELLS:
                raise too_many_cells(where)
            found[sheet["name"]] = Omissions(_unreadable_cells(xml, start[1], stale))
    return found


def _unreadable_cells(xml: bytes, prefix: bytes, stale: bool) -> dict[tuple[int, int], Cell]:
    def pattern(source: bytes) -> re.Pattern[bytes]:
        return re.compile(source.replace(b"~", prefix), re.DOTALL)

    value = rb"(?!0<)[^<]" if stale else rb"[^<]"
    formula = rb"<~f(?:\s[^<>]*?)?(?:/>|(?<!/)>[^<]*+</~f>)(?!\s*<~v>%b)" % value
    signs = [found.start() for sign in (b'"e"', b"'e'", formula) for found in pattern(sign).finditer(xml)]
    whole_cell = pattern(rb"<~c(\s[^<>]*+|)(?<!/)>(.*)")
    stored_value = pattern(rb"<~v(?:\s[^<>]*?)?(?:/>|>([^<]*+))")
    cells: dict[tuple[int, int], Cell] = {}
    places: dict[int, tuple[int, int]] = {}
    end = 0
    for sign in sorted(signs):
        if sign < end:
            continue
        start = xml.rfind(b"<%bc" % prefix, end, sign)
        end = xml.find(b"</%bc>" % prefix, sign)
        if end < 0:
            break
        if start < 0 or not (found := whole_cell.match(xml, start, end)) or b"</%bc>" % prefix in found[2]:
            end = sign
            continue
        about, stored = attributes(found[1]), stored_value.search(found[2])
        text = stored and (stored[1] or b"")
        if about.get(b"t") == b"e":
            cell = error_cell((text or b"").decode(errors="replace"))
        elif b"<%bf" % prefix in found[2] and _lacks_value(about.get(b"t"), text, stale):
            cell = UNCALCULATED
        else:
            continue
        if b"r" not in about and not places:
            places = _counted_places(xml, pattern(rb"<~(row|c)(?=[\s/>])([^<>]*+)>"))
        cells[_place(about[b"r"]) if b"r" in about else places[start]] = cell
    return cells


def _lacks_value(kind: bytes | None, stored: bytes | None, stale: bool) -> bool:
    if kind in (b"str", b"inlineStr"):
        return kind == b"str" and stored is None
    return not stored or (stale and stored == b"0" and kind in (None, b"n"))


def _counted_places(xml: bytes, tags: re.Pattern[bytes]) -> dict[int, tuple[int, int]]:
    """The place of each cell by its offset, for the few programs that leave references out."""
    places = {}
    row = column = -1
    for tag in tags.finditer(xml):
        reference = attributes(tag[2]).get(b"r")
        if tag[1] == b"row":
            row, column = max(int(reference) - 1, 0) if reference else row + 1, -1
        else:
            column = _place(reference)[1] if reference else column + 1
            places[tag.start()] = (max(row, 0), column)
    return places


def _place(reference: bytes) -> tuple[int, int]:
    found = _REFERENCE.fullmatch(reference)
    if not found:
        raise ValueError("not a cell reference")
    return int(found[2]) - 1, _column_number(found[1].upper()) - 1


@cache
def _column_number(letters: bytes) -> int:
    return _column_number(letters[:-1]) * 26 + letters[-1] - ord("A") + 1 if letters else 0
