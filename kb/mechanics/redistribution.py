"""Envelopes with the hogging at supports lowered, and each arrangement of load kept in equilibrium."""

from collections.abc import Iterator, Sequence
from itertools import compress, product
from math import atan2, cos, inf, pi, sin, tau
from operator import le
from typing import NamedTuple

from beamcheck.kb.mechanics.analysis import Action, EndForces, Member, moment_from, moment_pieces, stops_of
from beamcheck.kb.mechanics.combinations import Factors, name_of
from beamcheck.kb.mechanics.curve import Cubic, Curve, derivative, shifted
from beamcheck.kb.mechanics.superposition import ALWAYS_PRESENT, Effect, pattern_text, together
from beamcheck.kb.model import Beam, Support

_HAIR = 1e-6
_FEW_LOADS, _FEW_CURVES, _MOST_HALVINGS = 5, 8, 8


class Hinge(NamedTuple):
    """At one end of a member, whatever hogging at `gauge` exceeds `cap` is taken off at `section`."""

    section: float
    gauge: float
    cap: float


class Arrangement(NamedTuple):
    name: str
    ends: EndForces
    actions: list[Action]


class Sway(NamedTuple):
    """The cases that sway the frame, and whether columns hold both ends of a member."""

    cases: set[str]
    held: bool

    def reliefs(self, factors: dict[str, float], left: float, right: float) -> list[tuple[float, float]]:
        """The end moments carry the storey's shear, so under sway what one end sheds the other must take up."""
        if left == right or not any(factors.get(case) for case in self.cases):
            return [(left, right)]
        # The first keeps each end's hogging within its own allowance, and the second keeps the shear.
        return [(left, right), (max(left, right),) * 2] if self.held else [(0.0, 0.0)]


def percentage(beam: Beam, support: Support) -> float:
    return (beam.redistribution or 0.0) if support.redistribution is None else support.redistribution


def redistributed(
    beam: Beam,
    members: list[Member],
    springs: Sequence[float],
    effects: list[list[Effect]],
    combinations: list[Factors],
    elastic_hogging: Curve,
) -> list[Curve]:
    """Sagging, hogging and shear."""
    curves: list[Curve] = []
    for i, member in enumerate(members):
        hinges = [_hinge(beam, members, springs, i, inward, elastic_hogging) for inward in (1, -1)]
        held = all(index is not None and springs[index] for index in (member.left, member.right))
        sway = Sway({load.case for load in beam.loads or () if load.is_sway}, held)
        families = list(_arrangements(member, effects[i], combinations, hinges, (i, len(members)), sway))
        parts = _envelopes(member, families)
        for curve, part in zip(curves, parts, strict=False):
            curve.join(part)
        curves = curves or parts
    return curves


def _design_section(support: Support, inward: int) -> float:
    return support.x if support.kind == "simple" else support.x + inward * support.width / 2


def _hinge(beam: Beam, members: list[Member], springs: Sequence[float], i: int, inward: int, hogging: Curve) -> Hinge:
    member = members[i]
    index, end = (member.left, member.start) if inward > 0 else (member.right, member.end)
    rigid = Hinge(end, end, inf)
    if index is None or member.left is None or member.right is None:
        return rigid
    support = beam.supports[index]
    share, section = percentage(beam, support) / 100, _design_section(support, inward)
    peak = max(hogging.at(section, inward), 0.0)
    if not share:
        return Hinge(section, section, inf)
    if springs[index]:
        return Hinge(section, section, (1 - share) * peak)
    if index in (0, len(springs) - 1):
        # Statics alone fixes the moment at an outer support that is free to turn.
        return Hinge(section, section, inf)
    # Nothing else can take up a difference, so both sides shed alike: what the lesser side may.
    lesser = min(peak, max(hogging.at(_design_section(support, -inward), -inward), 0.0))
    return Hinge(section, end, max(hogging.at(end, inward), 0.0) - share * lesser)


def _arrangements(
    member: Member,
    effects: list[Effect],
    combinations: list[Factors],
    hinges: list[Hinge],
    place: tuple[int, int],
    sway: Sway,
) -> Iterator[list[Arrangement]]:
    """In families that put the same loads on this member, and so differ only by a straight line."""
    for terms in combinations:
        factors = dict(terms)
        always = [e for e in effects if e.case in factors and e.case in ALWAYS_PRESENT]
        optional = [e for e in effects if e.case in factors and e.case not in ALWAYS_PRESENT]
        for own in _subsets([e for e in optional if e.actions]):
            ends, actions = together((factors[e.case], e) for e in (*always, *own))
            loaded = [_moment(h.gauge, member, ends, actions) for h in hinges]
            family = []
            for others in _choices([e for e in optional if not e.actions], factors, member):
                M, V, _ = together((factors[e.case], e) for e in others)[0]
                excess = (
                    max(-(y + M + V * (h.gauge - member.start)) - h.cap, 0.0)
                    for h, y in zip(hinges, loaded, strict=True)
                )
                pattern = pattern_text(factors, [*own, *others], *place) if place[1] > 1 else ""
                for left, right in sway.reliefs(factors, *excess):
                    tilt = (right - left) / (hinges[1].section - hinges[0].section)
                    moment, shear = M + left - tilt * (hinges[0].section - member.start), V + tilt
                    name = ", ".join(filter(None, (name_of(terms), pattern, "redistributed" if left or right else "")))
                    eased = EndForces(ends.M + moment, ends.V + shear, ends.V_end + shear)
                    family.append(Arrangement(name, eased, actions))
            yield family


