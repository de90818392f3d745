"""The sections at which bars must be developed: stress peaks, other bars' cutoffs, support faces and laps."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, area_of
from beamcheck.kb.facts.cutoffs import Found, Search
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Group, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars, of_each, of_extent

_ALONE = Unknown(["other bars"])
_DEVELOPED = {
    "x": Fact("length", "The critical section", derived=True),
    "bar": Fact("-> anchorage", "The bar at that section"),
    "end": Fact("-> bar_end", "The end toward which it is developed"),
}

KINDS = {
    "peak": Kind(
        "A bar at the nearest stress peak that needs it, toward one of its ends",
        {
            **_DEVELOPED,
            "Mu": Fact("moment", "Factored moment at the peak", derived=True),
            "combination": Fact("text", "The combination that gives it", derived=True),
            "section": Fact("-> section", "All the bars at the peak; only when excess-steel credit is asked for"),
            "at_end_support": Fact("bool", "The bar is developed into the beam's last support", derived=True),
            "has_others": Fact("bool", "Bars of another size, hook or embedment stand beside it", derived=True),
            "others": Fact("-> section", "The section without this group"),
            "other_bars": Fact("[anchorage]", "The other bars at the peak, each toward both of its ends"),
        },
    ),
    "continuing_bar": Kind(
        "A bar that runs on past another's theoretical cutoff, toward one of its own ends",
        {
            **_DEVELOPED,
            "stopped": Fact("-> bar_end", "The end of the bar that stops"),
            "backward": Fact("bool", "Developed back along the stopped bar, since it begins beside it", derived=True),
        },
    ),
    "bent_bar": Kind("A bar bent across the web, from its theoretical cutoff", _DEVELOPED),
    "lap": Kind(
        "Two bar groups that overlap and pass force from one to the other",
        {
            "x": Fact("length", "Middle of the overlap", of_extent),
            "x0": Fact("length", "Start of the overlap", of_extent),
            "x1": Fact("length", "End of the overlap", of_extent),
            "length": Fact("length", "Length of the overlap", of_extent),
            "span": Fact("-> span", "The span that holds its middle"),
            "face": Fact("one of bottom top", "The face that the bars lie on", of_bars("face")),
            "declared": Fact("bool", "The beam file declares it", of_each("laps")),
            "offset": Fact("length", "Centre distance between lapped bars that do not touch", of_each("laps")),
            "in_tension": Fact("bool", "Either group is in tension somewhere", of_extent, derived=True),
            "ends": Fact("[bar_end]", "The two ends in the overlap"),
            "bars": Fact("[anchorage]", "Each bar, from where the other begins"),
            "db_smaller": Fact("length", "Diameter of the smaller bar", of_bars("size")),
            "db_larger": Fact("length", "Diameter of the larger bar", of_bars("size")),
            "section": Fact("-> section", "The least steel along the overlap, under its greatest moment"),
            "share_lapped": Fact(
                "number", "Share of that steel that is lapped here", joined(of_area, of_each("bars")), derived=True
            ),
        },
    ),
}


def critical_sections(memory: Memory, steel: Steel, forces: Forces, cutoffs: list[Found]) -> list[Subject]:
    found_here = []
    for found in cutoffs:
        if found.x is None or found.span is None:
            continue
        search = found.search
        group, outward, end = search.group, search.outward, steel.layout.ends[search.group, search.outward]
        peak = _nearest_peak(forces, search, found.x)
        if peak:
            found_here.append(_add_peak(memory, steel, forces, search, *peak))
        if group.bend(outward):
            _add_developed(memory, steel, "bent_bar", group, found.span, found.x, outward)
        for other in found.relied_on:
            for direction in (outward, -outward) if other in search.partners else (outward,):
                more = {"stopped": end, "backward": direction != outward}
                _add_developed(memory, steel, "continuing_bar", other, found.span, found.x, direction, **more)
    return found_here


def _nearest_peak(forces: Forces, search: Search, cutoff: float) -> tuple[float, Span] | None:
    group, outward = search.group, search.outward
    peaks = forces.peaks(group.face)[::-outward]
    return next(((x, span) for x, span in peaks if (cutoff - x) * outward >= -HAIR and group.covers(x)), None)


def _add_developed(
    memory: Memory, steel: Steel, kind: str, group: Group, span: Span, x: float, direction: int, **more: object
) -> Subject:
    bar = add_anchorage(memory, steel, group, span, x, direction)
    facts = {"x": x, "bar": bar, "end": steel.layout.ends[group, direction], **more}
    return memory.add(kind, group.end_id(direction), facts, Place(steel.layout, span, (group,)))


def _add_peak(memory: Memory, steel: Steel, forces: Forces, search: Search, x: float, span: Span) -> Subject:
    layout, group, outward, face = steel.layout, search.group, search.outward, search.group.face
    Mu, Nt = forces.demand.moment(face).at(x), forces.axial_tension(*span.clear)
    present = steel.at(span, face, x)
    others = [g for g in present if g is not group]
    # Among like bars the longer is the better anchored, so the order of the cutoffs already says which are needed.
    # Bars that end in one end support have no such order.
    together = layout.past_the_spans(search.x, outward)
    differ = group in present and any(
        (g.db, g.hook(outward)) != (group.db, group.hook(outward)) or (together and g.tip(outward) != search.x)
        for g in others
    )
    credit = layout.beam.excess_steel_credit
    more = {
        "Mu": Mu,
        "combination": forces.demand.moment(face).name_at(x),
        "section": add_trial_section(memory, steel, span, face, x, present, Mu, Nt) if credit else _ALONE,
        "at_end_support": together and layout.seat_at(search.x) is not None,
        "has_others": differ,
        "others": add_trial_section(memory, steel, span, face, x, others, 0.0, Nt) if differ else _ALONE,
        "other_bars": [add_anchorage(memory, steel, g, span, x, way) for g in others if differ for way in (-1, 1)],
    }
    return _add_developed(memory, steel, "peak", group, span, x, outward, **more)


def anchorage_in_support(memory: Memory, steel: Steel, search: Search) -> Subject:
    span = steel.layout.span_at(search.x, -search.outward)
    face = span.end if search.outward > 0 else span.start
    return add_anchorage(memory, steel, search.group, span, face, search.outward)


def laps(memory: Memory, steel: Steel, forces: Forces) -> list[Subject]:
    return [add_lap(memory, steel, forces, left, right) for left, right in steel.laps]


def add_lap(memory: Memory, steel: Steel, forces: Forces, left: Group, right: Group, silent: bool = False) -> Subject:
    layout, face = steel.layout, left.face
    start, end = right.start, left.end
    middle = (start + end) / 2
    span = min(layout.spans, key=lambda s: max(s.start - middle, middle - s.end))
    declared = layout.declared_laps.get((left, right))
    through = [g for g in span.groups[face] if g.start < start - HAIR and g.end > end + HAIR]
    # Other laps that share any of this length count as lapped here.
    spliced = {g for pair in steel.laps if pair[1].start < end and pair[0].end > start for g in pair}
    whole = [g for g in through if g not in spliced]
    lesser = min(left, right, key=lambda g: g.area)
    present = [lesser, *steel.once(through)]
    Mu = max(forces.demand.moment(face).max(min(start, end - 2 * HAIR), end)[0], 0.0)
    facts = {
        "x": middle,
        "x0": start,
        "x1": end,
        "length": end - start,
        "span": span.subject,
        "face": face,
        "declared": declared is not None,
        "offset": 0.0 if declared is None else layout.beam.laps[declared].offset,
        "in_tension": any(forces.stretches(s, face, left.start, right.end) for s in layout.spans),
        "ends": [layout.ends[left, 1], layout.ends[right, -1]],
        "bars": [
            add_anchorage(memory, steel, left, layout.span_at(start, -1), start, 1),
            add_anchorage(memory, steel, right, layout.span_at(end, 1), end, -1),
        ],
        "db_smaller": min(left.db, right.db),
        "db_larger": max(left.db, right.db),
        "section": add_trial_section(memory, steel, span, face, middle, present, Mu, forces.axial_tension(*span.clear)),
        "share_lapped": 1 - area_of(whole) / area_of(present),
    }
    name = None if silent else f"lap:{left.bar.mark}+{right.bar.mark}"
    return memory.add("lap", name, facts, Place(layout, span, (left, right)))


_ANCHORAGE = ("anchorage", "hook")

FUNCTIONS = {
    "critical_sections": Function(
        critical_sections,
        ("object Steel", "object Forces", "each object Found"),
        "[peak]",
        "Each bar at its stress peaks, and at the cutoffs of the bars that rely on it",
        spawns=("peak", "continuing_bar", "bent_bar", "section", *_ANCHORAGE),
    ),
    "anchorage_in_support": Function(
        anchorage_in_support,
        ("object Steel", "object Search"),
        "-> anchorage",
        "A bar from the face of the support that it ends in",
        spawns=_ANCHORAGE,
    ),
    "find_laps": Function(
        laps,
        ("object Steel", "object Forces"),
        "[lap]",
        "Declared laps, and overlaps where one group hands over to another",
        spawns=("lap", "section", *_ANCHORAGE),
    ),
}
