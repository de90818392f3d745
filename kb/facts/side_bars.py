"""Side bars as bar groups, so that they can be developed like main bars."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import inf
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.layout import HAIR, OPPOSITE, Group, Layout, Span
from beamcheck.kb.facts.places import Place, of_beam, of_cage, of_each, of_section
from beamcheck.kb.facts.spacing import side_levels
from beamcheck.kb.mechanics.section import Layers
from beamcheck.kb.model import BarGroup, SideBars

KINDS = {
    "beam": Kind(
        "",
        {
            "has_side_bars": Fact("bool", "There are side bars", of_each("side_bars")),
            "db_side_least": Fact("length", "Diameter of the smallest; inf for none", of_each("side_bars")),
            "has_headed_side_bars": Fact("bool", "Some side bars end in heads", of_each("side_bars")),
            "has_lapped_side_bars": Fact("bool", "One set of side bars ends beside another", of_each("side_bars")),
        },
    ),
    "side_row": Kind(
        "One set of side bars in a span",
        {
            "span": Fact("-> span", "The span"),
            "serves_both": Fact(
                "bool", "They run over a depth here and in a span of another size", of_each("side_bars")
            ),
            "x": Fact("length", "The middle of their length there", of_each("side_bars")),
            "db": Fact("length", "Diameter", of_each("side_bars")),
            "exposure": Fact("one of sheltered weather ground", "What the sides are exposed to", of_beam("exposure")),
            "side_cover": Fact("length", "Clear cover from the side", of_cage, symbol="cc"),
            "clear_gap": Fact("length", "Clear gap between them; of a single bar, inf", of_each("side_bars")),
            "n": Fact("number", "Their number on each side", of_each("side_bars")),
            "n_within": Fact("number", "How many of them lie between the corner bars", of_each("side_bars")),
            "step_in_depth": Fact("length", "Greatest change of depth along them", of_section("h"), symbol="Δh"),
            "step_in_width": Fact("length", "Greatest change of width along them", of_section("bw"), symbol="Δbw"),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    memory.root.has_side_bars = bool(layout.beam.side_bars)
    memory.root.db_side_least = min((bars.size.db for bars in layout.beam.side_bars), default=inf)
    hooks = (bars.hooks for bars in layout.beam.side_bars)
    memory.root.has_headed_side_bars = any(each and "head" in (each.start, each.end) for each in hooks)
    pairs = permutations(layout.beam.side_bars, 2)
    memory.root.has_lapped_side_bars = any(a.start < b.start < a.end < b.end for a, b in pairs)


def find_side_rows(memory: Memory, steel: Steel) -> list[Subject]:
    return [row for bars in steel.layout.beam.side_bars for row in _add_rows(memory, steel, bars)]


def _add_rows(memory: Memory, steel: Steel, bars: SideBars) -> Iterator[Subject]:
    layout = steel.layout
    spans = [span for span in layout.spans if bars.start < span.end and bars.end > span.start]
    served = [span for span in spans if min(bars.end, span.end) - max(bars.start, span.start) > span.section.h]
    sizes = {(span.section.bw, span.section.h) for span in served}
    # In spans of one section the bars lie alike.
    for span in spans if any(each.section is not spans[0].section for each in spans) else spans[:1]:
        facts = {
            "span": span.subject,
            "serves_both": span in served and len(sizes) > 1,
            "x": (max(bars.start, span.start) + min(bars.end, span.end)) / 2,
            "db": bars.size.db,
            "exposure": span.section.exposure_side or layout.beam.exposure,
            "side_cover": span.covers["side"] + layout.stirrup_db,
            "clear_gap": _pitch(steel, span, bars) - bars.size.db,
            "n": float(bars.count),
            "n_within": float(len(_levels(steel, span, bars))),
            "step_in_depth": max(abs(other.section.h - span.section.h) for other in spans),
            "step_in_width": max(abs(other.section.bw - span.section.bw) for other in spans),
        }
        yield memory.add("side_row", f"span:{span.index + 1}:{bars.mark}", facts, Place(layout, span))


def _levels(steel: Steel, span: Span, bars: SideBars) -> list[float]:
    return side_levels(steel, span, "bottom", [bars])[1:-1]


def _pitch(steel: Steel, span: Span, bars: SideBars) -> float:
    """To the nearest side bar at another level, of this set or of one that runs all along it or within it."""
    nested = [b for b in steel.layout.beam.side_bars if (b.start - bars.start) * (b.end - bars.end) <= 0]
    nested = [b for b in nested if b.start < span.end and b.end > span.start]
    low, high = side_levels(steel, span, "bottom", [])
    count = sum([b.count for b in nested])
    # Sets that give no spacing are spread evenly together, and too many bars can lie no farther apart than that.
    if count > 1 and (not any(b.spacing for b in nested) or count * bars.size.db > high - low):
        return (high - low) / (count + 1)
    own, levels = _levels(steel, span, bars), side_levels(steel, span, "bottom", [bars, *nested])[1:-1]
    return min((abs(a - b) for a in own for b in levels if abs(a - b) > HAIR), default=inf)


def side_group(steel: Steel, span: Span, bars: SideBars) -> Group:
    """The bars as a pair at the level of the highest, which is the slowest to develop."""
    levels = side_levels(steel, span, "bottom", [bars])
    shared = {key: getattr(bars, key) for key in ("mark", "size", "start", "end", "hooks")}
    bar = BarGroup.model_construct(face="top", count=2, depth=levels[-2], **shared)
    index = next(i for i, other in enumerate(steel.layout.beam.side_bars) if other is bars)
    area, pitch = 2 * len(levels[1:-1]) * bars.size.area, _pitch(steel, span, bars)
    return Group(index, bar, "top", bars.start, bars.end, bars.size.db, area, listed_in="side_bars", pitch=pitch)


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
    "find_side_rows": Function(
        find_side_rows, ("object Steel",), "[side_row]", "Each set of side bars in each span", spawns=("side_row",)
    ),
    "side_layers": Function(
        side_layers,
        ("object Sides", "text", "each number"),
        "object Layers",
        "These side bars with this face in tension, each set with a share of its area",
    ),
}
