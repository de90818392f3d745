"""The outcome of one requirement on one subject, and the words for it."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.amounts import amount
from beamcheck.engine.language.units import Dimension
from beamcheck.engine.language.values import TOLERANCE, Unknown, is_number

SEVERITY = {"not_applicable": 0, "pass": 1, "undecided": 2, "advisory": 3, "fail": 4}
# Demand and capacity in inside units, and their dimension.
Measure = tuple[Any, Any, Dimension]


class Outcome(NamedTuple):
    """Compiled rules give plain tuples in this order."""

    subject: Subject
    status: str
    message: str
    x: Any = None
    measure: Measure | None = None
    options: dict[str, str] | None = None
    missing: tuple[str, ...] = ()


def status_of(truth: Any) -> str:
    return "undecided" if isinstance(truth, Unknown) else "pass" if truth else "fail"


def utilisation(measure: Measure | None) -> float:
    """Demand over capacity, extended so that it orders every pair."""
    if measure is None or measure[0] is None or measure[1] is None:
        return -1.0
    demand, capacity, _ = measure
    if capacity > 0:
        return 1.0 if demand == capacity else max(demand / capacity, 0.0)
    return 1e6 * (1 + demand - capacity) if demand > capacity else 0.0


def is_worse(one: Measure | None, other: Measure | None) -> bool:
    """By utilisation; a tie goes to the greater demand, then the lesser capacity, so that order does not matter."""
    a, b = utilisation(one), utilisation(other)
    if abs(a - b) > TOLERANCE * abs(b) or a == math.inf != b or b == math.inf != a:
        return a > b
    if one is None or other is None or a < 0 or one[2] != other[2]:
        return False
    if math.isclose(one[0], other[0], rel_tol=TOLERANCE):
        return one[1] < other[1] and not math.isclose(one[1], other[1], rel_tol=TOLERANCE)
    return one[0] > other[0]


def displaces(new: Any, old: Any) -> bool:
    """Whether one outcome is worse than another: by status, then by utilisation."""
    return is_worse(new[4], old[4]) if new[1] == old[1] else SEVERITY[new[1]] > SEVERITY[old[1]]


def most_utilised(measures: Iterable[Measure]) -> Measure | None:
    worst = None
    for measure in measures:
        if worst is None or is_worse(measure, worst):
            worst = measure
    return worst


def deciding_bounds(demand: Any, capacity: Any, dimension: Dimension, truth: Any) -> Measure:
    """Of an interval, the bound that decided the comparison; None if it is undecided."""

    def side(value: Any, high: bool) -> float | None:
        if not isinstance(value, Unknown):
            return value if is_number(value) else None
        bound = value.high if high else value.low
        return bound if isinstance(truth, bool) and is_number(bound) and math.isfinite(bound) else None

    return side(demand, truth is True), side(capacity, truth is not True), dimension


def unmet_message(measure: Measure | None, system: str) -> str:
    """For the author of a rule whose example goes wrong."""
    if measure is None:
        return "not met"
    return f"demand {amount(measure[0], measure[2], system, 6)}, capacity {amount(measure[1], measure[2], system, 6)}"


def undecided_message(missing: Iterable[str]) -> str:
    return f"Cannot be decided. Missing: {', '.join(missing)}"
