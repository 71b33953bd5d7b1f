"""A word for something else sets a column aside only if nothing in the column points at a field."""

import re

import pytest

import checker
from tests.samples import errors, failed, missing, save_workbook, verdicts

BOTH_PASS = {"L1": "pass", "L2": "pass"}


@pytest.fixture
def check(check_rows):
    def check(header, first, second, **keys):
        return check_rows(f'Line No,Acoustic class,"{header}",NPS', f'L1,A,"{first}",6', f'L2,A,"{second}",6', **keys)

    return check


def cases(text):
    return re.split("[|\n]", text.strip())


THICKNESSES = """
ISO 15665 thickness|Wrapping thickness|Pipe covering thk|Insulation layers (mm)|Insulation height|Iso (mm)|Vendor thk
Inspection thickness (mm)|Thickness by service|Thk (excl. coating)|Pipe & valve thk (mm)|Anstrich / Iso Dicke|t Iso
Insulation size|Thk at 200 °C|Steinwolle 100 kg/m3|Insulation thickness (valves)|Spessore ISO|Tmin (mm)|MW (mm)
"""


@pytest.mark.parametrize("header", cases(THICKNESSES))
def test_one_word_for_something_else_does_not_hide_a_thickness(check, header):
    assert verdicts(check(header, "50", "30"))["L2"] == "incomplete"


@pytest.mark.parametrize(
    ("header", "first", "second", "field"),
    [
        ("Finish", "stainless steel", "aluminium", "cladding.material"),
        ("Revêtement", "stainless steel", "aluminium", "cladding.material"),
        ("Material code", "CS", "GRP", "pipe.material"),
        ("Material description", "Pipe, A106 B, bevelled", "GRP pipe, bell and spigot", "pipe.material"),
        ("Pipe type", "CS", "GRP", "pipe.material"),
        ("Product", "rock wool", "cellular glass", "porous.material"),
        ("Insulation description", "Rock wool, banded", "Cellular glass, banded", "porous.material"),
        ("Insulation spec", "50 mm with a cover of any sort", "30 mm with a cover of any sort", "porous.thickness"),
        ("Sch / Rating", "40", "5S", "pipe.schedule"),
        ("Resistance per length (kPa s/m2)", "45", "5", "porous.flow_resistivity"),
        ("Insulated (Y/N)", "Y", "N", "porous.material"),
        ("Isoliert", "ja", "nein", "porous.material"),
        ("Required class", "A", "C", "class"),
        ("Noise insulation type", "A", "C", "class"),
    ],
)
def test_a_header_or_cells_that_point_at_a_field_keep_the_column_in_doubt(check, header, first, second, field):
    result = check(header, first, second)
    assert verdicts(result) == {"L1": "pass", "L2": "incomplete"}
    assert missing(result) == [field]


@pytest.mark.parametrize(
    ("header", "cell", "field"),
    [("Finish thk (mm)", "0.3", "cladding.thickness"), ("ScheduleOrThickness", "2.0", "pipe.wall_thickness")],
)
def test_a_thickness_of_something_unsure_is_named_as_the_field_that_it_fits(check_rows, header, cell, field):
    assert missing(check_rows(f"Line No,Acoustic class,Sch,{header}", f"L1,A,40,{cell}")) == [field]


def test_a_no_counts_against_what_the_row_states(check_rows):
    result = check_rows("Line No,Acoustic class,Insulation material,Insulated", "L1,A,rock wool,N")
    assert "column D 'Insulated' is not read, but says that there is none" in result.findings[0].message


@pytest.mark.parametrize("header", ["Acoustic rating", "Noise rating", "ISO 15665 Cat.", "Noise risk category"])
def test_a_rating_that_asks_more_than_the_projects_class_is_in_doubt(check_rows, header):
    result = check_rows(f"Line No,NPS,{header}", "L1,6,A", "L2,6,C", defaults={"class": "A"})
    assert verdicts(result) == {"L1": "pass", "L2": "incomplete"}


def test_thicknesses_that_count_upwards_are_no_row_numbers(check):
    assert verdicts(check("Thk (in)", "1", "2"))["L1"] == "incomplete"


def test_a_label_may_hold_the_systems(check):
    systems = {"S1": {}, "S2": {"seal": {"width": "4 cm"}}}
    assert verdicts(check("Système", "S1", "S2", systems=systems))["L2"] == "incomplete"


