"""Sums of factored load cases, so that a rule can write 1.2 * D + 1.6 * L + 0.5 * either(Lr, S, R)."""

from collections.abc import Iterable
from typing import Any

# One combination: each case that it holds, with its factor.
Factors = tuple[tuple[str, float], ...]


class LoadSum:
    """Alternative combinations. A case that the beam does not have is the empty one."""

    __slots__ = ("alternatives",)

    def __init__(self, alternatives: Iterable[Factors]) -> None:
        self.alternatives = tuple(dict.fromkeys(alternatives))

    def __mul__(self, factor: Any) -> "LoadSum":
        if not isinstance(factor, int | float):
            return NotImplemented
        if self is NOTHING:
            return self
        return LoadSum([tuple([(name, f * factor) for name, f in terms]) for terms in self.alternatives])

    __rmul__ = __mul__

    def __neg__(self) -> "LoadSum":
        return self * -1.0

    def __sub__(self, other: "LoadSum") -> "LoadSum":
        return self + -other

    def __add__(self, other: Any) -> "LoadSum":
        if not isinstance(other, LoadSum):
            return NotImplemented
        if other is NOTHING or self is NOTHING:
            return self if other is NOTHING else other
        return LoadSum([_added(a, b) for a in self.alternatives for b in other.alternatives])

    def __str__(self) -> str:
        return " or ".join(name_of(terms) for terms in self.alternatives if terms) or "none"

    def governing(self) -> list[Factors]:
        """Those that can govern, given that every case but the dead load may be absent."""
        sums = [dict(terms) for terms in self.alternatives]
        return [
            terms for terms, a in zip(self.alternatives, sums, strict=True) if not any(_outdoes(b, a) for b in sums)
        ]


NOTHING = LoadSum([()])


def case(name: str, present: bool) -> LoadSum:
    return LoadSum([((name, 1.0),)]) if present else NOTHING


def either(*loads: Any) -> Any:
    if not any(isinstance(load, LoadSum) for load in loads):
        return max(loads)
    alternatives = [terms for load in loads if load is not NOTHING for terms in getattr(load, "alternatives", ())]
    return LoadSum(alternatives) if alternatives else NOTHING


def both_ways(load: Any) -> Any:
    return either(load, -load)


def name_of(terms: Factors) -> str:
    if terms == (("U", 1.0),):
        return "U"
    text = " ".join(f"{'-' if factor < 0 else '+'} {abs(factor):.3g}{name}" for name, factor in terms)
    return text.removeprefix("+ ")


def _added(a: Factors, b: Factors) -> Factors:
    total = dict(a)
    for name, factor in b:
        total[name] = total.get(name, 0.0) + factor
    return tuple(total.items())


def _outdoes(a: dict[str, float], b: dict[str, float]) -> bool:
    if a == b:
        return False
    if b.keys() <= {"D"} and a.get("D", 0.0) >= b.get("D", 0.0) >= 0:
        return True
    same_dead = a.get("D", 0.0) == b.get("D", 0.0)
    return same_dead and all(f * a.get(name, 0.0) >= f * f for name, f in b.items())
