"""Answers the findings on the bars round the perimeter: skin bars, and the longitudinal steel for torsion."""

from math import ceil, inf
from typing import Any

from beamcheck.detailing.cage import Cage
from beamcheck.detailing.practice import PRACTICE
from beamcheck.engine.language.values import bounds

_MOST_SIDE_BARS = 8


def one_more_side_bar(cage: Cage) -> None:
    cage.side_count = min(cage.side_count + 1, _MOST_SIDE_BARS)


def close_the_perimeter(cage: Cage, segment: Any, most: float) -> None:
    """Enough bars on every face that none is farther than this from the next."""
    across, up = (ceil(length / most - 1e-9) for length in (segment.core_width, segment.core_depth))
    sparse = [face for face in cage.faces.values() if face.through < min(across + 1, face.per_layer)]
    for face in sparse:
        face.add_through(min(across + 1, face.per_layer) - face.through)
    if cage.side_count < up - 1:
        cage.side_count = min(up - 1, _MOST_SIDE_BARS)
    elif not sparse:
        one_more_side_bar(cage)


def shortfall(segment: Any) -> float:
    needed = max(segment.Al_required if segment.twisted else 0.0, segment.Al_min)
    return float(bounds(needed - segment.Al_provided)[1])


def add_torsion_steel(cage: Cage, segment: Any) -> None:
    """Side bars first, no thicker than the main bars; then more main bars, on the face that bending leaves less of."""
    sizes, thickest = cage.side_sizes, max(face.size.db for face in cage.faces.values())
    # Thicker side bars are still better than another layer of main bars.
    thickest = inf if any(face.most >= face.per_layer for face in cage.faces.values()) else thickest
    depth = min(span.section.h for span in cage.layout.spans)
    room = min(max(int(2 * depth / PRACTICE[cage.layout.units].shortest_zone), 1), _MOST_SIDE_BARS)
    before, drawn = (cage.side_count, sizes[0]), 2 * cage.side_count * sizes[0].area
    area = drawn + shortfall(segment)
    # Side bars that are not anchored here would not be if they were thicker.
    if bounds(segment.cage.Al_sides)[0] >= drawn * (1 - 1e-9):
        while len(sizes) > 1 and sizes[1].db <= thickest and area > 2 * room * sizes[0].area:
            sizes.pop(0)
        cage.side_count = max(min(ceil(area / 2 / sizes[0].area - 1e-9), room), cage.side_count)
    if (cage.side_count, sizes[0]) != before:
        return
    left = {"top": bounds(segment.cage.Al_top)[0], "bottom": bounds(segment.cage.Al_bottom)[0]}
    wanted = max(min(left.values()), 0.0) + shortfall(segment) / 2
    for name, face in cage.faces.items():
        face.through += max(ceil((wanted - max(left[name], 0.0)) / face.size.area - 1e-9), 0)
