"""The stirrups."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from beamcheck.kb.model.base import Flag, Part, choice
from beamcheck.kb.model.quantities import (
    Count,
    CountOrZero,
    Length,
    Position,
    Refused,
    Spacing,
    quantity,
)
from beamcheck.kb.model.sizes import Size


class StirrupZone(Part):
    """`legs` counts every leg of one set: two for each hoop, and one for each crosstie."""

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
    crossties: CountOrZero = 0
    # The size of every leg but the outer two, and the widest distance between neighbouring legs.
    inner_size: Size | None = None
    leg_spacing: Length | None = None
    # A crosstie has a seismic hook at one end, and this at the other.
    crosstie_hook: Annotated[int, choice(90, 135, 180)] = 90
    crossties_alternate: Flag | None = None

    @property
    def inner(self) -> Size:
        return self.inner_size if self.inner_size and self.legs > 2 else self.size

    @property
    def area(self) -> float:
        """Of all the legs of one set."""
        return min(self.legs, 2) * self.size.area + max(self.legs - 2, 0) * self.inner.area

    @model_validator(mode="after")
    def _legs_add_up(self) -> Self:
        if self.crossties and self.legs < 2 + self.crossties:
            cure = f"count the crossties among the legs: one hoop with these makes legs: {2 + self.crossties}"
            raise Refused(f"{self.legs} legs leave no hoop round {self.crossties} crossties", cure, "legs")
        if self.inner_size and self.legs <= 2:
            raise Refused("inner_size is given, but there are no inner legs", "count them in legs", "inner_size")
        if self.inner.db > self.size.db:
            raise Refused("inner legs thicker than the outer ones cannot be checked", "leave it out", "inner_size")
        return self
