"""Facts at each support face: the forces there, and the bars that pass."""

from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, hull, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, area_of, without_forces
from beamcheck.kb.facts.forces import Forces, to_point_load
from beamcheck.kb.facts.laps import laps_at
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Seat, Span, given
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
from beamcheck.kb.facts.statics import show_shear_here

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
            "kind": Fact(
                "one of simple girder column fixed", "The kind of support; a wall counts as fixed", of_support("kind")
            ),
            "width": Fact("length", "Width of the support along the beam", of_support("width")),
            "simple": Fact("bool", "The support is outermost and does not restrain rotation", _of_kind, derived=True),
            "at_beam_end": Fact("bool", "No span lies on the other side", of_position),
            "lifts": Fact("bool", "Some combination pulls the support up", derived=True),
            "mostly_lifts": Fact("bool", "The loads pull it up half as hard as they push it down", derived=True),
            "d": Fact("length", "Effective depth; the lesser if the moment reverses", of_depth),
            "db_least": Fact("length", "Diameter of the smallest main bar at the face", of_each("bars")),
            "Vu": Fact("force", "Factored shear at the face", derived=True, work=show_shear_here),
            "shear_combination": Fact("text", "The combination that gives it", derived=True),
            "to_point_load": Fact(
                "length", "Distance to the nearest point load in the span; inf for none", derived=True
            ),
            "span_sags": Fact("bool", "Some combination sags the span", derived=True),
            "As_positive": Fact(
                "area", "The most bottom steel where the span sags", _of_steel, derived=True, symbol="As,max"
            ),
            "bottom_bars": Fact("[passing_bar]", "The span's bottom bars that enter the support", derived=True),
            "hogs": Fact("bool", "Some combination hogs at the face", derived=True),
            "As_negative": Fact("area", "Top steel at the support", _of_steel, symbol="As,top"),
            "d_top": Fact("length", "Effective depth of that steel", of_depth, symbol="d"),
            "top_bars": Fact("[passing_bar]", "Those bars, running into the span", derived=True),
            "to_inflection": Fact(
                "length", "Distance to where hogging ends; inf if it does not", derived=True, symbol="ℓi"
            ),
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
            "support": Fact("-> support_face", "The face that it passes"),
            "face": Fact("one of bottom top", "The face of the beam that it lies on", of_bars("face")),
            "db": Fact("length", "Diameter", of_bars("size")),
            "area": Fact("area", "Area of the group", of_area, symbol="As"),
            "run": Fact("length", "Its length past the face", joined(of_extent, of_position)),
            "end": Fact("-> bar_end", "Its end in that direction"),
            "into_span": Fact(
                "[anchorage]", "A bottom bar that stops short of every peak, going into the span", formerly="starters"
            ),
            "laps_in_span": Fact("[lap]", "The laps that such a bar ends in, if it does"),
            "continuations": Fact(
                "[anchorage]", "In a lateral system, the bars that laps carry it past the face in", formerly="carriers"
            ),
            "spliced_area": Fact(
                "area", "The least area that laps carry on from that end", of_each("laps"), derived=True
            ),
            "spliced_run": Fact("length", "How far past the face they carry it", of_each("laps"), derived=True),
            "bar": Fact("-> anchorage", "A bottom bar from the face; only in a lateral system"),
        },
    ),
}


def face_id(seat: Seat, inward: int) -> str:
    return f"support:{seat.support.id}:{'right' if inward > 0 else 'left'}"


def support_faces(memory: Memory, steel: Steel) -> list[Subject]:
    return [_add_face(memory, steel, span, *seat) for span in steel.layout.spans for seat in span.seats()]


def top_bars_at(steel: Steel, span: Span, inward: int) -> list[Group]:
    x = span.first if inward > 0 else span.last
    return _without_continuations(steel, [g for g in span.groups["top"] if g.covers(x)], inward)


def _add_face(memory: Memory, steel: Steel, span: Span, seat: Seat, x: float, inward: int) -> Subject:
    forces = steel.forces
    pulled = ([face for face in FACES if forces.in_tension(span, face, x)] or ["bottom"]) if forces else FACES
    at_face = {face: steel.at(span, face, x, inward) for face in pulled}
    depths = [steel.d(span, face, groups) for face, groups in at_face.items()]
    top = top_bars_at(steel, span, inward)
    As_positive, positive = steel.most(span, "bottom", forces.stretches(span, "bottom") if forces else [span.clear])
    bottom = _without_continuations(steel, _entering(steel, span, x, inward), -inward)
    facts = {
        "span": span.subject,
        "x": x,
        "inward": float(inward),
        "kind": "fixed" if seat.support.kind == "wall" else seat.support.kind,
        "width": seat.support.width,
        "at_beam_end": not seat.spans_both_sides,
        "d": least(*depths) if forces else hull(without_forces(memory), *depths),
        "db_least": min((g.db for face in FACES for g in span.groups[face] if g.covers(x)), default=inf),
        "As_positive": As_positive,
        "bottom_bars": [_add_passing(memory, steel, span, seat, g, x, -inward) for g in bottom],
        "As_negative": area_of(top),
        "d_top": steel.d(span, "top", top),
        "top_bars": [_add_passing(memory, steel, span, seat, g, x, inward) for g in top if "top" in pulled],
        "to_far_end": abs(span.clear[inward > 0] - x),
        **_girder_facts(memory, seat),
        **(_force_facts(forces, span, seat, x, inward) if forces else _unloaded_facts(memory, steel, seat)),
    }
    groups = [g for groups in at_face.values() for g in groups]
    place = Place(steel.layout, span, groups, seat, beside=[*positive, *top])
    subject = memory.add("support_face", face_id(seat, inward), facts, place)
    for passing in (*subject.bottom_bars, *subject.top_bars):
        passing.support = subject
    return subject


