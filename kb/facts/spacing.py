"""How bars are spaced: across each layer, between layers, and up the sides of a deep web."""

from itertools import pairwise
from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds, greatest, hull, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bar_workings import show_clear_gap
from beamcheck.kb.facts.bars import Row, Steel, beside, breaks, bundle_among, may_not_meet, without_forces
from beamcheck.kb.facts.layout import FACES, HAIR, OPPOSITE, Group, Number, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars, of_cage, of_depth, of_each, of_extent, of_section
from beamcheck.kb.model import SideBars

_of_row = joined(of_area, of_section("bw"), of_cage)

KINDS = {
    "layer": Kind(
        "Bars that lie side by side over some length of a span",
        {
            "span": Fact("-> span", "The span that holds them"),
            "face": Fact("one of bottom top", "The face that they lie on", of_bars("face")),
            "x": Fact("length", "Middle of the length over which they do", of_extent),
            "n": Fact("number", "Number of bars; a bundle, or two bars in contact, count as one", of_area),
            "db": Fact("length", "Diameter of the largest", of_bars("size")),
            "de": Fact("length", "The same, with a bundle taken as one bar of its area", of_bars("size"), symbol="db"),
            "clear_gap": Fact(
                "length", "Clear gap between bars; of a single bar, inf", _of_row, symbol="s,clear", work=show_clear_gap
            ),
            "stacked": Fact("bool", "Overlapping bars fit only with one above the other", _of_row, derived=True),
            "spacing": Fact("length", "Centre spacing; of a single bar, the web's width", _of_row, symbol="s"),
            "side_cover": Fact("length", "Clear cover from the side", _of_row),
            "face_cover": Fact("length", "Clear cover from their own face", of_depth),
            "depth_given": Fact("bool", "Their depth is given, not derived from the cover", of_bars("depth")),
            "stirrup_db": Fact("length", "Diameter of the thickest stirrup; zero for none", of_cage),
            "inside_cage": Fact("length", "Clear gap to the stirrups at their own face", of_depth, symbol="e"),
            "outermost": Fact("bool", "No other bars lie nearer that face", of_each("bars")),
            "gap_to_outer": Fact("length", "Clear gap to the next layer outward; inf for none", of_each("bars")),
            "in_tension": Fact("bool", "Their face is in tension somewhere along that length", derived=True),
            "maybe_in_tension": Fact("bool", "It is, or there are no forces to tell by", derived=True),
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
            "face": Fact("one of bottom top", "The face that this half lies next to"),
            "in_tension": Fact("bool", "That face is in tension; unknown if there are no forces", derived=True),
        },
    ),
}


def find_layers(memory: Memory, steel: Steel) -> list[Subject]:
    layers: dict[object, Subject] = {}
    for span in steel.layout.spans:
        for face in FACES:
            points = breaks(span, (face,), span.first, span.last)
            for a, b in zip(points, points[1:], strict=False):
                pulled = bool(steel.forces.stretches(span, face, a, b)) if steel.forces else None
                present = [g for g in span.groups[face] if g.covers((a + b) / 2)]
                for in_flange in (False, True) if any(g.in_flange for g in present) else (False,):
                    outer = None
                    for row in rows_of(steel, span, _taking_a_place(steel, span, present), in_flange):
                        lapped = tuple(beside(row.groups[0], span, present))
                        key = (span, lapped, outer and tuple(outer.groups), pulled)
                        if key not in layers:
                            layers[key] = _add_layer(memory, steel, span, row, list(lapped), outer, pulled)
                        outer = row
    return list(layers.values())


def _taking_a_place(steel: Steel, span: Span, present: list[Group]) -> list[Group]:
    """Lapped bars count once, unless they come from spans of different depths and so lie in different layers."""
    counted = steel.once(present)
    if len(counted) == len(present) or not any(g.off_level(span) for g in present):
        return counted
    return [g for g in present if g in counted or not any(other in counted for other in beside(g, span, present))]


