import pytest

from tests.plants import designed, line, save, system

pytestmark = pytest.mark.usefixtures("folder")


def company(design, **sections):
    kinds = {"insulation-spec": {"design": design}}
    return save("company.yaml", {"ruleset": "c", "title": "C", "extends": "iso-15665:2003", "kinds": kinds, **sections})


def test_a_company_can_add_something_to_minimise():
    carbon = {"line": {"carbon": {"description": "Embodied carbon.", "unit": "kg/m2"}}}
    values = {"line": {"carbon_per_length": {"formula": "carbon * finished_diameter", "unit": "kg/m"}}}
    ruleset = company(
        {"minimise": {"carbon": "carbon_per_length"}, "replaces": ["carbon"]}, fields=carbon, values=values
    )
    systems = {"light": system(50, 0.6, carbon="30 kg/m2"), "green": system(60, 0.6, carbon="10 kg/m2")}
    stated = line("A", carbon="1 kg/m2", porous={"thickness": "1 mm"})
    assert designed(stated, systems=systems, ruleset=ruleset, minimise="carbon").lines[0].system == "green"


@pytest.mark.parametrize(
    ("design", "message"),
    [
        ({"raises": "air_gap"}, "'raises' must name a choice, in a kind that lists its subjects and has presets"),
        ({"minimise": {"w": "weight_per_lenght"}}, "is not a derived number; did you mean 'weight_per_length'?"),
        ({"replaces": ["cladding.material"]}, "is not a field or a group of the subject itself"),
    ],
)
def test_a_faulty_declaration_is_an_error(design, message):
    (error,) = designed(line("A"), ruleset=company(design)).errors
    assert message in error.message
