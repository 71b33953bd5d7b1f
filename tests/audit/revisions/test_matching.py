"""Which line is which."""

import shutil

import pytest

import checker
from tests.samples import SPECIMENS, changes, concerns, row, table


def test_added_and_removed_lines_are_listed_with_what_they_must_meet(compare):
    diff = compare(table(row("L1"), row("L2")), table(row("L3"), row("L1")))
    assert (diff.added, diff.removed, diff.unchanged, diff.exit_status) == (("L3",), ("L2",), 1, 0)
    assert [(one.verdict, one.requirements) for one in diff.removed_lines] == [("pass", "acoustic class A")]
    assert "Nothing that remains got worse, but 1 checked line was removed." in checker.render(diff)


@pytest.mark.parametrize("name", ["6-pg-0101", "6”-PG-101", "6 PG 101", "6PG101"])
def test_an_id_that_is_spelt_differently_is_the_same_line(compare, name):
    diff = compare(table(row("6-PG-101", letter="B")), table(row(name)))
    assert diff.renamed == (("6-PG-101", name),)
    assert concerns(diff) == [("worse", "the acoustic class was lowered from B to A", name)]


def test_an_exact_id_comes_before_one_that_is_like_it(compare):
    diff = compare(table(row("L-1"), row("L-01", size="8")), table(row("L-01", size="8"), row("L-1")))
    assert (diff.verdict, diff.renamed) == ("same", ())


def test_numbers_in_an_id_are_not_run_together(compare):
    diff = compare(table(row("L0"), row("1-23")), table(row("L0"), row("12-3")))
    assert (diff.added, diff.removed) == (("12-3",), ("1-23",))


def test_rows_with_one_id_are_matched_by_size(compare):
    old = table(row("L1", size="6"), row("L1", size="8"))
    diff = compare(old, table(row("L1", size="4"), row("L1", size="8", width="60"), row("L1", size="6")))
    assert changes(diff) == {"L1 (NPS 8)": {"seal.width": ("50 mm", "60 mm")}}
    assert (diff.added, diff.exit_status) == (("L1 (NPS 4)",), 0)


def test_a_line_that_gains_a_second_size_is_still_the_same_line(compare):
    diff = compare(table(row("L1", letter="B")), table(row("L1", size="8"), row("L1")))
    assert concerns(diff) == [("worse", "the acoustic class was lowered from B to A", "L1 (NPS 6)")]


def test_repeated_rows_may_change_places(compare):
    rows = [row("L1"), row("L1", width="")]
    assert compare(table(*rows), table(*reversed(rows))).verdict == "same"


def test_one_more_copy_of_a_row_is_only_added(compare):
    diff = compare(table(row("L1")), table(row("L1"), row("L1")))
    assert (diff.added, diff.exit_status) == (("L1 (no. 2)",), 0)


def test_one_id_in_two_files_is_matched_by_file(compare):
    strict, lax = table(row("L1", letter="B", thickness="100")), table(row("L1"))
    diff = compare({"a.csv": strict, "b.csv": lax}, {"a.csv": lax, "b.csv": strict})
    assert ("worse", "the acoustic class was lowered from B to A", "L1") in concerns(diff)


def test_a_line_may_move_to_another_file(compare):
    diff = compare({"a.csv": table(row("L1"), row("L2"))}, {"b.csv": table(row("L1")), "c.csv": table(row("L2"))})
    assert (diff.verdict, diff.unchanged) == ("same", 2)


def test_a_second_line_with_the_same_id_needs_review(compare):
    first = {"a.csv": table(row("L1", letter="B"))}
    diff = compare(first, first | {"b.csv": table(row("L1"))})
    assert concerns(diff) == [("review", "added with the id of a line that is still listed, but other values", "L1")]


@pytest.mark.parametrize(
    ("name", "letter"),
    [
        ("6-PG-1001-A", "A"),
        ("6-PG-1001", "none"),
        ("8-PG-1001-C", "A"),
        ("8-PG-1001-A", "A"),
        ("6-PG-1001-C void in rev 2", ""),
    ],
)
def test_a_class_that_is_lowered_together_with_the_id_needs_review(compare, name, letter):
    diff = compare(table(row("L1"), row("6-PG-1001-C", letter="C")), table(row("L1"), row(name, letter=letter)))
    message = "may be the removed 6-PG-1001-C under another id, with the acoustic class relaxed or removed"
    assert concerns(diff) == [("review", message, name)]


def test_a_line_that_is_split_needs_review_if_any_piece_has_a_lower_class(compare):
    pieces = (row("PG-1001-1"), row("PG-1001-2", letter="B", thickness="100"))
    diff = compare(table(row("L1"), row("PG-1001", letter="B", thickness="100")), table(row("L1"), *pieces))
    assert [concern.subjects for concern in diff.concerns if concern.code == "id"] == [("PG-1001-1",)]


@pytest.mark.parametrize(("old", "new"), [("6-PG-1001", "6-PG-1002"), ("10-PG-0006", "10-PG-0007")])
def test_another_serial_number_is_another_line(compare, old, new):
    diff = compare(table(row("L1"), row(old, letter="C")), table(row("L1"), row(new)))
    assert diff.exit_status == 0


def test_revisions_with_no_line_in_common_need_review(compare):
    diff = compare(table(row("L1")), table(row("L2")))
    assert concerns(diff) == [("review", "no line that is checked stands in both revisions")]


def test_two_laboratory_tests_are_compared_whatever_their_ids(folder):
    shutil.copytree(SPECIMENS / "insertion-loss-lab", "lab")
    diff = checker.diff("lab/after-test.yaml", "lab/before-test.yaml")
    assert (diff.noun, diff.changed_count, diff.added) == ("test", 1, ())
    assert [concern.code for concern in diff.concerns] == ["requirement", "rules"]
    assert diff.concerns[1].message.startswith("no longer checked at the stage ")
