"""The stirrups."""

from typing import Annotated

from pydantic import Field

from beamcheck.kb.model.base import Flag, Part, choice
from beamcheck.kb.model.quantities import (
    Count,
    Length,
    Position,
    Spacing,
    quantity,
)
from beamcheck.kb.model.sizes import Size


class StirrupZone(Part):
    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    size: Size
    legs: Count
    spacing: Spacing
    shape: Annotated[str, choice("closed", "open", "two_piece", "lapped_u", u="open")] | None = None
    hook: Annotated[int, choice(0, 90, 135, 180, none=0)] | None = None
    tail: Length | None = None
    bend: Length | None = None
    lap: Length | None = None
    cap_on_slab_side: Flag | None = None
    angle: Annotated[float, quantity("number", 45, 90)] = 90.0
