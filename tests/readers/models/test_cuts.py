"""A file that is cut short, and whole files that only look so."""

import pytest

import checker
from tests.pcf import found, inline, pipe, pipeline, record, save_project, verdicts

pytestmark = pytest.mark.usefixtures("folder")

ROWS = [f"PG-10{number},200,40,A106 B,C,100" for number in (1, 2, 3)]
CLOSED = record("END-POSITION-OPEN", "CO-ORDS 0 0 0")
TABLE = "MATERIALS\n" + record("ITEM-CODE P", "DESCRIPTION Pipe, A106, S-40")
NAMED = [pipe(at, at + 1, f"UCI {at}", "SKEY PIPE") for at in range(3)]


def check(text, others=""):
    """`others` is what the two other lines have, if they have a model."""
    files = {f"f{number}": pipeline(others, reference=f"U1-PG-10{number}-01") for number in (2, 3) if others}
    save_project(rows=ROWS, a=pipeline(text), **files)
    return checker.check(".")


@pytest.mark.parametrize(
    ("text", "others", "verdict", "says"),
    [
        ("".join(NAMED)[:-3], "", "error", "a.pcf:22: the file is cut short in this line"),
        ("".join(NAMED).removesuffix("    SKEY PIPE\n"), "", "incomplete", "its last PIPE has no SKEY"),
        (pipe(), pipe() + CLOSED, "incomplete", "unlike others, it ends with a component"),
        (pipe(0, 1, "ITEM-CODE P") + "  ", "", "error", "a.pcf:10: the file is cut short in this line"),
        (pipe() + "  ", pipe(), "incomplete", "it has no line break at its end"),
        (pipe(0, 1, "ITEM-CODE P") + TABLE[:-7], pipe(), "incomplete", "it has no line break at its end"),
    ],
)
def test_a_line_does_not_pass_on_a_file_that_is_cut(text, others, verdict, says):
    result = check(text, others)
    assert verdicts(result)["PG-101"] == verdict
    assert says in checker.render(result) + "".join(map(str, result.errors))


@pytest.mark.parametrize(
    ("text", "others"),
    [
        ("".join(NAMED).rstrip(), ""),
        (pipe() + CLOSED.rstrip(), pipe()),
        (pipe(), pipe(0, 1, "ITEM-CODE P") + TABLE),
        (pipe(0, 1, "ITEM-CODE P", "ITEM-DESCRIPTION Pipe") + "MATERIALS\n", pipe(0, 1, "ITEM-CODE P") + TABLE),
    ],
)
def test_a_whole_file_passes_among_those_of_another_exporter(text, others):
    assert verdicts(check(text, others))["PG-101"] == "pass"


def test_a_last_component_that_states_no_insulation_is_one_finding():
    result = check(pipe() + inline("FLANGE", 1, 2) + pipe(2, 3) + pipe(3, 4, code=""))
    assert "model-read" not in found(result, "unknown")
    assert verdicts(result)["PG-101"] == "incomplete"
