"""How each bar ends, and over what length it is anchored. None of this needs forces."""

from math import hypot, inf, radians, tan

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage, concrete_end, section_at_tip
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.ends import bent_length
from beamcheck.kb.facts.flexure import Length
from beamcheck.kb.facts.laps import laps_at
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Number, Seat, Span
from beamcheck.kb.facts.places import (
    Place,
    joined,
    of_bars,
    of_beam,
    of_depth,
    of_each,
    of_extent,
    of_position,
    of_section,
    of_support,
)
from beamcheck.kb.facts.surroundings import surroundings

_DIRECTIONS = {"left": -1, "right": 1}
_where = joined(of_extent, of_position)
_of_hooks = of_bars("hooks.start", "hooks.end")

KINDS = {
    "beam": Kind(
        "",
        {
            "loads_given": Fact("bool", "There are loads or forces to analyse", of_beam("loads", "envelope")),
            "has_open_cuts": Fact("bool", "Some bar's cut length is not given", of_each("bars")),
            "has_depths": Fact("bool", "Some bars are placed by their depth", of_each("bars")),
            "has_bent_bars": Fact("bool", "Some bar is bent across the web", of_each("bars")),
            "has_hook_at_free_end": Fact("bool", "Some hook lies in an end bearing or a free end", of_each("bars")),
        },
    ),
    "bar_group": Kind(
        "",
        {
            "mark": Fact("text", "The bars' mark"),
            "place": Fact("object Group", "The bars, for functions"),
            "between_splices": Fact("bool", "The file lists a splice at each of their ends", of_each("laps")),
        },
    ),
    "termination": Kind(
        "One end of a bar group, as drawn",
        {
            "span": Fact("-> span", "The span that the bar comes from"),
            "group": Fact("-> bar_group", "The bars that end here"),
            "mark": Fact("text", "Their mark"),
            "x": Fact("length", "Where the bar ends", of_extent),
            "x_tip": Fact(
                "length", "Where it really ends, past its couplers and along any bend", of_extent, symbol="xend"
            ),
            "outward": Fact("number", "The direction in which the bar runs to this end: -1 or 1"),
            "face": Fact("one of bottom top", "The face that the bar lies on", of_bars("face")),
            "db": Fact("length", "Diameter", of_bars("size")),
            "ends_in": Fact("one of straight hook head", "How the bar ends", _of_hooks),
            "cut_given": Fact("bool", "The drawing says where the bar ends", of_bars("not_given")),
            "coupled": Fact("bool", "A coupler or a weld continues the bar", of_each("laps")),
            "coupled_to_smaller": Fact("bool", "It leads to a smaller bar", of_each("laps")),
            "smaller_bars": Fact("[bar_group]", "Those smaller bars, if so"),
            "laps": Fact("[lap]", "The laps that this end lies in"),
            "blocked": Fact("bool", "It is drawn on into a span too shallow to hold it", joined(of_extent, of_depth)),
            "in_support": Fact("bool", "The end lies within a support", _where),
            "in_joint": Fact("bool", "That support is a column, a wall or fixed", of_support("kind")),
            "joint_ends": Fact(
                "bool", "Its storeys are given, and none lies where the hook points", of_support("above", "below")
            ),
            "in_flange": Fact("bool", "The bar lies in the flange, beside the web", of_bars("spread")),
            "bent_into_joint": Fact("bool", "A bend or its tail lies in a column or a wall", of_bars("bends")),
            "in_girder": Fact("bool", "That support is a girder", of_support("kind")),
            "at_concrete_end": Fact("bool", "The end lies in a support or a span where the concrete stops", _where),
            "end_cover": Fact("length", "From the bar's end to the end of the concrete", _where, symbol="cend"),
            "to_far_face": Fact("length", "From the end to the far face of its support; inf for none", _where),
            "to_opposite_face": Fact(
                "length",
                "From the outside of the bar to the face that its hook points to, or to the end of a storey there",
                joined(of_depth, of_support("girder.h", "girder.drop")),
                symbol="ℓroom",
            ),
            "to_opposite_corner": Fact(
                "length",
                "The same with the hook turned toward the far side",
                joined(of_depth, of_section("bw")),
                symbol="ℓroom",
            ),
            "bar": Fact("-> anchorage", "The bar at this end; from the support's face if it ends in one"),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    for group, subject in zip(layout.groups, memory.of("bar_group"), strict=True):
        group.subject, subject.place, subject.mark = subject, group, group.bar.mark
        subject.between_splices = len(group.lapped_to) == len(_DIRECTIONS)
    root, ends = memory.root, [(g, outward) for g in layout.groups for outward in (-1, 1)]
    root.loads_given = not isinstance(root.loads, Unknown)
    root.has_open_cuts = any(g.bar.not_given for g in layout.groups)
    root.has_depths = any(g.bar.depth is not None for g in layout.groups)
    root.has_bent_bars = any(g.bend(outward) for g, outward in ends)
    root.has_hook_at_free_end = any(g.hook(outward) and _at_free_end(layout, g, outward) for g, outward in ends)
    if layout.beam.bars is None:
        root.has_bent_bars = root.has_hook_at_free_end = Unknown(["bars"])


def _at_free_end(layout: Layout, group: Group, outward: int) -> bool:
    seat = layout.seat_at(group.tip(outward))
    return layout.past_the_spans(group.tip(outward), outward) and not (seat and seat.monolithic)


def add_termination(memory: Memory, steel: Steel, group: Group, side: str) -> Subject:
    layout, outward = steel.layout, _DIRECTIONS[side]
    x, hook, last = group.tip(outward), group.hook(outward), group.last_piece(outward)
    span, seat = layout.span_at(x, -outward), layout.seat_at(x)
    edge = concrete_end(layout, group, outward)
    upright, turned = _room_for_hook(layout, group, span, seat) if hook else (inf, inf)
    facts = {
        "span": span.subject,
        "group": group.subject,
        "mark": group.bar.mark,
        "x": x,
        "x_tip": last.tip(outward) + outward * bent_length(layout, last, span, outward),
        "outward": float(outward),
        "face": group.face,
        "db": group.db,
        "ends_in": "straight" if hook is None else "head" if hook == "head" else "hook",
        "cut_given": last.cut_given(outward),
        "coupled": outward in group.coupled_to,
        "coupled_to_smaller": outward in last.coupled_to,
        "smaller_bars": [last.coupled_to[outward].subject] if outward in last.coupled_to else [],
        "laps": laps_at(memory, steel, last, outward),
        "blocked": outward in group.blocked,
        "in_support": seat is not None,
        "in_joint": seat is not None and seat.support.built_in,
        "joint_ends": seat is not None and _joint_ends(group, seat),
        "in_flange": group.in_flange,
        "bent_into_joint": _bent_into_joint(layout, group, span, outward),
        "in_girder": seat is not None and seat.support.kind == "girder",
        "at_concrete_end": outward not in group.blocked and _at_concrete_end(span, seat, edge, outward),
        "end_cover": (edge - x) * outward,
        "to_far_face": (seat.face(outward) - x) * outward if seat else inf,
        "to_opposite_face": upright,
        "to_opposite_corner": turned,
        **surroundings(layout, group, span, seat),
        "bar": _anchorage_at_tip(memory, steel, last, outward),
    }
    return memory.add("termination", group.end_id(outward), facts, Place(layout, span, (group,), seat))


def _at_concrete_end(span: Span, seat: Seat | None, edge: float, outward: int) -> bool:
    """A support of no width is a line on a diagram, and says nothing of where the concrete stops."""
    if seat:
        return seat.support.width > 0 and abs(seat.face(outward) - edge) <= HAIR
    return (span.right if outward > 0 else span.left) is None


def _anchorage_at_tip(memory: Memory, steel: Steel, group: Group, outward: int) -> Subject:
    span, x = section_at_tip(steel.layout, group, outward)
    back_from = None if group.hook(outward) else group.tip(outward)
    return add_anchorage(memory, steel, group, span, x, outward, back_from, silent=True)


def _bent_into_joint(layout: Layout, group: Group, span: Span, outward: int) -> bool:
    if not (bend := group.bend(outward)):
        return False
    reach = (2 * bounds(group.depth(span))[1] - span.section.h) / tan(radians(bend.angle)) + bend.tail
    start, end = sorted((group.tip(outward), group.tip(outward) + outward * reach))
    return any(seat.support.built_in and seat.left < end and seat.right > start for seat in layout.seats)


def _storey_ahead(group: Group) -> str:
    """The one that the bars' hooks point to."""
    return "above" if group.face == "bottom" else "below"


def _joint_ends(group: Group, seat: Seat) -> bool:
    storeys = seat.support.storeys
    return bool(storeys) and _storey_ahead(group) not in storeys


def _room_for_hook(layout: Layout, group: Group, span: Span, seat: Seat | None) -> tuple[Number, Number]:
    room = group.depth(span) + group.db / 2
    if seat and seat.support.built_in:
        storey = seat.support.storeys.get(_storey_ahead(group))
        return room + (storey.height if storey else 0.0), inf
    if seat and seat.support.kind == "girder":
        girder = seat.support.girder
        drop = girder.drop if girder else 0.0
        if group.face == "bottom":
            return room + drop, inf
        if girder and girder.h is not None:
            return room + girder.h - drop - span.section.h, inf
        return room + Unknown([f"supports[{seat.index}].girder.h"], 0.0, inf), inf
    across = span.section.bw - span.covers["side"] - layout.stirrup_db
    return room, hypot(bounds(room)[1], bounds(across)[1])


def bars_at(steel: Steel, span: Span, face: str, x: float) -> list[Subject]:
    return [group.subject for group in steel.at(span, face, x)]


def _tension_bars(steel: Steel, length: Length) -> list[Subject]:
    return bars_at(steel, length.span, length.face, (length.start + length.end) / 2)


def _must_be_developed_by(steel: Steel, length: Length, side: str) -> float:
    """How far toward this side a bar must be developed to count along this length.

    That is to its greatest moment, or only to the stress peak that the moment there falls from; and to a support's face
    at its end, if the moment rises toward it.
    """
    forces, span, x, way = steel.forces, length.span, length.x, _DIRECTIONS[side]
    if forces is None or length.start == length.end:
        return x
    curve = forces.demand.moment(length.face)
    face = span.last if way > 0 else span.first
    if length.start - HAIR <= face <= length.end + HAIR and curve.slope(face, -way) * way > 0:
        return face
    if curve.slope(x, -way) * way >= 0 or length.start + HAIR < x < length.end - HAIR:
        return x
    behind = [at for at, where in forces.peaks(length.face) if where is span and (x - at) * way >= -HAIR]
    return min(behind, key=lambda at: abs(at - x), default=span.first if way > 0 else span.last)


FUNCTIONS = {
    "termination_of": Function(
        add_termination,
        ("object Steel", "object Group", "one of left right"),
        "-> termination",
        "The left or the right end of a bar group",
        spawns=("termination", "lap", "section", "anchorage", "hook"),
    ),
    "bars_at": Function(
        bars_at, ("object Steel", "object Span", "text", "length"), "[bar_group]", "The bars on a face at an x"
    ),
    "tension_bars_along": Function(
        _tension_bars, ("object Steel", "object Length"), "[bar_group]", "The bars on a section's tension face"
    ),
    "critical_point": Function(
        _must_be_developed_by,
        ("object Steel", "object Length", "one of left right"),
        "length",
        "The point beyond which a section's bars must be developed toward one side",
    ),
}
