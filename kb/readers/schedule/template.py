"""Writes a workbook to fill in as a beam schedule, with drop-downs and an example."""

from pathlib import Path
from typing import Any

from beamcheck.kb.model.quantities import BARE
from beamcheck.kb.readers.schedule.columns import COLUMNS, GUIDE_SHEET

_ROWS_WITH_LISTS = 3000
_SUPPORTS = ["simple", "girder", "column", "fixed", "free"]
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


def write_template(path: Path, units: str) -> None:
    import xlsxwriter

    with path.open("wb") as file, xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet, guide = workbook.add_worksheet("Schedule"), workbook.add_worksheet(GUIDE_SHEET)
        bold = workbook.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#DDE5F0", "border": 1}
        )
        # Text cells keep Excel from turning 3-8 into a date.
        text = workbook.add_format({"num_format": "@"})
        guide.write_row(0, 0, ("Column", "What goes in it"), bold)
        for i, (name, (meaning, si, us)) in enumerate(_EXAMPLE.items()):
            kind, examples = COLUMNS[name].kind, si if units == "SI" else us
            notation = name.endswith("stirrups") or not kind
            header = name if notation else f"{name} ({BARE[kind][units]})"
            sheet.set_column(
                i, i, 11 if notation else 10, text if notation and name not in ("Span", "Stirrup hook") else None
            )
            sheet.write(0, i, header, bold)
            for row, value in enumerate(examples, start=1):
                sheet.write(row, i, value)
            if name in _LISTS:
                sheet.data_validation(1, i, _ROWS_WITH_LISTS, i, {"validate": "list", "source": _LISTS[name]})
            guide.write_row(i + 1, 0, (header, meaning))
        sheet.set_row(0, 46)
        sheet.freeze_panes(1, 2)
        guide.set_column(0, 0, 28)
        guide.set_column(1, 1, 70)
