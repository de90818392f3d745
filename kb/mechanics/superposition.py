"""Envelopes over every combination and every pattern of live load, from the effect of each load on its own."""

from collections.abc import Iterable, Sequence
from functools import partial
from math import inf
from typing import NamedTuple

from beamcheck.kb.mechanics.analysis import Action, EndForces, Member, moment_from, moment_pieces, stops_of
from beamcheck.kb.mechanics.combinations import Factors, name_of
from beamcheck.kb.mechanics.curve import Cubic, Curve, derivative, roots, shifted, value

ALWAYS_PRESENT = ("D", "U")
# The cases that may stand on any choice of spans, and what each is called.
PATTERNED = {"L": "live load", "Lr": "roof live load"}
_MOST_SPANS_NAMED = 6
# At one support: each case's least and greatest unfactored reaction.
Reactions = dict[str, tuple[float, float]]


class Effect(NamedTuple):
    """What a load that comes and goes as a whole does to one member. `spans` are those that a patterned load is on."""

    case: str
    ends: EndForces
    actions: list[Action]
    spans: Sequence[int] = ()


def gathered(effects: list[Effect]) -> list[Effect]:
    """Loads on other spans that bend this one to the same shape come and go together, so they can be summed."""
    kept = [effect for effect in effects if effect.actions]
    shapes: dict[tuple[str, float, float], list[Effect]] = {}
    for effect in effects:
        M, V, _ = effect.ends
        size = abs(M) + abs(V) * 1e3
        if size and not effect.actions:
            shapes.setdefault((effect.case, round(M / size, 9), round(V * 1e3 / size, 9)), []).append(effect)
    for alike in shapes.values():
        if len(alike) == 1:
            kept += alike
        else:
            M, V = sum([e.ends.M for e in alike]), sum([e.ends.V for e in alike])
            kept.append(Effect(alike[0].case, EndForces(M, V, V), [], [i for e in alike for i in e.spans]))
    return kept


def together(factored: Iterable[tuple[float, Effect]]) -> tuple[EndForces, list[Action]]:
    """The end forces and the actions of several effects at once."""
    M = V = V_end = 0.0
    actions: list[Action] = []
    for factor, effect in factored:
        M, V, V_end = M + factor * effect.ends.M, V + factor * effect.ends.V, V_end + factor * effect.ends.V_end
        actions += [action.times(factor) for action in effect.actions]
    return EndForces(M, V, V_end), actions


def moment_envelopes(members: list[Member], effects: list[list[Effect]], combinations: list[Factors]) -> list[Curve]:
    """The greatest sagging and the greatest hogging."""
    return _envelopes(members, effects, combinations, 0, [(1.0,), (-1.0,)])


def shear_envelope(members: list[Member], effects: list[list[Effect]], combinations: list[Factors]) -> Curve:
    """The greatest shear of either sign."""
    return _envelopes(members, effects, combinations, 1, [(1.0, -1.0)])[0]


