"""Which longitudinal bars count at a section, and how they sit in it."""

from collections.abc import Iterable, Sequence
from math import inf, isfinite
from typing import Any, NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds, greatest, least
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Group, Layout, Number, Span, equivalent_diameter

Pair = tuple[Group, Group]
# Past this many groups in a section, those at one depth are summed.
_MOST_LAYERS_APART = 8


class Row(NamedTuple):
    """The bars of one layer, spread evenly between the stirrup legs. A bundle, or two bars in contact, count as one."""

    groups: list[Group]
    n: int
    clear_gap: Number
    side_cover: Number
    # The width that the steel itself takes up.
    width: float


class Stacked(Group):
    """Stands in for a group along a stacked lap. It is equal to that group, but lies farther from its face."""

    __slots__ = ("real", "shift")

    def __init__(self, real: Group, shift: float) -> None:
        self.real, self.shift = real, shift

    def __getattr__(self, name: str) -> Any:
        setattr(self, name, value := getattr(self.real, name))
        return value

    def __eq__(self, other: object) -> bool:
        return self.real is getattr(other, "real", other)

    def __hash__(self) -> int:
        return hash(self.real)

    def depth(self, span: Span) -> Number:
        return self.real.depth(span) - self.shift


class Steel:
    """The bars of a beam once its laps are known, so that lapped bars count once."""

    def __init__(
        self, layout: Layout, laps: Iterable[Pair], forces: Forces | None = None, contacts: Iterable[Pair] = ()
    ) -> None:
        self.layout, self.forces = layout, forces
        self._lapped = set(laps)
        self.laps = sorted(self._lapped, key=lambda pair: (pair[0].index, pair[1].index))
        # Overlaps that pass no force: the group that is idle there, and the one that it is wired to.
        self.contacts = list(contacts)
        # The laps and contacts that fit the web only with one bar above the other.
        self.stacked: list[Pair] = []
        # Several rules ask for the same bar at the same section, or for the same lap.
        self.anchorages: dict[object, Subject] = {}
        self.lap_subjects: dict[Pair, Subject] = {}
        self._counted: dict[tuple[object, ...], list[Group]] = {}
        self._stand_ins: dict[tuple[Group, float], Stacked] = {}

    def __str__(self) -> str:
        return f"{len(self.layout.groups)} bar groups with {len(self.laps)} laps"

    def at(self, span: Span, face: str, x: float, side: int = 0) -> list[Group]:
        """The groups that count at x, or just to one side of it."""
        x += side * 4 * HAIR
        present = [g for g in span.groups[face] if g.start - HAIR <= x <= g.end + HAIR]
        if not (self.laps or self.stacked):
            return present
        key = (len(self.stacked), *present)
        if key not in self._counted:
            counted = self.once(present)
            self._counted[key] = self._moved_inward(counted, present) if self.stacked else counted
        return self._counted[key]

    def once(self, groups: list[Group]) -> list[Group]:
        """Of two sets of bars that are lapped to each other, keep the larger."""
        pairs = _among(self.laps, groups)
        while pairs:
            joined = _joined(pairs) if len(pairs) > 1 else pairs
            left, right = ({pair[i] for pair in joined} for i in (0, 1))
            lesser = min(right, left, key=_rank)
            groups = [g for g in groups if g not in lesser]
            pairs = _among(pairs, groups)
        return groups

    def row(self, group: Group, span: Span, present: list[Group], x: float | None = None) -> Row:
        """The layer that holds this group, among the groups present. Bars that are lapped at x touch no others."""
        if group not in present:
            partners = {g for pair in self.laps if group in pair for g in pair}
            present = [group, *(g for g in present if g not in partners)]
        groups = beside(group, span, present)
        for idle, other in _among(self.stacked, groups) if self.stacked else ():
            above = other if idle == group else idle
            groups = [g for g in groups if g != above]
        if x is None or not self.contacts:
            return self.spread(span, groups, self.contacts)
        lapped = {g for pair in self.laps if pair[0].covers(x) and pair[1].covers(x) for g in pair}
        return self.spread(span, groups, [pair for pair in self.contacts if lapped.isdisjoint(pair)])

    def spread(self, span: Span, groups: list[Group], touching: Sequence[Pair] = ()) -> Row:
        """These groups in one layer, with the bars of each touching pair side by side."""
        n, width = _places(groups)
        spare_bars = {g: g.bar.count for g in groups if not g.bundled} if touching else {}
        for a, b in _among(touching, spare_bars) if touching else ():
            paired = min(spare_bars[a], spare_bars[b])
            n, spare_bars[a], spare_bars[b] = n - paired, spare_bars[a] - paired, spare_bars[b] - paired
        section, side_cover = span.section, span.covers["side"] + self.layout.stirrup_db
        if groups[0].in_flange:
            overall = max(g.bar.spread or 0.0 for g in groups)
            outside = greatest(((section.bf or 0.0) - overall) / 2, side_cover)
            return Row(groups, n, (overall - section.bw - width) / n, outside, width)
        if n == 1:
            return Row(groups, n, inf, (section.bw - width) / 2, width)
        return Row(groups, n, (section.bw - 2 * side_cover - width) / (n - 1), side_cover, width)

    def side_by_side(self, group: Group, span: Span, x: float) -> Row:
        """The layer at x with both bars of every lap in it."""
        groups = beside(group, span, [g for g in span.groups[group.face] if g.covers(x)])
        return self.spread(span, groups, [*self.laps, *self.contacts])

    def stack_what_does_not_fit(self, least_gap: float) -> "Steel":
        for pair in [*self.laps, *self.contacts]:
            a, b = pair
            if not (min(pair, key=lambda g: g.end).cut_given(1) and max(pair, key=lambda g: g.start).cut_given(-1)):
                continue
            start, end = max(a.start, b.start) + 4 * HAIR, min(a.end, b.end) - 4 * HAIR
            for x in (start, (start + end) / 2, end) if start < end and b not in a.coupled_to.values() else ():
                row = self.side_by_side(a, self.layout.span_at(x, 1), x)
                if b in row.groups and bounds(row.clear_gap)[1] < max(least_gap, *(g.de for g in row.groups)) - HAIR:
                    self.stacked.append(pair)
                    break
        return self

    def most(self, span: Span, face: str, stretches: Iterable[tuple[float, float]]) -> tuple[Number, list[Group]]:
        """The most steel on a face along these stretches, and its groups."""
        middles = []
        for start, end in stretches:
            points = breaks(span, (face,), start, end)
            middles += [(a + b) / 2 for a, b in zip(points, points[1:], strict=False)]
        present = [self.at(span, face, x) for x in middles]
        groups = max(present, key=area_of, default=[])
        sure = max((self._sure_area(each, span) for each in present), default=0.0)
        if sure >= area_of(groups):
            return area_of(groups), groups
        missing = [name for g in groups if g.bar.not_given for name in g.missing_cut().missing]
        return Unknown(missing or ["loads or envelope"], sure, area_of(groups)), groups

    def _sure_area(self, groups: list[Group], span: Span) -> float:
        """Less the bars that may stop short of one another, and with no forces those that may be lapped."""
        alike = max(_by_place(groups, span), key=area_of)
        sure = [g for g in groups if not g.bar.not_given or g in alike]
        return area_of(sure if self.forces else Steel(self.layout, self.contacts).once(sure))

    def d(self, span: Span, face: str, groups: Sequence[Group]) -> Number:
        """Depth to the centroid of these bars. With none, that of the shallowest bars that could stand in."""
        if len(groups) == 1:
            return groups[0].depth(span)
        if groups:
            return sum([g.area * g.depth(span) for g in groups]) / area_of(groups)
        others = span.groups[face] or [g for g in self.layout.on_face[face] or self.layout.groups if not g.home]
        if not others:
            return span.section.h - span.covers[face] - self.layout.stirrup_db
        return least(*(g.depth(span) for g in others))

    def _moved_inward(self, counted: list[Group], present: list[Group]) -> list[Group]:
        """Stacking moves the lapped bars, and every layer behind them, by one diameter."""
        shifts: dict[Group, float] = {}
        by_layer: dict[int, float] = {}
        for pair in _among(self.stacked, present):
            shift, layer = (pair[0].db + pair[1].db) / 2, pair[0].bar.layer
            by_layer[layer] = max(by_layer.get(layer, 0.0), shift)
            for group in pair if pair in self._lapped else pair[:1]:
                shifts[group] = max(shifts.get(group, 0.0), shift)
        for layer, shift in by_layer.items():
            shifts |= {g: max(shifts.get(g, 0.0), shift) for g in counted if g.bar.layer > layer}
        self._stand_ins |= {key: Stacked(*key) for key in shifts.items() if key not in self._stand_ins}
        return [self._stand_ins[g, shifts[g]] if g in shifts else g for g in counted]


