"""A beam's drawing: elevation, sections, and diagrams of force. A long beam is split at its supports into sheets."""

from collections.abc import Sequence
from typing import NamedTuple

from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.layout import FACES, Layout
from beamcheck.reports.bar_runs import draw_bars
from beamcheck.reports.canvas import LEFT, RIGHT, WIDTH, Canvas, Flag, Point, along_text
from beamcheck.reports.cross_sections import SECTION_WIDTH, draw_sections, key_sections
from beamcheck.reports.diagrams import Diagrams
from beamcheck.reports.elevation import draw_elevation

# In pixels: a beam drawn shallower hides its bars, and one drawn deeper crowds out the diagrams.
_SHALLOWEST, _DEEPEST = 22, 110
_ROOM = WIDTH - LEFT - RIGHT


class Sheet(NamedTuple):
    """Separate pictures, so that a page may break between them."""

    elevation: str
    diagrams: list[str]
    sections: list[str]

    @property
    def panels(self) -> list[str]:
        return [self.elevation, *self.diagrams]


def sheets(audit: BeamAudit, flags: Sequence[Flag]) -> list[Sheet]:
    layout: Layout = audit.run.memory.root._place.layout
    forces, h = audit.forces, max(span.section.h for span in layout.spans)
    reaches = _reaches(layout, _ROOM * h / _SHALLOWEST)
    scale = min(_ROOM / max(end - start for start, end in reaches), _DEEPEST / h)
    diagrams = Diagrams(audit, forces, flags) if forces else None
    drawn, sections = [], 0
    for start, end in reaches:
        name = f"Beam {audit.beam.id} from {along_text(start, audit.units)} to {along_text(end, audit.units)}"
        elevation = Canvas(start, end, scale)
        cuts = key_sections(elevation, layout, forces, sections)
        sections += len(cuts)
        draw_elevation(elevation, layout, flags, cuts)
        views = [view.svg(f"{name}: section", False, SECTION_WIDTH) for view in draw_sections(layout, forces, cuts)]
        panels = []
        for what, draw in diagrams.panels if diagrams else ():
            draw(canvas := Canvas(start, end, scale))
            panels.append(canvas.svg(f"{name}: {what}"))
        if not diagrams and layout.groups:
            (canvas := Canvas(start, end, scale)).title("Bars drawn out. With no forces, there are no diagrams")
            for face in FACES[::-1]:
                draw_bars(canvas, layout, face, {})
            panels.append(canvas.svg(f"{name}: bars"))
        drawn.append(Sheet(elevation.svg(f"{name}: elevation"), panels, views))
    return drawn


def _reaches(layout: Layout, longest: float) -> list[Point]:
    """Neighbouring sheets both show the support between them."""
    start, end = layout.beam.extent
    tips = [x for group in layout.groups for x in (group.start, group.end)]
    start, end = min([start, *tips]), max([end, *tips])
    inner = layout.seats[1:-1]
    reaches = []
    for seat, following in zip(inner, [*(seat.right for seat in inner[1:]), end], strict=False):
        if following - start > longest:
            reaches.append((start, seat.right))
            start = seat.left
    return [*reaches, (start, end)]
