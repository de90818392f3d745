"""Cuts a bar that is longer than the stock into pieces, spliced where the rules and practice allow."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf
from typing import Any

from beamcheck.detailing import edits
from beamcheck.detailing.edits import changed
from beamcheck.detailing.practice import PRACTICE, down
from beamcheck.kb.facts.layout import Layout
from beamcheck.kb.model import BarGroup
from beamcheck.kb.model.bars import Lap

# The ways to splice a face, in the order in which they are tried. The ends of some frames' beams may yield.
STYLES = {
    "intermediate": ("in spans", "in hinges", "in supports", "couplers", "couplers anywhere"),
    "special": ("in spans", "in supports", "couplers", "couplers anywhere"),
    "other": ("in supports", "in spans", "couplers"),
}
# What a splice costs: where practice puts it, at the next best place, and elsewhere. That last cost doubles on the
# way to the section of greatest moment.
_USUAL, _FAIR, _POOR = 1.0, 1.4, 2.6
_PLACES_IN_A_SPAN = 16
# A first guess at a lap, which the audit corrects.
LAP_IN_DIAMETERS = 60


@dataclass
class Splicing:
    length: float
    # The most that a hook adds to the length of a bar.
    hook_allowance: float
    # Lengths where the beam may yield, which practice keeps splices out of.
    hinges: tuple[tuple[float, float], ...] = ()
    styles: tuple[str, ...] = STYLES["other"]
    tries: int = 0
    # Of the kind that may stand where a bar yields.
    coupler_type: int | str = 2
    # The length is still a first guess, which an audit may shorten.
    guessed: bool = True

    @property
    def style(self) -> str:
        return self.styles[min(self.tries, len(self.styles) - 1)]

    @property
    def overlap(self) -> float:
        return 0.0 if "couplers" in self.style else self.length

    def lap(self, left: str, right: str) -> Lap:
        coupler: dict[str, Any] = {"kind": "mechanical"} if "couplers" in self.style else {}
        coupler |= {"type": self.coupler_type} if coupler and self.hinges else {}
        return Lap.model_construct(bars=(left, right), **coupler)


def cut_to_stock(bar: BarGroup, layout: Layout, stock: float, splicing: Splicing) -> list[BarGroup]:
    """The fewest and best placed splices. A bar that no splice can shorten enough is left whole."""
    hooks = {direction: splicing.hook_allowance * edits.has_hook(bar, direction) for direction in (-1, 1)}
    first, last, overlap = bar.start - hooks[-1], bar.end + hooks[1], splicing.overlap
    if last - first <= stock:
        return [bar]
    # No piece is a stub: each runs at least a depth clear of its splices.
    margin = max(span.section.h for span in layout.spans)
    places = sorted(
        p for p in _places(bar.face, layout, splicing) if bar.start + margin <= p[0] <= bar.end - overlap - margin
    )
    # For each x at which a piece could start: the least cost of getting there, and the splices on the way.
    best: dict[float, tuple[float, tuple[float, ...]]] = {first: (0.0, ())}
    for x, cost in places:
        ways = (way for start, way in best.items() if start + overlap + margin <= x <= start + stock - overlap)
        before, splices = min(ways, default=(inf, ()))
        if before + cost < best.get(x, (inf,))[0]:
            best[x] = before + cost, (*splices, x)
    _, splices = min((way for start, way in best.items() if last - start <= stock), default=(inf, ()))
    pieces = []
    for x in splices:
        pieces.append(edits.unhooked(changed(bar, end=x + overlap), 1))
        bar = edits.unhooked(changed(bar, start=x), -1)
    return [*pieces, bar]


def _places(face: str, layout: Layout, splicing: Splicing) -> Iterator[tuple[float, float]]:
    """Where a splice could start, and at what cost: top bars at midspan, and bottom bars at or near supports."""
    overlap, step = splicing.overlap, PRACTICE[layout.units].bar_end
    hinges = splicing.hinges if splicing.style in ("in spans", "couplers") else ()
    if face == "bottom" and splicing.style == "in supports":
        yield from ((seat.support.x - overlap / 2, _USUAL) for seat in layout.seats if seat.spans_both_sides)
    for span in layout.spans:
        ln, middle = span.end - span.start, (span.start + span.end) / 2
        starts = [down(span.start + ln * i / _PLACES_IN_A_SPAN, step) for i in range(_PLACES_IN_A_SPAN)]
        starts += [down(middle - overlap / 2, step), span.start + step, span.end - overlap - step]
        starts += [x for a, b in hinges for x in (b + step, a - overlap - step)]
        for x in starts:
            free = not any(x < b and x + overlap > a for a, b in hinges)
            if free and span.start < x and x + overlap < span.end:
                from_middle = abs(x + overlap / 2 - middle) / (ln / 2)
                astray = from_middle if face == "top" else 1 - from_middle
                usual = _USUAL if face == "top" or hinges else _FAIR
                beyond = _POOR * 2 * astray if astray > 0.5 or span.cantilever else 0.0
                yield x, astray / 2 + max(usual, beyond, _POOR * span.cantilever)
