"""Changes to a beam. Each returns a copy."""

from collections.abc import Callable
from typing import Any, TypeVar

from beamcheck.detailing.practice import PRACTICE
from beamcheck.kb.facts.layout import end_key
from beamcheck.kb.model import (
    BarGroup,
    BarSize,
    Beam,
    Girder,
    Hangers,
    Hooks,
    Section,
    SideBars,
    StirrupZone,
    parse_size,
)
from beamcheck.kb.model.base import Part
from beamcheck.kb.model.section import SURFACES

P = TypeVar("P", bound=Part)


def changed(part: P, **values: Any) -> P:
    return part.model_copy(update=values)


def with_item(beam: Beam, name: str, index: int, **values: Any) -> Beam:
    """Changes one entry of a list, such as one bar group."""
    items = list(getattr(beam, name))
    items[index] = changed(items[index], **values)
    return changed(beam, **{name: items})


def with_each_section(beam: Beam, change: Callable[[Section], Section]) -> Beam:
    given = beam.section
    return changed(beam, section=[change(section) for section in given] if isinstance(given, list) else change(given))


def with_sections(beam: Beam, key: str, more: float) -> Beam:
    """Adds to one dimension of every section. A depth that is given follows the face that it is measured from."""
    beam = with_each_section(beam, lambda section: changed(section, **{key: getattr(section, key) + more}))
    shift = {"h": more, "cover": -more}.get(key)
    if shift and any(bar.depth for bar in beam.bars or ()):
        beam = changed(
            beam, bars=[changed(bar, depth=bar.depth + shift) if bar.depth else bar for bar in beam.bars or ()]
        )
    return beam


def farthest(beam: Beam, direction: int) -> float:
    """How far a bar can run, and keep the cover that it has from the side."""
    section = beam.sections[-1 if direction > 0 else 0]
    cover = max(section.cover_at(surface) or 0.0 for surface in SURFACES)
    # A quarter more leaves room for the ties that close round the bar's end.
    return round(beam.extent[direction > 0] - direction * 1.25 * cover, 6)


def tip(bar: BarGroup | SideBars, direction: int) -> float:
    return bar.end if direction > 0 else bar.start


def with_tip(beam: Beam, index: int, direction: int, x: float) -> Beam:
    return with_item(beam, "bars", index, **{end_key(direction): round(x, 6)})


def hooked(bar: P, direction: int) -> P:
    hooks = getattr(bar, "hooks", None) or Hooks()
    return changed(bar, hooks=changed(hooks, **{end_key(direction): 90}))


def unhooked(bar: BarGroup, direction: int) -> BarGroup:
    hooks = bar.hooks and changed(bar.hooks, **{end_key(direction): None})
    return changed(bar, hooks=hooks if hooks and (hooks.start or hooks.end) else None)


def has_hook(bar: BarGroup | SideBars, direction: int) -> bool:
    return any(getattr(getattr(bar, key, None), end_key(direction), None) for key in ("hooks", "bends"))


def new_mark(beam: Beam, letter: str) -> str:
    used = {bar.mark for bar in (*(beam.bars or ()), *beam.side_bars)}
    return next(mark for n in range(1, len(used) + 2) if (mark := f"{letter}{n}") not in used)


def bar_group(mark: str, face: str, count: int, size: BarSize, start: float, end: float, layer: int = 1) -> BarGroup:
    more: dict[str, Any] = {"layer": layer} if layer > 1 else {}
    return BarGroup.model_construct(mark=mark, face=face, count=count, size=size, start=start, end=end, **more)


def stirrup_zone(start: float, end: float, size: BarSize, legs: int, spacing: float) -> StirrupZone:
    return StirrupZone.model_construct(
        start=start, end=end, size=size, legs=legs, spacing=spacing, shape="closed", hook=135
    )


def usual_stirrup(beam: Beam, units: str) -> BarSize:
    return max((zone.size for zone in beam.stirrups or ()), key=lambda size: size.db, default=None) or parse_size(
        PRACTICE[units].stirrups[0], units
    )


def with_zone(beam: Beam, zone: StirrupZone) -> Beam:
    """Puts a stirrup zone in place of whatever lay along it."""
    zones = [zone]
    for old in beam.stirrups or ():
        if old.start < zone.start - 0.01:
            zones.append(changed(old, end=min(old.end, zone.start)))
        if old.end > zone.end + 0.01:
            zones.append(changed(old, start=max(old.start, zone.end)))
    return changed(beam, stirrups=sorted(zones, key=lambda z: z.start))


def with_hangers(beam: Beam, index: int, size: BarSize, legs: int, count: int) -> Beam:
    girder = beam.supports[index].girder or Girder()
    hangers = Hangers.model_construct(size=size, legs=legs, count=count)
    return with_item(beam, "supports", index, girder=changed(girder, hangers=hangers))


def volume(beam: Beam) -> float:
    """Of the straight lengths of the main bars."""
    return sum(bar.count * bar.size.area * (bar.end - bar.start) for bar in beam.bars or ())
