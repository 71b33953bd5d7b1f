import pytest

import checker
from tests.samples import ROOT, SPECIMENS, failed

FAULTS = {
    "gas-plant": ["noise-limit", *["cladding-mass"] * 4, "no-piercing-fixings"],
    "pump-station": [],
    "compressor-station": [
        *["bare-noise-limit"] * 2,
        *["seal-temperature", "noise-limit"] * 2,
        *["bare-noise-limit"] * 2,
        *["area-noise-limit"] * 3,
        *["bare-noise-limit"] * 3,
    ],
    "let-down-station": [*["area-noise-limit"] * 3, "layer-temperature", "area-noise-limit"],
    "line-list": ["porous-thickness", "galvanized-on-austenitic", "cladding-mass", "porous-thickness"],
    "plant-list": ["porous-thickness"] * 3,
    "insertion-loss-lab": [],
    "waste-water-lab": [],
    "estimates": ["absorber-alpha-w", "lagging-noise-reduction", "lining-rw", "support-tuning", "wall-rw-c"],
    "company-rules": ["heavy-cladding-on-large-lines", "porous-thickness", "stainless-offshore"],
    "revisions": ["cladding-mass", "pipe-wall", *["cladding-mass"] * 3],
    "piping-model": ["model-cladding-mass", "model-thickness", "model-valves-insulated"],
    "handrails": ["rail-height"],
}


@pytest.mark.parametrize("name", sorted(path.name for path in SPECIMENS.iterdir() if path.is_dir()))
def test_a_specimen_has_just_the_faults_that_were_put_in(name):
    result = checker.check(SPECIMENS / name)
    assert failed(result) == FAULTS[name]
    assert result.exit_status == int(bool(FAULTS[name]))


def test_files_of_format_1_still_open(run):
    """tests/formats/1 is never edited: it is what users have stored."""
    outcome = run("check", ROOT / "tests" / "formats" / "1", "--format", "json")
    findings = [(f["subject"], f["rule"], f["outcome"], f.get("baselined", False)) for f in outcome.json["findings"]]
    assert outcome.status == 0
    assert outcome.json["errors"] == []
    assert findings == [("known", "wide-seals", "fail", True), ("accepted", "wide-seals", "waived", False)]


def test_the_plant_list_is_read_with_all_its_habits(run):
    """specimens/make_plant_list.py puts each habit on a row whose number ends in 07."""
    report = run("check", SPECIMENS / "plant-list", "--format", "json").json
    by_number = {subject["id"][6:]: subject["verdict"] for subject in report["subjects"]}
    others = {number: verdict for number, verdict in by_number.items() if verdict != "pass"}
    assert others == {"0007": "fail", "0307": "fail", "0707": "incomplete", "0807": "fail"}
    assert [number for number in ("0107", "0207", "0907", "1207") if number in by_number] == []
    (table,) = report["tables"]
    assert len(table["columns"]) == 40
    assert table["checked"] + table["skipped"] == 1500
