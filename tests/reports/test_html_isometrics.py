import re

import pytest

import checker
from tests.pcf import inline, pipe, pipeline, record, save_project

pytestmark = pytest.mark.usefixtures("folder")


def figures():
    page = checker.render(checker.check("."), "html")
    return re.findall(r"<figure>\n<h3>.*?</figure>", page, re.DOTALL)


def test_just_the_components_at_fault_are_marked():
    rows = ["PG-101,200,40,A106 B,C,100", "PG-102,200,40,A106 B,C,100"]
    components = [pipe(), pipe(1, 2, code="C50"), pipe(2, 3, code=""), pipe(3, 4, code="C50")]
    save_project(*components, rows=rows, b=pipeline(pipe(), reference="U1-PG-102-01"))
    (figure,) = figures()
    marks = dict(re.findall(r'class="at-fault (\w+)" d="([^"]*)"', figure))
    # The four metres fill the width from 24 to 296, so each takes 68.
    assert re.findall(r"M([\d.]+)", marks["fail"]) == ["92.0", "228.0"]
    assert re.findall(r"M([\d.]+)", marks["incomplete"]) == ["160.0"]
    assert re.findall(r'class="tag \w+"[^>]*>(\w+)<', figure) == ["F1", "M1"]


def test_a_fault_of_the_list_marks_no_component_and_an_unknown_one_is_marked():
    save_project(pipe(), rows=["PG-101,200,40,A106 B,TBC,100"])
    assert "at-fault" not in figures()[0]
    save_project(pipe(), inline("BELLOWS", 1, 2))
    assert figures()[0].count("at-fault incomplete") == 1


def test_a_model_without_extent_is_drawn_and_its_name_stays_text():
    cap = record("CAP", "END-POINT 0 0 0 200", "INSULATION-SPEC C50")
    save_project(rows=["<b>1,200,40,A106 B,C,100"], a=pipeline(cap, reference="U1-<b>1-01"))
    (figure,) = figures()
    assert "M160.0 110.0" in figure
    assert "<b>" not in figure


def test_a_long_list_has_only_its_worst_lines_drawn(monkeypatch):
    monkeypatch.setattr("checker.reports.html.isometrics._MOST_DRAWINGS", 1)
    rows = ["PG-101,200,40,A106 B,C,100", "PG-102,200,40,A106 B,C,100"]
    save_project(pipe(code="X"), rows=rows, b=pipeline(pipe(code="C50"), reference="U1-PG-102-01"))
    (figure,) = figures()
    assert "PG-102" in figure
    assert "Only the worst 1 of 2 are drawn" in checker.render(checker.check("."), "html")
