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
_of_cover = of_support("side_cover", "breadth")
_of_exposure = joined(of_beam("exposure"), of_section("exposure_top", "exposure_bottom", "exposure_side"))

KINDS = {
    "beam": Kind(
        "",
        {
            "has_side_cover": Fact("bool", "Some support gives the side cover of its hooks", of_each("supports")),
            "drawn_past_its_tip": Fact(
                "bool", "Its `start` or `end` lies inside an end support, and bars run past it", of_each("bars")
            ),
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
            "cover_gained": Fact("length", "How far that exceeds the cover of bars that run straight in", _of_cover),
            "width_to_spare": Fact("length", "The support's breadth, less that cover twice and the bars", _of_cover),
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
    memory.root.has_side_cover = any(support.side_cover is not None for support in beam.supports)
    memory.root.drawn_past_its_tip = any(g.start < start - HAIR or g.end > end + HAIR for g in layout.groups)


def surroundings(layout: Layout, group: Group, span: Span, seat: Seat | None) -> dict[str, Any]:
    section, exposure, support = span.section, layout.beam.exposure, seat.support if seat and seat.monolithic else None
    crossed = [s.section for s in layout.spans if s.start < group.end and s.end > group.start]
    return {
        "exposure": max(exposure, section.exposure_side or exposure, key=_EXPOSURES.index),
        "tail_exposure": getattr(section, f"exposure_{OPPOSITE[group.face]}") or exposure,
        "support_cover": seat.support.side_cover if seat and seat.support.side_cover is not None else inf,
        **_stated_cover(layout, group, span, seat),
        "in_narrow_support": support is not None and (support.breadth or inf) < section.bw - HAIR,
        "in_broad_support": support is not None and support.side_cover is None and (support.breadth or 0) > section.bw,
        "at_roof_corner": group.face == "top" and seat is not None and _is_roof_corner(seat),
        "depth_beneath": _depth_beneath(group, span, seat),
        "covers_differ": len({(each.cover_at(group.face), each.cover_at("side")) for each in crossed}) > 1,
    }


def _stated_cover(layout: Layout, group: Group, span: Span, seat: Seat | None) -> dict[str, float]:
    if seat is None or seat.support.side_cover is None:
        return {"cover_gained": 0.0, "width_to_spare": inf}
    cover, bw = seat.support.side_cover, span.section.bw
    breadth = (seat.support.breadth or inf) if seat.monolithic else bw
    straight = bounds(span.covers["side"] + layout.stirrup_db)[1] + max(breadth - bw, 0.0) / 2
    return {
        "cover_gained": max(cover - straight, 0.0),
        "width_to_spare": breadth - 2 * cover - group.bar.count * group.db,
    }


def _is_roof_corner(seat: Seat) -> bool:
    return not seat.spans_both_sides and bool(seat.support.storeys) and "above" not in seat.support.storeys


def _depth_beneath(group: Group, span: Span, seat: Seat | None) -> float:
    girder = seat.support.girder if seat else None
    soffit = girder.h - girder.drop if girder and girder.h else span.section.h if group.off_level(span) else 0.0
    return max(soffit - bounds(group.depth(span))[0] - group.db / 2, 0.0) if soffit and group.face == "bottom" else 0.0
