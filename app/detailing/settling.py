"""Audits a cage and answers what is open, all findings in one round, until nothing more is called for.

Findings are told apart by their kind of subject and by the facts that their rule read, never by clause.
"""

from collections.abc import Callable
from contextlib import suppress
from math import ceil, isfinite
from typing import Any

from beamcheck.detailing import side_steel
from beamcheck.detailing.cage import Cage, Extra, Face
from beamcheck.detailing.edits import changed, has_hook
from beamcheck.detailing.matching import open_findings
from beamcheck.detailing.practice import PRACTICE, up
from beamcheck.detailing.sizing import MOST_LAYERS
from beamcheck.detailing.stirrup_design import StirrupPlan
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.values import UnknownError, bounds
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.proofs.recording import record_finding
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.facts.layout import OPPOSITE
from beamcheck.kb.model import Beam
from beamcheck.kb.model.consistency import faults

_MOST_ROUNDS = 30
# No extra bar is shorter than this many depths.
_SHORTEST_EXTRA = 3
# Before a bottom bar is run on out of a tension zone, the stirrups at its end are closed up by this much.
_CLOSER, _A_LITTLE_CLOSER = 0.7, 0.9


class Settler:
    """With no cage, the bars are the beam's own, and only the stirrups change."""

    def __init__(self, beam: Beam, pack: Pack, plan: StirrupPlan, cage: Cage | None = None) -> None:
        self.beam, self.pack, self.plan, self._cage = beam, pack, plan, cage
        self.units = plan.probe.units
        self.practice = PRACTICE[self.units]
        # The faces whose bars cannot be anchored, and those whose bars do not fit.
        self.too_thick: set[str] = set()
        self.too_many: set[str] = set()
        self.needs_legs = self._laps_grew = False
        self._done: set[object] = set()
        # What a later stage would do is unsure until the bars that the earlier ones add are there.
        self._stages = [self._for_strength, self._for_bar_ends, self._for_the_rest]

    @property
    def cage(self) -> Cage:
        assert self._cage
        return self._cage

    def drawn(self) -> Beam:
        beam = self._cage.drawn_on(self.beam) if self._cage else self.beam
        return changed(beam, stirrups=self.plan.zones())

    def strengthened(self) -> BeamAudit:
        """With enough bars at each section, wherever they stop."""
        self._stages = self._stages[:1]
        return self.settled()

    def settled(self) -> BeamAudit:
        """The last audit made."""
        beam, audit = self.drawn(), self.plan.probe
        for _ in range(_MOST_ROUNDS):
            if faults(beam, self.units):
                self.too_many |= {name for name, face in self.cage.faces.items() if face.most > face.per_layer}
                break
            audit = audit_beam(beam, self.units, self.pack)
            strengthened = self._answer(audit)
            before, beam = beam, self.drawn()
            if beam == before or self.too_many or (len(self._stages) == 1 and not strengthened):
                break
        return audit

    def _answer(self, audit: BeamAudit) -> bool:
        """Whether any stage changed the bars."""
        self.audit, self._done = audit, set()
        self.too_thick, self.needs_legs = set(), False
        left = [f for f in open_findings(audit) if f.origin and not self._stirrups_answer(f)]
        self.needs_legs = any(self._reads(f) & {"legs", "legs_holding", "s_across"} for f in left)
        if not self._cage:
            for finding in (f for f in left if f.status == "fail" and f.subject.endswith((":start", ":end"))):
                self._confine(finding, audit.subject(finding))
            return False
        owners, laps = self.cage.owners, [face.splicing.length for face in self.cage.faces.values()]
        self._fit_laps()
        # A lap that has just grown may have been the whole trouble.
        self._laps_grew = any(f.splicing.length > was for f, was in zip(self.cage.faces.values(), laps, strict=True))
        before = self.cage.drawn_on(self.beam)
        self.cage.owners = owners
        for answer_of in self._stages:
            for finding in left:
                # What hangs on a missing input has no answer here. The refusal names that input.
                with suppress(UnknownError):
                    if answer := answer_of(finding, audit.subject(finding)):
                        answer()
            for name, face in self.cage.faces.items():
                face.merge(max(span.section.h for span in self.cage.layout.spans))
                whole = [e for e in face.extras if (e.start, e.end) == (self.cage.reach(-1), self.cage.reach(1))]
                face.add_through(sum(extra.count for extra in whole))
                self.too_many |= {name} if face.most > MOST_LAYERS * face.per_layer else set()
            if self.cage.drawn_on(self.beam) != before:
                self.too_thick.clear()
                return True
            self.cage.owners = owners
        return False

    def _stirrups_answer(self, finding: Finding) -> bool:
        with suppress(UnknownError):
            return self.plan.answers(finding, self.audit.subject(finding))
        return False

    def _confine(self, finding: Finding, subject: Any) -> None:
        """The bar cannot be changed, so the stirrups close up between its end and the section that it serves."""
        place = subject._place
        tip, h = place.groups[0].tip(1 if finding.subject.endswith(":end") else -1), place.span.section.h
        start, end = min(tip, subject.x) - h, max(tip, subject.x) + h
        here = [zone.spacing for zone in self.audit.beam.stirrups or () if zone.start < end and zone.end > start]
        self.plan.try_closer(finding.subject, start, end, max(here, default=0.0) * _A_LITTLE_CLOSER)

    def _reads(self, finding: Finding) -> set[str]:
        recording = record_finding(self.pack, self.audit.run.memory, self.audit.undoubted(finding))[1]
        return {name for _, name in recording.reads}

    def _once(self, key: object, answer: Callable[[], None]) -> Callable[[], None] | None:
        """Several findings often call for the same thing."""
        if key in self._done:
            return None
        self._done.add(key)
        return answer

    def _more_through(self, name: str) -> Callable[[], None] | None:
        return self._once(("through", name), self.cage.faces[name].add_through)

    def _fit_laps(self) -> None:
        """One length serves all the laps of a face."""
        for name, face in self.cage.faces.items():
            laps = [lap for lap in self.audit.run.memory.of("lap") if lap._id and lap.declared and lap.face == name]
            needed = [getattr(lap.l_class_b, "high", lap.l_class_b) for lap in laps]
            if needed and isfinite(max(needed)):
                least = 0.0 if face.splicing.guessed else face.splicing.length
                face.splicing.length, face.splicing.guessed = max(least, up(max(needed), self.practice.bar_end)), False

    def _for_strength(self, finding: Finding, subject: Any) -> Callable[[], None] | None:
        if subject._kind == "layer":
            face, read = self.cage.faces[subject.face], self._reads(finding)
            if "clear_gap" in read:
                return self._once(("layer", subject.face), lambda: self._narrow(subject.face))
            return self._more_through(subject.face) if "spacing" in read and face.through < face.per_layer else None
        if subject._kind == "deflection_limit" and finding.status == "fail":
            return self._once("stiffer", lambda: self._stiffen(finding, subject._place.span.cantilever))
        if subject._kind != "section" or finding.status != "fail":
            return None
        read = self._reads(finding)
        if "As_min" in read:
            short = subject.As < min(subject.As_min, subject.As_waiver) or not self.cage.faces[subject.face].extras
            return self._more_through(subject.face) if short and subject.As_anchored >= subject.As else None
        if "eps_t" in read and "Mu" not in read:
            return self._once("compression", lambda: self._add_compression_bar(OPPOSITE[subject.face]))
        return (lambda: self._add_extra(subject)) if "Mu" in read and "held" not in read else None

    def _add_compression_bar(self, name: str) -> None:
        """No more than the stirrups' legs can hold. Past that, the bars must be thicker."""
        face = self.cage.faces[name]
        if face.through < min(face.per_layer, 2 * self.plan.legs - 1):
            face.add_through()
        else:
            self.too_many.add(name)

    def _stiffen(self, finding: Finding, cantilever: bool) -> None:
        """Tension bars stiffen the cracked section, and compression bars lessen creep. Neither starts a new layer."""
        tension = "top" if cantilever else "bottom"
        faces = (self.cage.faces[name] for name in (tension, OPPOSITE[tension]))
        face = next((face for face in faces if face.through < face.per_layer), None)
        if face and finding.demand and finding.capacity:
            more = ceil(face.through * (finding.demand / finding.capacity - 1))
            face.add_through(min(max(more, 1), face.per_layer - face.through))
            self.cage.stiffened = True
        else:
            self.too_many.add(tension)

    def _narrow(self, name: str) -> None:
        face = self.cage.faces[name]
        face.per_layer = max(min(face.per_layer, face.most) - 1, 1)
        self.too_many |= {name} if face.per_layer < self.plan.legs else set()

    def _add_extra(self, section: Any) -> None:
        face, step = self.cage.faces[section.face], self.practice.bar_end
        assert self.audit.forces
        moment = self.audit.forces.demand.moment(section.face)
        over = moment.above(section.phi_Mn, section.x0, section.x1)
        present = round(section.As / face.size.area)
        for start, end in over or [(section.x, section.x)]:
            # One section may reach both supports of a span, and each gets the bars that its own moment needs.
            share = min(moment.max(start, end)[0] / section.Mu, 1.0) if start < end and section.Mu > 0 else 1.0
            needed = ceil(share * section.As_required / face.size.area - 1e-9) if isfinite(section.As_required) else 0
            # A bar runs on at least its depth; the audit adds whatever more the rules ask.
            extra = Extra(max(needed, present + 1) - face.through, start, end)
            run = max(section.d + step / 2 * (start == end), (_SHORTEST_EXTRA * section.span.h - (end - start)) / 2)
            for direction in (-1, 1):
                self.cage.extend(extra, direction, run)
            face.extras.append(extra)

    def _for_bar_ends(self, finding: Finding, subject: Any) -> Callable[[], None] | None:
        mark, _, end = finding.subject.partition(":")
        if mark not in self.cage.owners or end not in ("start", "end"):
            return None
        bar = next(bar for bar in self.audit.beam.bars or () if bar.mark == mark)
        extra, face, direction = self.cage.owners[mark], self.cage.faces[bar.face], 1 if end == "end" else -1
        x = getattr(bar, end)
        if face.hook_angle == 90 and self._reads(finding) & {"to_opposite_face", "to_opposite_corner"}:
            return lambda: setattr(face, "hook_angle", 180)
        if x == self.cage.reach(direction):
            return lambda: self._anchor(bar.face, direction)
        if any(lap.bars[direction < 0] == mark for lap in self.audit.beam.laps):
            return self._once(("splice", bar.face), lambda: self._splice_otherwise(face))
        if extra is None or has_hook(bar, direction):
            # It stops where the section changes.
            return lambda: self.too_thick.add(bar.face)
        if finding.options:
            return self._once((id(extra), direction), lambda: self._out_of_tension(bar.face, extra, direction, subject))
        measured = finding.unit == self.practice.unit and finding.demand is not None and finding.capacity is not None
        more = (finding.demand or 0.0) - (finding.capacity or 0.0) if measured else bar.size.db * 12
        return lambda: self.cage.extend(extra, direction, max(more - (getattr(extra, end) - x) * direction, 0.0))

    def _anchor(self, name: str, direction: int) -> None:
        face = self.cage.faces[name]
        if direction in face.hooks and ("hook", name, direction) not in self._done:
            self.too_thick.add(name)
        face.hooks.add(direction)
        self._done.add(("hook", name, direction))

    def _splice_otherwise(self, face: Face) -> None:
        face.splicing.tries += not self._laps_grew

    def _out_of_tension(self, name: str, extra: Extra, direction: int, bar_end: Any) -> None:
        """Closer stirrups once, where they lie next to a support; then a longer bar, by ever longer steps."""
        assert self.audit.forces
        span, x, tries = bar_end._place.span, bar_end.x, extra.tries.get(direction, 0)
        extra.tries[direction] = tries + 1
        face_of_support = span.end if direction > 0 else span.start
        if name == "bottom" and abs(face_of_support - x) < (span.end - span.start) / 3:
            if not tries:
                start, end = sorted((face_of_support, x - direction * bar_end.d))
                self.plan.try_closer((id(extra), direction), start, end, bar_end.s * _CLOSER)
                if self.plan.zones() != self.audit.beam.stirrups:
                    return
            self.plan.forget((id(extra), direction))
        ends = (b if direction > 0 else a for a, b in self.audit.forces.stretches(span, name) if a <= x <= b)
        to_the_end = abs(next(ends, x) - x) + self.practice.bar_end / 2
        self.cage.extend(extra, direction, min(to_the_end, span.section.h / 2 * 2**tries))

    def _for_the_rest(self, finding: Finding, subject: Any) -> Callable[[], None] | None:
        kind, read = subject._kind, self._reads(finding)
        splices = (splice for name in ("lap", "coupler") for splice in self.audit.run.memory.of(name))
        misplaced = (s for s in splices if "well_placed" in read and s.well_placed is False)
        if splice := subject if kind in ("lap", "coupler") else next(misplaced, None):
            spliced = self.cage.faces[splice.face]
            if kind == "lap" and finding.capacity == subject.length and (finding.demand or 0.0) > subject.length:
                longer = max(spliced.splicing.length, up(finding.demand or 0.0, self.practice.bar_end))
                return lambda: setattr(spliced.splicing, "length", longer)
            if kind == "coupler" and spliced.splicing.coupler_type != "S":
                # ACI 318-25 has classes in place of types.
                return self._once(("splice", splice.face), lambda: setattr(spliced.splicing, "coupler_type", "S"))
            return self._once(("splice", splice.face), lambda: self._splice_otherwise(spliced))
        if kind in ("skin", "cage") or (
            kind == "segment" and read & {"Al_provided", "cage", "cage_spacing", "db_cage"}
        ):
            return self._for_the_perimeter(finding, subject, read)
        if kind == "frame_section" and (short := self._below_minimum(subject, read)):
            return self._more_through(short)
        if finding.status != "fail" or kind not in (
            "support_face",
            "positive_bar",
            "joint",
            "frame_section",
            "span_end",
            "span",
        ):
            return None
        if "class_b_laps" in read and any(bounds(lap.offset)[1] for lap in self.audit.run.memory.of("lap")):
            # Bars at different levels may lap only if the lap is long beside the step, as that of thicker bars is.
            return lambda: self.too_many.add("bottom")
        if "hooks_tied" in read:
            return self._tie_the_hooks
        if kind == "span" and (loose := self._not_anchored(subject, read)):
            return self._once(("anchor", loose), lambda: self._anchor_both_ends(loose))
        name = "top" if "top_bars" in read else "bottom"
        if kind == "frame_section" or (kind == "span" and "top" in read):
            name = min(self.cage.faces, key=lambda n: self.cage.faces[n].through * self.cage.faces[n].size.area)
        face, direction = self.cage.faces[name], 1 if subject.x > sum(self.beam.extent) / 2 else -1
        at_an_end = self.cage.layout.past_the_spans(subject.x, direction)
        if name == "bottom" and at_an_end and direction not in face.hooks:
            return self._once(("hook", name, direction), lambda: face.hooks.add(direction))
        if ("hook", name, direction) in self._done or kind == "span" or finding.options:
            return None
        other = self.cage.faces[OPPOSITE[name]]
        as_strong = other.most * other.size.area / face.size.area if kind != "positive_bar" else 0.0
        if face.through < max(face.most, as_strong):
            return self._more_through(name)
        return lambda: self.too_thick.add(name)

    def _tie_the_hooks(self) -> None:
        """The ties' spacing goes with the bars' size, so thin bars would need them closer than can be fixed."""
        lacking = [bar for bar in self.audit.run.memory.of("anchorage") if getattr(bar, "lacks_ties", None) is True]
        closest = _A_LITTLE_CLOSER * self.practice.spacings[-1]
        self.too_many |= {bar._place.groups[0].face for bar in lacking if bar.s_ties < closest}
        if lacking and not self.too_many:
            self.cage.tie_the_hooks(self.plan.size, min(bar.s_ties for bar in lacking))

    def _for_the_perimeter(self, finding: Finding, subject: Any, read: set[str]) -> Callable[[], None] | None:
        cage, demand, capacity = self.cage, finding.demand or 0.0, finding.capacity or 0.0
        if self.too_thick:
            # More bars of a size that cannot be anchored would only crowd the hooks.
            return None
        if subject._kind != "segment":
            return self._once("side", lambda: side_steel.one_more_side_bar(cage))
        if "db_cage" in read and demand > capacity > 0:
            return lambda: self.plan.limit(subject.x0, subject.x1, subject.s * capacity / demand, finding.clause)
        if "cage_spacing" in read and capacity:
            return self._once("side", lambda: side_steel.close_the_perimeter(cage, subject, capacity))
        if "Al_provided" in read and side_steel.shortfall(subject) > 0:
            return self._once("side", lambda: side_steel.add_torsion_steel(cage, subject))
        return None

    def _below_minimum(self, section: Any, read: set[str]) -> str | None:
        """The face of a frame's section that has all its bars anchored, and still too few."""
        faces = (("top", section.As_top, section.top), ("bottom", section.As_bottom, section.bottom))
        short = (name for name, anchored, face in faces if face.As <= bounds(anchored)[1] < bounds(face.As_min)[0])
        return next(short, None) if "As_min" in read else None

    def _not_anchored(self, span: Any, read: set[str]) -> str | None:
        """The face whose continuous bars this span relies on, and cannot anchor."""
        runs = self.audit.run.memory.of("continuous_bars") if "anchored" in read else ()
        loose = (run for run in runs if run.span is span and run.anchored is not True)
        return next((run.face for run in loose if run.face == "bottom" or self.beam.perimeter), None)

    def _anchor_both_ends(self, name: str) -> None:
        face, seats = self.cage.faces[name], self.cage.layout.seats
        ends = {direction for direction, seat in ((-1, seats[0]), (1, seats[-1])) if not seat.spans_both_sides}
        self.too_thick |= {name} if ends <= face.hooks else set()
        face.hooks |= ends
