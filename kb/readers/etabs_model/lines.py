"""Joins collinear members into lines, and finds the columns, walls and bearings under each."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations
from math import pi, radians, sin, sqrt
from typing import NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.kb.readers.etabs_model.model import Member, Model, Upright
from beamcheck.kb.readers.etabs_model.plan import NEAR, Index, chord, local

# Members are in line if the sine of the angle between them is below this.
IN_LINE = sin(radians(0.5))
# Supports with less than this between them, in mm, are one support.
_ONE_SUPPORT = 150.0


class Piece(NamedTuple):
    """A member's place on its line."""

    member: Member
    start: float
    end: float
    # Its end I is on the right.
    backwards: bool

    @property
    def origin(self) -> complex:
        return self.member.ends[self.backwards][0]

    @property
    def direction(self) -> complex:
        return (self.member.ends[not self.backwards][0] - self.origin) / (self.end - self.start)


class Storey(NamedTuple):
    """A column or a wall above or below a beam, with its size along and across that beam."""

    upright: Upright
    height: float
    width: float
    breadth: float


@dataclass(eq=False)
class Support:
    kind: str
    start: float
    end: float
    at: Location
    breadth: float = 0.0
    above: Storey | None = None
    below: Storey | None = None
    # The member that carries the line, where another beam does, and the place along that member's own line.
    girder: tuple[Member, float] | None = None
    doubt: str = ""

    @property
    def x(self) -> float:
        return (self.start + self.end) / 2


@dataclass(eq=False)
class Line:
    """It runs toward greater X, or toward greater Y if it lies nearer to that axis."""

    pieces: list[Piece]
    supports: list[Support] = field(default_factory=list)
    # Members that frame into its side, and columns that stand on it, by their place.
    framing: list[tuple[float, Member]] = field(default_factory=list)
    standing: list[tuple[float, Upright]] = field(default_factory=list)
    # Beams that cross or meet it, where nothing shows which of the two carries the other.
    unclear: list[tuple[float, Member]] = field(default_factory=list)

    @property
    def length(self) -> float:
        return self.pieces[-1].end

    def between(self, start: float, end: float) -> list[Piece]:
        """The members that have some length in this stretch."""
        first = bisect_right(self.pieces, start + NEAR, key=lambda piece: piece.end)
        return self.pieces[first : bisect_left(self.pieces, end - NEAR, key=lambda piece: piece.start)]

    def touching(self, x: float) -> list[Piece]:
        return self.between(x - 3 * NEAR, x + 3 * NEAR)

    def place(self, x: float) -> complex:
        piece = self.pieces[min(bisect_left(self.pieces, x, key=lambda piece: piece.end), len(self.pieces) - 1)]
        return piece.origin + piece.direction * (x - piece.start)

    def ends_at(self, x: float) -> bool:
        return min(x, self.length - x) <= 2 * NEAR

    def hinged(self, start: float, end: float) -> bool:
        """Some member is released for moment at an end in this stretch."""
        return any(
            piece.member.hinged[side != piece.backwards] and start - NEAR <= x <= end + NEAR
            for piece in self.between(start - 3 * NEAR, end + 3 * NEAR)
            for side, x in enumerate((piece.start, piece.end))
        )

    def support_at(self, x: float) -> Support | None:
        index = bisect_left(self.supports, x - NEAR, key=lambda support: support.end)
        return self.supports[index] if index < len(self.supports) and self.supports[index].start - NEAR <= x else None


@dataclass
class Level:
    """The beams at one height, with all that reaches them."""

    z: float
    members: list[Member]
    uprights: Index[Upright] = field(default_factory=Index)
    bearings: Index[tuple[complex, bool, Location]] = field(default_factory=Index)
    slabs: Index[list[complex]] = field(default_factory=Index)
    # The ends of sloped and curved members.
    others: Index[tuple[complex, Member]] = field(default_factory=Index)


def levels_of(model: Model) -> list[Level]:
    levels: list[Level] = []
    for member in sorted((member for member in model.members if member.level), key=lambda member: member.ends[0][1]):
        if not levels or member.ends[0][1] > levels[-1].z + NEAR:
            levels.append(Level(member.ends[0][1], []))
        levels[-1].members.append(member)
    heights = [level.z for level in levels]

    def between(low: float, high: float) -> list[Level]:
        return levels[bisect_left(heights, low - NEAR) : bisect_right(heights, high + NEAR)]

    for upright in model.uprights:
        corners = [upright.axis * corner / 2 for corner in (upright.size, upright.size.conjugate())]
        for level in between(upright.foot[1], upright.head[1]):
            centre = _centre(upright, level.z)
            level.uprights.add(upright, [centre + sign * corner for corner in corners for sign in (1, -1)])
    for (place, z), fixed, at in model.bearings:
        for level in between(z, z):
            level.bearings.add((place, fixed, at), [place])
    for places, z in model.slabs:
        for level in between(z, z):
            level.slabs.add(places, places)
    for member in (member for member in model.members if not member.level and member.section):
        for place, z in member.ends:
            for level in between(z, z):
                level.others.add((place, member), [place])
    return levels


def lines_of(level: Level) -> list[Line]:
    lines = [Line(pieces) for pieces in _chains(level.members)]
    for line in lines:
        _find_supports(line, level)
    return lines


