"""The HTML report as markup. All data here is synthetic."""

import hashlib
import re
from html import unescape
from pathlib import Path

import pytest
import yaml

from checker.cli import main
from checker.reports.html.axes import value_axis

# Table 5 asks 7.8 kg/m2 of class C1, so the system is 0.8 kg/m2 short.
SPEC = """\
kind: insulation-spec
defaults:
  class: C
  service: hot
  pipe: {material: carbon steel, size: NPS 6, schedule: STD}
  porous: {material: rock wool, thickness: 100 mm, stiffness: 0.8 MN/m3, flow_resistivity: 45 kPa s/m2}
  cladding: {material: stainless steel, mass_per_area: 11 kg/m2}
  seal: {thickness: 3 mm, width: 50 mm}
systems:
  light: {cladding: {material: stainless steel, mass_per_area: 7 kg/m2}}
lines:
  - {id: good}
  - {id: light-1, system: light}
  - {id: light-2, system: light}
  - {id: open, porous: {flow_resistivity: TBD}}
"""
# Class A1 asks 9 dB at 1000 Hz, and this gives 8 dB. At 8000 Hz the background lies only 3 dB below.
LABORATORY = """\
kind: insertion-loss-test
id: T-1
room: {volume: 200 m3}
pipe: {material: carbon steel, outside_diameter: 168.3 mm, wall_thickness: 6.35 mm, length: 5 m}
claimed_class: A1
measurements:
  bare: {125: 90, 250: 90, 500: 90, 1000: 90, 2000: 90, 4000: 90, 8000: 90}
  insulated: {125: 90, 250: 88, 500: 80, 1000: 82, 2000: 60, 4000: 55, 8000: 50}
  background: {125: 20, 250: 20, 500: 20, 1000: 20, 2000: 20, 4000: 20, 8000: 47}
"""
RIG = """\
ruleset: rig
title: Rig tests
cited_as: Rig 1
kinds:
  rig-test:
    title: Test on a rig
    subject: test
    stages: {setup: "true", report: given(report)}
    test_report: "9"
    report_layout: {deviations: report.deviations}
    plots: [{title: Mobility, for: run, curves: [shown]}]
fields:
  test:
    height: {description: Its height., unit: m}
    report:
      description: The report.
      fields:
        author: {description: Its author., type: text}
        deviations: {description: Any deviations., type: text}
    runs:
      description: The runs.
      part: run
      named: true
      fields:
        mobility: {description: Measured., unit: m/(N s), bands: octaves 125 Hz to 500 Hz}
values:
  run:
    shown: {title: Mobility, formula: run.mobility, unit: m/(N s), estimate: true}
rules:
  - {id: tall, title: The rig is tall, clause: "1", level: shall, for: test, require: height >= 3 m}
  - {id: clean, title: The rig is clean, clause: "2", level: shall, for: test, confirm: clean}
  - {id: author, title: The report names its author, clause: "9", level: shall, for: test, stage: report,
     provide: report.author}
"""
RIG_TEST = {"kind": "rig-test", "id": "R", "height": "4 m", "clean": True, "report": {"author": "A. Person"}}
NAMES = ["=1+1", "<img src=x>", "</script>", "</noscript><b>", "two\nlines", "\x1b[31mred"]


def report(folder: Path, text: str, *options: str) -> str:
    (folder / "data.yaml").write_text(text, encoding="utf-8")
    assert main(["check", str(folder / "data.yaml"), "--output", str(folder / "report.html"), *options]) < 4
    return (folder / "report.html").read_text(encoding="utf-8")


def rig_report(folder: Path, *options: str, **changes: object) -> str:
    (folder / "rig.yaml").write_text(RIG)
    document = {key: value for key, value in (RIG_TEST | changes).items() if value is not None}
    return report(folder, yaml.safe_dump(document), "--ruleset", str(folder / "rig.yaml"), *options)


def section(page: str, name: str) -> str:
    markup = page.partition(f'<section id="{name}">')[2].partition("</section>")[0]
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def test_sections_come_in_order(tmp_path):
    names = re.findall(r'<section id="(\w+)"', report(tmp_path, SPEC))
    assert names == ["summary", "subjects", "findings", "missing", "checklist", "basis"]


def test_one_cause_is_one_entry_with_clause_margin_fix_and_place(tmp_path):
    page = report(tmp_path, SPEC)
    findings = section(page, "findings")
    assert findings.count("is below 7.8 kg/m²") == 1
    for text in ("9.2.2", "Margin −0.8 kg/m²", "2 lines: light-1, light-2", "data.yaml:10:", "system light", "Fix Use"):
        assert text in findings
    assert "4 lines: 1 pass, 2 fail, 1 incomplete" in section(page, "summary")
    assert "porous.flow_resistivity: it is still to be confirmed" in section(page, "missing")
    assert set(re.findall(r'href="#(\w+)"', page.partition("<script>")[0])) <= set(re.findall(r' id="(\w+)"', page))


def test_is_the_same_wherever_it_is_made_and_names_no_folder(tmp_path):
    (tmp_path / "a").mkdir()
    (tmp_path / "b").mkdir()
    page = report(tmp_path / "a", SPEC)
    assert page == report(tmp_path / "b", SPEC)
    assert hashlib.sha256((tmp_path / "a/data.yaml").read_bytes()).hexdigest() in section(page, "basis")
    assert "default-src 'none'" in page
    assert not re.search(r"https?:|src=|url\(", page)


def test_an_unreadable_input_is_listed_and_nothing_passes(tmp_path):
    assert main(["check", str(tmp_path / "gone.yaml"), "--output", str(tmp_path / "report.html")]) == 2
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert section(page, "summary").startswith("Error")
    assert "gone.yaml could not be read" in section(page, "basis")


