"""The JSON report is put together from parts, so it is held against the objects of the Python API."""

import json

import pytest

import checker
from checker.reports import json_report
from checker.results import findings as finding_rows
from tests.samples import SPECIMENS, row, save_workbook, table


@pytest.mark.parametrize("name", ["gas-plant", "line-list", "waste-water-lab"])
def test_it_says_what_the_result_holds(name):
    result = checker.check(SPECIMENS / name, all_outcomes=True)
    report = json.loads(checker.render(result, "json"))
    assert [(one["id"], one["verdict"], one.get("parent"), one["location"]) for one in report["subjects"]] == [
        (one.id, one.verdict, one.parent, json_report.location(one.location)) for one in result.subjects
    ]
    assert [one["values"] for one in report["subjects"]] == [
        {key: json_report.value(value) for key, value in one.values.items()} for one in result.subjects
    ]
    assert [(one["subject"], one["rule"], one["message"], one["location"]) for one in report["findings"]] == [
        (one.subject, one.rule, one.message, json_report.location(one.location)) for one in result.findings
    ]


def test_users_text_is_escaped_in_every_part(folder):
    odd = '6"-P\\G-é}, {"id": "x'
    save_workbook("a.xlsx", **{'Say "hi"': ([["Line No.", "Acoustic Class", "OD (mm)"], [odd, "A", 1200]], [])})
    report = json.loads(checker.render(checker.check("a.xlsx"), "json"))
    assert [one["id"] for one in report["subjects"]] == [odd]
    assert {(one["subject"], one["location"]["sheet"]) for one in report["findings"]} == {(odd, 'Say "hi"')}


def test_a_long_report_comes_in_pieces_and_keeps_the_order_of_the_rows(write, monkeypatch):
    monkeypatch.setattr(json_report, "_LINES_A_PIECE", 4)
    monkeypatch.setattr(finding_rows, "_BLOCK", 3)
    write("a.csv", table(*(row(f"L-{number}", thickness=str(10 + number % 2)) for number in range(20))))
    pieces = list(json_report.json_report(checker.check("a.csv")))
    assert max(piece.count('"subject":') for piece in pieces) == 4
    findings = json.loads("".join(pieces))["findings"]
    thin = [(one["subject"], one["location"]["line"]) for one in findings if one["rule"] == "porous-thickness"]
    assert thin == [(f"L-{number}", number + 2) for number in range(20)]
