"""The steel being chosen for a beam, and the bars that it makes on a drawing."""

from dataclasses import dataclass, field
from itertools import count, pairwise
from typing import Any

from beamcheck.detailing import edits
from beamcheck.detailing.edits import changed
from beamcheck.detailing.practice import PRACTICE, down, up
from beamcheck.detailing.splices import LAP_IN_DIAMETERS, Splicing, cut_to_stock
from beamcheck.kb.facts.layout import FACES, Layout
from beamcheck.kb.model import BarGroup, BarSize, Beam, SideBars
from beamcheck.kb.model.bars import Lap


@dataclass
class Extra:
    """Bars over one support or in one span, beside those that run through."""

    count: int
    start: float
    end: float
    # How often each end has been found in a tension zone, by direction.
    tries: dict[int, int] = field(default_factory=dict)


@dataclass
class Face:
    size: BarSize
    through: int
    per_layer: int
    splicing: Splicing
    extras: list[Extra] = field(default_factory=list)
    # The directions in which the bars are hooked at the beam's ends.
    hooks: set[int] = field(default_factory=set)

    def layers(self, count: int, taken: int = 0) -> list[tuple[int, int]]:
        """Each layer and its number of bars, beside `taken` others. An inner layer has one against each outer leg."""
        layer, used = divmod(taken, self.per_layer)
        found = []
        while count > 0:
            here = min(count, self.per_layer - used)
            # Rather than leave one bar for the next layer, it takes a second with it.
            here -= count - here == 1 and used + here > 2
            found += [(layer + 1, max(here, min(self.per_layer, 2)) if layer and not used else here)] * (here > 0)
            layer, used, count = layer + 1, 0, count - here
        return found

    @property
    def most(self) -> int:
        return self.through + max((extra.count for extra in self.extras), default=0)

    def add_through(self, more: int = 1) -> None:
        """The extras give up as many bars."""
        self.through += more
        for extra in self.extras:
            extra.count -= more
        self.extras = [extra for extra in self.extras if extra.count > 0]

    def merge(self, gap: float) -> None:
        """Extras that meet, or all but meet, become one group."""
        merged: list[Extra] = []
        for extra in sorted(self.extras, key=lambda extra: extra.start):
            if merged and extra.start <= merged[-1].end + gap:
                last = merged.pop()
                extra = Extra(max(last.count, extra.count), last.start, max(last.end, extra.end))
            merged.append(extra)
        self.extras = merged


@dataclass
class Cage:
    layout: Layout
    stock_length: float
    faces: dict[str, Face]
    # The first is the one in use.
    side_sizes: list[BarSize]
    side_count: int = 0
    # Bars were added for deflection.
    stiffened: bool = False
    # The extra that each mark belongs to, as last drawn; the through bars have none.
    owners: dict[str, Extra | None] = field(default_factory=dict)

    def reach(self, direction: int) -> float:
        """The farthest round x that keeps the end cover."""
        x, step = edits.farthest(self.layout.beam, direction), PRACTICE[self.layout.units].cover
        return down(x, step) if direction > 0 else up(x, step)

    def drawn_on(self, beam: Beam) -> Beam:
        bars: list[BarGroup] = []
        laps: list[Lap] = []
        self.owners = {}
        for name in FACES:
            face, numbers = self.faces[name], count(1)
            for extra, bar in self._uncut(name):
                pieces = cut_to_stock(bar, self.layout, self.stock_length, face.splicing)
                pieces = [changed(piece, mark=f"{name[0]}{next(numbers)}") for piece in pieces]
                laps += [face.splicing.lap(a.mark, b.mark) for a, b in pairwise(pieces)]
                self.owners |= dict.fromkeys((piece.mark for piece in pieces), extra)
                bars += pieces
        more: dict[str, Any] = {"laps": laps} if laps else {}
        more |= {"side_bars": self._side_bars()} if self.side_count else {}
        return changed(beam, bars=bars, **more)

    def _uncut(self, name: str) -> list[tuple[Extra | None, BarGroup]]:
        face, found = self.faces[name], []
        groups = [
            (None, face.through, self.reach(-1), self.reach(1)),
            *((e, e.count, e.start, e.end) for e in face.extras),
        ]
        for extra, number, start, end in groups:
            for layer, n in face.layers(number, face.through if extra else 0):
                whole = edits.bar_group("", name, n, face.size, start, end, layer)
                for direction in (d for d in face.hooks if edits.tip(whole, d) == self.reach(d)):
                    whole = edits.hooked(whole, direction)
                found += [(extra, piece) for piece in self._parted(whole)]
        return found

    def _parted(self, bar: Any) -> list[Any]:
        """No bar runs straight through a change of section: those of each side hook at the support's far face."""
        pieces = [bar]
        for left, right in pairwise(self.layout.spans):
            a, b, seat, last = left.section, right.section, left.right, pieces[-1]
            stepped = a.bw != b.bw or (a.h != b.h and getattr(bar, "face", None) != "top")
            if seat and stepped and last.start < seat.right and last.end > seat.left:
                inset = self.reach(-1) - self.layout.beam.extent[0]
                before = edits.hooked(changed(last, end=seat.right - inset), 1)
                after = edits.hooked(changed(last, start=seat.left + inset), -1)
                if self.layout.beam.perimeter and a.bw == b.bw and isinstance(bar, BarGroup):
                    # The bars must be continuous, so those of the shallower span run straight on, and lap.
                    lap = self.faces[bar.face].splicing.length
                    before = changed(last, end=min(after.start + lap, last.end)) if a.h < b.h else before
                    after = changed(last, start=max(before.end - lap, last.start)) if a.h > b.h else after
                    before, after = (
                        (edits.unhooked(before, 1), after) if a.h < b.h else (before, edits.unhooked(after, -1))
                    )
                pieces[-1:] = [before] * (last.start < seat.left) + [after] * (last.end > seat.right)
        return pieces

    def _side_bars(self) -> list[SideBars]:
        """Hooked at the beam's ends. Long ones are cut at inner supports, and each piece is hooked there too."""
        inset = self.reach(-1) - self.layout.beam.extent[0]
        room = self.stock_length - 2 * self.faces["top"].splicing.hook_allowance
        top, step = self.faces["top"], PRACTICE[self.layout.units].bar_end
        lap = up(max(top.splicing.length / top.size.db, LAP_IN_DIAMETERS) * self.side_sizes[0].db, step)
        whole = SideBars.model_construct(
            mark="", count=self.side_count, size=self.side_sizes[0], start=self.reach(-1), end=self.reach(1)
        )
        pieces = []
        for bar in self._parted(whole):
            while bar.end - bar.start > room:
                seats = [s for s in self.layout.seats if bar.start + s.support.width < s.left and s.right < bar.end]
                seat = max((s for s in seats if s.right - bar.start <= room), key=lambda s: s.left, default=None)
                end = seat.right - inset if seat else down(bar.start + room, step)
                start = seat.left + inset if seat else end - lap
                pieces.append(changed(bar, end=end))
                bar = changed(bar, start=start)
            pieces.append(bar)
        for i, bar in enumerate(pieces):
            for direction in (d for d in (-1, 1) if self.layout.seat_at(edits.tip(bar, d))):
                pieces[i] = edits.hooked(pieces[i], direction)
        return [changed(bar, mark=f"s{i + 1}") for i, bar in enumerate(pieces)]
