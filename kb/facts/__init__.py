"""The vocabulary that rules are written in, and the working memory that a beam starts with.

Each module here may hold KINDS and FUNCTIONS. It may add facts to another module's kind, and give them their values in
a function `add_given_facts(memory, layout)`.
"""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from pkgutil import iter_modules

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.language.vocabulary import Kind, Vocabulary
from beamcheck.kb.facts import defaults, members, zones
from beamcheck.kb.facts.layout import Layout
from beamcheck.kb.facts.samples import EXAMPLE_OBJECTS
from beamcheck.kb.facts.stirrups import stirrup_diameter
from beamcheck.kb.model import Beam

_NAMES = sorted((module.name for module in iter_modules(__path__)), key=lambda name: (name != "members", name))
_MODULES = [import_module(f"{__name__}.{name}") for name in _NAMES]
_GIVERS = [module.add_given_facts for module in _MODULES if hasattr(module, "add_given_facts")]


def _kinds() -> dict[str, Kind]:
    kinds: dict[str, Kind] = {}
    for name, kind in (item for module in _MODULES for item in getattr(module, "KINDS", {}).items()):
        earlier = kinds.get(name, kind)
        kinds[name] = replace(earlier if earlier.meaning else kind, facts=earlier.facts | kind.facts)
    return kinds


VOCABULARY = Vocabulary(
    root="beam",
    kinds=_kinds(),
    functions={name: function for module in _MODULES for name, function in getattr(module, "FUNCTIONS", {}).items()},
    example_objects=EXAMPLE_OBJECTS,
)


def working_memory(beam: Beam, units: str, settings: Mapping[str, float], implied: bool = False) -> Memory:
    """The facts that need no rule. `implied` takes the moments that given shears imply between rows."""
    layer_gap = defaults.LAYER_GAP[units] if beam.layer_gap is None else beam.layer_gap
    layout = Layout(beam, units, stirrup_diameter(beam, settings), layer_gap, settings)
    memory = Memory(units, "beam")
    members.add_members(memory, layout, implied)
    memory.root.stirrups = zones.add_zones(memory, layout)
    for add_given_facts in _GIVERS:
        add_given_facts(memory, layout)
    return memory
