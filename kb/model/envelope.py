"""Factored forces from another analysis."""

from beamcheck.kb.model.base import Name, Part
from beamcheck.kb.model.quantities import (
    Force,
    Moment,
    Position,
)


class EnvelopeRow(Part):
    x: Position
    Mu_max: Moment
    Mu_min: Moment
    Vu: Force
    Tu: Moment | None = None
    Nu: Force | None = None
    Nu_max: Force | None = None
    combinations: dict[str, Name] | None = None
