"""The beam as drawn, to one scale both ways: supports, bars, stirrups and hangers, under its loads."""

from collections.abc import Sequence
from math import cos, radians, sin, tan
from typing import Any

from beamcheck.kb.facts.layout import Group, Layout, Seat, Span
from beamcheck.reports.bar_runs import bar_name, coupler, hook_points
from beamcheck.reports.canvas import (
    LINE,
    Canvas,
    Flag,
    Point,
    along_text,
    clusters,
    fact,
    is_free,
    known,
    label_range,
    length_text,
    shortened,
    text_width,
)
from beamcheck.reports.load_diagram import draw_loads

Cut = tuple[str, float, Span]
# Only for the picture: how far a support is drawn past the beam, in pixels.
_STUB = 10
_MOST_LANES = 3
_ALONG_A_BAR = (0.3, 0.7, 0.15, 0.85, 0.42, 0.58, 0.06, 0.94, 0.22, 0.78)


def below_top(group: Group, span: Span) -> float:
    """Where the cover is not given, the bars are drawn near their face."""
    h, depth = span.section.h, group.depth(span)
    shown = known(depth) or min(fact(depth, "high") or h, h * (0.98 - 0.08 * group.bar.layer))
    return shown if group.face == "bottom" else h - shown


def draw_elevation(canvas: Canvas, layout: Layout, flags: Sequence[Flag], cuts: Sequence[Cut]) -> None:
    canvas.title("Elevation, to scale" + " (mm)" * (layout.units == "SI"))
    draw_loads(canvas, layout)
    spans = [span for span in layout.spans if canvas.meets(*_reach(span))]
    seats = [seat for seat in layout.seats if canvas.shows(seat.support.x)]
    groups = [group for group in layout.groups if canvas.meets(group.start, group.end)]
    marks = clusters(canvas, flags)
    flag_line = canvas.y + 10
    pointers = [(canvas.px(mark[0].x),) * 2 for mark in marks]
    cut_names = _cut_names(canvas, cuts)
    above = _label_places(canvas, [g for g in groups if g.face == "top"], pointers, [])
    below = _label_places(canvas, [g for g in groups if g.face == "bottom"], [], [room for _, room in cut_names])
    girders = [s.support.girder for s in seats if s.support.girder]
    rise = max([_STUB, *(girder.drop * canvas.scale for girder in girders)])
    top = canvas.y + 20 * bool(marks) + LINE * (max((lane for *_, lane in above), default=-1) + 1) + rise + 4
    depth = max(span.section.h for span in spans) * canvas.scale
    bottom = top + max([depth + _STUB, *(((g.h or 0) - g.drop) * canvas.scale for g in girders)])

    _concrete(canvas, spans, top)
    for seat in seats:
        _support(canvas, layout, seat, top)
    _stirrups(canvas, layout, top)
    for group in groups:
        points = _bar_points(canvas, layout, spans, group, top)
        canvas.path("bar unsure" if group.bar.not_given else "bar", points, bar=group.index)
        if 1 in group.coupled_to and canvas.shows(group.end):
            coupler(canvas, *points[-1])
    _side_bars(canvas, layout, top)
    for places, base, step in ((above, top - rise - 5, -LINE), (below, bottom + LINE, LINE)):
        for group, x, lane in places:
            at, y, name = canvas.px(x), top + _level(layout, group, x) * canvas.scale, bar_name(group.bar)
            canvas.path("leader", [(at, y), (at, base + lane * step + (3.5 if step < 0 else -10.5))])
            canvas.dot("ink", at, y, 1.8)
            canvas.text(sum(label_range(at, name)) / 2, base + lane * step, name)
    canvas.path("cut", *([(canvas.px(x), top - 5), (canvas.px(x), bottom + 2)] for _, x, _ in cuts))
    for name, room in cut_names:
        canvas.text(sum(room) / 2, bottom + LINE, name, "mid bold")
    for mark in marks:
        x, own = canvas.px(mark[0].x), getattr(mark[0].subject._place, "groups", ())
        y = top + (_level(layout, own[0], mark[0].x) * canvas.scale if own else depth / 2)
        canvas.path(f"pointer {mark[0].status}", [(x, flag_line + 7.5), (x, y)])
        canvas.dot(f"pointer {mark[0].status}", x, y, 3.5)
        canvas.flag(mark, x, flag_line)
    canvas.y = bottom + LINE * (max((lane for *_, lane in below), default=0) + 1) + 4
    _zones(canvas, layout)
    canvas.notes(_other_steel(canvas, layout, seats))
    _spans(canvas, layout, seats)


def _level(layout: Layout, group: Group, x: float) -> float:
    return below_top(group, group.home or layout.span_at(x, 1))


