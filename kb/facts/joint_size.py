"""How a support compares with the storeys of the column that it stands for."""

from math import inf

from beamcheck.engine.language.vocabulary import Fact
from beamcheck.kb.facts.layout import HAIR, Seat, Span
from beamcheck.kb.facts.places import of_support

_of_storeys = of_support("above", "below", "width", "breadth")

STOREY_FACTS = {
    "column_shortfall": Fact(
        "length", "By how much the joint under the web exceeds every storey; 0 if there is none below", _of_storeys
    ),
    "storey_shortfall": Fact("length", "By how much the support exceeds its smallest storey", _of_storeys),
    "storey_excess": Fact("length", "By how much its widest storey exceeds the support", _of_storeys),
    "round_column": Fact("bool", "Some storey is round", _of_storeys),
    "fc_column": Fact("stress", "The least f'c that a storey gives; inf if none does", _of_storeys),
}


def storey_facts(seat: Seat, span: Span) -> dict[str, float]:
    support, storeys, bw = seat.support, seat.support.storeys.values(), span.section.bw
    breadth = support.breadth or bw
    widths = [storey.diameter or storey.width or support.width for storey in storeys]
    breadths = [storey.diameter or storey.breadth or breadth for storey in storeys]
    # A column that stands on the support, with none below, says nothing of the support's own size.
    every = max(support.width - max(widths), min(breadth, bw) - max(breadths)) if "below" in support.storeys else 0.0
    some = max(support.width - min(widths), breadth - min(breadths)) if storeys else 0.0
    return {
        "column_shortfall": every if every > HAIR else 0.0,
        "storey_shortfall": some if some > HAIR else 0.0,
        "storey_excess": max([0.0, *(width - support.width for width in widths if width > support.width + HAIR)]),
        "round_column": any(storey.diameter for storey in storeys),
        "fc_column": min((storey.fc for storey in storeys if storey.fc), default=inf),
    }
