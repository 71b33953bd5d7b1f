from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

import checker
from checker.rulesets.loading import all_shipped, default_rulesets
from tests.samples import ROOT, SPECIMENS, row, spec, table

A1 = "-4 -4 2 9 16 22 29"
TABLE_KINDS = sorted({name for ruleset in all_shipped() for name, kind in ruleset.kinds.items() if kind.collection})


def test_version(run):
    assert run("--version").out == f"acoustilint {checker.__version__}\n"


def test_calc(run):
    answer = run("calc", "cladding_resonance(10 kg/m2, 4 in)", "--to", "kHz", "--format", "json").json
    assert answer["value"] == pytest.approx(0.0595, abs=1e-4)
    assert answer["unit"] == "kHz"
    assert run("calc", "-3dB + 5 dB").out == "2 dB\n"
    assert (
        run("calc", "1 m", "--to", "kg", "--format", "json")
        .json["errors"][0]["message"]
        .startswith("--to: the result is a length")
    )
    assert "(estimate)" in run("calc", "lagging_improvement(1 kHz, 500 mm, 68 Hz)").out
    assert "cladding_resonance(mass_per_area: kg/m2, distance: mm) → Hz" in run("calc", "--list").out


@pytest.mark.parametrize(
    "spectrum",
    [
        A1.split(),
        [A1.replace(" ", ",")],
        ["-4,0; -4,0; 2,0; 9; 16; 22; 29"],
        ["{125: -4, 250: -4, 500: 2, 1 kHz: 9, 2k: 16, 4k: 22, 8k: 29}"],
        ["125=-4", "250=-4", "500=2", "1000=9", "2000=16", "4000=22", "8000=29"],
        [value for value in A1.split() for _ in range(3)],
        ["sheet.csv"],
    ],
)
def test_classify(write, run, spectrum):
    write("sheet.csv", f"Hz,125,250,500,1000,2000,4000,8000\ndB,{A1.replace(' ', ',')}\n")
    outcome = run("classify", *spectrum, "--diameter", "168.3 mm", "--format", "json")
    assert outcome.status == 0
    assert outcome.json["values"]["classes_met"]["value"] == ["A1"]
    assert outcome.json["classes"][1]["values"]["test_margin"]["value"]["8000"] == -6


@pytest.mark.parametrize(
    ("spectrum", "diameter", "status", "words"),
    [
        ("0 0 0 0 0 0 0", "DN400", 1, "unclassified"),
        ("-4 -4 2 9 16 22 28.8", "200 mm", 1, "Classes met after rounding to 0.5 dB  A1"),
        (A1, "60 mm", 3, "the test method does not cover a pipe of 60 mm"),
        ("125: 9, 250: 20, 500: 30, 1k: 40, 2k: 50, 4k: 50", "200 mm", 3, "no value at 8000 Hz"),
        ("1 2 3", "200 mm", 2, "the spectrum has 3 values"),
        (A1, "200", 2, "--diameter: '200' has no unit"),
        (A1, "1 m", 2, "has no acoustic class for this case"),
    ],
)
def test_classify_at_its_edges(run, spectrum, diameter, status, words):
    outcome = run("classify", spectrum, "--diameter", diameter)
    assert outcome.status == status
    assert words in outcome.out + outcome.err


def test_select(run):
    flags = ["select", "--size", "DN400", "--source", "control valve", "--level", "100", "--format", "json"]
    report = run(*flags, "--limit", "80 dB(A)").json
    columns = [{name: each["value"] for name, each in option["values"].items()} for option in report["classes"]]
    assert [column["noise_reduction"] for column in columns] == pytest.approx([14, 18, 24], abs=0.7)
    assert [column["construction.mass"] for column in columns] == [4.5, 6, 10]
    # Equation (2): 20 dB at 0.06 dB for each 0.4064 m.
    assert [column["length_to_insulate"] for column in columns] == pytest.approx([135.47] * 3, abs=0.01)
    assert report["values"]["lowest_sufficient_class"]["value"] == "C2"
    assert run(*flags, "--limit", "60").status == 1
    assert len(run(*flags, "--limit", "80", "--ruleset", "iso-15665:2023").json["classes"]) == 4