def _reach(span: Span) -> Point:
    """To the middle of a support that another span shares, and otherwise to its far face."""
    left, right = span.left, span.right
    return (
        span.start if left is None else left.support.x if left.spans_both_sides else left.left,
        span.end if right is None else right.support.x if right.spans_both_sides else right.right,
    )


def _concrete(canvas: Canvas, spans: list[Span], top: float) -> None:
    soffit = [(canvas.px(x), top + span.section.h * canvas.scale) for span in spans for x in _reach(span)]
    canvas.path("concrete", [(soffit[0][0], top), *soffit, (soffit[-1][0], top), (soffit[0][0], top)])
    for span in spans:
        if span.section.hf:
            canvas.path("hidden", [(canvas.px(x), top + span.section.hf * canvas.scale) for x in _reach(span)])


def _support(canvas: Canvas, layout: Layout, seat: Seat, top: float) -> None:
    support, scale = seat.support, canvas.scale
    middle, half = canvas.px(support.x), max(support.width * scale / 2, 2)
    soffit = top + max(layout.span_at(support.x, side).section.h for side in (-1, 1)) * scale
    roof = support.storeys and "above" not in support.storeys
    upper, lower = (soffit if support.kind == "simple" else top if roof else top - _STUB), soffit + _STUB
    girder = support.girder
    if support.kind == "girder":
        upper = top - (girder.drop * scale if girder else 0)
        lower = upper + girder.h * scale if girder and girder.h else soffit
    canvas.box("support", middle - half, upper, middle + half, lower)
    if girder and girder.hangers and girder.hangers.count:
        canvas.box("hanger", middle - half * 0.75, upper + 2.5, middle + half * 0.75, lower - 2.5, 1.5)


