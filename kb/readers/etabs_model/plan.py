"""Geometry in plan. A place or a direction is a complex number, X + Yi, in mm."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from math import floor, inf
from typing import Generic, TypeVar

T = TypeVar("T")
# Places this near are one place.
NEAR = 5.0
_CELL, _MOST_CELLS = 4000.0, 400


def local(place: complex, origin: complex, direction: complex) -> complex:
    """The distance along a direction, and to its left."""
    return (place - origin) * direction.conjugate()


def chord(origin: complex, direction: complex, half: complex) -> tuple[float, float] | None:
    """Where a line enters and leaves a rectangle, in the rectangle's own axes; `half` is its corner."""
    low, high = -inf, inf
    for start, step, limit in ((origin.real, direction.real, half.real), (origin.imag, direction.imag, half.imag)):
        if abs(step) > 1e-3:
            ends = sorted(((-limit - start) / step, (limit - start) / step))
            low, high = max(low, ends[0]), min(high, ends[1])
        elif abs(start) > limit + NEAR:
            return None
    return (low, max(low, high)) if low <= high + NEAR else None


def inside(place: complex, corners: Sequence[complex]) -> bool:
    crossings = sum(
        place.real < a.real + (place.imag - a.imag) * (b.real - a.real) / (b.imag - a.imag)
        for a, b in zip(corners, (*corners[1:], corners[0]), strict=True)
        if (a.imag > place.imag) != (b.imag > place.imag)
    )
    return crossings % 2 == 1


class Index(Generic[T]):
    """Finds what lies near a place without looking at the whole floor."""

    def __init__(self) -> None:
        self.items: list[T] = []
        self._cells: dict[tuple[int, int], list[int]] = defaultdict(list)
        self._large: list[int] = []

    def add(self, item: T, places: Sequence[complex], margin: float = NEAR) -> None:
        cells = _cells(places, margin)
        for bucket in [self._large] if cells is None else (self._cells[cell] for cell in cells):
            bucket.append(len(self.items))
        self.items.append(item)

    def near(self, *places: complex) -> list[T]:
        cells = _cells(places, NEAR)
        if cells is None:
            return self.items
        return [
            self.items[i] for i in sorted({i for cell in cells for i in self._cells.get(cell, ())} | {*self._large})
        ]


def _cells(places: Sequence[complex], margin: float) -> Iterable[tuple[int, int]] | None:
    xs, ys = (
        range(floor((min(values) - margin) / _CELL), floor((max(values) + margin) / _CELL) + 1)
        for values in ([place.real for place in places], [place.imag for place in places])
    )
    return product(xs, ys) if len(xs) * len(ys) <= _MOST_CELLS else None
