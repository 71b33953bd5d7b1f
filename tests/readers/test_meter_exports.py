"""Files in the layouts of real meters. All data is synthetic."""

import datetime
from pathlib import Path

import openpyxl
import pytest

import checker

RULESET = """
    ruleset: rig
    title: A rig
    kinds: {rig-test: {title: Test of a rig, subject: rig}}
    fields:
      rig:
        level: &level {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 800 Hz to 1250 Hz}
        octaves: {<<: *level, bands: octaves 500 Hz to 2 kHz}
        velocity: {<<: *level, reference: 1e-9 m/s}
        power: {<<: *level, reference: 1e-12 W}
        wide: {<<: *level, optional_bands: thirds 630 Hz to 1600 Hz}
        positions: {<<: *level, several: true}
        loss: {unit: dB, bands: thirds 800 Hz to 1250 Hz}
        decay: {unit: s, above: 0 s, bands: thirds 800 Hz to 1250 Hz}
    values:
      rig:
        shown_level: {title: Level, formula: level}
        shown_octaves: {title: Octaves, formula: octaves}
        shown_velocity: {title: Velocity, formula: velocity}
        shown_power: {title: Power, formula: power}
        shown_wide: {title: Wide, formula: wide}
        shown_positions: {title: Sum, formula: energy_sum(one for one in positions)}
        shown_loss: {title: Loss, formula: loss}
        shown_decay: {title: Decay, formula: decay}
    rules:
      - {id: quiet, title: Quiet, clause: "1", level: shall, for: rig, when: given(wide), require: all(wide <= 100 dB)}
"""
BANDS = (800, 1000, 1250)
# 10 lg((10^6 + 10^7) / 2)
MEAN_OF_60_AND_70 = 67.4036


def lines(*rows, separator="\t"):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def flat(value, number=3):
    return [value] * number


def down(*columns, above=()):
    return lines(*above, ["Hz", *(name for name, _ in columns)], *([b, *(v for _, v in columns)] for b in BANDS))


def log(*rows, before=("Date", "Time")):
    return lines([*before, *(f"{band}Hz" for band in BANDS)], *([*row[:-1], *flat(row[-1])] for row in rows))


XL2_REPORT = lines(
    ["XL2 Sound Level Meter RTA Reporting:", "", "synthetic.txt"],
    ["# RTA Results"],
    ["", "Band [Hz]", "800.0", "1000.0", "1250.0"],
    ["", "", *flat("[dB]")],
    *(["", name, *flat(value)] for name, value in (("LZFmax", 78), ("LZeq", 70), ("L_Capt", 55), ("LZF1.0%", 77))),
)
XL2_LOG = lines(
    ["XL2 RTA Spectrum Logging:", "", "synthetic.txt"],
    ["# RTA LOG Results"],
    [*flat("", 5), *flat("LZFmax_dt"), "", *flat("LZeq_dt"), "", *flat("LZeq")],
    ["", "Date", "Time", "Timer", *["Band [Hz]", *BANDS] * 3],
    ["", "[YYYY-MM-DD]", "[hh:mm:ss]", "[hh:mm:ss]", *["", *flat("[dB]")] * 3],
    ["", "2020-01-01", "10:00:01", "00:00:01", "", *flat(80), "", *flat(60), "", *flat(60)],
    ["", "2020-01-01", "10:00:02", "00:00:00", "", *flat(90), "", *flat(70), "", *flat(67.4)],
)
XL2_WHOLE_LOG = XL2_LOG + lines(
    [],
    ["# RTA LOG Results over the whole log period"],
    ["", "2020-01-01", "10:00:02", "00:00:00", "", *flat(90), "", *flat(67.5), "", *flat(67.5)],
)
CIRRUS_SUMMARY = lines(
    ["Type", "Value"],
    ["Duration", "00:00:12"],
    ["LAeq", "81,5 dB"],
    ["LAFT5eq", "82,5 dB"],
    *([band, "75,5 dB"] for band in ("500Hz", "1kHz", "2kHz")),
    *([f"{band}Hz", "70,5 dB"] for band in (400, 500, 630, *BANDS, 1600, 2000)),
    separator=";",
)
REW_FORMAT = (
    "Format is freq (Hz), BW (octaves), EDT (s), r, T20 (s), r, T30 (s), r, Topt (s), r, ToptStart (dB), ToptEnd (dB),"
    " T60M (s), reverse/forward/zero phase filtered, C50 (dB), C80 (dB), D50 (%), TS (s)"
)


