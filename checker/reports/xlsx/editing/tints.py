"""A fill that is laid over a cell's own style, and can be taken off again.

Each program that saves a workbook numbers its styles anew, and people sort and insert rows. So what the cell had is
kept in the one thing that goes with it: a named style. A tinted cell is based on a named style of ours, which has the
cell's own fill. Its name says which tint covers that fill, and which named style the cell was based on before.
"""

import re
from collections.abc import Mapping
from copy import deepcopy
from itertools import count
from xml.etree.ElementTree import Element

from checker.reports.xlsx.editing.errors import CannotEditError
from checker.reports.xlsx.editing.styles import Styles, solid_fill

_NAME = re.compile(r"acoustilint ([0-9A-F]{6}) [0-9]+(?: on (.+))?")
_LONGEST_NAME = 255


class Tints:
    def __init__(self, styles: Styles) -> None:
        self._styles = styles
        self._tinted: dict[tuple[int, str], int] = {}
        self._named = {one.get("name", ""): int(one.get("xfId", 0)) for one in styles.entries("cellStyles")}
        self._names = {number: name for name, number in self._named.items()}

    def tinted(self, number: int, colour: str) -> int:
        """The number of the style that differs from this one only in its fill."""
        if (number, colour) not in self._tinted:
            own = self._styles.entries("cellXfs")[number]
            if own.tag != "xf":
                raise CannotEditError("its styles are written in two forms, for different programs")
            fill = self._styles.number_in("fills", solid_fill(colour))
            self._tinted[number, colour] = self._changed(own, fill, self._keeper(own, colour))
        return self._tinted[number, colour]

    def untinted(self) -> dict[int, int]:
        """For each tinted style, the one that it covers. A fill that the user has chosen since then stays."""
        found = {}
        for number, entry in enumerate(list(self._styles.entries("cellXfs"))):
            keeper = int(entry.get("xfId", 0))
            if name := _NAME.fullmatch(self._names.get(keeper, "")):
                source = self._styles.entries("cellStyleXfs")[keeper] if self._colour(entry) == name[1] else entry
                found[number] = self._changed(entry, int(source.get("fillId", 0)), self._named.get(name[2], 0))
        return found

    def unfilled(self, inks: Mapping[str, str]) -> dict[int, int]:
        """For each style with a fill among `inks`, the same with none. A font in that fill's ink becomes plain."""
        found = {}
        for number, entry in enumerate(list(self._styles.entries("cellXfs"))):
            if ink := inks.get(self._colour(entry)):
                font = self._styles.entries("fonts")[int(entry.get("fontId", 0))]
                if any(one.get("rgb", "")[-6:] == ink for one in font.iter("color")):
                    plain, entry = Element("font"), deepcopy(entry)
                    plain.extend(one for one in font if one.tag not in ("b", "color"))
                    entry.set("fontId", str(self._styles.number_in("fonts", plain)))
                found[number] = self._changed(entry, 0, 0)
        return found

    def _colour(self, entry: Element) -> str:
        """That of a solid fill."""
        pattern = self._styles.entries("fills")[int(entry.get("fillId", 0))].find("patternFill[@patternType='solid']")
        return pattern[0].get("rgb", "")[-6:].upper() if pattern is not None and len(pattern) else ""

    def _changed(self, entry: Element, fill: int, named: int) -> int:
        changed = deepcopy(entry)
        changed.attrib.update(fillId=str(fill), xfId=str(named), applyFill="1")
        return self._styles.number_in("cellXfs", changed)

    def _keeper(self, own: Element, colour: str) -> int:
        """The named style that keeps this cell's fill."""
        entries, base, fill = self._styles.entries("cellStyleXfs"), int(own.get("xfId", 0)), own.get("fillId", "0")
        base_name = self._names.get(base) if base else None
        for name, number in self._named.items():
            found = _NAME.fullmatch(name)
            if found and found.groups() == (colour, base_name) and entries[number].get("fillId") == fill:
                return number
        keeper = deepcopy(entries[base])
        keeper.attrib.update(fillId=fill, applyFill="1")
        ending = f" on {base_name}" if base_name else ""
        names = (f"acoustilint {colour} {serial}{ending}"[:_LONGEST_NAME] for serial in count(1))
        name = next(name for name in names if name not in self._named)
        self._named[name] = number = self._styles.add("cellStyleXfs", keeper)
        self._names[number] = name
        self._styles.add("cellStyles", Element("cellStyle", name=name, xfId=str(number), hidden="1"))
        return number
