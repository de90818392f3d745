"""The longitudinal bars round a segment in torsion."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, greatest
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Row, Steel
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Number, Span
from beamcheck.kb.facts.overlaps import laps_onward
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars, of_cage, of_each, of_extent, of_section
from beamcheck.kb.facts.shear import Stretch
from beamcheck.kb.facts.side_bars import side_group
from beamcheck.kb.facts.spacing import centre_spacing, rows_of, side_bars_over, side_levels, widest_up_the_side
from beamcheck.kb.facts.torsion import torque_between
from beamcheck.kb.model import SideBars

_of_all = joined(of_area, of_each("side_bars"))
_MAIN, _SIDE = Unknown(["side bars"]), Unknown(["main bars"])

KINDS = {
    "cage": Kind(
        "All the longitudinal bars of a segment",
        {
            "top": Fact("-> section", "The top bars, under the segment's greatest hogging moment"),
            "bottom": Fact("-> section", "The bottom bars, under its greatest sagging moment"),
            "bars": Fact("[cage_bar]", "Each group of main bars and side bars. Lapped main bars are there once"),
            "A_side": Fact("area", "Side bars, both sides together, anchored or not", of_each("side_bars")),
            "corner_bars": Fact("number", "Bars in the outer layer of the face that has fewer", of_area),
            "spacing": Fact(
                "length", "Widest spacing round the perimeter", joined(_of_all, of_section("bw", "h"), of_cage)
            ),
            "db_least": Fact("length", "Diameter of the smallest bar", _of_all),
            "at_support": Fact("bool", "The segment begins at a support's face", derived=True),
            "top_bars": Fact("[anchorage]", "There, the top bars going into the support"),
            "bottom_bars": Fact("[anchorage]", "Likewise the bottom bars"),
            "side_bars": Fact("[anchorage]", "Likewise the side bars"),
        },
    ),
    "cage_bar": Kind(
        "One group of a cage's bars",
        {
            "place": Fact("one of top bottom side flange", "Where they lie", of_bars("face")),
            "area": Fact("area", "Area of the group", of_area, symbol="As"),
            "db": Fact("length", "Diameter", of_bars("size")),
            "x0": Fact("length", "Start of the part of the segment that is above the threshold", derived=True),
            "x1": Fact("length", "End of that part", derived=True),
            "twisted": Fact("bool", "Torsion counts in the segment itself, and not only nearby", derived=True),
            "reaches_torsion": Fact("bool", "They run to where it does, on each side", of_extent, derived=True),
            "start": Fact("length", "Where the bars start", of_extent),
            "end": Fact("length", "Where they end", of_extent),
            "free_start": Fact("bool", "They start at a cantilever's tip", of_extent),
            "free_end": Fact("bool", "They end at one", of_extent),
            "group": Fact("-> bar_group", "The main bars"),
            "at_start": Fact("-> anchorage", "The side bars at their start"),
            "at_end": Fact("-> anchorage", "The side bars at their end"),
            "lap": Fact("length", "The overlap of two sets of bars here; zero for none", of_each("side_bars")),
            "lap_start": Fact("length", "Start of the part of that overlap that lies in the clear span", of_extent),
            "lap_end": Fact("length", "End of that part", of_extent),
            "laps": Fact("[lap]", "For main bars, that overlap measured as a lap"),
            "lapped_to": Fact("[cage_bar]", "For the lesser of those two sets, the other"),
        },
    ),
}


def add_cage(
    memory: Memory, steel: Steel, stretch: Stretch, twisted: bool = True, reach: float = 0.0, threshold: float = 0.0
) -> Subject:
    forces, span, _, start, end = stretch
    x, Nt = (start + end) / 2, forces.axial_tension(start, end)
    present = {face: steel.at(span, face, x) for face in FACES}
    main, sides = [*present["top"], *present["bottom"]], side_bars_over(steel, start, end)
    support = next(((at, -inward) for _, at, inward in span.seats() if start - HAIR <= at <= end + HAIR), None)
    passing = {**present, "side": [_side_group(steel, span, bars) for bars in sides]}
    facts: dict[str, Any] = {
        "A_side": sum([group.area for group in passing["side"]], 0.0),
        "corner_bars": _corner_bars(steel, span, x, main),
        "spacing": _spacing(steel, span, x, main, sides),
        "db_least": min((g.db for groups in passing.values() for g in groups), default=inf),
        "at_support": support is not None,
    }
    for face in FACES:
        Mu = max(forces.demand.moment(face).max(start, end)[0], 0.0)
        facts[face] = add_trial_section(memory, steel, span, face, x, present[face], Mu, Nt)
    for name, groups in passing.items():
        facts[f"{name}_bars"] = [add_anchorage(memory, steel, g, span, *support) for g in groups] if support else []
    level = threshold * (1 - 1e-8)
    above = forces.demand.torsion.above(level, start, end) if twisted and forces.demand.torsion else []
    shared = {"x0": above[0][0] if above else start, "x1": above[-1][1] if above else end, "twisted": twisted}
    beside = [] if twisted else [(start - reach, end), (start, end + reach)]
    needing = [(a, b) for a, b in beside if torque_between(forces, span, a, b) >= level]

    def add(group: Group, lap: float = 0.0, lapped_to: Sequence[Subject] = (), laps: Sequence[Subject] = ()) -> Subject:
        along = [(max(group.far(-1), a), min(group.far(1), b)) for a, b in needing]
        reaches = all(torque_between(forces, span, *x) >= level for x in along)
        more = {**shared, "lap": lap, "lapped_to": list(lapped_to), "laps": list(laps), "reaches_torsion": reaches}
        return _add_bar(memory, steel, span, group, more)

    facts["bars"] = []
    for name, groups in passing.items():
        for lesser, greater, lap in _overlapping(groups):
            if greater is None:
                facts["bars"].append(add(lesser))
                continue
            left, right = sorted((lesser, greater), key=lambda g: g.start)
            other, laps = add(greater), [] if name == "side" else laps_onward(memory, steel, left, [right])
            facts["bars"] += [add(lesser, lap, [other], laps), other]
    return memory.add("cage", None, facts, Place(steel.layout, span, main))


def _side_group(steel: Steel, span: Span, bars: SideBars) -> Group:
    """One for each span, so that its anchorages are found once."""
    known: dict[Any, Any] = steel.anchorages
    if (key := (id(bars), span)) not in known:
        known[key] = side_group(steel, span, bars)
    return known[key]


def _overlapping(groups: list[Group]) -> list[tuple[Group, Group | None, float]]:
    """Each set alone; or, where one ends beside another that runs on, the lesser, the greater and their overlap."""
    counted: list[tuple[Group, Group | None, float]] = []
    waiting = sorted(groups, key=lambda g: g.end)
    while waiting:
        left = waiting.pop(0)
        after = [g for g in waiting if g.start > left.start + HAIR and g.end > left.end + HAIR]
        right = max(after, key=lambda g: g.start, default=None)
        if right is None:
            counted.append((left, None, 0.0))
        else:
            waiting.remove(right)
            lesser, greater = sorted((left, right), key=lambda g: g.area)
            counted.append((lesser, greater, left.end - right.start))
    return counted


def _add_bar(memory: Memory, steel: Steel, span: Span, group: Group, more: dict[str, Any]) -> Subject:
    side = group.listed_in == "side_bars"
    facts = {
        **more,
        "place": "side" if side else "flange" if group.in_flange else group.face,
        "lap_start": max(span.start, group.start, *(other.start for other in more["lapped_to"])),
        "lap_end": min(span.end, group.end, *(other.end for other in more["lapped_to"])),
        "area": group.area,
        "db": group.db,
        "start": group.far(-1),
        "end": group.far(1),
        "free_start": span.left is None and group.far(-1) <= span.first + HAIR,
        "free_end": span.right is None and group.far(1) >= span.last - HAIR,
        "group": _SIDE if side else group.subject,
        "at_start": _at_tip(memory, steel, group, -1) if side else _MAIN,
        "at_end": _at_tip(memory, steel, group, 1) if side else _MAIN,
    }
    return memory.add("cage_bar", None, facts, Place(steel.layout, span, (group,)))


def _at_tip(memory: Memory, steel: Steel, group: Group, outward: int) -> Subject:
    tip = group.tip(outward)
    span = steel.layout.span_at(tip, -outward)
    x = (span.end if outward > 0 else span.start) if steel.layout.seat_at(tip) else tip
    return add_anchorage(memory, steel, group, span, x, outward, None if group.hook(outward) else tip, silent=True)


def _outer_rows(steel: Steel, span: Span, x: float, main: Sequence[Group]) -> list[Row]:
    """Of each face's outer layer, those bars that are among `main`."""
    outer = [rows[0] for face in FACES if (rows := rows_of(steel, span, steel.at(span, face, x)))]
    kept = [[group for group in row.groups if group in main] for row in outer]
    return [steel.row(groups[0], span, groups) for groups in kept if groups]


