"""Deep beams and regions: the steel that is spread over the web, and the main bars at the supports."""

from itertools import pairwise

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel, area_of, breaks
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Span
from beamcheck.kb.facts.places import Place, joined, of_cage, of_depth, of_each, of_section, of_zone
from beamcheck.kb.facts.spacing import side_bars_over, side_levels, widest_up_the_side

_SIDES = joined(of_each("side_bars"), of_section("h"), of_cage)

KINDS = {
    "deep_web": Kind(
        "A length of a deep beam or region with constant stirrups and side bars",
        {
            "span": Fact("-> span", "The span that holds it"),
            "x": Fact("length", "Middle of the length", derived=True),
            "bw": Fact("length", "Web width", of_section("bw")),
            "d": Fact("length", "Effective depth", of_depth),
            "Av": Fact("area", "Area of all legs of one stirrup", of_zone("size", "legs")),
            "legs": Fact("number", "Legs of one stirrup", of_zone("legs")),
            "s": Fact("length", "Stirrup spacing; inf where there are none", of_zone("spacing", "start", "end")),
            "Avh": Fact("area", "Area of one side bar on each face", of_each("side_bars"), symbol="Avh"),
            "s2": Fact("length", "Widest vertical spacing of the bars up the side", _SIDES, symbol="s2"),
        },
    ),
}


def deep_webs(memory: Memory, steel: Steel, span: Span, x: float, length: float) -> list[Subject]:
    """Over this length of the clear span from x, which is one of its ends."""
    stirrups, beam = memory.root.stirrups, steel.layout.beam
    sides = [x for bars in beam.side_bars for x in (bars.start, bars.end)]
    webs = []
    start, end = max(x - length, span.clear[0]), min(x + length, span.clear[1])
    changes = [*sides, *(reach.start for reach in stirrups.over(start, end))]
    for a, b in pairwise(breaks(span, (), start, end, changes)) if end - start > HAIR else ():
        x, sets = (a + b) / 2, side_bars_over(steel, a, b)
        # The face with the more steel is taken for the one in tension.
        face = max(FACES, key=lambda each: area_of(steel.at(span, each, x)))
        reach, groups = stirrups.at(x), steel.at(span, face, x)
        gaps = [upper - lower for lower, upper in pairwise(side_levels(steel, span, face, sets))]
        facts = {
            "span": span.subject,
            "x": x,
            "bw": span.section.bw,
            "d": steel.d(span, face, groups),
            "Av": reach.zone.Av,
            "legs": reach.zone.legs,
            "s": reach.zone.s,
            "Avh": 2 * min((bars.size.area for bars in sets), default=0.0),
            "s2": widest_up_the_side(steel, span, gaps),
        }
        place = Place(steel.layout, span, groups, zone=reach.listed_at)
        webs.append(memory.add("deep_web", f"span:{span.index + 1}", facts, place))
    return webs


def _at_face(steel: Steel, span: Span, face: str, x: float) -> tuple[list[Group], int]:
    """The bars of a face at the face of a support, and the direction into that support."""
    outward = -1 if x == span.start else 1
    return steel.at(span, face, x, -outward), outward


def bottom_anchorages(memory: Memory, steel: Steel, span: Span, x: float) -> list[Subject]:
    groups, outward = _at_face(steel, span, "bottom", x)
    return [add_anchorage(memory, steel, group, span, x, outward) for group in groups]


def area_running_on(steel: Steel, span: Span, face: str, x: float, width: float, spliced: bool) -> float:
    groups, outward = _at_face(steel, span, face, x)
    lapped = {pair[outward < 0] for pair in steel.laps} if spliced else set()
    return area_of(
        g for g in groups if g.covers(x + outward * (width + 1)) or g in lapped or (spliced and outward in g.lapped_to)
    )


_FACE = "one of bottom top"

FUNCTIONS = {
    "find_deep_webs": Function(
        deep_webs,
        ("object Steel", "object Span", "length", "length"),
        "[deep_web]",
        "The web of a span, for this length from one of its ends",
        spawns=("deep_web",),
    ),
    "bottom_anchorages": Function(
        bottom_anchorages,
        ("object Steel", "object Span", "length"),
        "[anchorage]",
        "The bottom bars at a support's face, going into the support",
        spawns=("anchorage", "hook"),
    ),
    "area_at_face": Function(
        lambda steel, span, face, x: area_of(_at_face(steel, span, face, x)[0]),
        ("object Steel", "object Span", _FACE, "length"),
        "area",
        "The top or bottom steel at a support's face",
    ),
    "area_running_on": Function(
        area_running_on,
        ("object Steel", "object Span", _FACE, "length", "length", "bool"),
        "area",
        "The part of that steel that crosses a support of this width or, if that is allowed, is spliced",
    ),
}
