"""Horizontal shear V3 and the moment M2 about the vertical axis, from given forces, and the bars that resist them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import degrees

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Sheet
from beamcheck.kb.facts.axial import developed_share
from beamcheck.kb.facts.bars import Row, Steel, area_of, breaks
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Layout, Span, label
from beamcheck.kb.facts.places import Place, joined, of_area, of_beam, of_cage, of_depth, of_extent, of_section
from beamcheck.kb.facts.shear import Stretch
from beamcheck.kb.facts.spacing import rows_of
from beamcheck.kb.mechanics import biaxial
from beamcheck.kb.mechanics.curve import Curve

_of_bars = joined(of_area, of_extent)

KINDS = {
    "beam": Kind(
        "",
        {
            "has_weak_shear": Fact("bool", "The given forces include V3", of_beam("envelope")),
            "has_weak_moment": Fact("bool", "The given forces include M2", of_beam("envelope")),
        },
    ),
    "weak_length": Kind(
        "A length of constant bars and stirrups, loaded sideways. The worst of each span is reported",
        {
            "span": Fact("-> span", "The span that holds it"),
            "zone": Fact("-> stirrup_zone", "Its stirrups"),
            "x": Fact("length", "Middle of the length", derived=True),
            "extent": Fact("object WeakLength", "The length and its bars, for functions"),
            "bending": Fact("[section]", "Its sections in bending about the strong axis"),
            "shearing": Fact("[segment]", "Its segments in vertical shear"),
            "V3": Fact("force", "Greatest horizontal shear", derived=True, symbol="Vu3"),
            "M2": Fact("moment", "Greatest moment about the vertical axis", derived=True, symbol="Mu2"),
            "Nt": Fact("force", "Greatest factored axial tension; zero for none", derived=True, symbol="Nu"),
            "shear_combination": Fact("text", "The combination that gives V3", derived=True),
            "combination": Fact("text", "The combination that gives M2", derived=True),
            "As_side": Fact("area", "The bars down one side, as far as they are developed", _of_bars, symbol="As"),
            "sides": Fact("number", "Lines of such bars: 2, or 1 where every layer is a single bar", of_area),
            "d_side": Fact(
                "length", "From the other side to those bars", joined(of_section("bw"), of_cage), symbol="d2"
            ),
            "b_side": Fact("length", "Height of concrete that is centred on those bars", of_depth, symbol="b"),
            "As_total": Fact("area", "All longitudinal bars, side bars included", of_area, symbol="Ast"),
        },
    ),
    "biaxial_section": Kind(
        "A section under moments about both axes",
        {
            "length": Fact("-> weak_length", "The length that holds it"),
            "x": Fact("length", "Where it is", derived=True),
            "M3": Fact("moment", "Moment about the strong axis, sagging positive", derived=True, symbol="Mu3"),
            "M2": Fact("moment", "Moment about the vertical axis", derived=True, symbol="Mu2"),
            "phi_Mn3": Fact("moment", "Design strength about the strong axis alone", derived=True, symbol="φMn3"),
            "web": Fact("object Web", "The web, with each bar as far as it is developed", _of_bars),
            "combination": Fact("text", "The combination that gives M2", derived=True),
        },
    ),
}


@dataclass(eq=False, slots=True)
class WeakLength:
    forces: Forces
    span: Span
    start: float
    end: float
    rows: list[Row]
    subject: Subject = field(init=False)

    def __str__(self) -> str:
        return f"the length from {label(self.start)} to {label(self.end)}"


def add_given_facts(memory: Memory, layout: Layout) -> None:
    rows = layout.beam.envelope or ()
    memory.root.has_weak_shear = any(row.V3 for row in rows)
    memory.root.has_weak_moment = any(row.M2 for row in rows)


def weak_lengths(
    memory: Memory, steel: Steel, forces: Forces, sections: list[Subject], segments: list[Subject], _: list[Subject]
) -> list[Subject]:
    """The last argument makes the call wait until it is known where each group is developed."""
    found, stirrups = [], memory.root.stirrups
    bending, shearing = _by_span(sections), _by_span(segments)
    for span in steel.layout.spans:
        points = breaks(span, FACES, span.first, span.last, [reach.start for reach in stirrups.over(*span.clear)])
        within = zip(*(_by_length(by.get(span, []), points) for by in (bending, shearing)), strict=True)
        for start, end, (own_sections, own_segments) in zip(points, points[1:], within, strict=False):
            x = (start + end) / 2
            groups = [steel.at(span, face, x) for face in FACES]
            rows = [row for present in groups for row in rows_of(steel, span, present)]
            extent = WeakLength(forces, span, start, end, rows)
            (V3, shear_name), (M2, name) = (
                _greatest(curve, start, end) for curve in (forces.demand.weak_shear, forces.demand.weak_moment)
            )
            reach, present = stirrups.at(x), [g for face in groups for g in face]
            beside = [b for b in steel.layout.beam.side_bars if b.start < end and b.end > start]
            facts = {
                "span": span.subject,
                "zone": reach.zone,
                "x": x,
                "extent": extent,
                "bending": own_sections,
                "shearing": own_segments,
                "V3": V3,
                "M2": M2,
                "Nt": forces.axial_tension(start, end),
                "shear_combination": shear_name,
                "combination": name,
                "As_total": area_of(present) + sum(2 * bars.count * bars.size.area for bars in beside),
                **_down_one_side(extent),
            }
            place = Place(steel.layout, span, present, zone=reach.listed_at)
            extent.subject = memory.add("weak_length", f"span:{span.index + 1}", facts, place)
            found.append(extent.subject)
    return found


def _by_span(subjects: list[Subject]) -> dict[Span, list[Subject]]:
    by_span: dict[Span, list[Subject]] = {}
    for subject in subjects:
        by_span.setdefault(subject._place.span, []).append(subject)
    return by_span


def _by_length(subjects: list[Subject], points: list[float]) -> list[list[Subject]]:
    """For each length between two points, the subjects that overlap it."""
    within: list[list[Subject]] = [[] for _ in points[1:]]
    for subject in subjects:
        first, last = bisect_right(points, subject.x0 + HAIR) - 1, bisect_left(points, subject.x1 - HAIR)
        for length in within[max(first, 0) : last]:
            length.append(subject)
    return within


def lengths_along(stretch: Stretch, lengths: list[Subject]) -> list[Subject]:
    first = bisect_right(lengths, stretch.start + HAIR, key=lambda length: length.extent.end)
    return lengths[first : bisect_left(lengths, stretch.end - HAIR, key=lambda length: length.extent.start)]


def _greatest(curve: Curve | None, start: float, end: float) -> tuple[float, str]:
    if curve is None:
        return 0.0, ""
    size, x = curve.max(start, end)
    return size, curve.name_at(x, 1 if x <= start else -1)


def _corner_group(row: Row) -> Group:
    """The longest group that has a bar for each side, as the stirrups are hung from it; else the thinnest."""
    pairs = [g for g in row.groups if g.bar.count > 1]
    return min(pairs, key=lambda g: (g.start - g.end, g.db)) if pairs else min(row.groups, key=lambda g: g.db)


def _share(span: Span, group: Group, *places: float) -> float:
    return float(max(min([bounds(developed_share(group, x, span))[0] for x in places]), 0.0))


def _level(span: Span, group: Group) -> float:
    """From the top. Where the stirrups are not known, as near to mid-depth as the bars could be."""
    depth: float = bounds(group.depth(span))[0]
    return depth if group.face == "bottom" else span.section.h - depth


def _corner_offset(span: Span, row: Row) -> float:
    """From the middle of the web to the centre of a layer's outer bars."""
    return max(float(span.section.bw / 2 - bounds(row.side_cover)[1] - _corner_group(row).de / 2), 0.0)


