"""Moment strengths that act as demands, and so must not be understated."""

from typing import NamedTuple

from beamcheck.kb.mechanics.section import Layers, Materials, Outline, moment_strength, neutral_axis


class Yielded(NamedTuple):
    """A section whose tension bars have all yielded. `bars` holds the depth, area and stress of each layer."""

    moment: float
    a: float
    compression: float
    # From the compression face to the centre of the stress block.
    arm: float
    bars: list[tuple[float, float, float]]


class Nominal(NamedTuple):
    moment: float
    c: float
    bars: Layers


def doubly_reinforced(As: float, d: float, As_c: float, d_c: float, outline: Outline, materials: Materials) -> Nominal:
    """Mn with the opposite face's bars, where they are in compression."""

    def nominal(*bars: tuple[float, float]) -> Nominal:
        c = neutral_axis(bars, outline, materials, 0.0)
        return Nominal(moment_strength(bars, outline, materials, 0.0, c), c, bars)

    singly = nominal((d, As))
    return singly if singly.c <= d_c or As_c <= 0 else max(singly, nominal((d, As), (d_c, As_c)))


def yielded(tension: Layers, others: Layers, outline: Outline, materials: Materials, Pu: float) -> Yielded:
    """The tension bars stand at the yield stress whatever their strain; the others follow theirs."""
    if not tension:
        return Yielded(0.0, 0.0, 0.0, 0.0, [])
    alone = _balance(tension, (), outline, materials, Pu)
    return max(alone, _balance(tension, others, outline, materials, Pu)) if others else alone


def _balance(tension: Layers, others: Layers, outline: Outline, materials: Materials, Pu: float) -> Yielded:
    stress, beta1, eps_cu, fy, Es = materials[:5]
    bw, overhangs, hf = outline.bw, outline.b - outline.bw, outline.hf
    pull = sum(area for _, area in tension) * fy + Pu
    # A block deeper than the bars would lower the moment, which is the unsafe side for a demand.
    low, high = 0.0, max(tension)[0]
    for _ in range(36):
        a = (low + high) / 2
        stresses = [max(-fy, min(fy, Es * eps_cu * (depth * beta1 / a - 1))) for depth, _ in others]
        push = stress * (bw * a + overhangs * min(a, hf))
        if pull + sum([area * fs for (_, area), fs in zip(others, stresses, strict=True)]) > push:
            low = a
        else:
            high = a
    bars = [(*layer, fy) for layer in tension] + [(*layer, fs) for layer, fs in zip(others, stresses, strict=True)]
    of_block = stress * (bw * a * a + overhangs * min(a, hf) ** 2) / 2
    moment = sum([depth * area * fs for depth, area, fs in bars]) + Pu * outline.centroid - of_block
    return Yielded(moment, a, push, of_block / push, bars)
