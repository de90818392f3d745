"""Facts for beams of moment frames: joints, hinges, and the shear that goes with yielding at both ends."""

from collections.abc import Iterator
from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, breaks
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.forces import Loads
from beamcheck.kb.facts.layout import FACES, HAIR, Number, Seat, Span, given, label
from beamcheck.kb.facts.places import (
    Place,
    joined,
    of_area,
    of_bars,
    of_beam,
    of_cage,
    of_depth,
    of_each,
    of_position,
    of_support,
)
from beamcheck.kb.facts.shear import Stretch
from beamcheck.kb.facts.spacing import rows_of
from beamcheck.kb.facts.supports import face_id
from beamcheck.kb.mechanics.analysis import Action, Member, moment_from, solve
from beamcheck.kb.mechanics.envelope import FORCE, LINE_LOAD

_BOTH_FACES = {
    "span": Fact("-> span", "The span"),
    "top": Fact("-> section", "The top bars"),
    "bottom": Fact("-> section", "The bottom bars"),
}

KINDS = {
    "joint": Kind(
        "The face of a support that restrains a frame beam",
        {
            **_BOTH_FACES,
            "x": Fact("length", "The face", of_position),
            "inward": Fact("number", "The direction from the face into the span: -1 or 1"),
            "bottom_bars": Fact("[anchorage]", "The bottom bars, going into the support"),
            "c1": Fact("length", "The support's width along the beam", of_support("width")),
            "c2_given": Fact("bool", "Its breadth is given", of_support("breadth")),
            "c2": Fact("length", "Its breadth across the beam", of_support("breadth")),
            "first_stirrup": Fact(
                "length", "From the face to the first stirrup", joined(of_each("stirrups"), of_position)
            ),
        },
    ),
    "hinge": Kind(
        "A section of a frame beam that may yield: a joint's face, or one that the beam file names",
        {
            "span": Fact("-> span", "The span"),
            "x": Fact("length", "The section", joined(of_position, of_beam("yield_sections"))),
            "d": Fact("length", "Effective depth; the lesser of the two faces", of_depth),
            "db_least": Fact("length", "Diameter of the smallest main bar", of_bars("size")),
            "rows": Fact("[hinge_row]", "The outer layer of each face"),
        },
    ),
    "hinge_row": Kind(
        "The outer layer of one face at a hinge",
        {
            "n": Fact("number", "Number of bars", of_area),
            "clear_gap": Fact("length", "Clear gap between them", joined(of_area, of_cage)),
            "db": Fact("length", "Diameter of the largest", of_bars("size")),
        },
    ),
    "frame_section": Kind(
        "A length of a frame beam with constant bars on both faces",
        {**_BOTH_FACES, "x": Fact("length", "Its middle", of_each("bars"))},
    ),
}


def _sections(memory: Memory, steel: Steel, span: Span, x: float, side: int) -> dict[str, Any]:
    sections = {face: add_trial_section(memory, steel, span, face, x, steel.at(span, face, x, side)) for face in FACES}
    return {"span": span.subject, "x": x, **sections}


def _restraining(span: Span) -> list[tuple[Seat, float, int]]:
    return [(seat, x, inward) for seat, x, inward in span.seats() if not (seat.outermost and seat.free_to_rotate)]


