"""Read the styles and the rich text of an XLSX workbook."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from xml.etree.ElementTree import Element

from checker.readers.grids.workbooks.appearance import Font, Run, Style
from checker.readers.grids.workbooks.number_formats import BUILT_IN
from checker.readers.grids.workbooks.packages import Package
from checker.readers.grids.xml_trees import parse_tree

_STRINGS = re.compile(rb"<(\w{1,40}:|)sst[\s>]")
_STRIKE = re.compile(rb"""strike(?=[\s/>])(?!\s+val=["'](?:0|false))""")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


@dataclass(frozen=True, slots=True)
class Styles:
    # By number. Plain styles are left out.
    cells: dict[int, Style] = field(default_factory=dict)
    # The font of each format that a condition can apply.
    conditional: list[Font] = field(default_factory=list)

    @property
    def has_marked_font(self) -> bool:
        return any(not style.font.is_plain for style in self.cells.values())


def read_styles(package: Package) -> Styles:
    part = package.shared_part("styles")
    if part is None:
        return Styles()
    root = package.tree(part)
    fonts = dict(enumerate(map(_font, root.iterfind("fonts//font"))))
    written = root.iterfind("numFmts/numFmt")
    formats = BUILT_IN | {int(one.get("numFmtId", -1)): one.get("formatCode", "") for one in written}
    styles = [
        Style(fonts.get(int(one.get("fontId", 0)), Font()), formats.get(int(one.get("numFmtId", 0)), ""))
        for one in _children(root.find("cellXfs"))
    ]
    conditional = [_font(one.find("font")) for one in _children(root.find("dxfs"))]
    return Styles({number: style for number, style in enumerate(styles) if not style.is_plain}, conditional)


def _children(parent: Element | None) -> list[Element]:
    """Some programs wrap an element in alternatives, of which one counts."""
    children = [] if parent is None else list(parent)
    return [child[-1][0] if child.tag == "AlternateContent" else child for child in children]


def has_marked_run(xml: bytes) -> bool:
    return b"superscript" in xml or bool(_STRIKE.search(xml))


def read_rich_strings(package: Package, styles: Styles) -> dict[int, tuple[Run, ...]]:
    """The shared strings, by number, whose runs may strike or raise text, or undo a cell font that does."""
    part = package.shared_part("sharedStrings")
    xml = package.read(part) if part else b""
    every_run_counts = styles.has_marked_font
    if not (every_run_counts or has_marked_run(xml)) or b"rPr" not in xml or not (root := _STRINGS.search(xml)):
        return {}
    items = re.split(rb"<%bsi(?:\s[^<>]*+|/|)>" % root[1], xml)[1:]
    return {
        number: runs_in(item.partition(b"</%bsi>" % root[1])[0])
        for number, item in enumerate(items)
        if b"rPr" in item and (every_run_counts or has_marked_run(item))
    }


@lru_cache(maxsize=1024)
def runs_in(content: bytes) -> tuple[Run, ...]:
    """The runs within a string's element. A run that has a font takes nothing from the cell's."""
    runs = []
    for child in parse_tree(b"<si>%b</si>" % content):
        if child.tag == "t":
            runs.append(Run(_unescaped(child.text or "")))
        elif child.tag == "r":
            font = child.find("rPr")
            own = Font() if font is None else _font(font).within(Font(False, False))
            runs.append(Run(_unescaped(child.findtext("t", "")), own))
    return tuple(runs)


def _unescaped(text: str) -> str:
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def _font(font: Element | None) -> Font:
    if font is None:
        return Font()
    strike, position = font.find("strike"), font.find("vertAlign")
    return Font(
        None if strike is None else strike.get("val") not in ("0", "false"),
        None if position is None else position.get("val") == "superscript",
    )
