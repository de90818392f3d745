"""Which longitudinal bars count at a section, and how they sit in it."""

from collections.abc import Iterable, Sequence
from math import inf, isfinite
from typing import NamedTuple

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.values import Unknown, least
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Number, Span


class Row(NamedTuple):
    """The bars of one layer, spread evenly between the stirrup legs."""

    groups: list[Group]
    n: int
    clear_gap: Number
    side_cover: Number


class Steel:
    """The bars of a beam once its laps are known, so that lapped bars count once."""

    def __init__(self, layout: Layout, laps: Iterable[tuple[Group, Group]]) -> None:
        self.layout = layout
        self.laps = sorted(set(laps), key=lambda pair: (pair[0].index, pair[1].index))
        # Several rules ask for the same bar at the same section.
        self.anchorages: dict[object, Subject] = {}

    def __str__(self) -> str:
        return f"{len(self.layout.groups)} bar groups with {len(self.laps)} laps"

    def at(self, span: Span, face: str, x: float, side: int = 0) -> list[Group]:
        """The groups that count at x, or just to one side of it."""
        x += side * 4 * HAIR
        present = [g for g in span.groups[face] if g.start - HAIR <= x <= g.end + HAIR]
        return self.once(present) if self.laps else present

    def once(self, groups: list[Group]) -> list[Group]:
        """Of two sets of bars that are lapped to each other, keep the larger."""
        pairs = [pair for pair in self.laps if pair[0] in groups and pair[1] in groups]
        while pairs:
            joined = _joined(pairs)
            left, right = ({pair[i] for pair in joined} for i in (0, 1))
            lesser = min(right, left, key=_rank)
            groups = [g for g in groups if g not in lesser]
            pairs = [pair for pair in pairs if pair[0] in groups and pair[1] in groups]
        return groups

    def row(self, group: Group, span: Span, present: list[Group]) -> Row:
        """The layer that holds this group, among the groups present."""
        if group not in present:
            partners = {g for pair in self.laps if group in pair for g in pair}
            present = [group, *(g for g in present if g not in partners)]
        groups = [g for g in present if g is group or _side_by_side(g, group, span)]
        n = sum(g.bar.count for g in groups)
        if n == 1:
            return Row(groups, n, inf, (span.section.bw - group.db) / 2)
        side_cover = span.cover + self.layout.stirrup_db
        spare = span.section.bw - 2 * side_cover - sum(g.bar.count * g.db for g in groups)
        return Row(groups, n, spare / (n - 1), side_cover)

    def d(self, span: Span, face: str, groups: Sequence[Group]) -> Number:
        """Depth to the centroid of these bars. With none, that of the shallowest bars that could stand in."""
        if len(groups) == 1:
            return groups[0].depth(span)
        if groups:
            return sum(g.area * g.depth(span) for g in groups) / area_of(groups)
        others = span.groups[face] or self.layout.on_face[face] or self.layout.groups
        if not others:
            return span.section.h - span.cover - self.layout.stirrup_db
        return least(*(g.depth(span) for g in others))


def area_of(groups: Iterable[Group]) -> float:
    return sum([g.area for g in groups], 0.0)


def layers_of(span: Span, tension: Sequence[Group], compression: Sequence[Group] = ()) -> Number:
    """(depth, area) of each group, for strain compatibility; bounded by two such lists if a depth is open."""
    layers = [(g.depth(span), g.area) for g in tension]
    layers += [(span.section.h - g.depth(span), g.area) for g in compression]
    unknown = [depth for depth, _ in layers if isinstance(depth, Unknown)]
    if not unknown:
        return tuple(layers)
    missing = {name for depth in unknown for name in depth.missing}
    if not all(isfinite(depth.low) and isfinite(depth.high) for depth in unknown):
        return Unknown(missing)

    def bound(pulled: str, pushed: str) -> Number:
        return tuple(
            (getattr(depth, pulled if i < len(tension) else pushed, depth), area)
            for i, (depth, area) in enumerate(layers)
        )

    return Unknown(missing, bound("low", "high"), bound("high", "low"))


def breaks(span: Span, faces: Iterable[str], start: float, end: float, more: Iterable[float] = ()) -> list[float]:
    """start, end and every bar end between them, in order."""
    points = [start]
    for x in sorted([*more, *(x for face in faces for g in span.groups[face] for x in (g.start, g.end))]):
        if points[-1] + HAIR < x < end - HAIR:
            points.append(x)
    return [*points, end]


def _rank(side: set[Group]) -> tuple[float, ...]:
    """By area; ties are broken by what does not depend on which way the beam is drawn."""
    return round(area_of(side), 6), -max(g.db for g in side), min(g.index for g in side)


def _joined(pairs: list[tuple[Group, Group]]) -> list[tuple[Group, Group]]:
    """The first pair, with the others that make one splice with it."""
    joined = [pairs[0]]
    for pair in joined:
        joined += [p for p in pairs if p not in joined and (p[0] is pair[0] or p[1] is pair[1])]
    return joined


def _side_by_side(a: Group, b: Group, span: Span) -> bool:
    if a.bar.depth is None and b.bar.depth is None:
        return a.bar.layer == b.bar.layer
    apart = abs(a.depth(span) - b.depth(span))
    # Where the depth is open, sharing a layer is the safe side: it gives the closer spacing.
    return bool(getattr(apart, "low", apart) < (a.db + b.db) / 2)
