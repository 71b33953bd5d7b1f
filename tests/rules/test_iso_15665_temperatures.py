"""Synthetic limits. The examples in the rules hold the comparisons themselves."""

import pytest

import checker
from tests.samples import HEADER, SOUND, checked, errors, failed, missing, row, save_workbook, spec, verdicts

WOOL = {"wool": {"porous": SOUND["porous"] | {"max_temperature": "250 °C"}}}
PROJECT = "defaults: {service: hot, porous: {max_temperature: 250 °C}}\n"


def listing(header, *cells):
    return "\n".join([f"{HEADER},{header}", *(f"{row(f'L-{at}')},{cell}" for at, cell in enumerate(cells, 1))]) + "\n"


@pytest.mark.parametrize("standard", ["iso-15665:2003", "iso-15665:2023"])
def test_a_confirmation_does_not_overrule_the_data(standard):
    line = {"system": "wool", "operating_temperature": "500 °F", "materials_suit_service": True}
    result = checked(line, systems=WOOL, standard=standard)
    (finding,) = (finding for finding in result.findings if finding.clause == "6.1")
    assert (finding.rule, finding.outcome) == ("layer-temperature", "fail")
    assert finding.message == "porous max temperature 250 °C is below 260 °C"


def test_no_limit_and_no_temperature_is_assumed():
    result = checked({"operating_temperature": "900 °C"}, {"system": "wool"}, systems=WOOL)
    assert result.exit_status == 0
    assert [item.subjects for item in result.checklist if item.rule == "materials-suit-service"] == [2]


def test_a_limit_goes_with_its_material():
    changes = [{"thickness": "60 mm"}, {"material": "glass wool"}, {"material": "TBC"}, {"max_temperature": "TBC"}]
    lines = [{"system": "wool", "operating_temperature": "300 °C", "porous": change} for change in changes]
    result = checker.check_data(spec(*lines, systems=WOOL), select="layer-temperature", all_outcomes=True)
    assert [finding.outcome for finding in result.findings] == ["fail", "not-applicable", "unknown", "unknown"]


def test_each_layer_counts():
    layers = [SOUND["porous"] | {"max_temperature": limit} for limit in ("600 °C", "200 °C")]
    (finding,) = checked({"operating_temperature": "300 °C", "porous": layers}).findings
    assert finding.message.startswith("layer 2: ")


def test_a_list_with_no_limit_reads_none_of_its_process_columns(write):
    header = "Operating Temp,Design Temp (°C),Temperature,Pressure,Inlet Pressure (bar),Area,Flow,Phase,Cv,MW,FL"
    cells = "AMB,-29/120,hot,FV,see PDS,Unit 100,NNF,2-ph,n.a,mix,1", "20-80,ask,5,3,4,,7,L,8,9,2"
    write("acoustilint.yaml", "defaults: {service: hot}\n")
    result = checker.check(write("lines.csv", listing(header, *cells)))
    assert (result.exit_status, result.findings) == (0, ())
    assert [column.header for column in result.tables[0].columns[13:] if column.field] == []


def test_a_sheet_of_valves_beside_the_list_is_still_set_aside(write):
    write("acoustilint.yaml", "defaults: {service: hot}\n")
    valves = ["Valve Tag,Line No.,Cv,FL,Fd,P1 (bar)", "PV-1,L-1,90,0.9,0.3,10"]
    path = save_workbook("plant.xlsx", Lines=([HEADER, row("L-1")], []), Valves=(valves, []))
    assert checker.check(path).exit_status == 0


@pytest.mark.parametrize(
    "header", ["Operating Temp (°C)", "OP. TEMP. deg C", "Oper Temp [C]", "Temp (°C)", "Max Operating Temperature °C"]
)
def test_with_a_limit_nothing_in_the_column_passes_unread(header, write):
    write("acoustilint.yaml", PROJECT)
    cells = "200", "260", "20-80", "-10/300", "AMB", "TBC", "see note", "", "300 K"
    result = checker.check(write("lines.csv", listing(f"{header},Min Design Temp (°C)", *(f"{c},-29" for c in cells))))
    expected = ["pass", "fail", "pass", "incomplete", "incomplete", "incomplete", "error", "pass", "pass"]
    assert list(verdicts(result).values()) == expected


@pytest.mark.parametrize("header", ["Temp", "Operating temperature at inlet (°C)"])
def test_a_column_that_only_may_be_the_temperature_is_doubted_where_it_matters(header, write):
    write("acoustilint.yaml", PROJECT)
    result = checker.check(write("lines.csv", listing(header, "200", "260", "20-300")))
    assert list(verdicts(result).values()) == ["pass", "incomplete", "incomplete"]
    assert missing(result) == ["operating_temperature"]


def test_a_code_gives_a_word_its_figure_and_leaves_the_numbers(write):
    write("acoustilint.yaml", PROJECT + "columns: {T: {field: operating_temperature, unit: °C, codes: {AMB: 45 °C}}}\n")
    assert verdicts(checker.check(write("lines.csv", listing("T", "AMB", "260")))) == {"L-1": "pass", "L-2": "fail"}


def test_the_limit_may_stand_in_a_column(write):
    text = listing("Operating Temp (°F),Insulation Max Temp (°C)", "482,250", "483,250", "900,")
    result = checker.check(write("lines.csv", text), select="layer-temperature")
    assert list(verdicts(result).values()) == ["pass", "fail", "pass"]


def test_a_temperature_needs_its_unit(write):
    write("acoustilint.yaml", PROJECT)
    (error,) = errors(checker.check(write("lines.csv", listing("Operating Temp", "200"))))
    assert "the numbers have no unit" in error


def test_a_company_that_has_its_own_field_of_this_name_still_gets_its_column(write):
    rules = """
        ruleset: site
        extends: iso-15665:2003
        fields: {line: {operating_temperature: {unit: °C}}}
        rules:
          - {id: cool, title: Cool, clause: "1", level: shall, for: line, require: operating_temperature <= 100 °C}
    """
    result = checker.check(write("lines.csv", listing("Operating Temperature (°C)", "101")), write("site.yaml", rules))
    assert failed(result) == ["cool"]