def rows_of(steel: Steel, span: Span, present: list[Group], in_flange: bool = False) -> list[Row]:
    """From the face inward: those of the web, or those of the flange."""
    rows: list[Row] = []
    placed: set[Group] = set()
    # A bar stacked on another takes no place of its own.
    here = set(present)
    above = {idle for idle, other in steel.stacked if idle in here and other in here}
    for group in sorted(present, key=lambda g: (g in above, -bounds(Group.depth(g, span))[1])):
        if group not in placed and group.in_flange == in_flange:
            layer = beside(group, span, present)
            rows.append(steel.row(group, span, layer))
            placed.update(layer)
    return rows


def _add_layer(
    memory: Memory, steel: Steel, span: Span, row: Row, lapped: list[Group], outer: Row | None, pulled: bool | None
) -> Subject:
    """`row` counts lapped bars once, and `lapped` holds them all."""
    groups, h = row.groups, span.section.h
    start, end = max(span.first, *(g.start for g in lapped)), min(span.last, *(g.end for g in lapped))
    stacked = any(a in lapped and b in lapped for a, b in steel.stacked)
    face_cover = least(*[h - g.depth(span) - g.de / 2 for g in groups])
    facts = {
        "span": span.subject,
        "face": groups[0].face,
        "x": (start + end) / 2,
        "n": float(row.n),
        "db": max([g.db for g in groups]),
        "de": max([bundle_among(g, groups)[1] for g in groups]),
        "clear_gap": _clear_gap(memory, steel, span, row, lapped, stacked),
        "stacked": stacked,
        "spacing": centre_spacing(row) if row.n > 1 or groups[0].in_flange else span.section.bw,
        "side_cover": row.side_cover,
        "face_cover": face_cover,
        "inside_cage": face_cover - span.covers[groups[0].face] - steel.layout.stirrup_db,
        "depth_given": any(g.bar.depth is not None for g in groups),
        "stirrup_db": steel.layout.stirrup_db,
        "outermost": outer is None,
        "gap_to_outer": _gap_between(outer, row, span) if outer else inf,
        "in_tension": without_forces(memory) if pulled is None else pulled,
        "maybe_in_tension": pulled is not False,
    }
    name = f"span:{span.index + 1}:{'+'.join(g.bar.mark for g in groups)}"
    return memory.add("layer", name, facts, Place(steel.layout, span, groups))


def _gap_between(outer: Row, inner: Row, span: Span) -> Number:
    near_side = least(*[g.depth(span) - g.de / 2 for g in outer.groups])
    return near_side - greatest(*[g.depth(span) + g.de / 2 for g in inner.groups])


def _clear_gap(memory: Memory, steel: Steel, span: Span, row: Row, lapped: list[Group], stacked: bool) -> Number:
    if (cut := may_not_meet(lapped, span)) is not None:
        return Unknown(cut.missing, bounds(steel.spread(span, lapped).clear_gap)[0], inf)
    if len(lapped) > len(row.groups) and not stacked:
        touching = steel.spread(span, lapped, [*steel.laps, *steel.contacts]).clear_gap
        # Where the cage is not known, stacking may yet be what makes them fit.
        return hull(touching, touching, row.clear_gap) if isinstance(touching, Unknown) else touching
    if steel.forces is None and any(a in lapped and b in lapped for a, b in steel.contacts):
        apart = steel.spread(span, steel.once(lapped)).clear_gap
        return hull(without_forces(memory), apart, row.clear_gap)
    return row.clear_gap


def smallest_bar(span: Span, start: float, end: float) -> float:
    """Both sides of a lap count, since either may buckle."""
    groups = (g for face in FACES for g in span.groups[face] if g.start < end - HAIR and g.end > start + HAIR)
    return min((g.db for g in groups), default=inf)


def least_depth(steel: Steel, span: Span, start: float, end: float) -> Number:
    pulled = [(f, *part) for f in FACES for part in steel.forces.stretches(span, f, start, end)] if steel.forces else []
    middles = [(f, (a + b) / 2) for f, x0, x1 in pulled for a, b in pairwise(breaks(span, (f,), x0, x1))]
    return least(inf, *(steel.d(span, face, steel.at(span, face, x)) for face, x in middles))


def centre_spacing(row: Row) -> Number:
    return row.clear_gap + row.width / row.n


