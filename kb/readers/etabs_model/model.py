"""Reads the members, walls and slabs of an ETABS model, and places them in space. Lengths are in mm."""

from cmath import rect
from dataclasses import dataclass, field
from math import radians

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb import limits
from beamcheck.kb.readers.etabs_model.combinations import purposes_of
from beamcheck.kb.readers.etabs_model.plan import NEAR
from beamcheck.kb.readers.etabs_model.properties import Library, Section
from beamcheck.kb.readers.etabs_model.records import (
    EXPORT_AGAIN,
    Properties,
    Record,
    Records,
    named,
    objects,
    read_records,
)
from beamcheck.kb.readers.forces.purposes import Purpose

# Insertion points that put a section's centre on its line, and those that put one of its sides there.
_CENTRED, _AT_A_SIDE = (5, 10, 11), (1, 3, 4, 6, 7, 9)
Point = tuple[complex, float]


@dataclass(eq=False)
class Member:
    """A beam, or any other line that is not a column."""

    label: str
    story: str
    at: Location
    ends: tuple[Point, Point]
    section: Section | None
    # Whether M3 is released at end I, and at end J.
    hinged: tuple[bool, bool] = (False, False)
    # Why it cannot be audited, if it cannot.
    fault: str = ""
    # It is straight and level, and so has a place on a beam line.
    level: bool = True
    # How far it is set down from its line, and whether it is set to one side of it.
    drop: float = 0.0
    aside: bool = False


@dataclass(eq=False)
class Upright:
    """One storey of a column or a wall."""

    kind: str
    label: str
    at: Location
    foot: Point
    head: Point
    section: Section
    # The direction of its depth in plan, and its size along and across that direction.
    axis: complex
    size: complex
    # Why its faces may not be where they seem, if they may not.
    doubt: str = ""


@dataclass
class Model:
    file: str
    library: Library
    purposes: dict[str, Purpose]
    notes: list[str]
    storeys: list[str] = field(default_factory=list)
    members: list[Member] = field(default_factory=list)
    uprights: list[Upright] = field(default_factory=list)
    # Points that are held vertically, and whether they are held against turning too.
    bearings: list[tuple[Point, bool, Location]] = field(default_factory=list)
    slabs: list[tuple[list[complex], float]] = field(default_factory=list)


def read_model(content: bytes, file: str) -> Model:
    records, notes = read_records(content, file)
    if len(assigned := records["LINEASSIGN"] + records["AREAASSIGN"]) > limits.MODEL_OBJECTS:
        cause = f"the model has over {limits.MODEL_OBJECTS:,} members, walls and slabs"
        raise InputError(assigned[limits.MODEL_OBJECTS].at, cause, "export some of its storeys at a time")
    model = Model(file, Library(records, file), purposes_of(records), notes)
    _Placer(model, records).place_all()
    return model


