"""Piping models, areas and design on the page. All data is synthetic."""

import io

import openpyxl

import checker
from tests.samples import HEADER, SPECIMENS, row, table

MODEL = SPECIMENS / "piping-model"


def test_dropped_models_are_matched_to_the_list_and_their_codes_wait_for_the_user(tab, folder):
    project = (MODEL / "acoustilint.yaml").read_text()
    tab.drop(MODEL / "lines.csv", ("acoustilint.yaml", project[project.index("systems:") :]))
    tab.drop(*sorted((MODEL / "iso").iterdir()))
    page = tab.text("next")
    assert "U4-PG-4101-01 PG-4101" in page
    assert "U4-PG-4190-01 PG-4190 Not in the list" in page
    assert page.count("the thickness of these components is unknown") == 2
    for code, thickness in (("AC100", "100"), ("AC50", "50")):
        tab.do("put", steps=["models", "insulation_codes", code], text=thickness, unit="mm")
    assert checker.check(tab.unpack(folder / "unpacked")).summary == checker.check(MODEL).summary
    assert "&lt;a" not in tab.html("results")
    assert 'aria-label="Isometric of PG-4102"' in tab.html("results")

    tab.do("put", steps=["models", "line_id"], text="(")
    assert "is not a valid regular expression" in tab.text("models")
    for path in (MODEL / "iso").iterdir():
        tab.do("remove", file=path.name)
    assert "models" not in tab.project


def test_a_model_without_a_list_has_no_verdict(tab):
    tab.drop(next((MODEL / "iso").iterdir()))
    assert tab.verdict is None
    assert "A model is checked against its line list, so drop that too." in tab.text()


def test_an_area_that_the_list_names_gets_its_limit_in_a_form(tab):
    tab.drop(("a.csv", f"{HEADER},Alue\n{row('L-1')},Deck\n{row('L-2')},-\n"))
    tab.do("use_column", key="Alue", use="noise.area")
    assert tab.html("defaults", pools="yes").count('"steps": ["areas", ') == 2
    tab.do("put", steps=["areas", "Deck", "limit"], text="85", unit="dB(A)")
    assert "Deck: {limit: 85 dB(A)}" in tab.project


def test_design_is_that_of_the_api_with_the_chosen_options(tab):
    tab.do("open_specimen", name="compressor-station")
    tab.do("remember", form="design", minimise="cost", max_systems="many")
    assert "Give a whole number, from 1." in tab.text("design")
    tab.do("remember", form="design", max_systems="")
    for total in checker.design(SPECIMENS / "compressor-station", minimise="cost").totals:
        assert f" {total.system} {total.lines} " in tab.text("design")
    assert b"the least cost" in tab.download("design")[1]
    assert "Design proposals" in openpyxl.load_workbook(io.BytesIO(tab.download("design workbook")[1])).sheetnames


def test_a_workbook_with_macros_is_marked_as_one(tab, folder):
    book = openpyxl.Workbook()
    for line in table(row("L-1")).splitlines():
        book.active.append(line.split(","))
    book.save(folder / "list.xlsm")
    tab.drop(folder / "list.xlsm")
    assert tab.download("workbook")[0] == "list-marked.xlsm"
