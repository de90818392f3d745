"""Demand against strength along the beam: moment, with each face's bars drawn out beside it, shear and torque."""

from collections.abc import Callable, Sequence
from math import floor, log10

from beamcheck.engine.language.units import FORCE, MOMENT, figure, report_unit
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, HAIR, Span
from beamcheck.kb.mechanics.curve import Curve
from beamcheck.reports import strengths
from beamcheck.reports.bar_runs import diamond, draw_bars
from beamcheck.reports.canvas import LEFT, LINE, WIDTH, Canvas, Flag, Point, clusters, fact, text_width
from beamcheck.reports.strengths import Step

_TOP_OF_A_PLOT = 32
# The ramps of more bar groups than this on a sheet would be a smear, and slow to work out.
_MOST_RAMPED = 40
_REACHES = (10, 16, 24, 34, 46)
_MOMENT_HEIGHT, _SHEAR_HEIGHT, _TORQUE_HEIGHT = 150, 75, 55
# Moments are drawn on the side of the face that they put in tension.
_DOWN = {"bottom": 1, "top": -1}
At = Callable[[float, float], Point]


class Diagrams:
    """Gathers a beam's facts once, for all its sheets."""

    def __init__(self, audit: BeamAudit, forces: Forces, flags: Sequence[Flag]) -> None:
        self.audit, self.forces, self.layout, self.flags = audit, forces, forces.layout, flags
        self.moment_steps = {face: strengths.moment_steps(audit, self.layout, face) for face in FACES}
        self.shear_steps = strengths.segment_steps(audit, "phi_Vn")
        self.lengths = strengths.development_lengths(audit)
        self.dimensions = strengths.dimensions(audit)
        self.peaks = {face: {x for x, _ in forces.peaks(face)} for face in FACES}
        self.capacity_shear = strengths.capacity_shear(audit)
        self.seismic_steps = strengths.segment_steps(audit, "phi_Vn_seismic") if self.capacity_shear else []
        self.threshold_steps = strengths.segment_steps(audit, "phi_Tth") if forces.demand.torsion else []
        self.panels = [("moment", self.draw_moment), ("shear", self.draw_shear)]
        if self.threshold_steps:
            self.torque_steps = strengths.segment_steps(audit, "phi_Tn")
            self.panels.append(("torque", self.draw_torque))

    def draw_moment(self, canvas: Canvas) -> None:
        unit, size = report_unit(MOMENT, self.audit.units)
        lines = [("demand", "Mu"), ("strength", "φMn"), ("ramp", "as developed")]
        _heading(canvas, f"Moment ({unit}), tension side", [*lines, ("◆", "theoretical cutoff"), ("○", "inflection")])
        draw_bars(canvas, self.layout, "top", self.dimensions)
        supports = self.layout.beam.supports
        low = max(canvas.start, min(self.layout.spans[0].first, supports[0].x))
        high = min(canvas.end, max(self.layout.spans[-1].last, supports[-1].x))
        curves = {face: _positive(self.forces.demand.moment(face), low, high) for face in FACES}
        steps = {face: _on_sheet(canvas, self.moment_steps[face]) for face in FACES}
        peak = {f: max([*(m for _, m in curves[f]), *(step.strength for step in steps[f]), 0.0]) for f in FACES}
        scale = _MOMENT_HEIGHT / (sum(peak.values()) or 1.0)
        top = canvas.y + 2
        zero = top + LINE + 3 + peak["top"] * scale
        canvas.y = bottom = zero + peak["bottom"] * scale + LINE + 3
        self._frame(canvas, top, bottom, -peak["top"] / size, peak["bottom"] / size, lambda m: zero + m * size * scale)

        def place(face: str) -> At:
            return lambda x, moment: (canvas.px(x), zero + _DOWN[face] * moment * scale)

        for face in FACES:
            at = place(face)
            canvas.plot("demand", [at(*point) for point in [(low, 0), *curves[face], (high, 0)]])
            groups = [group for group in self.layout.on_face[face] if canvas.meets(group.start, group.end)]
            ramped = steps[face] if len(groups) <= _MOST_RAMPED else []
            ramps = _joined([strengths.ramp(step, groups, self.lengths) for step in ramped])
            canvas.plot("ramp", *([at(*point) for point in run] for run in ramps))
            _plot_steps(canvas, "strength", steps[face], at)
            for x in {d.origin for g in groups for d in self.dimensions.get(g, ()) if d.from_cutoff}:
                if canvas.shows(x):
                    point = at(x, max(self.forces.demand.moment(face).at(x), 0.0))
                    canvas.plot("cut", [point, (point[0], bottom if face == "bottom" else top)])
                    diamond(canvas, *point)
                    canvas.keep_clear(*point, 3.5, 3.5)
        self._inflections(canvas, zero)
        for face in FACES:
            own = [f for f in self.flags if f.strength and f.subject._kind == "section" and f.subject.face == face]
            for mark in clusters(canvas, own):
                x, y = place(face)(mark[0].x, fact(mark[0].subject, "Mu") or 0.0)
                canvas.flag(mark, x, zero + _DOWN[face] * max(abs(y - zero), 8))
        for face in FACES:
            curve, at = self.forces.demand.moment(face), place(face)
            peaks = sorted(((curve.at(x), x) for x in self.peaks[face] if canvas.shows(x)), reverse=True)[:12]
            for Mu, x in peaks:
                _name_peak(canvas, f"Mu {figure(Mu / size)}", at(x, Mu), -_DOWN[face], axis=zero)
            _name_steps(canvas, steps[face], at, size, -_DOWN[face])
        draw_bars(canvas, self.layout, "bottom", self.dimensions)

    def draw_shear(self, canvas: Canvas) -> None:
        unit, size = report_unit(FORCE, self.audit.units)
        sways = [run for run in self.capacity_shear if canvas.meets(run[0][0], run[-1][0])]
        seismic = [("sway", "Ve"), ("seismic", "φVn under Ve")] if sways else []
        _heading(
            canvas, f"Shear ({unit})", [("demand", "|Vu|"), ("strength", "φVn"), *seismic, ("cut", "critical section")]
        )
        shear, steps = self.forces.demand.shear, _on_sheet(canvas, self.shear_steps)
        against_sway = _on_sheet(canvas, self.seismic_steps)
        at = self._plot_sizes(
            canvas, shear, _SHEAR_HEIGHT * (1.3 if sways else 1), size, [*steps, *against_sway], sways
        )
        _plot_steps(canvas, "strength", steps, at)
        _plot_steps(canvas, "seismic", against_sway, at)
        canvas.plot("sway", *([at(*point) for point in run] for run in sways))
        critical = []
        for face in self.audit.run.memory.of("support_face"):
            x = face.x + face.inward * (fact(face, "shear_offset") or 0.0)
            if canvas.shows(x):
                Vu = shear.at(x, int(face.inward if x == face.x else -face.inward))
                canvas.plot("cut", [at(x, Vu), at(x, 0)])
                critical.append((x, face.inward, f"Vu {figure((Vu + (fact(face, 'shear_added_back') or 0.0)) / size)}"))
        self._flag_segments(canvas, at, "shear", size)
        for x, inward, words in critical:
            px, zero = at(x, 0)
            shifts = (inward * (text_width(words) / 2 + gap) for gap in (-8, 0, 8, 20))
            canvas.label(words, ((px + shift, zero + LINE) for shift in shifts))
        for x, Ve in (end for run in sways for end in (run[0], run[-1])):
            _name_peak(canvas, f"Ve {figure(Ve / size)}", at(x, Ve), -1, "mid swayed")
        _name_steps(canvas, steps, at, size, 1)
        plain = {figure(step.strength / size) for step in steps}
        _name_steps(canvas, [s for s in against_sway if figure(s.strength / size) not in plain], at, size, 1)

    def draw_torque(self, canvas: Canvas) -> None:
        unit, size = report_unit(MOMENT, self.audit.units)
        _heading(canvas, f"Torque ({unit})", [("demand", "|Tu|"), ("strength", "φTn"), ("ramp", "φTth, the threshold")])
        torque = self.forces.demand.torsion
        assert torque
        steps, thresholds = _on_sheet(canvas, self.torque_steps), _on_sheet(canvas, self.threshold_steps)
        at = self._plot_sizes(canvas, torque, _TORQUE_HEIGHT, size, [*steps, *thresholds], [])
        _plot_steps(canvas, "strength", steps, at)
        _plot_steps(canvas, "ramp", thresholds, at)
        self._flag_segments(canvas, at, "torsion", size)
        for span in self._spans(canvas):
            Tu, x = torque.max(*span.clear)
            if Tu > 0:
                px, zero = at(x, 0)
                canvas.label(f"Tu {figure(Tu / size)}", ((px + shift, zero + LINE) for shift in (0, 20, -20, 40, -40)))
        _name_steps(canvas, steps, at, size, 1)
        _name_steps(canvas, thresholds, at, size, 1)

    def _spans(self, canvas: Canvas) -> list[Span]:
        return [span for span in self.layout.spans if canvas.meets(*span.clear)]

    def _plot_sizes(
        self, canvas: Canvas, curve: Curve, height: float, size: float, steps: list[Step], more: list[list[Point]]
    ) -> At:
        """A force that has no sign, over the clear spans, to a scale that also holds these steps and lines."""
        reaches = [(max(s.clear[0], canvas.start), min(s.clear[1], canvas.end)) for s in self._spans(canvas)]
        curves = [_positive(curve, a, b) for a, b in reaches if b - a > HAIR]
        peak = max([*(v for run in (*curves, *more) for _, v in run), *(step.strength for step in steps), 0.0])
        scale, zero = height / (peak or 1.0), canvas.y + LINE + 3 + height

        def at(x: float, force: float) -> Point:
            return canvas.px(x), zero - force * scale

        self._frame(canvas, canvas.y + 2, zero, 0, peak / size, lambda v: zero - v * size * scale, 3)
        for run in curves:
            canvas.plot("demand", [at(*point) for point in [(run[0][0], 0), *run, (run[-1][0], 0)]])
        canvas.y = zero + LINE + 4
        canvas.keep_clear(WIDTH / 2, canvas.y + 20, WIDTH / 2, 20)
        return at

    def _flag_segments(self, canvas: Canvas, at: At, strength: str, size: float) -> None:
        """On the demand, and within the plot."""
        zero = at(0, 0)[1]
        for mark in clusters(
            canvas, (f for f in self.flags if f.subject._kind == "segment" and strength in f.strength)
        ):
            x, y = at(mark[0].x, (mark[0].demand or 0.0) * size)
            canvas.flag(mark, x, min(max(y, _TOP_OF_A_PLOT), zero - 8))

    def _frame(
        self,
        canvas: Canvas,
        top: float,
        bottom: float,
        low: float,
        high: float,
        y: Callable[[float], float],
        ticks: int = 6,
    ) -> None:
        """The scale, the axis and the supports' centre lines. Labels stay between `top` and `bottom`."""
        rough = (high - low) / ticks or 1.0
        power = 10 ** floor(log10(rough))
        step = next(power * n for n in (1, 2, 5, 10) if power * n >= rough)
        levels = [i * step for i in range(-floor(-low / step), floor(high / step) + 1)]
        for level in levels:
            canvas.text(LEFT - 6, y(level) + 3.5, figure(abs(level)), "end soft")
        canvas.path("axis", *([(LEFT - 4, y(level)), (LEFT, y(level))] for level in levels))
        canvas.plot("axis", [(LEFT, y(low)), (LEFT, y(high))], [(LEFT, y(0)), (canvas.px(canvas.end), y(0))])
        xs = [canvas.px(support.x) for support in self.layout.beam.supports if canvas.shows(support.x)]
        canvas.plot("centre", *([(x, y(0) - 5), (x, y(0) + 3)] for x in xs))
        canvas.keep_clear(LEFT / 2, (top + bottom) / 2, LEFT / 2, (bottom - top) / 2 + 4)
        canvas.keep_clear(WIDTH / 2, top - 21, WIDTH / 2, 20)
        if low < 0 or ticks > 3:
            canvas.keep_clear(WIDTH / 2, bottom + 21, WIDTH / 2, 20)

    def _inflections(self, canvas: Canvas, zero: float) -> None:
        for span in self._spans(canvas):
            ends = {x for face in FACES for stretch in self.forces.stretches(span, face) for x in stretch}
            for x in sorted(ends):
                if span.first + 1 < x < span.last - 1 and canvas.shows(x):
                    canvas.dot("inflection", canvas.px(x), zero, 3)
                    canvas.keep_clear(canvas.px(x), zero, 3, 3)


