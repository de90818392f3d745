"""Envelopes from rows of given forces: straight between rows, with the nearest row serving inside a support."""

from bisect import bisect
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from beamcheck.kb.mechanics.curve import Curve, Quadratic
from beamcheck.kb.mechanics.envelope import CONCENTRATED, FORCE, MOMENT, Demand, SignedShear
from beamcheck.kb.model import Beam, EnvelopeRow

# Tables round their stations: a row may miss a support's face by the first, and rows within the second are a jump.
_ROUNDING, _ONE_STATION = {"SI": 5.0, "US": 0.2}, {"SI": 1.0, "US": 0.06}
# Shares of the greatest shear and moment below which a difference is rounding.
_LEAST_JUMP, _LEAST_FALL, _LEAST_BULGE = 0.01, 0.1, 5e-4


class Step(NamedTuple):
    """A length over which the forces go straight from one row to another."""

    start: float
    end: float
    first: EnvelopeRow
    second: EnvelopeRow


def given_demand(beam: Beam, units: str) -> Demand:
    rows = beam.envelope or []
    steps, gaps = _steps(beam, rows, _ROUNDING[units])
    force, moment = FORCE[units], MOMENT[units]
    sagging = _curve(steps, "Mu_max", lambda row: row.Mu_max * moment)
    hogging = _curve(steps, "Mu_min", lambda row: -row.Mu_min * moment)
    greatest = max(abs(row.Vu) for row in rows)
    pairs = zip(rows, rows[1:], strict=False)
    jumps = {a.x for a, b in pairs if b.x - a.x <= _ONE_STATION[units] and abs(a.Vu - b.Vu) > _LEAST_JUMP * greatest}
    jumps.update(_steep_falls(beam, steps, greatest))
    shear = _curve(_unsigned_at_supports(beam, rows, steps), "Vu", lambda row: row.Vu * force, both_signs=True)
    demand = Demand(sagging, hogging, shear, sorted(jumps), set(_lifted(beam, sagging, hogging)), gaps=gaps)
    if any(row.Tu for row in rows):
        demand.torsion = _curve(steps, "Tu", lambda row: (row.Tu or 0.0) * moment, both_signs=True)
    if any(row.Nu or row.Nu_max for row in rows):
        demand.tension = _curve(steps, "Nu", lambda row: -(row.Nu or 0.0) * force)
        demand.compression = _curve(steps, "Nu", lambda row: max(row.Nu or 0.0, row.Nu_max or row.Nu or 0.0) * force)
    if any(row.V3 for row in rows):
        demand.weak_shear = _curve(steps, "V3", lambda row: (row.V3 or 0.0) * force, both_signs=True)
    if any(row.M2 for row in rows):
        demand.weak_moment = _curve(steps, "M2", lambda row: (row.M2 or 0.0) * moment, both_signs=True)
    demand.signed_shears = cache(lambda: _signed_shears(beam, steps, force))
    # Bound to a copy, so that the demand does not keep itself alive in a cycle.
    plain = replace(demand)
    demand.implied = lambda: _implied(plain, steps, [s.x for s in beam.supports], force, moment)
    return demand


def _signed_shears(beam: Beam, steps: list[Step], force: float) -> list[SignedShear]:
    combinations = beam.combinations or []
    if any(len(row.shears or ()) != len(combinations) for row in beam.envelope or ()):
        return []
    return [
        SignedShear(each.name, each.seismic, each.enveloped, _curve(steps, "", lambda row, i=i: row.shears[i] * force))
        for i, each in enumerate(combinations)
    ]


def _steps(beam: Beam, rows: list[EnvelopeRow], slack: float) -> tuple[list[Step], list[tuple[float, float]]]:
    low, high = beam.extent
    steps = [Step(low - slack, rows[0].x, rows[0], rows[0])]
    gaps = [(low, rows[0].x - slack), (rows[-1].x + slack, high)]
    for a, b in zip(rows, rows[1:], strict=False):
        crossed = [support for support in beam.supports if a.x < support.x < b.x]
        inner = [s for s in crossed if s.x - s.width / 2 > low + slack and s.x + s.width / 2 < high - slack]
        if inner:
            # The forces on one side of a support say nothing of the other.
            steps += [Step(a.x, inner[0].x, a, a), Step(inner[0].x, b.x, b, b)]
            gaps.append((a.x + slack, b.x - slack))
        elif b.x > a.x:
            steps.append(Step(a.x, b.x, a, b))
    steps.append(Step(rows[-1].x, high + slack, rows[-1], rows[-1]))
    return steps, [(start, end) for start, end in gaps if end > start]


def _steep_falls(beam: Beam, steps: list[Step], greatest: float) -> Iterator[float]:
    """Both ends of each step in which the shear falls as only a concentrated load could make it."""
    low, high = beam.extent
    faces = [low, *(s.x + side * s.width / 2 for s in beam.supports for side in (-1, 1)), high]
    for start, end, first, second in steps:
        i = bisect(faces, start + 1e-6)
        if i % 2 and i < len(faces) and end <= faces[i] + 1e-6:
            fall, spread = abs(abs(first.Vu) - abs(second.Vu)), 2 * greatest * (end - start) / (faces[i] - faces[i - 1])
            if fall > max(CONCENTRATED * spread, _LEAST_FALL * greatest):
                yield from (start + (end - start) / 100, end - (end - start) / 100)


