"""Where things are along a beam: its spans, supports and bar groups."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from math import inf, sqrt
from typing import Any

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.values import Unknown, bounds, least
from beamcheck.kb.model import BarGroup, Beam, Section, Support

# A float, or an Unknown that stands for one. Both support arithmetic; only the float can be compared.
Number = Any

FACES = ("bottom", "top")
OPPOSITE = {"bottom": "top", "top": "bottom"}
# Positions closer than this are one position, whatever unit they were typed in.
HAIR = 1e-6
# Bars that meet end to end are each drawn back by this, so that every check finds the gap between them.
_BUTT_GAP = 100 * HAIR


def given(value: float | None, name: str) -> Number:
    return Unknown([name]) if value is None else value


@lru_cache(maxsize=256)
def label(x: float) -> str:
    return f"{round(x, 1) + 0.0:.10g}"


@dataclass(eq=False, slots=True)
class Seat:
    """A support, with the positions of its faces."""

    index: int
    support: Support
    left: float
    right: float
    outermost: bool
    spans_both_sides: bool

    @property
    def monolithic(self) -> bool:
        return self.support.kind != "simple"

    @property
    def free_to_rotate(self) -> bool:
        kind, stiffness = self.support.kind, self.support.stiffness
        return kind != "fixed" and (stiffness == 0 or (stiffness is None and kind not in ("column", "wall")))

    def face(self, direction: int) -> float:
        return self.right if direction > 0 else self.left


@dataclass(eq=False, slots=True)
class Span:
    """`start` to `end` is clear of the supports. Flexure is checked from `first` to `last`."""

    index: int
    left: Seat | None
    right: Seat | None
    start: float
    end: float
    first: float
    last: float
    section: Section
    section_path: tuple[str | int, ...]
    # To the stirrups: at the "top", the "bottom" and the "side", and the least of the three.
    covers: dict[str, Number]
    cover: Number
    groups: dict[str, list[Group]] = field(default_factory=dict)
    subject: Subject = field(init=False)
    # The clear span, less a cantilever's free end.
    clear: tuple[float, float] = field(init=False)

    def __post_init__(self) -> None:
        self.clear = max(self.start, self.first), min(self.end, self.last)

    @property
    def cantilever(self) -> bool:
        return self.left is None or self.right is None

    def seats(self) -> list[tuple[Seat, float, int]]:
        """Each support with the x of its face and the direction from that face into this span."""
        ends = ((self.left, self.start, 1), (self.right, self.end, -1))
        return [(seat, x, inward) for seat, x, inward in ends if seat]


@dataclass(eq=False, slots=True)
class Group:
    index: int
    bar: BarGroup
    face: str
    start: float
    end: float
    db: float
    area: float
    # To the centre of these bars, from the inside of the stirrups and from their outside.
    offset: float = 0.0
    standoff: Number = 0.0
    # The groups that a declared lap joins to this one, by direction.
    lapped_to: dict[int, list[Group]] = field(default_factory=dict)
    listed_in: str = "bars"
    # Of side bars, their spacing up the web.
    pitch: float = inf
    # The group that a coupler or a weld joins to this one. It is in `lapped_to` too.
    coupled_to: dict[int, Group] = field(default_factory=dict)
    # Every group that shares these bars' bundles, this one included; empty for single bars.
    bundled: list[Group] = field(default_factory=list)
    # The span that holds most of the bars, if the beam's depth changes: they run straight on at their level there.
    home: Span | None = None
    # By direction, the support beyond which the bars would leave the concrete. They are taken to stop in it.
    blocked: dict[int, Seat] = field(default_factory=dict)
    subject: Subject = field(init=False)

    @property
    def in_flange(self) -> bool:
        return self.bar.spread is not None

    @property
    def bundle(self) -> int:
        """The most bars that one of its bundles holds."""
        return sum([g.bar.bundle for g in self.bundled]) or 1

    @property
    def de(self) -> float:
        """The diameter of one bar with the area of that bundle."""
        return equivalent_diameter(self.bundled) if self.bundled else self.db

    def tip(self, direction: int) -> float:
        return self.end if direction > 0 else self.start

    def last_piece(self, direction: int) -> Group:
        """The group in which these bars really end, past every coupler that carries on their whole area."""
        piece = self
        while (after := piece.coupled_to.get(direction)) and after.area >= self.area:
            piece = after
        return piece

    def far(self, direction: int) -> float:
        return (self.last_piece(direction) if self.coupled_to else self).tip(direction)

    def cut_given(self, direction: int) -> bool:
        return ("to" if direction > 0 else "from") not in self.bar.not_given

    def run_past(self, x: float, direction: int) -> Number:
        """The straight length from x to the bars' real end."""
        piece = self.last_piece(direction) if self.coupled_to else self
        if piece.bar.not_given and not piece.cut_given(direction):
            return piece.missing_cut()
        return (piece.tip(direction) - x) * direction

    def missing_cut(self) -> Unknown:
        return Unknown([f"the cut length of bars {self.bar.mark}"])

    def end_id(self, direction: int) -> str:
        return f"{self.bar.mark}:{end_key(direction)}"

    def hook(self, direction: int) -> int | str | None:
        return None if direction in self.blocked else getattr(self.bar.hooks, end_key(direction), None)

    def bend(self, direction: int) -> Any:
        return None if direction in self.blocked else getattr(self.bar.bends, end_key(direction), None)

    def covers(self, x: float) -> bool:
        return self.start - HAIR <= x <= self.end + HAIR

    def depth(self, span: Span) -> Number:
        """From the opposite face to the centre of these bars."""
        home = self.home if self.home and self.off_level(span) else span
        if self.bar.depth is None:
            return home.section.h - home.covers[self.face] - self.standoff
        return self.bar.depth + (span.section.h - self.home.section.h if self.home and self.face == "top" else 0.0)

    def off_level(self, span: Span) -> bool:
        """Bottom bars that come from a span of another depth. The tops of all spans are level."""
        return self.home is not None and self.face == "bottom" and self.home.section.h != span.section.h


