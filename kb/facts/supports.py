"""Facts at each support face and inflection point: the forces there, and the bars that pass."""

from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, area_of, breaks
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.forces import Forces, to_point_load
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Seat, Span, given, label
from beamcheck.kb.facts.places import (
    Place,
    joined,
    of_area,
    of_bars,
    of_bars_beside,
    of_beam,
    of_depth,
    of_each,
    of_extent,
    of_position,
    of_support,
)

_NOT_LATERAL = Unknown(["a lateral system"])
_of_kind = of_support("kind", "stiffness")
_of_steel = of_bars_beside("count", "size", "start", "end")

KINDS = {
    "support_face": Kind(
        "The face of a support, on a side where a span lies",
        {
            "span": Fact("-> span", "The span on this side"),
            "x": Fact("length", "The face", of_position),
            "inward": Fact("number", "The direction from the face into the span: -1 or 1"),
            "kind": Fact("one of simple girder column fixed", "The kind of support", of_support("kind")),
            "width": Fact("length", "Width of the support along the beam", of_support("width")),
            "simple": Fact("bool", "The support is outermost and does not restrain rotation", _of_kind, derived=True),
            "at_beam_end": Fact("bool", "No span lies on the other side", of_position),
            "lifts": Fact("bool", "Some combination pulls the support up", derived=True),
            "mostly_lifts": Fact("bool", "The loads pull it up half as hard as they push it down", derived=True),
            "d": Fact("length", "Effective depth; the lesser if the moment reverses", of_depth),
            "db_least": Fact("length", "Diameter of the smallest main bar at the face", of_each("bars")),
            "Vu": Fact("force", "Factored shear at the face", derived=True),
            "shear_combination": Fact("text", "The combination that gives it", derived=True),
            "to_point_load": Fact(
                "length", "Distance to the nearest point load in the span; inf for none", derived=True
            ),
            "span_sags": Fact("bool", "Some combination sags the span", derived=True),
            "As_positive": Fact("area", "The most bottom steel where the span sags", _of_steel, derived=True),
            "bottom_bars": Fact("[passing_bar]", "The span's bottom bars that enter the support", derived=True),
            "hogs": Fact("bool", "Some combination hogs at the face", derived=True),
            "As_negative": Fact("area", "Top steel at the support", _of_steel),
            "d_top": Fact("length", "Effective depth of that steel", of_depth),
            "top_bars": Fact("[passing_bar]", "Those bars, running into the span", derived=True),
            "to_inflection": Fact("length", "Distance to where hogging ends; inf if it does not", derived=True),
            "hogging_combination": Fact("text", "The combination that hogs the farthest", derived=True),
            "to_far_end": Fact("length", "Distance to the span's other face, or to its free end", of_position),
            "h_girder": Fact("length", "Depth of the supporting girder", of_support("girder.h")),
            "drop": Fact("length", "How far the girder's top is above this beam's", of_support("girder.drop")),
            "Ah": Fact("area", "Hanger legs that serve this face", of_support("girder.hangers")),
            "fyt_hangers": Fact(
                "stress", "Their yield strength", joined(of_support("girder.fyt"), of_beam("steel.fyt"))
            ),
        },
    ),
    "passing_bar": Kind(
        "A bar group at a support face: bottom bars going into the support, top bars going into the span",
        {
            "db": Fact("length", "Diameter", of_bars("size")),
            "area": Fact("area", "Area of the group", of_area),
            "run": Fact("length", "Its length past the face", joined(of_extent, of_position)),
            "end": Fact("-> bar_end", "Its end in that direction"),
            "starters": Fact("[anchorage]", "A bottom bar that stops short of every peak, going into the span"),
            "carriers": Fact("[anchorage]", "In a lateral system, the bars that laps carry it past the face in"),
            "spliced_area": Fact(
                "area", "The least area that laps carry on from that end", of_each("laps"), derived=True
            ),
            "spliced_run": Fact("length", "How far past the face they carry it", of_each("laps"), derived=True),
            "bar": Fact("-> anchorage", "A bottom bar from the face; only in a lateral system"),
        },
    ),
    "positive_bar": Kind(
        "A bottom bar group at a simple support or at an inflection point",
        {
            "x": Fact("length", "The support's face, or the inflection point", derived=True),
            "at_support": Fact("bool", "At a simple support", derived=True),
            "confined": Fact("bool", "A compressive reaction confines the bar's end", of_support("kind"), derived=True),
            "run": Fact("length", "Length past the support's centre or the inflection point", of_extent, derived=True),
            "Vu": Fact("force", "Factored shear there", derived=True),
            "combination": Fact("text", "The combination that gives it", derived=True),
            "section": Fact("-> section", "All the bottom bars there"),
            "bar": Fact("-> anchorage", "This bar"),
        },
    ),
}


