"""The boxes of notes. They share a drawing with controls such as buttons, and it is often not well-formed XML."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import count

from checker.reports.xlsx.editing.notes import Place
from checker.reports.xlsx.editing.ranges import MOST_COLUMNS, MOST_ROWS

NO_BOXES = b"<xml>\n</xml>\n"
_NAMESPACES = {
    b"v": b"urn:schemas-microsoft-com:vml",
    b"o": b"urn:schemas-microsoft-com:office:office",
    b"x": b"urn:schemas-microsoft-com:office:excel",
}
_ROOT = re.compile(rb"<xml\b([^<>]*?)(/?)>")
_SHAPE = re.compile(rb"<((?:\w+:)?shape)\s[^<>]*+(?<!/)>.*?</\1\s*>\s*", re.DOTALL)
_ANY_SHAPE = re.compile(rb"<(?:\w+:)?(?:shape|rect|roundrect|oval|line|polyline|curve|arc|image|group)[\s/>]")
_IS_A_NOTE = re.compile(rb"""ObjectType\s*=\s*["']Note""")
_ROW, _COLUMN = (re.compile(rb"<(?:\w+:)?%b>\s*([0-9]+)" % name) for name in (b"Row", b"Column"))
_ANCHOR = re.compile(rb"(<(?:\w+:)?Anchor>)((?:\s*[0-9]+\s*,){7}\s*[0-9]+)")
_BLOCKS = re.compile(rb"""(<(?:\w+:)?idmap\s[^<>]*?data\s*=\s*["'])([^"']*)""")
# Each drawing takes the ids of its shapes from blocks of this size, which no other drawing has.
_BLOCK = 1024
_LAYOUT = b'<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data=""/></o:shapelayout>\n'
_TYPE = (
    b'<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">'
    b'<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>\n'
)
_BOX = (
    b'<v:shape id="_x0000_s%d" type="#_x0000_t202" style="position:absolute;margin-left:60pt;margin-top:2pt;'
    b'width:270pt;height:%dpt;z-index:1;visibility:hidden" fillcolor="#ffffe1" o:insetmode="auto">'
    b'<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>'
    b'<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>'
    b'<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/>'
    b"<x:Anchor>%d, 15, %d, 2, %d, 15, %d, 4</x:Anchor><x:AutoFill>False</x:AutoFill>"
    b"<x:Row>%d</x:Row><x:Column>%d</x:Column></x:ClientData></v:shape>\n"
)
_COLUMNS_WIDE = 5
_CHARACTERS_WIDE = 52
_LINE_POINTS = 12


def blocks_in(drawing: bytes) -> set[int]:
    declared = (int(number) for _, numbers in _BLOCKS.findall(drawing) for number in re.findall(rb"[0-9]+", numbers))
    return {*declared, *(number // _BLOCK for number in _ids_in(drawing))}


def _ids_in(drawing: bytes) -> set[int]:
    return set(map(int, re.findall(rb"_x0000_s([0-9]+)", drawing)))


def has_shapes(drawing: bytes) -> bool:
    return bool(_ANY_SHAPE.search(drawing))


def with_boxes(drawing: bytes, texts: Mapping[Place, str], longer: Collection[Place], blocks: set[int]) -> bytes:
    """The drawing with one box for each note. Notes that are now `longer` get room. `blocks` are those in use."""
    without = dict(texts)

    def kept(shape: re.Match[bytes]) -> bytes:
        row, column = _ROW.search(shape[0]), _COLUMN.search(shape[0])
        if not (_IS_A_NOTE.search(shape[0]) and row and column):
            return shape[0]
        if (text := without.pop(place := (int(row[1]), int(column[1])), None)) is None:
            return b""
        return _ANCHOR.sub(lambda anchor: _enlarged(anchor, text), shape[0]) if place in longer else shape[0]

    drawing = _SHAPE.sub(kept, drawing)
    if not without:
        return drawing
    ids = _free_ids(drawing, blocks)
    boxes = [_box(next(ids), place, text) for place, text in without.items()]
    return _with_shapes(drawing, boxes)


def _lines(text: str) -> int:
    return 1 + sum(len(line) // _CHARACTERS_WIDE + 1 for line in text.split("\n"))


def _enlarged(anchor: re.Match[bytes], text: str) -> bytes:
    """Its numbers are the left, top, right and bottom, each as a cell and an offset within it."""
    numbers = [int(number) for number in anchor[2].split(b",")]
    numbers[4] = max(numbers[4], min(numbers[0] + _COLUMNS_WIDE, MOST_COLUMNS - 1))
    numbers[6] = max(numbers[6], min(numbers[2] + _lines(text), MOST_ROWS - 1))
    return anchor[1] + b", ".join(b"%d" % number for number in numbers)


def _box(number: int, place: Place, text: str) -> bytes:
    (row, column), lines = place, _lines(text)
    left, top = min(column + 1, MOST_COLUMNS - 1 - _COLUMNS_WIDE), min(row, MOST_ROWS - 1 - lines)
    return _BOX % (number, lines * _LINE_POINTS, left, top, left + _COLUMNS_WIDE, top + lines, row, column)


def _free_ids(drawing: bytes, blocks: set[int]) -> Iterator[int]:
    taken = _ids_in(drawing)
    own = sorted(blocks_in(drawing))
    while True:
        block = own.pop(0) if own else next(number for number in count(1) if number not in blocks)
        blocks.add(block)
        yield from (number for number in range(block * _BLOCK + 1, (block + 1) * _BLOCK) if number not in taken)


def _with_shapes(drawing: bytes, shapes: Iterable[bytes]) -> bytes:
    if not (root := _ROOT.search(drawing)):
        raise ValueError("not a drawing")
    declared = root[1]
    for prefix, namespace in _NAMESPACES.items():
        if not (found := re.search(rb"""xmlns:%b\s*=\s*["']([^"']*)""" % prefix, declared)):
            declared += b' xmlns:%b="%b"' % (prefix, namespace)
        elif found[1] != namespace:
            raise ValueError("a prefix has another meaning")
    own = b"" if root[2] else drawing[root.end() : drawing.rindex(b"</xml")]
    layout = b"" if _BLOCKS.search(own) else _LAYOUT
    shape_type = b"" if re.search(rb"""id\s*=\s*["']_x0000_t202""", own) else _TYPE
    whole = b"".join((drawing[: root.start()], b"<xml%b>" % declared, layout, own, shape_type, *shapes, b"</xml>\n"))
    blocks = b",".join(b"%d" % block for block in sorted(blocks_in(whole)))
    return _BLOCKS.sub(lambda found: found[1] + blocks, whole, count=1)
