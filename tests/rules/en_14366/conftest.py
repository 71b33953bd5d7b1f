import pytest

from tests.rules.en_14366.worked import contact, flat, levels


@pytest.fixture
def rig():
    return {
        "kind": "waste-water-test",
        "id": "t",
        "configuration": "vertical",
        "room": {"volume": "50 m3", "height": "3 m"},
        "wall": {"width": "4 m"},
        "pipe": {"outside_diameter": "75 mm", "internal_diameter": "70 mm"},
        "falling_height": "6 m",
        "basement_bend_distance": "15 cm",
        "clamps": 2,
        "contacts": [{"velocity_difference": "1 dB"}, {"velocity_difference": "1 dB"}],
        "runs": [{"id": "a", "flow_rate": "0.5 l/s"}, {"id": "b", "flow_rate": "1 l/s"}],
    }


@pytest.fixture
def measured(rig):
    rig["room"]["reverberation_time"] = flat(2, "s")
    rig["contacts"] = [contact(1e-5, 80, 70, 90), contact(3e-5, 83, 68, 91)]
    rig["runs"][0] |= levels()
    rig["runs"][1] |= levels(room=56, wall=66)
    return rig


@pytest.fixture
def lined(measured):
    measured["lining"] = {"reverberation_time": flat(1.6, "s")}
    for run in measured["runs"]:
        run["lined"] = levels(room=42, wall=57, free=(85, 88))
    return measured


@pytest.fixture
def enclosed(measured):
    measured["enclosure"] = {
        "excitation": "water",
        "flow_rate": "1 l/s",
        "sound_pressure": flat(35),
        "background": flat(10),
        "reverberation_time": flat(1, "s"),
    }
    return measured
