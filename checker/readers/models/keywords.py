"""The keywords of the Piping Component File format."""

import re
from typing import NamedTuple

# The types of component. A ruleset's table of types has a row for each.
PIPE, BEND, TEE, REDUCER, FLANGE, VALVE, FITTING = "pipe", "bend", "tee", "reducer", "flange", "valve", "fitting"
GASKET, SUPPORT, OTHER = "gasket", "support", "other"


class Shape(NamedTuple):
    """A component has at least this many `points` with a bore. If it `turns`, its way leads through its centre."""

    type: str
    points: int
    turns: bool = False


def _each(keywords: str, shape: Shape) -> dict[str, Shape]:
    return dict.fromkeys(keywords.split(), shape)


def _variants(keyword: str, of_type: str) -> dict[str, Shape]:
    turning = (f"{keyword}-{variant}" for variant in ("ANGLE", "3WAY", "4WAY", "MULTIWAY", "TEE"))
    straight = f"{keyword} {keyword}-OFFSET {keyword}-RETURN"
    return _each(straight, Shape(of_type, 1)) | dict.fromkeys(turning, Shape(of_type, 1, turns=True))


COMPONENTS = {
    **_each("PIPE PIPE-FIXED PIPE-BLOCK-FIXED PIPE-BLOCK-VARIABLE", Shape(PIPE, 2)),
    **_each("BEND BEND-TEED ELBOW ELBOW-REDUCING ELBOW-TEED", Shape(BEND, 2, turns=True)),
    **_each("TEE CROSS Y-PIECE-FITTING Y-PIECE-FABRICATED", Shape(TEE, 3, turns=True)),
    **_each("TEE-SET-ON TEE-STUB CROSS-SET-ON CROSS-STUB", Shape(TEE, 1, turns=True)),
    **_each("REDUCER-CONCENTRIC REDUCER-ECCENTRIC REDUCER-CONCENTRIC-TEED REDUCER-ECCENTRIC-TEED", Shape(REDUCER, 2)),
    **_each("FLANGE FLANGE-REDUCING-CONCENTRIC FLANGE-REDUCING-ECCENTRIC", Shape(FLANGE, 2)),
    **_each("FLANGE-BLIND LAPJOINT-RING", Shape(FLANGE, 1)),
    **_each("CAP CONNECTOR COUPLING ELBOLET LAPJOINT-STUBEND MISC-HYGIENIC MULTI-PORT-COMPONENT", Shape(FITTING, 1)),
    **_each("LAPJOINT-STUB-END NOZZLE OLET SAFETY-DISC UNION", Shape(FITTING, 1)),
    **_variants("VALVE", VALVE),
    **_variants("FILTER", FITTING),
    **_variants("INSTRUMENT", FITTING),
    **_variants("MISC-COMPONENT", FITTING),
    **_variants("TRAP", FITTING),
    "GASKET": Shape(GASKET, 0),
    "SUPPORT": Shape(SUPPORT, 0),
}
ACCESSORIES = ("GASKET", "SUPPORT")
UNKNOWN_SHAPE = Shape(OTHER, 0)

# The symbol key tells a control, hand, motor, solenoid or relief valve from any other instrument.
VALVE_SYMBOL = re.compile(r"[CHMS][VA34]|R[VA]|XA")
FLANGED_SPOOL = "FPFL"
# The angle of a return bend, in hundredths of a degree or in degrees.
HALF_TURN = re.compile(r"180(00)?(\.0*)?")

# These records are known, and hold nothing that is insulated on its own.
WITHOUT_INSULATION = frozenset(
    """
    BOLT CLAMP GAP INSTRUMENT-BALLOON INSTRUMENT-DIAL INSTRUMENT-EXTERNAL NUT PENETRATION-PLATE REINFORCEMENT-PAD WELD
    """.split()  # noqa: SIM905 (a list would take a line for each)
)
INFORMATION = re.compile(
    r"ADDITIONAL-ITEM|BIP-IDENTIFIER|END-CONNECTION-.+|END-POSITION-.+|FLOW-ARROW|(FLOOR|INSULATION|WALL)-SYMBOL"
    r"|INDUCTION-(START|END)|ISO-SPLIT-POINT|ISOGEN-FILES|LOCATION-POINT|MESSAGE(-.+)?|REFERENCE-DIMENSION|TAP-CONNECTION"
)

PIPELINE, MATERIALS, CONNECTION = "PIPELINE-REFERENCE", "MATERIALS", "END-CONNECTION-PIPELINE"
END, CENTRE, PLACE = "END-POINT", "CENTRE-POINT", "CO-ORDS"
BRANCHES = ("BRANCH1-POINT", "BRANCH2-POINT")
BORE_UNIT, COORDINATE_UNIT = "UNITS-BORE", "UNITS-CO-ORDS"
ITEM_CODE, IDENTIFIER = "ITEM-CODE", "MATERIAL-IDENTIFIER"
DESCRIPTIONS = ("ITEM-DESCRIPTION", "DESCRIPTION")
INSULATION, INSULATION_CODE, CONTINUATION, SYMBOL = "INSULATION", "INSULATION-SPEC", "CONTINUATION", "SKEY"
ANGLE = "ANGLE"

READ_ATTRIBUTES = frozenset(
    (END, CENTRE, PLACE, *BRANCHES, BORE_UNIT, COORDINATE_UNIT, ITEM_CODE, IDENTIFIER, *DESCRIPTIONS)
) | {INSULATION, INSULATION_CODE, CONTINUATION, SYMBOL, ANGLE}
# Numbered attributes mean something else in each exporter, so they are never read.
OTHER_ATTRIBUTES = re.compile(
    r"(.+-)?ATTRIBUTE\d+|.+-(SPEC\d*|DIRECTION|IDENTIFIER|ITEM)|(BOLT|DATE|UNITS|WELD)-.+|AREA|BEND-RADIUS|CATEGORY"
    r"|CONNECTION-REFERENCE|CUT-PIECE-LENGTH|DIRECTION|FLANGE-LEFT-LOOSE|FLOW|LINE-ID|MATERIAL-LIST|NAME|PLANT-AREA"
    r"|REPEAT-PART-NUMBER|REVISION|START-CO-ORDS|STATUS|TAG|TEXT|TRACING|UCI|UID|UNDIMENSIONED|WEIGHT"
)
PIPELINE_ATTRIBUTES = re.compile(r"ATTRIBUTE\d+|.+-SPEC\d*|AREA|DATE-.+|PROJECT-IDENTIFIER|REVISION|START-CO-ORDS")
