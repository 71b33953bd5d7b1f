"""The test reports that a laboratory issues. All data here is synthetic."""

import json
import re
import shutil
from html import unescape
from pathlib import Path

import openpyxl
import pytest
import yaml

from checker.cli import main
from checker.reports.phrases import BOUND_MEANINGS
from tests.reports.test_html import LABORATORY, RIG, RIG_TEST, report, section
from tests.samples import ROOT

THIRDS = [50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000]
COMPANY = """\
ruleset: company
title: Company rules
extends: iso-15665:2003
rules:
  - {id: large-room, title: The room is large, clause: "1", level: shall, for: test, require: room.volume >= 300 m3}
"""


def text_of(markup: str) -> str:
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", markup, flags=re.DOTALL)).split())


def figure(page: str, title: str) -> str:
    return page.partition(f"<figcaption>{title}</figcaption>")[2].partition("</figure>")[0]


def margin_texts(page: str) -> list[str]:
    found = re.findall(r'@bottom-left \{ content: "(.*?)"', page)
    return [re.sub(r"\\([0-9a-f]{6})", lambda code: chr(int(code[1], 16)), text) for text in found]


def specimen(name: str, folder: Path) -> dict:
    shutil.copytree(ROOT / "specimens" / name, folder, dirs_exist_ok=True)
    return yaml.safe_load((folder / "after-test.yaml").read_text(encoding="utf-8"))


def flat(level: float, changes: dict[int, float] | None = None) -> dict:
    return dict.fromkeys(THIRDS, level) | (changes or {})


def one_run(**changes: dict) -> str:
    """62.5 m3 and 1 s make the total power 44 dB. The structure-borne part is 40 dB below the wall's level."""
    calibration = {"installed_power": flat(80), "radiated_power": flat(40), "velocity": flat(80)}
    run = {"sound_pressure": flat(40), "background": flat(20), "wall_velocity": flat(60), "wall_background": flat(20)}
    document = {
        "kind": "waste-water-test",
        "id": "W",
        "room": {"volume": "62.5 m3", "reverberation_time": {"unit": "s", **flat(1)}},
        "clamps": 1,
        "contacts": [{"mobility": {"unit": "m/(N s)", **flat(1e-5)}, "calibration": calibration}],
        "runs": [{"id": "a", "flow_rate": "1 l/s", **run, **changes}],
    }
    return yaml.safe_dump(document, sort_keys=False)


@pytest.fixture
def insertion_loss(tmp_path):
    return specimen("insertion-loss-lab", tmp_path)


@pytest.fixture(scope="module")
def insertion_loss_page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("insertion-loss")
    return report(folder, yaml.safe_dump(specimen("insertion-loss-lab", folder)))


@pytest.fixture(scope="module")
def waste_water_page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("waste-water")
    specimen("waste-water-lab", folder)
    return report(folder, (folder / "after-test.yaml").read_text(encoding="utf-8"))


def test_number_parties_and_dates_head_the_report(insertion_loss_page, waste_water_page):
    head = text_of(insertion_loss_page.partition("<header>")[2].partition("</header>")[0])
    assert "Report number IL-0562 Laboratory The acoustics laboratory" in head
    assert "Client A made-up piping contractor Date of the test 2026-03-04 10:30 Date of issue 2026-03-11" in head
    assert "Date of the test 2025-03-17 to 2025-03-18" in text_of(waste_water_page.partition("</header>")[0])


def test_the_number_is_in_the_margin_and_marks_the_end(waste_water_page):
    assert margin_texts(waste_water_page) == ["Test report SYNTHETIC-001"]
    assert text_of(waste_water_page.partition("</main>")[0]).endswith("End of test report SYNTHETIC-001")


def test_each_of_several_reports_has_its_own_number_which_stays_text(tmp_path):
    numbers = ["N-1", '"</style><b>']
    tests = [yaml.safe_load(LABORATORY) | {"id": f"T{at}", "report": {"number": n}} for at, n in enumerate(numbers)]
    page = report(tmp_path, yaml.safe_dump_all(tests))
    assert margin_texts(page)[1:] == [f"Test report {number}" for number in numbers]
    assert page.count("</style>") == 1
    assert page.count("End of test report") == 2


def test_a_sound_test_states_conformity_classes_rule_and_noise(insertion_loss_page):
    text = section(insertion_loss_page, "tests")
    assert "The results were obtained in full conformity with the standard." in text
    assert "Classes met B2, C2 Classes undecided A2" in text
    assert "Decision rule guard band The simple rule compares" in text
    assert "Bands limited by background noise no band" in text


