"""Facts for calculated deflections: a span under each level of unfactored load, and its critical sections."""

from collections.abc import Sequence
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, is_number
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Sheet
from beamcheck.kb.facts.bars import Steel, area_of
from beamcheck.kb.facts.forces import Loads
from beamcheck.kb.facts.layout import OPPOSITE, Group, Span
from beamcheck.kb.facts.places import (
    Place,
    of_area,
    of_bars_beside,
    of_beam,
    of_depth,
    of_each,
    of_position,
    of_section,
)
from beamcheck.kb.mechanics.actions import gross_inertia
from beamcheck.kb.mechanics.combinations import Factors, LoadSum, name_of
from beamcheck.kb.mechanics.deflection import Line, cantilever_tip, span_line
from beamcheck.kb.mechanics.demand import Solution, Structure
from beamcheck.kb.mechanics.superposition import pattern_text
from beamcheck.kb.model.loads import Deflection

_LIMITS = ("live", "roof", "long_term")
_TERMS = {
    "sustained_live": "Per cent of the live load that is sustained",
    "sustained_months": "Months for which it is sustained",
    "attached_after_months": "Months under dead load before anything is attached",
}
_LEVELS = ("dead", "sustained", "floor", "roof", "whole")
_GIVEN = {
    "sustained_live": "The sustained share of the live load is given",
    "sustained_months": "The duration of the sustained load is given",
    "attached_after_months": "The time before attachment is given",
}


def _show_levels(sheet: Sheet, deflection: Subject) -> None:
    """One table for every level of load, which an explanation shows once."""
    levels = (getattr(deflection, name, None) for name in _LEVELS)
    states = {state.combination: state for state in levels if isinstance(state, Subject)}
    inertia, hogs = "length^4", any(state.ends for state in states.values())
    columns = {"Loads": "text", "Ma": "moment", "Mcr": "moment", "Icr": inertia}
    columns |= ({"Ie, midspan": inertia} if hogs else {}) | {"Ie": inertia, "Δg": "length", "Δ": "length"}
    rows = [
        (
            name.split(",")[0],
            s.critical.Ma,
            s.critical.Mcr,
            s.critical.Icr,
            *[s.critical.Ie][:hogs],
            s.Ie,
            s.delta_gross,
            s.delta,
        )
        for name, s in states.items()
    ]
    if all(is_number(value) for row in rows for value in row[1:]):
        sheet.know("loading", list(states)[-1], "text")
        sheet.say("The critical section at each level of load, up to {loading}:", of_each("loads")(deflection))
        sheet.table(columns, rows)


def _show_state(sheet: Sheet, state: Subject) -> None:
    deflection = state.span.deflection
    if any(state is getattr(deflection, name, None) for name in _LEVELS):
        _show_levels(sheet, deflection)
    # These hold under uniform load, and are left out where they do not give the value.
    for name, subject, fact in (
        ("Ec", state.beam, "Ec"),
        ("Ig", state, "I_analysis"),
        ("l", state.span, "span_length"),
    ):
        sheet.use(name, subject, fact)
    sheet.know("Ma", state.critical.Ma, "moment")
    sheet.result("Ma * l ** 2 / (4 * Ec * Ig)" if state.span.cantilever else "5 * Ma * l ** 2 / (48 * Ec * Ig)")


