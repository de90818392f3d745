"""Lays members end to end, such as B1+B2, so that they read as one member."""

from itertools import product
from typing import NamedTuple

from beamcheck.kb.readers.forces.envelope import Blocks, Station, aligned, both_sides, other_bound

# Where members meet, their moments may differ by this share of the greatest: a cross beam's torque comes in there.
_JOINT_MISFIT = 0.25
# A misfit under this share is no reason to turn a member round.
_NO_MISFIT = 0.02
_MOST_TURNED = 8


class Link(NamedTuple):
    label: str
    # Its end I lies toward the end of the chain.
    against: bool = False


def links_of(text: str) -> list[Link]:
    labels = [part.strip() for part in text.split("+")]
    return [Link(label.removeprefix("~").strip(), label.startswith("~")) for label in labels]


def turned(blocks: Blocks, length: float) -> Blocks:
    """Seen from the other end. The shear changes sign, so that its Max becomes its Min."""
    return {
        key: [
            Station(length - x, P, -other.V2, V3, T, M2, M3, line, source)
            for (x, P, _, V3, T, M2, M3, line, source), other in zip(
                rows[::-1], blocks.get(other_bound(key), rows)[::-1], strict=True
            )
        ]
        for key, rows in blocks.items()
    }


def stations_of(blocks: Blocks) -> list[float]:
    """They are the same in every block, once these are aligned."""
    return [row.x for row in next(iter(blocks.values()))]


def at_stations(blocks: Blocks, xs: list[float]) -> Blocks:
    if xs == stations_of(blocks):
        return blocks
    return {key: [Station(x, *row[1:]) for x, row in zip(xs, rows, strict=True)] for key, rows in blocks.items()}


def moved(blocks: Blocks, distance: float) -> Blocks:
    return at_stations(blocks, [x + distance for x in stations_of(blocks)])


def cut(blocks: Blocks, start: float, end: float) -> Blocks:
    """The part from start to end, with a station at each cut."""

    def part(rows: list[Station]) -> list[Station]:
        if rows[-1].x <= start or rows[0].x >= end:
            return []
        first = [both_sides(rows, start)[1]] if rows[0].x <= start else []
        last = [both_sides(rows, end)[0]] if rows[-1].x >= end else []
        return [*first, *(row for row in rows if start < row.x < end), *last]

    return {key: part(rows) for key, rows in at_stations(blocks, [round(x, 6) for x in stations_of(blocks)]).items()}


def stitched(members: list[Blocks], against: list[bool], length: float, half_widths: tuple[float, float]) -> Blocks:
    """One member whose stations run from the start of the chain.

    A table does not say how far a member runs past its last station. What is left of `length` goes to the outer ends
    that are ends J, in proportion to the supports there.
    """
    reaches = [stations_of(blocks)[-1] for blocks in members]
    at_start, at_end = half_widths
    share = 1.0 if against[-1] else at_start / (at_start + at_end) if at_start + at_end else 0.5
    x = (length - sum(reaches)) * share if against[0] else 0.0
    chain: Blocks = {key: [] for key in members[0]}
    for blocks, reach, is_against in zip(members, reaches, against, strict=True):
        for key, rows in (turned(blocks, x + reach) if is_against else moved(blocks, x)).items():
            chain[key] += rows
        x += reach
    return chain


def in_common(members: list[Blocks]) -> list[Blocks]:
    """Each member with only the combinations that all of them have."""
    keys = [key for key in members[0] if all(key in blocks for blocks in members)]
    return [aligned({key: blocks[key] for key in keys}) for blocks in members] if keys else []


def directions(members: list[Blocks], marked: list[bool]) -> list[bool] | None:
    """Which members run against the chain: as marked, or else as the moments meet. None if they never do."""
    greatest = max(abs(row.M3) for blocks in members for rows in blocks.values() for row in rows)
    joints = [
        {(a, b): _misfit(first, a, second, b) for a, b in product((False, True), repeat=2)}
        for first, second in zip(members, members[1:], strict=False)
    ]

    def misfits(against: list[bool]) -> list[float]:
        return [joint[a, b] for joint, a, b in zip(joints, against, against[1:], strict=False)]

    chosen = marked
    if not any(marked) and len(members) <= _MOST_TURNED and sum(misfits(marked)) > _NO_MISFIT * greatest:
        ways = map(list, product((False, True), repeat=len(members)))
        best = min(ways, key=lambda way: (round(sum(misfits(way)) / (_NO_MISFIT * greatest)), sum(way)))
        chosen = best if 4 * sum(misfits(best)) < sum(misfits(marked)) else marked
    return chosen if max(misfits(chosen), default=0.0) <= _JOINT_MISFIT * greatest else None


def _misfit(first: Blocks, first_against: bool, second: Blocks, second_against: bool) -> float:
    before, after = 0 if first_against else -1, -1 if second_against else 0
    return max(abs(rows[before].M3 - second[key][after].M3) for key, rows in first.items())
