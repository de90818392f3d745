"""Faults that any part of a beam can have: a name used twice, or a place outside the concrete."""

from collections.abc import Iterator, Sequence
from typing import Any

from beamcheck.kb.model.drawn import DrawnBeam
from beamcheck.kb.model.quantities import Refused

SLACK = 1e-6


def repeats(items: Sequence[Any], name: str, key: str, seen: set[str]) -> Iterator[Refused]:
    for i, item in enumerate(items):
        value = getattr(item, key)
        if value in seen:
            yield Refused(f"the {key} {value} is used twice in this beam", f"give each its own {key}", name, i, key)
        seen.add(value)


def outside(beam: DrawnBeam, what: str, path: tuple[str, int], **positions: float | None) -> Iterator[Refused]:
    low, high = beam.extent
    start, end = positions.get("start"), positions.get("end")
    if start is not None and end is not None and end - start <= 1e-3:
        yield Refused(f"{what} runs from {start:g} to {end:g}", "make from less than to", *path, "end")
    for key, x in positions.items():
        if x is not None and not low - SLACK <= x <= high + SLACK:
            cure = f"keep it between {low:g} and {high:g}, or give the beam an overhang with start or length"
            yield Refused(f"{what} lies outside the beam, at x = {x:g}", cure, *path, key)
