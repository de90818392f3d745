"""A beam, and a file of beams."""

from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from beamcheck.kb import limits
from beamcheck.kb.model.base import Name, Part, Refusals, choice, spelling
from beamcheck.kb.model.consistency import faults, right_end
from beamcheck.kb.model.drawn import DrawnBeam
from beamcheck.kb.model.quantities import UNITS
from beamcheck.kb.model.title import TitleBlock

FORMAT = 1


class Beam(DrawnBeam):
    @model_validator(mode="after")
    def _consistent(self) -> Self:
        # Settled once, so that changing the bars of a copy cannot move the tip.
        self.__dict__["end"] = right_end(self, UNITS.get())
        refusals = faults(self, UNITS.get())
        if refusals:
            raise Refusals(refusals)
        return self


class Header(Part):
    format: Annotated[int, choice(FORMAT)]
    code: Name | None = None
    units: Annotated[str, choice("SI", "US")]
    project: TitleBlock | None = None


class BeamFile(Header):
    beams: list[Beam] = Field(min_length=1, max_length=limits.BEAMS)

    @model_validator(mode="wrap")
    @classmethod
    def _in_its_units(cls, data: Any, validate: Callable[[Any], Self]) -> Self:
        us = isinstance(data, dict) and spelling(data.get("units")) == "us"
        token = UNITS.set("US" if us or getattr(data, "units", None) == "US" else "SI")
        try:
            return validate(data)
        finally:
            UNITS.reset(token)


def validate_beam(data: Any, units: str) -> Beam:
    token = UNITS.set(units)
    try:
        return Beam.model_validate(data)
    finally:
        UNITS.reset(token)


def as_data(part: Part, keys: set[str] | None = None) -> dict[str, Any]:
    """What was given, or these keys of it, as it would stand in a beam file."""
    return part.model_dump(
        mode="json", include=keys, by_alias=True, exclude_unset=True, exclude_none=True, warnings=False
    )
