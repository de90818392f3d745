"""What the model says for each cell of a schedule."""

from dataclasses import dataclass
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.kb.model.quantities import unit_size
from beamcheck.kb.readers.etabs_model.lines import Piece, Storey, Support
from beamcheck.kb.readers.etabs_model.spans import NOT_RECTANGULAR, STEPPED, Span

Cells = dict[str, tuple[Any, Location]]
# The heights of storey, and the sizes of column or wall, that a beam file takes. In mm.
_HEIGHTS, _SIZES = (300.0, 5e4), (50.0, 2e4)


@dataclass(frozen=True)
class Scale:
    """From N and mm to the bare units of a run, without the noise of the model's seven digits."""

    units: str

    def length(self, mm: float) -> float:
        return round(mm * unit_size("length", "mm", self.units), 1 if self.units == "SI" else 3)

    def stress(self, mpa: float) -> float:
        return round(mpa * unit_size("stress", "MPa", self.units), 2 if self.units == "SI" else 0)

    def mm(self, length: float) -> float:
        return length / unit_size("length", "mm", self.units)


def label_of(pieces: list[Piece], flipped: bool) -> tuple[str, bool]:
    """The Label and Reversed of members that lie end to end."""
    if len(pieces) == 1:
        return pieces[0].member.label, pieces[0].backwards != flipped
    listed = pieces[::-1] if flipped else pieces
    return "+".join("~" * (piece.backwards != flipped) + piece.member.label for piece in listed), False


def pieces_of(spans: list[Span]) -> list[Piece]:
    return list({piece.member: piece for span in spans for piece in span.pieces}.values())


def section_cells(span: Span, scale: Scale) -> Cells:
    section = span.member.section
    if section is None or span.fault in (NOT_RECTANGULAR, STEPPED):
        return {}
    return {"bw": (scale.length(section.breadth), section.at), "h": (scale.length(section.depth), section.at)}


def material_cells(pieces: list[Piece], scale: Scale) -> Cells:
    """A beam has one strength of each material, so the least of its members' serves."""
    cells: Cells = {}
    for column in ("fc", "fy", "fyt"):
        stated = [getattr(piece.member.section, column, None) for piece in pieces]
        if all(stated):
            value, at = min(filter(None, stated))
            cells[column] = scale.stress(value), at
    return cells


def beam_cells(spans: list[Span]) -> Cells:
    cells: Cells = {}
    if edge := next((span for span in spans if span.on_edge), None):
        cells["Perimeter"] = "yes", edge.member.at
    if all(support.kind in ("girder", "simple") for span in spans for support in (span.left, span.right) if support):
        cells["Frame"] = "none", spans[0].member.at
    return cells


def support_cells(support: Support | None, span: Span, is_end: bool, scale: Scale) -> Cells:
    """By the column's name without its Left or Right."""
    if support is None:
        return {"support": ("free", span.member.at)}
    storey = support.below or support.above
    girder = support.girder[0].section if support.girder else None
    sized_at = girder.at if girder else storey.upright.section.at if storey else support.at
    cells: Cells = {"support": (support.kind, support.at)}
    cells["width"] = scale.length(support.end - support.start), sized_at
    if support.kind == "girder" and girder and girder.depth:
        cells["girder depth"] = scale.length(girder.depth), girder.at
    if support.kind == "girder" and support.girder and (drop := span.member.drop - support.girder[0].drop):
        cells["drop"] = scale.length(drop), span.member.at
    if support.kind not in ("column", "wall"):
        return cells
    if support.breadth:
        cells["breadth"] = scale.length(_within(support.breadth)), sized_at
    if is_end and span.released_at(support):
        return cells | {"stiffness": (0.0, span.member.at)}
    for key, storey in (("storey above", support.above), ("storey below", support.below)):
        if storey and _HEIGHTS[0] <= storey.height <= _HEIGHTS[1]:
            cells[key] = _storey(storey, scale), storey.upright.at
    return cells


def _within(size: float) -> float:
    return min(max(size, _SIZES[0]), _SIZES[1])


def _storey(storey: Storey, scale: Scale) -> dict[str, float]:
    section = storey.upright.section
    # Across the beam, no more of a wall bends with it than the storey is high.
    sizes = {"width": storey.width, "breadth": min(storey.breadth, storey.height)}
    sizes = {"diameter": section.depth} if section.shape == "circle" else sizes
    data = {key: scale.length(_within(size)) for key, size in sizes.items() if size}
    return {"height": scale.length(storey.height), **data} | (
        {"fc": scale.stress(section.fc.value)} if section.fc else {}
    )
