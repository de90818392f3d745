"""Places a member's forces on the spans that it is named for, and checks that they belong there."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from math import dist
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.kb.model import Beam, Support
from beamcheck.kb.readers.forces.chains import Link, at_stations, cut, directions, moved, stations_of, stitched, turned
from beamcheck.kb.readers.forces.envelope import Blocks, Station, envelope_rows

# Shares of a span by which a member may be longer than it, or its stations stop short of a support's face.
_LONGER, _SHORTER = 0.01, 0.05
# The share by which a station may miss a face, and still be taken to mark it.
_AT_FACE = 0.001
Row = tuple[dict[str, Any], Location]
Stop = tuple[float, Support | None]


@dataclass
class Run:
    """One or more spans in a row, and the member, or chain of members, that covers them."""

    first: int
    # The centre of each support, or a free end.
    stops: list[Stop]
    label: str
    # None where the direction is not stated.
    reversed: bool | None
    name: str = ""
    links: list[Link] = field(default_factory=list)
    members: list[Blocks] = field(default_factory=list)
    # From a model: the x of end I and of end J of each member.
    ends: list[tuple[float, float]] = field(default_factory=list)
    # The combinations along the beam's own x. Empty where the run has no forces.
    blocks: Blocks = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)

    @property
    def start(self) -> float:
        return self.stops[0][0]

    @property
    def end(self) -> float:
        return self.stops[-1][0]

    @property
    def count(self) -> int:
        return len(self.stops) - 1

    @property
    def reach(self) -> float:
        """The sum of its members' last stations."""
        return sum(stations_of(blocks)[-1] for blocks in self.members)

    @property
    def spans(self) -> str:
        return f"span {self.first}" if self.count == 1 else f"spans {self.first} to {self.first + self.count - 1}"

    def reject(self, why: str) -> None:
        self.blocks = {}
        self.doubts.append(f"{self.spans.capitalize()} {'has' if self.count == 1 else 'have'} no forces: {why}.")


def stops_of(beam: Beam) -> list[Stop]:
    stops = [(beam.left_tip, None), *((support.x, support) for support in beam.supports), (beam.right_tip, None)]
    return [(x, support) for x, support in stops if x is not None]


def place(run: Run, reverse: bool) -> Blocks | str:
    """The run's forces along the beam's x, or why they do not fit."""
    if run.ends:
        return _place_as_modelled(run)
    length = run.end - run.start
    stops = run.stops[::-1] if reverse else run.stops
    at_i, at_j = (support.width / 2 if support else 0.0 for _, support in (stops[0], stops[-1]))
    against = [link.against for link in run.links]
    if len(against) > 1:
        if (found := directions(run.members, against)) is None:
            return f"the moments of {run.name} do not meet end to end; check their order"
        against = found
    blocks = stitched(run.members, against, length, (at_i, at_j))
    if not against[0] and _starts_at_wall(stops[0][1], run.reach, length, at_j):
        blocks = moved(blocks, at_i)
    xs = stations_of(blocks)
    first_span, last_span = abs(stops[1][0] - stops[0][0]), abs(stops[-1][0] - stops[-2][0])
    starts_well = -_LONGER * first_span <= xs[0] <= at_i + _SHORTER * first_span
    ends_well = length - at_j - _SHORTER * last_span <= xs[-1] <= length + _LONGER * last_span
    if not (starts_well and ends_well) or xs[0] == xs[-1]:
        cure = "; if it is several members, name them all, as in B1+B2" * (starts_well and xs[-1] < length)
        return f"its length is {length:g}, but the stations of {run.name} run from {xs[0]:g} to {xs[-1]:g}{cure}"
    starts = [stations_of(member)[0] for member in run.members]
    outer = {i for i, is_outer in ((0, not against[0]), (len(starts) - 1, against[-1])) if is_outer}
    if run.count == 1 and any(x > _LONGER * length for i, x in enumerate(starts) if i not in outer):
        return f"the stations of {run.name} leave a gap where the members meet"
    blocks = turned(blocks, length) if reverse else blocks
    blocks = at_stations(blocks, [round(run.start + min(max(x, 0.0), length), 6) for x in stations_of(blocks)])
    for support in (support for _, support in run.stops[1:-1] if support):
        if not _is_held(blocks, support, _LONGER * length):
            return f"the shear of {run.name} shows no reaction at support {support.id}; check the lengths and Reversed"
    return blocks


def _starts_at_wall(support: Support | None, reach: float, length: float, at_j: float) -> bool:
    """A member that meets a wall in its plane starts at the wall's face, and is that much shorter."""
    if support is None or support.kind not in ("wall", "fixed"):
        return False
    from_face, from_centre = (min(abs(x - length), abs(x - length + at_j)) for x in (reach + support.width / 2, reach))
    return from_face < from_centre - _AT_FACE * length


def _place_as_modelled(run: Run) -> Blocks | str:
    """Members lie where the model has them. What runs on past the outer supports' centres is cut off."""
    blocks: Blocks = {key: [] for key in run.members[0]}
    reached = run.start
    for (at_i, at_j), member in sorted(zip(run.ends, run.members, strict=True), key=lambda pair: min(pair[0])):
        rows, length = next(iter(member.values())), abs(at_j - at_i)
        if rows[0].x < -_LONGER * length or rows[-1].x > (1 + _LONGER) * length:
            return f"the stations of {run.name} run to {rows[-1].x:g}, but the model's member is {length:g} long"
        part = cut(moved(member, at_i) if at_i < at_j else turned(member, at_i), reached, min(max(at_i, at_j), run.end))
        xs = stations_of(part)
        if xs and _leaves_out(run, reached, xs[0]):
            return f"the stations of {run.name} leave out the length from {reached:g} to {xs[0]:g}"
        for key in blocks:
            blocks[key] += part[key]
        reached = xs[-1] if xs else reached
    if _leaves_out(run, reached, run.end) or reached == run.start:
        return f"the stations of {run.name} leave out the length from {reached:g} to {run.end:g}"
    return blocks


