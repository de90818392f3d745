"""Ranks the sizes of bar for a beam, from one audit of it with trial steel."""

from collections.abc import Iterator
from itertools import product
from math import ceil, isfinite
from typing import NamedTuple

from beamcheck.detailing import edits
from beamcheck.detailing.cage import Cage, Face
from beamcheck.detailing.practice import PRACTICE, up
from beamcheck.detailing.splices import Splicing
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.layout import FACES
from beamcheck.kb.model import BarSize, Beam

# What a bar more to place, a layer more, a stirrup leg more and a second size cost, as shares of the steel.
_COST_OF_A_BAR, _COST_OF_A_LAYER, _COST_OF_A_LEG, _COST_OF_A_SIZE = 0.13, 0.3, 0.2, 0.06
# The share of the beam's length that extra bars usually cover.
_EXTRAS_COVER = {"bottom": 0.8, "top": 0.5}
# A second layer costs depth, and so this much more steel.
_LOSS_OF_A_LAYER = 0.08
# In bar diameters: a first guess at a lap, which the audit corrects; and more than any standard hook adds.
_LAP, _HOOK = 60, 16
MOST_LAYERS = 3


class Option(NamedTuple):
    """One size of bar on one face."""

    size: BarSize
    through: int
    per_layer: int
    legs: int
    cost: float


def with_trial_bars(beam: Beam, size: BarSize, count: int) -> Beam:
    ends = edits.farthest(beam, -1), edits.farthest(beam, 1)
    return edits.changed(beam, bars=[edits.bar_group(face, face, count, size, *ends) for face in FACES])


def ranked(probe: BeamAudit, sizes: list[BarSize], legs: int, stock_length: float) -> list[dict[str, Option]]:
    """Pairs of sizes for the bottom and the top, the cheapest to build first."""
    lapped = probe.beam.extent[1] - probe.beam.extent[0] > stock_length
    options = [list(_options(probe, face, sizes, legs, lapped)) for face in FACES]
    pairs = [dict(zip(FACES, pair, strict=True)) for pair in product(*options)]

    def cost(pair: dict[str, Option]) -> float:
        return sum(o.cost for o in pair.values()) * (1 + _COST_OF_A_SIZE * (pair["top"].size != pair["bottom"].size))

    return sorted(pairs, key=cost)


def cage_of(
    probe: BeamAudit, pair: dict[str, Option], legs: int, side_sizes: list[BarSize], stock_length: float
) -> Cage:
    memory, units = probe.run.memory, probe.units
    layout = memory.root._place.layout
    hinges = tuple((hinge.x0, hinge.x1) for hinge in memory.of("hinge"))
    faces = {}
    for name, option in pair.items():
        db = option.size.db
        splicing = Splicing(up(_LAP * db, PRACTICE[units].bar_end), _HOOK * db, hinges=hinges)
        faces[name] = Face(option.size, max(option.through, legs), option.per_layer, splicing)
    for seat, direction in ((layout.seats[0], -1), (layout.seats[-1], 1)):
        if seat.support.built_in and not seat.spans_both_sides:
            for name in FACES if probe.beam.frame != "none" else ("top",):
                faces[name].hooks.add(direction)
    return Cage(layout, stock_length, faces, list(side_sizes))


def _options(probe: BeamAudit, face: str, sizes: list[BarSize], legs: int, lapped: bool) -> Iterator[Option]:
    """Estimates, which the audits of the design then correct."""
    memory = probe.run.memory
    sections = [s for s in memory.of("section") if s._id and s.face == face]
    layers = [layer for layer in memory.of("layer") if layer.face == face]
    least = max((min(s.As_min, s.As_waiver) for s in sections), default=0.0)
    needed = max([least, *(s.As_required if isfinite(s.As_required) else s.span.bw * s.d / 50 for s in sections)])
    widths = [(layer.n - 1) * layer.spacing + layer.db for layer in layers]
    for size in sizes:
        gap = max(memory.root.least_clear_spacing, size.db)
        per_layer = int((min(widths) + gap) / (size.db + gap) + 1e-9)
        spaced = [
            ceil((width - size.db) / layer.s_crack - 1e-9) + 1
            for layer, width in zip(layers, widths, strict=True)
            if layer.in_tension and layer.s_crack > 0
        ]
        through = max(legs, *spaced, ceil(least / size.area - 1e-9))
        most = max(through, ceil(needed / size.area - 1e-9))
        if most > per_layer:
            most = max(through, ceil(needed * (1 + _LOSS_OF_A_LAYER) / size.area), per_layer + 2)
        if legs <= per_layer and max(spaced, default=0) <= per_layer and most <= MOST_LAYERS * per_layer:
            steel = size.area * (through + _EXTRAS_COVER[face] * (most - through))
            labour = _COST_OF_A_BAR * most + _COST_OF_A_LAYER * (ceil(most / per_layer) - 1)
            # Laps with no room side by side are stacked, which is as awkward as a layer more.
            stacked = lapped and through * (2 * size.db + gap) > min(widths) + gap
            labour += _COST_OF_A_LAYER * stacked
            # Where a special frame may yield, every second bar stands in the corner of a hoop.
            holding = max(legs, min(most, per_layer) // 2 + 1) if probe.beam.frame == "special" else legs
            labour += _COST_OF_A_LEG * (holding - legs)
            yield Option(size, through, per_layer, holding, steel * (1 + labour))
