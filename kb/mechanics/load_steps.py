"""Where the shear falls suddenly: under point loads, short intense loads, and the nodes of a meshed slab."""

from collections.abc import Iterator
from itertools import pairwise

from beamcheck.kb.mechanics.envelope import Demand, LoadStep
from beamcheck.kb.model import Beam

_HAIR = 1e-6


def steps_under_loads(beam: Beam, demand: Demand, h: float, ratio: float) -> list[LoadStep]:
    """From an analysis: each point load, and each load no longer than h that is `ratio` times those beside it."""
    places = [(x, x) for x in demand.jumps]
    edges = {x for load in beam.loads or () for x in (load.start, load.end) if x is not None}
    if edges:
        places += _patches(demand, sorted(edges | set(beam.extent)), h, ratio)
    steps = []
    for start, end in sorted(places):
        # Just inside its ends, so that a load that starts at a section does not count as reaching past it.
        inset = (end - start) / 100
        steps.append(LoadStep(start + inset, end - inset, fall_across(demand, start, end)))
    return steps


def _patches(demand: Demand, edges: list[float], h: float, ratio: float) -> Iterator[tuple[float, float]]:
    """The load's intensity is the slope of the shear."""
    w = [0.0, *(abs(demand.shear.slope((a + b) / 2, 1)) for a, b in pairwise(edges)), 0.0]
    for first in range(1, len(edges)):
        if w[first] <= ratio * w[first - 1]:
            continue
        for last in range(first, len(edges)):
            if edges[last] - edges[first - 1] > h + _HAIR:
                break
            if min(w[first], w[last]) > ratio * max(w[first - 1], w[last + 1]):
                yield edges[first - 1], edges[last]
                break


def fall_across(demand: Demand, start: float, end: float) -> float:
    """The envelope of shear holds sizes only. Where the shear changes sign, the kink in the moment shows the fall."""
    before, after = demand.shear.at(start, -1), demand.shear.at(end, 1)
    kink = max(abs(curve.slope(start, -1) - curve.slope(end, 1)) for curve in (demand.sagging, demand.hogging))
    return max(abs(before - after), min(before + after, kink))


def steps_in_rows(demand: Demand, signed: bool) -> list[LoadStep]:
    """From given rows. Bare sizes of shear hide a change of sign, which a peak in the moment gives away."""

    def at_peak(step: LoadStep) -> bool:
        return demand.sagging.slope(step.start, -1) > 0 > demand.sagging.slope(step.end, 1)

    return [
        step._replace(size=max(step.size, fall_across(demand, step.start, step.end)))
        if not signed and step.size and at_peak(step)
        else step
        for step in demand.falls
    ]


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
