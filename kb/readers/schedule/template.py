"""Writes a workbook to fill in as a beam schedule, with drop-downs, and an example or the spans of a model."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from beamcheck.kb.model.quantities import BARE
from beamcheck.kb.readers.schedule.columns import COLUMNS, GUIDE_SHEET

_SPARE_ROWS = 3000
_SUPPORTS = ["simple", "girder", "column", "wall", "fixed", "free"]
_LISTS: dict[str, list[Any]] = {
    "Reversed": ["no", "yes"],
    "Left support": _SUPPORTS,
    "Right support": _SUPPORTS,
    "End hooks": ["none", 90, 180],
    "Stirrup shape": ["closed", "open", "two_piece"],
    "Stirrup hook": [90, 135, 180],
    "Frame": ["none", "ordinary", "intermediate", "special"],
    "Perimeter": ["no", "yes"],
    "Exposure": ["sheltered", "weather", "ground"],
}
# Each column: what goes in it, then the example's three rows in SI and in US units.
_EXAMPLE: dict[str, tuple[str, tuple[Any, ...], tuple[Any, ...]]] = {
    "Beam": ("Rows with one name form a continuous beam", ("B1", "B2", "B2"), ("B1", "B2", "B2")),
    "Span": ("1, 2, 3 from the left", (1, 1, 2), (1, 1, 2)),
    "Story": ("The storey in the force table", ("Level 1",) * 3, ("Level 1",) * 3),
    "Label": ("The span's label or unique name in the force table", ("B10", "B11", "B12"), ("B10", "B11", "B12")),
    "Reversed": ("yes if the force table runs from right to left", ("no",) * 3, ("no",) * 3),
    "Length": ("Between support centres, or from a centre to a free tip", (7000, 6000, 6000), (276, 240, 240)),
    "Left support": ("free marks a cantilever's tip", ("simple",) * 3, ("simple",) * 3),
    "Left width": ("Along the beam", (400,) * 3, (16,) * 3),
    "Right support": (
        "As the next span's left support",
        ("girder", "simple", "simple"),
        ("girder", "simple", "simple"),
    ),
    "Right width": ("Along the beam", (400,) * 3, (16,) * 3),
    "bw": ("Web width", (300, 350, 350), (12, 14, 14)),
    "h": ("Overall depth", (600,) * 3, (24,) * 3),
    "Cover": ("Clear, to the stirrups", (40,) * 3, (1.5,) * 3),
    "fc": ("Concrete strength", (28,) * 3, (4000,) * 3),
    "fy": ("Main bars", (420,) * 3, (60000,) * 3),
    "fyt": ("Stirrups", (420,) * 3, (60000,) * 3),
    "Top through": (
        "2-D25, 3-#8 or 2T20+1T16; a / starts a second layer",
        ("2-D12", "2-D20", "2-D20"),
        ("2-#4", "2-#6", "2-#6"),
    ),
    "Top left": ("Extra top bars at the left support", ("", "", "3-D20"), ("", "", "3-#6")),
    "Top left length": ("From the face: a length, 0.3ln or ln/4", ("", "", "0.3ln"), ("", "", "0.3ln")),
    "Top right": ("Extra top bars at the right support", ("", "3-D20", ""), ("", "3-#6", "")),
    "Top right length": ("From the face", ("", "0.3ln", ""), ("", "0.3ln", "")),
    "Bottom through": ("The same bars in the next span are one group", ("3-D20",) * 3, ("3-#6",) * 3),
    "Bottom extra": ("Extra bottom bars", ("1-D25", "", ""), ("1-#8", "", "")),
    "Extra from left": ("Their gap to the left support's face", (600, "", ""), (24, "", "")),
    "Extra from right": ("Their gap to the right support's face", (600, "", ""), (24, "", "")),
    "End hooks": ("On bars that end in an end support", ("90", "none", "none"), ("90", "none", "none")),
    "End stirrups": ("D10@150, #3@6, or 4L-D10@150 for four legs", ("D10@150",) * 3, ("#3@6",) * 3),
    "End zone": ("Their length from each face", (1200, 1800, 1800), (48, 72, 72)),
    "Mid stirrups": ("Between the end zones", ("D10@250",) * 3, ("#3@10",) * 3),
    "Stirrup shape": ("How they are made", ("closed",) * 3, ("closed",) * 3),
    "Stirrup hook": ("Degrees", (135,) * 3, (135,) * 3),
    "Left girder depth": ("For a girder support", ("",) * 3, ("",) * 3),
    "Left hangers": ("6-D10: six stirrups, one leg of each serving this face", ("",) * 3, ("",) * 3),
    "Left stiffness": ("Of a column or girder, against rotation", ("",) * 3, ("",) * 3),
    "Right girder depth": ("For a girder support", (800, "", ""), (32, "", "")),
    "Right hangers": ("As on the left", ("6-D10", "", ""), ("6-#3", "", "")),
    "Right stiffness": ("As on the left", ("",) * 3, ("",) * 3),
    "Frame": ("The kind of moment frame", ("none",) * 3, ("none",) * 3),
    "Perimeter": ("The beam is on the building's edge", ("no",) * 3, ("no",) * 3),
    "Exposure": ("Sets the cover needed", ("sheltered",) * 3, ("sheltered",) * 3),
    "Dead": ("Service load, if no force table is given; self-weight is added", (12, 16, 16), (0.8, 1.0, 1.0)),
    "Live": ("Service load; write 0 for none", (12, 16, 16), (0.8, 1.0, 1.0)),
}


# What a schedule drafted from a model holds, in order: the names, what the engineer types, and what the model knows.
_NAMES = ("Beam", "Span", "Story", "Label", "Section name", "Length", "bw", "h")
_TO_TYPE = {
    "Top left": "All the top bars at the left support: 4-D20, or 3-D20/2-D20 for two layers",
    "Top mid": "All the top bars at midspan",
    "Top right": "All the top bars at the right support",
    "Bottom left": "All the bottom bars at the left support",
    "Bottom mid": "All the bottom bars at midspan",
    "Bottom right": "All the bottom bars at the right support",
    "Left stirrups": "D10@100, #3@4, or 4L-D10@100 for four legs",
    "Mid stirrups": "Between the end zones",
    "Right stirrups": "As on the left",
    "Side bars": "On each face: 1-D12",
    "Hangers": "On a girder, round a beam that it carries: 6-D10@3000, from the span's left end",
}
# A setup file may give these once for all beams.
_TYPICAL = ("Cover", "Top left length", "Top right length", "End zone", "End hooks", "Stirrup shape", "Stirrup hook")
_OF_A_SUPPORT = {
    "support": "Its kind, or free for a cantilever's tip",
    "width": "Along the beam",
    "breadth": "Across the beam",
    "storey above": "The height of the column or wall above",
    "storey below": "The height of the column or wall below",
    "stiffness": "0 where the model releases the moment",
    "girder": "The beam that carries this end",
    "girder at": "The x on that beam",
    "girder depth": "The depth of that beam",
    "drop": "How far this beam's top lies below that beam's",
}
_KNOWN: tuple[str, ...] = ("fc", "fy", "fyt", "Frame", "Perimeter", "Reversed")
_KNOWN += tuple(f"{side} {name}" for side in ("Left", "Right") for name in _OF_A_SUPPORT)
_ALWAYS = {*_TO_TYPE, *_TYPICAL, "Length", "bw", "h", "fc", "fy", "fyt", "Frame", "Perimeter", "Reversed"}
_ALWAYS |= {"Left support", "Left width", "Right support", "Right width"}
_MEANINGS = (
    {f"{side} {name}": meaning for side in ("Left", "Right") for name, meaning in _OF_A_SUPPORT.items()}
    | {"Section name": "The section's name in ETABS; it is not read"}
    | {name: meaning for name, (meaning, _, _) in _EXAMPLE.items()}
)


def write_template(path: Path, units: str, spans: Sequence[dict[str, Any]] = (), notes: Sequence[str] = ()) -> None:
    """With `spans`, these take the place of the example."""
    import xlsxwriter

    if spans:
        used = _ALWAYS.union(*spans)
        names = [name for name in (*_NAMES, *_TO_TYPE, *_TYPICAL, *_KNOWN) if name in used]
        columns = {name: [span.get(name, "") for span in spans] for name in names}
    else:
        columns = {name: list(si if units == "SI" else us) for name, (_, si, us) in _EXAMPLE.items()}
    # A name from a model is text, even if it starts with = or looks like an address.
    settings = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with path.open("wb") as file, xlsxwriter.Workbook(file, settings) as workbook:
        sheet, guide = workbook.add_worksheet("Schedule"), workbook.add_worksheet(GUIDE_SHEET)
        heading = {"bold": True, "text_wrap": True, "valign": "top", "border": 1}
        bold, to_type = (workbook.add_format(heading | {"bg_color": colour}) for colour in ("#DDE5F0", "#FFF2CC"))
        # Text cells keep Excel from turning 3-8 into a date.
        text = workbook.add_format({"num_format": "@"})
        guide.write_row(0, 0, ("Column", "What goes in it"), bold)
        for i, (name, values) in enumerate(columns.items()):
            kind = COLUMNS[name].kind if name in COLUMNS and not name.endswith(("stirrups", "bars", "Hangers")) else ""
            header = f"{name} ({BARE[kind][units]})" if kind else name
            width = min(max(11, *(len(str(value)) + 2 for value in values)), 30)
            sheet.set_column(i, i, width, None if kind or name in ("Span", "Stirrup hook") else text)
            sheet.write(0, i, header, to_type if spans and name in _TO_TYPE else bold)
            sheet.write_column(1, i, values)
            if name in _LISTS:
                sheet.data_validation(1, i, len(values) + _SPARE_ROWS, i, {"validate": "list", "source": _LISTS[name]})
            guide.write_row(i + 1, 0, (header, _TO_TYPE[name] if spans and name in _TO_TYPE else _MEANINGS[name]))
        guide.write_column(len(columns) + 2, 1, notes, workbook.add_format({"text_wrap": True}))
        sheet.set_row(0, 46)
        sheet.freeze_panes(1, 2)
        guide.set_column(0, 0, 28)
        guide.set_column(1, 1, 80)
