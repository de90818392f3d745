"""The loads that a beam carries."""

from typing import Annotated

from pydantic import Field

from beamcheck.kb.model.base import Part, choice
from beamcheck.kb.model.quantities import (
    Force,
    LineLoad,
    Moment,
    Position,
    quantity,
)


class Load(Part):
    case: Annotated[str, choice("D", "L", "Lr", "S", "R", "W", "E", "U")]
    w: LineLoad | None = None
    P: Force | None = None
    t: Annotated[float, quantity("line torque", -1e4, 1e4)] | None = None
    T: Moment | None = None
    x: Position | None = None
    start: Position | None = Field(None, alias="from")
    end: Position | None = Field(None, alias="to")
