"""Envelopes drawn through moments and shears that are given as coefficients of wu ln² and wu ln."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from beamcheck.kb.mechanics.combinations import Factors, name_of
from beamcheck.kb.mechanics.curve import Curve, Quadratic, shifted
from beamcheck.kb.mechanics.envelope import Demand
from beamcheck.kb.mechanics.superposition import PATTERNED, Reactions
from beamcheck.kb.model import Beam


class SpanCoefficients(NamedTuple):
    """What multiplies wu, as an area for a moment and a length for a shear. Pairs are the left and right faces."""

    sagging: float
    hogging: tuple[float, float]
    shear: tuple[float, float]


def coefficient_demand(
    beam: Beam, coefficients: Sequence[SpanCoefficients], loads: Sequence[dict[str, float]], combinations: list[Factors]
) -> Demand:
    """`loads` holds each span's unfactored uniform load, by case."""
    supports = beam.supports
    factored = [max((_factored(w, terms), name_of(terms)) for terms in combinations) for w in loads]
    reactions: list[Reactions] = [dict.fromkeys(loads[0], (0.0, 0.0)) for _ in supports]
    clear = [b.x - a.x - (a.width + b.width) / 2 for a, b in zip(supports, supports[1:], strict=False)]
    curves: list[Curve] = []
    for i, (span, (wu, name)) in enumerate(zip(coefficients, factored, strict=True)):
        start, end = supports[i].x + supports[i].width / 2, supports[i + 1].x - supports[i + 1].width / 2
        # An inner support takes the heavier of its two spans.
        neighbours = (max(i - 1, 0), min(i + 1, len(factored) - 1))
        left, right = (k * max(wu, factored[j][0]) for k, j in zip(span.hogging, neighbours, strict=True))
        live = max(_factored({c: w for c, w in loads[i].items() if c in PATTERNED}, terms) for terms in combinations)
        ln, name = end - start, f"{name}, by the coefficient"
        means = [(ln + clear[j]) / 2 for j in neighbours]
        at_faces = [f"{name} {_moment_text(mean, k)}" for mean, k in zip(means, span.hogging, strict=True)]
        parts = [
            _sagging(start, end, wu, left, right, span.sagging * wu, f"{name} {_moment_text(ln, span.sagging)}"),
            _hogging(start, end, wu, left, right, at_faces),
            _shear(start, end, wu, live, span.shear, [f"{name} {2 * k / ln:.3g} wu ℓn/2" for k in span.shear]),
        ]
        for curve, part in zip(curves, parts, strict=False):
            curve.join(part)
        curves = curves or parts
        for j, k in zip((i, i + 1), span.shear, strict=True):
            for case, w in loads[i].items():
                low, high = reactions[j][case]
                reaction = w * (k + supports[j].width / 2)
                reactions[j][case] = (low + (0.0 if case in PATTERNED else reaction), high + reaction)
    return Demand(curves[0], curves[1], curves[2], [], set(), reactions=reactions)


def _factored(loads: dict[str, float], terms: Factors) -> float:
    return sum([factor * loads.get(case, 0.0) for case, factor in terms])


def _moment_text(ln: float, per_wu: float) -> str:
    return f"wu ℓn²/{ln * ln / per_wu:.3g}" if per_wu else "of a free end"


def _parabola(ln: float, wu: float, left: float, right: float) -> Quadratic:
    """The sagging moment of a span with this hogging at its faces."""
    return -left, wu * ln / 2 + (left - right) / ln, -wu / 2


def _hogging(start: float, end: float, wu: float, left: float, right: float, names: Sequence[str]) -> Curve:
    curve, half = Curve(start), (end - start) / 2
    parabola = _parabola(end - start, wu, left, right)
    curve.extend(start + half, parabola, names[0])
    curve.extend(end, shifted(parabola, half), names[1])
    return curve.negated()


def _sagging(start: float, end: float, wu: float, left: float, right: float, peak: float, name: str) -> Curve:
    """Both end moments are eased in one ratio, until the span's greatest moment is `peak`."""
    ln = end - start
    # The greatest moment is wu ln²/8 - b r + a r², with the end moments at r times their values.
    a = (left - right) ** 2 / (2 * wu * ln * ln) if wu else 0.0
    b, c = (left + right) / 2, wu * ln * ln / 8 - peak
    r = min(2 * c / (b + sqrt(max(b * b - 4 * a * c, 0.0))), 1.0) if b else 0.0
    curve = Curve(start)
    curve.extend(end, _parabola(ln, wu, r * left, r * right), name)
    return curve


def _shear(start: float, end: float, wu: float, live: float, at_faces: Sequence[float], names: Sequence[str]) -> Curve:
    """Straight from each face to midspan, which keeps the shear of live load on half of the span."""
    curve, half = Curve(start), (end - start) / 2
    left, right = (k * wu for k in at_faces)
    middle = max(live * half / 4, max(left, right) - wu * half)
    curve.extend(start + half, (left, (middle - left) / half, 0.0), names[0])
    curve.extend(end, (middle, (right - middle) / half, 0.0), names[1])
    return curve
