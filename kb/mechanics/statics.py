"""Bounds that statics puts on an envelope, whose moment and shear may come from different combinations."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from beamcheck.kb.mechanics.envelope import Demand

# Over less than this share of the span, a slope is mostly the rounding of its moments.
_SHORTEST = 0.02


class Slope(NamedTuple):
    x: float
    shear: float
    slope: float


def _stations(demand: Demand, start: float, end: float) -> list[float]:
    xs = demand.sagging.xs
    return [start, *xs[bisect_right(xs, start + 1e-6) : bisect_left(xs, end - 1e-6)], end]


def steepest_slopes(demand: Demand, start: float, end: float) -> Iterator[Slope]:
    """Between two rows, neither envelope of moment can be steeper than the greater of their shears."""
    for a, b in pairwise(_stations(demand, start, end)):
        if b - a > _SHORTEST * (end - start):
            change = max(abs(curve.at(b, -1) - curve.at(a, 1)) for curve in (demand.sagging, demand.hogging))
            # A face between two rows cuts off the greater shear, which the slope of the whole step holds.
            i = bisect_right(demand.sagging.xs, (a + b) / 2)
            shear = max(demand.shear.at(demand.sagging.xs[i - 1], 1), demand.shear.at(demand.sagging.xs[i], -1))
            yield Slope((a + b) / 2, shear, change / (b - a))


def slopes_to_faces(demand: Demand, start: float, end: float) -> Iterator[Slope]:
    """A shear grows toward one face or the other, so the moment must change at least that fast on the way there.

    The slope is the steepest that any moments within the envelope could give.
    """
    xs, sagging, hogging = _stations(demand, start, end), demand.sagging, demand.hogging
    sides = [1, *[0] * (len(xs) - 2), -1]
    highs, lows = ([curve.at(x, side) for x, side in zip(xs, sides, strict=True)] for curve in (sagging, hogging))
    shears = [
        min(demand.shear.at(x, side or 1), demand.shear.at(x, side or -1)) for x, side in zip(xs, sides, strict=True)
    ]
    # Between an upward and a downward load the shear peaks, and does not last to either face.
    lasting = list(map(max, accumulate(shears, min), list(accumulate(shears[::-1], min))[::-1]))
    # Moments that are applied along the span, as by a slab at its nodes.
    applied = sum(max(abs(c.at(x, 1) - c.at(x, -1)) for c in (sagging, hogging)) for x in xs[1:-1])
    places = list(zip(xs, lasting, highs, lows, strict=True))
    # Midway between rows the shear is at least half their difference, even if it changes sign.
    places += [((a[0] + b[0]) / 2, abs(a[1] - b[1]) / 2, max(a[2], b[2]), max(a[3], b[3])) for a, b in pairwise(places)]
    # At an upward load the shear may turn without falling, and then only the moments beside it can account for it.
    steps = [abs(sagging.at(b, -1) - sagging.at(a, 1)) / (b - a) if b > a else 0.0 for a, b in pairwise(xs)]
    beside = dict(zip(xs[1:-1], map(max, pairwise(steps)), strict=True))
    for x, shear, high, low in places:
        if min(x - start, end - x) > _SHORTEST * (end - start):
            ranges = ((max(high + lows[i], highs[i] + low) + applied) / abs(xs[i] - x) for i in (0, -1))
            yield Slope(x, shear, max(*ranges, beside.get(x, 0.0)))