def rew(name="Room", t20="1.200", separator=" "):
    rest = f"1/3 0.900 -0.976 {t20} -0.983 1.300 -0.993 1.250 -0.994 -5.000 -39.000 0.000".split()
    rows = ([band, *rest, "Zero Phase", "0.85", "1.09", "54.9", "0.140"] for band in (*BANDS, "full"))
    head = f"RT60 data saved by REW V5.31\nMeasurement: {name}\nSweep level: -12.0 dBFS\n\n{REW_FORMAT}\n\n"
    return head + lines(*rows, separator=separator)


def larson_davis(weighting="Z", overall=(70, 70, 70), overloads=0):
    thirds = ["Frequency (Hz)", *BANDS]
    return {
        "Summary": [
            ["Model", "Model 831"],
            ["RMS Weight", "A Weighting"],
            ["Integration Method", "Linear"],
            ["OBA Frequency Weighting", f"{weighting} Weighting"],
            ["OBA Overload Count", overloads],
            ["Calibration History"],
            ["Preamp", "Date", "dB re. 1V/Pa", None, *BANDS],
            ["PRM831", datetime.datetime(2020, 1, 1, 9), -26.1, None, 30, 94, 30],
        ],
        "OBA": [
            ["1/1 Octave"],
            ["Frequency (Hz)", 500, 1000, 2000],
            ["Overall 1/1 Spectra", *flat(74.8)],
            ["1/3 Octave"],
            thirds,
            ["Overall 1/3 Spectra", *overall],
            ["Max 1/3 Spectra", *flat(95.5)],
            ["1/3 OBA Ref. Spectra"],
            thirds,
            [1, *flat(0)],
            ["1/3 OBA Under Range"],
            thirds,
            ["Noise Floor", *flat(7.5)],
        ],
        "Time History": [
            ["Record #", "Record Type", "Time", *(f"1/3 {name} {b}" for name in ("LZS", "LZeq") for b in BANDS)],
            [1, "Run", datetime.datetime(2020, 1, 1, 23, 59, 59)],
            [2, None, datetime.datetime(2020, 1, 1, 23, 59, 59), *flat(51), *flat(60)],
            [3, None, datetime.datetime(2020, 1, 2), *flat(52), *flat(70)],
        ],
    }


def norsonic(*measurements):
    book = {"Overview": [["Name", "Start Time"]]}
    for number, (name, level) in enumerate(measurements):
        book[f"Glob.{number}"] = [
            ["Name", name, "S1", None, "Global Recalculated"],
            ["LAeq", 71.2, "dB"],
            ["Band (1/3)", "Leq [dB]", "LFmax [dB]"],
            *([f"{band} Hz", level, 99] for band in BANDS),
        ]
        book[f"Prof.{number}"] = [
            [name, 6, "S1", None, "Profile"],
            [2, None, "Markers", *(f"{kind} {b} Hz  (1/3) [dB]" for kind in ("Lfeq", "LfFmax") for b in BANDS)],
            [0, datetime.datetime(2020, 1, 1, 9, 0, 0, 75_000), "Battery", *flat(60), *flat(99)],
            [1, datetime.datetime(2020, 1, 1, 9, 0, 0, 325_000), "Battery;FT1", *flat(70), *flat(99)],
        ]
    return book


class Rig:
    def __init__(self, field, given):
        self.result = checker.check_data({"kind": "rig-test", field: given}, ruleset="rules.yaml")
        self.field, self.notes = field, " ".join(self.result.notes)

    @property
    def spectrum(self):
        assert self.result.errors == ()
        by_band = self.result.subjects[0].values[f"shown_{self.field}"].value
        return {float(band): value for band, value in by_band.items()}

    @property
    def error(self):
        assert self.result.verdict == "error"
        return self.result.errors[0].message


@pytest.fixture
def read(write):
    write("rules.yaml", RULESET)

    def read(content, field="level", **keys):
        if isinstance(content, str):
            Path("a.txt").write_text(content, encoding="utf-8")
            return Rig(field, {"file": "a.txt", **keys})
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in content.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save("a.xlsx")
        return Rig(field, {"file": "a.xlsx", **keys})

    return read