@pytest.mark.parametrize("kind", default_rulesets())
def test_a_starter_passes_and_fits_its_schema(folder, run, kind):
    assert run("init", kind).status == run("check", f"{kind}.yaml").status == 0
    text = Path(f"{kind}.yaml").read_text(encoding="utf-8")
    schema = yaml.safe_load(Path(text.splitlines()[0].partition("$schema=")[2]).read_text())
    Draft202012Validator.check_schema(schema)
    assert list(Draft202012Validator(schema).iter_errors(yaml.load(text, yaml.BaseLoader))) == []
    assert "exists already" in run("init", kind).err


@pytest.mark.parametrize("kind", TABLE_KINDS)
def test_a_starter_workbook_can_be_read(folder, run, kind):
    run("init", kind, "--output", "list.xlsx")
    result = checker.check("list.xlsx")
    assert result.errors == ()
    assert [subject.kind for subject in result.subjects] == [kind]


def test_init_from_a_list(write, run):
    write("list.csv", table(row("a")).replace("Seal Width (mm)", "Gasket: size"))
    out = run("init", "--from", "list.csv").out
    assert "12 columns matched and 1 ignored.\nNo column holds service and seal.width." in out
    project = Path("acoustilint.yaml")
    assert run("check").status == 3
    project.write_text(
        project.read_text().replace('"Gasket: size": ignore', '"Gasket: size": {field: seal.width, unit: mm}')
    )
    assert run("check").status == 0


def test_the_schema_describes_fields_and_flags_mistakes(run):
    schema = run("schema", "insulation-spec").json
    assert "ISO 9053" in str(schema["$defs"]["porous"])
    lines = [{}, {"porous": {"thikness": "50 mm"}}, {"seal": {"width": 50}}]
    assert [Draft202012Validator(schema).is_valid(spec(line)) for line in lines] == [True, False, False]


@pytest.mark.parametrize(
    ("name", "pattern"), [("ruleset", "rules/*/*.yaml"), ("project", "specimens/**/acoustilint.yaml")]
)
def test_our_own_files_fit_the_schemas_as_an_editor_reads_them(run, name, pattern):
    validator = Draft202012Validator(run("schema", name).json)
    documents = {
        path.name: yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader) for path in ROOT.glob(pattern)
    }
    assert documents
    assert [(file, error.message) for file, data in documents.items() for error in validator.iter_errors(data)] == []


def test_rules_list_and_show(run):
    assert "9.2.2  shall   cladding-mass" in run("rules", "list", "iso-15665:2003").out
    assert "require   cladding_mass >= required_mass" in run("rules", "show", "cladding-mass").out
    assert (
        run("rules", "show", "flanking", "--ruleset", "iso-15665:2023", "--format", "json").json["rules"][0]["clause"]
        == "9.4.2"
    )
    assert run("rules", "show", "claddingmass").status == 2


def test_rules_test_finds_a_wrong_example_a_useless_fix_and_a_loose_limit(write, run):
    text = (SPECIMENS / "handrails" / "rules.yaml").read_text()
    wrong = run("rules", "test", write("r.yaml", text.replace("1510 mm", "1490 mm")))
    assert wrong.status == 1
    assert "post-spacing: expected fail, got pass" in wrong.out
    assert (
        "the fix 'fit one' does not mend it"
        in run("rules", "test", write("r.yaml", text.replace('to: "true"', 'to: "false"'))).out
    )
    loose = write("r.yaml", text.replace("1510 mm", "2 m").replace("1500 mm", "1 m"))
    assert run("rules", "test", loose).status == 0
    assert [
        fault["message"]
        for fault in run("rules", "test", loose, "--mutate", "--format", "json").json["rulesets"][0]["faults"]
    ] == [
        "no example notices: post-spacing: post_spacing <= 1.5 m becomes <",
        "no example notices: post-spacing: 1.5 m becomes 1.515 m",
        "no example notices: post-spacing: 1.5 m becomes 1.485 m",
    ]


def test_rules_coverage_finds_a_ledger_that_disagrees(write, run):
    text = (
        SPECIMENS / "handrails" / "rules.yaml"
    ).read_text() + "coverage: [{clause: 2, item: Height, by: [uses, rail-heigth]}]"
    outcome = run("rules", "coverage", write("r.yaml", text))
    assert outcome.status == 1
    assert "did you mean 'rail-height'?" in outcome.out
    assert "the ledger has no entry for toe-board under clause 4" in outcome.out
