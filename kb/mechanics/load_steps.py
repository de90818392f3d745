"""Where the shear falls suddenly: under point loads, short intense loads, and the nodes of a meshed slab."""

from bisect import bisect, bisect_left
from collections.abc import Iterator
from itertools import pairwise

from beamcheck.kb.mechanics.curve import Curve
from beamcheck.kb.mechanics.envelope import Demand, LoadStep

_HAIR = 1e-6
Length = tuple[float, float]


def steps_under_loads(demand: Demand, spread: list[Length], extent: Length, h: float, ratio: float) -> list[LoadStep]:
    """From an analysis: each point load, and each load no longer than h that is `ratio` times those beside it."""
    places = [(x, x) for x in demand.jumps]
    if any(end - start <= h + _HAIR for start, end in spread):
        places += _patches(demand, sorted({x for length in (*spread, extent) for x in length}), h, ratio)
    steps = []
    for start, end in sorted(places):
        # Just inside its ends, so that a load that starts at a section does not count as reaching past it.
        inset = (end - start) / 100
        steps.append(LoadStep(start + inset, end - inset, fall_across(demand, start, end)))
    return steps


def _patches(demand: Demand, edges: list[float], h: float, ratio: float) -> Iterator[Length]:
    """The load's intensity is the slope of the shear."""
    slope = demand.shear.slope
    w = [abs(slope((a + b) / 2, 1)) for a, b in pairwise(edges)]
    # Beside a load that slopes, the greater of its mean and its nearer end. Past the beam's ends there is none.
    before = [0.0, *(max(mean, abs(slope(x, -1))) for mean, x in zip(w, edges[1:], strict=True))]
    after = [*(max(mean, abs(slope(x, 1))) for mean, x in zip(w, edges, strict=False)), 0.0]
    for first in (i for i, mean in enumerate(w) if mean > ratio * before[i]):
        for last in range(first, len(w)):
            if edges[last + 1] - edges[first] > h + _HAIR:
                break
            if min(w[first], w[last]) > ratio * max(before[first], after[last + 1]):
                yield edges[first], edges[last + 1]
                break


def fall_across(demand: Demand, start: float, end: float) -> float:
    """The envelope of shear holds sizes only. Where the shear changes sign, the kink in the moment shows the fall."""
    before, after = demand.shear.at(start, -1), demand.shear.at(end, 1)
    kink = max(abs(curve.slope(start, -1) - curve.slope(end, 1)) for curve in (demand.sagging, demand.hogging))
    return max(abs(before - after), min(before + after, kink))


def sized_by_moment(step: LoadStep, sagging: Curve, shear: Curve) -> LoadStep:
    """Bare sizes of shear hide part of a load where their sign or combination changes. The moment's kink does not.

    The moments are straight between rows, so their kink also holds the spread load on half of each step beside it.
    """
    xs = sagging.xs
    left, right = (
        xs[max(bisect_left(xs, step.start - _HAIR) - 1, 0)],
        xs[min(bisect(xs, step.end + _HAIR), len(xs) - 1)],
    )
    spread = abs(shear.slope(step.start, -1)) * (step.start - left) + abs(shear.slope(step.end, 1)) * (right - step.end)
    kink = sagging.slope(step.start, -1) - sagging.slope(step.end, 1) - spread / 2
    return step._replace(size=max(step.size, min(kink, shear.at(step.start, -1) + shear.at(step.end, 1))))


def even_runs(steps: list[LoadStep], widest: float, evenness: float) -> list[list[LoadStep]]:
    """Runs of steps at most `widest` apart, in which no gap is over `evenness` times the next."""
    runs = [[step] for step in steps[:1]]
    before = 0.0
    for a, b in pairwise(steps):
        gap = b.start - a.start
        if gap > widest + _HAIR:
            runs.append([b])
        elif len(runs[-1]) > 1 and max(gap, before) > evenness * min(gap, before) + _HAIR:
            runs.append([a, b])
        else:
            runs[-1].append(b)
        before = gap
    return runs
