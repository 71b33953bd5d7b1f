"""Find the parts of an XLSX or XLSB workbook within its archive."""

import posixpath
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from checker.readers.grids.workbooks.omissions import damaged, not_a_workbook
from checker.readers.grids.xml_trees import parse_tree
from checker.sources import limits
from checker.sources.problems import Location, input_error

_INDEX_BYTES = 50 * limits.MEGABYTE


class Package:
    def __init__(self, archive: ZipFile, where: Location) -> None:
        self._archive, self._where = archive, where
        self._parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        self._sheets_read: set[str] = set()
        self.book = self._find_book()
        self._folder, name = posixpath.split(self.book)
        self._links = self._links_in(posixpath.join(self._folder, "_rels", f"{name}.rels"))
        self._targets = {link["Id"]: self._target(link) for link in self._links}

    def stored_name(self, part: str) -> str:
        return self._parts[part]

    def links_to(self, kind: str) -> set[str]:
        """The ids of the workbook's links to parts of this kind."""
        return {link["Id"] for link in self._links if link.get("Type", "").endswith(f"/{kind}")}

    def read(self, part: str) -> bytes:
        return self._archive.read(self._parts[part])

    def tree(self, part: str) -> Element:
        if part not in self._parts:
            raise not_a_workbook(self._where)
        if self._archive.getinfo(self._parts[part]).file_size > _INDEX_BYTES:
            limit = f"the limit of {_INDEX_BYTES // limits.MEGABYTE} MB"
            raise input_error(
                f"the workbook's styles or names exceed {limit}; copy the table to a new one", self._where, code="limit"
            )
        return parse_tree(self.read(part))

    def sheet(self, link: str) -> bytes:
        target = self._targets[link]
        if target in self._sheets_read:
            raise damaged(self._where)
        self._sheets_read.add(target)
        return self.read(target if target in self._parts else target.removeprefix("xl/"))

    def shared_part(self, kind: str) -> str | None:
        """The name of the part that holds the styles or the sharedStrings."""
        usual = posixpath.join(self._folder, kind.lower() + posixpath.splitext(self.book)[1])
        linked = [self._target(link) for link in self._links if link.get("Type", "").endswith(f"/{kind}")]
        return next((part for part in (*linked, usual) if part in self._parts), None)

    def _find_book(self) -> str:
        books = ["xl/workbook.xml", "xl/workbook.bin"]
        if not any(book in self._parts for book in books):
            books = [link["Target"].lstrip("/").lower() for link in self._links_in("_rels/.rels")]
        for book in books:
            if "workbook" in book and book in self._parts:
                return book
        raise not_a_workbook(self._where)

    def _links_in(self, part: str) -> list[dict[str, str]]:
        return [link.attrib for link in self.tree(part).iter("Relationship")]

    def _target(self, link: dict[str, str]) -> str:
        return posixpath.normpath(posixpath.join(self._folder, link["Target"])).lstrip("/").lower()
