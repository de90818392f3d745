"""The supports, and the steel that lies in them."""

from typing import Annotated

from beamcheck.kb.model.base import Flag, Name, Part, choice
from beamcheck.kb.model.quantities import (
    Count,
    Depth,
    Length,
    Position,
    Spacing,
    Width,
    YieldStrength,
    quantity,
)
from beamcheck.kb.model.sizes import Size


class Hangers(Part):
    size: Size
    legs: Count
    count: Count


class GirderHangers(Hangers):
    """Hanger stirrups drawn on a girder, round the beams that meet it at x."""

    x: Position


class Ties(Hangers):
    spacing: Spacing


class Girder(Part):
    h: Depth | None = None
    drop: Annotated[float, quantity("length", -5000, 1e4)] = 0.0
    hangers: Hangers | None = None
    fyt: YieldStrength | None = None
    beam: Name | None = None
    at: Position | None = None
    face: Annotated[str, choice("left", "right")] | None = None


class Support(Part):
    id: Name
    x: Position
    width: Annotated[float, quantity("length", 20, 2e4, or_zero=True)]
    kind: Annotated[str, choice("simple", "girder", "column", "fixed")]
    stiffness: Annotated[float, quantity("stiffness", 0, 1e18)] | None = None
    girder: Girder | None = None
    breadth: Width | None = None
    side_cover: Length | None = None
    ties: Ties | None = None
    bars_in_core: Flag | None = None