def _stirrups(canvas: Canvas, layout: Layout, top: float) -> None:
    def legs(xs: list[float], angle: float = 90) -> list[list[Point]]:
        span = layout.span_at(xs[len(xs) // 2], 1)
        if not span.start <= xs[0] <= xs[-1] <= span.end and len(xs) > 1:
            return legs(xs[: len(xs) // 2], angle) + legs(xs[len(xs) // 2 :], angle)
        upper, lower = (known(span.covers[face]) or 0.0 for face in ("top", "bottom"))
        lean, middle = (span.section.h - upper - lower) / 2 / tan(radians(angle)), (span.start + span.end) / 2
        y0, y1 = top + upper * canvas.scale, top + (span.section.h - lower) * canvas.scale
        return [[(canvas.px(x - s), y0), (canvas.px(x + s), y1)] for x in xs for s in [lean if x < middle else -lean]]

    for zone in layout.beam.stirrups or ():
        if canvas.meets(zone.start, zone.end):
            # Stirrups closer than a pixel would only make a smear.
            step = max(zone.spacing, 1 / canvas.scale)
            first = max(0, int((canvas.start - zone.start) / step))
            last = int((min(zone.end, canvas.end) - zone.start) / step + 1e-6)
            xs = [x for i in range(first, last + 1) if (x := zone.start + i * step) >= canvas.start]
            canvas.path("stirrup", *(legs(xs, zone.angle) if xs else ()))
    for hangers in layout.beam.hangers:
        if hangers.count and canvas.shows(hangers.x):
            count = min(hangers.count, 12)
            canvas.path("hanger", *legs([hangers.x + 2.5 * (i - (count - 1) / 2) / canvas.scale for i in range(count)]))


def _bar_points(canvas: Canvas, layout: Layout, shown: list[Span], group: Group, top: float) -> list[Point]:
    scale = canvas.scale
    spans = [s for s in shown if s.start < group.end and s.end > group.start] or [layout.span_at(group.start, 1)]
    y = top + below_top(group, group.home or spans[0]) * scale
    points = [(canvas.px(group.start), y), (canvas.px(group.end), y)]
    for outward, span in ((-1, spans[0]), (1, spans[-1])):
        if not canvas.shows(group.tip(outward)):
            continue
        tip, bend = points[0 if outward < 0 else -1], group.bend(outward)
        more = hook_points(group, outward, tip, min(group.bar.hook_tail or span.section.h / 2, span.section.h) * scale)
        if bend:
            rise = (span.section.h - 2 * below_top(group, span)) * scale
            x = tip[0] + outward * abs(rise) * cos(radians(bend.angle)) / sin(radians(bend.angle))
            more = [(x, tip[1] + rise), (x + outward * bend.tail * scale, tip[1] + rise)]
        points = more[::-1] + points if outward < 0 else points + more
    return points


def _side_bars(canvas: Canvas, layout: Layout, top: float) -> None:
    for bars in layout.beam.side_bars:
        if canvas.meets(bars.start, bars.end):
            h = layout.span_at((bars.start + bars.end) / 2, 1).section.h
            ys = (top + depth * canvas.scale for depth in side_bar_depths(bars, h))
            canvas.path("bar side", *([(canvas.px(bars.start), y), (canvas.px(bars.end), y)] for y in ys))


def side_bar_depths(bars: Any, h: float) -> list[float]:
    inset = h / 10
    step = bars.spacing or (h - 2 * inset) / (bars.count + 1)
    depths = [min(inset + step * (i + 1), h - inset) for i in range(bars.count)]
    return depths if bars.face == "top" else [h - depth for depth in depths]


def _cut_names(canvas: Canvas, cuts: Sequence[Cut]) -> list[tuple[str, Point]]:
    """Side by side, where two cuts lie close."""
    names: list[tuple[str, Point]] = []
    for name, x, _ in sorted(cuts, key=lambda cut: cut[1]):
        low, high = label_range(canvas.px(x), name, True)
        shift = max(0.0, names[-1][1][1] + 3 - low) if names else 0.0
        names.append((name, (low + shift, high + shift)))
    return names


def _label_places(
    canvas: Canvas, groups: list[Group], lines: list[Point], nearest: list[Point]
) -> list[tuple[Group, float, int]]:
    """Where each bar's name and leader cross nothing. `lines` cross every lane, and `nearest` lie in the first.

    A bar that finds no room is still named where it is drawn out.
    """
    taken = [[*lines, *nearest], *([*lines] for _ in range(_MOST_LANES - 1))]
    places = []
    for group in sorted(groups[:40], key=lambda group: group.end - group.start):
        low, high, name = max(group.start, canvas.start), min(group.end, canvas.end), bar_name(group.bar)
        for lane, x in ((lane, low + (high - low) * share) for lane in range(_MOST_LANES) for share in _ALONG_A_BAR):
            at = canvas.px(x)
            room = label_range(at, name)
            if is_free(taken[lane], *room) and all(is_free(nearer, at, at, 3) for nearer in taken[:lane]):
                taken[lane].append(room)
                for nearer in taken[:lane]:
                    nearer.append((at, at))
                places.append((group, x, lane))
                break
    return places


def _chain(canvas: Canvas, lengths: list[Point], units: str) -> list[bool]:
    """A line of dimensions, each with its length above it. Returns which of them had room for that."""
    y, fitted = canvas.y + LINE + 2, []
    for start, end in lengths:
        left, right, words = canvas.px(start), canvas.px(end), along_text(end - start, units)
        canvas.dimension(left, right, y)
        fitted.append(text_width(words) + 6 < right - left)
        if fitted[-1]:
            canvas.text((left + right) / 2, y - 4, words)
    canvas.y = y + 1
    return fitted


def _zones(canvas: Canvas, layout: Layout) -> None:
    zones = [zone for zone in layout.beam.stirrups or () if canvas.meets(zone.start, zone.end)]
    if not zones:
        words = "stirrups not given" if layout.beam.stirrups is None else "no stirrups"
        canvas.notes([((canvas.start + canvas.end) / 2, words)])
        return
    notes = []
    for zone, fitted in zip(zones, _chain(canvas, [(z.start, z.end) for z in zones], layout.units), strict=True):
        legs = "" if zone.legs == 2 else f"{zone.legs}L-"
        length = "" if fitted else f" over {along_text(zone.end - zone.start, layout.units)}"
        middle = (max(zone.start, canvas.start) + min(zone.end, canvas.end)) / 2
        notes.append((middle, f"{legs}{zone.size.name}@{length_text(zone.spacing, layout.units)}{length}"))
    canvas.notes(
        notes if len(notes) <= 30 else [(canvas.start, f"{len(notes)} zones, which the table of stirrups lists")]
    )


def _other_steel(canvas: Canvas, layout: Layout, seats: list[Seat]) -> list[tuple[float, str]]:
    sets: list[tuple[float, Any]] = [(h.x, h) for h in layout.beam.hangers if canvas.shows(h.x)]
    sets += [(s.support.x, s.support.girder.hangers) for s in seats if s.support.girder and s.support.girder.hangers]
    notes = [(x, f"hangers {h.count}-{h.size.name}, {h.legs} leg{'s' * (h.legs > 1)}") for x, h in sets if h.count]
    sides = (bars for bars in layout.beam.side_bars if canvas.meets(bars.start, bars.end))
    return [*notes, *(((bars.start + bars.end) / 2, f"{bar_name(bars)} each side") for bars in sides)][:20]


def _spans(canvas: Canvas, layout: Layout, seats: list[Seat]) -> None:
    """From centre to centre of the supports, and on to any tip."""
    tips = [x for x in (layout.beam.left_tip, layout.beam.right_tip) if x is not None and canvas.shows(x)]
    stops = sorted([*(seat.support.x for seat in seats), *tips])
    canvas.y += 3
    _chain(canvas, list(zip(stops, stops[1:], strict=False)), layout.units)
    canvas.y += 2
    canvas.notes([(s.support.x, f"{shortened(s.support.id)} ({s.support.kind})") for s in seats], "mid bold")
