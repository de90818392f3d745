"""Builds the opaque facts that rule examples give."""

from collections.abc import Callable
from typing import Any

from beamcheck.kb.mechanics.biaxial import Web
from beamcheck.kb.mechanics.section import Layers


def _layers(pairs: list[list[float]], _system: str) -> Layers:
    return tuple((float(depth), float(area)) for depth, area in pairs)


def _web(given: dict[str, Any], _system: str) -> Web:
    bars = tuple((float(across), float(depth), float(area)) for across, depth, area in given["bars"])
    return Web(float(given["bw"]), float(given["h"]), given["h"] / 2, bars)


EXAMPLE_OBJECTS: dict[str, Callable[[Any, str], Any]] = {"Layers": _layers, "Web": _web}
