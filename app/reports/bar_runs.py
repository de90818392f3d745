"""The bars of a face drawn out one by one, each with its name above and the lengths that it must have below."""

from collections.abc import Mapping
from typing import Any

from beamcheck.kb.facts.layout import Group, Layout
from beamcheck.reports.canvas import LINE, WIDTH, Canvas, Point, along_text, label_range, lanes, shortened, text_width
from beamcheck.reports.strengths import Dimension

_HOOK, _DIMENSION, _MOST_ROWS = 6, 17, 12


def bar_name(bar: Any) -> str:
    bundle = f" in bundles of {bar.bundle}" if getattr(bar, "bundle", 1) > 1 else ""
    return f"{shortened(bar.mark)}: {bar.count}-{bar.size.name}{bundle}"


def hook_points(group: Group, outward: int, tip: Point, size: float) -> list[Point]:
    """From the tip outward. A hook is a symbol, and turns into the beam."""
    (x, y), inward = tip, -1 if group.face == "bottom" else 1
    hook = group.hook(outward)
    if hook == "head":
        return [(x, y - 3), (x, y + 3)]
    if hook == 180:
        return [(x, y + inward * size / 2), (x - outward * size * 0.7, y + inward * size / 2)]
    return [(x, y + inward * size)] if hook else []


def diamond(canvas: Canvas, x: float, y: float) -> None:
    canvas.path("ink", [(x - 3.5, y), (x, y - 3.5), (x + 3.5, y), (x, y + 3.5)])


def draw_bars(canvas: Canvas, layout: Layout, face: str, dimensions: Mapping[Group, list[Dimension]]) -> None:
    blocks = []
    for group in (group for group in layout.on_face[face] if canvas.meets(group.start, group.end)):
        ends = zip(("from", "to"), (group.start, group.end), strict=True)
        where = " to ".join("?" if key in group.bar.not_given else along_text(x, layout.units) for key, x in ends)
        name = f"{bar_name(group.bar)}, {where}"
        own = [d for d in dimensions.get(group, ()) if canvas.shows(d.origin)]
        rooms = [_room(canvas, dimension) for dimension in own]
        title = label_range((canvas.px(group.start) + canvas.px(group.end)) / 2, name)
        edges = [canvas.px(group.start), canvas.px(group.end), *title, *(x for room in rooms for x in room)]
        blocks.append((group, name, title, list(zip(own, rooms, lanes(rooms, -0.01), strict=True)), edges))
    rows = lanes([(min(edges), max(edges)) for *_, edges in blocks], 8)
    for row in range(min(max(rows, default=-1) + 1, _MOST_ROWS)):
        here = [block for block, its_row in zip(blocks, rows, strict=True) if its_row == row]
        hooked = any(group.bar.hooks for group, *_ in here)
        above, below = (_HOOK - 2) * (hooked and face == "bottom"), (_HOOK - 2) * (hooked and face == "top")
        y, deepest = canvas.y + LINE + 3 + above, 0
        for group, name, title, own_lanes, _ in here:
            _draw_bar(canvas, group, y)
            canvas.text(sum(title) / 2, y - 6 - above, name)
            for dimension, room, lane in own_lanes:
                _draw_dimension(canvas, dimension, room, y + below + 2 + _DIMENSION * (lane + 1))
                deepest = max(deepest, lane + 1)
                if dimension.from_cutoff:
                    diamond(canvas, canvas.px(dimension.origin), y)
        canvas.y = y + below + _DIMENSION * deepest + 5
    if left_out := sum(row >= _MOST_ROWS for row in rows):
        canvas.notes([(canvas.start, f"and {left_out} more groups, which the table of bars lists")])


def _draw_bar(canvas: Canvas, group: Group, y: float) -> None:
    ends = [(canvas.px(group.tip(side)), y) for side in (-1, 1)]
    left, right = (
        hook_points(group, side, end, _HOOK) if canvas.shows(group.tip(side)) else []
        for side, end in zip((-1, 1), ends, strict=True)
    )
    canvas.path("bar unsure" if group.bar.not_given else "bar", [*left[::-1], *ends, *right], bar=group.index)
    for side in group.coupled_to:
        if canvas.shows(group.tip(side)):
            coupler(canvas, canvas.px(group.tip(side)), y)


def coupler(canvas: Canvas, x: float, y: float) -> None:
    canvas.box("ink", x - 4, y - 2.5, x + 4, y + 2.5)


def _words(dimension: Dimension) -> str:
    return "✕ " * dimension.short + dimension.words


def _room(canvas: Canvas, dimension: Dimension) -> Point:
    """The words start at the origin and run the way that the dimension does, so two from one peak do not clash."""
    origin, reach = canvas.px(dimension.origin), canvas.px(dimension.reach)
    length = max(abs(reach - origin), text_width(_words(dimension), dimension.short) + 6)
    if dimension.reach > dimension.origin:
        return min(origin, WIDTH - length), min(origin + length, WIDTH)
    return max(origin - length, 0), max(origin, length)


def _draw_dimension(canvas: Canvas, dimension: Dimension, room: Point, y: float) -> None:
    short = " short" * dimension.short
    canvas.dimension(canvas.px(dimension.origin), canvas.px(dimension.reach), y, "dim" + short)
    x, anchor = (room[0] + 3, "") if dimension.reach > dimension.origin else (room[1] - 3, "end")
    canvas.text(x, y - 5, _words(dimension), anchor + short)
