"""Elastic deflections of the gross section under unfactored load, by integrating the moment twice. Down is positive."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from beamcheck.kb.mechanics.analysis import Member, moment_curve
from beamcheck.kb.mechanics.combinations import Factors
from beamcheck.kb.mechanics.curve import Curve, crossing
from beamcheck.kb.mechanics.superposition import ALWAYS_PRESENT, Effect, together


class Line:
    """The elastic line of a member, up to a movement as a rigid body."""

    def __init__(self, member: Member, factored: Sequence[tuple[float, Effect]]) -> None:
        self.member, self.acting = member, [effect for _, effect in factored]
        self.moment: Curve = moment_curve(member, *together(factored))
        self._at_stops = [(0.0, 0.0)]
        for i, x in enumerate(self.moment.xs[1:]):
            self._at_stops.append(self._along(i, x))

    def _along(self, piece: int, x: float) -> tuple[float, float]:
        (y, slope), (c0, c1, c2, c3) = self._at_stops[piece], self.moment.pieces[piece]
        t, EI = x - self.moment.xs[piece], self.member.EI
        bent = t * t * (c0 / 2 + t * (c1 / 6 + t * (c2 / 12 + t * c3 / 20))) / EI
        return y + slope * t - bent, slope - t * (c0 + t * (c1 / 2 + t * (c2 / 3 + t * c3 / 4))) / EI

    def _from_start(self, x: float) -> tuple[float, float]:
        """The drop and the slope at x, from the tangent at the member's start."""
        return self._along(min(max(bisect_right(self.moment.xs, x) - 1, 0), len(self.moment.pieces) - 1), x)

    def below_chord(self, x: float) -> tuple[float, float]:
        """The deflection and the slope of a span between supports."""
        start, end = self.member[:2]
        (y, slope), tilt = self._from_start(x), self._at_stops[-1][0] / (end - start)
        return y - tilt * (x - start), slope - tilt

    def below_tangent(self, root: float, tip: float) -> float:
        """What a cantilever's own bending adds at its tip."""
        y, slope = self._from_start(root)
        return self._from_start(tip)[0] - y - slope * (tip - root)

    def deepest(self) -> float:
        """Where a span between supports deflects most; its middle if it only rises."""
        start, end = self.member[:2]

        def slope(x: float) -> float:
            return self.below_chord(x)[1]

        # The slope falls wherever the beam sags, so each such length holds one low point at most.
        lows = [crossing(slope, a, b) for a, b in self.moment.above(0.0, start, end) if slope(a) > 0 > slope(b)]
        return max([(start + end) / 2, *lows], key=lambda x: self.below_chord(x)[0])


def worst_line(member: Member, effects: Sequence[Effect], terms: Factors, harm: Callable[[Line], float]) -> Line:
    """Under the loads that are always there, and those others that add to the harm."""
    factors = dict(terms)
    present = [(factors[effect.case], effect) for effect in effects if factors.get(effect.case)]
    return Line(member, [pair for pair in present if pair[1].case in ALWAYS_PRESENT or harm(Line(member, [pair])) > 0])


def span_line(member: Member, effects: Sequence[Effect], terms: Factors) -> Line:
    middle = (member.start + member.end) / 2
    return worst_line(member, effects, terms, lambda line: line.below_chord(middle)[0])


class Tip(NamedTuple):
    """The parts of a cantilever's deflection."""

    own: Line
    bending: float
    # The span behind it, whose end turns, and what that adds.
    back: Line | None
    turning: float
    # What the turning of a lone support adds.
    on_spring: float


def cantilever_tip(
    members: Sequence[Member], effects: Sequence[Sequence[Effect]], i: int, root: float, spring: float, terms: Factors
) -> Tip:
    """Member `i` bends from `root`, on a support of this stiffness."""
    member = members[i]
    outward = 1 if member.right is None else -1
    held, tip = member[:2][::outward]
    own = worst_line(member, effects[i], terms, lambda line: line.below_tangent(held, tip))
    bending, j = own.below_tangent(root, tip), i - outward
    other = members[j] if 0 <= j < len(members) else None
    if spring == inf:
        return Tip(own, bending, None, 0.0, 0.0)
    joint = (other.end if outward > 0 else other.start) if other else held
    if other and other.left is not None and other.right is not None:

        def turning(line: Line) -> float:
            return line.below_chord(joint)[1] * (tip - held)

        back = worst_line(other, effects[j], terms, turning)
        return Tip(own, bending, back, turning(back), 0.0)
    unbalanced = -own.moment.at(held, outward)
    if other:
        balancing = worst_line(other, effects[j], terms, lambda line: line.moment.at(joint, -outward))
        unbalanced += balancing.moment.at(joint, -outward)
    return Tip(own, bending, None, 0.0, unbalanced / spring * abs(tip - held))
