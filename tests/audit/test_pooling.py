"""Synthetic areas. Two lines of 83 dB(A) make 86.01 dB(A), and two of 80 dB(A) make 83.01 dB(A)."""

import math
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.evaluation import audits
from tests.samples import SPECIMENS, checked, errors, failed, save_workbook, spec, spec_text, verdicts
from tests.systems import needs_git

AREAS = {"Hall": {"limit": "85 dB(A)"}, "Yard": {"limit": "85 dB(A)"}}
PROJECT = "areas: {Hall: 85 dB(A), Yard: 85 dB(A)}\n"
HEADER = "Line No.,Acoustic Class,Size (NPS),Area,Noise Level (dB(A))"


def bare(level, area="Hall", **noise):
    stated = {"level": f"{level} dB(A)" if isinstance(level, int | float) else level, "area": area, **noise}
    return {"class": "none", "noise": {name: value for name, value in stated.items() if value is not None}}


def listing(*rows, header=HEADER):
    return "\n".join([header, *rows]) + "\n"


def messages(result):
    return {finding.subject: finding.message for finding in result.findings if finding.rule == "area-noise-limit"}


@pytest.mark.parametrize("standard", ["iso-15665:2003", "iso-15665:2023"])
def test_lines_that_pass_alone_fail_together(standard):
    lines = bare(83), bare(70), bare(83, "HALL."), bare(60), bare(84, "Yard"), bare(99, None)
    result = checked(*lines, areas=AREAS, standard=standard)
    assert list(verdicts(result).values()) == ["fail"] * 4 + ["pass", "incomplete"]
    assert set(messages(result).values()) == {
        "the area 'Hall' has 86.1 dB(A), above its limit of 85 dB(A);"
        " most comes from L1 with 83 dB(A), L3 with 83 dB(A) and L2 with 70 dB(A)"
    }


def test_an_insulated_line_adds_its_level_in_the_field():
    # 94 dB at 1 kHz, less the 9 dB of class A1, with a margin of 2 dB. Beside 87 dB(A) that makes 90.01 dB(A).
    tone = dict.fromkeys(("125", "250", "500", "2k", "4k", "8k"), -20) | {"1k": 94}
    result = checked({"noise": {"spectrum": tone, "field_margin": "2 dB", "area": "Hall"}}, bare(87), areas=AREAS)
    assert result.subjects[0].values["area_level"].value == pytest.approx(90.0103, abs=1e-3)


def test_other_sources_count_once():
    lines = bare(80, other_sources="70 dB(A)"), bare(80, other_sources="70 dB(A)")
    result = checked(*lines, areas={"Hall": {"limit": "85 dB(A)", "other_sources": "80 dB(A)"}})
    assert result.subjects[0].values["area_level"].value == pytest.approx(80 + 10 * math.log10(3))


@pytest.mark.parametrize(
    ("first", "second", "areas", "limit"),
    [
        ({"area_limit": "84 dB(A)"}, {}, AREAS, 84),
        ({"area_limit": "90 dB(A)"}, {}, AREAS, 85),
        ({"limit": "81 dB(A)"}, {}, AREAS, 85),
        ({"limit": "88 dB(A)"}, {"limit": "82 dB(A)"}, None, 82),
        ({}, {"area_limit": "86 dB(A)"}, None, 86),
    ],
)
def test_the_lowest_limit_for_the_area_counts_or_else_that_of_its_lines(first, second, areas, limit):
    result = checked(bare(80, **first), bare(80, **second), areas=areas)
    assert [subject.values["area_limit"].value for subject in result.subjects] == [limit, limit]


def test_an_area_needs_a_limit_or_the_word_none():
    assert checked(bare(80)).exit_status == 3
    assert checked(bare(99), bare(None), areas={"Hall": {"limit": "none"}}).exit_status == 0
    assert checked(bare(80), areas={"Hall": {"limit": "TBC"}}).exit_status == 3


@pytest.mark.parametrize("level", [None, "TBC", "loud"])
def test_a_member_without_a_level_lets_nobody_in_its_area_pass(level):
    result = checked(bare(70), bare(level), bare(70, "Yard"), areas=AREAS)
    assert verdicts(result) == {"L1": "incomplete", "L2": "error" if level == "loud" else "incomplete", "L3": "pass"}
    assert messages(result)["L1"] == "in the area 'Hall', the level is not known for L2"


def test_what_is_known_can_already_fail():
    result = checked(bare(83), bare(83), bare("TBC"), areas=AREAS)
    assert "has at least 86 dB(A)" in messages(result)["L1"]


@pytest.mark.parametrize(
    "fault", [{"air_gap": "wide"}, {"pipe": {"size": "NPS 6", "outside_diameter": "600 mm"}}, {"nosie": {}}]
)
def test_a_member_with_any_error_is_not_trusted(fault):
    assert verdicts(checked(bare(70), bare(70) | fault, areas=AREAS)) == {"L1": "incomplete", "L2": "error"}


