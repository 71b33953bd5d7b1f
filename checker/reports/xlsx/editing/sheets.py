"""What a sheet of the user's and a new one have in common: all but their rows."""

import posixpath
from collections.abc import Iterable, Iterator
from copy import deepcopy
from functools import cached_property
from xml.etree.ElementTree import Element

from checker.reports.xlsx.editing import note_boxes, notes
from checker.reports.xlsx.editing.package import LINKS, SPREADSHEET_TYPE, Link, Package
from checker.reports.xlsx.editing.ranges import read_range
from checker.reports.xlsx.editing.trees import Tree, as_utf8, link_id

# Excel offers to repair a sheet whose elements stand in any other order.
ORDER = (
    *("sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "sheetCalcPr", "sheetProtection"),
    *("protectedRanges", "scenarios", "autoFilter", "sortState", "dataConsolidate", "customSheetViews", "mergeCells"),
    *("phoneticPr", "conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins"),
    *("pageSetup", "headerFooter", "rowBreaks", "colBreaks", "customProperties", "cellWatches", "ignoredErrors"),
    *("smartTags", "drawing", "legacyDrawing"),
)
STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main"
_STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.vmlDrawing"


def links_namespace(tree: Tree) -> str:
    return _STRICT_LINKS if tree.namespace == STRICT else LINKS


class Sheet:
    """`tree` has all of the sheet's XML except the rows. `names` are the ranges that Excel defines for it by name."""

    def __init__(self, name: str, package: Package, part: str, tree: Tree) -> None:
        self.name, self._package, self._part, self._tree = name, package, part, tree
        self.names: dict[str, str] = {}
        self._notes: dict[notes.Place, str] = {}
        self._has_lost_notes = False

    def _child(self, tag: str) -> Element:
        return self._tree.child(tag, ORDER)

    def _linked(self, kind: str) -> list[Link]:
        return [link for link in self._package.links(self._part, kind) if link.part in self._package]

    def widen(self, column: int, width: float) -> None:
        """A run of columns that have one width is split around this one. If it was hidden, it is shown."""
        number, entries = column + 1, list[Element]()
        own = Element("col")
        for entry in self._child("cols"):
            first, last = int(entry.attrib["min"]), int(entry.attrib["max"])
            if first <= number <= last:
                own = deepcopy(entry)
                sides = ((first, number - 1), (number + 1, last))
                entries += (Element("col", entry.attrib, min=str(a), max=str(b)) for a, b in sides if a <= b)
            else:
                entries.append(entry)
        own.attrib.pop("hidden", None)
        own.attrib.update(min=str(number), max=str(number), width=f"{width + 0.71:.2f}", customWidth="1")
        self._child("cols")[:] = sorted([*entries, own], key=lambda entry: int(entry.attrib["min"]))

    @cached_property
    def _threads(self) -> set[notes.Place]:
        trees = (self._package.tree(link.part) for link in self._linked("threadedComment"))
        return {read_range(one.attrib["ref"])[:2] for tree in trees for one in tree.root if one.get("ref")}

    def note(self, row: int, column: int, text: str) -> bool:
        """It follows the user's own note. A cell with a threaded comment cannot have one, and False is returned."""
        if (row, column) in self._threads:
            return False
        earlier = self._notes.get((row, column))
        self._notes[row, column] = f"{earlier}\n\n{text}" if earlier else text
        return True

    def remove_notes(self) -> None:
        """Take out the notes that were written by `note` in an earlier run."""
        for link in self._linked("comments"):
            self._has_lost_notes |= notes.remove_our_notes(self._package.tree(link.part))

    def _save_notes(self, blocks: set[int]) -> None:
        if not (self._notes or self._has_lost_notes):
            return
        if not self._linked("comments"):
            content = notes.no_notes(self._tree.namespace)
            part = self._package.add(self._beside("comments{}.xml"), SPREADSHEET_TYPE.format("comments"), content)
            self._package.link(self._part, f"{links_namespace(self._tree)}/comments", part)
        link = self._linked("comments")[0]
        notes.add_notes(tree := self._package.edit(link.part), self._notes)
        texts = {place: notes.text_of(note) for place, note in notes.places(tree).items()}
        if not texts:
            self._package.unlink(self._part, link)
        self._save_boxes(texts, blocks)

    def _save_boxes(self, texts: dict[notes.Place, str], blocks: set[int]) -> None:
        named = self._child("legacyDrawing")
        link = next((link for link in self._linked("vmlDrawing") if link.id == link_id(named)), None)
        before = as_utf8(self._package.read(link.part)) if link else note_boxes.NO_BOXES
        drawing = note_boxes.with_boxes(before, texts, self._notes, blocks)
        if not note_boxes.has_shapes(drawing):
            self._tree.root.remove(named)
            if link:
                self._package.unlink(self._part, link)
        elif link:
            self._package.write(link.part, [drawing])
        else:
            part = self._package.add(self._beside("drawings/vmlDrawing{}.vml"), _DRAWING_TYPE, [drawing])
            # A strict workbook has no type of its own for this link.
            added = self._package.link(self._part, f"{LINKS}/vmlDrawing", part)
            named.attrib = {f"{self._tree.prefix_of(links_namespace(self._tree))}:id": added}

    def _beside(self, name: str) -> str:
        """A path in the folder above that of the sheets."""
        return posixpath.join(posixpath.dirname(posixpath.dirname(self._part)), name)

    def _write(self, rows: Iterable[bytes]) -> None:
        def pieces() -> Iterator[bytes]:
            name = f"{self._tree.prefix}sheetData".encode()
            before, after = self._tree.xml().split(b"<%b/>" % name)
            yield b"%b<%b>" % (before, name)
            yield from rows
            yield b"</%b>%b" % (name, after)

        self._package.write(self._part, pieces())
