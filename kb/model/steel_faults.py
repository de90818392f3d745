"""Bars, laps and stirrups that cannot be as they are written."""

from collections.abc import Iterator
from typing import Any

from beamcheck.kb.model.drawn import DrawnBeam
from beamcheck.kb.model.placing import SLACK, outside, repeats
from beamcheck.kb.model.quantities import Refused


def steel_faults(beam: DrawnBeam) -> list[Refused]:
    return [*_bars(beam), *_laps(beam), *_stirrups(beam)]


def _bars(beam: DrawnBeam) -> Iterator[Refused]:
    marks: set[str] = set()
    for name in ("bars", "side_bars"):
        yield from repeats(getattr(beam, name) or (), name, "mark", marks)
        for i, bar in enumerate(getattr(beam, name) or ()):
            yield from outside(beam, f"bar {bar.mark}", (name, i), start=bar.start, end=bar.end)
    for i, bar in enumerate(beam.bars or ()):
        if bar.depth is not None or bar.layer > 1:
            yield from _depth(beam, i, bar)
        for end, outward in (("start", -1), ("end", 1)) if bar.bends else ():
            if bend := getattr(bar.bends, end):
                tip = getattr(bar, end) + outward * bend.tail
                yield from outside(beam, f"the tail of bar {bar.mark}", ("bars", i), bends=tip)
            if bend and getattr(bar.hooks, end, None):
                yield Refused(f"the {end} of bar {bar.mark} is both hooked and bent", "keep one", "bars", i, "bends")


def _depth(beam: DrawnBeam, index: int, bar: Any) -> Iterator[Refused]:
    left, right = beam.left_tip, beam.right_tip
    stops = [x for x in (left, *(s.x for s in beam.supports), right) if x is not None]
    spans = zip(stops, stops[1:], beam.sections, strict=False)
    shared = [(min(b, bar.end) - max(a, bar.start), section.h) for a, b, section in spans]
    h = max(shared)[1]
    if bar.depth is not None and not h / 2 <= bar.depth <= h - bar.size.db / 2:
        cure = "measure depth from the opposite face to the bars' centre"
        yield Refused(
            f"a depth of {bar.depth:g} puts bar {bar.mark} outside its half of the beam", cure, "bars", index, "depth"
        )
    elif bar.depth is None and (2 * bar.layer - 1) * bar.size.db > h / 2:
        yield Refused(
            f"layer {bar.layer} lies outside bar {bar.mark}'s half of the beam",
            "use fewer layers",
            "bars",
            index,
            "layer",
        )


def _laps(beam: DrawnBeam) -> Iterator[Refused]:
    by_mark = {bar.mark: bar for bar in beam.bars or ()}
    for i, lap in enumerate(beam.laps):
        if unknown := [mark for mark in lap.bars if mark not in by_mark]:
            yield Refused(f"no bar has the mark {unknown[0]}", "name two bar groups of this beam", "laps", i)
            continue
        a, b = sorted((by_mark[mark] for mark in lap.bars), key=lambda bar: bar.start)
        if a.face != b.face or not a.start < b.start <= a.end < b.end:
            cure = "lap two groups on one face, each running on past the other's end"
            yield Refused(f"bars {a.mark} and {b.mark} do not overlap as a lap", cure, "laps", i)


def _stirrups(beam: DrawnBeam) -> Iterator[Refused]:
    reached = None
    for i, zone in sorted(enumerate(beam.stirrups or ()), key=lambda item: item[1].start):
        yield from outside(beam, "the stirrup zone", ("stirrups", i), start=zone.start, end=zone.end)
        if reached is not None and zone.start < reached - SLACK:
            cure = "split them, and give the combined legs or spacing where they meet"
            yield Refused(f"this stirrup zone overlaps one that runs to {reached:g}", cure, "stirrups", i, "start")
        reached = zone.end
