"""Numbers as people type them, with or without a unit."""

import math
import re
import unicodedata
from contextvars import ContextVar
from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

# The unit system of the file being validated.
UNITS: ContextVar[str] = ContextVar("units", default="SI")

_INCH, _LBF, _KGF = 25.4, 4.4482216152605, 9.80665
_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1e3, "in": _INCH, "inch": _INCH, "inches": _INCH, '"': _INCH}
_LENGTHS |= dict.fromkeys(("ft", "foot", "feet", "'"), 12 * _INCH)
_FORCES = {"n": 1.0, "kn": 1e3, "mn": 1e6, "kgf": _KGF, "kg": _KGF, "tonf": 1e3 * _KGF, "tf": 1e3 * _KGF}
_FORCES |= dict.fromkeys(("lb", "lbf", "lbs"), _LBF) | dict.fromkeys(("kip", "kips", "k"), 1e3 * _LBF)
_PAIRS = [(f, length, F, L) for f, F in _FORCES.items() for length, L in _LENGTHS.items() if length.isalpha()]
_MOMENTS = {name: F * L for f, length, F, L in _PAIRS for name in (f + length, length + f) if name != "mn"}
_PCF = _LBF / (12 * _INCH) ** 3
# Each kind's units, in N and mm, by their spelling in lower case with no separators.
_SIZES: dict[str, dict[str, float]] = {
    "length": _LENGTHS,
    "area": {f"{name}2": size**2 for name, size in _LENGTHS.items()},
    "force": _FORCES,
    "line load": {f"{f}/{length}": F / L for f, length, F, L in _PAIRS} | {"plf": _LBF / 304.8, "klf": _LBF / 0.3048},
    "moment": _MOMENTS,
    "stiffness": _MOMENTS | {f"{name}/rad": size for name, size in _MOMENTS.items()},
    "line torque": {
        f"{name}/{length}": size / _LENGTHS[length] for name, size in _MOMENTS.items() for length in ("m", "ft")
    },
    "stress": {f"{f}/{length}2": F / L**2 for f, length, F, L in _PAIRS}
    | {"kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2},
    "unit weight": {f"{f}/{length}3": F / L**3 for f, length, F, L in _PAIRS} | {"pcf": _PCF},
    "number": {"": 1.0, "°": 1.0, "deg": 1.0},
}
_SIZES["density"] = _SIZES["unit weight"]
_SIZES["area load"] = _SIZES["stress"] | {"pa": 1e-6, "psf": _LBF / 304.8**2, "ksf": 1e3 * _LBF / 304.8**2}
_SIZES["percentage"] = {"": 1.0, "%": 1.0}
BARE = {
    "length": {"SI": "mm", "US": "in"},
    "area": {"SI": "mm2", "US": "in2"},
    "force": {"SI": "kN", "US": "kip"},
    "line load": {"SI": "kN/m", "US": "kip/ft"},
    "moment": {"SI": "kN·m", "US": "kip·ft"},
    "stiffness": {"SI": "kN·m/rad", "US": "kip·ft/rad"},
    "line torque": {"SI": "kN·m/m", "US": "kip·ft/ft"},
    "stress": {"SI": "MPa", "US": "psi"},
    "unit weight": {"SI": "kN/m3", "US": "pcf"},
    "density": {"SI": "kg/m3", "US": "pcf"},
    "area load": {"SI": "kN/m2", "US": "psf"},
    "number": {"SI": "", "US": ""},
    "percentage": {"SI": "%", "US": "%"},
}

_LOOKALIKES = str.maketrans(
    "−–‐‑’′‘”″“٫٬،", "----'''\"\"\".,,", "\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u061c\ufeff"
)
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.I)
_AMOUNT = re.compile(r"([-+]?[.,]?\d[\d., ]*(?:e[-+]?\d+)?)(.*)", re.I)
_INCHES = r"(?:(\d+(?:\.\d+)?)(?:[ -](\d+)/([1-9]\d*))?|(\d+)/([1-9]\d*)) ?(?:\"|''|in)"
_FEET_AND_INCHES = re.compile(rf"(-?)(?:(\d+) ?(?:'|ft)[ -]{{0,3}})?{_INCHES}", re.I)
# Drawings leave the inch mark off 20'-6 and 1 1/2.
_NO_INCH_MARK = re.compile(r"-?\d+ ?'[ -]{0,3}\d{1,2}(?:\.\d+|[ -]\d/[248])?")
_BARE_FRACTION = re.compile(r"(?:\d+[ -])?[1357]/[248]")


class Refused(ValueError):
    """A value that cannot be accepted; `path` leads to it from the model being validated."""

    def __init__(self, cause: str, cure: str, *path: str | int) -> None:
        super().__init__(f"{cause}; {cure}")
        self.cause, self.cure, self.path = cause, cure, path


def tidy(text: str) -> str:
    """Plain digits, signs and single spaces, whatever keyboard the text came from."""
    if not text.isascii():
        text = re.sub("(?<=\\d)(?=[¼½¾⅛⅜⅝⅞])", " ", text.replace("٬", " ").translate(_LOOKALIKES))
        text = "".join(str(unicodedata.decimal(c, c)) for c in unicodedata.normalize("NFKC", text)).replace("⁄", "/")
    return " ".join(text.split())


