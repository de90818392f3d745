"""Writes out what a model knows as the rows of a schedule, for the engineer to add the bars."""

from collections.abc import Iterator
from typing import Any

from beamcheck.kb.readers.etabs_model.building import Building
from beamcheck.kb.readers.etabs_model.cells import (
    Scale,
    beam_cells,
    label_of,
    material_cells,
    pieces_of,
    section_cells,
    support_cells,
)
from beamcheck.kb.readers.etabs_model.lines import Support
from beamcheck.kb.readers.etabs_model.plan import NEAR
from beamcheck.kb.readers.etabs_model.spans import Span


def drafted_rows(building: Building, units: str) -> Iterator[dict[str, Any]]:
    scale, marks = Scale(units), building.marks()
    # Each span's beam, and where that beam starts on its line.
    homes = {span: (mark, spans[0].start) for mark, spans in marks.items() for span in spans}

    def girder_cells(support: Support | None) -> dict[str, Any]:
        if support is None or support.girder is None or support.kind != "girder":
            return {}
        member, x = support.girder
        for span in building.framing.spans_of.get(member, ()):
            if span in homes and span.start - NEAR <= x <= span.end + NEAR:
                return {"girder": homes[span][0], "girder at": scale.length(x - homes[span][1])}
        return {}

    for mark, spans in marks.items():
        shared = material_cells(pieces_of(spans), scale) | beam_cells(spans)
        for number, span in enumerate(spans, start=1):
            label, reversed_ = label_of(pieces_of(span.run), False)
            row: dict[str, Any] = {"Beam": mark, "Span": number, "Story": span.member.story, "Label": label}
            row |= {"Reversed": "yes" if reversed_ else "no", "Length": scale.length(span.end - span.start)}
            row |= {column: value for column, (value, _) in (section_cells(span, scale) | shared).items()}
            for side, support, is_end in (("Left", span.left, number == 1), ("Right", span.right, span is spans[-1])):
                cells = _plain(support, span, is_end, scale) | girder_cells(support)
                row |= {f"{side} {name}": value for name, value in cells.items()}
                # What the model leaves in doubt is left for the engineer to fill in.
                for column in ("Length", f"{side} width") if support and support.doubt else ():
                    row.pop(column, None)
                if support is None and span.tip_meets:
                    del row[f"{side} support"]
            yield row


def _plain(support: Support | None, span: Span, is_end: bool, scale: Scale) -> dict[str, Any]:
    cells = support_cells(support, span, is_end, scale)
    return {name: value["height"] if isinstance(value, dict) else value for name, (value, _) in cells.items()}
