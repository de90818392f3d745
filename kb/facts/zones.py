"""Facts about each stirrup zone as drawn."""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise
from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds, greatest, least
from beamcheck.engine.language.vocabulary import Fact, Kind
from beamcheck.kb.facts.anchorages import add_stirrup_leg
from beamcheck.kb.facts.bars import beside, breaks
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Layout, Number, Span, given, label
from beamcheck.kb.facts.places import Place, joined, of_each, of_section, of_zone
from beamcheck.kb.facts.stirrups import Reach, Stirrups

_of_bars_along = joined(of_zone("start", "end"), of_each("bars"))
_FACTS = {
    "present": Fact("bool", "There are stirrups here", of_zone("start", "end")),
    "span": Fact("-> span", "The shallowest span that it lies in"),
    "x": Fact("length", "Middle of the zone", of_zone("start", "end")),
    "in_clear_span": Fact("bool", "Part of the zone lies in a clear span", of_zone("start", "end")),
    "db": Fact("length", "Diameter", of_zone("size")),
    "Ab": Fact("area", "Area of one leg", of_zone("size")),
    "legs": Fact("number", "Legs of one stirrup", of_zone("legs")),
    "Av": Fact("area", "Area of all legs of one stirrup", of_zone("size", "legs", "inner_size"), symbol="Av"),
    "db_least": Fact("length", "Diameter of the thinnest leg", of_zone("size", "inner_size"), symbol="db"),
    "crossties": Fact("number", "Legs that are crossties", of_zone("crossties")),
    "odd_leg": Fact("bool", "The other legs are odd in number, so one is in no hoop", of_zone("legs", "crossties")),
    "crosstie_hook": Fact("number", "Degrees of a crosstie's lesser hook", of_zone("crosstie_hook")),
    "crossties_alternate": Fact("bool", "Successive crossties are turned end for end", of_zone("crossties_alternate")),
    "alternation_given": Fact("bool", "The drawing says whether they are", of_zone("crossties_alternate")),
    "leg_spacing_given": Fact("bool", "The distance between legs is given", of_zone("leg_spacing")),
    "leg_spacing": Fact("length", "Widest distance between neighbouring legs", of_zone("leg_spacing")),
    "s": Fact("length", "Spacing along the beam; inf in a gap", of_zone("spacing")),
    "angle": Fact("number", "Degrees between the stirrups and the beam's axis", of_zone("angle")),
    "shape": Fact("one of closed open two_piece lapped_u", "How a stirrup is made", of_zone("shape")),
    "hook": Fact("number", "Angle of the hooks, in degrees; zero for none", of_zone("hook")),
    "tail_given": Fact("bool", "The hooks' tail is given", of_zone("tail")),
    "tail": Fact("length", "Straight tail of the hooks", of_zone("tail")),
    "bend_given": Fact("bool", "The bends' diameter is given", of_zone("bend")),
    "bend": Fact("length", "Inside diameter of the bends", of_zone("bend")),
    "lap": Fact("length", "Lap between the legs of two U-bars", of_zone("lap")),
    "leg": Fact("-> anchorage", "A leg of a lapped U-bar"),
    "cap_on_slab_side": Fact("bool", "The 90-degree hooks are on a side with a slab", of_zone("cap_on_slab_side")),
    "slab_sides": Fact("number", "Sides with a slab or flange; the least of its spans", of_section("bf", "flange")),
    "edge_slab": Fact("bool", "One of its spans has a slab on one side only", of_section("bf", "flange")),
    "flange_kind_assumed": Fact("bool", "One of its spans has a flange of no stated kind", of_section("bf", "flange")),
    "flange_projection": Fact("length", "Flange beyond the web; the least of its spans", of_section("bw", "bf")),
    "h": Fact("length", "Overall depth; the least of its spans", of_section("h")),
    "cover": Fact("length", "Clear cover at the top or bottom; the greatest", of_section("cover")),
    "leg_shortest": Fact("length", "Depth less the covers; the least of its spans", of_section("h", "cover")),
    "leg_longest": Fact("length", "The greatest of them", of_section("h", "cover")),
    "top_bars": Fact("number", "Fewest outer-layer top bars along the zone", _of_bars_along, symbol="ntop"),
    "bottom_bars": Fact("number", "Fewest outer-layer bottom bars along the zone", _of_bars_along, symbol="nbottom"),
}

