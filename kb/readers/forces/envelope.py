"""Envelopes the combinations of one member, and checks that its forces are in equilibrium."""

from bisect import bisect_left, bisect_right
from typing import Any, NamedTuple

from beamcheck.kb.readers.forces.table import ROW_LENGTH, Member

# The moment's slope may stray from the shear by this share of the member's greatest shear.
_SHEAR_TOLERANCE = 0.05
# Shear under this share of the greatest is as good as none.
_NO_SHEAR = 0.01
# In Max and Min rows, the steepest slope is at least this share of their greatest shear.
_LEAST_SLOPE = 0.15
# The Max and the Min of one combination stay this near to a constant distance apart, as a share of its shear.
_PARALLEL = 0.02
# Two combinations with the same sway agree on that distance within this share, which is the rounding of a table.
_SAME_SWAY = 0.002
# One combination may cover less of a member than the others by this share.
_SHORTER = 0.005
# Bare moment over bare length, in bare force.
_SLOPE_SCALE = {"SI": 1000.0, "US": 12.0}


class Station(NamedTuple):
    x: float
    P: float
    V2: float
    V3: float
    T: float
    M2: float
    M3: float
    # Its row, and the place of its sheet among the tables' sources.
    line: float
    source: float


Blocks = dict[tuple[str, str], list[Station]]


def blocks_of(member: Member) -> Blocks:
    """Each combination's stations in order. Rows at one station keep the order in which they are met going along."""
    blocks = {}
    for key, flat in member.blocks.items():
        rows = [Station(*flat[i : i + ROW_LENGTH]) for i in range(0, len(flat), ROW_LENGTH)]
        if rows:
            blocks[key] = sorted(rows[::-1] if rows[0].x > rows[-1].x else rows, key=lambda row: row.x)
    return blocks


def aligned(blocks: Blocks) -> Blocks:
    """The same blocks on the same stations."""
    stations = {tuple(row.x for row in rows) for rows in blocks.values()}
    if len(stations) == 1:
        return blocks
    xs = sorted({x for each in stations for x in each})
    return {key: [row for x in xs for row in both_sides(rows, x)] for key, rows in blocks.items()}


def both_sides(rows: list[Station], x: float) -> tuple[Station, Station]:
    first, after = bisect_left(rows, x, key=lambda row: row.x), bisect_right(rows, x, key=lambda row: row.x)
    if first < after:
        return rows[first], rows[after - 1]
    a, b = rows[max(first - 1, 0)], rows[min(first, len(rows) - 1)]
    share = (x - a.x) / (b.x - a.x) if b.x > a.x else 0.0
    between = Station(*(p + share * (q - p) for p, q in zip(a, b, strict=True)))._replace(
        x=x, line=a.line, source=a.source
    )
    return between, between


def stopping_short(blocks: Blocks) -> str:
    """A combination whose stations cover less of the member than the others', as in a table that was cut off."""
    first, last = min(rows[0].x for rows in blocks.values()), max(rows[-1].x for rows in blocks.values())
    short = (key for key, rows in blocks.items() if rows[-1].x - rows[0].x < (1 - _SHORTER) * (last - first))
    return next((" ".join(key).strip() or "a combination with no name" for key in short), "")


def out_of_equilibrium(blocks: Blocks, units: str) -> tuple[str, Station] | None:
    """A combination and a station where dM3/dx is not -V2. Max and Min rows are not concurrent, and only bound it."""
    greatest = max(abs(row.V2) for rows in blocks.values() for row in rows)
    length = max(rows[-1].x - rows[0].x for rows in blocks.values())
    slack = _SHEAR_TOLERANCE * greatest + 0.01
    bounding: dict[str, list[tuple[float, Station]]] = {}
    for (case, step), rows in blocks.items():
        for a, b in zip(rows, rows[1:], strict=False):
            if b.x - a.x <= length / 200:
                continue
            slope = -(b.M3 - a.M3) / (b.x - a.x) * _SLOPE_SCALE[units]
            low, high = sorted((a.V2, b.V2))
            if step.startswith(("Max", "Min")):
                low, high = -greatest, greatest
                bounding.setdefault(case, []).extend([(abs(slope), a), (abs(slope), b)] * (len(rows) > 2))
            if not low - slack <= slope <= high + slack:
                return case, b
    for case, slopes in bounding.items():
        station = max((station for _, station in slopes), key=lambda station: abs(station.V2), default=None)
        if station and abs(station.V2) > slack and max(slopes)[0] < _LEAST_SLOPE * abs(station.V2):
            return case, station
    return None


def other_bound(key: tuple[str, str]) -> tuple[str, str]:
    """The Min block of a Max block, and the Max of a Min. Any other block is its own."""
    return key[0], {"Max": "Min", "Min": "Max"}.get(key[1], key[1])


