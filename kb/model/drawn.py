"""The keys of a beam, before its parts are checked against one another."""

from typing import Annotated

from pydantic import Discriminator, Field, Tag

from beamcheck.kb import limits
from beamcheck.kb.model.bars import BarGroup, Lap, SideBars
from beamcheck.kb.model.base import Flag, Name, Part, choice
from beamcheck.kb.model.envelope import MOST_COMBINATIONS, Combination, EnvelopeRow
from beamcheck.kb.model.loads import Deflection, Load
from beamcheck.kb.model.preferred import Preferred
from beamcheck.kb.model.quantities import Length, LineLoad, Percentage, Position, quantity
from beamcheck.kb.model.section import Concrete, Section, Steel
from beamcheck.kb.model.stirrups import StirrupZone
from beamcheck.kb.model.supports import GirderHangers, Support

# Tags that pydantic puts in an error's path, and that no file has.
SECTION_TAGS = ("<one>", "<each span>")
Sections = Annotated[
    Annotated[Section, Tag("<one>")] | Annotated[list[Section], Field(max_length=limits.SPANS + 2), Tag("<each span>")],
    Discriminator(lambda value: SECTION_TAGS[isinstance(value, list)]),
]


class DrawnBeam(Part):
    id: Name
    story: Name | None = None
    labels: Annotated[list[Name], Field(max_length=limits.SPANS + 2)] | None = None
    # None where a span's direction is not stated.
    reversed: Annotated[list[Flag | None], Field(max_length=limits.SPANS + 2)] | None = None
    section: Sections
    concrete: Concrete = Field(default_factory=Concrete)
    steel: Steel = Field(default_factory=Steel)
    start: Position | None = None
    length: Position | None = None
    end: Position | None = None
    supports: list[Support] = Field(min_length=1, max_length=limits.SPANS + 1)
    frame: Annotated[str, choice("none", "ordinary", "intermediate", "special")] = "none"
    precast: Flag = False
    lateral_system: Flag = False
    perimeter: Flag = False
    joist: Flag = False
    profile: Annotated[str, choice("prismatic", "tapered", "stepped", "sloped")] = "prismatic"
    loaded_on: Annotated[str, choice("top", "side", "bottom")] = "top"
    exposure: Annotated[str, choice("sheltered", "weather", "ground")] = "sheltered"
    fragile_partitions: Flag = False
    excess_steel_credit: Flag = False
    detailed_shear: Flag = False
    reduced_live_load: Flag = False
    torsion: Annotated[str, choice("equilibrium", "compatibility")] = "equilibrium"
    layer_gap: Length | None = None
    seismic_category: Annotated[str, choice(*"ABCDEF")] | None = None
    sds: Annotated[float, quantity("number", 0, 5)] | None = None
    drift_checked: Flag = False
    gravity_load: LineLoad | None = None
    yield_sections: list[Position] = Field(default_factory=list, max_length=limits.LOADS)
    analysis: Annotated[str, choice("elastic", "coefficients")] = "elastic"
    redistribution: Percentage | None = None
    deflection: Deflection | None = None
    framing_beams: list[Position] = Field(default_factory=list, max_length=limits.LOADS)
    self_weight: Flag = True
    loads: Annotated[list[Load], Field(max_length=limits.LOADS)] | None = None
    combinations: Annotated[list[Combination], Field(max_length=MOST_COMBINATIONS)] | None = None
    envelope: Annotated[list[EnvelopeRow], Field(min_length=2, max_length=limits.ENVELOPE_ROWS)] | None = None
    unchecked: list[str] = Field(default_factory=list, max_length=limits.LOADS)
    bars: Annotated[list[BarGroup], Field(max_length=limits.BAR_GROUPS)] | None = None
    side_bars: list[SideBars] = Field(default_factory=list, max_length=limits.BAR_GROUPS)
    laps: list[Lap] = Field(default_factory=list, max_length=limits.BAR_GROUPS)
    stirrups: Annotated[list[StirrupZone], Field(max_length=limits.STIRRUP_ZONES)] | None = None
    hangers: list[GirderHangers] = Field(default_factory=list, max_length=limits.LOADS)
    preferred: Preferred | None = None

    @property
    def left_tip(self) -> float | None:
        """The x of a free end that overhangs the first support."""
        first = self.supports[0]
        return self.start if self.start is not None and self.start < first.x - first.width / 2 - 1e-6 else None

    @property
    def right_tip(self) -> float | None:
        last = self.supports[-1]
        return self.end if self.end is not None and self.end > last.x + last.width / 2 + 1e-6 else None

    @property
    def extent(self) -> tuple[float, float]:
        """Where the concrete starts and ends."""
        first, last, left, right = self.supports[0], self.supports[-1], self.left_tip, self.right_tip
        return first.x - first.width / 2 if left is None else left, last.x + last.width / 2 if right is None else right

    @property
    def doubts(self) -> list[str]:
        """Why the forces may be incomplete."""
        rows = self.envelope or ()
        given = {key: [getattr(row, key) for row in rows] for key in ("Tu", "Nu", "V3", "M2")}
        partial = [key for key, values in given.items() if any(values) and None in values]
        return [*self.unchecked, *(f"{key} is missing from some rows; write 0 where there is none." for key in partial)]

    @property
    def span_count(self) -> int:
        return len(self.supports) - 1 + (self.left_tip is not None) + (self.right_tip is not None)

    @property
    def sections(self) -> list[Section]:
        """One for each span, overhangs included. A list that leaves out the overhangs lends them its end sections."""
        if not isinstance(self.section, list):
            return [self.section] * self.span_count
        if len(self.section) == self.span_count:
            return self.section
        before, after = self.left_tip is not None, self.right_tip is not None
        return self.section[:before] + self.section + self.section[-1:] * after
