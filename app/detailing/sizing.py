"""Ranks the sizes of bar for a beam, from one audit of it with trial steel."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product
from math import ceil, inf, isfinite
from typing import NamedTuple

from beamcheck.detailing import edits
from beamcheck.detailing.cage import Cage, Face
from beamcheck.detailing.practice import PRACTICE, up
from beamcheck.detailing.splices import LAP_IN_DIAMETERS, STYLES, Splicing
from beamcheck.engine.language.units import MOMENT, report_unit
from beamcheck.engine.language.values import bounds
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.layout import FACES
from beamcheck.kb.model import BarSize, Beam

# What a bar more to place, a layer more, a stirrup leg more and a second size cost, as shares of the steel.
_COST_OF_A_BAR, _COST_OF_A_LAYER, _COST_OF_A_LEG, _COST_OF_A_SIZE = 0.13, 0.3, 0.2, 0.06
# However much labour they save, fewer and larger bars may cost no more than this share of the steel.
_MOST_SPENT_ON_SIZES = 0.08
# That share is not counted from a face with more bars than this, if fewer would serve.
_USUAL_BARS = 5
# The share of the beam's length that extra bars usually cover.
_EXTRAS_COVER = {"bottom": 0.8, "top": 0.5}
# A second layer costs depth, and so this much more steel.
_LOSS_OF_A_LAYER = 0.08
# Thin bars lie about this much deeper than the trial ones, and the minimum steel grows with the depth.
_GAIN_IN_DEPTH = 0.015
# In bar diameters: more than any standard hook adds.
_HOOK = 16
MOST_LAYERS = 3


class Option(NamedTuple):
    """One size of bar on one face."""

    size: BarSize
    through: int
    most: int
    per_layer: int
    legs: int
    layers: int
    # The mean area along the beam, and the same weighted by the labour of fixing it.
    steel: float
    cost: float


def with_trial_bars(beam: Beam, size: BarSize, count: int) -> Beam:
    """Where the depth changes, each span has its own bottom bars, which meet at the support's centre."""
    first, last = edits.farthest(beam, -1), edits.farthest(beam, 1)
    inner = beam.supports[beam.left_tip is None : len(beam.supports) - (beam.right_tip is None)]
    steps = [support.x for support, (a, b) in zip(inner, pairwise(beam.sections), strict=True) if a.h != b.h]
    ends = [("top", first, last), *(("bottom", a, b) for a, b in pairwise((first, *steps, last)))]
    bars = [edits.bar_group(f"{face}{i or ''}", face, count, size, a, b) for i, (face, a, b) in enumerate(ends)]
    return edits.changed(beam, bars=bars)


def ranked(
    probe: BeamAudit, sizes: list[BarSize], legs: int, stock_length: float, found: dict[str, float] | None = None
) -> list[dict[str, Option]]:
    """Pairs of sizes for the bottom and the top, the cheapest to build first.

    `found` is the area that an earlier attempt had to run from end to end, on the faces where that was a surprise.
    """
    length = probe.beam.extent[1] - probe.beam.extent[0]
    laps = (ceil(length / stock_length) - 1) / length
    options = [list(_options(probe, face, sizes, legs, laps, (found or {}).get(face, 0.0))) for face in FACES]
    pairs = [dict(zip(FACES, pair, strict=True)) for pair in product(*options)]

    def cost(pair: dict[str, Option]) -> float:
        return sum(o.cost for o in pair.values()) * (1 + _COST_OF_A_SIZE * (pair["top"].size != pair["bottom"].size))

    tidy = [pair for pair in pairs if all(o.most <= _USUAL_BARS and o.layers == 1 for o in pair.values())]
    most = _lightest(tidy or pairs) / (1 - _MOST_SPENT_ON_SIZES)
    return sorted(pairs, key=lambda pair: (_steel(pair) > most, cost(pair)))


