"""A workbook with no sheets yet."""

import io
from html import escape
from zipfile import ZipFile

from checker.reports.xlsx.editing.package import LINKS, SPREADSHEET_TYPE
from checker.reports.xlsx.editing.trees import DECLARATION

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_PACKAGE_TYPE = "application/vnd.openxmlformats-package.{}+xml"
_DUBLIN = "http://purl.org/dc"
# A workbook must state when it was made, and a report must be the same from run to run.
_MADE = 'xsi:type="dcterms:W3CDTF">2000-01-01T00:00:00Z'


def blank_workbook(title: str) -> bytes:
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
        f'<Default Extension="rels" ContentType="{_PACKAGE_TYPE.format("relationships")}"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{SPREADSHEET_TYPE.format("sheet.main")}"/>'
        f'<Override PartName="/docProps/core.xml" ContentType="{_PACKAGE_TYPE.format("core-properties")}"/></Types>',
        "_rels/.rels": f'<Relationships xmlns="{_PACKAGE}/relationships">'
        f'<Relationship Id="rId1" Type="{LINKS}/officeDocument" Target="xl/workbook.xml"/>'
        f'<Relationship Id="rId2" Type="{_PACKAGE}/relationships/metadata/core-properties" Target="docProps/core.xml"/>'
        "</Relationships>",
        "docProps/core.xml": f'<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" '
        f'xmlns:dc="{_DUBLIN}/elements/1.1/" xmlns:dcterms="{_DUBLIN}/terms/" '
        f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><dc:title>{escape(title[:255])}</dc:title>'
        f"<dcterms:created {_MADE}</dcterms:created><dcterms:modified {_MADE}</dcterms:modified></cp:coreProperties>",
        "xl/workbook.xml": '<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheets/>'
        "</workbook>",
    }
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, DECLARATION + xml.encode())
    return content.getvalue()
