"""The main bars that enter a column, a wall or a fixed support."""

from collections.abc import Sequence
from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.anchorages import add_anchorage
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Number, Seat, Span
from beamcheck.kb.facts.places import Place, joined, of_bars, of_extent, of_position, of_section, of_support

KINDS = {
    "joint_bar": Kind(
        "A main bar that crosses a support's face, followed into the support",
        {
            "span": Fact("-> span", "The span that it comes from"),
            "group": Fact("-> bar_group", "The bars, or the last piece that couplers join to them"),
            "bar": Fact("-> anchorage", "The bar from that face onward"),
            "x": Fact("length", "Where it ends; or the face, if it runs right through", of_extent),
            "db": Fact("length", "Diameter", of_bars("size")),
            "c1": Fact("length", "The support's width along the beam", of_support("width")),
            "in_column": Fact("bool", "The support is a column", of_support("kind")),
            "ends_inside": Fact("bool", "It ends between the support's faces", joined(of_extent, of_position)),
            "in_core": Fact(
                "bool",
                "It lies inside the support's bar cage; unknown if that is not said and the cage is too narrow",
                joined(of_support("bars_in_core", "breadth", "side_cover"), of_section("bw")),
            ),
            "under_roof": Fact(
                "bool", "It is a top bar, and the support's storeys show none above", of_support("above", "below")
            ),
            "ties_given": Fact("bool", "The support's ties are given", of_support("ties")),
            "tie_spacing": Fact("length", "Spacing of those ties; inf for none", of_support("ties"), symbol="s"),
        },
    )
}


def bars_into(memory: Memory, steel: Steel, ends: Sequence[Subject]) -> list[Subject]:
    found = []
    for end in ends:
        span, seat, outward = end._place.span, end._place.seat, -int(end.inward)
        crossing = (g for face in FACES for g in span.groups[face] if _crosses(g, end.x, outward))
        found += [_add_joint_bar(memory, steel, group, span, seat, outward) for group in crossing]
    return found


def _crosses(group: Group, x: float, outward: int) -> bool:
    """Itself, or through a coupler that stands right at x."""
    tip = group.far(outward) if abs(group.tip(outward) - x) <= HAIR else group.tip(outward)
    return (x - group.tip(-outward)) * outward > HAIR and (tip - x) * outward > HAIR


def _add_joint_bar(memory: Memory, steel: Steel, group: Group, span: Span, seat: Seat, outward: int) -> Subject:
    face, piece, ties = seat.face(-outward), group.last_piece(outward), seat.support.ties
    inside = (piece.tip(outward) - seat.face(outward)) * outward <= HAIR
    facts = {
        "span": span.subject,
        "group": piece.subject,
        "bar": add_anchorage(memory, steel, group, span, face, outward, silent=True),
        "x": piece.tip(outward) if inside else face,
        "db": max(group.db, piece.db),
        "c1": seat.support.width,
        "in_column": seat.support.kind == "column",
        "ends_inside": inside,
        "in_core": _in_core(steel, group, span, seat),
        "under_roof": group.face == "top" and bool(seat.support.storeys) and "above" not in seat.support.storeys,
        "ties_given": ties is not None,
        "tie_spacing": ties.spacing if ties and ties.count else inf,
    }
    return memory.add("joint_bar", piece.end_id(outward), facts, Place(steel.layout, span, (piece,), seat))


def _in_core(steel: Steel, group: Group, span: Span, seat: Seat) -> Number:
    """The support's ties are taken to lie as far in from its sides as the beam's stirrups do."""
    support = seat.support
    if support.bars_in_core is not None:
        return support.bars_in_core
    inset = bounds(span.covers["side"] + steel.layout.stirrup_db)[1]
    inset = inset if inset < inf else 0.0
    across = group.bar.spread or span.section.bw - 2 * inset
    side_cover = inf if support.breadth is None else (support.breadth - across) / 2
    if support.side_cover is not None and side_cover > 0:
        side_cover = support.side_cover
    if side_cover <= 0 or inset - side_cover > steel.layout.settings["eased_into_core"] + HAIR:
        return Unknown([f"supports[{seat.index}].bars_in_core"])
    return True


FUNCTIONS = {
    "bars_into": Function(
        bars_into,
        ("object Steel", "each -> span_end"),
        "[joint_bar]",
        "The main bars that cross these faces",
        spawns=("joint_bar", "anchorage", "hook"),
    )
}