def face_id(seat: Seat, inward: int) -> str:
    return f"support:{seat.support.id}:{'right' if inward > 0 else 'left'}"


def support_faces(memory: Memory, steel: Steel, forces: Forces) -> list[Subject]:
    faces = []
    for span in steel.layout.spans:
        positive = _most_positive_steel(steel, forces, span)
        faces += [_add_face(memory, steel, forces, span, *seat, positive) for seat in span.seats()]
    return faces


def _most_positive_steel(steel: Steel, forces: Forces, span: Span) -> list[Group]:
    most: list[Group] = []
    for start, end in forces.stretches(span, "bottom"):
        points = breaks(span, ("bottom",), start, end)
        for a, b in zip(points, points[1:], strict=False):
            most = max(most, steel.at(span, "bottom", (a + b) / 2), key=area_of)
    return most


def _add_face(
    memory: Memory, steel: Steel, forces: Forces, span: Span, seat: Seat, x: float, inward: int, positive: list[Group]
) -> Subject:
    support, demand = seat.support, forces.demand
    pulled = [face for face in FACES if forces.in_tension(span, face, x)] or ["bottom"]
    at_face = {face: steel.at(span, face, x, inward) for face in pulled}
    top = _strands(steel, [g for g in span.groups["top"] if g.covers(span.first if inward > 0 else span.last)], inward)
    bottom = _strands(steel, entering(forces, span, x, inward), -inward)
    far = span.clear[inward > 0]
    hogging = [(a, b) for a, b in forces.stretches(span, "top") if a - HAIR <= x <= b + HAIR]
    inflection = hogging[0][inward > 0] if hogging else x
    facts = {
        "span": span.subject,
        "x": x,
        "inward": float(inward),
        "kind": support.kind,
        "width": support.width,
        "simple": forces.is_simple(seat),
        "at_beam_end": not seat.spans_both_sides,
        "lifts": demand.lifts(seat.index),
        "mostly_lifts": seat.index in demand.mostly_lifted,
        "d": least(*(steel.d(span, face, groups) for face, groups in at_face.items())),
        "db_least": min((g.db for face in FACES for g in span.groups[face] if g.covers(x)), default=inf),
        "Vu": demand.shear.at(x, inward),
        "shear_combination": demand.shear.name_at(x, inward),
        "to_point_load": to_point_load(forces, span, x),
        "span_sags": bool(forces.stretches(span, "bottom")),
        "As_positive": area_of(positive),
        "bottom_bars": [
            _add_passing(memory, steel, span, seat, g, x, -inward, _stops_short(forces, span, g, inward))
            for g in bottom
        ],
        "hogs": "top" in pulled,
        "As_negative": area_of(top),
        "d_top": steel.d(span, "top", top),
        "top_bars": [_add_passing(memory, steel, span, seat, g, x, inward) for g in top if "top" in pulled],
        "to_inflection": abs(inflection - x) if (far - inflection) * inward > HAIR else inf,
        "hogging_combination": demand.hogging.name_at(inflection, -inward) if hogging else "",
        "to_far_end": abs(far - x),
        **_girder_facts(memory, seat),
    }
    groups = [g for groups in at_face.values() for g in groups]
    place = Place(steel.layout, span, groups, seat, beside=[*positive, *top])
    return memory.add("support_face", face_id(seat, inward), facts, place)


def _girder_facts(memory: Memory, seat: Seat) -> dict[str, Any]:
    girder = seat.support.girder
    hangers = girder.hangers if girder else None
    return {
        "h_girder": given(girder.h if girder else None, f"supports[{seat.index}].girder.h"),
        "drop": girder.drop if girder else 0.0,
        "Ah": hangers.count * hangers.legs * hangers.size.area if hangers else 0.0,
        "fyt_hangers": girder.fyt if girder and girder.fyt else memory.root.fyt_specified,
    }


def entering(forces: Forces, span: Span, x: float, inward: int) -> list[Group]:
    """Bottom bars at a face that belong to this span's sagging steel, not the tail of the next span's."""
    return [
        g
        for g in span.groups["bottom"]
        if g.covers(x) and (inward in g.lapped_to or forces.stretches(span, "bottom", g.start, g.end))
    ]


def _stops_short(forces: Forces, span: Span, group: Group, inward: int) -> bool:
    peaks = [x for x, where in forces.peaks("bottom") if where is span]
    return bool(peaks) and inward not in group.lapped_to and not any(map(group.covers, peaks))