def _corner_bars(steel: Steel, span: Span, x: float, main: Sequence[Group]) -> float:
    outer = _outer_rows(steel, span, x, main)
    return float(min(row.n for row in outer)) if len(outer) == len(FACES) else 0.0


def _spacing(steel: Steel, span: Span, x: float, main: Sequence[Group], sides: list[SideBars]) -> Number:
    across = [centre_spacing(row) if row.n > 1 else span.section.bw for row in _outer_rows(steel, span, x, main)]
    levels = sorted([*side_levels(steel, span, "bottom", sides), *_inner_levels(steel, span, x, main)])
    return greatest(*across, widest_up_the_side(steel, span, [b - a for a, b in pairwise(levels)]))


def _inner_levels(steel: Steel, span: Span, x: float, main: Sequence[Group]) -> Iterator[float]:
    """The heights of the inner layers that have a bar at each side."""
    for face in FACES:
        for row in rows_of(steel, span, steel.at(span, face, x))[1:]:
            depth, kept = row.groups[0].depth(span), [group for group in row.groups if group in main]
            if kept and steel.row(kept[0], span, kept).n > 1 and not isinstance(depth, Unknown):
                yield depth if face == "top" else span.section.h - depth


def _drawn(steel: Steel, stretch: Stretch, bars: Sequence[Subject]) -> tuple[Span, float, list[Group], list[SideBars]]:
    groups = [bar._place.groups[0] for bar in bars]
    sides = [steel.layout.beam.side_bars[g.index] for g in groups if g.listed_in == "side_bars"]
    return stretch.span, (stretch.start + stretch.end) / 2, [g for g in groups if g.listed_in == "bars"], sides


_STRETCH = ("object Steel", "object Stretch")
_SPAWNS = ("cage", "cage_bar", "lap", "section", "anchorage", "hook")

FUNCTIONS = {
    "torsion_cage": Function(
        add_cage,
        (*_STRETCH, "bool", "length", "moment"),
        "-> cage",
        "The longitudinal bars along a stretch, given whether torsion counts there, its reach and its threshold",
        spawns=_SPAWNS,
    ),
    "cage_of": Function(add_cage, _STRETCH, "-> cage", "The same, as if torsion counted everywhere", spawns=_SPAWNS),
    "perimeter_spacing": Function(
        lambda steel, stretch, bars: _spacing(steel, *_drawn(steel, stretch, bars)),
        (*_STRETCH, "each -> cage_bar"),
        "length",
        "The widest spacing of these bars round the perimeter",
    ),
    "bars_in_corners": Function(
        lambda steel, stretch, bars: _corner_bars(steel, *_drawn(steel, stretch, bars)[:3]),
        (*_STRETCH, "each -> cage_bar"),
        "number",
        "How many of these bars lie in the outer layer of the face that has fewer",
    ),
}
