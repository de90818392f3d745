"""Finds the spans of the model that the rows of one beam stand for, and which way round they run."""

from dataclasses import dataclass, replace
from itertools import groupby

from beamcheck.engine.errors import Location
from beamcheck.kb.model.base import parse_flag, spelling
from beamcheck.kb.readers.etabs_model.cells import label_of, pieces_of
from beamcheck.kb.readers.etabs_model.lines import Piece, Support
from beamcheck.kb.readers.etabs_model.model import Member
from beamcheck.kb.readers.etabs_model.spans import Framing, Span
from beamcheck.kb.readers.schedule.sheets import Row

# Stands for a support that the schedule has and the model does not.
TYPED = Support("typed", 0.0, 0.0, Location(""))


@dataclass
class Match:
    """One row's span, as the schedule sees it: `left` is the schedule's left."""

    row: Row
    span: Span
    # The members that its forces come from.
    pieces: list[Piece]
    left: Support | None = None
    right: Support | None = None


class Mismatch(Exception):
    def __init__(self, row: Row, cause: str, cure: str) -> None:
        self.row, self.cause, self.cure = row, cause, cure


def match(rows: list[Row], named: list[list[Member]], framing: Framing) -> tuple[list[Match], bool]:
    """Also gives whether the rows run against the model's line."""
    spans = [[span for member in members for span in framing.spans_of[member]] for members in named]
    for row, found in zip(rows, spans, strict=True):
        if any(span.line is not spans[0][0].line for span in found):
            cause = f"in the model, {row.text('Label')} is not in line with {named[0][0].label}"
            raise Mismatch(row, cause, "correct the label, or give it a beam of its own")
    pieces = {piece.member: piece for found in spans for span in found for piece in span.pieces}
    places = [min(pieces[member].start for member in members) for members in named]
    ways = [places[-1] < places[0]] if places[-1] != places[0] else [False, True]
    own = [sorted((pieces[member] for member in members), key=lambda piece: piece.start) for members in named]
    choices = [(_laid(rows, own, spans, flipped), flipped) for flipped in ways]
    return min(choices, key=lambda choice: _contradictions(choice[0], choice[1], own))


def _laid(rows: list[Row], own: list[list[Piece]], spans: list[list[Span]], flipped: bool) -> list[Match]:
    order = list(range(len(rows)))[:: -1 if flipped else 1]
    matches: list[Match] = []
    for _, group in groupby(order, key=lambda i: id(spans[i][0].run)):
        indices = list(group)
        matches += _in_run([Match(rows[i], spans[i][0], own[i]) for i in indices], [spans[i] for i in indices])
    for before, after in zip(matches, matches[1:], strict=False):
        typed = before.right is after.left is TYPED
        if not typed and (before.right is None or before.right is not after.left):
            cause = f"in the model, {after.row.text('Label')} does not run on from {before.row.text('Label')}"
            raise Mismatch(after.row, cause, "list every span in order, or give it a beam of its own")
    return [replace(one, left=one.right, right=one.left) for one in matches[::-1]] if flipped else matches


def _in_run(matches: list[Match], spans: list[list[Span]]) -> list[Match]:
    """Rows take spans one for one, where there are as many of each. Otherwise the rows' own supports must do."""
    covered = sorted({span for found in spans for span in found}, key=lambda span: span.number)
    if len(covered) == len(matches) and all(span in found for span, found in zip(covered, spans, strict=True)):
        pieces = pieces_of(covered)
        return [Match(one.row, span, pieces, span.left, span.right) for one, span in zip(matches, covered, strict=True)]
    if not all(one.row.filled("Length") for one in matches):
        row, count = matches[0].row, len(covered)
        cause = f"the model has {count} span{'s' * (count > 1)} here ({label_of(pieces_of(covered), False)[0]})"
        cure = "give each span one row, or else give every row's Length and the supports between them"
        raise Mismatch(row, f"{cause}, but the schedule has {len(matches)}", cure)
    for one in matches:
        one.left = one.right = TYPED
    matches[0].left, matches[-1].right = covered[0].left, covered[-1].right
    return matches


def _contradictions(matches: list[Match], flipped: bool, own: list[list[Piece]]) -> tuple[int, int]:
    """How many filled cells speak against this way round: first of Reversed, then of the supports."""
    direction = sum(
        is_reversed(one.row) not in (None, pieces[0].backwards != flipped)
        for one, pieces in zip(matches, own, strict=True)
        if len(pieces) == 1 and "~" not in one.row.text("Label")
    )
    for one, pieces in zip(matches, own, strict=True):
        # Several members are listed from left to right.
        first = one.row.text("Label").split("+")[0].strip(" ~").casefold()
        if len(pieces) > 1:
            direction += first == pieces[0 if flipped != bool(is_reversed(one.row)) else -1].member.label.casefold()
    supports = sum(
        spelling(one.row.value(f"{side} support")) != (support.kind if support else "free")
        for one in matches
        for side, support in (("Left", one.left), ("Right", one.right))
        if one.row.filled(f"{side} support")
    )
    return direction, supports


def is_reversed(row: Row) -> bool | None:
    return row.read("Reversed", parse_flag) if row.filled("Reversed") else None
