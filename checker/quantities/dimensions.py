"""Physical dimensions, and their names in messages."""

BASES = ("length", "mass", "time", "temperature", "level", "angle")

Dimension = tuple[float, ...]


def dimension(**powers: float) -> Dimension:
    return tuple(float(powers.get(base, 0)) for base in BASES)


def product(left: Dimension, right: Dimension) -> Dimension:
    return tuple(round(a + b, 6) for a, b in zip(left, right, strict=True))


def power(base: Dimension, exponent: float) -> Dimension:
    return tuple(round(a * exponent, 6) + 0.0 for a in base)


PLAIN = dimension()
LENGTH = dimension(length=1)
LEVEL = dimension(level=1)
FREQUENCY = dimension(time=-1)
TEMPERATURE = dimension(temperature=1)

# Each named dimension, with its coherent unit.
_NAMED = {
    PLAIN: ("plain number", ""),
    LENGTH: ("length", "m"),
    LEVEL: ("level", "dB"),
    FREQUENCY: ("frequency", "Hz"),
    TEMPERATURE: ("temperature", "K"),
    dimension(mass=1): ("mass", "kg"),
    dimension(time=1): ("time", "s"),
    dimension(angle=1): ("angle", "°"),
    dimension(length=2): ("area", "m2"),
    dimension(length=3): ("volume", "m3"),
    dimension(length=1, time=-1): ("speed", "m/s"),
    dimension(length=3, time=-1): ("flow rate", "m3/s"),
    dimension(mass=1, time=-1): ("mass flow", "kg/s"),
    dimension(mass=1, length=-2): ("mass per area", "kg/m2"),
    dimension(mass=1, length=-3): ("density", "kg/m3"),
    dimension(mass=1, length=1, time=-2): ("force", "N"),
    dimension(mass=1, length=-1, time=-2): ("pressure", "Pa"),
    dimension(mass=1, length=2, time=-2): ("energy", "J"),
    dimension(mass=1, length=2, time=-3): ("power", "W"),
    dimension(mass=1, time=-2): ("spring stiffness", "N/m"),
    dimension(mass=1, length=-2, time=-2): ("stiffness per area", "N/m3"),
    dimension(mass=1, length=-2, time=-1): ("flow resistance", "Pa s/m"),
    dimension(mass=1, length=-3, time=-1): ("flow resistivity", "Pa s/m2"),
    dimension(mass=-1, time=1): ("mobility", "m/(N s)"),
}


def name_of(of: Dimension) -> str:
    """The dimension with its article: "a length", "an area"."""
    name = _NAMED[of][0] if of in _NAMED else f"quantity in {coherent_unit(of)}"
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"


def coherent_unit(of: Dimension) -> str:
    """The spelling of the unit in which values of this dimension are held."""
    if of in _NAMED:
        return _NAMED[of][1]
    symbols = zip(("m", "kg", "s", "K", "dB", "°"), of, strict=True)
    return " ".join(symbol if exponent == 1 else f"{symbol}^{exponent:g}" for symbol, exponent in symbols if exponent)
