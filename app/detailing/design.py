"""Designs one beam: bars unless they are given, then stirrups, then whatever else the audit still asks for."""

from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import islice
from math import isfinite

from beamcheck.detailing import edits, refusals
from beamcheck.detailing.cage import Cage
from beamcheck.detailing.edits import changed
from beamcheck.detailing.fixes import Fixer, OutOfAudits
from beamcheck.detailing.matching import open_findings
from beamcheck.detailing.practice import PRACTICE, number
from beamcheck.detailing.remedies import Remedies
from beamcheck.detailing.settling import Settler
from beamcheck.detailing.sizing import Choices, cage_of, effort, ranked, with_trial_bars
from beamcheck.detailing.stirrup_design import StirrupPlan, legs_needed, plan_stirrups, uniform, web_crushes
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.values import Unknown, UnknownError
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.model import BarSize, Beam, parse_size

_MOST_REPAIRS, _AUDITS_OF_A_REPAIR, _MOST_PAIRS, _MOST_LEGS_ADDED = 12, 25, 6, 2
# Running extra bars through saves their marks, and may cost this share of the main bars.
_COST_OF_SIMPLICITY = 0.05
# Findings on these say whether a section can work at all, however its bars are cut.
_OF_THE_SECTION = ("section", "segment", "layer", "deflection_limit")
_TOO_THICK = "Thicker {} bars could not be developed. Wider supports, or ties round the hooks, would allow them."
_STIFFENED = "Bars were added to limit the deflection. A deeper section would need less steel."


@dataclass
class Design:
    """`audit` is of the design, or of the nearest attempt if it is refused."""

    audit: BeamAudit
    stirrups: StirrupPlan | None = None
    # The design before any extra bars were run through, if the bars were designed.
    lightest: Beam | None = None
    # An estimate of the share of the main bars that the lightest sizes would save.
    spent_on_sizes: float = 0.0
    stock_length: float | None = None
    notes: list[str] = field(default_factory=list)
    refusal: list[str] = field(default_factory=list)


def design_beam(beam: Beam, units: str, pack: Pack, stock_length: float | None = None) -> Design:
    designer = _Designer(changed(beam, stirrups=None), units, pack, stock_length)
    design = designer.refused_outright() or designer.design()
    if design.refusal:
        return design
    if open_findings(design.audit):
        design.refusal = designer.why_not(design)
        below = designer.choices.below if designer.choices else {}
        design.refusal += [_TOO_THICK.format(face) for face, db in below.items() if isfinite(db)]
        return design
    if beam.side_bars and beam.side_bars != design.audit.beam.side_bars:
        design.notes.insert(0, "The side bars that were given are too few, and are replaced by those below.")
    if beam.stirrups:
        new = "those above" if design.stirrups else "none"
        design.notes.insert(0, f"The stirrups that were given are replaced by {new}.")
    return design


def _notes_on(cage: Cage, choices: Choices) -> list[str]:
    supports = cage.layout.beam.supports
    notes = [
        f"Enclose the hooks in {ties.count} {ties.size} ties at {number(ties.spacing)} over {supports[index].id}."
        for index, ties in cage.ties.items()
    ]
    thin = [name for name, face in cage.faces.items() if isfinite(choices.below[name]) and face.most > face.per_layer]
    return notes + [_TOO_THICK.format(name) for name in thin]


