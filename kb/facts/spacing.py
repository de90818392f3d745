"""How bars are spaced: across each layer, between layers, and up the sides of a deep web."""

from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Row, Steel, breaks
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, Group, Number, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars, of_cage, of_depth, of_each, of_extent, of_section
from beamcheck.kb.model import SideBars

_of_row = joined(of_area, of_section("bw"), of_cage)

KINDS = {
    "layer": Kind(
        "Bars that lie side by side over some length of a span",
        {
            "span": Fact("-> span", "The span that holds them"),
            "x": Fact("length", "Middle of the length over which they do", of_extent),
            "n": Fact("number", "Number of bars", of_area),
            "db": Fact("length", "Diameter of the largest", of_bars("size")),
            "clear_gap": Fact("length", "Clear gap between bars; of a single bar, inf", _of_row),
            "spacing": Fact("length", "Centre spacing; of a single bar, the web's width", _of_row),
            "side_cover": Fact("length", "Clear cover from the side", _of_row),
            "face_cover": Fact("length", "Clear cover from their own face", of_depth),
            "depth_given": Fact("bool", "Their depth is given, not derived from the cover", of_bars("depth")),
            "stirrup_db": Fact("length", "Diameter of the thickest stirrup; zero for none", of_cage),
            "outermost": Fact("bool", "No other bars lie nearer that face", of_each("bars")),
            "gap_to_outer": Fact("length", "Clear gap to the next layer outward; inf for none", of_each("bars")),
            "in_tension": Fact("bool", "Their face is in tension somewhere along that length", derived=True),
        },
    ),
    "skin": Kind(
        "The sides of a web, over the half of its depth next to a face in tension",
        {
            "span": Fact("-> span", "The span"),
            "x": Fact("length", "Where the side bars are farthest apart", derived=True),
            "spacing": Fact(
                "length", "Widest spacing of bars there", joined(of_each("side_bars"), of_section("h"), of_cage)
            ),
            "side_cover": Fact("length", "Clear cover to those bars", of_cage),
        },
    ),
}


def find_layers(memory: Memory, steel: Steel, forces: Forces) -> list[Subject]:
    layers: dict[object, Subject] = {}
    for span in steel.layout.spans:
        for face in FACES:
            points = breaks(span, (face,), span.first, span.last)
            for a, b in zip(points, points[1:], strict=False):
                pulled = bool(forces.stretches(span, face, a, b))
                outer = None
                for row in rows_of(steel, span, steel.at(span, face, (a + b) / 2)):
                    key = (span, tuple(row.groups), outer and tuple(outer.groups), pulled)
                    if key not in layers:
                        layers[key] = _add_layer(memory, steel, span, row, outer, pulled)
                    outer = row
    return list(layers.values())


def rows_of(steel: Steel, span: Span, present: list[Group]) -> list[Row]:
    """From the face inward."""
    rows: list[Row] = []
    for group in sorted(present, key=lambda g: -bounds(g.depth(span))[1]):
        if not any(group in row.groups for row in rows):
            rows.append(steel.row(group, span, present))
    return rows


def _add_layer(memory: Memory, steel: Steel, span: Span, row: Row, outer: Row | None, pulled: bool) -> Subject:
    groups, h = row.groups, span.section.h
    start, end = max(span.first, *(g.start for g in groups)), min(span.last, *(g.end for g in groups))
    gaps = [a.depth(span) - b.depth(span) - (a.db + b.db) / 2 for a in outer.groups for b in groups] if outer else [inf]
    facts = {
        "span": span.subject,
        "x": (start + end) / 2,
        "n": float(row.n),
        "db": max([g.db for g in groups]),
        "clear_gap": row.clear_gap,
        "spacing": centre_spacing(row) if row.n > 1 else span.section.bw,
        "side_cover": row.side_cover,
        "face_cover": least(*[h - g.depth(span) - g.db / 2 for g in groups]),
        "depth_given": any(g.bar.depth is not None for g in groups),
        "stirrup_db": steel.layout.stirrup_db,
        "outermost": outer is None,
        "gap_to_outer": least(*gaps),
        "in_tension": pulled,
    }
    name = f"span:{span.index + 1}:{'+'.join(g.bar.mark for g in groups)}"
    return memory.add("layer", name, facts, Place(steel.layout, span, groups))


def centre_spacing(row: Row) -> Number:
    return row.clear_gap + sum([g.bar.count * g.db for g in row.groups]) / row.n


def side_bars_over(steel: Steel, start: float, end: float) -> list[SideBars]:
    return [bars for bars in steel.layout.beam.side_bars if bars.start <= start + 1e-3 and bars.end >= end - 1e-3]


def side_levels(steel: Steel, span: Span, face: str, sets: list[SideBars]) -> list[float]:
    """Distances from a face to each bar on one side of the web, both corner bars included."""
    h = span.section.h
    inset = span.cover + steel.layout.stirrup_db + min((g.db for g in steel.layout.groups), default=0.0) / 2
    # Where the cage is not known, the farthest apart that the corner bars could be.
    inset = max(getattr(inset, "low", inset), 0.0)
    levels = [inset, h - inset]
    for bars in sets:
        step = bars.spacing or (h - 2 * inset) / (bars.count + 1)
        first = inset + step if bars.face else (h - step * (bars.count - 1)) / 2
        own = [first + step * i for i in range(bars.count)]
        levels += [level if bars.face in (face, None) else h - level for level in own if inset < level < h - inset]
    return sorted(levels)


def widest_up_the_side(steel: Steel, span: Span, gaps: list[float]) -> Number:
    """Gaps between side levels are only upper bounds where the cage is not known."""
    widest, inset = max(gaps, default=0.0), span.cover + steel.layout.stirrup_db
    if not isinstance(inset, Unknown):
        return widest
    return Unknown(inset.missing, max(widest - 2 * (inset.high - inset.low), 0.0), widest)


def find_skins(memory: Memory, steel: Steel, forces: Forces, span: Span) -> list[Subject]:
    skins = []
    ends = sorted(x for bars in steel.layout.beam.side_bars for x in (bars.start, bars.end))
    middle = span.section.h / 2
    for face in FACES:
        for start, end in forces.stretches(span, face, *span.clear):
            points = breaks(span, (), start, end, ends)
            for a, b in zip(points, points[1:], strict=False):
                levels = side_levels(steel, span, face, side_bars_over(steel, a, b))
                # The last bar serves half a spacing beyond itself.
                gaps = [min(z - y, 2 * (middle - y)) for y, z in zip(levels, levels[1:], strict=False) if y < middle]
                facts = {
                    "span": span.subject,
                    "x": (a + b) / 2,
                    "spacing": widest_up_the_side(steel, span, gaps),
                    "side_cover": span.cover + steel.layout.stirrup_db,
                }
                skins.append(memory.add("skin", f"span:{span.index + 1}:{face}", facts, Place(steel.layout, span)))
    return skins


FUNCTIONS = {
    "find_layers": Function(
        find_layers,
        ("object Steel", "object Forces"),
        "[layer]",
        "Every arrangement of bars in a layer",
        spawns=("layer",),
    ),
    "find_skins": Function(
        find_skins,
        ("object Steel", "object Forces", "object Span"),
        "[skin]",
        "The sides of a span's web wherever a face is in tension",
        spawns=("skin",),
    ),
}
