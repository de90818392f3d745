"""What surrounds the end of a bar, where that is not the web of its own span."""

from math import inf
from typing import Any

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.language.values import bounds
from beamcheck.engine.language.vocabulary import Fact, Kind
from beamcheck.kb.facts.layout import HAIR, OPPOSITE, Group, Layout, Seat, Span
from beamcheck.kb.facts.places import joined, of_beam, of_depth, of_each, of_section, of_support

_EXPOSURES = ("sheltered", "weather", "ground")
_EXPOSURE = f"one of {' '.join(_EXPOSURES)}"
_of_exposure = joined(of_beam("exposure"), of_section("exposure_top", "exposure_bottom", "exposure_side"))

KINDS = {
    "beam": Kind(
        "",
        {
            "drawn_past_its_tip": Fact(
                "bool", "Its `start` or `end` lies inside an end support, and bars run past it", of_each("bars")
            )
        },
    ),
    "termination": Kind(
        "",
        {
            "exposure": Fact(_EXPOSURE, "The severer of the beam's exposure and that of its sides", _of_exposure),
            "tail_exposure": Fact(_EXPOSURE, "The exposure of the face that a hook points to", _of_exposure),
            "support_cover": Fact(
                "length", "The side cover that its support gives; inf for none", of_support("side_cover"), symbol="cc"
            ),
            "in_narrow_support": Fact("bool", "It lies in a support narrower than the web", of_support("breadth")),
            "in_broad_support": Fact(
                "bool", "It takes its side cover from a support broader than the web", of_support("breadth")
            ),
            "at_roof_corner": Fact("bool", "It is a top bar in an end joint with no storey above", of_support("above")),
            "depth_beneath": Fact(
                "length", "For a bottom bar that ends in a girder or a deeper span, the concrete under it", of_depth
            ),
            "covers_differ": Fact("bool", "The bars cross spans with different covers", of_section("cover")),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    beam = layout.beam
    start, end = -inf if beam.start is None else beam.start, inf if beam.end is None else beam.end
    memory.root.drawn_past_its_tip = any(g.start < start - HAIR or g.end > end + HAIR for g in layout.groups)


def surroundings(layout: Layout, group: Group, span: Span, seat: Seat | None) -> dict[str, Any]:
    section, exposure, support = span.section, layout.beam.exposure, seat.support if seat and seat.monolithic else None
    crossed = [s.section for s in layout.spans if s.start < group.end and s.end > group.start]
    return {
        "exposure": max(exposure, section.exposure_side or exposure, key=_EXPOSURES.index),
        "tail_exposure": getattr(section, f"exposure_{OPPOSITE[group.face]}") or exposure,
        "support_cover": seat.support.side_cover if seat and seat.support.side_cover is not None else inf,
        "in_narrow_support": support is not None and (support.breadth or inf) < section.bw - HAIR,
        "in_broad_support": support is not None and support.side_cover is None and (support.breadth or 0) > section.bw,
        "at_roof_corner": group.face == "top" and seat is not None and _is_roof_corner(seat),
        "depth_beneath": _depth_beneath(group, span, seat),
        "covers_differ": len({(each.cover_at(group.face), each.cover_at("side")) for each in crossed}) > 1,
    }


def _is_roof_corner(seat: Seat) -> bool:
    return not seat.spans_both_sides and bool(seat.support.storeys) and "above" not in seat.support.storeys


def _depth_beneath(group: Group, span: Span, seat: Seat | None) -> float:
    girder = seat.support.girder if seat else None
    soffit = girder.h - girder.drop if girder and girder.h else span.section.h if group.off_level(span) else 0.0
    return max(soffit - bounds(group.depth(span))[0] - group.db / 2, 0.0) if soffit and group.face == "bottom" else 0.0
