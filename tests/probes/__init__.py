"""Beams that each hide one defect, worked out without the program, beside the nearest beam that is sound."""

from importlib import import_module
from pkgutil import iter_modules

_MODULES = [import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__)]
PROBES = [probe for module in _MODULES for probe in getattr(module, "PROBES", ())]
