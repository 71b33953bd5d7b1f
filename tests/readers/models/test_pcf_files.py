"""The parser. Lengths are worked out by hand."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.readers.models.descriptions import material_in, schedule_in, wall_in
from checker.readers.models.geometry import lengths_of
from checker.readers.models.reader import pipelines_of
from checker.records.models import Pieces
from checker.rulesets.loading import load_ruleset
from checker.sources.problems import InputError
from tests.pcf import HEAD, inline, pipe, pipeline, record


def read(text):
    (only,) = pipelines_of(text, "a.pcf")
    return only


def pieces(*components, **options):
    one = read(pipeline(*components, **options))
    assert one.problems == ()
    lengths = lengths_of(Pieces([one])).round(4).tolist()
    return [(facts.type, facts.size, length) for facts, length in zip(one.facts, lengths, strict=True)]


def errors(text):
    try:
        problems = [problem for one in pipelines_of(text, "a.pcf") for problem in one.problems]
    except InputError as error:
        problems = error.problems
    return list(map(str, problems))


def test_a_component_has_a_piece_for_each_bore():
    centre = "CENTRE-POINT 1200 0 0"
    tee = inline("TEE", 1, 1.4, centre, "BRANCH1-POINT 1200 150 0 100 BW")
    reducer = inline("REDUCER-CONCENTRIC", 1.4, 1.6, bore=200, other_bore=300)
    olet = record("OLET", "CENTRE-POINT 500 0 0 200", "BRANCH1-POINT 500 0 130 25")
    assert pieces(tee, reducer, olet) == [
        *(("tee", 8, 0.4), ("tee", 4, 0.15), ("reducer", 12, 0.1), ("reducer", 8, 0.1), ("fitting", 1, 0.13))
    ]


def test_a_bend_is_an_arc():
    square = record("ELBOW", "END-POINT 0 0 0 200", "END-POINT 300 300 0 200", "CENTRE-POINT 300 0 0")
    # Half a right angle on a radius of 1 m has tangents of tan(22.5°) = 414.214 mm.
    half = record("BEND", "END-POINT -414.214 0 0 200", "END-POINT 292.893 292.893 0 200", "CENTRE-POINT 0 0 0")
    assert pieces(square, half) == [("bend", 8, round(0.15 * math.pi, 4)), ("bend", 8, round(math.pi / 4, 4))]


@pytest.mark.parametrize("centre", ["300 300 0", "300 0 0"])
def test_a_return_bend_is_half_a_circle(centre):
    bend = inline("BEND", 0, 0.6, f"CENTRE-POINT {centre}", "ANGLE 18000")
    assert pieces(bend) == [("bend", 8, round(0.15 * math.pi, 4))] * 2


def test_the_symbol_key_tells_a_flanged_spool_and_a_control_valve():
    spool, meter = inline("PIPE-FIXED", 0, 1, "SKEY FPFL"), inline("INSTRUMENT", 2, 3, "SKEY IIFL")
    types = [piece[0] for piece in pieces(spool, inline("INSTRUMENT", 1, 2, "SKEY CV**"), meter)]
    assert types == ["pipe", "flange", "flange", "valve", "fitting"]


@pytest.mark.parametrize(
    ("bore_unit", "bore", "unit", "end"),
    [
        ("MM", "150", "MM", "254"),
        ("mm", "152.4000", "MM-HUNDREDTHS", "25400"),
        ("INCH", "6.0000", "INCH", "10"),
        ("INCH-SIXTEENTH", "96", "MM", "254"),
        ("INCH-SIXTEENTHS", "96", "MM", "2.54E+02"),
    ],
)
def test_units(bore_unit, bore, unit, end):
    body = pipeline(record("PIPE", f"END-POINT 0 0 0 {bore}", f"END-POINT 0 0 {end} {bore}")).removeprefix(HEAD)
    one = read(f"UNITS-BORE {bore_unit}\nUNITS-CO-ORDS {unit}\n{body}")
    assert one.facts[0].size == 6
    assert lengths_of(Pieces([one])).tolist() == pytest.approx([0.254])


@pytest.mark.parametrize(
    ("own", "other", "expected"),
    [
        ([], [], "H"),
        (["INSULATION-SPEC UNDEFINED", "INSULATION"], [], "H"),
        ([], ["INSULATION ON"], ""),
        (["INSULATION ON"], [], "H"),
        (["INSULATION-SPEC X", "INSULATION-SPEC X", "insulation on"], [], "X"),
        (["INSULATION-SPEC X", "INSULATION OFF"], [], "OFF"),
        (["INSULATION-SPEC X", "INSULATION-SPEC Y"], [], "X / Y"),
        (["INSULATION ON", "INSULATION OFF"], [], "ON / OFF"),
    ],
)
def test_a_component_wins_over_the_header(own, other, expected):
    text = pipeline(pipe(0, 1, *own, code=""), pipe(1, 2, *other, code=""), header=["INSULATION-SPEC H"])
    assert read(text).facts[0].insulation == expected


def test_each_pipeline_of_a_file_has_its_own_units_and_materials():
    first = pipeline(
        pipe(0, 1, "MATERIAL-IDENTIFIER 1"), "MATERIALS\n", record("MATERIAL-IDENTIFIER 1", "DESCRIPTION a")
    )
    table = record("MATERIAL-IDENTIFIER 1", "ITEM-CODE P", "DESCRIPTION b")
    second = pipeline(pipe(0, 1, "ITEM-CODE P", bore=8), "MATERIALS\n", table, reference="B").replace(
        "BORE MM", "BORE INCH"
    )
    both = pipelines_of(first + second, "a.pcf")
    assert [(one.reference, one.facts[0].size, one.facts[0].description.strip()) for one in both] == [
        ("U1-PG-101-01", 8, "a"),
        ("B", 8, "b"),
    ]


@pytest.mark.parametrize("indent", ["    ", ""])
def test_the_reference_of_a_neighbour_starts_no_pipeline(indent):
    connection = record("END-CONNECTION-PIPELINE", "CO-ORDS 0 0 0", "PIPELINE-REFERENCE OTHER")
    one = read(pipeline(pipe(), connection, pipe(1, 2), pipe(2, 3, "CONTINUATION")).replace("    ", indent))
    assert len(one.facts) == 2
    assert one.continuations == 1


def test_an_unknown_record_is_noted_and_leaves_its_attributes_to_no_other():
    one = read(pipeline(pipe(code=""), record("MARKER", "CO-ORDS 0 0 0"), inline("BELLOWS", 1, 2)))
    assert one.unknown_records == (("MARKER", 8), ("BELLOWS", 10))
    assert [(facts.type, facts.insulation) for facts in one.facts] == [("pipe", ""), ("other", "C100")]
    assert one.doubt.reason == "'BELLOWS' is not a known type of component"


@pytest.mark.parametrize(("keyword", "indent"), [("SPECIAL-ITEM", "    "), ("BELLOWS 1", "")])
def test_a_weld_hides_no_unknown_component_that_looks_like_an_attribute(keyword, indent):
    assert read(pipeline(pipe(), inline("WELD", 1, 1), inline(keyword, 1, 2)).replace("    ", indent)).doubt


def test_a_gasket_that_states_insulation_leaves_the_header_in_force():
    text = pipeline(pipe(code=""), inline("GASKET", 1, 2), header=["INSULATION-SPEC H"])
    assert read(text).facts[0].insulation == "H"


WHOLE = pipeline(pipe())


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("STARTFONT 2.1\n", "a.pcf:1: this is not a PCF file, or it is cut short"),
        (WHOLE.replace("INSUL", "\x1b"), "a.pcf:8: this line holds a control character"),
        (HEAD + pipe(), "a.pcf:4: this component stands before any PIPELINE-REFERENCE"),
        (pipeline(pipe(), reference=""), "a.pcf:4: PIPELINE-REFERENCE is empty"),
        (pipeline(pipe(), reference="x" * 201), "a.pcf:4: the reference is longer than the limit of 200"),
        (pipeline(), "a.pcf:4: this pipeline has no component"),
        (WHOLE.replace("CO-ORDS MM", "CO-ORDS FEET"), "a.pcf:3: UNITS-CO-ORDS is 'FEET', but it must be MM,"),
        (WHOLE.replace("UNITS-BORE MM\n", ""), "a.pcf:1: the file does not state UNITS-BORE"),
        *((WHOLE.replace("1000", bad), "a.pcf:7: END-POINT needs three") for bad in ("nan", "1,5", "1_0", "1O")),
        (WHOLE.replace("1000", "1e300"), "a.pcf:7: '1e300 0 0 200' is not a plausible place"),
        *((pipeline(pipe(bore=bad)), f"a.pcf:6: the bore '{bad}' is not") for bad in ("219.1", "0", "x", "-200")),
        (WHOLE.replace("1000 0 0 200", "1000 0 0"), "a.pcf:7: this END-POINT has no bore"),
        (pipeline(record("PIPE", "END-POINT 0 0 0 200")), "a.pcf:5: this PIPE has 1 point but needs 2"),
        (pipeline(record("VALVE", "SKEY VB**")), "a.pcf:5: this VALVE has 0 points but needs 1"),
        (pipeline(pipe(), pipe(2, 3).removeprefix("PIPE")), "a.pcf:5: this PIPE has 4 end points"),
        (WHOLE + "ITEM-CODE B\nMATERIALS\nITEM-CODE A\nDESCRIPTION a\nITEM-CODE B\n", "a.pcf:5: MATERIALS has no"),
        (WHOLE + "PIP", "a.pcf:9: the file is cut short in this line"),
        (pipeline(pipe(bore=150, code=""))[:-2], "a.pcf:7: the file is cut short in this line"),
        (WHOLE + "    ITEM-CODE P1\n    ITEM-DESCRIPTION Pi", "a.pcf:10: the file is cut short in this line"),
        (WHOLE + "    MATERIAL-IDENTIFIER 3\n", "a.pcf:5: MATERIALS has no MATERIAL-IDENTIFIER '3'"),
    ],
)
def test_a_fault_is_an_error_with_its_place(text, error):
    assert [found[: len(error)] for found in errors(text)] == [error]


def test_a_whole_file_needs_no_line_break_at_its_end():
    assert errors(WHOLE.rstrip()) == []


@pytest.mark.parametrize(
    ("text", "size", "schedule", "wall", "material"),
    [
        ("Pipe,ASME B36.10,ASTM A106 Gr.B,BE,Seamless,, S-40, Undefined", 8, "40", None, "carbon steel"),
        (
            '2 1/2" Sch80S, Pipe BE ASME B36.19M smls ASTM A312 GR TP316L',
            2.5,
            "80S",
            None,
            "austenitic stainless steel",
        ),
        ("PIPE SEAMLESS, XS, ASTM A333-6, PE", 1, "XS", None, "carbon steel"),
        ("Pipe sch. 40 STD", 4, "40", None, None),
        ("Rohr 168,3x7,1 P235GH", 6, None, 0.0071, "carbon steel"),
        ("Pipe, WT 6.3 mm, 6 x 4, HDPE", 6, None, 0.0063, "plastic"),
        ('PIPE 0.5" WALL', 20, None, 0.0127, None),
        ('Pipe 8" x 0.250"', 8, None, 0.00635, None),
        ("Pipe 8.625 x 0.148", 8, None, 0.0037592, None),
        ('Pipe 8" x 3.76 mm x 6 m', 8, None, 0.00376, None),
        ("Pipe 219.1 OD x 3.76 WT", 8, None, 0.00376, None),
        ("Pipe 200NB x 3.2 THK", 8, None, 0.0032, None),
        ("Pipe, thickness 3.0 mm, lining thickness 2 mm", 8, None, 0.003, None),
        ("Pipe, 60.3 mm, 3.91mm, CA 1.5 mm", 2, None, 0.00391, None),
        ("Pipe, Sch 40, 1.5 mm", 8, "40", None, None),
        ("Pipe DN200 t=3.2", 8, None, "unrecognised", None),
        ("Pipe, Sch 45, CS, PP lined", 6, "unrecognised", None, "unrecognised"),
        ("Pipe S-10S or S-40S", 6, "unrecognised", None, None),
    ],
)
def test_what_a_description_says(text, size, schedule, wall, material):
    materials = load_ruleset("iso-15665:2003").vocabularies["materials"]
    entries = schedule_in(text), wall_in(text, size), material_in(text, materials)
    assert [entry and (entry.value or entry.state) for entry in entries] == [schedule, pytest.approx(wall), material]


KEYWORDS = {"PIPE": "pipe", "FLANGE": "flange", "VALVE": "valve", "COUPLING": "fitting"}
SIZES = {50: 2, 100: 4, 300: 12}
CHOICES = [*KEYWORDS], [*SIZES], ["C100", "C50", ""]
components = st.lists(st.tuples(st.tuples(*map(st.sampled_from, CHOICES)), st.integers(1, 20)), min_size=1, max_size=8)
EXTRAS = ("COMPONENT-ATTRIBUTE3 50", "ITEM-DESCRIPTION", "PAINTING-SPEC UNDEFINED", "CUT-PIECE-LENGTH 9", "! note", "")


def written(parts, extra):
    texts, start = [], 0
    for (keyword, bore, code), length in parts:
        texts.append(inline(keyword, start, start + length, extra, bore=bore, code=code))
        start += length
    return pipeline(*texts)


@given(
    components,
    st.sampled_from(EXTRAS),
    st.sampled_from(["", " ", "\t", "        "]),
    st.sampled_from(["\n", "\r\n", "\r", " \n\n"]),
    st.sampled_from([str.upper, str.lower, str.title]),
)
def test_every_layout_gives_the_components_that_were_written(parts, extra, indent, line_end, case):
    text = case(written(parts, extra)).replace("    ", indent).replace("\n", line_end)
    one = read(text)
    assert one.problems == one.unknown_records == ()
    assert [(facts.type, facts.size, facts.insulation.upper()) for facts in one.facts] == [
        (KEYWORDS[keyword], SIZES[bore], code) for (keyword, bore, code), _ in parts
    ]
    assert lengths_of(Pieces([one])).tolist() == pytest.approx([length for _, length in parts])
    lines = re.split("\r\n|\r|\n", text)
    assert [lines[number - 1].strip().upper() for number in one.lines] == [part[0][0] for part in parts]


@given(components, st.data())
def test_damage_gives_a_located_error_or_a_model_and_never_a_crash(parts, data):
    text = written(parts, "")
    start = data.draw(st.integers(0, len(text)))
    damaged = text[:start] + data.draw(st.text(max_size=5)) + text[start + data.draw(st.integers(0, 80)) :]
    assert all(re.match(r"a\.pcf:\d+: ", error) for error in errors(damaged))


@given(components, st.data())
def test_a_file_with_a_table_of_materials_is_refused_wherever_it_is_cut_before_the_table(parts, data):
    text = pipeline(pipe(-1, 0, "MATERIAL-IDENTIFIER 1"))
    rest = written(parts, "").removeprefix(pipeline()) + "MATERIALS\n"
    assert errors(text + rest + "MATERIAL-IDENTIFIER 1\n") == []
    assert errors(text + rest[: data.draw(st.integers(0, len(rest)))])