def _subsets(effects: list[Effect]) -> Iterator[list[Effect]]:
    return (list(compress(effects, chosen)) for chosen in product((False, True), repeat=len(effects)))


def _choices(effects: list[Effect], factors: dict[str, float], member: Member) -> list[list[Effect]]:
    """Of loads that stand elsewhere, every choice; or, of many, those worst for some blend of the end moments."""
    if len(effects) <= _FEW_LOADS:
        return list(_subsets(effects))
    length = member.end - member.start
    pairs = [(factors[e.case] * e.ends.M, factors[e.case] * (e.ends.M + e.ends.V * length)) for e in effects]
    # A load joins or leaves the worst choice where the blend is at right angles to its end moments.
    turns = sorted({(atan2(right, left) + side * pi / 2) % tau for left, right in pairs for side in (-1, 1)})
    blends = [(a + b) / 2 for a, b in zip(turns, [*turns[1:], turns[0] + tau], strict=True)] if turns else []
    choices = [tuple(left * cos(angle) + right * sin(angle) > 0 for left, right in pairs) for angle in blends]
    return [list(compress(effects, chosen)) for chosen in dict.fromkeys([(False,) * len(effects), *choices])]


def _moment(x: float, member: Member, ends: EndForces, actions: list[Action]) -> float:
    return moment_from(min(x, member.end - _HAIR), member, ends, actions)[0]


def _envelopes(member: Member, families: list[list[Arrangement]]) -> list[Curve]:
    stops = stops_of(member, [action for family in families for action in family[0].actions])
    length = member.end - member.start
    sagging = [(a, 1.0) for family in families for a in _uppermost(family, length, 1.0)]
    hogging = [(a, -1.0) for family in families for a in _uppermost(family, length, -1.0)]
    shear = [(max(f, key=lambda a: sign * a.ends.V), sign) for f in families for sign in (1.0, -1.0)]
    curves = []
    for chosen, order in ((sagging, 0), (hogging, 0), (shear, 1)):
        curve = Curve(member.start)
        diagrams = [(moment_pieces(stops, a.ends, a.actions), sign, a.name) for a, sign in chosen]
        for i, end in enumerate(stops[1:]):
            candidates = [(_signed(q[i], sign, order), name) for q, sign, name in diagrams]
            _extend(curve, end, candidates, _MOST_HALVINGS)
        curves.append(curve)
    return curves


def _uppermost(family: list[Arrangement], length: float, sign: float) -> Iterator[Arrangement]:
    """Those that no other exceeds at both ends."""
    highest = -inf
    for arrangement in sorted(family, key=lambda a: (-sign * a.ends.M, -sign * a.ends.V)):
        far = sign * (arrangement.ends.M + arrangement.ends.V * length)
        if far > highest:
            highest = far
            yield arrangement


def _extend(curve: Curve, end: float, candidates: list[tuple[Cubic, str]], halvings: int) -> None:
    """Crossing every pair is slow, so a length with many contenders is halved until few are left."""
    start = curve.xs[-1]
    candidates = _contenders(candidates, end - start)
    if len(candidates) <= _FEW_CURVES or not halvings:
        curve.extend_with_greatest(end, candidates)
        return
    half = (end - start) / 2
    _extend(curve, start + half, candidates, halvings - 1)
    _extend(curve, end, [(shifted(q, half), name) for q, name in candidates], halvings - 1)


def _contenders(candidates: list[tuple[Cubic, str]], length: float) -> list[tuple[Cubic, str]]:
    """Leaves out each cubic whose control points all lie under another's, since it then lies under it throughout."""

    def controls(q: Cubic) -> tuple[float, ...]:
        a, b, c = q[1] * length, q[2] * length**2, q[3] * length**3
        return q[0], q[0] + a / 3, q[0] + (2 * a + b) / 3, q[0] + a + b + c

    kept: list[tuple[tuple[float, ...], tuple[Cubic, str]]] = []
    for points, candidate in sorted(((controls(c[0]), c) for c in candidates), key=lambda pair: -sum(pair[0])):
        if not any(all(map(le, points, other)) for other, _ in kept):
            kept.append((points, candidate))
    return [candidate for _, candidate in kept]


def _signed(moment: Cubic, sign: float, order: int) -> Cubic:
    c0, c1, c2, c3 = derivative(moment) if order else moment
    return sign * c0, sign * c1, sign * c2, sign * c3
