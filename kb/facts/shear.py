"""Segments in shear: lengths of constant bars and stirrups, once for each face that is in tension."""

from collections.abc import Sequence
from math import ceil, isclose
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Sheet
from beamcheck.kb.facts.bars import Steel, area_of, breaks
from beamcheck.kb.facts.cutoffs import Search
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, HAIR, OPPOSITE, Span, label
from beamcheck.kb.facts.places import Place, joined, of_area, of_depth, of_extent, of_section, of_zone
from beamcheck.kb.facts.shear_working import show_design_shear
from beamcheck.kb.facts.statics import show_shear
from beamcheck.kb.facts.stirrups import Reach


def _show_work(sheet: Sheet, shear: Subject) -> None:
    show_design_shear(sheet, shear)
    show_shear(sheet, shear)


KINDS = {
    "segment": Kind(
        "A length of clear span with constant bars and stirrups, for one face in tension. The worse face is reported",
        {
            "span": Fact("-> span", "The span that holds it"),
            "zone": Fact("-> stirrup_zone", "Its stirrups"),
            "faces": Fact("[support_face]", "The span's support faces; none for a probe at a bar end"),
            "face": Fact("one of bottom top", "The face in tension"),
            "x0": Fact("length", "Start of the length", derived=True),
            "x1": Fact("length", "End of the length", derived=True),
            "stretch": Fact("object Stretch", "The shear along it", derived=True),
            "bw": Fact("length", "Web width", of_section("bw")),
            "d": Fact("length", "Effective depth", of_depth),
            "As": Fact("area", "Tension steel", joined(of_area, of_extent)),
            "bars": Fact("[bar_group]", "Its groups"),
            "Av": Fact("area", "Area of all legs of one stirrup", of_zone("size", "legs")),
            "s": Fact("length", "Stirrup spacing; inf where there are none", of_zone("spacing", "start", "end")),
            "Nu": Fact("force", "The most tensile factored axial force, compression positive", derived=True),
        },
    ),
    "design_shear": Kind(
        "The shear that a segment must carry",
        {
            "Vu": Fact("force", "Factored shear", derived=True, work=_show_work),
            "x": Fact("length", "Where it acts", derived=True),
            "name": Fact("text", "The governing combination", derived=True),
        },
    ),
}


class Stretch(NamedTuple):
    forces: Forces
    span: Span
    face: str
    start: float
    end: float

    def __str__(self) -> str:
        return f"the envelope from {label(self.start)} to {label(self.end)}"


def shear_segments(
    memory: Memory, steel: Steel, forces: Forces, faces: list[Subject], twisted: bool, yielding: Sequence[Subject]
) -> list[Subject]:
    by_span: dict[Span, list[Subject]] = {}
    for face in faces:
        by_span.setdefault(face._place.span, []).append(face)
    return [
        s
        for span in steel.layout.spans
        for s in _add_over(memory, steel, forces, span, *span.clear, by_span[span], twisted, span.subject in yielding)
    ]


def segments_at_end(memory: Memory, steel: Steel, search: Search) -> list[Subject]:
    """Just past a bar's end, under the stirrups on either side of it."""
    x, outward, stirrups = search.x, search.outward, memory.root.stirrups
    span, step = steel.layout.span_at(x, -outward), 8 * HAIR
    reaches = dict.fromkeys((stirrups.at(x - step), stirrups.at(x + step)))
    faces = [face for face in FACES if search.forces.in_tension(span, face, x)]
    return [
        _add_segment(
            memory, steel, Stretch(search.forces, span, face, x - step, x + step), x + outward * step, reach, []
        )
        for face in faces
        for reach in reaches
    ]


def segments_behind_end(memory: Memory, steel: Steel, search: Search, length: float, twisted: bool) -> list[Subject]:
    """Along the bar for this length from its end, as far as the clear span goes."""
    span = steel.layout.span_at(search.x, -search.outward)
    start, end = sorted((search.x, search.x - search.outward * length))
    return _add_over(
        memory, steel, search.forces, span, max(start, span.clear[0]), min(end, span.clear[1]), [], twisted
    )


def _add_over(
    memory: Memory,
    steel: Steel,
    forces: Forces,
    span: Span,
    start: float,
    end: float,
    faces: list[Subject],
    twisted: bool,
    yields: bool = False,
) -> list[Subject]:
    """Segments over start..end; they give findings only if they know their support faces."""
    stirrups = memory.root.stirrups
    points = breaks(span, FACES, start, end, [reach.start for reach in stirrups.over(start, end)])
    segments: list[Subject] = []
    for a, b in zip(points, points[1:], strict=False):
        made = None if faces else stirrups.probes.get((span, a, b))
        if made is None:
            middle = (a + b) / 2
            name, reach = f"segment:{label(a)}..{label(b)}" if faces else None, stirrups.at(middle)
            stretches = _stretches(steel, forces, span, a, b)
            if weaker := [face for face in FACES if yields and _is_weaker(steel, span, face, middle)]:
                whole = (Stretch(forces, span, face, a, b) for face in weaker)
                stretches = [*whole, *(s for s in stretches if s.face not in weaker)]
            slices = [s for stretch in stretches for s in _sliced(steel, stretch)] if twisted else stretches
            made = [_add_segment(memory, steel, s, middle, reach, faces, name) for s in slices]
            if not faces:
                stirrups.probes[span, a, b] = made
        segments += made
    return segments