KINDS = {
    "deflection": Kind(
        "A span whose deflection is calculated",
        {
            "span": Fact("-> span", "The span"),
            "limits": Fact("[deflection_limit]", "Its deflections, one for each limit"),
            "nothing_attached": Fact(
                "bool", "It carries nothing nonstructural", of_beam("deflection.nothing_attached")
            ),
            **{key: Fact("number", text, of_beam(f"deflection.{key}")) for key, text in _TERMS.items()},
            **{f"{key}_given": Fact("bool", text, of_beam(f"deflection.{key}")) for key, text in _GIVEN.items()},
        },
    ),
    "deflection_limit": Kind(
        "One deflection of a span that has a limit",
        {
            "x": Fact("length", "Middle of the span, or a cantilever's tip", of_position),
            "limit": Fact(f"one of {' '.join(_LIMITS)}", "Which deflection"),
            "of": Fact("-> deflection", "The span's deflections"),
        },
    ),
    "service_state": Kind(
        "A span under one level of unfactored load, arranged to deflect it most",
        {
            "span": Fact("-> span", "The span"),
            "combination": Fact("text", "The loads, and where they stand", derived=True),
            "critical": Fact("-> service_section", "Where it sags most; of a cantilever, the support"),
            "ends": Fact("[service_section]", "The supports at which it hogs"),
            "I_analysis": Fact(
                "length^4", "Gross inertia, with the whole flange", of_section("bw", "h", "bf", "hf"), symbol="Ig"
            ),
            "delta_gross": Fact("length", "Elastic deflection", derived=True, symbol="Δg", work=_show_state),
            "back_spans": Fact("[service_state]", "Of a cantilever: the span behind it, with what its turning adds"),
            "delta_spring": Fact("length", "Deflection from a lone support's turning", derived=True, symbol="Δs"),
            "lone_columns": Fact("[restraint]", "That support, if it is given by its storeys"),
        },
    ),
    "service_section": Kind(
        "A critical section under unfactored load",
        {
            "span": Fact("-> span", "The span"),
            "x": Fact("length", "The section", derived=True),
            "face": Fact("one of bottom top", "The face in tension"),
            "Ma": Fact("moment", "Service moment", derived=True),
            "As": Fact("area", "Tension steel", of_area),
            "d": Fact("length", "Depth to the tension steel", of_depth),
            "As_compression": Fact("area", "Compression steel", of_bars_beside("count", "size"), symbol="A's"),
            "d_compression": Fact("length", "Depth to the compression steel", of_depth, symbol="d'"),
        },
    ),
}


class Service(NamedTuple):
    """A span of the solved beam. Every level of load is measured at `x`, where the whole load deflects it most."""

    span: Span
    solution: Solution
    structure: Structure
    x: float

    def __str__(self) -> str:
        return f"span {self.span.index + 1} under unfactored load"


def deflection_of(memory: Memory, span: Span) -> Subject:
    layout = span.subject._place.layout
    terms, place = layout.beam.deflection or Deflection(), Place(layout, span)
    facts = {"span": span.subject, "nothing_attached": terms.nothing_attached}
    for key in _TERMS:
        value = getattr(terms, key)
        facts |= {key: Unknown([f"deflection.{key}"]) if value is None else value, f"{key}_given": value is not None}
    name = f"span:{span.index + 1}"
    deflection = memory.add("deflection", name, facts, place)
    x = span.end if span.right is None else span.start if span.left is None else span.subject.x
    deflection.limits = [
        memory.add(
            "deflection_limit", f"{name}:{limit.replace('_', '-')}", {"x": x, "limit": limit, "of": deflection}, place
        )
        for limit in _LIMITS
    ]
    return deflection


def in_service(loads: Loads, structure: Structure, Ec: float, span: Span, whole: LoadSum) -> Service | Unknown:
    if loads.layout.beam.loads is None or "U" in loads.loading.cases:
        return Unknown(["unfactored loads, such as D and L"])
    solution = loads.loading.solution(structure, Ec)
    if span.cantilever:
        if loads.loading.given_springs == [None] and not loads.layout.beam.supports[0].storeys:
            return Unknown(["supports[0].stiffness"])
        return Service(span, solution, structure, span.end if span.right is None else span.start)
    member, effects = solution.members[span.index], solution.effects[span.index]
    lines = [span_line(member, effects, terms) for terms in whole.alternatives]
    deepest = [(line.below_chord(x := line.deepest())[0], x) for line in lines]
    return Service(span, solution, structure, max(deepest)[1])


