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
# Other ways to write the sign of a diameter. %%C is how a drawing program stores it.
_ROUND_WORDS = re.compile(r"%%C|Ф|(?<![A-Z])DIA\b\.?")
_NUMBER = r"\d{1,2}(?:\.\d)?"
_SIGN_FIRST = rf"(?:[SU]?HD|DB|RB|HA|NO\.?|[DTYHRN#]|{_ROUND}){_NUMBER}(?:MM)?"
# Without a sign before it, the size must be set apart from the count.
_SIZE = rf"({_SIGN_FIRST}|(?<![\d.]){_NUMBER}(?:MM{_ROUND}?|{_ROUND}(?:MM)?|M))"
_BARS = re.compile(rf"(\d{{1,3}})(?:NOS\.?|PCS\.?)?[-X×*]?{_SIZE}")
_LEGS = r"(?:(\d{1,2})(-?LEGGED|-?LEGS?|L)?[-X×*]?)??"
_STIRRUPS = re.compile(rf"{_LEGS}(?:E\.?(?={_ROUND}))?{_SIZE}(@|C?/|AT|-|:|,|;)(.+)")
_LEGS_AFTER = re.compile(r"(?:[ ,(]+(?=\d+ ?L)| ?\((?=\d+\)))(\d{1,2}) ?(?:L|LEGS?|LEGGED)?\)?$")
_PER_METRE = re.compile(rf"(\d{{1,2}})[-X×*]?{_SIZE}/M['’]?")
# 6-D22 4/2 is six bars, four of them in the first layer.
_BY_LAYER = re.compile(rf"(\d{{1,2}}) ?-? ?{_SIZE}(?: \(?|\()(\d{{1,2}}(?:/\d{{1,2}})+)\)?")
# Words that set terms apart as + does.
_AND = re.compile(r" ?& ?|[,;] ?(?=\d+ ?-? ?[A-Z#ØΦ⌀∅])|(?<=[A-Z#ØΦ⌀∅]\d\d) (?=\d+-?[A-Z#ØΦ⌀∅]+\d)")
_HANGERS = re.compile(rf"(\d{{1,3}})[-X×*]?(?:(?<=[-X×*])(\d{{1,2}})L-?)?{_SIZE}")
_DATE = re.compile(r"\d{1,4}[-/.]\d{1,2}([-/.]\d{1,4})?|\d{1,2}-[A-Z]{3}(-\d+)?|[A-Z]{3}-\d{1,2}")
_INCHES = re.compile(
    rf"{_ROUND} ?(?:(1[ -]?)?([1357])/([248])(?![\d.])(?![-X×*]? ?[A-Z#ØΦ⌀∅])(?: ?(?:\"|''))?|1 ?(?:\"|''))"
)
_EACH_FACE = re.compile(r"[ ,(]*(?:E[./]?[FS]\.?|(?:EACH |EA\.? |PER |/ ?)(?:FACE|SIDE))\)?$")
_NAMED = re.compile(r"(?<=\d) (?:STIRRUPS?|STIRR?\.?|TIES)(?= ?(?:@|AT ))| MAX\.?$")
_EACH_END = re.compile(r"[ ,]+(?:E\.?E\.?|(?:FROM )?(?:EACH|EA\.?) END)$")
_SPACINGS = re.compile(r"([\d.,]+ ?[A-Z\"]*) ?/ ?([\d.,]+ ?[A-Z\"]*)(?: ?/ ?\1)?")
# A number with its unit, or feet and inches with a fraction.
_ONE_SPACING = re.compile(r"[-+]?[\d.,][\d., ]*[A-Z.\"']*|\d[-\d./ 'FT]*(?:\"|''|IN)")
_STEP = re.compile(r"(?:(\d{1,3})|REST[OE]?|RTO|R|REM(?:AINDER)?|BAL(?:ANCE)?)\.? ?(?:@|AT) ?(.+)")
# The nominal diameters of the Canadian sizes, in mm.
_CANADIAN = {10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7, 45: 43.7, 55: 56.4}
# Up to 25, the Japanese and Korean sizes are the ASTM ones.
_JIS = {f"{n}": f"No.{n}" for n in (13, 16, 19, 22, 25)} | {"10": "#3", "29": "D28.6", "32": "D31.8", "35": "D34.9"}
# More hoops than this in one set are not drawn, so a greater count is one of legs.
_MOST_HOOPS = 3
# From the first of these counts up, 6T10@100 may be six stirrups. Past the second, it can be nothing else.
_FEWEST_IN_A_RUN, _MOST_LEGS = 5, 12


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
    # How many stirrups the run has, where the cell begins with that.
    number: int | None = None