def test_an_open_checklist_keeps_the_statement_out(tmp_path, insertion_loss):
    del insertion_loss["room_cleared"]
    text = text_of(report(tmp_path, yaml.safe_dump(insertion_loss)))
    assert "is not established" in text
    assert "obtained in full conformity" not in text
    assert "Full conformity yes" not in text


def test_a_company_rule_that_fails_leaves_no_class_anywhere(tmp_path, insertion_loss):
    (tmp_path / "company.yaml").write_text(COMPANY)
    del insertion_loss["uncertainty"], insertion_loss["decision_rule"]
    text = text_of(report(tmp_path, yaml.safe_dump(insertion_loss), "--ruleset", str(tmp_path / "company.yaml")))
    assert "Classes met none, as the test did not pass" in text
    assert "No uncertainty is stated" in text
    assert "obtained in full conformity" not in text
    assert not re.search("[Cc]lass [ABC] |class minimum|[AB]2", text)
    assert text.count("C2") == text.count("Claimed class C2")


def test_a_missed_claim_keeps_only_the_minimum_that_is_missed(tmp_path):
    plot = text_of(figure(report(tmp_path, LABORATORY), "Insertion loss in octave bands"))
    assert "Claimed class minimum Below the minimum at 1000 Hz" in plot
    assert "Class B" not in plot


def test_the_classes_of_an_incomplete_test_are_provisional(tmp_path, insertion_loss):
    insertion_loss["claimed_class"] = "A2"
    assert "B2, C2 (provisional, as the test is incomplete)" in text_of(
        report(tmp_path, yaml.safe_dump(insertion_loss))
    )


@pytest.mark.parametrize(
    ("layout", "reason"),
    [
        ("{}", "names no field for the laboratory's own deviations"),
        ("{deviations: report.deviations, conformity: agreed}", "The laboratory does not claim full conformity"),
    ],
)
def test_conformity_needs_the_laboratory_s_word(tmp_path, layout, reason):
    rules = RIG.replace("{deviations: report.deviations}", layout)
    rules, data = rules.replace("    height:", "    agreed: {type: boolean}\n    height:"), RIG_TEST | {"agreed": False}
    # A field that is called deviations would serve without being named.
    name = "departures" if layout == "{}" else "deviations"
    (tmp_path / "rig.yaml").write_text(rules.replace("deviations", name))
    page = report(tmp_path, yaml.safe_dump(data).replace("deviations", name), "--ruleset", str(tmp_path / "rig.yaml"))
    assert reason in text_of(page)
    assert "meets every requirement" not in text_of(page)


def test_the_uncertainty_band_lies_round_the_curve(insertion_loss_page):
    plot = figure(insertion_loss_page, "Insertion loss in octave bands")
    band, curve = (
        [float(y) for y in re.findall(r" ([0-9.]+)", re.search(rf'{start} d="([^"]*)"', plot)[1])]
        for start in ('class="uncertainty s0"', 'class="curve s0"><path class="line"')
    )
    above, below = [y - edge for y, edge in zip(curve, band[:7], strict=True)], band[-1] - curve[0]
    assert below == pytest.approx(above[0], abs=0.2)
    # The specimen states 2.5 dB at 125 Hz, and 1 dB at 500 Hz.
    assert above[0] == pytest.approx(2.5 * above[2], abs=0.4)
    assert above[2] > 0


def test_clause_10_is_printed_and_drawn_but_not_for_airborne_power(waste_water_page):
    figures = "blocked force 3.0 dB Reproducibility of the free velocity 4.0 dB Reproducibility of the mobility 1.0 dB"
    assert f"{figures} A standard deviation" in text_of(waste_water_page)
    assert "± 3.0 dB" in figure(waste_water_page, "Blocked force level")
    assert "uncertainty" not in figure(waste_water_page, "Airborne sound power level")


def test_every_level_has_its_reference(insertion_loss_page, waste_water_page):
    assert "Bare pipe dB re 20 µPa" in text_of(insertion_loss_page)
    assert "dB re 10⁻⁶ N" in figure(waste_water_page, "Blocked force level")
    assert "Airborne power, A-weighted, re 10⁻¹² W" in text_of(waste_water_page)
    bare = re.findall(r"<th>([^<]*)(?:<small>[^<]*</small>)?<small>dB</small>", waste_water_page + insertion_loss_page)
    assert all(re.search("loss|correction|As reported", title) for title in bare)


def test_curves_are_labelled_by_flow_rate(waste_water_page):
    assert "0.5 l/s (q0.5) 1 l/s (q1) 2 l/s (q2) 4 l/s (q4)" in text_of(figure(waste_water_page, "Blocked force level"))


