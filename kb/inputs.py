"""Describes an entry of the beam file for a proof: its value, and where it was written or that it was assumed."""

from collections.abc import Callable, Sequence
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.engine.proofs.proof import InputNote
from beamcheck.kb.facts import defaults
from beamcheck.kb.model import Beam, as_data
from beamcheck.kb.model.base import Part
from beamcheck.kb.readers.entry import path_text

# Keys whose default is not in the model, since it depends on the unit system.
_BY_UNITS = {"aggregate": defaults.AGGREGATE, "unit_weight": defaults.UNIT_WEIGHT, "layer_gap": defaults.LAYER_GAP}


def describe_input(
    beam: Beam, units: str, path: tuple[Any, ...], locate: Callable[[Sequence[str | int]], Location | None]
) -> InputNote | None:
    value: Any = beam
    written = True
    for key in path:
        if isinstance(value, Part):
            written = written and key in value.model_fields_set
            value = getattr(value, key, None)
        elif value is not None:
            value = value[key]
    if value is None and path[-1] in _BY_UNITS:
        value = _BY_UNITS[path[-1]][units]
    if value is None or (value == [] and not written):
        return None
    return InputNote(_label(beam, path), _shown(value), locate(path) if written else None, not written)


def _label(beam: Beam, path: tuple[Any, ...]) -> str:
    """A bar or support goes by its name on the drawing."""
    text = path_text(path)
    if len(path) > 1 and path[0] in ("bars", "side_bars", "supports"):
        item = getattr(beam, path[0])[path[1]]
        return text.replace(f"[{path[1]}]", f"[{getattr(item, 'mark', None) or item.id}]", 1)
    return text


def _shown(value: Any) -> str:
    if isinstance(value, Part):
        value = as_data(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_shown(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_shown, value)) + "]" if len(value) <= 4 else f"{len(value)} entries"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.10g}" if isinstance(value, float) else str(value)
