"""What surrounds a bar where it has to be developed."""

from collections.abc import Iterable
from math import ceil, inf
from typing import Any, NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bar_workings import show_run
from beamcheck.kb.facts.bars import Row, Steel, area_of, bundle_among
from beamcheck.kb.facts.ends import bent_length
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Number, Seat, Span, given
from beamcheck.kb.facts.places import (
    Path,
    Place,
    joined,
    of_area,
    of_bars,
    of_bars_beside,
    of_beam,
    of_cage,
    of_depth,
    of_extent,
    of_section,
    of_support,
)
from beamcheck.kb.facts.stirrups import Reach, Stirrups

_STRAIGHT = Unknown(["a hook or head"])


class Along(NamedTuple):
    """The way that a development length runs: from x, in a direction, for at most `limit`."""

    # None for a bar that no stirrup crosses.
    stirrups: Stirrups | None
    layout: Layout
    x: float
    direction: int
    limit: float

    def __str__(self) -> str:
        return f"from x = {self.x:.6g} to the {'right' if self.direction > 0 else 'left'}"


def _of_stirrups_along(subject: Subject) -> Iterable[Path]:
    along: Along = subject.along
    if along.stirrups and not along.stirrups.known:
        return [("stirrups",)]
    length = getattr(subject, "ld_bare", along.limit)
    reaches = _reaches(along, length if isinstance(length, float) else along.limit)
    return [
        ("stirrups", r.listed_at, key)
        for r in reaches
        if r.listed_at is not None
        for key in ("size", "legs", "spacing")
    ]


_of_row = joined(of_area, of_bars_beside("count", "size"), of_section("bw"), of_cage)
_of_hooks = of_bars("hooks.start", "hooks.end")
_of_ties = of_support("ties")
_BAR = {
    "db": Fact("length", "Diameter", of_bars("size")),
    "bundle": Fact("number", "Bars in its bundle; 1 for a single bar", of_bars("bundle", "bundled_with")),
    "de": Fact("length", "Diameter of the bar, or of one with its bundle's area", of_bars("size"), symbol="db"),
    "fy": Fact("stress", "Specified yield strength of this bar", of_beam("steel.fy")),
    "face_cover": Fact("length", "Clear cover from the bar's own face", of_depth, symbol="cc"),
    "spacing": Fact("length", "Centre spacing in its layer; inf for a single bar", _of_row, symbol="s"),
    "outside_core": Fact("bool", "It ends in a column, outside the bar cage", of_support("kind", "bars_in_core")),
}

