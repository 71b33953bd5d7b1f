"""`render` gives what the command line writes. All data here is synthetic."""

import pickle
from pathlib import Path

import pytest

import checker
from tests.samples import checked, spec_text

FORMATS = ("text", "json", "sarif", "junit", "github", "html", "xlsx")
THIN = {"porous": {"thickness": "40 mm"}}


@pytest.mark.parametrize("name", FORMATS)
def test_a_result_is_rendered_as_the_command_writes_it(write, run, name):
    document = write("a.yaml", spec_text({}, THIN))
    run("check", document, "--format", name, "--output", "report")
    rendered = checker.render(checker.check(document), name)
    assert (rendered if name == "xlsx" else rendered.encode()) == Path("report").read_bytes()


@pytest.mark.parametrize("name", FORMATS[:-1])
def test_data_that_is_in_no_file_can_be_rendered(name):
    assert "orous thickness 40 mm is below 50 mm" in checker.render(checked(THIN), name)


def test_an_explanation_is_rendered_as_the_command_prints_it(write, run):
    document = write("a.yaml", spec_text(THIN))
    text = checker.render(checker.explain(document, "L1"))
    assert "40 mm >= 50 mm" in text
    assert text == run("explain", document, "L1").out


@pytest.mark.parametrize("name", ["text", "json"])
def test_a_comparison_is_rendered_as_the_command_prints_it(run, name):
    text = checker.render(checker.classify([50] * 7, size="DN150"), name)
    assert "C1" in text
    assert text == run("classify", *[50] * 7, "--size", "DN150", "--format", name).out


@pytest.mark.parametrize("name", ["text", "json"])
def test_a_comparison_with_errors_shows_them(name):
    assert "the spectrum has 2 values" in checker.render(checker.classify([1, 2], size="DN150"), name)


def test_colour_is_only_on_request():
    assert "\x1b[" not in checker.render(checked(THIN))
    assert "\x1b[" in checker.render(checked(THIN), colour=True)


def test_an_unknown_format_is_refused():
    with pytest.raises(ValueError, match="must be text, json, sarif, junit, github, html or xlsx, not 'pdf'"):
        checker.render(checked({}), "pdf")
    with pytest.raises(ValueError, match="must be text or json, not 'html'"):
        checker.render(checker.classify([50] * 7, size="DN150"), "html")


def test_a_copy_of_a_result_is_refused():
    with pytest.raises(ValueError, match="a copy of a result cannot be rendered"):
        checker.render(pickle.loads(pickle.dumps(checked({}))))


def test_what_is_not_a_result_is_refused():
    with pytest.raises(
        TypeError, match="a Result, an Explanation, a Comparison, a Design, a Diff or a Takeoff, not dict"
    ):
        checker.render({"verdict": "pass"})
