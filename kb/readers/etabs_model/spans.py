"""Cuts each line into spans at its supports, and gathers the spans into continuous beams."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from beamcheck.kb.readers.etabs_model.carrying import Held, settle
from beamcheck.kb.readers.etabs_model.lines import Level, Line, Piece, Support, levels_of, lines_of
from beamcheck.kb.readers.etabs_model.model import Member, Model
from beamcheck.kb.readers.etabs_model.plan import NEAR, inside

# How much of a wall's length, in mm, counts as the support of a beam that ends in its plane.
WALL_REACH = 2000.0
# A member that sticks out of its support by less than this, in mm, makes no cantilever.
_STUB = 150.0
NOT_RECTANGULAR, STEPPED = "not rectangular", "of more than one section within its span"
_UNSUPPORTED = "with no supports that could hold it"


@dataclass(eq=False)
class Span:
    line: Line
    # None is a free end.
    left: Support | None
    right: Support | None
    pieces: list[Piece]
    # Its place among the spans of its line.
    number: int = 0
    fault: str = ""
    # A slab lies on one side of it only.
    on_edge: bool = False
    # A sloped or curved member that meets its free end, and may hold it.
    tip_meets: Member | None = None
    # Whether it is continuous with a span on its left, and on its right.
    continues: tuple[bool, bool] = (False, False)
    # The spans that share members with it, itself included.
    run: list["Span"] = field(default_factory=list, repr=False)

    @property
    def start(self) -> float:
        return self.left.x if self.left else 0.0

    @property
    def end(self) -> float:
        return self.right.x if self.right else self.line.length

    @property
    def member(self) -> Member:
        return self.pieces[0].member

    def released_at(self, support: Support) -> bool:
        """Whether its own member takes no moment from this support."""
        piece, side = (self.pieces[0], False) if support is self.left else (self.pieces[-1], True)
        there = support.start - NEAR <= (piece.end if side else piece.start) <= support.end + NEAR
        return there and piece.member.hinged[side != piece.backwards]

    def runs_on_from(self, before: "Span") -> bool:
        support = self.left
        return support is not None and support is before.right and not self.line.hinged(support.start, support.end)


@dataclass
class Framing:
    """All the beams of a model."""

    # Each continuous beam that can be audited, from the lowest storey up.
    beams: list[list[Span]] = field(default_factory=list)
    spans_of: dict[Member, list[Span]] = field(default_factory=dict)
    # The members that cannot be audited, and why.
    left_out: dict[Member, str] = field(default_factory=dict)


def framing_of(model: Model, held: Held) -> Framing:
    framing = Framing()
    for level in levels_of(model):
        lines = lines_of(level)
        settle(lines, held)
        for line in sorted(lines, key=lambda line: min(piece.member.at.line or 0 for piece in line.pieces)):
            _add(framing, list(_spans(line, level)))
            for piece in (piece for piece in line.pieces if piece.member not in framing.spans_of):
                within = line.support_at((piece.start + piece.end) / 2) or len(line.supports) > 1
                why = "lying within a column, a wall or a girder" if within else _UNSUPPORTED
                framing.left_out[piece.member] = piece.member.fault or why
    framing.left_out |= {member: member.fault for member in model.members if not member.level}
    return framing


def _add(framing: Framing, spans: list[Span]) -> None:
    for number, span in enumerate(spans):
        shares = number and spans[number - 1].pieces[-1] is span.pieces[0]
        span.number, span.run = number, spans[number - 1].run if shares else []
        span.run.append(span)
        for piece in span.pieces:
            framing.spans_of.setdefault(piece.member, []).append(span)
    beams: list[list[Span]] = []
    for before, span in zip([None, *spans], spans, strict=False):
        # A member is audited whole or not at all.
        span.fault = span.fault or next((other.fault for other in span.run if other.fault), "")
        if before and (span.run is before.run or span.runs_on_from(before)):
            before.continues, span.continues = (before.continues[0], True), (True, False)
        if span.fault:
            framing.left_out |= {piece.member: span.fault for piece in span.pieces}
        elif before and not before.fault and span.continues[0]:
            beams[-1].append(span)
        else:
            beams.append([span])
    for beam in beams:
        if _stands(beam):
            framing.beams.append(beam)
        else:
            framing.left_out |= {piece.member: _UNSUPPORTED for span in beam for piece in span.pieces}


def _stands(beam: list[Span]) -> bool:
    held = {support: span for span in beam for support in (span.left, span.right) if support}
    return len(held) > 1 or any(
        support.kind not in ("simple", "girder") and not span.released_at(support) for support, span in held.items()
    )


def _spans(line: Line, level: Level) -> Iterator[Span]:
    sides = [_sides(support, line) for support in line.supports]
    for left, right in zip(
        [None, *(after for _, after in sides)], [*(before for before, _ in sides), None], strict=True
    ):
        start, end = left.end if left else 0.0, right.start if right else line.length
        if (left or right) and (left and right or end - start > _STUB) and (pieces := line.between(start, end)):
            span = Span(line, left, right, pieces, fault=_fault(pieces))
            if left and right:
                span.on_edge = _on_edge(line, start, end, level)
            else:
                tip = line.place(end if left else start)
                span.tip_meets = next((m for place, m in level.others.near(tip) if abs(place - tip) <= NEAR), None)
            yield span


def _sides(support: Support, line: Line) -> tuple[Support, Support]:
    """The support as the spans on its left and right see it. A long wall ends both, unless one member crosses it."""
    between = support.start > _STUB and support.end < line.length - _STUB
    short = support.end - support.start <= WALL_REACH * (2 if between else 1) + NEAR
    crossed = between and len(line.between(support.start - 3 * NEAR, support.end + 3 * NEAR)) == 1
    if support.kind != "wall" or short or crossed:
        return support, support
    return replace(support, end=support.start + WALL_REACH), replace(support, start=support.end - WALL_REACH)


def _fault(pieces: list[Piece]) -> str:
    sections = [piece.member.section for piece in pieces if piece.member.section]
    if fault := next((piece.member.fault for piece in pieces if piece.member.fault), ""):
        return fault
    if any(section.shape != "rectangle" for section in sections):
        return NOT_RECTANGULAR
    return STEPPED if len({(round(section.depth), round(section.breadth)) for section in sections}) > 1 else ""


def _on_edge(line: Line, start: float, end: float, level: Level) -> bool:
    def slab_at(place: complex) -> bool:
        return any(inside(place, corners) for corners in level.slabs.near(place))

    # Off the middle, where two panels often meet.
    place = line.place(start + 0.45 * (end - start))
    aside = line.pieces[0].direction * 1j * 10 * NEAR
    return slab_at(place + aside) != slab_at(place - aside)