def test_a_line_whose_area_is_hidden_by_an_error_may_be_in_any():
    assert verdicts(checked(bare(70), bare(70, None, aera="Hall"), areas=AREAS))["L1"] == "incomplete"


@pytest.mark.parametrize("area", ["Hal", "TBC"])
def test_a_line_of_an_unknown_area_holds_up_those_that_it_could_push_over(area):
    result = checked(bare(83), bare(83, area, area_limit="85 dB(A)"), bare(70, "Yard"), areas=AREAS)
    assert verdicts(result) == {"L1": "incomplete", "L2": "incomplete", "L3": "pass"}
    assert messages(result)["L1"] == "L2 may be in the same area"


def test_a_name_that_is_not_declared_gets_a_hint():
    found = messages(checked(bare(70, "Hal"), areas=AREAS))
    assert found == {"L1": "noise.area: 'Hal' is not declared under 'areas'; did you mean 'Hall'?"}


@pytest.mark.parametrize(
    ("one", "other", "status"),
    [
        ("Compressor house", "compressor-HOUSE", 1),
        ("Unit 100", "UNIT100", 1),
        ("Compressor house", "Compresor house", 3),
        ("Compressor house", "Compressor huose", 3),
        ("Compressor house", "Compresorhouse", 3),
        ("Unit 100", "Unit 1OO", 3),
        ("Compressor house", "Compresor hosue", 3),
        ("Compressor house", "Compreser house", 3),
        ("Compressor building", "Comp. bldg", 3),
        ("Compressor house", "House, compressor", 3),
        ("Compressor area", "Compressor", 3),
        ("Unit 1", "Unit 01", 3),
        ("Unit 100", "U-100", 3),
        ("Skid A", "Skid A / Skid B", 3),
        ("Compressor house", "Compressor hall", 0),
        ("Inlet manifold", "Outlet manifold", 0),
        ("Hall N", "Hall NE", 0),
        ("Unit 100", "Unit 200", 0),
        ("Train A", "Train B", 0),
        ("North deck", "South deck", 0),
        ("1-11", "11-1", 0),
    ],
)
def test_without_declarations_a_slip_of_the_pen_does_not_make_a_new_area(one, other, status):
    assert checked(*(bare(83, name, area_limit="85 dB(A)") for name in (one, other))).exit_status == status


@pytest.mark.parametrize(
    ("areas", "error"),
    [
        (["Hall"], "areas must map each name to its limit and other_sources"),
        ({"Hall": {"limt": "85 dB(A)"}}, "unknown key 'limt'; did you mean 'limit'?"),
        ({"Hall": 85}, "'85' has no unit"),
    ],
)
def test_a_faulty_declaration_is_an_error(areas, error):
    result = checked(bare(70), areas=areas)
    assert error in errors(result)[0]
    assert verdicts(result) != {"L1": "pass"}


def test_areas_that_no_line_names_are_an_error():
    assert "no line names any of these areas" in errors(checked(bare(70, None), areas=AREAS))[0]


def test_an_estimate_in_the_sum_marks_it_for_all():
    result = checker.check(SPECIMENS / "let-down-station")
    stated = next(subject for subject in result.subjects if subject.id == "8-NG-2002")
    assert (stated.values["area_level"].estimate, stated.values["area_contribution"].estimate) == (True, False)
    assert {finding.estimate for finding in result.findings if finding.rule == "area-noise-limit"} == {True}


@pytest.fixture
def project(write):
    write("acoustilint.yaml", PROJECT)
    write("a.csv", listing("A-1,,6,Hall,80", "A-2,,6,Yard,70", "A-3,,6,,"))
    save_workbook("b.xlsx", One=([HEADER, "B-1,,6,Hall,80"], []), Two=([HEADER, "B-2,,6,hall,80"], []))
    write("c.yaml", spec_text(bare(80)))


@pytest.mark.usefixtures("project")
class TestAProject:
    def test_sheets_and_files_add_up_to_one_cause(self, run):
        outcome = run("check", ".")
        assert outcome.status == 1
        assert outcome.out.count("the area 'Hall' has 86 dB(A)") == 1
        assert "A-1 and 3 more" in outcome.out

    def test_one_file_is_checked_with_the_lines_of_the_others(self):
        assert verdicts(checker.check("a.csv")) == {"A-1": "fail", "A-2": "pass"}
        assert checker.explain("a.csv", "A-1", "area-noise-limit").traces[0].outcome == "fail"

    def test_a_changed_file_has_all_members_checked(self, write):
        write("limits.yaml", "kind: insulation-spec\nareas: {Yard: 60 dB(A)}\n")
        assert verdicts(checker.check("limits.yaml", changed=True))["A-2"] == "fail"

    def test_another_file_that_cannot_be_read_leaves_the_sum_open(self, write):
        write("c.yaml", "kind: insulation-spec\nlines: [\n")
        result = checker.check("a.csv")
        assert (result.exit_status, result.errors) == (3, ())
        assert messages(result)["A-2"] == "the sum may lack something, as c.yaml has an error"

    def test_a_marked_copy_stands_in_for_its_list(self, run, write):
        write("c.yaml", spec_text(bare(60)))
        assert run("check", "a.csv", "--output", "marked.xlsx").status == 0
        assert checker.check("marked.xlsx").exit_status == 0

    def test_another_project_has_its_own_areas(self, write):
        write("other/acoustilint.yaml", PROJECT)
        write("other/d.csv", listing("D-1,,6,Hall,80"))
        assert verdicts(checker.check("."))["D-1"] == "pass"


