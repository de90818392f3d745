"""Where things are along a beam: its spans, supports and bar groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.values import Unknown
from beamcheck.kb.model import BarGroup, Beam, Section, Support

# A float, or an Unknown that stands for one. Both support arithmetic; only the float can be compared.
Number = Any

FACES = ("bottom", "top")
OPPOSITE = {"bottom": "top", "top": "bottom"}
# Positions closer than this are one position, whatever unit they were typed in.
HAIR = 1e-6
# A bar that ends this near a cantilever's tip ends at the tip.
FREE_END = {"SI": 100.0, "US": 4.0}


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
        return kind != "fixed" and (stiffness == 0 or (stiffness is None and kind != "column"))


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
    cover: Number
    groups: dict[str, list[Group]] = field(default_factory=dict)
    subject: Subject = field(init=False)

    @property
    def cantilever(self) -> bool:
        return self.left is None or self.right is None

    @property
    def clear(self) -> tuple[float, float]:
        """The clear span, less a cantilever's free end."""
        return max(self.start, self.first), min(self.end, self.last)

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

    def tip(self, direction: int) -> float:
        return self.end if direction > 0 else self.start

    def end_id(self, direction: int) -> str:
        return f"{self.bar.mark}:{end_key(direction)}"

    def hook(self, direction: int) -> int | str | None:
        return getattr(self.bar.hooks, end_key(direction), None)

    def bend(self, direction: int) -> Any:
        return getattr(self.bar.bends, end_key(direction), None)

    def covers(self, x: float) -> bool:
        return self.start - HAIR <= x <= self.end + HAIR

    def depth(self, span: Span) -> Number:
        """From the opposite face to the centre of these bars."""
        return self.bar.depth if self.bar.depth is not None else span.section.h - span.cover - self.standoff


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
        self.spans = _spans(beam, self.seats, FREE_END[units])
        self.groups = [
            Group(i, bar, bar.face, bar.start, bar.end, bar.size.db, bar.count * bar.size.area)
            for i, bar in enumerate(beam.bars or ())
        ]
        self.on_face = {face: [g for g in self.groups if g.face == face] for face in FACES}
        for group in self.groups:
            group.offset = self._layers_outside(group, layer_gap) + group.db / 2
            group.standoff = stirrup_db + group.offset
        for span in self.spans:
            low, high = span.left.left if span.left else span.start, span.right.right if span.right else span.end
            span.groups = {f: [g for g in self.on_face[f] if g.start <= high and g.end >= low] for f in FACES}
        # The subject of each bar end, by group and direction, once the rules have asked for them.
        self.ends: dict[tuple[Group, int], Subject] = {}
        by_mark = {group.bar.mark: group for group in self.groups}
        self.declared_laps: dict[tuple[Group, Group], int] = {}
        for i, lap in enumerate(beam.laps):
            left, right = sorted((by_mark[mark] for mark in lap.bars), key=lambda g: g.start)
            left.lapped_to.setdefault(1, []).append(right)
            right.lapped_to.setdefault(-1, []).append(left)
            self.declared_laps[left, right] = i

    def __str__(self) -> str:
        return f"{len(self.spans)} spans and {len(self.groups)} bar groups as drawn"

    def span_at(self, x: float, direction: int) -> Span:
        """The span that holds x. Inside a support, the one that lies in this direction, if there is one."""
        if direction > 0:
            return next((span for span in self.spans if x < span.last - HAIR), self.spans[-1])
        return next((span for span in reversed(self.spans) if x > span.first + HAIR), self.spans[0])

    def seat_at(self, x: float) -> Seat | None:
        return next((seat for seat in self.seats if seat.left - HAIR <= x <= seat.right + HAIR), None)

    def past_the_spans(self, x: float, direction: int) -> bool:
        """Whether x lies in the end support, or the free end, that closes the beam in this direction."""
        return x >= self.spans[-1].last - HAIR if direction > 0 else x <= self.spans[0].first + HAIR

    def _layers_outside(self, group: Group, gap: float) -> float:
        total = 0.0
        for layer in range(1, group.bar.layer):
            beneath = (
                g.db
                for g in self.on_face[group.face]
                if g.bar.layer == layer and g.start < group.end and g.end > group.start
            )
            total += max(beneath, default=group.db) + gap
        return total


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
        spans.append(
            Span(i, left, right, start, end, first, last, section, path, given(section.cover, "section.cover"))
        )
    return spans


def _moment_section(seat: Seat, face: float) -> float:
    return seat.support.x if seat.spans_both_sides and not seat.monolithic else face
