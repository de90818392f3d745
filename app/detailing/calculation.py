"""Prints a design as an engineer would write it up: the five steps for the stirrups, and then the bar schedule."""

from collections.abc import Iterable, Iterator

from beamcheck.detailing.bar_schedule import bar_schedule
from beamcheck.detailing.design import Design
from beamcheck.detailing.practice import PRACTICE, number
from beamcheck.detailing.stirrup_design import Cell, Limit, StirrupPlan
from beamcheck.engine.language.units import FORCE, figure, report_unit
from beamcheck.kb.audit import BeamAudit

# Lecture notes shorten the check on the section's size to this many times phi Vc.
_SHORTCUT = 5


def design_lines(design: Design) -> list[str]:
    audit = design.audit
    if design.refusal:
        return [f"Beam {audit.beam.id}: NOT DESIGNED", *(f"  {line}" for line in design.refusal)]
    lines = [f"Beam {audit.beam.id}: designed; it passes check --strict under {audit.run.pack.name}"]
    if design.stirrups:
        for span, cells in design.stirrups.cells.items():
            lines += [
                "",
                f"  Stirrups of span {span.index + 1}",
                *(f"    {line}" for line in _steps(audit, design.stirrups, cells)),
            ]
    if design.notes:
        lines += ["", "  Also", *(f"    {text}" for text in design.notes)]
    return [*lines, "", "  Bar schedule", *(f"    {line}" for line in bar_schedule(design))]


def _steps(audit: BeamAudit, plan: StirrupPlan, cells: list[Cell]) -> Iterator[str]:
    unit, (force_unit, force_size) = PRACTICE[audit.units].unit, report_unit(FORCE, audit.units)
    pack, root = audit.run.pack, plan.probe.run.memory.root
    span = cells[0].segment._place.span
    segments = [s for s in plan.probe.run.memory.of("segment") if s._id and s._place.span is span]
    worst = max(segments, key=lambda s: (round(s.Av_s_shear, 9), s.Vu))
    phi = root.phi_shear

    def force(value: float) -> str:
        return f"{figure(value / force_size)} {force_unit}"

    def length(value: float) -> str:
        return f"{figure(value)} {unit}"

    def cited(fact: str, kind: str = "segment") -> str:
        return f"[{pack.definitions[kind, fact].clause}]"

    yield f"1. Vu at the critical section {cited('shear_offset', 'support_face')}"
    for face in worst.faces:
        where = f"at d = {length(face.shear_offset)} from it" if face.shear_offset else "at the face itself"
        critical = (
            audit.forces.demand.shear.at(face.x + face.inward * face.shear_offset, int(face.inward))
            + face.shear_added_back
            if audit.forces
            else 0.0
        )
        yield f"   {face._id}: {force(face.Vu)} at the face; Vu = {force(critical)} {where}"
    if any(s.V_design > s.Vu for s in segments):
        yield f"   The frame's capacity shear, up to {force(max(s.V_design for s in segments))}, stands for Vu below"
    tightest = max(segments, key=lambda s: s.V_design / (s.Vc_counted + s.Vs_max))
    Vc, Vs_max = tightest.Vc_counted, tightest.Vs_max
    yield f"2. Size of the section {cited('Vs_max')}"
    yield (
        f"   Vu = {force(tightest.V_design)} ≤ φ(Vc + Vs,max) = {phi:g} × ({force(Vc)} + {force(Vs_max)})"
        f" = {force(phi * (Vc + Vs_max))}"
    )
    yield (
        f"   The shortcut Vu ≤ {_SHORTCUT} φVc gives {force(_SHORTCUT * phi * tightest.Vc)}; it holds only for"
        " the simple Vc of 22.5.5.1, normalweight concrete and no axial load"
    )
    yield f"3. Vc {cited('Vc')}, and where stirrups are needed {cited('Vu_trigger')}"
    web = f"bw = {length(worst.bw)} and d = {length(worst.d)}"
    yield f"   Vc = {force(worst.Vc)} and φVc = {force(phi * worst.Vc)}, with {web}"
    if worst.Vc_counted < worst.Vc:
        yield f"   Vc counts as {force(worst.Vc_counted)} where the beam may yield {cited('concrete_lost')}"
    yield f"   None below Vu = {force(worst.Vu_trigger)}; the least up to φVc; by strength above"
    yield f"   {_needs(cells)}"
    stirrup = f"{plan.size} with {plan.legs} legs (Av = {figure(worst.Av)} {unit}²)"
    yield f"4. Spacing of {stirrup}, where Vu = {force(worst.V_design)}"
    if worst.Av_s_shear > 0:
        fyt = figure(worst.span.fyt_shear)
        yield (
            f"   Av/s = (Vu/φ − Vc)/(fyt d) = {force(worst.Vs_required)} / ({fyt} × {length(worst.d)})"
            f" = {figure(worst.Av_s_shear)} {unit}²/{unit}, so s ≤ {length(worst.Av / worst.Av_s_shear)}"
        )
    else:
        yield "   Av/s = (Vu/φ − Vc)/(fyt d) is not above zero, so strength sets no spacing"
    if worst.twisted:
        needed = worst.Av_s_required
        yield f"   With torsion, Av/s = {figure(needed)} {unit}²/{unit}, so s ≤ {length(worst.Av / needed)}"
        if plan.legs > 2 and worst.At_s:
            yield f"   Only the outer legs resist torsion, so s ≤ {length(worst.zone.Ab / worst.At_s)}"
    least = worst.span.Av_s_min
    yield f"   Av,min/s = {figure(least)} {unit}²/{unit}, so s ≤ {length(worst.Av / least)} {cited('Av_s_min', 'span')}"
    yield f"   Greatest spacing = {length(worst.s_max)} {cited('s_max')}"
    for start, end, spacing, clause in _merged(plan.limits.values()):
        if span.start <= (start + end) / 2 <= span.end:
            yield f"   From {number(round(start))} to {number(round(end))}, s ≤ {length(spacing)} [{clause}]"
    zones = [zone for zone in audit.beam.stirrups or () if zone.start < span.end and zone.end > span.start]
    yield "5. Wider spacing toward midspan" + (
        ": the rules allow no step here" if len({z.spacing for z in zones}) == 1 else ""
    )
    for zone in zones:
        greatest = max(s.V_design for s in segments if s.x0 < zone.end and s.x1 > zone.start)
        extent = f"from {number(zone.start)} to {number(zone.end)}"
        yield f"   {zone.size} at {number(zone.spacing)} {extent} (Vu up to {force(greatest)})"


def _merged(limits: Iterable[Limit]) -> list[Limit]:
    """Neighbouring lengths that one clause holds to one spacing."""
    merged: list[Limit] = []
    for limit in sorted(limits, key=lambda limit: (limit.why, limit.spacing, limit.start)):
        if merged and merged[-1][2:] == limit[2:] and limit.start <= merged[-1].end + 1:
            limit = limit._replace(start=merged[-1].start, end=max(limit.end, merged.pop().end))
        merged.append(limit)
    return sorted(merged)


def _needs(cells: list[Cell]) -> str:
    runs: list[tuple[str, float, float]] = []
    for cell in cells:
        segment = cell.segment
        least = segment.needs_stirrups or segment.near_torsion or segment.V_design > segment.Vu_trigger
        need = "by strength" if segment.Vs_required > 0 else "the least" if least else "none"
        runs.append((need, runs.pop()[1] if runs and runs[-1][0] == need else cell.start, cell.end))
    return "; ".join(f"{need} from {number(start)} to {number(end)}" for need, start, end in runs).capitalize()
