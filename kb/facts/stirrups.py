"""Which stirrups act at each point of a beam."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import inf
from typing import NamedTuple

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.values import Unknown
from beamcheck.kb.facts.layout import HAIR, Number
from beamcheck.kb.model import Beam


class Reach(NamedTuple):
    """A length of beam under one stirrup zone, or under a silent zone that stands for a gap."""

    start: float
    end: float
    zone: Subject
    # The zone's place in the beam's list of stirrups; None for a gap.
    listed_at: int | None


class Stirrups:
    def __init__(
        self, beam: Beam, settings: Mapping[str, float], zones: list[Subject], gap: Subject, steps: Mapping[int, Reach]
    ) -> None:
        self.known = beam.stirrups is not None
        drawn = sorted(enumerate(beam.stirrups or ()), key=lambda item: item[1].start)
        self.reaches: list[Reach] = []
        # The silent segments over each length, which the probes of several bar ends share.
        self.probes: dict[object, list[Subject]] = {}
        faces = [support.x + side * support.width / 2 for support in beam.supports for side in (-1, 1)]
        x, joined = -inf, False
        for position, (index, zone) in enumerate(drawn):
            near = max(settings["first_stirrup_spacings"] * zone.spacing, settings["first_stirrup_distance"]) + HAIR
            start = min([zone.start - zone.spacing / 2, *(f for f in faces if 0 < zone.start - f <= near)])
            start = x if joined else max(x, start)
            end, next_stirrup = zone.end + zone.spacing / 2, inf
            if position + 1 < len(drawn):
                after = drawn[position + 1][1]
                between, next_stirrup = after.start - zone.end, after.start
                end = min(end, zone.end + between * zone.spacing / (zone.spacing + after.spacing))
                # "Then at 250": a step no longer than the wider spacing belongs to that zone.
                joined = between <= max(zone.spacing, after.spacing) + HAIR
                if joined and zone.spacing > after.spacing:
                    end = max(end, after.start - after.spacing / 2)
            end = max([end, *(f for f in faces if 0 < f - zone.end <= near and f <= next_stirrup)])
            if start > x + HAIR:
                self.reaches.append(Reach(x, start, gap, None))
                x = start
            if step := steps.get(index):
                self.reaches += [Reach(x, step.start, zones[index], index), step]
                x, joined = step.end, True
            else:
                self.reaches.append(Reach(x, end, zones[index], index))
                x = end
        self.reaches.append(Reach(x, inf, gap, None))
        self._starts = [reach.start for reach in self.reaches]
        self._drawn, self._faces = drawn, faces

    def __str__(self) -> str:
        return f"{len(self._drawn)} stirrup zones" if self.known else "not given"

    def at(self, x: float) -> Reach:
        return self.reaches[bisect_right(self._starts, x) - 1]

    def over(self, start: float, end: float) -> Iterator[Reach]:
        for i in range(bisect_right(self._starts, start + HAIR) - 1, len(self.reaches)):
            if self._starts[i] >= end - HAIR:
                return
            yield self.reaches[i]

    def widest_step(self, start: float, end: float) -> float:
        """From one zone's last stirrup to the next one's first, where that lies partly between two x."""
        steps = [(a.end, b.start) for (_, a), (_, b) in pairwise(self._drawn)]
        along = [(a, b) for a, b in steps if a < end - HAIR and b > start + HAIR]
        return max([b - a for a, b in along if not any(a < face < b for face in self._faces)], default=0.0)


def stirrup_diameter(beam: Beam, settings: Mapping[str, float]) -> Number:
    """The thickest stirrup sets the cage, since the main bars run straight."""
    if beam.stirrups is not None:
        return max((zone.size.db for zone in beam.stirrups), default=0.0)
    thickest = settings["thickest_stirrup"]
    for bar in beam.bars or ():
        if bar.depth is not None:
            inside_cover = max(section.h - (section.cover_at(bar.face) or 0) for section in beam.sections)
            thickest = min(thickest, inside_cover - bar.depth - bar.size.db / 2)
    return Unknown(["stirrups"], 0.0, max(thickest, 0.0))
