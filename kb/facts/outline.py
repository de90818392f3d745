"""Facts about the concrete's outline that need no force: its faces and covers, its bracing and its girders."""

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.layout import FACES, Group, Layout, Span, given
from beamcheck.kb.facts.places import Place, joined, of_bars, of_beam, of_cage, of_depth, of_section, of_support
from beamcheck.kb.model.section import SURFACES

_of_exposure = joined(of_beam("exposure"), of_section(*(f"exposure_{surface}" for surface in SURFACES)))
_of_covers = of_section("cover", *(f"cover_{surface}" for surface in SURFACES))


def _of_supports(subject: Subject) -> list[tuple[str | int, ...]]:
    return [("supports", seat.index, "kind") for seat in subject._place.layout.seats]


KINDS = {
    "beam": Kind(
        "",
        {
            "exposure_varies": Fact("bool", "Some face has an exposure of its own", _of_exposure),
            "rests_on_girder": Fact("bool", "Some support is a girder", _of_supports),
        },
    ),
    "span": Kind(
        "",
        {
            "cover_side": Fact("length", "Clear cover at the sides", of_section("cover", "cover_side"), symbol="cs"),
            "rib_gap": Fact("length", "Clear gap between the ribs of a joist", of_section("web_gap"), symbol="sw"),
            "flange_kind_given": Fact("bool", "The kind of flange is stated", of_section("flange")),
            "structural_fillers": Fact(
                "bool", "Permanent fillers as strong as the concrete lie between ribs", of_section("structural_fillers")
            ),
            "brace_spacing_given": Fact("bool", "The spacing of lateral braces is given", of_section("brace_spacing")),
            "brace_spacing": Fact("length", "Spacing of lateral braces", of_section("brace_spacing"), symbol="ℓb"),
        },
    ),
    "surface": Kind(
        "The top, the bottom or the sides of a span, over one bar group. Only where the faces' exposures differ",
        {
            "exposure": Fact("one of sheltered weather ground", "What this face is exposed to", _of_exposure),
            "db": Fact("length", "Diameter of the bars", of_bars("size")),
            "stirrup_db": Fact("length", "Diameter of the thickest stirrup; zero for none", of_cage),
            "bar_cover": Fact("length", "Clear cover to the bars", joined(of_depth, _of_covers), symbol="cc"),
            "stirrup_cover": Fact("length", "Clear cover to the stirrups", _of_covers, symbol="cs"),
        },
    ),
    "girder_joint": Kind(
        "Where a span meets the side of a girder whose depth is given",
        {
            "span": Fact("-> span", "The span"),
            "x": Fact("length", "The girder's face", of_support("x", "width")),
            "h_girder": Fact("length", "Depth of the girder", of_support("girder.h"), symbol="h1"),
            "drop": Fact("length", "How far the girder's top is above this beam's", of_support("girder.drop")),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    root = memory.root
    root.rests_on_girder = any(seat.support.kind == "girder" for seat in layout.seats)
    root.exposure_varies = any(
        _exposure(layout, span, surface) != layout.beam.exposure for span in layout.spans for surface in SURFACES
    )
    for span in layout.spans:
        section = span.section
        vars(span.subject).update(
            cover_side=span.covers["side"],
            rib_gap=given(section.web_gap, "section.web_gap"),
            flange_kind_given="flange" in section.model_fields_set,
            structural_fillers=section.structural_fillers,
            brace_spacing_given=section.brace_spacing is not None,
            brace_spacing=given(section.brace_spacing, "section.brace_spacing"),
        )
        if root.exposure_varies:
            _add_surfaces(memory, layout, span)
        if root.rests_on_girder:
            _add_girder_joints(memory, layout, span)


def _exposure(layout: Layout, span: Span, surface: str) -> str:
    return getattr(span.section, f"exposure_{surface}") or layout.beam.exposure


def _add_surfaces(memory: Memory, layout: Layout, span: Span) -> None:
    stirrup_db = layout.stirrup_db
    for surface in SURFACES:
        cover = span.covers[surface]
        groups = [g for face in FACES if surface in (face, "side") for g in span.groups[face]]
        within: list[Group | None] = [g for g in groups if g.start < span.end and g.end > span.start]
        for group in within or [None]:
            db, to_bars = group.db if group else 0.0, cover + stirrup_db
            if group and surface != "side":
                to_bars = span.section.h - group.depth(span) - db / 2
            facts = {
                "exposure": _exposure(layout, span, surface),
                "db": db,
                "stirrup_db": stirrup_db,
                "bar_cover": to_bars,
                # A depth that is given may push the stirrups out past the stated cover.
                "stirrup_cover": least(cover, to_bars - stirrup_db) if group and group.bar.depth else cover,
            }
            place = Place(layout, span, [group] if group else [])
            memory.add("surface", f"span:{span.index + 1}:{surface}", facts, place)


def _add_girder_joints(memory: Memory, layout: Layout, span: Span) -> None:
    for seat, x, inward in span.seats():
        girder = seat.support.girder
        if seat.support.kind == "girder" and girder and girder.h is not None:
            facts = {"span": span.subject, "x": x, "h_girder": girder.h, "drop": girder.drop}
            name = f"support:{seat.support.id}:{'right' if inward > 0 else 'left'}"
            memory.add("girder_joint", name, facts, Place(layout, span, seat=seat))


FUNCTIONS = {
    "off_multiple": Function(
        lambda value, step: abs(value - step * round(value / step)),
        ("stress", "stress"),
        "stress",
        "How far a strength lies from the nearest multiple of a step",
    ),
}