def _force_facts(forces: Forces, span: Span, seat: Seat, x: float, inward: int) -> dict[str, Any]:
    demand = forces.demand
    hogging = [(a, b) for a, b in forces.stretches(span, "top") if a - HAIR <= x <= b + HAIR]
    inflection = hogging[0][inward > 0] if hogging else x
    return {
        "simple": forces.is_simple(seat),
        "lifts": demand.lifts(seat.index),
        "mostly_lifts": seat.index in demand.mostly_lifted,
        "Vu": demand.shear.at(x, inward),
        "shear_combination": demand.shear.name_at(x, inward),
        "to_point_load": to_point_load(forces, span, x),
        "span_sags": bool(forces.stretches(span, "bottom")),
        "hogs": forces.in_tension(span, "top", x),
        "to_inflection": abs(inflection - x) if (span.clear[inward > 0] - inflection) * inward > HAIR else inf,
        "hogging_combination": demand.hogging.name_at(inflection, -inward) if hogging else "",
    }


def _unloaded_facts(memory: Memory, steel: Steel, seat: Seat) -> dict[str, Any]:
    """What can be said of a support face with no forces. A lone span sags under its own weight."""
    unknown, pinned = without_forces(memory), seat.outermost and seat.free_to_rotate
    return {
        **dict.fromkeys(("lifts", "mostly_lifts", "Vu", "to_point_load", "to_inflection"), unknown),
        **dict.fromkeys(("shear_combination", "hogging_combination"), ""),
        "simple": unknown if pinned and seat.spans_both_sides else pinned,
        "span_sags": len(steel.layout.spans) == 1 or unknown,
        "hogs": False if pinned and not seat.spans_both_sides and not seat.monolithic else unknown,
    }


def _girder_facts(memory: Memory, seat: Seat) -> dict[str, Any]:
    girder = seat.support.girder
    hangers = girder.hangers if girder else None
    return {
        "h_girder": given(girder.h if girder else None, f"supports[{seat.index}].girder.h"),
        "drop": girder.drop if girder else 0.0,
        "Ah": hangers.count * hangers.legs * hangers.size.area if hangers else 0.0,
        "fyt_hangers": girder.fyt if girder and girder.fyt else memory.root.fyt_specified,
    }


def _entering(steel: Steel, span: Span, x: float, inward: int) -> list[Group]:
    """Bottom bars at a face that belong to this span's sagging steel, not the tail of the next span's."""
    forces = steel.forces
    return [
        g
        for g in span.groups["bottom"]
        if g.covers(x) and (inward in g.lapped_to or not forces or forces.stretches(span, "bottom", g.start, g.end))
    ]


def _stops_short(steel: Steel, span: Span, group: Group) -> bool:
    """Of every peak of sagging in the span; with no forces, of its middle."""
    peaks = [x for x, where in steel.forces.peaks("bottom") if where is span] if steel.forces else [span.subject.x]
    return bool(peaks) and not any(group.far(-1) - HAIR <= x <= group.far(1) + HAIR for x in peaks)


def _without_continuations(steel: Steel, groups: list[Group], direction: int) -> list[Group]:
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
    memory: Memory, steel: Steel, span: Span, seat: Seat, group: Group, x: float, direction: int
) -> Subject:
    layout, beam = steel.layout, steel.layout.beam
    lateral = group.face == "bottom" and (beam.lateral_system or beam.frame != "none")
    area, tip, last = _spliced(steel, group, direction)
    short = group.face == "bottom" and _stops_short(steel, span, group)
    inner = group.last_piece(-direction)
    lapped_on = short and -direction in inner.lapped_to and -direction not in inner.coupled_to
    into_span = short and -direction not in inner.lapped_to
    open_ends = [g.missing_cut() for g in (group, *last) if not g.cut_given(direction)]
    # A piece that begins inside the support is developed from there.
    beyond = [g for g in last if lateral and (g.tip(direction) - x) * direction >= -HAIR]
    onward = [(g, x if g.covers(x) else g.tip(-direction)) for g in beyond]
    facts = {
        "face": group.face,
        "db": group.db,
        "area": group.area,
        "run": group.run_past(x, direction),
        "end": layout.ends[group, direction] if steel.forces else without_forces(memory),
        "into_span": [add_anchorage(memory, steel, group, span, x, -direction)] if into_span else [],
        "laps_in_span": laps_at(memory, steel, inner, -direction) if lapped_on else [],
        "continuations": [add_anchorage(memory, steel, g, span, at, direction) for g, at in onward],
        "spliced_area": area,
        "spliced_run": open_ends[0] if open_ends else (tip - x) * direction,
        "bar": add_anchorage(memory, steel, group, span, x, direction) if lateral else _NOT_LATERAL,
    }
    return memory.add("passing_bar", None, facts, Place(layout, span, (group,), seat))


_FACES = ("support_face", "passing_bar", "lap", "section", "anchorage", "hook")

FUNCTIONS = {
    "faces_of_supports": Function(
        support_faces,
        ("object Steel",),
        "[support_face]",
        "Every support face, with the bars that pass it",
        spawns=_FACES,
    ),
    "find_support_faces": Function(
        lambda memory, steel, _: support_faces(memory, steel),
        ("object Steel", "object Forces"),
        "[support_face]",
        "As faces_of_supports, for packs that pass the forces",
        spawns=_FACES,
    ),
}