def _chains(members: list[Member]) -> Iterator[list[Piece]]:
    at_node: dict[tuple[int, int], list[tuple[Member, int]]] = defaultdict(list)
    for member in members:
        for end, (place, _) in enumerate(member.ends):
            at_node[round(place.real), round(place.imag)].append((member, end))
    partners: dict[tuple[Member, int], tuple[Member, int]] = {}
    for ends in at_node.values():
        for a, b in combinations(ends[:20], 2):
            turn = _away(*a) / _away(*b)
            alike = bool(a[0].fault) == bool(b[0].fault)
            if turn.real < 0 and abs(turn.imag) < IN_LINE and alike and a not in partners and b not in partners:
                partners[a], partners[b] = b, a
    seen: set[Member] = set()
    # Starts from open ends, so that only a ring is entered in its middle.
    starts = [(member, end) for member in members for end in (0, 1)]
    for start in sorted(starts, key=partners.__contains__):
        chain, step = [], start if start[0] not in seen else None
        while step and step[0] not in seen:
            chain.append(step)
            seen.add(step[0])
            step = partners.get((step[0], 1 - step[1]))
        if chain:
            yield _laid_out(chain)


def _away(member: Member, end: int) -> complex:
    vector = member.ends[1 - end][0] - member.ends[end][0]
    return vector / abs(vector)


def _laid_out(chain: list[tuple[Member, int]]) -> list[Piece]:
    way = _away(*chain[0])
    if (way.real if abs(way.real) >= abs(way.imag) - 1e-6 else way.imag) < 0:
        chain = [(member, 1 - end) for member, end in reversed(chain)]
    pieces, x = [], 0.0
    for member, end in chain:
        length = abs(member.ends[1][0] - member.ends[0][0])
        pieces.append(Piece(member, x, x + length, end == 1))
        x += length
    return pieces


def _centre(upright: Upright, z: float) -> complex:
    (foot, low), (head, high) = upright.foot, upright.head
    return foot + (head - foot) * (z - low) / (high - low)


def _find_supports(line: Line, level: Level) -> None:
    """A column or a wall holds the line only if it reaches down from it. One that starts on it is a load."""
    under: list[Support] = []
    over: list[Support] = []
    met: set[object] = set()
    for piece in line.pieces:
        ends = [place for place, _ in piece.member.ends]
        for upright in level.uprights.near(*ends):
            if upright not in met and (support := _on_upright(piece, upright, level.z)):
                met.add(upright)
                (under if support.below else over).append(support)
        for place, fixed, at in level.bearings.near(*ends):
            offset = local(place, piece.origin, piece.direction)
            if abs(offset.imag) <= NEAR and -NEAR <= offset.real <= piece.end - piece.start + NEAR:
                x = piece.start + offset.real
                under.append(Support("fixed" if fixed else "simple", x, x, at))
    line.supports = merged(under)
    for support in over:
        held = line.support_at(support.x)
        if held is None and support.above:
            line.standing.append((support.x, support.above.upright))
        elif held and held.start == held.end:
            # A tie beam at the foot of a column.
            vars(held).update(vars(support))
        elif held and held.kind in ("column", "wall"):
            held.above = held.above or support.above
    line.supports = merged(line.supports)


def _on_upright(piece: Piece, upright: Upright, z: float) -> Support | None:
    section, axis, size = upright.section, upright.axis, upright.size
    centre = _centre(upright, z)
    if section.shape == "circle":
        # Its faces are those of the square of equal area.
        axis, size = piece.direction, size * sqrt(pi) / 2
    origin, direction = local(piece.origin, centre, axis), piece.direction / axis
    along = chord(origin, direction, size / 2)
    if along is None or along[1] < -NEAR or along[0] > piece.end - piece.start + NEAR:
        return None
    across = chord(origin + direction * sum(along) / 2, direction * 1j, size / 2) or (0.0, 0.0)
    width, breadth = along[1] - along[0], across[1] - across[0]
    # Concrete counts only as far as it reaches on both sides of the beam.
    web = piece.member.section.breadth if piece.member.section else 0.0
    even = max(0.0 if piece.member.aside else 2 * min(-across[0], across[1]), min(web, breadth))
    support = Support(upright.kind, piece.start + along[0], piece.start + along[1], upright.at, even)
    if upright.doubt:
        support.doubt = f"{upright.kind} {upright.label} {upright.doubt}"
    if z - upright.foot[1] > NEAR:
        support.below = Storey(upright, z - upright.foot[1], width, breadth)
    if upright.head[1] - z > NEAR:
        support.above = Storey(upright, upright.head[1] - z, width, breadth)
    if not section.concrete:
        support.kind = "simple"
    return support


def merged(supports: list[Support]) -> list[Support]:
    """In order, with those that touch made one. The widest gives its kind; a girder yields to any other support."""
    groups: list[list[Support]] = []
    reach = 0.0
    for support in sorted(supports, key=lambda support: support.start):
        if not groups or support.start > reach + _ONE_SUPPORT:
            groups.append([])
            reach = support.end
        groups[-1].append(support)
        reach = max(reach, support.end)
    return [_one([support for support in group if not support.girder] or group) for group in groups]


def _one(group: list[Support]) -> Support:
    if len(group) == 1:
        return group[0]
    widest = max(group, key=lambda support: (round(support.end - support.start), support.kind == "column"))
    return replace(
        widest,
        start=min(support.start for support in group),
        end=max(support.end for support in group),
        above=widest.above or next((support.above for support in group if support.above), None),
        doubt=next((support.doubt for support in group if support.doubt), ""),
    )
