"""What a ruleset says of piping models and of the take-off."""

import pytest

import checker
from tests.pcf import found, pipe, save_project

HEAD = "ruleset: r\nextends: iso-15665:2003\n"


def test_a_company_s_rule_for_components_points_into_the_model(write):
    rule = "{id: short, title: Short, clause: 1, level: shall, for: component, require: component.length <= 6 m}"
    save_project(pipe(), pipe(1, 8))
    result = checker.check(".", write("r.yaml", f"{HEAD}rules: [{rule}]"))
    assert found(result) == ["short"]
    assert result.findings[0].location.line == 9


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            "fields: {line: {piping_model: {fields: {listed: {from_model: complete}}}}}",
            "piping_model needs a boolean field that is 'from_model: listed'",
        ),
        (
            "kinds: {insulation-spec: {takeoff: {diameter: pipe.outside}}}",
            "'pipe.outside' is not a number field; did you mean 'pipe.outside_diameter'?",
        ),
        (
            "kinds: {insulation-spec: {takeoff: {per_length: {weight: {unit: m2}}}}}",
            "weight_per_length times a length is not in m2",
        ),
    ],
)
def test_a_fault_in_the_declarations_is_an_error(write, change, message):
    save_project(pipe())
    assert [error.message for error in checker.check(".", write("r.yaml", HEAD + change)).errors] == [message]