def _leaves_out(run: Run, start: float, end: float) -> bool:
    """Whether more of this length lies outside the supports than stations may miss."""
    halves = [(x, support.width / 2) for x, support in run.stops if support]
    inside = [max(0.0, min(end, x + half) - max(start, x - half)) for x, half in halves]
    return end - start - sum(inside) > (_SHORTER if any(inside) else _LONGER) * (run.end - run.start) / run.count


def _is_held(blocks: Blocks, support: Support, slack: float) -> bool:
    """In some combination, V2 drops from one station to the next at the support."""
    low, high = support.x - support.width / 2 - slack, support.x + support.width / 2 + slack
    pairs = [pair for rows in blocks.values() for pair in zip(rows, rows[1:], strict=False)]
    greatest = max(a.V2 - b.V2 for a, b in pairs)
    return any(a.V2 - b.V2 > greatest / 10 > 0 and a.x <= high and b.x >= low for a, b in pairs)


def looks_reversed(runs: list[Run], index: int) -> bool:
    """A pinned or free end has no moment, and a bearing has the same moment on both sides."""
    run = runs[index]
    if run.ends:
        return False
    ends = [_hogging(run, 0), _hogging(run, -1)]
    expected: list[float | None] = []
    for side, (_, support) in enumerate((run.stops[0], run.stops[-1])):
        other = index + 2 * side - 1
        neighbour = runs[other] if 0 <= other < len(runs) else None
        pinned = support is None or (support.kind in ("simple", "girder") and not support.stiffness)
        beyond = _hogging(neighbour, side - 1) if neighbour and neighbour.blocks else None
        expected.append(None if not pinned else beyond if neighbour else 0.0)

    # A neighbour that is reversed too agrees with it, so an outer end is also judged alone.
    outer = [expected[0] if index == 0 else None, expected[1] if index == len(runs) - 1 else None]

    def misfit(found: list[float], moments: list[float | None]) -> float:
        return sum(abs(a - b) for a, b in zip(found, moments, strict=True) if b is not None)

    greatest = max(abs(row.M3) for rows in run.blocks.values() for row in rows)
    return any(misfit(ends, each) > max(0.2 * greatest, 4 * misfit(ends[::-1], each)) for each in (expected, outer))


def turned_round(runs: list[Run]) -> list[Run] | None:
    """The other reading: each run of no stated direction is turned round, if it fits its supports that way too."""
    other = list(runs)
    for i, run in enumerate(runs):
        blocks = place(run, True) if run.blocks and run.reversed is None and not run.ends else ""
        if isinstance(blocks, str) or _alike(blocks, run.blocks):
            continue
        if _ends_on_supports(run, blocks) or not _ends_on_supports(run, run.blocks):
            other[i] = replace(run, blocks=blocks)
    while misfits := [i for i, run in enumerate(other) if run is not runs[i] and looks_reversed(other, i)]:
        other = [runs[i] if i in misfits else run for i, run in enumerate(other)]
    return other if any(a is not b for a, b in zip(runs, other, strict=True)) else None


def _ends_on_supports(run: Run, blocks: Blocks) -> bool:
    """A member's end stations lie at the faces or the centres of its supports, which tells unlike supports apart."""
    rows, slack = next(iter(blocks.values())), _AT_FACE * (run.end - run.start)
    return all(
        min(abs(row.x - x), abs(abs(row.x - x) - (support.width / 2 if support else 0.0))) <= slack
        for row, (x, support) in ((rows[0], run.stops[0]), (rows[-1], run.stops[-1]))
    )


def _alike(one: Blocks, other: Blocks) -> bool:
    """Whether a member is its own mirror image in every combination."""
    pairs = (pair for key, rows in one.items() for pair in zip(rows, other[key], strict=True))
    return all(a[:7] == b[:7] or dist(_effects(a), _effects(b)) < 1e-3 for a, b in pairs)


def _effects(row: Station) -> tuple[float, ...]:
    return row.x, row.P, row.V2, row.M3, abs(row.T), abs(row.V3), abs(row.M2)


def _hogging(run: Run, end: int) -> float:
    return max(0.0, *(-rows[end].M3 for rows in run.blocks.values()))


def rows_of(runs: list[Run], signed: list[tuple[str, str]], sources: list[Location]) -> Iterator[Row]:
    """The envelope of a whole beam, with the shear of each of the `signed` combinations."""
    for index, run in enumerate(runs):
        # A row is kept off a support's centre unless the other side has one there, lest it describe that side too.
        low = run.start + (0.01 if index and not _reaches(runs[index - 1], run.start) else 0.0)
        high = run.end - (0.01 if index + 1 < len(runs) and not _reaches(runs[index + 1], run.end) else 0.0)
        for row, station in envelope_rows(run.blocks, signed) if run.blocks else ():
            row["x"] = min(max(row["x"], low), high)
            yield row, sources[int(station.source)]._replace(line=int(station.line))


def _reaches(run: Run, x: float) -> bool:
    return bool(run.blocks) and round(x, 6) in stations_of(run.blocks)
