"""Read the styles and the rich text of an ODS workbook."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from checker.readers.grids.workbooks.appearance import Font, Run, Style
from checker.readers.grids.xml_trees import parse_tree
from checker.sources import limits

_NUMBER_STYLES = ("number-style", "percentage-style", "text-style")
_CONDITION = re.compile(r"value\(\) *(<=|>=|!=|<>|<|>|=) *(-?[0-9.]+)")
_RAISED = re.compile(r"super|\+?[0-9.]*[1-9]")
_MOST_DIGITS = 30


class Styles:
    def __init__(self, styles_xml: bytes, content_xml: bytes) -> None:
        elements = [*_section(styles_xml, b"office:styles"), *_section(content_xml, b"office:automatic-styles")]
        self._numbers = {one.get("name", ""): one for one in elements if one.tag in _NUMBER_STYLES}
        self._styles = {(one.get("family", ""), one.get("name", "")): one for one in elements if one.tag == "style"}
        self._text_fonts = {name: self._style(kind, name).font for kind, name in self._styles if kind == "text"}
        # Every file defines styles that nothing uses, and looking for their cells would be slow.
        cells = {name: self._style(kind, name) for kind, name in self._styles if kind == "table-cell"}
        self.marked_cells = {name.encode(): style for name, style in cells.items() if not style.is_plain}
        if self.marked_cells:
            used = set(re.findall(rb"""style-name=["']([^"']*+)""", content_xml))
            self.marked_cells = {name: style for name, style in self.marked_cells.items() if name in used}
        fonts = [*self._text_fonts.values(), *(style.font for style in self.marked_cells.values())]
        self.has_marked_font = any(not font.is_plain for font in fonts)

    def runs(self, content: bytes) -> list[Run]:
        """The runs of a cell's paragraphs, without those of its comment."""
        runs = []
        for paragraph in parse_tree(b"<cell>%b</cell>" % content).iterfind("p"):
            runs += [*self._runs(paragraph, Font()), Run("\n")]
        return runs

    def _runs(self, element: Element, outer: Font) -> Iterator[Run]:
        font = self._text_fonts.get(element.get("style-name", ""), Font()).within(outer)
        if element.tag == "s":
            yield Run(" " * min(int(element.get("c", 1)), limits.QUANTITY_CHARACTERS), font)
        yield Run({"tab": "\t", "line-break": "\n"}.get(element.tag) or element.text or "", font)
        for child in element:
            if child.tag != "annotation":
                yield from self._runs(child, font)
            yield Run(child.tail or "", font)

    def _style(self, family: str, name: str) -> Style:
        font, number_style = Font(), ""
        for _ in range(limits.NESTING):
            element = self._styles.get((family, name))
            if element is None:
                break
            font = font.within(_font(element.find("text-properties")))
            number_style = number_style or element.get("data-style-name", "")
            name = element.get("parent-style-name", "")
        return Style(font, self._format_code(number_style))

    def _format_code(self, name: str) -> str:
        """A number style as Excel would write it."""
        element = self._numbers.get(name)
        if element is None:
            return ""
        sections = []
        for choice in element.iterfind("map"):
            if found := _CONDITION.fullmatch(choice.get("condition", "")):
                chosen = self._numbers.get(choice.get("apply-style-name", ""))
                code = "General" if chosen is None else _section_code(chosen)
                sections.append(f"[{found[1].replace('!=', '<>')}{found[2]}]{code}")
        return ";".join([*sections, _section_code(element)])


def _section(xml: bytes, tag: bytes) -> list[Element]:
    start = xml.find(b"<" + tag)
    if start < 0 or xml[xml.find(b">", start) - 1] == ord("/"):
        return []
    return list(parse_tree(xml[start : xml.index(b"</%b>" % tag, start)] + b"</%b>" % tag))


def _font(properties: Element | None) -> Font:
    about = {} if properties is None else properties.attrib
    lines = [about[key] for key in ("text-line-through-style", "text-line-through-type") if key in about]
    position = about.get("text-position")
    return Font("none" not in lines if lines else None, None if position is None else bool(_RAISED.match(position)))


def _section_code(style: Element) -> str:
    code = ""
    for part in style:
        if part.tag == "text":
            code += _escaped(part.text or "", style.tag == "percentage-style")
        elif part.tag == "number":
            code += _digits_code(part)
        elif part.tag in ("fraction", "scientific-number"):
            code += "General"
        elif part.tag == "text-content":
            code += "@"
    return code


def _digits_code(number: Element) -> str:
    least = min(int(number.get("min-integer-digits", 1)), _MOST_DIGITS)
    inserts = {int(one.get("position", 0)): one.text or "" for one in number.iterfind("embedded-text")}
    count = min(max(least, *(position + 1 for position in inserts), 1), _MOST_DIGITS)
    code = ""
    for position in reversed(range(count)):
        code += ("0" if position < least else "#") + _escaped(inserts.get(position, ""), False)
    thousands = f"{float(number.get('display-factor', 1)):,.0f}".count(",")
    return code + "," * thousands


def _escaped(text: str, is_percentage: bool) -> str:
    return "".join(sign if is_percentage and sign == "%" else f"\\{sign}" for sign in text)
