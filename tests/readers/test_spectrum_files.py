import datetime

import openpyxl
import pytest

from checker.quantities.notation import read_unit
from checker.quantities.units import DECIBEL, NO_UNIT
from checker.readers.spectra.files import Request, read_spectra
from checker.sources.problems import InputError

FIRST = {500: 61.5, 1000: 63.0, 2000: 50.0}
SECOND = {500: 71.5, 1000: 73.0, 2000: 70.0}
THIRD = {500: 31.5, 1000: 33.0, 2000: 30.0}
METER = """XL2 RTA Spectrum Reporting:\t\tmade-up.txt
---------------------------

# Hardware Configuration
\tDevice Info:    \tXL2, SNo. 0, FW0
# Measurement Setup
\tResolution:     \t1/1 Octave
\tRange:          \t20 - 120 dB

# RTA Results
\tBand [Hz]  \t500.0   \t1000.0  \t2000.0  \t4000.0
\t           \t[dB]    \t[dB]    \t[dB]    \t[dB]
\tLZFmax     \t71.5    \t73.0    \t70.0    \t-.-
\tLZFmin     \t31.5    \t33.0    \t30.0    \t-.-
\tLZeq       \t61.5    \t63.0    \t50.0    \t-.-

#CheckSum
\t00FF
"""


@pytest.fixture
def read(tmp_path):
    def read(content, like=DECIBEL, unit=None, **names):
        path = tmp_path / "levels"
        if isinstance(content, str):
            path.write_text(content, encoding="utf-8")
        else:
            book = openpyxl.Workbook()
            book.remove(book.active)
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        request = Request(like, unit=unit, **{f"{key}s": (name,) for key, name in names.items()})
        spectra = read_spectra(path, request).spectra
        if faults := [fault for spectrum in spectra for fault in spectrum.faults.values()]:
            raise InputError(*faults)
        return [spectrum.values for spectrum in spectra]

    return read


def down(*labels, separator=","):
    rows = [[band, *(one[band] for one in (FIRST, SECOND, THIRD)[: len(labels)])] for band in FIRST]
    return "".join(separator.join(map(str, row)) + "\n" for row in [["Band [Hz]", *labels], *rows])


@pytest.mark.parametrize(
    "text",
    [
        METER,
        "500,61.5\n1000,63\n2000,50\n",
        "2000,50\n500,61.5\n1000,63\n",
        "500;61,5\n1k;63\n2 kHz;50\nA;66,1\n",
        "501.19,1000,1995.3\n61.5,63,50\n",
        "LAeq,LZeq 500,LZeq 1000,LZeq 2000,LAeq 500,LAeq 1000,LAeq 2000\n66,61.5,63,50,58,63,51\n",
        "Name,dB(A),500 Hz,1 kHz,2 kHz\nPump,66,61.5,63,50\n",
        "LAeq,66.1 dB(A)\n\nNo.,f,Level\n,Hz,dB\n1,500,61.5\n2,1000,63\n3,2000,50\n4,4000,---\n5,8000,\n,dB(A),66\n",
        "# Run 4\nFrequency  Sound level\n 500  61,5\n1000  63,0\n2000  50,0\n",
        "Band [Hz]  500  1 kHz  2 kHz\nLZFmax  71.5 73 70\nBare pipe LZeq  61.5 63 50\n",
        "      500 1000 2000\nLZeq 61.5 63 50\n",
        down("Leq [dB]", "LFmax [dB]", "L90", separator="  "),
        down("LZeq", "LAeq", "LCeq"),
        down("Level", "A-weighted"),
        down("dB", "dB(A)"),
        down("Leq [dB]", "T [s]"),
        "Weighting: A\n" + down("LZeq"),
        "Time weighting: F\n" + down("Leq"),
    ],
)
def test_layouts(read, text):
    assert read(text) == [FIRST]


def test_a_sheet_with_a_preamble(read):
    table = [["Band (1/3)", "Leq [dB]", "LFmax [dB]"], *([f"{band} Hz", FIRST[band], SECOND[band]] for band in FIRST)]
    preamble = [["Date", datetime.date(2024, 3, 4)], ["Full scale", 100], ["LAeq", 66.1]]
    assert read({"Cover": [["Report"]], "Global": preamble + table}) == [FIRST]


@pytest.mark.parametrize(
    "labels",
    [("Pos 1", "Pos 2"), ("Mic 1 [dB]", "Mic 2 [dB]", "Mean"), ("P1", "P2"), ("1", "2"), ("LZeq", "LZeq", "LZFmax")],
)
@pytest.mark.parametrize("separator", [";", "  "])
def test_positions(read, labels, separator):
    assert read(down(*labels, separator=separator)) == [FIRST, SECOND]


