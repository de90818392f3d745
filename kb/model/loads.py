"""The loads that a beam carries, and what its deflection depends on."""

from typing import Annotated, Any

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator

from beamcheck.kb.model.base import Flag, Part, choice
from beamcheck.kb.model.quantities import Count, Force, LineLoad, Moment, Percentage, Position, quantity


class WithUnit(float):
    """A length that was written with its unit, and so cannot have been meant in another."""


def _noting_unit(value: Any, validate: ValidatorFunctionWrapHandler) -> float:
    x: float = validate(value)
    has_unit = isinstance(value, WithUnit) or (isinstance(value, str) and value.strip()[-1] not in "0123456789.,")
    return WithUnit(x) if has_unit else x


LoadPosition = Annotated[Position, WrapValidator(_noting_unit)]
# A smaller number was meant in feet or in centimetres.
SlabWidth = Annotated[float, quantity("length", 400, 5e4), WrapValidator(_noting_unit)]
PanelSize = Annotated[float, quantity("length", 1000, 5e4)]
Months = Annotated[float, quantity("number", 0, 2400)]


class Load(Part):
    case: Annotated[str, choice("D", "L", "Lr", "S", "R", "W", "E", "U", sdl="D", dl="D", ll="L")]
    w: LineLoad | None = None
    w_end: LineLoad | None = None
    q: Annotated[float, quantity("area load", -500, 500)] | None = None
    tributary: SlabWidth | None = None
    panels: Annotated[list[PanelSize], Field(min_length=1, max_length=2)] | None = None
    P: Force | None = None
    M: Moment | None = None
    t: Annotated[float, quantity("line torque", -1e4, 1e4)] | None = None
    T: Moment | None = None
    x: LoadPosition | None = None
    start: Position | None = Field(None, alias="from")
    end: LoadPosition | None = Field(None, alias="to")
    span: Count | None = None
    M_left: Moment | None = None
    M_right: Moment | None = None

    @property
    def is_sway(self) -> bool:
        return self.M_left is not None or self.M_right is not None


class Deflection(Part):
    """What is left out is taken from the rule pack, and reported as assumed."""

    sustained_live: Percentage | None = None
    sustained_months: Months | None = None
    attached_after_months: Months | None = None
    nothing_attached: Flag = False
