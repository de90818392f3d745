"""Facts for a beam that is to be analysed by approximate coefficients."""

from math import inf, isclose

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.forces import Loads
from beamcheck.kb.facts.layout import HAIR, Layout, Seat, Span
from beamcheck.kb.facts.places import Place, joined, of_beam, of_each, of_position, of_section, of_support
from beamcheck.kb.mechanics.actions import gross_inertia
from beamcheck.kb.mechanics.analysis import simple_shear
from beamcheck.kb.mechanics.coefficients import SpanCoefficients
from beamcheck.kb.mechanics.demand import Loading, Structure
from beamcheck.kb.mechanics.redistribution import percentage
from beamcheck.kb.mechanics.superposition import PATTERNED

_of_loads, _of_supports = joined(of_each("loads"), of_beam("self_weight")), of_each("supports")

KINDS = {
    "coefficient_method": Kind(
        "The beam as a whole, when it asks to be analysed by coefficients",
        {
            "span_count": Fact("number", "Number of spans between supports", _of_supports),
            "overhangs": Fact("bool", "The beam has an overhang", of_beam("start", "end")),
            "span_ratio": Fact("number", "Greatest ratio of two neighbouring clear spans", _of_supports),
            "one_web": Fact("bool", "Every span has the same depth and web width", of_section("bw", "h")),
            "gravity_only": Fact("bool", "There is no wind or earthquake, and no load acts upward", _of_loads),
            "uniform": Fact("bool", "Each case is uniform over each clear span", _of_loads),
            "unfactored": Fact("bool", "The loads are given by case, and not as U", _of_loads),
            "live_to_dead": Fact("number", "Greatest ratio of live to dead load on a span", _of_loads, symbol="L/D"),
            "load_ratio": Fact("number", "Greatest ratio of the loads on two neighbouring spans", _of_loads),
            "redistributes": Fact(
                "bool", "Redistribution is asked for", joined(of_beam("redistribution"), _of_supports)
            ),
            "members": Fact("[coefficient_span]", "The spans"),
            "faces": Fact("[coefficient_face]", "The two faces of each span, from left to right"),
        },
    ),
    "coefficient_span": Kind(
        "A span that is analysed by coefficients",
        {
            "ln": Fact("length", "Clear span", of_position, symbol="ℓn"),
            "span_length": Fact("length", "Length between the centres of its supports", of_position, symbol="ℓ"),
            "Ig": Fact("length^4", "Moment of inertia of the gross section", of_section("bw", "h", "bf", "hf")),
            "end_span": Fact("bool", "It is the first or the last span", of_position),
            "end_unrestrained": Fact("bool", "Its outer end is free to turn", of_support("kind", "stiffness")),
            "ends": Fact("[coefficient_face]", "Its two faces"),
        },
    ),
    "coefficient_face": Kind(
        "The face of a support of a span that is analysed by coefficients",
        {
            "member": Fact("-> coefficient_span", "The span"),
            "exterior": Fact("bool", "The support is the first or the last", of_position),
            "two_spans": Fact("bool", "The beam has just two spans", _of_supports),
            "unrestrained": Fact("bool", "The support leaves the beam free to turn", of_support("kind", "stiffness")),
            "on_girder": Fact("bool", "The support is a girder", of_support("kind")),
            "ln_beyond": Fact("length", "The clear span beyond the support; with none, this span's", _of_supports),
            "K_given": Fact("moment", "Stiffness of the column as given; zero if it is not", of_support("stiffness")),
            "stiffness_unknown": Fact(
                "bool", "It is a column or wall with no stiffness or storeys", of_support("stiffness")
            ),
            "storeys": Fact("[storey]", "The column's lengths above and below, if they are given"),
        },
    ),
}


