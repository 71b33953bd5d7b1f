"""The command `diff` and its three reports."""

import pickle
from html import unescape

import pytest

import checker
from tests.samples import HEADER, SPECIMENS, row, spec_text, table

REVISIONS = (SPECIMENS / "revisions" / "rev-b", SPECIMENS / "revisions" / "rev-c")


@pytest.fixture
def lists(write):
    return write("b.csv", table(row("L1"), row("L2"))), write("c.csv", table(row("L1", thickness="40"), row("L3")))


def test_the_text(run, lists):
    outcome = run("diff", *lists)
    assert outcome.status == 1
    assert outcome.out.split("\n\n") == [
        "Old  b.csv  2 lines: 2 pass\nNew  c.csv  2 lines: 1 pass, 1 fail",
        "Changed\nc.csv:2:1  L1  pass → fail\n  porous.thickness: 50 mm → 40 mm",
        "Added\nc.csv:3:1  L3  pass  acoustic class A",
        "Removed\nb.csv:3:1  L2  pass  acoustic class A",
        "Findings\nc.csv:2:7  new failure  L1  porous thickness 40 mm is below 50 mm for class A\n"
        "  ISO 15665:2003, 9.1, Table 5 (porous-thickness)\n  fix: use 50 mm, or add a porous layer of 10 mm",
        "Reasons for the verdict\nc.csv:2:1  worse  L1  the verdict went from pass to fail",
        "WORSE. The new revision is worse. 3 lines: 1 added, 1 removed, 1 changed.\n",
    ]


def test_the_json(run, lists):
    report = run("diff", *lists, "--format", "json").json
    (line,) = report["changed"]
    assert (report["verdict"], report["added"], report["removed"], report["unchanged"]) == ("worse", ["L3"], ["L2"], 0)
    assert (line["id"], line["fields"], line["before"], line["after"]) == ("L1", ["porous.thickness"], "pass", "fail")
    assert line["changes"][0]["after"] == {"state": "given", "value": 40, "unit": "mm", "text": "40 mm"}
    assert [(one["state"], one["location"]["cell"]) for one in report["findings"]] == [("new", "G2")]
    assert [(one["code"], one["subjects"]) for one in report["concerns"]] == [("verdict", ["L1"])]


def test_the_page_gives_every_reason_and_no_folder_of_this_machine():
    diff = checker.diff(*REVISIONS)
    page = unescape(checker.render(diff, "html"))
    assert len(diff.concerns) == 5
    assert [concern.message for concern in diff.concerns if concern.message[1:] not in page] == []
    assert page.count('<td class="after">0.7 mm</td>') == 1
    assert str(SPECIMENS) not in page


@pytest.mark.parametrize("name", ["text", "json", "html"])
def test_every_format_has_the_errors_and_what_was_not_read(run, write, name):
    write("b.csv", f"{HEADER},Fluid\n{row('L1')},steam\n")
    outcome = run("diff", "b.csv", write("c.csv", table(row("L1", thickness="thick"))), "--format", name)
    assert outcome.status == 2
    assert checker.check("c.csv").errors[0].message in unescape(outcome.out)
    assert "N Fluid" in outcome.out


def test_a_users_text_stays_text(write):
    name = "<script>\x1b[31m"
    old, new = (spec_text({"id": name, "mass_layer": {"material": text}}) for text in ("vinyl", name))
    diff = checker.diff(write("b.yaml", old), write("c.yaml", new))
    assert "\x1b" not in checker.render(diff)
    assert "<script>" not in checker.render(diff, "html")


def test_a_long_text_counts_what_it_leaves_out(run, write):
    old, new = write("b.csv", table(row("L0"))), write("c.csv", table(*(row(f"L{n}") for n in range(44))))
    assert "... and 3 more; --all shows them" in run("diff", old, new).out
    assert "L43" in run("diff", old, new, "--all").out


def test_saved_reports_leave_the_verdict_in_the_terminal(run, lists, folder):
    outcome = run("diff", *lists, "-o", "changes.html", "-o", "changes.json")
    assert outcome.status == 1
    assert outcome.out.splitlines()[1:] == [
        "Wrote changes.html and changes.json.",
        "WORSE. The new revision is worse. 3 lines: 1 added, 1 removed, 1 changed.",
    ]
    assert (folder / "changes.html").read_text(encoding="utf-8").lstrip().startswith("<!DOCTYPE html>")


def test_a_revision_is_not_written_over(run, lists):
    outcome = run("diff", *lists, "--format", "json", "-o", "b.csv")
    assert outcome.status == 2
    assert "this is an input" in outcome.out


def test_a_diff_is_plain_data(lists):
    diff = checker.diff(*lists)
    assert checker.render(pickle.loads(pickle.dumps(diff)), "json") == checker.render(diff, "json")
    with pytest.raises(ValueError, match="the format must be text, json or html, not 'xlsx'"):
        checker.render(diff, "xlsx")