def _strands(steel: Steel, groups: list[Group], direction: int) -> list[Group]:
    """These groups, less any that only continues another of them in this direction."""
    before, after = (0, 1) if direction > 0 else (1, 0)
    continuations = {pair[after] for pair in steel.laps if pair[before] in groups}
    return [g for g in groups if g not in continuations]


def _spliced(steel: Steel, group: Group, direction: int) -> tuple[float, float, list[Group]]:
    """The least area, and the farthest point, to which laps carry a group, and the groups that end there."""
    before, after = (0, 1) if direction > 0 else (1, 0)
    area, tip, carried = group.area, group.tip(direction), {group}
    while successors := {pair[after] for pair in steel.laps if pair[before] in carried}:
        sharing = {pair[before] for pair in steel.laps if pair[after] in successors}
        area *= min(1.0, area_of(successors) / area_of(sharing))
        tip = min((g.tip(direction) for g in successors), key=lambda x: x * direction)
        carried = successors
    return area, tip, sorted(carried - {group}, key=lambda g: g.index)


def _add_passing(
    memory: Memory, steel: Steel, span: Span, seat: Seat, group: Group, x: float, direction: int, starter: bool = False
) -> Subject:
    beam = steel.layout.beam
    lateral = group.face == "bottom" and (beam.lateral_system or beam.frame != "none")
    area, tip, last = _spliced(steel, group, direction)
    facts = {
        "db": group.db,
        "area": group.area,
        "run": (group.tip(direction) - x) * direction,
        "end": steel.layout.ends[group, direction],
        "starters": [add_anchorage(memory, steel, group, span, x, -direction)] if starter else [],
        "carriers": [add_anchorage(memory, steel, g, span, x, direction) for g in last if lateral and g.covers(x)],
        "spliced_area": area,
        "spliced_run": (tip - x) * direction,
        "bar": add_anchorage(memory, steel, group, span, x, direction) if lateral else _NOT_LATERAL,
    }
    return memory.add("passing_bar", None, facts, Place(steel.layout, span, (group,), seat))


def positive_bars(memory: Memory, steel: Steel, forces: Forces) -> list[Subject]:
    bars = []
    for span in steel.layout.spans:
        for seat, x, inward in span.seats():
            pinned = forces.is_simple(seat) or forces.dies_out_in(seat, "bottom", x, inward)
            if not span.cantilever and pinned and forces.stretches(span, "bottom", x - 1, x + 1):
                bars += _add_positive(memory, steel, forces, span, x, -inward, seat)
        for start, end in forces.stretches(span, "bottom"):
            for x, outward in ((start, -1), (end, 1)):
                seat_here = steel.layout.seat_at(x)
                if span.first + HAIR < x < span.last - HAIR and not (seat_here and forces.is_simple(seat_here)):
                    bars += _add_positive(memory, steel, forces, span, x, outward, None)
    return bars


def _add_positive(
    memory: Memory, steel: Steel, forces: Forces, span: Span, x: float, outward: int, seat: Seat | None
) -> list[Subject]:
    groups = steel.at(span, "bottom", x, -outward)
    if not groups:
        return []
    demand = forces.demand
    origin = seat.support.x if seat else x
    common = {
        "x": x,
        "at_support": seat is not None,
        "confined": seat is not None and not seat.monolithic and not demand.lifts(seat.index),
        "Vu": demand.shear.at(origin, -outward) if seat else demand.shear_with_sagging(x, -outward),
        "combination": (demand.shear if seat else demand.sagging).name_at(x, -outward),
        "section": add_trial_section(memory, steel, span, "bottom", x, groups),
    }
    name = face_id(seat, -outward) if seat else f"inflection:{label(x)}"
    bars = []
    for group in groups:
        tip = group.tip(outward)
        back_from = tip if seat and steel.layout.seat_at(tip) is seat else origin
        facts = {
            **common,
            "run": (tip - origin) * outward,
            "bar": add_anchorage(memory, steel, group, span, x, outward, back_from),
        }
        bars.append(memory.add("positive_bar", name, facts, Place(steel.layout, span, (group,), seat)))
    return bars


_STEEL_AND_FORCES = ("object Steel", "object Forces")

FUNCTIONS = {
    "find_support_faces": Function(
        support_faces,
        _STEEL_AND_FORCES,
        "[support_face]",
        "Every support face, with the bars that pass it",
        spawns=("support_face", "passing_bar", "anchorage", "hook"),
    ),
    "find_positive_bars": Function(
        positive_bars,
        _STEEL_AND_FORCES,
        "[positive_bar]",
        "The bottom bars at simple supports and at inflection points",
        spawns=("positive_bar", "section", "anchorage", "hook"),
    ),
}
