import pytest
import yaml

import checker
from tests.samples import SOUND, errors, failed, row, spec_text, table, verdicts
from tests.systems import with_slashes

B2 = {125: -9, 250: -3, 500: 6, 1000: 15, 2000: 24, 4000: 33, 8000: 42}
SITE = "ruleset: site\nextends: iso-15665:2003\ntables: {constructions: {rows: {A: {thickness: 60}}}}"


@pytest.fixture
def project(write):
    return lambda **keys: write("acoustilint.yaml", yaml.safe_dump(keys))


def test_columns_codes_systems_and_defaults(project, write):
    columns = {"Tag": "id", "Bore": {"field": "pipe.size", "unit": "DN"}, "Build-up": "system"}
    columns["Code"] = {"field": "class", "codes": {"6": "A", "7": "B", "1": "none"}}
    project(files=["lists/*.csv"], systems=["systems.yaml"], columns=columns, defaults=SOUND)
    write("systems.yaml", "kind: insulation-spec\nsystems: {W50: {}, narrow: {seal: {width: 4 cm}}}")
    write("lists/a.csv", "Tag,Bore,Code,Build-up\na,200,6,W50\nb,200,6,narrow\nc,200,1,\nd,200,9,W50\ne,200,6,W5\n")
    write("unlisted.yaml", spec_text({"id": "unlisted"}))
    result = checker.check(".")
    assert verdicts(result) == {"a": "pass", "b": "fail", "d": "error", "e": "error"}
    assert str(result.findings[0].location) == "systems.yaml:2:43"
    assert result.findings[0].subject_location.line == 3
    assert list(map(with_slashes, errors(result))) == [
        "lists/a.csv:5:3: Code: the code '9' is not among the project's codes for it: 1, 6 and 7",
        "lists/a.csv:6:4: Build-up: unknown system 'W5'; did you mean 'W50'?",
    ]


def test_it_is_found_above_the_file(project, write, monkeypatch):
    project(defaults={"spacers": "rigid"})
    monkeypatch.chdir(write("deep/down/a.yaml", spec_text({})).parent)
    assert with_slashes(str(checker.check("a.yaml").findings[0].location)).startswith("../../acoustilint.yaml:2")


def test_a_row_keeps_its_systems_test_only_if_it_restates_the_layers(project, write):
    project(defaults=SOUND, systems={"slim": {"tested": {"outside_diameter": "400 mm", "insertion_loss": B2}}})
    rows = "a,B,16,slim,50\nb,B,16,slim,\nc,B,16,slim,45\nd,B,16,slim,TBC"
    write("a.csv", f"Line No,Acoustic class,NPS,System,Insulation thickness (mm)\n{rows}")
    assert verdicts(checker.check("a.csv")) == {"a": "pass", "b": "pass", "c": "fail", "d": "incomplete"}


def test_a_pending_cell_hides_a_default_and_a_dash_does_not(project, write):
    project(defaults=SOUND)
    result = checker.check(write("a.csv", table(row("a", width="TBC"), row("b", width="---"))))
    assert verdicts(result) == {"a": "incomplete", "b": "pass"}


def test_a_unit_that_contradicts_the_header_is_an_error(project, write):
    project(columns={"Seal Width": {"field": "seal.width", "unit": "in"}})
    assert "its unit is not the one that 'columns' sets" in errors(checker.check(write("a.csv", table(row("a")))))[0]


def test_its_ruleset_applies_over_the_standard_that_it_extends(project, write):
    project(ruleset="site.yaml")
    write("site.yaml", SITE)
    assert failed(checker.check(write("a.yaml", spec_text({}, standard="iso-15665:2003")))) == ["porous-thickness"]
    assert checker.check("a.yaml", "iso-15665:2003").verdict == "pass"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"file": []}, "unknown key 'file'; did you mean 'files'?"),
        ({"files": ["*.xlsx"]}, "no file matches '*.xlsx'"),
        ({"ruleset": "gone.yaml"}, "gone.yaml: no such file"),
        ({"systems": ["gone.yaml"]}, "gone.yaml: no such file"),
        ({"columns": {"WT": "pipe.wall_thicknes"}}, "did you mean 'pipe.wall_thickness'?"),
        ({"waivers": [{"rule": "pipe-wall", "subjects": ["a"]}]}, "'reason' must be given"),
        ({"waivers": [{"rule": "pipe-wall", "subjects": ["a"], "reason": " "}]}, "'reason' must be a sentence"),
    ],
)
def test_under_a_faulty_project_nothing_passes(project, write, keys, words):
    project(**keys)
    write("a.csv", table(row("a")))
    result = checker.check(".")
    (message,) = errors(result)
    assert words in message
    assert result.subjects == ()


def test_a_folder_is_searched_for_design_data_only(write):
    write("unit-1/a.yaml", spec_text({}))
    write("b.csv", table(row("b")))
    write("deploy.yaml", "kind: Deployment\nspec: {{ broken }}: [")
    write("pupils.csv", "id,class,size\n1,A,30\n")
    write("notes.txt", "Remember the class A lines.\n")
    write(".hidden/c.yaml", spec_text({"id": "c"}))
    result = checker.check([".", "b.csv"])
    assert verdicts(result) == {"b": "pass", "L1": "pass"}
    assert result.errors == ()