def _down_one_side(extent: WeakLength) -> dict[str, float]:
    span, ends = extent.span, (extent.start, extent.end)
    wide = [row for row in extent.rows if row.n > 1]
    bars = []
    for row in wide or extent.rows:
        group = _corner_group(row)
        area = group.bar.size.area * _share(span, group, *ends)
        bars.append((area, _level(span, group), _corner_offset(span, row) if wide else 0.0))
    total = sum([area for area, _, _ in bars], 0.0)
    level = sum([area * level for area, level, _ in bars]) / total if total else span.section.h / 2
    return {
        "As_side": total,
        "sides": 2.0 if wide else 1.0,
        "d_side": span.section.bw / 2 + min([offset for _, _, offset in bars], default=0.0),
        "b_side": 2 * min(level, span.section.h - level),
    }


def _bars_across(extent: WeakLength, x: float) -> Iterator[tuple[float, float, float]]:
    """Each layer's corner bars, and the rest of its area shared evenly among the places between them."""
    span = extent.span
    for row in extent.rows:
        total = sum(g.area * _share(span, g, x) for g in row.groups)
        group, offset = _corner_group(row), _corner_offset(span, row) if row.n > 1 else 0.0
        level = sum(g.area * _level(span, g) for g in row.groups) / area_of(row.groups)
        corner = min(group.bar.size.area * _share(span, group, x), total / 2) if row.n > 1 else 0.0
        inner = max(row.n - 2, 1)
        yield from ((side * offset, level, corner) for side in (-1, 1))
        yield from (
            (offset * (2 * (i + 1) / (inner + 1) - 1), level, (total - 2 * corner) / inner) for i in range(inner)
        )


