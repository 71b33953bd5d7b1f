"""The public names, arguments and attributes of earlier releases. Add to these lists, and never take from them."""

import dataclasses
import inspect
from pathlib import Path

import pytest

import checker
from tests.samples import failed, spec, spec_text

# In the order in which each class takes them. Those after the bar have a default.
ATTRIBUTES = {
    "ChecklistItem": "rule standard clause level title subjects |",
    "Finding": (
        "subject rule standard clause level outcome message location subject_location"
        " | source missing margin fix changes waiver baselined"
    ),
    "Location": "file | line column sheet cell",
    "Margin": "value actual limit unit |",
    "Problem": "message | location excerpt",
    "Result": "verdict exit_status subjects findings checklist errors |",
    "Subject": "id verdict kind standard location values | parent",
    "Value": "value | unit title clause note estimate source",
}
DEFAULTS = {"ruleset": None, "select": (), "ignore": (), "stage": None, "strict": False, "all_outcomes": False}
# A synthetic line that fails two rules.
FAULTY = {"porous": {"thickness": "40 mm"}, "seal": {"width": "40 mm"}}


@pytest.fixture(params=["check", "check_data"])
def check(request, write):
    """Either function, with its first argument given."""
    source = write("a.yaml", spec_text(FAULTY)) if request.param == "check" else spec(FAULTY)
    return lambda *arguments, **keywords: getattr(checker, request.param)(source, *arguments, **keywords)


def test_every_name_is_still_exported():
    assert {*ATTRIBUTES, "__version__", "check", "check_data"} <= set(checker.__all__)
    assert [name for name in checker.__all__ if not hasattr(checker, name)] == []


@pytest.mark.parametrize("name", ATTRIBUTES)
def test_a_class_is_still_built_by_position_and_by_name(name):
    required, optional = (names.split() for names in ATTRIBUTES[name].split("|"))
    public_class, names = getattr(checker, name), required + optional
    instance = public_class(*names)
    assert [getattr(instance, attribute) for attribute in names] == names
    assert public_class(**dict(zip(names, names, strict=True))) == instance
    assert getattr(public_class(*required), required[0]) == required[0]
    assert isinstance(instance, tuple) if name == "Location" else dataclasses.is_dataclass(instance)


@pytest.mark.parametrize(("function", "first"), [("check", "paths"), ("check_data", "data")])
def test_the_arguments_keep_their_names_and_defaults(function, first):
    parameters = inspect.signature(getattr(checker, function)).parameters
    assert list(parameters)[:2] == [first, "ruleset"]
    assert {name: parameters[name].default for name in DEFAULTS} == DEFAULTS


def test_paths_are_one_or_several(write):
    write("a.yaml", spec_text(FAULTY))
    for paths in ("a.yaml", Path("a.yaml"), ["a.yaml"], iter([Path("a.yaml")])):
        assert checker.check(paths).verdict == "fail"


def test_ruleset(check, write):
    assert check("iso-15665:2023").subjects[0].standard == "iso-15665:2023"
    assert check(write("site.yaml", "ruleset: site\nextends: iso-15665:2003")).subjects[0].standard == "site"


def test_select_and_ignore(check):
    assert failed(check(select="seal-width")) == ["seal-width"]
    assert failed(check(ignore=["seal-width"])) == ["porous-thickness"]


def test_stage(check):
    assert "'nowhere'" in check(stage="nowhere").errors[0].message


def test_strict(check):
    assert check(ignore=["seal-width", "porous-thickness"]).verdict == "pass"
    assert check(ignore=["seal-width", "porous-thickness"], strict=True).verdict == "incomplete"


def test_all_outcomes(check):
    assert "pass" not in {finding.outcome for finding in check().findings}
    assert "pass" in {finding.outcome for finding in check(all_outcomes=True).findings}


def test_a_result_is_made_of_the_public_classes(check):
    result = check()
    assert isinstance(result, checker.Result)
    assert {type(part) for part in (result.subjects, result.findings, result.checklist, result.errors)} == {tuple}
    assert isinstance(result.subjects[0], checker.Subject)
    assert isinstance(result.subjects[0].values["cladding_mass"], checker.Value)
    assert isinstance(result.findings[0], checker.Finding)
    assert isinstance(result.findings[0].margin, checker.Margin)
    assert isinstance(result.findings[0].location, checker.Location)
    assert isinstance(result.checklist[0], checker.ChecklistItem)


def test_a_problem_equals_one_that_is_built_without_a_code():
    (problem,) = checker.check("absent.yaml").errors
    assert problem == checker.Problem(problem.message, checker.Location("absent.yaml"))
    assert str(problem) == f"absent.yaml: {problem.message}"