def equivalent_diameter(bundled: list[Group]) -> float:
    return sqrt(sum([g.bar.bundle * g.db**2 for g in bundled]))


def end_key(direction: int) -> str:
    return "end" if direction > 0 else "start"


class Layout:
    def __init__(
        self, beam: Beam, units: str, stirrup_db: Number, layer_gap: float, settings: Mapping[str, float]
    ) -> None:
        # Thresholds from the pack, for what must be laid out before any rule fires.
        self.settings = settings
        self.beam, self.units, self.stirrup_db = beam, units, stirrup_db
        self.seats = _seats(beam)
        self._right_faces = [seat.right + HAIR for seat in self.seats]
        self.spans = _spans(beam, self.seats, settings.get("free_end_length", 0.0))
        self.groups = [
            Group(i, bar, bar.face, bar.start, bar.end, bar.size.db, bar.count * bar.size.area)
            for i, bar in enumerate(beam.bars or ())
        ]
        self.on_face = {face: [g for g in self.groups if g.face == face] for face in FACES}
        # The pairs that `laps` joins, from left to right, with their places in that list. Couplers are among them.
        self.declared_laps: dict[tuple[Group, Group], int] = {}
        self._join()
        for group in self.groups:
            group.offset = self._layers_outside(group, layer_gap) + group.de / 2
            group.standoff = stirrup_db + group.offset
        if len({span.section.h for span in self.spans}) > 1:
            for group in self.groups:
                self._run_straight(group)
        for group in self.groups:
            self._keep_open_ends_in_the_span(group)
        self._part_butted_bars()
        for span in self.spans:
            low, high = span.left.left if span.left else span.start, span.right.right if span.right else span.end
            span.groups = {f: [g for g in self.on_face[f] if g.start <= high and g.end >= low] for f in FACES}
        self.couplers: dict[tuple[Group, Group], Subject] = {}
        # The subject of each bar end, by group and direction, once the rules have asked for them.
        self.ends: dict[tuple[Group, int], Subject] = {}

    def __str__(self) -> str:
        return f"{len(self.spans)} spans and {len(self.groups)} bar groups as drawn"

    def span_at(self, x: float, direction: int) -> Span:
        """The span that holds x. Inside a support, the one that lies in this direction, if there is one."""
        if direction > 0:
            return next((span for span in self.spans if x < span.last - HAIR), self.spans[-1])
        return next((span for span in reversed(self.spans) if x > span.first + HAIR), self.spans[0])

    def seat_at(self, x: float) -> Seat | None:
        i = bisect_left(self._right_faces, x)
        return self.seats[i] if i < len(self.seats) and self.seats[i].left - HAIR <= x else None

    def past_the_spans(self, x: float, direction: int) -> bool:
        """Whether x lies in the end support, or the free end, that closes the beam in this direction."""
        return x >= self.spans[-1].last - HAIR if direction > 0 else x <= self.spans[0].first + HAIR

    def leaves_concrete(self, group: Group, span: Span) -> bool:
        """Whether bottom bars, run straight on, would lie below this span's stirrups."""
        home = group.home
        if home is None or span.section.h >= home.section.h:
            return False
        if group.bar.depth is None:
            return home.section.h - span.section.h > group.offset - group.de / 2 + HAIR
        inside = span.section.h - span.covers["bottom"] - self.stirrup_db
        return group.bar.depth + group.de / 2 > bounds(inside)[1] + HAIR

    def _join(self) -> None:
        by_mark = {group.bar.mark: group for group in self.groups}
        for i, lap in enumerate(self.beam.laps):
            left, right = sorted((by_mark[mark] for mark in lap.bars), key=lambda g: g.start)
            left.lapped_to.setdefault(1, []).append(right)
            right.lapped_to.setdefault(-1, []).append(left)
            if lap.kind != "lap":
                left.coupled_to[1], right.coupled_to[-1] = right, left
            self.declared_laps[left, right] = i
        for group in self.groups:
            if group.bar.bundle > 1 or group.bar.bundled_with:
                host = by_mark[group.bar.bundled_with or group.bar.mark]
                host.bundled = group.bundled = host.bundled or [host]
                if group is not host:
                    host.bundled.append(group)

    def _layers_outside(self, group: Group, gap: float) -> float:
        total = 0.0
        for layer in range(1, group.bar.layer):
            beneath = (
                g.de
                for g in self.on_face[group.face]
                if g.bar.layer == layer and g.start < group.end and g.end > group.start
            )
            total += max(beneath, default=group.de) + gap
        return total

    def _run_straight(self, group: Group) -> None:
        """Of two spans that hold as much of the bars, the shallower sets their level."""
        group.home = home = max(
            self.spans, key=lambda s: (round(min(s.end, group.end) - max(s.start, group.start), 3), -s.section.h)
        )
        for direction in (-1, 1) if group.face == "bottom" else ():
            shallow = next((s for s in self.spans[home.index :: direction] if self.leaves_concrete(group, s)), None)
            seat = shallow and (shallow.left if direction > 0 else shallow.right)
            if seat and (group.tip(direction) - seat.face(direction)) * direction > HAIR:
                group.blocked[direction] = seat
                setattr(group, end_key(direction), seat.face(direction))

    def _keep_open_ends_in_the_span(self, group: Group) -> None:
        """An end that is not given is a cutoff somewhere in the span, however far its limit lies."""
        for direction in (-1, 1) if group.bar.not_given else ():
            limit = self.span_at(group.tip(direction), -direction).clear[direction > 0]
            inside = min(limit, group.tip(direction), key=lambda x: x * direction) - direction * _BUTT_GAP
            if not group.cut_given(direction) and (inside - group.tip(-direction)) * direction > 0:
                setattr(group, end_key(direction), inside)

    def _part_butted_bars(self) -> None:
        for face, groups in self.on_face.items():
            ends = {round(g.end, 4) for g in groups if 1 not in g.lapped_to}
            starts = {round(g.start, 4) for g in groups if -1 not in g.lapped_to}
            # Bottom bars that meet within a support are no gap in a span, and keep their full length into it.
            butts = {x for x in ends & starts if face == "top" or self.seat_at(x) is None}
            for group in groups if butts else ():
                if round(group.start, 4) in butts and -1 not in group.lapped_to:
                    group.start += _BUTT_GAP
                if round(group.end, 4) in butts and 1 not in group.lapped_to:
                    group.end -= _BUTT_GAP