def biaxial_sections(
    memory: Memory, extent: WeakLength, phi_Mn2: float, strengths: list[float], limit: float
) -> list[Subject]:
    """The stations at which the two moments' shares of their strengths add to more than the limit; else the worst."""
    length, forces, span, start, end = extent.subject, extent.forces, extent.span, extent.start, extent.end
    weak, strong = forces.demand.weak_moment, [forces.demand.moment(face) for face in FACES]
    assert weak
    # Of several sections on one face, only the strongest has counted the compression bars that it needs.
    strength = dict(sorted((s.face, phi_Mn) for s, phi_Mn in zip(length.bending, strengths, strict=True)))
    curves = (weak, *strong)
    stations = {x for curve in curves for x in curve.xs[bisect_right(curve.xs, start) : bisect_left(curve.xs, end)]}
    stations |= {start, end, *(curve.max(start, end)[1] for curve in curves)}
    points = set()
    for x in stations:
        side = 1 if x <= start else -1 if x >= end else 0
        M2 = weak.at(x, side)
        # The least moment is tried too, since a moment about the strong axis can help unequal bars.
        for M3 in (strong[0].at(x, side), -strong[1].at(x, side)):
            face = "bottom" if M3 >= 0 else "top"
            M3, phi_Mn3 = (M3, strength[face]) if face in strength else (0.0, 0.0)
            if abs(M3) <= phi_Mn3:
                share = (abs(M3) / phi_Mn3 if M3 else 0.0) + (M2 / max(phi_Mn2, 1e-30))
                points.add((share, x, M3, M2, phi_Mn3, side))
    found = []
    for _, x, M3, M2, phi_Mn3, side in sorted(p for p in points if p[0] > limit) or sorted(points)[-1:]:
        section = span.section
        bars = tuple(bar for bar in _bars_across(extent, x) if bar[2] > 0)
        facts = {
            "length": length,
            "x": x,
            "M3": M3,
            "M2": M2,
            "phi_Mn3": phi_Mn3,
            "web": biaxial.Web(section.bw, section.h, span.subject.centroid, bars),
            "combination": weak.name_at(x, side),
        }
        found.append(memory.add("biaxial_section", length._id, facts, length._place))
    return found


def _show_failure(sheet: Sheet, failure: biaxial.Failure) -> None:
    if not failure.moment:
        sheet.say("The bars cannot carry the axial tension.")
        return
    sheet.know("angle", degrees(failure.angle))
    sheet.know("c", failure.c, "length")
    sheet.know("push", failure.push, "force")
    sheet.know("Mn3", abs(failure.M3), "moment")
    sheet.know("Mn2", abs(failure.M2), "moment")
    sheet.say("By trial, the web crushes under {push} with its neutral axis tilted {angle}° and {c} from the corner.")
    sheet.result("sqrt(Mn3 ** 2 + Mn2 ** 2)")


FUNCTIONS = {
    "find_weak_lengths": Function(
        weak_lengths,
        ("object Steel", "object Forces", "[section]", "[segment]", "[bar_group]"),
        "[weak_length]",
        "The lengths that are checked sideways, given the bar groups whose development is known",
        spawns=("weak_length",),
    ),
    "find_biaxial_sections": Function(
        biaxial_sections,
        ("object WeakLength", "moment", "each moment", "number"),
        "[biaxial_section]",
        "A length's sections at which the shares of φMn2 and of its sections' φMn add to over a limit; else the worst",
        spawns=("biaxial_section",),
    ),
    "weak_lengths_along": Function(
        lengths_along,
        ("object Stretch", "[weak_length]"),
        "[weak_length]",
        "Those of these lengths that overlap a stretch",
    ),
    "one_layer": Function(
        lambda depth, area: ((depth, area),) if area > 0 else (),
        ("length", "area"),
        "object Layers",
        "Bars of this area at this depth",
        monotone=True,
    ),
    "failure_toward": Function(
        biaxial.failure_toward,
        ("object Web", "object Materials", "force", "moment", "moment"),
        "object Failure",
        "How a web fails under an axial tension, and moments about its two axes in this ratio",
    ),
    "moment_at": Function(
        lambda failure: failure.moment, ("object Failure",), "moment", "The resultant moment there", work=_show_failure
    ),
    "strain_at": Function(
        lambda failure: failure.strain, ("object Failure",), "number", "The net tensile strain there"
    ),
}
