"""Which values count as changed, and how each change is told."""

import pytest

from tests.samples import HEADER, SOUND, changes, row, spec_text, table

OCTAVES = {125: 80, 250: 80, 500: 80, 1000: 80, 2000: 80, 4000: 80, 8000: 80}
LAYER = SOUND["porous"]


def test_a_document_and_a_table_with_one_meaning_are_the_same(compare):
    document = spec_text({"service": None, "porous": {"thickness": "0.05 m"}, "pipe": {"size": "DN150"}})
    diff = compare(document, table(row("L1")))
    assert (diff.verdict, diff.unchanged, diff.exit_status) == ("same", 1, 0)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({}, {"porous": {"thickness": "5 cm", "flow_resistivity": "45000 rayl/m"}}),
        ({}, {"pipe": {"material": "CS", "schedule": "Sch 40"}}),
        ({}, {"class": "A1"}),
        ({}, {"pipe": {"size": "NPS 6", "schedule": "40", "outside_diameter": "168.3 mm"}}),
        ({}, {"air_gap": "N/A"}),
        ({"operating_temperature": "20 to 100 °C"}, {"operating_temperature": "68 to 212 °F"}),
        ({"air_gap": "TBC"}, {"air_gap": "hold"}),
        ({"mass_layer": {"material": "Loaded  Vinyl"}}, {"mass_layer": {"material": "loaded vinyl"}}),
        ({"seal": {"width": "none"}}, {"seal": {"width": "0 mm"}}),
        ({"noise": {"spectrum": OCTAVES}}, {"noise": {"spectrum": dict(reversed(OCTAVES.items()))}}),
    ],
)
def test_another_way_to_say_it_is_no_change(compare, old, new):
    diff = compare(spec_text(old), spec_text(new))
    assert changes(diff) == {}
    assert diff.verdict == "same"


def test_a_size_group_is_shown_where_it_changes_the_verdict(compare):
    [line] = compare(spec_text({}), spec_text({"class": "A2"})).changed
    assert (line.before, line.after) == ("pass", "fail")
    assert [(one.field, one.before.text, one.after.text) for one in line.changes] == [("class", "A", "A2")]


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        ({"seal": {"width": "50.001 mm"}}, {"seal.width": ("50 mm", "50.001 mm")}),
        ({"seal": {"width": "TBC"}}, {"seal.width": ("50 mm", "to be confirmed")}),
        ({"seal": {"width": None}}, {"seal.width": ("50 mm", "not stated")}),
        ({"pipe": {"size": "DN200"}}, {"pipe.size": ("NPS 6", "NPS 8")}),
        ({"pipe": {"material": "unobtainium"}}, {"pipe.material": ("carbon steel", "unobtainium")}),
        ({"damping_layer": "yes"}, {"damping_layer": ("not stated", "yes")}),
        ({"mass_layer": "TBC"}, {"mass_layer": ("not stated", "to be confirmed")}),
        ({"mass_layer": "none"}, {"mass_layer.mass_per_area": ("not stated", "none")}),
        ({"enclosures": [{"id": "E1"}]}, {"enclosures[E1]": ("not listed", "no. 1 in the list")}),
    ],
)
def test_a_change_is_given_before_and_after(compare, new, expected):
    assert changes(compare(spec_text({}), spec_text(new))) == {"L1": expected}


def test_two_grades_of_one_material_differ(compare):
    diff = compare(table(row("L1", cladding="SS 304")), table(row("L1", cladding="316 stainless")))
    assert changes(diff) == {"L1": {"cladding.material": ("SS 304", "316 stainless")}}


def test_names_that_are_read_as_one_are_noted(compare):
    diff = compare(table(row("L1", material="PIR")), table(row("L1", material="PUR")))
    assert diff.unchanged == 1
    assert diff.notes == ("These names changed, but are read as the same: 'PIR' → 'PUR'.",)


def test_a_spectrum_shows_the_bands_that_differ(compare):
    old, new = ({"noise": {"spectrum": OCTAVES | {500: level}}} for level in (80, 83))
    (line,) = compare(spec_text(old), spec_text(new)).changed
    (change,) = line.changes
    assert (change.before.text, change.after.text) == ("80 dB at 500 Hz", "83 dB at 500 Hz")
    assert change.after.value["125"] == 80


def test_layers_are_matched_by_place(compare):
    old, new = ({"porous": [LAYER, LAYER | {"thickness": outer}]} for outer in ("50 mm", "30 mm"))
    diff = compare(spec_text(old), spec_text(new))
    assert changes(diff) == {"L1": {"porous[2].thickness": ("50 mm", "30 mm")}}
    assert diff.changed[0].fields == ("porous.thickness",)


