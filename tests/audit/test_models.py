"""A project with models: which model is whose, and that nothing unread ends in a pass."""

import io
import json
from pathlib import Path

import openpyxl
import pytest

import checker
from tests.pcf import HEADER, PROJECT, found, inline, pipe, pipeline, record, save_project, verdicts
from tests.systems import git, needs_git

pytestmark = pytest.mark.usefixtures("folder")

TWO_LINES = ("PG-101,200,40,A106 B,C,100", "PG-102,200,40,A106 B,C,100")
SECOND = pipeline(pipe(), reference="U1-PG-102-01")


def test_a_line_may_span_files_and_a_finding_has_both_places(run):
    save_project(pipe(), b=pipeline(pipe(1, 2), pipe(2, 3, code="C50"), reference="u1-pg-101-02"))
    (finding,) = checker.check(".").findings
    assert finding.location == (str(Path("iso/b.pcf")), 9, None, None, None)
    assert finding.subject_location[:2] == ("lines.csv", 2)
    assert "  listed at: lines.csv:2:6\n" in run("check").out


def test_every_format_has_the_place_in_the_list_of_each_line():
    save_project(pipe(code="C50"), rows=TWO_LINES, b=SECOND.replace("C100", "C50"))
    result = checker.check(".")
    findings = json.loads(checker.render(result, "json"))["findings"]
    assert [one["listed_location"]["cell"] for one in findings] == ["F2", "F3"]
    alerts = json.loads(checker.render(result, "sarif"))["runs"][0]["results"]
    places = [one["physicalLocation"] for alert in alerts for one in alert["relatedLocations"]]
    assert [one["region"]["startLine"] for one in places if one["artifactLocation"]["uri"] == "lines.csv"] == [2, 3]
    assert "Listed at lines.csv:3:6." in checker.render(result, "github")
    assert "Listed at lines.csv:3:6." in checker.render(result, "junit")
    book = openpyxl.load_workbook(io.BytesIO(checker.render(result, "xlsx")))
    (sheet,) = (one for one in book if "findings" in one.title.lower())
    assert [row[10].split(";")[0] for row in sheet.values][1:] == [f"listed at lines.csv:{row}:6" for row in (2, 3)]


def test_one_cause_is_one_finding_for_each_line_and_one_entry_for_all(run):
    thin = [pipe(at, at + 1, code="C50") for at in range(30)]
    save_project(*thin, rows=TWO_LINES, b=pipeline(*thin, reference="U1-PG-102-01"))
    assert [(one.subject, one.rule) for one in checker.check(".").findings] == [
        ("PG-101", "model-thickness"),
        ("PG-102", "model-thickness"),
    ]
    assert run("check").out.count("porous thickness 50 mm") == 1
    assert run("explain", ".", "PG-101").out.count("PG-101  fail") == 1
    everything = checker.check(".", all_outcomes=True).findings
    assert len({(one.subject, one.rule) for one in everything}) == len(everything)


def test_a_waiver_covers_every_component_of_its_line():
    waiver = "waivers: [{rule: model-thickness, subjects: PG-101, reason: agreed}]\n"
    save_project(pipe(), pipe(1, 2, code="C50"), pipe(2, 3, code="C50"), settings=PROJECT + waiver)
    result = checker.check(".")
    assert found(result, "waived") == ["model-thickness"]
    assert result.verdict == "pass"


def test_a_baseline_knows_each_cause_wherever_it_moves(run):
    faults = [pipe(1, 2, code="C50"), pipe(2, 3, code="C80")]
    save_project(pipe(), *faults, b=SECOND)
    assert run("check", "--write-baseline", "known.json").status == 0
    save_project(*faults[::-1], pipe())
    assert run("check", "--strict", "--allow-incomplete", "--baseline", "known.json").status == 0
    save_project(*faults, pipe(code="NI"))
    assert run("check", "--baseline", "known.json").status == 1


def test_a_project_without_models_has_no_outcome_of_their_rules():
    save_project(pipe(code="C50"), settings="files: [lines.csv]\n" + PROJECT[PROJECT.index("defaults") :])
    result = checker.check(".", all_outcomes=True)
    assert [one.rule for one in result.findings if "model" in one.rule] == []
    assert "flanges-insulated" in [item.rule for item in result.checklist]
    assert [one.reason for one in result.set_aside] == ["not listed under 'models'"]
    assert "name it under 'models'" in checker.check("iso/a.pcf").errors[0].message


