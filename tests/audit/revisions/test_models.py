"""A revision of a piping model changes no value of a line, but may change its findings."""

import pytest

import checker
from tests.pcf import PROJECT, pipe, save_project
from tests.samples import concerns

GOOD, THIN, THINNER = "C100", "C80", "C50"


@pytest.fixture
def compare_models(folder, monkeypatch):
    """Each revision is the insulation codes of one line's pipes, or None for a project without models."""

    def compare(old, new):
        for side, codes in (("old", old), ("new", new)):
            (folder / side).mkdir()
            monkeypatch.chdir(folder / side)
            settings = PROJECT if codes else PROJECT[: PROJECT.index("models:")] + PROJECT[PROJECT.index("defaults:") :]
            save_project(*(pipe(at, at + 1, code=code) for at, code in enumerate(codes or ())), settings=settings)
        return checker.diff(folder / "old", folder / "new")

    return compare


def test_components_may_come_go_and_move(compare_models):
    diff = compare_models([GOOD, THIN, THINNER], [THINNER, GOOD, GOOD, THIN])
    assert (diff.verdict, diff.findings) == ("same", ())


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ([GOOD, GOOD], [GOOD, THIN], "the verdict went from pass to fail"),
        ([GOOD, THIN], [GOOD, THINNER], "the failure of model-thickness is worse"),
        ([GOOD, THIN], [THIN, THIN], "more components fail the rule model-thickness"),
    ],
)
def test_a_model_that_is_worse(compare_models, old, new, message):
    assert ("worse", message, "PG-101") in concerns(compare_models(old, new))


def test_a_mended_model(compare_models):
    diff = compare_models([GOOD, THIN], [GOOD, GOOD])
    assert ({finding.state for finding in diff.findings}, diff.exit_status) == ({"resolved"}, 0)


def test_a_model_that_is_taken_away_mends_nothing(compare_models):
    diff = compare_models([GOOD, THIN], None)
    assert {finding.state for finding in diff.findings} == {"hidden"}
    assert ("review", "no longer checked against a piping model", "PG-101") in concerns(diff)