def test_layers_that_change_places_are_one_change(compare):
    layers = [LAYER, LAYER | {"thickness": "30 mm", "material": "glass wool"}]
    diff = compare(spec_text({"porous": layers}), spec_text({"porous": layers[::-1]}))
    assert changes(diff) == {"L1": {"porous[2]": ("no. 1 in the list", "no. 2 in the list")}}


def test_a_layer_that_is_put_under_the_others_leaves_them_as_they_are(compare):
    diff = compare(spec_text({"porous": [LAYER]}), spec_text({"porous": [{"material": "PIR"}, LAYER]}))
    assert changes(diff) == {"L1": {"porous.material": ("not stated", "PIR")}}


def test_parts_with_ids_are_matched_by_them(compare):
    first, second = {"id": "E1", "overlap": "120 mm"}, {"id": "E2", "overlap": "200 mm"}
    diff = compare(
        spec_text({"enclosures": [first, second]}), spec_text({"enclosures": [second | {"overlap": "0.15 m"}, first]})
    )
    assert changes(diff) == {"L1": {"enclosures[E2].overlap": ("200 mm", "150 mm")}}


def test_a_changed_system_changes_its_lines_but_is_one_cause(compare):
    lines = [{"system": "S"}, {"system": "S"}, {"system": "S", "seal": {"width": "70 mm"}}, {}]
    old, new = (spec_text(*lines, systems={"S": {"seal": {"width": width}}}) for width in ("60 mm", "55 mm"))
    diff = compare(old, new)
    assert changes(diff) == {name: {"seal.width": ("60 mm", "55 mm")} for name in ("L1", "L2")}
    assert [(cause.origin, cause.subjects) for cause in diff.inherited] == [("system S", ("L1", "L2"))]
    assert diff.own == ()


def test_a_move_to_another_system_names_both(compare):
    systems = {"S": {"seal": {"width": "60 mm"}}, "T": {"seal": {"width": "70 mm"}, "air_gap": "5 mm"}}
    diff = compare(spec_text({"system": "S"}, systems=systems), spec_text({"system": "T"}, systems=systems))
    assert [cause.origin for cause in diff.inherited] == ["system T in place of system S"]


def test_a_system_that_is_open_changes_only_what_the_line_had(compare):
    (line,) = compare(spec_text({}), spec_text({"system": "TBC"})).changed
    assert "porous.thickness" in line.fields
    assert "air_gap" not in line.fields


def test_a_stiffness_that_only_follows_the_thickness_is_not_a_second_change(compare):
    diff = compare(spec_text({}), spec_text({"porous": {"thickness": "100 mm"}}))
    assert changes(diff) == {"L1": {"porous.thickness": ("50 mm", "100 mm")}}


def test_a_stiffness_that_is_rescaled_from_another_thickness_is_a_change(compare):
    """1.5 MN/m3 at 50 mm is 0.75 at 100 mm. Stated at 80 mm, it is 1.2."""
    line = {"porous": {"thickness": "100 mm"}}
    diff = compare(spec_text(line), spec_text(line, defaults=SOUND | {"porous": LAYER | {"thickness": "80 mm"}}))
    assert changes(diff) == {"L1": {"porous.stiffness": ("0.75 MN/m³, rescaled", "1.2 MN/m³, rescaled")}}


def test_lines_with_the_same_change_are_one_entry(compare):
    old, new = (table(*(row(f"L{n}", width=width) for n in (1, 2, 3))) for width in ("50", "60"))
    assert [group.subjects for group in compare(old, new).own] == [("L1", "L2", "L3")]


def test_skipped_lines_are_compared_too(compare):
    old = table(row("L1"), row("L2", letter="-"), row("L3", letter="none", thickness="see note"))
    new = table(row("L1"), row("L2", letter="none", size="8"), row("L3", letter="", thickness="See note"))
    diff = compare(old, new)
    assert changes(diff) == {"L2": {"pipe.size": ("NPS 6", "NPS 8")}}
    assert (diff.unchanged, diff.exit_status) == (2, 0)


def test_none_in_a_cell_is_none_of_its_group_in_a_document(compare):
    listed = f"{HEADER},Mass layer (kg/m2)\n{row('L1')},none\n"
    assert compare(spec_text({"service": None, "mass_layer": "none"}), listed).verdict == "same"
