"""Describes an entry of the beam file for a proof: its value, and where it was written or that it was assumed."""

from collections.abc import Callable, Sequence
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.engine.language.amounts import number, position
from beamcheck.engine.proofs.proof import InputNote
from beamcheck.kb.facts import defaults
from beamcheck.kb.model import Beam, as_data
from beamcheck.kb.model.base import Part
from beamcheck.kb.model.loads import Load
from beamcheck.kb.readers.entry import path_text

# Keys whose default is not in the model, since it depends on the unit system.
_BY_UNITS = {"aggregate": defaults.AGGREGATE, "unit_weight": defaults.UNIT_WEIGHT, "layer_gap": defaults.LAYER_GAP}
_LOAD_UNITS = {
    "SI": {"w": "kN/m", "q": "kN/m²", "P": "kN", "M": "kN·m", "t": "kN·m/m"},
    "US": {"w": "kip/ft", "q": "psf", "P": "kip", "M": "kip·ft", "t": "kip·ft/ft"},
}
_LOAD_WORDS = {"P": "", "M": "moment ", "t": "torque ", "T": "torque ", "M_left": "left ", "M_right": "right "}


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


def is_written(beam: Beam, path: tuple[Any, ...]) -> bool:
    """Whether the user gave this entry, which otherwise has its default."""
    value: Any = beam
    for key in path:
        if isinstance(value, Part):
            if key not in value.model_fields_set:
                return False
            value = getattr(value, key)
        elif value is not None:
            value = value[key]
    return True


def load_in_words(load: Load, units: str) -> str:
    """Such as "D 24 kN/m" or "L 70 kN at 3200 mm"."""
    return f"{load.case} {size_of_load(load, units)} {reach_of_load(load, units)}".strip()


def size_of_load(load: Load, units: str) -> str:
    unit, sizes = _LOAD_UNITS[units], []
    if load.w is not None:
        sizes.append(" to ".join(number(w, 5) for w in (load.w, load.w_end) if w is not None) + f" {unit['w']}")
    if load.q is not None:
        widths = " and ".join(position(width, units) for width in load.panels or [load.tributary or 0.0])
        sizes.append(f"{number(load.q, 5)} {unit['q']} {'on panels of' if load.panels else 'over'} {widths}")
    for key, words in _LOAD_WORDS.items():
        value = getattr(load, key)
        sizes += [] if value is None else [f"{words}{number(value, 5)} {unit.get(key, unit['M'])}"]
    return ", ".join(sizes)


def reach_of_load(load: Load, units: str) -> str:
    """Empty for a load along the whole beam."""
    places = (("at", load.x), ("from", load.start), ("to", load.end))
    words = [f"{word} {position(x, units)}" for word, x in places if x is not None]
    return " ".join([*words, *([f"on span {load.span}"] if load.span else [])])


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
