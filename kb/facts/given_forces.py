"""What can be wrong with given forces: statics that they break, and findings that they leave in doubt."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.forces import Forces, gaps_in
from beamcheck.kb.facts.layout import Layout, Span
from beamcheck.kb.facts.places import Place, of_beam
from beamcheck.kb.mechanics.statics import slopes_to_faces, steepest_slopes

_ROWS = of_beam("envelope")
_STATUS = "one of pass fail advisory undecided not_applicable"

KINDS = {
    "beam": Kind(
        "",
        {
            "seismic_combinations": Fact("bool", "A combination of the given forces holds earthquake", _ROWS),
            "frame_given": Fact("bool", "The kind of frame is stated, even if as none", of_beam("frame")),
        },
    ),
    "moment_slope": Kind(
        "The place in a span where the given moments are farthest from the given shear, one way or the other",
        {
            "x": Fact("length", "The place", _ROWS, derived=True),
            "steep": Fact(
                "bool", "It is where the moments are steepest for the shear; otherwise flattest", derived=True
            ),
            "Vu": Fact("force", "Given shear there", _ROWS, derived=True),
            "slope": Fact("force", "Slope of the given moments", _ROWS, derived=True, symbol="ΔMu/Δx"),
            "Vu_greatest": Fact("force", "Greatest given shear in the span", _ROWS, derived=True, symbol="Vu,max"),
        },
    ),
    "finding": Kind(
        "Another rule's finding on given forces. A requirement that it does not meet takes that finding's place",
        {
            "x": Fact("length", "Where the finding is"),
            "status": Fact(_STATUS, "The verdict on the rows as given", _ROWS, symbol="the verdict on the given rows"),
            "implied_status": Fact(
                _STATUS,
                "The verdict under the moments that the shear implies",
                _ROWS,
                symbol="the verdict between them",
            ),
            "in_partial_span": Fact("bool", "It lies along a span that the rows describe only in part", _ROWS),
            "at_described_section": Fact("bool", "It is on one section, and the rows describe that section", _ROWS),
            "x_gap_start": Fact("length", "Start of the first length of that span with no rows", _ROWS),
            "x_gap_end": Fact("length", "End of that length", _ROWS),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    beam = layout.beam
    memory.root.seismic_combinations = any(each.seismic for each in beam.combinations or ())
    memory.root.frame_given = "frame" in beam.model_fields_set


def moment_slopes(memory: Memory, forces: Forces, span: Span, allowance: float) -> list[Subject]:
    if gaps_in(forces, span):
        return []
    demand, (start, end) = forces.demand, span.clear
    worst = {
        True: max(steepest_slopes(demand, start, end), key=lambda s: s.slope - allowance * s.shear, default=None),
        False: max(slopes_to_faces(demand, start, end), key=lambda s: s.shear - allowance * s.slope, default=None),
    }
    greatest = demand.shear.max(start, end)[0]
    return [
        memory.add(
            "moment_slope",
            f"span:{span.index + 1}",
            {"x": found.x, "steep": steep, "Vu": found.shear, "slope": found.slope, "Vu_greatest": greatest},
            Place(forces.layout, span),
        )
        for steep, found in worst.items()
        if found
    ]


def excess_slope(forces: Forces, span: Span) -> float:
    slopes = () if gaps_in(forces, span) else steepest_slopes(forces.demand, *span.clear)
    return max([0.0, *(each.slope - each.shear for each in slopes)])


FUNCTIONS = {
    "excess_slope": Function(
        excess_slope, ("object Forces", "object Span"), "force", "The most by which the given moments' slope exceeds Vu"
    ),
    "find_moment_slopes": Function(
        moment_slopes,
        ("object Forces", "object Span", "number"),
        "[moment_slope]",
        "Where the slope of a span's given moments most exceeds this multiple of the shear, and where the reverse",
        spawns=("moment_slope",),
    ),
    "carried_to_face": Function(
        lambda forces: bool(forces.demand.carried),
        ("object Forces",),
        "bool",
        "Whether given rows stop short of a support's face, and were carried on to it",
    ),
}
