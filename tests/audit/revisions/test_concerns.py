"""Every way in which a revision gets worse ends in an exit status other than 0, with its reason."""

import openpyxl
import pytest
from openpyxl.styles import Font

import checker
from tests.samples import HEADER, changes, concerns, errors, row, save_workbook, spec_text, table

B = {"class": "B", "porous": {"thickness": "100 mm"}, "cladding": {"thickness": "1 mm"}}
THIN = {"porous": {"thickness": "40 mm"}}
OPEN = {"seal": {"width": "TBC"}}
NOISE = {"source": "control valve", "level": "90 dB(A)", "limit": "85 dB(A)"}
WAIVER = "waivers: [{rule: porous-thickness, subjects: ['*'], reason: Agreed}]\n"


def not_mended(rule):
    return f"the rule {rule} failed, and is not shown to be mended"


def noisy(**noise):
    return {"noise": NOISE | noise}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ({}, THIN, "the verdict went from pass to fail"),
        ({}, OPEN, "the verdict went from pass to incomplete"),
        (OPEN, OPEN | THIN, "the verdict went from incomplete to fail"),
        (THIN, {"porous": {"thickness": "39 mm"}}, "the failure of porous-thickness is worse"),
        (THIN, THIN | {"seal": {"width": "10 mm"}}, "the rule seal-width now fails too"),
        ({"class": "none"}, THIN, "was skipped, and now fails"),
        (B, B | {"class": "A"}, "the acoustic class was lowered from B to A"),
        (B | {"class": "B1"}, B | {"class": "A1"}, "the acoustic class was lowered from B1 to A1"),
        ({}, {"class": "none"}, "the acoustic class was A, and is removed"),
        (THIN, THIN | {"class": "TBC"}, "the acoustic class was A, and is now to be confirmed"),
        (
            noisy(level="80 dB(A)"),
            noisy(level="80 dB(A)") | {"class": "none"},
            "the acoustic class was A, and is removed",
        ),
        (noisy(), noisy(limit="88 dB(A)"), "the noise limit was raised from 85 dB(A) to 88 dB(A)"),
        (noisy(), noisy(limit=None), "the noise limit was 85 dB(A), and is removed"),
        (
            noisy(field_margin="3 dB"),
            noisy(field_margin="1 dB"),
            "the noise field margin was lowered from 3 dB to 1 dB",
        ),
    ],
)
def test_what_is_worse(compare, old, new, message):
    diff = compare(spec_text(old, {}), spec_text(new, {}))
    assert concerns(diff) == [("worse", message, "L1")]
    assert diff.exit_status == 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (THIN, {"porous": {"thickness": "TBC"}}, not_mended("porous-thickness")),
        (noisy(other_sources="86 dB(A)"), noisy(), not_mended("noise-limit")),
        (
            {"supports": {"base": "steel", "isolated": "no"}, "class": "C"},
            {"class": "C"},
            not_mended("support-isolation"),
        ),
        (noisy(other_sources="86 dB(A)"), noisy(other_sources="none"), not_mended("noise-limit")),
        ({"seams_sealed": "no"}, {}, not_mended("seams-sealed")),
        (OPEN, OPEN | {"pipe": {"schedule": "TBC"}}, "more data is missing"),
        ({"class": "none"}, OPEN, "was skipped, and is now incomplete"),
        ({"class": "TBC"}, {"class": "none"}, "the acoustic class was to be confirmed, and is removed"),
        (
            noisy(level="80 dB(A)") | {"class": "none"},
            {"class": "none", "noise": {"limit": "85 dB(A)"}},
            "no longer checked (no acoustic class)",
        ),
    ],
)
def test_what_needs_review(compare, old, new, message):
    diff = compare(spec_text(old, {}), spec_text(new, {}))
    assert ("review", message, "L1") in concerns(diff)
    assert diff.exit_status == 3


