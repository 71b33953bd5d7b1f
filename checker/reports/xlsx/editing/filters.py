"""Widen a filter or a table. Excel sorts only the columns within it, so any beside it would end up by other rows."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement

from checker.reports.xlsx.editing.ranges import read_range
from checker.reports.xlsx.editing.trees import coded


def extend_table(table: Element, header_row: int, titles: Mapping[int, str]) -> bool:
    """Only columns right beside it can join it. Their header cells must hold exactly these `titles`."""
    cells, columns = read_range(table.attrib["ref"]), table.find("tableColumns")
    is_beside = sorted(titles) == list(range(cells.right + 1, cells.right + 1 + len(titles)))
    is_plain = table.get("tableType", "worksheet") == "worksheet" and table.get("headerRowCount", "1") == "1"
    if columns is None or not (is_beside and is_plain and cells.top == header_row):
        return False
    if {one.attrib["name"].casefold() for one in columns} & {title.casefold() for title in titles.values()}:
        return False
    last = max(int(one.attrib["id"]) for one in columns)
    for number, column in enumerate(sorted(titles), last + 1):
        SubElement(columns, "tableColumn", id=str(number), name=coded(titles[column]))
    columns.set("count", str(len(columns)))
    extend(table, max(titles))
    return True


def extend(outer: Element, right: int) -> None:
    for entry in outer.iter():
        if entry.tag in ("table", "autoFilter", "sortState") and entry.get("ref"):
            entry.set("ref", str(read_range(entry.attrib["ref"])._replace(right=right)))
