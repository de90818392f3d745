"""A panel of SVG with an axis along the beam, whose labels keep clear of its lines and of one another."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from math import isfinite
from typing import Any, NamedTuple

from beamcheck.engine.language.amounts import feet_and_inches
from beamcheck.engine.language.units import figure
from beamcheck.output import printable

WIDTH, LEFT, RIGHT = 780, 46, 24
LINE = 13
Point = tuple[float, float]
# Each status has a sign and a word as well as a colour.
SIGNS = {
    "error": "⊘",
    "fail": "✕",
    "undecided": "?",
    "advisory": "!",
    "waived": "W",
    "pass": "✓",
    "not_applicable": "–",
}
# In pixels, for the widest of the usual fonts: a letter's width, and its reach above and below the baseline.
_NARROW, _WIDE = dict.fromkeys(" .,:;'|ijlftrI()-/!ℓ", 3.6), dict.fromkeys("mwMW@%×✕…+=", 9.6)
_LETTERS, _LETTER, _ASCENT, _DESCENT = _NARROW | _WIDE, 6.5, 9.0, 2.5
_STRIP = 40


class Flag(NamedTuple):
    """An open finding, by its number in the beam's list."""

    number: int
    status: str
    x: float
    subject: Any
    # The kind of strength that it checks, if any.
    strength: str = ""
    demand: float | None = None


def known(value: Any) -> float | None:
    """A fact that can be drawn. An amended pack may lack it, and a missing input leaves it unknown."""
    return float(value) if isinstance(value, int | float) and isfinite(value) else None


def fact(subject: Any, name: str) -> float | None:
    return known(getattr(subject, name, None))


def length_text(value: float, units: str) -> str:
    """A size, in the drawing's unit."""
    return figure(round(value, 1 if units == "SI" else 2), 5)


def along_text(value: float, units: str) -> str:
    """A position or a length along the beam."""
    return f"{value:.0f}".replace("-", "−") if units == "SI" else feet_and_inches(value)


@lru_cache(maxsize=4096)
def text_width(text: str, bold: bool = False) -> float:
    return sum([_LETTERS.get(letter, _LETTER if letter < "\u2e80" else 10.5) for letter in text]) * (
        1.14 if bold else 1
    )


def shortened(name: str, most: int = 20) -> str:
    name = printable(name).replace("\n", " ")
    return name if len(name) <= most else name[: most - 1] + "…"


def lanes(ranges: Sequence[Point], gap: float = 4) -> list[int]:
    """For each range, the first lane in which it touches no earlier one."""
    taken: list[list[Point]] = []
    chosen = []
    for low, high in ranges:
        free = (i for i, lane in enumerate(taken) if is_free(lane, low, high, gap))
        chosen.append(next(free, len(taken)))
        if chosen[-1] == len(taken):
            taken.append([])
        taken[chosen[-1]].append((low, high))
    return chosen


def is_free(lane: Iterable[Point], low: float, high: float, gap: float = 4) -> bool:
    return all(high + gap <= a or b + gap <= low for a, b in lane)


def label_range(middle: float, text: str, bold: bool = False) -> Point:
    """The room that a centred label takes, moved to stay on the sheet."""
    half = text_width(text, bold) / 2
    middle = min(max(middle, half + 2), WIDTH - half - 2)
    return middle - half, middle + half


