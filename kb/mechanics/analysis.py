"""Linear elastic analysis of a continuous beam by the stiffness method. Loads act down; sagging is positive."""

from collections.abc import Iterable, Sequence
from math import inf
from typing import NamedTuple

from beamcheck.kb.mechanics.curve import Cubic, Curve, derivative, shifted

# Three Gauss points, as shares of a length, and their weights. They are exact for a sloping load.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


class Member(NamedTuple):
    """A span between the points where its supports act. `left` and `right` number its supports; None is a free tip."""

    start: float
    end: float
    EI: float
    left: int | None
    right: int | None


class Action(NamedTuple):
    """A force per length that is `size` at its start and grows by `slope`.

    Where start and end are equal, it is a force and a clockwise couple at a point.
    """

    start: float
    end: float
    size: float
    slope: float = 0.0
    couple: float = 0.0

    @property
    def total(self) -> float:
        length = self.end - self.start
        return (self.size + self.slope * length / 2) * length if length else self.size

    def moment_about(self, x: float) -> float:
        """Anticlockwise, which is what it takes off the sagging at a section x to its right."""
        start, end, size, slope, couple = self
        length = end - start
        return self.total * (x - start) - length * length * (size / 2 + slope * length / 3) - couple

    def between(self, low: float, high: float) -> "Action":
        """The part of a spread load that lies from low to high."""
        start = max(low, self.start)
        return Action(start, min(high, self.end), self.size + self.slope * (start - self.start), self.slope)

    def times(self, factor: float) -> "Action":
        return Action(self.start, self.end, factor * self.size, factor * self.slope, factor * self.couple)


class EndForces(NamedTuple):
    """Moment and shear (dM/dx) at the start of a member, and the shear at its end."""

    M: float
    V: float
    V_end: float


def solve(members: Sequence[Member], springs: Sequence[float], loads: Sequence[Sequence[Action]]) -> list[EndForces]:
    """`springs` is each support's rotational stiffness, inf if fixed; `loads` lists the actions on each member."""
    diagonal, coupling, unbalanced = list(springs), [0.0] * len(springs), [0.0] * len(springs)
    held = [_held_moments(member, actions) for member, actions in zip(members, loads, strict=True)]
    for (start, end, EI, left, right), (hog_left, hog_right) in zip(members, held, strict=True):
        if left is not None:
            unbalanced[left] += hog_left
        if right is not None:
            unbalanced[right] -= hog_right
        if left is not None and right is not None:
            k = EI / (end - start)
            diagonal[left] += 4 * k
            diagonal[right] += 4 * k
            coupling[left] = 2 * k
    rotations = _tridiagonal(diagonal, coupling, unbalanced)
    forces = []
    for (start, end, EI, left, right), (hog_left, hog_right), actions in zip(members, held, loads, strict=True):
        M_left, M_right = -hog_left, -hog_right
        if left is not None and right is not None:
            k = EI / (end - start)
            M_left += k * (4 * rotations[left] + 2 * rotations[right])
            M_right -= k * (2 * rotations[left] + 4 * rotations[right])
        if not actions:
            V = (M_right - M_left) / (end - start)
            forces.append(EndForces(M_left, V, V))
            continue
        V = (M_right - M_left + sum([a.moment_about(end) for a in actions])) / (end - start)
        forces.append(EndForces(M_left, V, V - sum([a.total for a in actions])))
    return forces


def moment_from(x: float, member: Member, ends: EndForces, actions: Sequence[Action]) -> Cubic:
    """The moment from x up to the next point where a load starts or stops."""
    M, V, w, slope = ends.M + ends.V * (x - member.start), ends.V, 0.0, 0.0
    for action in actions:
        if action.start <= x:
            if action.end > x:
                w += action.size + action.slope * (x - action.start)
                slope += action.slope
                if action.start == x:
                    continue
                action = action.between(action.start, x)
            M -= action.moment_about(x)
            V -= action.total
    return M, V, -w / 2, -slope / 6