KINDS = {
    "anchorage": Kind(
        "A bar at a section where it must be developed, toward one of its ends",
        {
            **_BAR,
            "span": Fact("-> span", "The span that holds the section"),
            "x": Fact("length", "The critical section", derived=True),
            "run": Fact(
                "length", "Length of bar beyond the section", of_extent, derived=True, symbol="ℓ", work=show_run
            ),
            "run_in_core": Fact(
                "length",
                "In a special frame, the length of a straight main bar in the core of the joint that it ends in",
                joined(of_extent, of_support("x", "width", "kind", "bars_in_core")),
                symbol="ℓ",
            ),
            "area": Fact("area", "Area of its group", of_area),
            "side_cover": Fact("length", "Clear cover from the side", of_cage, symbol="cc,side"),
            "n": Fact("number", "Bars in its layer", _of_row),
            "concrete_below": Fact("length", "Depth of concrete cast under the bar", of_depth),
            "along": Fact("object Along", "The stirrups along the bar", _of_stirrups_along),
            "ends_in": Fact("one of straight hook head", "How the bar ends", _of_hooks),
            "hook": Fact("-> hook", "Its hook or head"),
        },
    ),
    "hook": Kind(
        "The hook or head that ends an anchorage",
        {
            **_BAR,
            "spacing": Fact("length", "Least centre spacing, in its layer or to hooks in another", _of_row, symbol="s"),
            "head": Fact("bool", "It is a head", _of_hooks),
            "angle": Fact("number", "Degrees of bend; zero for a head", _of_hooks),
            "Ab": Fact("area", "Area of one bar", of_bars("size")),
            "head_area": Fact("area", "Net bearing area of the head", of_bars("head_area"), symbol="Abrg"),
            "side_cover": Fact(
                "length", "Clear cover at the side of the hook", joined(of_cage, of_support("breadth", "side_cover"))
            ),
            "tail_cover": Fact("length", "Cover behind the hook", joined(of_extent, of_support("x", "width"))),
            "in_joint": Fact("bool", "It lies within a column, a wall or a fixed support", of_support("kind")),
            "in_column_core": Fact("bool", "It lies inside a column's bar cage", of_support("kind", "bars_in_core")),
            "at_free_end": Fact("bool", "The beam stops here, with no other member round it", of_support("kind")),
            "Ahs": Fact(
                "area", "Area of the bars hooked or headed here", joined(of_area, of_bars_beside("count", "size"))
            ),
            "Ath": Fact("area", "Area of all legs of the support's ties, near or far", _of_ties),
            "ties_given": Fact("bool", "The support's ties are given, even if as none", _of_ties),
            "tie_area": Fact("area", "Area of the legs of one tie", _of_ties, symbol="Av"),
            "tie_count": Fact("number", "Number of those ties", _of_ties),
            "tie_spacing": Fact("length", "Spacing of those ties, or of the stirrups here; inf for none", _of_ties),
        },
    ),
}


def add_anchorage(
    memory: Memory,
    steel: Steel,
    group: Group,
    span: Span,
    x: float,
    direction: int,
    back_from: float | None = None,
    silent: bool = False,
) -> Subject:
    """The group at x, developed in a direction; or, with `back_from`, over a length that runs back from there."""
    key, name = (group, x, direction, back_from), None if silent else group.end_id(direction)
    if known := steel.anchorages.get(key):
        known._id = known._id or name
        return known
    layout, stirrups = steel.layout, memory.root.stirrups
    # Beyond a coupler it is the next piece whose end anchors the bar.
    piece = group.last_piece(direction)
    hook, seat = piece.hook(direction), layout.seat_at(piece.tip(direction))
    row = steel.row(group, span, steel.at(span, group.face, x), x)
    facts = _bar_facts(memory, group, span, row, seat)
    if back_from is None:
        along = Along(stirrups, layout, x, direction, (piece.tip(direction) - x) * direction)
    else:
        along = Along(stirrups, layout, back_from, -direction, abs(group.far(-direction) - back_from))
    depth = Group.depth(group, span)
    facts |= {
        "db": piece.db,
        "de": max(facts["de"], piece.db),
        "span": span.subject,
        "x": x,
        "run": group.run_past(x, direction) + bent_length(layout, piece, span, direction),
        "area": group.area,
        "side_cover": row.side_cover,
        "n": row.n * facts["bundle"],
        "concrete_below": depth - facts["de"] / 2 if group.face == "top" else facts["face_cover"],
        "along": along._replace(stirrups=None) if group.in_flange else along,
        "ends_in": "straight" if hook is None else "head" if hook == "head" else "hook",
        "hook": _STRAIGHT if hook is None else _hook_of(memory, steel, piece, direction, seat),
    }
    if layout.beam.frame == "special":
        facts["run_in_core"] = 0.0 if hook or facts["outside_core"] else _run_in_joint(piece, direction, seat)
    steel.anchorages[key] = memory.add("anchorage", name, facts, Place(layout, span, (piece,), seat, beside=row.groups))
    return steel.anchorages[key]


def _run_in_joint(group: Group, direction: int, seat: Seat | None) -> float:
    if seat is None or not seat.support.built_in or group.listed_in != "bars" or group.bar.bends:
        return 0.0
    return max(min((group.tip(direction) - seat.face(-direction)) * direction, group.end - group.start), 0.0)


