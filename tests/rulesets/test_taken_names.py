"""A company's ruleset may be older than a name that a shipped ruleset has."""

import pytest
import yaml

import checker
from checker.rulesets.loading import declarations_of, load_ruleset
from checker.rulesets.sources import find, read_chain
from checker.rulesets.taken_names import yielding_names
from tests.samples import HEADER, SPECIMENS, failed, row, spec_text

RULE = {"id": "own", "title": "Own", "clause": "1", "level": "shall", "for": "line"}
HOT = {"operating_temperature": "400 °C", "porous": {"max_temperature": "250 °C"}}


@pytest.fixture
def company(write):
    def written(**sections):
        head = {"ruleset": "site", "title": "Site", "extends": "iso-15665:2023"}
        return str(write("site.yaml", yaml.safe_dump(head | sections, allow_unicode=True)))

    return written


def test_every_name_that_yields_can_be_taken(company):
    names = yielding_names(read_chain(find("iso-15665:2003"))[0].trees)
    sections = {}
    declared = {
        "fields": {"description": "Own.", "type": "boolean"},
        "values": {"formula": "true"},
        "rules": RULE | {"require": "true"},
        "functions": {"title": "Own", "parameters": {"x": "mm"}, "formula": "x"},
        "tables": {"title": "Own", "columns": {"x": "text"}, "rows": {"one": {"x": "a"}}},
    }
    for name in (name for name in names if name.section != "subjects"):
        if not any(name.keys[:end] == other.keys for other in names for end in range(len(name.keys))):
            inner = sections
            for key in name.keys[:-1]:
                inner = inner.setdefault(key, {})
            inner[name.keys[-1]] = dict(declared[name.section])
    sections["rules"] = [rule | {"id": name} for name, rule in sections["rules"].items()]
    kind = load_ruleset(company(**sections)).kinds["insulation-spec"]
    assert kind.pooling.by == "noise.standard_area"
    assert kind.schema.values["standard_weight_per_length"].title == "Weight of the insulation"
    assert {"layer-temperature", "standard-layer-temperature"} <= {rule.id for rule in kind.rules}


def test_the_company_and_the_standard_each_keep_their_meaning(company, write):
    ruleset = company(
        fields={"line": {"operating_temperature": {"description": "Our rules read this one.", "unit": "K"}}},
        values={"line": {"highest_temperature": {"formula": "20 °C"}}},
        rules=[RULE | {"id": "seal-temperature", "require": "highest_temperature > 21 °C"}],
    )
    result = checker.check(write("a.yaml", spec_text(HOT)), ruleset=ruleset)
    assert sorted(failed(result)) == ["layer-temperature", "seal-temperature"]
    name = "highest_temperature"
    note = f"site has its own {name}, so the standard's value of that name is called standard_{name}"
    assert note in declarations_of(ruleset).changes


def test_the_company_can_still_change_ours(company, write):
    ruleset = company(
        values={"line": {"highest_temperature": {"formula": "20 °C", "amends": True}}},
        rules=[{"id": "seal-temperature", "enabled": False}],
    )
    line = HOT | {"seal": {"max_temperature": "10 °C"}, "cladding": {"max_temperature": "10 °C"}}
    assert failed(checker.check(write("a.yaml", spec_text(line)), ruleset=ruleset)) == ["cladding-temperature"]


def test_the_columns_of_the_company_are_still_its_own(company, write):
    headers = {
        "cost": "Cost",
        "finished_diameter": "Finished diameter",
        "operating_temperature": "Operating temperature",
        "noise_area": "Noise area",
        "grade": "Style modifier",
    }
    fields = {name: {"description": "Own.", "type": "number", "aliases": [text]} for name, text in headers.items()}
    rules = [RULE | {"id": name, "when": f"given({name})", "require": f"{name} <= 2"} for name in headers]
    path = write("a.csv", f"{HEADER},{','.join(headers.values())}\n{row('L1')},3,3,3,3,3\n")
    assert sorted(failed(checker.check(path, ruleset=company(fields={"line": fields}, rules=rules)))) == sorted(headers)


def test_a_company_keeps_the_name_of_its_own_part(company, write):
    mass = {"mass": {"description": "Own.", "unit": "kg"}}
    ruleset = company(
        extends="iso-15665:2003",
        fields={"line": {"fittings": {"description": "Own.", "part": "component", "fields": mass}}},
        rules=[RULE | {"for": "component", "require": "component.mass < 5 kg"}],
    )
    write("a.yaml", spec_text({"fittings": [{"mass": "6 kg"}]}))
    assert [one.rule for one in checker.check("a.yaml", ruleset).findings] == ["own"]
    with_ours, with_theirs = (checker.check(SPECIMENS / "piping-model", one) for one in (None, ruleset))
    assert [(one.subject, one.rule) for one in with_theirs.findings] == [
        (one.subject, one.rule) for one in with_ours.findings
    ]