def coefficient_method(memory: Memory, loads_on_supports: Loads) -> Subject:
    layout, loading = loads_on_supports.layout, loads_on_supports.loading
    beam = layout.beam
    spans = [span for span in layout.spans if not span.cantilever]
    loads = loading.mean_loads()
    members = [_add_span(memory, layout, span) for span in spans]
    facts = {
        "span_count": float(len(spans)),
        "overhangs": len(spans) < len(layout.spans),
        "span_ratio": _greatest_step([span.end - span.start for span in spans]),
        "one_web": len({(section.bw, section.h) for section in beam.sections}) == 1,
        "gravity_only": not loading.cases & {"W", "E"} and all(w >= 0 for by_case in loads for w in by_case.values()),
        "uniform": all(_is_uniform(loading, span, case) for span in spans for case in loading.cases),
        "unfactored": "U" not in loading.cases,
        "live_to_dead": max(
            (_ratio(sum(w.get(c, 0.0) for c in PATTERNED), w.get("D", 0.0)) for w in loads), default=0.0
        ),
        "load_ratio": _greatest_step([sum(by_case.values()) for by_case in loads]),
        "redistributes": any(percentage(beam, support) for support in beam.supports),
        "members": members,
        "faces": [face for member in members for face in member.ends],
    }
    return memory.add("coefficient_method", "beam", facts, Place(layout))


def _ratio(a: float, b: float) -> float:
    return a / b if b > 0 else inf if a > 0 else 0.0


def _greatest_step(sizes: list[float]) -> float:
    return max([1.0, *(_ratio(max(pair), min(pair)) for pair in zip(sizes, sizes[1:], strict=False))])


def _is_uniform(loading: Loading, span: Span, case: str) -> bool:
    actions = loading.between(span.start, span.end, {case: 1.0})
    if any(action.start == action.end for action in actions):
        return False
    shear = simple_shear(span.start, span.end, actions)
    intensities = [shear.slope(x, 1) for x in shear.xs[:-1]] + [shear.slope(x, -1) for x in shear.xs[1:]]
    return isclose(min(intensities), max(intensities), rel_tol=HAIR)


def _is_unrestrained(seat: Seat) -> bool:
    return not seat.monolithic or seat.support.stiffness == 0


def _add_span(memory: Memory, layout: Layout, span: Span) -> Subject:
    seats = [seat for seat, _, _ in span.seats()]
    facts = {
        "ln": span.end - span.start,
        "span_length": seats[1].support.x - seats[0].support.x,
        "Ig": gross_inertia(span.section),
        "end_span": any(seat.outermost for seat in seats),
        "end_unrestrained": any(seat.outermost and _is_unrestrained(seat) for seat in seats),
    }
    member = memory.add("coefficient_span", f"span:{span.index + 1}", facts, Place(layout, span))
    member.ends = [_add_face(memory, layout, member, seat, inward) for seat, _, inward in span.seats()]
    return member


def _add_face(memory: Memory, layout: Layout, member: Subject, seat: Seat, inward: int) -> Subject:
    span, support = member._place.span, seat.support
    spring = memory.root.loading.given_springs[seat.index]
    beyond = span if seat.outermost else layout.spans[span.index - inward]
    facts = {
        "member": member,
        "exterior": seat.outermost,
        "two_spans": len(layout.seats) == 3,
        "unrestrained": _is_unrestrained(seat),
        "on_girder": support.kind == "girder",
        "ln_beyond": beyond.end - beyond.start,
        "K_given": (spring or 0.0) if support.built_in else 0.0,
        "stiffness_unknown": spring is None and not support.storeys,
        "storeys": [storey for storey in memory.of("storey") if storey._place.seat is seat],
    }
    name = f"support:{support.id}:{'right' if inward > 0 else 'left'}"
    return memory.add("coefficient_face", name, facts, Place(layout, span, seat=seat))


def by_coefficients(sagging: list[float], hogging: list[float], shear: list[float]) -> Structure:
    spans = [
        SpanCoefficients(k, (hogging[2 * i], hogging[2 * i + 1]), (shear[2 * i], shear[2 * i + 1]))
        for i, k in enumerate(sagging)
    ]
    return Structure(coefficients=tuple(spans))


FUNCTIONS = {
    "coefficient_method": Function(
        coefficient_method,
        ("object Loads",),
        "-> coefficient_method",
        "The beam's spans, faces and loads, as the method of coefficients sees them",
        spawns=("coefficient_method", "coefficient_span", "coefficient_face"),
    ),
    "listed_areas": Function(list, ("each area",), "object Areas", "These values, in order"),
    "by_coefficients": Function(
        by_coefficients,
        ("object Areas", "object Areas", "each length"),
        "object Structure",
        "A beam with these multiples of wu as the sagging of each span, and as the hogging and shear of each face",
    ),
}