def parse_number(text: str, decimal: str = "") -> float:
    """`decimal` is the file's decimal sign, if the file shows which it is."""
    digits = text.strip()
    if re.fullmatch(r"[-+]?\d{1,3}( \d{3})+([.,]\d+)?", digits):
        digits = digits.replace(" ", "").replace(",", ".")
    grouped = re.fullmatch(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", digits)
    if grouped and (grouped[1] != decimal if decimal else grouped[1] == ","):
        whole, part = (
            digits.replace(grouped[1], ""),
            digits.replace(grouped[1], decimal or ".").rstrip("0").rstrip(",."),
        )
        raise Refused(f"{digits} is ambiguous: it may mean {whole} or {part}", "write it with no thousands separator")
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+\.\d*|[-+]?\d{1,3}(,\d{3}){2,}", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+,\d*", digits):
        digits = digits.replace(".", "")
    digits = digits.replace(",", ".")
    if not _PLAIN.fullmatch(digits) or not math.isfinite(float(digits)):
        raise Refused(f"{text.strip()[:40]!r} is not a finite number", "write a number such as 300 or 7.5")
    return float(digits)


def unit_size(kind: str, unit: str, units: str) -> float:
    """How many of the file's bare units make one of this unit."""
    sizes = _SIZES[kind]
    spelt, bare = (re.sub(r"[\s*·⋅.^()\[\]-]", "", tidy(name).lower()) for name in (unit, BARE[kind][units]))
    if spelt not in sizes:
        plain = kind in ("number", "percentage")
        cure = "leave it out" if plain else f"use {BARE[kind]['SI']}, {BARE[kind]['US']} or the like"
        raise Refused(f"{unit[:40]!r} is not a unit of {kind}", cure)
    return sizes[spelt] / sizes[bare]


def parse_quantity(value: Any, kind: str, units: str, bare: float = 1.0, decimal: str = "") -> float:
    """In the file's bare units. `bare` scales a number that has no unit of its own."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise Refused(f"a {kind} is needed here", "write a number, with a unit if you like")
    if not isinstance(value, str):
        if not -1e300 < value < 1e300:
            raise Refused("this is not a finite number", "write a number such as 300 or 7.5")
        return _clean(value * bare)
    text = tidy(value[:100])
    if kind == "length" and _NO_INCH_MARK.fullmatch(text):
        text += '"'
    if kind == "length" and (match := _FEET_AND_INCHES.fullmatch(text)):
        sign, feet, inches, over, under, over_alone, under_alone = match.groups()
        total = (
            12 * float(feet or 0)
            + float(inches or 0)
            + float(over or over_alone or 0) / float(under or under_alone or 1)
        )
        return _clean((-total if sign else total) * unit_size(kind, "in", units))
    if kind == "length" and units == "US" and bare == 1 and _BARE_FRACTION.fullmatch(text):
        return parse_quantity(f'{text}"', kind, units)
    match = _AMOUNT.fullmatch(text) if len(value) <= 100 else None
    if not match:
        raise Refused(
            f"{text[:40]!r} is not a finite number", "write a number such as 300 or 7.5, with a unit if you like"
        )
    return _clean(parse_number(match[1], decimal) * (unit_size(kind, match[2], units) if match[2].strip() else bare))


def _clean(value: float) -> float:
    # Twelve figures undo the rounding of a conversion, so that 7.1 m is exactly 7100 mm.
    return float(f"{value:.12g}")


def quantity(kind: str, low: float, high: float, or_zero: bool = False) -> Any:
    """A field's validator. `low` and `high` are what any real beam lies between, in SI bare units."""
    scale = {units: unit_size(kind, BARE[kind]["SI"], units) for units in ("SI", "US")}
    bounds = {units: (low * size, high * size) for units, size in scale.items()}

    def validate(value: Any) -> float:
        units = UNITS.get()
        least, most = bounds[units]
        if type(value) in (int, float) and least <= value <= most:
            return float(value)
        plain = type(value) is str and len(value) < 16 and _PLAIN.fullmatch(value)
        number = float(value) if plain else parse_quantity(value, kind, units)
        if not (least <= number <= most or (or_zero and number == 0)):
            unit = BARE[kind][units]
            cure = f"give a value from {float(f'{least:.4g}'):.10g} to {float(f'{most:.5g}'):.10g}" + (
                f"; a bare number is read as {unit}" if unit else ""
            )
            raise Refused(f"{number:g} {unit}".strip() + " is not a value that a beam could have here", cure)
        return number

    return PlainValidator(validate, json_schema_input_type=float | str)


def _count(value: Any, least: int = 1) -> int:
    number = value if type(value) is int else parse_quantity(value, "number", "SI")
    if not least <= number <= 200 or number != int(number):
        cure = f"give a whole number from {least} to 200"
        raise Refused(f"{str(value)[:20]} is not a count that a beam could have", cure)
    return int(number)


_WHOLE = WithJsonSchema({"type": ["integer", "string"]})
Count = Annotated[int, PlainValidator(_count), _WHOLE]
CountOrZero = Annotated[int, PlainValidator(lambda value: _count(value, 0)), _WHOLE]
Position = Annotated[float, quantity("length", -1e7, 1e7)]
Length = Annotated[float, quantity("length", 5, 1e5, or_zero=True)]
# Nothing can be placed closer, and a smaller number was meant in centimetres.
Spacing = Annotated[float, quantity("length", 36, 5000)]
Width = Annotated[float, quantity("length", 50, 2e4)]
Depth = Annotated[float, quantity("length", 75, 1e4)]
YieldStrength = Annotated[float, quantity("stress", 150, 1400)]
Force = Annotated[float, quantity("force", -1e5, 1e5)]
LineLoad = Annotated[float, quantity("line load", -1e4, 1e4)]
Moment = Annotated[float, quantity("moment", -1e6, 1e6)]
# A number below 1 was meant as a fraction.
Percentage = Annotated[float, quantity("percentage", 1, 100, or_zero=True)]
