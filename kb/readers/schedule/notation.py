"""The shorthand of a schedule's steel: 2-D25, 3Ø3/4", 4L-D10@150, T12@200 EF."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from beamcheck.kb.model import parse_size
from beamcheck.kb.model.quantities import Refused, tidy
from beamcheck.kb.model.sizes import ASTM
from beamcheck.kb.readers.schedule.conventions import Conventions
from beamcheck.kb.readers.tables import key_of

NONE = ("", "-", "--", "—", "0", "none", "nil", "n/a")
DATE_CURE = "format the cell as text, and write the bars with their sign, such as 3-#8 or 3-D25"
_ROUND = "[ØΦ⌀∅]"
_NUMBER = r"\d{1,2}(?:\.\d)?"
_SIGN_FIRST = rf"(?:[SU]?HD|DB|RB|HA|NO\.?|[DTYHRN#]|{_ROUND}){_NUMBER}(?:MM)?"
# Without a sign before it, the size must be set apart from the count.
_SIZE = rf"({_SIGN_FIRST}|(?<![\d.]){_NUMBER}(?:MM{_ROUND}?|{_ROUND}(?:MM)?|M))"
_BARS = re.compile(rf"(\d{{1,3}})(?:NOS\.?|PCS\.?)?[-X×*]?{_SIZE}")
_LEGS = r"(?:(\d{1,2})(L|LEGS?)?[-X×*]?)??"
_STIRRUPS = re.compile(rf"{_LEGS}{_SIZE}(@|/|AT|-|:|,|;)(.+)")
_LEGS_AFTER = re.compile(r"[ ,(]+(\d{1,2}) ?(?:L|LEGS?)\)?$")
_HANGERS = re.compile(rf"(\d{{1,3}})[-X×*]?(?:(?<=[-X×*])(\d{{1,2}})L-?)?{_SIZE}")
_DATE = re.compile(r"\d{1,4}[-/.]\d{1,2}([-/.]\d{1,4})?|\d{1,2}-[A-Z]{3}(-\d+)?|[A-Z]{3}-\d{1,2}")
_INCHES = re.compile(
    rf"{_ROUND} ?(?:(1[ -]?)?([1357])/([248])(?![\d.])(?![-X×*]? ?[A-Z#ØΦ⌀∅])(?: ?(?:\"|''))?|1 ?(?:\"|''))"
)
_EACH_FACE = re.compile(r"[ ,(]*(?:E[./]?[FS]\.?|EACH (?:FACE|SIDE)|PER (?:FACE|SIDE))\)?$")
_SPACINGS = re.compile(r"([\d.,]+ ?[A-Z\"]*) ?/ ?([\d.,]+ ?[A-Z\"]*)(?: ?/ ?\1)?")
_STEP = re.compile(r"(?:(\d{1,3})|REST[OE]?|RTO|R|REM(?:AINDER)?|BAL(?:ANCE)?)\.? ?(?:@|AT) ?(.+)")
# The nominal diameters of the Canadian sizes, in mm.
_CANADIAN = {10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7, 45: 43.7, 55: 56.4}
# Up to 25, the Japanese and Korean sizes are the ASTM ones.
_JIS = {f"{n}": f"No.{n}" for n in (13, 16, 19, 22, 25)} | {"10": "#3", "29": "D28.6", "32": "D31.8", "35": "D34.9"}
# More hoops than this in one set are not drawn, so a greater count is one of legs.
_MOST_HOOPS = 3


class Bars(NamedTuple):
    number: int
    size: str
    layer: int


class Stirrups(NamedTuple):
    legs: int
    size: str
    # The spacing throughout, or between the end zones; None if only counted stirrups are given.
    spacing: float | None
    # The spacing in end zones of a length that is given elsewhere.
    end_spacing: float | None = None
    # So many spaces of such a length, in order from each face.
    counted: tuple[tuple[int, float], ...] = ()


@lru_cache(maxsize=4096)
def is_none(text: str) -> bool:
    return tidy(text).lower() in NONE


@lru_cache(maxsize=4096)
def _upper(text: str) -> str:
    """With sizes in inches as the ASTM bars that they are, since a / also starts a layer."""

    def numbered(match: re.Match[str]) -> str:
        eighths = 8 * bool(match[1]) + 8 * int(match[2]) // int(match[3]) if match[2] else 8
        return "D6.4" if eighths == 2 else f"NO.{ASTM[10][0] if eighths == 10 else eighths}"

    return _INCHES.sub(numbered, re.sub(r"\((\d{1,3})\)[ -]*", r"\1-", tidy(text[:200]).upper()))


@lru_cache(maxsize=4096)
def _packed(text: str) -> str:
    return re.sub(r"(?<=\d) (?=\d)", "-", _upper(text)).replace(" ", "")


@lru_cache(maxsize=4096)
def is_plain(text: str) -> bool:
    """Whether any of the bars is a plain one."""
    return bool(re.search(r"(?<![A-Z])RB? ?\d|\dXRB?\d", _upper(text)))


@lru_cache(maxsize=4096)
def looks_like_steel(text: str) -> str:
    """Says "bars" or "stirrups" if the text is written as those are."""
    packed = _EACH_FACE.sub("", _upper(text)).replace(" ", "")
    if (
        _STIRRUPS.fullmatch(packed)
        and re.search(r"[@/]\.?\d|-\d{2,3}$", packed)
        and not re.search(r"/\d+-?[A-Z#]", packed)
    ):
        return "stirrups"
    return "bars" if any(_BARS.fullmatch(term) for term in re.split("[+/]", packed)) else ""


@lru_cache(maxsize=256)
def _parts_of_size(written: str) -> tuple[str, ...]:
    match = re.fullmatch(r"([^\d]*)(\d+(?:\.\d+)?)(MM.?|M|[^\d.]?(?:MM)?)", _packed(written))
    if not match:
        raise Refused(f"{written[:40]!r} is not a bar size", "write D10 or #3")
    return match.groups()


def size_name(written: str, conventions: Conventions, main: bool = True) -> str:
    """The size as a beam file has it. `main` is false for stirrups and ties."""
    sign, number, after = _parts_of_size(written)
    name = f"D{number}"
    if after == "M":
        if float(number) not in _CANADIAN:
            raise Refused(f"there is no Canadian bar {number}M", f"write {number}mm for a true diameter")
        name = f"D{_CANADIAN[int(float(number))]:g}"
    elif sign.startswith("NO"):
        name = f"No.{number}"
    elif sign == "#" and not after and conventions.sense("hash", f"#{number}") == "astm":
        name = f"#{number}"
        if number == "10" and conventions.units == "SI":
            large = main and conventions.ten_is_inch_pound()
            name = name if large is None else "No.32" if large else "No.10"
    elif number in _JIS and (sign.endswith("HD") or (sign == "D" and "d_bars" in conventions.settled)):
        name = _JIS[number] if conventions.sense("d_bars", f"{sign}{number}") == "jis" else name
    return parse_size(name, conventions.units).name


def parse_bars(text: str, conventions: Conventions, layered: bool = False) -> list[Bars]:
    """Terms join with +, and a / starts the next layer. `layered` says that the cell is known to hold one layer."""
    if is_none(text):
        return []
    packed = _packed(text)
    if _DATE.fullmatch(packed):
        raise Refused(
            f"{text[:40]!r} is ambiguous: it has no sign for the size, and Excel may read it as a date", DATE_CURE
        )
    if "+" in packed and "/" not in packed and not layered and conventions.sense("plus", text) == "layers":
        packed = packed.replace("+", "/")
    bars: dict[tuple[str, int], int] = {}
    for layer, terms in enumerate(packed.split("/"), start=1):
        for term in terms.split("+") if terms not in ("", "0", "-") else ():
            match = _BARS.fullmatch(term)
            if not match or not int(match[1]):
                raise Refused(f"{text[:40]!r} is not a set of bars", "write 2-D25, 3-#8 or 2T20+1T16")
            key = (size_name(match[2], conventions), layer)
            bars[key] = bars.get(key, 0) + int(match[1])
    return [Bars(number, size, layer) for (size, layer), number in bars.items()]


def bars_text(bars: list[Bars]) -> str:
    layers = range(1, max((term.layer for term in bars), default=1) + 1)
    return "/".join("+".join(f"{t.number}-{t.size}" for t in bars if t.layer == layer) or "0" for layer in layers)


def standard_hook(text: str) -> str | None:
    """A standard hook on a main bar is taken as the one of 90 degrees."""
    return None if is_none(text) else "90" if key_of(text) in ("std", "standard", "stdhook", "standardhook") else text


def is_on_each_face(text: str) -> bool:
    return bool(_EACH_FACE.search(_upper(text)))


def parse_side_bars(text: str, conventions: Conventions) -> list[Bars] | tuple[str, str]:
    """The bars on each side; or their size, and their spacing as written."""
    each = _EACH_FACE.sub("", _upper(text))
    spaced = re.fullmatch(rf"{_SIZE} ?[@-] ?(.+?)(?: ?C/C)?", each)
    return (size_name(spaced[1], conventions), spaced[2]) if spaced else parse_bars(each, conventions, layered=True)


def parse_stirrups(text: str, conventions: Conventions, length: Callable[[str], float]) -> Stirrups | None:
    if is_none(text):
        return None
    upper = _upper(text)
    legs_after = _LEGS_AFTER.search(upper)
    upper = re.sub(r" ?(?:C/C|O\.?C\.?|C/E)$", "", upper[: legs_after.start()] if legs_after else upper)
    upper = (
        re.sub(r"(?<=[\dMØΦ⌀∅]) (?=\d+ ?@)", ":", upper, count=1)
        if upper.count("@") > 1 and ":" not in upper
        else upper
    )
    match = _STIRRUPS.fullmatch(re.sub(r"^[^@:]*", lambda head: head[0].replace(" ", ""), upper))
    if not match:
        raise Refused(f"{text[:40]!r} is not a run of stirrups", "write D10@150, #3@6 or 4L-D10@150")
    legs, size, rest = int(match[1] or 2), size_name(match[3], conventions, main=False), match[5].strip()
    if legs_after:
        legs = int(legs_after[1])
    elif match[1] and not match[2] and (legs <= _MOST_HOOPS or "stirrup_count" in conventions.settled):
        legs *= 2 if conventions.sense("stirrup_count", text) == "hoops" else 1
    if "@" in rest or match[4] in ":,;":
        return _counted(Stirrups(legs, size, None), rest, length)
    if pair := _SPACINGS.fullmatch(rest):
        unit = "" if pair[1][-1] not in "0123456789" else pair[2].lstrip("0123456789.,")
        return Stirrups(legs, size, length(pair[2]), length(pair[1] + unit))
    return Stirrups(legs, size, length(rest))


def _counted(stirrups: Stirrups, text: str, length: Callable[[str], float]) -> Stirrups:
    for term in re.split(r"[,;+] ?(?=\d{1,3} ?@|[A-Z])| (?=\d{1,3} ?@|R[A-Z]*\.? ?@)", text):
        step = _STEP.fullmatch(term.strip(" ,;"))
        if not step or stirrups.spacing is not None or (step[1] and not int(step[1])):
            raise Refused(f"{text[:40]!r} is not a list of spacings", "write D10: 1@50, 6@100, rest@200")
        if step[1]:
            stirrups = stirrups._replace(counted=(*stirrups.counted, (int(step[1]), length(step[2]))))
        else:
            stirrups = stirrups._replace(spacing=length(step[2]))
    return stirrups


def parse_hangers(text: str, conventions: Conventions, legs: int) -> dict[str, object]:
    match = _HANGERS.fullmatch(_packed(text))
    if not match:
        raise Refused(f"{text[:40]!r} is not a set of hangers", "write 6-D10, or 6-2L-D10 to give the legs")
    return {"size": size_name(match[3], conventions, main=False), "legs": int(match[2] or legs), "count": int(match[1])}


def parse_ties(text: str, conventions: Conventions, length: Callable[[str], float]) -> dict[str, object]:
    """Without a count, they run the whole depth of the joint."""
    if is_none(text):
        return {"count": 0}
    head, _, spacing = _upper(text).partition("@")
    match = re.fullmatch(rf"(?:(\d{{1,3}})[-X×*])??(?:(\d{{1,2}})L-?)?{_SIZE}", head.replace(" ", ""))
    if not match or not spacing:
        raise Refused(f"{text[:40]!r} is not a set of ties", "write D10@100, 4L-D10@100, or 5-4L-D10@100 for five sets")
    ties = {
        "size": size_name(match[3], conventions, main=False),
        "legs": int(match[2] or 2),
        "spacing": length(spacing),
    }
    return ties | ({"count": int(match[1])} if match[1] else {})