def _steel(pair: dict[str, Option]) -> float:
    return sum(option.steel for option in pair.values())


def _lightest(pairs: list[dict[str, Option]]) -> float:
    """Of those in the fewest layers."""
    layers = [sum(option.layers for option in pair.values()) for pair in pairs]
    return min((_steel(pair) for pair, n in zip(pairs, layers, strict=True) if n == min(layers)), default=0.0)


@dataclass
class Choices:
    """Offers one pair of sizes after another, and learns from what each attempt runs into."""

    probe: BeamAudit
    sizes: list[BarSize]
    stock_length: float
    # On each face, the bars offered next are thicker than the first of these, and thinner than the second.
    above: dict[str, float] = field(default_factory=lambda: dict.fromkeys(FACES, 0.0))
    below: dict[str, float] = field(default_factory=lambda: dict.fromkeys(FACES, inf))
    found: dict[str, float] = field(default_factory=dict)
    allowed: list[dict[str, Option]] = field(default_factory=list)
    tried: set[object] = field(default_factory=set)

    def next(self, legs: int) -> dict[str, Option] | None:
        pairs = ranked(self.probe, self.sizes, legs, self.stock_length, self.found)
        self.allowed = [p for p in pairs if all(self.above[f] < o.size.db < self.below[f] for f, o in p.items())]
        for pair in self.allowed:
            if (legs, *pair.values()) not in self.tried:
                self.tried.add((legs, *pair.values()))
                return pair
        return None

    def rule_out(self, pair: dict[str, Option], too_thick: set[str], too_many: set[str]) -> None:
        self.below |= {face: pair[face].size.db for face in too_thick - too_many}
        self.above |= {face: pair[face].size.db for face in too_many}

    def learn_from(self, pair: dict[str, Option], cage: Cage) -> bool:
        """Whether a face took two bars more than were foreseen, so that a larger size may serve better."""
        faces = ((name, face) for name, face in cage.faces.items() if face.through >= pair[name].most + 2)
        # Rounding up to whole bars adds half of one, on average.
        self.found = {name: (face.through - 0.5) * face.size.area for name, face in faces}
        return bool(self.found)

    def share_spent_on(self, pair: dict[str, Option]) -> float:
        """By the same estimates: the share of these bars that the lightest sizes still allowed would save."""
        return max(1 - _lightest(self.allowed) / _steel(pair), 0.0)


def effort(beam: Beam, cage: Cage) -> float:
    """The steel of a finished cage, weighted by the labour of fixing it."""
    return edits.volume(beam) * (1 + _COST_OF_A_BAR * sum(face.most for face in cage.faces.values()) / len(FACES))


def cage_of(
    probe: BeamAudit, pair: dict[str, Option], legs: int, side_sizes: list[BarSize], stock_length: float
) -> Cage:
    memory, units = probe.run.memory, probe.units
    layout = memory.root._place.layout
    hinges = tuple((hinge.x0, hinge.x1) for hinge in memory.of("hinge"))
    twisted = any(segment._id and segment.twisted is True for segment in memory.of("segment"))
    styles = STYLES.get(probe.beam.frame, STYLES["special"]) if hinges else STYLES["other"]
    faces = {}
    for name, option in pair.items():
        db = option.size.db
        splicing = Splicing(up(LAP_IN_DIAMETERS * db, PRACTICE[units].bar_end), _HOOK * db, hinges, styles)
        faces[name] = Face(option.size, max(option.through, legs), option.per_layer, splicing)
    for seat, direction in ((layout.seats[0], -1), (layout.seats[-1], 1)):
        if seat.support.built_in and not seat.spans_both_sides:
            for name in FACES if probe.beam.frame != "none" or twisted else ("top",):
                faces[name].hooks.add(direction)
        elif layout.span_at(probe.beam.extent[direction > 0], -direction).cantilever or seat.monolithic:
            # At a tip and in a girder too, the top bars are turned down where there is room.
            section = probe.beam.sections[-1 if direction > 0 else 0]
            room = section.h - sum(section.cover_at(face) or 0.0 for face in FACES)
            if faces["top"].splicing.hook_allowance + 2 * faces["top"].size.db <= room:
                faces["top"].hooks.add(direction)
    return Cage(layout, stock_length, faces, list(side_sizes), twisted)


