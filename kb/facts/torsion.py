"""The longitudinal bars round a segment in torsion."""

from itertools import pairwise
from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import greatest
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Span
from beamcheck.kb.facts.places import Place, joined, of_area, of_cage, of_each, of_section
from beamcheck.kb.facts.shear import Stretch
from beamcheck.kb.facts.spacing import centre_spacing, rows_of, side_bars_over, side_levels, widest_up_the_side
from beamcheck.kb.model import BarGroup, SideBars

_of_all = joined(of_area, of_each("side_bars"))

KINDS = {
    "cage": Kind(
        "All the longitudinal bars of a segment",
        {
            "top": Fact("-> section", "The top bars, under the segment's greatest hogging moment"),
            "bottom": Fact("-> section", "The bottom bars, under its greatest sagging moment"),
            "A_side": Fact("area", "Side bars, both sides together", of_each("side_bars")),
            "corner_bars": Fact("number", "Bars in the outer layer of the face that has fewer", of_area),
            "spacing": Fact(
                "length", "Widest spacing round the perimeter", joined(_of_all, of_section("bw", "h"), of_cage)
            ),
            "db_least": Fact("length", "Diameter of the smallest bar", _of_all),
            "at_support": Fact("bool", "The segment begins at a support's face", derived=True),
            "top_bars": Fact("[anchorage]", "There, the top bars going into the support"),
            "bottom_bars": Fact("[anchorage]", "Likewise the bottom bars"),
            "side_bars": Fact("[anchorage]", "Likewise the side bars"),
        },
    )
}


def greatest_torque(stretch: Stretch, reach: float) -> float:
    forces, span, _, start, end = stretch
    torsion = forces.demand.torsion
    return torsion.max(max(start - reach, span.clear[0]), min(end + reach, span.clear[1]))[0] if torsion else 0.0


def add_cage(memory: Memory, steel: Steel, stretch: Stretch) -> Subject:
    forces, span, _, start, end = stretch
    x, Nt = (start + end) / 2, forces.axial_tension(start, end)
    present = {face: steel.at(span, face, x) for face in FACES}
    sides = side_bars_over(steel, start, end)
    levels = side_levels(steel, span, "bottom", sides)
    outer = [rows[0] for face in FACES if (rows := rows_of(steel, span, present[face]))]
    across = [centre_spacing(row) if row.n > 1 else span.section.bw for row in outer]
    support = next(((at, -inward) for _, at, inward in span.seats() if start - HAIR <= at <= end + HAIR), None)
    passing = {**present, "side": [_as_group(steel, span, bars) for bars in sides]}
    facts = {
        "A_side": sum([2 * bars.count * bars.size.area for bars in sides], 0.0),
        "corner_bars": float(min(row.n for row in outer)) if len(outer) == 2 else 0.0,
        "spacing": greatest(*across, widest_up_the_side(steel, span, [b - a for a, b in pairwise(levels)])),
        "db_least": min((g.db for groups in passing.values() for g in groups), default=inf),
        "at_support": support is not None,
    }
    for face in FACES:
        Mu = max(forces.demand.moment(face).max(start, end)[0], 0.0)
        facts[face] = add_trial_section(memory, steel, span, face, x, present[face], Mu, Nt)
    for name, groups in passing.items():
        facts[f"{name}_bars"] = [add_anchorage(memory, steel, g, span, *support) for g in groups] if support else []
    return memory.add("cage", None, facts, Place(steel.layout, span, [*present["top"], *present["bottom"]]))


def _as_group(steel: Steel, span: Span, bars: SideBars) -> Group:
    """Side bars as a pair at the level of the highest, which is the slowest to develop."""
    height = side_levels(steel, span, "bottom", [bars])[-2]
    shared = {key: getattr(bars, key) for key in ("mark", "size", "start", "end", "hooks")}
    bar = BarGroup.model_construct(face="top", count=2, depth=height, **shared)
    index, area = steel.layout.beam.side_bars.index(bars), 2 * bars.count * bars.size.area
    return Group(index, bar, "top", bars.start, bars.end, bars.size.db, area, listed_in="side_bars")


FUNCTIONS = {
    "greatest_torque": Function(
        greatest_torque,
        ("object Stretch", "length"),
        "moment",
        "The greatest factored torque in a stretch, or within this distance of it",
        monotone=True,
    ),
    "cage_of": Function(
        add_cage,
        ("object Steel", "object Stretch"),
        "-> cage",
        "The longitudinal bars along a stretch",
        spawns=("cage", "section", "anchorage", "hook"),
    ),
}
