"""The changes worth trying for a finding, chosen by the kind of thing that it is about and never by its clause."""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from itertools import islice

from beamcheck.detailing import edits
from beamcheck.detailing.changes import MOST_SECTION_STEPS, Changes, Remedy, ladder, once
from beamcheck.detailing.edits import changed
from beamcheck.detailing.matching import range_of
from beamcheck.detailing.practice import down, number
from beamcheck.kb.facts.layout import FACES, OPPOSITE, Group
from beamcheck.kb.model import Beam

_ABOUT_BAR_ENDS = ("bar_end", "peak", "continuing_bar", "bent_bar", "anchorage", "positive_bar", "joint_bar")


class Remedies(Changes):
    """In the order that an engineer would try them: the bar itself, then its neighbours, and the section last."""

    def __iter__(self) -> Iterator[Remedy]:
        kind = self.subject._kind
        method = "bar_end" if kind in _ABOUT_BAR_ENDS else kind
        remedies = getattr(self, f"_for_{method}", self._for_span)()
        return (remedy for group in (remedies, self._for_the_section()) for remedy in group if remedy.steps > 0)

    def _for_bar_end(self) -> Iterator[Remedy]:
        group = self.place.groups[0]
        if self.subject._kind == "positive_bar":
            direction = -1 if self.x < self.span.subject.x else 1
            ends = [g for g in self.span.groups["bottom"] if g.covers(self.x)]
        else:
            direction, ends = (1 if self.finding.subject.endswith(":end") else -1), [group]
        yield self.extension(ends, direction)
        yield from self.hooks(ends, direction)
        yield from self.stirrups(*self.round_the_end(group, direction))
        yield self.resized(group, thicker=False)
        yield from self.more_bars(group.face, self.x)
        for other in self.span.groups[group.face]:
            yield from [self.extension([other], direction)] * (other not in ends and not self.is_carrier(other))

    def round_the_end(self, group: Group, direction: int) -> tuple[float, float]:
        probes = getattr(self.subject, "behind_end", None)
        if isinstance(probes, list) and probes:
            points = [x for probe in probes for x in (probe.x0, probe.x1)]
            return min(points), max(points)
        start, end = sorted((self.x, group.tip(direction)))
        return start, end

    def _for_lap(self) -> Iterator[Remedy]:
        left, right = self.place.groups
        yield self.extension([left], 1)
        yield self.extension([right], -1)
        yield from self.stirrups(right.start, left.end)

    def _for_support_face(self) -> Iterator[Remedy]:
        inward, seat = int(self.subject.inward), self.place.seat
        if seat.support.kind == "girder" and self.finding.options:
            yield self.hangers(seat.index)
        for face, direction in (("bottom", -inward), ("top", inward)):
            groups = [g for g in self.span.groups[face] if face == "bottom" or g.covers(self.x)]
            groups.sort(key=lambda g: -g.tip(direction) * direction)
            yield from (self.extension([group], direction) for group in groups)
            yield from (self.extension(groups[:n], direction) for n in range(2, len(groups) + 1))
        yield from self.hooks([g for g in self.span.groups["bottom"] if g.covers(self.x)], -inward)
        yield from self.more_bars("bottom", self.x)
        yield from self.stirrups(*self.from_face(self.x, inward))

    def _for_section(self) -> Iterator[Remedy]:
        face, start, end = self.subject.face, self.subject.x0, self.subject.x1
        for group in self.span.groups[face]:
            if not group.start < (start + end) / 2 < group.end and not self.is_carrier(group):
                yield self.extension([group], 1 if group.end < end else -1)
        yield from self.more_bars(face, (start + end) / 2)
        yield from self.more_bars(OPPOSITE[face], (start + end) / 2)
        yield from self.stirrups(start, end)

    def _for_segment(self) -> Iterator[Remedy]:
        start, end = range_of(self.finding.subject) or self.span.clear
        yield from self.stirrups(start, end)
        if self.beam.side_bars or getattr(self.subject, "near_torsion", False):
            yield self.hooks_at_both_ends()
            yield from self.side_bars()
            # Torsion may lack two things at once, and then neither alone is a cure.
            yield from self._with_side_bars(lambda both: islice(both.stirrups(start, end), 1))
            yield from self._with_side_bars(lambda both: [both.hooks_at_both_ends()])
        for face in FACES:
            yield from self.more_bars(face, (start + end) / 2)

    def _with_side_bars(self, others: Callable[[Changes], Iterable[Remedy]]) -> Iterator[Remedy]:
        both = copy(self)
        both.beam, side_bars = [*self.side_bars()][-1].make(2)
        for other in others(both):

            def make(n: int, other: Remedy = other) -> tuple[Beam, str]:
                beam, text = other.make(n)
                return beam, f"{text}, and {side_bars}"

            yield other._replace(make=make)

    _for_frame_section = _for_frame_length = _for_segment

    def _for_joint(self) -> Iterator[Remedy]:
        inward = 1 if self.x < self.span.subject.x else -1
        start, end = getattr(self.subject, "x0", None), getattr(self.subject, "x1", None)
        yield from self.stirrups(*(self.from_face(self.x, inward) if start is None or end is None else (start, end)))
        yield from self.hooks([g for g in self.span.groups["bottom"] if g.covers(self.x)], -inward)
        yield from self.more_bars("bottom", self.x)

    _for_hinge = _for_span_end = _for_joint

    def _for_layer(self) -> Iterator[Remedy]:
        groups = sorted(self.place.groups, key=lambda g: g.end - g.start)
        yield from self.more_bars(groups[0].face, self.x, among=groups)
        bar = groups[0].bar
        if len(groups) > 1 and bar.depth is None:
            text = f"move {bar.mark} to layer {bar.layer + 1}"
            yield Remedy(
                "bars", 1, lambda _: (edits.with_item(self.beam, "bars", groups[0].index, layer=bar.layer + 1), text)
            )
        yield from (self.resized(group, thicker=True) for group in groups)

    def _for_termination(self) -> Iterator[Remedy]:
        group, direction = self.place.groups[0], int(self.subject.outward)
        x = edits.farthest(self.beam, direction)
        if (group.tip(direction) - x) * direction > 0:
            text = f"stop {group.bar.mark} at x = {self.at(x)}"
            yield once("bars", edits.with_tip(self.beam, group.index, direction, x), text)
        yield from self._for_bar_end()

    def _for_deflection_limit(self) -> Iterator[Remedy]:
        return self.more_bars("top" if self.span.cantilever else "bottom", self.x)

    def _for_skin(self) -> Iterator[Remedy]:
        return self.side_bars()

    def _for_stirrup_zone(self) -> Iterator[Remedy]:
        index = self.place.zone
        zone = (self.beam.stirrups or [])[index]
        standard = {"tail": None, "bend": None}
        for values, text in (
            (standard, "give these stirrups standard bends and tails"),
            ({**standard, "hook": 135}, "give these stirrups standard 135° hooks"),
            ({**standard, "hook": 135, "shape": "closed"}, "make these stirrups closed, with standard 135° hooks"),
        ):
            yield once("stirrups", edits.with_item(self.beam, "stirrups", index, **values), text)
        for face in ("top", "bottom"):
            yield from self.more_bars(face, None, (zone.start, zone.end))

    def _for_bar_group(self) -> Iterator[Remedy]:
        group = self.place.groups[0]
        beam = edits.with_item(self.beam, "bars", group.index, hook_tail=None, hook_bend=None)
        yield once("bars", beam, f"give {group.bar.mark} standard hooks")
        yield self.resized(group, thicker=False)

    def _for_span(self) -> Iterator[Remedy]:
        if self.subject._kind == "beam":
            return
        zones = [changed(zone, shape="closed", hook=135) for zone in self.beam.stirrups or ()]
        yield once("stirrups", changed(self.beam, stirrups=zones), "make all stirrups closed, with 135° hooks")
        yield from self.stirrups(*self.span.clear)
        yield self.hooks_at_both_ends()
        yield from self._longer_splices()
        for face in FACES:
            yield from self.more_bars(face, None, self.beam.extent)

    def _longer_splices(self) -> Iterator[Remedy]:
        """Every overlap of the continuous bars that is short of a Class B lap, lengthened by the same amount."""
        runs = getattr(self.subject, "continuous", None)
        short = (
            [lap for run in runs if run.class_b_laps is False for lap in run.splices] if isinstance(runs, list) else []
        )
        groups = list(dict.fromkeys(lap._place.groups[0] for lap in short))
        step = self.practice.extension

        def make(n: int) -> tuple[Beam, str]:
            beam = self.beam
            for group in groups:
                beam = edits.with_tip(beam, group.index, 1, group.end + n * step)
            marks = " and ".join(group.bar.mark for group in groups)
            return beam, f"extend {marks} by {number(n * step)} {self.practice.unit} to the right"

        if groups:
            yield Remedy("bars", int((self.span.end - self.span.start) / 4 / step), make)

    def _for_the_section(self) -> Iterator[Remedy]:
        practice, section = self.practice, self.span.section

        def grown(key: str, step: float, verb: str) -> Remedy:
            def make(n: int) -> tuple[Beam, str]:
                size = f"{number(n * step)} {practice.unit}, to {key} = {number(getattr(section, key) + n * step)}"
                return edits.with_sections(self.beam, key, n * step), f"{verb} by {size}"

            # Half as large again is another beam, and no fix.
            return Remedy("section", min(MOST_SECTION_STEPS, int((getattr(section, key) or 0.0) / 2 / step)), make)

        if self.subject._kind == "layer" and all(s.cover is not None for s in self.beam.sections):
            yield grown("cover", practice.cover, "increase the cover")._replace(steps=12)
        if self.subject._kind != "beam":
            yield grown("h", practice.section, "deepen the beam")
            yield grown("bw", practice.section, "widen the web")
        elif (fc := self.beam.concrete.fc) is not None:
            strengths = [down(fc, practice.strength) + n * practice.strength for n in range(1, 21)]
            yield ladder(
                "section",
                strengths,
                lambda f: changed(self.beam, concrete=changed(self.beam.concrete, fc=f)),
                lambda f: f"raise f'c to {number(f)}",
            )
        if self.subject._kind in (*_ABOUT_BAR_ENDS, "support_face") and self.place.seat:
            yield from self.wider_support(self.place.seat.index)