def _bar_facts(memory: Memory, group: Group, span: Span, row: Row, seat: Seat | None) -> dict[str, Any]:
    bundle, de = bundle_among(group, row.groups) if group.bundled else (1, group.db)
    return {
        "db": group.db,
        "bundle": float(bundle),
        "de": de,
        "fy": memory.root.fy,
        "face_cover": span.section.h - Group.depth(group, span) - de / 2,
        "spacing": row.clear_gap + de if group.pitch == inf else least(row.clear_gap + de, group.pitch),
        "outside_core": seat is not None and (seat.support.bars_in_core is False or group.in_flange),
    }


def section_at_tip(layout: Layout, group: Group, direction: int) -> tuple[Span, float]:
    """Where a bar ends; or, if that is in a support, the face that it enters by."""
    tip = group.tip(direction)
    span = layout.span_at(tip, -direction)
    return span, (span.end if direction > 0 else span.start) if layout.seat_at(tip) else tip


def add_stirrup_leg(memory: Memory, place: Place, zone: Any) -> Subject:
    """One leg of a U-bar, as a bar to be lapped. Nothing crosses it."""
    span = place.span or place.layout.spans[0]
    facts = {
        "db": zone.size.db,
        "bundle": 1.0,
        "de": zone.size.db,
        "fy": memory.root.fyt_specified,
        "face_cover": span.cover,
        "side_cover": span.cover,
        "spacing": zone.spacing,
        "outside_core": False,
        "span": span.subject,
        "x": zone.start,
        "run": given(zone.lap, f"stirrups[{place.zone}].lap"),
        "run_in_core": 0.0,
        "area": zone.size.area,
        "n": 1.0,
        "concrete_below": 0.0,
        "along": Along(None, place.layout, zone.start, 1, 0.0),
        "ends_in": "straight",
        "hook": _STRAIGHT,
    }
    return memory.add("anchorage", None, facts, place)


def _hook_of(memory: Memory, steel: Steel, group: Group, direction: int, seat: Seat | None) -> Subject:
    """A hook is judged among the bars where it stands, whichever section it develops."""
    if (group, direction) not in steel.anchorages:
        span, x = section_at_tip(steel.layout, group, direction)
        row = steel.row(group, span, steel.at(span, group.face, x))
        place = Place(steel.layout, span, (group,), seat, beside=row.groups)
        steel.anchorages[group, direction] = _add_hook(memory, place, span, row, direction)
    return steel.anchorages[group, direction]


def _add_hook(memory: Memory, place: Place, span: Span, row: Row, direction: int) -> Subject:
    layout, group, seat = place.layout, place.groups[0], place.seat
    x, hook, bar = group.tip(direction), group.hook(direction), _bar_facts(memory, group, span, row, seat)
    support = seat.support if seat else None
    side_cover = row.side_cover
    if group.in_flange:
        # Beside the web, it is clear of the column's bars and ties.
        support = None
    if support and support.side_cover is not None:
        side_cover = support.side_cover
    elif support and support.breadth is not None and support.kind != "simple":
        side_cover = side_cover + max(support.breadth - span.section.bw, 0.0) / 2
    elif support and support.kind == "girder":
        # The girder runs on across the beam, so no side face is near.
        side_cover = inf
    beside = [
        g
        for g in dict.fromkeys((*layout.on_face[group.face], group))
        if g == group or (g.hook(direction) and seat and layout.seat_at(g.tip(direction)) is seat)
    ]
    in_column = support is not None and support.kind == "column"
    apart = group.db if bar["bundle"] > 1 else bar["spacing"]
    facts = {
        **bar,
        "spacing": least(apart, *(_between_layers(group, other, span) for other in beside)),
        "head": hook == "head",
        "angle": 0.0 if hook == "head" else float(hook or 0),
        "Ab": group.bar.size.area,
        "head_area": given(group.bar.head_area, f"{group.listed_in}[{group.index}].head_area"),
        "side_cover": side_cover,
        "tail_cover": abs(concrete_end(layout, group, direction) - x),
        "in_joint": seat is not None and seat.support.built_in,
        "in_column_core": support is not None and in_column and support.bars_in_core is not False,
        "at_free_end": layout.past_the_spans(x, direction) and not (seat and seat.monolithic),
        "Ahs": area_of(beside),
        "ties_given": support is not None and support.ties is not None,
        **_tie_facts(memory, seat if support else None, x - direction * 2 * HAIR),
    }
    return memory.add("hook", None, facts, place._replace(beside=[*place.beside, *beside]))


