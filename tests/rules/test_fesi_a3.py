"""FESI A3 against its own printed tables. docs/validation.md quotes the figures that these tests hold."""

import math
from itertools import pairwise
from pathlib import Path

import pytest

import checker
from checker.authoring.calculator import calculate
from checker.rulesets.library import Imports
from checker.rulesets.loading import all_shipped, load_ruleset
from checker.rulesets.sources import read_chain, shipped, validate
from checker.sources.problems import InputError

LIBRARY = Imports(all_shipped)
SPECIMENS = Path(__file__).parents[2] / "specimens" / "estimates"
OCTAVES = (125, 250, 500, 1000, 2000, 4000)
THIRDS = (100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150)
REFERENCE = (33, 36, 39, 42, 45, 48, 51, 52, 53, 54, 55, 56, 56, 56, 56, 56)

# fmt: off
# Table 1: mass in kg/m2, then Rw, Rw + C and Rw + Ctr in dB.
MASONRY = {
    "concrete": [
        (235, 48, 47, 42), (280, 51, 50, 45), (330, 54, 52, 48), (350, 55, 53, 49), (375, 57, 55, 51),
        (400, 58, 56, 52), (423, 59, 57, 53), (445, 60, 58, 54), (470, 60, 59, 54), (495, 61, 60, 55),
        (515, 62, 61, 56), (540, 63, 61, 57), (565, 64, 63, 58), (590, 65, 63, 59),
    ],
    "socket slabs": [(283, 56, 54, 50), (350, 59, 58, 55), (430, 64, 63, 59), (500, 63, 62, 58)],
    "gas concrete blocks": [(110, 40, 39, 36), (145, 44, 43, 41), (180, 48, 47, 44)],
    "hollow concrete blocks": [
        (150, 43, 42, 40), (185, 45, 44, 42), (220, 48, 47, 45), (250, 52, 51, 48), (275, 55, 54, 51),
    ],
    "plain concrete blocks": [(240, 50, 49, 46), (285, 53, 52, 49)],
    "perforated concrete blocks": [(330, 56, 55, 51), (375, 59, 57, 54), (420, 62, 61, 57)],
    "lightweight concrete blocks": [(250, 51, 50, 45), (310, 54, 53, 49)],
    "hollow bricks": [(60, 32, 32, 31), (70, 34, 34, 32), (150, 40, 40, 38), (200, 46, 45, 42), (250, 52, 51, 49)],
    "perforated bricks": [(330, 55, 54, 51)],
    "plain bricks": [(210, 45, 44, 42), (410, 59, 58, 55)],
    "gypsum": [(50, 32, 32, 30), (70, 35, 34, 33), (100, 38, 37, 35), (90, 37, 36, 34), (130, 40, 39, 37)],
}
# Its steel, aluminium and gypsum sheets: mass in kg/m2, critical frequency in Hz, Rw in dB.
LIMP_SHEETS = [(8, 12000, 32), (28, 3400, 39), (5, 6000, 24), (9, 4200, 29), (11, 3200, 30)]
STIFF_SHEETS = [(55, 1714, 35), (16, 2200, 31)]

# The lined wall's mass in kg/m2, the improvement from 63 Hz to 2 kHz, and that in Rw. The fifth row is left out.
TABLE_2 = [
    (80, (0, 2, 14, 23, 24, 19), 18), (80, (2, 8, 15, 23, 25, 21), 21), (80, (2, 8, 15, 24, 25, 20), 21),
    (135, (3, 12, 14, 15, 17, 15), 15),
]
# Mass in kg/m2, Rw and Rw + C.
TABLE_4 = [
    (36, 37, 35), (36, 44, 41), (24, 34, 33), (24, 42, 39), (36, 38, 36), (36, 44, 42), (36, 40, 38), (36, 47, 44),
    (48, 42, 40), (48, 49, 47), (30, 39, 37), (30, 46, 43), (48, 44, 43), (48, 52, 50), (48, 46, 45), (48, 53, 51),
    (48, 59, 57), (48, 61, 58), (48, 62, 59), (48, 67, 64), (48, 66, 64), (48, 68, 65), (48, 68, 67), (60, 67, 64),
    (72, 68, 66),
]