def test_a_system_that_is_still_to_be_confirmed_brings_no_model():
    line = {"id": "L-1", "system": "TBC", "class": "C"}
    result = checker.check_data({"kind": "insulation-spec", "lines": [line]}, all_outcomes=True)
    assert result.findings
    assert [one.rule for one in result.findings if "model" in one.rule] == []


@pytest.mark.parametrize("path", ["lines.csv", "iso", "iso/a.pcf"])
def test_the_list_or_a_model_alone_is_checked_with_the_other(path):
    save_project(pipe(code="C50"))
    assert found(checker.check(path)) == ["model-thickness"]


def test_lines_in_a_document_get_their_models_too():
    save_project(pipe(code="C50"), b=SECOND, settings=PROJECT.replace("lines.csv", "lines.yaml"))
    line = "{id: PG-101, class: C, pipe: {size: DN200, schedule: 40, material: CS}, porous: {thickness: 100 mm}}"
    Path("lines.yaml").write_text(f"kind: insulation-spec\nlines: [{line}, {{id: PG-102, class: none}}]\n")
    assert found(checker.check(".")) == ["model-thickness"]


def test_what_is_only_listed_or_only_modelled_is_advice_and_a_skipped_line_is_neither():
    others = {name: pipeline(pipe(), reference=name) for name in ("U1-PG-300-01", "U1-CW-400-01", "VENT")}
    save_project(pipe(), rows=[*TWO_LINES, "CW-400,200,40,A106 B,,"], **others)
    result = checker.check(".")
    assert [(one.subject, one.level, one.message) for one in result.findings] == [
        ("PG-102", "should", "the line has no model, so only the list was checked"),
        ("PG-300", "should", "the line is modelled but not listed, so it was not checked"),
        ("VENT", "should", "the pattern 'line_id' does not match this pipeline, so it was not checked"),
    ]
    assert verdicts(result) == {"PG-101": "pass", "PG-102": "pass"}
    assert result.exit_status == 0
    assert len(json.loads(checker.render(result, "json"))["findings"]) == 3


def test_a_line_that_is_not_listed_fails_a_strict_check():
    save_project(pipe(), b=SECOND)
    result = checker.check(".", strict=True, select="model-*")
    assert result.verdict == "fail"
    assert result.exit_status == 1


def test_each_row_of_a_line_gets_the_sizes_that_are_nearest_to_its_own():
    rows = ("PG-101,200,40,A106 B,C,100", "PG-101,100,40,A106 B,A,50")
    save_project(pipe(), pipe(1, 2, bore=100, code="C50"), pipe(2, 3, bore=80, code="C50"), rows=rows)
    assert checker.check(".").findings == ()
    save_project(pipe(), pipe(1, 2, bore=100, code="C50"), pipe(2, 3, bore=250, code="C50"), rows=rows)
    assert verdicts(checker.check(".")) == {"PG-101 (DN200)": "fail", "PG-101 (DN100)": "pass"}


@pytest.mark.parametrize("noise", ["", "  noise: {source: control valve, level: 70 dB(A), limit: 85 dB(A)}\n"])
def test_a_row_with_no_class_frees_just_its_own_size(noise):
    rows = ("PG-101,200,40,A106 B,C,100", "PG-101,25,80,A106 B,none,")
    save_project(pipe(), pipe(1, 2, bore=25, code="NI"), rows=rows, settings=PROJECT + noise)
    assert found(checker.check(".", select="model-*")) == []
    save_project(pipe(), pipe(1, 2, bore=80, code="C50"), rows=rows, settings=PROJECT + noise)
    assert found(checker.check(".", select="model-*")) == ["model-thickness"]


