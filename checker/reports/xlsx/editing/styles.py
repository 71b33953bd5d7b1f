"""The styles of a workbook. New ones are added at the end, so that every cell keeps its own."""

from collections.abc import Hashable
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from checker.reports.xlsx.editing.errors import CannotEditError
from checker.reports.xlsx.editing.trees import Tree

_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles")
_PLAIN = {"numFmtId": "0", "fontId": "0", "fillId": "0", "borderId": "0"}
_MOST_STYLES = 65_000
# Lower numbers are those of the built-in number formats.
_FIRST_NUMBER_FORMAT = 164


class Style(NamedTuple):
    """The whole look of a cell. Colours are written RRGGBB. `rule` is the weight and colour of a line below it.

    `quoted` keeps Excel from making a formula of the text when someone edits the cell.
    """

    font: str = "Arial"
    size: float = 10
    bold: bool = False
    struck: bool = False
    underlined: bool = False
    ink: str = ""
    fill: str = ""
    rule: tuple[str, str] | None = None
    wrap: bool = False
    vertical: str = "top"
    number_format: str = ""
    quoted: bool = False


class Styles:
    """Its lists are known by their names in the file: "fonts", "fills", "cellXfs" and so on."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._numbers: dict[str, dict[Hashable, int]] = {}
        self._of_style: dict[Style, int] = {}
        for name, first in _first_entries().items():
            if not len(entries := self.entries(name)):
                entries.extend(first)
                entries.set("count", str(len(first)))
        # Excel draws the second fill as grey dots, whatever it says.
        if len(self.entries("fills")) == 1:
            self.add("fills", _first_entries()["fills"][1])

    def entries(self, name: str) -> Element:
        return self._tree.child(name, _ORDER)

    def add(self, name: str, entry: Element) -> int:
        entries = self.entries(name)
        if len(entries) >= _MOST_STYLES:
            raise CannotEditError("it has as many styles as Excel allows")
        entries.append(entry)
        entries.set("count", str(len(entries)))
        return len(entries) - 1

    def number_in(self, name: str, entry: Element) -> int:
        """The number of an entry like this one, which is added if there is none."""
        if name not in self._numbers:
            self._numbers[name] = {}
            for number, one in enumerate(self.entries(name)):
                self._numbers[name].setdefault(_content(one), number)
        numbers, content = self._numbers[name], _content(entry)
        if content not in numbers:
            numbers[content] = self.add(name, entry)
        return numbers[content]

    def number(self, style: Style) -> int:
        if style not in self._of_style:
            self._of_style[style] = self.number_in("cellXfs", self._entry(style))
        return self._of_style[style]

    def _entry(self, style: Style) -> Element:
        numbers = {
            "numFmtId": self._number_format(style.number_format) if style.number_format else 0,
            "fontId": self.number_in("fonts", _font(style)),
            "fillId": self.number_in("fills", solid_fill(style.fill)) if style.fill else 0,
            "borderId": self.number_in("borders", _border(style.rule)),
            "xfId": 0,
        }
        flags = ["applyNumberFormat", "applyFont", "applyFill", "applyBorder", "applyAlignment"]
        if style.quoted:
            flags.append("quotePrefix")
        entry = Element("xf", {name: str(number) for name, number in numbers.items()} | dict.fromkeys(flags, "1"))
        alignment = SubElement(entry, "alignment", horizontal="left", vertical=style.vertical)
        if style.wrap:
            alignment.set("wrapText", "1")
        return entry

    def _number_format(self, code: str) -> int:
        known = {one.get("formatCode"): int(one.attrib["numFmtId"]) for one in self.entries("numFmts")}
        if code not in known:
            taken = [int(one.attrib["numFmtId"]) for one in self._tree.root.iter("numFmt")]
            known[code] = max([_FIRST_NUMBER_FORMAT - 1, *taken]) + 1
            self.add("numFmts", Element("numFmt", numFmtId=str(known[code]), formatCode=code))
        return known[code]


def _content(entry: Element) -> Hashable:
    """A style that has its own fill back must match what it was, with or without applyFill."""
    stated = frozenset(pair for pair in entry.items() if pair[0] != "applyFill")
    return entry.tag, stated, tuple(map(_content, entry))


def _first_entries() -> dict[str, list[Element]]:
    """What each list must start with."""
    fills = [Element("fill"), Element("fill")]
    for fill, pattern in zip(fills, ("none", "gray125"), strict=True):
        SubElement(fill, "patternFill", patternType=pattern)
    return {
        "fonts": [_font(Style("Calibri", 11))],
        "fills": fills,
        "borders": [_border(None)],
        "cellStyleXfs": [Element("xf", _PLAIN)],
        "cellXfs": [Element("xf", _PLAIN, xfId="0")],
        "cellStyles": [Element("cellStyle", name="Normal", xfId="0", builtinId="0")],
    }


def _font(style: Style) -> Element:
    font = Element("font")
    for tag, is_on in (("b", style.bold), ("strike", style.struck), ("u", style.underlined)):
        if is_on:
            SubElement(font, tag)
    SubElement(font, "sz", val=f"{style.size:g}")
    if style.ink:
        SubElement(font, "color", rgb=f"FF{style.ink}")
    SubElement(font, "name", val=style.font)
    SubElement(font, "family", val="2")
    return font


def solid_fill(colour: str) -> Element:
    fill = Element("fill")
    pattern = SubElement(fill, "patternFill", patternType="solid")
    SubElement(pattern, "fgColor", rgb=f"FF{colour}")
    SubElement(pattern, "bgColor", indexed="64")
    return fill


def _border(rule: tuple[str, str] | None) -> Element:
    border = Element("border")
    if rule:
        SubElement(SubElement(border, "bottom", style=rule[0]), "color", rgb=f"FF{rule[1]}")
    return border
