"""Strength of a rectangular web in bending about both axes, by strain compatibility with an inclined neutral axis."""

from math import atan2, cos, hypot, inf, pi, sin
from typing import NamedTuple

from beamcheck.kb.mechanics.section import Materials

Point = tuple[float, float]


class Web(NamedTuple):
    """`centroid` is the depth from the top at which the axial force acts. The bars are symmetric across the width."""

    bw: float
    h: float
    centroid: float
    # (distance across from the middle of the web, depth from the top, area) of each bar.
    bars: tuple[tuple[float, float, float], ...]

    def __str__(self) -> str:
        return f"web {self.bw:.5g} by {self.h:.5g} with {len(self.bars)} bars"


class Failure(NamedTuple):
    """The state in which the concrete crushes. M3 is sagging positive."""

    angle: float
    c: float
    M3: float
    M2: float
    strain: float
    push: float = 0.0

    @property
    def moment(self) -> float:
        return hypot(self.M3, self.M2)

    def __str__(self) -> str:
        return f"neutral axis tilted {self.angle * 180 / pi:.3g}°"


NO_STRENGTH = Failure(0.0, 0.0, 0.0, 0.0, inf)


def failure_toward(web: Web, materials: Materials, tension: float, M3: float, M2: float) -> Failure:
    """The failure whose two moments are in the ratio of these. Bars count only in tension."""
    if sum(area for _, _, area in web.bars) * materials.fy <= tension:
        return NO_STRENGTH
    low, high = (_balanced(web, materials, tension, angle) for angle in (0.0, pi))
    if low.M3 <= 0 or high.M3 >= 0:
        # The section cannot carry the tension without the help of a moment.
        return NO_STRENGTH
    aim = atan2(abs(M2), M3)
    for _ in range(16):
        middle = _balanced(web, materials, tension, (low.angle + high.angle) / 2)
        low, high = (middle, high) if atan2(abs(middle.M2), middle.M3) < aim else (low, middle)
    return min(low, high, key=lambda failure: failure.moment)


def _balanced(web: Web, materials: Materials, tension: float, angle: float) -> Failure:
    """With the neutral axis turned this far from level; at zero the top is in compression."""
    stress, beta1, eps_cu, fy, Es, _ = materials
    across, down = -sin(angle), cos(angle)
    half = web.bw / 2
    corners = [(-half, 0.0), (half, 0.0), (half, web.h), (-half, web.h)]
    levels = [u * across + v * down for u, v in corners]
    outermost = min(levels)
    depths = [u * across + v * down - outermost for u, v, _ in web.bars]
    low, high = 0.0, max(depths)
    for _ in range(26):
        c = (low + high) / 2
        pulls = [bar[2] * max(0.0, min(fy, Es * eps_cu * (d - c) / c)) for bar, d in zip(web.bars, depths, strict=True)]
        area, u, v = _centroid(_clipped(corners, levels, outermost + beta1 * c))
        low, high = (c, high) if sum(pulls) - tension > stress * area else (low, c)
    push = stress * area
    M3 = sum(pull * (bar[1] - web.centroid) for pull, bar in zip(pulls, web.bars, strict=True))
    M2 = sum(pull * bar[0] for pull, bar in zip(pulls, web.bars, strict=True))
    return Failure(angle, c, M3 - push * (v - web.centroid), push * u - M2, eps_cu * (max(depths) - c) / c, push)


def _clipped(corners: list[Point], levels: list[float], limit: float) -> list[Point]:
    """The part of a polygon whose level is below the limit."""
    kept = []
    for i, (point, level) in enumerate(zip(corners, levels, strict=True)):
        before, level_before = corners[i - 1], levels[i - 1]
        if (level_before < limit) != (level < limit):
            t = (limit - level_before) / (level - level_before)
            kept.append((before[0] + t * (point[0] - before[0]), before[1] + t * (point[1] - before[1])))
        if level < limit:
            kept.append(point)
    return kept


def _centroid(polygon: list[Point]) -> tuple[float, float, float]:
    """The area of a polygon, and where its centroid is."""
    twice = u = v = 0.0
    for i, (u1, v1) in enumerate(polygon):
        u0, v0 = polygon[i - 1]
        cross = u0 * v1 - u1 * v0
        twice, u, v = twice + cross, u + (u0 + u1) * cross, v + (v0 + v1) * cross
    return (twice / 2, u / (3 * twice), v / (3 * twice)) if twice else (0.0, 0.0, 0.0)