@pytest.mark.parametrize(
    ("content", "keys", "level", "note"),
    [
        (XL2_REPORT, {}, 70, "level, from a.txt: row 6 (LZeq) was taken."),
        (XL2_REPORT, {"row": "L_Capt"}, 55, ""),
        (XL2_WHOLE_LOG, {}, 67.5, "row 10 (LZeq) was taken: the meter's own result for the whole log"),
        (XL2_WHOLE_LOG, {"row": 6}, 60, ""),
        (XL2_LOG, {}, MEAN_OF_60_AND_70, "energy mean of the log in rows 6 to 7 (LZeq)"),
        (CIRRUS_SUMMARY, {}, 70.5, "column B was taken, in thirds; the file states no weighting"),
        (CIRRUS_SUMMARY.replace("Hz;70", "Hz3;70"), {}, 70.5, "in thirds"),
        (CIRRUS_SUMMARY.replace("81,5 dB", "---"), {}, 70.5, "in thirds"),
        (lines(["LAeq", *(f"1/3 LZeq {band}" for band in BANDS)], ["n/a", *flat(70)]), {}, 70, ""),
        (lines(*([f"{band:.4E}", 70] for band in BANDS)), {}, 70, ""),
        (down(("Value", 70), ("A", 69), ("C", 68)), {}, 70, "column B was taken"),
        (down(("A", 70), ("B", 69), ("C", 68)), {"column": "label C"}, 68, ""),
        (larson_davis(), {}, 70, "row 6 (the overall spectrum) of sheet 'OBA' was taken, in thirds"),
        (larson_davis(overloads=2), {}, 70, "the meter counted an overload"),
        (larson_davis(), {"row": "Noise Floor"}, 7.5, ""),
        (larson_davis(), {"sheet": "Time History"}, MEAN_OF_60_AND_70, "rows 3 to 4 (LZeq)"),
        (norsonic(("bare", 70)), {}, 70, "column B (Leq) of sheet 'Glob.0' was taken"),
        (norsonic(("bare", 70), ("clad", 50)), {"sheet": "Clad"}, 50, "sheet 'Glob.1'"),
        (norsonic(("a", 60), ("b", 70)), {"sheet": ["a", "b"]}, MEAN_OF_60_AND_70, "energy mean of 2 positions"),
        (norsonic(("bare", 50)), {"sheet": 3}, MEAN_OF_60_AND_70, "whatever its marker or flag"),
        (down(("L1", 60), ("L2", 70)), {"column": ["L1", "L2"]}, MEAN_OF_60_AND_70, "energy mean of 2 positions"),
    ],
)
def test_the_result_is_taken_and_named(read, content, keys, level, note):
    rig = read(content, **keys)
    assert rig.spectrum == pytest.approx(dict.fromkeys(BANDS, level), abs=1e-4)
    assert note in rig.notes


def test_there_is_no_note_where_there_was_no_choice(read):
    assert read(down(("LZeq", 70))).notes == ""
    assert read(down(("Pos 1", 70), ("Pos 2", 71)), "positions").notes == ""


def test_octaves_are_taken_where_only_they_will_do(read):
    assert read(CIRRUS_SUMMARY, "octaves").spectrum[1000] == 75.5
    assert read(larson_davis(), "octaves").spectrum[1000] == 74.8


def test_no_data_is_no_value(read):
    assert read(larson_davis(overall=(70, -99.94, 70))).spectrum.get(1000) is None
    assert "it has no value in any band" in read(larson_davis(overall=flat(-99.94))).error


@pytest.mark.parametrize(
    "header",
    ["LZeq_O {}Hz", "1/3 LZeq {}", "Lfeq {} Hz  (1/3) [dB]", "{} Hz LZeq", "{}_LZeq", "Leq_{}_Hz", "Mic 1 {} Hz"],
)
def test_prefixes_and_suffixes(read, header):
    assert read(lines([header.format(band) for band in BANDS], [1, 2, 3])).spectrum == {800: 1, 1000: 2, 1250: 3}


