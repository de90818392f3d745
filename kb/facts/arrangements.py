"""Bars that do not simply lie in a layer: bundles, side bars, bars in a flange, and bars at a change of width."""

from itertools import pairwise
from math import inf

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.language.values import Unknown, bounds, least
from beamcheck.engine.language.vocabulary import Fact, Kind
from beamcheck.kb.facts.bars import beside
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Span, end_key
from beamcheck.kb.facts.places import Place, joined, of_bars, of_depth, of_each, of_extent, of_position, of_section

_of_bundle = of_bars("bundle", "bundled_with")

KINDS = {
    "bundle": Kind(
        "A bar group that is tied into bundles",
        {
            "x": Fact("length", "Middle of the bars", of_extent),
            "n": Fact("number", "Bars in a bundle", _of_bundle),
            "db": Fact("length", "Diameter of these bars", of_bars("size")),
            "de": Fact("length", "Diameter of one bar with the bundle's area", joined(_of_bundle, of_bars("size"))),
            "clear_cover": Fact("length", "Least clear cover to the bundle", of_depth, symbol="cc"),
            "enclosed": Fact("bool", "Stirrups stand round it all along the clear spans", of_each("stirrups")),
            "stagger": Fact(
                "length",
                "From where it stops in a span to where another bar of its bundle does; inf for none",
                of_extent,
            ),
            "lapped": Fact("bool", "It ends in a declared lap", of_each("laps")),
            "laps_apart": Fact("length", "Clear length to the next lap in its bundle; inf for none", of_each("laps")),
        },
    ),
    "flange_bars": Kind(
        "Top bars that lie in the flange of a span, beside its web",
        {
            "span": Fact("-> span", "The span"),
            "x": Fact("length", "Their middle in that span", of_extent),
            "spread": Fact("length", "The overall width that they lie within", of_bars("spread"), symbol="b"),
            "below_top": Fact("length", "From the top of the flange to their underside", of_depth),
        },
    ),
    "side_bar_end": Kind(
        "The end of some side bars, where the beam ends",
        {
            "x": Fact("length", "Where the bars end", of_each("side_bars")),
            "db": Fact("length", "Diameter", of_each("side_bars")),
            "end_cover": Fact("length", "From there to the end of the concrete", of_each("side_bars"), symbol="cc"),
            "span": Fact("-> span", "The span that the bars come from"),
            "hooked_90": Fact("bool", "They end in a 90-degree hook", of_each("side_bars")),
        },
    ),
    "width_change": Kind(
        "Bars that run through a support between webs of different widths",
        {
            "x": Fact("length", "The support's centre", of_position),
            "face": Fact("one of bottom top", "The face that the bars lie on", of_bars("face")),
            "bw_wider": Fact("length", "Width of the wider web", of_section("bw"), symbol="bw"),
            "bw_narrower": Fact("length", "Width of the narrower web", of_section("bw"), symbol="bw"),
            "n": Fact("number", "Bars of their layer that run through", of_each("bars")),
            "n_wider_only": Fact("number", "Bars of that layer that stay in the wider web", of_each("bars")),
            "layer": Fact("number", "The layer, counted from the face", of_bars("layer")),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    for group in layout.groups:
        if group.bundled:
            _add_bundle(memory, layout, group)
        if group.in_flange:
            _add_flange_bars(memory, layout, group)
    for bars in layout.beam.side_bars:
        for outward, x in ((-1, bars.start), (1, bars.end)):
            seat = layout.seat_at(x)
            if layout.past_the_spans(x, outward) and not (seat and seat.support.width == 0):
                facts = {
                    "x": x,
                    "db": bars.size.db,
                    "end_cover": (layout.beam.extent[outward > 0] - x) * outward,
                    "span": layout.span_at(x, -outward).subject,
                    "hooked_90": getattr(bars.hooks, end_key(outward), None) == 90,
                }
                memory.add("side_bar_end", f"{bars.mark}:{end_key(outward)}", facts, Place(layout))
    for before, after in pairwise(layout.spans):
        if before.section.bw != after.section.bw:
            _add_width_changes(memory, layout, before, after)


def _spans_of(layout: Layout, group: Group) -> list[tuple[Span, float, float]]:
    parts = ((span, max(span.clear[0], group.start), min(span.clear[1], group.end)) for span in layout.spans)
    return [(span, start, end) for span, start, end in parts if end - start > HAIR]


def _add_bundle(memory: Memory, layout: Layout, group: Group) -> None:
    parts, stirrups = _spans_of(layout, group), memory.root.stirrups
    held = all(reach.listed_at is not None for _, start, end in parts for reach in stirrups.over(start, end))
    covers = [
        cover
        for span, _, _ in parts
        for cover in (span.section.h - group.depth(span) - group.de / 2, span.covers["side"] + layout.stirrup_db)
    ]
    laps, others = _laps_of(group), [lap for g in group.bundled if g is not group for lap in _laps_of(g)]
    apart = min((max(a - d, c - b) for a, b in laps for c, d in others), default=inf)
    facts = {
        "x": (group.start + group.end) / 2,
        "n": float(max(sum(g.bar.bundle for g in group.bundled if g.covers(x)) for x in _starts_along(group))),
        "db": group.db,
        "de": group.de,
        "clear_cover": least(inf, *covers),
        "enclosed": held and not group.in_flange if stirrups.known else Unknown(["stirrups"]),
        "stagger": least(*(_stagger(layout, group, outward) for outward in (-1, 1))),
        "lapped": bool(laps),
        "laps_apart": -max(b - a for a, b in laps) if laps and group.bar.bundle > 1 else apart,
    }
    memory.add("bundle", group.bar.mark, facts, Place(layout, parts[0][0] if parts else None, (group,)))


def _starts_along(group: Group) -> list[float]:
    return [max(g.start, group.start) for g in group.bundled if g.start < group.end]


def _laps_of(group: Group) -> list[tuple[float, float]]:
    lapped = [g for outward, groups in group.lapped_to.items() if outward not in group.coupled_to for g in groups]
    return [(max(g.start, group.start), min(g.end, group.end)) for g in lapped]


def _stagger(layout: Layout, group: Group, outward: int) -> float | Unknown:
    def stops_in_a_span(g: Group) -> bool:
        x = g.tip(outward)
        return not (outward in g.lapped_to or layout.seat_at(x) or layout.past_the_spans(x, outward))

    stopping = [g for g in group.bundled if stops_in_a_span(g)]
    if group not in stopping:
        return inf
    if group.bar.bundle > 1:
        return 0.0
    open_ends = [g.missing_cut() for g in stopping if not g.cut_given(outward) and len(stopping) > 1]
    gaps = [abs(g.tip(outward) - group.tip(outward)) for g in stopping if g is not group]
    return open_ends[0] if open_ends else min(gaps, default=inf)


def _add_flange_bars(memory: Memory, layout: Layout, group: Group) -> None:
    for span, start, end in _spans_of(layout, group):
        facts = {
            "span": span.subject,
            "x": (start + end) / 2,
            "spread": group.bar.spread,
            "below_top": span.section.h - group.depth(span) + group.de / 2,
        }
        memory.add("flange_bars", f"span:{span.index + 1}:{group.bar.mark}", facts, Place(layout, span, (group,)))


def _add_width_changes(memory: Memory, layout: Layout, before: Span, after: Span) -> None:
    narrow, wide = sorted((before, after), key=lambda span: span.section.bw)
    at_face, seat = (before.end - 4 * HAIR if wide is before else after.start + 4 * HAIR), before.right
    for group in (g for groups in before.groups.values() for g in groups):
        if seat is None or group.in_flange or not (group.covers(at_face) and _passes(group, before, after)):
            continue
        layer = beside(group, wide, [g for g in wide.groups[group.face] if g.covers(at_face)])
        through = sum(g.bar.count for g in layer if _passes(g, before, after))
        outer = max(bounds(g.depth(wide))[1] for g in wide.groups[group.face] if g.covers(at_face))
        facts = {
            "x": seat.support.x,
            "face": group.face,
            "bw_wider": wide.section.bw,
            "bw_narrower": narrow.section.bw,
            "n": float(through),
            "n_wider_only": float(sum(g.bar.count for g in layer) - through),
            "layer": 1.0 if outer - bounds(group.depth(wide))[1] < group.de else float(max(group.bar.layer, 2)),
        }
        name = f"support:{seat.support.id}:{group.bar.mark}"
        memory.add("width_change", name, facts, Place(layout, None, (group,), seat))


def _passes(group: Group, before: Span, after: Span) -> bool:
    return group.far(-1) < before.end - HAIR and group.far(1) > after.start + HAIR
