"""What an office prefers when a beam is designed."""

from beamcheck.kb.model.base import Part
from beamcheck.kb.model.sizes import Size


class Preferred(Part):
    """Sizes for `beamcheck design` to choose from."""

    bars: list[Size] = []
    stirrups: list[Size] = []