@pytest.mark.parametrize(
    ("old", "new", "states"),
    [
        (THIN, {}, ["resolved"]),
        (OPEN, {}, ["resolved"]),
        (THIN, {"porous": {"thickness": "45 mm"}}, ["better"]),
        (THIN, THIN | {"seal": {"width": "60 mm"}}, []),
        ({}, B, []),
        ({"class": "none"}, {}, []),
        (noisy(), noisy(limit="84 dB(A)"), []),
        ({"cladding": {"mass_per_area": "2 kg/m2"}}, {"cladding": {"thickness": "0.7 mm"}}, ["resolved"]),
    ],
)
def test_what_is_no_worse(compare, old, new, states):
    diff = compare(spec_text(old), spec_text(new))
    assert (diff.verdict, diff.exit_status) == ("changed", 0)
    assert [finding.state for finding in diff.findings] == states


@pytest.mark.parametrize(
    ("line", "expected"), [(THIN, ("worse", "new, and fails")), (OPEN, ("review", "new, and incomplete"))]
)
def test_a_new_line_must_pass(compare, line, expected):
    assert concerns(compare(spec_text({}), spec_text({}, line))) == [(*expected, "L2")]


def test_the_failure_of_a_removed_line_is_not_resolved(compare):
    diff = compare(spec_text({}, THIN), spec_text({}))
    assert diff.findings == ()
    assert diff.removed_lines[0].verdict == "fail"


def test_a_failure_that_goes_with_a_lowered_class_is_not_resolved(compare):
    diff = compare(spec_text({"class": "B"}), spec_text({}))
    assert {finding.state for finding in diff.findings} == {"hidden"}


def test_advice_counts_only_when_strict(compare):
    old, new = spec_text({}), spec_text({"porous": {"fibres": "perpendicular"}})
    lenient, strict = compare(old, new), compare(old, new, strict=True)
    assert [(finding.state, finding.level) for finding in lenient.findings] == [("new", "should")]
    assert (lenient.exit_status, strict.exit_status) == (0, 1)


def test_the_last_class_of_a_list_may_go_and_the_first_may_come(compare):
    bare, classed = table(row("L1", letter="-")), table(row("L1"))
    assert [compare(*pair).exit_status for pair in ((classed, bare), (bare, classed), (bare, bare))] == [1, 0, 2]


@pytest.mark.parametrize("old", [{}, THIN])
def test_a_new_waiver_needs_review(compare, old):
    diff = compare({"a.yaml": spec_text(old)}, {"a.yaml": spec_text(THIN), "acoustilint.yaml": WAIVER})
    assert concerns(diff) == [("review", "a failure of porous-thickness is now waived", "L1")]


def test_a_failure_that_grows_under_a_waiver_needs_review(compare):
    old, new = ({"a.csv": table(row("L1", thickness=mm)), "acoustilint.yaml": WAIVER} for mm in ("48", "40"))
    assert concerns(compare(old, new)) == [("review", "a waived failure of porous-thickness is worse", "L1")]


@pytest.mark.parametrize(
    ("old", "expected"),
    [
        (THIN, ("review", "the failure of porous-thickness is now in the baseline")),
        ({}, ("worse", "the verdict went from pass to fail")),
    ],
)
def test_a_baseline_hides_nothing(compare, write, run, old, expected):
    run("check", write("new/a.yaml", spec_text(THIN)), "--write-baseline", "new/known.json")
    diff = compare({"a.yaml": spec_text(old)}, {"acoustilint.yaml": "files: [a.yaml]\nbaseline: known.json\n"})
    assert concerns(diff) == [(*expected, "L1")]


def test_a_copy_beside_a_file_with_a_baseline_is_the_same(write, run):
    run("check", write("a.yaml", spec_text(THIN)), "--write-baseline", "known.json")
    write("acoustilint.yaml", "baseline: known.json\n")
    assert checker.diff(write("earlier.yaml", spec_text(THIN)), "a.yaml").verdict == "same"


