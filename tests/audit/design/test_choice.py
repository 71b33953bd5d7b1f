import math
import shutil
from pathlib import Path

import pytest
import yaml

import checker
from checker.audit.design import trials
from tests import pcf
from tests.plants import (
    DEFAULTS,
    GOOD_LOSS,
    SLIM,
    SYSTEMS,
    answers,
    designed,
    line,
    noise,
    plant,
    project,
    save,
    system,
)
from tests.samples import SPECIMENS

pytestmark = pytest.mark.usefixtures("folder")


def test_each_line_gets_the_lowest_class_that_is_enough_but_never_less_than_it_states():
    design = designed(
        line(noise=noise(85)),
        line(noise=noise(97)),
        line(noise=noise(99.8)),
        line(noise=noise(105)),
        line("C", noise=noise(80)),
        line("A", noise=noise(105)),
        line("none", noise=noise(97)),
        line("B1"),
    )
    assert [(one.stated_class, one.needed_class, one.system) for one in design.lines] == [
        (None, "none", None),
        (None, "A", "A50"),
        (None, "B", "B100"),
        (None, "C", "C100"),
        ("C", "C", "C100"),
        ("A", "C", "C100"),
        ("none", "A", "A50"),
        ("B1", "B1", "B100"),
    ]
    assert design.lines[5].message == "the stated class is not enough"
    assert design.exit_status == 0


def test_a_proposal_has_its_figures_and_a_runner_up():
    (one,) = designed(line(noise=noise(105))).lines
    # NPS 6 has 168.3 mm. The level falls by 0.06 dB for each diameter, and must fall by 20 dB.
    assert one.values["length_to_insulate"].value == pytest.approx(20 / 0.06 * 0.1683)
    assert one.values["weight_per_length"].value == pytest.approx(math.pi * (0.2683 * 10 + 0.3683 * 7.8))
    assert one.values["finished_diameter"].value == pytest.approx(370.3)
    assert one.runner_up == "C-heavy"
    assert one.runner_up_value.value == pytest.approx(math.pi * (0.2683 * 10 + 0.3683 * 10.14))


@pytest.mark.parametrize(("aim", "best"), [("weight", "light"), ("thickness", "thin"), ("cost", "cheap")])
def test_the_best_system_depends_on_what_is_minimised(aim, best):
    systems = {
        "light": system(60, 0.6, porous={"density": "40 kg/m3"}, cost=120),
        "thin": system(50, 0.6, cost=110),
        "cheap": system(70, 0.8, cost=60),
    }
    assert designed(line("A"), systems=systems, minimise=aim).lines[0].system == best


def test_a_tie_goes_to_the_lighter_system():
    systems = {"dense": system(50, 0.6, porous={"density": "120 kg/m3"}), "light": system(50, 0.6)}
    assert designed(line("A"), systems=systems, minimise="thickness").lines[0].system == "light"


def test_totals_add_up_by_system_and_say_where_a_length_is_lacking():
    systems = {"A50": system(50, 0.6, cost=100), "B100": system(100, 0.8)}
    lengths = [line("A", noise={"pipe_length": "10 m"}), line("A", noise={"insulated_length": "5 m"})]
    first, second = designed(*lengths, line("B", noise={"pipe_length": "2 m"}), line("B"), systems=systems).totals
    assert (first.system, first.lines, first.values["length"].value) == ("A50", 2, 15)
    assert first.values["weight"].value == pytest.approx(15 * math.pi * (0.2183 * 5 + 0.2683 * 4.68))
    assert first.values["cost"].value == pytest.approx(15 * math.pi * 0.2695 * 100)
    assert (second.values["length"].value, second.values["length"].bound) == (2, "lower")
    assert "cost" not in second.values


def test_a_test_proves_a_system_only_in_its_size_group():
    design = designed(line("B", 16), line("B", 6), systems=SYSTEMS | {"slim": SLIM})
    assert [one.system for one in design.lines] == ["slim", "B100"]