@pytest.mark.parametrize(
    ("sheet", "verdict", "says"),
    [
        (pipeline(pipe(1, 2, code="X9")), "incomplete", "the code 'X9' has no thickness under 'insulation_codes'"),
        (pipeline(pipe(1, 2, "INSULATION ON", code="")), "incomplete", "INSULATION ON has no code"),
        (pipeline(pipe(1, 2, code="")), "incomplete", "this component states no insulation, but others do"),
        (pipeline(inline("BELLOWS", 1, 2)), "incomplete", "'BELLOWS' is not a known type of component"),
        (pipeline(pipe(code="SAME")), "incomplete", "modelled twice at one place"),
        (pipeline(pipe(1, 2), reference="U2-PG-101-02"), "incomplete", "a pipeline seems to be this line's"),
        (pipeline(pipe(1, 2), reference="U1-PG101-02"), "incomplete", "a pipeline seems to be this line's"),
        (pipeline(pipe(1, 2, bore=205)), "error", "the bore '205' is not a nominal size"),
        (pipeline(pipe(1, 2))[:-40], "error", "the file is cut short"),
    ],
)
def test_a_line_does_not_pass_on_what_is_left_of_its_model(sheet, verdict, says):
    save_project(pipe(), rows=TWO_LINES, b=SECOND, c=sheet)
    result = checker.check(".")
    assert verdicts(result) == {"PG-101": verdict, "PG-102": "pass"}
    assert says in checker.render(result)
    assert "c.pcf" in checker.render(result)


def test_a_file_that_is_cut_in_its_reference_belongs_to_the_line_that_its_name_mentions():
    save_project(pipe(), rows=TWO_LINES, b=SECOND, **{"U1-PG-101-02": pipeline()[:-7]})
    assert verdicts(checker.check(".")) == {"PG-101": "incomplete", "PG-102": "pass"}


def test_a_damaged_file_may_hold_other_lines_than_its_name_mentions():
    save_project(pipe(), rows=TWO_LINES, **{"U1-PG-101-02": pipeline(pipe(1, 2)) + SECOND + "\x07"})
    assert verdicts(checker.check(".")) == {"PG-101": "incomplete", "PG-102": "incomplete"}


def test_a_file_without_the_table_that_others_have_is_cut_short():
    table = "MATERIALS\n" + record("ITEM-CODE P", "DESCRIPTION Pipe")
    save_project(pipe(0, 1, "ITEM-CODE P"), rows=TWO_LINES, b=SECOND + "    ITEM-CODE P\n" + table)
    assert verdicts(checker.check(".")) == {"PG-101": "error", "PG-102": "pass"}
    Path("iso/b.pcf").unlink()
    assert checker.check(".").notes[1].endswith("a.pcf. Check that nothing is cut short.")


def test_models_with_no_list_to_check_them_against_are_an_error():
    save_project(pipe(), settings=PROJECT.replace("[iso]", "[../iso]").replace("[lines", "[../lines"))
    Path("elsewhere").mkdir()
    Path("acoustilint.yaml").rename("elsewhere/acoustilint.yaml")
    assert "its models were not checked" in checker.check("elsewhere").errors[0].message


@pytest.mark.parametrize(("name", "other"), [("U1-PG-101-02", "pass"), ("export", "incomplete")])
@pytest.mark.parametrize("content", [b"", b"\x01fcp\x00\x00\x08" * 9])
def test_a_file_that_cannot_be_read_belongs_to_the_line_that_it_names_or_to_any(name, other, content):
    save_project(pipe(), rows=TWO_LINES, b=SECOND, **{name: content})
    result = checker.check(".")
    assert verdicts(result) == {"PG-101": "incomplete", "PG-102": other}
    assert [Path(error.location.file).stem for error in result.errors] == [name]


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("[iso]", '["iso/*.idf"]', 3, "no file matches 'iso/*.idf'"),
        ("(.+)", "(.+", 4, "is not a valid regular expression: missing )"),
        ("(.+)", ".+", 4, "needs one group, but has 0"),
        ("(.+)", "(.+)" + "x?" * 300, 4, "longer than the limit of 500 characters"),
        ("U1-", "U2-", 4, "matches no pipeline's reference, such as 'U1-PG-101-01'"),
        ("U1-(.+)", "((?:.*)*.*)!", 4, "runs past the limit of 2 seconds"),
        ("C100: 100 mm", "C100: 100", 5, "the insulation code 'C100': '100' has no unit"),
        ("C80", "c100", 5, "the insulation code 'c100': it stands twice"),
    ],
)
def test_a_fault_in_the_settings_is_an_error_with_its_place(old, new, line, says):
    save_project(pipe(), settings=PROJECT.replace(old, new), b=pipeline(pipe(), reference="x" * 60))
    result = checker.check(".")
    (error,) = result.errors
    assert error.location[:2] == ("acoustilint.yaml", line)
    assert says in error.message
    assert verdicts(result) == {"PG-101": "pass" if "twice" in says else "incomplete"}


