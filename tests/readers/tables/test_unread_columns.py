"""An unread column stops an inherited or looked-up value from passing a row, but only if it could hold that value."""

import re

import pytest

import checker
from tests.samples import errors, failed, missing, verdicts

PASS_THEN_DOUBT = {"L1": "pass", "L2": "incomplete"}


@pytest.fixture
def check(project, write):
    def check(header, first, second, **keys):
        project(**keys)
        rows = f'Line No,Acoustic class,"{header}",NPS\nL1,A,{first},6\nL2,A,{second},6\n'
        return checker.check(write("a.csv", rows))

    return check


@pytest.mark.parametrize(
    ("header", "first", "second", "field"),
    [
        ("IT", "50", "30", "porous.thickness"),
        ("", "50", "30", "porous.thickness"),
        ("Hot Ins", "50", "30", "porous.thickness"),
        ("Coibente t", "50", "30", "porous.thickness"),
        ("Thk", "50", "30", "porous.thickness"),
        ("Lagging as built (in)", "2", "1", "porous.thickness"),
        ("Insulation thk (mm) Rev A", "50", "30", "porous.thickness"),
        ("Insulation thk (mm) Rev A", "50", "see spec", "porous.thickness"),
        ("Hot service insulation (mm)", "50", "30", "porous.thickness"),
        ("Paint / insulation (mm)", "50", "30", "porous.thickness"),
        ("Spessore", "50 mm", "TBC", "porous.thickness"),
        ("Coibente", "MW 50 mm", "MW 30 mm", "porous.thickness"),
        ("Insulation type", "rock wool", "cellular glass", "porous.material"),
        ("Insulation finish", "316L", "aluminium", "cladding.material"),
        ("Rivestimento", "316L", "aluminium", "cladding.material"),
        ("Sigma", "45000", "20000", "porous.flow_resistivity"),
        ("Min. wall (mm)", "7.1", "2.0", "pipe.wall_thickness"),
    ],
)
def test_a_row_whose_verdict_it_could_change_is_incomplete(check, header, first, second, field):
    result = check(header, first, second)
    assert verdicts(result) == PASS_THEN_DOUBT
    assert missing(result) == [field]
    assert result.findings[0].location.cell == "C3"


def test_a_wall_that_is_looked_up_is_in_doubt_without_any_project(write):
    header = "Line No,Acoustic class,NPS,Sch,Pipe material,Insulation material,Insulation thk (mm),Stiffness (MN/m3),"
    header += "Resistivity (kPa s/m2),Cladding material,Cladding thk (mm),Seal thickness (mm),Seal width (mm),Wall min"
    rows = [f"L{n},A,6,40,CS,MW,50,1,45,SS,1,3,50,{wall}" for n, wall in ((1, 7.1), (2, 2.0))]
    result = checker.check(write("a.csv", "\n".join([header, *rows])))
    assert (verdicts(result), missing(result)) == (PASS_THEN_DOUBT, ["pipe.wall_thickness"])


def test_a_column_of_systems_is_in_doubt(check):
    assert (
        verdicts(check("Aufbau", "full", "thin", systems={"full": {}, "thin": {"seal": {"width": "4 cm"}}}))
        == PASS_THEN_DOUBT
    )


@pytest.mark.parametrize("header", ["IT", "", "Thk: @ 2"])
def test_each_line_that_the_message_offers_settles_it(check, write, folder, header):
    (finding,) = check(header, "50", "30").findings
    defaults = (folder / "acoustilint.yaml").read_text(encoding="utf-8")
    outcomes = []
    for line in re.findall("`(.*?)`", finding.message):
        write("acoustilint.yaml", f"{defaults}columns:\n  {line}\n")
        outcomes.append(verdicts(checker.check("a.csv"))["L2"])
    assert outcomes == ["fail", "pass"]


def test_a_column_whose_values_would_change_nothing_holds_nothing_up(check):
    assert verdicts(check("Spessore (mm)", "100", "120")) == {"L1": "pass", "L2": "pass"}


def test_one_message_serves_all_rows_and_all_fields(project, write, run):
    project()
    rows = "".join(f"L{number},A,{number}\n" for number in range(10, 200))
    out = run("check", write("a.csv", f"Line No,Acoustic class,IT\n{rows}")).out
    assert out.count("column C 'IT' is not read") == 1


def test_a_row_that_states_the_field_itself_is_not_in_doubt(project, write):
    project()
    rows = "Line No,Acoustic class,Insulation thk (mm),Lagging thk as built\nL1,A,50,30\nL2,A,,30\n"
    assert verdicts(checker.check(write("a.csv", rows))) == PASS_THEN_DOUBT


