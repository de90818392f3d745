"""Demand against strength along the beam, with each face's bars drawn out beside its moments."""

from collections.abc import Callable, Sequence
from math import floor, log10

from beamcheck.engine.language.units import FORCE, MOMENT, figure, report_unit
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, HAIR, Group
from beamcheck.kb.mechanics.curve import Curve
from beamcheck.reports import strengths
from beamcheck.reports.canvas import LEFT, LINE, Canvas, Flag, Point, clusters, fact, label_range, lanes, length_text
from beamcheck.reports.elevation import bar_name, hook_points
from beamcheck.reports.strengths import Step

_MOMENT_HEIGHT, _SHEAR_HEIGHT, _FLAG_WIDTH = 170, 80, 34
# Moments are drawn on the side of the face that they put in tension.
_DOWN = {"bottom": 1, "top": -1}


class Diagrams:
    """Gathers a beam's facts once, for all its sheets."""

    def __init__(self, audit: BeamAudit, forces: Forces, flags: Sequence[Flag]) -> None:
        self.audit, self.forces, self.layout, self.flags = audit, forces, forces.layout, flags
        self.moment_steps = {face: strengths.moment_steps(audit, self.layout, face) for face in FACES}
        self.shear_steps = strengths.shear_steps(audit)
        self.lengths = strengths.development_lengths(audit)
        self.dimensions = strengths.dimensions(audit)

    def draw_moment(self, canvas: Canvas) -> None:
        unit, size = report_unit(MOMENT, self.audit.units)
        canvas.title(f"Moment ({unit}), on the tension side")
        _legend(canvas, [("demand", "Mu"), ("strength", "φMn"), ("ramp", "as developed")], marks=True)
        rows = self._draw_bars(canvas, "top")
        supports = self.layout.beam.supports
        low = max(canvas.start, min(self.layout.spans[0].first, supports[0].x))
        high = min(canvas.end, max(self.layout.spans[-1].last, supports[-1].x))
        curves = {face: _positive(self.forces.demand.moment(face), low, high) for face in FACES}
        steps = {face: _on_sheet(canvas, self.moment_steps[face]) for face in FACES}
        peak = {f: max([*(m for _, m in curves[f]), *(step.strength for step in steps[f]), 0.0]) for f in FACES}
        scale = _MOMENT_HEIGHT / (sum(peak.values()) or 1.0)
        zero = canvas.y + 16 + peak["top"] * scale
        bottom = zero + peak["bottom"] * scale
        _grid(canvas, -peak["top"] / size, peak["bottom"] / size, lambda m: zero + m * size * scale)
        self._centres(canvas, canvas.y + 8, bottom + 6)

        def place(face: str) -> Callable[[float, float], Point]:
            return lambda x, moment: (canvas.px(x), zero + _DOWN[face] * moment * scale)

        for face in FACES:
            at = place(face)
            canvas.path("demand", [at(*point) for point in [(low, 0), *curves[face], (high, 0)]])
            ramps = [strengths.ramp(step, self.layout.on_face[face], self.lengths) for step in steps[face]]
            canvas.path("ramp", *([at(*point) for point in run] for run in _joined(ramps)))
            _strength(canvas, steps[face], at, size, 11 if face == "bottom" else -4)
            self._peaks(canvas, face, at, size)
        canvas.y = bottom + 18
        rows |= self._draw_bars(canvas, "bottom")
        self._inflections(canvas, zero)
        for group, y in rows.items():
            for x in (d.origin for d in self.dimensions.get(group, ()) if d.from_cutoff and canvas.shows(d.origin)):
                point = place(group.face)(x, max(self.forces.demand.moment(group.face).at(x), 0.0))
                canvas.path("cut", [point, (point[0], y)])
                _diamond(canvas, *point)
        for face in FACES:
            own = [f for f in self.flags if f.subject._kind == "section" and f.subject.face == face]
            for mark in clusters(canvas, own, _FLAG_WIDTH):
                canvas.flag(mark, *place(face)(mark[0].x, mark[0].subject.Mu))

    def draw_shear(self, canvas: Canvas) -> None:
        unit, size = report_unit(FORCE, self.audit.units)
        canvas.title(f"Shear ({unit})")
        _legend(canvas, [("demand", "|Vu|"), ("strength", "φVn"), ("cut", "critical section")])
        shear, steps = self.forces.demand.shear, _on_sheet(canvas, self.shear_steps)
        reaches = [(max(s.clear[0], canvas.start), min(s.clear[1], canvas.end)) for s in self.layout.spans]
        curves = [_positive(shear, a, b) for a, b in reaches if b - a > HAIR]
        peak = max([*(v for curve in curves for _, v in curve), *(step.strength for step in steps), 0.0])
        scale, zero = _SHEAR_HEIGHT / (peak or 1.0), canvas.y + 10 + _SHEAR_HEIGHT

        def at(x: float, force: float) -> Point:
            return canvas.px(x), zero - force * scale

        _grid(canvas, 0, peak / size, lambda v: zero - v * size * scale, 3)
        self._centres(canvas, canvas.y + 4, zero + 4)
        for curve in curves:
            canvas.path("demand", [at(*point) for point in [(curve[0][0], 0), *curve, (curve[-1][0], 0)]])
        _strength(canvas, steps, at, size, -4)
        for face in self.audit.run.memory.of("support_face"):
            x = face.x + face.inward * (fact(face, "shear_offset") or 0.0)
            if canvas.shows(x):
                Vu = shear.at(x, int(face.inward if x == face.x else -face.inward))
                canvas.path("cut", [at(x, Vu), (canvas.px(x), zero + 4)])
                side = "small halo" if face.inward > 0 else "small halo end"
                canvas.text(canvas.px(x), zero + LINE, f"Vu {figure(Vu / size)}", side)
        for mark in clusters(canvas, (flag for flag in self.flags if flag.subject._kind == "segment"), _FLAG_WIDTH):
            canvas.flag(mark, *at(mark[0].x, fact(mark[0].subject, "Vu") or 0.0))
        canvas.y = zero + LINE + 4

    def _centres(self, canvas: Canvas, top: float, bottom: float) -> None:
        xs = [canvas.px(support.x) for support in self.layout.beam.supports if canvas.shows(support.x)]
        canvas.path("centre", *([(x, top), (x, bottom)] for x in xs))

    def _peaks(self, canvas: Canvas, face: str, at: Callable[[float, float], Point], size: float) -> None:
        curve = self.forces.demand.moment(face)
        peaks = [(curve.at(x), x) for x, _ in self.forces.peaks(face) if canvas.shows(x)]
        labels = [(at(x, Mu), f"Mu {figure(Mu / size)}") for Mu, x in sorted(peaks, reverse=True)]
        rooms = [label_range(point[0], words) for point, words in labels]
        for ((_, y), words), room, lane in zip(labels, rooms, lanes(rooms), strict=True):
            if lane == 0:
                canvas.text(sum(room) / 2, y + (-10 if face == "bottom" else 18), words, "mid small halo")

    def _inflections(self, canvas: Canvas, zero: float) -> None:
        for span in self.layout.spans:
            ends = {x for face in FACES for stretch in self.forces.stretches(span, face) for x in stretch}
            for x in sorted(ends):
                if span.first + 1 < x < span.last - 1 and canvas.shows(x):
                    canvas.dot("inflection", canvas.px(x), zero, 3)

    def _draw_bars(self, canvas: Canvas, face: str) -> dict[Group, float]:
        """Each bar with its name above and its dimensions below. Returns the height of each on the sheet."""
        groups = [group for group in self.layout.on_face[face] if canvas.meets(group.start, group.end)]
        blocks = []
        for group in groups:
            where = " to ".join(length_text(x, self.audit.units) for x in (group.start, group.end))
            name = f"{bar_name(group.bar)}, {where}"
            own = [d for d in self.dimensions.get(group, ()) if canvas.shows(d.origin)]
            rooms = [_dimension_room(canvas, dimension) for dimension in own]
            title = label_range((canvas.px(group.start) + canvas.px(group.end)) / 2, name)
            edges = [canvas.px(group.start), canvas.px(group.end), *title, *(x for room in rooms for x in room)]
            blocks.append((group, name, title, list(zip(own, lanes(rooms, -0.01), strict=True)), edges))
        rows = lanes([(min(edges), max(edges)) for *_, edges in blocks], 8)
        heights = {}
        for row in range(max(rows, default=-1) + 1):
            y, deepest = canvas.y + LINE + 1, 0
            for group, name, title, own_lanes, _ in (b for b, r in zip(blocks, rows, strict=True) if r == row):
                ends = [(canvas.px(group.tip(side)), y) for side in (-1, 1)]
                left, right = (
                    hook_points(group, side, end, 8) if canvas.shows(group.tip(side)) else []
                    for side, end in zip((-1, 1), ends, strict=True)
                )
                canvas.path("bar", [*left[::-1], *ends, *right], bar=group.index)
                canvas.text(sum(title) / 2, y - 4, name, "mid halo")
                for dimension, lane in own_lanes:
                    _draw_dimension(canvas, dimension, y + 16 * (lane + 1))
                    deepest = max(deepest, lane + 1)
                heights[group] = y
            canvas.y = y + 16 * deepest + 4
        return heights


