"""The shorthand of a schedule's sizes, lengths and materials: 300 x 550, 0.3ln, 2h, C30, Grade 60, t/m."""

import re
from functools import lru_cache
from typing import NamedTuple

from beamcheck.kb.model.quantities import Refused, parse_number, parse_quantity, tidy, unit_size
from beamcheck.kb.readers.schedule.conventions import Conventions
from beamcheck.kb.readers.tables import metric_tons

_SIZE = re.compile(r"\(?([\d.,]+) ?([A-Z\"]*?) ?[X×*/Х] ?([\d.,]+) ?([A-Z\"]*)\)?")
# Feet and inches, fractions, and letters that say which is the width: 1'-2" x 2'-0", 14 1/2"W x 24"D.
_SIZE_IN_INCHES = re.compile(r"(\d[-\d./'\" ]*?) ?([WDH]?) ?[X×] ?(\d[-\d./'\" ]*?) ?([WDH]?)")
_SPECIFICATION = re.compile(r"^(?:ASTM )?A[ -]?(?:615|706)M?[ ,-]*(?=G)")
_STRESS = re.compile(r"\d[\d.,]* ?(?:PSI|KSI|MPA)")
_SHARE = re.compile(r"(?:([\d.,]+)[*X×]?)?(LN|L|H)(?:/([\d.,]+))?")
_CONCRETE = re.compile(r"(C|M|K|FCU|F'?C'?)[ =-]{0,3}(\d[\d.,]*)(?:/(\d+))?(.*)")
_STEEL = re.compile(r"(GRADE|GR?\.?|FY[TSV]?|FE|SD|H[RP]B|[BS])[ =-]{0,3}(\d[\d.,]*)(?:[A-EW]\b)?(.*)")
# The metric grade of each inch-pound grade, in MPa.
_GRADES = {40: 280, 50: 350, 60: 420, 75: 520, 80: 550, 100: 690}
# A cylinder crushes at about this share of a cube's strength.
_CYLINDER_PER_CUBE = 0.8
# No web is so few millimetres wide, nor so few centimetres.
_NOT_MILLIMETRES, _NOT_CENTIMETRES = 100, 5
# No beam is so many centimetres wide or deep.
_MOST_CENTIMETRES = 300


class Share(NamedTuple):
    factor: float
    # LN, L or H.
    of: str


@lru_cache(maxsize=1024)
def share_in(text: str) -> Share | None:
    """The share in 0.3ln, L/4 or 2h; None for any other length."""
    packed = tidy(text[:200]).upper().replace(" ", "")
    match = _SHARE.fullmatch(packed)
    over = parse_number(match[3] or "1") if match else 0.0
    if match and over:
        return Share(parse_number(match[1] or "1") / over, match[2])
    if match or "LN" in packed:
        raise Refused(f"{text[:40]!r} is not a share of the clear span", "write 0.3ln, ln/4 or 2h")
    return None


def parse_section(text: str, units: str, scale: float | None) -> tuple[float, float, str]:
    """The two sizes in the order written, and the unit that was inferred for them, if any."""
    upper = tidy(text[:100]).upper()
    if units == "US" and (match := _SIZE_IN_INCHES.fullmatch(upper)):
        first, second = (parse_quantity(part, "length", units, scale or 1.0) for part in match.group(1, 3))
        return first, second, ""
    match = _SIZE.fullmatch(upper)
    if not match:
        raise Refused(f"{text[:40]!r} is not a size", "write the width and the depth, such as 300 x 550")
    unit, inferred = match[4] or match[2], ""
    if units == "SI" and not unit and scale is None:
        least, greatest = sorted((parse_number(match[1]), parse_number(match[3])))
        if least < _NOT_MILLIMETRES and greatest >= _MOST_CENTIMETRES:
            raise Refused(f"{text[:40]!r} is a size neither in millimetres nor in centimetres", "add its unit")
        unit = inferred = "m" if least < _NOT_CENTIMETRES else "cm" if least < _NOT_MILLIMETRES else ""
    first, second = (
        parse_quantity(f"{number} {own or unit}", "length", units, scale or 1.0)
        for number, own in (match.group(1, 2), match.group(3, 4))
    )
    return first, second, inferred


