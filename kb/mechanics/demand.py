"""A beam's loads on its supports, and the envelopes of force that they give."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from math import inf
from typing import NamedTuple

from beamcheck.kb.mechanics.actions import (
    CaseAction,
    forces_of,
    gross_area,
    gross_inertia,
    place,
    span_ends,
    torques_of,
)
from beamcheck.kb.mechanics.analysis import Action, EndForces, Member, solve, twist
from beamcheck.kb.mechanics.coefficients import SpanCoefficients, coefficient_demand
from beamcheck.kb.mechanics.combinations import Factors, LoadSum
from beamcheck.kb.mechanics.envelope import MOMENT, Demand
from beamcheck.kb.mechanics.redistribution import percentage, redistributed
from beamcheck.kb.mechanics.superposition import (
    PATTERNED,
    Effect,
    Reactions,
    gathered,
    greatest_reaction,
    moment_envelopes,
    shear_envelope,
)
from beamcheck.kb.model import Beam, Section, Support

_NOTHING = 1e-6


class Structure(NamedTuple):
    """How the beam is analysed: on supports of this rotational stiffness, or by coefficients."""

    springs: tuple[float, ...] = ()
    # A support counts as mostly lifted if it is pulled up with more than this share of its greatest push.
    lift_share: float = 0.0
    coefficients: tuple[SpanCoefficients, ...] = ()

    def __str__(self) -> str:
        return "moments and shears by coefficients" if self.coefficients else "a continuous elastic beam"


class Solution(NamedTuple):
    """The unfactored effect of each load on each member, and each support's reactions."""

    members: list[Member]
    effects: list[list[Effect]]
    reactions: list[Reactions]


