import pytest

from tests.samples import row, spec_text, table


def test_a_finding_says_where_what_by_how_much_which_clause_and_the_fix(write, run):
    text = spec_text({"id": '6"-PG-1014', "cladding": {"material": "aluminium", "thickness": "1 mm"}})
    assert run("check", write("lines.yaml", text)).out.splitlines()[:3] == [
        'lines.yaml:24:16  fail  6"-PG-1014  cladding mass 2.7 kg/m² is below 4.5 kg/m² for class A1',
        "  ISO 15665:2003, 9.2.2, Table 5 (cladding-mass)",
        "  fix: use 1.7 mm of aluminium, or add a mass layer of 1.8 kg/m²",
    ]


def test_a_bad_system_on_400_lines_is_one_entry(write, run):
    text = spec_text(*[{"system": "s"}] * 400, systems={"s": {"seal": {"width": "40 mm", "thickness": None}}})
    lines = run("check", write("a.yaml", text)).out.splitlines()
    assert lines[0].endswith("fail  system s, on 400 lines  seal width 40 mm is below 50 mm")
    assert lines[5].endswith("incomplete  L1 and 399 more  missing seal.thickness")
    assert lines[-1] == "FAIL against ISO 15665:2003. 400 lines: 400 fail."
    assert len(lines) == 11


def test_many_different_failures_are_counted_unless_all_are_asked_for(write, run):
    path = write("a.csv", table(*(row(f"L{width}", width=str(width)) for width in range(50))))
    assert "... and 30 more seal-width findings; --all shows them" in run("check", path).out
    assert run("check", path, "--all").out.count("is below 50 mm") == 50


def test_it_says_which_column_was_read_as_what(write, run):
    out = run("check", write("a.csv", "Line No.,Remarks,Acoustic Class,WT (in)\nL1,,A,0.3\n")).out
    assert out.splitlines()[:5] == [
        "a.csv: header in row 1",
        "  A  Line No.        → id",
        "  C  Acoustic Class  → class",
        "  D  WT (in)         → pipe.wall_thickness [in]",
        "  1 column not read (empty): B Remarks",
    ]


@pytest.mark.parametrize(
    ("variables", "coloured"), [([], False), (["FORCE_COLOR"], True), (["FORCE_COLOR", "NO_COLOR"], False)]
)
def test_colour(write, run, monkeypatch, variables, coloured):
    monkeypatch.delenv("NO_COLOR", raising=False)
    for name in variables:
        monkeypatch.setenv(name, "1")
    assert ("\x1b[" in run("check", write("a.yaml", spec_text({}))).out) == coloured


def test_explain_puts_the_numbers_in_and_says_where_each_came_from(write, run):
    out = run("explain", write("a.yaml", spec_text({"class": "B"})), "L1", "cladding-mass").out
    assert "4.68 kg/m² >= 6 kg/m²  → no" in out
    assert "cladding.thickness = 0.6 mm  a.yaml:16:16, from the defaults" in out
    assert "cladding.material.density = 7800 kg/m³  the table materials" in out
    assert "the tables of standard pipe" in out


def test_explain_names_what_it_cannot_find(write, run):
    path = write("a.yaml", spec_text({"id": "PG-1001"}))
    assert "did you mean 'PG-1001'?" in run("explain", path, "PG-101").err
    assert "did you mean 'seal-width'?" in run("explain", path, "PG-1001", "seal-widt").err
