"""Finds the beams of a workbook exported from ETABS, with what its own tables say of lengths and sections."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.model.quantities import Refused, parse_number, tidy, unit_size
from beamcheck.kb.readers.etabs_model.cells import Scale
from beamcheck.kb.readers.tables import Sheet, header_and_unit, key_of, read_sheets, text_of

_HEADERS = {
    "story": ("story", "storey"),
    "label": ("label", "beam", "beambay", "frame"),
    "type": ("designtype",),
    "section": ("analysissection", "sectionproperty", "analsect"),
    "name": ("name", "sectionname"),
    "material": ("material",),
    "shape": ("shape",),
    "station": ("station",),
    "Length": ("length",),
    "Left width": ("offseti", "leni"),
    "Right width": ("offsetj", "lenj"),
    "h": ("depth", "t3"),
    "bw": ("width", "t2"),
    "fc": ("fc",),
}
_QUANTITIES = dict.fromkeys(("Length", "Left width", "Right width", "h", "bw"), "length") | {"fc": "stress"}
_TABLES: tuple[tuple[str, str], ...] = (
    ("label", "station"),
    ("label", "Length"),
    ("label", "section"),
    ("label", "Left width"),
)
_TABLES += (("name", "h"), ("material", "fc"))
Values = dict[str, Any]


def exported_beams(paths: Sequence[Path], units: str) -> tuple[list[Values], list[str]]:
    """A schedule row for each member, and notes on what the tables leave open."""
    members: dict[tuple[str, str], Values] = {}
    sections: dict[str, Values] = {}
    strengths: dict[str, float] = {}
    for row in (row for path in paths for sheet in read_sheets(path) for row in _rows(sheet, Scale(units))):
        if "label" in row:
            members.setdefault((row.get("story", ""), row["label"]), {}).update(row)
        elif "name" in row and "h" in row:
            sections[row["name"]] = row
        elif "fc" in row and "material" in row:
            strengths[row["material"]] = row["fc"]
    beams = {key: row for key, row in members.items() if "station" in row or _is_beam(key[1], row)}
    if not beams:
        cure = 'export "Element Forces - Beams" or "Frame Assignments - Summary", or give --model'
        raise InputError(Location(str(paths[0])), "no table of beams is found in it", cure)
    rows = [_schedule_row(story, label, row, sections, strengths) for (story, label), row in beams.items()]
    lacking = {
        "Length": '"Frame Assignments - Summary"',
        "bw": '"Frame Section Property Definitions - Concrete Rectangular"; a section\'s name may not be its size',
        "fc": '"Material Properties - Concrete Data"',
    }
    notes = [
        f"{column} is left empty in {count} of {len(rows)} rows. It is in the table {table}."
        for column, table in lacking.items()
        if (count := sum(column not in row for row in rows))
    ]
    return rows, [
        *notes,
        "Each member has a row of its own, with end I on the left. Only --model finds their supports.",
    ]


def _is_beam(label: str, row: Values) -> bool:
    return row["type"].lower() == "beam" if "type" in row else label[:1].upper() == "B"


def _schedule_row(story: str, label: str, row: Values, sections: dict[str, Values], fc: dict[str, float]) -> Values:
    cells = {"Beam": f"{story}/{label}" if story else label, "Span": 1, "Story": story, "Label": label}
    cells |= {"Section name": row["section"]} if "section" in row else {}
    cells |= {"Length": row["Length"]} if "Length" in row else {}
    # An end offset reaches from a column's centre to its face.
    cells |= {column: 2 * row[column] for column in ("Left width", "Right width") if row.get(column)}
    section = sections.get(row.get("section", ""), {})
    if "rectang" in str(section.get("shape", section.get("title", ""))).lower():
        cells |= {column: section[column] for column in ("bw", "h") if column in section}
    return cells | ({"fc": fc[section["material"]]} if section.get("material") in fc else {})


def _rows(sheet: Sheet, scale: Scale) -> Iterator[Values]:
    columns: dict[str, int] = {}
    units: dict[str, str] = {}
    title, above = sheet.name or "", None
    for number, cells in sheet.rows:
        if text_of(cells[0]).upper().startswith("TABLE:"):
            title, columns = text_of(cells[0]), {}
        elif not columns:
            columns, units = _header(cells)
        elif "station" not in columns or (names := cells[: columns["label"] + 1]) != above:
            above = names if "station" in columns else None
            texts = {name: text for name, i in columns.items() if i < len(cells) and (text := text_of(cells[i]))}
            if not texts.keys() & {"label", "name", "material"}:
                units |= {name: texts[name] for name in texts.keys() & _QUANTITIES.keys()}
                continue
            for name in texts.keys() & _QUANTITIES.keys():
                texts[name] = _quantity(texts[name], name, units.get(name, ""), sheet, (number, columns[name]), scale)
            yield texts | {"title": title}


def _header(cells: list[Any]) -> tuple[dict[str, int], dict[str, str]]:
    named = [header_and_unit(cell) for cell in cells[:200]]
    keys = [key_of(name) for name, _ in named]
    columns = {name: keys.index(key) for name, spellings in _HEADERS.items() for key in spellings if key in keys}
    known = any(set(needed) <= columns.keys() for needed in _TABLES)
    return (columns, {name: named[i][1] for name, i in columns.items()}) if known else ({}, {})


def _quantity(text: str, name: str, unit: str, sheet: Sheet, cell: tuple[int, int], scale: Scale) -> Any:
    try:
        if not unit:
            raise Refused("its unit is not given", "keep the row of units under the header")
        value = parse_number(tidy(text), sheet.decimal) * unit_size(_QUANTITIES[name], unit, "SI")
    except Refused as refusal:
        raise InputError(sheet.at(*cell), f"{name}: {refusal.cause}", refusal.cure) from None
    return scale.stress(value) if name == "fc" else scale.length(value)