def _envelopes(
    members: list[Member],
    effects: list[list[Effect]],
    combinations: list[Factors],
    order: int,
    signs_of_curves: list[tuple[float, ...]],
) -> list[Curve]:
    """Of the moment, or of its slope if `order` is 1. Each curve is the greatest over its signs."""
    curves = [Curve(members[0].start) for _ in signs_of_curves]
    named = {name_of(terms): dict(terms) for terms in combinations}
    for member, on_member in zip(members, effects, strict=True):
        # A wide support leaves a gap between two members.
        growing = curves if member.start == curves[0].xs[-1] else [Curve(member.start) for _ in curves]
        stops = stops_of(member, [action for effect in on_member for action in effect.actions])
        diagrams = [(effect.case, moment_pieces(stops, effect.ends, effect.actions)) for effect in on_member]
        for i, (start, end) in enumerate(zip(stops, stops[1:], strict=False)):
            parts = [(case, derivative(pieces[i]) if order else pieces[i]) for case, pieces in diagrams]
            length = end - start
            optional = [q for case, q in parts if case not in ALWAYS_PRESENT]
            cuts = sorted({t for c0, c1, c2, c3 in optional for t in roots(c0, c1, c2, 0.0, length, c3)})
            for a, b in zip([0.0, *cuts], [*cuts, length], strict=True):
                # Off the middle, where a symmetric curve may touch zero without crossing it.
                inside = a + 0.45 * (b - a)
                here = [
                    (case, shifted(q, a) if a else q, 0.0 if case in ALWAYS_PRESENT else value(q, inside))
                    for case, q in parts
                ]
                for curve, signs in zip(growing, signs_of_curves, strict=True):
                    worst = [(_worst(here, factors, sign), name) for sign in signs for name, factors in named.items()]
                    curve.extend_with_greatest(end if b == length else start + b, worst)
        if growing is not curves:
            for curve, part in zip(curves, growing, strict=True):
                curve.join(part)
    if len(members) > 1:
        for curve, signs in zip(curves, signs_of_curves, strict=True):
            curve.pattern = partial(_pattern, members, effects, named, order, signs)
    return curves


def _worst(parts: list[tuple[str, Cubic, float]], factors: dict[str, float], sign: float) -> Cubic:
    """A combination with only those loads that add to the effect, and those that are always there."""
    c0 = c1 = c2 = c3 = 0.0
    for case, q, inside in parts:
        factor = sign * factors.get(case, 0.0)
        if factor and factor * inside >= 0:
            c0 += factor * q[0]
            c1 += factor * q[1]
            c2 += factor * q[2]
            c3 += factor * q[3]
    return c0, c1, c2, c3


def _pattern(
    members: list[Member],
    effects: list[list[Effect]],
    named: dict[str, dict[str, float]],
    order: int,
    signs: tuple[float, ...],
    x: float,
    name: str,
) -> str:
    factors = named[name]
    if not factors.keys() & PATTERNED:
        return ""
    i = min(range(len(members)), key=lambda i: max(members[i].start - x, x - members[i].end))
    member = members[i]
    x = min(max(x, member.start), member.end - 1e-6)
    sizes = [(factors.get(e.case, 0.0) * moment_from(x, member, e.ends, e.actions)[order], e) for e in effects[i]]
    sign = max(signs, key=lambda s: sum([s * y for y, e in sizes if s * y > 0 or e.case in ALWAYS_PRESENT]))
    return pattern_text(factors, [effect for y, effect in sizes if sign * y > 0], i, len(members))


def pattern_text(factors: dict[str, float], acting: Sequence[Effect], near: int, span_count: int) -> str:
    """Where each patterned case of a combination stands. On a long beam, only the spans nearest to one are named."""
    texts = []
    for case, title in PATTERNED.items():
        if case not in factors:
            continue
        spans = sorted(
            {i for effect in acting if effect.case == case for i in effect.spans}, key=lambda i: abs(i - near)
        )
        names = [str(i + 1) for i in sorted(spans[:_MOST_SPANS_NAMED])]
        names += [f"{len(spans) - len(names)} more"] if len(spans) > len(names) else []
        if len(spans) == span_count:
            texts.append(f"{title} on every span")
        elif len(spans) > 1:
            texts.append(f"{title} on spans {', '.join(names[:-1])} and {names[-1]}")
        else:
            texts.append(f"{title} on span {names[0]}" if spans else f"{title} absent")
    return ", ".join(texts)


def greatest_reaction(reactions: Reactions, combinations: list[Factors], sign: float) -> tuple[float, Factors]:
    """The hardest push on a support, or with a sign of -1 the hardest pull, and its combination."""
    best: tuple[float, Factors] = (-inf, ())
    for terms in combinations:
        total = 0.0
        for case, factor in terms:
            low, high = reactions[case]
            total += max(sign * factor * low, sign * factor * high, -inf if case in ALWAYS_PRESENT else 0.0)
        if total > best[0]:
            best = (total, terms)
    return best
