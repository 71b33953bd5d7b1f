import json
import pickle
import shutil

import pytest

import checker
from tests.plants import SYSTEMS, designed, line, noise, plant, save, system
from tests.samples import SPECIMENS

pytestmark = pytest.mark.usefixtures("folder")


def test_the_json_has_every_line_with_the_same_keys(run):
    save("lines.yaml", plant(line("A"), line(noise=noise(80)), line(noise=noise(125)), line("none")))
    outcome = run("design", "--format", "json")
    lines = outcome.json["lines"]
    assert (outcome.status, outcome.json["verdict"]) == (1, "fail")
    assert [(one["id"], one["verdict"], one["class"], one["system"]) for one in lines] == [
        ("L1", "pass", "A", "A50"),
        ("L2", "pass", "none", None),
        ("L3", "fail", None, None),
        ("L4", "skipped", "none", None),
    ]
    assert len({tuple(one) for one in lines}) == 1
    assert lines[0]["finished_diameter"] == {"value": 269.5, "unit": "mm"}
    assert lines[2]["weight_per_length"] is None
    assert list(lines[2]["sound_power_spectrum_bare"]["value"]) == ["125", "250", "500", "1000", "2000", "4000", "8000"]
    assert (lines[2]["nearest"]["system"], lines[2]["findings"][0]["rule"]) == ("C100", "noise-limit")
    assert outcome.json["totals"] == [{"id": "A50", "system": "A50", "lines": 1}]


def test_the_text_says_what_is_nearest_and_what_a_system_lacks():
    systems = {"C100": SYSTEMS["C100"], "vague": system(50, 0.6, porous={"stiffness": None})}
    text = checker.render(designed(line("A"), line("C", 16), line("C", 16), systems=systems))
    assert "not chosen  system vague  missing porous.stiffness\n  with that, it might serve 1 line\n" in text
    assert "fail  L2 and 1 more  no system passes\n  nearest: class C with C100\n" in text
    assert "is below 10 kg/m² for class C2: it misses by 2.2 kg/m²\n" in text
    assert text.endswith("FAIL against ISO 15665:2003. 3 lines: 1 to insulate, 2 with nothing that is enough.\n")


def test_a_long_list_is_cut_short_unless_all_is_asked_for(run):
    save("lines.yaml", plant(*[line("A")] * 103))
    assert "... and 3 more lines; --all shows them" in run("design").out
    assert "L103" in run("design", "--all").out


@pytest.mark.parametrize("name", ["text", "html"])
def test_users_text_stays_text(name):
    evil = "<script>\x1b[31m"
    output = checker.render(
        designed(line("A") | {"id": evil}, line("D") | {"id": f"2{evil}"}, systems={evil: SYSTEMS["A50"]}), name
    )
    assert "\x1b" not in output
    assert ("<script>" if name == "text" else "&lt;script&gt;") + "\\x1b[31m" in output
    assert name == "text" or "<script>" not in output


def test_what_rests_on_an_estimate_is_marked_in_every_format():
    shutil.copytree(SPECIMENS / "let-down-station", ".", dirs_exist_ok=True)
    design = checker.design("pumps.yaml", minimise="thickness")
    measured, estimated = json.loads(checker.render(design, "json"))["lines"]
    assert (estimated["estimate"], estimated["sound_power_spectrum_bare"]["estimate"]) == (True, True)
    assert "estimate" not in measured["sound_power_spectrum_bare"]
    assert "none (est.)" in checker.render(design)
    assert "none (est.)" in checker.render(design, "html")


def test_a_design_is_plain_data_but_only_the_original_can_be_rendered():
    design = designed(line("A"))
    copy = pickle.loads(pickle.dumps(design))
    assert copy == design
    with pytest.raises(ValueError, match="a copy of a design cannot be rendered"):
        checker.render(copy)
    with pytest.raises(ValueError, match="the format must be text, json, html or xlsx, not 'sarif'"):
        checker.render(design, "sarif")


@pytest.mark.parametrize("name", ["text", "json", "html"])
def test_an_error_is_shown_in_every_format(run, name):
    outcome = run("design", "absent.yaml", "--format", name)
    assert outcome.status == 2
    assert "no such file" in outcome.out
