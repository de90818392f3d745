"""The cross-section and the materials."""

from typing import Annotated, Self

from pydantic import model_validator

from beamcheck.kb.model.base import Flag, Part, choice
from beamcheck.kb.model.quantities import (
    Depth,
    Length,
    Refused,
    Width,
    YieldStrength,
    quantity,
)

Cover = Annotated[float, quantity("length", 5, 200, or_zero=True)]
Exposure = Annotated[str, choice("sheltered", "weather", "ground")]
SURFACES = ("top", "bottom", "side")


class Section(Part):
    bw: Width
    h: Depth
    cover: Cover | None = None
    cover_top: Cover | None = None
    cover_bottom: Cover | None = None
    cover_side: Cover | None = None
    exposure_top: Exposure | None = None
    exposure_bottom: Exposure | None = None
    exposure_side: Exposure | None = None
    bf: Width | None = None
    hf: Annotated[float, quantity("length", 25, 5000)] | None = None
    flange: Annotated[str, choice("T", "L", "isolated")] = "T"
    web_gap: Length | None = None
    # The greatest distance between lateral supports; zero where a slab or deck braces the whole span.
    brace_spacing: Annotated[float, quantity("length", 100, 1e5, or_zero=True)] | None = None
    structural_fillers: Flag = False

    def cover_key(self, surface: str) -> str:
        """The key that gives the cover at the top, the bottom or the side."""
        return "cover" if getattr(self, f"cover_{surface}") is None else f"cover_{surface}"

    def cover_at(self, surface: str) -> float | None:
        cover: float | None = getattr(self, self.cover_key(surface))
        return cover

    @model_validator(mode="after")
    def _room_for_steel(self) -> Self:
        top, bottom, side = (self.cover_at(surface) or 0.0 for surface in SURFACES)
        for key, spent, size in (
            ("cover_top", top + bottom, self.h),
            ("cover_bottom", top + bottom, self.h),
            ("cover_side", 2 * side, self.bw),
        ):
            if getattr(self, key) is not None and spent >= size:
                raise Refused("the cover leaves no room for steel", f"check {key}, bw and h", key)
        return self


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