def side_bars_over(steel: Steel, start: float, end: float) -> list[SideBars]:
    return [bars for bars in steel.layout.beam.side_bars if bars.start <= start + 1e-3 and bars.end >= end - 1e-3]


def side_levels(steel: Steel, span: Span, face: str, sets: list[SideBars]) -> list[float]:
    """Distances from a face to each bar on one side of the web, both corner bars included."""
    h = span.section.h
    corner = steel.layout.stirrup_db + min((g.db for g in steel.layout.groups), default=0.0) / 2
    # Where the cage is not known, the farthest apart that the corner bars could be.
    inset = {side: max(bounds(span.covers[side] + corner)[0], 0.0) for side in FACES}
    near, far = inset[face], h - inset[OPPOSITE[face]]
    levels = [near, far]
    for bars in sets:
        step = bars.spacing or (far - near) / (bars.count + 1)
        first = (near + far - step * (bars.count - 1)) / 2
        if bars.face:
            first = near + step if bars.face == face else far - step * bars.count
        levels += [level for i in range(bars.count) if near < (level := first + step * i) < far]
    return sorted(levels)


def widest_up_the_side(steel: Steel, span: Span, gaps: list[float]) -> Number:
    """Gaps between side levels are only upper bounds where the cage is not known."""
    widest, inset = max(gaps, default=0.0), span.cover + steel.layout.stirrup_db
    if not isinstance(inset, Unknown):
        return widest
    return Unknown(inset.missing, max(widest - 2 * (inset.high - inset.low), 0.0), widest)


def find_skins(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    skins = []
    ends = sorted(x for bars in steel.layout.beam.side_bars for x in (bars.start, bars.end))
    middle = span.section.h / 2
    for face in FACES:
        pulled_by_its_weight = len(steel.layout.spans) == 1 and (face == "top") == span.cantilever
        for start, end in steel.forces.stretches(span, face, *span.clear) if steel.forces else [span.clear]:
            points = breaks(span, (), start, end, ends)
            lengths = [(a, b, side_bars_over(steel, a, b)) for a, b in zip(points, points[1:], strict=False)]
            # Side bars that meet end to end leave a gap.
            lengths += [(x, x, side_bars_over(steel, x - 0.01, x + 0.01)) for x in points[1:-1]]
            for a, b, sets in lengths:
                levels = side_levels(steel, span, face, sets)
                # The last bar serves half a spacing beyond itself.
                gaps = [min(z - y, 2 * (middle - y)) for y, z in zip(levels, levels[1:], strict=False) if y < middle]
                facts = {
                    "span": span.subject,
                    "x": (a + b) / 2,
                    "spacing": widest_up_the_side(steel, span, gaps),
                    "side_cover": span.covers["side"] + steel.layout.stirrup_db,
                    "face": face,
                    "in_tension": bool(steel.forces) or pulled_by_its_weight or without_forces(memory),
                }
                skins.append(memory.add("skin", f"span:{span.index + 1}:{face}", facts, Place(steel.layout, span)))
    return skins


FUNCTIONS = {
    "layers_of_bars": Function(
        find_layers, ("object Steel",), "[layer]", "Every arrangement of bars in a layer", spawns=("layer",)
    ),
    "sides_of_web": Function(
        find_skins,
        ("object Steel", "object Span"),
        "[skin]",
        "The sides of a span's web wherever a face is in tension",
        spawns=("skin",),
    ),
    "smallest_bar": Function(
        smallest_bar, ("object Span", "length", "length"), "length", "Diameter of the smallest main bar between two x"
    ),
    "least_depth": Function(
        least_depth,
        ("object Steel", "object Span", "length", "length"),
        "length",
        "The least effective depth of a face in tension between two x; inf for none",
    ),
    "find_layers": Function(
        lambda memory, steel, _: find_layers(memory, steel),
        ("object Steel", "object Forces"),
        "[layer]",
        "As layers_of_bars, for packs that pass the forces",
        spawns=("layer",),
    ),
    "find_skins": Function(
        lambda memory, steel, _, span: find_skins(memory, steel, span),
        ("object Steel", "object Forces", "object Span"),
        "[skin]",
        "As sides_of_web, for packs that pass the forces",
        spawns=("skin",),
    ),
}