def test_a_tested_system_may_serve_where_no_class_is_enough_by_itself():
    strong = system(100, 1.3, tested={"outside_diameter": "168.3 mm", "insertion_loss": dict.fromkeys(GOOD_LOSS, 45)})
    (one,) = designed(line(noise=noise(120)), systems=SYSTEMS | {"strong": strong}).lines
    assert (one.verdict, one.needed_class, one.system) == ("pass", "A", "strong")
    assert one.message == "no class is enough by itself, but this system is"


def test_where_no_class_is_enough_the_nearest_is_given_with_its_margin():
    design = designed(line(noise=noise(125)))
    (one,) = design.lines
    assert (design.exit_status, answers(design)) == (1, [("fail", None, None)])
    assert (one.nearest.tried_class, one.nearest.system) == ("C", "C100")
    assert [(found.rule, round(found.margin.value)) for found in one.findings] == [("noise-limit", -18)]


def test_where_no_system_passes_the_nearest_is_the_one_that_misses_by_least():
    design = designed(line("C", 16), systems={name: SYSTEMS[name] for name in ("A50", "B100", "C100")})
    (one,) = design.lines
    assert (design.exit_status, one.needed_class, one.system, one.nearest.system) == (1, "C", None, "C100")
    assert [(found.rule, found.margin.value) for found in one.findings] == [("cladding-mass", -2.2)]


@pytest.mark.parametrize(("letter", "rule"), [("D", "class-defined"), ("A2", "class-size-group")])
def test_a_class_that_does_not_fit_the_pipe_is_reported_and_not_replaced(letter, rule):
    (one,) = designed(line(letter, noise=noise(90))).lines
    assert (one.verdict, one.system) == ("fail", None)
    assert rule in [found.rule for found in one.findings]


@pytest.mark.parametrize(
    ("aim", "changes", "missing"),
    [
        ("weight", {"porous": {"stiffness": "TBC"}}, ("porous.stiffness",)),
        ("weight", {"porous": {"density": None}}, ("porous.density",)),
        ("cost", {}, ("cost",)),
    ],
)
def test_a_system_with_missing_data_is_never_chosen_and_is_named(aim, changes, missing):
    systems = {"vague": system(50, 0.6, **changes), "whole": system(100, 1.0, cost=200)}
    design = designed(line("A"), systems=systems, minimise=aim)
    assert (design.lines[0].system, design.lines[0].runner_up, design.exit_status) == ("whole", None, 0)
    assert [(one.system, one.missing, one.lines) for one in design.incomplete_systems] == [("vague", missing, 1)]
    alone = designed(line("A"), systems={"vague": systems["vague"]}, minimise=aim)
    assert (alone.exit_status, answers(alone), alone.lines[0].missing) == (3, [("incomplete", "A", None)], missing)


@pytest.mark.parametrize(
    ("stated", "missing"),
    [
        (line(), "class"),
        (line(noise={"source": "control valve", "level": "110 dB(A)"}), "class"),
        (line(noise={"source": "control valve", "limit": "85 dB(A)"}), "noise.level"),
        (line(noise=noise(100, source=None)), "noise.source"),
        (line(noise=noise(80, limit="TBC")), "noise.limit"),
        (line("A", noise=noise(80) | {"level": "TBC"}), "noise.level"),
        (line("TBC", noise=noise(80)), "class"),
        (line("A", pipe={"size": "NPS 6", "material": "TBC"}), "pipe.material"),
        ({"class": "A"}, "pipe.outside_diameter"),
    ],
)
def test_a_line_with_missing_data_gets_no_answer(stated, missing):
    design = designed(stated)
    assert (design.exit_status, answers(design)) == (3, [("incomplete", None, None)])
    assert missing in design.lines[0].missing
    assert design.incomplete_systems == ()


