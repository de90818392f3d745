"""The supports, and the steel that lies in them."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from beamcheck.kb.model.base import Flag, Name, Part, choice
from beamcheck.kb.model.quantities import (
    Count,
    CountOrZero,
    Depth,
    Length,
    Percentage,
    Position,
    Refused,
    Spacing,
    Width,
    YieldStrength,
    quantity,
)
from beamcheck.kb.model.sizes import Size, parse_size


class Hangers(Part):
    """`count: 0` means none, and needs no other key. The defaults serve only then."""

    size: Size = parse_size("D10", "SI")
    legs: Count = 1
    count: CountOrZero

    @model_validator(mode="after")
    def _described(self) -> Self:
        for key in type(self).model_fields if self.count else ():
            if key not in self.model_fields_set:
                raise Refused(f"the key {key} is missing", "add it, or write count: 0 for none")
        return self


class GirderHangers(Hangers):
    """Hanger stirrups drawn on a girder, round the beams that meet it at x."""

    x: Position


class Ties(Hangers):
    spacing: Spacing = 1000.0


class Girder(Part):
    h: Depth | None = None
    drop: Annotated[float, quantity("length", -5000, 1e4)] = 0.0
    hangers: Hangers | None = None
    fyt: YieldStrength | None = None
    beam: Name | None = None
    at: Position | None = None
    face: Annotated[str, choice("left", "right")] | None = None


class Storey(Part):
    """The column or wall above or below a support. Left out, its size is the support's, and its fc the beam's."""

    height: Annotated[float, quantity("length", 300, 5e4, or_zero=True)]
    width: Width | None = None
    breadth: Width | None = None
    diameter: Width | None = None
    fc: Annotated[float, quantity("stress", 6, 200)] | None = None
    far_end: Annotated[str, choice("fixed", "pinned")] = "fixed"


# A smaller number was meant in feet or in centimetres. A stub that short is written with the key `height`.
_full_storey = quantity("length", 600, 5e4, or_zero=True).func


def _height_alone(value: Any) -> Any:
    return value if isinstance(value, dict | Storey) else {"height": _full_storey(value)}


StoreyOrHeight = Annotated[Storey, BeforeValidator(_height_alone, json_schema_input_type=Storey | float | str)]


class Support(Part):
    id: Name
    x: Position
    width: Annotated[float, quantity("length", 20, 2e4, or_zero=True)]
    kind: Annotated[str, choice("simple", "girder", "column", "wall", "fixed")]
    stiffness: Annotated[float, quantity("stiffness", 0, 1e18)] | None = None
    above: StoreyOrHeight | None = None
    below: StoreyOrHeight | None = None
    held_down: Flag = False
    redistribution: Percentage | None = None
    girder: Girder | None = None
    breadth: Width | None = None
    side_cover: Length | None = None
    ties: Ties | None = None
    bars_in_core: Flag | None = None

    @property
    def built_in(self) -> bool:
        """A column, a wall or a fixed support: cast with the beam, and bearing on its soffit."""
        return self.kind in ("column", "wall", "fixed")

    @property
    def storeys(self) -> dict[str, Storey]:
        """What stands above and below. A height of zero means nothing."""
        return {
            key: storey for key, storey in (("above", self.above), ("below", self.below)) if storey and storey.height
        }