class Loading:
    def __init__(self, beam: Beam, units: str, unit_weight: float, wide: float = inf) -> None:
        """A built-in support acts at its face if it is more than `wide` times as wide as the beam is deep."""
        self.beam, self.units, self.unit_weight, self.wide = beam, units, unit_weight, wide
        self.cases = {load.case for load in beam.loads or ()}
        self.with_self_weight = beam.loads is not None and beam.self_weight and "U" not in self.cases
        if self.with_self_weight:
            self.cases.add("D")
        self._solved: dict[tuple[Structure, float], Solution] = {}
        # By span and case: the sway moments at the two faces.
        self.sway: dict[int, dict[str, tuple[float, float]]] = {}
        for load in beam.loads or ():
            if load.span and load.is_sway:
                by_case, scale = self.sway.setdefault(load.span - 1, {}), MOMENT[units]
                left, right = by_case.get(load.case, (0.0, 0.0))
                by_case[load.case] = (left + (load.M_left or 0.0) * scale, right + (load.M_right or 0.0) * scale)
        self.given_springs = [self._spring(i, support) for i, support in enumerate(beam.supports)]
        self.missing: tuple[str, ...] = ()
        if beam.loads is None and beam.envelope is None:
            self.missing = ("loads or envelope",)
        elif beam.analysis != "coefficients":
            self.missing = self.missing_stiffness

    @property
    def missing_stiffness(self) -> tuple[str, ...]:
        supports = self.beam.supports
        if self.beam.loads is None or len(supports) == 1:
            return ()
        loose = [i for i, spring in enumerate(self.given_springs) if spring is None and not supports[i].storeys]
        return tuple(f"supports[{i}].stiffness" for i in loose)

    def _spring(self, index: int, support: Support) -> float | None:
        """None for a column or a wall whose stiffness is not given outright."""
        if support.stiffness is not None or not support.built_in:
            return (support.stiffness or 0.0) * MOMENT[self.units]
        if support.kind == "fixed":
            return inf
        first = index - (self.beam.left_tip is None)
        beside = self.beam.sections[max(first, 0) : first + 2]
        rigid = support.kind == "wall" and not support.storeys and all(self.is_wide(support, s) for s in beside)
        return inf if rigid else None

    def is_wide(self, support: Support, section: Section) -> bool:
        return support.built_in and support.width > self.wide * section.h + _NOTHING

    def members(self, Ec: float) -> list[Member]:
        beam, ends = self.beam, span_ends(self.beam)
        members = []
        for i, section in enumerate(beam.sections):
            left = i - (beam.left_tip is not None)
            held = [k if 0 <= k < len(beam.supports) else None for k in (left, left + 1)]
            rigid = [
                0.0 if k is None or not self.is_wide(s := beam.supports[k], section) else s.width / 2 for k in held
            ]
            members.append(Member(ends[i] + rigid[0], ends[i + 1] - rigid[1], Ec * gross_inertia(section), *held))
        return members

    @cached_property
    def given(self) -> list[CaseAction]:
        """The forces and couples of the beam file."""
        return list(forces_of(self.beam, self.units))

    @cached_property
    def actions(self) -> list[CaseAction]:
        """Those, and the beam's own weight."""
        ends, sections = span_ends(self.beam), self.beam.sections if self.with_self_weight else ()
        weights = (Action(ends[i], ends[i + 1], self.unit_weight * gross_area(s)) for i, s in enumerate(sections))
        return [*self.given, *(CaseAction("D", weight) for weight in weights)]

    def between(self, start: float, end: float, factors: Mapping[str, float]) -> list[Action]:
        """The loads of these cases that lie strictly between two x, factored."""
        return [
            (action if action.start == action.end else action.between(start, end)).times(factors[case])
            for case, action in self.actions
            if factors.get(case) and action.start < end and action.end > start
        ]

    def sway_cases(self, span: int) -> set[str]:
        return {case for case, moments in self.sway.get(span, {}).items() if any(moments)}

    def mean_loads(self) -> list[dict[str, float]]:
        """The load per length on each clear span between supports, by case."""
        supports = self.beam.supports
        clear = [(a.x + a.width / 2, b.x - b.width / 2) for a, b in zip(supports, supports[1:], strict=False)]
        return [
            {case: sum([a.total for a in self.between(start, end, {case: 1.0})]) / (end - start) for case in self.cases}
            for start, end in clear
        ]

    def combinations(self, U: LoadSum) -> list[Factors]:
        return [(("U", 1.0),)] if "U" in self.cases else U.governing()

    def demand(self, U: LoadSum, Ec: float, structure: Structure) -> Demand:
        beam = self.beam
        combinations = self.combinations(U)
        if structure.coefficients:
            demand = coefficient_demand(beam, structure.coefficients, self.mean_loads(), combinations)
        else:
            demand = self.elastic_demand(combinations, Ec, structure)
            if any(percentage(beam, support) for support in beam.supports):
                self._redistribute(demand, combinations, Ec, structure)
        demand.combinations = [dict(factors) for factors in combinations]
        if torques := list(torques_of(beam, self.units)):
            members = self.members(Ec)
            sets = [item for part in _by_side(torques) for item in place(beam, members, part).on_members.items()]
            twisting = [
                [Effect(case, twist(member, loads[i]), loads[i]) for case, loads in sets]
                for i, member in enumerate(members)
            ]
            demand.torsion = shear_envelope(members, twisting, combinations) if sets else None
            if demand.torsion:
                demand.torsion.pattern = None
        return demand

    def elastic_demand(self, combinations: list[Factors], Ec: float, structure: Structure) -> Demand:
        members, effects, reactions = self.solution(structure, Ec)
        sagging, hogging = moment_envelopes(members, effects, combinations)
        pulls = [greatest_reaction(support, combinations, -1.0)[0] for support in reactions]
        lifted = {i for i, pull in enumerate(pulls) if pull > _NOTHING}
        pushes = {i: greatest_reaction(reactions[i], combinations, 1.0)[0] for i in lifted}
        points = (a for on_member in effects for effect in on_member for a in effect.actions if a.start == a.end)
        return Demand(
            sagging,
            hogging,
            shear_envelope(members, effects, combinations),
            sorted({action.start for action in points if action.size}),
            lifted,
            mostly_lifted={i for i in lifted if pulls[i] > structure.lift_share * pushes[i]},
            reactions=reactions,
        )

    def _redistribute(self, demand: Demand, combinations: list[Factors], Ec: float, structure: Structure) -> None:
        members, effects, reactions = self.solution(structure, Ec)
        elastic = demand.shear
        curves = redistributed(self.beam, members, structure.springs, effects, combinations, demand.hogging)
        demand.sagging, demand.hogging, demand.shear = curves
        # Reactions go to girders by case, so each grows in step with the shear beside it.
        growth = [1.0] * len(reactions)
        for member in members:
            for support, x, side in ((member.left, member.start, 1), (member.right, member.end, -1)):
                if support is not None and (before := elastic.at(x, side)) > _NOTHING:
                    growth[support] = max(growth[support], demand.shear.at(x, side) / before)
        demand.reactions = [
            {case: (low, high * ratio) for case, (low, high) in support.items()}
            for support, ratio in zip(reactions, growth, strict=True)
        ]

    def solution(self, structure: Structure, Ec: float) -> Solution:
        if (structure, Ec) not in self._solved:
            self._solved[structure, Ec] = self._solve(structure.springs, Ec)
        return self._solved[structure, Ec]

    def _solve(self, springs: Sequence[float], Ec: float) -> Solution:
        members = self.members(Ec)
        on_members, on_supports = place(self.beam, members, self.actions)
        swaying = {case for by_case in self.sway.values() for case in by_case}
        # A vertical load of the same case acts beside sway in either direction.
        apart = swaying & on_members.keys()
        for case in sorted(swaying):
            on_members.setdefault(case, [[] for _ in members])
        effects: list[list[Effect]] = [[] for _ in members]
        reactions: list[Reactions] = [dict.fromkeys(self.cases, (0.0, 0.0)) for _ in springs]
        for case, spans, loads in _independent(on_members):
            ends = solve(members, springs, loads)
            for i, by_case in self.sway.items():
                if case in by_case and case not in apart:
                    ends[i] = self._swayed(members[i], ends[i], *by_case[case])
            _add_reactions(reactions, case, _reactions(members, ends, len(springs)))
            for on_member, end_forces, actions in zip(effects, ends, loads, strict=True):
                # A load's effect dies away along a long beam, to less than rounding.
                if actions or abs(end_forces.M) + abs(end_forces.V) > _NOTHING:
                    on_member.append(Effect(case, end_forces, actions, spans))
        for case, forces in on_supports.items():
            _add_reactions(reactions, case, forces)
        for case in sorted(apart):
            self._add_sway_both_ways(case, members, effects, reactions)
        return Solution(members, [gathered(on_member) for on_member in effects], reactions)

    def _add_sway_both_ways(
        self, case: str, members: list[Member], effects: list[list[Effect]], reactions: list[Reactions]
    ) -> None:
        """As two effects, of which an envelope takes the one that adds."""
        ends = [EndForces(0.0, 0.0, 0.0)] * len(members)
        for i, by_case in self.sway.items():
            if case in by_case:
                M, V, V_end = ends[i] = self._swayed(members[i], ends[i], *by_case[case])
                effects[i] += [Effect(case, ends[i], []), Effect(case, EndForces(-M, -V, -V_end), [])]
        for support, R in zip(reactions, _reactions(members, ends, len(reactions)), strict=True):
            low, high = support[case]
            support[case] = (low - abs(R), high + abs(R))

    def _swayed(self, member: Member, ends: EndForces, left: float, right: float) -> EndForces:
        """With a moment that runs straight between these values at the faces."""
        a, b = (self.beam.supports[k] for k in (member.left, member.right) if k is not None)
        start, end = a.x + a.width / 2, b.x - b.width / 2
        V = (right - left) / (end - start)
        return EndForces(ends.M + left - V * (start - member.start), ends.V + V, ends.V_end + V)


