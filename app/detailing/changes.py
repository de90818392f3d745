"""Kinds of change to a beam, each in growing sizes."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from math import ceil
from typing import Any, NamedTuple

from beamcheck.detailing import edits
from beamcheck.detailing.edits import changed, tip
from beamcheck.detailing.practice import PRACTICE, down, number, series_of, up
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.amounts import position
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.layout import Group, Span
from beamcheck.kb.model import BarSize, Beam, SideBars
from beamcheck.kb.model.supports import Ties

_MOST_BARS_ADDED, _MOST_HANGERS, MOST_SECTION_STEPS = 8, 60, 40


class Remedy(NamedTuple):
    """One kind of change in growing sizes: `make(n)` gives the changed beam and its wording, for n up to `steps`."""

    touches: str
    steps: int
    make: Callable[[int], tuple[Beam, str]]
    guess: int = 1


class Changes:
    """Builds the changes that could be made round one finding."""

    def __init__(self, audit: BeamAudit, finding: Finding, beam: Beam | None = None, whole_zones: bool = False) -> None:
        """`beam` is the audited one with other changes made. A schedule can change only `whole_zones` of stirrups."""
        self.beam, self.units, self.finding = beam or audit.beam, audit.units, finding
        self.forces, self.whole_zones = audit.forces, whole_zones
        self.practice = PRACTICE[audit.units]
        self.subject = audit.subject(finding)
        self.place = self.subject._place
        self.layout = self.place.layout
        self.x: float = finding.x or 0.0
        self.span: Span = self.place.span or self.layout.span_at(self.x, 1)
        measured = finding.demand is not None and finding.capacity is not None and finding.unit == self.practice.unit
        self.shortfall = (finding.demand or 0.0) - (finding.capacity or 0.0) if measured else 0.0

    def at(self, x: float) -> str:
        return position(x, self.units)

    def extension(self, groups: Sequence[Group], direction: int) -> Remedy:
        """The bar that stops soonest is extended, and takes the others along once it reaches them."""
        step, limit = self.practice.extension, edits.farthest(self.beam, direction)
        base = min((g.tip(direction) for g in groups), key=lambda x: x * direction, default=limit)

        def make(n: int) -> tuple[Beam, str]:
            x = base + direction * min(n * step, (limit - base) * direction)
            beam, parts = self.beam, []
            for group in (g for g in groups if (x - g.tip(direction)) * direction > 0):
                beam = edits.with_tip(beam, group.index, direction, x)
                parts.append(f"{group.bar.mark} by {number(abs(x - group.tip(direction)))} {self.practice.unit}")
            return beam, f"extend {' and '.join(parts)} to the {'right' if direction > 0 else 'left'}"

        return Remedy("bars", ceil((limit - base) * direction / step - 1e-6), make, ceil(self.shortfall / step - 1e-6))

    def hooks(self, groups: Sequence[Group], direction: int) -> Iterator[Remedy]:
        """A hook alone; then with the bar run as far as it goes; then with ties round it."""
        groups = [
            g
            for g in groups
            if self.layout.seat_at(g.tip(direction)) or self.layout.past_the_spans(g.tip(direction), direction)
        ]
        bars, words = list(self.beam.bars or ()), []
        side = "right" if direction > 0 else "left"
        if straight := [g for g in groups if not edits.has_hook(g.bar, direction)]:
            for group in straight:
                bars[group.index] = edits.hooked(group.bar, direction)
            words.append(f"add a 90° hook to the {side} end of {' and '.join(g.bar.mark for g in straight)}")
            yield once("bars", changed(self.beam, bars=list(bars)), words[0])
        if not groups:
            return
        limit = edits.farthest(self.beam, direction)
        if all(self.layout.past_the_spans(g.tip(direction), direction) for g in groups) and any(
            (limit - g.tip(direction)) * direction > 0 for g in groups
        ):
            for group in groups:
                bars[group.index] = changed(bars[group.index], **{"end" if direction > 0 else "start": limit})
            words.append(f"run {' and '.join(g.bar.mark for g in groups)} to x = {self.at(limit)}")
            yield once("bars", changed(self.beam, bars=list(bars)), ", and ".join(words))
        if seat := self.layout.seat_at(tip(bars[groups[0].index], direction)):
            size = edits.usual_stirrup(self.beam, self.units)
            layouts = [
                (max(2, int(seat.support.width / s)), s) for s in self.practice.spacings if s <= seat.support.width / 2
            ]

            def tied(ties: tuple[int, float]) -> Beam:
                made = Ties.model_construct(size=size, legs=2, count=ties[0], spacing=ties[1])
                return edits.with_item(changed(self.beam, bars=bars), "supports", seat.index, ties=made)

            def wording(ties: tuple[int, float]) -> str:
                return ", and ".join(
                    [
                        *words,
                        f"enclose the hooks in {ties[0]} {size} ties at {number(ties[1])} in {seat.support.id}",
                    ]
                )

            yield ladder("ties", layouts, tied, wording)

    def stirrups(self, start: float, end: float) -> Iterator[Remedy]:
        """Closer stirrups over a length; then with more legs; then thicker."""
        if self.beam.stirrups is None or min(end, self.span.clear[1]) - max(start, self.span.clear[0]) < 0.1:
            return
        start, end = self._worth_setting_out(start, end)
        here = [zone for zone in self.beam.stirrups if zone.start < end and zone.end > start]
        size = max((zone.size for zone in here), key=lambda s: s.db, default=edits.usual_stirrup(self.beam, self.units))
        legs = max((zone.legs for zone in here), default=2)
        widest = min((zone.spacing for zone in here), default=self.practice.spacings[0])
        spacings = list(dict.fromkeys([widest, *(s for s in self.practice.spacings if s < widest)]))
        thicker = [other for other in series_of(size, self.units) if other.db > size.db][:1]

        def closer(size: BarSize, legs: int) -> Remedy:
            name = f"{size}" if legs == 2 else f"{legs}-leg {size}"
            remedy = ladder(
                "stirrups",
                spacings,
                lambda s: edits.with_zone(self.beam, edits.stirrup_zone(start, end, size, legs, s)),
                lambda s: (
                    f"{name} at {number(s)} from {self.at(start)} to {self.at(end)}"
                    + ("" if all(z.shape == "closed" and z.hook == 135 for z in here) else ", closed, with 135° hooks")
                ),
            )
            allowed = self.finding.capacity if self.finding.demand == widest else None
            return remedy._replace(guess=1 + sum(s > allowed for s in spacings)) if allowed else remedy

        for option in ((size, legs), (size, legs + 1), (size, legs + 2), *((other, legs) for other in thicker)):
            yield closer(*option)

    def _worth_setting_out(self, start: float, end: float) -> tuple[float, float]:
        """A length that is no sliver, and leaves none of the zones that it cuts into."""
        step, shortest, (low, high) = self.practice.zone_end, self.practice.shortest_zone, self.span.clear
        within = [
            zone for zone in self.beam.stirrups or () if zone.start < end - step / 2 and zone.end > start + step / 2
        ]
        if self.whole_zones and within:
            return min(zone.start for zone in within), max(zone.end for zone in within)
        start, end = max(down(start, step), low), min(up(end, step), high)
        if end - start < shortest:
            # Shear grows toward the support, so that is the way to go on.
            start = max(end - shortest, low) if start - low < high - end else min(start, max(high - shortest, low))
            end = min(start + shortest, high)
        for zone in self.beam.stirrups or ():
            if zone.start < start < zone.end and start - zone.start < shortest:
                start = zone.start
            if zone.start < end < zone.end and zone.end - end < shortest:
                end = zone.end
        return start, end

    def is_carrier(self, group: Group) -> bool:
        """Lighter than the main bars of its face, and at none of that face's peaks of moment."""
        peaks = self.forces.peaks(group.face) if self.forces else []
        lighter = group.db < max(g.db for g in self.layout.on_face[group.face])
        return lighter and not any(group.covers(x) for x, _ in peaks)

    def from_face(self, x: float, inward: int) -> tuple[float, float]:
        start, end = sorted((x, x + inward * 2 * self.span.section.h))
        return start, end

    def more_bars(
        self, face: str, x: float | None, over: tuple[float, float] | None = None, among: Sequence[Group] = ()
    ) -> Iterator[Remedy]:
        """More bars in a group that is there, the shortest first; then a new group."""
        start, end = over or self.span.clear
        present = among or [
            g
            for g in self.layout.on_face[face]
            if (
                g.covers(x)
                if x is not None
                else g.start <= max(start, self.layout.spans[0].first) and g.end >= min(end, self.layout.spans[-1].last)
            )
        ]
        present = among or [g for g in present if over or not self.is_carrier(g)]
        for group in sorted(present, key=lambda g: g.end - g.start):
            bar = group.bar
            yield ladder(
                "bars",
                range(1, _MOST_BARS_ADDED + 1),
                lambda n, g=group: edits.with_item(self.beam, "bars", g.index, count=g.bar.count + n),
                lambda n, bar=bar: f"add {n} {bar.size} to {bar.mark}, making {bar.count + n}",
            )
        if among or not self.layout.groups:
            return
        main = [g for g in self.layout.on_face[face] if not self.is_carrier(g)]
        like = min((g.bar.size for g in present or main or self.layout.groups), key=lambda s: s.db)
        mark, ends = edits.new_mark(self.beam, face[0]), (edits.farthest(self.beam, -1), edits.farthest(self.beam, 1))

        def new_group(size: BarSize, layer: int, most: int) -> Remedy:
            where = f"{' in layer 2' * (layer > 1)} from {self.at(ends[0])} to {self.at(ends[1])}"
            return ladder(
                "bars",
                range(1 if present and layer == 1 else 2, most + 1),
                lambda n: changed(
                    self.beam, bars=[*(self.beam.bars or ()), edits.bar_group(mark, face, n, size, *ends, layer)]
                ),
                lambda n: f"add {n} {size} {face} bar{'s' * (n > 1)}{where}",
            )

        if over:
            # Bars that only hold the stirrups can be light.
            yield new_group(series_of(like, self.units)[2 if like.name.startswith("D") else 1], 1, 4)
        yield from (new_group(like, layer, _MOST_BARS_ADDED) for layer in ((1, 2) if present else (1,)))

    def resized(self, group: Group, thicker: bool) -> Remedy:
        """The same area, or just more, in bars of another size."""
        series = series_of(group.bar.size, self.units)
        sizes = (
            [s for s in series if s.db > group.db][:4] if thicker else [s for s in series[::-1] if s.db < group.db][:4]
        )
        options = [(max(ceil(group.area / size.area - 1e-6), min(group.bar.count, 2)), size) for size in sizes]
        return ladder(
            "bars",
            options,
            lambda option: edits.with_item(self.beam, "bars", group.index, count=option[0], size=option[1]),
            lambda option: (
                f"make {group.bar.mark} {option[0]} {option[1]} in place of {group.bar.count} {group.bar.size}"
            ),
        )

    def hangers(self, index: int) -> Remedy:
        girder = self.beam.supports[index].girder
        old = girder.hangers if girder else None
        size, legs = (old.size, old.legs) if old else (edits.usual_stirrup(self.beam, self.units), 1)
        serving = "with one leg of each at" if legs == 1 else f"with {legs} legs of each at"
        remedy = ladder(
            "hangers",
            range(1, _MOST_HANGERS + 1),
            lambda n: edits.with_hangers(self.beam, index, size, legs, n),
            lambda n: f"{n} hanger stirrup{'s' * (n > 1)} of {size} in the girder, {serving} this face",
        )
        return remedy._replace(guess=ceil((self.finding.demand or 0.0) / (legs * size.area)))

    def side_bars(self) -> Iterator[Remedy]:
        start, end = edits.farthest(self.beam, -1), edits.farthest(self.beam, 1)
        mark = self.beam.side_bars[0].mark if self.beam.side_bars else edits.new_mark(self.beam, "s")
        # Torsion bars must be developed at the supports; skin bars need not be.
        hooked = self.subject._kind != "skin"
        where = f"from {self.at(start)} to {self.at(end)}" + ", hooked" * hooked
        where += " in place of those drawn" * bool(self.beam.side_bars)

        def with_bars(count: int, size: BarSize) -> Beam:
            bars = SideBars.model_construct(mark=mark, count=count, size=size, start=start, end=end)
            return changed(self.beam, side_bars=[edits.hooked(edits.hooked(bars, -1), 1) if hooked else bars])

        stirrup = edits.usual_stirrup(self.beam, self.units)
        for size in [s for s in series_of(stirrup, self.units) if s.db > stirrup.db][:3:2]:
            yield ladder(
                "bars",
                range(1, _MOST_BARS_ADDED + 1),
                lambda n, size=size: with_bars(n, size),
                lambda n, size=size: f"side bars {n}-{size} on each side {where}",
            )

    def hooks_at_both_ends(self) -> Remedy:
        beam = self.beam
        for name in ("bars", "side_bars"):
            bars = list(getattr(beam, name) or ())
            for (i, bar), direction in product(enumerate(bars), (-1, 1)):
                if self.layout.past_the_spans(tip(bar, direction), direction) and not edits.has_hook(bar, direction):
                    bars[i] = edits.hooked(bars[i], direction)
            beam = changed(beam, **{name: bars}) if bars else beam
        return once("bars", beam, "add 90° hooks to the bars that end in the end supports")

    def wider_support(self, index: int) -> Iterator[Remedy]:
        support, step = self.beam.supports[index], 2 * self.practice.section

        def make(n: int) -> tuple[Beam, str]:
            beam = edits.with_item(self.beam, "supports", index, width=support.width + n * step)
            for group in self.layout.groups:
                for direction in (-1, 1):
                    x = group.tip(direction)
                    if self.layout.seat_at(x) is self.place.seat and self.layout.past_the_spans(x, direction):
                        beam = edits.with_tip(beam, group.index, direction, x + direction * n * step / 2)
            return (
                beam,
                f"widen support {support.id} to {number(support.width + n * step)}, and run the bars on",
            )

        yield Remedy("section", MOST_SECTION_STEPS // 2, make)


def once(touches: str, beam: Beam, text: str) -> Remedy:
    return Remedy(touches, 1, lambda _: (beam, text))


def ladder(touches: str, values: Sequence[Any], change: Callable[..., Beam], wording: Callable[..., str]) -> Remedy:
    return Remedy(touches, len(values), lambda n: (change(values[n - 1]), wording(values[n - 1])))