def test_changed_files_without_a_project_add_up_with_their_folder(write):
    for name in "ab":
        write(f"{name}.csv", listing(f"{name}-1,,6,Hall,83,85", header=f"{HEADER},Area Limit (dB(A))"))
    assert failed(checker.check("a.csv", changed=True)) == ["area-noise-limit"] * 2


def test_a_plain_area_column_is_not_read_unless_areas_are_meant(write):
    text = listing("A-1,,6,Hall,83,85", "A-2,,6,Hall,83,85", header=f"{HEADER},Noise Limit (dB(A))")
    assert checker.check(write("a.csv", text)).exit_status == 0
    assert checker.check(write("a.csv", text.replace("Area", "Noise Area"))).exit_status == 1


def test_nor_is_it_passed_over_once_another_file_has_areas(write):
    write("a.csv", listing("A-1,,6,Hall,83"))
    write("c.yaml", spec_text(bare(83), areas=AREAS))
    result = checker.check(".")
    assert "the column 'Area' is not read; write `Area: noise.area` or `Area: ignore`" in errors(result)[0]
    assert verdicts(result)["L1"] == "incomplete"


@pytest.mark.parametrize("changed", [False, True])
@pytest.mark.parametrize("header", ["Area", "Area No."])
def test_nor_when_its_list_is_checked_alone(write, header, changed):
    write("acoustilint.yaml", "title: Synthetic\n")
    write("a.csv", listing("A-1,,6,Hall,83,85", header=f"{HEADER},Noise Limit (dB(A))".replace("Area", header)))
    write("c.yaml", spec_text({"porous": {"thickness": "1 mm"}}))
    assert checker.check("a.csv", changed=changed).exit_status == 0
    write("c.yaml", spec_text(bare(83), areas=AREAS))
    assert f"the column '{header}' is not read" in errors(checker.check("a.csv", changed=changed))[0]


@pytest.mark.parametrize("remains", [None, "{}", spec_text({})])
@needs_git
def test_a_change_that_takes_the_declarations_away_has_the_members_checked(write, remains):
    write("acoustilint.yaml", "title: Synthetic\n")
    write("a.csv", listing("A-1,,6,Hall,83", header=HEADER.replace("Area", "Noise Area")))
    path = write("limits/areas.yaml", "kind: insulation-spec\nareas: {Hall: 85 dB(A)}\n")
    assert checker.check(path, changed=True).exit_status == 0
    for command in (["init", "--quiet"], ["add", "."]):
        subprocess.run(["git", *command], check=True)
    if remains:
        write("limits/areas.yaml", remains)
    else:
        shutil.rmtree("limits")
    assert verdicts(checker.check("limits/areas.yaml", changed=True))["A-1"] == "incomplete"


def test_a_row_with_only_an_area_is_a_member(write):
    write("acoustilint.yaml", PROJECT)
    result = checker.check(write("a.csv", listing("A-1,,6,Hall,70", "A-2,,6,Hall,")))
    assert verdicts(result) == {"A-1": "incomplete", "A-2": "incomplete"}


def test_an_unread_column_is_tried_against_the_sum(write):
    write("acoustilint.yaml", PROJECT + "defaults: {noise: {level: 70 dB(A)}}\n")
    header = "Line No.,Acoustic Class,Size (NPS),Area,Vendor noise level (dB(A))"
    for level, status in ((80, 0), (83, 3)):
        path = write("a.csv", listing(f"A-1,,6,Hall,{level}", f"A-2,,6,Hall,{level}", header=header))
        assert checker.check(path).exit_status == status


@settings(max_examples=25)
@given(st.lists(st.tuples(st.sampled_from(list(AREAS)), st.integers(70, 86) | st.just("TBC")), min_size=1, max_size=7))
def test_each_verdict_is_that_of_the_sum_by_hand_whatever_the_chunks(lines):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(audits, "_CHUNK_ROWS", 2)
        found = verdicts(checker.check_data(spec(*(bare(level, area) for area, level in lines), areas=AREAS)))
    for (area, _), verdict in zip(lines, found.values(), strict=True):
        levels = [level for other, level in lines if other == area]
        is_over = sum(10 ** (level / 10) for level in levels if level != "TBC") > 10**8.5 * (1 + 1e-9)
        assert verdict == ("fail" if is_over else "incomplete" if "TBC" in levels else "pass")
