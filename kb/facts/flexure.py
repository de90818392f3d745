"""Sections in bending: one for each length of constant bars on a face that is in tension."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import greatest
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts import workings
from beamcheck.kb.facts.bars import Steel, area_of, breaks, layers_of
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, OPPOSITE, Group, Span, label
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars_beside, of_depth, of_extent
from beamcheck.kb.facts.statics import show_moment
from beamcheck.kb.mechanics import section as mechanics

_of_compression = of_bars_beside("count", "size")
_STRENGTH = {
    "span": Fact("-> span", "The span that holds it"),
    "face": Fact("one of bottom top", "The face in tension"),
    "As": Fact("area", "Tension steel", joined(of_area, of_extent)),
    "d": Fact("length", "Depth to the centroid of the tension steel", of_depth),
    "dt": Fact("length", "Depth to the outermost tension layer", of_depth),
    "As_compression": Fact("area", "Steel on the opposite face", _of_compression, symbol="As'"),
    "tension_bars": Fact("object Layers", "Depth and area of the tension bars", joined(of_area, of_depth)),
    "all_bars": Fact("object Layers", "Likewise of both faces", joined(of_area, of_depth, _of_compression)),
    "Mu": Fact("moment", "Greatest factored moment that puts this face in tension", derived=True, work=show_moment),
    "Nt": Fact("force", "Greatest factored axial tension; zero for none", derived=True, symbol="Nu"),
}

KINDS = {
    "section": Kind(
        "A length of constant bars on a face in tension, at its greatest moment",
        {
            **_STRENGTH,
            "x": Fact("length", "Where the moment is greatest", derived=True),
            "x0": Fact("length", "Start of the length", derived=True),
            "x1": Fact("length", "End of the length", derived=True),
            "to_tip": Fact("length", "From x to the free end of a cantilever; else inf", derived=True, symbol="ℓtip"),
            "extent": Fact("object Length", "The length and its compression bars, for functions"),
            "combination": Fact("text", "The governing combination", derived=True),
        },
    ),
    "remainder": Kind("The bars that run on past a bar end, whose strength fixes its theoretical cutoff", _STRENGTH),
}


class Length(NamedTuple):
    span: Span
    face: str
    start: float
    end: float
    x: float
    compression: list[Group]

    def __str__(self) -> str:
        return f"the length from {label(self.start)} to {label(self.end)}"


def _in_the_web(groups: Sequence[Group]) -> list[Group]:
    """No stirrup holds the bars that lie out in a flange, so they never count in compression."""
    return [g for g in groups if not g.in_flange]


def _to_tip(span: Span, x: float) -> float:
    return x - span.start if span.left is None else span.end - x if span.right is None else inf


def strength_facts(
    steel: Steel, span: Span, face: str, tension: Sequence[Group], compression: Sequence[Group], Mu: float, Nt: float
) -> dict[str, object]:
    d, compression = steel.d(span, face, tension), _in_the_web(compression)
    return {
        "span": span.subject,
        "face": face,
        "As": area_of(tension),
        "d": d,
        "dt": greatest(*(g.depth(span) for g in tension)) if len(tension) > 1 else d,
        "As_compression": area_of(compression),
        "tension_bars": layers_of(span, tension),
        "all_bars": layers_of(span, tension, compression),
        "Mu": Mu,
        "Nt": Nt,
    }


def add_trial_section(
    memory: Memory,
    steel: Steel,
    span: Span,
    face: str,
    x: float,
    groups: Sequence[Group],
    Mu: float = 0.0,
    Nt: float = 0.0,
) -> Subject:
    """A silent section at x with just these tension bars, for a rule that needs their strength."""
    compression = steel.at(span, OPPOSITE[face], x)
    facts = strength_facts(steel, span, face, groups, compression, Mu, Nt)
    facts.update(x=x, x0=x, x1=x, combination="", extent=Length(span, face, x, x, x, _in_the_web(compression)))
    facts["to_tip"] = _to_tip(span, x)
    return memory.add("section", None, facts, Place(steel.layout, span, groups, beside=compression))


def flexure_sections(memory: Memory, steel: Steel, forces: Forces) -> list[Subject]:
    sections = []
    for span in steel.layout.spans:
        points = breaks(span, FACES, span.first, span.last)
        for a, b in zip(points, points[1:], strict=False):
            for face in FACES:
                stretches = forces.stretches(span, face, a, b)
                if not stretches:
                    continue
                curve = forces.demand.moment(face)
                start, end = stretches[0][0], stretches[-1][1]
                Mu, x = curve.max(start, end)
                tension, compression = (steel.at(span, side, (a + b) / 2) for side in (face, OPPOSITE[face]))
                facts = strength_facts(steel, span, face, tension, compression, Mu, forces.axial_tension(start, end))
                facts.update(x=x, x0=start, x1=end, combination=curve.name_at(x, 1 if x <= start else -1))
                facts["to_tip"] = _to_tip(span, x)
                facts["extent"] = Length(span, face, start, end, x, _in_the_web(compression))
                place = Place(steel.layout, span, tension, beside=compression)
                sections.append(memory.add("section", f"{face}:{label(a)}..{label(b)}", facts, place))
    return sections


_SECTION = ("object Layers", "object Outline", "object Materials", "force")

FUNCTIONS = {
    "flexure_sections": Function(
        flexure_sections, ("object Steel", "object Forces"), "[section]", "The sections in bending", spawns=("section",)
    ),
    "stress_block": Function(
        mechanics.Materials,
        ("stress", "number", "number", "stress", "stress", "stress"),
        "object Materials",
        "Materials from the block's stress, beta1, the crushing strain, fy, Es and f'c",
        defaults=("fc",),
    ),
    "at_yield": Function(
        lambda materials, fy: materials._replace(fy=fy),
        ("object Materials", "stress"),
        "object Materials",
        "The same materials, with the steel yielding at this stress",
    ),
    "outline": Function(
        mechanics.Outline,
        ("length",) * 4,
        "object Outline",
        "A section from its web width, compression flange width and thickness, and the depth of its centroid",
    ),
    "neutral_axis": Function(
        mechanics.neutral_axis,
        _SECTION,
        "length",
        "Depth c by strain compatibility, under an axial tension",
        monotone=True,
        work=workings.show_neutral_axis,
    ),
    "moment_strength": Function(
        mechanics.moment_strength,
        (*_SECTION, "length"),
        "moment",
        "Nominal moment with this neutral axis",
        monotone=True,
        work=workings.show_moment_strength,
    ),
    "steel_required": Function(
        mechanics.steel_required,
        ("moment", "length", "object Outline", "object Materials"),
        "area",
        "Tension steel at depth d that gives a nominal moment",
        monotone=True,
        work=workings.show_steel_required,
    ),
}
