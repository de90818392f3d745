"""The sections of a drawing with no loads at which gravity is sure to put a face in tension."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel, area_of
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.layout import label
from beamcheck.kb.facts.places import Place, joined, of_area, of_depth, of_extent, of_position

KINDS = {
    "drawn_section": Kind(
        "The bottom at midspan, or the top at a support that holds the beam's end, of a beam with no loads",
        {
            "span": Fact("-> span", "The span that holds it"),
            "face": Fact("one of bottom top", "The face"),
            "x": Fact("length", "Where it is", of_position),
            "As": Fact("area", "Steel on that face", joined(of_area, of_extent)),
            "d": Fact("length", "Effective depth", of_depth),
            "section": Fact("-> section", "Its strength, under no force"),
        },
    ),
}


def drawn_sections(memory: Memory, steel: Steel) -> list[Subject]:
    found = []
    for span in steel.layout.spans:
        held = [end for end in span.seats() if span.cantilever or end[0].spans_both_sides or end[0].support.built_in]
        places = [("top", x, inward) for _, x, inward in held]
        places += [] if span.cantilever else [("bottom", (span.start + span.end) / 2, 0)]
        for face, x, inward in places:
            groups = steel.at(span, face, x, inward)
            facts = {
                "span": span.subject,
                "face": face,
                "x": x,
                "As": area_of(groups),
                "d": steel.d(span, face, groups),
            }
            facts["section"] = add_trial_section(memory, steel, span, face, x, groups)
            found.append(memory.add("drawn_section", f"{face}:{label(x)}", facts, Place(steel.layout, span, groups)))
    return found


FUNCTIONS = {
    "find_drawn_sections": Function(
        drawn_sections,
        ("object Steel",),
        "[drawn_section]",
        "The sections that gravity is sure to bend",
        spawns=("drawn_section", "section"),
    ),
}