@pytest.mark.parametrize(
    "content",
    [
        lines(
            [f"{name} {b}Hz" for name in ("LZFmax", "LZeq", "LZFmin") for b in BANDS], [*flat(9), *flat(5), *flat(1)]
        ),
        lines([f"{name} {b}Hz" for b in BANDS for name in ("LZFmax", "LZeq", "L90")], [9, 5, 1] * 3),
        lines(["", "Max", "", "", "Leq", "", "", "Min"], ["Hz", *BANDS * 3], ["Pipe", *flat(9), *flat(5), *flat(1)]),
        lines(["", "", "Max", "", "", "Leq"], ["Hz", *BANDS * 2], ["Pipe", *flat(9), *flat(5)]),
        lines(["Hz", "LZFmax", "Hz", "LZeq"], *([band, 9, band, 5] for band in BANDS)),
    ],
)
def test_blocks_side_by_side(read, content):
    assert read(content).spectrum == dict.fromkeys(BANDS, 5)


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (larson_davis("A"), {}, "are A-weighted, says sheet 1"),
        (larson_davis("C"), {"sheet": "OBA", "row": "Overall 1/3 Spectra"}, "are C-weighted, says sheet 1"),
        ({"Data": [[b, 70] for b in BANDS], "Notes": [["All levels are A-weighted"]]}, {}, "says sheet 2"),
        ({"Set-up": [["Gain", "Weighting"], [0, "A"]], "Data": [[b, 70] for b in BANDS]}, {}, "says sheet 1"),
        (down(("L", 70)) + "\n" * 400 + "Weighting: A\n" + "x\n" * 400, {}, "are A-weighted"),
        (down(("Value", 70), ("A", 69)), {"column": "C"}, "the levels in column C are A-weighted"),
        (down(("C", 70)), {}, "are C-weighted"),
        (XL2_WHOLE_LOG.replace("LZ", "LA"), {}, "are A-weighted"),
        (XL2_REPORT.replace("LZ", "LA"), {}, "are A-weighted"),
        *(
            (lines([header.format(band) for band in BANDS], flat(70)), {}, "are A-weighted")
            for header in ("LAeq_O {}Hz", "1/3 LAeq {}", "{} Hz (A)", "{}Hz_A", "dBA {} Hz", "{} Hz [dB(A)]")
        ),
        (XL2_REPORT.replace("LZeq", "LZFmin"), {}, "the file has no equivalent level"),
        (XL2_LOG.replace("LZeq_dt", "LZFmin_dt"), {}, "the file has no equivalent level"),
        (down(("L1", 60), ("L2", 70)), {}, "the file has several spectra, in columns B and C"),
        (down(("Lp1", 60), ("Lp2", 70)), {}, "the file has several spectra"),
        (down(("L1", 60), ("L2", 70)), {"column": ["L1", "B"]}, "column B is named twice"),
        (down(("L1", 60)), {"column": {"a": "L1"}}, "'column' takes one name, or a list of names"),
        (norsonic(("bare", 70), ("clad", 50)), {}, "sheets 2 and 4 each have spectra"),
        (norsonic(("a", 70), ("a", 50)), {"sheet": "a"}, "2 measurements are called 'a'"),
        (larson_davis() | {"Clad": [[b, 50] for b in BANDS]}, {}, "sheets 2 and 4 each have spectra"),
        (larson_davis(), {"sheet": "Summary"}, "the file has no result, only what a meter saves beside one"),
        (lines(["Hz", *BANDS * 2], ["Pipe", *flat(9), *flat(5)]), {}, "the file has several spectra"),
    ],
)
def test_what_is_not_plainly_the_result_is_refused(read, content, keys, message):
    assert message in read(content, **keys).error


def test_a_label_outweighs_another_sheet(read):
    book = {"Notes": [["Weighting", "A"]], "Data": [["Hz", "LZeq"], *([band, 70] for band in BANDS)]}
    assert read(book).spectrum[1000] == 70


def test_a_log_is_weighted_by_duration(read):
    rig = read(log(["10:00:00", "00:00:30", 60], ["10:00:30", "00:00:10", 70], before=("Start", "Duration")))
    # 10 lg((30 * 10^6 + 10 * 10^7) / 40)
    assert rig.spectrum[1000] == pytest.approx(65.1188, abs=1e-4)
    assert "of 2 rows, each weighted by its duration" in rig.notes


