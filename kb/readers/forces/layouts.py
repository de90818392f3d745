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
_SUMMARIES = {
    "flexureenvelope": '"Concrete Beam Flexure Envelope" gives three locations a beam, and no stations',
    "shearenvelope": '"Concrete Beam Shear Envelope" gives three locations a beam, and no stations',
    "beamsummarydata": '"Concrete Design 2 - Beam Summary Data" gives the steel required, and no forces',
}


class Layout(NamedTuple):
    columns: dict[str, int]
    # Units that stand in the header itself.
    units: dict[str, str]


def layout_of(cells: list[Any]) -> Layout | None:
    """The columns, if this row is the header of a table of beam forces."""
    named = [header_and_unit(cell) for cell in cells[:200]]
    keys = [key_of(name) for name, _ in named]
    columns = {name: keys.index(key) for name, spellings in _NAMES.items() for key in spellings[::-1] if key in keys}
    if (
        not {"case", "station", "v2", "m3"} <= columns.keys()
        or not columns.keys() & {"label", "unique"}
        or {"column", "brace"} & set(keys)
    ):
        return None
    return Layout(columns, {name: named[columns[name]][1] for name in QUANTITIES if name in columns})


def refuse_summary(sheet: Sheet, number: int, cells: list[Any]) -> None:
    """Raises if this row is the title or header of a table that cannot serve an audit."""
    keys = [key_of(text_of(cell)) for cell in cells[:200]]
    cause = next(
        (
            cause
            for word, cause in _SUMMARIES.items()
            if any(word in key for key in keys[:2]) or word in key_of(sheet.name or "")
        ),
        None,
    )
    if cause is None and {"endi", "middle", "endj"} & set(keys):
        cause = _SUMMARIES["flexureenvelope"].replace("Flexure Envelope", 'Flexure Envelope" or "Shear Envelope')
    if (
        cause is None
        and "station" not in keys
        and "x" not in keys
        and any(re.match(r"(mu|vu)(max|min|pos|neg)", key) for key in keys)
    ):
        cause = "one row a beam with peak values only (Mu_max, Vu_max) does not say how the forces vary along it"
    if cause is None and {"astop", "asbot"} <= set(keys):
        cause = _SUMMARIES["beamsummarydata"]
    if cause:
        raise InputError(sheet.at(number), f"this table is not enough for an audit: {cause}", EXPORT)