def _positive(curve: Curve, start: float, end: float) -> list[Point]:
    """The curve where it is above zero, without the points that add nothing to the picture."""
    points: list[Point] = []
    for a, b in curve.above(0.0, start, end):
        points += [(a, 0.0), *((x, max(y, 0.0)) for x, y in curve.points(a, b, 18)), (b, 0.0)]
    kept = [p for p, before in zip(points, [None, *points], strict=False) if p != before]
    return kept or [(start, 0.0), (end, 0.0)]


def _on_sheet(canvas: Canvas, steps: list[Step]) -> list[Step]:
    shown = (step for step in steps if step.start < canvas.end and step.end > canvas.start)
    return [Step(max(step.start, canvas.start), min(step.end, canvas.end), *step[2:]) for step in shown]


def _joined(runs: list[list[Point]]) -> list[list[Point]]:
    joined: list[list[Point]] = []
    for run in runs:
        if joined and abs(joined[-1][-1][0] - run[0][0]) < 0.1:
            joined[-1] += run
        else:
            joined.append(list(run))
    return joined


def _plot_steps(canvas: Canvas, style: str, steps: list[Step], at: At) -> None:
    runs = _joined([[(step.start, step.strength), (step.end, step.strength)] for step in steps])
    canvas.plot(style, *([at(*point) for point in run] for run in runs))


