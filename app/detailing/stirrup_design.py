"""Lays out stirrups by the five steps of the hand method, from what the rules say of short lengths of each span."""

from dataclasses import dataclass, field
from itertools import combinations_with_replacement, pairwise
from math import ceil, inf, isclose
from typing import Any, NamedTuple

from beamcheck.detailing import edits
from beamcheck.detailing.matching import range_of
from beamcheck.detailing.practice import PRACTICE, Practice, down, up
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.facts.layout import Span
from beamcheck.kb.model import BarSize, Beam, StirrupZone

_CELLS_IN_A_SPAN = 20
# Carriers stand this many times farther apart than stirrups that are needed.
_CARRIERS = 1.5
# A zone more to set out must save at least this many stirrups.
_COST_OF_A_ZONE = 0.75
# Subjects are named by their ends to a tenth, so a limit stops this far short of them.
_HAIR = 0.06
Zone = tuple[float, float, float]


class Cell(NamedTuple):
    start: float
    end: float
    # The segment that calls for the closest stirrups here, and the spacing that it allows.
    segment: Any
    spacing: float


class Limit(NamedTuple):
    """A length where something besides shear calls for closer stirrups."""

    start: float
    end: float
    spacing: float
    why: str


@dataclass
class StirrupPlan:
    size: BarSize
    legs: int
    cells: dict[Span, list[Cell]]
    probe: BeamAudit
    limits: dict[object, Limit] = field(default_factory=dict)

    @classmethod
    def close(cls, probe: BeamAudit, spans: list[Span], size: BarSize, legs: int) -> "StirrupPlan":
        """As close as any could be, so that no bar is blamed for what stirrups could cure."""
        closest = PRACTICE[probe.units].spacings[-1]
        return cls(size, legs, {span: [Cell(*span.clear, None, closest)] for span in spans}, probe)

    def zones(self) -> list[StirrupZone]:
        practice = PRACTICE[self.probe.units]
        return [
            _zone(start, end, self.size, self.legs, spacing)
            for span in self.cells
            for start, end, spacing in _zones(span, self.allowed(span), practice)
        ]

    def allowed(self, span: Span) -> list[Zone]:
        """The widest spacing that an office would write, in each cell."""
        spacings, found = PRACTICE[self.probe.units].spacings, []
        limits = [limit for limit in self.limits.values() if limit.start < span.end and limit.end > span.start]
        for start, end, _, most in self.cells[span]:
            most = min([most, *(limit.spacing for limit in limits if limit.start < end and limit.end > start)])
            found.append((start, end, next((s for s in spacings if s <= most * (1 + 1e-9)), spacings[-1])))
        return found

    def answers(self, finding: Finding, subject: Any) -> bool:
        """Closes up the stirrups, if that is what this finding asks for."""
        extent = range_of(finding.subject) or _length_of(subject)
        if finding.status != "fail" or extent is None:
            return False
        start, end = extent
        here = [zone.spacing for zone in subject._place.layout.beam.stirrups if zone.start < end and zone.end > start]
        if finding.demand in here and finding.capacity:
            spacing = finding.capacity
        elif subject._kind == "segment" and spacing_allowed(subject) < subject.s:
            start, end, spacing = subject.x0, subject.x1, spacing_allowed(subject)
        elif subject._kind == "segment" and subject.span.yields is True and subject.Ve > subject.phi_Vn_seismic:
            start, end, spacing = subject.x0, subject.x1, subject.s * subject.phi_Vn_seismic / subject.Ve
        else:
            return False
        self.limit(start, end, spacing, finding.clause)
        return spacing >= PRACTICE[self.probe.units].spacings[-1]

    def limit(self, start: float, end: float, spacing: float, clause: str) -> None:
        self.limits[start, end, spacing] = Limit(start + _HAIR, end - _HAIR, spacing, clause)

    def try_closer(self, key: object, start: float, end: float, spacing: float) -> None:
        if spacing >= PRACTICE[self.probe.units].closest_designed:
            self.limits[key] = Limit(start, end, spacing, "for a bar that stops here")

    def forget(self, key: object) -> None:
        self.limits.pop(key, None)


def _length_of(subject: Any) -> tuple[float, float] | None:
    """Where a subject's stirrups lie. Those of a support's face lie along the length that a rule gives it."""
    if subject._kind == "support_face" and isinstance(getattr(subject, "end_length", None), float):
        start, end = sorted((subject.x, subject.x + subject.inward * subject.end_length))
        return start, end
    return (subject.x0, subject.x1) if hasattr(subject, "x0") and hasattr(subject, "x1") else None


def _zone(start: float, end: float, size: BarSize, legs: int, spacing: float) -> StirrupZone:
    zone = edits.stirrup_zone(start, end, size, legs, spacing)
    return zone if legs > 1 else edits.changed(zone, shape="open")


def uniform(beam: Beam, size: BarSize, legs: int, spacing: float) -> Beam:
    return edits.changed(beam, stirrups=[edits.stirrup_zone(*beam.extent, size, legs, spacing)])


