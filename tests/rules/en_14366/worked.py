"""A synthetic waste-water test, with its answers worked in plain arithmetic."""

from math import log10

import pytest

import checker

A_WEIGHTS = {
    50: -30.2, 63: -26.2, 80: -22.5, 100: -19.1, 125: -16.1, 160: -13.4, 200: -10.9, 250: -8.6, 315: -6.6, 400: -4.8,
    500: -3.2, 630: -1.9, 800: -0.8, 1000: 0, 1250: 0.6, 1600: 1.0, 2000: 1.2, 2500: 1.3, 3150: 1.2, 4000: 1.0,
    5000: 0.5,
}  # fmt: skip
BANDS = list(A_WEIGHTS)
MOBILITY = "m/(N s)"


def flat(value, unit=None, *, lowest=50, highest=5000, at=None):
    spectrum = {band: value for band in BANDS if lowest <= band <= highest} | (at or {})
    return spectrum | {"unit": unit} if unit else spectrum


def added(*levels):
    return 10 * log10(sum(10 ** (level / 10) for level in levels))


def less(total, part):
    return 10 * log10(10 ** (total / 10) - 10 ** (part / 10))


def weighted(level, bands=BANDS):
    return added(*(level + A_WEIGHTS[band] for band in bands))


def levels(room=50, wall=60, free=(90, 93)):
    return {
        "sound_pressure": flat(room),
        "background": flat(10),
        "wall_velocity": flat(wall),
        "wall_background": flat(10),
        "free_velocity": [flat(level) for level in free],
    }


def contact(mobility, installed, radiated, velocity):
    calibration = {"installed_power": flat(installed), "radiated_power": flat(radiated), "velocity": flat(velocity)}
    return {"velocity_difference": "1 dB", "mobility": flat(mobility, MOBILITY), "calibration": calibration}


# The measured test, worked through.
TOTAL = 50 - 10 * log10(2) + 10 * log10(0.16 * 50 / 10) + 4  # (1a), (1b)
WALL_POWER = added(80, 83) + 60 - added(90, 91)  # (2)
FORCE = WALL_POWER - 10 * log10((1e-5 + 3e-5) / 2)  # (3), (4)
STRUCTURE_BORNE = added(70, 68) + WALL_POWER - added(80, 83)  # (5)
AIRBORNE = less(TOTAL, STRUCTURE_BORNE)  # (1c)
FREE = added(90, 93)  # (6)
SOURCE_MOBILITY = (10 ** ((FREE - FORCE) / 10) * 1e-6) ** 0.5  # (7)

# The same with the lining: 8 dB less in a room of 1.6 s, 3 dB less on the wall and 5 dB less on the clamps.
LINED_AIRBORNE = less(42 - 10 * log10(1.6) + 10 * log10(0.8) + 4, STRUCTURE_BORNE - 3)
LINED_MOBILITY = SOURCE_MOBILITY * 10 ** (-2 / 20)


def installed(force, source, receiver=1e-3, real_part=1e-3):
    return force + 10 * log10(real_part * source**2 / (source**2 + receiver**2))


def results(document, subject="t/a", verdict="pass"):
    result = checker.check_data(document)
    assert result.verdict == verdict, [*result.errors, *(finding.message for finding in result.findings)]
    return {name: value.value for each in result.subjects if each.id == subject for name, value in each.values.items()}


def everywhere(value, bands=BANDS):
    return pytest.approx({str(band): value for band in bands})


def marked(flags):
    return [int(band) for band, flag in flags.items() if flag]


def missing(document):
    result = checker.check_data(document)
    assert result.verdict == "incomplete", result.errors
    return {field for finding in result.findings for field in finding.missing}


def failing(document):
    return {
        (finding.rule, finding.level) for finding in checker.check_data(document).findings if finding.outcome == "fail"
    }
