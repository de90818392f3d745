"""The longitudinal bars."""

from typing import Annotated

from pydantic import Field

from beamcheck.kb.model.base import Name, Part, choice
from beamcheck.kb.model.quantities import (
    Count,
    Length,
    Position,
    Spacing,
    Width,
    quantity,
)
from beamcheck.kb.model.sizes import Size

Face = Annotated[str, choice("bottom", "top")]
HookKind = Annotated[int | str | None, choice(90, 180, "head", none=None)]


class Hooks(Part):
    start: HookKind = None
    end: HookKind = None


class Bend(Part):
    angle: Annotated[float, quantity("number", 15, 90)] = 45.0
    tail: Length = 0.0


class Bends(Part):
    start: Bend | None = None
    end: Bend | None = None


class BarGroup(Part):
    mark: Name
    face: Face
    count: Count
    size: Size
    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    layer: Count = 1
    depth: Width | None = None
    hooks: Hooks | None = None
    hook_tail: Length | None = None
    hook_bend: Length | None = None
    head_area: Annotated[float, quantity("area", 10, 1e5)] | None = None
    bends: Bends | None = None
    # Bars to a bundle; `count` stays the total.
    bundle: Count = 1
    bundled_with: Name | None = None
    # The overall width within which top bars lie in the flange, beside the web.
    spread: Width | None = None
    # Ends whose place the drawing leaves out. `from` or `to` is then only the farthest that the bars could reach.
    not_given: list[Annotated[str, choice("from", "to", start="from", end="to")]] = Field(
        default_factory=list, max_length=2
    )


class SideBars(Part):
    """Skin or torsion bars; `count` is for each side."""

    mark: Name
    count: Count
    size: Size
    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    spacing: Spacing | None = None
    face: Face | None = None
    hooks: Hooks | None = None


class Lap(Part):
    bars: tuple[Name, Name]
    offset: Length = 0.0
    kind: Annotated[str, choice("lap", "mechanical", "welded", coupler="mechanical", weld="welded")] = "lap"
    # Of a coupler: its type in 318-14 and 318-19, or its class in 318-25.
    type: Annotated[int | str, choice(1, 2, "L", "G", "S")] | None = None
    # The bar stress that a coupler or weld develops.
    strength: Annotated[float, quantity("stress", 100, 2500)] | None = None
