"""Lays out stirrups by the five steps of the hand method, from what the rules say of short lengths of each span."""

from collections.abc import Iterator
from itertools import islice
from math import ceil
from typing import Any, NamedTuple

from beamcheck.detailing import edits
from beamcheck.detailing.fixes import Fixer
from beamcheck.detailing.practice import PRACTICE, Practice, down, up
from beamcheck.detailing.remedies import Remedies
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.facts.layout import Span
from beamcheck.kb.model import BarSize, Beam, StirrupZone

_CELLS_IN_A_SPAN = 24
# Carriers stand this many times farther apart than stirrups that are needed.
_CARRIERS = 1.5


class Cell(NamedTuple):
    start: float
    end: float
    # The segment that calls for the closest stirrups here, and the spacing that it allows.
    segment: Any
    spacing: float


class StirrupPlan(NamedTuple):
    size: BarSize
    legs: int
    zones: list[StirrupZone]
    cells: dict[int, list[Cell]]
    probe: BeamAudit
    # Lengths where another clause calls for closer stirrups: from, to, spacing and clause.
    limits: list[tuple[float, float, float, str]]


def uniform(beam: Beam, size: BarSize, legs: int, spacing: float) -> Beam:
    return edits.changed(beam, stirrups=[edits.stirrup_zone(*beam.extent, size, legs, spacing)])


def spacing_allowed(segment: Any) -> float:
    """By strength, the least area and the greatest spacing. Where none are needed, stirrups only carry the bars."""
    if not (segment.needs_stirrups or segment.near_torsion):
        return _CARRIERS * segment.s_max
    return min(segment.Av / max(segment.Av_s_required, segment.span.Av_s_min), segment.s_max)


def web_crushes(audit: BeamAudit) -> bool:
    """The shear calls for more of the stirrups than the web can take."""
    return any(segment._id and segment.Vs_required > segment.Vs_max for segment in audit.run.memory.of("segment"))


def legs_needed(audit: BeamAudit) -> int:
    """Enough that they are no farther apart across the web than the rules allow."""
    legs = 2
    for segment in audit.run.memory.of("segment"):
        if segment._id and hasattr(segment, "s_max_across") and segment.needs_stirrups:
            width = segment.bw - 2 * segment.span.cover - segment.zone.db
            legs = max(legs, ceil(width / segment.s_max_across - 1e-9) + 1)
    return legs


def plan_stirrups(beam: Beam, units: str, pack: Pack, spans: list[Span], size: BarSize, legs: int) -> StirrupPlan:
    practice = PRACTICE[units]
    # Stirrups far closer than any that will be used, so that each cell has the Vc that goes with the least stirrups.
    close = practice.spacings[-1]
    grids = {span.index: _grid(span, practice) for span in spans}
    probes = [
        edits.stirrup_zone(a, b, size, legs, close)
        for grid in grids.values()
        for a, b in zip(grid, grid[1:], strict=False)
    ]
    probe = audit_beam(edits.changed(beam, stirrups=probes), units, pack)
    by_zone: dict[int, list[Any]] = {}
    for segment in probe.run.memory.of("segment"):
        if segment._id and segment._place.zone is not None:
            by_zone.setdefault(segment._place.zone, []).append(segment)
    cells: dict[int, list[Cell]] = {span.index: [] for span in spans}
    for index, segments in sorted(by_zone.items()):
        worst = min(segments, key=lambda s: (spacing_allowed(s), -s.Vu))
        cells[worst._place.span.index].append(
            Cell(probes[index].start, probes[index].end, worst, spacing_allowed(worst))
        )
    plan = StirrupPlan(size, legs, [], cells, probe, [])
    trial = audit_beam(edits.changed(beam, stirrups=_laid_out(plan, spans, practice)), units, pack)
    plan.limits.extend(_other_limits(trial, pack, practice))
    return plan._replace(zones=_laid_out(plan, spans, practice))