def _dimension_room(canvas: Canvas, dimension: strengths.Dimension) -> Point:
    """The words start at the origin and run the way that the dimension does, so two from one peak do not clash."""
    origin, reach = canvas.px(dimension.origin), canvas.px(dimension.reach)
    length = max(abs(reach - origin), 5.4 * (len(dimension.words) + 2 * dimension.short) + 4)
    return (origin, origin + length) if dimension.reach > dimension.origin else (origin - length, origin)


def _draw_dimension(canvas: Canvas, dimension: strengths.Dimension, y: float) -> None:
    origin, short = canvas.px(dimension.origin), " short" * dimension.short
    canvas.dimension(origin, canvas.px(dimension.reach), y, "dim" + short)
    x, anchor = (origin + 3, "") if dimension.reach > dimension.origin else (origin - 3, " end")
    canvas.text(x, y - 3, "✕ " * dimension.short + dimension.words, f"small{anchor}{short}")


def _positive(curve: Curve, start: float, end: float) -> list[Point]:
    """The curve where it is above zero, without the points that add nothing to the picture."""
    points: list[Point] = []
    for a, b in curve.above(0.0, start, end):
        points += [(a, 0.0), *((x, max(y, 0.0)) for x, y in curve.points(a, b, 40)), (b, 0.0)]
    kept = [p for p, before in zip(points, [None, *points], strict=False) if p != before]
    return kept or [(start, 0.0), (end, 0.0)]