KINDS = {
    "beam": Kind(
        "",
        {
            "stirrups_given": Fact("bool", "The stirrups are given, even if as none", of_each("stirrups")),
            "has_inclined_stirrups": Fact("bool", "Some of them are inclined", of_each("stirrups")),
        },
    ),
    "stirrup_zone": Kind("A run of like stirrups at one spacing. A silent zone stands for the gaps", _FACTS),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    memory.root.stirrups_given = layout.beam.stirrups is not None
    memory.root.has_inclined_stirrups = any(zone.angle != 90 for zone in layout.beam.stirrups or ())


def add_zones(memory: Memory, layout: Layout) -> Stirrups:
    beam = layout.beam
    zones = [_add_zone(memory, layout, i, zone) for i, zone in enumerate(beam.stirrups or ())]
    if beam.stirrups is None:
        gap = memory.add("stirrup_zone", "stirrups", dict.fromkeys(_FACTS, Unknown(["stirrups"])), Place(layout))
    else:
        gap = memory.add("stirrup_zone", None, _gap(layout), Place(layout))
    return Stirrups(beam, layout.settings, zones, gap, dict(_add_steps(memory, layout, zones)))


def _add_steps(memory: Memory, layout: Layout, zones: list[Subject]) -> Iterator[tuple[int, Reach]]:
    """By the zone before it, each short step between zones of like stirrups that is wider than both their spacings."""
    drawn = sorted(enumerate(layout.beam.stirrups or ()), key=lambda item: item[1].start)
    for (i, a), (j, b) in pairwise(drawn):
        span, s = layout.span_at(a.end, 1), b.start - a.end
        short = max(a.spacing, b.spacing) + HAIR < s <= layout.settings["longest_step"] * span.section.h
        alike = (a.shape, a.hook, a.angle) == (b.shape, b.hook, b.angle)
        if short and alike and span.start <= a.end and b.start <= span.end:
            lighter = i if a.area <= b.area else j
            facts = {name: getattr(zones[lighter], name) for name in _FACTS} | {"s": s}
            yield i, Reach(a.end, b.start, memory.add("stirrup_zone", None, facts, zones[lighter]._place), lighter)


def _gap(layout: Layout) -> dict[str, Any]:
    facts = {name: False if fact.type == "bool" else 0.0 for name, fact in _FACTS.items()}
    return {
        **facts,
        "span": layout.spans[0].subject,
        "s": inf,
        "angle": 90.0,
        "shape": "open",
        "leg": _NO_LEG,
        "h": layout.spans[0].section.h,
    }


_NO_LEG = Unknown(["a lapped U-bar"])


def _add_zone(memory: Memory, layout: Layout, index: int, zone: Any) -> Subject:
    parts = [
        (span, max(zone.start, span.clear[0]), min(zone.end, span.clear[1]))
        for span in layout.spans
        if zone.start < span.clear[1] - HAIR and zone.end > span.clear[0] + HAIR
    ]
    spans = [span for span, _, _ in parts] or [layout.span_at(zone.start, 1)]
    place = Place(layout, spans[0], zone=index)
    name = f"stirrups[{index}]"
    depths = [span.section.h - span.covers["top"] - span.covers["bottom"] for span in spans]
    facts = {
        "present": True,
        "span": min(spans, key=lambda span: span.section.h).subject,
        "x": (zone.start + zone.end) / 2,
        "in_clear_span": bool(parts),
        "db": zone.size.db,
        "Ab": zone.size.area,
        "legs": float(zone.legs),
        "Av": zone.area,
        "db_least": zone.inner.db,
        "crossties": float(zone.crossties),
        "odd_leg": (zone.legs - zone.crossties) % 2 == 1,
        "crosstie_hook": float(zone.crosstie_hook),
        "crossties_alternate": given(zone.crossties_alternate, f"{name}.crossties_alternate"),
        "alternation_given": zone.crossties_alternate is not None,
        "leg_spacing_given": zone.leg_spacing is not None,
        "leg_spacing": given(zone.leg_spacing, f"{name}.leg_spacing"),
        "s": zone.spacing,
        "angle": float(zone.angle),
        "shape": zone.shape or Unknown([f"{name}.shape"]),
        "hook": Unknown([f"{name}.hook"]) if zone.hook is None else float(zone.hook),
        "tail_given": zone.tail is not None,
        "tail": given(zone.tail, f"{name}.tail"),
        "bend_given": zone.bend is not None,
        "bend": given(zone.bend, f"{name}.bend"),
        "lap": given(zone.lap, f"{name}.lap"),
        "leg": add_stirrup_leg(memory, place, zone) if zone.shape == "lapped_u" else _NO_LEG,
        "cap_on_slab_side": given(zone.cap_on_slab_side, f"{name}.cap_on_slab_side"),
        "slab_sides": min(map(_slab_sides, spans)),
        "edge_slab": any(_slab_sides(span) == 1 for span in spans),
        "flange_kind_assumed": any(map(_flange_kind_assumed, spans)),
        "flange_projection": min(map(_flange_projection, spans)),
        "h": min(span.section.h for span in spans),
        "cover": greatest(*(span.covers[face] for span in spans for face in FACES)),
        "leg_shortest": least(*depths),
        "leg_longest": greatest(*depths),
        "top_bars": _fewest_bars(layout, parts, "top"),
        "bottom_bars": _fewest_bars(layout, parts, "bottom"),
    }
    return memory.add("stirrup_zone", f"stirrups:{label(zone.start)}..{label(zone.end)}", facts, place)


def _slab_sides(span: Span) -> float:
    return {"none": 0.0, "L": 1.0}.get(span.subject.flange, 2.0)


def _flange_kind_assumed(span: Span) -> bool:
    return _slab_sides(span) > 0 and "flange" not in span.section.model_fields_set


def _flange_projection(span: Span) -> float:
    """A flange that lies wholly within the top cover is not beside the stirrups."""
    sides = _slab_sides(span)
    beside_them = sides and span.subject.hf > (span.section.cover_at("top") or 0.0)
    return float(span.subject.bf - span.subject.bw) / sides if beside_them else 0.0


def _in_the_corners(span: Span, face: str, x: float) -> list[Group]:
    """The bars that a stirrup's bends could hold. A bundle counts once, with the group that hosts it."""
    groups = [g for g in span.groups[face] if g.covers(x) and g.bar.layer == 1 and not g.in_flange]
    # Bottom bars that run straight on from a shallower span stand clear of this one's stirrups.
    groups = [g for g in groups if not (g.home and g.off_level(span) and span.section.h - g.home.section.h > g.db)]
    # Lapped bars lie together, so only the greater number counts.
    groups = [g for g in groups if not any(o in groups and _outnumbers(o, g) for o in chain(*g.lapped_to.values()))]
    outermost = max(groups, key=lambda g: bounds(g.depth(span))[1], default=None)
    return [g for g in beside(outermost, span, groups) if not g.bar.bundled_with] if outermost else []


def _outnumbers(a: Group, b: Group) -> bool:
    return (a.bar.count, a.index) > (b.bar.count, b.index)


def _fewest_bars(layout: Layout, parts: Iterable[tuple[Span, float, float]], face: str) -> Number:
    if layout.beam.bars is None:
        return Unknown(["bars"])
    counts = []
    for span, start, end in parts:
        for a, b in pairwise(breaks(span, (face,), start, end)):
            counts.append(sum([g.bar.count // g.bar.bundle for g in _in_the_corners(span, face, (a + b) / 2)]))
    return float(min(counts, default=0))
