"""The cross-section and the materials."""

from typing import Annotated

from beamcheck.kb.model.base import Flag, Part, choice
from beamcheck.kb.model.quantities import (
    Depth,
    Length,
    Width,
    YieldStrength,
    quantity,
)


class Section(Part):
    bw: Width
    h: Depth
    cover: Annotated[float, quantity("length", 5, 200, or_zero=True)] | None = None
    bf: Width | None = None
    hf: Annotated[float, quantity("length", 25, 5000)] | None = None
    flange: Annotated[str, choice("T", "L", "isolated")] = "T"
    web_gap: Length | None = None


class Concrete(Part):
    fc: Annotated[float, quantity("stress", 6, 200)] | None = None
    weight: Annotated[
        str,
        choice("normal", "all_lightweight", "fine_blend", "sand_lightweight", "coarse_blend", normalweight="normal"),
    ] = "normal"
    density: Annotated[float, quantity("density", 1000, 6000)] | None = None
    unit_weight: Annotated[float, quantity("unit weight", 10, 60)] | None = None
    aggregate: Annotated[float, quantity("length", 3, 100)] | None = None
    fct: Annotated[float, quantity("stress", 0.5, 15)] | None = None
    fcm: Annotated[float, quantity("stress", 6, 250)] | None = None
    steel_fibres: Flag = False


class Steel(Part):
    fy: YieldStrength | None = None
    fyt: YieldStrength | None = None
    coating: Annotated[str, choice("none", "epoxy", "galvanised", galvanized="galvanised", uncoated="none")] = "none"
    stirrup_kind: Annotated[str, choice("bar", "welded_wire")] = "bar"