# Coefficients from 125 Hz to 4 kHz, and αw.
TABLE_5 = [((0.20, 0.35, 0.70, 0.65, 0.60, 0.55), 0.60)]
TABLE_7 = [
    ((0.70, 1.00, 1.00, 1.00, 1.00, 1.00), 1.00),
    ((0.10, 0.30, 0.60, 0.85, 0.95, 1.00), 0.60),
    ((0.65, 1.00, 1.00, 1.00, 1.00, 1.00), 1.00),
    ((0.10, 0.30, 0.65, 0.85, 1.00, 1.00), 0.60),
    ((0.10, 0.35, 0.75, 0.95, 1.00, 1.00), 0.65),
    ((0.10, 0.35, 0.80, 0.95, 1.00, 1.00), 0.65),
    ((0.10, 0.45, 0.85, 0.95, 1.00, 1.00), 0.75),
    ((0.70, 0.75, 0.90, 0.95, 0.95, 1.00), 0.95),
]
TABLE_8 = [
    ((0.50, 1.00, 1.00, 1.00, 1.00, 1.00), 1.00),
    ((0.45, 0.40, 0.60, 0.50, 0.40, 0.35), 0.45),
    ((0.25, 0.80, 0.90, 0.85, 0.90, 1.00), 0.90),
    ((0.30, 0.80, 0.95, 0.90, 0.90, 1.00), 0.95),
    ((0.40, 0.45, 0.40, 0.55, 0.50, 0.45), 0.50),
    ((0.35, 0.85, 0.90, 0.95, 0.90, 1.00), 0.95),
    ((0.35, 0.80, 0.90, 0.95, 0.90, 1.00), 0.95),
    ((0.70, 0.75, 0.90, 0.95, 0.95, 1.00), 0.95),
]
TABLE_9 = [((0.57, 0.37, 0.13, 0.07, 0.06, 0.03), 0.10), ((0.59, 0.38, 0.18, 0.08, 0.05, 0.06), 0.10)]
FINE_LINE = (0.75, 0.30, 0.12, 0.05, 0.04, 0.03)

# The rows of Table 10 that fail, as printed: density in kg/m3, modulus in GPa, wave speed in m/s.
MISPRINTED = {
    "brick": ((1900, 2100), (26, 26), (2500, 3000)),
    "glass": ((2500, 2500), (600, 800), (4900, 5700)),
    "wood fibre board": ((600, 1000), (20, 50), (1750, 2750)),
    "plywood": ((600, 800), (50, 120), (1800, 3900)),
    "oak": ((700, 700), (0.2, 1), (1500, 3500)),
    "fir": ((480, 480), (0.1, 0.5), (1450, 3200)),
    "siliceous sand": ((1800, 1800), (0.02, 0.4), (330, 470)),
    "wood-wool board": ((600, 700), (0.1, 0.2), (1500, 1900)),
    "natural cork": ((230, 280), (0.015, 0.025), (400, 450)),
    "PVC foam": ((40, 60), (0.001, 0.0012), (500, 700)),
    "glass-reinforced polyester": ((2200, 2200), (115, 115), (2300, 2300)),
    "brass": ((8500, 8500), (69, 69), (3400, 3400)),
}
# fmt: on
WALLS = [row for rows in MASONRY.values() for row in rows]
MATERIALS = load_ruleset("fesi-a3").tables["mechanical_data"].rows


def calc(expression):
    return calculate(expression, LIBRARY).datum


def spectrum(coefficients):
    return str(dict(zip(OCTAVES, coefficients, strict=True)))


def walls(*data):
    named = [{"id": f"W-{number}", **wall} for number, wall in enumerate(data)]
    result = checker.check_data({"kind": "wall-estimate", "walls": named})
    assert not result.errors
    return result.subjects


def test_the_files_follow_the_schema():
    validate(read_chain(shipped()["fesi-a3"])[-1].trees)


