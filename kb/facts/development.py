"""The sections at which bars must be developed: stress peaks, other bars' cutoffs and support faces."""

from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, breaks
from beamcheck.kb.facts.cutoffs import Found, Search
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Group, Span, label
from beamcheck.kb.facts.places import Place

_MOST_GROUPS = 16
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
}


class Points(tuple[float, ...]):
    def __str__(self) -> str:
        return f"x = {', '.join(map(label, self))}" if 0 < len(self) <= 4 else f"{len(self)} points"


def critical_sections(
    memory: Memory, steel: Steel, forces: Forces, cutoffs: list[Found], loads: Points, share: float
) -> list[Subject]:
    found_here = []
    for found in cutoffs:
        if found.x is None or found.span is None:
            continue
        search = found.search
        group, outward, end = search.group, search.outward, steel.layout.ends[search.group, search.outward]
        for peak in (search.nearest_peak(found.x), _nearest_load(steel, search, found, loads, share)):
            if peak:
                found_here.append(_add_peak(memory, steel, forces, search, *peak))
        if group.bend(outward):
            _add_developed(memory, steel, "bent_bar", group, found.span, found.x, outward)
        for other in _governing(found.relied_on, outward, search.partners):
            for direction in (outward, -outward) if other in search.partners else (outward,):
                more = {"stopped": end, "backward": direction != outward}
                _add_developed(memory, steel, "continuing_bar", other, found.span, found.x, direction, **more)
    return found_here


def _governing(groups: list[Group], outward: int, partners: list[Group]) -> list[Group]:
    """Among very many groups, only the shortest of each sort each way can govern."""
    if len(groups) <= _MOST_GROUPS:
        return groups
    shortest: dict[object, Group] = {}
    for way in (outward, -outward):
        for g in sorted(
            groups if way == outward else set(groups) & set(partners), key=lambda g: (g.far(way) * way, g.index)
        ):
            shortest.setdefault((way, g.db, g.offset, g.bar.depth, g.bundle, g.hook(way), way in g.lapped_to), g)
    return sorted(set(shortest.values()), key=lambda g: g.index)


def _nearest_load(steel: Steel, search: Search, found: Found, loads: Points, share: float) -> tuple[float, Span] | None:
    """The concentrated load nearest the cutoff at which the bars carry this share of their greatest stress."""
    forces, span, group, outward = search.forces, found.span, search.group, search.outward
    if span is None or found.x is None or not loads:
        return None
    low, high = sorted((found.x, group.far(-outward)))
    low, high = max(low, group.far(-1), span.first) - HAIR, min(high, group.far(1), span.last) + HAIR

    def stress(x: float, side: int = 0) -> float:
        present = steel.at(span, group.face, x, side)
        lever = sum([g.area * bounds(g.depth(span))[1] for g in present])
        return forces.demand.moment(group.face).at(x) / lever if 0 < lever < inf else 0.0

    peaks = [x for x, where in forces.peaks(group.face) if where is span and low <= x <= high]
    if not peaks:
        return None
    # Only the loads on the way up to the first peak: beyond it the bar has more length than at the peak.
    first = peaks[-1] if outward > 0 else peaks[0]
    rising = sorted(x for x in loads if low <= x <= high and (x - first) * outward > HAIR)
    if not rising:
        return None
    other_ends = breaks(span, (group.face,), min(found.x, first), max(found.x, first))[1:-1]
    level = share * max([stress(first), *(stress(x, outward) for x in other_ends)])
    return next(((x, span) for x in rising[::-outward] if stress(x) >= level > 0), None)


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
    others = [g for g in present if g != group]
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
        "other_bars": [
            add_anchorage(memory, steel, g, span, x, way)
            for g in _governing(others, outward, others)
            if differ
            for way in (-1, 1)
        ],
    }
    return _add_developed(memory, steel, "peak", group, span, x, outward, **more)


def anchorage_in_support(memory: Memory, steel: Steel, search: Search) -> Subject:
    span = steel.layout.span_at(search.x, -search.outward)
    face = span.end if search.outward > 0 else span.start
    return add_anchorage(memory, steel, search.group, span, face, search.outward)


_ANCHORAGE = ("anchorage", "hook")

FUNCTIONS = {
    "points": Function(Points, ("each length",), "object Points", "These positions, as one value"),
    "all_points": Function(
        lambda sets: Points(x for points in sets for x in points),
        ("each object Points",),
        "object Points",
        "These sets of positions together",
    ),
    "critical_sections": Function(
        critical_sections,
        ("object Steel", "object Forces", "each object Found", "object Points", "number"),
        "[peak]",
        "Each bar at its stress peaks, at the concentrated loads where it carries this share of that stress, "
        "and at the cutoffs of the bars that rely on it",
        defaults=("load_points", "peak_stress_share"),
        spawns=("peak", "continuing_bar", "bent_bar", "section", *_ANCHORAGE),
    ),
    "anchorage_in_support": Function(
        anchorage_in_support,
        ("object Steel", "object Search"),
        "-> anchorage",
        "A bar from the face of the support that it ends in",
        spawns=_ANCHORAGE,
    ),
}
