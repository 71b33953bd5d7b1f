import struct
import zipfile

import pytest

from checker.readers.grids.reading import read_grids
from checker.records.grid import FormattedNumber, Struck
from checker.sources.problems import InputError
from tests.readers.grids.cells import typed
from tests.readers.grids.test_workbooks import REF

LINKS = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>'
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LINK = f'<Relationship Id="{{0}}" Target="{{1}}" Type="{KINDS}/{{0}}"/>'
TYPES = """<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>"""
PLAIN, STRUCK, RAISED, MILLIMETRES = 0, 1, 2, 3


def record(kind, content=b""):
    def groups(number):
        return bytes([number]) if number < 128 else bytes([number % 128 + 128, number // 128])

    return groups(kind) + groups(len(content)) + content


def text(value):
    return struct.pack("<I", len(value)) + value.encode("utf-16-le")


def listed(begin, records):
    return record(begin, struct.pack("<I", len(records))) + b"".join(records) + record(begin + 1)


def styles():
    fonts = [
        struct.pack("<4H13x", 220, flags, 400, raised) + text("Arial") for flags, raised in ((0, 0), (8, 0), (0, 1))
    ]
    pairs = ((0, 0), (0, 1), (0, 2), (164, 0))
    cells = [record(47, struct.pack("<3H8xH", 0, number_format, font, 3)) for number_format, font in pairs]
    parts = [
        listed(615, [record(44, struct.pack("<H", 164) + text('0" mm"'))]),
        listed(611, [record(43, font) for font in fonts]),
        listed(626, [record(47, struct.pack("<H14x", 0xFFFF))]),
        listed(617, cells),
    ]
    return record(278) + b"".join(parts) + record(279)


def strings():
    def rich(value, *runs):
        return record(19, b"\1" + text(value) + struct.pack(f"<I{len(runs)}H", len(runs) // 2, *runs))

    items = rich("501", 2, RAISED) + rich("50 80", 0, STRUCK, 2, PLAIN) + record(19, b"\0" + text("501"))
    return record(159, struct.pack("<II", 3, 3)) + items + record(160)


def sheet():
    cells = [(7, PLAIN, struct.pack("<I", number)) for number in range(3)]
    cells += [(5, STRUCK, struct.pack("<d", 50)), (5, MILLIMETRES, struct.pack("<d", 29.6)), (3, PLAIN, b"\x17")]
    cells += [(5, PLAIN, struct.pack("<d", 50))]
    row = record(0, struct.pack("<IIH7x", 1, 0, 300))
    row += b"".join(
        record(kind, struct.pack("<II", at, style) + value) for at, (kind, style, value) in enumerate(cells)
    )
    merges = listed(177, [record(176, struct.pack("<4I", 1, 2, 6, 8))])
    return (
        record(129)
        + record(148, struct.pack("<4I", 1, 1, 0, 6))
        + record(145)
        + row
        + record(146)
        + merges
        + record(130)
    )


def xlsb(folder, cells):
    named = record(156, struct.pack("<II", 0, 1) + text("worksheet") + text("Lines"))
    links = {"worksheet": "worksheets/sheet1.bin", "styles": "styles.bin", "sharedStrings": "sharedStrings.bin"}
    parts = {
        "[Content_Types].xml": TYPES,
        "_rels/.rels": LINKS.format(LINK.format("officeDocument", "xl/workbook.bin")),
        "xl/_rels/workbook.bin.rels": LINKS.format("".join(LINK.format(*link) for link in links.items())),
        "xl/workbook.bin": record(131) + record(143) + named + record(144) + record(132),
        "xl/styles.bin": styles(),
        "xl/sharedStrings.bin": strings(),
        "xl/worksheets/sheet1.bin": cells,
    }
    with zipfile.ZipFile(folder / "list.xlsb", "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return folder / "list.xlsb"


def test_xlsb(tmp_path):
    (grid,) = read_grids(xlsb(tmp_path, sheet()))
    assert typed(grid.row(1)) == typed(["50¹", "80", "501", Struck("50"), FormattedNumber("29.6 mm"), REF, 50.0])
    assert grid.sheet == "Lines"
    assert grid.merged == ((1, 6, 2, 8),)


@pytest.mark.parametrize("length", [45, 59, 60, -3])
def test_a_sheet_that_is_cut_short(tmp_path, length):
    with pytest.raises(InputError, match="the workbook is damaged or cut short"):
        read_grids(xlsb(tmp_path, sheet()[:length]))