def stops_of(member: Member, actions: Iterable[Action]) -> list[float]:
    """The member's ends, and every point where a load starts or stops."""
    return sorted({member.start, member.end, *(x for action in actions for x in action[:2])})


def moment_pieces(stops: Sequence[float], ends: EndForces, actions: Sequence[Action]) -> list[Cubic]:
    """The moment from each stop to the next, in one pass along the member."""
    changes: dict[float, list[tuple[float, float, float, float]]] = {}
    for start, end, size, slope, couple in actions:
        if start == end:
            changes.setdefault(start, []).append((couple, size, 0.0, 0.0))
        else:
            changes.setdefault(start, []).append((0.0, 0.0, size, slope))
            changes.setdefault(end, []).append((0.0, 0.0, -size - slope * (end - start), -slope))
    pieces: list[Cubic] = []
    c0, c1, c2, c3, before = ends.M, ends.V, 0.0, 0.0, stops[0]
    for x in stops[:-1]:
        if pieces:
            c0, c1, c2, c3 = shifted(pieces[-1], x - before)
        for couple, force, w, slope in changes.get(x, ()):
            c0, c1, c2, c3 = c0 + couple, c1 - force, c2 - w / 2, c3 - slope / 6
        pieces.append((c0, c1, c2, c3))
        before = x
    return pieces


def moment_curve(member: Member, ends: EndForces, actions: Sequence[Action]) -> Curve:
    curve, stops = Curve(member.start), stops_of(member, actions)
    for end, piece in zip(stops[1:], moment_pieces(stops, ends, actions), strict=True):
        curve.extend(end, piece)
    return curve


def simple_shear(start: float, end: float, actions: Sequence[Action]) -> Curve:
    """The signed shear of a simply supported span."""
    member = Member(start, end, 1.0, 0, 1)
    curve = moment_curve(member, solve([member], [0.0, 0.0], [actions])[0], actions)
    curve.pieces = [derivative(piece) for piece in curve.pieces]
    return curve


def twist(member: Member, torques: Sequence[Action]) -> EndForces:
    """Torque between ends held against twist follows the shear of a simple span; a tip carries none."""
    total = sum([a.total for a in torques])
    if member.left is None or member.right is None:
        T = 0.0 if member.left is None else total
    else:
        T = sum([a.moment_about(member.end) for a in torques]) / (member.end - member.start)
    return EndForces(0.0, T, T - total)


def _held_moments(member: Member, actions: Sequence[Action]) -> tuple[float, float]:
    """Hogging at each end while no support rotates."""
    if not actions:
        return 0.0, 0.0
    if member.left is None:
        return 0.0, sum([a.moment_about(member.end) for a in actions])
    if member.right is None:
        return -sum([a.moment_about(member.start) for a in actions]), 0.0
    L = member.end - member.start
    left = right = 0.0
    for start, end, size, slope, couple in actions:
        length, a = end - start, start - member.start
        if length:
            forces = [(a + at * length, (size + slope * at * length) * weight * length) for at, weight in _GAUSS]
        else:
            forces = [(a, size)]
            left += couple * (L - a) * (L - 3 * a) / (L * L)
            right += couple * a * (2 * L - 3 * a) / (L * L)
        for a, force in forces:
            share = force * a * (L - a) / (L * L)
            left += share * (L - a)
            right += share * a
    return left, right


def _tridiagonal(diagonal: list[float], coupling: list[float], loads: list[float]) -> list[float]:
    """Solves in place. An infinite diagonal holds its rotation at zero."""
    for i in range(1, len(diagonal)):
        ratio = coupling[i - 1] / diagonal[i - 1]
        diagonal[i] -= ratio * coupling[i - 1]
        loads[i] -= ratio * loads[i - 1]
    rotations = [0.0] * (len(diagonal) + 1)
    for i in reversed(range(len(diagonal))):
        if 0 < diagonal[i] < inf:
            rotations[i] = (loads[i] - coupling[i] * rotations[i + 1]) / diagonal[i]
    return rotations
