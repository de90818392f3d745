"""Axial tension: the share of it that the bars of each face carry, and how much of those bars is developed."""

from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import bounds, greatest, least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Sheet
from beamcheck.kb.facts.bars import Steel, breaks
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, HAIR, OPPOSITE, Group, Layout, Number, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_beam, of_depth, of_each, of_extent, of_section


def _show_shares(sheet: Sheet, subject: Subject) -> None:
    rows = [
        (g.bar.mark, g.area, bounds(developed_share(g, subject.x, subject._place.span))[0])
        for g in subject._place.groups
    ]
    if any(share < 1 for _, _, share in rows):
        sheet.table({"Bars": "text", "Area": "area", "Share developed": "number"}, rows)


KINDS = {
    "beam": Kind(
        "",
        {
            "has_axial_tension": Fact("bool", "The given forces include axial tension", of_beam("envelope")),
            "main_bars": Fact("[bar_group]", "The groups of main bars", of_each("bars")),
        },
    ),
    "tension_face": Kind(
        "The top or the bottom of a span under axial tension, where its bars have the least to spare",
        {
            "span": Fact("-> span", "The span"),
            "face": Fact("one of bottom top", "The face"),
            "x": Fact("length", "Where its bars have the least to spare", derived=True),
            "Nt": Fact("force", "Greatest factored axial tension in the span", derived=True, symbol="Nu"),
            "M_relief": Fact("moment", "Least moment that compresses this face there", derived=True, symbol="Mu"),
            "arm": Fact("length", "From the centroid to the other face's bars", of_section("h"), symbol="e"),
            "z": Fact("length", "Between the bars of the two faces", of_depth),
            "As_developed": Fact(
                "area",
                "This face's bars, each in proportion to how far it is developed there",
                joined(of_area, of_extent),
                derived=True,
                symbol="As",
                work=_show_shares,
            ),
            "As_at_tip": Fact(
                "area", "Likewise at a cantilever's free end; inf in other spans", of_extent, derived=True
            ),
            "combination": Fact("text", "The combination with that tension", derived=True),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    rows = layout.beam.envelope or ()
    memory.root.has_axial_tension = any(force and force < 0 for row in rows for force in (row.Nu, row.Nu_max))
    memory.root.main_bars = list(memory.of("bar_group"))


def developed_share(group: Group, x: float, span: Span | None = None) -> Number:
    """The share of fy that a bar can reach at x. It grows evenly from each end over the length that develops it.

    Given the span, an end at its free tip does not count: what a model puts there enters from the slab gradually.
    """
    shares: list[Number] = [1.0]
    for outward, developed in ((-1, group.subject.developed_from), (1, group.subject.developed_to)):
        tip = group.tip(outward)
        length = (tip - developed) * outward
        if bounds(length)[1] > 0 and not (span and _at_free_end(span, tip, outward)):
            embedded = max((tip - x) * outward, 0.0)
            shares.append(embedded / greatest(length, embedded) if embedded else 0.0)
    return least(*shares)


def _at_free_end(span: Span, x: float, outward: int) -> bool:
    if outward > 0:
        return span.right is None and x >= span.last - HAIR
    return span.left is None and x <= span.first + HAIR


def _embedded_at_tip(steel: Steel, span: Span, face: str) -> Number:
    if not span.cantilever:
        return inf
    x = span.first if span.left is None else span.last
    return sum([g.area * developed_share(g, x) for g in steel.at(span, face, x)], 0.0)


def pulling_moment(steel: Steel, forces: Forces, span: Span, face: str) -> float:
    """The moment above which a face's bars are in tension: zero, or less than that under axial tension."""
    tension = forces.axial_tension(*span.clear)
    if not tension:
        return 0.0
    deepest = max((bounds(g.depth(span))[1] for g in span.groups[OPPOSITE[face]]), default=span.section.h)
    return float(-tension * (min(deepest, span.section.h) - _to_centroid(span, face)))


def _to_centroid(span: Span, face: str) -> float:
    centroid: float = span.subject.centroid
    return centroid if face == "top" else span.section.h - centroid


def tension_faces(memory: Memory, steel: Steel, forces: Forces, _developed: list[Subject]) -> list[Subject]:
    """The last argument makes the call wait until it is known where each group is developed."""
    found = []
    for span in steel.layout.spans:
        for face in FACES if forces.axial_tension(*span.clear) else ():
            trials = [_trial(steel, forces, span, face, x) for x in _critical_points(steel, forces, span, face)]
            if trials:
                _, facts, groups = max(trials, key=lambda trial: trial[0])
                facts["As_at_tip"] = _embedded_at_tip(steel, span, face)
                name = f"span:{span.index + 1}:{face}"
                found.append(memory.add("tension_face", name, facts, Place(steel.layout, span, groups)))
    return found


def _critical_points(steel: Steel, forces: Forces, span: Span, face: str) -> list[float]:
    """Wherever the face is pulled: its bars' ends, and the points at which the moment relieves it the least."""
    curve, points = forces.demand.moment(face), []
    for start, end in curve.above(pulling_moment(steel, forces, span, face), span.first, span.last):
        inflections = [x for stretch in forces.stretches(span, face, start, end) for x in stretch]
        ends = breaks(span, (face,), start, end, inflections)
        points += [*ends, *(curve.max(a, b)[1] for a, b in zip(ends, ends[1:], strict=False))]
    return sorted(set(points))


def _trial(
    steel: Steel, forces: Forces, span: Span, face: str, x: float
) -> tuple[tuple[float, float], dict[str, object], list[Group]]:
    """The facts at one point, after a rank that rises with the stress in the bars."""
    assert forces.demand.tension
    Nt, at = forces.demand.tension.max(*span.clear)
    groups, other = steel.at(span, face, x), OPPOSITE[face]
    d_other = steel.d(span, other, steel.at(span, other, x))
    sides = [side for side, stop in ((-1, span.first), (1, span.last)) if x != stop]
    relief = max(-max(forces.demand.moment(face).at(x, side) for side in sides), 0.0)
    arm, area = d_other - _to_centroid(span, face), sum([g.area * developed_share(g, x, span) for g in groups], 0.0)
    facts = {
        "span": span.subject,
        "face": face,
        "x": x,
        "Nt": Nt,
        "M_relief": relief,
        "arm": arm,
        "z": steel.d(span, face, groups) + d_other - span.section.h,
        "As_developed": area,
        "combination": forces.demand.tension.name_at(at),
    }
    pull, least_area = bounds(Nt * arm - relief)[1], max(bounds(area)[0], 0.0)
    # Where the pull dies out it is zero but for rounding, and needs no bars.
    if abs(pull) <= forces.zero and not least_area:
        facts["M_relief"], pull = bounds(Nt * arm)[1], 0.0
    return (pull / max(least_area, 1e-9), pull), facts, groups


FUNCTIONS = {
    "developed_area": Function(
        lambda groups, x: sum([g.area * developed_share(g.place, x) for g in groups], 0.0),
        ("[bar_group]", "length"),
        "area",
        "The area of these bars, each in proportion to how far it is developed at an x",
    ),
    "listed": Function(list, ("each -> bar_group",), "[bar_group]", "These bar groups, as a list"),
    "find_tension_faces": Function(
        tension_faces,
        ("object Steel", "object Forces", "[bar_group]"),
        "[tension_face]",
        "The faces that axial tension pulls, given the bar groups whose development is known",
        spawns=("tension_face",),
    ),
}