def _name_peak(
    canvas: Canvas, words: str, peak: Point, inward: int, style: str = "mid", axis: float | None = None
) -> None:
    """As near the peak as it will go, and on its side of the axis. `inward` is the way down the page to try first."""
    (x, y), half = peak, text_width(words) / 2

    shifts = [
        (side, way * reach) for side in (0, half + 5, -half - 5) for reach in _REACHES for way in (inward, -inward)
    ]
    places = ((x + dx, y + dy + 3) for dx, dy in sorted(shifts, key=lambda shift: abs(shift[0]) / 3 + abs(shift[1])))
    canvas.label(words, (place for place in places if axis is None or (axis - place[1]) * inward > 0), style)


def _name_steps(canvas: Canvas, steps: list[Step], at: At, size: float, up: int) -> None:
    levels: list[Step] = []
    for step in steps:
        last = levels[-1] if levels else None
        if last and step.start - last.end < 0.1 and abs(last.strength - step.strength) < 0.02 * step.strength:
            # Axial force makes many steps that the eye cannot tell apart, so the least is named.
            levels[-1] = last._replace(end=step.end, strength=min(last.strength, step.strength))
        else:
            levels.append(step)
    for step in levels:
        (left, y), (right, _) = at(step.start, step.strength), at(step.end, step.strength)
        if right - left > 24 and step.strength > 0:
            places = [(left + (right - left) * t, y + 3.2 - way * 9) for way in (up, -up) for t in (0.5, 0.25, 0.75)]
            # A short step over a peak has room only beside it.
            places += [(x, y + 3.2 - way * 9) for way in (up, 0) for x in (right + 17, left - 17)]
            canvas.label(figure(step.strength / size), places, "mid capacity")


def _heading(canvas: Canvas, title: str, legend: list[tuple[str, str]]) -> None:
    canvas.title(title)
    x, y = WIDTH - sum(text_width(words) + 32 for _, words in legend), canvas.y - 10
    for style, words in legend:
        if style == "demand":
            canvas.box(style, x, y - 4, x + 18, y + 4)
        elif style == "◆":
            diamond(canvas, x + 14, y)
        elif style == "○":
            canvas.dot("inflection", x + 14, y, 3)
        else:
            canvas.path(style, [(x, y), (x + 18, y)])
        canvas.text(x + 22, y + 4, words, "")
        x += text_width(words) + 32