@lru_cache(maxsize=4096)
def is_none(text: str) -> bool:
    return tidy(text).lower() in NONE


@lru_cache(maxsize=4096)
def _upper(text: str) -> str:
    """With sizes in inches as the ASTM bars that they are, since a / also starts a layer."""

    def numbered(match: re.Match[str]) -> str:
        eighths = 8 * bool(match[1]) + 8 * int(match[2]) // int(match[3]) if match[2] else 8
        return "D6.4" if eighths == 2 else f"NO.{ASTM[10][0] if eighths == 10 else eighths}"

    upper = _ROUND_WORDS.sub("Ø", tidy(text[:200]).upper())
    return _INCHES.sub(numbered, re.sub(r"\((\d{1,3})\)[ -]*(?=[^ -])", r"\1-", upper))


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


def _with_terms(upper: str) -> str:
    """With its terms joined by + and /, however they were set apart."""
    if match := _BY_LAYER.fullmatch(upper):
        counts = match[3].split("/")
        if sum(map(int, counts)) == int(match[1]):
            return "/".join(f"{count}-{match[2]}" for count in counts)
    return _AND.sub("+", upper)


def parse_bars(text: str, conventions: Conventions, layered: bool = False) -> list[Bars]:
    """Terms join with +, and a / starts the next layer. `layered` says that the cell is known to hold one layer."""
    if is_none(text):
        return []
    packed = _packed(_with_terms(_upper(text)))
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


def parse_stirrups(
    text: str, conventions: Conventions, length: Callable[[str], float], shortest: float = 0.0
) -> Stirrups | None:
    """`shortest` is the least length that a run of so many stirrups could be meant to fill."""
    if is_none(text):
        return None
    upper = _NAMED.sub("", _upper(text))
    if upper.count("@") > 1:
        # Counted spacings are taken from each face in any case.
        upper = re.sub(r"(?<=\d)-@", "@", _EACH_END.sub("", upper))
    legs_after = _LEGS_AFTER.search(upper)
    upper = re.sub(r" ?(?:C/C|O[./]?C\.?|C/E)$", "", upper[: legs_after.start()] if legs_after else upper)
    if upper.count("@") > 1 and ":" not in upper:
        upper = re.sub(r"(?<=[\dMØΦ⌀∅]) (?=\d+ ?@)", ":", upper, count=1)
    upper = re.sub(r"^[^@:]*", lambda head: head[0].replace(" ", ""), upper)
    if (match := _PER_METRE.fullmatch(upper)) and int(match[1]):
        upper = f"{match[2]}@{1000 / int(match[1]):.1f} MM"
    match = _STIRRUPS.fullmatch(upper)
    unknown = Refused(f"{text[:40]!r} is not a run of stirrups", "write D10@150, #3@6 or 4L-D10@150")
    if not match:
        raise unknown
    stirrups, rest = Stirrups(2, size_name(match[3], conventions, main=False), None), match[5].strip()
    if "@" in rest or match[4] in ":,;":
        stirrups = _counted(stirrups, rest, length)
    elif pair := _SPACINGS.fullmatch(rest):
        unit = "" if pair[1][-1] not in "0123456789" else pair[2].lstrip("0123456789.,")
        stirrups = stirrups._replace(spacing=length(pair[2]), end_spacing=length(pair[1] + unit))
    elif _ONE_SPACING.fullmatch(rest):
        stirrups = stirrups._replace(spacing=length(rest))
    else:
        raise unknown
    if match[1] and not match[2] and not legs_after:
        return _with_count(stirrups, int(match[1]), text, conventions, shortest)
    if legs_after and not match[2] and int(match[1] or 0) > max(int(legs_after[1]), _FEWEST_IN_A_RUN - 1):
        stirrups = stirrups._replace(number=int(match[1]))
    return stirrups._replace(legs=int(legs_after[1] if legs_after else match[1] or 2))


def _with_count(stirrups: Stirrups, count: int, text: str, conventions: Conventions, shortest: float) -> Stirrups:
    """A bare count before the size is of legs, of hoops in a set, or of the stirrups in the run."""
    sense = conventions.settled.get("stirrup_count")
    if not sense and count <= _MOST_HOOPS:
        sense = conventions.sense("stirrup_count", text)
    elif not sense and count > _MOST_LEGS:
        sense = "number"
    elif not sense and count >= _FEWEST_IN_A_RUN and count * (stirrups.spacing or 0.0) >= shortest:
        sense = conventions.sense("stirrup_number", text)
    if sense == "number":
        return stirrups._replace(number=count)
    return stirrups._replace(legs=count * 2 if sense == "hoops" else count)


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
