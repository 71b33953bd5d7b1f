"""The noise of control valves, from the library fluids. The rulesets state the range in which it is used."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from checker.language.arithmetic import calculate
from checker.language.columns import Array, Column

_SECONDS_IN_AN_HOUR = 3600
# The air round the pipe and the speed of sound in its steel wall, in SI units, as in the library's examples.
_SURROUNDINGS = {"rho_air": 1.293, "c_air": 343.0, "c_pipe": 5000.0}
# The library's names for the arguments of the built-in functions, in their order.
_SHARED = ("m", "P1", "P2", "rho", "Kv", "d", "FL", "Fd", "An", "Di", "t_pipe", "rho_pipe")
_GAS = (*_SHARED, "T1", "MW", "gamma", "Stp")
_LIQUID = (*_SHARED, "Psat", "c", "xFz")


def gas_noise(*arguments: Column) -> Column:
    from fluids.control_valve import control_valve_noise_g_2011

    return _levels(control_valve_noise_g_2011, _GAS, arguments)


def liquid_noise(*arguments: Column) -> Column:
    from fluids.control_valve import control_valve_noise_l_2015

    # No valve has a ratio of 0, so that stands for the method's own estimate.
    return _levels(
        lambda **given: control_valve_noise_l_2015(**given | {"xFz": given["xFz"] or None}), _LIQUID, arguments
    )


def _levels(method: Callable[..., float], names: tuple[str, ...], arguments: tuple[Column, ...]) -> Column:
    """The library takes one valve at a time, so each distinct valve is worked out once."""

    def of_rows(*arrays: Array) -> Array:
        whole = np.stack(np.broadcast_arrays(*arrays), axis=-1)
        complete = np.isfinite(whole).all(axis=-1)
        valves, which = np.unique(whole[complete], axis=0, return_inverse=True)
        levels = np.full(complete.shape, np.nan)
        found = [_level(method, dict(zip(names, valve, strict=True))) for valve in valves.tolist()]
        levels[complete] = np.array(found, float)[which.reshape(-1)]
        return levels

    return calculate(of_rows, *arguments)


def _level(method: Callable[..., float], valve: dict[str, float]) -> float:
    """NaN where the method has no answer. A negative number to a power is complex, which gives the TypeError."""
    with suppress(ArithmeticError, ValueError, TypeError):
        return float(method(**valve | {"Kv": valve["Kv"] * _SECONDS_IN_AN_HOUR}, **_SURROUNDINGS))
    return np.nan
