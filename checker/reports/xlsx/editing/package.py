"""The parts of a workbook's archive, with their content types and the links between them."""

import io
import posixpath
import shutil
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, SubElement
from zipfile import ZIP_DEFLATED, ZipFile

from checker.reports.xlsx.editing.errors import CannotEditError, refusing_damage
from checker.reports.xlsx.editing.trees import Tree

SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "[Content_Types].xml"
_NO_LINKS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'
# The usual level makes a long sheet about 15 % smaller, and takes more than three times as long.
_COMPRESSION = 2


class Link(NamedTuple):
    """`kind` is the last word of its type, such as "worksheet"."""

    id: str
    kind: str
    part: str


class Package:
    """A part is named by its path in the archive, in any letter case. The package itself has the name ""."""

    def __init__(self, data: bytes) -> None:
        self._archive = ZipFile(io.BytesIO(data))
        names = [name for name in self._archive.namelist() if not name.endswith(("/", "\\"))]
        self._stored = {_key(name): name for name in names}
        if len(self._stored) < len(names):
            raise CannotEditError("two of its parts have the same name")
        self._names = {key: name.replace("\\", "/") for key, name in self._stored.items()}
        self._trees: dict[str, Tree] = {}
        # Parts too long for a plain ZIP archive.
        self.huge: set[str] = set()
        self._written: dict[str, Tree | Iterable[bytes]] = {}

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._names.values()))

    def stored(self, suffix: str) -> list[str]:
        """The parts with this suffix that the archive came with, and still has."""
        return [key for key in self._stored if key.endswith(suffix)]

    def read(self, part: str) -> bytes:
        """The part as it was stored."""
        return self._archive.read(self._stored[_key(part)])

    def tree(self, part: str) -> Tree:
        if _key(part) not in self._trees:
            with refusing_damage(f"its part {part}"):
                self._trees[_key(part)] = Tree(self.read(part))
        return self._trees[_key(part)]

    def edit(self, part: str) -> Tree:
        """The part's tree, which is saved as it then stands."""
        self.write(part, tree := self.tree(part))
        return tree

    def write(self, part: str, content: Tree | Iterable[bytes]) -> None:
        """Pieces of content are not asked for until the package is saved."""
        self._names.setdefault(_key(part), part)
        self._written[_key(part)] = content
        if isinstance(content, Tree):
            self._trees[_key(part)] = content

    def add(self, pattern: str, content_type: str, content: Tree | Iterable[bytes]) -> str:
        """Returns the name of the new part: the `pattern`, with the first number that is free."""
        part = next(name for name in map(pattern.format, count(1)) if name not in self)
        self.write(part, content)
        self.set_content_type(part, content_type)
        return part

    def content_type(self, part: str) -> str:
        entries = (*self._overrides(part), *self._defaults(part))
        return entries[0].attrib["ContentType"] if entries else ""

    def set_content_type(self, part: str, content_type: str) -> None:
        if self.content_type(part) != content_type:
            types = self.edit(_TYPES).root
            for entry in self._overrides(part) or [SubElement(types, "Override", PartName=f"/{part}")]:
                entry.set("ContentType", content_type)

    def _overrides(self, part: str) -> list[Element]:
        entries = self.tree(_TYPES).root.findall("Override")
        return [entry for entry in entries if _key(entry.attrib["PartName"]) == _key(part)]

    def _defaults(self, part: str) -> list[Element]:
        entries = self.tree(_TYPES).root.findall("Default")
        return [entry for entry in entries if entry.attrib["Extension"].lower() == _key(part).rpartition(".")[2]]

    def links(self, owner: str, kind: str = "") -> list[Link]:
        """Links to anything outside the package are left out."""
        entries = self.tree(_links_part(owner)).root if _links_part(owner) in self else ()
        links = (
            Link(entry.attrib["Id"], entry.attrib["Type"].rpartition("/")[2], _target(owner, entry.attrib["Target"]))
            for entry in entries
            if entry.get("TargetMode") != "External"
        )
        return [link for link in links if kind in ("", link.kind)]

    def link(self, owner: str, link_type: str, part: str) -> str:
        """Returns the id of the new link."""
        if _links_part(owner) not in self:
            self.write(_links_part(owner), Tree(_NO_LINKS))
        entries = self.edit(_links_part(owner)).root
        taken = {entry.get("Id") for entry in entries}
        name = next(name for name in map("rId{}".format, count(1)) if name not in taken)
        target = posixpath.relpath(f"/{part}", f"/{posixpath.dirname(owner)}")
        SubElement(entries, "Relationship", Id=name, Type=link_type, Target=target)
        return name

    def unlink(self, owner: str, link: Link) -> None:
        """The part goes too unless another has a link to it, and so do the parts that only it needs."""
        entries = self.edit(_links_part(owner)).root
        entries[:] = [entry for entry in entries if entry.get("Id") != link.id]
        if not len(entries):
            self._remove(_links_part(owner))
        if all(_key(other.part) != _key(link.part) for part in ("", *self) for other in self.links(part)):
            for further in self.links(link.part):
                self.unlink(link.part, further)
            self._remove(_links_part(link.part))
            self._remove(link.part)

    def _remove(self, part: str) -> None:
        for parts in (self._stored, self._names, self._trees, self._written):
            parts.pop(_key(part), None)
        is_last = not any(self._defaults(other) == self._defaults(part) for other in self)
        for entry in (*self._overrides(part), *(self._defaults(part) if is_last else ())):
            self.edit(_TYPES).root.remove(entry)

    def saved(self) -> bytes:
        """It states no time, so that it is the same from run to run."""
        content = io.BytesIO()
        with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=_COMPRESSION) as archive:
            # Writing a sheet adds to the styles, so trees come after the sheets.
            for key, name in sorted(self._names.items(), key=lambda pair: self._is_late(pair[0])):
                with (
                    refusing_damage(f"its part {name}"),
                    archive.open(name, "w", force_zip64=name in self.huge) as target,
                ):
                    if (pieces := self._written.get(key)) is None:
                        with self._archive.open(self._stored[key]) as source:
                            shutil.copyfileobj(source, target)
                    else:
                        target.writelines([pieces.xml()] if isinstance(pieces, Tree) else pieces)
        return content.getvalue()

    def _is_late(self, key: str) -> bool:
        return isinstance(self._written.get(key), Tree) and key != _key(_TYPES)


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def _links_part(owner: str) -> str:
    folder, name = posixpath.split(owner)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _target(owner: str, target: str) -> str:
    return posixpath.normpath(posixpath.join("/", posixpath.dirname(owner), target.replace("\\", "/"))).lstrip("/")
