"""Side bars as bar groups, so that they can be developed like main bars."""

from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.layout import OPPOSITE, Group, Layout, Span
from beamcheck.kb.facts.places import of_each
from beamcheck.kb.facts.spacing import side_levels
from beamcheck.kb.mechanics.section import Layers
from beamcheck.kb.model import BarGroup, SideBars

KINDS = {
    "beam": Kind(
        "",
        {
            "has_headed_side_bars": Fact("bool", "Some side bars end in heads", of_each("side_bars")),
            "has_lapped_side_bars": Fact("bool", "One set of side bars ends beside another", of_each("side_bars")),
        },
    )
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    hooks = (bars.hooks for bars in layout.beam.side_bars)
    memory.root.has_headed_side_bars = any(each and "head" in (each.start, each.end) for each in hooks)
    pairs = permutations(layout.beam.side_bars, 2)
    memory.root.has_lapped_side_bars = any(a.start < b.start < a.end < b.end for a, b in pairs)


def side_group(steel: Steel, span: Span, bars: SideBars) -> Group:
    """The bars as a pair at the level of the highest, which is the slowest to develop."""
    height = side_levels(steel, span, "bottom", [bars])[-2]
    shared = {key: getattr(bars, key) for key in ("mark", "size", "start", "end", "hooks")}
    bar = BarGroup.model_construct(face="top", count=2, depth=height, **shared)
    index = next(i for i, other in enumerate(steel.layout.beam.side_bars) if other is bars)
    area = 2 * bars.count * bars.size.area
    return Group(index, bar, "top", bars.start, bars.end, bars.size.db, area, listed_in="side_bars")


class Sides(NamedTuple):
    """Some sets of side bars in a span."""

    steel: Steel
    span: Span
    sets: list[SideBars]

    def __str__(self) -> str:
        return f"side bars {', '.join(bars.mark or '' for bars in self.sets)}" if self.sets else "no side bars"


def side_layers(sides: Sides, face: str, shares: Sequence[float]) -> Layers:
    return tuple(
        (depth, 2 * bars.size.area * share)
        for bars, share in zip(sides.sets, shares, strict=True)
        for depth in side_levels(sides.steel, sides.span, OPPOSITE[face], [bars])[1:-1]
    )


FUNCTIONS = {
    "side_layers": Function(
        side_layers,
        ("object Sides", "text", "each number"),
        "object Layers",
        "These side bars with this face in tension, each set with a share of its area",
    )
}