def _unsigned_at_supports(beam: Beam, rows: list[EnvelopeRow], steps: list[Step]) -> list[Step]:
    """A lone row on an inner support has one side's sign, which must not pull the other side's shear through zero."""
    lone = {s.x for s in beam.supports if rows[0].x < s.x < rows[-1].x and sum(row.x == s.x for row in rows) == 1}
    return [
        step._replace(second=step.second.model_copy(update={"Vu": -step.second.Vu}))
        if (step.start in lone or step.end in lone) and step.first.Vu * step.second.Vu < 0
        else step
        for step in steps
    ]


def _curve(
    steps: list[Step],
    key: str,
    force_of: Callable[[EnvelopeRow], float],
    both_signs: bool = False,
    bulges: list[list[Quadratic]] | None = None,
) -> Curve:
    curve = Curve(steps[0].start)
    for i, (start, end, first, second) in enumerate(steps):
        a, b = force_of(first), force_of(second)
        line = (a, (b - a) / (end - start), 0.0)
        row = first if (abs(a) >= abs(b) if both_signs else a >= b) else second
        name = row.combinations.get(key, "") if row.combinations else ""
        if both_signs and min(a, b) < 0:
            curve.extend_with_greatest(end, [(line, name), ((-a, -line[1], 0.0), name)])
        elif bulges and bulges[i]:
            curve.extend_with_greatest(end, [(q, name) for q in (line, *bulges[i])])
        else:
            curve.extend(end, line, name)
    return curve


def _lifted(beam: Beam, sagging: Curve, hogging: Curve) -> Iterator[int]:
    """The reaction is the change in the moment's slope across a support."""
    low, high = beam.extent
    for i, support in enumerate(beam.supports):
        left, right = support.x - support.width / 2, support.x + support.width / 2
        for curve, sign in ((sagging, 1), (hogging, -1)):
            before = curve.slope(left, -1) if left > low + 1e-6 else 0.0
            after = curve.slope(right, 1) if right < high - 1e-6 else 0.0
            if sign * (after - before) < -1e-3:
                yield i


def _implied(demand: Demand, steps: list[Step], supports: list[float], force: float, moment: float) -> Demand | None:
    spans = [bisect(supports, (step.start + step.end) / 2) for step in steps]
    # Only a span whose shear changes sign shows that its rows are not bare sizes.
    shears = [(span, V) for span, s in zip(spans, steps, strict=True) for V in (s.first.Vu, s.second.Vu)]
    signs = {(span, V > 0) for span, V in shears if V}
    signed = [(span, True) in signs and (span, False) in signs for span in spans]
    greatest = max(max(abs(step.first.Mu_max), abs(step.first.Mu_min)) for step in steps) * moment
    rises = [_rise(step, force, moment, sign) for step, sign in zip(steps, signed, strict=True)]
    if all(abs(rise) <= _LEAST_BULGE * greatest for rise in rises):
        return None

    def bulged(key: str, other: str, sign: float) -> Curve:
        bulges: list[list[Quadratic]] = []
        for (start, end, first, second), rise in zip(steps, rises, strict=True):
            # An envelope written as zero where its face is never in tension rises from the other envelope.
            base = key if getattr(first, key) or getattr(second, key) else other
            a, b, length = sign * getattr(first, base) * moment, sign * getattr(second, base) * moment, end - start
            lift = 4 * sign * rise / length
            bulges.append([(a, (b - a) / length + lift, -lift / length)] if lift > 0 else [])
        return _curve(steps, key, lambda row: sign * getattr(row, key) * moment, bulges=bulges)

    return replace(demand, sagging=bulged("Mu_max", "Mu_min", 1.0), hogging=bulged("Mu_min", "Mu_max", -1.0))


def _rise(step: Step, force: float, moment: float, signed: bool) -> float:
    """How far the moment stands above the chord at mid-step, with the shears signed to fit the moments best."""
    start, end, first, second = step
    length, V1, V2 = end - start, first.Vu * force, second.Vu * force
    changes = [(second.Mu_max - first.Mu_max) * moment, (second.Mu_min - first.Mu_min) * moment]
    if any((first.Mu_max, first.Mu_min, second.Mu_max, second.Mu_min)):
        ends = ((first.Mu_max, second.Mu_max), (first.Mu_min, second.Mu_min))
        changes = [change for change, pair in zip(changes, ends, strict=True) if any(pair)]
    shears = [(V1, V2), (-V1, -V2)] + ([] if signed else [(V1, -V2), (-V1, V2)])
    scale = (abs(V1) + abs(V2)) * length or 1.0

    def misfit(pair: tuple[float, float]) -> tuple[float, float]:
        return round(min(abs(sum(pair) / 2 * length - change) for change in changes) / scale, 3), pair[1] - pair[0]

    V1, V2 = min(shears, key=misfit)
    return 0.0 if first is second else (V1 - V2) * length / 8
