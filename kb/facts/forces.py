"""The demand on a beam, read against its layout: where each face is in tension, and where that peaks."""

from collections import defaultdict
from math import inf
from typing import NamedTuple

from beamcheck.engine.language.vocabulary import Function
from beamcheck.kb.facts.layout import FACES, HAIR, Layout, Seat, Span
from beamcheck.kb.mechanics import combinations
from beamcheck.kb.mechanics.combinations import LoadSum
from beamcheck.kb.mechanics.curve import Curve
from beamcheck.kb.mechanics.demand import Loading, Structure
from beamcheck.kb.mechanics.envelope import Demand, LoadStep
from beamcheck.kb.mechanics.given import given_demand
from beamcheck.kb.mechanics.load_steps import steps_under_loads


class Loads(NamedTuple):
    layout: Layout
    loading: Loading
    # Take the moments that the shear implies between given rows, in place of straight lines.
    implied: bool

    def __str__(self) -> str:
        return "the given envelope" if self.layout.beam.envelope is not None else "the loads as given"


class Forces:
    def __init__(self, layout: Layout, demand: Demand, loading: Loading | None = None, implied: bool = False) -> None:
        self.layout, self.demand, self.loading = layout, demand, loading
        extent = layout.beam.extent
        greatest = max(demand.sagging.max(*extent)[0], demand.hogging.max(*extent)[0], 0.0)
        self.zero = max(greatest * 1e-9, 1e-6)
        noise = greatest * layout.settings["least_implied_moment" if implied else "least_moment"]
        self.tension = {
            face: [self._tension(demand.moment(face), span, noise) for span in layout.spans] for face in FACES
        }
        self._peaks: dict[str, list[tuple[float, Span]]] = {}
        self._steps: dict[float, list[LoadStep]] = {}

    def __str__(self) -> str:
        return "the envelopes of Mu and Vu"

    def stretches(self, span: Span, face: str, start: float = -inf, end: float = inf) -> list[tuple[float, float]]:
        """The parts of start..end where some combination puts this face of the span in tension."""
        found = []
        for a, b in self.tension[face][span.index]:
            a, b = a if a > start else start, b if b < end else end
            if b - a > HAIR:
                found.append((a, b))
        return found

    def in_tension(self, span: Span, face: str, x: float) -> bool:
        for a, b in self.tension[face][span.index]:
            if a - HAIR <= x <= b + HAIR:
                return a + HAIR < x < b - HAIR or self.demand.moment(face).at(x) > 2 * self.zero
        return False

    def is_simple(self, seat: Seat) -> bool:
        """Outermost and free to rotate. An overhang changes that if every combination hogs at the inner face."""
        if not (seat.outermost and seat.free_to_rotate):
            return False
        if not seat.spans_both_sides:
            return True
        span = next(s for s in self.layout.spans if not s.cantilever and seat in (s.left, s.right))
        x = span.start if span.left is seat else span.end
        return self.in_tension(span, "bottom", x) or not self.in_tension(span, "top", x)

    def dies_out_in(self, seat: Seat, face: str, x: float, inward: int) -> bool:
        """At the beam's end, the moment falls so fast toward the support that it would vanish within it."""
        if seat.spans_both_sides:
            return False
        curve = self.demand.moment(face)
        return self.zero < curve.at(x, inward) <= curve.slope(x, inward) * inward * seat.support.width

    def axial_tension(self, start: float, end: float) -> float:
        tension = self.demand.tension
        return max(tension.max(start, end)[0], 0.0) if tension else 0.0

    def every_step(self, span: Span, with_tip: bool = False) -> list[LoadStep]:
        """The steps in a clear span's shear, however small, from left to right; if asked, a load on its tip too."""
        h = span.section.h
        if h not in self._steps and self.loading:
            spread = [(action.start, action.end) for _, action in self.loading.given if action.end > action.start]
            ratio = self.layout.settings["intensity_ratio"]
            found = steps_under_loads(self.demand, spread, self.layout.beam.extent, h, ratio)
            self._steps[h] = self._with_hidden_loads(found, self.loading)
        found = self._steps.get(h, self.demand.falls)
        steps = [step for step in found if step.end > span.start + HAIR and step.start < span.end - HAIR]
        if with_tip and span.cantilever:
            x, inward = (span.start, 1) if span.left is None else (span.end, -1)
            steps.insert(0 if inward > 0 else len(steps), LoadStep(x, x, self.demand.shear.at(x, inward)))
        return steps

    def _with_hidden_loads(self, steps: list[LoadStep], loading: Loading) -> list[LoadStep]:
        """The envelope hides a point load that is in none of the combinations that govern beside it."""
        at: dict[float, list[tuple[str, float]]] = defaultdict(list)
        for case, action in loading.given:
            if action.start == action.end:
                at[action.start].append((case, action.total))

        def greatest(x: float) -> float:
            return max(abs(sum([f.get(case, 0.0) * P for case, P in at[x]])) for f in self.demand.combinations)

        return [
            step._replace(size=max(step.size, greatest(step.start))) if step.start in at else step for step in steps
        ]

    def steps(self, span: Span, with_tip: bool = False) -> list[LoadStep]:
        """The point loads, short intense loads and mesh nodes in a clear span, without what is mere rounding."""
        steps, shear = self.every_step(span, with_tip), self.demand.shear
        if not steps:
            return steps
        share = 1e-9 if self.layout.beam.envelope is None else self.layout.settings["least_shear_step"]
        least = share * shear.max(span.start, span.end)[0]
        return [step for step in steps if step.size > least]

    def peaks(self, face: str) -> list[tuple[float, Span]]:
        """The sections where this face's bars are most stressed, from left to right."""
        if face not in self._peaks:
            self._peaks[face] = [(x, span) for span in self.layout.spans for x in self._peaks_in(span, face)]
        return self._peaks[face]

    def _peaks_in(self, span: Span, face: str) -> list[float]:
        curve = self.demand.moment(face)
        found = [x for a, b in self.tension[face][span.index] for x in curve.peaks(a, b)]
        for seat, _, inward in span.seats():
            x = span.first if inward > 0 else span.last
            if self.in_tension(span, face, x) and self._peaks_at(seat, face, x, inward):
                found.append(x)
        return sorted(found)

    def _peaks_at(self, seat: Seat, face: str, x: float, inward: int) -> bool:
        curve = self.demand.moment(face)
        if seat.spans_both_sides and not seat.monolithic:
            step = seat.support.width / 100
            return curve.at(x) >= max(curve.at(x - step), curve.at(x + step))
        if seat.spans_both_sides:
            return face == "top" or not self.is_simple(seat)
        if face == "bottom" and not seat.monolithic:
            # A bearing takes no moment, so its face is a peak only where given forces say so outright.
            return curve.slope(x, inward) * inward < 0
        return not self.dies_out_in(seat, face, x, inward)

    def _tension(self, curve: Curve, span: Span, noise: float) -> list[tuple[float, float]]:
        return [(a, b) for a, b in curve.above(self.zero, span.first, span.last) if curve.max(a, b)[0] > noise]