def test_a_class_that_is_to_be_confirmed_gets_a_hint():
    (one,) = designed(line("TBC", noise=noise(97))).lines
    assert one.message == "class: it is still to be confirmed; its other data asks for class A"


def test_bad_input_gets_the_errors_of_check_and_the_rest_is_designed():
    systems = {"bad": system(50, 0.6, cladding={"thickness": "0.6 kg"}), "B100": SYSTEMS["B100"]}
    design = designed(line("A"), line("A", noise=noise(80) | {"level": "loud"}), line("A", system="X"), systems=systems)
    assert design.errors == checker.check("lines.yaml").errors
    assert len(design.errors) == 3
    assert (design.exit_status, answers(design)) == (2, [("pass", "A", "B100"), *[("error", None, None)] * 2])


def test_without_systems_the_class_is_still_given():
    design = designed(line(noise=noise(97)), line(noise=noise(80)), systems={})
    assert (design.exit_status, answers(design)) == (3, [("incomplete", "A", None), ("pass", "none", None)])
    assert (design.lines[0].message, design.lines[0].findings) == ("there are no systems to choose from", ())


def test_the_build_up_that_a_line_has_does_not_count_towards_a_system():
    heavy = line("C", 16, cladding={"thickness": "2 mm"}, mass_layer={"mass_per_area": "9 kg/m2"}, system="C100")
    thin = line("A", porous={"thickness": "10 mm"}, system="TBC")
    assert [one.system for one in designed(heavy, thin).lines] == ["C-heavy", "A50"]


def test_a_seal_of_the_line_stays_unless_the_system_has_its_own():
    sealed = system(100, 0.8, seal={"thickness": "5 mm", "width": "60 mm"})
    design = designed(line("A", seal={"width": "20 mm"}), line("A"), systems=SYSTEMS | {"sealed": sealed})
    assert [one.system for one in design.lines] == ["sealed", "A50"]


def test_a_system_never_changes_the_service_of_a_line():
    systems = {"cold": system(60, 0.6, service="cold"), "plain": system(70, 0.6), "thin": system(50, 0.5)}
    design = designed(line("A"), line("A", system="cold"), line("A", service="cold"), systems=systems)
    assert [(one.system, one.runner_up) for one in design.lines] == [("plain", None), ("cold", None), ("cold", "plain")]


def test_a_system_must_stand_the_temperature_of_the_line():
    systems = {"mild": system(50, 0.6, porous={"max_temperature": "250 °C"}), "B100": SYSTEMS["B100"]}
    design = designed(*(line("A", operating_temperature=f"{heat} °C") for heat in (250, 251)), systems=systems)
    assert [one.system for one in design.lines] == ["mild", "B100"]


def test_a_stated_length_that_is_too_short_rules_out_no_system():
    (one,) = designed(line("A", noise=noise(97, insulated_length="5 m"))).lines
    assert (one.system, one.values["length_to_insulate"].value) == ("A50", pytest.approx(12 / 0.06 * 0.1683))


def test_company_rules_choose_both_the_class_and_the_system():
    rules = [
        {"id": "sheet", "require": "cladding.thickness >= 1.2 mm", "when": "pipe.outside_diameter < 200 mm"},
        {"id": "no-a", "require": 'class != "A"'},
    ]
    rules = [{"title": "A company rule", "clause": "1", "level": "shall", "for": "line"} | rule for rule in rules]
    company = save("company.yaml", {"ruleset": "company", "title": "C", "extends": "iso-15665:2003", "rules": rules})
    design = designed(line(noise=noise(90)), line("A", 10), ruleset=company)
    assert answers(design) == [("pass", "B", "C-heavy"), ("pass", "B", "B100")]


def test_in_the_2023_edition_only_a_tested_system_is_proposed():
    design = designed(line("B", 16), line("B", 6), systems=SYSTEMS | {"slim": SLIM}, ruleset="iso-15665:2023")
    assert answers(design) == [("pass", "B", "slim"), ("incomplete", "B", None)]


