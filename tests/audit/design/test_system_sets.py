from itertools import combinations

import numpy as np
import pytest

import checker
from checker.audit.design.system_sets import best_set
from tests.plants import SLIM, SYSTEMS, answers, designed, line, plant, save, system

pytestmark = pytest.mark.usefixtures("folder")


def merit(costs, chosen):
    best = costs[:, chosen].min(axis=1, initial=np.inf)
    return np.isinf(best).sum(), best[np.isfinite(best)].sum()


@pytest.mark.parametrize("seed", range(0, 12, 2))
def test_the_set_is_as_good_as_the_best_of_all_sets(seed):
    chance = np.random.default_rng(seed)
    costs = np.where(chance.random((30, 7)) < 0.2 + seed / 20, chance.integers(1, 40, (30, 7)), np.inf)
    costs = costs[np.isfinite(costs).any(axis=1)]
    sets = {size: [merit(costs, list(some)) for some in combinations(range(7), size)] for size in range(1, 8)}
    for most in (1, 2, 3):
        chosen, fewest = best_set(costs, most)
        assert chosen.sum() <= most
        assert merit(costs, chosen) == min(sets[most])
        assert fewest == min(size for size, merits in sets.items() if min(merits)[0] == 0)


def test_a_limit_that_does_not_bind_changes_nothing():
    design = designed(line("A"), line("B"), max_systems=2)
    assert [one.system for one in design.lines] == ["A50", "B100"]
    assert design.notes[0] == "The limit of 2 systems costs nothing: each line has its own best."


@pytest.mark.parametrize(("length", "systems"), [("1 m", ["A50", "C100", "C100"]), ("100 m", ["B100", "B100", "C100"])])
def test_lines_count_by_their_length(length, systems):
    """To do without A50 costs the first line 8.3 kg/m. To do without B100 costs the second 1.8 kg/m."""
    lengths = zip("ABC", ("10 m", length, "1 m"), strict=True)
    design = designed(*(line(letter, noise={"pipe_length": own}) for letter, own in lengths), max_systems=2)
    assert [one.system for one in design.lines] == systems


def test_too_few_systems_fail_and_say_how_many_it_takes():
    systems = {"slim": SLIM, "B100": SYSTEMS["B100"]}
    design = designed(line("C", 16), line("B"), line("B"), systems=systems, max_systems=1)
    assert (design.exit_status, design.systems_needed) == (1, 2)
    assert answers(design) == [("fail", "C", None), ("pass", "B", "B100"), ("pass", "B", "B100")]
    assert design.lines[0].message == "no system passes among those that --max-systems leaves"
    assert design.lines[0].nearest.system == "slim"
    assert design.notes[0].startswith("No set of 1 system serves every line: it takes at least 2.")


def test_a_line_that_fails_anyway_has_no_say_in_the_set():
    design = designed(line("A"), line("C", 2), max_systems=1)
    assert answers(design) == [("pass", "A", "A50"), ("fail", "C", None)]


def test_systems_of_one_name_count_once_only_if_they_are_the_same():
    save("a.yaml", plant(line("A"), systems={"S": system(50, 0.6)}))
    save("b.yaml", plant(line("A"), systems={"S": system(50, 0.6)}))
    assert [(one.system, one.lines) for one in checker.design(".", max_systems=1).totals] == [("S", 2)]
    save("b.yaml", plant(line("A"), systems={"S": system(60, 0.6)}))
    assert checker.design(".", max_systems=1).systems_needed == 2
    assert [one.system[:9] for one in checker.design(".").totals] == ["S (a.yaml", "S (b.yaml"]
