"""A line that breaks a limit gets a computed fix, and that fix makes the rule pass."""

from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from tests.samples import SOUND


def quantities(lowest, highest, unit):
    return st.floats(lowest, highest).map(lambda number: f"{number:.3f} {unit}")


# Each range lies beyond its limit for every class and pipe size, so every line that is drawn fails the rule.
FAULTS = {
    "thin porous layer": ("porous-thickness", {"porous.thickness": quantities(10, 49.9, "mm")}),
    "stiff porous layer": ("porous-stiffness", {"porous.stiffness": quantities(2.1, 20, "MN/m3")}),
    "thin cladding": (
        "cladding-mass",
        {
            "cladding.material": st.sampled_from(["aluminium", "stainless steel"]),
            "cladding.thickness": quantities(0.2, 0.5, "mm"),
        },
    ),
    "light cladding": (
        "cladding-mass",
        {"cladding": st.just({"material": "aluminium"}), "cladding.mass_per_area": quantities(1, 4.4, "kg/m2")},
    ),
}
CLASS_AND_SIZE = {"class": st.sampled_from("ABC"), "pipe.size": st.sampled_from(["NPS 6", "NPS 16", "NPS 30"])}


def changed(line, changes):
    line = deepcopy(line)
    for name, value in changes.items():
        group, _, field = name.rpartition(".")
        holder = line.setdefault(group, {}) if group else line
        holder[field] = deepcopy(value)
    return line


def finding_for(line, rule):
    result = checker.check_data({"kind": "insulation-spec", "lines": [{"id": "L1", **line}]}, all_outcomes=True)
    assert result.errors == ()
    (finding,) = (finding for finding in result.findings if finding.rule == rule)
    return finding


@pytest.mark.parametrize(("rule", "fault"), FAULTS.values(), ids=FAULTS)
@settings(max_examples=25)
@given(data=st.data())
def test_a_computed_fix_makes_its_rule_pass(rule, fault, data):
    line = changed(SOUND, {name: data.draw(values, name) for name, values in (CLASS_AND_SIZE | fault).items()})
    finding = finding_for(line, rule)
    assert finding.outcome == "fail"
    assert finding.changes
    assert finding_for(changed(line, finding.changes), rule).outcome == "pass"
