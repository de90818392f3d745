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
