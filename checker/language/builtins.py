"""The built-in functions: what each takes, what it gives and what it does."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce
from typing import Literal, NamedTuple

import numpy as np

from checker.language import spectra, valves
from checker.language.arithmetic import add, calculate, rising
from checker.language.columns import Array, Column, Gap, merged, with_gaps
from checker.language.folds import to_energy, to_level
from checker.language.types import BOOLEAN, NUMBER, TEXT, Type
from checker.quantities import bands, pipe_sizes
from checker.quantities.dimensions import LENGTH, TEMPERATURE, dimension, power
from checker.quantities.units import DECIBEL, FLOAT_ERROR, HERTZ, coherent

LEVEL, FREQUENCY = Type("number", DECIBEL), Type("number", HERTZ)

_LENGTH, _KELVINS = Type("number", coherent(LENGTH)), Type("number", coherent(TEMPERATURE))
_MASS_FLOW, _PRESSURE, _DENSITY, _VOLUME_FLOW, _SPEED = (
    Type("number", coherent(dimension(mass=mass, length=length, time=time)))
    for mass, length, time in ((1, 0, -1), (1, -1, -2), (1, -3, 0), (0, 3, -1), (0, 1, -1))
)
_VALVE = "flow, p1, p2, density, kv, d, fl, fd, an, bore, wall, wall_density"
_OF_VALVE = (
    *(_MASS_FLOW, _PRESSURE, _PRESSURE, _DENSITY, _VOLUME_FLOW, _LENGTH),
    *(NUMBER, NUMBER, NUMBER, _LENGTH, _LENGTH, _DENSITY),
)

# A number that is followed by any unit but hertz, such as a flow rate, is no band.
_FREQUENCY = r"(?<![\w.])(\d{1,5}(?:\.\d{1,3})?)\s?(k(?:hz)?|hz)?(?!\w|\.\d|\s?(?:l/|db|mm|%))"
_BANDS_IN_TEXT = re.compile(
    rf"(?:\b(below|under|above|over|up to) )?{_FREQUENCY}"
    rf"(?: ?(?:up to|to|-|–|—|\.\.\.?|…) ?{_FREQUENCY}| and (below|above))?"
)

# What a parameter takes. A Type takes one value of it, or a spectrum of it if the Type is one.
#   "number"    a number of any dimension         "same"    the type of the first argument
#   "spectrum"  a spectrum of anything            "band"    a band centre, written out
Accepts = Type | Literal["number", "same", "spectrum", "band"]


class Builtin(NamedTuple):
    """One that is `elementwise` also takes spectra, and then gives one. With `more`, its last parameter repeats.

    One that gives a known result for an unknown condition says in `takes_unknown_as` what it takes that to be.
    """

    signature: str
    description: str
    accepts: tuple[Accepts, ...]
    gives: Type | Callable[[Type], Type]
    run: Callable[..., Column]
    elementwise: bool = False
    more: bool = False
    takes_unknown_as: bool | None = None


def _same(first: Type) -> Type:
    return first


def _single(first: Type) -> Type:
    return replace(first, spectrum=False)


def _each_band(of: Type) -> Type:
    return replace(of, spectrum=True)


def _each(operation: np.ufunc) -> Callable[..., Column]:
    return lambda *operands: reduce(partial(rising, operation), operands)


def _rounded(direction: Callable[[Array], Array], value: Column, step: Column) -> Column:
    return calculate(lambda number, size: direction(number / size) * size, value, step)


def _round_half_away(steps: Array) -> Array:
    rounded: Array = np.sign(steps) * np.floor(np.abs(steps) + 0.5 + FLOAT_ERROR)
    return rounded


def _series(series: bands.Bands, lowest: Column, highest: Column) -> Column:
    first, last = float(lowest.data[0, 0]), float(highest.data[0, 0])
    return spectra.centres(bands.between(series, first, last) or (first,))


def _standard_pipe(size: Column, schedule: Column | None = None) -> Column:
    sizes, codes = np.unique(size.data, return_inverse=True)
    if schedule is None:
        found = np.array([pipe_sizes.outside_diameter(nps) for nps in sizes.tolist()], float)[codes.reshape(-1, 1)]
    else:
        walls = [[pipe_sizes.wall_thickness(nps, name) for name in schedule.labels] for nps in sizes.tolist()]
        found = np.array(walls, float)[codes.reshape(-1, 1), schedule.data]
    result = with_gaps(Column(found), merged(size.gaps, schedule.gaps if schedule else {}))
    return with_gaps(result, {Gap(note="the pipe tables have no such pipe"): np.isnan(found) & ~result.unknown})


def _bands_named_in(text: str, centres: Array) -> Array:
    text = " ".join(text.lower().split())
    text = re.sub(r"\bbetween (\S+(?: k?hz)?) and ", r"\1 to ", text)
    # A decimal comma, a separator of thousands, and one "kHz" for a list such as "4 and 5 kHz".
    text = re.sub(r"(?<![\d.,])(\d),(\d\d?)(?= ?(?:k|l/))", r"\1.\2", text)
    text = re.sub(r"(?<![\d.,])(\d)[ ,](\d{3})\b", r"\1\2", text)
    text = re.sub(r"(?<![\w.])(\d(?:\.\d+)?)(?=(?:(?:, | and )\d(?:\.\d+)?){1,9} ?k)", r"\1k", text)
    named = np.full(centres.shape, bool(re.fullmatch(r"(all|every)( bands?)?\.?", text)))
    for before, first, first_unit, last, last_unit, after in _BANDS_IN_TEXT.findall(text):
        # In "4 to 5 kHz" the unit serves both ends, but not in "800 to 1 kHz".
        shares_unit = last and not first_unit and float(first) < float(last)
        low = float(first) * (1000 if "k" in (last_unit if shares_unit else first_unit) else 1)
        high = float(last) * (1000 if "k" in last_unit else 1) if last else low
        low, high = round(low, 3), round(high, 3)
        if before in ("below", "under"):
            named |= centres < low
        elif before in ("above", "over"):
            named |= centres > high
        elif before == "up to" or after == "below":
            named |= centres <= high
        else:
            named |= (centres >= low) & (centres <= (np.inf if after == "above" else high))
    return named


def _named_bands(text: Column, spectrum: Column) -> Column:
    centres = np.array(spectrum.bands or (np.nan,), float)
    marks = np.array([_bands_named_in(str(label), centres) for label in text.labels or ("",)])[text.data[:, 0]]
    return with_gaps(Column(marks, bands=spectrum.bands), text.gaps)


_ALL = (
    Builtin("abs(x)", "The magnitude", ("number",), _same, partial(calculate, np.abs), elementwise=True),
    Builtin(
        "sqrt(x)",
        "The square root",
        ("number",),
        lambda first: Type("number", coherent(power(first.unit.dimension, 0.5))),
        partial(calculate, np.sqrt),
        elementwise=True,
    ),
    Builtin("lg(x)", "The logarithm to base 10", (NUMBER,), NUMBER, partial(calculate, np.log10), elementwise=True),
    Builtin("ln(x)", "The natural logarithm", (NUMBER,), NUMBER, partial(calculate, np.log), elementwise=True),
    Builtin("decibels(ratio)", "10 lg of a ratio of energies", (NUMBER,), LEVEL, to_level, elementwise=True),
    Builtin("energy(level)", "The ratio of energies that a level is", (LEVEL,), NUMBER, to_energy, elementwise=True),
    *(
        Builtin(f"{name}(x, step)", words, ("number", "same"), _same, partial(_rounded, direction), elementwise=True)
        for name, words, direction in (
            ("round", "The nearest multiple of the step; halves go away from zero", _round_half_away),
            ("round_up", "The next multiple of the step at or above", lambda steps: np.ceil(steps - 1e-10)),
            ("round_down", "The next multiple of the step at or below", lambda steps: np.floor(steps + 1e-10)),
        )
    ),
    Builtin("min(a, b, ...)", "The least", ("number", "same"), _same, _each(np.minimum), elementwise=True, more=True),
    Builtin("max(a, b, ...)", "The most", ("number", "same"), _same, _each(np.maximum), elementwise=True, more=True),
    Builtin(
        "energy_sum(a, b, ...)",
        "Levels added as energy",
        (LEVEL, "same"),
        _same,
        lambda *levels: to_level(reduce(add, map(to_energy, levels))),
        elementwise=True,
        more=True,
    ),
    Builtin(
        "surely(condition)",
        "True where the condition is known to hold, and false where it is false or unknown",
        (BOOLEAN,),
        BOOLEAN,
        lambda condition: replace(condition, gaps={}),
        elementwise=True,
        takes_unknown_as=False,
    ),
    Builtin(
        "possibly(condition)",
        "False where the condition is known not to hold, and true where it is true or unknown",
        (BOOLEAN,),
        BOOLEAN,
        lambda condition: replace(condition, data=condition.data | condition.unknown, gaps={}),
        elementwise=True,
        takes_unknown_as=True,
    ),
    Builtin(
        "complete(x)",
        "True where the number, or every band of the spectrum, is known, and unknown for the same reasons elsewhere",
        ("number",),
        BOOLEAN,
        spectra.complete,
    ),
    Builtin("band(spectrum, frequency)", "The value in one band", ("spectrum", FREQUENCY), _single, spectra.band),
    Builtin("bands(spectrum, from, to)", "Its bands in a range", ("spectrum", "band", "band"), _same, spectra.bands),
    Builtin("at_bands(spectrum, other)", "Its values in the other's bands", ("spectrum",) * 2, _same, spectra.like),
    Builtin("frequencies(spectrum)", "Its band centres", ("spectrum",), _each_band(FREQUENCY), spectra.frequencies),
    *(
        Builtin(f"{name}(from, to)", words, ("band", "band"), _each_band(FREQUENCY), partial(_series, series))
        for name, words, series in (
            ("octave_bands", "The octave band centres in a range", bands.OCTAVES),
            ("third_bands", "The third-octave band centres in a range", bands.THIRDS),
        )
    ),
    Builtin(
        "only(spectrum, condition)",
        "The spectrum with the bands left out where the condition is false",
        ("spectrum", _each_band(BOOLEAN)),
        _same,
        spectra.only,
    ),
    Builtin("has_value(spectrum)", "False in bands left out", ("spectrum",), _each_band(BOOLEAN), spectra.has_value),
    Builtin("fill(spectrum, value)", "The value in bands left out", ("spectrum", "same"), _same, spectra.fill, True),
    *(
        Builtin(f"{name}(spectrum)", words, (_each_band(of),), _same, partial(spectra.by_octave, fold))
        for name, words, of, fold in (
            ("octave_sum", "Octave levels, as the energy sum of the thirds", LEVEL, "energy_sum"),
            ("octave_mean", "Octave levels, as the energy mean of the thirds", LEVEL, "energy_mean"),
            ("octave_any", "For each octave, whether any of its thirds is true", BOOLEAN, "any"),
        )
    ),
    Builtin(
        "band_list(condition)",
        "The bands where it holds, as text",
        (_each_band(BOOLEAN),),
        TEXT,
        spectra.band_list,
        takes_unknown_as=False,
    ),
    Builtin(
        "named_bands(text, spectrum)",
        'For each band of the spectrum, whether a text such as "50 to 80 Hz and 5 kHz" names it',
        (TEXT, "spectrum"),
        _each_band(BOOLEAN),
        _named_bands,
    ),
    Builtin(
        "curve_shift(spectrum, curve, step, allowed)",
        "The highest shift of the curve, in steps, at which the shortfalls below it sum to no more than allowed",
        ("number", "same", "same", "same"),
        _single,
        spectra.curve_shift,
    ),
    Builtin(
        "standard_outside_diameter(size)",
        "The outside diameter of standard pipe, by its NPS number",
        (NUMBER,),
        _LENGTH,
        _standard_pipe,
    ),
    Builtin(
        "standard_wall_thickness(size, schedule)",
        "The wall of standard pipe (ASME B36.10M and B36.19M)",
        (NUMBER, TEXT),
        _LENGTH,
        _standard_pipe,
    ),
    Builtin(
        f"iec_60534_8_3({_VALVE}, t1, mw, gamma, stp)",
        "The A-weighted level of a gas valve, with absolute pressures and no check of its range",
        (*_OF_VALVE, _KELVINS, NUMBER, NUMBER, NUMBER),
        LEVEL,
        valves.gas_noise,
    ),
    Builtin(
        f"iec_60534_8_4({_VALVE}, pv, c, xfz)",
        "The same for a liquid. An xfz of 0 asks for the method's own estimate",
        (*_OF_VALVE, _PRESSURE, _SPEED, NUMBER),
        LEVEL,
        valves.liquid_noise,
    ),
)

BUILTINS = {builtin.signature.partition("(")[0]: builtin for builtin in _ALL}