class _Designer:
    def __init__(self, beam: Beam, units: str, pack: Pack, stock_length: float | None) -> None:
        practice, preferred = PRACTICE[units], beam.preferred
        self.beam, self.units, self.pack = beam, units, pack
        self.stock = stock_length or (preferred and preferred.stock_length) or pack.settings[units]["stock_length"]
        self.bar_sizes, self.stirrup_sizes = (
            sorted(wanted or [parse_size(name, units) for name in usual], key=lambda size: size.db)
            for wanted, usual in (
                (preferred and preferred.bars, practice.bars),
                (preferred and preferred.stirrups, practice.stirrups),
            )
        )
        self.choices: Choices | None = None
        self.trial = beam if beam.bars else with_trial_bars(beam, self.bar_sizes[len(self.bar_sizes) // 2], 2)
        self.probe = self._probe(self.stirrup_sizes[0])
        with suppress(UnknownError):
            if not beam.bars and self.probe.run.memory.root.has_capacity_shear and web_crushes(self.probe):
                # Capacity shear grows with the bars, so the trial ones may be what crushes a small web.
                self.trial = with_trial_bars(beam, self.bar_sizes[0], 2)
                self.probe = self._probe(self.stirrup_sizes[0])

    def _probe(self, stirrup: BarSize) -> BeamAudit:
        return audit_beam(uniform(self.trial, stirrup, 2, PRACTICE[self.units].spacings[-1]), self.units, self.pack)

    def refused_outright(self) -> Design | None:
        probe, memory = self.probe, self.probe.run.memory
        segments = memory.of("segment")
        needs = [need for s in segments for need in (s.Av_s_required, s.Vs_required)]
        unknown = [n for n in (*needs, *(s.As_required for s in memory.of("section"))) if isinstance(n, Unknown)]
        if (unknown or not segments) and (lacking := refusals.lacking(unknown or probe.findings)):
            return Design(probe, refusal=[lacking])
        # No reinforcement answers what the rules leave to an engineer's review.
        undecided = (f for f in probe.findings if f.status == "undecided" and not f.missing)
        review = [f for f in undecided if probe.subject(f)._kind in ("beam", "span")]
        return Design(probe, refusal=[refusals.reviewed(probe, self.pack, f) for f in review]) if review else None

    def design(self) -> Design:
        """The first attempt that passes; or else the nearest."""
        if web_crushes(self.probe):
            return Design(self.probe)
        if self.beam.bars and (joist := self._without_needless_stirrups(Design(self.probe))).notes:
            return self._repaired(joist)
        attempts = self._attempts()
        attempts.sort(key=lambda attempt: len(open_findings(attempt.audit)))
        for attempt in attempts[:2]:
            if not open_findings(self._repaired(attempt).audit):
                return attempt
        return min(attempts, key=lambda attempt: len(open_findings(attempt.audit)), default=Design(self.probe))

    def _attempts(self) -> list[Design]:
        """The best that passes, alone; or else all that were made."""
        stirrup, legs = self._stirrup()
        choices = self.choices = None if self.beam.bars else Choices(self.probe, self.bar_sizes, self.stock)
        attempts: list[Design] = []
        passed: dict[float, Design] = {}
        most_legs, stiffened = legs + _MOST_LEGS_ADDED, False
        while len(attempts) < _MOST_PAIRS:
            pair = choices.next(legs) if choices else None
            if choices and not pair:
                break
            held = max([legs, *(option.legs for option in (pair or {}).values())])
            cage = cage_of(self.probe, pair, held, self.bar_sizes, self.stock) if pair else None
            settler = self._settler(cage, stirrup, held)
            design = Design(settler.settled(), settler.plan, stock_length=self.stock if cage else None)
            attempts.append(design)
            if not self._left_by(design.audit):
                if not (choices and pair and cage):
                    return [design]
                stiffened |= cage.stiffened
                design.spent_on_sizes = choices.share_spent_on(pair)
                design.notes = [_STIFFENED] * stiffened + _notes_on(cage, choices)
                design = self._without_needless_stirrups(self._simplified(design, settler))
                passed[effort(design.audit.beam, cage)] = design
                if len(passed) > 1 or not choices.learn_from(pair, cage):
                    break
            elif passed:
                break
            # Bars that are not anchored lean on the compression bars, which then ask for legs that sound ones do not.
            elif settler.needs_legs and not (settler.too_thick or settler.too_many) and held <= most_legs:
                legs = held + 1
            elif choices and pair:
                choices.rule_out(pair, settler.too_thick, settler.too_many)
            else:
                break
        return [passed[min(passed)]] if passed else attempts

    def _stirrup(self) -> tuple[BarSize, int]:
        """The thinnest size, with the fewest legs, that need not stand closer than can be tied."""
        closest, legs = PRACTICE[self.units].closest_designed, legs_needed(self.probe, self.bar_sizes[0])
        segments = [s for s in self.probe.run.memory.of("segment") if s._id]
        options = [(size, legs + more) for more in range(_MOST_LEGS_ADDED + 1) for size in self.stirrup_sizes]
        options.sort(key=lambda option: option[0].area * option[1] * (1 + option[1] - legs))

        def serves(size: BarSize, legs: int) -> bool:
            # Only the outer legs resist torsion.
            torsion = max((s.At_s for s in segments if s.twisted), default=0.0)
            return size.area >= closest * max(torsion, *(s.Av_s_required / legs for s in segments))

        size, legs = next((option for option in options if serves(*option)), options[-1])
        self.probe = self.probe if size == self.stirrup_sizes[0] else self._probe(size)
        return size, legs

    def _settler(self, cage: Cage | None, stirrup: BarSize, legs: int) -> Settler:
        spans = self.probe.run.memory.root._place.layout.spans
        beam = self.beam
        if cage:
            # The stirrups depend on the depth and strength of the bars, so those come first.
            rough = Settler(self.beam, self.pack, StirrupPlan.close(self.probe, spans, stirrup, legs), cage)
            rough.strengthened()
            beam = rough.drawn()
        return Settler(self.beam, self.pack, plan_stirrups(beam, self.units, self.pack, spans, stirrup, legs), cage)

    def _left_by(self, audit: BeamAudit) -> list[Finding]:
        """What is open, but for hangers: those are counted last."""
        return [f for f in open_findings(audit) if not (f.options and audit.subject(f)._kind == "support_face")]

    def _simplified(self, design: Design, settler: Settler) -> Design:
        """Where it costs little, the extra bars of a face run through, and their marks go."""
        cage, design.lightest = settler.cage, design.audit.beam
        for name in cage.faces:
            face = cage.faces[name]
            if not face.extras:
                continue
            kept = deepcopy(face)
            face.add_through(min(extra.count for extra in face.extras))
            drawn = settler.drawn()
            cheap = edits.volume(drawn) <= (1 + _COST_OF_SIMPLICITY) * edits.volume(design.lightest)
            fewer = len(drawn.bars or ()) < len(design.audit.beam.bars or ())
            audit = audit_beam(drawn, self.units, self.pack) if cheap and fewer else None
            if audit and not self._left_by(audit):
                design.audit = audit
            else:
                cage.faces[name] = kept
        return design

    def _without_needless_stirrups(self, design: Design) -> Design:
        """A joist has none if it can do without."""
        audit = audit_beam(changed(design.audit.beam, stirrups=[]), self.units, self.pack) if self.beam.joist else None
        if audit and not self._left_by(audit):
            design.audit, design.stirrups = audit, None
            design.notes.append("The joist needs no stirrups: its concrete carries the shear.")
        return design

    def _repaired(self, design: Design) -> Design:
        """Applies fixes, one at a time, until none is left or one cannot be found."""
        may_touch = ("hangers", "ties")
        for _ in range(_MOST_REPAIRS):
            audit = design.audit
            for finding in islice(open_findings(audit), 3):
                remedies = (r for r in Remedies(audit, finding) if r.touches in may_touch) if finding.origin else ()
                try:
                    fix = Fixer(audit, self.pack, _AUDITS_OF_A_REPAIR).best(finding, remedies)
                except OutOfAudits:
                    fix = None
                if fix and not fix.breaks:
                    design.audit = audit_beam(fix.after, self.units, self.pack)
                    design.notes.append(f"{fix.text[0].upper()}{fix.text[1:]} ({finding.clause} at {finding.subject}).")
                    break
            else:
                break
        return design

    def why_not(self, design: Design) -> list[str]:
        audit, left = design.audit, open_findings(design.audit)
        if all(finding.missing for finding in left):
            return [refusals.lacking(left)]
        blocking = self._blocking(audit)
        if self.beam.bars and not web_crushes(audit):
            return ["With the bars as given, no layout of stirrups was found that clears:", *refusals.listed(audit)]
        if not blocking:
            fixes = Fixer(audit, self.pack).fixes(left[0])[:1]
            lines = ["The section is large enough, but no size of bar that was tried clears:", *refusals.listed(audit)]
            return [*lines, *(f"For the first of these: {fix}." for fix in fixes)]
        larger = refusals.larger_section(self.beam, self._serves, self.units)
        verdict = (
            "The section is too small with the sizes tried" if larger else "No larger section was found that clears it"
        )
        return [f"{verdict}. The nearest attempt fails:", *refusals.listed(audit, blocking), *larger]

    def _blocking(self, audit: BeamAudit) -> list[Finding]:
        # Where the web crushes, no bars were sized.
        kinds = ("segment",) if web_crushes(audit) else _OF_THE_SECTION
        return [f for f in audit.findings if f.status == "fail" and audit.subject(f)._kind in kinds]

    def _serves(self, larger: Beam) -> bool:
        other = _Designer(larger, self.units, self.pack, self.stock)
        if web_crushes(other.probe):
            return False
        if larger.bars:
            return True
        stirrup, legs = other._stirrup()
        spans = other.probe.run.memory.root._place.layout.spans
        for pair in ranked(other.probe, other.bar_sizes, legs, self.stock)[:2]:
            cage = cage_of(other.probe, pair, legs, other.bar_sizes, self.stock)
            audit = Settler(
                larger, self.pack, StirrupPlan.close(other.probe, spans, stirrup, legs), cage
            ).strengthened()
            if not [f for f in other._blocking(audit) if audit.subject(f)._kind != "segment"]:
                return True
        return False