def test_neither_a_waiver_nor_a_baseline_makes_a_failing_system_a_proposal(run):
    waivers = [{"rule": "cladding-mass", "subjects": "*", "reason": "Agreed"}]
    save("lines.yaml", plant(line("B", system="thin"), systems={"thin": system(90, 0.5)}))
    project({}, waivers=waivers)
    run("check", "lines.yaml", "--write-baseline", "known.json")
    project({}, waivers=waivers, baseline="known.json")
    assert checker.check("lines.yaml").exit_status == 0
    (one,) = checker.design("lines.yaml").lines
    assert (one.verdict, [found.rule for found in one.findings]) == ("fail", ["porous-thickness", "cladding-mass"])


def test_a_waiver_for_the_pipe_itself_still_counts():
    project({}, waivers=[{"rule": "pipe-wall", "subjects": "L1", "reason": "Agreed"}])
    design = designed(line("A", 2), line("A", 2))
    assert answers(design) == [("pass", "A", "A50"), ("fail", "A", None)]
    assert design.lines[1].message == "it fails whatever it is given"


def test_a_list_needs_no_class_column_if_it_has_noise_levels(write):
    project()
    write(
        "a.csv",
        "Line No.,Size (NPS),Noise Source,Noise Level (dB(A)),Noise Limit (dB(A))\nL1,6,control valve,97,85\nL2,6,,,\n",
    )
    assert answers(checker.design("a.csv")) == [("pass", "A", "A50"), ("skipped", "none", None)]
    write("b.csv", "Line No.,Size (NPS),Schedule\nL1,6,40\n")
    assert checker.design("b.csv").errors == checker.check("b.csv").errors != ()


def test_a_row_that_lacks_only_its_level_is_not_skipped(write):
    project()
    header = "Line No.,Acoustic Class,Size (NPS),Noise Source,Noise Level (dB(A)),Noise Limit (dB(A))"
    rows = ["L1,,6,control valve,,85", "L2,none,6,control valve,,85", "L3,,6,control valve,97,85", "L3,,4,,,"]
    design = checker.design(write("a.csv", "\n".join([header, *rows])))
    assert [(one.verdict, one.missing) for one in design.lines] == [
        ("incomplete", ("noise.level",)),
        ("skipped", ()),
        ("pass", ()),
        ("incomplete", ("class",)),
    ]


def test_a_column_that_is_not_read_but_could_change_the_answer_leaves_it_open(write):
    project(defaults=DEFAULTS | {"noise": noise(80)})
    write("a.csv", "Line No.,Acoustic Class,Size (NPS),Noise at 1 m (dB(A))\nL1,,6,104\nL2,,6,\n")
    assert answers(checker.design("a.csv")) == [("incomplete", None, None), ("pass", "none", None)]


def test_a_column_that_is_not_read_but_could_override_the_system_leaves_it_open(write):
    project()
    header = "Line No.,Acoustic Class,Size (NPS),Insulation Thickness (mm),Lagging build (mm)"
    write("a.csv", f"{header}\nL1,A,6,60,20\nL2,A,6,70,\n")
    assert answers(checker.design("a.csv")) == [("incomplete", None, None), ("pass", "A", "A50")]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"minimise": "price"}, "--minimise takes weight, thickness or cost, not 'price'"),
        ({"max_systems": 0}, "--max-systems must be a whole number from 1, not 0"),
    ],
)
def test_a_bad_option_is_an_error(options, message):
    design = designed(line("A"), **options)
    assert (design.exit_status, design.lines, [one.message for one in design.errors]) == (2, (), [message])


def test_a_kind_with_nothing_to_design_is_an_error(run):
    run("init", "insertion-loss-test", "-o", "test.yaml")
    (error,) = checker.design("test.yaml").errors
    assert error.message == "there is nothing to design in the kind insertion-loss-test"


