"""No system that passes is better than the one that is chosen. `check` says what passes, on seeded random plants."""

import random
from pathlib import Path

import pytest

import checker
from tests.plants import GOOD_LOSS, line, noise, plant, save, system

MEASURES = {"weight": "weight_per_length", "thickness": "finished_diameter", "cost": "cost_per_length"}


def random_system(chance):
    porous = {"density": f"{chance.randint(40, 140)} kg/m3", "max_temperature": f"{chance.choice((200, 600))} °C"}
    if chance.random() < 0.2:
        porous[chance.choice(("density", "stiffness", "flow_resistivity"))] = "TBC"
    others = {"cost": chance.randint(50, 300)} if chance.random() < 0.9 else {}
    if chance.random() < 0.3:
        others["mass_layer"] = {"mass_per_area": f"{chance.randint(2, 8)} kg/m2"}
    if chance.random() < 0.3:
        loss = {band: level + chance.randint(-6, 4) for band, level in GOOD_LOSS.items()}
        others["tested"] = {"outside_diameter": f"{chance.choice((168.3, 323.9))} mm", "insertion_loss": loss}
    sheet = {"material": chance.choice(("stainless steel", "stainless steel", "galvanized steel", "aluminium"))}
    return system(
        chance.choice((40, 50, 80, 100, 120)), chance.randint(6, 15) / 10, porous=porous, cladding=sheet, **others
    )


def random_line(chance):
    letter = chance.choice((None, None, "A", "B", "C"))
    fields = {"noise": noise(chance.randint(80, 112))} if letter is None or chance.random() < 0.5 else {}
    stated = line(letter, operating_temperature=f"{chance.randint(20, 300)} °C", **fields)
    return stated | {
        "pipe": {"size": f"NPS {chance.choice((4, 8, 12, 20, 30))}", "material": chance.choice(("CS", "316L"))}
    }


def passing(lines, systems, measure):
    """For each line and class, the measure of each system that `check` passes and that has one."""
    trials = [
        stated | {"id": f"{number} {letter} {name}", "class": letter, "system": name}
        for number, stated in enumerate(lines)
        for letter in "ABC"
        for name in systems
    ]
    found = {(number, letter): {} for number in range(len(lines)) for letter in "ABC"}
    for subject in checker.check_data(plant(*trials, systems=systems)).subjects:
        number, letter, name = subject.id.split()
        if subject.verdict == "pass" and measure in subject.values:
            found[int(number), letter][name] = subject.values[measure].value
    return found


@pytest.mark.parametrize(("seed", "aim"), list(enumerate(MEASURES)))
def test_no_system_that_passes_is_better_than_the_one_chosen(seed, aim, folder):
    chance = random.Random(seed)
    systems = {f"S{number}": random_system(chance) for number in range(9)}
    lines = [random_line(chance) for _ in range(16)]
    design = checker.design(save("lines.yaml", plant(*lines, systems=systems)), minimise=aim)
    oracle = passing(lines, systems, MEASURES[aim])
    assert design.summary["insulated"] >= 3
    for number, one in enumerate(design.lines):
        if one.system:
            measures = oracle[number, one.needed_class]
            ranked = [measures[name] for name in (one.system, one.runner_up) if name]
            assert ranked == pytest.approx(sorted(measures.values())[:2])
            assert one.needed_class >= (one.stated_class or "A")
        elif one.verdict != "pass":
            is_kept = one.stated_class and one.needed_class == one.stated_class
            letters = one.stated_class if is_kept else [x for x in "ABC" if x >= (one.stated_class or "A")]
            assert [oracle[number, letter] for letter in letters] == [{}] * len(letters)
    Path("proposal.xlsx").write_bytes(checker.render(design, "xlsx"))
    passed = {subject.id for subject in checker.check("proposal.xlsx").subjects if subject.verdict == "pass"}
    assert passed >= {one.id for one in design.lines if one.verdict == "pass"}
