"""The combinations of a force table, each reduced to the gravity load and the constant shear that it puts on a span."""

import re
from itertools import pairwise

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import Layout, Span
from beamcheck.kb.facts.places import Place, of_beam
from beamcheck.kb.mechanics.envelope import LINE_LOAD

_GRAVITY_TERMS = re.compile(r"dead|live|s?i?dl?|ll?r?|sw|c[mv]|pp|[\d.,+*() ]", re.I)
_BOTH_WAYS = re.compile(r"[-−±] *[\d.,]* *\*? *\(?[a-z]| Min$", re.I)
_of_combinations = of_beam("combinations")

KINDS = {
    "beam": Kind(
        "",
        {
            "dead_and_live_only": Fact(
                "bool", "Every combination of the force table is named as a sum of dead and live load", _of_combinations
            ),
        },
    ),
    "table_case": Kind(
        "One combination of a force table, on one span",
        {
            "seismic": Fact("bool", "It may hold an earthquake", _of_combinations),
            "reverses": Fact("bool", "Its name subtracts a load, or it is a spectrum's minimum", _of_combinations),
            "W": Fact("force", "Fall in shear along the clear span: its gravity load", derived=True, symbol="Wu"),
            "V_mean": Fact("force", "Mean shear: that from its end moments", derived=True, symbol="Vm"),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    combinations = layout.beam.combinations or ()
    memory.root.dead_and_live_only = bool(combinations) and all(
        each.seismic is False and not _GRAVITY_TERMS.sub("", each.name) for each in combinations
    )


def table_cases(memory: Memory, forces: Forces, span: Span) -> list[Subject]:
    cases = []
    for name, seismic, enveloped, shear in forces.demand.signed_shears():
        if enveloped:
            continue
        points = shear.points(span.start, span.end)
        area = sum([(x1 - x0) * (V0 + V1) / 2 for (x0, V0), (x1, V1) in pairwise(points)])
        facts = {
            "seismic": seismic is not False,
            "reverses": bool(_BOTH_WAYS.search(name)),
            "W": shear.at(span.start, 1) - shear.at(span.end, -1),
            "V_mean": area / (span.end - span.start),
        }
        cases.append(memory.add("table_case", None, facts, Place(forces.layout, span)))
    return cases


def stated_load(forces: Forces, span: Span) -> float:
    layout = forces.layout
    return (layout.beam.gravity_load or 0.0) * LINE_LOAD[layout.units] * (span.end - span.start)


FUNCTIONS = {
    "stated_load": Function(
        stated_load, ("object Forces", "object Span"), "force", "The given gravity load on a clear span; zero for none"
    ),
    "find_table_cases": Function(
        table_cases,
        ("object Forces", "object Span"),
        "[table_case]",
        "A force table's combinations on a span, other than envelopes",
        spawns=("table_case",),
    ),
}