def test_a_long_log(read):
    rows = (["2020-01-01", f"10:{at // 60:02}:{at % 60:02}", 60 + 10 * (at % 2)] for at in range(3600))
    assert read(log(*rows)).spectrum[1000] == pytest.approx(MEAN_OF_60_AND_70, abs=1e-4)


def test_a_band_with_a_gap_in_the_log_has_no_mean(read):
    rig = read(log(["2020-01-01", "10:00:00", 60], ["2020-01-01", "10:00:01", 70]).replace("70\n", "-.-\n"))
    assert rig.spectrum.get(1250) is None
    assert "the log has gaps at 1250 Hz" in rig.notes


@pytest.mark.parametrize(
    "content",
    [
        log(["2020-01-01", "10:00:00", 60], ["2020-01-01", "14:00:00", 70]),
        log(["2020-01-01", "10:00:00", 60], ["2020-01-02", "10:00:01", 70]),
        log(*(["2020-01-01", f"10:00:{at:02}", level] for at, level in ((0, 60), (1, 60), (30, 70), (31, 70)))),
        log(["10:00:00", "00:00:10", 60], ["10:00:30", "00:00:10", 70], before=("Start", "Duration")),
    ],
)
def test_measurements_at_different_times_are_averaged_only_when_asked(read, content):
    assert "their times do not show one unbroken log" in read(content).error
    assert read(content, row="all").spectrum[1000] == pytest.approx(MEAN_OF_60_AND_70, abs=1e-4)


@pytest.mark.parametrize(
    ("heading", "first", "second"), [("Name", "bare", "clad"), ("Pos", 1, 2), ("Weighting", "Z", "A")]
)
def test_rows_that_differ_in_more_than_time_are_no_log(read, heading, first, second):
    content = log(["10:00:00", first, 60], ["10:00:01", second, 70], before=("Time", heading))
    assert "several spectra" in read(content).error
    assert "no row 'all' holds a spectrum" in read(content, row="all").error


@pytest.mark.parametrize(
    ("content", "keys", "level"),
    [
        # 20 lg 50 = 33.98
        (down(("Lv [dB re 5e-8 m/s]", 26)), {}, 59.9794),
        (down(("dB (ref. 50 nm/s)", 26)), {}, 59.9794),
        (down(("dB/5·10⁻⁸ m/s", 26)), {}, 59.9794),
        (down(("dB re 5x10^(-8) m/s", 26)), {}, 59.9794),
        (down(("LV [DB RE 5E-8 M/S]", 26)), {}, 59.9794),
        (down(("Lv (5e-8 m/s)", 26)), {}, 59.9794),
        (down(("Lv", 26), above=[["Levels in dB re 5,0E-08 m/s."]]), {}, 59.9794),
        (down(("Lv", 26), above=[["dB reference", "5e-8", "m/s"], []]), {}, 59.9794),
        (down(("Lv", 26), above=[["v0 = 5e-8 m/s, p0 = 20 µPa"], []]), {}, 59.9794),
        (lines([f"{band} Hz [dB re 5e-8 m/s]" for band in BANDS], flat(26)), {}, 59.9794),
        (lines(["Hz", *BANDS], ["", *flat("dB re 5e-8 m/s")], ["wall", *flat(26)]), {}, 59.9794),
        ({"Set-up": [["0 dB = 5e-8 m/s"]], "Data": [[band, 26] for band in BANDS]}, {}, 59.9794),
        (down(("wall", 26)), {"reference": "5e-8 m/s"}, 59.9794),
        (down(("Accelerometer 1", 26), above=[["Sensitivity 10 mV/(m/s²)"], [], []]), {}, 26),
        (down(("a dB re 5e-8 m/s", 1), ("b dB re 1 nm/s", 26)), {"column": "C"}, 26),
        (down(("wall", 26), above=[["Sensitivity -26 dB re 1 V/Pa"], ["Reference distance", "1 m"], []]), {}, 26),
    ],
)
def test_a_reference_is_converted(read, content, keys, level):
    rig = read(content, "velocity", **keys)
    assert rig.spectrum[1000] == pytest.approx(level, abs=1e-4)
    if level != 26:
        assert "so 33.98 dB was added to make them re 1e-9 m/s" in rig.notes