def test_no_name_is_also_that_of_another_ruleset():
    def names(ruleset):
        return {*ruleset.functions, *ruleset.tables, *ruleset.kinds, *(rule.id for rule in ruleset.rules)}

    others = {name for ruleset in all_shipped() if ruleset.id != "fesi-a3" for name in names(ruleset)}
    assert not others & names(load_ruleset("fesi-a3"))


@pytest.mark.parametrize(
    ("heavy", "name", "column", "lowest", "highest"),
    [
        (True, "estimated_rw", 1, -7.2, 0.1),
        (True, "estimated_rw_c", 2, -4.7, 1.9),
        (True, "estimated_rw_ctr", 3, -4.8, 1.9),
        (False, "estimated_rw", 1, -4.3, 1.2),
        (False, "estimated_rw_c", 2, -3.3, 1.2),
        (False, "estimated_rw_ctr", 3, -5.3, -1.6),
    ],
)
def test_table_1_masonry(heavy, name, column, lowest, highest):
    """The bounds are the printed laws, worked out apart from the engine, less the printed figures."""
    rows = [row for row in WALLS if (row[0] > 150) == heavy]
    subjects = walls(*({"mass_per_area": f"{row[0]} kg/m2"} for row in rows))
    errors = [subject.values[name].value - row[column] for subject, row in zip(subjects, rows, strict=True)]
    assert len(errors) == (35 if heavy else 11)
    assert min(errors) == pytest.approx(lowest, abs=0.05)
    assert max(errors) == pytest.approx(highest, abs=0.05)


def rated_sheet(mass, coincidence):
    """Rw of the theoretical mass law with the dip of Equation [6], for a loss factor of 0.001, in plain arithmetic."""

    def dip(band):
        share = min(max(1.5 - 3 * math.log2(coincidence / band), 0), 1)
        return share * (10 * math.log10(band / coincidence * 0.001) + 5.5)

    curve = [20 * math.log10(mass * band) - 48 + dip(band) for band in THIRDS]

    def shortfall(rw):
        return sum(max(limit - 52 + rw - round(index, 1), 0) for limit, index in zip(REFERENCE, curve, strict=True))

    return max(rw for rw in range(100) if round(shortfall(rw), 1) <= 32)


@pytest.mark.parametrize(("mass", "coincidence", "printed"), [*LIMP_SHEETS, *STIFF_SHEETS])
def test_table_1_sheets(mass, coincidence, printed):
    (wall,) = walls({"mass_per_area": f"{mass} kg/m2", "coincidence": f"{coincidence} Hz"})
    assert wall.values["estimated_rw"].value == rated_sheet(mass, coincidence)
    assert -5 <= wall.values["estimated_rw"].value - printed <= 0


@pytest.mark.parametrize("material", ["steel", "aluminium"])
def test_a_tenth_of_a_millimetre_more_costs_a_metal_sheet_at_most_2_db(material):
    sheets = walls(*({"material": material, "thickness": f"{tenths / 10} mm"} for tenths in range(15, 250)))
    indices = [sheet.values["estimated_rw"].value for sheet in sheets]
    assert max(thinner - thicker for thinner, thicker in pairwise(indices)) <= 2


def tabulated(table):
    return load_ruleset("fesi-a3").tables[table].rows


def test_tables_1_and_4_as_named_constructions():
    subjects = walls(*({"construction": name} for name in tabulated("wall_constructions")))
    names = ("wall_mass", "tabulated_rw", "tabulated_rw_c", "tabulated_rw_ctr")
    found = [tuple(subject.values[name].value for name in names if name in subject.values) for subject in subjects]
    assert found[:46] == WALLS
    sheets = [(mass, rw) for mass, _, rw in (*LIMP_SHEETS, *STIFF_SHEETS, (1, 24000, 19))]
    assert sorted(row[:2] for row in found[46:54]) == sorted(sheets)
    assert [row[:3] for row in found[54:]] == TABLE_4


