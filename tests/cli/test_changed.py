"""What the pre-commit hook checks. tests/packaging runs it under the real pre-commit."""

import pytest

from tests.samples import SPECIMENS, row, spec_text, table


@pytest.fixture
def changed(write, run):
    write("plant/acoustilint.yaml", "files: [a.csv, b.csv]\nsystems: [systems.yaml]\nruleset: ../site.yaml")
    write("plant/systems.yaml", "kind: insulation-spec\nsystems: {s: {}}")
    write("plant/a.csv", table(row("a")))
    write("plant/b.csv", table(row("b")))
    write("site.yaml", "ruleset: site\nextends: base.yaml")
    write("base.yaml", "ruleset: base\nextends: iso-15665:2003")
    for path in (SPECIMENS / "insertion-loss-lab").iterdir():
        write(f"lab/{path.name}", path.read_text(encoding="utf-8"))
    write("alone.yaml", spec_text({"id": "alone"}))
    write("deploy.yaml", "kind: Deployment\nreplicas: [")
    write("prices.csv", "item,price\nbolt,3\n")

    def changed(*paths):
        outcome = run("check", "--changed", *paths, "--format", "json")
        return outcome.status, sorted(subject["id"] for subject in outcome.json["subjects"])

    return changed


@pytest.mark.parametrize(
    ("paths", "subjects"),
    [
        ([], []),
        (["deploy.yaml", "prices.csv"], []),
        (["alone.yaml"], ["alone"]),
        (["plant/a.csv"], ["a"]),
        (["plant/systems.yaml"], ["a", "b"]),
        (["plant/acoustilint.yaml"], ["a", "b"]),
        (["base.yaml"], ["a", "b"]),
        (["lab/bare.csv"], ['16"-PG-2101', "IL-0562"]),
    ],
)
def test_what_a_change_affects(changed, paths, subjects):
    assert changed(*paths) == (0, subjects)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("new.yaml", "kind: insulation-spec\nlines: [{id: a"),
        ("new.yaml", "kind: insulation-spce\nlines: []"),
        ("new.yaml", "lines:\n  - id: a\n    class: A"),
        ("new.json", '{"kind": "waste-water-test", '),
        ("plant/b.csv", "something,else\n1,2\n"),
        ("plant/acoustilint.yaml", "files: ["),
        ("base.yaml", "ruleset: base\nextends: ["),
    ],
)
def test_a_broken_design_file_is_not_unrelated(changed, write, name, text):
    assert changed(write(name, text))[0] == 2
