"""What a beam carries: loads, or forces from another analysis."""

from typing import Annotated

from pydantic import Field

from beamcheck.kb.model.base import Name, Part, choice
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


class EnvelopeRow(Part):
    x: Position
    Mu_max: Moment
    Mu_min: Moment
    Vu: Force
    Tu: Moment | None = None
    Nu: Force | None = None
    Nu_max: Force | None = None
    combinations: dict[str, Name] | None = None