def spacing_allowed(segment: Any) -> float:
    """By strength, the least area and the greatest spacing. Where none are needed, stirrups only carry the bars."""
    if not (segment.needs_stirrups or segment.near_torsion):
        return _CARRIERS * segment.s_max
    # Only the outer legs resist torsion.
    outer = segment.zone.Ab / segment.At_s if segment.twisted and segment.At_s else inf
    return min(segment.Av / max(segment.Av_s_required, segment.span.Av_s_min), segment.s_max, outer)


def web_crushes(audit: BeamAudit) -> bool:
    """The shear calls for more of the stirrups than the web can take."""
    return any(segment._id and segment.Vs_required > segment.Vs_max for segment in audit.run.memory.of("segment"))


def legs_needed(audit: BeamAudit, thinnest: BarSize) -> int:
    """Enough that they are no farther apart across the web than the rules allow."""
    memory = audit.run.memory
    gap = memory.root.least_clear_spacing
    # A rib with no room for two bars has one, and a single leg.
    if audit.beam.joist and any(layer.spacing + layer.db < 2 * thinnest.db + gap for layer in memory.of("layer")):
        return 1
    legs = 2
    for segment in audit.run.memory.of("segment"):
        if segment._id and hasattr(segment, "s_max_across") and segment.needs_stirrups:
            width = segment.bw - 2 * segment.span.cover - segment.zone.db
            legs = max(legs, ceil(width / segment.s_max_across - 1e-9) + 1)
    return legs


def plan_stirrups(beam: Beam, units: str, pack: Pack, spans: list[Span], size: BarSize, legs: int) -> StirrupPlan:
    practice = PRACTICE[units]
    # Stirrups far closer than any that will be used, so that each cell has the Vc that goes with the least stirrups.
    close = practice.spacings[-1] + _HAIR
    probes = [edits.stirrup_zone(a, b, size, legs, close) for span in spans for a, b in pairwise(_grid(span, practice))]
    probe = audit_beam(edits.changed(beam, stirrups=probes), units, pack)
    by_zone: dict[int, list[Any]] = {}
    for segment in probe.run.memory.of("segment"):
        if segment._id and segment._place.zone is not None:
            by_zone.setdefault(segment._place.zone, []).append(segment)
    cells: dict[Span, list[Cell]] = {}
    for index, segments in sorted(by_zone.items()):
        worst = min(segments, key=lambda s: (spacing_allowed(s), -s.Vu))
        cell = Cell(probes[index].start, probes[index].end, worst, spacing_allowed(worst))
        cells.setdefault(worst._place.span, []).append(cell)
    plan = StirrupPlan(size, legs, cells, probe)
    # Whatever weighs this odd spacing against a length sets a limit on it.
    for finding in (f for f in probe.findings if f.capacity and f.demand and isclose(f.demand, close)):
        subject, most = probe.subject(finding), finding.capacity or 0.0
        if subject._kind == "hinge" or (subject._kind == "segment" and most < spacing_allowed(subject)):
            plan.limit(subject.x0, subject.x1, most, finding.clause)
    return plan


def _grid(span: Span, practice: Practice) -> list[float]:
    """Round distances from each face, so that a symmetric span gets a symmetric layout."""
    start, end = span.clear
    step = up((end - start) / _CELLS_IN_A_SPAN, practice.zone_end)
    offsets = [step * i for i in range(int((end - start - step / 2) / 2 / step) + 1)]
    return [round(x, 6) for x in (*(start + offset for offset in offsets), *(end - offset for offset in offsets[::-1]))]


def _zones(span: Span, cells: list[Zone], practice: Practice) -> list[Zone]:
    """The fewest stirrups in at most three zones, none of them too short to be worth setting out."""

    def laid_out(cuts: tuple[int, ...]) -> list[Zone]:
        zones: list[Zone] = []
        for part in filter(None, (cells[a:b] for a, b in pairwise((0, *cuts, len(cells))))):
            spacing = min(cell[2] for cell in part)
            start = zones.pop()[0] if zones and zones[-1][2] == spacing else part[0][0]
            zones.append((start, part[-1][1], spacing))
        return zones

    def cost(zones: list[Zone]) -> tuple[bool, float]:
        sliver = len(zones) > 1 and any(
            b - a < max(practice.shortest_zone + practice.zone_end, 2 * s) for a, b, s in zones
        )
        return sliver, round(sum((end - start) / spacing + _COST_OF_A_ZONE for start, end, spacing in zones), 6)

    # A zone is best ended where the spacing allowed changes, or else as soon as it is long enough.
    fewest = ceil((practice.shortest_zone + practice.zone_end) / (cells[0][1] - cells[0][0]))
    changes = {i for i in range(1, len(cells)) if cells[i][2] != cells[i - 1][2]}
    cuts = sorted({0, len(cells), *changes, *(i for i in (fewest, len(cells) - fewest) if 0 < i < len(cells))})
    zones = min(map(laid_out, combinations_with_replacement(cuts, 2)), key=cost)
    # The first stirrup stands a little off the face.
    if span.left:
        zones[0] = (zones[0][0] + min(practice.zone_end, down(zones[0][2] / 2, practice.cover)), *zones[0][1:])
    if span.right:
        start, end, spacing = zones[-1]
        zones[-1] = (start, end - min(practice.zone_end, down(spacing / 2, practice.cover)), spacing)
    return zones
