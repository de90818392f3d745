"""Strands: bars that run the length of a span, whole or spliced, for integrity and in frames."""

from collections.abc import Iterator
from itertools import pairwise

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, area_of, breaks
from beamcheck.kb.facts.development import add_lap
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_extent, of_support

KINDS = {
    "strand": Kind(
        "Bars that run from one end of a span to the other, whole or through overlaps",
        {
            "face": Fact("one of bottom top", "The face that they lie on"),
            "area": Fact("area", "Their least area", joined(of_area, of_extent)),
            "n": Fact("number", "Their least number", joined(of_area, of_extent)),
            "spliced": Fact("bool", "There are overlaps", of_extent),
            "splices": Fact("[lap]", "The overlaps"),
            "anchorages": Fact("[anchorage]", "The bars at each support face where the strand must be developed"),
            "in_core": Fact("bool", "They pass inside the bar cage of each column", of_support("kind", "bars_in_core")),
        },
    )
}


def strands_of_span(memory: Memory, steel: Steel, forces: Forces, span: Span) -> list[Subject]:
    return _strands(memory, steel, forces, span, None, None)


def strands_through_supports(memory: Memory, steel: Steel, forces: Forces, span: Span) -> list[Subject]:
    spans = [None, *(None if other.cantilever else other for other in steel.layout.spans), None]
    return _strands(memory, steel, forces, span, spans[span.index], spans[span.index + 2])


def _strands(
    memory: Memory, steel: Steel, forces: Forces, span: Span, before: Span | None, after: Span | None
) -> list[Subject]:
    """Into a neighbouring span a strand runs on to its middle; without one, it is developed at the support's face."""
    start, end = before.subject.x if before else span.start, after.subject.x if after else span.end
    in_core = all(
        seat.support.bars_in_core is not False for seat, _, _ in span.seats() if seat.support.kind == "column"
    )
    strands = []
    for face in FACES:
        chains = list(_chains(steel.layout.on_face[face], start, end))
        # An overlap that serves as a splice is spaced as one: its bars lie together and count once.
        overlaps = [pair for chain, _, _ in chains for pair in pairwise(chain)]
        lapped = Steel(steel.layout, [*steel.laps, *overlaps]) if overlaps else steel
        for chain, area, n in chains:
            stops = [(chain[0], span.start, -1)] * (before is None) + [(chain[-1], span.end, 1)] * (after is None)
            facts = {
                "face": face,
                "area": area,
                "n": float(n),
                "spliced": len(chain) > 1,
                "splices": [add_lap(memory, lapped, forces, *pair, silent=True) for pair in pairwise(chain)],
                "anchorages": [add_anchorage(memory, steel, group, span, x, outward) for group, x, outward in stops],
                "in_core": in_core,
            }
            strands.append(memory.add("strand", None, facts, Place(steel.layout, span, chain)))
    return strands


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
        options = [(float("inf"), [group])] if group.start <= start + HAIR else []
        options += [
            (min(overlap, (last.end - group.start) / max(last.db, group.db)), [*chain, group])
            for last, (overlap, chain) in best.items()
            if last.start < group.start < last.end < group.end and last.end < end
        ]
        if options:
            best[group] = max(options, key=lambda option: option[0])
    whole = [
        (overlap, min(start - c[0].start, last.end - end), c)
        for last, (overlap, c) in best.items()
        if last.end >= end - HAIR
    ]
    return max(whole, key=lambda option: option[:2])[2] if whole else []


def most_steel(steel: Steel, span: Span, face: str) -> float:
    points = breaks(span, (face,), *span.clear)
    return max(area_of(steel.at(span, face, (a + b) / 2)) for a, b in zip(points, points[1:], strict=False))


_SPAN = ("object Steel", "object Forces", "object Span")
_SPAWNS = ("strand", "lap", "section", "anchorage", "hook")

FUNCTIONS = {
    "strands_of_span": Function(
        strands_of_span, _SPAN, "[strand]", "Bars that run from face to face of a span", spawns=_SPAWNS
    ),
    "strands_through_supports": Function(
        strands_through_supports,
        _SPAN,
        "[strand]",
        "Bars that run through a span, and on to the middle of each span beside it",
        spawns=_SPAWNS,
    ),
    "most_steel": Function(
        most_steel, ("object Steel", "object Span", "text"), "area", "The most steel on a face anywhere in a clear span"
    ),
}