def test_table_2_as_named_constructions():
    linings = [
        {"id": name, "use": "building", "construction": name, "base": {"mass_per_area": f"{mass} kg/m2"}}
        for name, (mass, _, _) in zip(tabulated("lining_constructions"), TABLE_2, strict=True)
    ]
    subjects = checker.check_data({"kind": "lining-estimate", "linings": linings}).subjects
    for subject, (_, by_octave, weighted) in zip(subjects, TABLE_2, strict=True):
        assert tuple(subject.values["tabulated_improvement"].value.values()) == by_octave
        assert subject.values["rw_improvement"].value == weighted


def test_tables_7_to_9_as_named_constructions():
    printed = [*TABLE_7, *TABLE_8, TABLE_9[0], (FINE_LINE, 0.05), TABLE_9[1]]
    for row, (coefficients, weighted) in zip(tabulated("absorber_constructions").values(), printed, strict=True):
        assert row["absorption"].values == coefficients
        assert row["alpha_w"] == weighted


def test_the_lightest_sheet_of_table_1_is_outside_the_mass_law():
    (wall,) = walls({"mass_per_area": "1 kg/m2", "coincidence": "24000 Hz", "target": {"rw": "10 dB"}})
    assert wall.verdict == "incomplete"
    assert wall.values["estimated_rw"].value is None


@pytest.mark.parametrize(
    ("material", "millimetres", "printed"),
    [
        *(("steel", *row) for row in [(1, 12000), (3.5, 3400), (7, 1714)]),
        *(("aluminium", *row) for row in [(0.5, 24000), (2, 6000)]),
    ],
)
def test_table_1_critical_frequencies_of_metal(material, millimetres, printed):
    (wall,) = walls({"material": material, "thickness": f"{millimetres} mm"})
    assert wall.values["critical_frequency"].value == pytest.approx(printed, rel=0.04)


@pytest.mark.parametrize(("coefficients", "printed"), [*TABLE_5, *TABLE_7, *TABLE_8, *TABLE_9])
def test_tables_5_7_8_and_9(coefficients, printed):
    assert calc(f"weighted_absorption({spectrum(coefficients)})") == pytest.approx(printed)


def test_table_5_has_its_reference_curve_and_no_shape_indicator():
    absorber = {"id": "A-1", "absorption": dict(zip(OCTAVES, TABLE_5[0][0], strict=True))}
    values = checker.check_data({"kind": "absorber-estimate", "absorbers": [absorber]}).subjects[0].values
    assert values["shifted_reference"].value == {"250": 0.4, "500": 0.6, "1000": 0.6, "2000": 0.6, "4000": 0.5}
    assert values["shape"].value == "none"


def test_the_fine_line_of_table_9_is_a_step_above_the_printed_figure():
    # Rounded, it has 0.05 at 1 and 2 kHz. So at 0.10 the shortfalls sum to exactly 0.10. The table prints 0.05.
    assert calc(f"weighted_absorption({spectrum(FINE_LINE)})") == pytest.approx(0.10)


@pytest.mark.parametrize(("cavity", "printed"), [("0.05 m", (130, 180)), ("0.1 m", (92, 130))])
def test_table_9_resonances(cavity, printed):
    found = [calc(f"membrane_resonance(4.2 kg/m2, {cavity}, {diffuse})") for diffuse in ("false", "true")]
    assert found == pytest.approx(printed, rel=0.02)


def ends(row, column):
    cells = (row[column],) * 2 if column in row else (row.get(f"{column}_from"), row.get(f"{column}_to"))
    return None if None in cells else cells


def consistent(densities, moduli, speeds):
    """Each end of the wave speed is within 10 % of sqrt(E/ρ) for that end of the modulus and some listed density."""
    return all(
        0.9 * math.sqrt(modulus / densities[1]) <= speed <= 1.1 * math.sqrt(modulus / densities[0])
        for modulus, speed in zip(moduli, speeds, strict=True)
    )


def having(*columns):
    return [name for name, row in MATERIALS.items() if all(ends(row, column) for column in columns)]


