from pathlib import Path

import pytest

import checker
from tests.plants import SYSTEMS, answers, designed, line, plant, project, save, system

pytestmark = pytest.mark.usefixtures("folder")
AREAS = {"Deck": {"limit": "85 dB(A)"}}


def heard(level, letter=None, **fields):
    """Only its 1 kHz band counts, off which the classes take 9, 11 and 23 dB."""
    spectrum = dict.fromkeys((125, 250, 500, 2000, 4000, 8000), 0) | {1000: level}
    return line(letter, noise={"area": "Deck", "medium": "gas", "spectrum": spectrum} | fields)


def test_the_loudest_lines_are_raised_until_the_area_holds():
    # Bare, they sum to 87.5 dB. With class A on the first they sum to 85.3 dB, and on two of them to 82.3 dB.
    design = designed(heard(84), heard(83), heard(80.5), areas=AREAS)
    assert answers(design) == [("pass", "A", "A50"), ("pass", "A", "A50"), ("pass", "none", None)]
    assert design.lines[0].message == "the class is raised for the sake of its area"
    assert design.lines[2].values["area_level"].value == pytest.approx(82.3, abs=0.1)
    # The bare pipe falls by the 9 dB of class A in 150 diameters.
    assert design.lines[0].values["length_to_insulate"].value == pytest.approx(150 * 0.1683, abs=0.01)


def test_an_area_that_holds_changes_nothing():
    assert answers(designed(heard(81), heard(81), areas=AREAS)) == [("pass", "none", None)] * 2


def test_an_area_that_cannot_hold_fails_with_the_nearest():
    design = designed(heard(107), heard(107), areas=AREAS)
    assert (design.exit_status, answers(design)) == (1, [("fail", None, None)] * 2)
    one = design.lines[0]
    assert (one.message, one.nearest.tried_class) == ("nothing is enough for its area", "C")
    assert [(found.rule, round(found.margin.value, 1)) for found in one.findings] == [("area-noise-limit", -2.0)]


def test_a_line_of_unknown_level_leaves_its_whole_area_open():
    design = designed(heard(70), line(noise={"area": "Deck", "level": "TBC"}), areas=AREAS)
    assert (design.exit_status, answers(design)) == (3, [("incomplete", None, None)] * 2)


def test_an_area_does_not_fail_only_because_a_system_lacks_data():
    vague = {"vague": system(50, 0.6, porous={"density": None})}
    design = designed(heard(70), heard(90, limit="85 dB(A)"), areas=AREAS, systems=vague)
    assert (design.exit_status, [one.verdict for one in design.lines]) == (3, ["incomplete"] * 2)


def test_an_area_reaches_over_the_files_of_a_project():
    project(areas=AREAS)
    save("a.yaml", plant(heard(84), systems={}))
    save("b.yaml", plant(heard(83) | {"id": "L2"}, systems={}))
    assert answers(checker.design(".")) == [("pass", "A", "A50"), ("pass", "none", None)]


def test_an_area_keeps_to_the_systems_that_are_allowed():
    design = designed(heard(84), heard(83), line("C"), areas=AREAS, systems=SYSTEMS, max_systems=1)
    assert answers(design) == [("pass", "A", "C100"), ("pass", "none", None), ("pass", "C", "C100")]


def test_the_workbook_passes_the_area_beside_the_list_that_it_was_made_from():
    project(areas=AREAS)
    design = designed(heard(84), heard(83, insulated_length="1 m"), heard(82), systems={})
    Path("proposal.xlsx").write_bytes(checker.render(design, "xlsx"))
    assert (design.exit_status, checker.check("lines.yaml").exit_status) == (0, 3)
    assert checker.check("proposal.xlsx").exit_status == 0
