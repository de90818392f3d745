"""Ties each given fact to the entries of the beam file that it comes from, for proofs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from beamcheck.engine.firing.memory import Subject
from beamcheck.kb.facts.layout import Group, Layout, Seat, Span
from beamcheck.kb.model.section import SURFACES

Path = tuple[str | int, ...]
Inputs = Callable[[Subject], Iterable[Path]]


class Place(NamedTuple):
    """The parts of the drawing that a subject stands on."""

    layout: Layout
    span: Span | None = None
    groups: Sequence[Group] = ()
    seat: Seat | None = None
    zone: int | None = None
    # Groups beside `groups` that the subject's facts also count, such as the rest of a layer.
    beside: Sequence[Group] = ()


def _split(key: str) -> Path:
    return tuple(key.split("."))


def of_beam(*keys: str) -> Inputs:
    return lambda _: [_split(key) for key in keys]


def section_paths(place: Place, *keys: str) -> list[Path]:
    spans = [place.span] if place.span else place.layout.spans
    return [(*span.section_path, key) for span in spans for key in keys]


def of_section(*keys: str) -> Inputs:
    return lambda subject: section_paths(subject._place, *keys)


def of_bars(*keys: str) -> Inputs:
    return lambda subject: [(g.listed_in, g.index, *_split(key)) for g in subject._place.groups for key in keys]


def of_bars_beside(*keys: str) -> Inputs:
    return lambda subject: [(g.listed_in, g.index, *_split(key)) for g in subject._place.beside for key in keys]


def of_support(*keys: str) -> Inputs:
    def paths(subject: Subject) -> Iterable[Path]:
        place: Place = subject._place
        seats = [place.seat] if place.seat else [seat for seat, _, _ in place.span.seats()] if place.span else []
        return [("supports", seat.index, *_split(key)) for seat in seats for key in keys]

    return paths


def of_zone(*keys: str) -> Inputs:
    def paths(subject: Subject) -> Iterable[Path]:
        zone = subject._place.zone
        return [("stirrups",)] if zone is None else [("stirrups", zone, key) for key in keys]

    return paths


def of_each(name: str) -> Inputs:
    """Every entry of a list of the beam, such as its loads."""
    return lambda subject: [(name, i) for i in range(len(getattr(subject._place.layout.beam, name) or ()))]


def joined(*inputs: Inputs) -> Inputs:
    return lambda subject: [path for paths in inputs for path in paths(subject)]


def cage_paths(place: Place) -> Iterator[Path]:
    """What sets the inside of the stirrups."""
    for span in [place.span] if place.span else place.layout.spans:
        yield from ((*span.section_path, key) for key in sorted({span.section.cover_key(s) for s in SURFACES}))
    zones = place.layout.beam.stirrups
    yield ("stirrups", max(range(len(zones)), key=lambda i: zones[i].size.db), "size") if zones else ("stirrups",)


def depth_paths(place: Place) -> Iterator[Path]:
    """What sets the depth of the place's bars."""
    for group in place.groups:
        keys = ("depth",) if group.bar.depth is not None else ("size", "layer") if group.bar.layer > 1 else ("size",)
        yield from ((group.listed_in, group.index, key) for key in keys)
        if group.bar.depth is None and group.bar.layer > 1:
            yield ("layer_gap",)
    if not place.groups or any(group.bar.depth is None for group in place.groups):
        yield from section_paths(place, "h")
        yield from cage_paths(place)


def of_cage(subject: Subject) -> Iterator[Path]:
    return cage_paths(subject._place)


def of_depth(subject: Subject) -> Iterator[Path]:
    return depth_paths(subject._place)


of_area = of_bars("count", "size")
of_extent = of_bars("start", "end")
of_position = of_support("x", "width")