def test_a_power_is_converted_with_10_lg_before_its_range_is_tested(read):
    assert read(down(("Lw [dB re 1 W]", -60)), "power").spectrum[1000] == pytest.approx(60)
    assert Rig("power", {"reference": "1 W", **dict.fromkeys(BANDS, -60)}).spectrum[1000] == pytest.approx(60)


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (down(("dB re 1e-6 m/s²", 26)), {}, "are of acceleration (re 1e-6 m/s²), but levels of velocity are needed"),
        (down(("dB re 1e-6 m s-2", 26)), {}, "are of acceleration"),
        (down(("dB re 1 µg", 26)), {}, "are of acceleration"),
        (down(("wall", 26), above=[["dB re 20 µPa"], []]), {}, "are of sound pressure"),
        (down(("La [dB]", 26)), {}, "names acceleration"),
        (down(("Acceleration level", 26)), {}, "names acceleration, but levels of velocity are needed"),
        (down(("wall", 26), above=[["Acceleration levels"], [], []]), {}, "names acceleration"),
        (down(("dB re 5e-8", 26)), {}, "the reference of the decibels cannot be read"),
        (down(("dB re 5e-8 furlong", 26)), {}, "the reference of the decibels cannot be read"),
        (down(("wall", 26), above=[["Valor cero", "5e-8", "m/s"], [], []]), {}, "this may be the reference"),
        (down(("dB re g", 26)), {}, "the reference of the decibels cannot be read"),
        (down(("wall", 26), above=[["re 5e-8 m/s"], ["re 1e-9 m/s"], []]), {}, "two references for velocity"),
        (down(("dB re 5e-8 m/s", 26)), {"reference": "1e-9 m/s"}, "states another reference than 1e-9 m/s"),
        (down(("wall", 26)), {"reference": "1e-6 N"}, "a reference of force, not of velocity"),
    ],
)
def test_another_quantity_or_an_unclear_reference_is_refused(read, content, keys, message):
    assert message in read(content, "velocity", **keys).error


@pytest.mark.parametrize("separator", [" ", "\t", ",", ", ", ";"])
def test_rew(read, separator):
    rig = read(rew(separator=separator), "decay")
    assert rig.spectrum == dict.fromkeys(BANDS, 1.2)
    assert "column E (T20) was taken" in rig.notes
    assert read(rew(separator=separator), "decay", column="T30").spectrum[1000] == 1.3


def test_rew_as_a_spreadsheet_saves_it(read):
    assert read(rew(separator=",").replace("\n", ",,\r\n").replace(" r,", " R,"), "decay").spectrum[1000] == 1.2


def test_several_measurements_of_rew(read):
    assert read(rew("Pos 1") + rew("Pos 2", "1.600"), "decay").spectrum[1000] == pytest.approx(1.4)
    both = rew("Empty") + rew("Lined", "1.600")
    assert "several spectra" in read(both, "decay").error
    assert read(both, "decay", column="lined").spectrum[1000] == 1.6


def test_what_rew_could_not_find_or_was_cut_short(read):
    assert read(rew().replace("1.200", "0.000", 1), "decay").spectrum.get(800) is None
    assert "more or fewer values" in read(rew().replace(" 0.900", "", 1), "decay").error


def test_reverberation_times_of_larson_davis(read):
    header = ["Frequency (Hz)", "Leq (dB)", "T20 (ms)", "BT:T20", "NL:T20 (‰)", "T30 (ms)", "BT:T30"]
    summary = [
        header,
        *([f"{band} Hz", 90, 1058, 244, 63, 1100, 250] for band in BANDS),
        ["Decays used in ensemble", 8],
    ]
    book = {"Summary": summary, "RT60 Detail": [header, *([band, 90, 900] for band in BANDS)]}
    assert read(book, "decay").spectrum[1000] == pytest.approx(1.058)


def test_times_are_averaged_arithmetically(read, write):
    rig = read(down(("Pos 1 T20 [s]", 1), ("Pos 2 T20 [s]", 2), ("Pos 1 EDT [s]", 9)), "decay")
    assert rig.spectrum[1000] == 1.5
    assert "decay: the arithmetic mean of 2 positions was taken." in rig.notes
    write("b.txt", down(("T [s]", 6)))
    assert Rig("decay", ["a.txt", "b.txt"]).spectrum[1000] == pytest.approx(3)


