"""The shorthand of a schedule: 2-D25, 4L-D10@150, 0.3ln."""

import re
from typing import NamedTuple

from beamcheck.kb.model import parse_size
from beamcheck.kb.model.quantities import Refused, parse_number, tidy
from beamcheck.kb.model.sizes import DIAMETER_SIGNS

NONE = ("", "-", "--", "—", "0", "none", "nil", "n/a")
_SIZE = rf"((?:[{DIAMETER_SIGNS}#]|NO\.?)\d{{1,2}}(?:\.\d)?)"
_BARS = re.compile(rf"(\d{{1,3}})[-X×*]?{_SIZE}")
_LEGS = r"(?:(\d{1,2})(?:L|LEGS?)?[-X×*]?)?"
_STIRRUPS = re.compile(rf"{_LEGS}{_SIZE}(?:@|/|AT|-)(.+?)(?:C/C|O\.?C\.?)?")
_HANGERS = re.compile(rf"(\d{{1,3}})[-X×*]?(?:(?<=[-X×*])(\d{{1,2}})L-?)?{_SIZE}")
_DATE = re.compile(r"\d{1,4}[-/.]\d{1,2}([-/.]\d{1,4})?|\d{1,2}-[A-Z]{3}(-\d+)?|[A-Z]{3}-\d{1,2}")
DATE_CURE = "format the cell as text, and write the bars with their sign, such as 3-#8 or 3-D25"


class Bars(NamedTuple):
    number: int
    size: str
    layer: int


def is_none(text: str) -> bool:
    return tidy(text).lower() in NONE


def _packed(text: str) -> str:
    return tidy(text[:200]).upper().replace(" ", "")


def parse_bars(text: str, units: str) -> list[Bars]:
    """Terms join with +, and a / starts the next layer."""
    if is_none(text):
        return []
    packed = _packed(text)
    if _DATE.fullmatch(packed):
        raise Refused(
            f"{text[:40]!r} is ambiguous: it has no sign for the size, and Excel may read it as a date", DATE_CURE
        )
    bars: dict[tuple[str, int], int] = {}
    for layer, terms in enumerate(packed.split("/"), start=1):
        for term in terms.split("+"):
            match = _BARS.fullmatch(term)
            if not match or not int(match[1]):
                raise Refused(f"{text[:40]!r} is not a set of bars", "write 2-D25, 3-#8 or 2T20+1T16")
            key = (parse_size(match[2], units).name, layer)
            bars[key] = bars.get(key, 0) + int(match[1])
    return [Bars(number, size, layer) for (size, layer), number in bars.items()]


def parse_stirrups(text: str, units: str) -> tuple[int, str, str]:
    """Legs, size, and the spacing as written."""
    match = _STIRRUPS.fullmatch(re.sub(r"^[^@]*", lambda head: head[0].replace(" ", ""), tidy(text[:200]).upper()))
    if not match:
        raise Refused(f"{text[:40]!r} is not a run of stirrups", "write D10@150, #3@6 or 4L-D10@150")
    return int(match[1] or 2), parse_size(match[2], units).name, match[3]


def parse_hangers(text: str, units: str, legs: int) -> dict[str, object]:
    match = _HANGERS.fullmatch(_packed(text))
    if not match:
        raise Refused(f"{text[:40]!r} is not a set of hangers", "write 6-D10, or 6-2L-D10 to give the legs")
    return {"size": parse_size(match[3], units).name, "legs": int(match[2] or legs), "count": int(match[1])}


def share_of_span(text: str) -> float | None:
    """The share in 0.3ln, ln/4 or 2ln/3; None if the text does not speak of ln."""
    packed = _packed(text)
    if "LN" not in packed:
        return None
    match = re.fullmatch(r"(?:([\d.,]+)[*X×]?)?LN(?:/([\d.,]+))?", packed)
    over = parse_number(match[2] or "1") if match else 0.0
    if not match or not over:
        raise Refused(f"{text[:40]!r} is not a share of the clear span", "write 0.3ln or ln/4")
    return parse_number(match[1] or "1") / over