def _tie_facts(memory: Memory, seat: Seat | None, x: float) -> dict[str, Number]:
    ties = seat.support.ties if seat else None
    if seat and seat.monolithic and ties is None:
        unknown = Unknown([f"supports[{seat.index}].ties"], 0.0, inf)
        return dict.fromkeys(("Ath", "tie_area", "tie_count", "tie_spacing"), unknown)
    if ties is None or not ties.count:
        return {"Ath": 0.0, "tie_area": 0.0, "tie_count": 0.0, "tie_spacing": memory.root.stirrups.at(x).zone.s}
    area = ties.legs * ties.size.area
    return {"Ath": ties.count * area, "tie_area": area, "tie_count": float(ties.count), "tie_spacing": ties.spacing}


def concrete_end(layout: Layout, group: Group, direction: int) -> float:
    """Where the concrete stops at the level of these bars: at the beam's end, or at a step in its soffit."""
    seat = layout.seat_at(group.tip(direction)) if group.home and group.face == "bottom" else None
    if (
        seat
        and seat.spans_both_sides
        and layout.leaves_concrete(group, layout.span_at(seat.face(direction), direction))
    ):
        return seat.face(direction)
    return layout.beam.extent[direction > 0]


def _between_layers(a: Group, b: Group, span: Span) -> Number:
    """From centre to centre; inf if the two share a layer."""
    by_layer = a == b or (a.bar.depth is None and b.bar.depth is None and a.home is b.home)
    apart = a.offset - b.offset if by_layer else a.depth(span) - b.depth(span)
    if isinstance(apart, Unknown):
        return Unknown(apart.missing, 0.0, inf)
    return abs(apart) if abs(apart) >= (a.db + b.db) / 2 else inf


def _reaches(along: Along, length: float) -> list[Reach]:
    if along.stirrups is None:
        return []
    start, end = sorted((along.x, along.x + along.direction * max(min(length, along.limit), 0.0)))
    return [
        reach
        for span in along.layout.spans
        if span.start < end - HAIR and span.end > start + HAIR
        for reach in along.stirrups.over(max(start, span.clear[0]), min(end, span.clear[1]))
    ]


def least_stirrups(along: Along, length: float) -> Number:
    reaches = _reaches(along, length)
    if reaches and along.layout.beam.stirrups is None:
        return Unknown(["stirrups"], 0.0, inf)
    return min([reach.zone.Av / reach.zone.s for reach in reaches], default=0.0)


FUNCTIONS = {
    "ties_within": Function(
        lambda reach, spacing: float(ceil(reach / spacing - HAIR)),
        ("length", "length"),
        "number",
        "How many ties at this spacing stand within this reach, the first less than one spacing off",
    ),
    "enters_clear_span": Function(
        lambda along, length: bool(_reaches(along, length)),
        ("object Along", "length"),
        "bool",
        "Whether part of this length lies in a clear span",
    ),
    "least_stirrups": Function(
        least_stirrups,
        ("object Along", "length"),
        "area/length",
        "The least Av/s along the part of this length that lies in a clear span; zero if none does",
        monotone=True,
    ),
}
