"""Decides, where two beams meet away from any column or wall, which of them carries the other."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from enum import IntEnum
from math import cos, radians
from typing import NamedTuple

from beamcheck.kb.readers.etabs_model.lines import IN_LINE, Line, Piece, Support, merged
from beamcheck.kb.readers.etabs_model.plan import NEAR, Index, local

# Two members that meet end to end and turn by less than this are one bent beam, not two beams at a corner.
_BENT = cos(radians(50))
# Whether the forces show that a line is held up at a place. None where they show nothing.
Held = Callable[[Line, float], bool | None]


class Meeting(NamedTuple):
    line: Line
    piece: Piece
    x: float


Junction = tuple[Meeting, Meeting]


class Standing(IntEnum):
    """How a line is held at a place, by the supports that are known so far."""

    NOT = 0
    CANTILEVER = 1
    SPANNING = 2


def settle(lines: list[Line], held: Held) -> None:
    """Follows the load path up from the columns: a line that stands carries one that does not yet."""
    junctions = _without_bends(list(_junctions(lines)))
    by_line: dict[Line, list[int]] = defaultdict(list)
    for number, junction in enumerate(junctions):
        for meeting in junction:
            by_line[meeting.line].append(number)
    waiting = set(range(len(junctions)))
    # A cantilever is asked to carry only what no span will, so its junctions wait for the others.
    due = set(waiting)
    last_resort: set[int] = set()
    while due or last_resort:
        on_cantilevers = not due
        if on_cantilevers:
            due, last_resort = last_resort & waiting, set()
        decided = {}
        for number in sorted(due):
            standings = [_standing(meeting) for meeting in junctions[number]]
            if max(standings) == Standing.SPANNING or (max(standings) and on_cantilevers):
                decided[number] = _carried(junctions[number], standings, held)
            elif max(standings):
                last_resort.add(number)
        if on_cantilevers and any(side is not None for side in decided.values()):
            last_resort = {number for number, side in decided.items() if side is None}
        decided = {number: side for number, side in decided.items() if number not in last_resort or side is not None}
        waiting -= decided.keys()
        changed = {line for number, side in decided.items() if (line := _record(junctions[number], side, held))}
        for line in changed:
            line.supports = merged(line.supports)
        due = {number for line in changed for number in by_line[line]} & waiting


def _junctions(lines: list[Line]) -> Iterator[Junction]:
    index: Index[tuple[Line, Piece]] = Index()
    met: set[tuple[Line, Line]] = set()
    for line in lines:
        for piece in line.pieces:
            for other, crossing in index.near(*_ends(piece)):
                if (line, other) not in met and (xs := _crossing(piece, crossing)):
                    met.add((line, other))
                    if not (line.support_at(xs[0]) and other.support_at(xs[1])):
                        yield Meeting(line, piece, xs[0]), Meeting(other, crossing, xs[1])
        for piece in line.pieces:
            index.add((line, piece), _ends(piece))


def _ends(piece: Piece) -> list[complex]:
    return [place for place, _ in piece.member.ends]


def _crossing(a: Piece, b: Piece) -> tuple[float, float] | None:
    origin, direction = local(b.origin, a.origin, a.direction), b.direction / a.direction
    if abs(direction.imag) < IN_LINE:
        return None
    along_b = -origin.imag / direction.imag
    xs = a.start + origin.real + along_b * direction.real, b.start + along_b
    return xs if all(piece.start - NEAR <= x <= piece.end + NEAR for piece, x in zip((a, b), xs, strict=True)) else None


def _without_bends(junctions: list[Junction]) -> list[Junction]:
    """Marks the members of a beam that bends in plan between its supports."""

    def node(meeting: Meeting) -> tuple[Line, int]:
        return meeting.line, round(meeting.x / (2 * NEAR))

    def inward(meeting: Meeting) -> complex:
        return meeting.piece.direction * (1 if meeting.x < meeting.line.length / 2 else -1)

    on_a_side = {node(a) for pair in junctions for a, b in (pair, pair[::-1]) if not b.line.ends_at(b.x)}
    kept = []
    for a, b in junctions:
        at_ends = a.line.ends_at(a.x) and b.line.ends_at(b.x) and not {node(a), node(b)} & on_a_side
        if at_ends and (inward(a) / inward(b)).real < -_BENT:
            for member in (a.piece.member, b.piece.member):
                member.fault = member.fault or "curved"
        else:
            kept.append((a, b))
    return kept


def _standing(meeting: Meeting) -> Standing:
    supports, x = meeting.line.supports, meeting.x
    if supports and supports[0].start - NEAR <= x <= supports[-1].end + NEAR:
        return Standing.SPANNING
    if not supports:
        return Standing.NOT
    nearest = supports[0] if x < supports[0].x else supports[-1]
    built_in = len(supports) > 1 or nearest.kind in ("column", "wall", "fixed")
    stretch = (x + 3 * NEAR, nearest.end) if x < nearest.x else (nearest.start, x - 3 * NEAR)
    return Standing.CANTILEVER if built_in and not meeting.line.hinged(*stretch) else Standing.NOT


def _carried(junction: Junction, standings: list[Standing], held: Held) -> int | None:
    """Which of the two is carried, if either is."""
    if Standing.NOT in standings:
        return standings.index(Standing.NOT)
    on_supports = [not meeting.line.support_at(meeting.x) for meeting in junction]
    hinged = [meeting.line.hinged(meeting.x, meeting.x) for meeting in junction]
    for signs in (on_supports, hinged):
        if signs.count(True) == 1:
            return signs.index(True)
    shown = [held(meeting.line, meeting.x) for meeting in junction]
    if shown.count(True) == 1:
        return shown.index(True)
    return None if standings[0] == standings[1] else standings.index(Standing.CANTILEVER)


def _record(junction: Junction, side: int | None, held: Held) -> Line | None:
    """Gives the carried line its support, and returns that line."""
    if side is None:
        # Where the forces show neither held up, the two simply span through each other.
        known = all(held(meeting.line, meeting.x) is not None for meeting in junction)
        for own, other in (junction, junction[::-1]):
            own.line.framing.append((own.x, other.piece.member))
            own.line.unclear += [] if known else [(own.x, other.piece.member)]
        return None
    carried, carrier = junction[side], junction[1 - side]
    girder, section = carrier.piece.member, carrier.piece.member.section
    skew = abs((carried.piece.direction / carrier.piece.direction).imag)
    # At a sharp angle the two run together for a long way, and no more than twice the width is counted.
    half = (section.breadth if section else 0.0) / max(skew, 0.5) / 2
    support = Support("girder", carried.x - half, carried.x + half, girder.at, girder=(girder, carrier.x))
    if not section or not section.concrete:
        support.kind = "simple"
    elif section.shape != "rectangle":
        support.doubt = f"its girder {girder.label} is not rectangular"
    carried.line.supports.append(support)
    carrier.line.framing.append((carrier.x, carried.piece.member))
    return carried.line
