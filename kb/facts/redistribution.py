"""The sections at which hogging moment is redistributed."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.places import Place, of_position
from beamcheck.kb.mechanics.combinations import LoadSum
from beamcheck.kb.mechanics.demand import Loading, Structure
from beamcheck.kb.mechanics.redistribution import percentage

KINDS = {
    "eased_section": Kind(
        "The design section at a support whose hogging moment is to be redistributed",
        {
            "x": Fact("length", "The section", of_position),
            "Mu_elastic": Fact("moment", "Elastic hogging moment", derived=True, symbol="Mu,elastic"),
            "Mu": Fact("moment", "Hogging moment after redistribution", derived=True),
            "section": Fact("-> section", "The top bars there"),
        },
    )
}


def eased_sections(
    memory: Memory, steel: Steel, forces: Forces, U: LoadSum, Ec: float, structure: Structure
) -> list[Subject]:
    layout = steel.layout
    loading: Loading = memory.root.loading
    elastic = loading.elastic_demand(loading.combinations(U), Ec, structure).hogging
    sections = []
    for span in layout.spans:
        for seat, _, inward in span.seats():
            if not percentage(layout.beam, seat.support):
                continue
            x = span.first if inward > 0 else span.last
            before, after = (max(curve.at(x, inward), 0.0) for curve in (elastic, forces.demand.hogging))
            bars = steel.at(span, "top", x, inward)
            facts = {
                "x": x,
                "Mu_elastic": before,
                "Mu": after if before - after > forces.zero else before,
                "section": add_trial_section(memory, steel, span, "top", x, bars, after),
            }
            name = f"support:{seat.support.id}:{'right' if inward > 0 else 'left'}"
            sections.append(memory.add("eased_section", name, facts, Place(layout, span, bars, seat)))
    return sections


FUNCTIONS = {
    "find_eased_sections": Function(
        eased_sections,
        ("object Steel", "object Forces", "force", "stress", "object Structure"),
        "[eased_section]",
        "The sections where redistribution is asked for, with their moments before and after it",
        spawns=("eased_section", "section"),
    )
}
