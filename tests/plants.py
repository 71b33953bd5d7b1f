"""Synthetic systems and lines for the tests of `design`."""

from pathlib import Path

import yaml

import checker

DEFAULTS = {
    "service": "ambient",
    "pipe": {"schedule": "STD", "material": "CS"},
    "seal": {"thickness": "3 mm", "width": "50 mm"},
}
# More than class C2 asks in every octave, and more than B2 and A2 too.
GOOD_LOSS = {125: -3, 250: 6, 500: 17, 1000: 28, 2000: 38, 4000: 43, 8000: 46}


def system(thickness, sheet, **changes):
    """Rock wool of 100 kg/m3 under stainless steel, both in mm. `changes` are laid over each group."""
    porous = {"material": "rock wool", "density": "100 kg/m3", "flow_resistivity": "45 kPa s/m2"}
    porous |= {"thickness": f"{thickness} mm", "stiffness": f"{80 / thickness:.3f} MN/m3"}
    groups = {"porous": porous, "cladding": {"material": "stainless steel", "thickness": f"{sheet} mm"}}
    return groups | {key: groups[key] | value if key in groups else value for key, value in changes.items()}


SYSTEMS = {"A50": system(50, 0.6), "B100": system(100, 0.8), "C100": system(100, 1.0), "C-heavy": system(100, 1.3)}
SLIM = system(60, 0.8, tested={"outside_diameter": "323.9 mm", "insertion_loss": GOOD_LOSS})


def line(letter=None, size=6, **fields):
    return ({"class": letter} if letter else {}) | {"pipe": {"size": f"NPS {size}"}} | fields


def noise(level, **fields):
    """A control valve, against 85 dB(A). Up to NPS 10, the classes take off about 14, 16 and 22 dB (Table 4)."""
    return {"source": "control valve", "level": f"{level} dB(A)", "limit": "85 dB(A)"} | fields


def save(name, document):
    Path(name).write_text(yaml.safe_dump(document, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return name


def plant(*lines, systems=SYSTEMS, defaults=DEFAULTS, **sections):
    numbered = [{"id": f"L{number}", **one} for number, one in enumerate(lines, 1)]
    return {"kind": "insulation-spec", "defaults": defaults, "systems": systems, **sections, "lines": numbered}


def project(systems=SYSTEMS, defaults=DEFAULTS, **keys):
    save("acoustilint.yaml", {"defaults": defaults, "systems": systems, **keys})


def designed(*lines, minimise=None, max_systems=None, ruleset=None, **sections):
    """It writes into the working folder."""
    name = save("lines.yaml", plant(*lines, **sections))
    return checker.design(name, ruleset, minimise=minimise, max_systems=max_systems)


def answers(design):
    return [(one.verdict, one.needed_class, one.system) for one in design.lines]
