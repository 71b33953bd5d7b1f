"""`classify`, `select`, and a worksheet that only a user's ruleset declares. All data here is synthetic."""

from pathlib import Path

import pytest

import checker

# Table 1 of ISO 15665:2003.
OCTAVES = (125, 250, 500, 1000, 2000, 4000, 8000)
CLASS_A1 = (-4, -4, 2, 9, 16, 22, 29)
VALVE = {"size": "DN200", "source": "control valve", "level": "100 dB(A)"}

SCREENS = """\
ruleset: screens
title: Noise screens
tables:
  sheets:
    columns: {density: kg/m3}
    rows: {plywood: {density: 600}, aluminium: {density: 2700}, steel: {density: 7800}}
kinds:
  screen-schedule: {title: Screen schedule, subject: screen, collection: screens}
fields:
  screen:
    material: {choices: sheets}
    thickness: {unit: mm}
    mass: {unit: kg/m2}
    mass_of_frame: {unit: kg/m2}
values:
  screen:
    sheet_mass: {title: Mass per area, unit: kg/m2, formula: material.density * thickness}
    is_heavy_enough: {title: Heavy enough, formula: sheet_mass >= mass}
worksheets:
  sheets:
    title: Compare sheets of one thickness
    kind: screen-schedule
    each: material
    options: {thickness: thickness, mass-needed: mass, frame: mass_of_frame}
    flags:
      thickness: {required: true, help: of the sheet}
    compare: [sheet_mass, is_heavy_enough]
    succeeds: is_heavy_enough
"""


@pytest.fixture
def sheets(write, run):
    def sheets(*flags, ruleset=SCREENS):
        return run("worksheet", "sheets", "--ruleset", write("screens.yaml", ruleset), *flags)

    return sheets


@pytest.mark.parametrize(
    "spectrum",
    [CLASS_A1, dict(zip(OCTAVES, CLASS_A1, strict=True)), "-4 -4 2 9 16 22 29", "loss.csv", Path("loss.csv")],
    ids=["values", "bands", "text", "file name", "path"],
)
def test_classify_takes_a_spectrum_in_any_form(write, spectrum):
    write("loss.csv", "Hz,IL\n" + "".join(f"{band},{loss}\n" for band, loss in zip(OCTAVES, CLASS_A1, strict=True)))
    comparison = checker.classify(spectrum, diameter="168.3 mm")
    assert comparison.errors == ()
    assert comparison.values["classes_met"].value == ["A1"]
    assert comparison.exit_status == 0


@pytest.mark.parametrize(("last_band", "succeeds", "status"), [(29, True, 0), (28.9, False, 1), ("TBC", None, 3)])
def test_classify_says_whether_any_class_is_met(last_band, succeeds, status):
    comparison = checker.classify([*CLASS_A1[:-1], last_band], size="DN150")
    assert comparison.succeeds is succeeds
    assert comparison.exit_status == status


def test_classify_takes_another_edition():
    assert checker.classify(CLASS_A1, size="DN150", ruleset="iso-15665:2023").standard == "iso-15665:2023"


def test_select_gives_the_reductions_of_table_4():
    comparison = checker.select(**VALVE, limit=85)
    reductions = {name: values["noise_reduction"].value for name, values in comparison.classes.items()}
    assert reductions == pytest.approx({"A": 14, "B": 16, "C": 22}, abs=0.7)
    assert comparison.values["lowest_sufficient_class"].value == "B1"


def test_select_counts_the_field_margin():
    """100 - 16 + 3 is above the limit, and 100 - 22 + 3 is below it."""
    assert checker.select(**VALVE, limit=85, field_margin=3).values["lowest_sufficient_class"].value == "C1"


def test_a_field_margin_of_zero_counts_as_given():
    assert "no field margin is given" in checker.select(**VALVE, limit=85).notes[0]
    assert checker.select(**VALVE, limit=85, field_margin=0).notes == ()


@pytest.mark.parametrize(
    ("values", "code", "message"),
    [
        ({}, "usage", "--limit must be given"),
        ({"limit": 85, "diameter": "219 mm"}, "usage", "give exactly one of --size and --diameter"),
        ({"limit": 85, "source": None}, "usage", "--level needs --source as well"),
        ({"limit": 85, "lenght": "3 m"}, "usage", "there is no option 'lenght'; did you mean 'length'?"),
        ({"limit": 85, "length": 30}, "value", "--length: '30' has no unit; write for example '30 m'"),
        ({"limit": 85, "ruleset": "fesi-a3"}, "usage", "fesi-a3 has no worksheet for 'select'"),
    ],
)
def test_bad_input_raises_nothing(values, code, message):
    comparison = checker.select(**VALVE | values)
    assert [(problem.code, problem.message) for problem in comparison.errors] == [(code, message)]
    assert comparison.exit_status == 2


def test_a_third_worksheet_needs_no_python(sheets):
    outcome = sheets("--thickness", "2 mm", "--mass-needed", "10 kg/m2", "--format", "json")
    masses = {option["id"]: option["values"]["sheet_mass"]["value"] for option in outcome.json["classes"]}
    assert masses == {"plywood": 1.2, "aluminium": 5.4, "steel": 15.6}
    assert outcome.status == 0


@pytest.mark.parametrize(("flags", "status"), [(["--mass-needed", "15.7 kg/m2"], 1), ([], 3)])
def test_its_exit_status_says_whether_any_option_succeeds(sheets, flags, status):
    assert sheets("--thickness", "2 mm", *flags).status == status


def test_one_that_asks_for_no_success_exits_with_0(sheets):
    assert sheets("--thickness", "2 mm", ruleset=SCREENS.replace("    succeeds: is_heavy_enough\n", "")).status == 0


def test_its_columns_are_headed_by_the_options(sheets):
    lines = sheets("--thickness", "2 mm").out.splitlines()
    assert lines[1].split() == ["plywood", "aluminium", "steel"]


def test_its_help_comes_from_the_ruleset(sheets):
    text = sheets("--help").out
    assert text.startswith("usage: acoustilint worksheet sheets ")
    assert "Compare sheets of one thickness." in text
    assert "of the sheet" in text


def test_its_errors_name_the_flag_that_was_typed(sheets):
    assert "error  --frame: 'heavy'" in sheets("--thickness", "2 mm", "--frame", "heavy", "--mass-needed", "1 psf").err


def test_its_errors_quote_a_value_as_it_was_typed(sheets):
    assert "error  --thickness: 'mass'" in sheets("--thickness", "mass").err


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("kind: screen-schedule", "kind: screen", "unknown kind 'screen'"),
        ("each: material", "each: thickness", "'each' must name a choice"),
        ("frame: mass_of_frame", "frame: mass_of_fame", "unknown field 'mass_of_fame'"),
        ("compare: [sheet_mass", "compare: [sheet_mas", "'sheet_mas' is not a derived value"),
        ("thickness: {required", "thicknes: {required", "'thicknes' is not under 'options'; did you mean 'thickness'?"),
        ("required: true", "needs: fame", "'fame' is not under 'options'; did you mean 'frame'?"),
        ("frame: mass_of_frame", "format: mass_of_frame", "cannot have a flag of its own called --format"),
    ],
)
def test_a_faulty_worksheet_is_refused(sheets, right, wrong, message):
    outcome = sheets("--thickness", "2 mm", ruleset=SCREENS.replace(right, wrong))
    assert message in outcome.err
    assert outcome.status == 2
