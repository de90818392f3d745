"""Facts for beams that chapter 18 details: the ends of their spans, joints, hinges, and the bars along them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, breaks
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.joint_size import STOREY_FACTS, storey_facts
from beamcheck.kb.facts.laps import add_lap
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Layout, Number, Seat, Span, given, label
from beamcheck.kb.facts.overlaps import laps_onward
from beamcheck.kb.facts.places import (
    Place,
    joined,
    of_area,
    of_bars,
    of_beam,
    of_cage,
    of_depth,
    of_each,
    of_extent,
    of_position,
    of_support,
    of_zone,
)
from beamcheck.kb.facts.side_bars import Sides, side_group
from beamcheck.kb.facts.spacing import rows_of, smallest_bar
from beamcheck.kb.facts.supports import face_id

End = tuple[Seat, float, int]

_SPAN = Fact("-> span", "The span")
_INWARD = Fact("number", "The direction from the face into the span: -1 or 1")
_FIRST = Fact("length", "From the face to the first stirrup", joined(of_each("stirrups"), of_position), symbol="s1")
_BOTH_FACES = {
    "span": _SPAN,
    "top": Fact("-> section", "The top bars"),
    "bottom": Fact("-> section", "The bottom bars"),
    "top_groups": Fact("[frame_bar]", "Each group of top bars"),
    "bottom_groups": Fact("[frame_bar]", "Each group of bottom bars"),
}

KINDS = {
    "beam": Kind(
        "",
        {
            "category_given": Fact("bool", "A seismic design category is given", of_beam("seismic_category")),
            "drift_checked": Fact(
                "bool", "The design displacement is declared to leave it within its strengths", of_beam("drift_checked")
            ),
        },
    ),
    "span_end": Kind(
        "Where a span with seismic detailing meets a support",
        {
            "span": _SPAN,
            "x": Fact("length", "The support's face", of_position),
            "inward": _INWARD,
            "built_in": Fact("bool", "The support is a column, a wall or fixed", of_support("kind")),
            "kind_is_column": Fact("bool", "The support is given as a column", of_support("kind")),
            "outermost": Fact("bool", "It is the first or last support", of_position),
            "free_to_rotate": Fact("bool", "It takes no moment", of_support("kind", "stiffness")),
            **STOREY_FACTS,
        },
    ),
    "joint": Kind(
        "The face of a support that restrains a frame beam",
        {
            **_BOTH_FACES,
            "x": Fact("length", "The face", of_position),
            "inward": _INWARD,
            "bottom_bars": Fact("[anchorage]", "The bottom bars, going into the support"),
            "laps_across": Fact("[lap]", "The laps that the face lies in"),
            "side_bars": Fact("[anchorage]", "The side bars, going into the support"),
            "sides": Fact("object Sides", "The same bars, for functions", of_each("side_bars")),
            "built_in": Fact("bool", "The support is a column, a wall or fixed", of_support("kind")),
            "c1": Fact("length", "The support's width along the beam", of_support("width")),
            "c2_given": Fact("bool", "Its breadth is given", of_support("breadth")),
            "c2": Fact("length", "Its breadth across the beam", of_support("breadth")),
            "first_stirrup": _FIRST,
        },
    ),
    "hinge": Kind(
        "A section of a frame beam that may yield: a support's face, or one that the beam file names",
        {
            "span": _SPAN,
            "x": Fact("length", "The section", joined(of_position, of_beam("yield_sections"))),
            "at_face": Fact("bool", "It is a support's face", of_position),
            "first_stirrup": _FIRST,
            "d": Fact("length", "Effective depth; the least of either face along the hinge", of_depth),
            "db_least": Fact("length", "Diameter of the smallest main bar along it", of_bars("size"), symbol="db"),
            "db_side": Fact("length", "Diameter of the smallest side bar; inf for none", of_each("side_bars")),
            "has_flange_bars": Fact("bool", "Some of its top bars lie in the flange", of_bars("spread")),
            "rows": Fact("[hinge_row]", "Each arrangement of the outer layers along it"),
        },
    ),
    "hinge_row": Kind(
        "The outer layer of one face along a hinge",
        {
            "n": Fact("number", "Number of bars", of_area),
            "clear_gap": Fact("length", "Clear gap between them", joined(of_area, of_cage)),
            "db": Fact("length", "Diameter of the largest", of_bars("size")),
        },
    ),
    "frame_section": Kind(
        "Either end of a length with constant bars on both faces, in a span with seismic detailing",
        {**_BOTH_FACES, "x": Fact("length", "The section", of_each("bars"))},
    ),
    "frame_bar": Kind(
        "A bar group at a joint or a frame section",
        {
            "span": _SPAN,
            "group": Fact("-> bar_group", "The bars"),
            "x": Fact("length", "The section", of_extent),
            "area": Fact("area", "Area of an anchored group", of_area, symbol="As"),
            "d": Fact("length", "Their depth from the opposite face", of_depth),
            "reaches_left": Fact("bool", "They run to the left end of the span", of_extent),
            "reaches_right": Fact("bool", "They run to its right end", of_extent),
            "x1": Fact("length", "The end of the length that begins at the section, or else x", of_extent),
            "overlaps": Fact("[lap]", "Along that length, their overlaps with bars that begin and end farther right"),
        },
    ),
    "frame_length": Kind(
        "A length with constant bars and stirrups, in a span with seismic detailing. It needs no forces",
        {
            "span": _SPAN,
            "zone": Fact("-> stirrup_zone", "Its stirrups"),
            "x": Fact("length", "Its middle", of_zone("start", "end")),
            "d": Fact("length", "Effective depth; the lesser of the two faces", of_depth),
            "s": Fact("length", "Stirrup spacing; inf where there are none", of_zone("spacing", "start", "end")),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    memory.root.category_given = layout.beam.seismic_category is not None
    memory.root.drift_checked = layout.beam.drift_checked


def span_ends(memory: Memory, span: Span) -> list[Subject]:
    ends = []
    for seat, x, inward in span.seats():
        facts = {
            "span": span.subject,
            "x": x,
            "inward": float(inward),
            "built_in": seat.support.built_in,
            "kind_is_column": seat.support.kind == "column",
            "outermost": seat.outermost,
            "free_to_rotate": seat.free_to_rotate,
            **storey_facts(seat, span),
        }
        place = Place(memory.root._place.layout, span, seat=seat)
        ends.append(memory.add("span_end", face_id(seat, inward), facts, place))
    return ends


def joints_at(memory: Memory, steel: Steel, span: Span, ends: Sequence[Subject]) -> list[Subject]:
    return _joints(memory, steel, span, [(end._place.seat, end.x, int(end.inward)) for end in ends])


def _joints(memory: Memory, steel: Steel, span: Span, ends: Iterable[End]) -> list[Subject]:
    joints = []
    for seat, x, inward in ends:
        present = {face: steel.at(span, face, x, inward) for face in FACES}
        sets = [bars for bars in steel.layout.beam.side_bars if bars.start < x < bars.end]
        sides = [side_group(steel, span, bars) for bars in sets]
        facts = {
            **_trial_sections(memory, steel, span, x, present),
            **_groups_at(memory, steel, span, x, present),
            "inward": float(inward),
            "bottom_bars": [add_anchorage(memory, steel, group, span, x, -inward) for group in present["bottom"]],
            "side_bars": [add_anchorage(memory, steel, group, span, x, -inward, silent=True) for group in sides],
            "laps_across": [add_lap(memory, steel, a, b) for a, b in steel.laps if b.start < x < a.end],
            "sides": Sides(steel, span, sets),
            "built_in": seat.support.built_in,
            "c1": seat.support.width,
            "c2_given": seat.support.breadth is not None,
            "c2": given(seat.support.breadth, f"supports[{seat.index}].breadth"),
            "first_stirrup": _first_stirrup(steel, x, inward),
        }
        place = Place(steel.layout, span, present["bottom"], seat)
        joints.append(memory.add("joint", face_id(seat, inward), facts, place))
    return joints


def _trial_sections(
    memory: Memory, steel: Steel, span: Span, x: float, present: dict[str, list[Group]]
) -> dict[str, Subject]:
    return {face: add_trial_section(memory, steel, span, face, x, present[face]) for face in FACES}


def _groups_at(
    memory: Memory, steel: Steel, span: Span, x: float, present: dict[str, list[Group]], x1: float | None = None
) -> dict[str, Any]:
    def add(group: Group) -> Subject:
        facts = {
            "span": span.subject,
            "group": group.subject,
            "x": x,
            "area": group.area,
            "d": group.depth(span),
            "reaches_left": group.far(-1) <= span.clear[0] + HAIR,
            "reaches_right": group.far(1) >= span.clear[1] - HAIR,
            "x1": x if x1 is None else x1,
            "overlaps": [] if x1 is None else laps_onward(memory, steel, group, present[group.face]),
        }
        return memory.add("frame_bar", None, facts, Place(steel.layout, span, (group,)))

    return {"span": span.subject, "x": x, **{f"{face}_groups": [add(g) for g in present[face]] for face in FACES}}


def _first_stirrup(steel: Steel, x: float, inward: int) -> Number:
    zones = steel.layout.beam.stirrups
    if zones is None:
        return Unknown(["stirrups"])
    reaches = (sorted(((zone.start - x) * inward, (zone.end - x) * inward)) for zone in zones)
    return min((max(near, 0.0) for near, far in reaches if far > HAIR), default=inf)


def find_hinges(memory: Memory, steel: Steel, span: Span, depths: float) -> list[Subject]:
    places: list[tuple[str, float, int, Seat | None]] = [(face_id(s, way), x, way, s) for s, x, way in span.seats()]
    places += [(f"hinge:{label(x)}", x, 0, None) for x in steel.layout.beam.yield_sections if span.start < x < span.end]
    reach, hinges, sides = depths * span.section.h, [], steel.layout.beam.side_bars
    for name, x, inward, seat in places:
        points = breaks(span, FACES, max(x - reach, span.start), min(x + reach, span.end))
        sets = dict.fromkeys((f, tuple(steel.at(span, f, (a + b) / 2))) for a, b in pairwise(points) for f in FACES)
        groups = list(dict.fromkeys(group for _, present in sets for group in present))
        facts = {
            "span": span.subject,
            "x": x,
            "at_face": seat is not None,
            "first_stirrup": _first_stirrup(steel, x, inward) if seat else 0.0,
            "d": least(*(steel.d(span, face, present) for face, present in sets)),
            "db_least": smallest_bar(span, points[0], points[-1]),
            "db_side": min((b.size.db for b in sides if b.start < points[-1] and b.end > points[0]), default=inf),
            "has_flange_bars": any(g.in_flange for g in groups),
            "rows": [row for _, present in sets for row in _outer_row(memory, steel, span, list(present))],
        }
        hinges.append(memory.add("hinge", name, facts, Place(steel.layout, span, groups, seat)))
    return hinges


def _outer_row(memory: Memory, steel: Steel, span: Span, present: list[Group]) -> Iterator[Subject]:
    for row in rows_of(steel, span, present)[:1]:
        facts = {"n": float(row.n), "clear_gap": row.clear_gap, "db": max(g.de for g in row.groups)}
        yield memory.add("hinge_row", None, facts, Place(steel.layout, span, row.groups))


def find_frame_sections(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    sections = []
    for a, b in pairwise(breaks(span, FACES, *span.clear)):
        present = {face: steel.at(span, face, (a + b) / 2) for face in FACES}
        trials = _trial_sections(memory, steel, span, (a + b) / 2, present)
        for x in (a, b):
            facts = {**trials, **_groups_at(memory, steel, span, x, present, b)}
            sections.append(memory.add("frame_section", _length_id(a, b), facts, Place(steel.layout, span)))
    return sections


def find_frame_lengths(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    stirrups, lengths = memory.root.stirrups, []
    for a, b in pairwise(breaks(span, FACES, *span.clear, [reach.start for reach in stirrups.over(*span.clear)])):
        x = (a + b) / 2
        reach, present = stirrups.at(x), {face: steel.at(span, face, x) for face in FACES}
        d = least(*(steel.d(span, face, present[face]) for face in FACES))
        facts = {"span": span.subject, "zone": reach.zone, "x": x, "d": d, "s": reach.zone.s}
        place = Place(steel.layout, span, [*present["top"], *present["bottom"]], zone=reach.listed_at)
        lengths.append(memory.add("frame_length", _length_id(a, b), facts, place))
    return lengths


def _length_id(start: float, end: float) -> str:
    return f"segment:{label(start)}..{label(end)}"


def _find_joints(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    ends = [end for end in span.seats() if not (end[0].outermost and end[0].free_to_rotate)]
    return _joints(memory, steel, span, ends)


def to_yield_section(span: Span, layout: Layout, start: float, end: float) -> float:
    """From start..end to the nearest face or yield section: negative across one, and zero inside a support."""
    if span.cantilever and span.start < start and end < span.end:
        return inf
    if not span.start <= (start + end) / 2 <= span.end:
        return 0.0
    inside = (x for x in layout.beam.yield_sections if span.start < x < span.end)
    return min(max(start - x, x - end) for x in (*(x for _, x, _ in span.seats()), *inside))


_OF_SPAN = ("object Steel", "object Span")
_JOINTS = ("joint", "frame_bar", "lap", "section", "anchorage", "hook")

FUNCTIONS = {
    "span_ends": Function(span_ends, ("object Span",), "[span_end]", "A span's supported ends", spawns=("span_end",)),
    "joints_at": Function(
        joints_at, (*_OF_SPAN, "each -> span_end"), "[joint]", "The joints at these ends of a span", spawns=_JOINTS
    ),
    "find_joints": Function(
        _find_joints, _OF_SPAN, "[joint]", "As joints_at, for packs that name no ends: those that take moment", _JOINTS
    ),
    "find_hinges": Function(
        find_hinges,
        (*_OF_SPAN, "number"),
        "[hinge]",
        "Where a span may yield, with its bars for this many depths each way",
        spawns=("hinge", "hinge_row"),
        defaults=("hinge_depths",),
    ),
    "find_frame_sections": Function(
        find_frame_sections,
        _OF_SPAN,
        "[frame_section]",
        "The ends of a span's lengths of constant bars",
        spawns=("frame_section", "frame_bar", "section", "lap", "anchorage", "hook"),
    ),
    "find_frame_lengths": Function(
        find_frame_lengths,
        _OF_SPAN,
        "[frame_length]",
        "A span's lengths of constant bars and stirrups",
        spawns=("frame_length",),
    ),
    "to_yield_section": Function(
        to_yield_section,
        ("object Span", "object Layout", "length", "length"),
        "length",
        "From a splice between two x to the nearest support or section that may yield; inf out on a cantilever",
    ),
}
