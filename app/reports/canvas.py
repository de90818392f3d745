"""A sheet of SVG whose panels stack downward and share one axis along the beam."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from math import isfinite
from typing import Any, NamedTuple

from beamcheck.engine.language.units import figure
from beamcheck.output import printable

WIDTH, LEFT, RIGHT = 780, 52, 28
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


class Flag(NamedTuple):
    """An open finding, by its number in the beam's list."""

    number: int
    status: str
    x: float
    subject: Any


def known(value: Any) -> float | None:
    """A fact that can be drawn. An amended pack may lack it, and a missing input leaves it unknown."""
    return float(value) if isinstance(value, int | float) and isfinite(value) else None


def fact(subject: Any, name: str) -> float | None:
    return known(getattr(subject, name, None))


def length_text(value: float, units: str) -> str:
    return figure(round(value, 0 if units == "SI" else 1), 5)


def text_width(text: str) -> float:
    return 5.9 * len(text)


def shortened(name: str) -> str:
    return name if len(name) <= 20 else name[:19] + "…"


def lanes(ranges: Sequence[Point], gap: float = 4) -> list[int]:
    """For each range, the first lane in which it touches no earlier one."""
    taken: list[list[Point]] = []
    chosen = []
    for low, high in ranges:
        free = (i for i, lane in enumerate(taken) if all(high + gap <= a or b + gap <= low for a, b in lane))
        chosen.append(next(free, len(taken)))
        if chosen[-1] == len(taken):
            taken.append([])
        taken[chosen[-1]].append((low, high))
    return chosen


def label_range(middle: float, text: str) -> Point:
    """The room that a centred label takes, moved to stay on the sheet."""
    half = text_width(text) / 2
    middle = min(max(middle, half + 2), WIDTH - half - 2)
    return middle - half, middle + half


@dataclass
class Canvas:
    start: float
    end: float
    scale: float
    # The top of the next panel.
    y: float = 4
    items: list[str] = field(default_factory=list)

    def px(self, x: float) -> float:
        """Where x falls on the sheet; what lies beyond it is cut off at the edge."""
        return LEFT + (min(max(x, self.start), self.end) - self.start) * self.scale

    def shows(self, x: float) -> bool:
        return self.start - 1e-6 <= x <= self.end + 1e-6

    def meets(self, start: float, end: float) -> bool:
        return start < self.end and end > self.start

    def path(self, style: str, *runs: Iterable[Point], bar: int | None = None) -> None:
        data = "".join("M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in run) for run in runs if run)
        if data:
            tag = "" if bar is None else f' data-bar="{bar}"'
            self.items.append(f'<path class="{style}"{tag} d="{data}"/>')

    def box(self, style: str, left: float, top: float, right: float, bottom: float, radius: float = 0) -> None:
        size = f'width="{max(right - left, 0):.1f}" height="{max(bottom - top, 0):.1f}"'
        self.items.append(f'<rect class="{style}" x="{left:.1f}" y="{top:.1f}" {size} rx="{radius:.1f}"/>')

    def dot(self, style: str, x: float, y: float, radius: float) -> None:
        self.items.append(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>')

    def text(self, x: float, y: float, words: str, style: str = "mid") -> None:
        self.items.append(f'<text class="{style}" x="{x:.1f}" y="{y:.1f}">{escape(printable(words))}</text>')

    def title(self, words: str) -> None:
        self.text(2, self.y + 20, words, "title")
        self.y += 28

    def dimension(self, left: float, right: float, y: float, style: str = "dim") -> None:
        self.path(style, [(left, y), (right, y)], *([(x, y - 3), (x, y + 3)] for x in (left, right)))

    def flag(self, flags: Sequence[Flag], x: float, y: float) -> None:
        words = flag_text(flags)
        half = text_width(words) / 2 + 5
        self.items.append(f'<g class="flag {flags[0].status}" data-number="{flags[0].number}">')
        self.box("", x - half, y - 7.5, x + half, y + 7.5, 0 if flags[0].status == "fail" else 7.5)
        self.text(x, y + 4, words)
        self.items.append("</g>")

    def svg(self, description: str) -> str:
        axis = f'data-start="{self.start:g}" data-end="{self.end:g}" data-scale="{self.scale:g}" data-left="{LEFT}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="sheet" viewBox="0 0 {WIDTH} {self.y + 6:.0f}" {axis} '
            f'role="img" aria-label="{escape(printable(description))}">{"".join(self.items)}</svg>'
        )


def flag_text(flags: Sequence[Flag]) -> str:
    numbers = ",".join(str(flag.number) for flag in flags[:3]) + "…" * (len(flags) > 3)
    return f"{SIGNS[flags[0].status]} {numbers}"


def clusters(canvas: Canvas, flags: Iterable[Flag], pixels: float = 4) -> list[list[Flag]]:
    """Flags of one status share a marker if they are this close to it."""
    found: list[list[Flag]] = []
    for flag in (flag for flag in flags if canvas.shows(flag.x)):
        near = (c for c in found if c[0].status == flag.status and abs(c[0].x - flag.x) * canvas.scale <= pixels)
        if cluster := next(near, None):
            cluster.append(flag)
        else:
            found.append([flag])
    return found
