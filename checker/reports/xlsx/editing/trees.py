"""The XML of a part as a tree, which is written back with the prefixes and namespaces that it had."""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

from checker.sources.files import marked_encoding

DECLARATION = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
_DECLARED = re.compile(rb"""<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
# What XML cannot hold, and an underscore that a spreadsheet would take for the start of such a code.
_CODED = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Tree:
    """Elements that have the root's prefix are named without it. One that has none, where the root has, is ":name"."""

    def __init__(self, xml: bytes) -> None:
        builder, parser = TreeBuilder(), expat.ParserCreate()
        parser.StartDoctypeDeclHandler = _refuse_entities
        parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
        parser.CharacterDataHandler = builder.data
        parser.Parse(as_utf8(xml), True)
        self.root = builder.close()
        self.prefix = self.root.tag[: self.root.tag.find(":") + 1]
        self.namespace = self.root.attrib[f"xmlns:{self.prefix[:-1]}" if self.prefix else "xmlns"]
        self._rename(self.prefix, ":")

    def xml(self) -> bytes:
        self._rename(":", self.prefix)
        text = tostring(self.root, encoding="unicode").replace("\r", "&#13;").replace(" />", "/>")
        self._rename(self.prefix, ":")
        return DECLARATION + text.encode()

    def _rename(self, dropped: str, added: str) -> None:
        if self.prefix:
            for element in self.root.iter():
                if element.tag.startswith(dropped):
                    element.tag = element.tag.removeprefix(dropped)
                elif ":" not in element.tag:
                    element.tag = added + element.tag

    def child(self, tag: str, order: Sequence[str]) -> Element:
        """The root's child of this name. If there is none, it is made where the schema's `order` puts it."""
        if (found := self.root.find(tag)) is None:
            before = order[: order.index(tag)]
            at = max((at + 1 for at, one in enumerate(self.root) if one.tag.rpartition(":")[2] in before), default=0)
            self.root.insert(at, found := Element(tag))
        return found

    def prefix_of(self, namespace: str) -> str:
        """The prefix that the root declares for a namespace. It is declared if need be."""
        for name, value in self.root.items():
            if name.startswith("xmlns:") and value == namespace:
                return name.removeprefix("xmlns:")
        prefix = "r"
        while f"xmlns:{prefix}" in self.root.attrib:
            prefix += "r"
        self.root.set(f"xmlns:{prefix}", namespace)
        return prefix


def _refuse_entities(*_: object) -> None:
    raise ValueError("a document type could define entities")


def as_utf8(xml: bytes) -> bytes:
    declared = _DECLARED.match(xml)
    encoding = marked_encoding(xml) or (declared[1].decode().lower() if declared else "utf-8")
    if encoding == "utf-8":
        return xml
    return re.sub(r"\A<\?xml[^>]*>\s*", "", xml.decode(encoding)).encode()


def link_id(element: Element) -> str:
    """Its r:id, whatever the prefix."""
    return next((value for name, value in element.items() if name.endswith(":id") and name != "xmlns:id"), "")


def is_set(element: Element, flag: str) -> bool:
    return element.get(flag) in ("1", "true")


def coded(text: str) -> str:
    """The text as a spreadsheet stores it."""
    return _CODED.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def decoded(text: str) -> str:
    return re.sub("_x([0-9A-Fa-f]{4})_", lambda found: chr(int(found[1], 16)), text)