def lettered_order(text: str) -> str | None:
    """Which comes first, in a size that says so itself, as 24"D x 14"W does."""
    match = _SIZE_IN_INCHES.fullmatch(tidy(text[:100]).upper())
    if not match or not (match[2] or match[4]):
        return None
    if match[2] and match[4] and (match[2] == "W") == (match[4] == "W"):
        raise Refused(f"{text[:40]!r} is not a width and a depth", 'write 14"W x 24"D')
    return "width_first" if match[2] == "W" or match[4] in ("D", "H") else "depth_first"


def without_thousands(text: str) -> str:
    """No material is as weak as 4 psi, so the comma of 4,000 psi is no decimal sign."""
    return re.sub(r"^(\d{1,3}),(\d{3})(?=(?: ?psi)?$)", r"\1\2", tidy(text), flags=re.I)


def is_upright(text: str) -> bool | None:
    """Whether a size's first number is the smaller; None for a square, or for what is no size."""
    try:
        first, second, _ = parse_section(text, "US", 1.0)
    except Refused:
        return None
    return None if first == second else first < second


def concrete_strength(text: str, header: str, conventions: Conventions) -> tuple[str, float]:
    """A grade such as C30, C30/37 or M25 as a stress, and the share of it that a cylinder reaches."""
    upper = re.sub(r"^GRADE(?=\W*\d\d$)", "C", tidy(text[:100]).upper())
    match = _CONCRETE.fullmatch(upper)
    if not match:
        # The header may say what the cell does not.
        grade = conventions.units == "SI" and re.search("grade|fck", header, re.I) and re.fullmatch(r"\d\d", upper)
        cube = re.search("fcu|cube", header, re.I) or (grade and conventions.sense("concrete_grade", text) == "cube")
        return text, _CYLINDER_PER_CUBE if cube else 1.0
    sign, number, paired, unit = match.groups()
    cube_grade = sign == "C" and not paired and not unit.strip() and conventions.sense("concrete_grade", text) == "cube"
    unit = unit.strip() or {"C": "MPa", "M": "MPa", "K": "kgf/cm2"}.get(sign, "")
    return f"{number} {unit}", _CYLINDER_PER_CUBE if cube_grade or sign in ("M", "K", "FCU") else 1.0


def steel_strength(text: str, units: str) -> str:
    """A grade such as Grade 60, Fy414 or B500 as a stress. Anything else is left as it is."""
    match = _STEEL.fullmatch(_SPECIFICATION.sub("", tidy(text[:100]).upper()))
    if not match:
        return text
    if match[1].startswith("FY") or match[3].strip():
        return f"{match[2]} {match[3]}"
    grade = parse_number(match[2])
    if match[1].startswith("G") and grade in _GRADES:
        return f"{_GRADES[int(grade)]} MPa" if units == "SI" else f"{grade:g} ksi"
    return f"{grade:g} MPa"


def split_materials(text: str) -> dict[str, str]:
    """C28; Fy414; Fy276 gives fc, fy and fyt. A second steel is that of the stirrups."""
    parts: dict[str, str] = {}
    for term in filter(
        None,
        map(
            str.strip,
            re.split(r"[;|+]|(?<=[IA]) ?[,/] ?(?=\d)|[,/] ?(?=[A-Z][A-Z'.= ]*\d{2})", tidy(text[:200]).upper()),
        ),
    ):
        stirrups = "fy" in parts or re.match("FY[TSV]", term)
        # Bare stresses stand in the order of the columns that they give.
        bare = _STRESS.fullmatch(term)
        steel = bare or _STEEL.fullmatch(_SPECIFICATION.sub("", term))
        concrete = _CONCRETE.fullmatch(term) or (bare and not parts)
        name = "fc" if concrete else ("fyt" if stirrups else "fy") if steel else ""
        if not name or name in parts:
            raise Refused(f"{text[:40]!r} is not a set of materials", "write C28; Fy420; Fyt280")
        parts[name] = term
    return parts


def is_unit(text: str, *kinds: str) -> bool:
    def fits(kind: str) -> bool:
        try:
            return bool(unit_size(kind, metric_tons(text, "SI"), "SI"))
        except Refused:
            return False

    return bool(text) and any(map(fits, kinds or ("length", "stress", "line load", "stiffness", "density", "force")))
