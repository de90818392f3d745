"""Factored forces from another analysis."""

from contextlib import suppress
from math import isfinite
from typing import Annotated, Any

from pydantic import PlainValidator

from beamcheck.kb.model.base import Flag, Name, Part
from beamcheck.kb.model.quantities import Force, Moment, Position, Refused

MOST_COMBINATIONS = 5000


def _plain_forces(values: Any) -> list[float]:
    """Checked as a whole, since a building has a million of them."""
    if isinstance(values, list | tuple) and len(values) <= MOST_COMBINATIONS:
        with suppress(TypeError, ValueError, OverflowError):
            forces = list(map(float, values))
            if isfinite(sum(forces)):
                return forces
    raise Refused("a list of plain numbers is needed here", "write one shear for each of the beam's combinations")


class Combination(Part):
    """A load combination whose signed shear the rows hold. `seismic` is left out where it is not known."""

    name: Name
    seismic: Flag | None = None
    # It is the Max or the Min of several combinations.
    enveloped: Flag = False


class EnvelopeRow(Part):
    x: Position
    Mu_max: Moment
    Mu_min: Moment
    Vu: Force
    Tu: Moment | None = None
    Nu: Force | None = None
    Nu_max: Force | None = None
    # The greatest sizes of the horizontal shear, and of the moment about the vertical axis.
    V3: Force | None = None
    M2: Moment | None = None
    combinations: dict[str, Name] | None = None
    # The slope of the sagging moment under each of the beam's combinations, in their order.
    shears: Annotated[list[float], PlainValidator(_plain_forces, json_schema_input_type=list[float])] | None = None
