"""What an office prefers when a beam is designed."""

from typing import Annotated

from beamcheck.kb.model.base import Part
from beamcheck.kb.model.quantities import quantity
from beamcheck.kb.model.sizes import Size


class Preferred(Part):
    """Sizes for `beamcheck design` to choose from."""

    bars: list[Size] = []
    stirrups: list[Size] = []
    stock_length: Annotated[float, quantity("length", 3000, 1e5)] | None = None