class _Placer:
    def __init__(self, model: Model, records: Records) -> None:
        self.model, self.records, self.library = model, records, model.library
        self.levels = self.read_storeys()
        self.storeys = {name: number for number, name in enumerate(model.storeys)}
        self.points, self.lines, self.areas = (_by_name(records[keyword]) for keyword in ("POINT", "LINE", "AREA"))
        self.curved = {record.text(0) for record in records["LINECURVEDATA"]}

    def read_storeys(self) -> list[float]:
        """They are listed from the top down to the base, which alone has an elevation."""
        storeys = list(named(self.records["STORY"]).items())
        if not storeys:
            raise InputError(Location(self.model.file, 1), "the model has no STORY", EXPORT_AGAIN)
        if "ELEV" not in storeys[-1][1]:
            raise storeys[-1][1].first.fault("the storeys end without their base")
        levels = [0.0]
        for _, storey in storeys[-2::-1]:
            if "ELEV" in storey and "HEIGHT" not in storey:
                raise storey.first.fault("the model has several towers", "export one tower at a time")
            if (height := storey.number("HEIGHT")) is None or height <= 0:
                raise storey.first.fault("this storey has no HEIGHT")
            levels.append(levels[-1] + height * self.library.length)
        self.model.storeys = [name for name, _ in storeys[::-1]]
        return levels

    def point(self, record: Record, index: int, assigned: Record, down: int = 0) -> Point:
        name, story = record.text(index), assigned.text(1)
        if story not in self.storeys:
            raise assigned.fault(f"no STORY is called {story[:60]!r}")
        if name not in self.points:
            raise record.fault(f"no POINT is called {name[:60]!r}")
        if down > self.storeys[story]:
            raise assigned.fault(f"{assigned.text(0)[:60]} reaches below the base")
        point, scale = self.points[name], self.library.length
        drop = point.number(3) if len(point.tokens) > 3 and not point.tokens[3][0].isalpha() else 0.0
        return complex(point.number(1), point.number(2)) * scale, self.levels[self.storeys[story] - down] - drop * scale

    def place_all(self) -> None:
        for keyword, drawn, place in (("LINE", self.lines, self.line), ("AREA", self.areas, self.area)):
            for (label, _), assigned in objects(self.records[f"{keyword}ASSIGN"], names=2).items():
                if label not in drawn:
                    raise assigned.first.fault(f"no {keyword} is called {label[:60]!r}")
                place(drawn[label], assigned)
        for assigned in objects(self.records["POINTASSIGN"], names=2).values():
            held = assigned.text("RESTRAINT").upper().split()
            if "UZ" in held or "SPRINGPROP" in assigned:
                point = self.point(assigned.first, 0, assigned.first)
                self.model.bearings.append((point, {"RX", "RY"} <= {*held}, assigned.at("RESTRAINT")))

    def line(self, line: Record, assigned: Properties) -> None:
        label, kind, first = line.text(0), line.text(1).upper(), assigned.first
        ends = self.point(line, 2, first, line.count(4)), self.point(line, 3, first)
        section, angle = self.library.section(assigned), assigned.number("ANG") or 0.0
        rise = abs(ends[1][1] - ends[0][1])
        if kind == "COLUMN" and rise > NEAR:
            if section:
                self.column(label, assigned, sorted(ends, key=lambda end: end[1]), section, angle)
            return
        released = assigned.text("RELEASE").upper().split()
        hinged = tuple(f"M3{end}" in released or "PINNED" in released for end in "IJ")
        off_line = {
            "no section": section is None,
            "a brace": kind == "BRACE",
            "sloped": rise > NEAR,
            "curved": label in self.curved or "CURVE" in "".join(key for key, _ in line.keys(5)),
            "no length": abs(ends[1][0] - ends[0][0]) <= 2 * NEAR,
        }
        faults = off_line | {
            "steel, or some other material than concrete": bool(section and not section.concrete),
            "turned about its axis": abs((angle + 180) % 360 - 180) > 0.1,
            "on springs": "SPRINGPROP" in assigned,
        }
        fault = next((text for text, holds in faults.items() if holds), "")
        member = Member(label, first.text(1), first.at, ends, section, (hinged[0], hinged[1]), fault)
        member.level = not any(off_line.values())
        up, across = ("Y2", "Z3") if assigned.text("OFFSETSYS").upper() == "LOCAL" else ("Z2", "XY3")
        member.drop = -min(_offsets(assigned, up), key=lambda offset: -abs(offset)) * self.library.length
        member.aside = any(_offsets(assigned, across)) or assigned.number("CARDINALPT") in _AT_A_SIDE
        self.model.members.append(member)

    def column(self, label: str, assigned: Properties, ends: list[Point], section: Section, angle: float) -> None:
        doubts = {
            "is neither rectangular nor round": section.shape not in ("rectangle", "circle"),
            "is set off its centre line": (assigned.number("CARDINALPT") or 10) not in _CENTRED
            or any(_offsets(assigned, "YZ23" if assigned.text("OFFSETSYS").upper() == "LOCAL" else "XY23")),
            "leans": abs(ends[1][0] - ends[0][0]) > NEAR and section.depth != section.breadth,
        }
        doubt = next((text for text, holds in doubts.items() if holds), "")
        axis, size = rect(1, radians(angle)), complex(section.depth, section.breadth)
        foot, head = ends
        self.model.uprights.append(Upright("column", label, assigned.first.at, foot, head, section, axis, size, doubt))

    def area(self, area: Record, assigned: Properties) -> None:
        count = area.count(2)
        # A slab of ETABS 9 may leave out the storeys that its corners lie below it.
        flat = len(area.tokens) == 3 + count
        downs = [0 if flat else area.count(3 + count + i) for i in range(min(count, len(area.tokens)))]
        corners = [self.point(area, 3 + i, assigned.first, down) for i, down in enumerate(downs)]
        section = self.library.shell(assigned)
        if len(corners) < 3 or section is None or assigned.text("OPENING").lower() == "yes":
            return
        places, low, high = [place for place, _ in corners], min(z for _, z in corners), max(z for _, z in corners)
        if high - low <= NEAR:
            self.model.slabs.append((places, high))
            return
        a = max(places, key=lambda place: abs(place - places[0]))
        b = max(places, key=lambda place: abs(place - a))
        axis = (b - a) / abs(b - a) if abs(b - a) > NEAR else 0j
        # A ramp or a stair is no wall.
        if axis and all(abs(((place - a) / axis).imag) <= NEAR for place in places):
            centre, size = (a + b) / 2, complex(abs(b - a), section.breadth)
            doubt = "" if section.breadth else "has no thickness"
            self.model.uprights.append(
                Upright(
                    "wall", area.text(0), assigned.first.at, (centre, low), (centre, high), section, axis, size, doubt
                )
            )


def _offsets(assigned: Properties, axes: str) -> list[float]:
    return [assigned.number(f"OFFSET{axis}{end}") or 0.0 for axis in axes for end in "IJ"]


def _by_name(records: list[Record]) -> dict[str, Record]:
    found: dict[str, Record] = {}
    for record in records:
        if found.setdefault(record.text(0), record).tokens != record.tokens:
            raise record.fault(f"{record.text(0)[:60]!r} is defined at line {found[record.text(0)].at.line} too")
    return found
