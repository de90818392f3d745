"""Dimensions, the two unit systems, and constants such as `0.17 MPa^0.5`.

Rules run in N, mm and MPa, or in lb, in and psi. Density is a dimension of its own.
"""

import math
import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

SYSTEMS = ("SI", "US")
_LARGEST_POWER = 24


class Dimension(NamedTuple):
    """Powers of the base dimensions."""

    length: float = 0
    force: float = 0
    density: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        """This dimension times `other` to a power."""
        powers = [a + b * power for a, b in zip(self, other, strict=True)]
        if not all(abs(p) <= _LARGEST_POWER for p in powers):
            raise ValueError("the power is too large for a unit")
        return Dimension(*(int(p) if p == int(p) else float(Fraction(p).limit_denominator(1000)) for p in powers))

    def __str__(self) -> str:
        for name, dimension in DIMENSIONS.items():
            if dimension == self:
                return name
        return _product(self, ("stress", "length", "density"), "*")


NUMBER, LENGTH, FORCE, DENSITY = Dimension(), Dimension(length=1), Dimension(force=1), Dimension(density=1)
AREA, STRESS, MOMENT, LINE_LOAD = Dimension(2), Dimension(-2, 1), Dimension(1, 1), Dimension(-1, 1)
DIMENSIONS = {
    "number": NUMBER,
    "length": LENGTH,
    "area": AREA,
    "stress": STRESS,
    "force": FORCE,
    "moment": MOMENT,
    "density": DENSITY,
    "force/length": LINE_LOAD,
}

_INCH, _POUND, _PCF = 25.4, 4.4482216152605, 16.018463373960138
# Each unit's dimension, its own system, and its size in that system's inside units.
_UNITS = {
    "mm": (LENGTH, "SI", 1.0),
    "cm": (LENGTH, "SI", 10.0),
    "m": (LENGTH, "SI", 1e3),
    "N": (FORCE, "SI", 1.0),
    "kN": (FORCE, "SI", 1e3),
    "kPa": (STRESS, "SI", 1e-3),
    "MPa": (STRESS, "SI", 1.0),
    "GPa": (STRESS, "SI", 1e3),
    "kg/m3": (DENSITY, "SI", 1.0),
    "in": (LENGTH, "US", 1.0),
    "ft": (LENGTH, "US", 12.0),
    "lb": (FORCE, "US", 1.0),
    "kip": (FORCE, "US", 1e3),
    "psi": (STRESS, "US", 1.0),
    "ksi": (STRESS, "US", 1e3),
    "pcf": (DENSITY, "US", 1.0),
}
_REPORT_UNITS = {
    "SI": {AREA: ("mm²", 1.0), FORCE: ("kN", 1e3), MOMENT: ("kN·m", 1e6), LINE_LOAD: ("kN/m", 1.0)},
    "US": {AREA: ("in²", 1.0), FORCE: ("kip", 1e3), MOMENT: ("kip·ft", 12e3), LINE_LOAD: ("kip/ft", 1e3 / 12)},
}
_BASE_UNITS = {"SI": ("MPa", "mm", "kg/m³"), "US": ("psi", "in", "pcf")}

_DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_AMOUNT = re.compile(rf"\s*([-+]?(?:{_DECIMAL}|inf\b))(?:\s*/\s*({_DECIMAL}))?\s*", re.ASCII)
_FACTOR = re.compile(r"\s*([*·/]?)\s*(kg/m3|[A-Za-z]+)([234]?)(?:\^(-?\d+(?:\.\d+)?))?\s*", re.ASCII)


class Quantity(NamedTuple):
    """A value in the inside units of each system."""

    dimension: Dimension
    values: dict[str, float]


@cache
def parse_dimension(text: str) -> Dimension:
    """From text such as `area/length` or `stress^0.5`."""
    dimension = NUMBER
    for name, power in _factors(text):
        if name not in DIMENSIONS:
            raise ValueError(f"{name!r} is not a dimension")
        dimension = dimension.times(DIMENSIONS[name], power)
    return dimension


def parse_quantity(text: str | float) -> Quantity:
    """From text such as `40/3 psi^0.5`, or a plain number. Raises ValueError."""
    text = str(text)
    match = _AMOUNT.match(text) if len(text) <= 100 else None
    if not match or (match[2] and not float(match[2])):
        raise ValueError(f"{text[:40]!r} is not a number with a unit")
    amount = float(match[1]) / float(match[2] or 1)
    dimension, values = NUMBER, dict.fromkeys(SYSTEMS, amount)
    for name, power in _factors(text[match.end() :]):
        if name not in _UNITS:
            raise ValueError(f"{name!r} is not a unit; the units are {', '.join(_UNITS)}")
        base, home, size = _UNITS[name]
        dimension = dimension.times(base, power)
        for system in SYSTEMS:
            values[system] *= convert(size, base, home, system) ** power
    if not all(math.isfinite(v) or (math.isinf(v) and "inf" in match[1]) for v in values.values()):
        raise ValueError(f"{text!r} is too large")
    return Quantity(dimension, values)


def convert(value: float, dimension: Dimension, source: str, target: str) -> float:
    """Between the inside units of two systems."""
    if source == target:
        return value
    factor = _INCH**dimension.length * _POUND**dimension.force * _PCF**dimension.density
    return value * factor if target == "SI" else value / factor


@cache
def report_unit(dimension: Dimension, system: str) -> tuple[str, float]:
    """The unit that reports use, and its size in inside units."""
    return _REPORT_UNITS[system].get(dimension) or (_product(dimension, _BASE_UNITS[system], " "), 1.0)


def figure(value: float, figures: int = 4) -> str:
    """A number as an engineer writes it: a few figures, or whole units."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    return f"{value:.0f}" if 10**figures <= abs(value) + 0.5 < 1e15 else f"{value + 0.0:.{figures}g}"


def _product(dimension: Dimension, names: tuple[str, str, str], sign: str) -> str:
    powers = (dimension.force, dimension.length + 2 * dimension.force, dimension.density)
    return sign.join(n if p == 1 else f"{n}^{p:g}" for n, p in zip(names, powers, strict=True) if p)


def _factors(text: str) -> list[tuple[str, float]]:
    text = text.replace("²", "2").replace("³", "3")
    factors, position = [], 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match:
            raise ValueError(f"cannot read the unit {text[:40]!r}")
        sign, name, digit, power = match.groups()
        exponent = float(digit or 1) * float(power or 1) * (-1 if sign == "/" else 1)
        if abs(exponent) > _LARGEST_POWER:
            raise ValueError("the power is too large for a unit")
        factors.append((name, exponent))
        position = match.end()
    return factors


def systems_named(text: str) -> set[str]:
    """The systems whose units a valid quantity is written in."""
    match = _AMOUNT.match(text)
    return {_UNITS[name][1] for name, _ in _factors(text[match.end() :])} if match else set()
