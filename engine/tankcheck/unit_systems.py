"""Which unit a value is displayed in, for a reader of US or of SI units."""

import math
from typing import Literal

from .units import Unit, unit

System = Literal["us", "si"]

_PAIRS = [
    ("ft", "m"),
    ("in", "mm"),
    ("in**2", "mm**2"),
    ("ft**2", "m**2"),
    ("ft**3", "m**3"),
    ("lbf", "kN"),
    ("lbf/ft", "kN/m"),
    ("lbf/in", "N/mm"),
    ("lbf*ft", "kN*m"),
    ("psi", "MPa"),
    ("lbf/ft**2", "kPa"),
    ("lbf/ft**3", "kN/m**3"),
    ("mph", "m/s"),
    ("degF", "degC"),
    ("in/year", "mm/year"),
    ("lb", "kg"),
    ("in**3", "cm**3"),
    ("lb/ft**3", "kg/m**3"),
    ("ft/s**2", "m/s**2"),
    ("delta_degF", "delta_degC"),
]
"""A US unit and an SI unit, each of which is shown for the other."""
_ONLY_TO_SI = {"kip": "kN", "ksi": "MPa", "kip*ft": "kN*m", "ozf/in**2": "kPa", "oil_barrel": "m**3"}
_ONLY_TO_US = {"N": "lbf", "kPa": "psi", "GPa": "ksi", "bar": "psi", "N*m": "lbf*ft", "tonne": "lb", "tonne*m": "lb*ft"}
_TO_SI = dict(_PAIRS) | _ONLY_TO_SI
_TO_US = {si: us for us, si in _PAIRS} | _ONLY_TO_US
_US_LENGTHS = ("ft", "in", "yd", "thou")
_SMALL_PRESSURE = 2e5  # Pa: below this a value is a gas or liquid pressure, which nobody reads in MPa
_LARGE_AREA = 1.0  # m²


def system_of(length: Unit) -> System:
    """The system that a unit of length belongs to."""
    return "us" if length.text in _US_LENGTHS else "si"


def display_unit(declared: Unit, system: System, size: float = math.inf) -> Unit:
    """The counterpart of a unit in `system`, or itself if it has none. `size` is a value's magnitude in base units."""
    counterparts = _TO_US if system == "us" else _TO_SI
    text = counterparts.get(declared.text)
    if text is None:
        return declared
    if text == "mm**2" and _LARGE_AREA < size < math.inf:
        return unit("m**2")
    if text == "MPa" and size < _SMALL_PRESSURE:
        return unit("kPa")
    return unit(text)