def without_forces(memory: Memory, low: float = -inf, high: float = inf) -> Unknown:
    """A value that waits for the loads."""
    return Unknown(getattr(memory.root.loads, "missing", ["loads"]), low, high)


def _by_place(groups: Iterable[Group], span: Span) -> list[list[Group]]:
    """Bars of unknown length that surely stand together: at the left face, at midspan, or at the right face."""
    unsure = [g for g in groups if g.bar.not_given]
    if len(unsure) < 2:
        return [unsure]
    left, right = ([g for g in unsure if g.covers(x)] for x in span.clear)
    # Bars from the root of a cantilever may stop anywhere along it.
    rooted = left if span.right is None else right if span.left is None else []
    middle = [g for g in unsure if g.covers(sum(span.clear) / 2) and g not in rooted]
    return [left, middle, right, [g for g in unsure if g not in (*left, *middle, *right)]]


def may_not_meet(groups: list[Group], span: Span) -> Unknown | None:
    """The missing cut length, if some of these bars come from a support and others from the span by unknown lengths."""
    unsure = [g for g in groups if g.bar.not_given]
    return None if unsure in _by_place(unsure, span) else unsure[0].missing_cut()


def beside(group: Group, span: Span, present: list[Group]) -> list[Group]:
    if group.bar.depth is None and group.home is None and not [g for g in present if g.bar.depth is not None]:
        layer, in_web = group.bar.layer, group.bar.spread is None
        return [g for g in present if g.bar.layer == layer and (g.bar.spread is None) == in_web]
    return [g for g in present if g == group or _share_a_layer(g, group, span)]


