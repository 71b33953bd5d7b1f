import json

import pytest

from checker.quantities import units


def test_the_shipped_table_is_what_pint_works_out():
    shipped, fresh = json.loads(units.UNIT_TABLE.read_text(encoding="utf-8")), json.loads(units.unit_table())
    assert shipped["made_from"] == fresh["made_from"], "run grammars/update"
    for stored, row in zip(shipped["units"], fresh["units"], strict=True):
        assert stored[:3] == row[:3]
        assert stored[3:] == pytest.approx(row[3:], rel=1e-13)


def test_a_table_of_other_definitions_is_not_used(write, monkeypatch):
    stale = {"made_from": "other definitions", "units": [[["mm"], "mm", {"length": 1}, 5.0, 0.0]]}
    monkeypatch.setattr(units, "UNIT_TABLE", write("units.json", json.dumps(stale)))
    assert units._known_units.__wrapped__()["mm"].factor == 0.001