def _seats(beam: Beam) -> list[Seat]:
    last = len(beam.supports) - 1
    seats = []
    for i, support in enumerate(beam.supports):
        both = (i > 0 or beam.left_tip is not None) and (i < last or beam.right_tip is not None)
        half = support.width / 2
        seats.append(Seat(i, support, support.x - half, support.x + half, i in (0, last), both))
    return seats


def _spans(beam: Beam, seats: list[Seat], free_end: float) -> list[Span]:
    left_tip, right_tip = beam.left_tip, beam.right_tip
    stops: list[Seat | None] = [*([None] * (left_tip is not None)), *seats, *([None] * (right_tip is not None))]
    spans = []
    for i, (left, right, section) in enumerate(zip(stops, stops[1:], beam.sections, strict=False)):
        start = left.right if left else beam.extent[0]
        end = right.left if right else beam.extent[1]
        stub = min(free_end, (end - start) / 2)
        first = _moment_section(left, start) if left else start + stub
        last = _moment_section(right, end) if right else end - stub
        path = ("section", i) if isinstance(beam.section, list | tuple) else ("section",)
        covers = {side: given(section.cover_at(side), "section.cover") for side in (*FACES, "side")}
        spans.append(Span(i, left, right, start, end, first, last, section, path, covers, least(*covers.values())))
    return spans


def _moment_section(seat: Seat, face: float) -> float:
    return seat.support.x if seat.spans_both_sides and not seat.monolithic else face
