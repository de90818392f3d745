"""Facts about each end of each bar group."""

from collections.abc import Iterable
from math import cos, radians, sin, tan

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel, area_of
from beamcheck.kb.facts.cutoffs import Search
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Number, Span, end_key
from beamcheck.kb.facts.places import (
    Inputs,
    Path,
    Place,
    depth_paths,
    joined,
    of_area,
    of_bars,
    of_bars_beside,
    of_each,
    of_position,
)
from beamcheck.kb.facts.statics import show_moment_at_end


def _of_end(*templates: str) -> Inputs:
    def paths(subject: Subject) -> Iterable[Path]:
        return of_bars(*(template.format(end_key(int(subject.outward))) for template in templates))(subject)

    return paths


def _of_all_here(subject: Subject) -> Iterable[Path]:
    place: Place = subject._place
    return depth_paths(place._replace(groups=[*place.groups, *place.beside]))


_where = joined(_of_end("{}"), of_position)
_of_others = of_bars_beside("count", "size", "start", "end")

KINDS = {
    "bar_end": Kind(
        "One end of a bar group",
        {
            "span": Fact("-> span", "The span that the bar comes from"),
            "group": Fact("-> bar_group", "The bars that end here"),
            "mark": Fact("text", "Their mark"),
            "x": Fact("length", "Where the bar ends, or bends away from its face", _of_end("{}")),
            "x_end": Fact("length", "End of the bar", _of_end("{}"), symbol="xend"),
            "cut_given": Fact("bool", "The drawing says where the bar ends", of_bars("not_given")),
            "outward": Fact("number", "The direction in which the bar runs to this end: -1 or 1"),
            "face": Fact("one of bottom top", "The face that the bar lies on", of_bars("face")),
            "db": Fact("length", "Diameter", of_bars("size")),
            "d": Fact("length", "Effective depth of all that face's bars at this end", _of_all_here),
            "As_stopped": Fact("area", "Steel that ends here", joined(of_area, _of_others), symbol="As,cut"),
            "As_continuing": Fact("area", "Steel that runs on", _of_others, symbol="As,cont"),
            "d_continuing": Fact("length", "Effective depth of the steel that runs on", _of_all_here, symbol="d"),
            "Mu": Fact(
                "moment",
                "Greatest factored moment here with this face in tension",
                _of_end("{}"),
                derived=True,
                work=show_moment_at_end,
            ),
            "shear_combination": Fact("text", "The combination that governs the shear here", derived=True),
            "Nt": Fact("force", "Factored axial tension here; zero for none", derived=True),
            "in_clear_span": Fact("bool", "The end lies in a clear span", _where),
            "in_tension": Fact("bool", "Some combination puts this face in tension here", _of_end("{}"), derived=True),
            "in_simple_support": Fact("bool", "The end lies within a simple support", _where, derived=True),
            "in_monolithic_support": Fact("bool", "The end lies within a support cast with the beam", _where),
            "at_free_end": Fact("bool", "The end lies at a cantilever's tip", _where),
            "bent": Fact("bool", "The bar is bent across the web", _of_end("bends.{}")),
            "to_mid_depth": Fact(
                "length",
                "Distance along the beam in which a bent bar reaches mid-depth; else zero",
                _of_end("bends.{}"),
            ),
            "declared_lap": Fact("bool", "A declared lap, coupler or weld continues the bar", of_each("laps")),
            "coupled": Fact("bool", "A coupler or a weld does", of_each("laps")),
            "staggered": Fact("bool", "A group that runs on begins within this one's length", _of_others),
            "remainders": Fact("[remainder]", "The bars that run on, at each change along this bar", derived=True),
            "search": Fact(
                "object Search", "The moment along this bar, from this end inward", _of_end("{}"), derived=True
            ),
        },
    )
}


def bar_ends(memory: Memory, layout: Layout, forces: Forces) -> list[Subject]:
    steel = Steel(layout, layout.declared_laps, forces)
    remainders: dict[object, Subject] = {}
    for group in layout.groups:
        for outward in (-1, 1):
            search = Search(memory, steel, forces, group, outward, remainders)
            layout.ends[group, outward] = _add_end(memory, steel, forces, search)
    return list(layout.ends.values())


def bent_length(layout: Layout, group: Group, span: Span, outward: int) -> Number:
    """Length of bar beyond the point where it bends away from its face, as far as there is concrete."""
    bend = group.bend(outward)
    if bend is None:
        return 0.0
    angle, room = radians(bend.angle), abs(layout.beam.extent[outward > 0] - group.tip(outward))
    slope = (2 * group.depth(span) - span.section.h) / sin(angle)
    inside = least(slope, room / max(cos(angle), 1e-9))
    return inside + least(bend.tail, room - inside * cos(angle))


def _add_end(memory: Memory, steel: Steel, forces: Forces, search: Search) -> Subject:
    layout, group, outward, x = steel.layout, search.group, search.outward, search.x
    span, seat, face, bend = layout.span_at(x, -outward), layout.seat_at(x), group.face, group.bend(outward)
    stopped = [g for g in span.groups[face] if abs(g.tip(outward) - x) <= HAIR] or [group]
    here = [*stopped, *search.continuing]
    free = seat is None and layout.past_the_spans(x, outward)
    cut_given = group.cut_given(outward)
    facts = {
        "span": span.subject,
        "group": group.subject,
        "mark": group.bar.mark,
        "x": x,
        "x_end": x if cut_given else group.missing_cut(),
        "cut_given": cut_given,
        "outward": float(outward),
        "face": face,
        "db": group.db,
        "d": steel.d(span, face, here),
        "As_stopped": area_of(stopped),
        "As_continuing": area_of(search.continuing),
        "d_continuing": steel.d(span, face, search.continuing or here),
        "Mu": max(forces.demand.moment(face).at(x), 0.0),
        "shear_combination": forces.demand.shear.name_at(x, -outward),
        "Nt": forces.axial_tension(x - 1, x + 1),
        "in_clear_span": seat is None and not free,
        "in_tension": forces.in_tension(span, face, x),
        "in_simple_support": seat is not None and forces.is_simple(seat),
        "in_monolithic_support": seat is not None and seat.monolithic,
        "at_free_end": free,
        "bent": bend is not None,
        "to_mid_depth": (group.depth(span) - span.section.h / 2) / tan(radians(bend.angle)) if bend else 0.0,
        "declared_lap": outward in group.lapped_to,
        "coupled": outward in group.coupled_to,
        "staggered": bool(search.partners),
        "remainders": search.remainders,
        "search": search,
    }
    if not cut_given:
        facts["in_tension"] = facts["As_stopped"] = group.missing_cut()
    place = Place(layout, span, (group,), seat, beside=[g for g in here if g is not group])
    return memory.add("bar_end", group.end_id(outward), facts, place)


FUNCTIONS = {
    "bar_ends": Function(
        bar_ends,
        ("object Layout", "object Forces"),
        "[bar_end]",
        "Both ends of every bar group",
        spawns=("bar_end", "remainder"),
    )
}