def test_an_early_decay_time_is_no_reverberation_time(read):
    assert "no reverberation time such as T20 or T30" in read(down(("EDT [s]", 1)), "decay").error


@pytest.fixture
def positions(read, write):
    for name, level in (("pos2.txt", 60), ("POS10.TXT", 70), ("background.txt", 20), (".pos3.txt", 99)):
        write(f"room/{name}", XL2_REPORT.replace("70", str(level)))


@pytest.mark.usefixtures("positions")
def test_a_pattern_gives_a_position_for_each_file():
    rig = Rig("positions", "room/pos*.txt")
    # 10 lg(10^6 + 10^7)
    assert rig.spectrum[1000] == pytest.approx(70.4139, abs=1e-4)
    assert "positions: 'room/pos*.txt' stands for pos2.txt and POS10.TXT." in rig.notes
    assert rig.notes.count("row 6 (LZeq) was taken") == 1


@pytest.mark.usefixtures("positions")
def test_a_pattern_for_one_spectrum():
    assert Rig("level", "room/pos*").spectrum[1000] == pytest.approx(MEAN_OF_60_AND_70, abs=1e-4)
    assert "this field takes one and no mean" in Rig("loss", "room/pos*.txt").error
    assert Rig("level", "room/mic*.txt").error == "no file matches 'room/mic*.txt'"
    assert "not in that of a folder" in Rig("level", "*/pos2.txt").error


@pytest.mark.usefixtures("positions")
def test_no_file_of_a_pattern_is_passed_over(write):
    write("room/pos4.txt", "nothing")
    assert "pos4.txt: no spectrum was found" in Rig("positions", "room/pos*.txt").error
    write("room/pos4.txt", XL2_REPORT)
    assert "pos4.txt and POS10.TXT hold the same values" in Rig("positions", "room/pos*.txt").notes


def wide(**cells):
    return {630: 50, 800: 50, 1000: 50, 1250: 50, 1600: 50} | {int(key[1:]): cell for key, cell in cells.items()}


@pytest.mark.parametrize("cell", [999, "NaN", "OVL"])
@pytest.mark.parametrize("in_a_file", [False, True])
def test_an_unusable_optional_band(read, cell, in_a_file):
    def rig(bands):
        return read(lines(*bands.items()), "wide") if in_a_file else Rig("wide", bands)

    above, below = rig(wide(f1600=cell)), rig(wide(f630=cell))
    assert above.result.verdict == "pass"
    assert "wide: the optional 1600 Hz band cannot be used, and is left out" in above.notes
    assert below.result.verdict == "incomplete"
    assert "the optional 630 Hz band cannot be used; correct or remove it" in below.notes
    assert rig(wide(f1000=cell)).result.verdict == "error"


def test_an_optional_band_that_is_still_to_come(read):
    assert read(lines(*wide(f1600="TBC").items()), "wide").result.verdict == "incomplete"


def test_a_fault_outside_the_fields_bands_is_passed_over(read):
    assert read(lines(*wide(f1600="NaN").items())).spectrum == dict.fromkeys(BANDS, 50)


@pytest.mark.parametrize("form", ["text", "json", "html", "sarif", "junit", "github", "xlsx"])
def test_every_format_says_what_was_taken(read, write, run, form):
    read(XL2_REPORT)
    write("t.yaml", "kind: rig-test\nlevel: a.txt\n")
    run("check", "t.yaml", "--ruleset", "rules.yaml", "--format", form, "--output", "report")
    if form == "xlsx":
        with Path("report").open("rb") as file:
            text = str([list(sheet.values) for sheet in openpyxl.load_workbook(file)])
    else:
        text = Path("report").read_text(encoding="utf-8")
    assert "row 6 (LZeq) was taken" in text


def test_classify_says_what_was_taken_or_assumed(write, run):
    write("a.txt", lines(["Hz", "LZFmax", "LZeq"], *([125 * 2**at, 60, 50] for at in range(7))))
    assert "the spectrum, from a.txt: column C (LZeq) was taken." in run("classify", "--size", "DN300", "a.txt").out
    assumed = "no bands were given, so the 7 values were taken as the octaves from 125 to 8000 Hz"
    assert assumed in run("classify", "--size", "DN300", *flat(50, 7)).out
    assert assumed in checker.classify(flat(50, 7), size="DN300").notes
