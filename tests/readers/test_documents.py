import json
from pathlib import Path

import pytest

import checker
from tests.samples import SOUND, checked, errors, failed, spec, spec_text, verdicts

BAD = Path(__file__).parent / "bad"


@pytest.mark.parametrize("name", sorted(path.name for path in BAD.iterdir()))
def test_bad_input_gets_the_error_in_its_first_line(name, monkeypatch):
    monkeypatch.chdir(BAD)
    result = checker.check(name)
    assert errors(result) == [f"{name}:{Path(name).read_text(encoding='utf-8').splitlines()[0].removeprefix('# ')}"]
    assert result.exit_status == 2


def test_all_errors_come_in_one_run_and_the_rest_is_checked():
    result = checked({"seal": {"width": "5"}}, {"seal": {"width": "5 mm"}}, {"clas": "B"}, {})
    assert verdicts(result) == {"L1": "error", "L2": "fail", "L3": "error", "L4": "pass"}
    assert [problem.location.cell for problem in result.errors] == ["lines[0].seal.width", "lines[2].clas"]


def test_a_bad_system_is_one_error_and_no_line_that_uses_it_passes():
    result = checked({"system": "s"}, {"system": "s"}, {}, systems={"s": {"seal": {"widht": "5 mm"}}})
    assert (len(result.errors), list(verdicts(result).values())) == (1, ["error", "error", "pass"])


def test_own_values_win_over_the_system_and_that_over_the_defaults():
    lines = [{"system": "narrow"}, {"system": "narrow", "seal": {"width": "60 mm"}}]
    assert verdicts(checked(*lines, systems={"narrow": {"seal": {"width": "40 mm"}}})) == {"L1": "fail", "L2": "pass"}


def test_mappings_merge_and_lists_replace():
    layer = {"thickness": "60 mm"}
    assert verdicts(checked({"porous": layer}, {"porous": [layer]})) == {"L1": "pass", "L2": "incomplete"}


def test_scalars_stay_text(write):
    text = spec_text({}, {}).replace("id: L1", "id: 010").replace("id: L2", "id: NO\n  x-note: mine")
    assert verdicts(checker.check(write("a.yaml", text))) == {"010": "pass", "NO": "pass"}


def test_only_a_plain_none_skips_a_line():
    assert verdicts(checked({"class": "none"}, {"class": None}, {})) == {"L2": "incomplete", "L3": "pass"}


def test_a_failure_points_at_the_value_in_json_too(write):
    text = json.dumps(spec({"id": "😀", "seal": {"width": "40 mm"}}), indent="\t")
    (finding,) = checker.check(write("a.json", text)).findings
    assert finding.subject == "😀"
    assert text.splitlines()[finding.location.line - 1][finding.location.column - 1 :] == '"40 mm"'


def test_documents_before_a_syntax_error_are_checked(write):
    result = checker.check(write("a.yaml", spec_text({}) + "---\nkind: [\n"))
    assert (verdicts(result), result.exit_status) == ({"L1": "pass"}, 2)


def test_anchors_and_merge_keys(write):
    text = f"kind: insulation-spec\nx-base: &base {json.dumps(SOUND)}\nlines: [{{<<: *base, id: a, class: B}}]"
    assert "porous-thickness" in failed(checker.check(write("a.yaml", text)))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_encodings(folder, encoding):
    Path("a.yaml").write_bytes(spec_text({"id": "Ø1"}).encode(encoding))
    assert verdicts(checker.check("a.yaml")) == {"Ø1": "pass"}


def test_checking_nothing_is_never_a_pass(write):
    write("notes.yaml", "colour: blue")
    write("systems.yaml", "kind: insulation-spec\nsystems: {s: {}}")
    assert errors(checker.check(".")) == ["nothing was checked: no design data was found"]
    assert errors(checked({"class": "none"})) == ["nothing was checked: of 1 line, each is skipped (no acoustic class)"]
    assert checker.check([]).exit_status == 2
