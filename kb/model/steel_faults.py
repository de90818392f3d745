"""Bars, laps and stirrups that cannot be as they are written."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from math import comb
from typing import Any

from beamcheck.kb import limits
from beamcheck.kb.model.bars import BarGroup, Lap
from beamcheck.kb.model.drawn import DrawnBeam
from beamcheck.kb.model.placing import SLACK, outside, repeats
from beamcheck.kb.model.quantities import Refused


def steel_faults(beam: DrawnBeam) -> list[Refused]:
    return [*_bars(beam), *_bundles(beam), *_laps(beam), *_joined_twice(beam), *_stirrups(beam), *_crowding(beam)]


def _crowding(beam: DrawnBeam) -> Iterator[Refused]:
    """Each bar is judged among those beside it, so the work grows with the pairs of groups and not with their count."""
    bars = beam.bars or []
    if len(bars) ** 2 * len(beam.supports) <= limits.STAGGERED_PAIRS:
        return
    cure = "write bars of one size and length as one group, with a count"
    staggered = sum(a.face == b.face and a.start < b.start < a.end < b.end for a in bars for b in bars)
    if staggered > limits.STAGGERED_PAIRS:
        cause = f"{staggered:,} pairs of bar groups lap one another, and the limit is {limits.STAGGERED_PAIRS:,}"
        yield Refused(cause, cure, "bars")
    stops = [beam.extent[0], *(support.x for support in beam.supports[1:-1]), beam.extent[1]]
    in_spans = (Counter(bar.face for bar in bars if bar.start < b and bar.end > a) for a, b in pairwise(stops))
    most = limits.PAIRS_IN_SEISMIC_SPANS if beam.frame != "none" or beam.seismic_category else limits.PAIRS_IN_SPANS
    if (pairs := sum(comb(n, 2) for faces in in_spans for n in faces.values())) > most:
        cause = f"{pairs:,} pairs of bar groups share a face of a span, and the limit is {most:,}"
        yield Refused(cause, cure, "bars")


def _bars(beam: DrawnBeam) -> Iterator[Refused]:
    marks: set[str] = set()
    for name in ("bars", "side_bars"):
        yield from repeats(getattr(beam, name) or (), name, "mark", marks)
        for i, bar in enumerate(getattr(beam, name) or ()):
            yield from outside(beam, f"bar {bar.mark}", (name, i), start=bar.start, end=bar.end)
    for i, bar in enumerate(beam.bars or ()):
        if bar.depth is not None or bar.layer > 1:
            yield from _depth(beam, i, bar)
        if bar.spread is not None and bar.face != "top":
            yield Refused(f"bar {bar.mark} is a bottom bar", "only top bars spread into a flange", "bars", i, "spread")
        elif bar.spread is not None and bar.spread <= min(section.bw for section in beam.sections):
            cure = "give the overall width, web included, within which the bars lie"
            yield Refused(f"a spread of {bar.spread:g} leaves bar {bar.mark} in the web", cure, "bars", i, "spread")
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


def _bundles(beam: DrawnBeam) -> Iterator[Refused]:
    by_mark = {bar.mark: bar for bar in beam.bars or ()}
    for i, bar in enumerate(beam.bars or ()):
        if bar.count % bar.bundle:
            cause = f"{bar.count} bars do not make whole bundles of {bar.bundle}"
            yield Refused(cause, "count all the bars, and give single bars a mark of their own", "bars", i, "bundle")
        if bar.bundled_with is None:
            continue
        host, path = by_mark.get(bar.bundled_with), ("bars", i, "bundled_with")
        if host is None or host.bundled_with is not None:
            cure = "name another bar group, one that has no bundled_with of its own"
            yield Refused(f"bar {bar.mark} cannot be bundled with {bar.bundled_with}", cure, *path)
        elif _level(host) != _level(bar) or host.start >= bar.end or host.end <= bar.start:
            cure = "bundle groups that run side by side, on one face and in one layer"
            yield Refused(f"bars {bar.mark} and {host.mark} do not lie together", cure, *path)


def _level(bar: BarGroup) -> tuple[object, ...]:
    return bar.face, bar.layer, bar.depth, bar.spread


def _laps(beam: DrawnBeam) -> Iterator[Refused]:
    by_mark = {bar.mark: bar for bar in beam.bars or ()}
    for i, lap in enumerate(beam.laps):
        if unknown := [mark for mark in lap.bars if mark not in by_mark]:
            yield Refused(f"no bar has the mark {unknown[0]}", "name two bar groups of this beam", "laps", i)
            continue
        a, b = sorted((by_mark[mark] for mark in lap.bars), key=lambda bar: bar.start)
        if lap.kind != "lap":
            yield from _coupler(i, lap, a, b)
        elif lap.type is not None or lap.strength is not None:
            yield Refused("a lap has no type or strength", "add kind: mechanical or kind: welded", "laps", i)
        elif a.face != b.face or not a.start < b.start <= a.end < b.end:
            cure = "lap two groups on one face, each running on past the other's end"
            yield Refused(f"bars {a.mark} and {b.mark} do not overlap as a lap", cure, "laps", i)


def _coupler(index: int, lap: Lap, a: BarGroup, b: BarGroup) -> Iterator[Refused]:
    names, path = f"bars {a.mark} and {b.mark}", ("laps", index)
    if _level(a) != _level(b) or not a.start < b.start <= a.end + SLACK < b.end:
        yield Refused(f"{names} do not meet end to end", "end one where the other starts, in the same layer", *path)
    elif a.count != b.count:
        cure = "a coupler or weld joins bar to bar, so give the bars that stop a mark of their own"
        yield Refused(f"{names} differ in number", cure, *path)
    elif any(getattr(shape, end, None) for bar, end in ((a, "end"), (b, "start")) for shape in (bar.hooks, bar.bends)):
        yield Refused(f"{names} are hooked or bent where they are joined", "leave those ends straight", *path)
    elif lap.offset or (lap.kind == "welded" and lap.type is not None):
        yield Refused("a coupler has no offset, and a weld no offset or type", "leave that key out", *path)


def _joined_twice(beam: DrawnBeam) -> Iterator[Refused]:
    starts = {bar.mark: bar.start for bar in beam.bars or ()}
    used: dict[tuple[int, str], str] = {}
    for i, lap in enumerate(beam.laps):
        for end in enumerate(sorted(lap.bars, key=lambda mark: starts.get(mark, 0.0))):
            if end in used and {used[end], lap.kind} != {"lap"}:
                yield Refused(f"one end of bar {end[1]} is spliced twice", "keep one splice for it", "laps", i)
            used[end] = lap.kind


def _stirrups(beam: DrawnBeam) -> Iterator[Refused]:
    reached = None
    for i, zone in sorted(enumerate(beam.stirrups or ()), key=lambda item: item[1].start):
        yield from outside(beam, "the stirrup zone", ("stirrups", i), start=zone.start, end=zone.end)
        if reached is not None and zone.start < reached - SLACK:
            cure = "split them, and give the combined legs or spacing where they meet"
            yield Refused(f"this stirrup zone overlaps one that runs to {reached:g}", cure, "stirrups", i, "start")
        reached = zone.end