def test_a_row_that_is_marked_as_deleted_has_lost_its_class(compare, write):
    write("acoustilint.yaml", "skip_rows: {Status: [Deleted]}\n")
    old, new = (f"{HEADER},Status\n{row('L1')},\n{row('L2')},{mark}\n{row('L3')},Deleted\n" for mark in ("", "deleted"))
    diff = compare(old, new)
    assert concerns(diff) == [("worse", "the acoustic class was A, and is removed (Status is 'Deleted')", "L2")]
    assert changes(diff) == {"L2": {"class": ("A", "none")}}
    assert diff.unchanged == 1


def test_a_row_that_is_struck_through_has_lost_its_class(write):
    rows = [HEADER, row("L1"), row("L2")]
    book = openpyxl.load_workbook(save_workbook("new.xlsx", Lines=(rows, [])))
    for cell in book["Lines"][3]:
        cell.font = Font(strike=True)
    book.save("new.xlsx")
    diff = checker.diff(write("old.csv", "\n".join(rows)), "new.xlsx")
    assert concerns(diff) == [("worse", "the acoustic class was A, and is removed (struck through)", "L2")]


def test_a_sheet_that_is_set_aside_is_worse(compare, write):
    for side, project in (("old", "title: B\n"), ("new", "ignore_sheets: [South]\n")):
        write(f"{side}/acoustilint.yaml", project)
        save_workbook(f"{side}/a.xlsx", North=([HEADER, row("L1")], []), South=([HEADER, row("L2")], []))
    ((severity, message, name),) = concerns(compare({}, {}))
    assert (severity, name) == ("worse", "L2")
    assert message.endswith("a.xlsx[South] is not read (listed under 'ignore_sheets')")


@pytest.mark.parametrize(
    ("rest", "status"), [({}, 3), ({"b.csv": table(row("L2")), "acoustilint.yaml": "files: [a.csv]"}, 1)]
)
def test_a_file_that_is_gone_or_no_longer_listed_is_not_taken_for_removed_lines(compare, rest, status):
    first = {"a.csv": table(row("L1"))}
    diff = compare(first | {"b.csv": table(row("L2"))}, first | rest)
    assert [(concern.code, concern.subjects) for concern in diff.concerns] == [("not-read", ("L2",))]
    assert diff.exit_status == status


def test_a_line_that_is_removed_from_a_marked_workbook_is_only_removed(folder, run):
    sent = save_workbook("sent.xlsx", Lines=([HEADER, row("L1"), row("L2")], []))
    run("check", sent, "--output", "back.xlsx")
    assert checker.diff(sent, "back.xlsx").verdict == "same"
    workbook = openpyxl.load_workbook("back.xlsx")
    workbook["Lines"].delete_rows(3)
    workbook.save("back.xlsx")
    diff = checker.diff(sent, "back.xlsx")
    assert (diff.verdict, diff.removed, diff.concerns) == ("changed", ("L2",), ())


def test_a_workbook_that_is_open_in_excel_hides_no_lines(compare):
    diff = compare(table(row("L1"), row("L2")), {"lines.csv": table(row("L1")), "~$other.xlsx": ""})
    assert (diff.verdict, diff.removed) == ("changed", ("L2",))


def test_a_whole_kind_of_document_may_come_but_not_go_unseen(compare):
    lines = {"a.csv": table(row("L1"))}
    both = lines | {"b.yaml": "kind: wall-estimate\nwalls: [{id: W1}]"}
    assert [(concern.code, concern.subjects) for concern in compare(both, lines).concerns] == [("not-read", ("W1",))]
    assert checker.diff("new", "old").added == ("W1",)


def test_a_column_that_is_no_longer_read_needs_review(compare):
    project = "defaults: {seal: {width: 50 mm}}\n"
    listed = table(row("L1", width="10"), row("L2"))
    diff = compare(
        {"a.csv": listed, "acoustilint.yaml": project},
        {"a.csv": listed, "acoustilint.yaml": project + "columns: {Seal Width (mm): ignore}\n"},
    )
    message = "no column gives seal.width any more; it was 'Seal Width (mm)', and 'Seal Width (mm)' is not read"
    assert concerns(diff) == [("review", message, "L1")]