def _on_sheet(canvas: Canvas, steps: list[Step]) -> list[Step]:
    shown = (step for step in steps if canvas.meets(step.start, step.end))
    return [step._replace(start=max(step.start, canvas.start), end=min(step.end, canvas.end)) for step in shown]


def _joined(runs: list[list[Point]]) -> list[list[Point]]:
    joined: list[list[Point]] = []
    for run in runs:
        if joined and abs(joined[-1][-1][0] - run[0][0]) < 0.1:
            joined[-1] += run
        else:
            joined.append(list(run))
    return joined


def _strength(canvas: Canvas, steps: list[Step], at: Callable[[float, float], Point], size: float, lift: float) -> None:
    runs = _joined([[(step.start, step.strength), (step.end, step.strength)] for step in steps])
    canvas.path("strength", *([at(*point) for point in run] for run in runs))
    levels: list[Step] = []
    for step in steps:
        last = levels[-1] if levels else None
        if last and step.start - last.end < 0.1 and figure(last.strength / size) == figure(step.strength / size):
            levels[-1] = last._replace(end=step.end)
        else:
            levels.append(step)
    for step in levels:
        (left, y), (right, _) = at(step.start, step.strength), at(step.end, step.strength)
        if right - left > 28 and step.strength > 0:
            canvas.text((left + right) / 2, y + lift, figure(step.strength / size), "mid small capacity halo")


def _grid(canvas: Canvas, low: float, high: float, y: Callable[[float], float], lines: int = 6) -> None:
    rough = (high - low) / lines or 1.0
    power = 10 ** floor(log10(rough))
    step = next(power * n for n in (1, 2, 5, 10) if power * n >= rough)
    for i in range(-floor(-low / step), floor(high / step) + 1):
        canvas.path("grid" if i else "axis", [(LEFT, y(i * step)), (canvas.px(canvas.end), y(i * step))])
        canvas.text(LEFT - 5, y(i * step) + 3.5, figure(i * step), "small end")


def _diamond(canvas: Canvas, x: float, y: float) -> None:
    canvas.path("ink", [(x - 4, y), (x, y - 4), (x + 4, y), (x, y + 4)])


def _legend(canvas: Canvas, lines: list[tuple[str, str]], marks: bool = False) -> None:
    x, y = 262.0, canvas.y - 12
    for style, words in lines:
        if style == "demand":
            canvas.box(style, x, y - 4, x + 18, y + 4)
        else:
            canvas.path(style, [(x, y), (x + 18, y)])
        canvas.text(x + 22, y + 4, words, "small")
        x += 36 + 5.4 * len(words)
    if marks:
        _diamond(canvas, x + 4, y)
        canvas.text(x + 12, y + 4, "theoretical cutoff", "small")
        canvas.dot("inflection", x + 116, y, 3)
        canvas.text(x + 124, y + 4, "inflection point", "small")
