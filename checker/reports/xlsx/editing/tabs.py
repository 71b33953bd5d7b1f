"""The workbook's list of sheets. Names and windows refer to a sheet by its position, so they follow each change."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement

from checker.reports.xlsx.editing.ranges import quoted_sheet
from checker.reports.xlsx.editing.sheets import links_namespace
from checker.reports.xlsx.editing.trees import Tree, coded, decoded, link_id

ORDER = (
    *("fileVersion", "fileSharing", "workbookPr", "AlternateContent", "revisionPtr", "workbookProtection"),
    *("bookViews", "sheets", "functionGroups", "externalReferences", "definedNames", "calcPr"),
)


class Tabs:
    def __init__(self, tree: Tree) -> None:
        self._tree, self._sheets = tree, tree.child("sheets", ORDER)
        self._as_found = list(self._sheets)
        self._removed: list[str] = []

    @property
    def links(self) -> dict[str, str]:
        """The id of each sheet's link, by its name."""
        return {decoded(sheet.attrib["name"]): link_id(sheet) for sheet in self._sheets}

    def add(self, name: str, link: str, *, first: bool) -> None:
        number = max((int(sheet.get("sheetId", 0)) for sheet in self._sheets), default=0) + 1
        prefix = self._tree.prefix_of(links_namespace(self._tree))
        sheet = Element("sheet", {"name": coded(name), "sheetId": str(number), f"{prefix}:id": link})
        self._sheets.insert(0 if first else len(self._sheets), sheet)

    def remove(self, name: str) -> None:
        self._sheets.remove(self._sheets[list(self.links).index(name)])
        self._removed.append(name)

    def save(self, defined: Mapping[str, Mapping[str, str]], spare: str) -> bool:
        """`defined` has the names to set, by sheet. Returns whether the sheet `spare` has become the active one."""
        now = {sheet: at for at, sheet in enumerate(self._sheets)}
        moved = {str(at): str(now[sheet]) for at, sheet in enumerate(self._as_found) if sheet in now}
        self._save_names(moved, defined)
        views = self._tree.child("bookViews", ORDER)
        if not len(views):
            SubElement(views, "workbookView")
        is_lost = views[0].get("activeTab", "0") not in moved
        for view in views:
            view.set("activeTab", moved.get(view.get("activeTab", "0"), str(list(self.links).index(spare))))
            view.attrib.pop("firstSheet", None)
        return is_lost

    def _save_names(self, moved: Mapping[str, str], defined: Mapping[str, Mapping[str, str]]) -> None:
        names, sheets = self._tree.child("definedNames", ORDER), list(self.links)
        names[:] = [one for one in names if one.get("localSheetId") in (None, *moved)]
        gone = tuple(f"{quoted_sheet(name)}!" for name in self._removed if name not in sheets)
        for one in names:
            if "localSheetId" in one.attrib:
                one.set("localSheetId", moved[one.attrib["localSheetId"]])
            if (one.text or "").startswith(gone):
                one.text = "#REF!"
        known = {(one.get("name"), one.get("localSheetId")): one for one in names}
        for sheet, own in defined.items():
            for name, cells in own.items():
                position = str(sheets.index(sheet))
                if (entry := known.get((name, position))) is None:
                    entry = SubElement(names, "definedName", name=name, localSheetId=position)
                    if name == "_xlnm._FilterDatabase":
                        entry.set("hidden", "1")
                entry.text = coded(cells)
        if not len(names):
            self._tree.root.remove(names)