def analyse(loads: Loads, U: LoadSum, Ec: float, structure: Structure) -> Forces:
    layout = loads.layout
    if layout.beam.envelope is None:
        return Forces(layout, loads.loading.demand(U, Ec, structure), loads.loading)
    demand = given_demand(layout.beam, layout.units, layout.settings)
    return Forces(layout, (demand.implied() or demand) if loads.implied else demand, implied=loads.implied)


def to_point_load(forces: Forces, span: Span, x: float) -> float:
    """From x to the nearest step in shear within the clear span."""
    return min((abs(at - x) for step in forces.steps(span) for at in (step.start, step.end)), default=inf)


def _bearing_to_point_load(forces: Forces, span: Span) -> float:
    faces = (x for seat, x, _ in span.seats() if seat.support.kind != "girder")
    return min((to_point_load(forces, span, x) for x in faces), default=inf)


def gaps_in(forces: Forces, span: Span) -> list[tuple[float, float]]:
    """The parts of a clear span that given rows do not describe."""
    start, end = span.clear
    return [(max(a, start), min(b, end)) for a, b in forces.demand.gaps if min(b, end) > max(a, start)]


def _undescribed(forces: Forces, span: Span) -> float:
    return sum([b - a for a, b in gaps_in(forces, span)], 0.0)


def _compression(forces: Forces, span: Span) -> float:
    compression = forces.demand.compression
    return max(compression.max(*span.clear)[0], 0.0) if compression else 0.0


_SPAN = ("object Forces", "object Span")

FUNCTIONS = {
    "either": Function(
        combinations.either, ("force",), "force", "The worst of these loads, taken in turn", variadic=True
    ),
    "both_ways": Function(combinations.both_ways, ("force",), "force", "A load taken with either sign"),
    "analyse": Function(
        analyse,
        ("object Loads", "force", "stress", "object Structure"),
        "object Forces",
        "Envelopes from linear elastic analysis under these combinations and this modulus, or the given envelope",
        defaults=("structure",),
    ),
    "bearing_to_point_load": Function(
        _bearing_to_point_load,
        _SPAN,
        "length",
        "Least distance to a point load from a support that bears on the soffit",
    ),
    "undescribed_length": Function(_undescribed, _SPAN, "length", "Clear length for which no forces are given"),
    "puts_in_tension": Function(
        lambda forces, span, face: bool(forces.stretches(span, face)),
        (*_SPAN, "text"),
        "bool",
        "Whether some combination puts this face in tension anywhere along a span",
    ),
    "greatest_compression": Function(_compression, _SPAN, "force", "Greatest axial compression in a span, or zero"),
    "greatest_tension": Function(
        lambda forces, span: forces.axial_tension(*span.clear),
        _SPAN,
        "force",
        "Greatest axial tension in a span, or zero",
    ),
}