def test_a_rule_that_is_turned_off_needs_review(compare):
    ruleset = "ruleset: site\nextends: iso-15665:2003\nrules: [{id: porous-thickness, enabled: %s}]\n"
    files = {"a.yaml": spec_text(THIN), "acoustilint.yaml": "files: [a.yaml]\nruleset: site.yaml\n"}
    diff = compare(files | {"site.yaml": ruleset % "true"}, files | {"site.yaml": ruleset % "false"})
    assert concerns(diff) == [
        ("review", not_mended("porous-thickness"), "L1"),
        ("review", "the files of the ruleset site differ between the revisions", "L1"),
    ]


def test_another_edition_needs_review(compare):
    diff = compare(spec_text(OPEN), spec_text(OPEN, standard="iso-15665:2023"))
    assert ("review", "checked against iso-15665:2023, and no longer against iso-15665:2003", "L1") in concerns(diff)


@pytest.mark.parametrize("side", ["old", "new"])
def test_bad_input_gets_the_errors_of_a_check(compare, side):
    texts = {"old": table(row("L1")), "new": table(row("L1"))} | {side: table(row("L1", thickness="thick"))}
    diff = compare(**texts)
    assert errors(diff) == errors(checker.check(f"{side}/lines.csv"))
    assert (diff.verdict, diff.exit_status, diff.findings) == ("error", 2, ())


@pytest.mark.parametrize("name", ["gone.csv", "a\0.csv", "*.xlsx"])
def test_nothing_is_added_against_a_revision_that_is_not_there(write, name):
    diff = checker.diff(name, write("a.csv", table(row("L1"))))
    assert (diff.exit_status, diff.added) == (2, ())
    assert diff.summary == "Nothing was compared; 1 error in the input."


SCREENS = """
ruleset: screens
kinds:
  screens: {subject: screen, collection: screens, stricter: %s}
fields:
  screen: {grade: {choices: [light, medium, heavy, special]}, height: {unit: m}, note: {type: text}}
rules:
  - {id: has-height, title: It has a height, clause: "1", level: shall, for: screen, require: height > 0 m}
"""


@pytest.mark.parametrize(
    ("grade", "expected"),
    [
        ("heavy", []),
        ("light", [("worse", "the grade was lowered from medium to light", "S1")]),
        (
            "special",
            [("review", "the grade went from medium to special, and the ruleset does not say which is stricter", "S1")],
        ),
    ],
)
def test_the_ruleset_says_what_may_not_be_relaxed(compare, write, grade, expected):
    ruleset = write("screens.yaml", SCREENS % "{grade: [light, medium, heavy]}")
    old, new = (f"kind: screens\nscreens: [{{id: S1, height: 2 m, grade: {one}}}]" for one in ("medium", grade))
    assert concerns(compare(old, new, ruleset=ruleset)) == expected


@pytest.mark.parametrize(
    ("declared", "message"),
    [
        ("{grad: [light]}", "unknown field 'grad'; did you mean 'grade'?"),
        ("{grade: [lite, heavy]}", "grade has no choice 'lite'"),
        (
            "{height: taller}",
            "height must be a number with 'higher' or 'lower', or a choice with a list of its options",
        ),
        ("{note: higher}", "note must be a number with 'higher' or 'lower', or a choice with a list of its options"),
    ],
)
def test_a_faulty_order_is_an_error_in_the_ruleset(write, declared, message):
    result = checker.check(write("a.yaml", "kind: screens"), write("screens.yaml", SCREENS % declared))
    assert [problem.message for problem in result.errors] == [message]


def test_a_requirement_may_be_a_field_of_a_part(compare):
    wall = "kind: wall-estimate\nwalls: [{id: W1, band_targets: [%s]}]"
    low, high = "{frequency: 250 Hz, at_least: 20 dB}", "{frequency: 1 kHz, at_least: 30 dB}"
    diff = compare(wall % f"{low}, {high}", wall % high)
    assert concerns(diff) == [("worse", "the band targets at least was 20 dB, and is removed", "W1")]
