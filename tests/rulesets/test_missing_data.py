"""A ruleset is warned of each place where missing data could decide a pass."""

import pytest

import checker
from checker.rulesets.loading import load_ruleset
from tests.samples import spec, verdicts

HEAD = "ruleset: site\nextends: iso-15665:2003\n"
WIDE = "seal.width >= 60 mm"


def rule(require, when="true"):
    return f"""rules:
  - id: wide
    title: Seals are wide
    clause: "1"
    level: shall
    for: line
    when: {when}
    require: {require}
    examples:
      - {{given: {{seal: {{width: 59 mm}}}}, expect: fail}}
"""


@pytest.fixture
def warnings(write):
    return lambda text: load_ruleset(str(write("site.yaml", HEAD + text))).warnings


@pytest.mark.parametrize(
    "text",
    [
        rule(f"not surely(not {WIDE})"),
        rule(f"possibly({WIDE})"),
        rule("false", when=f"surely(not {WIDE})"),
        rule(f"if surely(not {WIDE}) then false else true"),
        rule(f'if surely(not {WIDE}) then undecided("narrow") else true'),
        rule("all(false for layer in porous if surely(layer.density < 80 kg/m3))"),
        rule("count(surely(layer.density < 80 kg/m3) for layer in porous) == 0"),
        rule('band_list(spectrum_bare > 90 dB) == "no band"'),
        rule("not narrow") + f"values: {{line: {{narrow: {{formula: surely(not {WIDE})}}}}}}",
        rule("fine") + f"values: {{line: {{fine: {{where: {{narrow: surely(not {WIDE})}}, formula: not narrow}}}}}}",
        rule(f"opposite(surely(not {WIDE}))") + "functions: {opposite: {parameters: {x: boolean}, formula: not x}}",
        rule("fits(seal.width)") + "functions: {fits: {parameters: {x: mm}, formula: possibly(x >= 60 mm)}}",
        rule("margin >= 0 mm")
        + f"fields: {{line: {{margin: {{unit: mm, otherwise: if possibly({WIDE}) then 1 mm else -1 mm}}}}}}",
    ],
)
def test_a_way_to_an_unearned_pass_is_found(warnings, text):
    (warning,) = warnings(text)
    assert warning.message.endswith("so missing data could pass wide")


@pytest.mark.parametrize(
    "text",
    [
        rule(f"surely({WIDE})"),
        rule(f"not possibly(not {WIDE})"),
        rule(WIDE, when='possibly(service == "hot")'),
        rule(f'if possibly(not {WIDE}) then undecided("narrow") else true'),
        rule("all(false for layer in porous if possibly(layer.density < 80 kg/m3))"),
        rule(WIDE) + "    message: '{surely(seal.width > 0 mm)}'",
    ],
)
def test_doubt_that_counts_against_the_subject_is_no_warning(warnings, text):
    assert warnings(text) == ()


def test_the_ruleset_still_loads_and_every_report_shows_the_warning(write, run):
    write("site.yaml", HEAD + rule(f"not surely(not {WIDE})"))
    result = checker.check_data(spec({"seal": {"width": "60 mm"}}), "site.yaml")
    assert list(verdicts(result).values()) == ["pass"]
    warning = "Warning: in site, at site.yaml:10:18, surely() takes unknown for false, so missing data could pass wide."
    assert warning in result.notes
    tested = run("rules", "test", "site.yaml")
    assert tested.status == 0
    assert f"    not surely(not {WIDE})\n        {'^' * 31}\n" in tested.out


@pytest.mark.parametrize(("require", "status"), [(WIDE, 0), (f"possibly({WIDE})", 1)])
def test_hiding_finds_a_failing_example_that_then_passes(write, run, require, status):
    write("site.yaml", HEAD + rule(require))
    outcome = run("rules", "test", "site.yaml", "--hide")
    assert outcome.status == status
    assert ("wide: this failing example passes with seal: TBC or seal.width: TBC" in outcome.out) == bool(status)