def _areas(probe: BeamAudit, face: str) -> tuple[float, float]:
    """The area that runs from end to end, and the most that any section needs."""
    sections = [s for s in probe.run.memory.of("section") if s._id and s.face == face]
    least = (1 + _GAIN_IN_DEPTH) * max((min(s.As_min, s.As_waiver) for s in sections), default=0.0)
    # Seismic detailing asks for the minimum on both faces, with no waiver.
    asking = (probe.subject(f) for f in probe.findings if f.origin and f.demand and f.unit.endswith(("2", "²")))
    minimums = (getattr(each, face).As_min for each in asking if each._kind == "frame_section")
    least = max([least, *((1 + _GAIN_IN_DEPTH) * bounds(area)[1] for area in minimums)])
    if face == "bottom":
        # At a joint, a frame needs a share of its top steel at the bottom.
        unit, size = report_unit(MOMENT, probe.units)
        asked = [
            (f.demand * size, probe.subject(f)) for f in probe.findings if f.origin and f.demand and f.unit == unit
        ]
        shares = [moment / joint.Mn_top for moment, joint in asked if joint._kind == "joint" and joint.Mn_top]
        least = max(least, max(shares, default=0.0) * _areas(probe, "top")[1])
    needs = (s.As_required if isfinite(s.As_required) else s.span.bw * s.d / 50 for s in sections)
    return least, max([least, *needs])


def _options(
    probe: BeamAudit, face: str, sizes: list[BarSize], legs: int, laps: float, found: float
) -> Iterator[Option]:
    """Estimates, which the audits of the design then correct. `laps` is their number for each unit of length."""
    memory = probe.run.memory
    rows = [layer for layer in memory.of("layer") if layer.face == face]
    least, needed = (max(area, found) for area in _areas(probe, face))
    widths = [(layer.n - 1) * layer.spacing + layer.db for layer in rows]
    for size in sizes:
        gap = max(memory.root.least_clear_spacing, size.db)
        per_layer = int((min(widths) + gap) / (size.db + gap) + 1e-9)
        spaced = [
            ceil((width - size.db) / layer.s_crack - 1e-9) + 1
            for layer, width in zip(rows, widths, strict=True)
            if layer.in_tension and layer.s_crack > 0 and legs > 1
        ]
        through = max(legs, *spaced, ceil(least / size.area - 1e-9))
        most = max(through, ceil(needed / size.area - 1e-9))
        if most > per_layer:
            most = max(through, ceil(needed * (1 + _LOSS_OF_A_LAYER) / size.area), per_layer + 2)
        if legs <= per_layer and max(spaced, default=0) <= per_layer and most <= MOST_LAYERS * per_layer:
            steel = size.area * (
                through * (1 + laps * LAP_IN_DIAMETERS * size.db) + _EXTRAS_COVER[face] * (most - through)
            )
            # Laps with no room side by side are stacked, which is as awkward as a layer more.
            stacked = laps > 0 and through * (2 * size.db + gap) > min(widths) + gap
            layers = ceil(most / per_layer) + stacked
            labour = _COST_OF_A_BAR * most + _COST_OF_A_LAYER * (layers - 1)
            # Where a special frame may yield, every second bar stands in the corner of a hoop.
            holding = max(legs, min(most, per_layer) // 2 + 1) if probe.beam.frame == "special" else legs
            labour += _COST_OF_A_LEG * (holding - legs)
            yield Option(size, through, most, per_layer, holding, layers, steel, steel * (1 + labour))
