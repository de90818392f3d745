"""Strength of a cross-section by strain compatibility. Every coefficient arrives as an argument."""

from collections.abc import Callable
from math import inf, sqrt
from typing import NamedTuple

# (depth from the compression face, area) of each layer of bars.
Layers = tuple[tuple[float, float], ...]


class Materials(NamedTuple):
    block_stress: float
    beta1: float
    eps_cu: float
    fy: float
    Es: float
    # Only for showing the work; zero if it is not known.
    fc: float = 0.0

    def __str__(self) -> str:
        return f"stress block {self.block_stress:.4g} over {self.beta1:.3g} c, steel yielding at {self.fy:.5g}"


class Outline(NamedTuple):
    """A web, with a flange `b` wide and `hf` thick on its compression side."""

    bw: float
    b: float
    hf: float
    centroid: float

    def __str__(self) -> str:
        flange = f", flange {self.b:.5g} by {self.hf:.4g}" if self.b > self.bw else ""
        return f"web {self.bw:.5g} wide{flange}"


def neutral_axis(layers: Layers, outline: Outline, materials: Materials, tension: float) -> float:
    """Depth c at which the section balances an axial tension; zero if the bars cannot carry it."""
    stress, beta1, _, fy, *_ = materials
    push = sum([area for _, area in layers]) * fy - tension
    if push <= 0 or not layers:
        return 0.0
    c = _block_depth(push / stress, outline) / beta1
    if all_yield(layers, materials, c):
        return c

    def excess(c: float) -> float:
        pull = sum([bar_force(depth, area, c, materials) for depth, area in layers])
        return pull - tension - stress * block(beta1 * c, outline)[0]

    deepest = max(layers)[0]
    return _zero_of(excess, 0.0, push, deepest, at_end) if (at_end := excess(deepest)) < 0 else deepest


def _zero_of(f: Callable[[float], float], a: float, at_a: float, b: float, at_b: float) -> float:
    """Between two points of opposite sign, by the Illinois form of false position."""
    while at_b and abs(b - a) > 1e-13 * b:
        x = b - at_b * (b - a) / (at_b - at_a)
        if not min(a, b) < x < max(a, b):
            return min(max(x, min(a, b)), max(a, b))
        at_x = f(x)
        a, at_a = (b, at_b) if at_x * at_b < 0 else (a, at_a / 2)
        b, at_b = x, at_x
    return b


def all_yield(layers: Layers, materials: Materials, c: float) -> bool:
    """Whether every layer yields in tension, with the neutral axis at c."""
    return materials.eps_cu * (min(layers)[0] - c) >= c * materials.fy / materials.Es


def moment_strength(layers: Layers, outline: Outline, materials: Materials, tension: float, c: float) -> float:
    """Moment about the gross centroid, where the axial force acts, with the neutral axis at c."""
    if c <= 0:
        return 0.0
    moment = -materials.block_stress * block(materials.beta1 * c, outline)[1] - tension * outline.centroid
    for depth, area in layers:
        moment += bar_force(depth, area, c, materials) * depth
    return max(moment, 0.0)


def steel_required(moment: float, d: float, outline: Outline, materials: Materials) -> float:
    """Area of yielding tension steel at depth d that gives this nominal moment; inf if none can."""
    stress = materials.block_stress
    width, overhangs = outline.b, 0.0
    if moment > stress * outline.b * outline.hf * (d - outline.hf / 2):
        width, overhangs = outline.bw, (outline.b - outline.bw) * outline.hf
    root = d * d - 2 * (moment / stress - overhangs * (d - outline.hf / 2)) / width
    if root < 0:
        return inf
    return max(0.0, (overhangs + width * (d - sqrt(root))) * stress / materials.fy)


def _block_depth(area: float, outline: Outline) -> float:
    if area <= outline.b * outline.hf:
        return area / outline.b
    return (area - (outline.b - outline.bw) * outline.hf) / outline.bw


def block(a: float, outline: Outline) -> tuple[float, float]:
    """Area of the concrete within depth a, and its first moment about the compression face."""
    flange = min(a, outline.hf)
    web, overhangs = outline.bw * a, (outline.b - outline.bw) * flange
    return web + overhangs, (web * a + overhangs * flange) / 2


def bar_force(depth: float, area: float, c: float, materials: Materials) -> float:
    """Tension positive. A bar inside the stress block gives back the concrete that it displaces."""
    stress, beta1, eps_cu, fy, Es, _ = materials
    fs = max(-fy, min(fy, Es * eps_cu * (depth - c) / c))
    # The block's edge crosses a bar gradually, which keeps equilibrium continuous in c.
    covered = max(0.0, min(1.0, 0.5 + (beta1 * c - depth) / (0.25 * depth)))
    return area * (fs + covered * stress)
