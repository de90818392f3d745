"""The steel being chosen for a beam, and the bars that it makes on a drawing."""

from dataclasses import dataclass, field
from itertools import count, pairwise
from typing import Any

from beamcheck.detailing import edits
from beamcheck.detailing.edits import changed
from beamcheck.detailing.practice import PRACTICE, down, up
from beamcheck.detailing.splices import LAP_IN_DIAMETERS, Splicing, cut_to_stock
from beamcheck.kb.facts.layout import FACES, Layout, Seat
from beamcheck.kb.model import BarGroup, BarSize, Beam, Section, SideBars
from beamcheck.kb.model.bars import Lap
from beamcheck.kb.model.supports import Ties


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
    # 180 where the beam is too shallow for the tail of a 90-degree hook.
    hook_angle: int = 90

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


def _bent_by(bar: BarGroup, angle: int) -> BarGroup:
    ends = {end: angle for end in ("start", "end") if getattr(bar.hooks, end, None)}
    return changed(bar, hooks=changed(bar.hooks, **ends)) if bar.hooks else bar


@dataclass
class Cage:
    layout: Layout
    stock_length: float
    faces: dict[str, Face]
    # The first is the one in use.
    side_sizes: list[BarSize]
    twisted: bool = False
    side_count: int = 0
    # Round the hooks, by the index of the support.
    ties: dict[int, Ties] = field(default_factory=dict)
    # Bars were added for deflection.
    stiffened: bool = False
    # The extra that each mark belongs to, as last drawn; the through bars have none.
    owners: dict[str, Extra | None] = field(default_factory=dict)

    def reach(self, direction: int) -> float:
        """The farthest round x that keeps the end cover."""
        x, step = edits.farthest(self.layout.beam, direction), PRACTICE[self.layout.units].cover
        return down(x, step) if direction > 0 else up(x, step)

    def extend(self, extra: Extra, direction: int, more: float) -> None:
        """A bar that would stop in an end support, or within half a depth of it, runs to the beam's end."""
        layout, step = self.layout, PRACTICE[self.layout.units].bar_end
        x = (extra.end if direction > 0 else extra.start) + direction * more
        x = up(x, step) if direction > 0 else down(x, step)
        if layout.past_the_spans(x + direction * layout.span_at(x, direction).section.h / 2, direction):
            x = self.reach(direction)
        setattr(extra, "end" if direction > 0 else "start", x)

    def tie_the_hooks(self, size: BarSize, most: float) -> None:
        """Over an end bearing nothing but the beam's own ties can enclose them."""
        spacing = down(most, PRACTICE[self.layout.units].cover)
        for seat in (self.layout.seats[0], self.layout.seats[-1]):
            if not (seat.monolithic or seat.spans_both_sides or seat.support.ties):
                number = int((seat.support.width - self.inset) / spacing) + 1
                self.ties[seat.index] = Ties.model_construct(size=size, legs=2, count=number, spacing=spacing)

    @property
    def inset(self) -> float:
        return self.reach(-1) - self.layout.beam.extent[0]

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
        for index, ties in self.ties.items():
            beam = edits.with_item(beam, "supports", index, ties=ties)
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
                found += [(extra, _bent_by(piece, face.hook_angle)) for piece in self._parted(whole)]
        return found

    def _parted(self, bar: Any) -> list[Any]:
        """No bar runs straight through a change of section: those of each side hook at the support's far face."""
        pieces = [bar]
        for left, right in pairwise(self.layout.spans):
            a, b, seat, last = left.section, right.section, left.right, pieces[-1]
            stepped = a.bw != b.bw or (a.h != b.h and getattr(bar, "face", None) != "top")
            if seat and stepped and last.start < seat.right and last.end > seat.left:
                before, after = self._either_side(last, seat, a, b)
                pieces[-1:] = [before] * (last.start < seat.left) + [after] * (last.end > seat.right)
        return pieces

    def _either_side(self, bar: Any, seat: Seat, left: Section, right: Section) -> tuple[Any, Any]:
        end, start = seat.right - self.inset, seat.left + self.inset
        if not seat.monolithic:
            # Over a bearing, each span keeps its own section as far as the centre.
            end = seat.support.x if left.h > right.h else end
            start = seat.support.x if left.h < right.h else start
        before, after = edits.hooked(changed(bar, end=end), 1), edits.hooked(changed(bar, start=start), -1)
        if not (self.layout.beam.perimeter and left.bw == right.bw and isinstance(bar, BarGroup)):
            return before, after
        # The bars must be continuous, so those of the shallower span run straight on, and lap.
        lap = self.faces[bar.face].splicing.length
        if left.h < right.h:
            return edits.unhooked(changed(bar, end=min(start + lap, bar.end)), 1), after
        return before, edits.unhooked(changed(bar, start=max(end - lap, bar.start)), -1)

    def _side_bars(self) -> list[SideBars]:
        """Long ones are cut at inner supports. For torsion, each piece is hooked in the supports where it ends."""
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
                end = seat.right - self.inset if seat else down(bar.start + room, step)
                start = seat.left + self.inset if seat else end - lap
                pieces.append(changed(bar, end=end))
                bar = changed(bar, start=start)
            pieces.append(bar)
        for i, bar in enumerate(pieces):
            for direction in (d for d in (-1, 1) if self.twisted and self.layout.seat_at(edits.tip(bar, d))):
                pieces[i] = edits.hooked(pieces[i], direction)
        return [changed(bar, mark=f"s{i + 1}") for i, bar in enumerate(pieces)]
