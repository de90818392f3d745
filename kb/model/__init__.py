"""The beam model. Values are in the file's bare units, so a dump of a model is a valid beam file.

A field that is None was left out, and has no default.
"""

from beamcheck.kb.model.bars import BarGroup, Hooks, SideBars
from beamcheck.kb.model.beam import Beam, BeamFile, as_data, validate_beam
from beamcheck.kb.model.envelope import EnvelopeRow
from beamcheck.kb.model.loads import Load
from beamcheck.kb.model.section import Section
from beamcheck.kb.model.sizes import BarSize, parse_size
from beamcheck.kb.model.stirrups import StirrupZone
from beamcheck.kb.model.supports import Girder, Hangers, Support

__all__ = [
    "BarGroup",
    "BarSize",
    "Beam",
    "BeamFile",
    "EnvelopeRow",
    "Girder",
    "Hangers",
    "Hooks",
    "Load",
    "Section",
    "SideBars",
    "StirrupZone",
    "Support",
    "as_data",
    "parse_size",
    "validate_beam",
]