@pytest.mark.parametrize("name", having("density", "modulus", "wave_speed"))
def test_table_10_wave_speeds(name):
    assert consistent(*(ends(MATERIALS[name], column) for column in ("density", "modulus", "wave_speed")))


@pytest.mark.parametrize("name", having("wave_speed", "coincidence_constant"))
def test_table_10_coincidence_constants(name):
    expected = [340**2 * math.sqrt(3) / (math.pi * speed) for speed in reversed(ends(MATERIALS[name], "wave_speed"))]
    assert ends(MATERIALS[name], "coincidence_constant") == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("name", MISPRINTED)
def test_table_10_leaves_out_what_fails(name):
    densities, moduli, speeds = MISPRINTED[name]
    assert not consistent(densities, [modulus * 1e9 for modulus in moduli], speeds)
    assert name not in having("modulus")


def test_table_10_keeps_these_many_rows():
    assert len(having("density")) == 41
    assert len(having("density", "modulus", "wave_speed")) == 28


def test_a_total_stiffness_replaces_the_springs_of_the_defaults():
    defaults = {"mass": "100 kg", "springs": {"count": 4, "stiffness": "50 N/mm"}}
    supports = [{"id": "P-1", "stiffness": "1000 N/mm"}]
    result = checker.check_data({"kind": "support-estimate", "defaults": defaults, "supports": supports})
    assert not result.errors
    assert result.subjects[0].values["tuning"].value == pytest.approx(100 / (2 * math.pi))


LAGGING = {
    "pipe": {"outside_diameter": "500 mm", "wall_thickness": "5 mm", "material": "steel"},
    "insulation": {"material": "rock wool", "thickness": "100 mm", "stiffness": "5.6 MN/m3"},
    "cladding": {"mass_per_area": "7.8 kg/m2"},
    "damping_layer": True,
    "target": {"noise_reduction": "10 dB"},
    "substructure": "elastic",
    "source": "control valve",
}
SUPPORT = {
    "mass": "100 kg",
    "springs": {"count": 4, "stiffness": "50 N/mm"},
    "velocity_levels": {"above": {125: 95}, "below": {125: 70}},
    "band_targets": [{"frequency": "125 Hz", "at_least": "20 dB"}],
    "damping": {"before": 0.01, "after": 0.08},
    "target": {"damping_reduction": "6 dB"},
}
ROOM = {
    "construction": "wool 40 kg/m3 100 mm on the wall",
    "room": {"volume": "200 m3", "surface": "220 m2", "reverberation_time": "2 s", "treated_area": "60 m2"},
    "target": {"reverberation_time": "1.5 s"},
}
SHEET = {"mass_per_area": "10 kg/m2", "coincidence": "10 kHz", "target": {"rw": "28 dB"}}


def with_defaults(kind, defaults, own):
    collection = load_ruleset("fesi-a3").kinds[kind].collection
    result = checker.check_data({"kind": kind, "defaults": defaults, collection: [{"id": "own", **own}]})
    assert not result.errors
    return result.subjects[0]


@pytest.mark.parametrize(
    ("kind", "defaults", "own", "verdict"),
    [
        ("lagging-estimate", LAGGING, {"pipe": {"size": "NPS 24"}}, "incomplete"),
        ("lagging-estimate", LAGGING, {"pipe": {"outside_diameter": "600 mm"}}, "incomplete"),
        ("lagging-estimate", LAGGING, {"damping_layer": False}, "incomplete"),
        ("lagging-estimate", LAGGING, {"insulation": {"material": "PIR"}}, "incomplete"),
        ("support-estimate", SUPPORT, {"springs": {"stiffness": "5000 N/mm"}}, "incomplete"),
        ("support-estimate", SUPPORT, {"stiffness": "5000 N/mm"}, "incomplete"),
        ("support-estimate", SUPPORT, {"velocity_levels": {"above": {125: 110}}}, "incomplete"),
        ("support-estimate", SUPPORT, {"damping": {"before": 0.002}}, "incomplete"),
        ("absorber-estimate", ROOM, {"room": {"volume": "210 m3"}}, "incomplete"),
        ("absorber-estimate", ROOM, {"membrane": {"mass_per_area": "4 kg/m2"}}, "incomplete"),
        # The mass law gives 21.3 dB.
        ("wall-estimate", SHEET, {"mass_per_area": "12 kg/m2"}, "fail"),
    ],
)
def test_an_inherited_figure_goes_when_what_it_describes_changes(kind, defaults, own, verdict):
    assert with_defaults(kind, defaults, {}).verdict == "pass"
    assert with_defaults(kind, defaults, own).verdict == verdict


