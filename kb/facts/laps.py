"""Splices: laps, couplers and welds."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.axial import pulling_moment
from beamcheck.kb.facts.bar_workings import show_overlap
from beamcheck.kb.facts.bars import Steel, area_of, without_forces
from beamcheck.kb.facts.cutoffs import Search
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Number, Span, given
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars, of_depth, of_each, of_extent

_TYPES = {1: "type_1", 2: "type_2", "L": "L", "G": "G", "S": "S"}
_SPLICE = {
    "span": Fact("-> span", "The span that holds its middle"),
    "face": Fact("one of bottom top", "The face that the bars lie on", of_bars("face")),
}

KINDS = {
    "beam": Kind(
        "",
        {
            "has_couplers": Fact("bool", "Some bars are joined by couplers or welds", of_each("laps")),
            "has_bundles": Fact("bool", "Some bars are bundled", of_each("bars")),
        },
    ),
    "lap": Kind(
        "Two bar groups that overlap and pass force from one to the other",
        {
            **_SPLICE,
            "x": Fact("length", "Middle of the overlap", of_extent),
            "x0": Fact("length", "Start of the overlap", of_extent),
            "x1": Fact("length", "End of the overlap", of_extent),
            "length": Fact("length", "Length of the overlap", of_extent, symbol="ℓ", work=show_overlap),
            "left_bars": Fact("-> bar_group", "The bars that come from the left"),
            "right_bars": Fact("-> bar_group", "The bars that run on to the right"),
            "in_flange": Fact("bool", "Either group lies in the flange, outside the stirrups", of_bars("spread")),
            "of_bundles": Fact("bool", "Either group is bundled", of_bars("bundle", "bundled_with")),
            "run_left": Fact("length", "The left bars' run past their own face of a support in the lap", of_extent),
            "run_right": Fact("length", "The same for the right bars; both are zero for no support", of_extent),
            "declared": Fact("bool", "The beam file declares it", of_each("laps")),
            "offset": Fact("length", "Centre distance between lapped bars that do not touch", of_each("laps")),
            "in_tension": Fact("bool", "Either group is in tension somewhere", of_extent, derived=True),
            "ends": Fact("[bar_end]", "The two ends in the overlap"),
            "bars": Fact("[anchorage]", "Each bar, from where the other begins"),
            "db_smaller": Fact("length", "Diameter of the smaller bar", of_bars("size"), symbol="db"),
            "db_larger": Fact("length", "Diameter of the larger bar", of_bars("size"), symbol="db"),
            "section": Fact("-> section", "The least steel along the overlap, under its greatest moment"),
            "share_lapped": Fact(
                "number", "Share of that steel that is lapped here", joined(of_area, of_each("bars")), derived=True
            ),
        },
    ),
    "coupler": Kind(
        "Two bar groups joined end to end by couplers or welds",
        {
            **_SPLICE,
            "x": Fact("length", "Where the bars meet", of_extent),
            "db": Fact("length", "Diameter of the larger bar", of_bars("size")),
            "welded": Fact("bool", "The splice is welded", of_each("laps")),
            "type": Fact("one of type_1 type_2 L G S", "The coupler's type, or its class", of_each("laps")),
            "strength_given": Fact("bool", "The stress that it develops is given", of_each("laps")),
            "strength": Fact("stress", "The bar stress that it develops", of_each("laps"), symbol="fs"),
            "step": Fact("length", "Difference in level between the two groups", of_depth, symbol="e"),
            "in_support": Fact("bool", "It lies between the faces of a support", of_extent),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    memory.root.has_couplers = any(lap.kind != "lap" for lap in layout.beam.laps)
    memory.root.has_bundles = any(group.bundled for group in layout.groups)
    for (left, right), index in layout.declared_laps.items():
        lap, x = layout.beam.laps[index], (left.end + right.start) / 2
        if lap.kind == "lap":
            continue
        span, seat = _span_of(layout, x), layout.seat_at(x)
        if seat and span.cantilever:
            # All of a support belongs to the span that frames into it.
            span = next((s for s in layout.spans if not s.cantilever and seat in (s.left, s.right)), span)
        facts = {
            "span": span.subject,
            "face": left.face,
            "x": x,
            "db": max(left.db, right.db),
            "welded": lap.kind == "welded",
            "type": Unknown([f"laps[{index}].type"]) if lap.type is None else _TYPES[lap.type],
            "strength_given": lap.strength is not None,
            "strength": given(lap.strength, f"laps[{index}].strength"),
            "step": _step_between(left, right, span),
            "in_support": seat is not None,
        }
        name, place = f"splice:{left.bar.mark}+{right.bar.mark}", Place(layout, span, (left, right), seat)
        layout.couplers[left, right] = memory.add("coupler", name, facts, place)


def _span_of(layout: Layout, x: float) -> Span:
    return min(layout.spans, key=lambda s: max(s.start - x, x - s.end))


def all_laps(memory: Memory, steel: Steel) -> list[Subject]:
    # Only forces can tell whether an overlap that is not declared is a lap.
    pairs = steel.laps if steel.forces else [*steel.laps, *steel.contacts]
    return [add_lap(memory, steel, *pair) for pair in pairs if pair not in steel.layout.couplers]


def laps_at(memory: Memory, steel: Steel, group: Group, outward: int) -> list[Subject]:
    pairs = [pair for pair in steel.laps if pair[outward < 0] is group and pair not in steel.layout.couplers]
    return [add_lap(memory, steel, *pair) for pair in pairs]


def _laps_at_end(memory: Memory, steel: Steel, search: Search) -> list[Subject]:
    return laps_at(memory, steel, search.group, search.outward)


def add_lap(memory: Memory, steel: Steel, left: Group, right: Group, silent: bool = False) -> Subject:
    if (left, right) in steel.lap_subjects:
        return steel.lap_subjects[left, right]
    layout, forces, face = steel.layout, steel.forces, left.face
    start, end = right.start, left.end
    middle = (start + end) / 2
    span = _span_of(layout, middle)
    declared = layout.declared_laps.get((left, right))
    seat = next((s for s in (span.left, span.right) if s and s.left < end and s.right > start), None)
    through = [g for g in span.groups[face] if g.start < start - HAIR and g.end > end + HAIR]
    # Other laps that share any of this length count as lapped here.
    spliced = {g for pair in steel.laps if pair[1].start < end and pair[0].end > start for g in pair}
    whole = [g for g in through if g not in spliced]
    present = [min(left, right, key=lambda g: g.area), *steel.once(through)]
    facts = {
        "span": span.subject,
        "face": left.face,
        "x": middle,
        "x0": start,
        "x1": end,
        "length": next((g.missing_cut() for g, way in ((left, 1), (right, -1)) if not g.cut_given(way)), end - start),
        "left_bars": left.subject,
        "right_bars": right.subject,
        "in_flange": left.in_flange or right.in_flange,
        "of_bundles": bool(left.bundled or right.bundled),
        "run_left": end - seat.left if seat else 0.0,
        "run_right": seat.right - start if seat else 0.0,
        "declared": declared is not None,
        "offset": max(0.0 if declared is None else layout.beam.laps[declared].offset, _step_between(left, right, span)),
        "bars": [
            add_anchorage(memory, steel, left, layout.span_at(start, -1), start, 1, silent=not forces),
            add_anchorage(memory, steel, right, layout.span_at(end, 1), end, -1, silent=not forces),
        ],
        "db_smaller": min(left.db, right.db),
        "db_larger": max(left.db, right.db),
        "share_lapped": 1 - area_of(whole) / area_of(present),
    }
    if forces:
        greatest = forces.demand.moment(face).max(min(start, end - 2 * HAIR), end)[0]
        Mu = max(greatest, 0.0)
        facts["section"] = add_trial_section(
            memory, steel, span, face, middle, present, Mu, forces.axial_tension(*span.clear)
        )
        pulled = pulling_moment(steel, forces, span, face) < min(greatest, 0.0)
        facts["in_tension"] = pulled or any(forces.stretches(s, face, left.start, right.end) for s in layout.spans)
        facts["ends"] = [layout.ends[left, 1], layout.ends[right, -1]]
    else:
        unknown: Number = without_forces(memory)
        facts["in_tension"] = facts["ends"] = unknown
        if _shares_its_layer(steel, left, right):
            # Whether the other bars lie in contact, and so how much of this overlap is enough, waits for the forces.
            facts["length"] = without_forces(memory, 0.0, end - start)
        facts["section"] = add_trial_section(memory, steel, span, face, middle, present, unknown)
    name = None if silent else f"lap:{left.bar.mark}+{right.bar.mark}"
    steel.lap_subjects[left, right] = memory.add("lap", name, facts, Place(layout, span, (left, right)))
    return steel.lap_subjects[left, right]


def _shares_its_layer(steel: Steel, left: Group, right: Group) -> bool:
    others = (pair for pair in steel.contacts if pair != (left, right) and pair[0].face == left.face)
    return any(
        a.bar.layer == b.bar.layer == left.bar.layer and b.start < left.end and right.start < a.end for a, b in others
    )


def _step_between(a: Group, b: Group, span: Span) -> float:
    """The difference in level between two groups, if it is too much for them to touch."""
    apart = abs(bounds(a.depth(span))[1] - bounds(b.depth(span))[1])
    return apart if apart > (a.db + b.db) / 2 else 0.0


_SPAWNS = ("lap", "section", "anchorage", "hook")
_ALL = "Declared laps, and overlaps where one group hands over to another"

FUNCTIONS = {
    "laps_of": Function(all_laps, ("object Steel",), "[lap]", _ALL, spawns=_SPAWNS),
    "find_laps": Function(
        lambda memory, steel, _: all_laps(memory, steel),
        ("object Steel", "object Forces"),
        "[lap]",
        "As laps_of, for packs that pass the forces",
        spawns=_SPAWNS,
    ),
    "laps_at_end": Function(
        _laps_at_end, ("object Steel", "object Search"), "[lap]", "The laps that a bar's end lies in", spawns=_SPAWNS
    ),
}