def _is_weaker(steel: Steel, span: Span, face: str, x: float) -> bool:
    own, other = (steel.at(span, each, x) for each in (face, OPPOSITE[face]))
    shallower = bounds(steel.d(span, face, own))[1] < bounds(steel.d(span, OPPOSITE[face], other))[1]
    return shallower or area_of(own) < area_of(other)


def _sliced(steel: Steel, stretch: Stretch) -> list[Stretch]:
    """Torque, shear and moment peak at different places, and their steel adds; short slices keep the peaks apart."""
    forces, span, _, start, end = stretch
    per_depth, most = steel.layout.settings["slices_per_depth"], int(steel.layout.settings["most_slices"])
    count = min(ceil((end - start) / span.section.h * per_depth - 1e-6), most) or 1
    sides = [x for bars in steel.layout.beam.side_bars for x in (bars.start, bars.end)]
    Tu = forces.demand.torsion
    jumps = [x for x in Tu.xs if start < x < end and not isclose(Tu.at(x, -1), Tu.at(x, 1), rel_tol=1e-6)] if Tu else []
    even = [start + (end - start) * i / count for i in range(1, count)]
    points = breaks(span, (), start, end, [*sides, *jumps[:most], *even])
    return [stretch._replace(start=a, end=b) for a, b in zip(points, points[1:], strict=False)]


def _stretches(steel: Steel, forces: Forces, span: Span, start: float, end: float) -> list[Stretch]:
    """Each part of start..end with its face in tension. Where there is no moment, any face that has bars serves."""
    pulled = [Stretch(forces, span, face, a, b) for face in FACES for a, b in forces.stretches(span, face, start, end)]
    slack, x = [], start
    for a, b in [*sorted((s.start, s.end) for s in pulled), (end, end)]:
        # A sliver between two faces' stretches is one inflection point.
        if a - x > (span.end - span.start) * 1e-6 or not pulled:
            face = max(FACES, key=lambda f: area_of(steel.at(span, f, (start + end) / 2)))
            slack.append(Stretch(forces, span, face, x, a))
        x = max(x, b)
    return pulled + slack


def _add_segment(
    memory: Memory,
    steel: Steel,
    stretch: Stretch,
    x: float,
    reach: Reach,
    faces: list[Subject],
    name: str | None = None,
) -> Subject:
    forces, span, face, start, end = stretch
    groups, tension = steel.at(span, face, x), forces.demand.tension
    facts = {
        "span": span.subject,
        "zone": reach.zone,
        "faces": faces,
        "face": face,
        "x0": start,
        "x1": end,
        "stretch": stretch,
        "bw": span.section.bw,
        "d": steel.d(span, face, groups),
        "As": area_of(groups),
        "bars": [group.subject for group in groups],
        "Av": reach.zone.Av,
        "s": reach.zone.s,
        "Nu": -tension.max(start, end)[0] if tension else 0.0,
    }
    return memory.add("segment", name, facts, Place(steel.layout, span, groups, zone=reach.listed_at))


def design_shear(memory: Memory, stretch: Stretch, offsets: list[float], added: Sequence[float] = ()) -> Subject:
    """The greatest shear in a stretch. Within its offset of a face, the shear at that offset, plus `added`, serves."""
    forces, span, _, start, end = stretch
    shear = forces.demand.shear
    low, high = start, end
    found = []
    for (_, face, inward), offset, extra in zip(span.seats(), offsets, added or (0.0, 0.0), strict=False):
        critical = face + inward * offset
        near = (start, min(end, critical)) if inward > 0 else (max(start, critical), end)
        if near[1] - near[0] > HAIR:
            found.append(min(shear.max(*near), (shear.at(critical, -inward) + extra, critical)))
            low, high = (max(low, critical), high) if inward > 0 else (low, min(high, critical))
    if high - low > HAIR or not found:
        found.append(shear.max(low, high))
    Vu, x = max(found)
    facts = {"Vu": Vu, "x": min(max(x, start), end), "name": shear.name_at(x, 1 if x <= start else -1)}
    return memory.add("design_shear", None, facts, Place(forces.layout, span))


FUNCTIONS = {
    "shear_segments": Function(
        shear_segments,
        ("object Steel", "object Forces", "[support_face]", "bool", "[span]"),
        "[segment]",
        "The segments of every clear span, cut into short slices if torsion counts. These spans may yield",
        defaults=("torsion_counts", "yielding_spans"),
        spawns=("segment",),
    ),
    "segments_at_end": Function(
        segments_at_end, ("object Steel", "object Search"), "[segment]", "Probes at a bar's end", spawns=("segment",)
    ),
    "segments_behind_end": Function(
        segments_behind_end,
        ("object Steel", "object Search", "length", "bool"),
        "[segment]",
        "Probes over a length of bar behind its end, cut into short slices if torsion counts",
        defaults=("torsion_counts",),
        spawns=("segment",),
    ),
    "design_shear": Function(
        design_shear,
        ("object Stretch", "each length"),
        "-> design_shear",
        "The greatest shear in a stretch, given how far from each support face the critical section lies",
        spawns=("design_shear",),
    ),
    "greatest_moment": Function(
        lambda s: max(s.forces.demand.moment(s.face).max(s.start, s.end)[0], 0.0),
        ("object Stretch",),
        "moment",
        "The greatest moment in a stretch that puts its face in tension",
    ),
}
