"""Asks a force table whether a beam is held up at a place."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from beamcheck.kb.readers.etabs_model.lines import Line, Piece
from beamcheck.kb.readers.etabs_model.plan import NEAR
from beamcheck.kb.readers.forces.envelope import Blocks, blocks_of
from beamcheck.kb.readers.forces.table import ForceTables, name_key, read_force_tables

# A reaction below this share of the member's greatest shear holds nothing up.
_NO_REACTION = 0.1


class Reactions:
    """The tables are read only if a question comes."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self.paths = paths

    @cached_property
    def tables(self) -> ForceTables:
        return read_force_tables(self.paths, "SI", ("*",), {})

    def held(self, line: Line, x: float) -> bool | None:
        """The mean of all combinations stands for gravity, since sway cancels in it.

        An end is held if it is pushed up. Elsewhere the beam must hog too, or it only shares its load.
        """
        if not self.paths:
            return None
        upward, moment, greatest = 0.0, 0.0, 0.0
        for side in (-1, 1):
            for piece in line.between(*sorted((x, x + side * 3 * NEAR))):
                if not (blocks := self._blocks(piece)):
                    return None
                shear, moment = _beside(piece, blocks, x, side)
                upward += side * shear
                ends = (_beside(piece, blocks, *end)[0] for end in ((piece.start, 1), (piece.end, -1)))
                greatest = max(greatest, *map(abs, ends))
        return upward > _NO_REACTION * greatest and (line.ends_at(x) or moment < 0)

    def _blocks(self, piece: Piece) -> Blocks:
        member = self.tables.members.get((name_key(piece.member.story), name_key(piece.member.label)))
        return blocks_of(member) if member else {}


def _beside(piece: Piece, blocks: Blocks, x: float, side: int) -> tuple[float, float]:
    """The slope of the moment along the line, and the moment, at the nearest station on one side of x."""
    station = piece.end - x if piece.backwards else x - piece.start
    shear = moment = 0.0
    for rows in blocks.values():
        # Of two rows at one station, the later lies toward end J.
        if (side > 0) != piece.backwards:
            beyond = [row for row in rows if row.x >= station - NEAR] or rows[-1:]
            row = beyond[1] if len(beyond) > 1 and beyond[1].x <= station + NEAR else beyond[0]
        else:
            before = [row for row in rows if row.x <= station + NEAR] or rows[:1]
            row = before[-2] if len(before) > 1 and before[-2].x >= station - NEAR else before[-1]
        shear += row.V2 if piece.backwards else -row.V2
        moment += row.M3
    return shear / len(blocks), moment / len(blocks)