def lacking_bounds(blocks: Blocks) -> list[str]:
    """The Max or Min block that each lone one lacks."""
    return [" ".join(other_bound(key)) for key in blocks if other_bound(key) not in blocks]


def is_enveloped(blocks: Blocks, key: tuple[str, str]) -> bool:
    """Whether Max and Min rows mix several gravity loads. Those of one combination differ only by its sway.

    A frame's sway keeps them a constant shear apart. A meshed slab takes a share that varies along the span; but then
    the distance is the same in every combination with that sway, whatever its gravity load.
    """
    if other_bound(key) == key:
        return False
    if other_bound(key) not in blocks:
        return True
    gaps, means = _gaps_and_means(blocks, key[0])
    greatest = max(abs(mean) + gap / 2 for gap, mean in zip(gaps, means, strict=True))
    if max(gaps) - min(gaps) <= _PARALLEL * greatest:
        return False
    others = (_gaps_and_means(blocks, case) for case, step in blocks if step == "Max" and (case, "Min") in blocks)
    return not any(
        _apart(gaps, other_gaps) <= _SAME_SWAY * greatest < _apart(means, other_means) / 10
        for other_gaps, other_means in others
    )


def _gaps_and_means(blocks: Blocks, case: str) -> tuple[list[float], list[float]]:
    pairs = list(zip(blocks[case, "Max"], blocks[case, "Min"], strict=True))
    return [abs(a.V2 - b.V2) for a, b in pairs], [(a.V2 + b.V2) / 2 for a, b in pairs]


def _apart(first: list[float], second: list[float]) -> float:
    return max(abs(a - b) for a, b in zip(first, second, strict=True))


def is_covered(blocks: Blocks, key: tuple[str, str], others: list[tuple[str, str]]) -> bool:
    """Whether the other blocks reach this one's shear at every station, as the parts of an envelope do."""
    stations = zip(blocks[key], *(blocks[other] for other in others), strict=True)
    return bool(others) and all(abs(own.V2) <= max(abs(row.V2) for row in rest) + 1e-3 for own, *rest in stations)


def envelope_rows(blocks: Blocks, signed: list[tuple[str, str]]) -> list[tuple[dict[str, Any], Station]]:
    """Rows of the beam file, each with the station that gave its greatest moment."""
    names, order = [case for case, _ in blocks], {key: i for i, key in enumerate(blocks)}
    kept = [order[key] for key in signed]
    negligible = _NO_SHEAR * max(abs(station.V2) for stations in blocks.values() for station in stations)
    rows: list[tuple[dict[str, Any], Station]] = []
    before: tuple[Station, ...] = ()
    sign = 0.0
    for here in zip(*blocks.values(), strict=True):
        _, P, V2, V3, T, M2, M3, _, _ = zip(*here, strict=True)
        sizes = {"Vu": V2, "Tu": T, "V3": V3, "M2": M2}
        forces = {"Mu_max": M3, "Mu_min": [-M for M in M3], "Nu": P} | {k: [*map(abs, v)] for k, v in sizes.items()}
        worst = {key: values.index(max(values)) for key, values in forces.items()}
        row: dict[str, Any] = {"x": here[0].x, "Mu_max": max(M3), "Mu_min": min(M3)}
        own = -1.0 if V2[worst["Vu"]] > 0 else 1.0
        turns = not before or _turn_together(before, here, negligible)
        jumps = bool(before) and before[0].x == here[0].x and before[worst["Vu"]].V2 * V2[worst["Vu"]] < 0
        sign = own if turns or not sign else -sign if jumps else sign
        row["Vu"] = sign * abs(V2[worst["Vu"]])
        # Solvers print 1e-12 for nothing.
        small = {"Nu": -max(P), "Nu_max": -min(P)} | {key: forces[key][worst[key]] for key in ("Tu", "V3", "M2")}
        row |= {key: round(value, 4) + 0.0 for key, value in small.items()}
        row["combinations"] = {key: names[i] for key, i in worst.items() if names[i] and (key not in small or row[key])}
        row["shears"] = [round(-V2[i], 4) + 0.0 for i in kept]
        rows.append((row, here[worst["Mu_max" if row["Mu_max"] >= -row["Mu_min"] else "Mu_min"]]))
        before = here
    return rows


def _turn_together(before: tuple[Station, ...], here: tuple[Station, ...], negligible: float) -> bool:
    """Between stations the envelope of shear may pass through zero only if every combination does, at one place."""
    pairs = [(a.V2, b.V2) for a, b in zip(before, here, strict=True)]
    first, second = (max(map(abs, shears)) for shears in zip(*pairs, strict=True))
    share = first / (first + second or 1.0)
    at_once = before[0].x == here[0].x or all(abs(a + share * (b - a)) <= negligible for a, b in pairs)
    return at_once and all(a * b <= 0 for a, b in pairs)