def test_a_line_with_an_input_error_says_which(tmp_path):
    page = report(tmp_path, SPEC + "  - {id: typo, seal: {width: 50 kg}}\n")
    assert re.search(r"typo C error seal\.width: .*line 16", section(page, "subjects"))


def test_waivers_stale_waivers_and_the_baseline(tmp_path):
    (tmp_path / "acoustilint.yaml").write_text(
        "waivers:\n"
        "  - {rule: cladding-mass, subjects: [light-1], reason: Rack load}\n"
        "  - {rule: cladding-mass, subjects: [light-2], reason: For now, until: 2020-01-31}\n"
    )
    report(tmp_path, SPEC, "--write-baseline", str(tmp_path / "baseline.json"))
    page = report(tmp_path, SPEC, "--baseline", str(tmp_path / "baseline.json"))
    assert re.search(r"W1 .*Rack load.*light-1.*expired on 2020-01-31.*B1 .*light-2", section(page, "waivers"))
    assert section(page, "summary").startswith("Fail")
    assert not section(page, "findings")


def test_names_stay_text(tmp_path):
    document = yaml.safe_load(SPEC) | {"lines": [{"id": name, "system": "light"} for name in NAMES]}
    (tmp_path / "acoustilint.yaml").write_text("title: '</style><img src=x>\"'\n")
    page = report(tmp_path, yaml.safe_dump(document))
    assert "<img" not in page
    assert "\x1b" not in page
    assert [page.count(tag) for tag in ("</script>", "</style>", "</noscript>")] == [1, 1, 0]
    assert all(name in section(page, "subjects") for name in [*NAMES[:4], r"two\nlines", r"\x1b[31mred"])


def test_plots_are_capped_worst_first_and_the_page_says_so(tmp_path):
    noise = "  - {{id: N{}, noise: {{source: control valve, level: {} dB(A), limit: 85 dB(A)}}}}\n"
    text = SPEC + "".join(noise.format(at, 130 if at == 29 else 90) for at in range(30))
    page = report(tmp_path, text)
    assert page.count("<figure>") == 20
    assert "worst 20 of 30 lines that have them; --all shows the rest. N29 fail" in section(page, "results")
    assert report(tmp_path, text, "--all").count("<figure>") == 30


def test_the_laboratory_report_marks_failing_bands_and_lower_bounds(tmp_path):
    text = section(report(tmp_path, LABORATORY), "tests")
    for part in (
        "Full conformity with ISO 15665:2003 is not claimed",
        "Outside diameter 168.3 mm",
        "Below the minimum at 1000 Hz",
        "Insertion loss, dB 0.0 2.0 10.0 ▼ 8.0 30.0 35.0 ≥ 41.3",
        "Background correction, insulated, dB 0.0 0.0 0.0 0.0 0.0 0.0 1.3",
        "Only a lower bound yes",
        "The report gives the air temperature",
        "Date Signature",
    ):
        assert part in text
    assert "The test gives 8 dB at 1000 Hz" in text.partition("Deviations")[2]


@pytest.mark.parametrize("deviations", [{}, {"deviations": "None"}])
def test_conformity_is_stated_when_nothing_is_open(tmp_path, deviations):
    page = rig_report(tmp_path, report={"author": "A. Person"} | deviations)
    assert "the test meets every requirement of Rig 1" in section(page, "tests")


@pytest.mark.parametrize(
    ("changes", "options", "reason"),
    [
        ({"height": "2 m"}, (), "Not met: 1 requirement"),
        ({"height": None}, (), "Undecided for lack of data"),
        ({"height": "2 kg"}, (), "as the input has errors"),
        ({"clean": None}, (), "Still to be confirmed: 1 checklist item"),
        ({"report": None}, (), "Not checked: the report stage"),
        ({"report": None}, (), "The report names its author"),
        ({"report": {"author": "A", "deviations": "One clamp was loose"}}, (), "by the laboratory One clamp was loose"),
        ({"height": "2 m"}, ("--ignore", "tall"), "The check left out 1 rule"),
    ],
)
def test_conformity_is_not_stated_beyond_what_was_shown(tmp_path, changes, options, reason):
    text = section(rig_report(tmp_path, *options, **changes), "tests")
    assert reason in text
    assert "meets every requirement" not in text


def test_a_waived_rule_is_a_deviation(tmp_path):
    (tmp_path / "acoustilint.yaml").write_text("waivers: [{rule: tall, subjects: [R], reason: Low roof}]\n")
    text = section(rig_report(tmp_path, height="2 m"), "tests")
    assert "is not established" in text
    assert "Waiver: Low roof" in text.partition("Deviations")[2]


def test_a_plot_for_a_part_has_a_curve_for_each_on_a_log_axis(tmp_path):
    spectrum = {"unit": "m/(N s)", "125": 2e-5, "250": 1e-4, "500": 8e-4}
    page = rig_report(tmp_path, runs=[{"id": name, "mobility": dict(spectrum)} for name in ("slow", "fast")])
    assert page.count("<figure>") == 1
    assert re.search("10⁻⁵ 10⁻⁴ 10⁻³ .* slow \\(estimate\\) fast \\(estimate\\)", section(page, "tests"))


@pytest.mark.parametrize("numbers", [[0.0], [5.0, 5.0], [-9.0, 44.0], [0.05, 1.0], [1e-9, 1e9], [1e-4, 1e-4]])
@pytest.mark.parametrize("level", [True, False])
def test_an_axis_holds_its_numbers(numbers, level):
    axis = value_axis(numbers, 0, 100, level=level)
    assert all(0 <= axis.at(number) <= 100 for number in numbers)
    assert 2 <= sum(bool(text) for _, text in axis.ticks) <= 12