def _by_side(torques: list[CaseAction]) -> list[list[CaseAction]]:
    """Live torques of opposite signs come from the two sides of a beam, and either side may be unloaded."""
    parts: list[list[CaseAction]] = [[], []]
    for torque in torques:
        parts[torque.case in PATTERNED and torque.action.size < 0].append(torque)
    return parts


def _independent(by_case: dict[str, list[list[Action]]]) -> Iterator[tuple[str, tuple[int, ...], list[list[Action]]]]:
    """Each case as a whole, or span by span if it is patterned."""
    for case, loads in by_case.items():
        if case not in PATTERNED:
            yield case, (), loads
            continue
        unloaded: list[list[Action]] = [[] for _ in loads]
        for i, actions in enumerate(loads):
            if actions:
                yield case, (i,), [*unloaded[:i], actions, *unloaded[i + 1 :]]


def _reactions(members: list[Member], ends: list[EndForces], count: int) -> list[float]:
    reactions = [0.0] * count
    for member, forces in zip(members, ends, strict=True):
        if member.left is not None:
            reactions[member.left] += forces.V
        if member.right is not None:
            reactions[member.right] -= forces.V_end
    return reactions


def _add_reactions(ranges: list[Reactions], case: str, reactions: list[float]) -> None:
    patterned = case in PATTERNED
    for support, R in zip(ranges, reactions, strict=True):
        low, high = support[case]
        support[case] = (low + R, high + R) if not patterned else (low + R, high) if R < 0 else (low, high + R)
