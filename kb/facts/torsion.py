"""The torque along a span, and the size of the stirrups' core."""

from bisect import bisect
from collections.abc import Sequence
from itertools import pairwise
from math import isclose

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Sheet
from beamcheck.kb.facts.bars import breaks
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Layout, Span
from beamcheck.kb.facts.places import of_beam, of_each, of_section
from beamcheck.kb.facts.shear import Stretch
from beamcheck.kb.mechanics.actions import torques_of
from beamcheck.kb.mechanics.combinations import name_of

KINDS = {
    "beam": Kind(
        "",
        {
            "torsion_given": Fact("bool", "The beam says whether its torque can redistribute", of_beam("torsion")),
            "on_bearing": Fact("bool", "Some support is a simple bearing", of_each("supports")),
        },
    ),
    "span": Kind(
        "",
        {
            "caged_width": Fact(
                "length", "Web width less the side covers", of_section("bw", "cover", "cover_side"), symbol="bw − 2cs"
            ),
            "caged_depth": Fact(
                "length",
                "Depth less the top and bottom covers",
                of_section("h", "cover", "cover_top", "cover_bottom"),
                symbol="h − 2cs",
            ),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    memory.root.torsion_given = "torsion" in layout.beam.model_fields_set
    memory.root.on_bearing = any(not seat.monolithic for seat in layout.seats)
    for span in layout.spans:
        span.subject.caged_width = span.section.bw - 2 * span.covers["side"]
        span.subject.caged_depth = span.section.h - span.covers["top"] - span.covers["bottom"]


def torque_between(forces: Forces, span: Span, start: float, end: float) -> float:
    torsion = forces.demand.torsion
    return torsion.max(max(start, span.clear[0]), min(end, span.clear[1]))[0] if torsion else 0.0


def design_torque(stretch: Stretch, reach: float, offsets: Sequence[float] = ()) -> float:
    """Within its offset of a support's face, the torque at that offset serves."""
    forces, span, _, start, end = stretch
    torsion, low, high, found = forces.demand.torsion, start - reach, end + reach, []
    if torsion is None:
        return 0.0
    for (_, face, inward), offset in zip(span.seats(), offsets, strict=False):
        critical = face + inward * offset
        near = (low, min(high, critical)) if inward > 0 else (max(low, critical), high)
        if offset and near[1] - near[0] > HAIR:
            found.append(min(torque_between(forces, span, *near), torsion.at(critical, -inward)))
            low, high = (max(low, critical), high) if inward > 0 else (low, min(high, critical))
    return max(found) if found and high - low <= HAIR else max([*found, torque_between(forces, span, low, high)])


def _show_torque(sheet: Sheet, stretch: Stretch, reach: float, offsets: Sequence[float]) -> None:
    forces, span, _, start, end = stretch
    torsion = forces.demand.torsion
    if torsion is None:
        return
    greatest, x = torsion.max(max(start - reach, span.clear[0]), min(end + reach, span.clear[1]))
    Tu, where = design_torque(stretch, reach, offsets), ""
    critical = [face + inward * offset for (_, face, inward), offset in zip(span.seats(), offsets, strict=False)]
    if Tu < greatest and critical:
        x, where = min(critical, key=lambda at: abs(at - x)), ", which is d from the face"
    sheet.know("Tu", Tu, "moment")
    sheet.know("x", x, "length")
    name = torsion.name_at(x)
    sheet.know("name", f", under {name}" if name else "", "text")
    total = _even_torque(stretch, name)
    first, last = (seat.support.x if seat else 0.0 for seat in (span.left, span.right))
    if not (total and isclose(abs(total * (0.5 - (x - first) / (last - first))), Tu, rel_tol=1e-4)):
        by = "The given forces have" if forces.layout.beam.envelope is not None else "The analysis gives"
        sheet.say(f"{by} Tu = {{Tu}} at x = {{x}}{where}{{name}}.")
        return
    sheet.know("T", abs(total), "moment")
    sheet.know("L", last - first, "length", "ℓ")
    sheet.know("u", min(x - first, last - x), "length", "x'")
    sheet.say(f"The span's ℓ = {{L}} carries an even torque of T = {{T}} in all{{name}}. Tu is at x = {{x}}{where}.")
    sheet.result("T * (0.5 - u / L)")


def _even_torque(stretch: Stretch, combination: str) -> float:
    """All the factored torque on a span between two supports, from loads that cover the whole of it."""
    loading, span = stretch.forces.loading, stretch.span
    if loading is None or not (span.left and span.right):
        return 0.0
    combinations = loading.combinations(span.subject.beam.U)
    factors = dict(next((terms for terms in combinations if name_of(terms) == combination), ()))
    first, last = span.left.support.x, span.right.support.x
    torques = torques_of(loading.beam, stretch.forces.layout.units)
    return (last - first) * sum(factors.get(c, 0.0) * t.size for c, t in torques if t.start <= first and t.end >= last)


def _inward(span: Span, face: float) -> int:
    return 1 if face - span.start < span.end - face else -1


def torque_from_face(forces: Forces, span: Span, face: float, distance: float) -> float:
    torsion, inward = forces.demand.torsion, _inward(span, face)
    return torsion.at(face + inward * distance, -inward if distance else inward) if torsion else 0.0


def torque_steps(forces: Forces, span: Span, face: float, distance: float) -> bool:
    torsion, inward = forces.demand.torsion, _inward(span, face)
    if torsion is None:
        return False
    # The envelope hides a torque that is in none of the combinations that govern beside it.
    torques = (torque for _, torque in torques_of(forces.layout.beam, forces.layout.units))
    reaches = (max((torque.start - face) * inward, (torque.end - face) * inward) for torque in torques)
    if any(HAIR < reach <= distance + HAIR for reach in reaches):
        return True
    around = torsion.xs[bisect(torsion.xs, face - distance - 1) : bisect(torsion.xs, face + distance + 1)]
    near = (x for x in around if HAIR < (x - face) * inward <= distance + HAIR)
    return any(abs(torsion.at(x, -1) - torsion.at(x, 1)) > 1e-6 * torsion.at(x) for x in near)


def steep_fall(forces: Forces, span: Span, face: float, distance: float, allowed: float) -> float:
    """How far the torque falls along the pieces that are steeper than an even fall of `allowed` over this distance."""
    torsion = forces.demand.torsion
    if torsion is None:
        return 0.0
    inward = _inward(span, face)
    start, end = sorted((face, face + inward * distance))
    points = breaks(span, (), start, end, torsion.xs[bisect(torsion.xs, start) : bisect(torsion.xs, end)])
    falls = (((torsion.at(a, 1) - torsion.at(b, -1)) * inward, b - a) for a, b in pairwise(points))
    return sum([fall for fall, length in falls if fall > max(allowed, 0.0) * length / distance])


def torque_at_peak_moment(stretch: Stretch) -> float:
    forces, _, face, start, end = stretch
    torsion, x = forces.demand.torsion, forces.demand.moment(face).max(start, end)[1]
    return torsion.at(x, 1 if x <= start else -1) if torsion else 0.0


def torque_position(stretch: Stretch) -> float:
    torsion = stretch.forces.demand.torsion
    return torsion.max(stretch.start, stretch.end)[1] if torsion else stretch.start


def torque_name(stretch: Stretch) -> str:
    torsion, x = stretch.forces.demand.torsion, torque_position(stretch)
    return torsion.name_at(x, 1 if x <= stretch.start else -1) if torsion else ""


_FROM_FACE = ("object Forces", "object Span", "length", "length")

FUNCTIONS = {
    "greatest_torque": Function(
        design_torque,
        ("object Stretch", "length"),
        "moment",
        "The greatest factored torque in a stretch, or within this distance of it",
        monotone=True,
    ),
    "steep_fall": Function(
        steep_fall,
        (*_FROM_FACE, "moment"),
        "moment",
        "The fall in torque within a distance of a face, where it is steeper than an even fall of this much",
    ),
    "torque_at_peak_moment": Function(
        torque_at_peak_moment, ("object Stretch",), "moment", "The torque where a stretch has its greatest moment"
    ),
    "design_torque": Function(
        design_torque,
        ("object Stretch", "length", "each length"),
        "moment",
        "The same, given how far from each support face the critical section lies",
        monotone=True,
        work=_show_torque,
    ),
    "torque_position": Function(torque_position, ("object Stretch",), "length", "Where a stretch's torque is greatest"),
    "torque_name": Function(torque_name, ("object Stretch",), "text", "The combination that gives that torque"),
    "torque_between": Function(
        torque_between, _FROM_FACE, "moment", "The greatest factored torque in a span between two x"
    ),
    "torque_from_face": Function(
        torque_from_face, _FROM_FACE, "moment", "The factored torque at a distance from the support face at an x"
    ),
    "torque_steps": Function(torque_steps, _FROM_FACE, "bool", "Whether the torque jumps within that distance"),
}