def state_under(memory: Memory, steel: Steel, service: Service, load: LoadSum, reach: float) -> Subject:
    """Of several alternatives, the one that deflects the gross section most."""
    span, (members, effects, _), structure, x = service
    if not span.cantilever:
        lines = {terms: span_line(members[span.index], effects[span.index], terms) for terms in load.alternatives}
        terms = max(lines, key=lambda terms: lines[terms].below_chord(x)[0])
        return _add_state(memory, steel, span, lines[terms], terms, lines[terms].below_chord(x)[0], reach)
    seat, face, inward = span.seats()[0]
    root, spring = face if seat.support.built_in else seat.support.x, structure.springs[seat.index]
    tips = {terms: cantilever_tip(members, effects, span.index, root, spring, terms) for terms in load.alternatives}
    terms, tip = max(tips.items(), key=lambda item: item[1].bending + item[1].turning + item[1].on_spring)
    state = _add_state(memory, steel, span, tip.own, terms, tip.bending, reach)
    if tip.back:
        behind = steel.layout.spans[span.index - inward]
        state.back_spans = [_add_state(memory, steel, behind, tip.back, terms, tip.turning, reach)]
        state.combination = _named(terms, [tip.own, tip.back], span, len(members))
    elif tip.on_spring:
        state.delta_spring, state.lone_columns = tip.on_spring, memory.root.restraints
    return state


def _named(terms: Factors, lines: Sequence[Line], span: Span, span_count: int) -> str:
    acting = [effect for line in lines for effect in line.acting]
    pattern = pattern_text(dict(terms), acting, span.index, span_count) if span_count > 1 else ""
    return ", ".join(filter(None, (name_of(terms), pattern)))


def _add_state(
    memory: Memory, steel: Steel, span: Span, line: Line, terms: Factors, delta: float, reach: float
) -> Subject:
    ends = []
    for seat, _, inward in span.seats():
        x = span.first if inward > 0 else span.last
        hogging = -line.moment.at(x, inward)
        if span.cantilever or (hogging > 0 and (seat.spans_both_sides or not seat.free_to_rotate)):
            ends.append(_add_section(memory, steel, span, "top" if hogging >= 0 else "bottom", x, abs(hogging), reach))
    if span.cantilever:
        critical = ends.pop()
    else:
        sagging, x = line.moment.max(span.start, span.end)
        critical = _add_section(memory, steel, span, "bottom", x, max(sagging, 0.0), reach)
    facts = {
        "span": span.subject,
        "combination": _named(terms, [line], span, len(steel.layout.spans)),
        "critical": critical,
        "ends": ends,
        "I_analysis": gross_inertia(span.section),
        "delta_gross": delta,
        "back_spans": [],
        "delta_spring": 0.0,
        "lone_columns": [],
    }
    return memory.add("service_state", None, facts, Place(steel.layout, span))


def _add_section(memory: Memory, steel: Steel, span: Span, face: str, x: float, Ma: float, reach: float) -> Subject:
    tension, compression = (_bars_around(steel, span, side, x, reach) for side in (face, OPPOSITE[face]))
    facts = {
        "span": span.subject,
        "x": x,
        "face": face,
        "Ma": Ma,
        "As": area_of(tension),
        "d": steel.d(span, face, tension),
        "As_compression": area_of(compression),
        "d_compression": span.section.h - steel.d(span, OPPOSITE[face], compression),
    }
    return memory.add("service_section", None, facts, Place(steel.layout, span, tension, beside=compression))


def _bars_around(steel: Steel, span: Span, face: str, x: float, reach: float) -> list[Group]:
    """The least steel within a share of the clear span from x, so that a short bar stiffens nothing."""
    low, high = span.clear
    start, end = max(x - reach * (high - low), low), min(x + reach * (high - low), high)
    stops = sorted({start, end, *(at for g in span.groups[face] for at in (g.start, g.end) if start < at < end)})
    middles = [(a + b) / 2 for a, b in zip(stops, stops[1:], strict=False)] or [x]
    return min((steel.at(span, face, at) for at in middles), key=area_of)


FUNCTIONS = {
    "deflection_of": Function(
        deflection_of,
        ("object Span",),
        "-> deflection",
        "A span's deflections, and their limits",
        spawns=("deflection", "deflection_limit"),
    ),
    "in_service": Function(
        in_service,
        ("object Loads", "object Structure", "stress", "object Span", "force"),
        "object Service",
        "A span of the elastic beam, with the point that this unfactored load deflects most",
    ),
    "state_under": Function(
        state_under,
        ("object Steel", "object Service", "force", "number"),
        "-> service_state",
        "The span under this load. A section counts the least steel within this share of the clear span from it",
        spawns=("service_state", "service_section"),
    ),
}
