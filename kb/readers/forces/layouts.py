"""The layouts of force table that are read, and those that are known to hold too little."""

import re
from typing import Any, NamedTuple

from beamcheck.engine.errors import InputError
from beamcheck.kb.readers.tables import Sheet, header_and_unit, key_of, text_of

EXPORT = 'export "Element Forces - Beams" from ETABS, or "Element Forces - Frames" from SAP2000'
# Each quantity of a row, in the order that it is stored, with its kind.
QUANTITIES = {
    "station": "length",
    "p": "force",
    "v2": "force",
    "v3": "force",
    "t": "moment",
    "m2": "moment",
    "m3": "moment",
}
_NAMES = {
    "story": ("story", "storey"),
    "label": ("beam", "frame", "label"),
    "unique": ("uniquename",),
    "case": ("outputcase", "loadcasecombo", "loadcase", "combo"),
    "case_type": ("casetype",),
    "step": ("steptype",),
    "step_number": ("stepnumber", "stepnum"),
    **{name: (name,) for name in QUANTITIES},
}
_OTHER_MEMBERS = {"column", "brace", "pier", "spandrel", "link", "joint"}
_THREE_PLACES = "gives three locations a beam, and no stations"
_STEEL_ONLY = "gives the steel required, and no forces"
_PEAKS_ONLY = "has one row a beam with peak values only (Mu_max, Vu_max), and does not say how the forces vary along it"
_SUMMARIES = {"flexureenvelope": _THREE_PLACES, "shearenvelope": _THREE_PLACES, "beamsummarydata": _STEEL_ONLY}


class Layout(NamedTuple):
    columns: dict[str, int]
    # Units that stand in the header itself.
    units: dict[str, str]


def layout_of(cells: list[Any]) -> Layout | None:
    """The columns, if this row is the header of a table of beam forces, or would be but for one column."""
    named = [header_and_unit(cell) for cell in cells[:200]]
    keys = [key_of(name) for name, _ in named]
    columns = {name: keys.index(key) for name, spellings in _NAMES.items() for key in spellings[::-1] if key in keys}
    if len(lacking_columns(columns)) > 1 or _OTHER_MEMBERS & set(keys):
        return None
    return Layout(columns, {name: named[columns[name]][1] for name in QUANTITIES if name in columns})


def lacking_columns(columns: dict[str, int]) -> list[str]:
    """Of those without which a table is not one of beam forces."""
    needed = {"Beam": {"label", "unique"}, "Output Case": {"case"}, "Station": {"station"}, "V2": {"v2"}, "M3": {"m3"}}
    return [header for header, names in needed.items() if not names & columns.keys()]


def title_of(cells: list[Any]) -> str:
    return re.sub(r"(?i)^table:\s*", "", text_of(cells[0]))[:100]


def refuse_summary(sheet: Sheet, number: int, cells: list[Any], title: str = "") -> None:
    """Raises if this row is the title or header of a table that cannot serve an audit. `title` is the one above it."""
    keys = [key_of(text_of(cell)) for cell in cells[:200]]
    names = [*(title_of([cell]) for cell in cells[:2]), sheet.name or ""]
    known = [(name, fault) for name in names for word, fault in _SUMMARIES.items() if word in key_of(name)]
    has_stations = "station" in keys or "x" in keys
    if known:
        title, fault = known[0]
    elif {"endi", "endj"} & set(keys) and not any(re.match("top|bot|stirrup", key) for key in keys):
        fault = _THREE_PLACES
    elif not has_stations and any(re.match(r"(mu|vu)(max|min|pos|neg)", key) for key in keys):
        fault = _PEAKS_ONLY
    elif {"astop", "asbot"} <= set(keys):
        fault = _STEEL_ONLY
    else:
        return
    name = f'the table "{title}"' if title else "this table"
    raise InputError(sheet.at(number), f"{name} is not enough for an audit: it {fault}", EXPORT)