def test_an_inherited_stiffness_scales_with_the_thickness():
    pipe = with_defaults("lagging-estimate", LAGGING, {"insulation": {"thickness": "50 mm"}})
    by_hand = math.sqrt(11.2e6 * (1 / 39 + 1 / 7.8)) / (2 * math.pi)
    assert pipe.values["resonance"].value == pytest.approx(by_hand)


def test_noting_a_density_keeps_a_failed_measurement():
    tested = {"material": "heavy concrete", "thickness": "200 mm", "measured": dict.fromkeys(THIRDS, 30)}
    wall = with_defaults("wall-estimate", tested, {"density": "2300 kg/m3", "target": {"rw": "50 dB"}})
    assert wall.verdict == "fail"


def test_octaves_are_refused_for_rw():
    with pytest.raises(InputError, match="octaves will not do"):
        calc("weighted_reduction_index({125: 36, 250: 45, 500: 52, 1000: 55, 2000: 56, 4000: 56})")


def test_thirds_are_averaged_for_alpha_w():
    # Each centre band has 1 and its neighbours 0.1, so the octaves have 0.4.
    bands = (200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000)
    assert calc(f"weighted_absorption({ {band: 1 if band in OCTAVES else 0.1 for band in bands} })") == pytest.approx(
        0.4
    )


@pytest.mark.parametrize("kind", load_ruleset("fesi-a3").kinds.values(), ids=lambda kind: kind.name)
@pytest.mark.parametrize("data", [{}, {"target": {}}, {"band_targets": []}, {"band_targets": "TBC"}], ids=str)
def test_a_subject_without_data_does_not_pass(kind, data):
    result = checker.check_data({"kind": kind.name, kind.collection: [{"id": "empty", **data}]})
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(
    ("name", "not_passing"),
    [
        ("walls.yaml", {"W-3": "fail"}),
        ("linings.yaml", {"store": "fail"}),
        ("lagged-pipes.yaml", {'12"-PG-2002': "fail", '3"-PG-2003': "incomplete"}),
        ("supports.yaml", {"K-201": "fail"}),
        ("absorbers.yaml", {"thin wall panel": "fail"}),
        ("from-a-table", {}),
    ],
)
def test_specimens_miss_only_the_targets_that_they_say(name, not_passing):
    result = checker.check(SPECIMENS / name)
    assert result.subjects
    assert not result.errors
    assert {subject.id: subject.verdict for subject in result.subjects if subject.verdict != "pass"} == not_passing


def test_every_value_is_an_estimate_unless_it_is_stated_or_measured():
    measured = {
        *("basis", "wall_mass", "measured_reduction", "measured_rw", "measured_c", "measured_ctr", "class_curve"),
        *("tabulated_rw", "tabulated_rw_c", "tabulated_rw_ctr", "tabulated_improvement"),
        *("level_above", "level_below", "level_difference"),
        *("practical", "shifted_reference", "alpha_w", "shape", "resistivity", "time_before"),
    }
    values = [value for kind in load_ruleset("fesi-a3").kinds.values() for value in kind.schema.values.values()]
    assert {value.name for value in values if value.title and not value.estimate} == measured


def test_a_pending_field_is_named_once():
    wall = {"id": "a", "mass_per_area": "300 kg/m2", "measured": "TBC", "target": {"rw": "50 dB"}}
    findings = checker.check_data({"kind": "wall-estimate", "walls": [wall]}).findings
    assert {finding.message.count("measured") for finding in findings} == {1}