def test_choosing(read):
    text = down("Bare [dB]", "Insulated [dB]", "Background [dB]")
    assert read(text, column="insulated") == read(text, column="c") == [SECOND]
    assert read(down("Bare P1", "Bare P2", "Clad P1"), column="bare") == [FIRST, SECOND]
    assert read(METER, row="lzfmax") == read(METER, row="13") == [SECOND]


def test_a_label_that_is_also_a_row_number(read):
    text = "Pos,500,1000,2000\n1,61.5,63,50\n2,71.5,73,70\n"
    assert read(text) == [FIRST, SECOND]
    assert read(text, row="row 2") + read(text, row="label 2") == [FIRST, SECOND]
    with pytest.raises(InputError, match="write 'label 2' or 'row 2'"):
        read(text, row="2")


def test_sheets(read):
    book = {"Bare": list(FIRST.items()), "Clad": list(SECOND.items())}
    assert read(book, sheet="clad") == read(book, sheet="2") == [SECOND]
    with pytest.raises(InputError, match="sheets 1 and 2 each have spectra; choose one with 'sheet:'"):
        read(book)
    with pytest.raises(InputError, match="there is no sheet 'Other'; the workbook has 2 sheets"):
        read(book, sheet="Other")


def test_units(read):
    second, millisecond = read_unit("s"), read_unit("ms")
    scaled = [pytest.approx({500: 0.0615, 1000: 0.063, 2000: 0.05})]
    assert read(down("T [ms]"), second) == read(down("T in ms"), second) == scaled
    assert read(down("T"), second, unit=millisecond) == scaled
    assert read(down("Y (m/(N s))"), read_unit("m/(N s)")) == read(down("Factor"), NO_UNIT) == [FIRST]
    assert read("f;T\nHz;s\n500;1,250\n1000;1,1\n", second) == [{500: 1.25, 1000: 1.1}]
    with pytest.raises(InputError, match="the values in column B have no unit; add 'unit: s'"):
        read(down("T"), second)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (down("secret", "b", "c"), "several spectra, in columns B, C and D; choose one with 'column:'"),
        (down("Pos 1", "Pos 2", "secret"), "several spectra"),
        (down("secret LAeq", "Background LZeq"), "several spectra"),
        (down("LZeq") + "\nsecret\n" + down("LZeq"), "give each table a sheet or a file of its own"),
        (down("LZFmax", "LZFmin"), r"no equivalent level, only columns B \(LZFmax\) and C \(LZFmin\); export LZeq"),
        (METER.replace("LZ", "LA"), r"the levels in row 15 \(LAeq\) are A-weighted; export the unweighted levels"),
        (down("secret dB(C)"), "the levels in column B are C-weighted"),
        (down("Pos 1 dB", "Pos 2 dBA"), "the levels in column C are A-weighted"),
        ("Frequency weighting,A\n" + down("Leq"), "are A-weighted, says the text round the table"),
        ("Weighting,A\n" + down("Pos 1", "Pos 2"), "the levels in columns B and C are A-weighted"),
        (down("Leq") + "All secret levels are A-weighted\n", "are A-weighted"),
        ("dB(A),500,1000,2000\nsecret,1,2,3\n", "are A-weighted"),
        ("f,500,1000,2000\n,dB(A),dB(A),dB(A)\nsecret,1,2,3\n", "are A-weighted"),
        ("500,1 dBA\n1000,2\n2000,3\n", "levels:1:2: at 500 Hz, the level is A-weighted"),
        (down("T [s]"), "the unit of column B is not that of a level"),
        (down("L") + "2000,4\n", "levels:5:1: the 2000 Hz band is given twice"),
        ("500,1\n700,2\n1000,3\n2000,4\n", "levels:2:1: this is not the centre of an octave"),
        (down("L").replace("63.0", "NaN"), "levels:3:2: at 1000 Hz, the cell is not a number"),
        (down("L").replace("63.0", "secret"), "levels:3:2: at 1000 Hz, the cell is not a number"),
        ("f P1 P2\n500 1 2\n1000 3\n2000 5 6\n", "levels:3:2: at 1000 Hz, the row has more or fewer values"),
        ({"S": [[500, 1], [1000, "#REF!"], [2000, 3]]}, r"\[S\]!B2: at 1000 Hz, the cell holds the error #REF!"),
        ({"S": [[500, 1], [1000, datetime.date(2024, 3, 4)], [2000, 3]]}, "the cell holds a date: the"),
        ("secret:x:0:0\n", "no spectrum was found"),
    ],
)
def test_refusals_never_show_the_files_text(read, content, message):
    with pytest.raises(InputError, match=message) as raised:
        read(content)
    assert "secret" not in str(raised.value)


def test_a_choice_that_is_not_there(read):
    with pytest.raises(InputError, match=r"no column 'Z' holds a spectrum; the file has columns B and C$"):
        read(down("secret", "b"), column="Z")
