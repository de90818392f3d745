"""The columns of a beam schedule, and the other names that they go by."""

from typing import NamedTuple

from beamcheck.kb.readers.tables import key_of


class Column(NamedTuple):
    name: str
    # The kind of quantity in it, if it holds one.
    kind: str = ""
    synonyms: tuple[str, ...] = ()


def _each_side(name: str, kind: str = "", *synonyms: str) -> list[Column]:
    return [
        Column(f"{side} {name}", kind, (f"{name} {side}", *(f"{side} {other}" for other in synonyms)))
        for side in ("Left", "Right")
    ]


# Columns whose value belongs to the whole beam, with where it goes in the beam file.
OF_THE_BEAM = {
    "Story": ("story",),
    "fc": ("concrete", "fc"),
    "fy": ("steel", "fy"),
    "fyt": ("steel", "fyt"),
    "Concrete weight": ("concrete", "weight"),
    "Density": ("concrete", "density"),
    "Unit weight": ("concrete", "unit_weight"),
    "Aggregate": ("concrete", "aggregate"),
    "Coating": ("steel", "coating"),
    **{
        key.replace("_", " ").capitalize(): (key,)
        for key in (
            *("frame", "precast", "lateral_system", "perimeter", "joist", "profile", "loaded_on", "exposure"),
            *("fragile_partitions", "self_weight", "torsion", "seismic_category", "sds", "gravity_load", "layer_gap"),
            *("excess_steel_credit", "detailed_shear", "reduced_live_load"),
        )
    },
}
OF_THE_SECTION = {
    "bw": "bw",
    "h": "h",
    "Cover": "cover",
    "bf": "bf",
    "hf": "hf",
    "Flange": "flange",
    "Web gap": "web_gap",
}

_LISTED = [
    Column("Beam", "", ("Mark", "Beam mark", "Beam ID", "Beam name", "Beam no", "ID", "Name", "Member")),
    Column("Span", "", ("Span no", "Span number", "Bay")),
    Column("Story", "", ("Storey", "Level", "Floor")),
    Column("Label", "", ("ETABS label", "Frame label", "Unique name")),
    Column("Reversed"),
    Column("Frame", "", ("Frame type", "Moment frame", "Seismic frame")),
    Column("Length", "length", ("Span length", "L")),
    *_each_side("support", "", "support kind", "support type"),
    *_each_side("width", "length", "support width"),
    Column("bw", "length", ("b", "Width", "Web width", "Beam width")),
    Column("h", "length", ("Depth", "Height", "Overall depth", "Beam depth")),
    Column("Cover", "length", ("Clear cover", "cc")),
    Column("bf", "length", ("Flange width",)),
    Column("hf", "length", ("Flange thickness", "Slab thickness")),
    Column("Flange"),
    Column("Web gap", "length"),
    Column("fc", "stress", ("Concrete strength", "fc prime")),
    Column("fy", "stress", ("Steel strength",)),
    Column("fyt", "stress", ("fys", "fyv", "Stirrup fy")),
    Column("Top through", "", ("Top thru", "Top continuous", "Top bars", "Top")),
    Column("Top left", "", ("Left top", "Top left extra")),
    Column("Top left length", "length"),
    Column("Top right", "", ("Right top", "Top right extra")),
    Column("Top right length", "length"),
    Column("Bottom through", "", ("Bottom thru", "Bot through", "Bottom continuous", "Bottom bars", "Bottom")),
    Column("Bottom extra", "", ("Bot extra", "Extra bottom")),
    Column("Extra from left", "length"),
    Column("Extra from right", "length"),
    Column("Side bars", "", ("Skin bars",)),
    Column("End hooks", "", ("End hook",)),
    Column("End stirrups", "length", ("End links", "End ties")),
    Column("End zone", "length", ("End zone length",)),
    Column("Mid stirrups", "length", ("Middle stirrups", "Mid links", "Mid ties", "Stirrups")),
    Column("Stirrup shape"),
    Column("Stirrup hook", "", ("Stirrup hooks",)),
    *_each_side("girder depth", "length", "girder h"),
    *_each_side("hangers", "", "girder hangers"),
    *_each_side("stiffness", "stiffness", "girder stiffness"),
    *_each_side("drop", "length", "girder drop"),
    *_each_side("girder", "", "girder beam"),
    *_each_side("girder at", "length"),
    *_each_side("breadth", "length"),
    Column("Hangers", "length"),
    Column("Dead", "line load", ("Dead load", "DL", "wD")),
    Column("Live", "line load", ("Live load", "LL", "wL")),
    Column("Density", "density"),
    Column("Unit weight", "unit weight"),
    Column("Aggregate", "length"),
    Column("Gravity load", "line load"),
    Column("Layer gap", "length"),
]
COLUMNS = {name: Column(name) for name in OF_THE_BEAM} | {column.name: column for column in _LISTED}
BY_KEY = {key_of(name): column for column in COLUMNS.values() for name in (*column.synonyms, column.name)}
# The template's sheet of explanations.
GUIDE_SHEET = "Guide"
REQUIRED = ("Beam", "Length", "Left support", "Left width", "Right support", "Right width", "bw", "h")
