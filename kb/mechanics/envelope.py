"""The envelopes of factored force that a beam must carry, in N and mm or in lb and in."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from beamcheck.kb.mechanics.curve import Curve

# Inside units for each bare unit of the beam file.
FORCE = {"SI": 1e3, "US": 1e3}
LINE_LOAD = {"SI": 1.0, "US": 1e3 / 12}
MOMENT = {"SI": 1e6, "US": 12e3}


class LoadStep(NamedTuple):
    """A fall in shear at one place, or over a short length."""

    start: float
    end: float
    size: float
    # It pushes the beam up in every combination. None where the shear's sign is not known.
    upward: bool | None = None


class SignedShear(NamedTuple):
    """The shear of one combination of a force table: the slope of its sagging moment, so it falls under gravity."""

    name: str
    # None where neither the model nor the name tells.
    seismic: bool | None
    # A Max or Min of several combinations, whose fall along a span is that of none of them.
    enveloped: bool
    shear: Curve


@dataclass
class Demand:
    sagging: Curve
    hogging: Curve
    shear: Curve
    # Where the shear jumps, and the supports that some combination pulls up.
    jumps: list[float]
    lifted: set[int]
    torsion: Curve | None = None
    tension: Curve | None = None
    compression: Curve | None = None
    # From given rows only: the sizes of the horizontal shear V3, and of the moment M2 about the vertical axis.
    weak_shear: Curve | None = None
    weak_moment: Curve | None = None
    # From given rows only: every step in their shear, however small, and the faces that they were carried on to.
    falls: list[LoadStep] = field(default_factory=list)
    carried: list[float] = field(default_factory=list)
    # From a force table only: each combination's own shear. Worked out when it is first asked for.
    signed_shears: Callable[[], list[SignedShear]] = list
    # From analysis only: the supports that are pulled up at least half as hard as they are ever pushed down.
    mostly_lifted: set[int] = field(default_factory=set)
    # Lengths of beam that given rows do not describe. The curves bridge them.
    gaps: list[tuple[float, float]] = field(default_factory=list)
    # From analysis only: at each support, each case's least and greatest unfactored reaction.
    reactions: list[dict[str, tuple[float, float]]] | None = None
    # From analysis only: the factors of each combination, by case.
    combinations: list[dict[str, float]] = field(default_factory=list)
    # From given rows only: the demand with the moments that the shear implies between them, if these differ.
    implied: Callable[[], "Demand | None"] = lambda: None

    def moment(self, face: str) -> Curve:
        return self.sagging if face == "bottom" else self.hogging

    def lifts(self, support: int) -> bool:
        return support in self.lifted

    def shear_with_sagging(self, x: float, side: int) -> float:
        """The shear that acts with the greatest sagging moment; the envelope's where that is not known."""
        return self.shear.at(x, side) if self.reactions is None else abs(self.sagging.slope(x, side))
