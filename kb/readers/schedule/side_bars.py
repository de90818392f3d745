"""The skin and torsion bars of a span."""

from collections import Counter
from functools import partial
from math import ceil

from beamcheck.kb.model.quantities import Refused, unit_size
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.main_bars import runs_of
from beamcheck.kb.readers.schedule.notation import Bars, is_on_each_face, parse_side_bars, standard_hook
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.tables import key_of

# About how much of the depth inside the cover lies outside the centres of the corner bars.
_CORNERS_MM = 40


def add_side_bars(draft: Draft) -> None:
    """Those that neighbouring spans of one section have in common run on."""
    rows, sizes = draft.rows, [(section["bw"], section["h"]) for section in draft.sections]
    terms = [row.read("Side bars", partial(_side_bars, draft, span)) or () for span, row in enumerate(rows)]
    counts = [Counter({(bars.size, bars.layer): bars.number for bars in of_span}) for of_span in terms]
    steps = frozenset(i for i in range(1, len(rows)) if sizes[i] != sizes[i - 1])
    for number, (bars, first, last) in enumerate(runs_of(counts, steps), start=1):
        group = {"mark": f"s{number}", "count": bars.number, "size": bars.size}
        group |= {"from": draft.far(first, -1), "to": draft.far(last, 1)}
        path = draft.add("side_bars", group, rows[first].at("Side bars"))
        for span, side, key in ((first, -1, "start"), (last, 1, "end")):
            if not draft.is_free(span, side):
                hook = rows[span].read("Side bar hooks", standard_hook)
                draft.put((*path, "hooks", key), hook, rows[span], "Side bar hooks")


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


def _side_bars(draft: Draft, span: int, text: str) -> list[Bars]:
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
    return parsed