def test_a_cited_test_counts_as_it_does_in_a_check(write):
    shutil.copytree(SPECIMENS / "insertion-loss-lab", ".", dirs_exist_ok=True)
    assert answers(checker.design("specification.yaml", minimise="thickness")) == [("pass", "C", "slim")]
    write("specification.yaml", Path("specification.yaml").read_text("utf-8").replace("80 mm", "70 mm"))
    assert answers(checker.design("specification.yaml", minimise="thickness")) == [("fail", "C", None)]


def test_every_size_in_a_piping_model_counts_but_its_insulation_is_to_follow():
    settings = pcf.PROJECT + yaml.safe_dump({"systems": SYSTEMS})
    pcf.save_project(pcf.pipe(code="C50"), pcf.pipe(1, 2, bore=400, code="C50"), settings=settings)
    design = checker.design(".")
    assert (design.exit_status, answers(design)) == (0, [("pass", "C", "C-heavy")])
    assert "model-thickness" in [found.rule for found in design.lines[0].findings]
    assert "For 1 line, `check` does not pass until the listed updates are made." in design.notes


def test_the_totals_take_the_length_of_a_line_from_its_model():
    settings = pcf.PROJECT + yaml.safe_dump({"systems": SYSTEMS})
    pcf.save_project(pcf.pipe(0, 3, code="C50"), pcf.pipe(3, 7, code="C50"), settings=settings)
    (total,) = checker.design(".").totals
    assert total.values["length"].value == pytest.approx(7)
    assert not total.values["weight"].bound


def test_a_note_says_what_the_totals_lack():
    design = designed(line("A"), line("A", noise={"pipe_length": "4 m"}))
    assert "The totals lack the length of some lines: missing noise.pipe_length." in design.notes


def test_thermal_insulation_that_the_data_leaves_open_is_to_be_confirmed():
    design = designed(
        line("A", service="hot"), line("A", service="hot", thermal_thickness="80 mm"), line("A", service="cold")
    )
    assert [one.system for one in design.lines] == ["A50", "B100", "A50"]
    assert [note.partition(", the")[0] for note in design.notes[:2]] == [
        "Confirm for L1, as the data does not say: On a hot line",
        "Confirm for L3, as the data does not say: On a cold line",
    ]


def test_of_systems_that_miss_alike_one_with_all_its_data_is_the_nearest():
    systems = {"light": system(100, 1.0, porous={"density": "40 kg/m3", "stiffness": "TBC"}), "C100": SYSTEMS["C100"]}
    (one,) = designed(line(noise=noise(130)), systems=systems).lines
    assert one.nearest.system == "C100"


def test_the_class_is_given_even_without_systems():
    text = checker.render(designed(line(noise=noise(105)), systems={}), "text")
    assert "incomplete  L1  it needs class C, but there are no systems to choose from" in text


def test_a_long_list_is_tried_piece_by_piece(monkeypatch):
    monkeypatch.setattr(trials, "ROWS_AT_ONCE", 2)
    systems = SYSTEMS | {"open": system(50, 0.6, porous={"stiffness": "TBC"})}
    design = designed(line("A"), line("B"), line("C", 16), line("C"), line("A"), systems=systems)
    assert [one.system for one in design.lines] == ["A50", "B100", "C-heavy", "C100", "A50"]
    assert [(one.system, one.lines) for one in design.incomplete_systems] == [("open", 2)]


def test_files_and_sheets_without_lines_are_no_obstacle(write):
    project({})
    save("a.yaml", {"kind": "insulation-spec", "systems": SYSTEMS})
    write("b.csv", "Line No.,Acoustic Class,Size (NPS)\nL9,none,6\n")
    save("lines.yaml", plant(line("A"), line("B"), defaults=DEFAULTS | {"system": "TBC"}))
    design = checker.design(".", max_systems=1)
    assert answers(design) == [("skipped", "none", None), ("pass", "A", "B100"), ("pass", "B", "B100")]
    assert all(checker.render(design, name) for name in ("text", "json", "html", "xlsx"))
