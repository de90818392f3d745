"""Bars that run the length of a span, whole or spliced, for integrity and in frames."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Pair, Steel, area_of
from beamcheck.kb.facts.laps import add_lap
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Number, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_each, of_extent, of_support
from beamcheck.kb.facts.supports import top_bars_at

KINDS = {
    "continuous_bars": Kind(
        "Bars that run from one end of a span to the other, whole or through splices",
        {
            "span": Fact("-> span", "The span"),
            "face": Fact("one of bottom top", "The face that they lie on"),
            "area": Fact("area", "Their least area", joined(of_area, of_extent), symbol="As"),
            "n": Fact("number", "Their least number", joined(of_area, of_extent)),
            "spliced": Fact("bool", "There are overlaps", of_extent),
            "splices": Fact("[lap]", "The overlaps"),
            "couplers": Fact("[coupler]", "The couplers and welds", of_each("laps")),
            "end_laps": Fact("[lap]", "The laps that carry them across a support's face, to as much steel"),
            "anchorages": Fact("[anchorage]", "The bars at each support face where they must be developed"),
            "in_core": Fact("bool", "They pass inside the bar cage of each column", of_support("kind", "bars_in_core")),
        },
        formerly="strand",
    )
}


def bars_through_span(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    return _continuous(memory, steel, span, None, None)


def bars_from_the_faces(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    return _continuous(memory, steel, span, None, None, extras=False)


def bars_through_supports(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    spans = [None, *(None if other.cantilever else other for other in steel.layout.spans), None]
    before, after = spans[span.index], spans[span.index + 2]
    return _continuous(memory, steel, span, before, after)


def _continuous(
    memory: Memory, steel: Steel, span: Span, before: Span | None, after: Span | None, extras: bool = True
) -> list[Subject]:
    """Into a neighbouring span the bars run on to its middle; without one, they are developed at the support's face."""
    layout = steel.layout
    start, end = before.subject.x if before else span.start, after.subject.x if after else span.end
    in_core = all(seat.support.bars_in_core is not False for seat, _, _ in span.seats() if seat.support.built_in)
    found = []
    for face in FACES:
        in_web = [
            g
            for g in layout.on_face[face]
            if not g.in_flange and (extras or g.start <= start + HAIR or g.end >= end - HAIR)
        ]
        chains = list(_chains(in_web, start, end))
        # An overlap that serves as a splice is spaced as one: its bars lie together and count once.
        overlaps = {pair for chain, _, _ in chains for pair in pairwise(chain)}.difference(steel.laps)
        lapped = Steel(layout, [*steel.laps, *overlaps], steel.forces, steel.contacts) if overlaps else steel
        for chain, area, n in chains:
            stops = [(chain[0], span.start, -1)] * (before is None) + [(chain[-1], span.end, 1)] * (after is None)
            laps = [pair for pair in pairwise(chain) if pair not in layout.couplers]
            onward = [pair for stop in stops for pair in _splices_at_support(steel, *stop)]
            facts = {
                "span": span.subject,
                "face": face,
                "area": area,
                "n": float(n),
                "spliced": bool(laps),
                "splices": [add_lap(memory, lapped, *pair, silent=lapped is not steel) for pair in laps],
                "couplers": [layout.couplers[pair] for pair in (*pairwise(chain), *onward) if pair in layout.couplers],
                "end_laps": [add_lap(memory, steel, *pair) for pair in onward if pair not in layout.couplers],
                "anchorages": [add_anchorage(memory, steel, group, span, x, outward) for group, x, outward in stops],
                "in_core": in_core,
            }
            found.append(memory.add("continuous_bars", None, facts, Place(layout, span, chain)))
    return found