def find_joints(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    joints = []
    for seat, x, inward in _restraining(span):
        bottom = steel.at(span, "bottom", x, inward)
        facts = {
            **_sections(memory, steel, span, x, inward),
            "inward": float(inward),
            "bottom_bars": [add_anchorage(memory, steel, group, span, x, -inward) for group in bottom],
            "c1": seat.support.width,
            "c2_given": seat.support.breadth is not None,
            "c2": given(seat.support.breadth, f"supports[{seat.index}].breadth"),
            "first_stirrup": _first_stirrup(steel, x, inward),
        }
        joints.append(memory.add("joint", face_id(seat, inward), facts, Place(steel.layout, span, bottom, seat)))
    return joints


def _first_stirrup(steel: Steel, x: float, inward: int) -> Number:
    zones = steel.layout.beam.stirrups
    if zones is None:
        return Unknown(["stirrups"])
    reaches = (sorted(((zone.start - x) * inward, (zone.end - x) * inward)) for zone in zones)
    return min((max(near, 0.0) for near, far in reaches if far > HAIR), default=inf)


def find_hinges(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    places = [(face_id(seat, inward), x, inward) for seat, x, inward in _restraining(span)]
    places += [(f"hinge:{label(x)}", x, 0) for x in steel.layout.beam.yield_sections if span.start < x < span.end]
    hinges = []
    for name, x, side in places:
        present = {face: steel.at(span, face, x, side) for face in FACES}
        groups = [*present["top"], *present["bottom"]]
        facts = {
            "span": span.subject,
            "x": x,
            "d": least(*(steel.d(span, face, present[face]) for face in FACES)),
            "db_least": min((g.db for g in groups), default=inf),
            "rows": [row for face in FACES for row in _outer_row(memory, steel, span, present[face])],
        }
        hinges.append(memory.add("hinge", name, facts, Place(steel.layout, span, groups)))
    return hinges


def _outer_row(memory: Memory, steel: Steel, span: Span, present: list[Any]) -> Iterator[Subject]:
    for row in rows_of(steel, span, present)[:1]:
        facts = {"n": float(row.n), "clear_gap": row.clear_gap, "db": max(g.db for g in row.groups)}
        yield memory.add("hinge_row", None, facts, Place(steel.layout, span, row.groups))


def find_frame_sections(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    points = breaks(span, FACES, *span.clear)
    return [
        memory.add(
            "frame_section",
            f"segment:{label(a)}..{label(b)}",
            _sections(memory, steel, span, (a + b) / 2, 0),
            Place(steel.layout, span),
        )
        for a, b in zip(points, points[1:], strict=False)
    ]


def capacity_shear(
    stretch: Stretch, loads: Loads, raising: float, lowering: float, on_D: float, on_L: float, on_S: float
) -> Number:
    """Sway shear of either sign, plus the gravity shear of the clear span as a simple beam."""
    _, span, _, start, end = stretch
    actions = _gravity(loads, span, {"D": on_D, "L": on_L, "S": on_S, "U": 1.0})
    if actions is None:
        return Unknown(["gravity_load"], (raising + lowering) / 2)
    member = Member(span.start, span.end, 1.0, 0, 1)
    ends = solve([member], [0.0, 0.0], [actions])[0]
    stops = [start, *(x for action in actions for x in action[:2] if start < x < end), end]
    shears = [
        moment_from(min(max(x + step, start + HAIR), end - HAIR), member, ends, actions)[1]
        for x in stops
        for step in (-HAIR, HAIR)
    ]
    return max(max(abs(V + raising), abs(V - lowering)) for V in shears)


def _gravity(loads: Loads, span: Span, factors: dict[str, float]) -> list[Action] | None:
    beam, units = loads.layout.beam, loads.layout.units
    if beam.gravity_load is not None:
        return [Action(span.start, span.end, beam.gravity_load * LINE_LOAD[units])]
    if beam.loads is None:
        return None
    own = loads.loading.unit_weight * span.subject.Ag * loads.loading.with_self_weight
    actions = [Action(span.start, span.end, factors["D"] * own)]
    for load in beam.loads:
        factor = factors.get(load.case, 0.0)
        start = span.start if load.start is None else max(load.start, span.start)
        end = span.end if load.end is None else min(load.end, span.end)
        if load.P and load.x is not None and span.start < load.x < span.end:
            actions.append(Action(load.x, load.x, factor * load.P * FORCE[units]))
        elif load.w and end > start:
            actions.append(Action(start, end, factor * load.w * LINE_LOAD[units]))
    return actions


_SPAN = ("object Steel", "object Span")

FUNCTIONS = {
    "find_joints": Function(
        find_joints, _SPAN, "[joint]", "A span's restrained ends", spawns=("joint", "section", "anchorage", "hook")
    ),
    "find_hinges": Function(find_hinges, _SPAN, "[hinge]", "Where a span may yield", spawns=("hinge", "hinge_row")),
    "find_frame_sections": Function(
        find_frame_sections,
        _SPAN,
        "[frame_section]",
        "A span's lengths of constant bars",
        spawns=("frame_section", "section"),
    ),
    "capacity_shear": Function(
        capacity_shear,
        ("object Stretch", "object Loads", "force", "force", "number", "number", "number"),
        "force",
        "The greatest shear in a stretch from sway that raises or lowers the left end's reaction, "
        "and from gravity with these factors on D, L and S",
        monotone=True,
    ),
    "stretch_between": Function(
        lambda forces, span, start, end: Stretch(forces, span, "top", start, end),
        ("object Forces", "object Span", "length", "length"),
        "object Stretch",
        "The part of a span between two x",
    ),
    "greatest_shear": Function(
        lambda forces, stretch: forces.demand.shear.max(stretch.start, stretch.end)[0],
        ("object Forces", "object Stretch"),
        "force",
        "The greatest shear of these envelopes in a stretch",
    ),
}