def test_spaces_within_a_code_do_not_count():
    save_project(pipe(code="E  50 mm"), settings=PROJECT.replace("C50:", "e 50 mm:"))
    assert found(checker.check(".")) == ["model-thickness"]


def test_the_limit_on_components(monkeypatch):
    monkeypatch.setattr("checker.audit.models.MODEL_COMPONENTS", 1)
    save_project(pipe(), pipe(1, 2))
    result = checker.check(".")
    assert [error.message for error in result.errors] == ["the models are past the limit of 1 components"]
    assert verdicts(result) == {"PG-101": "incomplete"}


def test_unknown_records_and_what_is_left_out_are_counted():
    marker = record("MARKER", "CO-ORDS 0 0 0")
    save_project(pipe(), marker, marker, pipe(1, 2, "CONTINUATION", code="NI"), b=pipeline(pipe()))
    result = checker.check(".")
    assert result.notes == (
        "Read 2 components of 2 pipelines in 2 PCF files; left out 1 as repeated and 1 as of a neighbouring line.",
        f"2 unknown records in the PCF files: 'MARKER' (2, first at {Path('iso/a.pcf')}:9).",
    )
    assert result.verdict == "pass"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(encoding):
    text = pipeline(pipe(0, 1, "ITEM-DESCRIPTION Rohr für Öl", code="C50"), reference="U1-KÜHL-1-01")
    save_project(rows=["KÜHL-1,200,40,A106 B,C,100"], a=text.encode(encoding))
    assert found(checker.check(".")) == ["model-thickness"]


def test_the_hook_checks_the_project_when_a_model_changes():
    save_project(pipe(code="C50"))
    Path("other.pcf").write_text("a font")
    assert found(checker.check("iso/a.pcf", changed=True)) == ["model-thickness"]
    assert checker.check("other.pcf", changed=True).exit_status == 0


@needs_git
def test_the_hook_checks_the_project_when_a_model_is_deleted():
    save_project(pipe(), rows=TWO_LINES, b=SECOND)
    git("init", "--quiet")
    git("add", "--all")
    git("commit", "--quiet", "--message", "Add")
    git("rm", "--quiet", "iso/b.pcf")
    assert found(checker.check([], changed=True)) == ["line-modelled"]


def test_the_hook_finds_the_project_of_a_model_outside_its_folder():
    save_project(pipe(code="C50"), settings=PROJECT.replace("[iso]", "[../iso]"))
    Path("lists").mkdir()
    for name in ("acoustilint.yaml", "lines.csv"):
        Path(name).rename(f"lists/{name}")
    assert found(checker.check("iso/a.pcf", changed=True)) == ["model-thickness"]


@pytest.mark.parametrize(
    ("references", "rows", "pattern"),
    [
        (["U1-PG-101-01", "U2-PG-102-1"], TWO_LINES, r"U\d+-(.+?)-\d+"),
        (['8"-PG-101 SHT 1', "/PG-102"], TWO_LINES, r'(?:\d+"-|/)(.+?)(?: SHT \d+|)'),
        (["U1-PG-101-01", "U1-PG-102-01"], (), r"U\d+-(.+?)-\d+"),
        (["PG-101", "PG-102"], (), None),
    ],
)
def test_init_proposes_the_pattern_and_maps_no_code(run, references, rows, pattern):
    save_project(rows=rows, **{f"f{at}": pipeline(pipe(), reference=one) for at, one in enumerate(references)})
    Path("acoustilint.yaml").unlink()
    assert run("init", "--from", "iso").status == 0
    text = Path("acoustilint.yaml").read_text(encoding="utf-8")
    assert f"\n  line_id: '{pattern}'\n" in text if pattern else "\n  line_id" not in text
    assert "    C100: TBC  # 2 components\n" in text
    Path("lines.csv").write_text("\n".join([HEADER, *TWO_LINES]))
    result = checker.check(".", select="7.2")
    assert found(result) == []
    assert verdicts(result) == {"PG-101": "incomplete", "PG-102": "incomplete"}


def test_init_leaves_a_project_file_as_it_is(run):
    save_project(pipe())
    assert "Add these lines to it:\n\nmodels:\n  files: [iso]\n" in run("init", "--from", "iso").out
    assert Path("acoustilint.yaml").read_text() == PROJECT
