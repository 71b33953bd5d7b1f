"""A workbook that is being changed."""

import posixpath
import re
from collections.abc import Mapping

from checker.reports.xlsx.editing import note_boxes, notes, tabs
from checker.reports.xlsx.editing.errors import CannotEditError, refusing_damage
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.editing.package import SPREADSHEET_TYPE, Link, Package
from checker.reports.xlsx.editing.sheets import links_namespace
from checker.reports.xlsx.editing.styles import Styles
from checker.reports.xlsx.editing.tints import Tints
from checker.reports.xlsx.editing.trees import Tree
from checker.reports.xlsx.editing.user_sheets import UserSheet

_WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"


class Workbook:
    """Excel opens a workbook with `macros` only as .xlsm, and one without only as .xlsx.

    `remarks` say what had to be taken out. Use it within `refusing_damage`, since a part is read when it is needed.
    """

    def __init__(self, data: bytes, *, macros: bool = False) -> None:
        self._package = package = Package(data)
        self.remarks: list[str] = []
        self._part = package.links("", "officeDocument")[0].part
        if package.links(self._part, "revisionHeaders"):
            raise CannotEditError("it is a shared workbook, which logs each change")
        self._tree = package.edit(self._part)
        self._tabs = tabs.Tabs(self._tree)
        self._styles = Styles(package.edit(self._styles_part()))
        self._tints = Tints(self._styles)
        self._opened: dict[str, UserSheet] = {}
        self._added: list[NewSheet] = []
        self._set_type(macros=macros)
        for link in package.links("", "origin"):
            package.unlink("", link)
            self.remarks.append("The workbook's digital signature is left out, since it does not cover a changed copy.")

    def _styles_part(self) -> str:
        """Some programs write the part with no link to it, or write none."""
        links = self._package.links(self._part, "styles")
        part = links[0].part if links else posixpath.join(posixpath.dirname(self._part), "styles.xml")
        if part not in self._package:
            self._package.write(part, Tree(f'<styleSheet xmlns="{self._tree.namespace}"/>'.encode()))
        if not links:
            self._package.link(self._part, f"{links_namespace(self._tree)}/styles", part)
        self._package.set_content_type(part, SPREADSHEET_TYPE.format("styles"))
        return part

    def _set_type(self, *, macros: bool) -> None:
        links = self._package.links(self._part)
        self.has_macros = macros and any(link.kind == "vbaProject" for link in links)
        self._package.set_content_type(self._part, _WITH_MACROS if macros else SPREADSHEET_TYPE.format("sheet.main"))
        if macros:
            return
        if any(link.kind in ("xlMacrosheet", "xlIntlMacrosheet") for link in links):
            raise CannotEditError("it has sheets of macros, which only a file named .xlsm can hold")
        for link in links:
            if link.kind == "vbaProject":
                self._package.unlink(self._part, link)
                self.remarks.append("The workbook's macros are left out. To keep them, name the output .xlsm.")

    @property
    def sheet_names(self) -> list[str]:
        return list(self._tabs.links)

    def _links(self, kind: str = "") -> dict[str, Link]:
        """By the name of the sheet."""
        links = {link.id: link for link in self._package.links(self._part, kind)}
        return {name: links[link] for name, link in self._tabs.links.items() if link in links}

    def _user_parts(self) -> dict[str, str]:
        added = {sheet.name for sheet in self._added}
        return {name: link.part for name, link in self._links("worksheet").items() if name not in added}

    def sheet(self, name: str) -> UserSheet:
        if name not in self._opened:
            with refusing_damage(f"its sheet {name}"):
                self._opened[name] = UserSheet(name, self._package, self._links("worksheet")[name].part)
        return self._opened[name]

    def add_sheet(self, name: str, *, first: bool = False) -> NewSheet:
        """The name must be free, and one that Excel allows."""
        pattern = posixpath.join(posixpath.dirname(self._part), "worksheets/sheet{}.xml")
        part = self._package.add(pattern, SPREADSHEET_TYPE.format("worksheet"), [])
        link = self._package.link(self._part, f"{links_namespace(self._tree)}/worksheet", part)
        self._tabs.add(name, link, first=first)
        self._added.append(NewSheet(name, self._package, part, self._styles, self._tree.namespace))
        return self._added[-1]

    def remove_sheet(self, name: str) -> None:
        link = self._links()[name]
        if re.search(rb"<(?:\w+:)?f[\s/>]", self._package.read(link.part)):
            self._drop_calculation_order()
        self._package.unlink(self._part, link)
        self._tabs.remove(name)
        self._opened.pop(name, None)

    def _drop_calculation_order(self) -> None:
        """Excel offers to repair a workbook if this list has a cell with no formula. It makes a new list itself."""
        for link in self._package.links(self._part, "calcChain"):
            self._package.unlink(self._part, link)

    def recalculate_on_opening(self) -> None:
        self._tree.child("calcPr", tabs.ORDER).set("fullCalcOnLoad", "1")

    def remove_tints(self) -> None:
        """Give each cell that was tinted in an earlier run its own fill back."""
        if numbers := self._tints.untinted():
            for name in self._user_parts():
                self.sheet(name).restyle(numbers)

    def remove_colours(self, name: str, inks: Mapping[str, str]) -> None:
        """Take some fills off this sheet's cells. `inks` has each fill, with the colour of the font on it."""
        if numbers := self._tints.unfilled(inks):
            self.sheet(name).restyle(numbers)

    def remove_notes(self) -> None:
        """Take out the notes of an earlier run."""
        for name, part in self._user_parts().items():
            links = [link for link in self._package.links(part, "comments") if link.part in self._package]
            if any(notes.AUTHOR.encode() in self._package.read(link.part).replace(b"\0", b"") for link in links):
                self.sheet(name).remove_notes()

    def saved(self) -> bytes:
        package = self._package
        blocks = {block for part in package.stored(".vml") for block in note_boxes.blocks_in(package.read(part))}
        for name, sheet in self._opened.items():
            with refusing_damage(f"its sheet {name}"):
                sheet.save(self._styles, self._tints, blocks)
            if sheet.has_lost_formulas:
                self._drop_calculation_order()
        defined = {sheet.name: sheet.names for sheet in (*self._opened.values(), *self._added)}
        spare = self._added[0].name if self._added else self.sheet_names[0]
        if self._tabs.save(defined, spare) and self._added:
            self._added[0].select()
        for added in self._added:
            added.save(blocks)
        return package.saved()
