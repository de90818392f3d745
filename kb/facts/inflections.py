"""The bottom bars where the moment falls to zero: at simple supports and at inflection points."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Seat, Span, label
from beamcheck.kb.facts.places import Place, of_extent, of_support
from beamcheck.kb.facts.statics import show_shear_here
from beamcheck.kb.facts.supports import face_id

KINDS = {
    "positive_bar": Kind(
        "A bottom bar group at a simple support or at an inflection point",
        {
            "x": Fact("length", "The support's face, or the inflection point", derived=True),
            "at_support": Fact("bool", "At a simple support", derived=True),
            "confined": Fact("bool", "A compressive reaction confines the bar's end", of_support("kind"), derived=True),
            "run": Fact(
                "length",
                "Length past the support's centre or the inflection point",
                of_extent,
                derived=True,
                symbol="ℓa",
            ),
            "Vu": Fact("force", "Factored shear there", derived=True, work=show_shear_here),
            "combination": Fact("text", "The combination that gives it", derived=True),
            "section": Fact("-> section", "All the bottom bars there"),
            "bar": Fact("-> anchorage", "This bar"),
        },
    ),
}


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
        tip = group.far(outward)
        back_from = tip if seat and steel.layout.seat_at(tip) is seat else origin
        facts = {
            **common,
            "run": group.run_past(origin, outward),
            "bar": add_anchorage(memory, steel, group, span, x, outward, back_from),
        }
        bars.append(memory.add("positive_bar", name, facts, Place(steel.layout, span, (group,), seat)))
    return bars


FUNCTIONS = {
    "find_positive_bars": Function(
        positive_bars,
        ("object Steel", "object Forces"),
        "[positive_bar]",
        "The bottom bars at simple supports and at inflection points",
        spawns=("positive_bar", "section", "anchorage", "hook"),
    ),
}