def test_a_waived_failure_neither_hides_a_doubt_nor_makes_one(check):
    waiver = {"rule": "seal-width", "subjects": ["*"], "reason": "agreed"}
    keys = {"defaults": {"seal": {"thickness": "3 mm", "width": "40 mm"}}, "waivers": [waiver]}
    assert verdicts(check("Lagging as built", "50", "30", **keys)) == PASS_THEN_DOUBT


OTHER_HEADERS = """
Design Press. (barg)|Op Temp|DESIGN_TEMP_C|TestPressure|Rating|Flange Class|Corr. Allow. (mm)|CA (mm)|Qty|Sheet No.|SHT
Elevation (mm)|BOP EL|Length (m)|Rev|Area|Unit|Item|S/N|From|To|P&ID No.|Iso Dwg|Paint thickness (mm)|DFT|NDT %|RT|PWHT
Fluid code|Density (kg/m3)|Mol. weight|Viscosity (cP)|Flow (m3/h)|Velocity|Weight (kg)|Tracer size|No. of tracers
Insulation code|Insulation class|Insulation length|Insulation temp|Piping spec|Test pack|System|Service|Priority|Slope
Berechnungsdruck|Betriebstemperatur|Korrosionszuschlag|Blatt|Pression de service|Longueur|Presión de diseño|Cantidad
Ontwerpdruk|Bedrijfstemperatuur|Designtrykk|Lengde
"""


@pytest.mark.parametrize("header", re.split("[|\n]", OTHER_HEADERS.strip()))
def test_a_column_about_something_else_needs_no_mapping(check, header):
    result = check(header, "3", "10")
    assert (verdicts(result), errors(result)) == ({"L1": "pass", "L2": "pass"}, [])


@pytest.mark.parametrize(("first", "second"), [("1", "2"), ("north", "south"), ("V-101", "K-201"), ("", "")])
def test_an_unknown_column_whose_cells_fit_no_field_needs_none_either(check, first, second):
    assert verdicts(check("Xyz", first, second)) == {"L1": "pass", "L2": "pass"}


def test_a_bare_class_never_beats_the_projects(project, write):
    project(defaults={"class": "B"})
    result = checker.check(write("a.csv", "Line No,NPS,Class\nL1,6,A\n"))
    assert "porous-thickness" in failed(result)


def test_a_bare_class_that_asks_more_than_the_projects_is_in_doubt(project, write):
    project(defaults={"class": "A"})
    assert verdicts(checker.check(write("a.csv", "Line No,NPS,Class\nL1,6,A1A\nL2,6,C\n"))) == PASS_THEN_DOUBT
    assert checker.check(write("a.csv", "Line No,NPS,Piping class\nL1,6,A1A\nL2,6,C\n")).verdict == "pass"


def test_a_bare_class_is_in_doubt_where_another_column_may_be_the_acoustic_one(project, write):
    project()
    result = checker.check(write("a.csv", "Line No,Class,Rumore\nL1,A,A\nL2,A,C\nL3,,B\n"))
    assert verdicts(result) == {"L1": "pass", "L2": "incomplete", "L3": "incomplete"}


@pytest.mark.parametrize("name", ["TBC", "?", "HOLD"])
def test_a_pending_system_leaves_unknown_whatever_it_could_give(project, write, name):
    project(systems={"thin": {"porous": {"thickness": "40 mm"}}})
    table = write("a.csv", f"Line No,Acoustic class,System,Insulation thk (mm)\nL1,A,,\nL2,A,{name},\nL3,A,{name},50\n")
    document = write("a.yaml", f"kind: insulation-spec\nlines: [{{id: L4, class: A, system: '{name}'}}]")
    result = checker.check([table, document])
    assert verdicts(result) == {"L1": "pass", "L2": "incomplete", "L3": "incomplete", "L4": "incomplete"}
    assert missing(result) == ["system"]


def test_a_pending_system_does_not_hide_a_fault_of_the_pipe(project, write):
    project(systems={"thin": {}})
    assert failed(checker.check(write("a.csv", "Line No,Acoustic class,System,Sch\nL1,A,TBC,10\n"))) == ["pipe-wall"]


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Remarks", "50 mm", "30 mm"),
        ("Description", "", "30 mm"),
        ("Remarks", "drain of 20 mm at the low point", "insulation reduced to 30 mm at the site's request"),
        ("Wrap", "50", "30"),
        ("ISO-S", "50", "30"),
        ("Insulation code", "50", "30"),
        ("Oberfläche", "SS", "Aluminium"),
    ],
)
def test_a_harmless_header_does_not_hide_cells_that_are_plainly_values(check, header, first, second):
    assert verdicts(check(header, first, second)) == PASS_THEN_DOUBT


@pytest.mark.parametrize(("header", "cell"), [("Insulation code", "3"), ("Description", "1in drain"), ("Iso Rev", "C")])
def test_codes_and_words_under_a_harmless_header_are_no_values(check, header, cell):
    assert set(verdicts(check(header, cell, cell)).values()) == {"pass"}