OTHER_HEADERS = """
DESTEMP|OPPRES|P1|T1|Pd|TS|Tmin|Design T|Op. P|MaxOpP|Ambient|Betriebstemp.|Driftstemp|Ontwerptemp|Tª operación
Set point|RHO|Dichte|Densité|Tetthet|MW|Mol Wt|Z|Cp/Cv|Viskosität|Quality|AIV LOF|Mill Tol|Wt (kg)|WT_KG
Pipe Wt (kg/m)|Gewicht
Superficie|L (m)|X|Offset|Cover|Kote|Overall Size|ID (mm)|Vent size|Innendurchmesser|Schichtdicke|Concrete thk|RAL
Volgnr|Løpenr|Fluidgruppe|Teilsystem|Prüfumfang|ZfP|Bögen|CML|Baujahr|Finish|Iso Nr|Insulation layers|Material code
Insulation area|Insulation volume (m3)|Corrosion thickness|Height (mm)|Finish thickness (µm)
"""


@pytest.mark.parametrize("header", cases(OTHER_HEADERS))
def test_a_column_about_something_else_holds_nothing_up(check, header):
    result = check(header, "3", "10")
    assert errors(result) == []
    assert verdicts(result) == BOTH_PASS


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("EP", "JS", "KL"),
        ("Isolation valve", "Y", "N"),
        ("Calorifugé", "Oui", "Oui"),
        ("InsulPurpose", "N", "N"),
        ("Insulation class", "H", "C"),
        ("Service", "PP", "AL"),
        ("Support material", "CS", "aluminium"),
        ("Material spec", "A106 B", "carbon steel"),
    ],
)
def test_nor_do_cells_that_only_resemble_a_value(check, header, first, second):
    assert verdicts(check(header, first, second)) == BOTH_PASS


@pytest.mark.parametrize(
    ("group", "lower", "verdict"),
    [
        ("Coating", "Insul. (mm)", "incomplete"),
        ("Temperature control", "Insulation (mm)", "incomplete"),
        ("Rev B", "Thickness", "incomplete"),
        ("Paint", "Thk", "pass"),
    ],
)
def test_the_lower_row_of_a_header_counts_under_any_group(project, group, lower, verdict):
    project()
    header = [f"Line No,Acoustic class,{group},", f",,Code,{lower}"]
    rows = [*header, "L1,A,P1,50", *header, "L2,A,P1,30"]
    result = checker.check(save_workbook("a.xlsx", Lines=(rows, ["C1:D1", "C4:D4"])))
    assert errors(result) == []
    assert verdicts(result) == {"L1": "pass", "L2": verdict}


def test_so_does_the_upper_row(project):
    project()
    rows = [",,Insulation,", "Line No,Acoustic class,Code,Height", "L1,A,H,50", "L2,A,H,30"]
    result = checker.check(save_workbook("a.xlsx", Lines=(rows, ["C1:D1"])))
    assert verdicts(result) == {"L1": "pass", "L2": "incomplete"}
    for meaning, verdict in (("ignore", "pass"), ({"field": "porous.thickness", "unit": "mm"}, "fail")):
        project(columns={"Insulation Height": meaning})
        assert verdicts(checker.check("a.xlsx"))["L2"] == verdict


def test_a_project_may_name_a_column_by_the_upper_row_alone(check_rows):
    rows = ("Line No,Acoustic class,IT,Paint", ",,as built,system", "L1,A,30,P1")
    assert verdicts(check_rows(*rows, columns={"IT": "ignore"})) == {"L1": "pass"}


@pytest.mark.parametrize("header", ["ItemTag", "PipelineName", "Mark", "Repère ligne", "N° ligne", "Ltg.-Nr."])
def test_headers_of_the_id(check_rows, header):
    assert verdicts(check_rows(f"{header},Acoustic class", "L1,A")) == {"L1": "pass"}


def test_of_several_hints_the_first_is_read_and_the_others_stay_in_doubt(check_rows):
    rows = ("Mark,Tag,Acoustic class,Material grade,Material", "M1,L1,A,A106 B,CS", "M2,L2,A,GRP,CS")
    assert verdicts(check_rows(*rows)) == {"L1": "pass", "L2": "incomplete"}


def test_a_size_with_its_unit_wins_over_a_bare_one(check_rows):
    result = check_rows("Line No,Acoustic class,Size,NominalDiameter,Sch", 'L1,A,"6""",6,10')
    assert errors(result) == []
    assert failed(result) == ["pipe-wall"]