def _splices_at_support(steel: Steel, group: Group, x: float, outward: int) -> list[Pair]:
    """A coupler in the support whose face is at x, or a lap across that face to bars that no other group shares."""
    layout, own = steel.layout, int(outward < 0)
    pairs = [pair for pair in steel.laps if pair[own] is group]
    if outward in group.coupled_to:
        return pairs if layout.seat_at(group.tip(outward)) is layout.seat_at(x) else []

    def carries(other: Group) -> bool:
        return other.covers(x) and other.area >= area_of(pair[own] for pair in steel.laps if pair[1 - own] is other)

    return [pair for pair in pairs if carries(pair[1 - own])]


def _chains(groups: list[Group], start: float, end: float) -> Iterator[tuple[list[Group], float, int]]:
    """Chains of overlapping groups from start to end, the soundest first. No bar serves in two of them."""
    spare = {g: g.bar.count for g in groups if g.start < end and g.end > start}
    while chain := _best_chain([g for g, count in spare.items() if count], start, end):
        n = min(spare[g] for g in chain)
        for group in chain:
            spare[group] -= n
        yield chain, n * min(g.bar.size.area for g in chain), n


def _best_chain(groups: list[Group], start: float, end: float) -> list[Group]:
    """The chain whose shortest overlap is longest; of those, the one that reaches farthest into its supports."""
    best: dict[Group, tuple[float, list[Group]]] = {}
    for group in sorted(groups, key=lambda g: g.start):
        options = [(inf, [group])] if group.start <= start + HAIR else []
        options += [
            (min(overlap, _overlap(last, group)), [*chain, group])
            for last, (overlap, chain) in best.items()
            if last.end < end and (last.start < group.start < last.end < group.end or last.coupled_to.get(1) is group)
        ]
        if options:
            best[group] = max(options, key=lambda option: option[0])
    whole = [
        (overlap, min(start - c[0].start, last.end - end), c)
        for last, (overlap, c) in best.items()
        if last.end >= end - HAIR
    ]
    return max(whole, key=lambda option: option[:2])[2] if whole else []


def _overlap(left: Group, right: Group) -> float:
    """In diameters. A declared splice comes before any overlap by chance, however long."""
    declared = left.coupled_to.get(1) is right or right in left.lapped_to.get(1, ())
    return inf if declared else (left.end - right.start) / max(left.db, right.db)


def most_steel(steel: Steel, span: Span, face: str) -> Number:
    return steel.most(span, face, [span.clear])[0]


def _top_steel_at_supports(steel: Steel, span: Span) -> float:
    return max(area_of(top_bars_at(steel, span, inward)) for _, _, inward in span.seats())


def _spawner(call: Callable[..., list[Subject]], meaning: str, takes_forces: bool = False) -> Function:
    spawns = ("continuous_bars", "lap", "section", "anchorage", "hook")
    if not takes_forces:
        return Function(call, ("object Steel", "object Span"), "[continuous_bars]", meaning, spawns=spawns)
    return Function(
        lambda memory, steel, _, span: call(memory, steel, span),
        ("object Steel", "object Forces", "object Span"),
        "[continuous_bars]",
        meaning,
        spawns=spawns,
    )


FUNCTIONS = {
    "bars_through_span": _spawner(bars_through_span, "Bars that run from face to face of a span"),
    "bars_from_the_faces": _spawner(bars_from_the_faces, "The same without the groups that reach neither face"),
    "bars_through_supports": _spawner(
        bars_through_supports, "Bars that run through a span, and on to the middle of each span beside it"
    ),
    "strands_of_span": _spawner(bars_through_span, "As bars_through_span, for packs that pass the forces", True),
    "strands_through_supports": _spawner(bars_through_supports, "Likewise for bars_through_supports", True),
    "top_steel_at_supports": Function(
        _top_steel_at_supports, ("object Steel", "object Span"), "area", "The most top steel at a span's supports"
    ),
    "most_steel": Function(
        most_steel, ("object Steel", "object Span", "text"), "area", "The most steel on a face anywhere in a clear span"
    ),
}
