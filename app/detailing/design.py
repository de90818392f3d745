"""Designs one beam: bars unless they are given, then stirrups, then whatever else the audit still asks for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from beamcheck.detailing import edits
from beamcheck.detailing.bar_design import SECTION_KINDS, Choice, Cutter, open_findings, size_section, trim
from beamcheck.detailing.edits import changed
from beamcheck.detailing.fixes import Fixer, least_step
from beamcheck.detailing.practice import PRACTICE, number
from beamcheck.detailing.remedies import Remedies
from beamcheck.detailing.stirrup_design import StirrupPlan, legs_needed, plan_stirrups, uniform, web_crushes
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.model import BarSize, Beam, parse_size

_MOST_REPAIRS, _MOST_SECTION_STEPS = 40, 60
# What a bar more to place, and a layer more, cost as shares of the steel in a face.
_COST_OF_A_BAR, _COST_OF_A_LAYER = 0.03, 0.15


@dataclass
class Design:
    """`audit` is of the design, or of the nearest attempt if it is refused."""

    audit: BeamAudit
    stirrups: StirrupPlan | None = None
    # The same beam with its bars run from end to end.
    uncut: Beam | None = None
    repairs: list[str] = field(default_factory=list)
    refusal: list[str] = field(default_factory=list)


def design_beam(beam: Beam, units: str, pack: Pack) -> Design:
    bar_sizes, stirrup_sizes = _sizes(beam, units)
    probe = Choice(beam, units, pack, bar_sizes[0], stirrup_sizes)
    first = probe.audit(probe.with_bars(beam.bars) if beam.bars else probe.uncut())
    segments, sections = first.run.memory.of("segment"), first.run.memory.of("section")
    needs = [
        *(s.Av_s_required for s in segments),
        *(s.Vs_required for s in segments),
        *(s.As_required for s in sections),
    ]
    unknown = [need for need in needs if isinstance(need, Unknown)]
    if (unknown or not segments) and (lacking := _lacking([*unknown, *first.findings])):
        return Design(first, refusal=[lacking])
    # No reinforcement answers what the rules leave to an engineer's review.
    review = [
        f
        for f in first.findings
        if f.status == "undecided" and not f.missing and first.subject(f)._kind in ("beam", "span")
    ]
    if review:
        return Design(first, refusal=[_reviewed(first, pack, finding) for finding in review])
    if beam.bars:
        return _design_stirrups(beam, units, pack, stirrup_sizes)
    choices = [Choice(beam, units, pack, size, stirrup_sizes) for size in bar_sizes]
    sized = [size_section(choice) for choice in choices]
    attempts = [Design(audit) for audit, works in sized if not works]
    for choice in sorted((choice for choice, (_, works) in zip(choices, sized, strict=True) if works), key=_cost):
        attempts.append(_design_bars(choice))
        if not open_findings(attempts[-1].audit):
            return attempts[-1]
    return _refused(beam, units, pack, attempts)


def _lacking(undecided: Sequence[Unknown | Finding]) -> str:
    names = sorted({name for each in undecided for name in each.missing})
    return f"It lacks {', '.join(names)}." if names else ""


def _sizes(beam: Beam, units: str) -> tuple[list[BarSize], list[BarSize]]:
    practice, preferred = PRACTICE[units], beam.preferred
    bars = (preferred and preferred.bars) or [parse_size(name, units) for name in practice.bars]
    stirrups = (preferred and preferred.stirrups) or [parse_size(name, units) for name in practice.stirrups]
    return sorted(bars, key=lambda size: size.db), sorted(stirrups, key=lambda size: size.db)


def _cost(choice: Choice) -> float:
    """Steel area, with a charge for each bar to place and each layer beyond the first."""
    return sum(
        n * choice.size.area * (1 + _COST_OF_A_BAR * n + _COST_OF_A_LAYER * (len(choice.layers(n)) - 1))
        for n in choice.most.values()
    )


def _design_bars(choice: Choice) -> Design:
    cutter = Cutter(choice)
    audit = cutter.settle(choice.with_bars([]))
    spans = audit.run.memory.root._place.layout.spans
    # Cutoffs depend on the stirrups, and the stirrups a little on the cutoffs.
    for _ in range(3):
        if choice.legs < legs_needed(audit) <= choice.per_layer:
            choice.legs = legs_needed(audit)
            for face in (face for face, count in choice.through.items() if count < choice.legs):
                choice.add_through(face, choice.legs)
            cutter.extras = []
            audit = cutter.settle(choice.with_bars([]))
        plan = plan_stirrups(audit.beam, choice.units, choice.pack, spans, choice.stirrup, choice.legs)
        audit = cutter.settle(changed(audit.beam, stirrups=plan.zones))
        if not any(audit.subject(finding)._kind == "segment" for finding in open_findings(audit)):
            break
    design = _repaired(Design(audit, plan), choice.pack, ("bars", "stirrups", "hangers"))
    if not open_findings(design.audit):
        design.audit = trim(design.audit, choice.pack)
        design.uncut = _without_cutoffs(design.audit.beam)
    return design


def _without_cutoffs(beam: Beam) -> Beam:
    """On each face and layer, as many bars from end to end as its fullest section has."""
    bars = beam.bars or []
    uncut = []
    for face, layer in sorted({(bar.face, bar.layer) for bar in bars}):
        row = [bar for bar in bars if (bar.face, bar.layer) == (face, layer)]
        fullest = max(
            ([b for b in row if b.start <= bar.start < b.end] for bar in row),
            key=lambda bs: sum(b.count * b.size.area for b in bs),
        )
        uncut += [changed(bar, start=edits.farthest(beam, -1), end=edits.farthest(beam, 1)) for bar in fullest]
    return changed(beam, bars=uncut)


def _design_stirrups(beam: Beam, units: str, pack: Pack, sizes: list[BarSize]) -> Design:
    practice, attempts = PRACTICE[units], []
    for size in sizes:
        probe = audit_beam(uniform(beam, size, 2, practice.spacings[-1]), units, pack)
        spans = probe.run.memory.root._place.layout.spans
        for legs in range(legs_needed(probe), legs_needed(probe) + 3):
            plan = plan_stirrups(beam, units, pack, spans, size, legs)
            if size is not sizes[-1] and min(zone.spacing for zone in plan.zones) < practice.closest_designed:
                break
            design = Design(audit_beam(changed(beam, stirrups=plan.zones), units, pack), plan)
            attempts.append(_repaired(design, pack, ("stirrups", "hangers")))
            left = open_findings(design.audit)
            if not left:
                return design
            if not any(design.audit.subject(finding)._kind == "segment" for finding in left):
                break
    best = min(attempts, key=lambda attempt: len(open_findings(attempt.audit)))
    best.refusal = ["With the bars as given, no layout of stirrups was found that clears:", *_listed(best.audit)]
    if web_crushes(best.audit):
        best.refusal += _larger_section(beam, lambda larger: _web_suffices(larger, units, pack, sizes[0]), units)
    return best


def _web_suffices(beam: Beam, units: str, pack: Pack, size: BarSize) -> bool:
    return not web_crushes(audit_beam(uniform(beam, size, 2, PRACTICE[units].spacings[-1]), units, pack))


def _repaired(design: Design, pack: Pack, may_touch: tuple[str, ...]) -> Design:
    """Applies fixes, one at a time, until none is left or one cannot be found."""
    given_up: set[tuple[str, str]] = set()
    for _ in range(_MOST_REPAIRS):
        audit = design.audit
        left = [f for f in open_findings(audit) if f.status != "undecided" and (f.clause, f.subject) not in given_up]
        if not left or (given_up and "bars" in may_touch):
            break
        remedies = (remedy for remedy in Remedies(audit, left[0]) if remedy.touches in may_touch)
        fix = Fixer(audit, pack).best(left[0], remedies)
        if fix is None or fix.text in (text.partition(" (")[0] for text in design.repairs) and fix.breaks:
            given_up.add((left[0].clause, left[0].subject))
            continue
        design.audit = audit_beam(fix.after, audit.units, pack)
        design.repairs.append(f"{fix.text} ({left[0].clause} at {left[0].subject})")
    return design


def _refused(beam: Beam, units: str, pack: Pack, attempts: list[Design]) -> Design:
    detailed = [attempt for attempt in attempts if attempt.stirrups]
    if detailed:
        best = min(detailed, key=lambda attempt: len(open_findings(attempt.audit)))
        if all(finding.missing for finding in open_findings(best.audit)):
            best.refusal = [_lacking(open_findings(best.audit))]
            return best
        best.refusal = ["The section is large enough, but no size of bar that was tried clears:", *_listed(best.audit)]
        fixes = Fixer(best.audit, pack).fixes(open_findings(best.audit)[0])
        best.refusal += [f"For the first of these: {fix}." for fix in fixes[:1]]
        return best

    def blocking(audit: BeamAudit) -> list[Finding]:
        # Where the web crushes, no bars were sized.
        kinds = ("segment",) if web_crushes(audit) else SECTION_KINDS
        return [finding for finding in open_findings(audit) if audit.subject(finding)._kind in kinds]

    def works(larger: Beam) -> bool:
        bar_sizes, stirrup_sizes = _sizes(larger, units)
        return any(size_section(Choice(larger, units, pack, size, stirrup_sizes))[1] for size in bar_sizes[::-1])

    best = min(attempts, key=lambda attempt: len(blocking(attempt.audit)))
    larger = _larger_section(beam, works, units)
    verdict = (
        "The section is too small with the sizes tried" if larger else "Neither steel nor a larger section clears it"
    )
    best.refusal = [
        f"{verdict}. The nearest attempt fails:",
        *_listed(best.audit, blocking(best.audit)),
        *larger,
    ]
    return best


def _larger_section(beam: Beam, works: Callable[[Beam], bool], units: str) -> list[str]:
    practice, options = PRACTICE[units], []

    def serves(key: str, n: int) -> bool:
        return works(edits.with_sections(beam, key, n * practice.section))

    for key in ("h", "bw"):
        if key == "bw" and any(section.bf for section in beam.sections):
            steps = int(min((s.bf or s.bw) - s.bw for s in beam.sections if s.bf) / practice.section)
        else:
            steps = _MOST_SECTION_STEPS
        n = least_step(partial(serves, key), steps)
        if n:
            more = n * practice.section
            options.append(
                f"{key} = {number(getattr(beam.sections[0], key) + more)} ({number(more)} {practice.unit} more)"
            )
    return [f"For strength, and room for the bars, it needs at least {' or '.join(options)}."] if options else []


def _reviewed(audit: BeamAudit, pack: Pack, finding: Finding) -> str:
    text = f"{finding.clause} at {finding.subject}: {finding.message}"
    remedies = [remedy for remedy in Remedies(audit, finding) if remedy.touches == "section"][:1]
    fix = (
        Fixer(audit, pack).best(finding, remedies)
        if finding.demand and finding.capacity and finding.demand > finding.capacity
        else None
    )
    return text + (f" Or else the section is too small: {fix.text}." if fix else "")


def _listed(audit: BeamAudit, findings: list[Finding] | None = None) -> list[str]:
    by_clause = {finding.clause: finding for finding in reversed(findings or open_findings(audit))}
    return [f"  {f.clause} at {f.subject}: {f.message}" for f in reversed(by_clause.values())]
