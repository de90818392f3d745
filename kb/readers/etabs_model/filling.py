"""Fills the empty cells of one beam's rows from the model, and says where a filled one disagrees with it."""

from bisect import bisect_right
from math import isclose
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.kb.model.base import spelling
from beamcheck.kb.model.quantities import BARE
from beamcheck.kb.readers.etabs_model.cells import (
    Cells,
    Scale,
    beam_cells,
    label_of,
    material_cells,
    section_cells,
    support_cells,
)
from beamcheck.kb.readers.etabs_model.lines import Support
from beamcheck.kb.readers.etabs_model.matching import TYPED, Match, is_reversed
from beamcheck.kb.readers.etabs_model.spans import WALL_REACH
from beamcheck.kb.readers.schedule.sheets import Row

Place = tuple[Row, str]
# Lengths agree within this, in mm; strengths within a share that lets 280 kgf/cm² be 28 MPa.
_SAME_LENGTH, _SAME_STRENGTH = 2.0, 0.03
# A span that is within this share of the model's is the same span, with its length rounded.
_ROUNDED = 0.005
_STRENGTHS = ("fc", "fy", "fyt")


class Filled:
    """One beam of the schedule on its line of the model."""

    def __init__(self, matches: list[Match], flipped: bool) -> None:
        self.matches, self.flipped = matches, flipped
        self.rows = [one.row for one in matches]
        self.line, self.scale = matches[0].span.line, Scale(self.rows[0].header.units)
        self.joints = [matches[0].left, *(one.right for one in matches)]
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self.disagreements: list[str] = []
        # Each span's Label and Reversed, with every member that its forces come from.
        self.labels: list[tuple[str, bool]] = []
        # Whether the schedule's spans are the model's, so that a place in one is a place in the other.
        self.exact = not any(joint is TYPED for joint in self.joints)
        self._whole_beam()
        for number in range(len(self.joints)):
            self._support(number)
        # Each joint's place on the line, and its x on the beam.
        self.stops, self.xs = self._stops(), [0.0]
        for number, one in enumerate(matches):
            self._span(number, one)
        self._describe()

    def x_of(self, along_line: float) -> float:
        """The x on this beam of a place on its line."""
        way = -1 if self.flipped else 1
        span = min(max(bisect_right(self.stops, way * along_line, key=lambda stop: way * stop), 1), len(self.rows)) - 1
        share = (along_line - self.stops[span]) / (self.stops[span + 1] - self.stops[span])
        return round(self.xs[span] + share * (self.xs[span + 1] - self.xs[span]), 3)

    def holds(self, along_line: float, margin: float = 0.0) -> bool:
        return min(self.stops) - margin <= along_line <= max(self.stops) + margin

    def _offer(self, places: list[Place], value: Any, at: Location) -> bool:
        """The places are cells that mean one thing. Returns whether the schedule is left agreeing with the model."""
        stated = [(row, column) for row, column in places if row.filled(column)]
        # A setup's strengths are those of the drawing's notes, and so count as the schedule's own.
        stated = stated or [(row, column) for row, column in places if column in _STRENGTHS and row.defaulted(column)]
        plain = value["height"] if isinstance(value, dict) else value
        for row, column in stated:
            if (typed := row.value(column)) is not None and not self._agree(column, typed, plain):
                self._disagree(row, column, typed, plain, at)
                return False
        for row, column in places if not stated or isinstance(value, dict) else ():
            row.supply(column, value, at)
        return True

    def _agree(self, column: str, typed: Any, value: Any) -> bool:
        if not isinstance(typed, float) or not isinstance(value, float):
            return spelling(typed) == spelling(value)
        if column in _STRENGTHS:
            return isclose(typed, value, rel_tol=_SAME_STRENGTH)
        return abs(typed - value) <= self.scale.length(_SAME_LENGTH)

    def _disagree(self, row: Row, column: str, typed: Any, value: Any, at: Location) -> None:
        kind = "stress" if column in _STRENGTHS else "stiffness" if "stiffness" in column else "length"
        ours, theirs = (f"{v:g} {BARE[kind][self.scale.units]}" if isinstance(v, float) else v for v in (typed, value))
        self.disagreements.append(column)
        self.notes.append(f"{column} is {ours} ({row.at(column)}), but the model has {theirs} ({at}). {ours} is used.")

    def _whole_beam(self) -> None:
        pieces = [piece for one in self.matches for piece in one.pieces]
        for column, (value, at) in material_cells(pieces, self.scale).items():
            self._offer([(row, column) for row in self.rows], value, at)
        for column, (value, at) in beam_cells([one.span for one in self.matches]).items():
            for row in self.rows if not any(row.filled(column) for row in self.rows) else ():
                row.supply(column, value, at)
        light = any(piece.member.section and piece.member.section.lightweight for piece in pieces)
        if light and not any(row.value("Concrete weight") or row.value("Density") for row in self.rows):
            self.doubts.append("The model's concrete is lightweight; give Concrete weight or Density.")

    def _beside(self, joint: int, name: str) -> list[Place]:
        sides = ((joint - 1, "Right"), (joint, "Left"))
        return [(self.rows[i], f"{side} {name}") for i, side in sides if 0 <= i < len(self.rows)]

    def _typed(self, joint: int, name: str) -> bool:
        return any(row.filled(column) for row, column in self._beside(joint, name))

    def _support(self, joint: int) -> None:
        support = self.joints[joint]
        if support is TYPED:
            return
        beside = [self.matches[i] for i in (joint - 1, joint) if 0 <= i < len(self.matches)]
        cells: Cells = support_cells(support, beside[0].span, len(beside) == 1, self.scale)
        if not self._offer(self._beside(joint, "support"), *cells.pop("support")):
            cells = {name: cell for name, cell in cells.items() if name in ("width", "breadth")}
        if self._typed(joint, "stiffness"):
            cells = {name: cell for name, cell in cells.items() if not name.startswith("storey")}
        elif self._typed(joint, "storey above") or self._typed(joint, "storey below"):
            cells.pop("stiffness", None)
        for name, (value, at) in cells.items():
            self._offer(self._beside(joint, name), value, at)
        measured = self._typed(joint, "width") and all(one.row.filled("Length") for one in beside)
        if support and support.doubt and not measured:
            self.doubts.append(f"In the model, {support.doubt}; give its width, and the Length of each span beside it.")
        if support and len(beside) > 1 and self.line.hinged(support.start, support.end):
            self.doubts.append(
                f"The model releases the moment between spans {joint} and {joint + 1}; list them as separate beams."
            )

    def _stops(self) -> list[float]:
        """An end wall keeps its face, whatever length of it the schedule counts."""
        stops = []
        for joint, support in enumerate(self.joints):
            toward_start = (joint == 0) != self.flipped
            stop = support.x if support else 0.0 if toward_start else self.line.length
            if support and support.kind == "wall" and joint in (0, len(self.rows)):
                row, column = self._beside(joint, "width")[0]
                half = self.scale.mm(row.value(column) or 0.0) / 2
                stop = support.end - half if toward_start else support.start + half
            stops.append(stop)
        return stops

    def _span(self, number: int, one: Match) -> None:
        row, at = one.row, one.pieces[0].member.at
        if TYPED not in (one.left, one.right):
            length = self.scale.length(abs(self.stops[number + 1] - self.stops[number]))
            self._offer([(row, "Length")], length, at)
            self.xs.append(self.xs[-1] + (row.value("Length") or 0.0))
            self.exact &= isclose(self.xs[-1] - self.xs[-2], length, rel_tol=_ROUNDED)
        for column, (value, where) in section_cells(one.span, self.scale).items():
            self._offer([(row, column)], value, where)
        if one.span.fault and not (row.filled("bw") and row.filled("h")):
            row.refuse("Label", f"in the model, this member is {one.span.fault}", "give its bw and h, or leave it out")
        elif one.span.fault:
            self.notes.append(f"In the model, span {number + 1} is {one.span.fault}; the schedule's section is used.")
        if (other := one.span.tip_meets) and not self._typed(number + (one.left is not None), "support"):
            self.doubts.append(f"{other.label} ({other.fault}) meets the free end, and may hold it; give that support.")
        label, reversed_ = label_of(one.pieces, self.flipped)
        if label == row.text("Label") and is_reversed(row) not in (None, reversed_):
            self._disagree(row, "Reversed", *(("no", "yes") if reversed_ else ("yes", "no")), at)
            self.exact, reversed_ = False, not reversed_
        self.labels.append((label, reversed_))
        row.supply("Reversed", "yes" if reversed_ else "no", at)

    def _describe(self) -> None:
        if self.exact:
            ends = [self.line.place(stop) for stop in (self.stops[0], self.stops[-1])]
            left, right = (f"({self.scale.length(end.real):g}, {self.scale.length(end.imag):g})" for end in ends)
            self.notes.insert(0, f"In the model's plan it runs from {left} on the left to {right} on the right.")
        for side, support in (("left", self.joints[0]), ("right", self.joints[-1])):
            if support and _is_long_wall(support) and not self._typed(0 if side == "left" else len(self.rows), "width"):
                self.notes.append(
                    f"Bars are taken to run {self.scale.length(support.end - support.start):g} into the wall on the "
                    f"{side}, less the cover; if they stop sooner, give that length as the wall's width."
                )


def _is_long_wall(support: Support) -> bool:
    return support.kind == "wall" and support.end - support.start > WALL_REACH / 4