def _other_limits(audit: BeamAudit, pack: Pack, practice: Practice) -> Iterator[tuple[float, float, float, str]]:
    """Where somewhat closer stirrups, carried back to the support, answer a cutoff, a hinge or compression bars."""
    for finding in (finding for finding in audit.findings if finding.status == "fail"):
        remedies = Remedies(audit, finding)
        kind, (low, high) = remedies.subject._kind, remedies.span.clear
        if kind == "bar_end" and finding.options:
            start, end = remedies.round_the_end(remedies.place.groups[0], int(remedies.subject.outward))
            start, end = (low, end + 1) if remedies.x - low < high - remedies.x else (start - 1, high)
        elif kind in ("section", "hinge", "segment"):
            start, end = remedies.subject.x0, remedies.subject.x1
        else:
            continue
        fix = Fixer(audit, pack).best(finding, islice(remedies.stirrups(start, end), 1))
        if fix:
            old, new = (
                min(z.spacing for z in b.stirrups or () if z.start < end and z.end > start)
                for b in (audit.beam, fix.after)
            )
            # Far closer stirrups cost more than a longer bar.
            if kind != "bar_end" or new >= max(old / 2, practice.closest_designed):
                yield start, end, new, finding.clause


def _laid_out(plan: StirrupPlan, spans: list[Span], practice: Practice) -> list[StirrupZone]:
    def limited(cell: Cell) -> Cell:
        limits = [spacing for start, end, spacing, _ in plan.limits if start < cell.end and end > cell.start]
        return cell._replace(spacing=min([cell.spacing, *limits]))

    return [
        edits.stirrup_zone(start, end, plan.size, plan.legs, spacing)
        for span in spans
        for start, end, spacing in _zones(span, [limited(cell) for cell in plan.cells[span.index]], practice)
    ]


def _grid(span: Span, practice: Practice) -> list[float]:
    """Round distances from each face, so that a symmetric span gets a symmetric layout."""
    start, end = span.clear
    step = up((end - start) / _CELLS_IN_A_SPAN, practice.zone_end)
    offsets = [step * i for i in range(int((end - start - step / 2) / 2 / step) + 1)]
    return [round(x, 6) for x in (*(start + offset for offset in offsets), *(end - offset for offset in offsets[::-1]))]


def _zones(span: Span, cells: list[Cell], practice: Practice) -> list[tuple[float, float, float]]:
    """At most three spacings in a span, and no zone too short to be worth setting out."""
    allowed = [
        next((s for s in practice.spacings if s <= cell.spacing * (1 + 1e-9)), practice.spacings[-1]) for cell in cells
    ]

    def laid_out(levels: set[float]) -> list[tuple[float, float, float]]:
        zones: list[tuple[float, float, float]] = []
        for cell, most in zip(cells, allowed, strict=True):
            spacing = max(level for level in levels if level <= most)
            start = zones.pop()[0] if zones and zones[-1][2] == spacing else cell.start
            zones.append((start, cell.end, spacing))
        return _without_slivers(zones)

    def cost(zones: list[tuple[float, float, float]]) -> tuple[bool, float]:
        return len(zones) == 1, sum((end - start) / spacing + 0.25 for start, end, spacing in zones)

    options = [{min(allowed), a, b} for a in sorted(set(allowed)) for b in sorted(set(allowed)) if a <= b]
    zones = min(map(laid_out, options), key=cost)
    # The first stirrup stands a little off the face.
    if span.left:
        zones[0] = (zones[0][0] + min(practice.zone_end, down(zones[0][2] / 2, practice.cover)), *zones[0][1:])
    if span.right:
        start, end, spacing = zones[-1]
        zones[-1] = (start, end - min(practice.zone_end, down(spacing / 2, practice.cover)), spacing)
    return zones


def _without_slivers(zones: list[tuple[float, float, float]]) -> list[tuple[float, float, float]]:
    """A zone that holds under two spacings takes the spacing of a closer neighbour."""
    for i, (start, end, spacing) in enumerate(zones):
        closer = [other[2] for other in (*zones[max(i - 1, 0) : i], *zones[i + 1 : i + 2]) if other[2] < spacing]
        if closer and end - start < 2 * spacing:
            merged: list[tuple[float, float, float]] = []
            for a, b, s in (*zones[:i], (start, end, max(closer)), *zones[i + 1 :]):
                merged.append((merged.pop()[0] if merged and merged[-1][2] == s else a, b, s))
            return _without_slivers(merged)
    return zones
