"""The HTML report in real Chromium. All data here is synthetic."""

import csv
import re

import pytest

from checker.cli import main

PROJECT = """\
defaults:
  service: hot
  pipe: {material: carbon steel, size: NPS 6, schedule: STD}
  porous: {material: rock wool, thickness: 100 mm, stiffness: 0.8 MN/m3, flow_resistivity: 45 kPa s/m2}
  seal: {thickness: 3 mm, width: 50 mm}
  cladding: {material: stainless steel}
"""
NAMES = ["=1+1", "<img src=x>", "</script>", "</noscript><img src=x>", "two\nlines", "\x1b[31mred", '6"-A&B']
LINES = 10_000
ROWS = "#rows tr"


def written(folder, lines):
    """Every tenth line is too light for its class. The odd names come last, and pass."""
    rows = [[f"L-{at:05}", "C", 7 if at % 10 == 0 else 11] for at in range(lines - len(NAMES))]
    (folder / "acoustilint.yaml").write_text(PROJECT)
    with (folder / "lines.csv").open("w", newline="", encoding="utf-8") as file:
        header = ["Line number", "Acoustic class", "Cladding mass per area (kg/m2)"]
        csv.writer(file).writerows([header, *rows, *([name, "C", 11] for name in NAMES)])
    assert main(["check", str(folder / "lines.csv"), "--output", str(folder / "report.html")]) == 1
    return (folder / "report.html").as_uri()


@pytest.fixture(scope="module")
def long_report(tmp_path_factory):
    return written(tmp_path_factory.mktemp("long"), LINES)


@pytest.fixture(scope="module")
def short_report(tmp_path_factory):
    return written(tmp_path_factory.mktemp("short"), 120)


@pytest.fixture
def page(browser):
    """A page that must log nothing, such as a breach of its policy, and load nothing but itself."""
    page, complaints, requests = browser.new_page(offline=True), [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda request: requests.append(request.url))
    yield page
    page.close()
    assert not complaints
    assert len(requests) == 1


def test_a_long_list_opens_with_few_elements_and_filters(page, long_report):
    page.goto(long_report)
    assert page.evaluate("document.querySelectorAll('*').length") < 2000
    assert page.inner_text("#showing") == "Showing 50 of 10,000 lines, worst first."
    page.click("[data-verdict=pass]")
    assert "of 9,000 matching pass" in page.inner_text("#showing")
    page.click("#more")
    assert page.locator(f"{ROWS}.pass").count() == page.locator(ROWS).count() == 550


def test_search_reaches_every_row_and_joins_with_the_filter(page, long_report):
    page.goto(long_report)
    page.fill("#search", "l-0998")
    assert page.locator(ROWS).count() == 10
    page.click("[data-verdict=fail]")
    assert page.locator(f"{ROWS} th").all_inner_texts() == ["L-09980"]
    page.fill("#search", "href")
    assert page.inner_text("#showing") == "No lines matching fail and “href”."


def test_a_finding_lists_its_lines(page, long_report):
    page.goto(long_report)
    page.click("#F1 button")
    assert "of 1,000 matching F1" in page.inner_text("#showing")
    page.click("#only")
    assert "of 10,000 lines" in page.inner_text("#showing")


def test_names_stay_text_and_can_be_found(page, short_report):
    page.goto(short_report)
    for name in NAMES:
        shown = name.replace("\n", r"\n").replace("\x1b", r"\x1b")
        page.fill("#search", shown)
        assert shown in page.locator(f"{ROWS} th").all_inner_texts()
        assert page.locator("img").count() == 0


def test_without_scripts_every_row_shows_and_no_dead_control(browser, short_report):
    page = browser.new_page(java_script_enabled=False, offline=True)
    page.goto(short_report)
    assert page.locator(".subjects tbody tr:visible").count() == 120
    assert page.locator("button:visible, input:visible, #showing:visible, img").count() == 0
    page.close()


def test_fits_a_phone(page, short_report):
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(short_report)
    assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_prints_on_a4_with_the_rows_that_the_screen_holds_back(page, short_report):
    page.goto(short_report)
    page.evaluate(
        "addEventListener('beforeprint', () => { window.printed = document.getElementById('rows').rows.length })"
    )
    size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert [float(points) * 25.4 / 72 for points in size.groups()] == pytest.approx([210, 297], abs=0.5)
    assert page.evaluate("window.printed") == 120
    assert page.locator(ROWS).count() == 50
