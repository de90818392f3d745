"""Whether a frame beam's input holds what an earthquake needs: its sway, its gravity load and its hinges."""

from collections.abc import Sequence
from itertools import pairwise

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Layout, Span, label
from beamcheck.kb.facts.places import Place, of_beam, of_each
from beamcheck.kb.mechanics.envelope import LINE_LOAD, MOMENT

KINDS = {
    "beam": Kind("", {"analysable": Fact("bool", "All that an analysis needs is given", of_beam("concrete.fc"))}),
    "span": Kind(
        "",
        {
            "has_sway": Fact("bool", "End moments from sway are given for the span", of_each("loads")),
            "sways_in_one_sign": Fact("bool", "Those of some case both sag, or both hog", of_each("loads")),
            "sways_cancel": Fact("bool", "Two loads of one case sway it in opposite directions", of_each("loads")),
        },
    ),
    "buried_hinge": Kind(
        "One of the beam's yield_sections that lies inside a support and off its centre, or on an overhang",
        {
            "x": Fact("length", "The position as it is read", of_beam("yield_sections")),
            "on_overhang": Fact("bool", "It lies on an overhang", of_beam("yield_sections")),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    memory.root.analysable = layout.beam.concrete.fc is not None and not memory.root.loading.missing
    sway = memory.root.loading.sway if layout.beam.loads is not None else {}
    for span in layout.spans:
        moments = sway.get(span.index, {}).values()
        span.subject.has_sway = any(map(any, moments))
        span.subject.sways_in_one_sign = any(left * right > 0 for left, right in moments)
        span.subject.sways_cancel = bool(moments) and _opposed(layout, span)
    for x in dict.fromkeys(layout.beam.yield_sections):
        on_overhang = any(span.cantilever and span.start <= x <= span.end for span in layout.spans)
        if on_overhang or any(HAIR < abs(x - s.x) < s.width / 2 - HAIR for s in layout.beam.supports):
            memory.add("buried_hinge", f"hinge:{label(x)}", {"x": x, "on_overhang": on_overhang}, Place(layout))


def _opposed(layout: Layout, span: Span) -> bool:
    loads = (load for load in layout.beam.loads or () if load.is_sway and load.span == span.index + 1)
    turns = [(load.case, (load.M_left or 0.0) - (load.M_right or 0.0)) for load in loads]
    return bool({case for case, turn in turns if turn > 0} & {case for case, turn in turns if turn < 0})


def moment_range(forces: Forces, span: Span) -> float:
    demand = forces.demand
    faces = ((span.start, 1), (span.end, -1))
    return max(demand.sagging.at(x, side) + demand.hogging.at(x, side) for x, side in faces)


def sway_moment(forces: Forces, span: Span, x: float, case: str) -> float:
    left, right = forces.loading.sway.get(span.index, {}).get(case, (0.0, 0.0)) if forces.loading else (0.0, 0.0)
    return abs(right if x > span.start + HAIR else left)


def moment_over_support(forces: Forces, x: float, face: str) -> float:
    """Hogging anywhere over it, but sagging only at its centre, since a simple span sags as far as its faces."""
    seat, curve = forces.layout.seat_at(x), forces.demand.moment(face)
    if seat is None:
        return 0.0
    start, end = (seat.left, seat.right) if face == "top" else (seat.support.x, seat.support.x)
    M = curve.max(start - HAIR, end + HAIR)[0]
    # A hair from the centre of a bearing, the shear has already made some moment.
    return M if forces.zero * 1e3 < M else 0.0


def applied_moment(forces: Forces, span: Span, share: float) -> float:
    """The sum of the jumps in the given moments, sagging positive, that exceed this share of the greatest moment."""
    rows = [row for row in forces.layout.beam.envelope or () if span.start < row.x < span.end]
    least = share * max((max(row.Mu_max, -row.Mu_min) for row in rows), default=0.0)
    together = ((a, b) for a, b in pairwise(rows) if b.x - a.x <= forces.layout.settings["one_station"])
    jumps = (max(b.Mu_max - a.Mu_max, b.Mu_min - a.Mu_min, key=abs) for a, b in together)
    return sum([jump for jump in jumps if abs(jump) > least]) * MOMENT[forces.layout.units]


def _line_load(forces: Forces) -> float:
    return (forces.layout.beam.gravity_load or 0.0) * LINE_LOAD[forces.layout.units]


def free_moment(forces: Forces, span: Span) -> float:
    """Sway acts both ways, so it cancels in the mean of the two envelopes."""

    def mean(x: float, side: int = 0) -> float:
        return (forces.demand.sagging.at(x, side) - forces.demand.hogging.at(x, side)) / 2

    return mean((span.start + span.end) / 2) - (mean(span.start, 1) + mean(span.end, -1)) / 2


def stated_free_moment(forces: Forces, span: Span, steps: Sequence[Subject]) -> float:
    points = sum([step.size * min(step.x - span.start, span.end - step.x) / 2 for step in steps])
    return float(_line_load(forces) * (span.end - span.start) ** 2 / 8 + points)


def hidden_load(forces: Forces, span: Span, steps: Sequence[Subject], factor: float) -> float:
    """The greatest of several moments bends downward no more sharply than one of them, so its kinks are loads."""
    sagging = forces.demand.sagging
    rows = sorted({row.x for row in forces.layout.beam.envelope or () if span.start <= row.x <= span.end})
    chords = [(a, b, (sagging.at(b, -1) - sagging.at(a, 1)) / (b - a)) for a, b in pairwise(rows) if b - a > HAIR]
    kinks = [
        before - after - factor * _line_load(forces) * (end - start) / 2
        for (start, _, before), (_, end, after) in pairwise(chords)
        if not any(start <= step.x1 and step.x0 <= end for step in steps)
    ]
    return max([0.0, *kinks])


_OF_SPAN = ("object Forces", "object Span")

FUNCTIONS = {
    "spans_among": Function(list, ("each -> span",), "[span]", "These spans, as a list"),
    "moment_range": Function(
        moment_range, _OF_SPAN, "moment", "The greatest moment less the least, at the face where they differ more"
    ),
    "moment_over_support": Function(
        moment_over_support,
        ("object Forces", "length", "text"),
        "moment",
        "The greatest moment that puts a face in tension over the support at an x",
    ),
    "applied_moment": Function(
        applied_moment,
        (*_OF_SPAN, "number"),
        "moment",
        "The sum of the jumps in a span's given moments that exceed this share of its greatest moment",
    ),
    "sway_moment": Function(
        sway_moment, (*_OF_SPAN, "length", "text"), "moment", "The size of one case's sway moment at the face at an x"
    ),
    "free_moment": Function(
        free_moment, _OF_SPAN, "moment", "How far the mean of the moment envelopes hangs below its chord at midspan"
    ),
    "stated_free_moment": Function(
        stated_free_moment,
        (*_OF_SPAN, "each -> load_step"),
        "moment",
        "The midspan moment of the clear span as a simple beam, under gravity_load and these concentrated loads",
    ),
    "hidden_load": Function(
        hidden_load,
        (*_OF_SPAN, "each -> load_step", "number"),
        "force",
        "The greatest kink in the given moments away from these steps in shear, beyond this multiple of gravity_load",
    ),
}
