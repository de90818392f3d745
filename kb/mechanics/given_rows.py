"""Rows of given forces as straight steps along the beam, carried on to the faces that they just miss."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from typing import Any, NamedTuple

from beamcheck.kb.mechanics.curve import Curve, Quadratic
from beamcheck.kb.mechanics.envelope import FORCE, MOMENT
from beamcheck.kb.model import Beam, EnvelopeRow


class Step(NamedTuple):
    """A length over which the forces go straight from one row to another."""

    start: float
    end: float
    first: EnvelopeRow
    second: EnvelopeRow


def carried_to_faces(beam: Beam, units: str, rounding: float, share: float) -> tuple[list[EnvelopeRow], list[float]]:
    """The rows, with one more at each face that they miss by no more than this share of the span; and those faces."""
    rows, low, high = beam.envelope or [], *beam.extent
    xs = [row.x for row in rows]
    centres = [low, *(support.x for support in beam.supports), high]
    added = []
    for i, support in enumerate(beam.supports):
        for inward in (-1, 1):
            face, far = support.x + inward * support.width / 2, centres[i + 1 + inward]
            start, end = sorted((support.x, far))
            own = rows[bisect_left(xs, start) : bisect_right(xs, end)][::inward]
            if len(own) < 2 or not rounding < (own[0].x - face) * inward <= share * (end - start) + 1e-6:
                continue
            pairs = zip(own, own[1:], strict=False)
            pair = next(((a, b) for a, b in pairs if abs(b.x - a.x) > rounding), None)
            pinned = (
                support.kind in ("simple", "girder")
                and not support.stiffness
                and centres[i + 1 - inward] in (low, high)
            )
            if pair:
                added.append(_at_face(own[0], pair, face, FORCE[units] / MOMENT[units], pinned))
    return sorted([*rows, *added], key=lambda row: row.x) if added else rows, [row.x for row in added]


def _at_face(
    row: EnvelopeRow, pair: tuple[EnvelopeRow, EnvelopeRow], x: float, scale: float, pinned: bool
) -> EnvelopeRow:
    """The shear keeps its last slope, and the hogging moment grows by the area under it."""
    near, far = pair
    gap = abs(row.x - x)

    def onward(value: Any, at_near: Any, at_far: Any) -> float:
        return value + ((at_near or 0.0) - (at_far or 0.0)) * gap / abs(far.x - near.x)

    def grown(key: str) -> float:
        value = getattr(row, key)
        return max(value, onward(value, getattr(near, key), getattr(far, key)), key=abs)

    changes: dict[str, Any] = {key: grown(key) for key in ("Vu", "Tu", "V3", "M2") if getattr(row, key)}
    least = row.Mu_min - (abs(row.Vu) + abs(changes.get("Vu", 0.0))) / 2 * gap * scale
    changes["Mu_min"] = max(least, 0.0) if pinned and row.Mu_min >= 0 else least
    changes["Mu_max"] = max(onward(row.Mu_max, near.Mu_max, far.Mu_max), changes["Mu_min"])
    if row.shears and near.shears and far.shears:
        changes["shears"] = [onward(*each) for each in zip(row.shears, near.shears, far.shears, strict=False)]
    return row.model_copy(update={"x": x, **changes})


def steps_of(beam: Beam, rows: list[EnvelopeRow], slack: float) -> tuple[list[Step], list[tuple[float, float]]]:
    """The steps, and the lengths that no rows describe. Inside a support the nearest row serves."""
    low, high = beam.extent
    steps = [Step(low - slack, rows[0].x, rows[0], rows[0])]
    gaps = [(low, rows[0].x - slack), (rows[-1].x + slack, high)]
    inner = [s.x for s in beam.supports if s.x - s.width / 2 > low + slack and s.x + s.width / 2 < high - slack]
    for a, b in zip(rows, rows[1:], strict=False):
        i = bisect_right(inner, a.x)
        if i < len(inner) and inner[i] < b.x:
            # The forces on one side of a support say nothing of the other.
            steps += [Step(a.x, inner[i], a, a), Step(inner[i], b.x, b, b)]
            gaps.append((a.x + slack, b.x - slack))
        elif b.x > a.x:
            steps.append(Step(a.x, b.x, a, b))
    steps.append(Step(rows[-1].x, high + slack, rows[-1], rows[-1]))
    return steps, [(start, end) for start, end in gaps if end > start]


def curve_of(
    steps: list[Step],
    key: str,
    force_of: Callable[[Any], float],
    both_signs: bool = False,
    bulges: list[list[Quadratic]] | None = None,
) -> Curve:
    curve = Curve(steps[0].start)
    for i, (start, end, first, second) in enumerate(steps):
        a, b = force_of(first), force_of(second)
        line = (a, (b - a) / (end - start), 0.0)
        row = first if (abs(a) >= abs(b) if both_signs else a >= b) else second
        name = row.combinations.get(key, "") if row.combinations else ""
        if both_signs and min(a, b) < 0:
            curve.extend_with_greatest(end, [(line, name), ((-a, -line[1], 0.0), name)])
        elif bulges and bulges[i]:
            curve.extend_with_greatest(end, [(q, name) for q in (line, *bulges[i])])
        else:
            curve.extend(end, line, name)
    return curve
