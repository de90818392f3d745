"""The skin and torsion bars of a span."""

from functools import partial
from math import ceil

from beamcheck.kb.model.quantities import Refused, unit_size
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.notation import Bars, is_on_each_face, parse_side_bars, standard_hook
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.tables import key_of

# About how much of the depth inside the cover lies outside the centres of the corner bars.
_CORNERS_MM = 40


def add_side_bars(draft: Draft, span: int) -> None:
    draft.rows[span].read("Side bars", partial(_side_bars, draft, span))


def _are_shared(draft: Draft, row: Row, text: str, terms: list[Bars]) -> bool:
    """Under our own header, or with EF, the count is for each face. An office's own column may count both."""
    stated = draft.conventions.settled.get("side_bars")
    if is_on_each_face(text) or (not stated and key_of(row.header.title("Side bars")) in ("sidebars", "skinbars")):
        return False
    if any(bars.number % 2 for bars in terms):
        if stated == "both_faces":
            raise Refused(f"{text[:40]} cannot be shared between two faces", "add EF if it is on each face")
        return False
    return draft.conventions.sense("side_bars", text) == "both_faces"


def _side_bars(draft: Draft, span: int, text: str) -> None:
    row: Row = draft.rows[span]
    parsed = parse_side_bars(text, draft.conventions)
    if isinstance(parsed, tuple):
        spacing = draft.length(span, "Side bars", parsed[1])
        if spacing <= 0:
            raise Refused("the spacing is not a positive length", "write T12@200")
        # The corner bars close the row at the top and the bottom.
        between = draft.core_depth(span) - _CORNERS_MM * unit_size("length", "mm", draft.units)
        parsed = [Bars(max(1, ceil(between / spacing) - 1), parsed[0], 1)]
    elif parsed and _are_shared(draft, row, text, parsed):
        parsed = [bars._replace(number=bars.number // 2) for bars in parsed]
    for bars in parsed:
        group = {"mark": f"s{len(draft.data.get('side_bars', ())) + 1}", "count": bars.number, "size": bars.size}
        path = draft.add(
            "side_bars", group | {"from": draft.far(span, -1), "to": draft.far(span, 1)}, row.at("Side bars")
        )
        for side, key in ((-1, "start"), (1, "end")):
            if not draft.is_free(span, side):
                draft.put((*path, "hooks", key), row.read("Side bar hooks", standard_hook), row, "Side bar hooks")
