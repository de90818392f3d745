"""Numbers with their units, as an engineer writes them in a calculation."""

import math
import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from beamcheck.engine.language.units import LENGTH, NUMBER, Dimension, figure, report_unit
from beamcheck.engine.language.values import Unknown, is_number

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_BASE = {"SI": ("N", "mm"), "US": ("lb", "in")}
_AREA_PER_LENGTH = {"SI": "mm²/mm", "US": "in²/in"}


def raised(power: float) -> str:
    return f"{power:g}".translate(_RAISED)


@cache
def unit_of(dimension: Dimension | None, system: str, per_length: bool = False) -> tuple[str, float]:
    """The unit and its size. A root of a unit is left out, as the standard leaves it out of its empirical terms."""
    dimension = dimension or NUMBER
    if per_length and dimension == LENGTH:
        return _AREA_PER_LENGTH[system], 1.0
    unit, size = report_unit(dimension, system)
    if "^" not in unit and " " not in unit:
        return unit, size
    if dimension.density or any(power != int(power) for power in dimension):
        return "", 1.0
    powers = list(zip(_BASE[system], (dimension.force, dimension.length), strict=True))
    above, below = (
        "·".join(name + (raised(p * sign) if p * sign > 1 else "") for name, p in powers if p * sign > 0)
        for sign in (1, -1)
    )
    return f"{above or 1}/{below}" if below else above, 1.0


@lru_cache(maxsize=4096)
def number(value: float, figures: int = 4) -> str:
    if abs(value) < 1e-10:
        return "0"
    text = f"{value:.{figures - 1}e}" if 1e7 <= abs(value) < math.inf else figure(value, figures)
    if "e" in text and (match := re.fullmatch(r"(.*?)\.?0*e([-+]\d+)", text)):
        text = f"{match[1]}×10{raised(int(match[2]))}"
    return text.replace("-", "−")


def feet_and_inches(inches: float) -> str:
    """To the nearest eighth of an inch."""
    feet, eighths = divmod(round(abs(inches) * 8), 96)
    whole, part = divmod(eighths, 8)
    sign = "−" if inches < 0 and (feet or eighths) else ""
    return f"{sign}{feet}'-{whole}{f' {Fraction(part, 8)}' if part else ''}\""


def position(x: float, system: str) -> str:
    return feet_and_inches(x) if system == "US" else f"{number(x)} mm"


def amount(value: Any, dimension: Dimension | None, system: str, figures: int = 4, per_length: bool = False) -> str:
    unit, size = unit_of(dimension, system, per_length)

    def one(value: float) -> str:
        return f"{number(value / size, figures)} {unit}".rstrip() if math.isfinite(value) else number(value)

    if not isinstance(value, Unknown):
        return one(value) if is_number(value) else "unknown"
    low, high = (is_number(end) and math.isfinite(end) for end in (value.low, value.high))
    if low and high:
        return f"{number(value.low / size, figures)} to {one(value.high)}"
    return f"at least {one(value.low)}" if low else f"at most {one(value.high)}" if high else "unknown"
