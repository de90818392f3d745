"""The loads, drawn above the elevation. They are not to scale."""

from beamcheck.kb.facts.layout import Layout
from beamcheck.kb.inputs import size_of_load
from beamcheck.kb.model.loads import Load
from beamcheck.reports.canvas import LINE, Canvas, Point, is_free, label_range, lanes

_MOST_LANES, _STRIP, _ARROW = 4, 7, 13


def draw_loads(canvas: Canvas, layout: Layout) -> None:
    loads = layout.beam.loads or ()
    spread = [(load, reach) for load in loads if load.x is None and canvas.meets(*(reach := _reach(layout, load)))]
    points = [(load, load.x) for load in loads if load.x is not None and canvas.shows(load.x)]
    unnamed = _draw_spread(canvas, layout, spread) + _draw_points(canvas, layout, points)
    if unnamed:
        canvas.notes([(canvas.start, f"{unnamed} more loads here are named in the table of loads")])


def _words(load: Load, units: str) -> str:
    return f"{load.case} {size_of_load(load, units)}"


def _reach(layout: Layout, load: Load) -> Point:
    start, end = layout.beam.extent
    if load.span and load.span <= len(layout.spans):
        span = layout.spans[load.span - 1]
        return span.left.support.x if span.left else start, span.right.support.x if span.right else end
    return start if load.start is None else load.start, end if load.end is None else load.end


def _draw_spread(canvas: Canvas, layout: Layout, loads: list[tuple[Load, Point]]) -> int:
    """Uniform loads over one length share a strip. Returns how many found no room."""
    strips: dict[object, tuple[Point, list[Load]]] = {}
    for load, reach in loads:
        key = (reach, load.is_sway, load.w_end is not None and id(load))
        strips.setdefault(key, (reach, []))[1].append(load)
    blocks = []
    for (start, end), together in list(strips.values())[:60]:
        words = "; ".join(_words(load, layout.units) for load in together[:3]) + "; …" * (len(together) > 3)
        left, right = canvas.px(start), canvas.px(end)
        blocks.append((together, words, label_range((left + right) / 2, words), left, right))
    placed = lanes([(min(left, room[0]), max(right, room[1])) for _, _, room, left, right in blocks], -0.01)
    drawn = 0
    for (together, words, room, left, right), lane in zip(blocks, placed, strict=True):
        if lane < _MOST_LANES:
            top = canvas.y + lane * (LINE + _STRIP + 2) + LINE
            canvas.text(sum(room) / 2, top - 4, words, "mid load")
            _strip(canvas, together[0], left, right, top)
            drawn += len(together)
    canvas.y += min(max(placed, default=-1) + 1, _MOST_LANES) * (LINE + _STRIP + 2)
    return len(loads) - drawn


def _strip(canvas: Canvas, load: Load, left: float, right: float, top: float) -> None:
    base = top + _STRIP
    if load.is_sway:
        canvas.path("weight", [(left, top), (left, base), (right, top), (right, base), (left, top)])
        return
    ends = (abs(load.w or 0.0), abs(load.w_end)) if load.w_end is not None else (1.0, 1.0)
    first, last = (base - _STRIP * end / (max(ends) or 1.0) for end in ends)
    canvas.path("weight", [(left, base), (left, first), (right, last), (right, base), (left, base)])


def _draw_points(canvas: Canvas, layout: Layout, loads: list[tuple[Load, float]]) -> int:
    """Returns how many found no room for their names."""
    by_place: dict[int, list[tuple[Load, float]]] = {}
    for load, x in loads:
        by_place.setdefault(round(canvas.px(x) / 2), []).append((load, x))
    if not by_place:
        return 0
    taken: list[list[Point]] = [[], []]
    names = []
    for together in by_place.values():
        words = "; ".join(_words(load, layout.units) for load, _ in together[:3]) + "; …" * (len(together) > 3)
        room = label_range(canvas.px(together[0][1]), words)
        lane = next((i for i, ranges in enumerate(taken) if is_free(ranges, *room)), None)
        if lane is not None:
            taken[lane].append(room)
            names.append((words, room, lane, len(together)))
    top = canvas.y + LINE * sum(map(bool, taken)) + 2
    for words, room, lane, _ in names:
        canvas.text(sum(room) / 2, top - 4 - LINE * lane, words, "mid load")
    arrows = []
    for (load, x), *_ in by_place.values():
        at = canvas.px(x)
        if load.P is None:
            canvas.dot("arrow", at, top + _ARROW / 2, _ARROW / 2 - 1)
            continue
        tail, tip, barb = (top, top + _ARROW, -4) if load.P >= 0 else (top + _ARROW, top, 4)
        arrows += [[(at, tail), (at, tip)], [(at - 2.5, tip + barb), (at, tip), (at + 2.5, tip + barb)]]
    canvas.path("arrow", *arrows)
    canvas.y = top + _ARROW + 2
    return len(loads) - sum(count for *_, count in names)
