"""What an area states reaches its lines, although none of their own values changes."""

import pytest

import checker
from tests.samples import changes, concerns, spec_text

BARE = {"class": "none", "noise": {"level": "80 dB(A)", "area": "Hall"}}


def hall(*lines, **area):
    return spec_text(*lines, areas={"Hall": {"limit": "85 dB(A)", **area}})


def test_the_limit_of_an_area_may_not_be_raised(compare):
    diff = compare(hall(BARE, BARE), hall(BARE, BARE, limit="87 dB(A)"))
    assert concerns(diff) == [("worse", "the area limit was raised from 85 dB(A) to 87 dB(A)", "L1", "L2")]
    assert [(cause.origin, cause.subjects) for cause in diff.inherited] == [("the area", ("L1", "L2"))]


def test_a_line_that_leaves_its_area_has_lost_the_limit(compare):
    diff = compare(hall(BARE, BARE), hall(BARE, BARE | {"noise": {"level": "80 dB(A)"}}))
    assert concerns(diff) == [
        ("worse", "the area limit was 85 dB(A), and is removed", "L2"),
        ("worse", "the verdict went from pass to incomplete", "L2"),
    ]


def test_other_sources_that_are_deleted_mend_nothing(compare):
    """80 dB and 84 dB make 85.5 dB."""
    diff = compare(hall(BARE, other_sources="84 dB(A)"), hall(BARE))
    assert changes(diff) == {"L1": {"others_in_area": ("84 dB(A)", "not stated")}}
    assert [concern.code for concern in diff.concerns] == ["hidden"]


def test_a_new_neighbour_makes_an_unchanged_line_worse(compare):
    diff = compare(hall(BARE), hall(BARE, BARE | {"noise": {"level": "84 dB(A)", "area": "Hall"}}))
    assert ("worse", "the verdict went from pass to fail", "L1") in concerns(diff)


@pytest.mark.parametrize("new", ["b.yaml", "c.yaml"])
def test_two_revisions_in_one_project_are_not_added_up(write, new):
    """Three lines of 80 dB make 84.8 dB, and six 87.8 dB."""
    write("acoustilint.yaml", "title: Plant\n")
    for name in ("b.yaml", new):
        write(name, hall(BARE, BARE, BARE))
    diff = checker.diff("b.yaml", new)
    assert (diff.verdict, diff.new.summary) == ("same", "3 lines: 3 pass")