def test_the_steps_of_formula_1c_stand_in_one_table(tmp_path):
    table = text_of(report(tmp_path, one_run())).partition("steps to the airborne power")[2].partition(" 63 ")[0]
    assert re.findall(r"Formula \((\w+)\)", table) == ["1a", "1b", "2", "5", "1c"]
    assert table.endswith("50 40.0 40.0 44.0 60.0 20.0 44.0")


def test_noise_marks_stand_only_on_what_they_affect(tmp_path):
    page = report(tmp_path, one_run(background=flat(20, {50: 38})))
    assert "Only an upper bound" in figure(page, "Airborne sound power level")
    assert "bound" not in figure(page, "Blocked force level")
    assert "50 ≤ 38.7 ≤ 38.7 ≤ 42.7 60.0 20.0 ≤ 42.7 yes 63 40.0" in text_of(page)
    page = report(tmp_path, one_run(wall_background=flat(20, {50: 58})))
    assert "bound" not in figure(page, "Airborne sound power level")
    assert "Only an upper bound" in figure(page, "Blocked force level")


@pytest.mark.parametrize(
    ("changes", "sign", "word"),
    [
        ({"background": flat(20, {50: 38})}, "≤", "upper"),
        ({"wall_velocity": flat(60, {50: 75}), "wall_background": flat(20, {50: 73})}, "≥", "lower"),
        (
            {
                "background": flat(20, {63: 38}),
                "wall_velocity": flat(60, {50: 75}),
                "wall_background": flat(20, {50: 73}),
            },
            "≈",
            "either",
        ),
    ],
)
def test_a_single_number_that_is_a_bound_says_so_in_every_format(tmp_path, capsys, changes, sign, word):
    others = ["--output", str(tmp_path / "r.json"), "--output", str(tmp_path / "r.xlsx")]
    text = text_of(report(tmp_path, one_run(**changes), *others))
    assert f"{sign} 55.0 dB(A) {sign} {BOUND_MEANINGS[word]}" in text
    main(["check", str(tmp_path / "data.yaml")])
    assert f"{sign} 55.0 dB(A)" in capsys.readouterr().out
    cells = [cell.value for row in openpyxl.load_workbook(tmp_path / "r.xlsx")["Audit single numbers"] for cell in row]
    assert f"{sign} 55.0 dB(A) re 10⁻¹² W" in cells
    values = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))["subjects"][1]["values"]
    assert values["airborne_power_a"]["bound"] == word
    assert values["airborne_power_a"]["reference"] == "1e-12 W"


def test_a_single_number_that_jumps_has_its_warning_beside_it(tmp_path, capsys):
    warning = "dB(A) (may be much too low, as negligible bands are left out)"
    assert warning not in text_of(report(tmp_path, one_run()))
    page = report(tmp_path, one_run(sound_pressure=flat(40, {1000: 48}), wall_velocity=flat(60, {1000: 93})))
    assert warning in text_of(page)
    main(["check", str(tmp_path / "data.yaml")])
    assert warning in capsys.readouterr().out


def test_a_single_number_that_may_be_too_low_is_no_upper_bound(tmp_path):
    jump = {"sound_pressure": flat(40, {1000: 48}), "wall_velocity": flat(60, {1000: 93})}
    text = text_of(report(tmp_path, one_run(background=flat(20, {50: 38}), **jump)))
    assert re.search(r"≈ [0-9.]+ dB\(A\) \(may be much too low", text)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("{deviations: report.deviations}", "{number: report.autor}", "unknown field 'report.autor'; did you mean"),
        ("{deviations: report.deviations}", "{statement: height}", "is not a derived value with a title"),
        ("    plots:", "    part_labels: {run: speed}\n    plots:", "unknown field 'speed'"),
        ("    plots:", "    band_tables: [{title: T, values: [shown]}]\n    plots:", "is not a derived spectrum"),
        ("curves: [shown]", "curves: [shown], uncertainty: spread", "is not a derived value with a title"),
        ("estimate: true", "reference: 1e-6 N", "only a value in dB has a 'reference'"),
        ("estimate: true", "upper_bound: height", "'upper_bound' must be yes or no"),
        ("Its height.,", "Its height., picture: required,", "only a text field can name a 'picture'"),
    ],
)
def test_a_wrong_presentation_key_is_a_located_error(tmp_path, capsys, old, new, message):
    (tmp_path / "rig.yaml").write_text(RIG.replace(old, new))
    assert main(["rules", "test", str(tmp_path / "rig.yaml")]) == 2
    assert re.search(rf"rig\.yaml:\d+:\d+.*{re.escape(message)}", "".join(capsys.readouterr()))