@dataclass
class Canvas:
    start: float
    end: float
    scale: float
    # The top of what is drawn next.
    y: float = 0
    items: list[str] = field(default_factory=list)
    # What a label must keep clear of, by upright strips of the panel: lines, and boxes (marked True).
    _obstacles: dict[int, list[tuple[float, float, float, float, bool]]] = field(default_factory=dict)

    def px(self, x: float) -> float:
        """Where x falls on the sheet; what lies beyond it is cut off at the edge."""
        return LEFT + ((self.start if x < self.start else self.end if x > self.end else x) - self.start) * self.scale

    def shows(self, x: float) -> bool:
        return self.start - 1e-6 <= x <= self.end + 1e-6

    def meets(self, start: float, end: float) -> bool:
        return start < self.end and end > self.start

    def path(self, style: str, *runs: Sequence[Point], bar: int | None = None) -> None:
        data = "".join(["M" + " ".join([f"{x:.1f} {y:.1f}" for x, y in run]) for run in runs if run])
        if data:
            tag = "" if bar is None else f' data-bar="{bar}"'
            self.items.append(f'<path class="{style}"{tag} d="{data}"/>')

    def plot(self, style: str, *runs: Sequence[Point]) -> None:
        """A path that no label placed later may cross."""
        self.path(style, *runs)
        for run in runs:
            for (x0, y0), (x1, y1) in zip(run, run[1:], strict=False):
                self._block((x0, y0, x1, y1, False) if x0 <= x1 else (x1, y1, x0, y0, False))

    def box(self, style: str, left: float, top: float, right: float, bottom: float, radius: float = 0) -> None:
        size = f'width="{max(right - left, 0):.1f}" height="{max(bottom - top, 0):.1f}"'
        self.items.append(f'<rect class="{style}" x="{left:.1f}" y="{top:.1f}" {size} rx="{radius:.1f}"/>')

    def dot(self, style: str, x: float, y: float, radius: float) -> None:
        self.items.append(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>')

    def text(self, x: float, y: float, words: str, style: str = "mid") -> None:
        self.items.append(f'<text class="{style}" x="{x:.1f}" y="{y:.1f}">{escape(words, False)}</text>')

    def keep_clear(self, x: float, y: float, half_width: float, half_height: float) -> None:
        self._block((x - half_width, y - half_height, x + half_width, y + half_height, True))

    def label(self, words: str, places: Iterable[Point], style: str = "mid") -> bool:
        """Centred at the first of these places that is clear. With none, it is left out."""
        half = text_width(words) / 2 + 1.5
        for x, y in places:
            if half <= x <= WIDTH - half and self._is_clear(x - half, y - _ASCENT - 1, x + half, y + _DESCENT + 1):
                self.text(x, y, words, style)
                self._block((x - half, y - _ASCENT, x + half, y + _DESCENT, True))
                return True
        return False

    def notes(self, notes: Sequence[tuple[float, str]], style: str = "mid") -> None:
        """Words under places along the beam, on as many lines as they need."""
        ranges = [label_range(self.px(x), words, "bold" in style) for x, words in notes]
        placed = lanes(ranges)
        for (_, words), room, lane in zip(notes, ranges, placed, strict=True):
            self.text(sum(room) / 2, self.y + LINE * (lane + 1), words, style)
        self.y += LINE * (max(placed, default=-1) + 1) + 3 * bool(notes)

    def title(self, words: str) -> None:
        self.text(2, self.y + 16, words, "title")
        self.y += 22

    def dimension(self, left: float, right: float, y: float, style: str = "dim") -> None:
        self.path(style, [(left, y - 3), (left, y + 3)], [(left, y), (right, y)], [(right, y - 3), (right, y + 3)])

    def flag(self, flags: Sequence[Flag], x: float, y: float) -> None:
        words = flag_text(flags)
        half = text_width(words, True) / 2 + 4
        x = min(max(x, half + 1), WIDTH - half - 1)
        self.items.append(f'<g class="flag {flags[0].status}" data-number="{flags[0].number}">')
        self.box("", x - half, y - 7.5, x + half, y + 7.5, 0 if flags[0].status == "fail" else 7.5)
        self.text(x, y + 3.5, words)
        self.items.append("</g>")
        self.keep_clear(x, y, half, 7.5)

    def svg(self, description: str, spot: bool = True, width: float = WIDTH) -> str:
        """The page's script stretches the spot over the place of the chosen finding."""
        if spot:
            self.box("spot", 0, 22, 0, self.y)
        axis = f'data-start="{self.start:g}" data-end="{self.end:g}" data-scale="{self.scale:g}" data-left="{LEFT}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="sheet" viewBox="0 0 {width} {self.y + 4:.0f}" {axis} '
            f'role="img" aria-label="{escape(printable(description))}">{"".join(self.items)}</svg>'
        )

    def _block(self, obstacle: tuple[float, float, float, float, bool]) -> None:
        for strip in range(int(obstacle[0]) // _STRIP, int(obstacle[2]) // _STRIP + 1):
            self._obstacles.setdefault(strip, []).append(obstacle)

    def _is_clear(self, left: float, top: float, right: float, bottom: float) -> bool:
        for strip in range(int(left) // _STRIP, int(right) // _STRIP + 1):
            for x0, y0, x1, y1, solid in self._obstacles.get(strip, ()):
                if x1 < left or x0 > right or (y0 < top and y1 < top) or (y0 > bottom and y1 > bottom):
                    continue
                if solid or x1 - x0 < 0.01:
                    return False
                slope = (y1 - y0) / (x1 - x0)
                a, b = y0 + slope * (max(left, x0) - x0), y0 + slope * (min(right, x1) - x0)
                if min(a, b) <= bottom and max(a, b) >= top:
                    return False
        return True


def flag_text(flags: Sequence[Flag]) -> str:
    numbers = sorted({flag.number for flag in flags})
    return f"{SIGNS[flags[0].status]} {','.join(map(str, numbers[:3]))}{'…' * (len(numbers) > 3)}"


def clusters(canvas: Canvas, flags: Iterable[Flag]) -> list[list[Flag]]:
    """Flags share a marker where theirs would touch. It stands at the first of them, which is the worst."""
    found: list[list[Flag]] = []
    for flag in sorted((flag for flag in flags if canvas.shows(flag.x)), key=lambda flag: flag.x):
        cluster = [flag]
        while found and _touch(canvas, found[-1], cluster):
            cluster = sorted(found.pop() + cluster, key=lambda flag: flag.number)
        found.append(cluster)
    return found


def _touch(canvas: Canvas, left: list[Flag], right: list[Flag]) -> bool:
    rooms = [label_range(canvas.px(flags[0].x), flag_text(flags) + "   ", True) for flags in (left, right)]
    return rooms[0][1] + 2 > rooms[1][0]