def bundle_among(group: Group, groups: Sequence[Group]) -> tuple[int, float]:
    """The number of bars in this group's bundles, and their equivalent diameter, among these groups."""
    members = [g for g in group.bundled if g == group or g in groups]
    return (sum([g.bar.bundle for g in members]), equivalent_diameter(members)) if members else (1, group.db)


def _places(groups: list[Group]) -> tuple[int, float]:
    """How many bars or bundles these groups make, and the sum of their diameters."""
    n, width = 0, 0.0
    for group in groups:
        members = [g for g in group.bundled if g in groups] if group.bundled else None
        if members is None:
            n, width = n + group.bar.count, width + group.bar.count * group.db
        elif group == members[0]:
            for place in range(max(g.bar.count // g.bar.bundle for g in members)):
                n += 1
                width += equivalent_diameter([g for g in members if place < g.bar.count // g.bar.bundle])
    return n, width


def _among(pairs: Iterable[Pair], groups: Iterable[Group]) -> list[Pair]:
    present = set(groups)
    return [pair for pair in pairs if pair[0] in present and pair[1] in present]


def area_of(groups: Iterable[Group]) -> float:
    area = 0.0
    for group in groups:
        area += group.area
    return area


def layers_of(span: Span, tension: Sequence[Group], compression: Sequence[Group] = ()) -> Number:
    """(depth, area) of each group, for strain compatibility; bounded by two such lists if a depth is open."""
    layers = [(g.depth(span), g.area) for g in tension]
    layers += [(span.section.h - g.depth(span), g.area) for g in compression]
    unknown = [depth for depth, _ in layers if isinstance(depth, Unknown)]
    if not unknown:
        return tuple(layers) if len(layers) <= _MOST_LAYERS_APART else _merged(layers)
    missing = {name for depth in unknown for name in depth.missing}
    if not all(isfinite(depth.low) and isfinite(depth.high) for depth in unknown):
        return Unknown(missing)

    def bound(pulled: str, pushed: str) -> Number:
        return tuple(
            (getattr(depth, pulled if i < len(tension) else pushed, depth), area)
            for i, (depth, area) in enumerate(layers)
        )

    return Unknown(missing, bound("low", "high"), bound("high", "low"))


def _merged(layers: list[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
    areas: dict[float, float] = {}
    for depth, area in layers:
        areas[depth] = areas.get(depth, 0.0) + area
    return tuple(areas.items())


def breaks(span: Span, faces: Iterable[str], start: float, end: float, more: Iterable[float] = ()) -> list[float]:
    """start, end and every bar end between them, in order."""
    points, ends = [start], [*more]
    for face in faces:
        for group in span.groups[face]:
            ends += group.start, group.end
    for x in sorted(ends):
        if points[-1] + HAIR < x < end - HAIR:
            points.append(x)
    return [*points, end]


def _rank(side: set[Group]) -> tuple[float, ...]:
    """By area; ties are broken by what does not depend on which way the beam is drawn."""
    return round(area_of(side), 6), -max(g.db for g in side), min(g.index for g in side)


def _joined(pairs: list[tuple[Group, Group]]) -> list[tuple[Group, Group]]:
    """The first pair, with the others that make one splice with it."""
    meeting: dict[tuple[int, Group], list[Pair]] = {}
    for pair in pairs:
        for side in enumerate(pair):
            meeting.setdefault(side, []).append(pair)
    joined = [pairs[0]]
    for pair in joined:
        for side in enumerate(pair):
            joined += meeting.pop(side, ())
    return joined


def _share_a_layer(a: Group, b: Group, span: Span) -> bool:
    if a.in_flange != b.in_flange:
        return False
    if a.bar.depth is None and b.bar.depth is None and not (a.off_level(span) or b.off_level(span)):
        return a.bar.layer == b.bar.layer
    apart = abs(Group.depth(a, span) - Group.depth(b, span))
    # Where the depth is open, sharing a layer is the safe side: it gives the closer spacing.
    return bool(getattr(apart, "low", apart) < (a.db + b.db) / 2)
